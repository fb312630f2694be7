//! Checks a certificate. The supplies are rebuilt from the scheme; nothing is optimised.

use super::document::{Document, Item, Place, each_item, fraction, item, part};
use crate::{
    analysis::{
        Findings, Outcome, Verdict,
        cut::advance,
        findings::{Bound, Proof, Witness},
        growth::Growth,
        transitions::Transitions,
    },
    check::Checker,
    dense::{Block, Effort, Fraction, Tree},
    error::{Error, Result},
    format::read_number,
    limits,
    number::Rational,
    problem::{Address, Problem, Settings},
    scheme::Scheme,
    sum_rules::SumRules,
};
use num_traits::Signed;
use serde::Deserialize;
use std::collections::BTreeSet;

/// Work allowed before the first item is accepted, and for each byte of the items since. A false
/// certificate is thus refused at once, and a true one takes time in proportion to its size.
const FIRST_EFFORT: u64 = 600_000_000;
const EFFORT_A_BYTE: u64 = 4_000;

/// What a valid certificate proves.
#[derive(Clone, Debug, PartialEq)]
pub enum Verified {
    Norm { order: usize, level: usize, norm: Rational, subproblems: u64, rows: Vec<String>, margin: usize },
    Verdict(Box<Verdict>),
}

pub fn verify(text: &str) -> Result<Verified> {
    let document = Document::read(text)?;
    match part(document.kind, "kind")? {
        "norm" => norm(&document, &document.scheme()?),
        "verdict" => verdict(&document, &document.scheme()?),
        _ => Err(Error::input("the \"kind\" of a certificate is \"norm\" or \"verdict\"")),
    }
}

/// Judges one item after another.
struct Audit<'a> {
    problem: &'a Problem,
    tree: Tree,
    checker: Checker,
    effort: Effort,
    /// The last path, and the supplies along it.
    path: Vec<usize>,
    supplies: Vec<Block>,
}

impl<'a> Audit<'a> {
    fn new(problem: &'a Problem) -> Self {
        let (tree, checker) = (problem.tree.clone(), Checker::new(&problem.operator));
        Self { problem, tree, checker, effort: Effort::up_to(FIRST_EFFORT), path: Vec::new(), supplies: Vec::new() }
    }

    /// The supply of a row and a word, on its window.
    fn supply(&mut self, path: &[usize], widen: usize) -> Result<Block> {
        self.supplies.truncate(path.iter().zip(&self.path).take_while(|(one, other)| one == other).count());
        for &step in &path[self.supplies.len()..] {
            let next = match self.supplies.last() {
                None => self.problem.roots[step].clone(),
                Some(parent) => {
                    self.effort.spend(self.tree.effort(parent)).and_then(|()| self.tree.child(parent, step))?
                }
            };
            self.supplies.push(next);
        }
        self.path = path.to_vec();
        let supply = self.problem.solver.padded(&self.supplies[path.len() - 1])?;
        if widen > 0 && self.problem.operator.is_standard() {
            return Err(Error::check("only other rows than the standard ones may widen a window"));
        }
        let supply = supply.framed(supply.window.widened(widen, self.problem.operator.dimension))?;
        self.effort.spend(Effort::of_products(supply.values.len(), supply.denominator.big().bits()))?;
        Ok(supply)
    }

    /// The subproblem that an item of a norm names.
    fn subproblem(&mut self, item: &Item) -> Result<(Address, Block)> {
        let coset = item.coset.map(|coset| coset.of(self.problem.operator.dimension)).transpose()?;
        let address =
            item.row.zip(coset).map(|(row, coset)| Address { row, coset }).filter(|&address| self.problem.has(address));
        let address = address.ok_or_else(|| Error::check("an item names no row and coset of this level"))?;
        let (word, shift) = self.tree.word(address.coset, self.problem.level);
        Ok((address, self.supply(&[&[address.row], &word[..]].concat(), item.widen)?.shifted(shift)))
    }

    fn values(&mut self, item: &Item, supply: &Block, layers: usize) -> Result<Block> {
        let values = item.block(supply.window, layers, self.problem.operator.dimension, &mut self.effort)?;
        self.effort.spend(Effort::of_products(self.checker.taps() * supply.window.cells(), values.bits()))?;
        Ok(values)
    }

