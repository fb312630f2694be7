//! The polynomial sequences that a matrix mask of rank 1 maps into themselves.
//!
//! They are `y ∗ p` for the polynomials p of degree below k, where the vector sequence y has
//! `A_ε(z) y(z^M) = y(z)` on every coset ε, up to terms of degree k in `u = 1 − z`. That is a linear
//! system for the coefficients of y. Component j of such a sequence is then `y_j / y_1` applied to
//! the first, and a short stencil with that series stands for the quotient.

use crate::{
    dilation::Dilation,
    matrix::Matrix,
    number::{self, Rational, integer},
    operator::Row,
    point::{Point, Window, exponents},
};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// Equations times unknowns squared, past which the system is not tried: it would take seconds.
const EFFORT: usize = 20_000_000;

/// For each component after the first, the offsets and weights of its stencil.
pub type Stencils = Vec<Vec<(Point, Rational)>>;

pub enum Reproduction {
    Found(Stencils),
    Impossible,
    TooLarge,
}

/// Power series in u, cut off at one degree; each is its coefficients in the order of `exponents`.
struct Ring {
    exponents: Vec<Point>,
    places: BTreeMap<Point, usize>,
}

type Series = Vec<Rational>;

/// For entries in a basis whose first vector alone is fixed.
pub fn reproduce(dilation: &Dilation, entries: &BTreeMap<Point, Matrix>, size: usize, order: usize) -> Reproduction {
    let dimension = dilation.dimension();
    let ring = Ring::new(dimension, order);
    let (terms, cosets) = (ring.exponents.len(), dilation.coset_count());
    let bits = number::most_bits(entries.values().flat_map(Matrix::values)) as usize;
    let elimination = (terms * size).saturating_pow(3).saturating_mul(cosets * (1 + bits / 48).pow(2));
    if elimination.max(entries.len().saturating_mul(terms * size * size * 8)) > EFFORT {
        return Reproduction::TooLarge;
    }
    let corner = Window::around(entries.keys().copied()).low;
    let mut symbols = vec![ring.zero(); cosets * size * size];
    for (&at, value) in entries {
        let (power, first) = (ring.power_of_z(at - corner), dilation.coset_index(at) * size * size);
        for (symbol, entry) in symbols[first..].iter_mut().zip(value.values()).filter(|(_, entry)| !entry.is_zero()) {
            symbol.iter_mut().zip(&power).for_each(|(sum, term)| *sum += entry * term);
        }
    }
    // The unknowns run backwards, so that y₁(0) is free exactly if it can be 1.
    let unknown = |term: usize, component: usize| terms * size - 1 - (term * size + component);
    let mut system = Matrix::zeros(cosets * size * terms, terms * size);
    for (term, &exponent) in ring.exponents.iter().enumerate() {
        let stretched =
            Row::new(0, Row::axial(0, exponent).directions.into_iter().map(|h| dilation.apply(h)).collect());
        let stretched = ring.of_row(&stretched);
        for (index, symbol) in symbols.iter().enumerate() {
            let (equations, component) = (index / size, index % size);
            for (place, value) in ring.product(symbol, &stretched).into_iter().enumerate() {
                let own = integer((place == term && equations % size == component).into());
                system[(equations * terms + place, unknown(term, component))] = value - own;
            }
        }
    }
    let Some(y) = system.null_space().pop().filter(|y| y[unknown(0, 0)].is_one()) else {
        return Reproduction::Impossible;
    };
    let series = |component: usize| (0..terms).map(|term| y[unknown(term, component)].clone()).collect::<Series>();
    let centre = Point::new(&vec![((order - 1) / (dimension + 1)) as i64; dimension]);
    let stencil = |component: usize| ring.stencil(&ring.quotient(&series(component), &series(0)), centre);
    Reproduction::Found((1..size).map(stencil).collect())
}

impl Ring {
    fn new(dimension: usize, order: usize) -> Self {
        let exponents: Vec<Point> = (0..order).flat_map(|degree| exponents(dimension, degree)).collect();
        Self { places: exponents.iter().copied().zip(0..).collect(), exponents }
    }

    fn zero(&self) -> Series {
        vec![Rational::zero(); self.exponents.len()]
    }

    /// `z^at = Π (1 − u_i)^at_i`
    fn power_of_z(&self, at: Point) -> Series {
        let signed_binomial =
            |(top, count): (i64, i64)| (0..count).fold(BigInt::one(), |so_far, i| so_far * (i - top) / (i + 1));
        let coefficient = |exponent: &Point| at.0.into_iter().zip(exponent.0).map(signed_binomial).product::<BigInt>();
        self.exponents.iter().map(|exponent| coefficient(exponent).into()).collect()
    }

    fn of_row(&self, row: &Row) -> Series {
        let mut series = self.zero();
        for tap in row.taps() {
            series.iter_mut().zip(self.power_of_z(tap.offset)).for_each(|(sum, term)| *sum += &tap.weight * term);
        }
        series
    }

    fn product(&self, left: &Series, right: &Series) -> Series {
        let mut product = self.zero();
        for (&here, first) in self.exponents.iter().zip(left).filter(|(_, value)| !value.is_zero()) {
            for (&there, second) in self.exponents.iter().zip(right).filter(|(_, value)| !value.is_zero()) {
                if let Some(&place) = self.places.get(&(here + there)) {
                    product[place] += first * second;
                }
            }
        }
        product
    }

    /// For a divisor whose constant term is 1.
    fn quotient(&self, dividend: &Series, divisor: &Series) -> Series {
        let mut quotient = dividend.clone();
        for (place, &here) in self.exponents.iter().enumerate() {
            let known = quotient[place].clone();
            for (&there, factor) in self.exponents.iter().zip(divisor).skip(1) {
                if let Some(&later) = self.places.get(&(here + there)) {
                    quotient[later] -= &known * factor;
                }
            }
        }
        quotient
    }

    /// The stencil with this series whose offsets are the exponents less `centre`.
    fn stencil(&self, series: &Series, centre: Point) -> Vec<(Point, Rational)> {
        let mut weights: BTreeMap<Point, Rational> = BTreeMap::new();
        for (&exponent, coefficient) in self.exponents.iter().zip(self.product(series, &self.power_of_z(centre))) {
            for tap in Row::axial(0, exponent).taps() {
                *weights.entry(tap.offset - centre).or_default() += tap.weight * &coefficient;
            }
        }
        weights.into_iter().filter(|(_, weight)| !weight.is_zero()).collect()
    }
}
