//! Sums, products and powers, evaluated as they are parsed.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = factor { ["*" | "/"] factor }
//! factor  = { sign } operand { "'" | superscript } [ "^" factor ]
//! operand = numeral | name | variable | call | root operand | \frac operand operand | list
//! ```

use std::ops::Range;

use super::program::{Evaluation, Statement};
use super::token::{Bracket, Gap, Kind, Token};
use super::{Array, function, locate, numeral, word};
use crate::error::{Error, Result};
use crate::format::algebra::{Atom, Budget, Coefficient, Symbol};
use crate::limits;

/// The terms of a long sum are added in batches, which bounds their memory.
const MOST_WAITING_TERMS: usize = 1 << 14;

pub(super) struct Parser<'p, 'a> {
    evaluation: &'p Evaluation<'p, 'a>,
    statement: &'p Statement,
    pub budget: &'p Budget,
    pub tokens: &'p [Token<'a>],
    pub position: usize,
    depth: usize,
    /// The least white space that ends an entry of the list being read.
    pub separator: Option<Gap>,
    /// How many marks of an origin have been passed.
    pub marks: usize,
}

impl<'p, 'a> Parser<'p, 'a> {
    pub fn new(evaluation: &'p Evaluation<'p, 'a>, statement: &'p Statement, depth: usize) -> Self {
        Self {
            evaluation,
            statement,
            budget: evaluation.scope.budget,
            tokens: evaluation.program.body(statement),
            position: 0,
            depth,
            separator: None,
            marks: 0,
        }
    }

