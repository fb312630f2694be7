//! Characteristic polynomials, found modulo primes and put together by Chinese remainders.
//!
//! A polynomial is its coefficients, constant term first.

use crate::{
    matrix::Matrix,
    number::{common_denominator, numerator_over},
    roots,
};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Each prime has one bit more than this, so that products fit 64 bits.
const PRIME_BITS: u64 = 26;

/// That of a square matrix of fractions, scaled to integers.
pub fn of_matrix(matrix: &Matrix) -> Vec<BigInt> {
    let denominator = common_denominator(matrix.values());
    let whole = |row: &[_]| row.iter().map(|value| numerator_over(value, &denominator)).collect();
    roots::rescaled(&of_integers(&matrix.rows().map(whole).collect::<Vec<_>>()), &denominator.into())
}

/// The bits that the coefficients can have, with their signs: each is a sum of principal minors.
pub fn coefficient_bits(rows: &[Vec<BigInt>]) -> u64 {
    2 + rows.iter().map(|row| (row.iter().map(Signed::abs).sum::<BigInt>() + 1_u8).bits()).sum::<u64>()
}

/// The work of `of_integers`.
pub fn effort(rows: &[Vec<BigInt>]) -> u64 {
    let (size, primes) = (rows.len() as u64, coefficient_bits(rows) / PRIME_BITS + 1);
    primes.saturating_mul(50_000 + size * size * (8 * size + 100) + size * primes * 4)
}

/// `det(t·I − A)`
pub fn of_integers(rows: &[Vec<BigInt>]) -> Vec<BigInt> {
    let bits = coefficient_bits(rows);
    let mut primes = primes();
    let (mut coefficients, mut modulus) = (vec![BigInt::zero(); rows.len() + 1], BigInt::one());
    while modulus.bits() <= bits
        && let Some(prime) = primes.next()
    {
        let big = BigInt::from(prime);
        let residue = |value: &BigInt| value.mod_floor(&big).to_u64().unwrap_or(0);
        let reduced = rows.iter().map(|row| row.iter().map(residue).collect()).collect();
        let step = inverse(residue(&modulus), prime);
        for (coefficient, wanted) in coefficients.iter_mut().zip(modulo(hessenberg(reduced, prime), prime)) {
            *coefficient += &modulus * ((wanted + prime - residue(coefficient)) * step % prime);
        }
        modulus *= prime;
    }
    coefficients.into_iter().map(|value| if &value * 2 > modulus { value - &modulus } else { value }).collect()
}

/// The first is found by the compiler. It is enough for a dilation matrix, which is read at every keystroke.
fn primes() -> impl Iterator<Item = u64> {
    const FIRST: u64 = odd_prime_from((1 << PRIME_BITS) + 1);
    let mut last = FIRST;
    std::iter::once(FIRST).chain(std::iter::repeat_with(move || {
        last = odd_prime_from(last + 2);
        last
    }))
}

/// The least prime that is not below an odd number.
const fn odd_prime_from(mut number: u64) -> u64 {
    let mut divisor = 3;
    while divisor * divisor <= number {
        (number, divisor) = if number.is_multiple_of(divisor) { (number + 2, 3) } else { (number, divisor + 2) };
    }
    number
}

/// By Fermat's little theorem.
fn inverse(value: u64, prime: u64) -> u64 {
    let square_and_multiply =
        |power: u64, bit: u32| power * power % prime * [1, value][((prime - 2) >> bit & 1) as usize] % prime;
    (0..32).rev().fold(1, square_and_multiply)
}

/// A similar matrix that is zero below its first subdiagonal.
fn hessenberg(mut rows: Vec<Vec<u64>>, prime: u64) -> Vec<Vec<u64>> {
    for below in 1..rows.len() {
        let Some(found) = (below..rows.len()).find(|&row| rows[row][below - 1] != 0) else { continue };
        rows.swap(below, found);
        rows.iter_mut().for_each(|row| row.swap(below, found));
        let scale = inverse(rows[below][below - 1], prime);
        for lower in below + 1..rows.len() {
            let (upper, rest) = rows.split_at_mut(lower);
            let factor = rest[0][below - 1] * scale % prime;
            if factor != 0 {
                let pairs = rest[0].iter_mut().zip(&upper[below]).skip(below - 1);
                pairs.for_each(|(entry, pivot)| *entry = (*entry + (prime - factor) * pivot) % prime);
                rows.iter_mut().for_each(|row| row[below] = (row[below] + factor * row[lower]) % prime);
            }
        }
    }
    rows
}

/// The polynomial of a Hessenberg matrix, from those of its leading blocks.
fn modulo(rows: Vec<Vec<u64>>, prime: u64) -> Vec<u64> {
    let mut leading = vec![vec![1]];
    for last in 0..rows.len() {
        let mut next = [&[0][..], &leading[last]].concat();
        let mut subdiagonal = 1;
        for row in (0..=last).rev() {
            let factor = prime - rows[row][last] * subdiagonal % prime;
            next.iter_mut().zip(&leading[row]).for_each(|(sum, term)| *sum = (*sum + factor * term) % prime);
            subdiagonal = subdiagonal * rows[row][row.saturating_sub(1)] % prime;
        }
        leading.push(next);
    }
    leading.pop().unwrap_or_default()
}
