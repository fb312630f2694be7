use std::io::Write;

use serde_json::json;
use subflow_core::format::LinkState;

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
        let link = permalink(&self.base, &state);
        if output.wants_json { output.json(&json!({"link": link})) } else { Ok(writeln!(output, "{link}")?) }
    }
}

pub fn permalink(base: &str, state: &LinkState) -> String {
    format!("{}#{}", base.split('#').next().unwrap_or_default(), state.to_fragment())
}
