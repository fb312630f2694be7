//! Brackets: groups, lists, matrices and LaTeX arrays.

use std::ops::Range;

use super::Array;
use super::parser::Parser;
use super::token::{Bracket, Gap, Kind, Token, outermost};
use crate::error::{Error, Result};
use crate::format::algebra::{Symbol, check_cells};

enum Cell {
    Blank,
    Dots,
    Entry { value: Array, is_marked: bool },
}

struct Row {
    cells: Vec<Cell>,
    span: Range<usize>,
}

impl Cell {
    fn value(&self) -> Option<&Array> {
        match self {
            Self::Entry { value, .. } => Some(value),
            _ => None,
        }
    }
}

impl Parser<'_, '_> {
    /// Reads from after an opening bracket to after the closing one.
    pub fn list(&mut self, bracket: Bracket) -> Result<Array> {
        let open = self.position - 1;
        let rows = self.rows(Some(bracket))?;
        self.close(bracket, open)?;
        self.assemble(rows, bracket == Bracket::Environment)
    }

    /// Reads a whole statement, which may be a list without brackets.
    pub fn body(&mut self) -> Result<Array> {
        let rows = self.rows(None)?;
        if self.peek().is_some() {
            return Err(self.unexpected("a sign or the end"));
        }
        self.assemble(rows, false)?.settled(self.budget)
    }

    /// The arguments of a function. Named ones, such as `dtype=float`, say nothing about a mask.
    pub fn arguments(&mut self) -> Result<Vec<Array>> {
        let Some(Kind::Open(bracket)) = self.peek() else {
            return Err(self.unexpected("a bracket"));
        };
        let open = self.position;
        self.position += 1;
        self.separator = None;
        let mut arguments = Vec::new();
        loop {
            let ahead = self.tokens[self.position..].iter().map(|token| token.kind);
            if let [Kind::Name("dtype"), Kind::Equals, _] = ahead.take(3).collect::<Vec<_>>()[..] {
                self.position += 3;
            } else {
                arguments.push(self.sum()?.settled(self.budget)?);
            }
            if !self.eat(Kind::Comma) {
                return self.close(bracket, open).map(|()| arguments);
            }
        }
    }

    fn close(&mut self, bracket: Bracket, open: usize) -> Result<()> {
        match self.peek() {
            _ if self.eat(Kind::Close(bracket)) => Ok(()),
            None | Some(Kind::Close(_)) => {
                Err(Error::input("this bracket is not closed").at(self.tokens[open].span.clone()))
            }
            _ => Err(self.unexpected("a sign or a closing bracket")),
        }
    }

    fn rows(&mut self, bracket: Option<Bracket>) -> Result<Vec<Row>> {
        let is_latex = bracket == Some(Bracket::Environment);
        let (between_cells, between_rows) = match is_latex {
            true => (Kind::NextCell, Kind::NextRow),
            false => (Kind::Comma, Kind::Semicolon),
        };
        self.separator = if is_latex { None } else { self.white_space_in(bracket)? };
        let (mut rows, mut cells, mut start) = (Vec::new(), Vec::new(), self.position);
        let mut count = 0;
        loop {
            let cell = self.cell(is_latex)?;
            count += cell.value().map_or(0, |value| value.entries.len());
            // Blank cells and dots around a LaTeX array are no entries, hence the factor.
            check_cells([count.max((rows.len() + cells.len()) / 4)])?;
            cells.push(cell);
            let is_separated = self.eat(between_cells);
            let at_end = matches!(self.peek(), None | Some(Kind::Close(_)));
            let at_line = self.at_next_entry() && self.tokens[self.position].gap == Gap::Line;
            let ends_row = match is_separated {
                true => !is_latex && (at_end || self.peek() == Some(between_rows)),
                false => at_line || !self.at_next_entry(),
            };
            if ends_row {
                let span = self.span_from(start);
                rows.push(Row { cells: std::mem::take(&mut cells), span });
                let continues = self.eat(between_rows) || at_line;
                if !continues || matches!(self.peek(), None | Some(Kind::Close(_))) {
                    return Ok(rows);
                }
                start = self.position;
            }
        }
    }

