use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;
use serde_json::json;

use crate::{Arguments, failure::Outcome, output::Output};

const EXAMPLES: &str = "\
Examples:
  subflow completions bash > subflow.bash  # then source it in ~/.bashrc
  subflow completions zsh > _subflow       # into a folder of $fpath
  subflow completions fish > subflow.fish  # into ~/.config/fish/completions";

/// Print a script that completes subcommands and options in a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Completions {
    /// The shell to write it for
    shell: Shell,
}

impl Completions {
    pub fn run(&self, output: &mut Output) -> Outcome {
        // The generator panics if it cannot write, as to a closed pipe.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "subflow", &mut script);
        if output.wants_json {
            return output.json(&json!({"script": String::from_utf8_lossy(&script)}));
        }
        Ok(output.write_all(&script)?)
    }
}
