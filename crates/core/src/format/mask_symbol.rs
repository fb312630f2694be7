//! A mask as an n×n matrix of symbols: the form that grids, symbols and arrays all pass through.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{
    algebra::{Budget, Coefficient, Symbol, check_cells},
    expression::Array,
    write::{Notation, Writer},
};
use crate::{
    difference_mask::require_room,
    error::{Error, Result},
    limits,
    mask::Mask,
    matrix::Matrix,
    point::{Point, Window},
};

/// How the rows and columns of an array lie on the lattice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Orientation {
    /// As in a picture: the first coordinate runs to the right and the second upward.
    #[default]
    Drawn,
    /// As a matrix is indexed: the first coordinate runs down and the second to the right.
    Matrix,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MaskSymbol {
    pub size: usize,
    /// Row by row.
    pub entries: Vec<Symbol>,
}

impl MaskSymbol {
    pub fn of_mask(mask: &Mask) -> Self {
        let entries = (0..mask.size() * mask.size()).map(|index| {
            Symbol::of_distinct(mask.entries().iter().map(|(&at, matrix)| (at, matrix.values()[index].clone().into())))
        });
        Self { size: mask.size(), entries: entries.collect() }
    }

    /// Takes a symbol, or a square matrix of them.
    pub fn of_symbols(array: Array) -> Result<Self> {
        let size = match array.shape[..] {
            [] | [1] => 1,
            [rows, columns] if rows == columns => rows,
            _ => return Err(Error::input("an array of symbols must be a square matrix")),
        };
        check_size(size)?;
        Ok(Self { size, entries: array.entries })
    }

    /// Places an array of numbers, or of matrices, on a lattice of this dimension.
    pub fn of_cells(array: Array, dimension: usize, orientation: Orientation) -> Result<Self> {
        let mut sides = array.shape.clone();
        let mut size = 1;
        if array.has_blocks || sides.len() == dimension + 2 && sides[dimension] == sides[dimension + 1] {
            let block = sides.split_off(sides.len().saturating_sub(2));
            size = block[0];
            if block != [size, size] {
                return Err(Error::input("the matrices of a matrix mask must be square"));
            }
            check_size(size)?;
        }
        let origin = origin_cell(&array.marks, &sides)?;
        while let Some(axis) = sides.iter().position(|&side| side == 1).filter(|_| sides.len() > dimension) {
            sides.remove(axis);
        }
        if sides.len() > dimension {
            return Err(Error::input(format!("the array has {} axes, but M is {dimension}×{dimension}", sides.len())));
        }
        let place = |cell: usize| place(cell, &sides, orientation);
        let shift = origin.map_or(Point::ORIGIN, place);
        let entries = (0..size * size).map(|first| {
            let values = array.entries.iter().skip(first).step_by(size * size).filter_map(Symbol::as_constant);
            Symbol::of_distinct(values.enumerate().map(|(cell, value)| (place(cell) - shift, value)))
        });
        Ok(Self { size, entries: entries.collect() })
    }

    pub fn window(&self) -> Window {
        Window::around(self.entries.iter().flat_map(Symbol::terms).map(|(at, _)| *at))
    }

    pub fn values(&self) -> impl Iterator<Item = &Coefficient> {
        self.entries.iter().flat_map(Symbol::terms).map(|(_, value)| value)
    }

    /// The sum over all cells, row by row.
    pub fn sums(&self, budget: &Budget) -> Result<Vec<Coefficient>> {
        let sum =
            |entry: &Symbol| entry.terms().iter().try_fold(Coefficient::zero(), |sum, term| sum.plus(&term.1, budget));
        self.entries.iter().map(sum).collect()
    }

    /// The entries in other cells, which must all differ.
    pub fn moved(&self, to: impl Fn(Point) -> Point) -> Self {
        let moved =
            |entry: &Symbol| Symbol::of_distinct(entry.terms().iter().map(|(at, value)| (to(*at), value.clone())));
        Self { size: self.size, entries: self.entries.iter().map(moved).collect() }
    }

    pub fn weight(&self) -> usize {
        self.entries.iter().map(Symbol::weight).sum()
    }

    pub fn require_dimension(&self, dimension: usize) -> Result<()> {
        let Window { low, high } = self.window();
        let axis = (dimension..limits::DIMENSION).rfind(|&axis| low[axis] != 0 || high[axis] != 0);
        axis.map_or(Ok(()), |axis| {
            Err(Error::input(format!("the mask has {} dimensions, but M is {dimension}×{dimension}", axis + 1)))
        })
    }

