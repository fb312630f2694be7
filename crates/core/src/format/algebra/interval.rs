//! Bounds on numbers with square roots, rounded outward, so that a stated distance is certain.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use super::{Atom, Budget, Coefficient, Polynomial};
use crate::{
    error::{Error, Result},
    number::Rational,
    order::Arrange,
};

/// Binary places.
const PLACES: usize = 320;

/// Both ends are multiples of 2^-PLACES.
struct Interval {
    low: BigInt,
    high: BigInt,
}

impl Coefficient {
    /// A rational near this number, and a bound on their distance. It must hold no parameter.
    pub fn approximated(&self, budget: &Budget) -> Result<(Rational, Rational)> {
        let Interval { low, high } = Interval::of(self, budget)?;
        budget.spend_gcd(2 * low.bits())?;
        let unit = BigInt::one() << PLACES;
        Ok((Rational::new(low.clone(), unit.clone()), Rational::new(high - low, unit)))
    }
}

impl Interval {
    fn of(value: &Coefficient, budget: &Budget) -> Result<Self> {
        let (above, below) = &*value.parts();
        let below = Self::of_polynomial(below, budget)?;
        if !below.low.is_positive() && !below.high.is_negative() {
            return Err(Error::input("a divisor cannot be told from zero"));
        }
        let unit = BigInt::one() << (2 * PLACES);
        let inverse = Self { low: unit.div_floor(&below.high), high: unit.div_ceil(&below.low) };
        Self::of_polynomial(above, budget)?.times(&inverse, budget)
    }

    fn of_polynomial(polynomial: &Polynomial, budget: &Budget) -> Result<Self> {
        let mut sum = Self { low: BigInt::ZERO, high: BigInt::ZERO };
        for (product, factor) in polynomial.terms() {
            let scaled = factor.numer() << PLACES;
            let mut term = Self { low: scaled.div_floor(factor.denom()), high: scaled.div_ceil(factor.denom()) };
            for (atom, power) in product {
                let atom = Self::of_atom(atom, budget)?;
                term = (0..*power).try_fold(term, |term, _| term.times(&atom, budget))?;
            }
            sum = Self { low: sum.low + term.low, high: sum.high + term.high };
        }
        Ok(sum)
    }

    fn of_atom(atom: &Atom, budget: &Budget) -> Result<Self> {
        let radicand = match atom {
            Atom::Parameter(name) => return Err(Error::input(format!("{name} has no value"))),
            Atom::Root(square) => Self { low: &**square << PLACES, high: &**square << PLACES },
            Atom::NestedRoot { radicand, .. } => Self::of(radicand, budget)?,
        };
        if radicand.low.is_negative() {
            return Err(Error::input("the square root of a negative number: masks must be real"));
        }
        budget.spend_gcd(radicand.high.bits() + PLACES as u64)?;
        Ok(Self { low: (radicand.low << PLACES).sqrt(), high: (radicand.high << PLACES).sqrt() + 1 })
    }

    fn times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let bits = |side: &Self| side.low.bits().max(side.high.bits());
        budget.spend_gcd(bits(self) + bits(other))?;
        let mut products =
            [&self.low * &other.low, &self.low * &other.high, &self.high * &other.low, &self.high * &other.high];
        products.arrange_by(Ord::cmp);
        Ok(Self { low: &products[0] >> PLACES, high: (&products[3] >> PLACES) + 1 })
    }
}
