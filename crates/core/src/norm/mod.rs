//! The restricted norm: the largest optimum, found by walking the digit tree depth first.
//!
//! Only the maximum matters, so a subproblem is solved only if no cheap feasible d rules it out.
//! Memory does not depend on the number of cosets. Of equal optima the first in the order of the
//! walk decides, however the walk is shared out.

mod search;

use crate::{
    dense::{Fraction, Solver},
    error::Result,
    number::Rational,
    problem::{Address, Problem},
    progress::Progress,
};
use search::{Search, Shared};
use serde::{Deserialize, Serialize};

/// Lower levels are worth solving first while they are at least this many times smaller.
const NEGLIGIBLE: u64 = 12;

/// N(k, r), with a subproblem that attains it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Norm {
    pub value: Rational,
    pub deciding: Address,
}

impl Problem {
    /// The optimum that is returned has passed the checker.
    pub fn norm(&self, progress: &Progress) -> Result<Norm> {
        self.require_sum_rules()?;
        let (mut solver, mut lower, mut before) = (self.solver.clone(), Vec::new(), 0.0);
        let mut norm_of = |problem: &Self, lower: &[Fraction], share: f64| {
            let start = std::mem::replace(&mut before, share);
            let progress = |done: f64| progress(start + done * (share - start));
            match threads(problem) {
                1 => problem.norm_given(lower, &mut solver, &progress),
                threads => problem.norm_in_parallel(lower, threads, &progress),
            }
        };
        for level in (1..self.level).filter(|_| self.solver.ignores_window()) {
            let problem = self.at_level(level)?;
            let times_smaller = self.power.coset_count() / problem.power.coset_count();
            if times_smaller < NEGLIGIBLE {
                break;
            }
            lower.push((&norm_of(&problem, &lower, 1.0 / times_smaller as f64)?.value).into());
        }
        norm_of(self, &lower, 1.0)
    }

    /// The norm on one thread, given those of the first few levels.
    pub(crate) fn norm_given(&self, lower: &[Fraction], solver: &mut Solver, progress: &Progress) -> Result<Norm> {
        let shared = Shared::new(self, lower, 1, progress);
        Search::new(&shared, solver).run()?;
        shared.finish()
    }

    fn norm_in_parallel(&self, lower: &[Fraction], threads: usize, progress: &Progress) -> Result<Norm> {
        let shared = Shared::new(self, lower, 64 * threads as u64, progress);
        on_every_thread(&|| Search::new(&shared, &mut self.solver.clone()).run())?;
        shared.finish()
    }
}

#[cfg(not(target_family = "wasm"))]
fn threads(problem: &Problem) -> usize {
    // Below this, starting the threads costs more than they save.
    if problem.subproblem_count() < 4096 { 1 } else { rayon::current_num_threads() }
}

#[cfg(not(target_family = "wasm"))]
fn on_every_thread(work: &(dyn Fn() -> Result<()> + Sync)) -> Result<()> {
    rayon::broadcast(|_| work()).into_iter().collect()
}

#[cfg(target_family = "wasm")]
fn threads(_problem: &Problem) -> usize {
    1
}

#[cfg(target_family = "wasm")]
fn on_every_thread(work: &(dyn Fn() -> Result<()> + Sync)) -> Result<()> {
    work()
}
