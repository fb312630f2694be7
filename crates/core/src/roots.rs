//! Exact answers on where the roots of an integer polynomial lie.
//!
//! A polynomial is its coefficients, constant term first, with a non-zero last one.

use crate::{
    matrix::Matrix,
    number::{Rational, common_denominator, integer, numerator_over},
};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The characteristic polynomial of a small square matrix, scaled to integers (Faddeev–LeVerrier).
pub fn characteristic(matrix: &Matrix) -> Vec<BigInt> {
    let size = matrix.height();
    let mut coefficients = vec![Rational::one()];
    let mut horner = Matrix::identity(size);
    for step in 1..=size {
        horner = matrix * &horner;
        let trace: Rational = (0..size).map(|index| &horner[(index, index)]).sum();
        let coefficient = -trace / integer(step as i64);
        horner += &Matrix::identity(size).scaled(&coefficient);
        coefficients.push(coefficient);
    }
    let denominator = common_denominator(&coefficients);
    coefficients.iter().rev().map(|value| numerator_over(value, &denominator)).collect()
}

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
