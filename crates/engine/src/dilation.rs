//! The expanding integer matrix M.

use crate::{
    characteristic,
    error::{Error, Result},
    lattice::Lattice,
    limits,
    matrix::Matrix,
    number::{Rational, integer, to_f64},
    point::Point,
    roots,
};
use num_traits::One;
use serde::{Deserialize, Serialize};

/// A square integer matrix whose eigenvalues all have a modulus above 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<Vec<i64>>", into = "Vec<Vec<i64>>")]
pub struct Dilation {
    rows: Vec<Vec<i64>>,
    lattice: Box<Lattice>,
    cosets: Vec<Point>,
}

impl Dilation {
    pub fn new(rows: &[Vec<i64>]) -> Result<Self> {
        let dimension = rows.len();
        if dimension == 0 || rows.iter().any(|row| row.len() != dimension) {
            return Err(Error::input("the dilation matrix M must be square and not empty"));
        }
        if dimension > limits::DIMENSION {
            return Err(Error::limit(format!(
                "M has {dimension} rows, past the limit of {} dimensions",
                limits::DIMENSION
            )));
        }
        if !rows.iter().all(|row| Point::new(row).fits(dimension, limits::DILATION_ENTRY)) {
            return Err(Error::limit(format!("an entry of M is past the limit of ±{}", limits::DILATION_ENTRY)));
        }
        let lattice = Lattice::new(rows).ok_or_else(|| Error::input("M is singular: its determinant is 0"))?;
        if lattice.coset_count() > limits::DETERMINANT as u64 {
            return Err(Error::limit(format!(
                "|det M| is {}, past the limit of {}",
                lattice.coset_count(),
                limits::DETERMINANT
            )));
        }
        let dilation = Self { rows: rows.to_vec(), cosets: lattice.cosets(), lattice: Box::new(lattice) };
        dilation.require_expanding()?;
        Ok(dilation)
    }

    /// `factor` times the identity.
    pub fn uniform(dimension: usize, factor: i64) -> Result<Self> {
        let row = |axis: usize| (0..dimension).map(|other| if other == axis { factor } else { 0 }).collect();
        Self::new(&(0..dimension).map(row).collect::<Vec<_>>())
    }

    fn require_expanding(&self) -> Result<()> {
        let mut of_inverse = characteristic::of_matrix(&self.matrix());
        of_inverse.reverse();
        if roots::all_below(&of_inverse, &Rational::one()) {
            return Ok(());
        }
        let smallest = to_f64(&roots::bracket_radius(&of_inverse, 20).0).recip();
        let decimals = (1.0 - smallest.log10().floor()) as usize;
        let figure = format!("{smallest:.decimals$}");
        Err(Error::input(format!(
            "M is not expanding: it has an eigenvalue of modulus {}, and all must be above 1",
            figure.trim_end_matches('0').trim_end_matches('.')
        )))
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    pub fn rows(&self) -> &[Vec<i64>] {
        &self.rows
    }

    pub fn matrix(&self) -> Matrix {
        Matrix::from_fn(self.dimension(), self.dimension(), |row, column| integer(self.rows[row][column]))
    }

    /// |det M|
    pub fn coset_count(&self) -> usize {
        self.cosets.len()
    }

    /// The points of M[0,1)^s, the origin first.
    pub fn cosets(&self) -> &[Point] {
        &self.cosets
    }

    /// The place in `cosets()` of the coset that holds a point.
    pub fn coset_index(&self, point: Point) -> usize {
        let rank = self.lattice.rank(self.lattice.divide(point).0);
        self.cosets.partition_point(|&coset| self.lattice.rank(coset) < rank)
    }

    /// M times a point.
    pub fn apply(&self, point: Point) -> Point {
        self.lattice.apply(point)
    }

    pub fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    /// M^level.
    pub fn power(&self, level: usize) -> Result<Lattice> {
        (0..level).try_fold(Lattice::identity(), |power, reached| {
            power.times(&self.lattice, limits::LEVEL_COSETS).ok_or_else(|| {
                Error::limit(format!(
                    "level {level} is past the limit of 2^{} on the cosets and the entries of M^r; \
                     this M allows levels up to {reached}",
                    limits::LEVEL_COSETS.ilog2()
                ))
            })
        })
    }
}

impl TryFrom<Vec<Vec<i64>>> for Dilation {
    type Error = Error;
    fn try_from(rows: Vec<Vec<i64>>) -> Result<Self> {
        Self::new(&rows)
    }
}

impl From<Dilation> for Vec<Vec<i64>> {
    fn from(dilation: Dilation) -> Self {
        dilation.rows
    }
}
