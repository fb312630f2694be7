//! Tables: CSV, TSV, and rows of numbers as programs print them.

use std::collections::BTreeMap;

use super::{
    cell::{self, Class, Comma, bare, class},
    content::{Alternative, Content, read_corner},
    dialect::Dialect,
    layout::{has_axes, layouts, plane},
    line::{is_comment, is_formula, lines, without_comment},
    sheet::Sheet,
};
use crate::{
    error::{Error, Result},
    format::{
        algebra::{Budget, Coefficient},
        dilation::Stated,
        expression::{Scope, check_count, read_coefficient},
        span_of,
    },
    limits,
};

/// `None` if the text is no table.
pub(super) fn read(text: &str, budget: &Budget) -> Result<Option<Content>> {
    if is_oversized(text) {
        return Ok(None);
    }
    let (mut body, mut settings) = (Vec::new(), Vec::new());
    for line in lines(text).filter(|line| !is_comment(line) && !is_rule(line)).map(without_comment) {
        match setting(line) {
            Some(setting) => settings.push(setting),
            None if is_formula(line) => return Ok(None),
            // MATLAB prints `a =` above an array.
            None if line.trim_end().ends_with('=') => {}
            None => body.push(line),
        }
        check_count(body.len() + settings.len())?;
    }
    let has_corner = settings.iter().any(|(name, _)| *name == "corner");
    let mut dialects = Dialect::candidates(&body);
    if has_corner && text.contains("corner,") {
        dialects = vec![Dialect::Commas];
    }
    let mut content = Content::default();
    let mut first_error = None;
    for &dialect in &dialects {
        let rows: Vec<&str> =
            body.iter().flat_map(|line| line.split(|c| c == ';' && dialect == Dialect::Rows)).collect();
        let before = content.alternatives.len();
        let added = Sheet::new(&rows, dialect, text)
            .and_then(|sheet| sheet.map_or(Ok(()), |sheet| add_sheet(&mut content, &sheet, has_corner, text, budget)));
        first_error = first_error.or(added.err());
        for alternative in content.alternatives[before..].iter_mut().filter(|_| dialects.len() > 1) {
            alternative.meaning.insert(0, dialect.meaning());
        }
    }
    if content.alternatives.is_empty() {
        return first_error.map_or(Ok(None), Err);
    }
    content.advice = "write it in brackets, with decimal points, zeros and no labels, such as [0 0.5; 1 0.5]";
    for (name, value) in settings {
        apply(&mut content, name, value, budget).map_err(|error| error.at(span_of(value, text)))?;
    }
    Ok(Some(content))
}

/// Too many cells, or too long a one, for any table within the limits. Finding its dialect would
/// take many passes; the reader of expressions names the limit in one.
fn is_oversized(text: &str) -> bool {
    let cells = text.as_bytes().split(|byte| b",;|\t\n\r ".contains(byte)).filter(|cell| !cell.is_empty());
    cells.enumerate().any(|(index, cell)| index > 4 * limits::MASK_CELLS || cell.len() > 16 * limits::DIGITS)
}

/// `|---|---|`
fn is_rule(line: &str) -> bool {
    line.contains("--") && line.chars().all(|c| "-|:+ ".contains(c))
}

/// A line that is about the entries: `M = [2 1; 0 2]`, `denominator,16`, `1.0e-03 *` or `× 1/4`.
fn setting(line: &str) -> Option<(&'static str, &str)> {
    let line = line.trim_matches([' ', '\t', ',', ';', '"']);
    let named = ["M", "dilation", "corner", "factor", "denominator"].into_iter().find_map(|name| {
        let (head, rest) = line.split_at_checked(name.len())?;
        let value = rest.trim_start_matches([' ', '"']).strip_prefix(['=', ':', ',', ';', '\t'])?;
        let is_whole = value.matches(['[', '{']).count() == value.matches([']', '}']).count() && !value.contains('=');
        let is_named = if name == "M" { head == name } else { head.eq_ignore_ascii_case(name) };
        (is_named && is_whole && value.contains(char::is_numeric)).then(|| (name, bare(value)))
    });
    let factor = line.strip_suffix(['*', '×']).or(line.strip_prefix(['*', '×'])).map(|value| ("factor", value.trim()));
    let bare_factor = factor.or(line.strip_prefix('/').map(|value| ("denominator", value.trim())));
    named.or(bare_factor.filter(|(_, value)| class(value) == Class::Entry))
}

fn apply(content: &mut Content, name: &str, value: &str, budget: &Budget) -> Result<()> {
    match name {
        "corner" if content.corner.is_none() => content.corner = Some(read_corner(value, budget)?),
        "M" | "dilation" if content.dilation.is_none() => content.dilation = Some(Stated::read(value, budget)?),
        "factor" | "denominator" => {
            let value = evaluate(value, Comma::meanings([value].into_iter(), false)[0].0, budget)?;
            let factor = if name == "factor" { value } else { value.inverse(budget)? };
            content.factor = Some(content.factor.take().unwrap_or_else(Coefficient::one).times(&factor, budget)?);
        }
        _ => return Err(Error::input(format!("{name} is given twice; write it on one line, such as [2 1; 0 2]"))),
    }
    Ok(())
}

fn evaluate(cell: &str, comma: Comma, budget: &Budget) -> Result<Coefficient> {
    read_coefficient(&cell::expression(cell, comma)?, Scope { values: &BTreeMap::new(), budget })
}

/// Adds every way to understand the sheet. One that gives its corner has just the plain way.
fn add_sheet(content: &mut Content, sheet: &Sheet, is_plain: bool, text: &str, budget: &Budget) -> Result<()> {
    let cells = || sheet.rows.iter().flat_map(|row| row.cells.iter().copied());
    let commas = Comma::meanings(cells(), matches!(sheet.dialect, Dialect::Semicolons | Dialect::Tabs));
    for &(comma, meaning) in commas {
        // The corner above labels and beside headings may hold a word.
        let value = |(index, cell): (usize, &str)| match evaluate(cell, comma, budget) {
            Err(_) if index == 0 && class(cell) == Class::Text && has_axes(sheet) => Ok(Coefficient::zero()),
            value => value.map_err(|error| error.at(span_of(cell, text))),
        };
        let values = cells().enumerate().map(value).collect::<Result<Vec<_>>>()?;
        let rows: Vec<&[Coefficient]> = values.chunks(sheet.rows[0].cells.len()).collect();
        let mut alternatives =
            if is_plain { vec![Alternative::new("", plane(&rows))] } else { layouts(sheet, &rows, budget)? };
        for alternative in alternatives.iter_mut().filter(|_| commas.len() > 1) {
            alternative.meaning.insert(0, meaning);
        }
        content.alternatives.extend(alternatives);
    }
    content.notes.clear();
    content.ignore(&sheet.ignored);
    if matches!(commas, [(Comma::Decimal, _)]) {
        content.notes.push("Commas are read as decimal points.".into());
    }
    if cells().any(str::is_empty) {
        content.notes.push("Empty cells are read as zeros.".into());
    }
    Ok(())
}
