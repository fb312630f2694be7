//! Laurent polynomials in z₁ … z₄.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

use super::{Budget, Coefficient, merge_terms};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::numerator_over;
use crate::order::{Arrange, Gather};
use crate::point::{Point, Window};

/// Terms in order of their exponents, none of them zero, in a window within the limits.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Symbol(Vec<(Point, Coefficient)>);

impl Symbol {
    pub fn constant(value: Coefficient) -> Self {
        Self(if value.is_zero() { Vec::new() } else { vec![(Point::ORIGIN, value)] })
    }

    pub fn one() -> Self {
        Self::constant(Coefficient::one())
    }

    pub fn variable(axis: usize) -> Self {
        Self(vec![(Point::unit(axis), Coefficient::one())])
    }

    /// The sum of the given terms.
    pub fn of_terms(terms: Vec<(Point, Coefficient)>, budget: &Budget) -> Result<Self> {
        budget.spend(50 * terms.len() as u64)?;
        let mut terms = merge_terms(terms, |a, b| a.plus(b, budget))?;
        terms.retain(|(_, value)| !value.is_zero());
        let symbol = Self(terms);
        check_window(&symbol.window())?;
        Ok(symbol)
    }

    /// Takes terms at distinct points of a window that is known to be within the limits.
    pub fn of_distinct(terms: impl IntoIterator<Item = (Point, Coefficient)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().filter(|term| !term.1.is_zero()).collect();
        terms.arrange_by_key(|term| term.0);
        Self(terms)
    }

    pub fn terms(&self) -> &[(Point, Coefficient)] {
        &self.0
    }

    pub fn into_terms(self) -> Vec<(Point, Coefficient)> {
        self.0
    }

    pub fn as_constant(&self) -> Option<Coefficient> {
        match &self.0[..] {
            [] => Some(Coefficient::zero()),
            [(Point::ORIGIN, value)] => Some(value.clone()),
            _ => None,
        }
    }

    /// A measure of the memory that a copy takes.
    pub fn weight(&self) -> usize {
        self.0.iter().map(|(_, value)| value.weight()).sum::<usize>().max(1)
    }

    /// The bounding box of the exponents; the origin alone for zero.
    pub fn window(&self) -> Window {
        Window::around(self.0.iter().map(|(at, _)| *at))
    }

    pub fn negated(&self) -> Self {
        Self(self.0.iter().map(|(at, value)| (*at, value.negated())).collect())
    }

