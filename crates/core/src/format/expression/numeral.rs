//! Numerals: decimals, powers of ten, percentages and Unicode fractions, all read exactly.

use num_bigint::BigInt;
use winnow::ascii::{digit0, digit1};
use winnow::combinator::{alt, not, opt};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{one_of, take_while};

use crate::error::{Error, Result};
use crate::format::algebra::{Budget, too_many_digits};
use crate::limits;
use crate::number::{Rational, ratio};
use crate::operator::{SUBSCRIPTS, SUPERSCRIPTS};

pub(super) type Lexed<T> = std::result::Result<T, EmptyError>;

#[rustfmt::skip]
const VULGAR_FRACTIONS: [(char, i64, i64); 18] = [
    ('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5),
    ('⅖', 2, 5), ('⅗', 3, 5), ('⅘', 4, 5), ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7),
    ('⅛', 1, 8), ('⅜', 3, 8), ('⅝', 5, 8), ('⅞', 7, 8), ('⅑', 1, 9), ('⅒', 1, 10),
];

fn vulgar_fraction(character: char) -> Option<Rational> {
    let found = VULGAR_FRACTIONS.iter().find(|entry| entry.0 == character);
    found.map(|&(_, above, below)| ratio(above, below))
}

/// Recognises one numeral.
pub(super) fn numeral<'a>(input: &mut &'a str) -> Lexed<&'a str> {
    // In `1...` and `2.*a` the point belongs to what follows.
    let point = || ('.', not(one_of(['.', '*', '^', '\''])));
    let decimal = alt(((digit1, opt((point(), digit0))).void(), (point(), digit1).void()));
    let marker = alt((one_of(['e', 'E']).void(), "*^".void()));
    let exponent = (marker, opt(one_of(['+', '-', '−'])), digit1);
    let small = (take_while(1.., SUPERSCRIPTS), one_of(['⁄', '/']), take_while(1.., SUBSCRIPTS));
    let vulgar = (digit0, one_of(|c| vulgar_fraction(c).is_some()));
    alt((vulgar.void(), small.void(), (decimal, opt(exponent)).void())).take().parse_next(input)
}

/// Recognises a raised integer, such as `⁻²`.
pub(super) fn superscript<'a>(input: &mut &'a str) -> Lexed<&'a str> {
    (opt(one_of(['⁻', '⁺'])), take_while(1.., SUPERSCRIPTS)).take().parse_next(input)
}

/// The character that a raised or lowered one stands for.
pub(crate) fn on_the_line(character: char) -> char {
    let digit = |row: [char; 10]| row.iter().position(|&c| c == character);
    match character {
        '⁻' | '−' => '-',
        '⁺' => '+',
        '⁄' => '/',
        _ if character.is_ascii() => character,
        _ => digit(SUPERSCRIPTS).or(digit(SUBSCRIPTS)).map_or(character, |d| (b'0' + d as u8) as char),
    }
}

/// The value of what [`numeral`] or [`superscript`] recognised, perhaps followed by `%`.
pub(super) fn value(text: &str, budget: &Budget) -> Result<Rational> {
    if text.len() > 8 * limits::DIGITS {
        return Err(too_many_digits("a number"));
    }
    let text: String = text.chars().map(on_the_line).collect();
    if let Some(percentage) = text.strip_suffix('%') {
        return budget.product(&value(percentage, budget)?, &ratio(1, 100));
    }
    if let Some(part) = text.chars().last().and_then(vulgar_fraction) {
        let whole = text.trim_end_matches(|c: char| !c.is_ascii());
        return budget.sum(&decimal(&format!("0{whole}"), budget)?, &part);
    }
    let Some((above, below)) = text.split_once('/') else {
        return decimal(&text, budget);
    };
    match decimal(below, budget)? {
        below if below == ratio(0, 1) => Err(Error::input("division by zero")),
        below => budget.product(&decimal(above, budget)?, &below.recip()),
    }
}

fn decimal(text: &str, budget: &Budget) -> Result<Rational> {
    let too_long = || too_many_digits("a number");
    let parts = text.split_once(['e', 'E']).or(text.split_once("*^"));
    let (mantissa, exponent) = parts.unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = exponent.parse::<i32>().map_err(|_| too_long())?;
    let shift = i64::from(exponent) - fraction.len() as i64;
    if shift.unsigned_abs() > 2 * limits::DIGITS as u64 {
        return Err(too_long());
    }
    let digits: BigInt = format!("{whole}{fraction}").parse().map_err(|_| too_long())?;
    let scale = BigInt::from(10).pow(shift.unsigned_abs() as u32);
    if shift < 0 { budget.fraction(digits, scale) } else { budget.fraction(digits * scale, 1.into()) }
}
