//! What has been proved about a scheme, before any conclusion is drawn from it.

use super::{Exponent, growth::Growth};
use crate::{
    dilation::Dilation,
    limits,
    number::Rational,
    point::Point,
    problem::Address,
    sum_rules::{Obstacle, SumRules},
};
use num_traits::One;
use serde::{Deserialize, Serialize};

/// The facts behind a verdict, from which its certificate is written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Findings {
    pub(crate) dilation: Dilation,
    pub(crate) rules: SumRules,
    /// In the order in which they were found.
    pub(crate) bounds: Vec<Bound>,
    pub(crate) witness: Option<Witness>,
}

/// Differences of one order shrink by `value` in every `level` steps, up to a constant.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Bound {
    pub order: usize,
    pub level: usize,
    pub value: Rational,
    pub proof: Proof,
    /// What it proves; nothing unless the value is below 1.
    pub gives: Option<(usize, Exponent)>,
    /// About the size of its certificate.
    pub bytes: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Proof {
    /// The value is the norm of the level, and this subproblem decides it.
    Level(Address),
    /// Every branch of the digit tree reaches, at some depth n, a supply that costs at most `value^n`.
    Cut { leaves: u64, depth: usize },
}

/// A product of transition matrices whose spectral radius is at least `radius`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Witness {
    /// The digits, the first applied first.
    pub digits: Vec<Point>,
    pub radius: Rational,
    /// The coset that the word stands for at the level of its length, if that level is within the limits.
    pub coset: Option<Point>,
}

impl Bound {
    pub fn new(growth: &Growth, order: usize, level: usize, value: Rational, proof: Proof, bytes: u64) -> Self {
        let gives = growth
            .smoothness(&value, level, order)
            .map(|j| (j, growth.at_least(&value, level, order).max(Exponent::whole(j))));
        Self { order, level, value, proof, gives, bytes }
    }
}

impl Findings {
    /// The first of the strongest bounds, if any proves convergence.
    pub(crate) fn best(&self) -> Option<&Bound> {
        self.bounds.iter().rev().filter(|bound| bound.gives.is_some()).max_by_key(|bound| bound.gives)
    }

    /// The plainest bound that proves C^j: a whole level of the lowest order, if there is one.
    pub(crate) fn simplest(&self, smoothness: usize) -> Option<&Bound> {
        let proving = self.bounds.iter().filter(|bound| bound.gives.is_some_and(|(j, _)| j >= smoothness));
        proving.min_by_key(|bound| (matches!(bound.proof, Proof::Cut { .. }), bound.order))
    }

    pub(crate) fn diverges(&self) -> bool {
        self.rules.order == 0 || self.witness.as_ref().is_some_and(|witness| witness.radius >= Rational::one())
    }

    /// The witness's bound on the exponent. If the mask may have more sum rules than were found,
    /// the polynomials that they reproduce can give a radius that limits nothing, but only from that order on.
    pub(crate) fn ceiling(&self, growth: &Growth) -> Option<Exponent> {
        let witness = self.witness.as_ref().filter(|_| growth.is_isotropic)?;
        let ceiling = growth.at_most(&witness.radius, witness.digits.len());
        (self.knows_order() || ceiling < Exponent::whole(self.rules.order)).then_some(ceiling)
    }

    pub(crate) fn knows_order(&self) -> bool {
        !matches!(self.rules.obstacle, None | Some(Obstacle::Rank(_)))
    }

    /// Without the bounds whose certificates would be too large.
    pub(crate) fn certifiable(&self) -> Self {
        let fits = |bound: &&Bound| bound.bytes <= limits::CERTIFICATE_BYTES as u64 / 8 * 7;
        Self { bounds: self.bounds.iter().filter(fits).cloned().collect(), ..self.clone() }
    }
}