    pub fn times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let (left, right) = (self.window(), other.window());
        let window = Window { low: left.low + right.low, high: left.high + right.high };
        let cells = check_window(&window)?;
        if self.0.len().min(other.0.len()) > 1
            && let Some(left) = self.cleared(budget)?
            && let Some(right) = other.cleared(budget)?
        {
            return convolve(&left, &right, &window, cells, budget);
        }
        let mut terms = Vec::new();
        for (p, a) in &self.0 {
            for (q, b) in &other.0 {
                terms.push((*p + *q, a.times(b, budget)?));
            }
        }
        Self::of_terms(terms, budget)
    }

    pub fn power(&self, exponent: u64, budget: &Budget) -> Result<Self> {
        // The extent is known beforehand, so a huge power is refused before any work.
        let stretched = |corner: Point| corner * i64::try_from(exponent).unwrap_or(i64::MAX);
        let window = self.window();
        check_window(&Window { low: stretched(window.low), high: stretched(window.high) })?;
        if let [(at, value)] = &self.0[..]
            && value.is_one()
        {
            return Ok(Self(vec![(stretched(*at), Coefficient::one())]));
        }
        let mut power = Self::one();
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power.times(&power, budget)?;
            if exponent >> bit & 1 == 1 {
                power = power.times(self, budget)?;
            }
        }
        Ok(power)
    }

    /// The exact quotient, or `None` where it is no Laurent polynomial.
    pub fn divided(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let Some(((lead, leading), lower)) = divisor.0.split_last() else {
            return Err(Error::input("division by zero"));
        };
        let inverse = leading.inverse(budget)?;
        // A quotient lies in this box, which is what ends the division of Laurent polynomials.
        let (above, below) = (self.window(), divisor.window());
        let room = Window { low: above.low - below.low, high: above.high - below.high };
        budget.spend_items(self.weight())?;
        let mut rest: BTreeMap<Point, Coefficient> = self.0.iter().cloned().gather();
        let mut quotient = Vec::new();
        while let Some((at, value)) = rest.pop_last() {
            if value.is_zero() {
                continue;
            }
            let shift = at - *lead;
            if !room.contains(shift) {
                return Ok(None);
            }
            let factor = value.times(&inverse, budget)?;
            for (offset, entry) in lower {
                let slot = rest.entry(shift + *offset).or_insert_with(Coefficient::zero);
                *slot = slot.plus(&factor.times(entry, budget)?.negated(), budget)?;
            }
            quotient.push((shift, factor));
        }
        Self::of_terms(quotient, budget).map(Some)
    }

    /// Splits off the factors `1 + z^d + … + z^((m−1)d)`, for the divisors m of `cosets` and the
    /// short directions d. Gives each with its multiplicity, and what is left.
    pub fn smoothing_factors(
        &self,
        dimension: usize,
        cosets: usize,
        budget: &Budget,
    ) -> Result<(Vec<(Self, usize)>, Self)> {
        let steps = Window::default().widened(if dimension == 2 { 2 } else { 1 }, dimension);
        let is_primitive = |step: &Point| step.0.iter().any(|along| along.abs() == 1);
        let mut directions: Vec<Point> =
            steps.points().filter(|step| *step > Point::ORIGIN && is_primitive(step)).collect();
        directions.arrange_by_key(|&step| (step.distance(Point::ORIGIN), -step));
        let longest = self.window().shape().into_iter().max().unwrap_or(0);
        let (mut factors, mut rest) = (Vec::new(), self.clone());
        for direction in directions {
            for length in (2..=cosets.min(longest)).rev().filter(|&length| cosets.is_multiple_of(length)) {
                let terms = (0..length as i64).map(|step| (direction * step, Coefficient::one()));
                let Ok(factor) = Self::of_terms(terms.collect(), budget) else { continue };
                let mut multiplicity = 0;
                while rest.0.len() > 1
                    && let Some(quotient) = rest.divided(&factor, budget)?
                {
                    (rest, multiplicity) = (quotient, multiplicity + 1);
                }
                factors.extend((multiplicity > 0).then_some((factor, multiplicity)));
            }
        }
        Ok((factors, rest))
    }

    fn cleared(&self, budget: &Budget) -> Result<Option<Cleared>> {
        let values = self.0.iter().map(|(_, value)| value.as_rational());
        let Some(values) = values.collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let denominator = budget.common_denominator(values.iter().copied())?;
        budget.spend_items(self.weight() + self.0.len() * (denominator.bits() as usize / 512))?;
        let integers = values.iter().map(|value| numerator_over(value, &denominator));
        let terms = self.0.iter().map(|(at, _)| *at).zip(integers).collect();
        Ok(Some(Cleared { terms, denominator }))
    }
}

/// Integers over one denominator, which multiply without a gcd for each pair of terms.
struct Cleared {
    terms: Vec<(Point, BigInt)>,
    denominator: BigInt,
}

fn convolve(a: &Cleared, b: &Cleared, window: &Window, cells: usize, budget: &Budget) -> Result<Symbol> {
    let words = |side: &Cleared| side.terms.iter().map(|term| 1 + term.1.bits() / 64).sum::<u64>();
    let pairs = a.terms.len() as u64 * b.terms.len() as u64;
    budget.spend(80 * pairs + 2 * words(a) * words(b) + 50 * cells as u64)?;
    let mut sums = vec![(window.low, BigInt::zero()); cells];
    for (p, left) in &a.terms {
        for (q, right) in &b.terms {
            let slot = &mut sums[window.index(*p + *q)];
            slot.0 = *p + *q;
            slot.1 += left * right;
        }
    }
    let denominator = &a.denominator * &b.denominator;
    let terms = sums.into_iter().filter(|(_, sum)| !sum.is_zero());
    let terms = terms.map(|(at, sum)| Ok((at, budget.fraction(sum, denominator.clone())?.into())));
    terms.collect::<Result<_>>().map(Symbol)
}

/// The number of cells of a window, if it is within the limits.
pub(crate) fn check_window(window: &Window) -> Result<usize> {
    if ![window.low, window.high].iter().all(|corner| corner.fits(limits::DIMENSION, limits::COORDINATE)) {
        return Err(Error::limit(format!("an index is past the limit on the mask's extent, ±{}", limits::COORDINATE)));
    }
    check_cells(window.shape())
}

/// The number of cells of an array with these sides, if it is within the limit.
pub(crate) fn check_cells(sides: impl IntoIterator<Item = usize>) -> Result<usize> {
    let cells = sides.into_iter().fold(1, usize::saturating_mul);
    if cells > limits::MASK_CELLS {
        return Err(Error::limit(format!("this is past the limit on the mask's extent, {} cells", limits::MASK_CELLS)));
    }
    Ok(cells)
}
