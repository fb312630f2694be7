//! One file for each subcommand: its arguments, its help and its `run`.

mod analyze;
mod check;
mod completions;
mod convert;
mod examples;
mod figure;
mod flow;
mod link;
mod mask;
mod norm;
mod verify;

use crate::{failure::Outcome, output::Output};

#[derive(clap::Subcommand)]
pub enum Command {
    Analyze(analyze::Analyze),
    Check(check::Check),
    Norm(norm::Norm),
    Mask(mask::Mask),
    Verify(verify::Verify),
    Flow(flow::Flow),
    Figure(figure::Figure),
    Convert(convert::Convert),
    Link(link::Link),
    Examples(examples::Examples),
    Completions(completions::Completions),
}

impl Command {
    pub fn run(&self, output: &mut Output) -> Outcome {
        match self {
            Self::Analyze(command) => command.run(output),
            Self::Verify(command) => command.run(output),
            Self::Check(command) => command.run(output),
            Self::Norm(command) => command.run(output),
            Self::Mask(command) => command.run(output),
            Self::Flow(command) => command.run(output),
            Self::Figure(command) => command.run(output),
            Self::Convert(command) => command.run(output),
            Self::Link(command) => command.run(output),
            Self::Examples(command) => command.run(output),
            Self::Completions(command) => command.run(output),
        }
    }
}
