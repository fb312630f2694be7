//! Numbers as pictures and their tables print them.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};
use subflow_core::number::{Rational, common_denominator, numerator_over, to_f64};
use subflow_core::point::Point;

/// The most characters of a label that is printed exactly. Tables hold the exact value of any.
const LABEL_LENGTH: usize = 10;
/// The same for a number in a sentence or a list.
const LINE_LENGTH: usize = 24;

/// The one denominator over which a picture states its numbers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Denominator(BigInt);

impl Denominator {
    /// The least one that makes all the values integers; 1 if that is too long to be of help.
    pub fn of<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Self {
        let common = common_denominator(values);
        Self(if common < BigInt::from(10).pow(LABEL_LENGTH as u32) { common } else { BigInt::one() })
    }

    pub fn is_one(&self) -> bool {
        self.0.is_one()
    }

    /// What is left of a value once the denominator is taken out; not always an integer.
    pub fn numerator(&self, value: &Rational) -> Rational {
        if (&self.0 % value.denom()).is_zero() { numerator_over(value, &self.0).into() } else { value * &self.0 }
    }

    /// The value over this denominator, unreduced (`6/16`); in lowest terms if it is no multiple.
    pub fn fraction(&self, value: &Rational) -> String {
        let numerator = self.numerator(value);
        if self.is_one() || value.is_zero() || !numerator.is_integer() {
            exact(value)
        } else {
            format!("{}/{}", exact(&numerator), self.0)
        }
    }

    /// The same where that fits on a line, otherwise rounded.
    pub fn brief(&self, value: &Rational) -> String {
        Some(self.fraction(value)).filter(|text| text.len() <= LINE_LENGTH).unwrap_or_else(|| brief(value))
    }

    /// `6/16 = 3/8`: over this denominator, and in lowest terms too if that differs.
    pub fn both_ways(&self, value: &Rational) -> String {
        let (over, lowest) = (self.brief(value), brief(value));
        if over == lowest { over } else { format!("{over} = {lowest}") }
    }

    /// `1/16`
    pub fn factor(&self) -> String {
        format!("1/{}", self.0)
    }

    pub fn value(&self) -> &BigInt {
        &self.0
    }
}

/// In lowest terms, with a true minus sign.
pub fn exact(value: &Rational) -> String {
    value.to_string().replace('-', "−")
}

/// Exact if that is short, otherwise rounded and marked with `≈`.
pub fn short(value: &Rational) -> String {
    within(value, LABEL_LENGTH)
}

/// Like [`short`], where there is the room of a line.
pub fn brief(value: &Rational) -> String {
    within(value, LINE_LENGTH)
}

fn within(value: &Rational, length: usize) -> String {
    let text = exact(value);
    if text.trim_start_matches('−').len() <= length {
        return text;
    }
    format!("≈{}", decimal(value))
}

/// Three or four significant digits, for a value of any size.
pub fn decimal(value: &Rational) -> String {
    let digits = |integer: &BigInt| integer.magnitude().to_string().len() as i32;
    let power = digits(value.numer()) - digits(value.denom());
    let text = if (-2..=3).contains(&power) {
        format!("{:.*}", (3 - power) as usize, to_f64(value))
    } else {
        // Scaled first, since the value itself may lie outside the range of floats.
        let scaled = to_f64(&(value * Rational::from_integer(10.into()).pow(-power)));
        let (mantissa, power) = if scaled.abs() < 1.0 { (scaled * 10.0, power - 1) } else { (scaled, power) };
        format!("{mantissa:.2}e{power}")
    };
    text.replace('-', "−")
}

/// Like [`short`], with a plus sign on positive values.
pub fn signed(value: &Rational) -> String {
    with_plus(value, short(value))
}

/// Puts a plus sign on the text of a positive value.
pub fn with_plus(value: &Rational, text: String) -> String {
    match (value.is_positive(), text.strip_prefix('≈')) {
        (false, _) => text,
        (true, Some(rounded)) => format!("≈+{rounded}"),
        (true, None) => format!("+{text}"),
    }
}

/// `(−1,0)`, with true minus signs.
pub fn point(at: Point, dimension: usize) -> String {
    at.label(dimension).replace('-', "−")
}

/// The size of a value as a share of the largest, for widths and shades.
pub fn share(value: &Rational, largest: &Rational) -> f64 {
    if largest.is_zero() {
        return 0.0;
    }
    let unreduced = Rational::new_raw(value.numer() * largest.denom(), value.denom() * largest.numer().abs());
    to_f64(&unreduced).abs().min(1.0)
}

/// The largest size among the values.
pub fn largest<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Rational {
    values.into_iter().map(Signed::abs).max().unwrap_or_default()
}