    pub fn sum(&mut self) -> Result<Array> {
        let start = self.position;
        let mut terms = vec![self.product()?];
        while matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) && !self.at_next_entry() {
            let sign = self.position;
            terms.push(self.product()?);
            self.refuse_loose_minus(start, sign)?;
            if terms.len() == MOST_WAITING_TERMS {
                terms = vec![locate(Array::sum(terms, self.budget), self.span_from(start))?];
            }
        }
        match terms.len() {
            1 => Ok(terms.remove(0)),
            _ => locate(Array::sum(terms, self.budget), self.span_from(start)),
        }
    }

    /// Text copied from a PDF has spaces around every minus, so `0 − 1/16` may well be two entries.
    fn refuse_loose_minus(&self, start: usize, sign: usize) -> Result<()> {
        let is_loose = self.tokens[sign].kind == Kind::Minus && self.tokens[sign].gap != Gap::None;
        let is_numeric = |token: &Token| matches!(token.kind, Kind::Number(_) | Kind::Over | Kind::Minus);
        let continues = matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) && !self.at_next_entry();
        if self.separator == Some(Gap::Space)
            && is_loose
            && !continues
            && self.tokens[start..self.position].iter().all(is_numeric)
        {
            return Err(self.error_from(
                start,
                "this may be one entry, a difference, or two, the second negative; put commas between the entries",
            ));
        }
        Ok(())
    }

    fn product(&mut self) -> Result<Array> {
        let start = self.position;
        let mut value = self.factor()?;
        // Where the last factor began, and where its divisor did if it was divided.
        let (mut last, mut divisor) = (start, None);
        while let Some(kind) = self.peek().filter(|_| !self.at_next_entry()) {
            let is_written = matches!(kind, Kind::Times | Kind::TimesEach | Kind::Over);
            if !is_written && !kind.starts_operand() {
                break;
            }
            self.position += usize::from(is_written);
            let next = self.position;
            let mut factor = self.factor()?;
            if !is_written {
                self.check_juxtaposition(last, divisor, next, &factor)?;
            }
            if kind == Kind::Over {
                let span = self.span_from(next);
                factor = locate(factor.inverse(span.clone(), self.budget), span)?;
                divisor = Some(next);
            } else {
                (last, divisor) = (next, None);
            }
            let product = match kind {
                Kind::TimesEach => value.times_each(factor, self.budget),
                _ => value.times(factor, self.budget),
            };
            value = locate(product, self.span_from(start))?;
        }
        Ok(value)
    }

    /// Refuses a product without a sign that readers would take in two ways.
    fn check_juxtaposition(&self, last: usize, divisor: Option<usize>, next: usize, factor: &Array) -> Result<()> {
        let is_number = |position: usize| matches!(self.tokens[position].kind, Kind::Number(_));
        if is_number(next) && is_number(next - 1) {
            return Err(self.error_from(next - 1, "two numbers stand side by side; a sign or a separator is missing"));
        }
        let Some(divisor) = divisor.filter(|_| factor.is_single() && self.tokens[next].gap == Gap::None) else {
            return Ok(());
        };
        // Papers write 9/16z for (9/16)z, but 1/4√2 for 1/(4√2).
        let is_fraction = is_number(divisor - 2) && is_number(divisor) && next == divisor + 1;
        let is_root = matches!(self.tokens[next].kind, Kind::Root | Kind::Name("sqrt" | "Sqrt"));
        if is_fraction && !is_root {
            return Ok(());
        }
        let [a, b, c] = [last..divisor - 1, divisor..next, next..self.position].map(|part| self.quote(part));
        Err(self.error_from(last, format!("this may mean ({a}/{b})*{c} or {a}/({b}*{c}); write one of the two")))
    }

    fn factor(&mut self) -> Result<Array> {
        let mut is_negative = false;
        while let Some(kind @ (Kind::Plus | Kind::Minus | Kind::Mark)) = self.peek() {
            is_negative ^= kind == Kind::Minus;
            self.marks += usize::from(kind == Kind::Mark);
            self.position += 1;
        }
        let start = self.position;
        let mut value = self.operand()?;
        while let Some(kind) = self.peek() {
            let span = self.span_from(start);
            let raised = match kind {
                Kind::Transpose => {
                    self.position += 1;
                    value.transposed(self.budget)
                }
                Kind::Superscript(text) => {
                    self.position += 1;
                    numeral::value(text, self.budget).and_then(|power| value.power(&power, span, self.budget))
                }
                Kind::Power => {
                    self.position += 1;
                    let power = self.nested(Self::factor)?.as_rational();
                    let power = power.ok_or_else(|| Error::input("a power must be a number"));
                    power.and_then(|power| value.power(&power, span, self.budget))
                }
                _ => break,
            };
            value = locate(raised, self.span_from(start))?;
        }
        if self.evaluation.program.is_function(self.tokens[start].kind) {
            self.skip_variables(start)?;
        }
        if is_negative { value.negated(self.budget) } else { Ok(value) }
    }

    fn operand(&mut self) -> Result<Array> {
        let start = self.position;
        let Some(kind) = self.peek().filter(|kind| kind.starts_operand()) else {
            return Err(self.unexpected("a number, a name or a bracket"));
        };
        self.budget.spend_items(1)?;
        self.position += 1;
        let value = match kind {
            Kind::Number(text) => numeral::value(text, self.budget).map(|value| Coefficient::from(value).into()),
            Kind::Variable(_) | Kind::Letter(_) => {
                self.evaluation.program.axis(kind).map(|axis| Symbol::variable(axis).into())
            }
            Kind::Name(name) => self.name(name),
            Kind::Root => self.nested(Self::operand)?.square_root(self.budget),
            Kind::Fraction => {
                let above = self.nested(Self::operand)?;
                let next = self.position;
                let below = self.nested(Self::operand)?.inverse(self.span_from(next), self.budget);
                below.and_then(|below| above.times(below, self.budget))
            }
            Kind::Open(bracket) => self.nested(|parser| parser.list(bracket)),
            _ => {
                self.marks += 1;
                self.nested(Self::operand)
            }
        };
        locate(value, self.span_from(start))
    }

    fn name(&mut self, spelled: &str) -> Result<Array> {
        let start = self.position - 1;
        let name = word::canonical(spelled);
        let (evaluation, statement) = (self.evaluation, self.statement);
        if let Some(definition) = evaluation.definition(&name, statement) {
            let value = self.nested(|parser| evaluation.value(definition, parser.depth))?;
            // `b(z)^2` has its variables before the power, `b^2(z)` after it.
            if definition.has_variables {
                self.skip_variables(start)?;
            }
            return Ok(value);
        }
        if function::exists(&name) {
            function::check_supported(&name)?;
            let arguments = self.nested(Self::arguments)?;
            return function::call(&name, arguments, self.budget);
        }
        if let Some(value) = evaluation.scope.values.get(&name) {
            self.budget.spend_items(value.weight())?;
            return Ok(value.clone().into());
        }
        if !word::is_parameter_name(&name) || spelled.starts_with('\\') && !word::is_greek(&name) {
            return Err(Error::input(format!("{} is not known", self.quote(start..start + 1))));
        }
        Ok(Coefficient::atom(Atom::Parameter(name.into())).into())
    }

    /// Passes the `(z)` of `b(z)`, where b begins at `start` and was defined in that form.
    fn skip_variables(&mut self, start: usize) -> Result<()> {
        let was_passed =
            self.tokens[start + 1..self.position].first().is_some_and(|token| token.kind == Kind::Open(Bracket::Round));
        if was_passed || self.peek() != Some(Kind::Open(Bracket::Round)) {
            return Ok(());
        }
        self.position += 1;
        for axis in 0.. {
            let variable = self.peek().filter(|kind| kind.is_variable());
            if variable.map(|kind| self.evaluation.program.axis(kind)).transpose()? != Some(axis) {
                break;
            }
            self.position += 1;
            if self.eat(Kind::Close(Bracket::Round)) {
                return Ok(());
            }
            self.eat(Kind::Comma);
        }
        Err(self.error_from(start, "a symbol that is defined in the text can only be used at its own variables"))
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth >= limits::NESTING {
            let message = format!("this is past the limit of {} levels of nesting", limits::NESTING);
            return Err(Error::limit(message).at(self.span_from(self.position - 1)));
        }
        let separator = self.separator;
        self.depth += 1;
        let value = parse(self);
        self.depth -= 1;
        self.separator = separator;
        value
    }

    /// Whether white space ends the entry here, as before the second and third of `[1 -2 w]`.
    pub fn at_next_entry(&self) -> bool {
        let (Some(token), Some(separator)) = (self.tokens.get(self.position), self.separator) else {
            return false;
        };
        let is_attached = self.tokens.get(self.position + 1).is_some_and(|next| next.gap == Gap::None);
        match token.kind {
            _ if token.gap < separator => false,
            Kind::Plus | Kind::Minus => is_attached || token.gap == Gap::Line,
            kind => kind.starts_operand() || kind == Kind::Dots,
        }
    }

    pub fn peek(&self) -> Option<Kind<'a>> {
        self.tokens.get(self.position).map(|token| token.kind)
    }

    pub fn eat(&mut self, kind: Kind) -> bool {
        let is_there = self.peek() == Some(kind);
        self.position += usize::from(is_there);
        is_there
    }

    /// The text from token `start` to the last one read.
    pub fn span_from(&self, start: usize) -> Range<usize> {
        let last = &self.tokens[self.position.max(1) - 1].span;
        self.tokens.get(start).map_or(last.start, |first| first.span.start.min(last.end))..last.end
    }

    pub fn error_from(&self, start: usize, message: impl Into<String>) -> Error {
        Error::input(message.into()).at(self.span_from(start))
    }

    pub fn unexpected(&self, expected: &str) -> Error {
        let Some(token) = self.tokens.get(self.position) else {
            return self.error_from(self.position.max(1) - 1, format!("{expected} must follow"));
        };
        let found = self.quote(self.position..self.position + 1);
        Error::input(format!("{expected} is expected, not “{found}”")).at(token.span.clone())
    }

    fn quote(&self, tokens: Range<usize>) -> String {
        let span = self.tokens[tokens.start].span.start..self.tokens[tokens.end - 1].span.end;
        crate::format::excerpt(&self.evaluation.program.text[span])
    }
}
