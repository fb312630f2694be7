//! Numbers and symbols as text. Every notation reads back.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::algebra::{Atom, Budget, Coefficient, Polynomial};
use crate::{
    matrix::Matrix,
    number::{Rational, common_denominator, integer, numerator_over},
    operator::{subscript, superscript},
    order::Arrange,
    point::Point,
};

/// How a symbol is spelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `1 - 2*z1^2*z2`
    Plain,
    /// `1 − 2z₁²z₂`
    Unicode,
    /// `1 - 2z_1^{2}z_2`
    Latex,
}

/// Each Greek letter that may name a parameter, with its characters.
#[rustfmt::skip]
pub(super) const GREEK: [(&str, &str); 22] = [
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("epsilon", "εϵ"), ("zeta", "ζ"),
    ("eta", "η"), ("theta", "θϑ"), ("kappa", "κ"), ("lambda", "λ"), ("mu", "μµ"), ("nu", "ν"), ("xi", "ξ"),
    ("pi", "π"), ("rho", "ρ"), ("sigma", "σ"), ("tau", "τ"), ("upsilon", "υ"), ("phi", "φϕ"), ("chi", "χ"),
    ("psi", "ψ"), ("omega", "ω"),
];

/// `Σ value · z^at`, as integers over their common denominator.
pub fn write_symbol(
    terms: impl IntoIterator<Item = (Point, Rational)>,
    dimension: usize,
    notation: Notation,
) -> String {
    let terms: Vec<(Point, Coefficient)> = terms.into_iter().map(|(at, value)| (at, value.into())).collect();
    let writer = Writer::fitting(terms.iter().map(|term| &term.1), dimension, notation);
    writer.factored(&[], &terms)
}

/// The symbol of a mask of matrices: a denominator, and rows of symbols with integer coefficients.
pub fn write_symbol_matrix(
    entries: &BTreeMap<Point, Matrix>,
    dimension: usize,
    notation: Notation,
) -> (BigInt, Vec<Vec<String>>) {
    let denominator = common_denominator(entries.values().flat_map(Matrix::values));
    let writer = Writer { denominator, ..Writer::new(dimension, notation) };
    let (height, width) = entries.values().next().map_or((0, 0), |matrix| (matrix.height(), matrix.width()));
    let symbol = |place: (usize, usize)| {
        let terms: Vec<_> = entries.iter().map(|(&at, matrix)| (at, matrix[place].clone().into())).collect();
        writer.sum(&terms)
    };
    let rows = (0..height).map(|row| (0..width).map(|column| symbol((row, column))).collect()).collect();
    (writer.denominator, rows)
}

pub(crate) fn write_coefficient(value: &Coefficient) -> String {
    Writer::new(1, Notation::Plain).entry(value)
}

/// Writes the numbers of one mask in one style.
pub(crate) struct Writer {
    dimension: usize,
    notation: Notation,
    /// Entries are written multiplied by this.
    pub denominator: BigInt,
    as_decimals: bool,
}

/// A larger common denominator hides the entries more than it tidies them.
const LARGEST_COMMON_DENOMINATOR: u64 = 1 << 40;

impl Writer {
    /// Writes each number as a fraction of its own.
    pub fn new(dimension: usize, notation: Notation) -> Self {
        Self { dimension, notation, denominator: BigInt::one(), as_decimals: false }
    }

