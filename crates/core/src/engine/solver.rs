//! From a supply to its optimal d and x, by whichever method fits the operator.

use super::{Block, Fraction, Int, division::Division};
use crate::{
    check::Checker,
    error::{Error, ErrorKind, Result},
    flow::{bulk, successive},
    limits::{self, DIMENSION},
    operator::Operator,
};
use std::collections::HashMap;

/// Cells of all the window shapes remembered, before they are forgotten.
const REMEMBERED_CELLS: usize = 1 << 18;

/// A checked optimum. Both blocks lie on the window that was solved.
pub struct Answer {
    pub d: Block,
    pub x: Block,
    pub cost: Fraction,
}

#[derive(Clone)]
pub struct Solver {
    dimension: usize,
    order: usize,
    rows: usize,
    margin: usize,
    checker: Checker,
    divisions: HashMap<[usize; DIMENSION], Division>,
    remembered: usize,
}

impl Solver {
    pub fn new(operator: &Operator, margin: usize) -> Self {
        Self {
            dimension: operator.dimension,
            order: operator.order(),
            rows: operator.rows.len(),
            margin,
            checker: Checker::new(operator),
            divisions: HashMap::new(),
            remembered: 0,
        }
    }

    /// The supply on the window of its subproblem.
    pub fn framed(&self, supply: &Block) -> Result<Block> {
        supply.framed(supply.window.widened(self.margin, self.dimension))
    }

    /// The solution that is drawn, and that B* is made of: it depends on the supply alone.
    pub fn drawn(&mut self, supply: &Block) -> Result<Answer> {
        self.solve(supply, true)
    }

    /// Some optimal solution, found the fastest way.
    pub fn optimal(&mut self, supply: &Block) -> Result<Answer> {
        self.solve(supply, false)
    }

    fn solve(&mut self, supply: &Block, drawn: bool) -> Result<Answer> {
        let supply = self.framed(supply)?;
        if !supply.values.iter().cloned().sum::<Int>().is_zero() {
            return Err(unbalanced());
        }
        let (d, x) = if drawn && supply.window.cells() <= limits::TRACE_CELLS {
            successive::solve(&supply, self.dimension)
        } else {
            bulk::solve(&supply, self.dimension)
        };
        let cost = self.checker.optimal(&supply, &d, &x)?;
        Ok(Answer { d, x, cost })
    }

    /// The d of plain division along the axes.
    pub fn divided(&mut self, supply: &Block) -> Result<Block> {
        let mut supply = self.framed(supply)?;
        let mut d = Block::zeros(supply.window, self.rows, supply.denominator.clone())?;
        let division = self.division(&supply);
        if !division.divide(&mut supply.values) {
            return Err(unbalanced());
        }
        division.add_to(&supply.values, &mut d.values);
        Ok(d)
    }

    fn division(&mut self, supply: &Block) -> &Division {
        if self.remembered > REMEMBERED_CELLS {
            self.divisions.clear();
            self.remembered = 0;
        }
        self.divisions.entry(supply.window.shape()).or_insert_with(|| {
            self.remembered += supply.window.cells();
            Division::new(supply.window, self.dimension, self.order)
        })
    }
}

fn unbalanced() -> Error {
    Error::new(ErrorKind::SumRule, "the supply does not balance, so nothing can carry it")
}
