//! A field held densely, as integers over one denominator.

use super::{Fraction, Int};
use crate::{
    error::{Error, Result},
    field::{Field, Site},
    limits,
    number::{common_denominator, numerator_over},
    point::{Point, Window},
};
use num_integer::Integer;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Block {
    pub window: Window,
    /// Layer after layer, each in the order of the window's cells.
    pub values: Vec<Int>,
    /// Positive.
    pub denominator: Int,
}

impl Block {
    pub fn zeros(window: Window, layers: usize, denominator: Int) -> Result<Self> {
        let cells = window.cells();
        if cells == 0 || cells.saturating_mul(layers.div_ceil(4)) > limits::WINDOW_CELLS {
            return Err(Error::limit(format!(
                "the window of a subproblem is past the limit of {} cells",
                limits::WINDOW_CELLS
            )));
        }
        Ok(Self { window, values: vec![Int::ZERO; cells * layers], denominator })
    }

    pub fn of_field(field: &Field, window: Window, layers: usize) -> Result<Self> {
        let denominator = common_denominator(field.values());
        let mut block = Self::zeros(window, layers, denominator.clone().into())?;
        for (site, value) in field.iter() {
            if site.layer >= layers || !window.contains(site.at) {
                return Err(Error::check("a value lies outside the window or its layers"));
            }
            block.layer_mut(site.layer)[window.index(site.at)] = numerator_over(value, &denominator).into();
        }
        Ok(block)
    }

    /// Blocks on one window, joined layer after layer over a common denominator.
    pub fn stack(parts: Vec<Self>) -> Self {
        let join = |mut below: Self, mut above: Self| {
            if below.denominator != above.denominator {
                let common = below.denominator.big().lcm(&above.denominator.big());
                for part in [&mut below, &mut above] {
                    part.expand(&(&common / &*part.denominator.big()).into());
                }
            }
            below.values.append(&mut above.values);
            below
        };
        let empty = || Self { window: Window::default(), values: Vec::new(), denominator: Int::ONE };
        parts.into_iter().reduce(join).unwrap_or_else(empty)
    }

    /// Multiplies the numerators and the denominator by a positive factor.
    pub fn expand(&mut self, factor: &Int) {
        for value in self.values.iter_mut().chain([&mut self.denominator]) {
            *value = &*value * factor;
        }
    }

    pub fn to_field(&self) -> Field {
        self.entries().map(|(site, value)| (site, self.fraction(value.clone()).reduced())).collect()
    }

    /// The non-zero numerators.
    pub fn entries(&self) -> impl Iterator<Item = (Site, &Int)> {
        self.values.chunks(self.window.cells()).enumerate().flat_map(|(layer, values)| {
            let placed = self.window.points().zip(values);
            placed.filter(|(_, value)| !value.is_zero()).map(move |(at, value)| (Site { layer, at }, value))
        })
    }

    pub fn layers(&self) -> usize {
        self.values.len() / self.window.cells()
    }

    pub fn layer(&self, layer: usize) -> &[Int] {
        let cells = self.window.cells();
        &self.values[layer * cells..][..cells]
    }

    pub fn layer_mut(&mut self, layer: usize) -> &mut [Int] {
        let cells = self.window.cells();
        &mut self.values[layer * cells..][..cells]
    }

    /// One layer as a block of its own.
    pub fn part(&self, layer: usize) -> Self {
        Self { window: self.window, values: self.layer(layer).to_vec(), denominator: self.denominator.clone() }
    }

    pub fn fraction(&self, numerator: Int) -> Fraction {
        Fraction { numerator, denominator: self.denominator.clone() }
    }

    /// About the size of the numbers, for counting work.
    pub fn bits(&self) -> u64 {
        Int::most_bits(&self.values)
    }

    /// ‖·‖₁
    pub fn cost(&self) -> Fraction {
        self.fraction(Int::total_size(&self.values))
    }

    /// The same values on a window that holds all the non-zero ones.
    pub fn framed(&self, window: Window) -> Result<Self> {
        if window == self.window {
            return Ok(self.clone());
        }
        let mut framed = Self::zeros(window, self.layers(), self.denominator.clone())?;
        let cells = window.cells();
        for (site, run) in self.runs() {
            framed.values[site.layer * cells + window.index(site.at)..][..run.len()].clone_from_slice(run);
        }
        Ok(framed)
    }

    /// The same values on their bounding box.
    pub fn trimmed(self) -> Result<Self> {
        let span = |(site, run): (Site, &[Int])| {
            let mut high = site.at;
            high[0] += run.len() as i64 - 1;
            Window { low: site.at, high }
        };
        let window = self.runs().map(span).reduce(Window::union).unwrap_or_default();
        if window == self.window { Ok(self) } else { self.framed(window) }
    }

    /// Each line along the first axis, from its first non-zero value to its last.
    fn runs(&self) -> impl Iterator<Item = (Site, &[Int])> {
        let (length, mut face) = (self.window.shape()[0], self.window);
        face.high[0] = face.low[0];
        self.values.chunks(self.window.cells()).enumerate().flat_map(move |(layer, values)| {
            face.points().zip(values.chunks(length)).filter_map(move |(mut at, line)| {
                let first = line.iter().position(|value| !value.is_zero())?;
                let last = line.iter().rposition(|value| !value.is_zero())?;
                at[0] += first as i64;
                Some((Site { layer, at }, &line[first..=last]))
            })
        })
    }

    pub fn shifted(self, by: Point) -> Self {
        Self { window: self.window.shifted(by), ..self }
    }
}
