//! One entry of a mask as it was typed: a rational function of parameters and square roots.

use std::borrow::Cow;
use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Atom, Budget, Polynomial};
use crate::error::{Error, Result};
use crate::format::write::write_coefficient;
use crate::number::Rational;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Coefficient {
    Rational(Rational),
    /// Numerator and denominator. Neither is a rational multiple of the other, and the last term
    /// of the denominator has the factor 1.
    Quotient(Rc<(Polynomial, Polynomial)>),
}

/// Square factors are looked for up to here. One that is missed makes a rational number look
/// irrational, which is refused; it never gives a wrong number.
const LARGEST_TRIAL_FACTOR: u32 = 1000;
/// Bounds the size of roots inside roots, which can double with each definition.
const LONGEST_RADICAND: usize = 200;

impl From<Rational> for Coefficient {
    fn from(value: Rational) -> Self {
        Self::Rational(value)
    }
}

impl Coefficient {
    pub fn zero() -> Self {
        Rational::zero().into()
    }

    pub fn one() -> Self {
        Rational::one().into()
    }

    pub fn atom(atom: Atom) -> Self {
        Self::Quotient(Rc::new((Polynomial::atom(atom), Polynomial::constant(Rational::one()))))
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        match self {
            Self::Rational(value) => Some(value),
            Self::Quotient(_) => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.as_rational().is_some_and(Zero::is_zero)
    }

    pub fn is_one(&self) -> bool {
        self.as_rational().is_some_and(One::is_one)
    }

    /// Numerator and denominator.
    pub fn parts(&self) -> Cow<'_, (Polynomial, Polynomial)> {
        match self {
            Self::Rational(value) => {
                Cow::Owned((Polynomial::constant(value.clone()), Polynomial::constant(Rational::one())))
            }
            Self::Quotient(parts) => Cow::Borrowed(parts),
        }
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Rational(value) => Self::Rational(-value),
            Self::Quotient(parts) => Self::Quotient(Rc::new((parts.0.clone().negated(), parts.1.clone()))),
        }
    }

    /// A measure of the memory that a copy takes.
    pub fn weight(&self) -> usize {
        match self {
            Self::Rational(value) => 1 + (value.numer().bits() + value.denom().bits()) as usize / 512,
            Self::Quotient(parts) => parts.0.weight() + parts.1.weight(),
        }
    }

    pub fn plus(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if let (Self::Rational(a), Self::Rational(b)) = (self, other) {
            return Ok(budget.sum(a, b)?.into());
        }
        let ((a, b), (c, d)) = (&*self.parts(), &*other.parts());
        if b == d {
            return Self::quotient(&a.plus(c, budget)?, b, budget);
        }
        let numerator = a.times(d, budget)?.plus(&c.times(b, budget)?, budget)?;
        Self::quotient(&numerator, &b.times(d, budget)?, budget)
    }

    pub fn times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if let (Self::Rational(a), Self::Rational(b)) = (self, other) {
            return Ok(budget.product(a, b)?.into());
        }
        let ((a, b), (c, d)) = (&*self.parts(), &*other.parts());
        match (a == d, b == c) {
            (true, _) => Self::quotient(c, b, budget),
            (_, true) => Self::quotient(a, d, budget),
            _ => Self::quotient(&a.times(c, budget)?, &b.times(d, budget)?, budget),
        }
    }

    pub fn inverse(&self, budget: &Budget) -> Result<Self> {
        match self {
            Self::Rational(value) if !value.is_zero() => Ok(value.recip().into()),
            _ => {
                let (numerator, denominator) = &*self.parts();
                Self::quotient(denominator, numerator, budget)
            }
        }
    }

    pub fn square_root(&self, budget: &Budget) -> Result<Self> {
        let Self::Rational(value) = self else {
            budget.spend_items(10 * self.weight())?;
            let text = write_coefficient(self);
            if text.len() > LONGEST_RADICAND {
                return Err(Error::limit(format!(
                    "what stands under this root is past the limit of {LONGEST_RADICAND} characters"
                )));
            }
            let radicand = Rc::new(self.clone());
            return Ok(Self::atom(Atom::NestedRoot { text: text.into(), radicand }));
        };
        if value.is_negative() {
            return Err(Error::input("the square root of a negative number: masks must be real"));
        }
        let below = integer_root(value.denom(), budget)?.inverse(budget)?;
        integer_root(value.numer(), budget)?.times(&below, budget)
    }

    fn quotient(numerator: &Polynomial, denominator: &Polynomial, budget: &Budget) -> Result<Self> {
        let Some((product, below)) = denominator.terms().last() else {
            return Err(Error::input("division by zero"));
        };
        let Some((highest, above)) = numerator.terms().last() else {
            return Ok(Self::zero());
        };
        if let (1, Some((root @ Atom::Root(_), _))) =
            (denominator.terms().len(), product.iter().find(|(atom, _)| matches!(atom, Atom::Root(_))))
        {
            // 1/√2 becomes √2/2, so that such entries add without their denominators growing.
            let root = Polynomial::atom(root.clone());
            let above = numerator.times(&root, budget)?;
            return Self::quotient(&above, &denominator.times(&root, budget)?, budget);
        }
        if denominator.is_one() && !highest.is_empty() {
            budget.spend_items(numerator.weight() + 1)?;
            return Ok(Self::Quotient(Rc::new((numerator.clone(), denominator.clone()))));
        }
        let ratio = budget.product(above, &below.recip())?;
        if denominator.scaled(ratio.clone(), budget)? == *numerator {
            return Ok(ratio.into());
        }
        let scale = |part: &Polynomial| part.scaled(below.recip(), budget);
        Ok(Self::Quotient(Rc::new((scale(numerator)?, scale(denominator)?))))
    }
}

/// The root of a natural number, as an integer times roots of distinct primes.
fn integer_root(number: &BigInt, budget: &Budget) -> Result<Coefficient> {
    let root_of = |square: BigInt| Coefficient::atom(Atom::Root(Rc::new(square)));
    let mut rest = number.clone();
    let mut root = Coefficient::one();
    for factor in (2..LARGEST_TRIAL_FACTOR).map(BigInt::from) {
        if rest < factor {
            break;
        }
        budget.spend(100 + rest.bits())?;
        while rest.is_multiple_of(&factor) {
            rest /= &factor;
            root = root.times(&root_of(factor.clone()), budget)?;
        }
    }
    let whole = rest.sqrt();
    let last = if &whole * &whole == rest { Rational::from(whole).into() } else { root_of(rest) };
    root.times(&last, budget)
}
