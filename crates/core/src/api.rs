//! The library's stable face. It wraps the inner types, so that those stay free to change.

use crate::{
    analysis::{self, Exponent, Outcome},
    certificate,
    error::{Error, Result},
    format::{self, Draft, ReadOptions, gallery},
    number::Rational,
    problem::{Problem, Settings},
    progress::quiet,
    scheme,
    sum_rules::SumRules,
};
use std::fmt;

/// A subdivision mask with its dilation matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scheme(scheme::Scheme);

/// What has been proved about a scheme. It prints as one sentence.
#[derive(Clone, Debug)]
pub struct Verdict {
    scheme: scheme::Scheme,
    proved: analysis::Verdict,
}

impl Scheme {
    /// The scheme of the gallery with this name, such as `butterfly`.
    pub fn example(name: &str) -> Option<Self> {
        Self::of_draft(&gallery::find(name)?.draft()).ok()
    }

    /// Reads a scheme file, a permalink, a symbol or an array. `dilation`, such as `"2 1; 0 2"`, is
    /// needed unless the text holds M, or the mask sums to `m^s` and M is `m·I`.
    pub fn read(text: &str, dilation: Option<&str>) -> Result<Self> {
        let reading =
            format::read(text, &ReadOptions { dilation: dilation.map(String::from), ..ReadOptions::default() })?;
        match reading.question {
            Some(question) => Err(Error::input(question)),
            None => Self::of_draft(&reading.state.draft),
        }
    }

    fn of_draft(draft: &Draft) -> Result<Self> {
        draft.scheme().map(Self).map_err(|fault| fault.error.without_span())
    }

    /// The order of the sum rules; 0 if the scheme does not keep constant data.
    pub fn sum_rule_order(&self) -> usize {
        SumRules::of(&self.0).order
    }

    /// The restricted norm N(k, r) of the differences of an order k, over r levels. Below 1 it
    /// proves convergence. Large levels use rayon's current thread pool.
    pub fn norm(&self, order: usize, level: usize) -> Result<Rational> {
        Ok(self.problem(order, level)?.norm(&quiet)?.value)
    }

    /// A proof of that norm, as JSON for [`verify`].
    pub fn norm_certificate(&self, order: usize, level: usize) -> Result<String> {
        certificate::of_norm(&self.problem(order, level)?, &quiet, None)
    }

    fn problem(&self, order: usize, level: usize) -> Result<Problem> {
        Problem::new(&self.0, &Settings::new(order, level))
    }

    /// Searches for the best verdict. The budget counts work in units of about a nanosecond, so
    /// the result does not depend on the machine's speed; see [`DEFAULT_BUDGET`](crate::DEFAULT_BUDGET).
    pub fn analyze(&self, budget: u64) -> Result<Verdict> {
        Ok(Verdict { scheme: self.0.clone(), proved: analysis::analyze(&self.0, budget)? })
    }
}

impl Verdict {
    /// Whether the scheme converges; `None` if that was not decided within the budget.
    pub fn converges(&self) -> Option<bool> {
        (self.proved.outcome != Outcome::Undecided).then_some(self.proved.outcome == Outcome::Converges)
    }

    /// The largest j for which the limits are proved to be C^j.
    pub fn smoothness(&self) -> Option<usize> {
        self.proved.smoothness
    }

    /// A lower bound on the Hölder exponent of the limits, rounded down to four decimals.
    pub fn exponent_at_least(&self) -> Option<f64> {
        self.proved.exponent_at_least.map(Exponent::to_f64)
    }

    /// An upper bound on the scheme's exponent, rounded up to four decimals.
    pub fn exponent_at_most(&self) -> Option<f64> {
        self.proved.exponent_at_most.map(Exponent::to_f64)
    }

    /// A proof as JSON for [`verify`]. Its lower bound is the best whose proof fits in 32 MB.
    pub fn certificate(&self) -> Result<String> {
        certificate::of_verdict(&self.scheme, &self.proved.certifiable(), &quiet, None)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.proved.summary())
    }
}

/// Checks, without any solver, that a certificate proves what it claims.
pub fn verify(certificate: &str) -> Result<()> {
    certificate::verify(certificate).map(drop)
}
