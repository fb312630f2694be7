//! The marks of a parameter's slider: exact fractions with one denominator.

use num_traits::{Signed, ToPrimitive, Zero};
use subflow_core::number::{Rational, integer, ratio};

/// Marks on each side of zero: at least this many, and fewer than twice as many.
const FEWEST_MARKS: i64 = 64;

/// The multiples of `step` from `-marks` to `marks`.
#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    step: Rational,
    pub marks: i64,
}

impl Scale {
    /// Reaches a few times as far as `value`, which is itself a mark unless it is a long fraction.
    pub fn around(value: &Rational) -> Self {
        let wanted = if value.is_zero() { ratio(1, 2) } else { value.abs() * integer(3) };
        let reach = power_of_two_from(&wanted);
        let finest = &reach / integer(FEWEST_MARKS);
        // A step is a unit, halved or doubled. A whole number can be its own unit and stay short.
        let units =
            [Some(Rational::from_integer(value.denom().clone()).recip()), value.is_integer().then(|| value.abs())];
        let mut steps = units.into_iter().flatten().map(|unit| &unit / power_of_two_from(&(&unit / &finest)));
        let step = steps.find(|step| (value / step).is_integer()).unwrap_or(finest);
        let marks = (reach / &step).to_integer().to_i64().unwrap_or(FEWEST_MARKS);
        Self { step, marks }
    }

    pub fn value(&self, mark: i64) -> Rational {
        &self.step * integer(mark)
    }

    /// The nearest mark, if the value is within reach.
    pub fn mark(&self, value: &Rational) -> Option<i64> {
        (value / &self.step).round().to_integer().to_i64().filter(|mark| (-self.marks..=self.marks).contains(mark))
    }
}

/// The least power of two, with any integer exponent, that is not below a positive number.
fn power_of_two_from(value: &Rational) -> Rational {
    let exponent = value.numer().bits() as i32 - value.denom().bits() as i32;
    let guess = integer(2).pow(exponent);
    if guess < *value { guess * integer(2) } else { guess }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_fraction_is_a_mark_of_its_own_scale() {
        for value in [ratio(1, 16), ratio(9, 50), ratio(-1, 3), integer(0), integer(1000)] {
            let scale = Scale::around(&value);
            assert_eq!(scale.mark(&value).map(|mark| scale.value(mark)), Some(value));
            assert!((FEWEST_MARKS..2 * FEWEST_MARKS).contains(&scale.marks));
        }
    }

    #[test]
    fn the_usual_tension_reaches_a_quarter() {
        let scale = Scale::around(&ratio(1, 16));
        assert_eq!((scale.value(1), scale.value(scale.marks)), (ratio(1, 256), ratio(1, 4)));
        assert_eq!(scale.mark(&integer(1)), None);
    }

    #[test]
    fn a_long_fraction_does_not_make_long_marks() {
        assert_eq!(Scale::around(&ratio(123_457, 1_000_000)).value(1), ratio(1, 128));
    }
}
