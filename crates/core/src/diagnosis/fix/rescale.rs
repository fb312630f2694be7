//! Masks that sum to 1, to √|det M| or to anything else.

use super::{Case, FixKind, Proposal, order_of, scheme_of};
use crate::{
    dilation::Dilation,
    error::{Error, Result},
    format::{
        AtPlace, Draft, DraftError, Grid, Place,
        algebra::{Budget, Coefficient},
        excerpt,
        mask_symbol::MaskSymbol,
        write::write_coefficient,
    },
    number::integer,
};

impl Draft {
    /// The draft rescaled so that its mask sums to |det M|, or for a matrix mask so that the sum
    /// rules hold.
    pub fn normalized(&self) -> Result<Self, DraftError> {
        self.normalized_within(&Budget::new())
    }

    pub(crate) fn normalized_within(&self, budget: &Budget) -> Result<Self, DraftError> {
        let (dilation, symbol) = (self.read_dilation()?, self.symbolic_within(budget)?);
        let factor = match symbol.size {
            1 => scalar_factor(&symbol, &dilation, budget),
            _ => matrix_factor(&self.evaluated(budget)?, &dilation, budget),
        };
        let (factor, mut draft) = (factor.at_place(Place::Mask)?, self.clone());
        if !factor.is_one() {
            let grid = symbol.scaled(&factor, budget).and_then(|scaled| Grid::of_symbol(&scaled));
            draft.set_grid(grid.at_place(Place::Mask)?);
        }
        Ok(draft)
    }
}

pub(super) fn proposal(case: &Case) -> Option<Proposal> {
    let (budget, determinant) = (&Budget::new(), case.dilation.coset_count());
    let text = |value: &Coefficient| excerpt(&write_coefficient(value));
    let (factor, reason) = match case.lettered.size {
        _ if case.order > 0 => return None,
        1 => (
            scalar_factor(&case.lettered, &case.dilation, budget),
            format!(
                "The entries sum to {}, not to |det M| = {determinant}.",
                text(&case.lettered.sums(budget).ok()?[0])
            ),
        ),
        _ => (
            matrix_factor(&case.evaluated, &case.dilation, budget),
            format!("The sum of the matrices must have the eigenvalue |det M| = {determinant}."),
        ),
    };
    let factor = factor.ok().filter(|factor| !factor.is_one())?;
    let title = format!("Multiply by {}", text(&factor));
    Some(Proposal::new(FixKind::Rescale, title, reason, case.lettered.scaled(&factor, budget).ok()?))
}

pub(super) fn scalar_factor(symbol: &MaskSymbol, dilation: &Dilation, budget: &Budget) -> Result<Coefficient> {
    match symbol.sums(budget)?.pop().filter(|sum| !sum.is_zero()) {
        Some(sum) => determinant(dilation).times(&sum.inverse(budget)?, budget),
        None => Err(Error::input("the entries sum to 0, so no factor normalises the mask; is it a wavelet filter?")),
    }
}

/// The eigenvalue to be scaled is looked for where the usual bases show it: on the diagonal, as a
/// row or column sum, or as 1 or √|det M|.
fn matrix_factor(symbol: &MaskSymbol, dilation: &Dilation, budget: &Budget) -> Result<Coefficient> {
    let (sums, size, determinant) = (symbol.sums(budget)?, symbol.size, determinant(dilation));
    let line = |first: usize, step: usize| {
        sums[first..]
            .iter()
            .step_by(step)
            .take(size)
            .try_fold(Coefficient::zero(), |sum, value| sum.plus(value, budget))
    };
    let mut eigenvalues = vec![determinant.clone(), sums[0].clone(), line(0, 1)?, line(0, size)?];
    eigenvalues.extend(sums.iter().step_by(size + 1).skip(1).cloned());
    eigenvalues.extend([Coefficient::one(), determinant.square_root(budget)?]);
    for eigenvalue in eigenvalues.iter().filter(|eigenvalue| !eigenvalue.is_zero()) {
        let factor = determinant.times(&eigenvalue.inverse(budget)?, budget)?;
        if scheme_of(&symbol.scaled(&factor, budget)?, dilation).is_some_and(|scheme| order_of(&scheme) > 0) {
            return Ok(factor);
        }
    }
    Err(Error::input("no factor was found that gives this matrix mask the sum rules"))
}

pub(super) fn determinant(dilation: &Dilation) -> Coefficient {
    integer(dilation.coset_count() as i64).into()
}
