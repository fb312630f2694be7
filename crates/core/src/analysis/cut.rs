//! A cut through the digit tree that proves one rate of decay (Gripenberg's idea, in the flow norm).
//!
//! A branch ends at the first depth n at which its supply is a sum of stencils of cost at most γⁿ.
//! Below that the stencils start afresh from the roots. If all branches end, every supply of level
//! n therefore costs at most a constant times γⁿ.

use crate::{
    dense::{Block, Fraction, Solver, Tree},
    error::Result,
    number::Rational,
    problem::Problem,
};

pub enum State {
    Growing,
    Complete,
    /// The word of a branch that reached the greatest depth allowed.
    TooDeep(Vec<usize>),
}

/// Takes the path of a leaf, a row and then digits, with its checked d.
pub type Harvest<'a> = dyn FnMut(&[usize], &Block) -> Result<()> + 'a;

pub struct Cut {
    pub rate: Rational,
    pub solver: Solver,
    tree: Tree,
    roots: Vec<Block>,
    deepest: usize,
    /// γⁿ
    goals: Vec<Fraction>,
    /// The next node to visit, and the supplies above it but for the root.
    path: Vec<usize>,
    above: Vec<Block>,
}

impl Cut {
    /// The same arguments always give the same cut.
    pub fn new(problem: &Problem, rate: Rational, deepest: usize) -> Self {
        let (solver, tree, roots) = (problem.solver.clone(), problem.tree.clone(), problem.roots.clone());
        Self {
            solver,
            tree,
            roots,
            deepest,
            goals: vec![Fraction::ONE, (&rate).into()],
            rate,
            path: vec![0, 0],
            above: Vec::new(),
        }
    }

    /// The fraction of the tree that is behind it.
    pub fn done(&self) -> f64 {
        let within =
            self.path[1..].iter().rev().fold(0.0, |rest, &digit| (rest + digit as f64) / self.tree.arity() as f64);
        (self.path[0] as f64 + within) / self.roots.len() as f64
    }

    /// Visits one node. After a failure it can be called again.
    pub fn grow(&mut self, harvest: &mut Harvest) -> Result<State> {
        let depth = self.path.len() - 1;
        let parent = self.above.last().unwrap_or(&self.roots[self.path[0]]);
        self.solver.effort.spend(self.tree.effort(parent) + 30 * depth as u64)?;
        let supply = self.tree.child(parent, self.path[depth])?;
        if self.goals.len() <= depth {
            self.goals.push(&self.goals[depth - 1] * &self.goals[1]);
        }
        if let Some((d, _)) = self.solver.within(&supply, &self.goals[depth])?
            && self.solver.confirm(&supply, &d)? <= self.goals[depth]
        {
            harvest(&self.path, &d)?;
            advance(&mut self.path, self.tree.arity());
            if self.path[0] == self.roots.len() {
                return Ok(State::Complete);
            }
            self.path.resize(self.path.len().max(2), 0);
            self.above.truncate(self.path.len() - 2);
        } else if depth >= self.deepest {
            return Ok(State::TooDeep(self.path[1..].to_vec()));
        } else {
            self.above.push(supply);
            self.path.push(0);
        }
        Ok(State::Growing)
    }
}

/// Turns the path of a node into that of the first node after all its descendants.
pub fn advance(path: &mut Vec<usize>, arity: usize) {
    while path.len() > 1 && path.pop_if(|digit| *digit + 1 == arity).is_some() {}
    if let Some(last) = path.last_mut() {
        *last += 1;
    }
}
