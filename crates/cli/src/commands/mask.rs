use std::io::Write;

use subflow_core::format::{Format, write_difference_mask};

use super::convert::format_parser;
use crate::{
    failure::Outcome,
    output::{Output, remark},
    problem::ProblemInput,
    progress::with_bar,
    start::StartInput,
};

const EXAMPLES: &str = "\
Examples:
  subflow mask shear
  subflow mask iterated -r 2 --json
  subflow mask box-133 -k 2 --to latex";

/// Compute the optimal difference mask B*, whose plain norm is N(k, r)
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Mask {
    #[command(flatten)]
    problem: ProblemInput,
    #[command(flatten)]
    start: StartInput,
    /// The notation
    #[arg(long, value_name = "FORMAT", value_parser = format_parser(), default_value = "symbol")]
    to: Format,
}

impl Mask {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let (state, _, problem) = self.problem.problem()?;
        let mask = with_bar("B*", |progress| problem.difference_mask(progress))?;
        state.draft.nearby_note().iter().for_each(|sentence| remark(sentence));
        let format = if output.wants_json { Format::Json } else { self.to };
        let text = write_difference_mask(&problem, &mask, format, None);
        let Some(start) = self.start.compare(&problem)? else { return Ok(output.write_all(text.as_bytes())?) };
        match text.strip_prefix('{').filter(|_| format == Format::Json) {
            Some(keys) => write!(output, "{{\n  \"start\": {},{keys}", start.json())?,
            None => writeln!(output, "{text}").map_err(Into::into).and_then(|()| start.write(output))?,
        }
        start.outcome()
    }
}
