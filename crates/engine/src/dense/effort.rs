//! Work counted in steps, so that a budget gives the same result on every machine.

use crate::error::{Error, Result};

/// One unit is about a nanosecond of native code.
#[derive(Clone, Copy, Debug)]
pub struct Effort {
    pub spent: u64,
    pub limit: u64,
}

impl Effort {
    pub const UNLIMITED: Self = Self { spent: 0, limit: u64::MAX };

    pub fn up_to(limit: u64) -> Self {
        Self { spent: 0, limit }
    }

    /// Counts work that is about to be done, and refuses it if it passes the limit.
    #[inline]
    pub fn spend(&mut self, units: u64) -> Result<()> {
        self.spent = self.spent.saturating_add(units);
        if self.is_exhausted() { Err(Error::limit("the work is past its limit")) } else { Ok(()) }
    }

    pub fn is_exhausted(&self) -> bool {
        self.spent > self.limit
    }

    /// The units of so many sums, or of products with a short factor, on numbers of some size.
    #[inline]
    pub fn of_sums(count: usize, bits: u64) -> u64 {
        count as u64 * if bits < 63 { 3 } else { 60 + bits / 24 }
    }

    /// The units of so many products of two numbers of some size.
    #[inline]
    pub fn of_products(count: usize, bits: u64) -> u64 {
        (count as u64).saturating_mul(if bits < 32 { 4 } else { 70 + bits / 16 + (bits / 64).saturating_pow(2) })
    }
}
