//! The block of entries in a table, found among titles, labels and empty lines.

use super::{
    cell::{Class, class},
    dialect::Dialect,
    line::has_prose,
};
use crate::{
    error::Result,
    format::{algebra::check_cells, expression::unlike_parts, span_of},
    limits,
};

/// In the order of the axes.
const INDEX_HEADINGS: &str = "at index alpha α i j k l m n x y z i1 i2 i3 i4 x1 x2 x3 x4 alpha1 alpha2 alpha3 alpha4";
const VALUE_HEADINGS: &str = "value weight mask coefficient entry a";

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
    pub dialect: Dialect,
    /// Whether a line of text above the entries is as wide as they are.
    pub has_headings: bool,
    /// Set if the headings name columns of indices and of values. The rows then hold this many
    /// coordinates, for a matrix mask a row and a column, and the value.
    pub index_columns: Option<usize>,
    pub ignored: Vec<&'a str>,
    /// Whether an empty row among the entries has separators, and so could be a row of zeros.
    pub has_empty_cells: bool,
}

impl<'a> Sheet<'a> {
    /// `None` if no line is a row of entries.
    pub fn new(lines: &[&'a str], dialect: Dialect, text: &'a str) -> Result<Option<Self>> {
        let mut rows = rows(lines, dialect)?;
        let mut ignored = Vec::new();
        let index_columns = select_named_columns(&mut rows, &mut ignored);
        // In a lone row that begins `about 5`, the number must not go with the word.
        let is_lone_entry = matches!(&rows[..], [row] if row.first().ends_with(char::is_numeric));
        if !rows.iter().any(Row::is_numeric) && !is_lone_entry {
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
        let has_headings = above.last().is_some_and(|row| row.cells.len() == right);
        let index_columns = index_columns.filter(|&axes| [axes + 1, axes + 3].contains(&(right - left)));
        Ok(Some(Self { rows, dialect, has_headings, index_columns, ignored, has_empty_cells }))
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
            (_, "Columns" | "Column") if !joined.is_empty() => continued = Some(0),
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

/// Finds headings such as `i, j, value`, in any order and among others, and keeps only those
/// columns of the rows below. Gives the number of axes.
fn select_named_columns<'a>(rows: &mut Vec<Row<'a>>, ignored: &mut Vec<&'a str>) -> Option<usize> {
    const MOST_TITLES: usize = 20;
    let top = rows.iter().take(MOST_TITLES).take_while(|row| !row.is_data());
    let (index, (columns, axes)) =
        top.enumerate().filter_map(|(index, row)| Some((index, row.named_columns()?))).last()?;
    ignored.extend(rows.drain(..=index).take(index).map(|row| row.line));
    for row in rows.iter_mut().filter(|row| row.count(Class::Entry) > 0 && !row.is_caption()) {
        row.cells = columns.iter().map(|&column| row.cells.get(column).copied().unwrap_or(&row.line[..0])).collect();
        row.length = columns.len();
    }
    Some(axes)
}

impl<'a> Row<'a> {
    fn named_columns(&self) -> Option<(Vec<usize>, usize)> {
        let headings: Vec<String> = self.cells.iter().map(|cell| cell.to_lowercase().replace('_', "")).collect();
        let find = |names: &str| -> Vec<usize> {
            names.split(' ').filter_map(|name| headings.iter().position(|heading| heading == name)).collect()
        };
        let (axes, within, values) = (find(INDEX_HEADINGS), find("row column"), find(VALUE_HEADINGS));
        let is_list = (1..=limits::DIMENSION).contains(&axes.len()) && within.len() != 1 && values.len() == 1;
        // The letters a, b, c, … head the columns of a grid.
        (is_list && find("b").is_empty()).then(|| ([&axes[..], &within, &values].concat(), axes.len()))
    }

    fn first(&self) -> &'a str {
        self.cells.iter().copied().find(|cell| !is_blank(cell)).unwrap_or_default()
    }

    fn is_caption(&self) -> bool {
        let first = self.first().to_lowercase();
        first.starts_with("total") || first.starts_with("sum") || self.line.trim_end().ends_with(':')
    }

    fn count(&self, wanted: Class) -> usize {
        self.cells.iter().filter(|cell| class(cell) == wanted).count()
    }

    /// Letters that all differ are headings, and letters that repeat are parameters.
    fn is_numeric(&self) -> bool {
        let first = self.first();
        let repeats = self.cells.iter().filter(|&&cell| cell == first).count() > 1;
        self.count(Class::Text) == 0 && (self.count(Class::Entry) > 0 || repeats)
    }

    /// A row of numbers with a slip in it must be refused, not skipped as a title.
    fn is_data(&self) -> bool {
        let entries = self.count(Class::Entry) + usize::from(class(self.first()) == Class::Entry);
        !self.is_caption() && (self.is_numeric() || entries > self.count(Class::Text))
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
