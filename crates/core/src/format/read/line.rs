//! Tells the lines of a text apart: comments, prose, formulas and the rest.

use crate::format::expression::is_known_word;

/// The lines, whatever ends them. Python on Windows may write CR CR LF.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let lines = text.split('\n').flat_map(|line| line.trim_end_matches('\r').split(['\r', '\u{85}', '\u{2028}']));
    lines.map(|line| line.trim_start_matches('\u{feff}'))
}

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '\t', '"']);
    line.starts_with(['#', '%']) && !is_spreadsheet_error(line) || line.starts_with("//") || line.starts_with("```")
}

pub(super) fn is_spreadsheet_error(text: &str) -> bool {
    ["#DIV/0", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"].iter().any(|error| text.starts_with(error))
}

pub(super) fn without_comment(line: &str) -> &str {
    let is_comment = |&(at, _): &(usize, &str)| {
        line[..at].ends_with(' ') && line[at + 1..].trim_start_matches(' ').starts_with(char::is_alphabetic)
    };
    let start = line.match_indices(['#', '%']).filter(|&(at, _)| !is_spreadsheet_error(&line[at..])).find(is_comment);
    start.map_or(line, |(at, _)| line[..at].trim_end_matches(' '))
}

/// Runs of letters.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether the text has a word that is no function, Greek letter or product of variables.
pub(super) fn has_prose(text: &str) -> bool {
    let is_prose = |word: &str| word.chars().filter(|c| !"xyz".contains(*c)).nth(2).is_some() && !is_known_word(word);
    words(text).any(is_prose)
}

/// Whether the line can only be part of an expression, and not a row or a title of a table.
pub(super) fn is_formula(line: &str) -> bool {
    let line = line.trim().trim_start_matches(['"', '>', ' ']);
    if line.starts_with(['[', '{', '\\', '$']) || line.contains("(*") || is_assignment(line) {
        return true;
    }
    let opens_array = |(at, _): (usize, &str)| {
        let after = line[at + 1..].trim_start_matches(' ');
        after.is_empty() || after.starts_with(|c: char| c.is_numeric() || "[{(-−.\\".contains(c))
    };
    if has_prose(line) {
        return line.match_indices(['[', '{']).any(opens_array) || line.contains("\\begin") || line.contains("\\frac");
    }
    let has_variable = words(line).any(|word| word.contains(['x', 'y', 'z']));
    line.contains(['[', ']', '{', '}', '\\', '&', '$'])
        || has_variable && line.contains(['+', '-', '−', '*', '/', '^', '('])
        || has_list_in_parentheses(line)
}

/// `a = …`, `b(z) := …` or `a(z1, z2) = …`, with something after the sign.
fn is_assignment(line: &str) -> bool {
    let Some((head, value)) = line.split_once('=') else { return false };
    let name = head.split(['(', '[']).next().unwrap_or_default().trim_end_matches([' ', ':']);
    let is_name = name.starts_with(char::is_alphabetic) && !name.contains([' ', ',', ';', '\t']);
    is_name && head.matches('(').count() == head.matches(')').count() && !value.trim().is_empty() && name != "sep"
}

fn has_list_in_parentheses(line: &str) -> bool {
    // A spreadsheet's (0,25) is one cell among others.
    let mut depth = 0;
    let is_open = line.chars().any(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth > 0 && " ,;\t".contains(c)
    });
    is_open && !line.contains(");(") && !line.contains(")\t") || depth != 0
}

/// The text with its titles and captions turned into spaces, so that every place in it stays
/// where it was, and those lines.
pub(super) fn without_prose(text: &str) -> (String, Vec<&str>) {
    let is_words = |part: &str| has_prose(part) && !part.contains(['=', '*', '^', '+', '[', ']', '{', '}', '\\']);
    let is_skipped = |line: &&str| line.trim().is_empty() || is_comment(line) || is_words(line);
    let leading = lines(text).take_while(is_skipped).count();
    let first = lines(text).nth(leading).unwrap_or_default();
    let last = lines(text).enumerate().filter(|(_, line)| !is_skipped(line)).last().map_or(0, |(index, _)| index);
    let outer = lines(text).enumerate().filter(|&(index, _)| index < leading || index > last).map(|(_, line)| line);
    let label = first.split_once(':').filter(|(label, rest)| is_words(label) && !rest.starts_with('='));
    let prose = outer.filter(|line| line.trim_start().starts_with("```") || !is_comment(line) && is_words(line));

    let (mut bytes, mut dropped) = (text.as_bytes().to_vec(), Vec::new());
    for part in prose.chain(label.map(|(label, _)| &first[..=label.len()])) {
        bytes[crate::format::span_of(part, text)].fill(b' ');
        let is_code = ["```", "import ", "from ", "using ", "syms "].iter().any(|start| part.trim().starts_with(start));
        dropped.extend((!is_code).then_some(part));
    }
    (String::from_utf8(bytes).unwrap_or_default(), dropped)
}
