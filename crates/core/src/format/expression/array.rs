//! The value of an expression: a symbol, or an array of them.

use std::ops::Range;

use num_traits::{Signed, ToPrimitive};

use crate::error::{Error, Result};
use crate::format::algebra::{Budget, Coefficient, Symbol, check_cells, too_many_digits};
use crate::number::Rational;

#[derive(Clone, Debug, Default)]
pub(crate) struct Array {
    /// The lengths, outermost first; empty for a single symbol.
    pub shape: Vec<usize>,
    /// In reading order.
    pub entries: Vec<Symbol>,
    /// Row and column of each cell that is set in bold.
    pub marks: Vec<[usize; 2]>,
    /// The last two axes are the rows and columns of a matrix in each cell.
    pub has_blocks: bool,
    /// A polynomial still to divide by, and its place. Division waits until the value is used,
    /// since `(1+z)^-1 (1+z)^3` is a polynomial although its first factor is not.
    divisor: Option<Box<(Symbol, Range<usize>)>>,
}

impl From<Symbol> for Array {
    fn from(symbol: Symbol) -> Self {
        Self::new(Vec::new(), vec![symbol])
    }
}

impl From<Coefficient> for Array {
    fn from(value: Coefficient) -> Self {
        Symbol::constant(value).into()
    }
}

impl Array {
    pub fn new(shape: Vec<usize>, entries: Vec<Symbol>) -> Self {
        Self { shape, entries, ..Self::default() }
    }

    pub fn is_single(&self) -> bool {
        self.shape.is_empty()
    }

    pub fn as_constant(&self) -> Option<Coefficient> {
        let is_plain = self.is_single() && self.divisor.is_none();
        self.entries.first().filter(|_| is_plain)?.as_constant()
    }

    pub fn as_rational(&self) -> Option<Rational> {
        self.as_constant()?.as_rational().cloned()
    }

    /// Rows and columns, where a list is one row.
    pub fn sides(&self) -> Result<[usize; 2]> {
        match self.shape[..] {
            [] => Ok([1, 1]),
            [columns] => Ok([1, columns]),
            [rows, columns] => Ok([rows, columns]),
            _ => Err(Error::input("this needs a list or a matrix, not a deeper array")),
        }
    }

    /// A copy, paid for.
    pub fn copied(&self, budget: &Budget) -> Result<Self> {
        let divisor = self.divisor.iter().map(|divisor| &divisor.0);
        budget.spend_items(self.entries.iter().chain(divisor).map(Symbol::weight).sum())?;
        Ok(self.clone())
    }

    /// Carries out the division that was waiting.
    pub fn settled(mut self, budget: &Budget) -> Result<Self> {
        let Some((divisor, span)) = self.divisor.take().map(|divisor| *divisor) else {
            return Ok(self);
        };
        self.mapped(|entry| {
            entry.divided(&divisor, budget)?.ok_or_else(|| {
                Error::input("this division leaves a remainder: the quotient is no polynomial").at(span.clone())
            })
        })
    }

    pub fn negated(self, budget: &Budget) -> Result<Self> {
        self.mapped(|entry| budget.spend_items(entry.weight()).map(|()| entry.negated()))
    }

    pub fn sum(terms: Vec<Self>, budget: &Budget) -> Result<Self> {
        let mut terms = terms.into_iter();
        let mut total = terms.next().unwrap_or_default();
        let mut parts: Vec<_> = total.entries.drain(..).map(Symbol::into_terms).collect();
        for mut term in terms {
            if term.shape != total.shape {
                return Err(Error::input("only arrays of one shape can be added"));
            }
            let own = term.divisor.take();
            if let Some(earlier) = &total.divisor {
                term = term.scaled(&earlier.0, budget)?;
            }
            if let Some(own) = own {
                for part in &mut parts {
                    let so_far = Symbol::of_terms(std::mem::take(part), budget)?;
                    *part = so_far.times(&own.0, budget)?.into_terms();
                }
                total.divide_later(*own, budget)?;
            }
            for (part, entry) in parts.iter_mut().zip(term.entries) {
                part.extend(entry.into_terms());
            }
        }
        let entries = parts.into_iter().map(|part| Symbol::of_terms(part, budget));
        Ok(Self { entries: entries.collect::<Result<_>>()?, ..total })
    }

    /// The product with a single symbol, or of two matrices.
    pub fn times(self, other: Self, budget: &Budget) -> Result<Self> {
        let (single, array) = match (self.is_single(), other.is_single()) {
            (true, _) => (self, other),
            (_, true) => (other, self),
            _ => return self.settled(budget)?.matrix_product(&other.settled(budget)?, budget),
        };
        let mut product = array.scaled(&single.entries[0], budget)?;
        if let Some(divisor) = single.divisor {
            product.divide_later(*divisor, budget)?;
        }
        Ok(product)
    }

