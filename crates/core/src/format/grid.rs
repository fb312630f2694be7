//! A mask as cells of text with a common factor.

use serde::{Deserialize, Serialize};

use super::{
    algebra::{Coefficient, Symbol, check_cells, check_window},
    draft::{AtPlace, DraftError, Place},
    expression::{Scope, read_coefficient},
    mask_symbol::{MaskSymbol, check_size},
    write::{Notation, Writer},
};
use crate::{
    error::{Error, Result},
    point::{Point, Window},
};

/// Different entries that are read only once, however often they occur.
const REMEMBERED: usize = 16;

/// The entries of a mask in a window, as they were typed. An empty entry is zero.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grid {
    /// What every entry is multiplied by; empty for 1.
    pub factor: String,
    window: Window,
    size: usize,
    /// Cell by cell in the window's order, and row by row within a cell.
    entries: Vec<String>,
}

impl Grid {
    /// Empty cells of `size`×`size` entries.
    pub fn new(window: Window, size: usize) -> Result<Self> {
        check_size(size)?;
        let entries = check_cells([check_window(&window)?, size, size])?;
        if entries == 0 {
            return Err(Error::input("a grid needs at least one cell"));
        }
        Ok(Self { factor: "1".into(), window, size, entries: vec![String::new(); entries] })
    }

    /// The cells that are shown, which may be more than the support.
    pub fn window(&self) -> Window {
        self.window
    }

    /// The n of its n×n cells.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The text of an entry; empty outside the window.
    pub fn entry(&self, at: Point, row: usize, column: usize) -> &str {
        self.index(at, row, column).and_then(|index| self.entries.get(index)).map_or("", String::as_str)
    }

    /// Sets an entry, and grows the window to hold it.
    pub fn set_entry(&mut self, at: Point, row: usize, column: usize, text: impl Into<String>) -> Result<()> {
        if !self.window.contains(at) {
            *self = self.resized(self.window.union(Window::around([at])))?;
        }
        let entry = self.index(at, row, column).and_then(|index| self.entries.get_mut(index));
        *entry.ok_or_else(|| Error::input("a cell has no such row or column"))? = text.into();
        Ok(())
    }

    /// The same entries in another window. Those outside it are dropped.
    pub fn resized(&self, window: Window) -> Result<Self> {
        self.rebuilt(window, self.size, |at, row, column| self.entry(at, row, column))
    }

    /// The grid shifted so that the cell `at` becomes the origin.
    pub fn with_origin(&self, at: Point) -> Result<Self> {
        let window = self.window.shifted(-at);
        check_window(&window)?;
        Ok(Self { window, ..self.clone() })
    }

    /// The grid with `size`×`size` cells, each keeping its upper left corner.
    pub fn with_size(&self, size: usize) -> Result<Self> {
        self.rebuilt(self.window, size, |at, row, column| self.entry(at, row, column))
    }

    /// A grid with this one's factor and the given entries.
    pub(crate) fn rebuilt<'a>(
        &self,
        window: Window,
        size: usize,
        entry: impl Fn(Point, usize, usize) -> &'a str,
    ) -> Result<Self> {
        let mut grid = Self { factor: self.factor.clone(), ..Self::new(window, size)? };
        grid.entries = grid.places().map(|(at, row, column)| entry(at, row, column).to_owned()).collect();
        Ok(grid)
    }

    /// Writes a mask out, over a common denominator where that is tidier.
    pub(crate) fn of_symbol(symbol: &MaskSymbol) -> Result<Self> {
        let writer = Writer::fitting(symbol.values(), 1, Notation::Plain);
        let mut grid = Self { factor: writer.over_denominator("1".into()), ..Self::new(symbol.window(), symbol.size)? };
        for (index, entry) in symbol.entries.iter().enumerate() {
            for (at, value) in entry.terms() {
                grid.set_entry(*at, index / symbol.size, index % symbol.size, writer.entry(value))?;
            }
        }
        Ok(grid)
    }

    pub(super) fn evaluate(&self, scope: Scope) -> Result<MaskSymbol, DraftError> {
        let mut terms = vec![Vec::new(); self.size * self.size];
        // A symmetric mask has few different entries, and this runs at every keystroke.
        let mut known: Vec<(&String, Coefficient)> = Vec::new();
        for ((at, row, column), text) in self.places().zip(&self.entries).filter(|(_, text)| !text.is_empty()) {
            let value = match known.iter().find(|(earlier, _)| *earlier == text) {
                Some((_, value)) => scope.budget.spend_items(value.weight()).map(|()| value.clone()),
                None => read_coefficient(text, scope)
                    .inspect(|value| known.extend((known.len() < REMEMBERED).then(|| (text, value.clone())))),
            };
            let value = value.at_place(Place::Cell { at, row, column })?;
            terms[row * self.size + column].push((at, value));
        }
        let symbol = MaskSymbol { size: self.size, entries: terms.into_iter().map(Symbol::of_distinct).collect() };
        if matches!(self.factor.trim(), "" | "1") {
            return Ok(symbol);
        }
        let factor = read_coefficient(&self.factor, scope);
        factor.and_then(|factor| symbol.scaled(&factor, scope.budget)).at_place(Place::Factor)
    }

    /// The factor and every entry.
    pub(super) fn texts(&self) -> impl Iterator<Item = &String> {
        self.entries.iter().chain([&self.factor])
    }

    /// Point, row and column of every entry.
    pub(crate) fn places(&self) -> impl Iterator<Item = (Point, usize, usize)> + use<> {
        let size = self.size;
        self.window.points().flat_map(move |at| (0..size * size).map(move |index| (at, index / size, index % size)))
    }

    fn index(&self, at: Point, row: usize, column: usize) -> Option<usize> {
        let is_inside = self.window.contains(at) && row.max(column) < self.size;
        is_inside.then(|| (self.window.index(at) * self.size + row) * self.size + column)
    }
}
