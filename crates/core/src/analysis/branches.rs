//! Cuts for ever better rates, at one order.
//!
//! The work of a cut explodes as its exponent nears the true one. So each aims some fraction of the
//! way from the proved bound to the ceiling, and that fraction follows how the last one went.

use super::{
    cut::{Cut, State},
    findings::{Bound, Proof},
    growth::Growth,
};
use crate::{certificate, dense::Effort, error::Result, limits, number::round_down, problem::Problem};

/// The least gain in the exponent that a cut is started for.
const GAIN: f64 = 2e-4;

pub enum Event {
    Nothing,
    Proved(Bound),
    /// A branch that would not end, and so may hold a large spectral radius.
    Stuck(Vec<usize>),
}

struct Attempt {
    cut: Cut,
    exponent: f64,
    leaves: u64,
    depth: usize,
    bytes: u64,
}

pub struct Branches {
    attempt: Option<Attempt>,
    fraction: f64,
    /// The work after which an attempt is given up, and the depth.
    patience: u64,
    deepest: usize,
    last_work: u64,
    /// Attempts that failed since the last success.
    pub failures: u32,
}

impl Branches {
    pub fn new() -> Self {
        Self { attempt: None, fraction: 1.0 / 3.0, patience: 10_000_000, deepest: 24, last_work: 0, failures: 0 }
    }

    /// Whether a cut could gain anything between a proved exponent and one that cannot be passed.
    pub fn has_room(&self, low: f64, high: f64) -> bool {
        high - low > 2.0 * GAIN && self.failures < 24
    }

    /// Grows the cut for about `slice` of work.
    pub fn step(
        &mut self,
        problem: &Problem,
        growth: &Growth,
        (low, high): (f64, f64),
        slice: u64,
        effort: &mut Effort,
    ) -> Result<Event> {
        let is_useful = |attempt: &Attempt| low < attempt.exponent && attempt.exponent < high;
        let mut attempt = self.attempt.take().filter(is_useful).unwrap_or_else(|| {
            let exponent = low + (self.fraction * (high - low)).max(GAIN);
            let cut = Cut::new(problem, round_down(-exponent * growth.log2(), 5), self.deepest);
            Attempt { cut, exponent, leaves: 0, depth: 0, bytes: 0 }
        });
        let before = attempt.cut.solver.effort.spent;
        attempt.cut.solver.effort.limit = before.saturating_add(effort.limit - effort.spent);
        let state = attempt.grow(before + slice, problem.operator.dimension);
        let work = attempt.cut.solver.effort.spent;
        effort.spend(work - before)?;
        Ok(match state? {
            State::Growing if work <= self.patience => {
                self.attempt = Some(attempt);
                Event::Nothing
            }
            State::Growing => {
                self.patience = self.patience.saturating_mul(2);
                self.retreat();
                Event::Nothing
            }
            State::TooDeep(word) => {
                self.deepest = (self.deepest * 3 / 2).min(limits::CUT_DEPTH);
                self.retreat();
                Event::Stuck(word)
            }
            State::Complete => {
                self.press_on(work, attempt.depth);
                let proof = Proof::Cut { leaves: attempt.leaves, depth: attempt.depth };
                Event::Proved(Bound::new(growth, problem.operator.order(), 1, attempt.cut.rate, proof, attempt.bytes))
            }
        })
    }

    fn retreat(&mut self) {
        self.fraction /= 2.0;
        self.failures += 1;
    }

    /// Aims for cuts that each take two or three times the work of the last.
    fn press_on(&mut self, work: u64, depth: usize) {
        let growth = work as f64 / self.last_work.max(1_000_000) as f64;
        self.fraction = (self.fraction * (2.5 / growth).clamp(0.5, 1.5)).min(0.5);
        self.patience = self.patience.max(6 * work);
        self.deepest = self.deepest.max(3 * depth).min(limits::CUT_DEPTH);
        (self.last_work, self.failures) = (work, 0);
    }
}

impl Attempt {
    fn grow(&mut self, until: u64, dimension: usize) -> Result<State> {
        let Self { cut, leaves, depth, bytes, .. } = self;
        loop {
            let state = cut.grow(&mut |path, d| {
                *leaves += 1;
                *depth = (path.len() - 1).max(*depth);
                *bytes += certificate::leaf_bytes(path.len(), d, dimension);
                Ok(())
            })?;
            if !matches!(state, State::Growing) || cut.solver.effort.spent >= until {
                return Ok(state);
            }
        }
    }
}
