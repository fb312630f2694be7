//! What a mask is like, what is wrong with it, and how that might be put right.

mod fix;
mod symmetry;

use std::collections::BTreeMap;

use num_traits::{One, Zero};
use serde::{Deserialize, Serialize};

pub use fix::{Fix, FixKind, fixes};
pub use symmetry::Symmetries;

use crate::{
    format::{Notation, algebra::Budget, mask_symbol::MaskSymbol, write::Writer},
    matrix::Matrix,
    number::Rational,
    point::Point,
    scheme::Scheme,
    sum_rules::{Obstacle, SumRules, monomial_label},
};

/// What can be seen from a mask without any norm.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The order of the sum rules, and what blocks the next.
    pub rules: SumRules,
    /// The sum that blocks it, such as `Σ a(α) α₁²`; empty for a matrix mask.
    pub rule: String,
    /// The cosets on which that sum is off.
    pub faults: Vec<CosetFault>,
    /// The entry that copies the old points, if the scheme interpolates.
    pub interpolates: Option<Point>,
    /// The symmetries of the mask.
    pub symmetries: Symmetries,
    /// The smoothing factors that divide the symbol of a scalar mask.
    pub factors: Vec<Factor>,
}

/// A coset that fails a sum rule, by `value − wanted`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CosetFault {
    /// Its point in M[0,1)^s.
    pub coset: Point,
    /// The sum over it.
    pub value: Rational,
    /// 1 for the plain sum; for a moment, the value on most cosets.
    pub wanted: Rational,
}

/// A factor `1 + z^d + … + z^((m−1)d)` of a symbol.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Factor {
    /// Such as `1 + z₁z₂`.
    pub symbol: String,
    /// How often it divides.
    pub power: usize,
}

impl Diagnosis {
    /// Takes well under a second for masks in use, and a bounded time for any.
    pub fn of(scheme: &Scheme) -> Self {
        let rules = SumRules::of(scheme);
        let (rule, faults) =
            rules.obstacle.as_ref().map(|obstacle| faults(obstacle, scheme.dimension())).unwrap_or_default();
        let symmetries = Symmetries::of(scheme.mask());
        Self { rules, rule, faults, interpolates: interpolates(scheme), symmetries, factors: factors(scheme) }
    }
}

fn faults(obstacle: &Obstacle, dimension: usize) -> (String, Vec<CosetFault>) {
    let Obstacle::Moments { exponent, moments } = obstacle else { return Default::default() };
    let wanted = match *exponent == Point::ORIGIN {
        true => Rational::one(),
        false => most_common(moments.iter().map(|(_, moment)| moment)).cloned().unwrap_or_default(),
    };
    let faults = moments.iter().filter(|(_, value)| *value != wanted);
    let faults =
        faults.map(|(coset, value)| CosetFault { coset: *coset, value: value.clone(), wanted: wanted.clone() });
    (format!("Σ a(α) {}", monomial_label(*exponent, dimension)).trim_end().to_owned(), faults.collect())
}

/// Of equally common values, the first.
fn most_common<'a>(values: impl DoubleEndedIterator<Item = &'a Rational> + Clone) -> Option<&'a Rational> {
    let mut counts: BTreeMap<&Rational, usize> = BTreeMap::new();
    for value in values.clone() {
        *counts.entry(value).or_default() += 1;
    }
    values.rev().max_by_key(|value| counts[value])
}

/// An entry 1 that is alone on its coset. A Hermite scheme scales the derivatives as it copies
/// them, so any diagonal matrix that begins with 1 will do.
fn interpolates(scheme: &Scheme) -> Option<Point> {
    let (entries, dilation) = (scheme.mask().entries(), scheme.dilation());
    let mut counts = vec![0; dilation.coset_count()];
    for &at in entries.keys() {
        counts[dilation.coset_index(at)] += 1;
    }
    let copies = |matrix: &Matrix| {
        let is_diagonal = |(index, value): (usize, &Rational)| value.is_zero() != (index % (matrix.width() + 1) == 0);
        matrix[(0, 0)].is_one() && matrix.values().iter().enumerate().all(is_diagonal)
    };
    let centres = entries.iter().filter(|&(&at, matrix)| copies(matrix) && counts[dilation.coset_index(at)] == 1);
    centres.map(|(&at, _)| at).min_by_key(|at| at.distance(Point::ORIGIN))
}

/// None are given for a symbol too large to divide within the budget.
fn factors(scheme: &Scheme) -> Vec<Factor> {
    let [symbol] = &MaskSymbol::of_mask(scheme.mask()).entries[..] else { return Vec::new() };
    let found = symbol.smoothing_factors(scheme.dimension(), scheme.dilation().coset_count(), &Budget::new());
    let writer = Writer::new(scheme.dimension(), Notation::Unicode);
    let factors = found.map(|(factors, _)| factors).unwrap_or_default().into_iter();
    factors.map(|(factor, power)| Factor { symbol: writer.sum(factor.terms()), power }).collect()
}
