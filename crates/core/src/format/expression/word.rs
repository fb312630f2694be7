//! Words: the variables of a symbol, names, and products of them written without a sign.

use winnow::ascii::digit1;
use winnow::combinator::{alt, opt, preceded, repeat};
use winnow::prelude::*;
use winnow::token::{one_of, take_while};

use super::function;
use super::numeral::{Lexed, on_the_line};
use super::token::Kind;
use crate::format::write::GREEK;
use crate::limits;
use crate::operator::SUBSCRIPTS;

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic() || matches!(character, 'Α'..='ω' | 'ϑ' | 'ϕ' | 'ϵ' | 'µ')
}

/// An index such as `1`, `_1`, `_{12}` or `₁`.
pub(super) fn index<'a>(input: &mut &'a str) -> Lexed<&'a str> {
    let braced = ("_{", take_while(1..20, |c: char| c.is_alphanumeric() || " ,".contains(c)), '}');
    alt((braced.take(), (opt('_'), digit1).take(), take_while(1.., SUBSCRIPTS))).parse_next(input)
}

/// Recognises letters with their indices: `w`, `z_1z_2`, `mask_2d`.
pub(super) fn word<'a>(input: &mut &'a str) -> Lexed<&'a str> {
    let part = alt((index.void(), one_of(|c| is_letter(c) || c == '_').void()));
    (one_of(is_letter), repeat::<_, _, (), _, _>(0..=limits::NAME_BYTES, part)).take().parse_next(input)
}

/// The one spelling of a name: `\omega_{1}`, `ω₁` and `omega1` are all `omega1`.
pub(crate) fn canonical(name: &str) -> String {
    let mut spelled = String::new();
    let mut characters = name.chars().map(on_the_line).peekable();
    while let Some(character) = characters.next() {
        let before_index = characters.peek().is_some_and(|&c| c == '{' || c.is_ascii_digit());
        match GREEK.iter().find(|entry| entry.1.contains(character)) {
            Some((letter, _)) => spelled.push_str(letter),
            None if "\\{} ,".contains(character) || character == '_' && before_index => {}
            None => spelled.push(character),
        }
    }
    let plain = spelled.strip_prefix("var").filter(|rest| is_greek(rest));
    plain.map(str::to_owned).unwrap_or(spelled)
}

pub(super) fn is_greek(name: &str) -> bool {
    let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
    GREEK.iter().any(|entry| entry.0 == letters)
}

/// `z`, `x`, `y`, or `z` or `x` with the index of an axis.
fn variable<'a>(input: &mut &'a str) -> Lexed<Kind<'a>> {
    let axis = index.verify_map(|index| canonical(index).parse::<usize>().ok()?.checked_sub(1));
    let indexed = preceded(one_of(['z', 'x']), axis).map(Kind::Variable);
    alt((indexed, one_of(['x', 'y', 'z']).map(Kind::Letter))).parse_next(input)
}

/// A name short enough to be a factor of a product written without signs.
fn short_name<'a>(input: &mut &'a str) -> Lexed<Kind<'a>> {
    let spelled = GREEK.iter().find(|entry| input.starts_with(entry.0));
    let start = *input;
    match spelled {
        Some((letter, _)) => *input = &input[letter.len()..],
        None => one_of(is_letter).void().parse_next(input)?,
    }
    opt(index).parse_next(input)?;
    Ok(Kind::Name(&start[..start.len() - input.len()]))
}

/// The factors of a word, each with its length: `xy` and `wz_1` are products, since they are made
/// of variables and at most one short name. Any other word is one name.
pub(super) fn factors(word: &str) -> Vec<(Kind<'_>, usize)> {
    let whole = || vec![(Kind::Name(word), word.len())];
    if function::exists(word) || is_greek(&canonical(word)) {
        return whole();
    }
    let mut factors = Vec::new();
    let mut rest = word;
    while let Ok((kind, text)) = alt((variable, short_name)).with_taken().parse_next(&mut rest) {
        factors.push((kind, text.len()));
    }
    let names = factors.iter().filter(|(kind, _)| !kind.is_variable()).count();
    let used: usize = factors.iter().map(|(_, length)| length).sum();
    if used == word.len() && names <= 1 { factors } else { whole() }
}

/// Whether an expression that says `name` means a parameter of exactly this name.
pub(crate) fn is_parameter_name(name: &str) -> bool {
    word.parse(name).is_ok()
        && name.len() <= limits::NAME_BYTES
        && matches!(factors(name)[..], [(Kind::Name(_), _)])
        && canonical(name) == name
        && !function::exists(name)
}
