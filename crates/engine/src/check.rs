//! The independent checker: additions, products and comparisons, and no code of any solver.
//!
//! A d that meets the supply bounds the optimum from above by its cost, and an x whose differences
//! are at most 1 bounds it from below by `Σ b x`. Where the two are equal, both are optimal.

use crate::{
    dense::{Block, Fraction, Int},
    error::{Error, Result},
    number::{common_denominator, numerator_over},
    operator::{Operator, Tap},
    point::{Point, Window},
};

/// A row with integer weights: `(component, offset, weight)`.
#[derive(Clone)]
struct Stencil {
    taps: Vec<(usize, Point, Int)>,
    offsets: Window,
}

impl Stencil {
    /// The places β at which the whole stencil lies inside the window.
    fn places(&self, window: Window) -> Window {
        Window { low: window.low + self.offsets.high, high: window.high + self.offsets.low }
    }
}

#[derive(Clone)]
pub struct Checker {
    dimension: usize,
    stencils: Vec<Stencil>,
    /// Of the stencils' weights.
    denominator: Int,
}

impl Checker {
    pub fn new(operator: &Operator) -> Self {
        let rows: Vec<Vec<Tap>> = operator.rows.iter().map(|row| row.taps()).collect();
        let denominator = common_denominator(rows.iter().flatten().map(|tap| &tap.weight));
        let whole = |tap: &Tap| (tap.component, tap.offset, numerator_over(&tap.weight, &denominator).into());
        let stencil = |taps: &Vec<Tap>| Stencil {
            taps: taps.iter().map(whole).collect(),
            offsets: Window::around(taps.iter().map(|tap| tap.offset)),
        };
        Self {
            dimension: operator.dimension,
            stencils: rows.iter().map(stencil).collect(),
            denominator: denominator.into(),
        }
    }

    /// The taps of all rows.
    pub fn taps(&self) -> usize {
        self.stencils.iter().map(|stencil| stencil.taps.len()).sum()
    }

    /// The cost of a d, if its stencils lie in the supply's window and add up to the supply.
    pub fn feasible(&self, supply: &Block, d: &Block) -> Result<Fraction> {
        let (window, cells) = (supply.window, supply.window.cells());
        let mut met = vec![Int::ZERO; supply.values.len()];
        for (site, weight) in d.entries() {
            let stencil = self.stencils.get(site.layer).filter(|stencil| stencil.places(window).contains(site.at));
            let Some(stencil) = stencil else {
                return Err(Error::check(format!("d leaves the window at {}", site.at.label(self.dimension))));
            };
            for (component, offset, tap) in &stencil.taps {
                met[component * cells + window.index(site.at - *offset)].add_product(weight, tap);
            }
        }
        let denominator = &d.denominator * &self.denominator;
        let differs = |(met, wanted): (Int, &Int)| {
            Fraction { numerator: met, denominator: denominator.clone() } != supply.fraction(wanted.clone())
        };
        match met.into_iter().zip(&supply.values).position(differs) {
            Some(index) => Err(Error::check(format!(
                "d does not meet the supply at {}",
                window.point(index % cells).label(self.dimension)
            ))),
            None => Ok(d.cost()),
        }
    }

    /// `Σ b x`, if x lies on the supply's window and no difference of it there exceeds 1.
    pub fn dual_value(&self, supply: &Block, x: &Block) -> Result<Fraction> {
        let (window, cells) = (supply.window, supply.window.cells());
        if x.window != window || x.values.len() != supply.values.len() {
            return Err(Error::check("x does not cover the window"));
        }
        let one = &x.denominator * &self.denominator;
        for stencil in &self.stencils {
            for at in stencil.places(window).points() {
                let mut difference = Int::ZERO;
                for (component, offset, tap) in &stencil.taps {
                    difference.add_product(&x.values[component * cells + window.index(at - *offset)], tap);
                }
                if difference.abs() > one {
                    return Err(Error::check(format!("a difference of x exceeds 1 at {}", at.label(self.dimension))));
                }
            }
        }
        let numerator = supply.values.iter().zip(&x.values).map(|(b, x)| b * x).sum();
        Ok(Fraction { numerator, denominator: &supply.denominator * &x.denominator })
    }

    /// The optimum, if d and x prove it.
    pub fn optimal(&self, supply: &Block, d: &Block, x: &Block) -> Result<Fraction> {
        let (cost, value) = (self.feasible(supply, d)?, self.dual_value(supply, x)?);
        if cost != value {
            return Err(Error::check(format!("d costs {}, but x proves only {}", cost.reduced(), value.reduced())));
        }
        Ok(cost)
    }
}
