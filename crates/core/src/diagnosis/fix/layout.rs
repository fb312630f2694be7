//! The right numbers in another convention: for M, for the grid, or for the stencil of an
//! interpolating scheme.

use num_traits::ToPrimitive;

use super::{Case, FixKind, Proposal};
use crate::{
    dilation::Dilation,
    format::{
        algebra::{Coefficient, Symbol},
        mask_symbol::MaskSymbol,
    },
    number::{Rational, integer},
    point::Point,
};

pub(super) fn proposals(case: &Case) -> Vec<Proposal> {
    let mut found = dilations(case);
    found.extend(grids(case));
    found.extend(stencil(case).filter(|_| case.order == 0));
    found
}

fn dilations(case: &Case) -> Vec<Proposal> {
    let (rows, dimension) = (case.dilation.rows(), case.dimension());
    let with = |dilation: Option<Dilation>, title: String, reason: &str| {
        let dilation = Some(dilation.filter(|dilation| *dilation != case.dilation)?);
        Some(Proposal { dilation, ..Proposal::new(FixKind::Dilation, title, reason, case.lettered.clone()) })
    };
    let transposed: Vec<Vec<i64>> = (0..dimension).map(|column| rows.iter().map(|row| row[column]).collect()).collect();
    let reason = "Some authors multiply row vectors by M, and so write its transpose.";
    let transposed = with(Dilation::new(&transposed).ok(), "Transpose M".into(), reason);
    let multiples = (2..=4).filter(|_| case.order == 0).filter_map(|factor| {
        let title = format!("Take M = {factor}{}", if dimension > 1 { "I" } else { "" });
        with(Dilation::uniform(dimension, factor).ok(), title, "The cosets of this dilation have equal sums.")
    });
    transposed.into_iter().chain(multiples).collect()
}

fn grids(case: &Case) -> Vec<Proposal> {
    const OTHER_AXES: &str = "The source may lay out its axes in another way.";
    let moved = |title: String, to: &dyn Fn(Point) -> Point| {
        Proposal::new(FixKind::Grid, title, OTHER_AXES, case.lettered.moved(to))
    };
    let reversed = |mut at: Point, axis: usize| {
        at[axis] = -at[axis];
        at
    };
    let swapped = |mut at: Point, first: usize, second: usize| {
        at.0.swap(first, second);
        at
    };
    let (dimension, size) = (case.dimension(), case.lettered.size);
    let mut found = Vec::new();
    if dimension == 2 {
        found.push(moved("Transpose the grid".into(), &|at| swapped(at, 0, 1)));
        found.push(moved("Flip the grid upside down".into(), &|at| reversed(at, 1)));
        found.push(moved("Turn the grid by a quarter".into(), &|at| reversed(swapped(at, 0, 1), 0)));
    }
    for axis in (0..dimension).filter(|_| dimension > 2 || size > 1) {
        found.push(moved(format!("Reverse axis {}", axis + 1), &|at| reversed(at, axis)));
        for other in (0..axis).filter(|_| dimension > 2) {
            found.push(moved(format!("Swap the axes {} and {}", other + 1, axis + 1), &|at| swapped(at, other, axis)));
        }
    }
    if size > 1 {
        let entries = (0..size * size).map(|index| case.lettered.entries[index % size * size + index / size].clone());
        let reason = "Some authors let the matrices act on row vectors.";
        found.push(Proposal::new(
            FixKind::Grid,
            "Transpose each matrix",
            reason,
            MaskSymbol { size, entries: entries.collect() },
        ));
    }
    found
}

/// `[-1 9 9 -1]/16`, or the mask without its zeros, `[-1 9 16 9 -1]/16`.
pub(super) fn stencil(case: &Case) -> Option<Proposal> {
    let is_binary_curve = case.dimension() == 1 && case.dilation.coset_count() == 2;
    let ([lettered], [evaluated]) = (&case.lettered.entries[..], &case.evaluated.entries[..]) else { return None };
    let (budget, window) = (&case.budget, Some(lettered.window()).filter(|_| is_binary_curve)?);
    let mut sum = case.lettered.sums(budget).ok()?.pop()?;
    let is_half = |value: &Coefficient| value.plus(value, budget).is_ok_and(|twice| twice == sum);
    let middle = (window.low[0] + window.high[0]).div_euclid(2);
    let centre = lettered
        .terms()
        .iter()
        .find(|(at, value)| at[0] == middle && is_half(value) && window.cells() > 3 && window.cells() % 2 == 1);
    let (reason, first_right) = match centre {
        Some((_, value)) => {
            sum = value.clone();
            ("The zeros between the weights seem to be left out.", middle + 1)
        }
        None => {
            // The new point lies at the stencil's centre of mass.
            let values: Vec<_> = evaluated
                .terms()
                .iter()
                .map(|(at, value)| Some((at[0], value.as_rational()?)))
                .collect::<Option<_>>()?;
            let mass =
                Some(values.iter().map(|(_, value)| *value).sum::<Rational>()).filter(|mass| *mass != integer(0))?;
            let place =
                (values.iter().map(|&(at, value)| value * integer(at)).sum::<Rational>() / mass).ceil().to_i64()?;
            (
                "These may be only the weights of the new points; the old points are kept.",
                place.clamp(window.low[0], window.high[0] + 1),
            )
        }
    };
    let scale = sum.inverse(budget).ok()?;
    let mut terms = vec![(Point::ORIGIN, Coefficient::one())];
    for (at, value) in lettered.terms().iter().filter(|term| Some(*term) != centre) {
        let place = at[0] - first_right + i64::from(centre.is_some() && at[0] < middle);
        terms.push((Point::new(&[2 * place + 1]), value.times(&scale, budget).ok()?));
    }
    let symbol = MaskSymbol { size: 1, entries: vec![Symbol::of_terms(terms, budget).ok()?] };
    (lettered.terms().len() > 1)
        .then(|| Proposal::new(FixKind::Stencil, "Complete to an interpolatory mask", reason, symbol))
}
