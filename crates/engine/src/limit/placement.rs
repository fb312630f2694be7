//! Where in R^s the refined data stand.

use std::{array, ops::Range};

use super::Position;
use crate::{
    limits::DIMENSION,
    matrix::Matrix,
    number::{Rational, to_f64},
    point::Point,
    scheme::Scheme,
};
use num_traits::Zero;

/// Terms of the series `Σ M^−j`. Every M within the limits shrinks by at least a tenth in a few.
const TERMS: usize = 96;

#[derive(Clone, Copy)]
struct Linear([Position; DIMENSION]);

/// `α = Mⁿx − τ`
pub(super) struct Placement {
    power: Linear,
    shift: Position,
}

impl Linear {
    fn of(matrix: &Matrix) -> Self {
        let entry = |row: usize, column| (row.max(column) < matrix.height()).then(|| to_f64(&matrix[(row, column)]));
        Self(array::from_fn(|row| array::from_fn(|column| entry(row, column).unwrap_or(0.0))))
    }

    fn inverse_dilation(scheme: &Scheme) -> Self {
        Self::of(&scheme.dilation().matrix().inverse().expect("an expanding matrix is regular"))
    }

    fn apply(&self, position: Position) -> Position {
        self.0.map(|row| row.iter().zip(position).map(|(entry, along)| entry * along).sum())
    }
}

impl Placement {
    pub fn new(scheme: &Scheme, level: usize) -> Self {
        let inverse = Linear::inverse_dilation(scheme);
        let mean = mask_centre(scheme);
        let shift = (0..TERMS).fold(Position::default(), |sum, _| inverse.apply(array::from_fn(|i| sum[i] + mean[i])));
        Self { power: Linear::of(&scheme.dilation().matrix().pow(level)), shift }
    }

    pub fn index(&self, position: Position) -> Position {
        let image = self.power.apply(position);
        array::from_fn(|axis| image[axis] - self.shift[axis])
    }

    /// Mⁿ in one dimension.
    pub fn factor(&self) -> f64 {
        self.power.0[0][0]
    }

    /// The position of an index in one dimension.
    pub fn position(&self, index: f64) -> f64 {
        (index + self.shift[0]) / self.factor()
    }
}

/// The centre of mass of the first entries; the middle of the mask if that is no point of its box.
fn mask_centre(scheme: &Scheme) -> Position {
    let (entries, window) = (scheme.mask().entries(), scheme.mask().window());
    let mass: Rational = entries.values().map(|entry| &entry[(0, 0)]).sum();
    let mass = if mass.is_zero() { f64::NAN } else { to_f64(&mass) };
    array::from_fn(|axis| {
        let moment: f64 = entries.iter().map(|(at, entry)| at[axis] as f64 * to_f64(&entry[(0, 0)])).sum();
        let (low, high) = (window.low[axis] as f64, window.high[axis] as f64);
        Some(moment / mass).filter(|mean| (low..=high).contains(mean)).unwrap_or((low + high) / 2.0)
    })
}

/// The bounding box of `Σ M^−j supp a`, outside which the limit function is zero.
pub fn frame(scheme: &Scheme) -> [Range<f64>; DIMENSION] {
    let inverse = Linear::inverse_dilation(scheme);
    let float = |at: &Point| at.0.map(|along| along as f64);
    let mut support: Vec<Position> = scheme.mask().entries().keys().map(float).collect();
    let mut frame = array::from_fn(|_| 0.0..0.0);
    for _ in 0..TERMS {
        support.iter_mut().for_each(|at| *at = inverse.apply(*at));
        for (axis, range) in frame.iter_mut().enumerate() {
            let along = || support.iter().map(|at| at[axis]);
            range.start += along().reduce(f64::min).unwrap_or(0.0);
            range.end += along().reduce(f64::max).unwrap_or(0.0);
        }
    }
    frame
}
