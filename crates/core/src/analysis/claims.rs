//! Each conclusion in words, with the inequality that proves it.

use super::{
    Findings,
    figures::Figures,
    findings::{Bound, Proof, Witness},
    growth::Growth,
};
use crate::{operator::superscript, problem::Address};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ClaimKind {
    Convergence,
    Smoothness,
    LowerBound,
    Ceiling,
    Divergence,
}

/// The subproblem behind a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Deciding {
    pub order: usize,
    pub level: usize,
    pub address: Address,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Claim {
    pub kind: ClaimKind,
    /// `Limits are C¹`
    pub statement: String,
    /// `N(2,4) = 15/256 < 1/16`
    pub inequality: String,
    pub reason: String,
    pub link: Option<Deciding>,
}

pub(super) fn of(findings: &Findings, growth: &Growth) -> Vec<Claim> {
    let (figures, dimension) = (Figures { growth, is_latex: false }, findings.dilation.dimension());
    let mut claims = Vec::new();
    let mut claim = |kind, statement: String, inequality: String, reason: String, link| {
        claims.push(Claim { kind, statement, inequality, reason, link });
    };
    if let (0, Some(obstacle)) = (findings.rules.order, &findings.rules.obstacle) {
        let reason = "A convergent scheme keeps constant data, which takes the sum rules of order 1.";
        claim(ClaimKind::Divergence, "The scheme diverges".into(), obstacle.describe(dimension), reason.into(), None);
    }
    if let Some((best, (smoothness, exponent))) = findings.best().and_then(|best| Some((best, best.gives?))) {
        if let Some(bound) = findings.simplest(0) {
            let reason = format!("{}, so the refined data settle.", decay(bound));
            claim(
                ClaimKind::Convergence,
                "The scheme converges".into(),
                figures.inequality(bound, 0),
                reason,
                link(bound),
            );
        }
        if let Some(bound) = findings.simplest(smoothness).filter(|_| smoothness > 0) {
            let statement = format!("Limits are C{}", superscript(smoothness));
            let power = if smoothness > 1 { format!(" to the power {smoothness}") } else { String::new() };
            let reason = format!("{}, faster than the grid's spacing{power}; {}.", decay(bound), figures.lambda());
            claim(ClaimKind::Smoothness, statement, figures.inequality(bound, smoothness), reason, link(bound));
        }
        let name = figures.name(best);
        let inequality =
            format!("{name} {}, {} ≥ {exponent}", figures.equals(&best.value), figures.exponent_of(&name, best.level));
        let reason = format!("{}; {}.", decay(best), figures.lambda());
        claim(
            ClaimKind::LowerBound,
            format!("The Hölder exponent is at least {exponent}"),
            inequality,
            reason,
            link(best),
        );
    }
    if let Some(witness) = &findings.witness {
        let radius = format!("ρ ≥ {}", figures.equals(&witness.radius).trim_start_matches("= ").replace("≈", "about"));
        let reason = spectral(witness, findings.rules.order, dimension);
        let link = witness.coset.map(|coset| Deciding {
            order: findings.rules.order,
            level: witness.digits.len(),
            address: Address { row: 0, coset },
        });
        if findings.diverges() {
            let inequality = if radius == "ρ ≥ 1" { radius } else { format!("{radius} > 1") };
            claim(
                ClaimKind::Divergence,
                "The scheme diverges".into(),
                inequality,
                reason + " So some differences never shrink.",
                link,
            );
        } else if let Some(ceiling) = findings.ceiling(growth) {
            let inequality = format!("{radius}, {} ≤ {ceiling}", figures.exponent_of("ρ", witness.digits.len()));
            claim(ClaimKind::Ceiling, format!("The scheme's exponent is at most {ceiling}"), inequality, reason, link);
        }
    }
    claims
}

fn link(bound: &Bound) -> Option<Deciding> {
    let Proof::Level(address) = bound.proof else { return None };
    Some(Deciding { order: bound.order, level: bound.level, address })
}

fn decay(bound: &Bound) -> String {
    let order = bound.order;
    match (bound.proof, bound.level) {
        (Proof::Level(_), 1) => format!("Differences of order {order} shrink by this factor in each step"),
        (Proof::Level(_), level) => format!("Differences of order {order} shrink by this factor every {level} steps"),
        (Proof::Cut { leaves, depth }, _) => format!(
            "Each of {leaves} branches that cover the digit tree ends, at a depth n ≤ {depth}, in an optimum of at \
             most γⁿ. Differences of order {order} thus shrink by γ a step"
        ),
    }
}

fn spectral(witness: &Witness, order: usize, dimension: usize) -> String {
    let digits: Vec<String> = witness.digits.iter().map(|digit| digit.label(dimension)).collect();
    let product = match digits.as_slice() {
        [digit] => format!("the transition matrix of the digit {digit}"),
        _ => format!("the product of the transition matrices of the digits {}", digits.join(", ")),
    };
    format!(
        "ρ is the spectral radius of {product}, on the sequences that annihilate polynomials of degree below {order}."
    )
}

pub(super) fn notes(findings: &Findings, growth: &Growth) -> Vec<String> {
    let note = match (findings.rules.order, &findings.witness) {
        (0, _) => return Vec::new(),
        _ if findings.diverges() => {
            "This is about the scheme. Its refinement equation may still have a continuous solution, if that \
             function's shifts are not stable."
        }
        _ if !growth.is_isotropic => "The eigenvalues of M differ in modulus, so there is no ceiling.",
        (_, None) => return Vec::new(),
        _ if findings.ceiling(growth).is_none() => {
            "There is no ceiling: the scheme may reproduce more polynomials than these differences can tell."
        }
        _ => {
            "The ceiling bounds the scheme's exponent. The limit function can be smoother, if its shifts are not stable."
        }
    };
    vec![note.into()]
}
