//! The work that reading one input may take, and rational arithmetic charged to it.

use std::cell::Cell;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::dense::Fraction;
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Rational;

/// Work left, in steps of about a nanosecond. It is counted, not timed, so that the same input is
/// accepted on every machine.
pub(crate) struct Budget(Cell<u64>);

/// The cost of making one small number. It is high enough to bound memory as well as time.
const SMALL_STEP: u64 = 400;

impl Budget {
    pub fn new() -> Self {
        Self::of(limits::READING_STEPS)
    }

    pub fn of(steps: u64) -> Self {
        Self(Cell::new(steps))
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }

    pub fn spend(&self, steps: u64) -> Result<()> {
        let left = self.0.get().checked_sub(steps);
        self.0.set(left.unwrap_or(0));
        left.map(drop)
            .ok_or_else(|| Error::limit("multiplying this out is past the limit on the work of reading a mask"))
    }

    /// Pays for making or copying `count` small things.
    pub fn spend_items(&self, count: usize) -> Result<()> {
        self.spend(SMALL_STEP.saturating_mul(count as u64))
    }

    pub fn spend_gcd(&self, bits: u64) -> Result<()> {
        self.spend(bits.saturating_mul(12 + bits / 50))
    }

    /// The fraction in lowest terms, within the limit on digits. The denominator is positive.
    pub fn fraction(&self, numerator: BigInt, denominator: BigInt) -> Result<Rational> {
        self.spend(SMALL_STEP + numerator.bits() / 4)?;
        let value = if denominator.is_one() || numerator.is_zero() {
            Rational::from_integer(numerator)
        } else {
            self.spend_gcd(numerator.bits().max(denominator.bits()))?;
            Fraction { numerator: numerator.into(), denominator: denominator.into() }.reduced()
        };
        check_digits(value.numer())?;
        check_digits(value.denom())?;
        Ok(value)
    }

    pub fn sum(&self, a: &Rational, b: &Rational) -> Result<Rational> {
        if a.denom() == b.denom() {
            return self.fraction(a.numer() + b.numer(), a.denom().clone());
        }
        let numerator = a.numer() * b.denom() + b.numer() * a.denom();
        self.fraction(numerator, a.denom() * b.denom())
    }

    pub fn product(&self, a: &Rational, b: &Rational) -> Result<Rational> {
        if a.is_one() || b.is_one() {
            let other = if a.is_one() { b } else { a };
            self.spend(SMALL_STEP + (other.numer().bits() + other.denom().bits()) / 2)?;
            return Ok(other.clone());
        }
        self.fraction(a.numer() * b.numer(), a.denom() * b.denom())
    }

    /// The least common denominator, which must itself be within the limit on digits.
    pub fn common_denominator<'a>(&self, values: impl IntoIterator<Item = &'a Rational>) -> Result<BigInt> {
        let mut common = BigInt::one();
        for value in values {
            self.spend(common.bits())?;
            if !common.is_multiple_of(value.denom()) {
                self.spend_gcd(common.bits().max(value.denom().bits()))?;
                common = common.lcm(value.denom());
                check_digits(&common).map_err(|_| too_many_digits("the common denominator"))?;
            }
        }
        Ok(common)
    }
}

fn check_digits(number: &BigInt) -> Result<()> {
    // Three bits to a digit is a safe underestimate, which spares most numbers the power.
    let short = number.bits() <= 3 * limits::DIGITS as u64;
    if short || number.magnitude() < BigInt::from(10).pow(limits::DIGITS as u32).magnitude() {
        return Ok(());
    }
    Err(too_many_digits("a number"))
}

pub(crate) fn too_many_digits(what: &str) -> Error {
    Error::limit(format!("{what} is past the limit of {} digits", limits::DIGITS))
}
