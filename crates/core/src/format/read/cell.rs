//! One cell of a table, as spreadsheets write it.

use std::borrow::Cow;

use super::line::{is_spreadsheet_error, words};
use crate::{
    error::{Error, Result},
    format::{excerpt, expression::is_known_word},
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    Blank,
    /// A number or a formula, or what a spreadsheet has made of one.
    Entry,
    /// A short name alone: a parameter, or the heading of a column.
    Letter,
    /// Several numbers, or a lone sign: the line was not cut at the right places.
    Fragment,
    Text,
}

const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec mär mrz mai okt dez janv févr mars avr juin juil \
                      août sept déc ene abr ago dic gen mag giu lug set ott";
const GROUP_SPACES: [char; 5] = ['\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// The cell without the quotes and marks that keep a spreadsheet from changing it.
pub(super) fn bare(cell: &str) -> &str {
    cell.trim().trim_start_matches(['=', '"', '\'', '“']).trim_end_matches(['"', '\'', '”']).trim()
}

pub(super) fn class(cell: &str) -> Class {
    let is_short = |word: &str| word.chars().count() == 1 || is_known_word(word);
    let is_sign = |c: char| "+-−–—*/^().,%√·×⁄_ ⁻".contains(c) || GROUP_SPACES.contains(&c);
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let has_gap = |pair: (&str, &str)| {
        pair.0.ends_with(char::is_numeric)
            && pair.1.starts_with(|c: char| c.is_numeric() || "-−.".contains(c) && pair.1.len() > 1)
    };
    match cell {
        "" | "." | "·" => Class::Blank,
        _ if is_plain_number(cell) || is_date(cell) || is_missing(cell) => Class::Entry,
        _ if !cell.chars().all(|c| c.is_alphanumeric() || is_sign(c)) || !words(cell).all(is_short) => Class::Text,
        _ if cell.starts_with(char::is_alphabetic) && cell.chars().all(is_name) => Class::Letter,
        _ if !cell.contains(char::is_alphanumeric)
            || cell.matches(',').count() > 1 && ungrouped(cell, ',').is_none() =>
        {
            Class::Fragment
        }
        _ if cell.split_whitespace().zip(cell.split_whitespace().skip(1)).any(has_gap) && cell.contains(' ') => {
            Class::Fragment
        }
        _ if cell.starts_with(['/', '*']) => Class::Fragment,
        _ => Class::Entry,
    }
}

/// The common case, which is spared the other tests.
fn is_plain_number(cell: &str) -> bool {
    let digits = cell.strip_prefix('-').unwrap_or(cell);
    digits.starts_with(|c: char| c.is_ascii_digit()) && digits.bytes().all(|byte| matches!(byte, b'.'..=b'9'))
}

fn is_missing(cell: &str) -> bool {
    let words = ["na", "n/a", "nan", "null", "none", "?"];
    is_spreadsheet_error(cell) || cell.starts_with("###") || words.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// `2-Jan`, `Jan-16`, `02. Jan`, `1/2/2024`, `2024-01-02 00:00` and their like.
fn is_date(cell: &str) -> bool {
    if cell.len() > 24 || !cell.contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let is_month = |word: &str| word.len() > 2 && MONTHS.split(' ').any(|month| month == word.to_lowercase());
    let day = cell.split([' ', 'T']).next().unwrap_or_default();
    let has_three_parts = |separator: char| {
        let is_part = |part: &str| matches!(part.len(), 1 | 2 | 4) && part.bytes().all(|byte| byte.is_ascii_digit());
        day.split(separator).count() == 3 && day.split(separator).all(is_part)
    };
    words(cell).next().is_some() && words(cell).all(is_month) || ['/', '-', '.'].into_iter().any(has_three_parts)
}

/// `1,234,567` without its separators, if they stand as those of thousands do.
fn ungrouped(cell: &str, separator: char) -> Option<String> {
    let digits = cell.trim_start_matches(['-', '−', '+']);
    let whole = digits.split(['.', ',']).next().filter(|first| digits[first.len()..].starts_with(separator));
    let end = digits.find(|c: char| c != separator && !c.is_ascii_digit()).unwrap_or(digits.len());
    let mut groups = digits[..end].split(separator);
    let first = groups.next().filter(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    let has_groups = whole.is_some() || !".,".contains(separator) && digits[..end].contains(separator);
    (has_groups && first.is_some() && groups.all(|group| group.len() == 3)).then(|| cell.replace(separator, ""))
}

/// What a comma in a cell is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Comma {
    Decimal,
    Thousands,
}

impl Comma {
    /// The meanings that the cells allow, each with the words that set it apart: two if every comma
    /// stands as in `1,225`, or if `may_be_european` and every point stands as in `1.225`.
    pub fn meanings<'a>(
        cells: impl Iterator<Item = &'a str> + Clone,
        may_be_european: bool,
    ) -> &'static [(Self, &'static str)] {
        let has = |mark: char| cells.clone().any(|cell| cell.contains(mark));
        let groups = |mark: char| cells.clone().all(|cell| !cell.contains(mark) || ungrouped(cell, mark).is_some());
        let has_millions = || cells.clone().any(|cell| cell.matches(',').count() > 1);
        match (has(','), has('.')) {
            (false, true) if may_be_european && groups('.') => {
                &[(Self::Thousands, "decimal points"), (Self::Decimal, "points between thousands")]
            }
            (true, _) if !groups(',') => &[(Self::Decimal, "")],
            (true, false) if !has_millions() => {
                &[(Self::Decimal, "decimal commas"), (Self::Thousands, "commas between thousands")]
            }
            _ => &[(Self::Thousands, "")],
        }
    }
}

/// The cell as an expression; empty for zero.
pub(super) fn expression(cell: &str, comma: Comma) -> Result<Cow<'_, str>> {
    if is_plain_number(cell) && comma == Comma::Thousands && !is_date(cell) {
        return Ok(cell.into());
    }
    let quoted = excerpt(cell);
    let in_parentheses = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let message = match class(cell) {
        Class::Blank => return Ok("".into()),
        _ if is_date(cell) => format!(
            "“{quoted}” is a date: a spreadsheet may have made it of a fraction such as 1/2; format the cells as text, or type =1/2"
        ),
        _ if is_missing(cell) => format!("“{quoted}” marks a missing value; write the entry, or 0"),
        Class::Text | Class::Fragment => format!("“{quoted}” is not a number"),
        _ if in_parentheses.is_some_and(|inner| inner.chars().all(|c| c.is_ascii_digit() || ".,".contains(c))) => {
            format!("“{quoted}” may be positive, or negative as accounts write it; use a minus sign or no brackets")
        }
        _ => {
            let thousands = if comma == Comma::Decimal { '.' } else { ',' };
            let plain = GROUP_SPACES.into_iter().chain([thousands]).find_map(|separator| ungrouped(cell, separator));
            return Ok(plain
                .as_deref()
                .unwrap_or(cell)
                .replace(',', ".")
                .replace(" %", "%")
                .replace("\u{a0}%", "%")
                .into());
        }
    };
    Err(Error::input(message))
}
