//! Fractions that are never reduced: a gcd costs more than the flow that they measure.

use super::Int;
use crate::number::Rational;
use num_integer::Integer;
use std::{
    cmp::Ordering,
    ops::{Mul, Sub},
};

/// The denominator is positive.
#[derive(Clone, Debug)]
pub struct Fraction {
    pub numerator: Int,
    pub denominator: Int,
}

impl Fraction {
    pub const ZERO: Self = Self { numerator: Int::ZERO, denominator: Int::ONE };
    pub const ONE: Self = Self { numerator: Int::ONE, denominator: Int::ONE };

    pub fn times(&self, factor: &Int) -> Self {
        Self { numerator: &self.numerator * factor, denominator: self.denominator.clone() }
    }

    pub fn reduced(&self) -> Rational {
        if let (&Int::Small(above), &Int::Small(below)) = (&self.numerator, &self.denominator) {
            let common = above.gcd(&below);
            return Rational::new_raw((above / common).into(), (below / common).into());
        }
        Rational::new(self.numerator.big().into_owned(), self.denominator.big().into_owned())
    }
}

impl From<&Rational> for Fraction {
    fn from(value: &Rational) -> Self {
        Self { numerator: value.numer().clone().into(), denominator: value.denom().clone().into() }
    }
}

impl Sub for &Fraction {
    type Output = Fraction;
    fn sub(self, other: Self) -> Fraction {
        Fraction {
            numerator: &(&self.numerator * &other.denominator) - &(&other.numerator * &self.denominator),
            denominator: &self.denominator * &other.denominator,
        }
    }
}

impl Mul for &Fraction {
    type Output = Fraction;
    fn mul(self, other: Self) -> Fraction {
        Fraction { numerator: &self.numerator * &other.numerator, denominator: &self.denominator * &other.denominator }
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.numerator, &other.denominator, &other.numerator, &self.denominator) {
            (a, b, c, d) if b == d => a.cmp(c),
            (&Int::Small(a), &Int::Small(b), &Int::Small(c), &Int::Small(d)) => {
                (i128::from(a) * i128::from(b)).cmp(&(i128::from(c) * i128::from(d)))
            }
            (a, b, c, d) => (a * b).cmp(&(c * d)),
        }
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
