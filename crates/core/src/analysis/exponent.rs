//! Hölder exponents as they are printed.

use crate::number::{Rational, ratio};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A bound on an exponent, rounded outward to four decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Exponent(pub(crate) u64);

impl Exponent {
    pub(crate) const ONE: u64 = 10_000;

    pub(crate) fn whole(value: usize) -> Self {
        Self(value as u64 * Self::ONE)
    }

    /// The float that prints as the same decimal.
    pub fn to_f64(self) -> f64 {
        self.0 as f64 / Self::ONE as f64
    }

    pub(crate) fn exact(self) -> Rational {
        ratio(self.0 as i64, Self::ONE as i64)
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = format!("{}.{:04}", self.0 / Self::ONE, self.0 % Self::ONE);
        formatter.pad(text.trim_end_matches('0').trim_end_matches('.'))
    }
}
