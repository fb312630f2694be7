//! The matrix M as text.

use std::collections::BTreeMap;

use num_traits::ToPrimitive;

use super::{
    algebra::{Budget, Symbol},
    excerpt,
    expression::{Array, Program, Scope, read_rational},
    write::write_coefficient,
};
use crate::{
    dilation::Dilation,
    error::{Error, Result},
    number::Rational,
};

/// Reads `2 1; 0 2`, or a matrix in any spelling that a mask may have. One number m, or `mI`, is m
/// times the identity of the given dimension.
pub fn read_dilation(text: &str, dimension: usize) -> Result<Dilation> {
    let bare = text.trim_end().strip_suffix('I').map_or(text, |factor| factor.trim_end_matches([' ', '*', '·']));
    // Without brackets `0 -2` would be a difference.
    let has_brackets = bare.contains(['[', '(', '{', '=']);
    let bracketed = if has_brackets { bare.to_owned() } else { format!("[{bare}]") };
    let scope = Scope { values: &BTreeMap::new(), budget: &Budget::new() };
    let value = Program::new(&bracketed).and_then(|program| program.only_value(scope));
    let added = usize::from(!has_brackets);
    let in_text = |offset: usize| offset.saturating_sub(added).min(bare.len());
    let value = value.map_err(|error| match error.span.clone() {
        Some(span) => error.at(in_text(span.start)..in_text(span.end)),
        None => error,
    });
    of_array(&value?, dimension)
}

pub(super) fn of_array(array: &Array, dimension: usize) -> Result<Dilation> {
    let entry = |symbol: &Symbol| {
        let value = symbol.as_constant().ok_or_else(|| Error::input("M must hold integers, not the variables z"))?;
        integer_entry(value.as_rational(), &write_coefficient(&value))
    };
    let entries = array.entries.iter().map(entry).collect::<Result<Vec<_>>>()?;
    match entries[..] {
        [factor] => Dilation::uniform(dimension, factor),
        _ => Dilation::new(&entries.chunks(array.sides()?[1]).map(<[i64]>::to_vec).collect::<Vec<_>>()),
    }
}

pub(super) fn read_entry(text: &str, budget: &Budget) -> Result<i64> {
    integer_entry(read_rational(text, budget).ok().as_ref(), text)
}

fn integer_entry(value: Option<&Rational>, text: &str) -> Result<i64> {
    let value = value.filter(|value| value.is_integer()).ok_or_else(|| match text.trim() {
        "" => Error::input("M must hold integers, but an entry is empty"),
        _ => Error::input(format!("M must hold integers, not “{}”", excerpt(text))),
    })?;
    // Dilation names the limit that a larger entry is past.
    Ok(value.to_i64().unwrap_or(i64::MAX))
}
