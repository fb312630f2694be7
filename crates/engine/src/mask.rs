//! A finitely supported sequence of n×n matrices on Z^s; n = 1 for a scalar mask.

use crate::{
    error::{Error, Result},
    limits,
    matrix::Matrix,
    number::{Rational, widen_denominator},
    point::{Point, Window},
};
use num_bigint::BigInt;
use num_traits::One;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Holds no zero entry, and is within the limits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mask {
    dimension: usize,
    size: usize,
    entries: BTreeMap<Point, Matrix>,
    denominator: BigInt,
}

impl Mask {
    /// Entries at the same point add up.
    pub fn new(dimension: usize, size: usize, entries: impl IntoIterator<Item = (Point, Matrix)>) -> Result<Self> {
        if !(1..=limits::DIMENSION).contains(&dimension) {
            return Err(Error::limit(format!(
                "a mask in {dimension} dimensions is past the limit of 1 to {}",
                limits::DIMENSION
            )));
        }
        if !(1..=limits::MATRIX_SIZE).contains(&size) {
            return Err(Error::limit(format!(
                "entries of size {size}×{size} are past the limit of 1×1 to {0}×{0}",
                limits::MATRIX_SIZE
            )));
        }
        let mut summed: BTreeMap<Point, Matrix> = BTreeMap::new();
        for (at, value) in entries {
            check_entry(dimension, size, at, &value)?;
            summed.entry(at).and_modify(|sum| *sum += &value).or_insert(value);
        }
        summed.retain(|_, value| !value.is_zero());
        if Window::around(summed.keys().copied()).cells() > limits::MASK_CELLS {
            return Err(Error::limit(format!("the mask's extent is past the limit of {} cells", limits::MASK_CELLS)));
        }
        let denominator = bounded_denominator(summed.values().flat_map(Matrix::values))?;
        let longest = summed.values().flat_map(Matrix::values).map(|value| value.numer().bits()).max().unwrap_or(0);
        // Finding the fixed vectors multiplies the length of the numbers by the size.
        if size > 1 && longest.max(denominator.bits()) > (limits::DIGITS / size * 10 / 3) as u64 {
            return Err(Error::limit(format!(
                "a number in a mask of {size}×{size} matrices is past the limit of {} digits",
                limits::DIGITS / size
            )));
        }
        Ok(Self { dimension, size, entries: summed, denominator })
    }

    pub fn scalar(dimension: usize, entries: impl IntoIterator<Item = (Point, Rational)>) -> Result<Self> {
        Self::new(dimension, 1, entries.into_iter().map(|(at, value)| (at, Matrix::scalar(value))))
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The n of its n×n entries.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The non-zero entries.
    pub fn entries(&self) -> &BTreeMap<Point, Matrix> {
        &self.entries
    }

    pub fn get(&self, at: Point) -> Option<&Matrix> {
        self.entries.get(&at)
    }

    /// The bounding box of the support.
    pub fn window(&self) -> Window {
        Window::around(self.entries.keys().copied())
    }

    /// The least denominator that all entries share.
    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }
}

fn check_entry(dimension: usize, size: usize, at: Point, value: &Matrix) -> Result<()> {
    if (value.height(), value.width()) != (size, size) {
        return Err(Error::input(format!(
            "the entry at {} is {}×{}, but the mask's entries are {size}×{size}",
            at.label(dimension),
            value.height(),
            value.width()
        )));
    }
    if at.0[dimension..].iter().any(|&along| along != 0) {
        return Err(Error::input(format!("an index has more coordinates than the dimension, {dimension}")));
    }
    if !at.fits(dimension, limits::COORDINATE) {
        return Err(Error::limit(format!(
            "the index {} is past the limit of ±{} on the mask's extent",
            at.label(dimension),
            limits::COORDINATE
        )));
    }
    Ok(())
}

/// The common denominator, refused as soon as it or a numerator has too many digits.
pub fn bounded_denominator<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Result<BigInt> {
    let bound = BigInt::from(10).pow(limits::DIGITS as u32);
    values.into_iter().try_fold(BigInt::one(), |common, value| {
        let common = widen_denominator(common, value);
        if common > bound || value.numer().magnitude() > bound.magnitude() {
            return Err(Error::limit(format!(
                "a number, or the denominator that the numbers share, is past the limit of {} digits",
                limits::DIGITS
            )));
        }
        Ok(common)
    })
}
