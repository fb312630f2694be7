//! A text as statements: `w = 1/16; b(z) = 1+z; a(z) = b(z)^2/2`.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::parser::Parser;
use super::token::{Gap, Kind, Token, outermost};
use super::{Array, Scope, function, lexer, locate, word};
use crate::error::{Error, Result};
use crate::format::excerpt;
use crate::limits;
use crate::order::Gather;

pub(crate) struct Program<'a> {
    pub text: &'a str,
    tokens: Vec<Token<'a>>,
    pub statements: Vec<Statement>,
    /// With x or y beside it, a plain z is the third variable; alone it is the first.
    z_is_third: bool,
}

pub(crate) struct Statement {
    index: usize,
    /// What it assigns to.
    pub name: Option<String>,
    /// Where the left side stands in the text, without the equals sign.
    pub head: Range<usize>,
    /// It has the form `b(z) = …`.
    pub(super) has_variables: bool,
    /// The tokens after the equals sign; never empty.
    body: Range<usize>,
}

/// The values of a program's statements in one scope, each computed when it is first needed.
pub(crate) struct Evaluation<'p, 'a> {
    pub(super) program: &'p Program<'a>,
    pub(super) scope: Scope<'p>,
    values: RefCell<BTreeMap<usize, Option<Array>>>,
}

