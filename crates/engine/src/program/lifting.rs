//! The exact solution of a square integer system, from a solver that only approximates.
//!
//! The residual is kept exactly and solved for again, which adds some thirty right bits a round.
//! With twice as many bits as the determinant has, continued fractions give the denominator.

use crate::dense::Int;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

pub struct Lifted {
    pub values: Vec<Int>,
    pub denominator: Int,
}

/// The nearest integers to the solution for a right-hand side.
pub type Estimate<'a> = dyn Fn(&[Int]) -> Option<Vec<Int>> + 'a;
/// Takes the matrix times a vector away from a right-hand side.
pub type Subtract<'a> = dyn Fn(&[Int], &mut [Int]) + 'a;

/// `None` if the estimates are too poor. What is returned has been substituted back.
pub fn solve(wanted: &[Int], determinant_bits: f64, estimate: &Estimate, subtract: &Subtract) -> Option<Lifted> {
    let (values, is_exact) = refine(wanted.to_vec(), estimate, subtract)?;
    if is_exact {
        return Some(Lifted { values, denominator: Int::ONE });
    }
    let bits = (2.0 * determinant_bits) as usize + 10;
    let (scaled, _) = refine(wanted.iter().map(|value| value.shifted(bits)).collect(), estimate, subtract)?;
    let mut denominator = BigInt::one();
    for value in &scaled {
        denominator *= missing_factor(&value.big(), &denominator, bits);
        if denominator.bits() > bits as u64 {
            return None;
        }
    }
    let half = BigInt::one() << (bits - 1);
    let values: Vec<Int> = scaled.iter().map(|value| ((&*value.big() * &denominator + &half) >> bits).into()).collect();
    let denominator = Int::from(denominator);
    let mut rest: Vec<Int> = wanted.iter().map(|value| value * &denominator).collect();
    subtract(&values, &mut rest);
    rest.iter().all(Int::is_zero).then_some(Lifted { values, denominator })
}

/// Integers within 1 of the solution, and whether they are the solution.
fn refine(mut rest: Vec<Int>, estimate: &Estimate, subtract: &Subtract) -> Option<(Vec<Int>, bool)> {
    let mut values: Vec<Int> = Vec::new();
    let mut last = u64::MAX;
    loop {
        let correction = estimate(&rest)?;
        subtract(&correction, &mut rest);
        values.resize(correction.len(), Int::ZERO);
        values.iter_mut().zip(&correction).for_each(|(value, more)| *value += more);
        let (size, is_exact) = (Int::most_bits(&correction), rest.iter().all(Int::is_zero));
        if is_exact || size <= 1 {
            return Some((values, is_exact));
        }
        if size >= last {
            return None;
        }
        last = size;
    }
}

/// The least factor that makes `known · value / 2^bits` an integer, but for the error in `value`.
fn missing_factor(value: &BigInt, known: &BigInt, bits: usize) -> BigInt {
    let mut above = BigInt::one() << bits;
    let mut below = (value * known).mod_floor(&above);
    let (mut before, mut factor) = (BigInt::zero(), BigInt::one());
    while below > known * &factor * 4 {
        let (quotient, remainder) = above.div_rem(&below);
        (before, factor) = (factor.clone(), quotient * factor + before);
        (above, below) = (below, remainder);
    }
    factor
}
