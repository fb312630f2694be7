//! The tokens that all spellings are reduced to.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind<'a> {
    Number(&'a str),
    /// A power written with raised characters, as in `z⁻²`.
    Superscript(&'a str),
    Name(&'a str),
    /// z₁ … z₄, by axis.
    Variable(usize),
    /// `x`, `y` or `z` without an index. Which axis `z` is depends on the rest of the text.
    Letter(char),
    Plus,
    Minus,
    Times,
    TimesEach,
    Over,
    Power,
    Transpose,
    Root,
    Fraction,
    Open(Bracket),
    Close(Bracket),
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// `&` in a LaTeX array.
    NextCell,
    /// `\\` in a LaTeX array.
    NextRow,
    Equals,
    /// Bold type or a box, which marks the origin.
    Mark,
    /// An ellipsis.
    Dots,
    /// A full stop.
    Stop,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// `\begin{array}`, `\begin{pmatrix}` and their like.
    Environment,
}

/// The white space before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    Line,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind<'a>,
    pub gap: Gap,
    pub span: Range<usize>,
}

impl Kind<'_> {
    pub fn starts_operand(self) -> bool {
        use Kind::*;
        matches!(self, Number(_) | Name(_) | Variable(_) | Letter(_) | Root | Fraction | Open(_) | Mark)
    }

    pub fn ends_operand(self) -> bool {
        use Kind::*;
        matches!(self, Number(_) | Superscript(_) | Name(_) | Variable(_) | Letter(_) | Close(_) | Transpose)
    }

    pub fn is_variable(self) -> bool {
        matches!(self, Self::Variable(_) | Self::Letter(_))
    }
}

/// The tokens outside all brackets, with their positions, up to the first bracket that closes
/// from outside. An opening bracket stands for its whole group.
pub(super) fn outermost<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = (usize, &'t Token<'a>)> {
    let mut depth = 0usize;
    let depths = tokens.iter().enumerate().map_while(move |(position, token)| {
        let before = depth;
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.checked_sub(1)?,
            _ => {}
        }
        Some((before == 0).then_some((position, token)))
    });
    depths.flatten()
}
