//! The conclusions that follow from the findings.

use super::{Claim, Exponent, Findings, claims, findings::Proof, growth::Growth, latex};
use crate::{number::Rational, operator::superscript, problem::Address, scheme::Scheme};
use serde::{Deserialize, Serialize};

/// Whether a scheme converges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    /// Proved to converge uniformly for all bounded data.
    Converges,
    /// Proved not to converge, or to converge to zero only.
    Diverges,
    /// Neither was proved within the budget.
    Undecided,
}

impl Outcome {
    /// `converges`, `diverges` or `undecided`.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Converges => "converges",
            Self::Diverges => "diverges",
            Self::Undecided => "undecided",
        }
    }
}

/// Why a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stop {
    /// Nothing can improve, but for the third decimal of the exponent.
    Settled,
    /// A larger budget may prove more.
    Budget,
    /// Every way forward is past one of the limits.
    Limits,
}

/// The norm of one whole level.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LevelBound {
    pub order: usize,
    pub level: usize,
    pub norm: Rational,
    pub deciding: Address,
    /// `−log N / (r log λ)`, for drawing; it may be negative.
    pub exponent: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub outcome: Outcome,
    /// The j of C^j.
    pub smoothness: Option<usize>,
    pub exponent_at_least: Option<Exponent>,
    pub exponent_at_most: Option<Exponent>,
    pub sum_rule_order: usize,
    pub claims: Vec<Claim>,
    pub levels: Vec<LevelBound>,
    /// Sentences on how to read the ceiling, or on why there is none.
    pub notes: Vec<String>,
    /// `None` while the search goes on.
    pub stop: Option<Stop>,
    pub findings: Findings,
}

impl Verdict {
    pub(crate) fn of(findings: Findings, growth: &Growth, stop: Option<Stop>) -> Self {
        let gives = findings.best().and_then(|bound| bound.gives);
        let levels = findings.bounds.iter().filter_map(|bound| match bound.proof {
            Proof::Level(deciding) => Some(LevelBound {
                order: bound.order,
                level: bound.level,
                norm: bound.value.clone(),
                deciding,
                exponent: growth.guess(&bound.value, bound.level).min(bound.order as f64),
            }),
            Proof::Cut { .. } => None,
        });
        Self {
            outcome: match gives {
                Some(_) => Outcome::Converges,
                None if findings.diverges() => Outcome::Diverges,
                None => Outcome::Undecided,
            },
            smoothness: gives.map(|(smoothness, _)| smoothness),
            exponent_at_least: gives.map(|(_, exponent)| exponent),
            exponent_at_most: findings.ceiling(growth),
            sum_rule_order: findings.rules.order,
            claims: claims::of(&findings, growth),
            levels: levels.collect(),
            notes: claims::notes(&findings, growth),
            stop,
            findings,
        }
    }

    /// `Converges, with C¹ limits`
    pub fn headline(&self) -> String {
        match (self.outcome, self.smoothness) {
            (Outcome::Converges, Some(j @ 1..)) => format!("Converges, with C{} limits", superscript(j)),
            (Outcome::Converges, _) => "Converges, with continuous limits".into(),
            (Outcome::Diverges, _) => "Diverges".into(),
            (Outcome::Undecided, _) => "Undecided".into(),
        }
    }

    /// The headline with the bracket.
    pub fn summary(&self) -> String {
        let bracket = match (self.exponent_at_least, self.exponent_at_most) {
            (Some(low), Some(high)) if low == high => format!("; the scheme's Hölder exponent is {low}"),
            (Some(low), Some(high)) => format!("; the scheme's Hölder exponent lies between {low} and {high}"),
            (Some(low), None) => format!("; the scheme's Hölder exponent is at least {low}"),
            (None, _) => String::new(),
        };
        self.headline() + &bracket
    }

    /// The verdict of those findings whose proof fits a certificate.
    pub fn certifiable(&self) -> Self {
        Self::of(self.findings.certifiable(), &Growth::of(&self.findings.dilation), self.stop)
    }

    /// A paragraph that proves the claims. `nearby` is how far the mask is from one that it stands for.
    pub fn latex(&self, scheme: &Scheme, nearby: Option<&Rational>) -> String {
        latex::paragraph(&self.findings, scheme, nearby)
    }
}
