//! Between exact numbers of any size and floats, whose range is kept by a separate exponent.

use super::{Fraction, Int};
use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};

/// `value · 2^exponent`
#[inline]
fn scale(value: f64, exponent: i64) -> f64 {
    let power = |exponent: i64| f64::from_bits(((1023 + exponent.clamp(-1022, 1023)) as u64) << 52);
    value * power(exponent / 2) * power(exponent - exponent / 2)
}

impl Int {
    /// `(m, e)` with the number equal to `m · 2^e`, to a relative error below 2^−52.
    #[inline]
    pub fn split(&self) -> (f64, i64) {
        match self {
            Self::Small(value) => (*value as f64, 0),
            Self::Big(value) => {
                let exponent = value.bits().saturating_sub(62);
                ((&**value >> exponent).to_f64().unwrap_or(f64::NAN), exponent as i64)
            }
        }
    }

    /// The numbers divided by `2^e`, and an e that keeps the largest of them in range.
    pub fn floats(values: &[Self]) -> (Vec<f64>, i64) {
        let exponent = Self::most_bits(values).saturating_sub(500) as i64;
        let float = |value: &Self| match value.split() {
            (mantissa, own) if own == exponent => mantissa,
            (mantissa, own) => scale(mantissa, own - exponent),
        };
        (values.iter().map(float).collect(), exponent)
    }

    /// An integer next to `value · 2^exponent`, for an exponent that is not negative.
    #[inline]
    pub fn nearest(value: f64, exponent: i64) -> Option<Self> {
        if exponent == 0 && value.abs() < 4e18 {
            return Some(Self::Small((value + 0.5_f64.copysign(value)) as i64));
        }
        Some((BigInt::from_f64(value.round())? << exponent).into())
    }
}

impl Fraction {
    /// The value times `2^exponent`, to a relative error below 2^−50 within the range of floats.
    pub fn scaled(&self, exponent: i64) -> f64 {
        let ((above, raised), (below, lowered)) = (self.numerator.split(), self.denominator.split());
        scale(above / below, raised - lowered + exponent)
    }

    /// For guessing; −∞ for zero.
    pub fn log2(&self) -> f64 {
        let ((above, raised), (below, lowered)) = (self.numerator.split(), self.denominator.split());
        (above / below).log2() + (raised - lowered) as f64
    }
}
