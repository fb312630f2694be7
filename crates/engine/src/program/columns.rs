//! The columns of the program: every stencil that fits the window.
//!
//! The first columns are those of plain division along the axes, one for each cell away from the
//! low corner. They form a triangular basis of determinant ±1, so the program needs no first phase.
//! With rows other than the standard ones they are only artificial.

use super::lifting::Lifted;
use crate::{
    dense::{Block, Division, Int},
    error::{Error, Result},
    limits,
    operator::{Operator, Row},
    point::Window,
};

#[derive(Clone)]
pub struct Columns {
    /// With its low corner at the origin.
    pub window: Window,
    division: Division,
    /// For each row, the step back in cells and the weight of each tap. Artificial rows come last.
    stencils: Vec<Vec<(isize, Int)>>,
    real_rows: usize,
    /// The row of each column, and the cell at which it is placed.
    places: Vec<(usize, usize)>,
    /// The number of columns that division uses.
    pub rank: usize,
}

impl Columns {
    pub fn new(operator: &Operator, window: Window) -> Result<Self> {
        let (window, order) = (window.shifted(-window.low), operator.order());
        if window.cells().saturating_pow(2).saturating_mul(operator.rows.len()) > limits::PROGRAM_NUMBERS {
            return Err(Error::limit(format!(
                "a window of {} cells makes a linear program past the limit of {} numbers",
                window.cells(),
                limits::PROGRAM_NUMBERS
            )));
        }
        let mut rows = operator.rows.clone();
        if !operator.is_standard() {
            rows.extend(Operator::standard(operator.dimension, order).rows);
        }
        let first_divided = if operator.is_standard() { 0 } else { operator.rows.len() };
        let division = Division::new(window, operator.dimension, order);
        let mut places: Vec<(usize, usize)> = division.rows().map(|(cell, row)| (first_divided + row, cell)).collect();
        let rank = places.len();
        for (index, row) in operator.rows.iter().enumerate() {
            let offsets = Window::around(row.taps().iter().map(|tap| tap.offset));
            let fitting = Window { low: offsets.high, high: window.high + offsets.low };
            let is_new = |&cell: &usize| first_divided > 0 || division.row(cell) != Some(index);
            places.extend(fitting.points().map(|at| window.index(at)).filter(is_new).map(|cell| (index, cell)));
        }
        let stencil = |row: &Row| {
            let taps = row.taps().into_iter();
            taps.map(|tap| (window.displacement(tap.offset), tap.weight.to_integer().into())).collect()
        };
        Ok(Self {
            window,
            division,
            stencils: rows.iter().map(stencil).collect(),
            real_rows: operator.rows.len(),
            places,
            rank,
        })
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn is_real(&self, column: usize) -> bool {
        self.places[column].0 < self.real_rows
    }

    #[inline]
    fn taps(&self, column: usize) -> impl Iterator<Item = (usize, &Int)> {
        let (row, cell) = self.places[column];
        self.stencils[row].iter().map(move |(step, weight)| (cell.wrapping_add_signed(-step), weight))
    }

    /// Takes a multiple of a stencil away from a supply.
    #[inline]
    pub fn subtract(&self, column: usize, multiple: &Int, supply: &mut [Int]) {
        if !multiple.is_zero() {
            let negated = -multiple;
            self.taps(column).for_each(|(cell, weight)| supply[cell].add_product(&negated, weight));
        }
    }

    /// The difference of x under a stencil.
    pub fn price(&self, column: usize, x: &[Int]) -> Int {
        self.taps(column).map(|(cell, weight)| weight * &x[cell]).sum()
    }

    /// The weights of the first `rank` columns that meet a supply, unless it does not balance.
    pub fn divided(&self, supply: &[Int]) -> Option<Vec<Int>> {
        let mut values = supply.to_vec();
        let cells = self.places[..self.rank].iter().map(|&(_, cell)| cell);
        self.division.divide(&mut values).then(|| cells.map(|cell| std::mem::take(&mut values[cell])).collect())
    }

    /// The x with these differences under the first `rank` columns that vanishes at the low corner.
    pub fn x(&self, prices: &[Int]) -> Vec<Int> {
        let mut x = vec![Int::ZERO; self.window.cells()];
        for (&(_, cell), price) in self.places[..self.rank].iter().zip(prices) {
            x[cell] = price.clone();
        }
        self.division.integrate(&mut x);
        x
    }

    /// The weights of all columns as a d on a window of this shape; `None` if it needs an artificial one.
    pub fn d(&self, window: Window, weights: Vec<Int>, denominator: Int) -> Result<Option<Block>> {
        let mut d = Block::zeros(window, self.real_rows, denominator)?;
        for (column, weight) in weights.into_iter().enumerate().filter(|(_, weight)| !weight.is_zero()) {
            if !self.is_real(column) {
                return Ok(None);
            }
            let (row, cell) = self.places[column];
            d.layer_mut(row)[cell] = weight;
        }
        Ok(Some(d))
    }

    /// The d and the x of a basis, from its weights and the prices of the first columns.
    pub fn solution(&self, supply: &Block, basis: &[usize], primal: Lifted, dual: Lifted) -> Result<(Block, Block)> {
        let mut weights = vec![Int::ZERO; self.len()];
        for (&column, weight) in basis.iter().zip(primal.values) {
            weights[column] = weight;
        }
        let d = self.d(supply.window, weights, &supply.denominator * &primal.denominator)?;
        let x = Block { window: supply.window, values: self.x(&dual.values), denominator: dual.denominator };
        Ok((d.ok_or_else(|| Error::check("no d meets the supply within its window"))?, x))
    }
}
