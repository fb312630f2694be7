//! The restricted norm: the largest optimum, found by walking the digit tree depth first.
//!
//! Only the maximum matters, so a subproblem is solved only if a cheap feasible d fails to rule it
//! out. Memory does not depend on the number of cosets. Of equal optima the first in the order of
//! the walk decides, however the walk is shared out.

use crate::{
    engine::{Block, Fraction, Solver, Tree},
    error::{Error, Result},
    number::Rational,
    problem::{Address, Problem},
    progress::{Progress, report},
};
use serde::{Deserialize, Serialize};

/// N(k, r), with a subproblem that attains it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Norm {
    pub value: Rational,
    pub deciding: Address,
}

struct Search<'a> {
    tree: Tree,
    solver: Solver,
    level: usize,
    progress: &'a Progress<'a>,
    /// The row, then the digits.
    path: Vec<usize>,
    best: Option<(Fraction, Vec<usize>)>,
}

impl Problem {
    pub fn norm(&self, progress: &Progress) -> Result<Norm> {
        self.require_sum_rules()?;
        let mut search = Search {
            tree: self.tree.clone(),
            solver: self.solver.clone(),
            level: self.level,
            progress,
            path: Vec::new(),
            best: None,
        };
        let share = 1.0 / self.roots.len() as f64;
        for (row, root) in self.roots.iter().enumerate() {
            search.path = vec![row];
            search.visit(root, row as f64 * share, share)?;
        }
        let (value, path) = search.best.ok_or_else(|| Error::input("the operator has no rows"))?;
        let deciding = Address { row: path[0], coset: self.tree.coset(&path[1..], &self.power) };
        Ok(Norm { value: value.reduced(), deciding })
    }
}

impl Search<'_> {
    /// `done` is the fraction of all the work before this node, and `share` the fraction below it.
    fn visit(&mut self, node: &Block, done: f64, share: f64) -> Result<()> {
        if self.path.len() > self.level {
            report(self.progress, done)?;
            return self.leaf(node);
        }
        let share = share / self.tree.arity() as f64;
        for digit in 0..self.tree.arity() {
            let child = self.tree.child(node, digit)?;
            self.path.push(digit);
            self.visit(&child, done + digit as f64 * share, share)?;
            self.path.pop();
        }
        Ok(())
    }

    fn leaf(&mut self, supply: &Block) -> Result<()> {
        let beats = |best: &Option<(Fraction, _)>, cost: &Fraction| best.as_ref().is_none_or(|(best, _)| cost > best);
        if beats(&self.best, &self.solver.divided(supply)?.cost()) {
            let cost = self.solver.optimal(supply)?.cost;
            if beats(&self.best, &cost) {
                self.best = Some((cost, self.path.clone()));
            }
        }
        Ok(())
    }
}
