//! What the rows and columns of a table may stand for.

use std::collections::BTreeSet;

use num_traits::ToPrimitive;

use super::{
    cell::{Class, class},
    content::{Alternative, Value},
    sheet::Sheet,
};
use crate::{
    error::{Error, Result},
    format::{
        algebra::{Budget, Coefficient, Symbol, check_cells},
        expression::Array,
        mask_symbol::{MaskSymbol, check_size},
    },
    limits,
    order::Gather,
    point::Point,
};

/// Whether the cells count up or down by one.
fn counts<'a>(cells: impl Iterator<Item = &'a str>, least: usize) -> bool {
    let numbers: Option<Vec<i64>> =
        cells.map(|cell| cell.replace('−', "-").parse::<i32>().ok().map(i64::from)).collect();
    let steps = |numbers: &[i64], step| numbers.windows(2).all(|pair| pair[1] - pair[0] == step);
    numbers.is_some_and(|numbers| numbers.len() >= least && (steps(&numbers, 1) || steps(&numbers, -1)))
}

pub(super) fn has_axes(sheet: &Sheet) -> bool {
    let corner_is_free = class(sheet.rows[0].cells[0]) != Class::Entry;
    corner_is_free
        && counts(sheet.rows[0].cells[1..].iter().copied(), 2)
        && counts(sheet.rows[1..].iter().map(|row| row.cells[0]), 1)
}

pub(super) fn layouts(sheet: &Sheet, rows: &[&[Coefficient]], budget: &Budget) -> Result<Vec<Alternative>> {
    let width = rows[0].len();
    if let Some(dimension) = sheet.index_columns {
        let fault = || Error::input("the columns of indices must hold integers, and name each entry once");
        return Ok(vec![Alternative::new("", listed(rows, dimension, budget)?.ok_or_else(fault)?)]);
    }
    let without = |top: usize, left: usize| plane(&rows[top..].iter().map(|row| &row[left..]).collect::<Vec<_>>());
    let mut found = Vec::new();
    if has_axes(sheet) {
        found.push(Alternative::new("indices along the top and the left", without(1, 1)));
        if width > 3 && rows.len() != 3 || !sheet.rows[0].cells[0].is_empty() {
            return Ok(found);
        }
    } else if rows.len() > 1 && counts(sheet.rows[0].cells.iter().copied(), 3) {
        found.push(Alternative::new("indices in the first row", without(1, 0)));
    } else if width > 2 && counts(sheet.rows.iter().map(|row| row.cells[0]), 3) {
        found.push(Alternative::new("indices in the first column", without(0, 1)));
    }
    let has_fractions = rows.iter().any(|row| row[width - 1].as_rational().is_none_or(|value| !value.is_integer()));
    if (2..=limits::DIMENSION + 1).contains(&width) && rows.len() > width && (has_fractions || sheet.has_headings) {
        let list = listed(rows, width - 1, budget).ok().flatten();
        found.extend(list.map(|list| Alternative::new("an index and a value in each row", list)));
    }
    found.insert(0, Alternative::new(if found.is_empty() { "" } else { "an entry in every cell" }, plane(rows)));
    found.extend(with_gaps(sheet, rows));
    Ok(found)
}

/// Empty lines among the rows may be more than spacing.
fn with_gaps(sheet: &Sheet, rows: &[&[Coefficient]]) -> Vec<Alternative> {
    let width = rows[0].len();
    let starts: Vec<usize> = (0..rows.len()).filter(|&index| sheet.rows[index].gap > 0).collect();
    let height = rows.len() + sheet.rows.iter().map(|row| row.gap).sum::<usize>();
    let is_double_spaced = !sheet.has_empty_cells && sheet.rows[1..].iter().all(|row| row.gap > 0);
    let mut found = Vec::new();
    if starts.is_empty() || is_double_spaced || check_cells([height, width]).is_err() {
        return found;
    }
    if sheet.has_empty_cells || width == 1 {
        let zeros = vec![Coefficient::zero(); width];
        let filled = sheet
            .rows
            .iter()
            .zip(rows)
            .flat_map(|(row, &values)| vec![&zeros[..]; row.gap].into_iter().chain([values]));
        found.push(Alternative::new("empty rows as zeros", plane(&filled.collect::<Vec<_>>())));
    }
    let side = starts[0];
    if width > 1
        && side > 1
        && starts.iter().copied().chain([rows.len()]).eq((1..=starts.len() + 1).map(|block| block * side))
    {
        let array = Array::new(vec![starts.len() + 1, side, width], entries(rows));
        found.push(Alternative::new("empty rows between blocks", Value::Cells(array)));
    }
    found
}

fn entries(rows: &[&[Coefficient]]) -> Vec<Symbol> {
    rows.iter().copied().flatten().cloned().map(Symbol::constant).collect()
}

pub(super) fn plane(rows: &[&[Coefficient]]) -> Value {
    let shape = if rows.len() == 1 { vec![rows[0].len()] } else { vec![rows.len(), rows[0].len()] };
    Value::Cells(Array::new(shape, entries(rows)))
}

/// Rows of an index, for a matrix mask a row and a column from 1, and a value. `None` unless all
/// but the values are integers that name each place once.
fn listed(rows: &[&[Coefficient]], dimension: usize, budget: &Budget) -> Result<Option<Value>> {
    let integer = |value: &Coefficient| value.as_rational().filter(|value| value.is_integer())?.to_i64();
    let key = |row: &&[Coefficient]| row[..row.len() - 1].iter().map(integer).collect::<Option<Vec<i64>>>();
    let Some(keys) = rows.iter().map(key).collect::<Option<Vec<_>>>() else { return Ok(None) };
    let within = || keys.iter().flat_map(|key| &key[dimension..]);
    if keys.iter().gather::<BTreeSet<_>>().len() < keys.len()
        || within().any(|&index| index < 1)
        || dimension > limits::DIMENSION
    {
        return Ok(None);
    }
    let size = within().max().map_or(1, |&size| usize::try_from(size).unwrap_or(usize::MAX));
    check_size(size)?;
    let mut terms = vec![Vec::new(); size * size];
    for (key, row) in keys.iter().zip(rows) {
        let entry = key[dimension..].iter().fold(0, |entry, &index| entry * size + index as usize - 1);
        terms[entry].push((Point::new(&key[..dimension]), row[row.len() - 1].clone()));
    }
    let entries = terms.into_iter().map(|terms| Symbol::of_terms(terms, budget)).collect::<Result<_>>()?;
    Ok(Some(Value::Placed { symbol: MaskSymbol { size, entries }, dimension, form: "a list of entries" }))
}
