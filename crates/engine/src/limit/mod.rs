//! The basic limit function in floats, for drawing. Nothing here decides a claim.
//!
//! n refinements of a single 1 at the origin give the iterated mask. Its entry at α is placed at
//! `M⁻ⁿ(α + τ)`, where τ is the centre of mass of the limit, so the picture does not drift with n.

mod curve;
mod placement;

use num_bigint::BigInt;
use num_traits::Signed;

use crate::{
    error::{Error, Result},
    limits::DIMENSION,
    number::{Rational, to_f64},
    point::{Point, Window},
    scheme::Scheme,
};
use placement::Placement;
pub use placement::frame;

/// A point of R^s. Coordinates past the dimension are zero.
pub type Position = [f64; DIMENSION];

/// Numbers held at once: 16 MB.
const MOST_VALUES: usize = 1 << 21;
/// Multiplications in one refinement, which then takes a fraction of a second.
const MOST_PRODUCTS: usize = 1 << 26;
/// Two cosets a level would pass `MOST_VALUES` sooner, unless the mask is a single entry.
const DEEPEST: usize = 24;

/// One column of the iterated mask: what becomes of a single unit vector at the origin.
pub struct Refinement {
    dimension: usize,
    size: usize,
    window: Window,
    /// Cell by cell, and within a cell by component.
    values: Vec<f64>,
    exponent: i32,
    /// The logarithm to base 10 of the largest size at each level so far.
    peaks: Vec<f64>,
    placement: Placement,
}

/// The deepest level, from 1, that has at most `values` numbers and is quick to compute.
pub fn depth(scheme: &Scheme, values: usize) -> usize {
    let (size, entries) = (scheme.mask().size(), scheme.mask().entries().len());
    let is_affordable = |(coarse, fine): (Window, Window)| {
        fine.cells().saturating_mul(size) <= values.min(MOST_VALUES)
            && coarse.cells().saturating_mul(entries * size * size) <= MOST_PRODUCTS
            && [fine.low, fine.high].iter().all(|corner| corner.fits(DIMENSION, 1 << 50))
    };
    let steps = windows(scheme).zip(windows(scheme).skip(1)).take(DEEPEST);
    steps.take_while(|&step| is_affordable(step)).count().max(1)
}

/// The bounding box of the iterated mask at each level from 0. That support is the sum of the sets
/// `M^j supp a`, so its box is the sum of theirs, also where M rotates.
fn windows(scheme: &Scheme) -> impl Iterator<Item = Window> {
    let mut support: Vec<Point> = scheme.mask().entries().keys().copied().collect();
    std::iter::successors(Some(Window::default()), move |window| {
        let step = Window::around(support.iter().copied());
        support.iter_mut().for_each(|at| *at = scheme.dilation().apply(*at));
        Some(Window { low: window.low + step.low, high: window.high + step.high })
    })
}

impl Refinement {
    /// Refines the unit vector `start` of the components `level` times.
    pub fn new(scheme: &Scheme, start: usize, level: usize) -> Result<Self> {
        let (size, deepest) = (scheme.mask().size(), depth(scheme, MOST_VALUES));
        if level > deepest {
            return Err(Error::limit(format!("{level} refinements are past the limit of {deepest} for this mask")));
        }
        let mut refinement = Self {
            dimension: scheme.dimension(),
            size,
            window: Window::default(),
            values: (0..size).map(|component| f64::from(component == start)).collect(),
            exponent: 0,
            peaks: vec![0.0],
            placement: Placement::new(scheme, level),
        };
        let (taps, exponent) = float_mask(scheme);
        for window in windows(scheme).skip(1).take(level) {
            refinement.refine(scheme, &taps, window);
            refinement.rescale(exponent);
        }
        Ok(refinement)
    }

