use std::io::Write;

use serde::Serialize;
use serde_json::{Value, json};
use subflow_core::{
    difference_mask::DifferenceMask,
    format::{Notation, write_symbol_matrix},
    number::Rational,
    operator::Row,
};

use crate::{
    failure::Outcome,
    output::{Output, matrix_strings},
    problem::ProblemInput,
    progress::with_bar,
};

const EXAMPLES: &str = "\
Examples:
  subflow mask shear
  subflow mask iterated -r 2 --json";

/// Compute the optimal difference mask B*, whose plain norm is N(k, r)
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Mask {
    #[command(flatten)]
    problem: ProblemInput,
}

#[derive(Serialize)]
struct Report<'a> {
    norm: String,
    order: usize,
    level: usize,
    operators: Vec<Value>,
    entries: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    at: &'a [i64],
    value: Vec<Vec<String>>,
}

impl Mask {
    pub fn run(&self, output: &mut Output) -> Outcome {
        let (state, scheme, problem) = self.problem.problem()?;
        let mask = with_bar("B*", |progress| problem.difference_mask(progress))?;
        let (norm, dimension) = (mask.plain_norm(problem.power()), scheme.dimension());
        if !output.wants_json {
            writeln!(output, "B* for k = {}, r = {} has norm {norm}.", state.order, state.level)?;
            return write_symbols(output, &mask);
        }
        let entries = mask.entries.iter();
        output.json(&Report {
            norm: norm.to_string(),
            order: state.order,
            level: state.level,
            operators: mask.operator.rows.iter().map(|row| operator(row, dimension)).collect(),
            entries: entries
                .map(|(at, value)| Entry { at: at.coordinates(dimension), value: matrix_strings(value) })
                .collect(),
        })
    }
}

fn operator(row: &Row, dimension: usize) -> Value {
    let directions: Vec<_> = row.directions.iter().map(|direction| direction.coordinates(dimension)).collect();
    let mut object = json!({"component": row.component, "directions": directions});
    if !row.less.is_empty() {
        let tap = |at: &[i64], weight: &Rational| json!({"at": at, "value": weight.to_string()});
        object["less"] = row.less.iter().map(|(at, weight)| tap(at.coordinates(dimension), weight)).collect();
    }
    object
}

fn write_symbols(output: &mut Output, mask: &DifferenceMask) -> Outcome {
    let operator = &mask.operator;
    let labels: Vec<String> = (0..operator.rows.len()).map(|row| operator.label(row)).collect();
    let (denominator, rows) = write_symbol_matrix(&mask.entries, operator.dimension, Notation::Plain);
    writeln!(output, "Its rows and columns are {}.\n", labels.join(", "))?;
    let rows: Vec<String> = rows.iter().map(|row| format!("  [{}]", row.join(",\n   "))).collect();
    Ok(writeln!(output, "B(z) = 1/{denominator} * [\n{}\n]", rows.join(",\n"))?)
}
