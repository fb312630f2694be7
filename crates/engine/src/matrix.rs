//! Small dense matrices of fractions.

use crate::number::Rational;
use num_traits::{One, Zero};
use serde::{Deserialize, Serialize};
use std::ops::{AddAssign, Index, IndexMut, Mul};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Matrix {
    height: usize,
    width: usize,
    values: Vec<Rational>,
}

impl Matrix {
    pub fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> Rational) -> Self {
        let values = (0..height * width).map(|index| entry(index / width, index % width)).collect();
        Self { height, width, values }
    }

    /// Short rows are filled up with zeros.
    pub fn from_rows(rows: Vec<Vec<Rational>>) -> Self {
        let (height, width) = (rows.len(), rows.iter().map(Vec::len).max().unwrap_or(0));
        let padded = |row: Vec<Rational>| row.into_iter().chain(std::iter::repeat_with(Rational::zero)).take(width);
        Self { height, width, values: rows.into_iter().flat_map(padded).collect() }
    }

    pub fn scalar(value: Rational) -> Self {
        Self { height: 1, width: 1, values: vec![value] }
    }

    pub fn zeros(height: usize, width: usize) -> Self {
        Self::from_fn(height, width, |_, _| Rational::zero())
    }

    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |row, column| if row == column { Rational::one() } else { Rational::zero() })
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Rational]> {
        self.values.chunks(self.width.max(1))
    }

    /// The entries, row by row.
    pub fn values(&self) -> &[Rational] {
        &self.values
    }

    pub fn is_zero(&self) -> bool {
        self.values.iter().all(Zero::is_zero)
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        Self { values: self.values.iter().map(|value| value * factor).collect(), ..*self }
    }

    pub fn transposed(&self) -> Self {
        Self::from_fn(self.width, self.height, |row, column| self[(column, row)].clone())
    }

    /// The power of a square matrix.
    pub fn pow(&self, exponent: usize) -> Self {
        (0..usize::BITS - exponent.leading_zeros()).rev().fold(Self::identity(self.height), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * self } else { square }
        })
    }

    /// The inverse of a square matrix, unless it is singular.
    pub fn inverse(&self) -> Option<Self> {
        let size = self.height;
        let (reduced, pivots) = self.beside(&Self::identity(size)).echelon();
        let regular = pivots.iter().copied().eq(0..size);
        regular.then(|| Self::from_fn(size, size, |row, column| reduced[(row, size + column)].clone()))
    }

    /// This matrix with the columns of another of the same height to its right.
    pub fn beside(&self, right: &Self) -> Self {
        Self::from_fn(self.height, self.width + right.width, |row, column| match column.checked_sub(self.width) {
            None => self[(row, column)].clone(),
            Some(column) => right[(row, column)].clone(),
        })
    }

    /// The reduced row echelon form, and the pivot column of each of its non-zero rows.
    pub fn echelon(mut self) -> (Self, Vec<usize>) {
        let mut pivots = Vec::new();
        for column in 0..self.width {
            let top = pivots.len();
            let Some(found) = (top..self.height).find(|&row| !self[(row, column)].is_zero()) else { continue };
            let scale = self[(found, column)].recip();
            let used: Vec<usize> = (column..self.width).filter(|&at| !self[(found, at)].is_zero()).collect();
            for at in column..self.width {
                self.values.swap(top * self.width + at, found * self.width + at);
            }
            for &at in &used {
                self[(top, at)] *= &scale;
            }
            for row in (0..self.height).filter(|&row| row != top) {
                let factor = self[(row, column)].clone();
                if !factor.is_zero() {
                    for &at in &used {
                        let change = &factor * &self[(top, at)];
                        self[(row, at)] -= change;
                    }
                }
            }
            pivots.push(column);
        }
        (self, pivots)
    }

    /// A basis of the vectors that the matrix sends to zero. Each has a 1 as its last non-zero
    /// entry, at a place where all the others have 0.
    pub fn null_space(self) -> Vec<Vec<Rational>> {
        let (reduced, pivots) = self.echelon();
        let vector = |free: usize| {
            let mut vector = vec![Rational::zero(); reduced.width];
            vector[free] = Rational::one();
            for (row, &pivot) in pivots.iter().enumerate() {
                vector[pivot] = -&reduced[(row, free)];
            }
            vector
        };
        (0..reduced.width).filter(|column| !pivots.contains(column)).map(vector).collect()
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Rational;
    fn index(&self, (row, column): (usize, usize)) -> &Rational {
        &self.values[row * self.width + column]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Rational {
        &mut self.values[row * self.width + column]
    }
}

impl Mul for &Matrix {
    type Output = Matrix;
    fn mul(self, right: Self) -> Matrix {
        Matrix::from_fn(self.height, right.width, |row, column| {
            (0..self.width)
                .map(|inner| (&self[(row, inner)], &right[(inner, column)]))
                .filter(|(left, right)| !left.is_zero() && !right.is_zero())
                .map(|(left, right)| left * right)
                .sum()
        })
    }
}

impl AddAssign<&Self> for Matrix {
    fn add_assign(&mut self, other: &Self) {
        for (value, addend) in self.values.iter_mut().zip(&other.values) {
            *value += addend;
        }
    }
}