    fn cell(&mut self, may_be_blank: bool) -> Result<Cell> {
        let is_border = |position: usize| {
            let kind = self.tokens.get(position).map(|token| token.kind);
            matches!(kind, Some(Kind::NextCell | Kind::NextRow | Kind::Close(_)))
        };
        if may_be_blank && is_border(self.position) {
            return Ok(Cell::Blank);
        }
        // A lone dot stands for zero.
        if may_be_blank && is_border(self.position + 1) && (self.eat(Kind::Times) || self.eat(Kind::Stop)) {
            return Ok(Cell::Blank);
        }
        if self.eat(Kind::Dots) {
            return Ok(Cell::Dots);
        }
        let marks = self.marks;
        let value = self.sum()?;
        Ok(Cell::Entry { value, is_marked: self.marks > marks })
    }

    /// What white space means in the list that begins here.
    fn white_space_in(&self, bracket: Option<Bracket>) -> Result<Option<Gap>> {
        let tokens = &self.tokens[self.position..];
        let (mut commas, mut numbers_meet, mut has_variables, mut loose_sign) = (false, false, false, None);
        let mut scanned = 0;
        for (position, token) in outermost(tokens) {
            let before = position.checked_sub(1).map(|before| tokens[before].kind);
            let after = tokens.get(position + 1).filter(|after| after.gap == Gap::None).map(|after| after.kind);
            let is_loose = token.gap != Gap::None && before.is_some_and(Kind::ends_operand);
            let is_sign = matches!(token.kind, Kind::Plus | Kind::Minus) && after.is_some();
            let is_number = |kind| matches!(kind, Some(Kind::Number(_)));
            commas |= token.kind == Kind::Comma;
            has_variables |= token.kind.is_variable();
            numbers_meet |= is_loose && is_number(before) && is_number(Some(token.kind));
            loose_sign = loose_sign.or((is_loose && is_sign && token.gap == Gap::Space).then_some(token));
            scanned = position;
        }
        self.budget.spend(10 * scanned as u64)?;
        let is_loose_factor =
            |(_, token): &(usize, &Token)| matches!(token.kind, Kind::Times | Kind::Over) && token.gap != Gap::None;
        if bracket.is_none()
            && numbers_meet
            && let [(_, sign)] = outermost(tokens).filter(is_loose_factor).take(2).collect::<Vec<_>>()[..]
        {
            let message = "this may be a factor of one entry or of all; put the list in brackets";
            return Err(Error::input(message).at(sign.span.clone()));
        }
        let is_square = bracket == Some(Bracket::Square);
        if commas && is_square {
            refuse_wrapped_rows(tokens)?;
            if let Some(sign) = loose_sign {
                let message =
                    "this sign may join two terms or begin a new entry; put a comma before it or a space after it";
                return Err(Error::input(message).at(sign.span.clone()));
            }
        }
        Ok(match (commas, is_square) {
            (true, true) => Some(Gap::Line),
            (false, true) => Some(Gap::Space),
            (false, false) if numbers_meet && !has_variables => Some(Gap::Space),
            _ => None,
        })
    }

    fn assemble(&self, mut rows: Vec<Row>, is_latex: bool) -> Result<Array> {
        if !is_latex
            && let [Row { cells, .. }] = &mut rows[..]
            && let [Cell::Entry { value, .. }] = &mut cells[..]
        {
            return Ok(std::mem::take(value));
        }
        let width = trim(&mut rows, is_latex)?;
        let first = rows.iter().flat_map(|row| &row.cells).find_map(Cell::value);
        let (inner, has_blocks) = first.map(|first| (first.shape.clone(), first.has_blocks)).unwrap_or_default();
        // `[[1 2]; [3 4]]` and NumPy's printed rows stack their lists.
        let mut shape = match (rows.len(), width) {
            (height, 1) if !(inner.is_empty() || is_latex && inner.len() == 2) => vec![height],
            (1, width) => vec![width],
            (height, width) => vec![height, width],
        };
        let has_blocks = has_blocks || inner.len() == 2 && (is_latex || shape.len() == 2);
        shape.extend(&inner);
        self.budget.spend(100 * check_cells(shape.iter().copied())? as u64)?;
        let mut array = Array::new(shape, Vec::new());
        array.has_blocks = has_blocks;
        for (i, row) in rows.into_iter().enumerate() {
            for (j, cell) in row.cells.into_iter().enumerate() {
                let Cell::Entry { value, is_marked } = cell else {
                    array.entries.extend(vec![Symbol::default(); inner.iter().product()]);
                    continue;
                };
                if value.shape != inner {
                    return Err(unlike_parts(i.max(j), &value.shape, &inner).at(row.span));
                }
                match value.marks[..] {
                    [[_, column]] if inner.len() == 1 => array.marks.push([i.max(j), column]),
                    _ if is_marked => array.marks.push([i, j]),
                    _ => {}
                }
                array.entries.extend(value.settled(self.budget)?.entries);
            }
        }
        Ok(array)
    }
}

