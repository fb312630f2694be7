//! JSON as people keep it: with comments, a comma too many, or the fence of a Markdown block.

use std::borrow::Cow;

use serde::{Deserialize, Deserializer, de::Error};
use serde_json::value::RawValue;

use crate::error::Result;

/// A coordinate: `2`, or `2.0` or `"2"` as other programs write it.
pub(super) struct Coordinate(pub i64);

impl<'a> Deserialize<'a> for Coordinate {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        let text = <&RawValue>::deserialize(deserializer)?.get().trim_matches('"');
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        let integer = whole.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'));
        integer.map(Self).ok_or_else(|| D::Error::custom("a coordinate must be an integer"))
    }
}

/// A list in Mathematica's braces never begins with a key.
pub(super) fn is_object(text: &str) -> bool {
    let inside = after_blanks(text).strip_prefix('{').map(after_blanks);
    inside.is_some_and(|inside| inside.starts_with('}') || inside.starts_with(['"', '\'', '“']) && inside.contains(':'))
}

/// Reads the text as strict JSON, and keeps an error's span on whole characters of the text itself.
pub(super) fn read_leniently<T>(text: &str, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    read(&strict(text)).map_err(|error| match error.span.clone() {
        Some(span) => {
            let start = (0..=span.start).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
            error.at(start..(span.end..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len()))
        }
        None => error,
    })
}

/// The text with spaces for what JSON does not allow, so that every place stays where it was.
fn strict(text: &str) -> Cow<'_, str> {
    let (mut strict, mut rest) = (Cow::Borrowed(text), text);
    while let Some(first) = rest.chars().next() {
        let is_last_comma = first == ',' && after_blanks(&rest[1..]).starts_with([']', '}']);
        let dropped = comment_length(rest).or(is_last_comma.then_some(1));
        if let Some(length) = dropped {
            let start = text.len() - rest.len();
            strict.to_mut().replace_range(start..start + length, &" ".repeat(length));
        }
        rest = &rest[dropped.unwrap_or_else(|| if first == '"' { string_length(rest) } else { first.len_utf8() })..];
    }
    strict
}

fn after_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let Some(length) = comment_length(text) else { return text };
        text = &text[length..];
    }
}

fn comment_length(text: &str) -> Option<usize> {
    if let Some(inside) = text.strip_prefix("/*") {
        return Some(inside.find("*/").map_or(text.len(), |end| end + 4));
    }
    let is_line = text.starts_with('#') || text.starts_with("//") || text.starts_with("```");
    is_line.then(|| text.find(['\n', '\r']).unwrap_or(text.len()))
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = true;
    let end = text.find(|c| {
        let is_end = c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        is_end
    });
    end.map_or(text.len(), |end| end + 1)
}
