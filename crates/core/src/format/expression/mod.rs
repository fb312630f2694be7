//! Expressions as they are written in papers, MATLAB, NumPy, Mathematica and Julia.
//!
//! Text is cut into tokens (`lexer`, `latex`, `word`) and statements (`program`), and evaluated
//! while it is parsed (`parser`, `list`, `function`). There is no syntax tree, so memory stays
//! proportional to the result.

mod array;
mod function;
mod latex;
mod lexer;
mod list;
mod numeral;
mod parser;
mod program;
mod token;
mod word;

use std::collections::BTreeMap;
use std::ops::Range;

pub(crate) use array::Array;
pub(crate) use lexer::check_count;
pub(crate) use list::unlike_parts;
pub(crate) use numeral::on_the_line;
pub(crate) use program::{Program, Statement};
pub(crate) use word::{canonical, is_parameter_name};

use super::algebra::{Budget, Coefficient};
use super::excerpt;
use crate::error::{Error, Result};
use crate::number::Rational;

/// What an expression is evaluated with. A parameter without a value stays a letter.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub values: &'a BTreeMap<String, Coefficient>,
    pub budget: &'a Budget,
}

/// One entry of a mask. Blank text is zero.
pub(crate) fn read_coefficient(text: &str, scope: Scope) -> Result<Coefficient> {
    if text.trim().is_empty() {
        return Ok(Coefficient::zero());
    }
    let value = Program::new(text)?.only_value(scope)?;
    value.as_constant().ok_or_else(|| {
        Error::input("one number is expected here, without brackets of entries or the variables z").at(0..text.len())
    })
}

pub(crate) fn read_rational(text: &str, budget: &Budget) -> Result<Rational> {
    let value = Program::new(text)?.only_value(Scope { values: &BTreeMap::new(), budget })?;
    value.as_rational().ok_or_else(|| Error::input(format!("“{}” is not a rational number", excerpt(text))))
}

/// A list or a matrix whose brackets may be left out: here `0 -2` is two entries, not a difference.
pub(crate) fn read_list(text: &str, values: &BTreeMap<String, Coefficient>, budget: &Budget) -> Result<Array> {
    let is_bare = !text.contains(['[', '(', '{', '=', 'I']) && !text.trim().is_empty();
    let bracketed = if is_bare { format!("[{text}]") } else { text.to_owned() };
    let in_text = |offset: usize| offset.saturating_sub(is_bare.into()).min(text.len());
    let array = Program::new(&bracketed).and_then(|program| program.only_value(Scope { values, budget }));
    array.map_err(|error| match error.span.clone() {
        Some(span) => error.at(in_text(span.start)..in_text(span.end)),
        None => error,
    })
}

/// Whether a word is a function or a Greek letter.
pub(crate) fn is_known_word(word: &str) -> bool {
    function::exists(word) || word::is_greek(word)
}

/// Gives an error a place in the text, unless it has a more exact one already.
fn locate<T>(result: Result<T>, span: Range<usize>) -> Result<T> {
    result.map_err(|error| if error.span.is_some() { error } else { error.at(span) })
}
