//! The simplex method in integers: slow, exact, and certain to end.
//!
//! All entries share one denominator, the determinant of the basis, and the previous one divides
//! out of each pivot step (Bareiss). Bland's rule keeps degenerate steps from cycling.

use super::{columns::Columns, lifting::Lifted};
use crate::{
    dense::{Effort, Fraction, Int},
    error::{Error, Result},
};

pub struct Tableau<'a> {
    pub columns: &'a Columns,
    pub basic: Vec<usize>,
    pub free: Vec<usize>,
    /// Each free column in terms of the basic ones; after `load`, the supply comes last.
    table: Vec<Vec<Int>>,
    denominator: Int,
}

impl<'a> Tableau<'a> {
    /// Starts from the basis of plain division, with as few artificial columns left in it as can be.
    pub fn new(columns: &'a Columns, effort: &mut Effort) -> Result<Self> {
        let (basic, free): (Vec<_>, Vec<_>) = (0..columns.len()).partition(|&column| column < columns.rank);
        effort.spend(Effort::of_sums(6 * basic.len() * free.len(), 0))?;
        let expressed = |&column: &usize| {
            let mut stencil = vec![Int::ZERO; columns.window.cells()];
            columns.subtract(column, &Int::from(-1), &mut stencil);
            columns.divided(&stencil).ok_or_else(|| Error::input("a row has too low an order"))
        };
        let table = free.iter().map(expressed).collect::<Result<_>>()?;
        let mut tableau = Self { columns, basic, free, table, denominator: Int::ONE };
        for row in (0..columns.rank).rev().filter(|&row| !columns.is_real(row)) {
            let usable = tableau.real_free().filter(|&place| !tableau.table[place][row].is_zero());
            if let Some(place) = usable.min_by_key(|&place| tableau.table[place][row].abs()) {
                tableau.pivot(row, place, effort)?;
            }
        }
        Ok(tableau)
    }

    fn real_free(&self) -> impl Iterator<Item = usize> {
        (0..self.free.len()).filter(|&place| self.columns.is_real(self.free[place]))
    }

    pub fn floats(&self) -> Vec<f64> {
        let float =
            |entry: &Int| Fraction { numerator: entry.clone(), denominator: self.denominator.clone() }.scaled(0);
        self.table.iter().flatten().map(float).collect()
    }

    pub fn determinant_bits(&self) -> f64 {
        let (mantissa, exponent) = self.denominator.split();
        mantissa.log2() + exponent as f64
    }

    /// How each artificial column's weight follows from those of the first columns. It must be zero.
    pub fn conditions(&self) -> Vec<Vec<(usize, Int)>> {
        let condition = |row: usize| {
            let others = self.free.iter().zip(&self.table).map(|(&column, entries)| (column, entries[row].clone()));
            others.filter(|(_, entry)| !entry.is_zero()).chain([(self.basic[row], self.denominator.clone())]).collect()
        };
        (0..self.basic.len()).filter(|&row| !self.columns.is_real(self.basic[row])).map(condition).collect()
    }

    /// Takes a supply, as weights on the first columns.
    pub fn load(&mut self, weights: &[Int]) {
        let own = |&column: &usize| weights.get(column).map_or(Int::ZERO, |weight| weight * &self.denominator);
        let mut values: Vec<Int> = self.basic.iter().map(own).collect();
        for (entries, weight) in
            self.table.iter().zip(&self.free).filter_map(|(e, &column)| Some((e, weights.get(column)?)))
        {
            values.iter_mut().zip(entries).for_each(|(value, entry)| value.add_product(weight, entry));
        }
        self.table.push(values);
    }

    /// Makes these columns basic, as far as they are independent.
    pub fn bring_in(&mut self, basis: &[usize], effort: &mut Effort) -> Result<()> {
        for place in self.real_free().filter(|&place| basis.contains(&self.free[place])).collect::<Vec<_>>() {
            let may_leave = |&row: &usize| !self.table[place][row].is_zero() && !basis.contains(&self.basic[row]);
            if let Some(row) = (0..self.basic.len()).find(may_leave) {
                self.pivot(row, place, effort)?;
            }
        }
        Ok(())
    }

    /// The optimal basic weights, and the prices of the first columns that prove them.
    pub fn optimise(&mut self, effort: &mut Effort) -> Result<(Lifted, Lifted)> {
        let supply = self.free.len();
        let sign = |(&column, value): (&usize, &Int)| if self.columns.is_real(column) { value.sign() | 1 } else { 0 };
        let mut signs: Vec<i64> = self.basic.iter().zip(&self.table[supply]).map(sign).collect();
        loop {
            let price =
                |entries: &Vec<Int>| entries.iter().zip(&signs).map(|(entry, &sign)| entry * &sign.into()).sum();
            let prices: Vec<Int> = self.table[..supply].iter().map(price).collect();
            let paying = self.real_free().filter(|&place| prices[place].abs() > self.denominator);
            let Some(place) = paying.min_by_key(|&place| self.free[place]) else {
                return Ok(self.solution(&signs, prices));
            };
            let (sense, entries, values) = (prices[place].sign(), &self.table[place], &self.table[supply]);
            let falling = (0..signs.len()).filter(|&row| signs[row] * sense * entries[row].sign() > 0);
            let step = |row: usize| Fraction { numerator: values[row].abs(), denominator: entries[row].abs() };
            let row = falling.min_by_key(|&row| (step(row), self.basic[row]));
            let row = row.ok_or_else(|| Error::check("a sum of absolute values fell without bound"))?;
            signs[row] = sense;
            self.pivot(row, place, effort)?;
        }
    }

    fn solution(&self, signs: &[i64], free_prices: Vec<Int>) -> (Lifted, Lifted) {
        let mut prices = vec![Int::ZERO; self.columns.len()];
        let basic_prices = signs.iter().map(|&sign| &self.denominator * &sign.into());
        for (&column, price) in self.basic.iter().chain(&self.free).zip(basic_prices.chain(free_prices)) {
            prices[column] = price;
        }
        prices.truncate(self.columns.rank);
        let lifted = |values| Lifted { values, denominator: self.denominator.clone() };
        (lifted(self.table[self.free.len()].clone()), lifted(prices))
    }

    fn pivot(&mut self, row: usize, place: usize, effort: &mut Effort) -> Result<()> {
        let mut unit = vec![Int::ZERO; self.basic.len()];
        unit[row] = self.denominator.clone();
        let column = std::mem::replace(&mut self.table[place], unit);
        let (sign, pivot) = (Int::from(column[row].sign()), column[row].abs());
        let bits = Int::most_bits(&column);
        for entries in &mut self.table {
            let factor = &entries[row] * &sign;
            if factor.is_zero() && pivot == self.denominator {
                continue;
            }
            effort.spend(Effort::of_products(3 * column.len(), bits))?;
            for (entry, other) in entries.iter_mut().zip(&column) {
                *entry = (&(&*entry * &pivot) - &(&factor * other)).divided_exactly(&self.denominator);
            }
            entries[row] = factor;
        }
        std::mem::swap(&mut self.basic[row], &mut self.free[place]);
        self.denominator = pivot;
        Ok(())
    }
}
