//! The `subflow` command. It exits with 0 for an answer, 1 for refused input or a failed check,
//! and 2 for wrong usage.

mod commands;
mod failure;
mod input;
mod output;
mod problem;
mod progress;
mod start;

use std::{num::NonZeroUsize, process::ExitCode, thread};

use clap::Parser;

use crate::{
    commands::Command,
    failure::{Failure, Outcome},
    output::Output,
};

const EXAMPLES: &str = "\
Examples:
  subflow examples                       # list the gallery
  subflow norm shear                     # the norm of first differences
  subflow mask iterated -r 2 --json      # the optimal difference mask of two steps
  echo '[1 3 3 1]/4' | subflow check -   # the sum rules of a mask of your own

`subflow COMMAND --help` has more.";

/// Exact convergence and smoothness proofs for subdivision schemes
#[derive(Parser)]
#[command(name = "subflow", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object, with exact numbers as strings
    #[arg(long, global = true, help_heading = "General")]
    json: bool,
    /// Use at most N threads [default: one for each core]
    #[arg(long, global = true, value_name = "N", help_heading = "General")]
    threads: Option<NonZeroUsize>,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut output = Output::new(arguments.json);
    let outcome = limit_threads(arguments.threads).and_then(|()| arguments.command.run(&mut output));
    let flushed = output.finish();
    outcome.and(flushed).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

/// Without a limit the pool is left to start at its first use, which short work never reaches.
fn limit_threads(threads: Option<NonZeroUsize>) -> Outcome {
    let Some(threads) = threads else { return Ok(()) };
    let cores = thread::available_parallelism().unwrap_or(threads);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.min(cores).get()).use_current_thread();
    pool.build_global().map_err(|error| Failure::refused(format!("cannot start {threads} threads: {error}")))
}
