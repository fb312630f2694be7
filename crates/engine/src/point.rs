//! Lattice points and boxes of them.

use crate::limits::DIMENSION;
use serde::{Deserialize, Serialize};
use std::{
    array,
    ops::{Add, Index, IndexMut, Mul, Neg, Sub},
};

/// A point of Z^s. Coordinates past the dimension are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Point(pub [i64; DIMENSION]);

impl Point {
    pub const ORIGIN: Self = Self([0; DIMENSION]);

    /// Coordinates past the fourth are dropped.
    pub fn new(coordinates: &[i64]) -> Self {
        Self(array::from_fn(|axis| coordinates.get(axis).copied().unwrap_or(0)))
    }

    pub fn unit(axis: usize) -> Self {
        Self(array::from_fn(|other| i64::from(other == axis)))
    }

    pub fn coordinates(&self, dimension: usize) -> &[i64] {
        &self.0[..dimension.min(DIMENSION)]
    }

    /// `(2,1)`, or a bare number in one dimension.
    pub fn label(&self, dimension: usize) -> String {
        let parts: Vec<String> = self.coordinates(dimension).iter().map(i64::to_string).collect();
        if dimension == 1 { parts.concat() } else { format!("({})", parts.join(",")) }
    }

    /// Whether the point lies in Z^dimension with no coordinate larger than `bound`.
    pub fn fits(&self, dimension: usize, bound: i64) -> bool {
        let allowed = |axis: usize| if axis < dimension { bound.unsigned_abs() } else { 0 };
        (0..DIMENSION).all(|axis| self[axis].unsigned_abs() <= allowed(axis))
    }

    /// The number of lattice edges between two points.
    pub fn distance(self, other: Self) -> i64 {
        (self - other).0.iter().fold(0, |sum: i64, step| sum.saturating_add(step.saturating_abs()))
    }

    #[inline]
    fn zip(self, other: Self, combine: impl Fn(i64, i64) -> i64) -> Self {
        Self(array::from_fn(|axis| combine(self[axis], other[axis])))
    }
}

// Arithmetic saturates, so that a wild coordinate reaches a limit check instead of a panic.
impl Add for Point {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        self.zip(other, i64::saturating_add)
    }
}

impl Sub for Point {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self.zip(other, i64::saturating_sub)
    }
}

impl Neg for Point {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::ORIGIN - self
    }
}

impl Mul<i64> for Point {
    type Output = Self;
    fn mul(self, factor: i64) -> Self {
        Self(self.0.map(|coordinate| coordinate.saturating_mul(factor)))
    }
}

impl Index<usize> for Point {
    type Output = i64;
    #[inline]
    fn index(&self, axis: usize) -> &i64 {
        &self.0[axis]
    }
}

impl IndexMut<usize> for Point {
    fn index_mut(&mut self, axis: usize) -> &mut i64 {
        &mut self.0[axis]
    }
}

/// A box of lattice points, corners included. Its cells are numbered first coordinate fastest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Window {
    pub low: Point,
    pub high: Point,
}

impl Window {
    /// The bounding box, or the origin alone for no points.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().map(|point| Self { low: point, high: point }).reduce(Self::union).unwrap_or_default()
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self { low: self.low.zip(other.low, i64::min), high: self.high.zip(other.high, i64::max) }
    }

    #[inline]
    pub fn contains(&self, point: Point) -> bool {
        (0..DIMENSION).all(|axis| self.low[axis] <= point[axis] && point[axis] <= self.high[axis])
    }

    pub fn widened(&self, margin: usize, dimension: usize) -> Self {
        let margin = i64::try_from(margin).unwrap_or(i64::MAX);
        let step = Point(array::from_fn(|axis| if axis < dimension { margin } else { 0 }));
        Self { low: self.low - step, high: self.high + step }
    }

    pub fn shifted(&self, by: Point) -> Self {
        Self { low: self.low + by, high: self.high + by }
    }

    /// The number of cells along each axis; zero where the corners are crossed.
    #[inline]
    pub fn shape(&self) -> [usize; DIMENSION] {
        (self.high - self.low).0.map(|span| usize::try_from(span.saturating_add(1).max(0)).unwrap_or(usize::MAX))
    }

    /// The number of cells, saturating.
    #[inline]
    pub fn cells(&self) -> usize {
        self.shape().into_iter().fold(1, usize::saturating_mul)
    }

    /// How far the cell number moves for one step along each axis.
    #[inline]
    pub fn strides(&self) -> [usize; DIMENSION] {
        let mut strides = [1_usize; DIMENSION];
        let shape = self.shape();
        for axis in 1..DIMENSION {
            strides[axis] = strides[axis - 1].saturating_mul(shape[axis - 1]);
        }
        strides
    }

    /// The number of a cell, which must lie inside.
    #[inline]
    pub fn index(&self, point: Point) -> usize {
        self.displacement(point - self.low) as usize
    }

    /// How far the cell number moves for a step between two cells.
    #[inline]
    pub fn displacement(&self, step: Point) -> isize {
        self.strides().iter().zip(step.0).map(|(&stride, along)| stride as isize * along as isize).sum()
    }

    /// The cell with a number, which must be below `cells()`.
    pub fn point(&self, mut index: usize) -> Point {
        self.low
            + Point(self.shape().map(|length| {
                let along = index % length;
                index /= length;
                along as i64
            }))
    }

    /// Every cell, in the order of their numbers.
    #[inline]
    pub fn points(&self) -> impl Iterator<Item = Point> + use<> {
        let Self { low, high } = *self;
        std::iter::successors(self.contains(low).then_some(low), move |&last| {
            let mut next = last;
            for axis in 0..DIMENSION {
                if next[axis] < high[axis] {
                    next[axis] += 1;
                    return Some(next);
                }
                next[axis] = low[axis];
            }
            None
        })
    }
}

/// The exponents μ with |μ| = degree, in the order (2,0), (1,1), (0,2).
pub fn exponents(dimension: usize, degree: usize) -> Vec<Point> {
    let mut heads = vec![(Point::ORIGIN, degree as i64)];
    for axis in 0..dimension {
        heads = heads
            .into_iter()
            .flat_map(|(head, left)| {
                let least = if axis + 1 == dimension { left } else { 0 };
                (least..=left).rev().map(move |power| (head + Point::unit(axis) * power, left - power))
            })
            .collect();
    }
    heads.into_iter().map(|(exponent, _)| exponent).collect()
}