    /// Chooses what a person would: decimals for 0.18, a common denominator for 9/16, and neither
    /// beside a parameter.
    pub fn fitting<'a>(values: impl Iterator<Item = &'a Coefficient>, dimension: usize, notation: Notation) -> Self {
        let plain = Self::new(dimension, notation);
        let mut numbers = Vec::new();
        for value in values {
            match value {
                Coefficient::Rational(number) => numbers.push(number),
                Coefficient::Quotient(parts) if parts.0.atoms().any(|atom| matches!(atom, Atom::Parameter(_))) => {
                    return plain;
                }
                Coefficient::Quotient(parts) => numbers.extend(parts.0.terms().iter().map(|term| &term.1)),
            }
        }
        let are_short = numbers.iter().all(|number| number.numer().bits() < 1000);
        match Budget::new().common_denominator(numbers) {
            Ok(common) if common.is_multiple_of(&25.into()) && decimal_places(&common).is_some() => {
                Self { as_decimals: true, ..plain }
            }
            Ok(denominator) if are_short && denominator <= LARGEST_COMMON_DENOMINATOR.into() => {
                Self { denominator, ..plain }
            }
            _ => plain,
        }
    }

    /// The same style, with each number standing on its own.
    pub fn without_denominator(self) -> Self {
        Self { denominator: BigInt::one(), ..self }
    }

    /// One entry, without spaces, so that it can stand in a list that spaces separate.
    pub fn entry(&self, value: &Coefficient) -> String {
        let (numerator, denominator) = &*value.parts();
        let above = self.polynomial(numerator);
        if denominator.is_one() {
            return above;
        }
        let below = Self::new(self.dimension, self.notation).polynomial(denominator);
        match self.notation {
            Notation::Latex => format!("\\frac{{{above}}}{{{below}}}"),
            _ => format!("({above})/({below})"),
        }
    }

    /// The terms, by degree, without the common denominator.
    pub fn sum(&self, terms: &[(Point, Coefficient)]) -> String {
        let mut terms: Vec<_> = terms.iter().filter(|term| !term.1.is_zero()).collect();
        terms.arrange_by_key(|(at, _)| (at.0.iter().sum::<i64>(), -*at));
        let terms = terms.into_iter().map(|(at, value)| {
            let is_sum = matches!(value, Coefficient::Quotient(parts) if parts.0.terms().len() > 1);
            let entry = if is_sum { format!("({})", self.entry(value)) } else { self.entry(value) };
            let powers = (0..self.dimension).filter(|&axis| at[axis] != 0);
            self.product(entry, powers.map(|axis| self.power(self.variable(axis), at[axis])))
        });
        self.added(terms, " ")
    }

    /// The product of `factors`, which are text, and the terms, over the common denominator.
    pub fn factored(&self, factors: &[String], terms: &[(Point, Coefficient)]) -> String {
        let sum = self.sum(terms);
        let is_alone = factors.is_empty() && (self.denominator.is_one() || self.notation == Notation::Latex);
        let numerator = match terms.len() {
            0 | 1 => self.product(sum, factors.iter().cloned()),
            _ if is_alone => sum,
            _ => self.product("1".into(), factors.iter().cloned().chain([format!("({sum})")])),
        };
        self.over_denominator(numerator)
    }

    pub fn over_denominator(&self, numerator: String) -> String {
        match self.notation {
            _ if self.denominator.is_one() => numerator,
            Notation::Latex => format!("\\frac{{{numerator}}}{{{}}}", self.denominator),
            _ => format!("{numerator}/{}", self.denominator),
        }
    }

    pub fn power(&self, base: String, exponent: i64) -> String {
        match self.notation {
            _ if exponent == 1 => base,
            Notation::Plain => format!("{base}^{exponent}"),
            Notation::Latex => format!("{base}^{{{exponent}}}"),
            Notation::Unicode => {
                format!(
                    "{base}{}{}",
                    if exponent < 0 { "⁻" } else { "" },
                    superscript(exponent.unsigned_abs() as usize)
                )
            }
        }
    }

    pub fn variable(&self, axis: usize) -> String {
        match self.notation {
            _ if self.dimension == 1 => "z".into(),
            Notation::Plain => format!("z{}", axis + 1),
            Notation::Unicode => format!("z{}", subscript(axis + 1)),
            Notation::Latex => format!("z_{}", axis + 1),
        }
    }

    fn polynomial(&self, polynomial: &Polynomial) -> String {
        let terms = polynomial.terms().iter().map(|(product, value)| {
            self.product(
                self.number(value),
                product.iter().map(|(atom, power)| self.power(self.atom(atom), (*power).into())),
            )
        });
        self.added(terms, "")
    }

    fn atom(&self, atom: &Atom) -> String {
        let radicand = match atom {
            Atom::Parameter(name) => return self.parameter(name),
            Atom::Root(square) => square.to_string(),
            Atom::NestedRoot { text, .. } => text.to_string(),
        };
        if self.notation == Notation::Latex { format!("\\sqrt{{{radicand}}}") } else { format!("sqrt({radicand})") }
    }

    pub fn parameter(&self, name: &str) -> String {
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let command = if GREEK.iter().any(|entry| entry.0 == letters) { "\\" } else { "" };
        match (self.notation, &name[letters.len()..]) {
            (Notation::Latex, "") => format!("{command}{letters}"),
            (Notation::Latex, index) => format!("{command}{letters}_{{{index}}}"),
            _ => name.to_owned(),
        }
    }

    fn number(&self, value: &Rational) -> String {
        let sign = if value.is_negative() { self.minus() } else { "" };
        let size = value.abs();
        if !self.denominator.is_one() {
            return format!("{sign}{}", numerator_over(&size, &self.denominator));
        }
        match self.notation {
            _ if self.as_decimals => format!("{sign}{}", decimal(&size)),
            Notation::Latex if !size.is_integer() => format!("{sign}\\frac{{{}}}{{{}}}", size.numer(), size.denom()),
            _ => format!("{sign}{size}"),
        }
    }

    /// `number · factors`, where a number ±1 leaves only its sign.
    fn product(&self, number: String, factors: impl Iterator<Item = String>) -> String {
        let mut text = number;
        for (index, factor) in factors.enumerate() {
            let is_unit = index == 0 && text.strip_prefix(self.minus()).unwrap_or(&text) == "1";
            // A name must not run into the next one, nor a factor into a denominator.
            let runs_on =
                text.contains('/') || text.ends_with(|c: char| c.is_alphabetic()) || !factor.starts_with(['z', '(']);
            match self.notation {
                _ if is_unit => text.truncate(text.len() - 1),
                Notation::Plain => text.push('*'),
                Notation::Unicode if runs_on => text.push('·'),
                Notation::Latex if runs_on || text.contains(|c: char| c.is_alphabetic() && c != 'z') => text.push(' '),
                _ => {}
            }
            text += &factor;
        }
        text
    }

    fn added(&self, mut terms: impl Iterator<Item = String>, space: &str) -> String {
        let first = terms.next().unwrap_or_else(|| "0".into());
        terms.fold(first, |text, term| {
            let (sign, size) = term.strip_prefix(self.minus()).map_or(("+", &term[..]), |size| (self.minus(), size));
            text + space + sign + space + size
        })
    }

    fn minus(&self) -> &'static str {
        if self.notation == Notation::Unicode { "−" } else { "-" }
    }
}

