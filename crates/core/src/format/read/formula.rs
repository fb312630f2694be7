//! Texts that are expressions or short programs: which statement is the mask, and which are M and
//! the parameters.

use std::collections::BTreeMap;

use super::{
    ReadOptions,
    content::{Alternative, Content, Value, read_corner},
    line::without_prose,
};
use crate::{
    error::{Error, Result},
    format::{
        algebra::{Atom, Budget, Coefficient, Symbol},
        dilation::Stated,
        expression::{Array, Program, Scope, Statement, canonical, is_parameter_name, on_the_line, read_rational},
        mask_symbol::MaskSymbol,
    },
    limits,
    number::Rational,
    order::Gather,
    point::Point,
};

pub(super) fn read(text: &str, options: &ReadOptions, budget: &Budget) -> Result<Content> {
    let (text, prose) = without_prose(text);
    let program = Program::new(&text)?;
    let mut content = Content { advice: "give M as a matrix, such as [[2]] or 2*eye(3)", ..Content::default() };
    let mut results = program.results();
    let mut take = |is_wanted: &dyn Fn(&Statement) -> bool| {
        let position = results.iter().position(|statement| is_wanted(statement)).filter(|_| results.len() > 1)?;
        Some(program.span(results.remove(position)))
    };
    let is_named =
        |statement: &Statement, names: &[&str]| statement.name.as_deref().is_some_and(|name| names.contains(&name));
    let is_number = |statement: &Statement| statement.name.is_some() && number(&program, statement, budget).is_some();

    if let Some(span) = take(&|statement| is_named(statement, &["corner"])) {
        content.corner = Some(read_corner(&text[span.clone()], budget).map_err(|error| error.at(span))?);
    }
    let dilation = take(&|statement| is_named(statement, &["M", "dilation"]));
    if let Some(span) = dilation.or_else(|| take(&|statement| is_named(statement, &["m"]) && is_number(statement))) {
        content.dilation = Some(Stated::read(&text[span.clone()], budget).map_err(|error| error.at(span))?);
    }
    content.ignore(&prose);
    if let Some(value) = indexed_entries(&program, &results, budget)? {
        content.alternatives.push(Alternative::new("", value));
        return Ok(content);
    }
    if !results.iter().all(|statement| is_number(statement)) {
        let unused = results.extract_if(.., |statement| is_number(statement));
        content.ignore(
            &unused.map(|statement| &text[statement.head.start..program.span(statement).end]).collect::<Vec<_>>(),
        );
    }

    let array = evaluate(&program, program.only_result(results)?, options, &mut content, budget)?;
    let value = match program.dimension() {
        0 => Value::Cells(array),
        dimension => Value::Placed { symbol: MaskSymbol::of_symbols(array)?, dimension, form: "a symbol" },
    };
    content.alternatives.push(Alternative::new("", value));
    Ok(content)
}

/// `a_{-1} = 1/2, a_0 = 1, …` or `A(0,1) = […]; …`: a statement for each entry.
fn indexed_entries(program: &Program, results: &[&Statement], budget: &Budget) -> Result<Option<Value>> {
    let head = |statement: &&Statement| indexed_name(&program.text[statement.head.clone()]);
    let Some(heads) = results.iter().map(head).collect::<Option<Vec<_>>>().filter(|heads| heads.len() > 1) else {
        return Ok(None);
    };
    let (name, dimension) = (heads[0].0, heads[0].1.len());
    if heads.iter().any(|(other, index)| (*other, index.len()) != (name, dimension)) || program.dimension() > 0 {
        return Ok(None);
    }
    let values = BTreeMap::new();
    let evaluation = program.evaluation(Scope { values: &values, budget });
    let mut terms: Vec<Vec<(Point, Coefficient)>> = Vec::new();
    for (position, (statement, (_, index))) in results.iter().zip(&heads).enumerate() {
        let Ok(MaskSymbol { entries, .. }) = MaskSymbol::of_symbols(evaluation.of(statement)?) else { return Ok(None) };
        if position > 0 && entries.len() != terms.len() || heads[..position].iter().any(|head| head.1 == *index) {
            return Err(Error::input("each entry must be given once, and all of one size").at(statement.head.clone()));
        }
        terms.resize(entries.len(), Vec::new());
        for (terms, entry) in terms.iter_mut().zip(entries) {
            terms.extend(entry.as_constant().map(|value| (Point::new(index), value)));
        }
    }
    let entries: Vec<Symbol> = terms.into_iter().map(|terms| Symbol::of_terms(terms, budget)).collect::<Result<_>>()?;
    Ok(Some(Value::Placed {
        symbol: MaskSymbol { size: entries.len().isqrt(), entries },
        dimension,
        form: "a list of entries",
    }))
}

fn indexed_name(head: &str) -> Option<(&str, Vec<i64>)> {
    let (name, index) = head.split_at(head.find(|c: char| !c.is_alphabetic())?);
    let index: String = index.chars().filter(|c| !"_{}()[] &".contains(*c)).map(on_the_line).collect();
    let index: Vec<i64> = index.split(',').map(|along| along.parse().ok()).collect::<Option<_>>()?;
    (index.len() <= limits::DIMENSION).then_some((name, index))
}

/// The value of a statement such as `w = 1/16`.
fn number(program: &Program, statement: &Statement, budget: &Budget) -> Option<Rational> {
    const LONGEST: usize = 100;
    let text = Some(&program.text[program.span(statement)]).filter(|text| text.len() <= LONGEST)?;
    read_rational(text, budget).ok()
}

/// Names that are given a fraction stay letters, so that they can be varied later. If one is needed
/// as a number, as a power is, all are put in.
fn evaluate(
    program: &Program,
    mask: &Statement,
    options: &ReadOptions,
    content: &mut Content,
    budget: &Budget,
) -> Result<Array> {
    let free = program.parameters();
    let mut values = BTreeMap::new();
    for (name, text) in &options.parameters {
        let name = canonical(name);
        let is_used =
            free.contains(&name) || program.statements.iter().any(|statement| statement.name.as_ref() == Some(&name));
        values.extend(is_used.then(|| read_rational(text, budget).ok().map(|value| (name, value))).flatten());
    }
    for statement in &program.statements {
        let is_once =
            |name: &&String| program.statements.iter().filter(|other| other.name.as_ref() == Some(name)).count() == 1;
        let name = statement
            .name
            .as_ref()
            .filter(is_once)
            .filter(|&name| is_parameter_name(name) && mask.name.as_ref() != Some(name));
        if let Some((name, value)) = name.zip(number(program, statement, budget).filter(|value| !value.is_integer())) {
            values.entry(name.clone()).or_insert(value);
        }
    }
    content.parameters = values.iter().map(|(name, value)| (name.clone(), value.to_string())).gather();
    let with = |value: &dyn Fn(&String, &Rational) -> Coefficient| {
        let values = values.iter().map(|(name, number)| (name.clone(), value(name, number))).gather();
        program.evaluation(Scope { values: &values, budget }).of(mask)
    };
    match with(&|name, _| Coefficient::atom(Atom::Parameter(name.as_str().into()))) {
        Err(_) if !values.is_empty() => with(&|_, number| number.clone().into()),
        array => array,
    }
}
