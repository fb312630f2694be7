//! `--start`: how a difference mask that is not optimised compares with B*.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use clap::Args;
use serde_json::{Value, json};
use subflow_core::{
    format::read_difference_mask,
    problem::Problem,
    start::{Judgement, Start},
};
use subflow_figure::comparison::named_start;

use crate::{
    failure::{Failure, Outcome},
    input::{origin, read_text},
    output::Output,
    progress::with_bar,
};

#[derive(Args)]
pub struct StartInput {
    /// Compare with a difference mask: a file that holds a matrix of symbols, or `division` or `power`
    #[arg(long, value_name = "FILE")]
    start: Option<PathBuf>,
}

pub struct Comparison<'a> {
    problem: &'a Problem,
    judged: Judgement,
}

impl StartInput {
    pub fn compare<'a>(&self, problem: &'a Problem) -> Outcome<Option<Comparison<'a>>> {
        let Some(path) = &self.start else { return Ok(None) };
        let start = read(path, problem.operator().dimension)?;
        Ok(Some(Comparison { problem, judged: with_bar("start", |progress| problem.judge(&start, progress))? }))
    }
}

fn read(path: &Path, dimension: usize) -> Outcome<Start> {
    if let Some(start) = path.to_str().filter(|_| !path.is_file()).and_then(named_start) {
        return Ok(start);
    }
    let text = read_text(path)?;
    let entries = read_difference_mask(&text, dimension);
    Ok(Start::Pasted(entries.map_err(|error| Failure::in_text(&error, &origin(path), &text))?))
}

impl Comparison<'_> {
    pub fn json(&self) -> Value {
        let Judgement { level, mismatch, plain_norm, optimal_norm, proved_by_signs } = &self.judged;
        let fault = mismatch.as_ref().map(|mismatch| {
            json!({
                "row": mismatch.row,
                "component": mismatch.component,
                "at": mismatch.at.coordinates(self.problem.operator().dimension),
                "wanted": mismatch.wanted.to_string(),
                "found": mismatch.found.to_string(),
            })
        });
        json!({
            "valid": mismatch.is_none(),
            "mismatch": fault,
            "level": level,
            "norm": plain_norm.to_string(),
            "gap": mismatch.is_none().then(|| (plain_norm - optimal_norm).to_string()),
            "proved_by_signs": proved_by_signs,
        })
    }

    pub fn write(&self, output: &mut Output) -> Outcome {
        let Judgement { level, mismatch, plain_norm, optimal_norm, proved_by_signs } = &self.judged;
        if let Some(mismatch) = mismatch {
            writeln!(output, "The starting mask is not valid: {}.", mismatch.describe(self.problem.operator()))?;
            return Ok(writeln!(output, "Its plain norm, {plain_norm}, proves nothing.")?);
        }
        let whose = match self.problem.level() {
            power if power != *level => format!("The plain norm of its power {power}"),
            _ => "Its plain norm".into(),
        };
        let standing = match plain_norm == optimal_norm {
            true => "which is optimal".into(),
            false => format!("which is {} above the optimum, {optimal_norm}", plain_norm - optimal_norm),
        };
        writeln!(output, "The starting mask satisfies the identity.\n{whose} is {plain_norm}, {standing}.")?;
        if *proved_by_signs {
            writeln!(output, "Each d has one sign in each row, so the sign theorem already proves it optimal.")?;
        }
        Ok(())
    }

    /// A mask that fails the identity is a failed check.
    pub fn outcome(self) -> Outcome {
        self.judged.mismatch.map_or(Ok(()), |_| Err(Failure::Reported))
    }
}
