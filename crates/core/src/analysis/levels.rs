//! The norms of one order, level after level.

use super::{
    findings::{Bound, Proof},
    growth::Growth,
};
use crate::{
    certificate,
    dense::{Effort, Fraction, Solver},
    error::Result,
    problem::Problem,
    progress::Progress,
};

pub struct Levels {
    /// Keeps its bases from one level to the next.
    solver: Solver,
    norms: Vec<Fraction>,
}

impl Levels {
    pub fn new(problem: &Problem) -> Self {
        Self { solver: problem.solver.clone(), norms: Vec::new() }
    }

    pub fn step(
        &mut self,
        problem: &Problem,
        growth: &Growth,
        progress: &Progress,
        effort: &mut Effort,
    ) -> Result<Bound> {
        let problem = problem.at_level(self.norms.len() + 1)?;
        self.solver.effort = *effort;
        let found = problem.norm_given(&self.norms, &mut self.solver, progress);
        *effort = self.solver.effort;
        let norm = found?;
        self.norms.push((&norm.value).into());
        let bytes = certificate::level_bytes(&problem, &problem.supply(norm.deciding)?);
        Ok(Bound::new(growth, problem.operator.order(), problem.level, norm.value, Proof::Level(norm.deciding), bytes))
    }
}
