//! A difference mask that someone else computed.

use std::collections::BTreeMap;

use super::line::without_prose;
use crate::{
    error::{Error, Result},
    format::{
        Orientation,
        algebra::Budget,
        check_length,
        expression::{Program, Scope},
        file::read_matrix_entries,
        json,
        mask_symbol::MaskSymbol,
    },
    matrix::Matrix,
    point::Point,
};

/// Reads a square matrix of symbols with any factor, a grid of matrices as papers print it, or the
/// JSON of `subflow mask`. Gives the non-zero entries.
pub fn read_difference_mask(text: &str, dimension: usize) -> Result<BTreeMap<Point, Matrix>> {
    check_length(text.len())?;
    if json::is_object(text) {
        return json::read_leniently(text, |text| read_matrix_entries(text, dimension));
    }
    let (text, _) = without_prose(text);
    let program = Program::new(&text)?;
    if let Some(name) = program.parameters().first() {
        return Err(Error::input(format!("{name} has no value")));
    }
    let scope = Scope { values: &BTreeMap::new(), budget: &Budget::new() };
    let array = program.evaluation(scope).of(program.only_result(program.results())?)?;
    let symbol = match array.shape[..] {
        [] | [1] => MaskSymbol { size: 1, entries: array.entries },
        [rows, columns] if rows == columns => MaskSymbol { size: rows, entries: array.entries },
        _ if program.dimension() == 0 => MaskSymbol::of_cells(array, dimension, Orientation::Drawn)?,
        _ => return Err(Error::input("a difference mask must be a square matrix of symbols")),
    };
    symbol.require_dimension(dimension)?;
    symbol.matrices(dimension)
}