    fn refine(&mut self, scheme: &Scheme, taps: &[(Point, Vec<f64>)], window: Window) {
        let size = self.size;
        let mut values = vec![0.0; window.cells() * size];
        let first = taps.first().map_or(Point::ORIGIN, |tap| tap.0);
        let steps: Vec<isize> = taps.iter().map(|(at, _)| window.displacement(*at - first)).collect();
        for (at, old) in self.window.points().zip(self.values.chunks_exact(size)) {
            if taps.is_empty() || old.iter().all(|&value| value == 0.0) {
                continue;
            }
            let base = window.index(scheme.dilation().apply(at) + first);
            for (&step, (_, weights)) in steps.iter().zip(taps) {
                let cell = base.wrapping_add_signed(step) * size;
                for (new, row) in values[cell..cell + size].iter_mut().zip(weights.chunks_exact(size)) {
                    *new += row.iter().zip(old).map(|(weight, value)| weight * value).sum::<f64>();
                }
            }
        }
        (self.window, self.values) = (window, values);
    }

    /// Keeps the values of moderate size, so that a scheme may blow up without overflow.
    fn rescale(&mut self, mask_exponent: i32) {
        self.exponent += mask_exponent;
        let peak = self.values.iter().fold(0.0, |peak: f64, value| peak.max(value.abs())).log10();
        let true_peak = peak + f64::from(self.exponent);
        self.peaks.push(true_peak);
        let wanted = if (-3.0..4.0).contains(&true_peak) || !peak.is_finite() { 0 } else { true_peak.floor() as i32 };
        if wanted != self.exponent && peak > -300.0 {
            let factor = 10_f64.powi(self.exponent - wanted);
            self.values.iter_mut().for_each(|value| *value *= factor);
            self.exponent = wanted;
        }
    }

    /// Every value stands for itself times 10 to this power.
    pub fn exponent(&self) -> i32 {
        self.exponent
    }

    /// The mean factor by which a refinement multiplied the largest value over the later half of
    /// the levels, as a logarithm to base 10.
    pub fn growth(&self) -> Option<f64> {
        let (level, half) = (self.peaks.len() - 1, self.peaks.len() / 2);
        (level >= 3)
            .then(|| (self.peaks[level] - self.peaks[half]) / (level - half) as f64)
            .filter(|rate| rate.is_finite())
    }

    /// The least and the largest value of a component, the zeros around the support included.
    pub fn range(&self, component: usize) -> (f64, f64) {
        let values = self.values.iter().skip(component).step_by(self.size);
        values.fold((0.0, 0.0), |(low, high): (f64, f64), &value| (low.min(value), high.max(value)))
    }

    fn value(&self, at: Point, component: usize) -> f64 {
        let is_held = component < self.size && self.window.contains(at);
        if is_held { self.values[self.window.index(at) * self.size + component] } else { 0.0 }
    }

    /// The multilinear interpolant of the refined data.
    pub fn sample(&self, position: Position, component: usize) -> f64 {
        let index = self.placement.index(position);
        let corner = Point(index.map(|along| along.floor() as i64));
        let term = |choice: usize| {
            let (mut at, mut weight) = (corner, 1.0);
            for axis in 0..self.dimension {
                let (share, is_upper) = (index[axis] - corner[axis] as f64, choice >> axis & 1 == 1);
                at[axis] = at[axis].saturating_add(i64::from(is_upper));
                weight *= if is_upper { share } else { 1.0 - share };
            }
            weight * self.value(at, component)
        };
        (0..1 << self.dimension).map(term).sum()
    }
}

/// The entries as floats, and the power of ten that was taken out to keep them in range.
fn float_mask(scheme: &Scheme) -> (Vec<(Point, Vec<f64>)>, i32) {
    let entries = scheme.mask().entries();
    let largest = entries.values().flat_map(|entry| entry.values()).map(Signed::abs).max().unwrap_or_default();
    let bits = largest.numer().bits() as f64 - largest.denom().bits() as f64;
    let exponent = if bits.abs() < 100.0 { 0 } else { (bits * std::f64::consts::LOG10_2) as i32 };
    let factor = Rational::from(BigInt::from(10)).pow(-exponent);
    let floats = |values: &[Rational]| values.iter().map(|value| to_f64(&(value * &factor))).collect();
    (entries.iter().map(|(&at, entry)| (at, floats(entry.values()))).collect(), exponent)
}