/// MATLAB begins a row at each line; Python does not. With a comma at the end of lines of equal
/// length, both readings make sense.
fn refuse_wrapped_rows(tokens: &[Token]) -> Result<()> {
    let mut lengths = vec![0];
    let mut first_break = None;
    for (position, token) in outermost(tokens) {
        let follows_comma = position > 0 && tokens[position - 1].kind == Kind::Comma;
        if token.gap == Gap::Line && follows_comma {
            first_break.get_or_insert(&tokens[position - 1].span);
            lengths.push(0);
        }
        if let (true, Some(length)) = (position == 0 || follows_comma, lengths.last_mut()) {
            *length += 1;
        }
        if matches!(token.kind, Kind::Open(Bracket::Square) | Kind::Semicolon) {
            return Ok(());
        }
    }
    match first_break {
        Some(span) if lengths[0] > 1 && lengths.iter().all(|&length| length == lengths[0]) => Err(Error::input(
            "these lines may be the rows of a matrix or one long list; end them with semicolons, or write one line",
        )
        .at(span.clone())),
        _ => Ok(()),
    }
}

/// Drops the dots and blank cells around the entries, fills short rows where blanks are in use,
/// and gives the width that remains.
fn trim(rows: &mut Vec<Row>, is_latex: bool) -> Result<usize> {
    let has_entry = |row: &Row| row.cells.iter().any(|cell| cell.value().is_some());
    // `\\ \\` only adds space.
    rows.retain(|row| !matches!(row.cells[..], [Cell::Blank]));
    rows.truncate(rows.iter().rposition(has_entry).map_or(0, |last| last + 1));
    let first = rows.iter().position(has_entry).ok_or_else(|| Error::input("this array has no entries"))?;
    rows.drain(..first);
    let columns = || {
        let cells = rows.iter().flat_map(|row| row.cells.iter().enumerate());
        cells.filter(|(_, cell)| cell.value().is_some()).map(|(column, _)| column)
    };
    let (left, right) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
    check_cells([rows.len(), right - left + 1])?;
    let uses_blanks = is_latex && rows.iter().flat_map(|row| &row.cells).any(|cell| matches!(cell, Cell::Blank));
    let first_length = rows[0].cells.len().min(right + 1);
    for (index, row) in rows.iter_mut().enumerate() {
        let length = row.cells.len().min(right + 1);
        if length != first_length && !uses_blanks {
            return Err(unlike_parts(index, &[length], &[first_length]).at(row.span.clone()));
        }
        row.cells.drain(..left.min(length));
        row.cells.resize_with(right - left + 1, || Cell::Blank);
        if row.cells.iter().any(|cell| matches!(cell, Cell::Dots)) {
            return Err(Error::input("dots between entries leave some out; write them all").at(row.span.clone()));
        }
    }
    Ok(right - left + 1)
}

pub(crate) fn unlike_parts(index: usize, shape: &[usize], first: &[usize]) -> Error {
    Error::input(match (shape, first) {
        ([length], [first]) => {
            let relation = if length < first { "shorter" } else { "longer" };
            format!("row {} is {relation} than row 1: it has {length} entries, not {first}", index + 1)
        }
        _ => "the parts of this array differ in shape".to_owned(),
    })
}
