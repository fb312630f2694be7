//! The basis in which a matrix mask is analysed.
//!
//! The vectors that the sum over every coset fixes form a space E. The differences act on the
//! components along E, so those must come first.

use crate::{
    error::{Error, Result},
    limits,
    mask::Mask,
    matrix::Matrix,
    number::{Rational, integer, most_bits},
    order::Gather,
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
        let size = scheme.mask().size();
        let unit = |row: usize, column: usize| integer((row == column).into());
        // The columns span what the cosets so far fix. Few cosets narrow that down, so few are eliminated.
        let (mut fixed, mut conditions) = (Matrix::identity(size), Vec::new());
        for (_, sum) in scheme.coset_sums() {
            if &sum * &fixed != fixed {
                let moved = Matrix::from_fn(size, size, |row, column| &sum[(row, column)] - unit(row, column));
                conditions.extend(moved.rows().map(<[_]>::to_vec));
                let vectors = Matrix::from_rows(conditions.clone()).null_space();
                fixed = Matrix::from_fn(size, vectors.len(), |row, column| vectors[column][row].clone());
            }
        }
        let mut vectors: Vec<Vec<Rational>> = fixed.transposed().rows().map(<[_]>::to_vec).collect();
        let rank = vectors.len();
        let last = |vector: &Vec<Rational>| vector.iter().rposition(|entry| !entry.is_zero());
        let taken: Vec<usize> = vectors.iter().filter_map(last).collect();
        let others = (0..size).filter(|axis| !taken.contains(axis));
        vectors.extend(others.map(|axis| (0..size).map(|row| unit(row, axis)).collect()));
        let change = Matrix::from_rows(vectors).transposed();
        Self { rank, change: (change != Matrix::identity(size)).then_some(change) }
    }

    /// Refuses a change of basis that would take more than about a second to apply.
    pub(crate) fn require_small(&self, mask: &Mask) -> Result<()> {
        let Some(change) = &self.change else { return Ok(()) };
        let size = mask.size() as u64;
        let bits = size * most_bits(change.values()) + most_bits(mask.entries().values().flat_map(Matrix::values));
        let products = (mask.entries().len() as u64 + 2) * size.pow(3);
        if products.saturating_mul(500 + bits * bits / 20) > limits::BASIS_EFFORT {
            return Err(Error::limit(
                "changing the basis of this matrix mask is past the limit on work; give it in a basis with the fixed vectors first",
            ));
        }
        Ok(())
    }

    /// The entries `P⁻¹ A(α) P`.
    pub fn apply(&self, mask: &Mask) -> BTreeMap<Point, Matrix> {
        match self.change.as_ref().and_then(|change| Some((change, change.inverse()?))) {
            Some((change, inverse)) => {
                mask.entries().iter().map(|(&at, value)| (at, &(&inverse * value) * change)).gather()
            }
            None => mask.entries().clone(),
        }
    }
}
