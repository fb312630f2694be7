//! λ, the largest modulus of an eigenvalue of M, and exact comparisons with its powers.

use super::Exponent;
use crate::{
    characteristic,
    dense::Fraction,
    dilation::Dilation,
    matrix::Matrix,
    number::{Rational, integer},
    roots,
};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

pub struct Growth {
    matrix: Matrix,
    /// Whether all eigenvalues have the modulus λ.
    pub is_isotropic: bool,
    /// `λ^root ≤ power`, with equality if M is isotropic.
    power: Rational,
    root: u64,
    /// λ, if it is an integer and M is not isotropic.
    whole: Option<BigInt>,
}

impl Growth {
    pub fn of(dilation: &Dilation) -> Self {
        let (matrix, dimension) = (dilation.matrix(), dilation.dimension());
        let determinant = integer(dilation.coset_count() as i64);
        if roots::all_on_circle(&characteristic::of_matrix(&matrix.pow(dimension)), &determinant) {
            return Self { matrix, is_isotropic: true, power: determinant, root: dimension as u64, whole: None };
        }
        let (low, high) = roots::bracket_radius(&characteristic::of_matrix(&matrix), 48);
        Self { matrix, is_isotropic: false, power: high, root: 1, whole: low.is_integer().then(|| low.to_integer()) }
    }

    pub fn log2(&self) -> f64 {
        Fraction::from(&self.power).log2() / self.root as f64
    }

    /// λ^n, where that is known to be an integer.
    pub fn whole_power(&self, exponent: usize) -> Option<BigInt> {
        if !self.is_isotropic {
            return self.whole.as_ref().map(|whole| whole.pow(exponent as u32));
        }
        let power = self.power.numer().pow(exponent as u32);
        Some(power.nth_root(self.root as u32)).filter(|root| root.pow(self.root as u32) == power)
    }

    /// The exponent that a decay by `value` over so many levels stands for; only a guess.
    pub fn guess(&self, value: &Rational, levels: usize) -> f64 {
        -Fraction::from(value).log2() / (levels as f64 * self.log2())
    }

    /// The largest j below the order with `value · λ^(j·levels) < 1`.
    pub fn smoothness(&self, value: &Rational, levels: usize, order: usize) -> Option<usize> {
        let holds = |j: usize| {
            value.is_zero()
                || roots::all_below(&characteristic::of_matrix(&self.matrix.pow(j * levels)), &value.recip())
        };
        (0..=((self.guess(value, levels) + 1e-6) as usize).min(order - 1)).rev().find(|&j| holds(j))
    }

    /// `−log value / (levels · log λ)` rounded down, and no more than the order. The value is below 1.
    pub fn at_least(&self, value: &Rational, levels: usize, order: usize) -> Exponent {
        let guess = ((self.guess(value, levels) * Exponent::ONE as f64 + 1e-3) as u64).min(Exponent::whole(order).0);
        let holds = |&p: &u64| at_most_one((value, Exponent::ONE * self.root), (&self.power, p * levels as u64));
        Exponent((1..=guess).rev().find(holds).unwrap_or(0))
    }

    /// `−log radius / (levels · log λ)` rounded up, and no less than 0. M is isotropic, and the radius positive.
    pub fn at_most(&self, radius: &Rational, levels: usize) -> Exponent {
        let (radius_inverse, power_inverse) = (radius.recip(), self.power.recip());
        let holds =
            |p: u64| at_most_one((&radius_inverse, Exponent::ONE * self.root), (&power_inverse, p * levels as u64));
        let mut p = (self.guess(radius, levels) * Exponent::ONE as f64 - 1e-3).ceil() as u64;
        while !holds(p) {
            p += 1;
        }
        Exponent(p)
    }
}

/// True only if the product of two powers of fractions is at most 1. Short products are exact, so
/// that equality is seen; long ones are rounded up.
fn at_most_one((first, m): (&Rational, u64), (second, n): (&Rational, u64)) -> bool {
    let (m, n) = (m / m.gcd(&n), n / m.gcd(&n));
    let precision = if m <= 16 { 1 << 16 } else { 128 };
    let side = |one: &BigInt, other: &BigInt, up: bool| {
        let power = |base: &BigInt, exponent: u64| Rounded::power(base.magnitude(), exponent, precision, up);
        power(one, m).times(&power(other, n), precision, up)
    };
    let (above, below) = (side(first.numer(), second.numer(), true), side(first.denom(), second.denom(), false));
    let (shift, least) = (above.shift.abs_diff(below.shift).min(2 * precision + 2), above.shift.min(below.shift));
    let aligned = |side: Rounded| if side.shift == least { side.mantissa } else { side.mantissa << shift };
    aligned(above) <= aligned(below)
}

/// `mantissa · 2^shift`
struct Rounded {
    mantissa: BigUint,
    shift: u64,
}

impl Rounded {
    fn times(&self, other: &Self, precision: u64, up: bool) -> Self {
        let product = &self.mantissa * &other.mantissa;
        let dropped = product.bits().saturating_sub(precision);
        let is_inexact = product.trailing_zeros().is_some_and(|zeros| zeros < dropped);
        Self { mantissa: (product >> dropped) + u8::from(up && is_inexact), shift: self.shift + other.shift + dropped }
    }

    fn power(base: &BigUint, exponent: u64, precision: u64, up: bool) -> Self {
        let base = Self { mantissa: base.clone(), shift: 0 };
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(
            Self { mantissa: BigUint::one(), shift: 0 },
            |power, bit| {
                let square = power.times(&power, precision, up);
                if exponent >> bit & 1 == 1 { square.times(&base, precision, up) } else { square }
            },
        )
    }
}