/// The places that fractions with this denominator need as decimals, if they end.
pub(crate) fn decimal_places(denominator: &BigInt) -> Option<u32> {
    let twos = denominator.trailing_zeros().unwrap_or(0);
    let mut rest = denominator >> twos;
    let mut fives = 0;
    while rest.is_multiple_of(&5.into()) {
        (rest, fives) = (rest / 5, fives + 1);
    }
    rest.is_one().then_some(fives.max(twos as u32))
}

/// The number as a decimal if it is one, and otherwise as a fraction.
pub(crate) fn decimal(value: &Rational) -> String {
    let Some(places) = decimal_places(value.denom()).filter(|&places| (1..400).contains(&places)) else {
        return value.to_string();
    };
    let digits = numerator_over(&value.abs(), &BigInt::from(10).pow(places));
    let digits = format!("{:0>width$}", digits.to_string(), width = places as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places as usize);
    format!("{}{whole}.{fraction}", if value.is_negative() { "-" } else { "" })
}

/// The e with `10^e ≤ |value| < 10^(e+1)`, for a value that is not zero.
pub(crate) fn magnitude(value: &Rational) -> i32 {
    let length = |number: &BigInt| number.magnitude().to_string().len() as i32;
    let guess = length(value.numer()) - length(value.denom());
    guess - i32::from(value.abs() < integer(10).pow(guess))
}

/// The size of a number rounded up to two digits, as in `4.2e-13`.
pub(crate) fn upper_bound(value: &Rational) -> String {
    if value.is_zero() {
        return "0".into();
    }
    let exponent = magnitude(value);
    let digits = (value.abs() / integer(10).pow(exponent - 1)).ceil();
    format!("{}e{exponent}", decimal(&(digits / integer(10))))
}
