//! Integers of any size that cost a machine word while they fit one.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};
use std::{
    borrow::Cow,
    cmp::Ordering,
    iter::Sum,
    ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign},
};

/// `Big` never holds a value that fits `Small`, so equal numbers are equal structurally.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Int {
    Small(i64),
    Big(Box<BigInt>),
}

use Int::{Big, Small};

impl Int {
    pub const ZERO: Self = Small(0);
    pub const ONE: Self = Small(1);

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }

    /// −1, 0 or 1.
    #[inline]
    pub fn sign(&self) -> i64 {
        match self {
            Small(value) => value.signum(),
            Big(value) => 1 - 2 * i64::from(value.is_negative()),
        }
    }

    #[inline]
    pub fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    pub fn big(&self) -> Cow<'_, BigInt> {
        match self {
            Small(value) => Cow::Owned((*value).into()),
            Big(value) => Cow::Borrowed(value),
        }
    }

    /// The bits of the largest absolute value.
    pub fn most_bits(values: &[Self]) -> u64 {
        let (mut small, mut big) = (0, 0);
        for value in values {
            match value {
                Small(value) => small |= value.unsigned_abs(),
                Big(value) => big = value.bits().max(big),
            }
        }
        big.max((u64::BITS - small.leading_zeros()).into())
    }

    /// The sum of the absolute values.
    pub fn total_size(values: &[Self]) -> Self {
        let (mut small, mut big) = (0_u128, BigUint::ZERO);
        for value in values {
            match value {
                Small(value) => small += u128::from(value.unsigned_abs()),
                Big(value) => big += value.magnitude(),
            }
        }
        i64::try_from(small).ok().filter(|_| big.is_zero()).map_or_else(|| BigInt::from(big + small).into(), Small)
    }

    /// `self · 2^bits`
    pub fn shifted(&self, bits: usize) -> Self {
        if bits < 63 { self * &Small(1 << bits) } else { (&*self.big() << bits).into() }
    }

    /// The quotient by a divisor that is not zero and leaves no remainder.
    #[inline]
    pub fn divided_exactly(self, divisor: &Self) -> Self {
        if *divisor == Self::ONE { self } else { self.combine(divisor, i64::checked_div, |left, right| left / right) }
    }

    /// `self += left · right`
    #[inline]
    pub fn add_product(&mut self, left: &Self, right: &Self) {
        if let (Small(sum), Small(left), Small(right)) = (&mut *self, left, right)
            && let Some(total) = checked_product(*left, *right).and_then(|product| sum.checked_add(product))
        {
            *sum = total;
        } else {
            self.add_big_product(left, right);
        }
    }

    #[cold]
    fn add_big_product(&mut self, left: &Self, right: &Self) {
        match (left, right) {
            (Small(0), _) | (_, Small(0)) => {}
            // Most weights of a stencil are ±1.
            (_, Small(1)) => *self += left,
            (_, Small(-1)) => *self -= left,
            _ => *self += &(left * right),
        }
    }

    #[inline]
    fn combine(
        &self,
        other: &Self,
        small: impl Fn(i64, i64) -> Option<i64>,
        big: fn(&BigInt, &BigInt) -> BigInt,
    ) -> Self {
        if let (Small(left), Small(right)) = (self, other)
            && let Some(result) = small(*left, *right)
        {
            return Small(result);
        }
        self.combine_big(other, big)
    }

    #[inline]
    fn update(&mut self, other: &Self, small: impl Fn(i64, i64) -> Option<i64>, big: fn(&mut BigInt, &BigInt)) {
        if let (Small(left), Small(right)) = (&mut *self, other)
            && let Some(result) = small(*left, *right)
        {
            *left = result;
        } else {
            self.update_big(other, big);
        }
    }

    /// In place, since allocating costs more than adding.
    #[cold]
    fn update_big(&mut self, other: &Self, big: fn(&mut BigInt, &BigInt)) {
        if other.is_zero() {
            return;
        }
        let mut value = match std::mem::take(self) {
            Small(value) => Box::new(value.into()),
            Big(value) => value,
        };
        big(&mut value, &other.big());
        *self = value.to_i64().map_or(Big(value), Small);
    }

    #[cold]
    fn combine_big(&self, other: &Self, big: fn(&BigInt, &BigInt) -> BigInt) -> Self {
        big(&self.big(), &other.big()).into()
    }
}

/// WebAssembly has no overflow flag, so there `checked_mul` calls a routine on 128 bits.
#[inline]
fn checked_product(left: i64, right: i64) -> Option<i64> {
    let is_quick = cfg!(target_family = "wasm") && is_short_product(left, right);
    if is_quick { Some(left * right) } else { left.checked_mul(right) }
}

#[inline]
fn is_short_product(left: i64, right: i64) -> bool {
    left.unsigned_abs().leading_zeros() + right.unsigned_abs().leading_zeros() > 64
}

impl Default for Int {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or_else(|| Big(Box::new(value)), Small)
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Self {
        Small(value)
    }
}

impl Add for &Int {
    type Output = Int;
    #[inline]
    fn add(self, other: Self) -> Int {
        self.combine(other, i64::checked_add, |left, right| left + right)
    }
}

impl Sub for &Int {
    type Output = Int;
    #[inline]
    fn sub(self, other: Self) -> Int {
        self.combine(other, i64::checked_sub, |left, right| left - right)
    }
}

impl Mul for &Int {
    type Output = Int;
    #[inline]
    fn mul(self, other: Self) -> Int {
        self.combine(other, checked_product, |left, right| left * right)
    }
}

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl AddAssign<&Self> for Int {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        self.update(other, i64::checked_add, |left, right| *left += right);
    }
}

impl SubAssign<&Self> for Int {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        self.update(other, i64::checked_sub, |left, right| *left -= right);
    }
}

impl Sum for Int {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| &sum + &term)
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(left), Small(right)) => left.cmp(right),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every pair of numbers next to the edges of a machine word, and of half a one.
    fn pairs() -> Vec<(BigInt, BigInt)> {
        let near = |bits: usize| [-1, 0, 1].map(|step| (BigInt::from(1) << bits) + step);
        let edges: Vec<BigInt> =
            [0, 31, 32, 62, 63, 64, 130].into_iter().flat_map(near).flat_map(|edge| [-&edge, edge]).collect();
        edges.iter().flat_map(|left| edges.iter().map(|right| (left.clone(), right.clone()))).collect()
    }

    #[test]
    fn arithmetic_agrees_with_big_integers() {
        for (left, right) in pairs() {
            let (one, other) = (Int::from(left.clone()), Int::from(right.clone()));
            let (mut sum, mut difference, mut mixed) = (one.clone(), one.clone(), one.clone());
            sum += &other;
            difference -= &other;
            mixed.add_product(&one, &other);
            assert_eq!(sum, (&left + &right).into());
            assert_eq!(difference, (&left - &right).into());
            assert_eq!(mixed, (&left + &left * &right).into());
            assert_eq!(Int::total_size(&[one, other]), (left.abs() + right.abs()).into());
        }
    }

    #[test]
    fn a_short_product_does_not_overflow() {
        let small = pairs().into_iter().filter_map(|(left, right)| left.to_i64().zip(right.to_i64()));
        let short: Vec<_> = small.filter(|&(left, right)| is_short_product(left, right)).collect();
        assert!(short.contains(&((1 << 31) - 1, (1 << 32) - 1)));
        assert!(short.iter().all(|&(left, right)| left.checked_mul(right).is_some()));
    }
}
