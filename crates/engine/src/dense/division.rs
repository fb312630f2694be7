//! Plain division along the axes: a feasible d from running sums.
//!
//! Summing from the top along an axis divides by that axis's difference, and leaves the remainder
//! on the low face. Dividing k times in all, the first axis first, leaves in each cell the weight
//! of one stencil `∇^μ`, but for the cells within k − 1 steps of the low corner. Those hold the
//! moments of the supply, which vanish exactly when some d exists.

use super::Int;
use crate::{
    error::{Error, ErrorKind},
    limits::DIMENSION,
    point::{Point, Window, exponents},
};

/// The division on windows of one shape.
#[derive(Clone)]
pub struct Division {
    /// `(target, source)`: add the second cell to the first.
    sums: Vec<(u32, u32)>,
    /// The standard row whose weight each cell ends up holding; `None` for a remainder.
    rows: Vec<Option<u16>>,
    /// How many bits the cost can have beyond those of the supply's largest value.
    growth_bits: u64,
}

impl Division {
    pub fn new(window: Window, dimension: usize, order: usize) -> Self {
        let window = window.shifted(-window.low);
        let (strides, order) = (window.strides(), order as i64);
        let taken = |at: Point, axis: usize| at.0[..axis].iter().sum::<i64>().min(order);
        let cells: Vec<Point> = window.points().collect();
        let mut sums = Vec::new();
        for axis in 0..dimension {
            for pass in 0..order {
                let summed =
                    |at: Point| (pass..window.high[axis]).contains(&at[axis]) && taken(at, axis) + pass < order;
                let targets = (0..cells.len()).rev().filter(|&cell| summed(cells[cell]));
                sums.extend(targets.map(|cell| (cell as u32, (cell + strides[axis]) as u32)));
            }
        }
        let standard = exponents(dimension, order as usize);
        let row = |&at: &Point| {
            let exponent = Point(std::array::from_fn::<_, DIMENSION, _>(|axis| taken(at, axis + 1) - taken(at, axis)));
            standard.binary_search_by(|listed| exponent.cmp(listed)).ok().map(|row| row as u16)
        };
        let mut largest = vec![1_u64; cells.len()];
        for &(target, source) in &sums {
            largest[target as usize] = largest[target as usize].saturating_add(largest[source as usize]);
        }
        let growth_bits = (u64::BITS - largest.into_iter().fold(0, u64::saturating_add).leading_zeros()).into();
        Self { sums, rows: cells.iter().map(row).collect(), growth_bits }
    }

    /// The cost of dividing values of up to `bits` bits, if nothing can overflow and nothing remains.
    pub fn small_cost(&self, values: &[Int], bits: u64) -> Option<i64> {
        if bits + self.growth_bits >= u64::from(i64::BITS) {
            return None;
        }
        let mut words: Vec<i64> =
            values.iter().map(|value| if let Int::Small(word) = value { *word } else { 0 }).collect();
        for &(target, source) in &self.sums {
            words[target as usize] += words[source as usize];
        }
        let is_exact = self.rows.iter().zip(&words).all(|(row, &word)| row.is_some() || word == 0);
        is_exact.then(|| words.iter().map(|word| word.abs()).sum())
    }

    /// Turns a supply into the weights of the stencils; false if there is a remainder.
    pub fn divide(&self, values: &mut [Int]) -> bool {
        for &(target, source) in &self.sums {
            add_cell(values, target, source);
        }
        self.rows.iter().zip(values).all(|(row, value)| row.is_some() || value.is_zero())
    }

    /// The transpose of `divide`: turns the differences of an x under the stencils into that x.
    pub fn integrate(&self, values: &mut [Int]) {
        for &(source, target) in self.sums.iter().rev() {
            add_cell(values, target, source);
        }
    }

    /// The standard row whose weight a cell holds after dividing.
    pub fn row(&self, cell: usize) -> Option<usize> {
        self.rows[cell].map(usize::from)
    }

    /// The cells that hold a weight after dividing, each with its row.
    pub fn rows(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.rows.len()).filter_map(|cell| Some((cell, self.row(cell)?)))
    }
}

#[inline]
fn add_cell(values: &mut [Int], target: u32, source: u32) {
    let cells = values.get_disjoint_mut([target as usize, source as usize]);
    let [sum, term] = cells.expect("a sum joins two cells of the window");
    *sum += &*term;
}

pub fn unbalanced() -> Error {
    Error::new(ErrorKind::SumRule, "the supply does not balance, so no differences add up to it")
}
