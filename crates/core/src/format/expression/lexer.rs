//! Text to tokens. Comments and everything that only sets type are dropped here.

use std::collections::BTreeSet;

use winnow::ascii::space0;
use winnow::combinator::{alt, not, opt, peek};
use winnow::prelude::*;
use winnow::token::{one_of, take_till, take_until, take_while};

use super::latex::Environment;
use super::numeral::{Lexed, numeral, superscript};
use super::token::{Bracket, Gap, Kind, Token};
use super::word::{factors, word};
use crate::error::{Error, Result};
use crate::format::check_length;
use crate::limits;
use crate::order::Gather;

/// Longer spellings stand before their prefixes.
#[rustfmt::skip]
const SIGNS: &[(&[&str], Kind)] = &[
    (&["...", "…", "⋯", "⋮", "⋱", "⋰"], Kind::Dots),
    (&[".'", ".T", "'", "’", "′", "ᵀ", "^T", "^{T}", "^\\top", "^{\\top}"], Kind::Transpose),
    (&["**", "^", ".^", "ˆ"], Kind::Power),
    (&[".*"], Kind::TimesEach),
    (&["*", "·", "⋅", "×", "∗", "∙", "@"], Kind::Times),
    (&["//", "/", "./", "⁄", "∕", "÷"], Kind::Over),
    (&[":=", "==", "=", "<-", "≔"], Kind::Equals),
    (&["+"], Kind::Plus),
    (&["-", "−", "–", "—", "‐", "‑", "‒", "－"], Kind::Minus),
    (&["√"], Kind::Root),
    (&["("], Kind::Open(Bracket::Round)), (&[")"], Kind::Close(Bracket::Round)),
    (&["["], Kind::Open(Bracket::Square)), (&["]"], Kind::Close(Bracket::Square)),
    (&["{"], Kind::Open(Bracket::Curly)), (&["}"], Kind::Close(Bracket::Curly)),
    (&[","], Kind::Comma), (&[";"], Kind::Semicolon), (&["."], Kind::Stop),
];

pub(super) struct Lexer<'a> {
    text: &'a str,
    pub rest: &'a str,
    /// Where the token being read began.
    start: usize,
    pub gap: Gap,
    pub environments: Vec<Environment>,
    /// How many arguments of `\frac` may still be single digits, as in `\frac12`.
    pub bare_digits: u8,
    /// Inside the quotes of `sym('1/4')`, whose end is no transposition.
    is_quoted: bool,
    tokens: Vec<Token<'a>>,
}

pub(super) fn tokens(text: &str) -> Result<Vec<Token<'_>>> {
    check_length(text.len())?;
    let mut lexer = Lexer {
        text,
        rest: text,
        start: 0,
        gap: Gap::Line,
        environments: Vec::new(),
        bare_digits: 0,
        is_quoted: false,
        tokens: Vec::new(),
    };
    while !lexer.rest.is_empty() {
        lexer.start = lexer.offset();
        lexer.step()?;
        check_count(lexer.tokens.len())?;
    }
    split_words(lexer.tokens)
}

impl<'a> Lexer<'a> {
    fn step(&mut self) -> Result<()> {
        if self.skip_blank() || self.skip_comment() {
            return Ok(());
        }
        if let Some(close) = self.take(alt(("(*".value("*)"), "/*".value("*/")))) {
            return self.block_comment(close);
        }
        if self.rest.starts_with(['\\', '&']) {
            return self.latex();
        }
        if self.bare_digits > 0
            && let Some(digit) = self.take(one_of('0'..='9').take())
        {
            let left = self.bare_digits - 1;
            self.push(Kind::Number(digit));
            self.bare_digits = left;
        } else if self.take(numeral).is_some() {
            // `25%` is a number, but `/16% note` ends in a comment.
            if !self.last().is_some_and(|kind| matches!(kind, Kind::Over | Kind::Power)) {
                self.take(('%', not((space0, one_of(|c: char| c.is_alphabetic() || c == '%')))));
            }
            self.push(Kind::Number(self.taken()));
        } else if let Some(raised) = self.take(superscript) {
            self.push(Kind::Superscript(raised));
        } else if let Some(name) = self.take(word) {
            if name.len() > limits::NAME_BYTES {
                let message = format!("this name is past the limit of {} bytes", limits::NAME_BYTES);
                return Err(Error::limit(message).at(self.start..self.offset()));
            }
            // The module in `np.array` says nothing.
            let is_module = self
                .rest
                .strip_prefix('.')
                .is_some_and(|after| after.chars().take(2).filter(char::is_ascii_alphabetic).count() == 2);
            if is_module && name.len() > 1 {
                self.rest = &self.rest[1..];
            } else {
                self.push(Kind::Name(name));
            }
        } else {
            self.sign()?;
        }
        Ok(())
    }

