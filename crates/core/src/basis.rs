//! The basis in which a matrix mask is analysed.
//!
//! The vectors that the sum over every coset fixes form a space E. The differences act on the
//! components along E, so those must come first.

use crate::{
    mask::Mask,
    matrix::Matrix,
    number::{Rational, integer},
    point::Point,
    scheme::Scheme,
};
use num_traits::Zero;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Basis {
    /// m, the dimension of E.
    pub rank: usize,
    /// P, whose columns are the new basis. `None` where the first m components span E already.
    pub change: Option<Matrix>,
}

impl Basis {
    pub fn of(scheme: &Scheme) -> Self {
        let (size, sums) = (scheme.mask().size(), scheme.coset_sums());
        let unit = |row: usize, column: usize| integer((row == column).into());
        let moved = |row: usize, column: usize| &sums[row / size].1[(row % size, column)] - unit(row % size, column);
        let mut vectors = Matrix::from_fn(sums.len() * size, size, moved).null_space();
        let rank = vectors.len();
        let last = |vector: &Vec<Rational>| vector.iter().rposition(|entry| !entry.is_zero());
        let taken: Vec<usize> = vectors.iter().filter_map(last).collect();
        let others = (0..size).filter(|axis| !taken.contains(axis));
        vectors.extend(others.map(|axis| (0..size).map(|row| unit(row, axis)).collect()));
        let change = Matrix::from_rows(vectors).transposed();
        Self { rank, change: (change != Matrix::identity(size)).then_some(change) }
    }

    /// The entries `P⁻¹ A(α) P`.
    pub fn apply(&self, mask: &Mask) -> BTreeMap<Point, Matrix> {
        match self.change.as_ref().and_then(|change| Some((change, change.inverse()?))) {
            Some((change, inverse)) => {
                mask.entries().iter().map(|(&at, value)| (at, &(&inverse * value) * change)).collect()
            }
            None => mask.entries().clone(),
        }
    }
}