impl<'a> Program<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let tokens = lexer::tokens(text)?;
        let statements = statements(&tokens)?;
        if statements.is_empty() {
            return Err(Error::input("there is nothing to read"));
        }
        let z_is_third = tokens.iter().any(|token| token.kind == Kind::Letter('y') || token.kind == Kind::Letter('x'));
        let program = Self { text, tokens, statements, z_is_third };
        program.refuse_mixed_variables()?;
        Ok(program)
    }

    /// The value of a text that is one expression.
    pub fn only_value(&self, scope: Scope) -> Result<Array> {
        match &self.statements[..] {
            [statement] => self.evaluation(scope).of(statement),
            _ => Err(Error::input("one expression is expected here").at(self.span(&self.statements[1]))),
        }
    }

    pub fn evaluation<'p>(&'p self, scope: Scope<'p>) -> Evaluation<'p, 'a> {
        Evaluation { program: self, scope, values: RefCell::default() }
    }

    /// The statements that no other one uses: what the text is about.
    pub fn results(&self) -> Vec<&Statement> {
        let mut used = BTreeSet::new();
        for statement in &self.statements {
            let definitions = self.names(statement).into_iter().filter_map(|name| self.definition(&name, statement));
            used.extend(definitions.map(|definition| definition.index));
        }
        self.statements.iter().filter(|statement| !used.contains(&statement.index)).collect()
    }

    /// The one of `results` that is the mask.
    pub fn only_result<'s>(&self, results: Vec<&'s Statement>) -> Result<&'s Statement> {
        let quote =
            |statement: &Statement| excerpt(statement.name.as_deref().unwrap_or(&self.text[self.span(statement)]));
        match results[..] {
            [only] => Ok(only),
            [] => Err(Error::input("the text defines no mask")),
            [first, second, ..] => {
                let message = format!("both “{}” and “{}” may be the mask; keep one", quote(first), quote(second));
                Err(Error::input(message).at(self.span(second)))
            }
        }
    }

    /// The names that the text uses and does not define.
    pub fn parameters(&self) -> BTreeSet<String> {
        let free = self.statements.iter().flat_map(|statement| {
            let names = self.names(statement).into_iter();
            names.filter(|name| self.definition(name, statement).is_none())
        });
        free.filter(|name| !function::exists(name) && word::is_parameter_name(name)).gather()
    }

    /// The number of axes that the variables reach: 0 if there are none.
    pub fn dimension(&self) -> usize {
        let bodies = self.statements.iter().flat_map(|statement| self.body(statement));
        let axes = bodies.filter(|token| token.kind.is_variable()).filter_map(|token| self.axis(token.kind).ok());
        axes.max().map_or(0, |axis| axis + 1)
    }

    /// Where the statement's expression stands in the text.
    pub fn span(&self, statement: &Statement) -> Range<usize> {
        self.tokens[statement.body.start].span.start..self.tokens[statement.body.end - 1].span.end
    }

    pub(super) fn body(&self, statement: &Statement) -> &[Token<'a>] {
        &self.tokens[statement.body.clone()]
    }

    pub(super) fn axis(&self, variable: Kind) -> Result<usize> {
        match variable {
            Kind::Variable(axis) if axis >= limits::DIMENSION => {
                Err(Error::limit(format!("this variable is past the limit of {} dimensions", limits::DIMENSION)))
            }
            Kind::Variable(axis) => Ok(axis),
            Kind::Letter('y') => Ok(1),
            Kind::Letter('z') if self.z_is_third => Ok(2),
            _ => Ok(0),
        }
    }

    /// Whether the token names something defined in the form `b(z) = …`.
    pub(super) fn is_function(&self, kind: Kind) -> bool {
        let Kind::Name(name) = kind else { return false };
        let mut functions = self.statements.iter().filter(|statement| statement.has_variables);
        functions.any(|statement| statement.name == Some(word::canonical(name)))
    }

    /// The latest definition before `user`, or else the first after it, as after "where".
    fn definition(&self, name: &str, user: &Statement) -> Option<&Statement> {
        let (before, after) = self.statements.split_at(user.index);
        before.iter().rev().chain(&after[1..]).find(|statement| statement.name.as_deref() == Some(name))
    }

    fn names(&self, statement: &Statement) -> BTreeSet<String> {
        let body = self.body(statement);
        let is_keyword = |position: usize| {
            let around = &body[position.saturating_sub(1)..body.len().min(position + 2)];
            around.iter().any(|token| token.kind == Kind::Equals)
        };
        let names = body.iter().enumerate().filter_map(|(position, token)| match token.kind {
            Kind::Name(name) if !is_keyword(position) => Some(name),
            _ => None,
        });
        names.gather::<BTreeSet<_>>().into_iter().map(word::canonical).gather()
    }

    /// In `z + z1` the plain letter might be either variable.
    fn refuse_mixed_variables(&self) -> Result<()> {
        let is_applied = |body: &[Token], position: usize| {
            position >= 2 && self.is_function(body[position - 2].kind)
                || position >= 4 && body[position - 3].kind == Kind::Power && self.is_function(body[position - 4].kind)
        };
        let variables = || {
            self.statements.iter().flat_map(|statement| {
                let body = self.body(statement);
                let variables = body.iter().enumerate().filter(|(_, token)| token.kind.is_variable());
                variables.map(move |(position, token)| (body, position, token))
            })
        };
        if !variables().any(|(_, _, token)| matches!(token.kind, Kind::Variable(_))) {
            return Ok(());
        }
        match variables()
            .find(|(body, position, token)| matches!(token.kind, Kind::Letter(_)) && !is_applied(body, *position))
        {
            Some((_, _, letter)) => {
                Err(Error::input("variables with and without an index are mixed; use z1, z2, … or x, y, z throughout")
                    .at(letter.span.clone()))
            }
            None => Ok(()),
        }
    }
}

impl<'p> Evaluation<'p, '_> {
    pub fn of(&self, statement: &Statement) -> Result<Array> {
        locate(Parser::new(self, statement, 0).body(), self.program.span(statement))
    }

    /// The statement that defines a name, unless the scope gives the name a value of its own.
    pub(super) fn definition(&self, name: &str, user: &Statement) -> Option<&'p Statement> {
        self.program.definition(name, user).filter(|_| !self.scope.values.contains_key(name))
    }

    pub(super) fn value(&self, statement: &Statement, depth: usize) -> Result<Array> {
        match self.values.borrow().get(&statement.index) {
            Some(Some(value)) => return value.copied(self.scope.budget),
            Some(None) => return Err(Error::input("this is defined in terms of itself")),
            None => {}
        }
        self.values.borrow_mut().insert(statement.index, None);
        let value = Parser::new(self, statement, depth).body()?;
        let copy = value.copied(self.scope.budget)?;
        self.values.borrow_mut().insert(statement.index, Some(copy));
        Ok(value)
    }
}

