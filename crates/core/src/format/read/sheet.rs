//! The block of entries in a table, found among titles, labels and empty lines.

use super::{
    cell::{Class, class},
    dialect::Dialect,
    line::has_prose,
};
use crate::{
    error::Result,
    format::{algebra::check_cells, expression::unlike_parts, span_of},
};

pub(super) struct Row<'a> {
    pub line: &'a str,
    /// Parts of the text. In a finished sheet all rows have equally many.
    pub cells: Vec<&'a str>,
    /// The cells that the line had, with the blank ones at its end.
    length: usize,
    /// The empty rows just above it.
    pub gap: usize,
}

pub(super) struct Sheet<'a> {
    pub rows: Vec<Row<'a>>,
    /// The line of text above the entries, cut to their columns.
    pub headings: Vec<&'a str>,
    pub ignored: Vec<&'a str>,
    /// Whether an empty row among the entries has separators, and so could be a row of zeros.
    pub has_empty_cells: bool,
}

impl<'a> Sheet<'a> {
    /// `None` if no line is a row of entries.
    pub fn new(lines: &[&'a str], dialect: Dialect, text: &'a str) -> Result<Option<Self>> {
        let mut rows = rows(lines, dialect)?;
        let mut ignored = Vec::new();
        if !rows.iter().any(Row::is_numeric) {
            ignored.extend(rows.iter_mut().filter_map(Row::drop_label));
        }
        let (Some(first), Some(last)) = (rows.iter().position(Row::is_data), rows.iter().rposition(Row::is_data))
        else {
            return Ok(None);
        };
        let below = rows.split_off(last + 1);
        let above: Vec<Row> = rows.drain(..first).collect();
        ignored.extend(above.iter().chain(&below).map(|row| row.line));
        rows[0].gap = 0;
        let block = span_of(rows[0].line, text).start..span_of(rows[rows.len() - 1].line, text).start;
        let is_empty_row = |line: &&str| !line.trim_matches(' ').is_empty() && dialect.cells(line).all(is_blank);
        let has_empty_cells = lines.iter().filter(|line| block.contains(&span_of(line, text).start)).any(is_empty_row);
        let mut rows = joined(rows);

        let left = rows.iter().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0);
        let right = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        check_cells([rows.len(), right - left])?;
        let uses_blanks = rows.iter().any(|row| row.cells.iter().skip(left).any(|cell| cell.is_empty()));
        let first_length = rows[0].length.min(right);
        for (index, row) in rows.iter_mut().enumerate() {
            let length = row.length.min(right);
            if length != first_length && !uses_blanks {
                let error = unlike_parts(index, &[length - left], &[first_length - left]);
                return Err(error.at(span_of(row.line, text)));
            }
            row.cells.resize(right, &row.line[row.line.len()..]);
            row.cells.drain(..left);
        }
        let headings = above.last().filter(|row| row.cells.len() == right).map_or(&[][..], |row| &row.cells[left..]);
        Ok(Some(Self { rows, headings: headings.to_vec(), ignored, has_empty_cells }))
    }
}

fn is_blank(cell: &str) -> bool {
    cell.is_empty()
}

fn rows<'a>(lines: &[&'a str], dialect: Dialect) -> Result<Vec<Row<'a>>> {
    let (mut rows, mut gap, mut count) = (Vec::new(), 0, 0);
    for &line in lines {
        let mut cells = Vec::new();
        let mut length = 0;
        for cell in dialect.cells(line) {
            length += 1;
            if !is_blank(cell) {
                count += length - cells.len();
                // Titles and margins are cells too, hence the factor.
                check_cells([count / 4])?;
                cells.resize(length - 1, &line[..0]);
                cells.push(cell);
            }
        }
        if cells.is_empty() {
            gap += 1;
        } else {
            rows.push(Row { line, cells, length, gap: std::mem::take(&mut gap) });
        }
    }
    Ok(rows)
}

/// MATLAB prints a wide array in blocks, each under “Columns 8 through 9”.
fn joined(rows: Vec<Row>) -> Vec<Row> {
    let mut joined: Vec<Row> = Vec::new();
    let mut continued = None;
    for row in rows {
        match (continued, row.cells[0]) {
            (_, "Columns" | "Column") => continued = Some(0),
            (Some(index), _) if index < joined.len() => {
                joined[index].length += row.length;
                joined[index].cells.extend(row.cells);
                continued = Some(index + 1);
            }
            _ => joined.push(row),
        }
    }
    joined
}

impl<'a> Row<'a> {
    fn count(&self, wanted: Class) -> usize {
        self.cells.iter().filter(|cell| class(cell) == wanted).count()
    }

    /// Letters that all differ are headings, and letters that repeat are parameters.
    fn is_numeric(&self) -> bool {
        let first = self.cells.iter().find(|cell| !is_blank(cell));
        let repeats = self.cells.iter().filter(|&cell| Some(cell) == first).count() > 1;
        self.count(Class::Text) == 0 && (self.count(Class::Entry) > 0 || repeats)
    }

    /// A row of numbers with a slip in it must be refused, not skipped as a title.
    fn is_data(&self) -> bool {
        let is_caption = self
            .cells
            .iter()
            .find(|cell| !is_blank(cell))
            .is_some_and(|first| ["total", "sum"].iter().any(|word| first.to_lowercase().starts_with(word)));
        !is_caption && (self.is_numeric() || self.count(Class::Entry) > self.count(Class::Text))
    }

    /// Drops the words before a row of entries, and gives the first.
    fn drop_label(&mut self) -> Option<&'a str> {
        let is_label =
            |cell: &&str| is_blank(cell) || class(cell) == Class::Text && (has_prose(cell) || cell.ends_with(':'));
        let length = self.cells.iter().rposition(|cell| !is_blank(cell) && is_label(cell))? + 1;
        let has_entries = self.cells[length..].iter().any(|cell| class(cell) == Class::Entry);
        if !has_entries || !self.cells[..length].iter().all(is_label) {
            return None;
        }
        self.length -= length;
        self.cells.drain(..length).find(|cell| !is_blank(cell))
    }
}
