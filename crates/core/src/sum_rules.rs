//! The order of the sum rules, and the rule that blocks the next one.
//!
//! A scalar mask has order k if every coset sums to 1 and, for each exponent μ with |μ| < k,
//! the moment `Σ a(α) α^μ` is the same on every coset. A matrix mask has order 1 if the
//! sums over all cosets fix a vector, and order k if it also reproduces polynomials of degree below k.

use crate::{
    basis::Basis,
    error::{Error, ErrorKind},
    limits,
    number::{Rational, numerator_over},
    operator::{subscript, superscript},
    point::{Point, exponents},
    reproduction::{Reproduction, Stencils, reproduce},
    scheme::Scheme,
};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use serde::{Deserialize, Serialize};

/// Products formed before the search for the order gives up; no mask in use comes near.
const EFFORT: usize = 4_000_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SumRules {
    pub order: usize,
    /// What blocks order + 1. `None` if the search gave up, so that the order may be higher.
    pub obstacle: Option<Obstacle>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Obstacle {
    /// The moment of this exponent on each coset. For exponent 0 these are the coset sums.
    Moments { exponent: Point, moments: Vec<(Point, Rational)> },
    /// No vector is fixed by a matrix mask's sum over every coset.
    NoFixedVector,
    /// So many independent vectors are fixed. Orders above 1 are defined for one only.
    Rank(usize),
    /// A matrix mask maps no polynomial sequences of this degree into themselves.
    Polynomials { degree: usize },
}

impl SumRules {
    pub fn of(scheme: &Scheme) -> Self {
        Self::up_to(scheme, usize::MAX)
    }

    /// Looks no further than `wanted`.
    pub fn up_to(scheme: &Scheme, wanted: usize) -> Self {
        Self::with_stencils(scheme, &Basis::of(scheme), wanted).0
    }

    /// Also the stencils of the components that take no differences, for the order that is reached.
    pub(crate) fn with_stencils(scheme: &Scheme, basis: &Basis, wanted: usize) -> (Self, Stencils) {
        let size = scheme.mask().size();
        let mut stencils = vec![Vec::new(); size - basis.rank.max(1)];
        let rules = match basis.rank {
            _ if size == 1 => Self::of_scalar(scheme, wanted),
            0 => Self { order: 0, obstacle: Some(Obstacle::NoFixedVector) },
            1 if basis.require_small(scheme.mask()).is_err() => Self { order: 1, obstacle: None },
            1 => {
                let (entries, mut rules) = (basis.apply(scheme.mask()), Self { order: 1, obstacle: None });
                while rules.order < wanted.min(limits::ORDER) && rules.obstacle.is_none() {
                    match reproduce(scheme.dilation(), &entries, size, rules.order + 1) {
                        Reproduction::Found(found) => (stencils, rules.order) = (found, rules.order + 1),
                        Reproduction::Impossible => {
                            rules.obstacle = Some(Obstacle::Polynomials { degree: rules.order })
                        }
                        Reproduction::TooLarge => break,
                    }
                }
                rules
            }
            rank => Self { order: 1, obstacle: Some(Obstacle::Rank(rank)) },
        };
        (rules, stencils)
    }

    fn of_scalar(scheme: &Scheme, wanted: usize) -> Self {
        let (mask, dilation) = (scheme.mask(), scheme.dilation());
        let terms: Vec<(Point, usize, BigInt)> = mask
            .entries()
            .iter()
            .map(|(&at, value)| (at, dilation.coset_index(at), numerator_over(&value[(0, 0)], mask.denominator())))
            .collect();
        let (mut order, mut effort) = (0, 0);
        while order < wanted && effort < EFFORT {
            for exponent in exponents(scheme.dimension(), order) {
                let mut sums = vec![BigInt::zero(); dilation.coset_count()];
                for (at, coset, value) in &terms {
                    sums[*coset] += value * monomial(*at, exponent);
                }
                let target = if order == 0 { mask.denominator() } else { &sums[0] };
                if sums.iter().any(|sum| sum != target) {
                    let moments = sums.into_iter().map(|sum| Rational::new(sum, mask.denominator().clone()));
                    let moments = dilation.cosets().iter().copied().zip(moments).collect();
                    return Self { order, obstacle: Some(Obstacle::Moments { exponent, moments }) };
                }
                effort += terms.len() * (1 + order / 16);
            }
            order += 1;
        }
        Self { order, obstacle: None }
    }

    /// The refusal for a request that needs a higher order than this.
    pub(crate) fn refusal(&self, wanted: usize, dimension: usize) -> Error {
        let Some(obstacle) = &self.obstacle else {
            return Error::limit(format!("the mask is too large to test its sum rules past order {}", self.order));
        };
        let cause = obstacle.describe(dimension);
        let message = match self.order {
            0 => format!("the mask fails the sum rules: {cause}"),
            _ if matches!(obstacle, Obstacle::Rank(_)) => {
                return Error::input(format!("this matrix mask takes first differences only: {cause}"));
            }
            order => format!(
                "differences of order {wanted} need the sum rules of order {wanted}, but the mask has order {order}: {cause}"
            ),
        };
        Error::new(ErrorKind::SumRule, message)
    }
}

impl Obstacle {
    /// A clause that names the rule, a coset that fails it, and the numbers.
    pub fn describe(&self, dimension: usize) -> String {
        let (exponent, moments) = match self {
            Self::Moments { exponent, moments } => (exponent, moments),
            Self::NoFixedVector => {
                return "no vector is fixed by the sums over all cosets, so the scheme can only converge to zero"
                    .into();
            }
            Self::Rank(rank) => {
                return format!(
                    "the sums over the cosets fix {rank} independent vectors, and higher orders are defined for one only"
                );
            }
            Self::Polynomials { degree } => {
                return format!("it maps no polynomial sequences of degree {degree} into themselves");
            }
        };
        let Some((first_coset, first)) = moments.first() else { return String::new() };
        let target = if *exponent == Point::ORIGIN { &Rational::one() } else { first };
        let (coset, moment) = moments.iter().find(|(_, moment)| moment != target).unwrap_or(&moments[0]);
        if *exponent == Point::ORIGIN {
            return format!("the coset {} sums to {moment}, not 1", coset.label(dimension));
        }
        format!(
            "Σ a(α) {} is {first} on the coset {} but {moment} on the coset {}",
            monomial_label(*exponent, dimension),
            first_coset.label(dimension),
            coset.label(dimension)
        )
    }
}

/// `at^exponent`
pub fn monomial(at: Point, exponent: Point) -> BigInt {
    let factors = at.0.into_iter().zip(exponent.0).filter(|&(_, power)| power > 0);
    factors.map(|(base, power)| BigInt::from(base).pow(power as u32)).product()
}

/// `α₁²α₂`
pub fn monomial_label(exponent: Point, dimension: usize) -> String {
    let factor = |axis: usize| {
        let index = if dimension > 1 { subscript(axis + 1) } else { String::new() };
        let power = if exponent[axis] > 1 { superscript(exponent[axis] as usize) } else { String::new() };
        format!("α{index}{power}")
    };
    (0..dimension).filter(|&axis| exponent[axis] > 0).map(factor).collect()
}