    /// Requires a d that meets the supply at no more than the given cost.
    fn require(&mut self, item: &Item, bytes: usize, supply: &Block, goal: &Fraction) -> Result<()> {
        let d = self.values(item, supply, self.problem.operator.rows.len())?;
        if self.checker.feasible(supply, &d)? > *goal {
            return Err(Error::check("d costs more than is claimed"));
        }
        self.effort.limit += EFFORT_A_BYTE * bytes as u64;
        Ok(())
    }
}

fn level(document: &Document) -> Result<usize> {
    Some(part(document.level, "level")?).filter(|&level| level > 0).ok_or_else(|| Error::check("the level starts at 1"))
}

fn norm(document: &Document, scheme: &Scheme) -> Result<Verified> {
    let problem = document.problem(scheme, part(document.margin, "margin")?)?.at_level(level(document)?)?;
    let (norm, operator) = (fraction(part(document.norm, "norm")?)?, &problem.operator);
    let (mut audit, goal) = (Audit::new(&problem), Fraction::from(&norm));
    let name = |address: Address| {
        format!("ε = {}, row {}", address.coset.label(operator.dimension), operator.label(address.row))
    };
    let within = |address: Address, error: Error| Error::new(error.kind, format!("at {}: {error}", name(address)));

    let (dual, _) = item(document.dual, "dual")?;
    let (deciding, supply) = audit.subproblem(&dual)?;
    let x = audit.values(&dual, &supply, operator.components())?;
    if audit.checker.dual_value(&supply, &x).map_err(|error| within(deciding, error))? != goal {
        return Err(within(deciding, Error::check("the value of x is not the norm that is claimed")));
    }
    let mut seen = BTreeSet::new();
    each_item(document.subproblems, "subproblems", &mut |item, bytes| {
        let (address, supply) = audit.subproblem(&item)?;
        if !seen.insert(address) || address == deciding && item.widen != dual.widen {
            return Err(within(address, Error::check("the subproblem is listed twice, or with two windows")));
        }
        audit.require(&item, bytes, &supply, &goal).map_err(|error| within(address, error))
    })?;
    let subproblems = problem.subproblem_count();
    if (seen.len() as u64) < subproblems {
        return Err(Error::check(format!(
            "a coset is missing: only {} of the {subproblems} subproblems have a d",
            seen.len()
        )));
    }
    let rows = (0..operator.rows.len()).map(|row| operator.label(row)).collect();
    Ok(Verified::Norm {
        order: operator.order(),
        level: problem.level,
        norm,
        subproblems,
        rows,
        margin: problem.margin,
    })
}

fn verdict(document: &Document, scheme: &Scheme) -> Result<Verified> {
    let growth = Growth::of(scheme.dilation());
    let bounds = document.bound.map(|_| bound(document, scheme, &growth)).transpose()?;
    let (rules, witness) = match document.witness {
        Some(_) => witness(document, scheme).map(|(rules, witness)| (rules, Some(witness)))?,
        None => (SumRules::up_to(scheme, 1), None),
    };
    let findings =
        Findings { dilation: scheme.dilation().clone(), rules, bounds: bounds.into_iter().collect(), witness };
    let proved = Verdict::of(findings, &growth, None);

    let claimed: &str = part(document.verdict, "verdict")?;
    let smoothness: Option<usize> = document.smoothness.map(|_| part(document.smoothness, "smoothness")).transpose()?;
    let exponent =
        |value: Option<&serde_json::value::RawValue>| value.map(|value| read_number(value.get())).transpose();
    let (at_least, at_most) = (exponent(document.exponent_at_least)?, exponent(document.exponent_at_most)?);
    let claims = [
        (
            "verdict",
            claimed == proved.outcome.keyword() || claimed == Outcome::Undecided.keyword() && smoothness.is_none(),
        ),
        ("smoothness", smoothness <= proved.smoothness),
        ("exponent_at_least", at_least <= proved.exponent_at_least.map(|bound| bound.exact())),
        (
            "exponent_at_most",
            at_most.is_none_or(|claim| proved.exponent_at_most.is_some_and(|bound| bound.exact() <= claim)),
        ),
    ];
    match claims.into_iter().find(|(_, holds)| !holds) {
        Some((key, _)) => Err(Error::check(format!("\"{key}\" claims more than the certificate proves"))),
        None => Ok(Verified::Verdict(Box::new(proved))),
    }
}

