//! The components of a matrix mask that take no differences.
//!
//! Each has one row, and no other row touches it. So its d is its supply, and what that row's
//! stencil puts on the first component is left for the differences to carry away.

use super::{Block, Int};
use crate::{
    number::{common_denominator, numerator_over},
    operator::{Operator, Row},
    point::{Point, Window},
};

#[derive(Clone)]
pub struct Forced {
    /// The number of components before these.
    rank: usize,
    /// For each of these components, the stencil that its row subtracts.
    stencils: Vec<Vec<(Point, Int)>>,
    denominator: Int,
}

impl Forced {
    pub fn new(operator: &Operator) -> Self {
        let rows = || operator.rows.iter().filter(|row| row.directions.is_empty());
        let denominator = common_denominator(rows().flat_map(|row| &row.less).map(|(_, weight)| weight));
        let whole = |row: &Row| {
            row.less.iter().map(|(at, weight)| (*at, numerator_over(weight, &denominator).into())).collect()
        };
        Self { rank: operator.rank(), stencils: rows().map(whole).collect(), denominator: denominator.into() }
    }

    /// Each non-zero supply of these components, with its place and its stencil.
    fn placed<'a>(&'a self, supply: &'a Block) -> impl Iterator<Item = (Point, &'a Int, &'a [(Point, Int)])> {
        (self.rank..).zip(&self.stencils).flat_map(move |(layer, stencil)| {
            let values = supply.window.points().zip(supply.layer(layer)).filter(|(_, value)| !value.is_zero());
            values.map(move |(at, value)| (at, value, stencil.as_slice()))
        })
    }

    /// The supply's window, with room for these stencils.
    pub fn window(&self, supply: &Block) -> Window {
        let reached = self.placed(supply).flat_map(|(at, _, stencil)| stencil.iter().map(move |tap| at - tap.0));
        Window::around(reached.chain([supply.window.low, supply.window.high]))
    }

    /// What the differences must meet, component by component. The window must have room.
    pub fn remainders(&self, supply: &Block) -> Vec<Block> {
        let mut parts: Vec<Block> = (0..self.rank).map(|layer| supply.part(layer)).collect();
        if let (Some(first), false) = (parts.first_mut(), self.stencils.is_empty()) {
            first.expand(&self.denominator);
            for (at, value, stencil) in self.placed(supply) {
                for (offset, weight) in stencil {
                    first.values[supply.window.index(at - *offset)].add_product(value, weight);
                }
            }
        }
        parts
    }

    /// The layers of d for these rows.
    pub fn d(&self, supply: &Block) -> impl Iterator<Item = Block> {
        (self.rank..self.rank + self.stencils.len()).map(|layer| supply.part(layer))
    }

    /// The layers of x for these components, given the first: each row takes its supply's sign.
    pub fn x(&self, supply: &Block, first: &Block) -> Vec<Block> {
        let (window, one) = (supply.window, &first.denominator * &self.denominator);
        let layer = |(layer, stencil): (usize, &Vec<(Point, Int)>)| {
            let value = |(at, wanted): (Point, &Int)| {
                let inside = stencil.iter().filter(|(offset, _)| window.contains(at - *offset));
                let predicted: Int =
                    inside.map(|(offset, weight)| weight * &first.values[window.index(at - *offset)]).sum();
                &predicted + &(&one * &wanted.sign().into())
            };
            Block {
                window,
                values: window.points().zip(supply.layer(layer)).map(value).collect(),
                denominator: one.clone(),
            }
        };
        (self.rank..).zip(&self.stencils).map(layer).collect()
    }
}
