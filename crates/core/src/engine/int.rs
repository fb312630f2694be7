//! Integers of any size that cost a machine word while they fit one.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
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
            && let Some(total) = left.checked_mul(*right).and_then(|product| sum.checked_add(product))
        {
            *sum = total;
        } else {
            self.add_big_product(left, right);
        }
    }

    #[cold]
    fn add_big_product(&mut self, left: &Self, right: &Self) {
        *self += &(left * right);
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

    #[cold]
    fn combine_big(&self, other: &Self, big: fn(&BigInt, &BigInt) -> BigInt) -> Self {
        big(&self.big(), &other.big()).into()
    }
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
        self.combine(other, i64::checked_mul, |left, right| left * right)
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
        *self = &*self + other;
    }
}

impl SubAssign<&Self> for Int {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        *self = &*self - other;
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