/// The leaves come in the order of the walk, so each must start where the last one ended.
fn bound(document: &Document, scheme: &Scheme, growth: &Growth) -> Result<Bound> {
    let (problem, level) = (document.problem(scheme, 0)?.at_level(level(document)?)?, level(document)?);
    let (value, arity) = (fraction(part(document.bound, "bound")?)?, problem.tree.arity());
    let digits = part::<Vec<Place>>(document.digits, "digits")?.into_iter().map(|digit| digit.of(scheme.dimension()));
    if digits.collect::<Result<Vec<_>>>()? != (0..arity).map(|digit| problem.tree.digit(digit)).collect::<Vec<_>>() {
        return Err(Error::check("the digits must be the cosets of M in their order, moved to the mask's low corner"));
    }
    let (mut audit, mut goals) = (Audit::new(&problem), vec![Fraction::ONE, (&value).into()]);
    let (mut next, mut leaves, mut depth) = (vec![0], 0, 0);
    each_item(document.leaves, "leaves", &mut |item, bytes| {
        leaves += 1;
        let within = |error: Error| Error::new(error.kind, format!("at leaf {leaves}: {error}"));
        let length = item.word.len();
        if length == 0 || length > limits::CUT_DEPTH || !length.is_multiple_of(level) {
            return Err(within(Error::check(format!(
                "a word's length must be a multiple of the level, up to the limit of {}",
                limits::CUT_DEPTH
            ))));
        }
        let path: Vec<usize> = item.row.into_iter().chain(item.word.iter().map(|&digit| digit.into())).collect();
        next.resize(next.len().max(length + 1), 0);
        if path != next || path[0] >= problem.roots.len() {
            return Err(within(Error::check("a branch is missing, or out of order")));
        }
        while goals.len() <= length / level {
            audit
                .effort
                .spend(Effort::of_products(4, (value.numer().bits() + value.denom().bits()) * goals.len() as u64))?;
            goals.push(&goals[goals.len() - 1] * &goals[1]);
        }
        let supply = audit.supply(&path, item.widen)?;
        audit.require(&item, bytes, &supply, &goals[length / level]).map_err(within)?;
        advance(&mut next, arity);
        depth = depth.max(length);
        Ok(())
    })?;
    if next != [problem.roots.len()] {
        return Err(Error::check("a branch is missing at the end of the leaves"));
    }
    if !value.is_positive() {
        return Err(Error::check("the bound must be positive"));
    }
    Ok(Bound::new(growth, problem.operator.order(), level, value, Proof::Cut { leaves, depth }, 0))
}

#[derive(Deserialize)]
struct WitnessText<'a> {
    order: usize,
    word: Vec<Place>,
    radius: &'a str,
}

fn witness(document: &Document, scheme: &Scheme) -> Result<(SumRules, Witness)> {
    let WitnessText { order, word, radius } = part(document.witness, "witness")?;
    let radius = fraction(radius)?;
    if word.is_empty() || word.len() > limits::WITNESS_DIGITS || !radius.is_positive() {
        return Err(Error::check(format!(
            "a witness needs a positive radius, and from 1 to {} digits",
            limits::WITNESS_DIGITS
        )));
    }
    let problem = Problem::new(scheme, &Settings::new(order, 1))?;
    problem.require_sum_rules()?;
    let rules = Some(SumRules::up_to(scheme, order + 1)).filter(|rules| rules.order == order);
    let digits = word.into_iter().map(|digit| digit.of(scheme.dimension())).collect::<Result<Vec<_>>>()?;
    let index = |&digit| (0..problem.tree.arity()).find(|&index| problem.tree.digit(index) == digit);
    let word: Vec<usize> = digits
        .iter()
        .map(index)
        .collect::<Option<_>>()
        .ok_or_else(|| Error::check("the witness has a point that is no digit"))?;
    let mut transitions = Transitions::new(&problem, &mut Effort::up_to(limits::WITNESS_EFFORT))?;
    let mut effort = Effort::up_to(limits::WITNESS_EFFORT);
    if !transitions.spectrum(&word, &mut effort)?.reaches(&radius, &mut effort)? {
        return Err(Error::check("the witness has no eigenvalue as large as its radius"));
    }
    Ok((rules.unwrap_or(SumRules { order, obstacle: None }), Witness { digits, radius, coset: None }))
}
