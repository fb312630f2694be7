//! The proof of a verdict as a paragraph for a paper. It needs no package but amsmath.

use super::{
    Findings,
    figures::Figures,
    findings::{Bound, Proof},
    growth::Growth,
};
use crate::{basis::Basis, matrix::Matrix, number::Rational, scheme::Scheme, sum_rules::Obstacle};
use num_traits::One;

pub fn paragraph(findings: &Findings, scheme: &Scheme, nearby: Option<&Rational>) -> String {
    let growth = Growth::of(scheme.dilation());
    let figures = Figures { growth: &growth, is_latex: true };
    let mut sentences = vec![format!(
        r"Let $S$ be the subdivision operator of the mask with the dilation matrix $M = {}$, whose spectral radius is ${}$.",
        matrix(&scheme.dilation().matrix()),
        figures.lambda()
    )];
    if let Some(distance) = nearby {
        sentences.push(format!(
            r"The mask is a rational one whose entries are within $\delta {}$ of the given ones; what follows is proved for it.",
            figures.equals(distance)
        ));
    }
    if let Some(change) = Basis::of(scheme).change {
        sentences.push(format!("The components are taken in the basis of the columns of ${}$.", matrix(&change)));
    }
    sentences.push(sum_rules(findings));
    sentences.extend(from_below(findings, figures));
    sentences.extend(from_above(findings, figures));
    if findings.best().is_none() && !findings.diverges() {
        sentences.push("Whether the scheme converges was not decided.".into());
    }
    sentences.push("Every inequality was decided in exact arithmetic.\n".into());
    sentences.join("\n")
}

fn matrix(matrix: &Matrix) -> String {
    let row = |row: &[Rational]| row.iter().map(ToString::to_string).collect::<Vec<_>>().join(" & ");
    let rows: Vec<String> = matrix.rows().map(row).collect();
    if rows.len() == 1 {
        rows.concat()
    } else {
        format!(r"\left(\begin{{smallmatrix}} {} \end{{smallmatrix}}\right)", rows.join(r" \\ "))
    }
}

fn sum_rules(findings: &Findings) -> String {
    match (findings.rules.order, &findings.rules.obstacle) {
        (0, Some(Obstacle::Moments { moments, .. })) => {
            let Some((coset, sum)) = moments.iter().find(|(_, sum)| !sum.is_one()) else { return String::new() };
            let coset = coset.label(findings.dilation.dimension());
            format!(r"Over the coset of ${coset}$ the mask sums to ${sum} \neq 1$, so the scheme does not converge.")
        }
        (0, _) => {
            "No vector is fixed by the mask's sums over all cosets, so the scheme has no limit other than zero.".into()
        }
        (order, _) => format!("The mask satisfies the sum rules of order ${order}$."),
    }
}

fn from_below(findings: &Findings, figures: Figures) -> Vec<String> {
    let Some((best, (smoothness, exponent))) = findings.best().and_then(|best| Some((best, best.gives?))) else {
        return Vec::new();
    };
    let plain = findings.simplest(smoothness).unwrap_or(best);
    let limits = if smoothness == 0 { "continuous".into() } else { format!("$C^{{{smoothness}}}$") };
    let mut sentences = vec![
        r"Write $N(k,r)$ for the constant in $\|\nabla^k S^r c\|_\infty \le N(k,r)\, \|\nabla^k c\|_\infty$ that is found by one $\ell_1$ minimisation for each coset and each row of $\nabla^k$ (Charina and Dahl).".into(),
        format!("{} Since ${}$, the scheme converges and its limits are {limits}.", cut(plain), figures.inequality(plain, smoothness)),
    ];
    let name = figures.name(best);
    let other = if best == plain {
        String::new()
    } else {
        format!("{} With ${name} {}$, t", cut(best), figures.equals(&best.value))
    };
    sentences.push(format!(
        r#"{}heir H\"older exponent is at least ${} \ge {exponent}$."#,
        if other.is_empty() { "T" } else { &other },
        figures.exponent_of(&name, best.level)
    ));
    sentences.into_iter().map(|sentence| sentence.trim_start().to_owned()).collect()
}

/// What a cut's γ is; nothing for a whole level.
fn cut(bound: &Bound) -> String {
    let Proof::Cut { leaves, depth } = bound.proof else { return String::new() };
    format!(
        r"Every infinite word of digits starts with one of ${leaves}$ words of a length $n \le {depth}$ whose minimum for $\nabla^{{{0}}}$ is at most $\gamma^n$, so $\|\nabla^{{{0}}} S^n c\|_\infty = O(\gamma^n)$.",
        bound.order
    )
}

fn from_above(findings: &Findings, figures: Figures) -> Option<String> {
    let witness = findings.witness.as_ref()?;
    let consequence = match findings.ceiling(figures.growth) {
        _ if findings.diverges() => r"As $\rho \ge 1$, the scheme does not converge.".into(),
        Some(ceiling) => format!(
            r"Hence the exponent of the scheme is at most ${} \le {ceiling}$.",
            figures.exponent_of(r"\rho", witness.digits.len())
        ),
        None => return None,
    };
    let factor = |digit: &crate::point::Point| format!("T_{{{}}}", digit.label(findings.dilation.dimension()));
    Some(format!(
        r"Let $(T_e b)(\beta) = \sum_\alpha b(\alpha)\, a(\alpha + e - M\beta)$. On the sequences that annihilate polynomials of degree below ${}$, the matrix ${}$ has an eigenvalue of modulus at least $\rho {}$. {consequence}",
        findings.rules.order,
        witness.digits.iter().rev().map(factor).collect::<Vec<_>>().join(r" \allowbreak "),
        figures.equals(&witness.radius)
    ))
}
