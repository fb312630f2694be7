//! Polynomials in parameters and square roots: the two halves of a [`Coefficient`].

use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Budget, Coefficient, merge_terms};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Rational;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Atom {
    Parameter(Rc<str>),
    /// The square root of a prime, or of an integer with no small factor. It is never squared.
    Root(Rc<BigInt>),
    /// Any other square root. `text` spells the radicand.
    NestedRoot {
        text: Rc<str>,
        radicand: Rc<Coefficient>,
    },
}

/// Atoms in order, each with its positive power.
pub(crate) type Product = Vec<(Atom, u32)>;

/// Terms in order of their products, none of them zero.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Polynomial(Vec<(Product, Rational)>);

impl Polynomial {
    pub fn constant(value: Rational) -> Self {
        Self(if value.is_zero() { Vec::new() } else { vec![(Vec::new(), value)] })
    }

    pub fn atom(atom: Atom) -> Self {
        Self(vec![(vec![(atom, 1)], Rational::one())])
    }

    pub fn terms(&self) -> &[(Product, Rational)] {
        &self.0
    }

    pub fn is_one(&self) -> bool {
        matches!(&self.0[..], [(product, value)] if product.is_empty() && value.is_one())
    }

    pub fn atoms(&self) -> impl Iterator<Item = &Atom> {
        self.0.iter().flat_map(|(product, _)| product).map(|(atom, _)| atom)
    }

    pub fn negated(mut self) -> Self {
        for (_, value) in &mut self.0 {
            *value = -&*value;
        }
        self
    }

    pub fn plus(&self, other: &Self, budget: &Budget) -> Result<Self> {
        budget.spend_items(self.weight() + other.weight())?;
        Self::collect([&self.0[..], &other.0].concat(), budget)
    }

    pub fn times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let mut terms = Vec::new();
        for (left, a) in &self.0 {
            for (right, b) in &other.0 {
                budget.spend_items(1 + left.len() + right.len())?;
                let mut value = budget.product(a, b)?;
                let mut product = merge_terms([&left[..], right].concat(), add_powers)?;
                for (atom, power) in &mut product {
                    if let (Atom::Root(square), 2) = (&*atom, *power) {
                        value = budget.product(&value, &BigInt::clone(square).into())?;
                        *power = 0;
                    }
                }
                product.retain(|(_, power)| *power > 0);
                terms.push((product, value));
            }
        }
        Self::collect(terms, budget)
    }

    pub fn scaled(&self, factor: Rational, budget: &Budget) -> Result<Self> {
        self.times(&Self::constant(factor), budget)
    }

    /// A measure of the memory that a copy takes.
    pub fn weight(&self) -> usize {
        let words = |value: &Rational| (value.numer().bits() + value.denom().bits()) as usize / 512;
        self.0.iter().map(|(product, value)| 1 + product.len() + words(value)).sum()
    }

    fn collect(terms: Vec<(Product, Rational)>, budget: &Budget) -> Result<Self> {
        let mut terms = merge_terms(terms, |a, b| budget.sum(a, b))?;
        terms.retain(|(_, value)| !value.is_zero());
        Ok(Self(terms))
    }
}

fn add_powers(a: &u32, b: &u32) -> Result<u32> {
    Some(a + b)
        .filter(|&power| power as usize <= limits::DIGITS)
        .ok_or_else(|| Error::limit(format!("a parameter's power is past the limit of {}", limits::DIGITS)))
}
