//! The keys that hold the scheme: `example`, `symbol` or `mask`, with `M`, `set` and the rest.

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::{
    fields::{Fields, Fragment, damaged, unescape},
    value::write_point,
};
use crate::{
    error::{Error, Result},
    format::{Draft, Grid, Source, algebra::check_cells, excerpt, gallery},
    limits,
    point::{Point, Window},
};

/// What separates the cells of a grid along each axis. Rows run from the top, as they are drawn.
const ALONG: [char; limits::DIMENSION] = [',', ';', '!', '@'];
/// What separates the entries within a cell, and a parameter from its value.
const WITHIN: char = ':';

/// Text inside a list is escaped once more, so that a list survives being escaped by a script.
const SEPARATORS: &AsciiSet = &CONTROLS.add(b'%').add(b',').add(b';').add(b'!').add(b'@').add(b':');

fn escape(text: &str) -> String {
    utf8_percent_encode(text, SEPARATORS).to_string()
}

pub(super) fn write(draft: &Draft, fragment: &mut Fragment) {
    let example = draft.example();
    if let Some(example) = example {
        fragment.put("example", example.name);
    } else {
        match &draft.source {
            Source::Symbol(text) => fragment.put("symbol", text),
            Source::Grid(grid) => write_grid(grid, draft.dimension(), fragment),
        }
        let row =
            |row: &Vec<String>| row.iter().map(|text| escape(text).replace(' ', "%20")).collect::<Vec<_>>().join(",");
        fragment.put("M", &draft.dilation.iter().map(row).collect::<Vec<_>>().join(";"));
        fragment.put_unless("name", &draft.name, &String::new());
        fragment.put_unless("nearby", &draft.nearby, &None);
    }
    let defaults = example.map(|example| example.draft().parameters).unwrap_or_default();
    let changed = draft.parameters.iter().filter(|&(name, value)| defaults.get(name) != Some(value));
    let changed: Vec<_> = changed.map(|(name, value)| format!("{}{WITHIN}{}", escape(name), escape(value))).collect();
    fragment.put_unless("set", &changed.join(","), &String::new());
}

pub(super) fn read(fields: &mut Fields) -> Result<Draft> {
    let dilation = fields.take_spaced("M")?.map(|text| read_dilation(&text)).transpose()?;
    let source = match (fields.take_formula("symbol")?, fields.take_formula("mask")?) {
        (Some(_), Some(_)) => return Err(damaged("it has both a symbol and a mask")),
        (Some(symbol), None) => Some(Source::Symbol(symbol)),
        (None, Some(cells)) => Some(Source::Grid(read_grid(&cells, fields)?)),
        (None, None) => None,
    };
    let mut draft = match (fields.take::<String>("example")?, source) {
        (Some(_), Some(_)) => return Err(damaged("it has both an example and a mask")),
        (None, Some(_)) if dilation.is_none() => {
            return Err(damaged("it has a mask but no dilation, such as M=2,0;0,2"));
        }
        (None, Some(source)) => Draft::new(&[], source),
        (Some(name), None) => gallery::find(&name).ok_or_else(|| unknown_example(&name))?.draft(),
        (None, None) if dilation.is_some() => return Err(damaged("it has a dilation but no mask")),
        (None, None) => gallery::EXAMPLES[0].draft(),
    };
    if let Some(dilation) = dilation.filter(|dilation| *dilation != draft.dilation) {
        (draft.dilation, draft.name) = (dilation, String::new());
    }
    draft.name = fields.take_spaced("name")?.unwrap_or(draft.name);
    draft.nearby = fields.take("nearby")?;
    let assignments = fields.take_formula("set")?.unwrap_or_default();
    check_cells([assignments.matches(',').count()])?;
    for assignment in assignments.split_terminator(',') {
        let parts = assignment.split_once(WITHIN).or(assignment.split_once('='));
        let (name, value) =
            parts.ok_or_else(|| damaged(format!("“{}” is not of the form w:1/16", excerpt(assignment))))?;
        draft.parameters.insert(unescape(name)?, unescape(value)?);
    }
    Ok(draft)
}

fn unknown_example(name: &str) -> Error {
    Error::input(format!(
        "this link is damaged or from a newer version of subflow: there is no example “{}”",
        excerpt(name)
    ))
}

fn read_dilation(text: &str) -> Result<Vec<Vec<String>>> {
    let most = limits::DIMENSION;
    let row = |row: &str| -> Result<Vec<String>> {
        let separator = if row.contains(',') { ',' } else { ' ' };
        row.trim_matches(' ').split(separator).take(most + 1).map(unescape).collect()
    };
    let rows = text.split(';').take(most + 1).map(row).collect::<Result<Vec<_>>>()?;
    if rows.len() > most {
        return Err(Error::limit(format!("the link's M is past the limit of {most} dimensions")));
    }
    if rows.iter().any(|row| row.len() != rows.len()) {
        return Err(damaged("its M is not square"));
    }
    Ok(rows)
}

/// The cell that stands at `at` when the rows are counted from the top.
fn flipped(mut at: Point, window: &Window) -> Point {
    at[1] = window.high[1] - (at[1] - window.low[1]);
    at
}

fn write_grid(grid: &Grid, dimension: usize, fragment: &mut Fragment) {
    let window = grid.window();
    let mut text = String::new();
    for (at, row, column) in grid.places() {
        text.extend(separator_before((at, row, column), &window));
        text += &escape(grid.entry(flipped(at, &window), row, column));
    }
    fragment.put("mask", &text);
    fragment.put_unless("factor", &grid.factor, &"1".into());
    if window.low != Point::ORIGIN {
        fragment.put("corner", &write_point(window.low, dimension));
    }
}

fn read_grid(text: &str, fields: &mut Fields) -> Result<Grid> {
    let mut last = Point::ORIGIN;
    let mut first_part = text;
    for (axis, separator) in ALONG.into_iter().enumerate().rev() {
        last[axis] = first_part.matches(separator).count() as i64;
        first_part = first_part.split(separator).next().unwrap_or_default();
    }
    let size = first_part.split(WITHIN).count().isqrt();
    let low = fields.take("corner")?.unwrap_or(Point::ORIGIN);
    let window = Window { low, high: low + last };
    let mut grid = Grid::new(window, size)?;
    grid.factor = fields.take_formula("factor")?.unwrap_or(grid.factor);

    let is_separator = |c: char| c == WITHIN || ALONG.contains(&c);
    let mut entries = text.split(is_separator);
    for (at, row, column) in grid.places() {
        grid.set_entry(flipped(at, &window), row, column, unescape(entries.next().unwrap_or_default())?)?;
    }
    // The entries were dealt out by count alone; a full grid has exactly these separators.
    if !text.chars().filter(|&c| is_separator(c)).eq(grid.places().filter_map(|place| separator_before(place, &window)))
    {
        return Err(damaged("the rows of its mask differ in length"));
    }
    Ok(grid)
}

fn separator_before((at, row, column): (Point, usize, usize), window: &Window) -> Option<char> {
    let axis = (0..limits::DIMENSION).find(|&axis| at[axis] != window.low[axis]);
    if (row, column) == (0, 0) { axis.map(|axis| ALONG[axis]) } else { Some(WITHIN) }
}