    fn sign(&mut self) -> Result<()> {
        let opens_quote = !self.last().is_some_and(Kind::ends_operand);
        if (self.is_quoted || opens_quote) && self.take('\'').is_some() {
            self.is_quoted = !self.is_quoted;
            return Ok(());
        }
        for (spellings, kind) in SIGNS {
            if let Some(rest) = spellings.iter().find_map(|sign| self.rest.strip_prefix(sign)) {
                self.rest = rest;
                self.push(*kind);
                return Ok(());
            }
        }
        let character = self.take(winnow::token::any).unwrap_or_default();
        Err(self.error(format!("the character {character:?} has no meaning in a mask")))
    }

    fn skip_blank(&mut self) -> bool {
        let is_blank = |c: char| c.is_whitespace() || "$~\"“”`\u{feff}\u{200b}\u{2062}".contains(c);
        let Some(blank) = self.take(take_while(1.., is_blank)) else {
            return false;
        };
        let has_line_end = blank.contains(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']);
        self.gap = self.gap.max(if has_line_end { Gap::Line } else { Gap::Space });
        true
    }

    fn skip_comment(&mut self) -> bool {
        let line = || take_till(0.., ['\n', '\r']);
        let line_end = alt(("\r\n", "\n", "\r"));
        let continuation = (alt(("...", "\\")), space0, opt(('%', line())), line_end);
        if self.environments.is_empty() && self.take(continuation).is_some() {
            self.gap = self.gap.max(Gap::Space);
            return true;
        }
        if self.gap == Gap::Line && self.take(alt((">>>", ">>", "julia>"))).is_some() {
            return true;
        }
        let preamble = (alt(("import ", "from ", "using ", "syms ")), line());
        if self.gap == Gap::Line && self.take(preamble).is_some() {
            return true;
        }
        // SymPy's `z1, z2 = symbols("z1 z2")` only declares the variables.
        let declaration = (take_till(1..40, ['(', '\n', '\r']).verify(|head: &str| head.ends_with("symbols")), line());
        if self.gap == Gap::Line && self.take(declaration).is_some() {
            return true;
        }
        // Neither MATLAB's `@(z)` nor the type in Julia's `Float64[…]` says anything about the mask.
        let element_type = alt((("Rational{", take_till(1..10, '}'), '}').void(), "Float64".void(), "Int".void()));
        if self.last() == Some(Kind::Equals) && self.take(("@(", take_till(1..40, ')'), ')')).is_some()
            || self.take((element_type, peek('['))).is_some()
        {
            return true;
        }
        // Julia's `1//4` follows an operand and is followed by one; any other `//` is a comment.
        let divides = self.gap != Gap::Line
            && self.last().is_some_and(Kind::ends_operand)
            && self.rest.strip_prefix("//").is_some_and(|after| {
                after.trim_start_matches(' ').starts_with(|c: char| c.is_ascii_digit() || c == '(')
            });
        !divides && self.take((alt(("%", "#", "//")), line())).is_some()
    }

    fn block_comment(&mut self, close: &'static str) -> Result<()> {
        let closed = self.take((take_until(0.., close), close));
        closed.map(drop).ok_or_else(|| self.error(format!("this comment is not closed by {close}")))
    }

    /// Consumes what the parser matches, or nothing.
    pub fn take<T>(&mut self, parser: impl Parser<&'a str, T, winnow::error::EmptyError>) -> Option<T> {
        let matched: Lexed<Option<T>> = opt(parser).parse_next(&mut self.rest);
        matched.ok().flatten()
    }

    pub fn push(&mut self, kind: Kind<'a>) {
        let span = self.start..self.offset();
        self.tokens.push(Token { kind, gap: self.gap, span });
        self.gap = Gap::None;
        self.bare_digits = 0;
    }

    /// The text of the token being read.
    pub fn taken(&self) -> &'a str {
        &self.text[self.start..self.offset()]
    }

    pub fn error(&self, message: String) -> Error {
        Error::input(message).at(self.start..self.offset())
    }

    fn last(&self) -> Option<Kind<'a>> {
        self.tokens.last().map(|token| token.kind)
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }
}

pub(crate) fn check_count(tokens: usize) -> Result<()> {
    if tokens > limits::TOKENS {
        let message = format!("the text is past the limit of {} numbers and signs", limits::TOKENS);
        return Err(Error::limit(message));
    }
    Ok(())
}

/// Splits words such as `xy` into their factors, except for those that the text assigns to.
fn split_words(tokens: Vec<Token<'_>>) -> Result<Vec<Token<'_>>> {
    let assigned: BTreeSet<&str> = (tokens.windows(2))
        .filter_map(|pair| match (pair[0].kind, pair[1].kind) {
            (Kind::Name(name), Kind::Equals) => Some(name),
            _ => None,
        })
        .gather();
    let mut split = Vec::with_capacity(tokens.len());
    for token in tokens {
        match token.kind {
            Kind::Name(name) if !assigned.contains(name) && !name.starts_with('\\') => {
                let (mut start, mut gap) = (token.span.start, token.gap);
                for (kind, length) in factors(name) {
                    split.push(Token { kind, gap, span: start..start + length });
                    (start, gap) = (start + length, Gap::None);
                }
            }
            _ => split.push(token),
        }
        check_count(split.len())?;
    }
    Ok(split)
}