    pub fn scaled(&self, factor: &Coefficient, budget: &Budget) -> Result<Self> {
        let factor = Symbol::constant(factor.clone());
        let entries = self.entries.iter().map(|entry| entry.times(&factor, budget));
        Ok(Self { size: self.size, entries: entries.collect::<Result<_>>()? })
    }

    pub fn mask(&self, dimension: usize) -> Result<Mask> {
        check_cells([self.window().cells(), self.size, self.size])?;
        Mask::new(dimension, self.size, self.matrices(dimension)?)
    }

    pub fn matrices(&self, dimension: usize) -> Result<BTreeMap<Point, Matrix>> {
        let mut matrices = BTreeMap::new();
        for (index, entry) in self.entries.iter().enumerate() {
            for (at, value) in entry.terms() {
                let value = value.as_rational().ok_or_else(|| {
                    Error::input(format!(
                        "the entry at {} is irrational, and proofs need a rational mask",
                        at.label(dimension)
                    ))
                })?;
                require_room(matrices.len(), self.size)?;
                let matrix = matrices.entry(*at).or_insert_with(|| Matrix::zeros(self.size, self.size));
                matrix[(index / self.size, index % self.size)] = value.clone();
            }
        }
        Ok(matrices)
    }

    /// The symbol in plain notation, with its smoothing factors for `cosets` cosets split off.
    pub fn text(&self, dimension: usize, cosets: usize) -> String {
        let plain = Writer::new(dimension, Notation::Plain);
        if let [symbol] = &self.entries[..] {
            let (factors, rest) = factors_to_show(symbol, dimension, cosets);
            let factors = factors.iter().map(|(factor, times)| {
                plain.power(format!("({})", plain.sum(factor.terms()).replace(' ', "")), *times as i64)
            });
            let writer = Writer::fitting(rest.terms().iter().map(|term| &term.1), dimension, Notation::Plain);
            return writer.factored(&factors.collect::<Vec<_>>(), rest.terms());
        }
        let writer = Writer::fitting(self.values(), dimension, Notation::Plain);
        let rows = self.entries.chunks(self.size).map(|row| {
            format!("[{}]", row.iter().map(|entry| writer.sum(entry.terms())).collect::<Vec<_>>().join(", "))
        });
        let matrix = format!("[{}]", rows.collect::<Vec<_>>().join(",\n "));
        // Without any variable the matrix would read back as a grid of numbers.
        let is_constant = self.window() == Window::default();
        writer.over_denominator(if is_constant { format!("{}^0*{matrix}", plain.variable(0)) } else { matrix })
    }
}

/// The smoothing factors, where they are quickly found and leave a shorter symbol.
fn factors_to_show(symbol: &Symbol, dimension: usize, cosets: usize) -> (Vec<(Symbol, usize)>, Symbol) {
    const MOST_WEIGHT: usize = 400;
    let split = (symbol.weight() <= MOST_WEIGHT).then(|| symbol.smoothing_factors(dimension, cosets, &Budget::new()));
    let split = split.and_then(Result::ok).filter(|(_, rest)| rest.terms().len() < symbol.terms().len());
    split.unwrap_or_else(|| (Vec::new(), symbol.clone()))
}

/// The lattice point of an array's cell, counted in reading order.
fn place(mut cell: usize, sides: &[usize], orientation: Orientation) -> Point {
    let mut at = Point::ORIGIN;
    for (from_last, &side) in sides.iter().rev().enumerate() {
        let index = (cell % side) as i64;
        cell /= side;
        match orientation {
            Orientation::Drawn if from_last == 1 => at[1] = side as i64 - 1 - index,
            Orientation::Drawn => at[from_last] = index,
            Orientation::Matrix => at[sides.len() - 1 - from_last] = index,
        }
    }
    at
}

fn origin_cell(marks: &[[usize; 2]], sides: &[usize]) -> Result<Option<usize>> {
    match (marks, sides) {
        ([], _) => Ok(None),
        ([[row, column]], [_]) => Ok(Some(row + column)),
        ([[row, column]], [_, columns]) => Ok(Some(row * columns + column)),
        ([_], _) => Err(Error::input("a bold origin can be read only in a row or a plane of entries")),
        _ => Err(Error::input(format!("{} entries are bold, but only one can be the origin", marks.len()))),
    }
}

pub(super) fn check_size(size: usize) -> Result<()> {
    if !(1..=limits::MATRIX_SIZE).contains(&size) {
        let most = limits::MATRIX_SIZE;
        return Err(Error::limit(format!("entries of size {size}×{size} are past the limit of 1×1 to {most}×{most}")));
    }
    Ok(())
}