/// Each equals sign outside brackets makes a statement, which begins at the separator or line
/// break before the sign.
fn statements(tokens: &[Token]) -> Result<Vec<Statement>> {
    let mut statements = Vec::new();
    let (mut head, mut body_start, mut boundary) = (0..0, 0, 0);
    let has_equals = outermost(tokens).any(|(_, token)| token.kind == Kind::Equals);
    for (position, token) in outermost(tokens) {
        match token.kind {
            Kind::Equals if boundary < body_start && !head.is_empty() => {
                let message = "one equals sign to a statement; keep the side that gives the mask";
                return Err(Error::input(message).at(token.span.clone()));
            }
            Kind::Equals => {
                push(&mut statements, tokens, head, body_start..boundary.max(body_start))?;
                (head, body_start) = (boundary..position + 1, position + 1);
            }
            // After an assignment a semicolon ends the statement, unless a row of numbers follows.
            Kind::Semicolon if has_equals && !starts_row(&tokens[position + 1..]) => {
                push(&mut statements, tokens, head, body_start..position)?;
                (head, body_start, boundary) = (0..0, position + 1, position + 1);
            }
            Kind::Comma | Kind::Semicolon | Kind::Stop => boundary = position + 1,
            _ if token.gap == Gap::Line && position > body_start => boundary = position,
            _ => {}
        }
    }
    push(&mut statements, tokens, head, body_start..tokens.len())?;
    Ok(statements)
}

fn starts_row(tokens: &[Token]) -> bool {
    let mut kinds = tokens.iter().map(|token| token.kind).take(3).skip_while(|&kind| kind == Kind::Minus);
    matches!(kinds.next(), Some(Kind::Number(_))) && !matches!(kinds.next(), Some(Kind::Times | Kind::Open(_)))
}

/// Adds a statement. `head` is its left side with the equals sign, or empty.
fn push(statements: &mut Vec<Statement>, tokens: &[Token], head: Range<usize>, mut body: Range<usize>) -> Result<()> {
    let is_punctuation = |token: &Token| matches!(token.kind, Kind::Comma | Kind::Semicolon | Kind::Stop);
    while tokens[body.clone()].last().is_some_and(is_punctuation) {
        body.end -= 1;
    }
    let head = &tokens[head];
    if body.is_empty() {
        let missing = |equals: &Token| Error::input("a value must follow").at(equals.span.clone());
        return head.last().map(missing).map_or(Ok(()), Err);
    }
    let name = head.iter().find_map(|token| match token.kind {
        Kind::Name(name) => Some(word::canonical(name)),
        _ => None,
    });
    // `8a(z) = …` or `a(z)/8 = …` would lose its factor.
    let starts_with_number = matches!(head.first().map(|token| token.kind), Some(Kind::Number(_)));
    let is_arithmetic =
        outermost(head).any(|(_, token)| matches!(token.kind, Kind::Plus | Kind::Minus | Kind::Over | Kind::Fraction));
    if let (true, Some(first), Some(last)) =
        (starts_with_number || is_arithmetic || name.is_none(), head.first(), head.last())
    {
        return Err(Error::input("only a name may stand before an equals sign").at(first.span.start..last.span.end));
    }
    if statements.len() >= limits::STATEMENTS {
        return Err(Error::limit(format!("the text is past the limit of {} statements", limits::STATEMENTS)));
    }
    let has_variables = head.iter().any(|token| token.kind.is_variable());
    let head = head.first().zip(head.last()).map_or(0..0, |(first, equals)| first.span.start..equals.span.start);
    statements.push(Statement { index: statements.len(), name, head, has_variables, body });
    Ok(())
}