    /// MATLAB's `.*`
    pub fn times_each(self, other: Self, budget: &Budget) -> Result<Self> {
        if self.shape != other.shape || self.is_single() {
            return self.times(other, budget);
        }
        let mut product = self.settled(budget)?;
        for (entry, factor) in product.entries.iter_mut().zip(other.settled(budget)?.entries) {
            *entry = entry.times(&factor, budget)?;
        }
        Ok(product)
    }

    /// One over this value, which stands at `span`.
    pub fn inverse(mut self, span: Range<usize>, budget: &Budget) -> Result<Self> {
        let (true, Some(below)) = (self.is_single(), self.entries.pop()) else {
            return Err(Error::input("an array cannot be a divisor"));
        };
        let above = self.divisor.map_or_else(Symbol::one, |divisor| divisor.0);
        let inverse = Self { divisor: Some(Box::new((below.clone(), span))), ..above.into() };
        if below.terms().len() > 1 { Ok(inverse) } else { inverse.settled(budget) }
    }

    pub fn power(self, exponent: &Rational, span: Range<usize>, budget: &Budget) -> Result<Self> {
        if !self.is_single() {
            return Err(Error::input("an array cannot be raised to a power"));
        }
        let mut base = match exponent.denom().to_u8() {
            Some(1) => self,
            Some(2) => self.square_root(budget)?,
            _ => return Err(Error::input("a power must be an integer, or a half for a square root")),
        };
        if exponent.is_negative() {
            base = base.inverse(span, budget)?;
        }
        let times = match exponent.numer().magnitude().to_u64() {
            Some(times) => times,
            None if base.as_constant().is_some() => return Err(too_many_digits("this power")),
            None => u64::MAX,
        };
        if let Some(divisor) = &mut base.divisor {
            divisor.0 = divisor.0.power(times, budget)?;
        }
        base.mapped(|entry| entry.power(times, budget))
    }

    pub fn square_root(self, budget: &Budget) -> Result<Self> {
        let radicand = self.settled(budget)?.as_constant();
        let radicand = radicand.ok_or_else(|| Error::input("only a number can stand under a root"))?;
        Ok(radicand.square_root(budget)?.into())
    }

    pub fn transposed(self, budget: &Budget) -> Result<Self> {
        if self.is_single() {
            return Ok(self);
        }
        let [rows, columns] = self.sides()?;
        let mut source = self.copied(budget)?;
        let order = (0..columns).flat_map(|j| (0..rows).map(move |i| i * columns + j));
        let entries = order.map(|index| std::mem::take(&mut source.entries[index])).collect();
        let marks = self.marks.iter().map(|&[row, column]| [column, row]).collect();
        Ok(Self { shape: vec![columns, rows], entries, marks, ..source })
    }

    fn matrix_product(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let ([rows, inner], [length, columns]) = (self.sides()?, other.sides()?);
        if inner != length {
            return Err(Error::input(format!(
                "a {rows}×{inner} array cannot be multiplied by a {length}×{columns} array"
            )));
        }
        let entries = (0..check_cells([rows, columns])?).map(|index| {
            budget.spend_items(inner)?;
            let mut terms = Vec::new();
            for k in 0..inner {
                let left = &self.entries[index / columns * inner + k];
                terms.extend(left.times(&other.entries[k * columns + index % columns], budget)?.into_terms());
            }
            Symbol::of_terms(terms, budget)
        });
        Ok(Self::new(vec![rows, columns], entries.collect::<Result<_>>()?))
    }

    fn scaled(self, factor: &Symbol, budget: &Budget) -> Result<Self> {
        budget.spend(100 * self.entries.len() as u64 * factor.terms().len().max(1) as u64)?;
        self.mapped(|entry| entry.times(factor, budget))
    }

    fn divide_later(&mut self, (mut divisor, span): (Symbol, Range<usize>), budget: &Budget) -> Result<()> {
        if let Some(earlier) = &self.divisor {
            divisor = divisor.times(&earlier.0, budget)?;
        }
        self.divisor = Some(Box::new((divisor, span)));
        Ok(())
    }

    fn mapped(mut self, change: impl Fn(&Symbol) -> Result<Symbol>) -> Result<Self> {
        for entry in &mut self.entries {
            *entry = change(entry)?;
        }
        Ok(self)
    }
}
