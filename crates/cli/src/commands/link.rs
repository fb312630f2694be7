use std::io::Write;

use serde_json::json;

use crate::{failure::Outcome, input::scheme_of, output::Output, problem::ProblemInput};

const EXAMPLES: &str = "\
Examples:
  subflow link butterfly -r 3
  subflow link shear --base http://127.0.0.1:8080/";

/// Print the permalink that opens a scheme in the app
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Link {
    #[command(flatten)]
    problem: ProblemInput,
    /// The address of the app, to put before the fragment
    #[arg(long, value_name = "URL", default_value = "", hide_default_value = true)]
    base: String,
}

impl Link {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let state = self.problem.state()?;
        scheme_of(&state.draft)?;
        let page = self.base.split('#').next().unwrap_or_default();
        let link = format!("{page}#{}", state.to_fragment());
        if output.wants_json { output.json(&json!({"link": link})) } else { Ok(writeln!(output, "{link}")?) }
    }
}
