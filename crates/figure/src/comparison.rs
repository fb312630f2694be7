//! A feasible d from a starting mask, to be drawn beside d*.

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::format::read_difference_mask;
use subflow_core::number::Rational;
use subflow_core::point::Point;
use subflow_core::problem::{Address, Problem};
use subflow_core::start::Start;

use crate::diagram::Diagram;
use crate::overview::Overview;

/// The words in a link for the starts that need no mask.
pub const DIVISION: &str = "division";
pub const POWER: &str = "power";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// The starting d and d*, on the same part of the lattice.
    pub sides: [Diagram; 2],
    pub costs: [Rational; 2],
    /// Whether the signs of the starting d prove it optimal.
    pub proved_by_signs: bool,
}

pub fn named_start(word: &str) -> Option<Start> {
    match word {
        DIVISION => Some(Start::Division),
        POWER => Some(Start::Power),
        _ => None,
    }
}

pub fn read_start(text: &str, dimension: usize) -> Result<Start> {
    named_start(text).map_or_else(|| read_difference_mask(text, dimension).map(Start::Pasted), Ok)
}

impl Comparison {
    /// `centre` is that of the close-up, if the window needs one.
    pub fn of(problem: &Problem, start: &Start, address: Address, centre: Option<Point>) -> Result<Self> {
        let given = problem.starting_d(start, address)?;
        let mut optimal = Diagram::of(problem, address)?;
        let costs = [given.cost, optimal.d.cost()];
        let mut starting = optimal.carrying(given.d);
        if starting.window != optimal.window {
            // The dual says nothing outside its own window.
            (optimal.window, optimal.x) = (starting.window, None);
        }
        starting.remark = format!("starting d: {}", starting.remark);
        optimal.remark = format!("optimal d*: {}", optimal.remark);
        let sides = [starting, optimal].map(|side| Overview::focus(side, centre).0);
        Ok(Self { sides, costs, proved_by_signs: given.proved_by_signs })
    }
}
