//! Exact answers on where the roots of an integer polynomial lie.
//!
//! A polynomial is its coefficients, constant term first, with a non-zero last one.

use crate::number::{Rational, integer};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The polynomial whose roots are those given, divided by a non-zero `radius`.
pub fn rescaled(polynomial: &[BigInt], radius: &Rational) -> Vec<BigInt> {
    let degree = polynomial.len() as u32 - 1;
    let scale = |power: u32| radius.numer().pow(power) * radius.denom().pow(degree - power);
    (0..).zip(polynomial).map(|(power, coefficient)| coefficient * scale(power)).collect()
}

/// Whether every root has a modulus strictly below a positive `radius` (Schur–Cohn).
pub fn all_below(polynomial: &[BigInt], radius: &Rational) -> bool {
    let mut current = rescaled(polynomial, radius);
    let mut leads: Vec<BigInt> = Vec::new();
    while let [constant, .., lead] = current.as_slice() {
        if constant.magnitude() >= lead.magnitude() {
            return false;
        }
        let mirrored = current.iter().zip(current.iter().rev());
        let mut next: Vec<BigInt> = mirrored.skip(1).map(|(own, mirror)| lead * own - constant * mirror).collect();
        // As in Bareiss's elimination, the lead of two steps ago divides out: growth stays linear.
        if let [_, .., divisor] = leads.as_slice() {
            let exact = |value: &BigInt| {
                let (quotient, remainder) = value.div_rem(divisor);
                remainder.is_zero().then_some(quotient)
            };
            next = next.iter().map(exact).collect::<Option<_>>().unwrap_or(next);
        }
        leads.push(lead.clone());
        current = next;
    }
    true
}

/// True only if some root has a real part of at least a positive `radius` in size. Were all real
/// parts below it, the Taylor coefficients there would have one sign. This takes sums alone.
pub fn has_real_part_past(polynomial: &[BigInt], radius: &Rational) -> bool {
    [radius.clone(), -radius].iter().any(|point| {
        let mut taylor = rescaled(polynomial, point);
        for start in 0..taylor.len() {
            for index in (start..taylor.len() - 1).rev() {
                taylor[index] = &taylor[index] + &taylor[index + 1];
            }
        }
        taylor.windows(2).any(|pair| pair[0].sign() != pair[1].sign())
    })
}

/// Whether every root of a polynomial of degree at most 4 has exactly this positive modulus.
pub fn all_on_circle(polynomial: &[BigInt], radius: &Rational) -> bool {
    let mut rest = rescaled(polynomial, radius);
    for root in [1, -1] {
        // Horner's scheme, whose last value is the remainder.
        let divided = |polynomial: &[BigInt]| {
            let mut partial = polynomial.to_vec();
            (1..partial.len())
                .rev()
                .for_each(|index| partial[index - 1] = &partial[index - 1] + &partial[index] * root);
            partial[0].is_zero().then(|| partial[1..].to_vec())
        };
        while let Some(quotient) = divided(&rest) {
            rest = quotient;
        }
    }
    if rest.last().is_some_and(Signed::is_negative) {
        rest.iter_mut().for_each(|coefficient| *coefficient = -&*coefficient);
    }
    // Conjugate pairs remain, so `t + 1/t` must have real values within ±2.
    rest.iter().eq(rest.iter().rev())
        && match rest.as_slice() {
            [_] => true,
            [a, b, _] => b.abs() <= a * 2,
            [a, b, c, _, _] => b * b >= a * (c - a * 2) * 4 && b.abs() <= a * 4 && b.abs() * 2 <= c + a * 2,
            _ => false,
        }
}

/// Fractions with `low ≤ largest modulus of a root < high`, at most `2^-bits` apart.
pub fn bracket_radius(polynomial: &[BigInt], bits: usize) -> (Rational, Rational) {
    let (mut low, mut high) = (Rational::zero(), Rational::one());
    while !all_below(polynomial, &high) {
        high *= integer(2);
    }
    let width = Rational::new(BigInt::one(), BigInt::one() << bits);
    while &high - &low > width {
        let middle = (&low + &high) / integer(2);
        if all_below(polynomial, &middle) { high = middle } else { low = middle }
    }
    (low, high)
}
