//! The simplex method in floats, which only proposes a basis.
//!
//! It is Barrodale and Roberts's variant for sums of absolute values: a basic weight may have
//! either sign, and one step may carry several of them through zero. Columns are priced with Devex
//! weights. The values are perturbed, since most bases are degenerate. Only sums, products and
//! quotients decide a step, so every machine takes the same ones.

use super::pivoting::Tableau;
use crate::{
    dense::Effort,
    error::Result,
    floats::{add_multiple, dot},
};

/// Entries below this are taken for rounding noise.
const NOISE: f64 = 1e-10;
/// Entries below this are not used as pivots.
const SMALLEST_PIVOT: f64 = 1e-7;
/// By how much a price must exceed 1, and the size of the perturbation beside a typical value.
const TOLERANCE: f64 = 1e-9;

#[derive(Clone)]
pub struct Simplex {
    pub basic: Vec<usize>,
    pub free: Vec<usize>,
    /// Of each basic weight; 0 for an artificial column, which costs nothing.
    pub signs: Vec<f64>,
    /// Each free column in terms of the basic ones, column after column.
    table: Vec<f64>,
    values: Vec<f64>,
    /// For each free column, `signs · column`. Past ±1 it pays to bring the column in.
    prices: Vec<f64>,
    /// Devex weights; infinite for an artificial column, which never enters.
    weights: Vec<f64>,
    /// log₂ |det| of the basis.
    determinant: f64,
    pivots: usize,
}

impl Simplex {
    pub fn new(tableau: &Tableau) -> Self {
        let real = |&column: &usize, yes: f64, no: f64| if tableau.columns.is_real(column) { yes } else { no };
        Self {
            signs: tableau.basic.iter().map(|column| real(column, 1.0, 0.0)).collect(),
            weights: tableau.free.iter().map(|column| real(column, 1.0, f64::INFINITY)).collect(),
            table: tableau.floats(),
            values: Vec::new(),
            prices: Vec::new(),
            basic: tableau.basic.clone(),
            free: tableau.free.clone(),
            determinant: tableau.determinant_bits(),
            pivots: 0,
        }
    }

    pub fn size(&self) -> usize {
        self.table.len()
    }

    /// Whether so many pivots have passed that their rounding errors call for a fresh start.
    pub fn is_worn(&self) -> bool {
        self.pivots > 30 * self.basic.len() + 200
    }

    pub fn determinant_bits(&self) -> f64 {
        self.determinant.clamp(0.0, 1e4)
    }

    fn columns(&self) -> impl Iterator<Item = &[f64]> {
        self.table.chunks(self.basic.len().max(1))
    }

    /// The basic weights that do the work of these weights on the first columns.
    pub fn express(&self, weights: &[f64]) -> Vec<f64> {
        let weight = |column: usize| weights.get(column).copied().unwrap_or(0.0);
        let mut values: Vec<f64> = self.basic.iter().map(|&column| weight(column)).collect();
        for (entries, &column) in self.columns().zip(&self.free).filter(|(_, column)| weight(**column) != 0.0) {
            add_multiple(&mut values, weight(column), entries);
        }
        values
    }

    /// The prices of the first columns, given those of the basic ones.
    pub fn prices_for(&self, basic: &[f64]) -> Vec<f64> {
        let mut prices = vec![0.0; self.basic.len()];
        let own = self.basic.iter().zip(basic.iter().copied());
        for (&column, price) in own.chain(self.free.iter().zip(self.columns().map(|entries| dot(entries, basic)))) {
            if let Some(slot) = prices.get_mut(column) {
                *slot = price;
            }
        }
        prices
    }

    /// Takes a new supply, as weights on the first columns.
    pub fn load(&mut self, weights: &[f64], effort: &mut Effort) -> Result<()> {
        effort.spend(self.size() as u64 / 2 + 1000)?;
        self.values = self.express(weights);
        self.perturb(TOLERANCE * self.cost() / self.values.len() as f64);
        Ok(())
    }

    /// Takes basic values that are right to their last digit, however small.
    pub fn reload(&mut self, values: Vec<f64>) {
        let smallest = values.iter().map(|value| value.abs()).filter(|&size| size > 0.0).fold(f64::MAX, f64::min);
        self.values = values;
        self.perturb(smallest * 1e-6);
    }

