//! From norms to a verdict: a search over orders and levels, bounded from both sides.
//!
//! Whole levels and cuts through the digit tree bound the exponent from below; products of
//! transition matrices bound it from above. Each step goes to the task that has had least of its
//! share. Work is counted, never timed, so a larger budget repeats the same steps and goes on.

mod attractor;
mod branches;
mod ceiling;
mod claims;
pub(crate) mod cut;
mod exponent;
mod figures;
pub(crate) mod findings;
pub(crate) mod growth;
mod latex;
mod levels;
mod search;
pub(crate) mod transitions;
mod verdict;

pub use claims::{Claim, ClaimKind, Deciding};
pub use exponent::Exponent;
pub use findings::Findings;
pub use search::Analysis;
pub use verdict::{LevelBound, Outcome, Stop, Verdict};

use crate::{error::Result, progress::quiet, scheme::Scheme};

/// A few seconds of work. One unit is about a nanosecond of native code.
pub const DEFAULT_BUDGET: u64 = 3_000_000_000;

/// Searches until nothing can improve or the budget is spent.
pub fn analyze(scheme: &Scheme, budget: u64) -> Result<Verdict> {
    let mut analysis = Analysis::new(scheme)?;
    while analysis.step(budget, &quiet)? {}
    Ok(analysis.verdict())
}
