use std::{io::Write, path::PathBuf};

use serde_json::json;
use subflow_core::{
    certificate,
    number::{integer, to_f64},
};

use crate::{
    failure::Outcome,
    output::{Output, matrix_strings, matrix_text, write_file},
    problem::ProblemInput,
    progress::with_bar,
    start::{Comparison, StartInput},
};

const EXAMPLES: &str = "\
Examples:
  subflow norm shear
  subflow norm butterfly -k 2 -r 4 --json
  subflow norm butterfly -r 2 --differences '[[[1,0],[1,1]], [[1,0],[0,1]], [[0,1],[1,1]]]'
  subflow norm iterated -r 2 --start power
  subflow norm four-point-tension --set w=1/10
  echo '[1 2 1]' | subflow norm - --dilation 2 --normalize
  subflow norm '#v=1&example=iterated&r=2'";

/// Compute the restricted norm N(k, r); below 1 it proves convergence
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Norm {
    #[command(flatten)]
    problem: ProblemInput,
    #[command(flatten)]
    start: StartInput,
    /// Write a proof of the norm that `subflow verify` checks
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
}

impl Norm {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let (state, scheme, problem) = self.problem.problem()?;
        if let Some(path) = &self.certificate {
            write_file(path, with_bar("certificate", |progress| certificate::of_norm(&problem, progress, None))?)?;
        }
        let norm = with_bar("norm", |progress| problem.norm(progress))?;
        let order = problem.operator().order();
        let (value, deciding, dimension) = (&norm.value, norm.deciding, scheme.dimension());
        let start = self.start.compare(&problem)?;
        if output.wants_json {
            output.json(&json!({
                "norm": value.to_string(),
                "nearby": state.draft.nearby.as_ref().map(ToString::to_string),
                "basis": problem.basis().change.as_ref().map(matrix_strings),
                "order": order,
                "level": state.level,
                "deciding": {"row": deciding.row, "coset": deciding.coset.coordinates(dimension)},
                "start": start.as_ref().map(Comparison::json),
            }))?;
            return start.map_or(Ok(()), Comparison::outcome);
        }
        writeln!(output, "N({order}, {}) = {value} ≈ {:.6}", state.level, to_f64(value))?;
        let (row, coset) = (problem.operator().label(deciding.row), deciding.coset.label(dimension));
        writeln!(output, "The largest of {} subproblems is ε = {coset}, row {row}.", problem.subproblem_count())?;
        let verdict = match *value < integer(1) {
            true => "The scheme converges: the norm is below 1.",
            false => "Convergence is not shown at this level: the norm is not below 1.",
        };
        let basis =
            problem.basis().change.iter().map(|change| format!("The basis is the columns of {}.", matrix_text(change)));
        for sentence in basis.chain([verdict.into()]).chain(state.draft.nearby_note()) {
            writeln!(output, "{sentence}")?;
        }
        start.map_or(Ok(()), |start| start.write(output).and_then(|()| start.outcome()))
    }
}
