//! Exact arithmetic on what people type: numbers, parameters, square roots and symbols.
//!
//! Input comes from strangers, so every operation is charged to a [`Budget`] before it is done.

mod budget;
mod coefficient;
mod interval;
mod polynomial;
mod symbol;

pub(crate) use budget::{Budget, too_many_digits};
pub(crate) use coefficient::Coefficient;
pub(crate) use polynomial::{Atom, Polynomial};
pub(crate) use symbol::{Symbol, check_cells, check_window};

use crate::error::Result;
use crate::order::Arrange;

/// Sorts terms by key and adds those with equal keys.
fn merge_terms<K: Ord, V>(mut terms: Vec<(K, V)>, add: impl Fn(&V, &V) -> Result<V>) -> Result<Vec<(K, V)>> {
    terms.arrange_by(|left, right| left.0.cmp(&right.0));
    let mut merged: Vec<(K, V)> = Vec::with_capacity(terms.len());
    for (key, value) in terms {
        match merged.last_mut() {
            Some(last) if last.0 == key => last.1 = add(&last.1, &value)?,
            _ => merged.push((key, value)),
        }
    }
    Ok(merged)
}
