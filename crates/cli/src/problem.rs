//! The options that choose the differences and the level.

use std::num::NonZeroUsize;

use clap::Args;
use subflow_core::{format::LinkState, limits, point::Point, problem::Problem, scheme::Scheme};

use crate::{
    failure::{Failure, Outcome},
    input::{Input, scheme_of, with_fix},
};

/// A scheme with k, r and the rest. An option overrides what a permalink says.
#[derive(Args)]
pub struct ProblemInput {
    #[command(flatten)]
    input: Input,
    /// The order of the differences [default: 1]
    #[arg(short = 'k', long, value_name = "K")]
    order: Option<NonZeroUsize>,
    /// The level: how many steps are taken as one [default: 1]
    #[arg(short = 'r', long, value_name = "R")]
    level: Option<NonZeroUsize>,
    /// Widen the window of each subproblem by N cells
    #[arg(long, value_name = "N")]
    margin: Option<usize>,
    /// Rows of differences, each a list of directions: '[[[1,0],[1,1]], …]'. K defaults to their length
    #[arg(long, value_name = "ROWS", value_parser = rows)]
    differences: Option<Rows>,
}

#[derive(Clone)]
struct Rows(Vec<Vec<Vec<i64>>>);

impl ProblemInput {
    pub fn state(&self) -> Outcome<LinkState> {
        let mut state = self.input.state()?;
        if let Some(rows) = &self.differences {
            state.order = rows.0.iter().map(Vec::len).min().unwrap_or(1);
            state.differences = Some(rows.points(state.draft.dimension())?);
        } else if self.order.is_some_and(|order| order.get() != state.order) {
            // A permalink's rows belong to its own order.
            state.differences = None;
        }
        state.order = self.order.map_or(state.order, NonZeroUsize::get);
        state.level = self.level.map_or(state.level, NonZeroUsize::get);
        state.margin = self.margin.unwrap_or(state.margin);
        Ok(state)
    }

    pub fn problem(&self) -> Outcome<(LinkState, Scheme, Problem)> {
        let state = self.state()?;
        let scheme = scheme_of(&state.draft)?;
        let problem = Problem::new(&scheme, &state.settings())?;
        problem.require_sum_rules().map_err(|error| with_fix(error.into(), &state.draft))?;
        Ok((state, scheme, problem))
    }
}

impl Rows {
    fn points(&self, dimension: usize) -> Outcome<Vec<Vec<Point>>> {
        if let Some(direction) = self.0.iter().flatten().find(|direction| direction.len() != dimension) {
            let message = format!("--differences has the direction {direction:?}, but M is {dimension}×{dimension}");
            return Err(Failure::refused(message));
        }
        Ok(self.0.iter().map(|row| row.iter().map(|direction| Point::new(direction)).collect()).collect())
    }
}

fn rows(text: &str) -> Result<Rows, String> {
    let form = "it must list rows of integer directions, such as [[[1,0],[1,1]], [[1,0],[0,1]]]";
    let rows: Vec<Vec<Vec<i64>>> = serde_json::from_str(text).map_err(|error| format!("{form} ({error})"))?;
    let has_length = |direction: &Vec<i64>| (1..=limits::DIMENSION).contains(&direction.len());
    if rows.is_empty() || rows.iter().any(|row| row.is_empty() || !row.iter().all(has_length)) {
        return Err(form.into());
    }
    Ok(Rows(rows))
}