    /// Values below `amount` count as zero, and keep the sign that they had.
    fn perturb(&mut self, amount: f64) {
        for (row, (value, sign)) in self.values.iter_mut().zip(&mut self.signs).enumerate() {
            if *sign != 0.0 && value.abs() > amount {
                *sign = value.signum();
            }
            let scatter = 1.0 + (row as f64 * 0.618_033_988_749_895).fract().sqrt();
            *value = *sign * (value.abs() + amount * scatter);
        }
        self.weights.iter_mut().filter(|weight| weight.is_finite()).for_each(|weight| *weight = 1.0);
        self.prices.clear();
    }

    fn cost(&self) -> f64 {
        self.values.iter().map(|value| value.abs()).sum()
    }

    /// Pivots until the cost is below `goal` or no step pays, and gives the cost.
    pub fn optimise(&mut self, goal: f64, effort: &mut Effort) -> Result<f64> {
        for _ in 0..50 * self.basic.len() {
            if self.cost() < goal * (1.0 - 1e-6) {
                break;
            }
            if self.prices.is_empty() {
                self.prices = self.columns().map(|entries| dot(entries, &self.signs)).collect();
            }
            effort.spend(self.size() as u64 / 5 + 8 * (self.basic.len() + self.free.len()) as u64)?;
            let Some(entering) = self.entering() else { break };
            let sense = self.prices[entering].signum();
            let Some(leaving) = self.advance(entering, sense) else { break };
            self.pivot(leaving, entering, sense);
        }
        Ok(self.cost())
    }

    fn entering(&self) -> Option<usize> {
        let mut best = (0.0, None);
        for (column, (price, weight)) in self.prices.iter().zip(&self.weights).enumerate() {
            let gain = price.abs() - 1.0;
            if gain > TOLERANCE && gain * gain > best.0 * weight {
                best = (gain * gain / weight, Some(column));
            }
        }
        best.1
    }

    /// Raises a free weight for as long as the cost falls. Gives the row whose weight ends at zero.
    fn advance(&mut self, entering: usize, sense: f64) -> Option<usize> {
        let height = self.basic.len();
        let entries = &self.table[entering * height..][..height];
        let falling = (0..height).filter(|&row| self.signs[row] * sense * entries[row] > SMALLEST_PIVOT);
        let mut stops: Vec<(f64, usize)> = falling.map(|row| ((self.values[row] / entries[row]).abs(), row)).collect();
        let mut slope = 1.0 - self.prices[entering].abs();
        loop {
            let nearest = (0..stops.len()).min_by(|&one, &other| stops[one].0.total_cmp(&stops[other].0))?;
            let (step, row) = stops.swap_remove(nearest);
            slope += 2.0 * entries[row].abs();
            let is_last = slope > -TOLERANCE || stops.is_empty();
            let sign = if is_last { 0.0 } else { -self.signs[row] };
            for (price, entry) in self.prices.iter_mut().zip(self.table[row..].iter().step_by(height)) {
                *price += (sign - self.signs[row]) * entry;
            }
            self.signs[row] = sign;
            if is_last {
                add_multiple(&mut self.values, -sense * step, entries);
                (self.values[row], self.signs[row]) = (sense * step, sense);
                return Some(row);
            }
        }
    }

    fn pivot(&mut self, leaving: usize, entering: usize, sense: f64) {
        let height = self.basic.len();
        let mut column = self.table[entering * height..][..height].to_vec();
        column.iter_mut().filter(|entry| entry.abs() < NOISE).for_each(|entry| *entry = 0.0);
        let (pivot, change, weight) = (column[leaving], sense - self.prices[entering], self.weights[entering]);
        // The leaving column, which takes the entering one's place, is a unit vector.
        self.table[entering * height..][..height].fill(0.0);
        self.table[entering * height + leaving] = 1.0;
        (self.prices[entering], self.weights[entering]) = (0.0, 1.0);
        for ((entries, price), own) in self.table.chunks_mut(height).zip(&mut self.prices).zip(&mut self.weights) {
            let factor = if entries[leaving].abs() < NOISE { 0.0 } else { entries[leaving] / pivot };
            if factor != 0.0 {
                add_multiple(entries, -factor, &column);
                *price += factor * change;
                *own = own.max((factor * factor * weight).min(1e100));
            }
            entries[leaving] = factor;
        }
        std::mem::swap(&mut self.basic[leaving], &mut self.free[entering]);
        self.determinant += pivot.abs().log2();
        self.pivots += 1;
    }
}
