//! Exact numbers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A fraction of integers of any size, always in lowest terms.
pub type Rational = num_rational::BigRational;

/// The denominator must not be zero.
pub fn ratio(numerator: i64, denominator: i64) -> Rational {
    Rational::new(numerator.into(), denominator.into())
}

pub fn integer(value: i64) -> Rational {
    Rational::from_integer(value.into())
}

/// The nearest float, for drawing and guessing; infinite past the range of floats.
pub fn to_f64(value: &Rational) -> f64 {
    value.to_f64().unwrap_or(f64::NAN)
}

/// A decimal of so many significant digits at or just below `2^log2`.
pub fn round_down(log2: f64, digits: i32) -> Rational {
    let log10 = log2 * std::f64::consts::LOG10_2;
    let scale = log10.floor() as i32 + 1 - digits;
    integer(((log10 - f64::from(scale)) * std::f64::consts::LOG2_10).exp2() as i64) * integer(10).pow(scale)
}

/// The bits of the longest fraction, above and below together.
pub fn most_bits<'a>(values: impl IntoIterator<Item = &'a Rational>) -> u64 {
    values.into_iter().map(|value| value.numer().bits() + value.denom().bits()).max().unwrap_or(0)
}

/// The least positive integer that makes every value an integer.
pub fn common_denominator<'a>(values: impl IntoIterator<Item = &'a Rational>) -> BigInt {
    values.into_iter().fold(BigInt::one(), widen_denominator)
}

pub fn widen_denominator(common: BigInt, value: &Rational) -> BigInt {
    if (&common % value.denom()).is_zero() { common } else { common.lcm(value.denom()) }
}

/// Reduces once, where adding fractions one by one would take a gcd for each.
pub fn sum<'a>(values: impl Iterator<Item = &'a Rational> + Clone) -> Rational {
    let denominator = common_denominator(values.clone());
    Rational::new(values.map(|value| numerator_over(value, &denominator)).sum(), denominator)
}

/// `value · denominator`, which must be an integer.
pub fn numerator_over(value: &Rational, denominator: &BigInt) -> BigInt {
    value.numer() * (denominator / value.denom())
}
