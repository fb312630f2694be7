//! A scheme while it is being edited.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
};

use serde::{Deserialize, Serialize};

use super::{
    Grid, Orientation,
    algebra::{Budget, Coefficient},
    dilation::read_entry,
    excerpt,
    expression::{Program, Scope, read_rational},
    gallery::{self, Example},
    mask_symbol::MaskSymbol,
    write::upper_bound,
};
use crate::{
    dilation::Dilation,
    error::{Error, ErrorKind, Result},
    limits,
    number::Rational,
    order::Gather,
    point::Point,
    scheme::Scheme,
};

/// A scheme as it was typed. Everything is text, so that half-typed input can be kept, undone
/// and shared.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Draft {
    /// Empty if it has none.
    pub name: String,
    /// The rows of M, which set the dimension.
    pub dilation: Vec<Vec<String>>,
    /// The mask.
    pub source: Source,
    /// The value of each named parameter.
    pub parameters: BTreeMap<String, String>,
    /// Set if the mask stands in for an irrational one: no entry differs from it by more than this.
    pub nearby: Option<Rational>,
}

/// The form in which a mask was last edited.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    /// Entry by entry.
    Grid(Grid),
    /// As a symbol, or a matrix of symbols.
    Symbol(String),
}

/// A part of a draft.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Place {
    /// An entry of the grid.
    Cell {
        /// The cell's index.
        at: Point,
        /// The row within the cell, from 0.
        row: usize,
        /// The column within the cell, from 0.
        column: usize,
    },
    /// The grid's common factor.
    Factor,
    /// The symbol's text.
    Symbol,
    /// The matrix M.
    Dilation,
    /// The value of the parameter with this name.
    Parameter(String),
    /// The mask as a whole.
    Mask,
}

/// Why a draft is no scheme. The error's span lies in the text at `place`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DraftError {
    /// The part at fault.
    pub place: Place,
    /// What is wrong with it.
    pub error: Error,
}

pub(crate) trait AtPlace<T> {
    fn at_place(self, place: Place) -> Result<T, DraftError>;
}

impl<T> AtPlace<T> for Result<T> {
    fn at_place(self, place: Place) -> Result<T, DraftError> {
        self.map_err(|error| DraftError { place, error })
    }
}

impl Draft {
    /// A draft without a name or parameters.
    pub fn new(dilation: &[Vec<i64>], source: Source) -> Self {
        let dilation = dilation.iter().map(|row| row.iter().map(i64::to_string).collect()).collect();
        Self { name: String::new(), dilation, source, parameters: BTreeMap::new(), nearby: None }
    }

    /// The scheme written out, as a grid where that is within the limits.
    pub fn of_scheme(name: &str, scheme: &Scheme) -> Self {
        let symbol = MaskSymbol::of_mask(scheme.mask());
        let source =
            Grid::of_symbol(&symbol).map_or_else(|_| Source::Symbol(symbol.text(scheme.dimension(), 1)), Source::Grid);
        Self { name: name.to_owned(), ..Self::new(scheme.dilation().rows(), source) }
    }

    /// The number of rows of M, kept within the limits.
    pub fn dimension(&self) -> usize {
        self.dilation.len().clamp(1, limits::DIMENSION)
    }

    /// The scheme, with the parameters at their values.
    pub fn scheme(&self) -> Result<Scheme, DraftError> {
        self.scheme_within(&Budget::new())
    }

    /// Whether `scheme`, `grid` and `symbol` are sure to take only milliseconds. This does too.
    #[doc(hidden)]
    pub fn is_light(&self) -> bool {
        const MOST_CELLS: usize = 2_500;
        const MOST_BYTES: usize = 20_000;
        let bytes = match &self.source {
            Source::Grid(grid) => grid.texts().map(|text| text.len() + MOST_BYTES / MOST_CELLS / 2).sum(),
            Source::Symbol(text) => text.len(),
        };
        let is_quick = |evaluate: &dyn Fn(&Budget) -> Result<MaskSymbol, DraftError>| {
            let budget = Budget::of(limits::READING_STEPS / 100);
            let is_small =
                |symbol: MaskSymbol| symbol.window().cells().saturating_mul(symbol.entries.len()) <= MOST_CELLS;
            evaluate(&budget).ok().is_none_or(is_small) && !budget.is_spent()
        };
        bytes <= MOST_BYTES
            && is_quick(&|budget| self.evaluate(Scope { values: &BTreeMap::new(), budget }))
            && (self.parameters.is_empty() || is_quick(&|budget| self.evaluated(budget)))
    }

    pub(crate) fn scheme_within(&self, budget: &Budget) -> Result<Scheme, DraftError> {
        let dilation = self.read_dilation()?;
        let mask = self.evaluated(budget)?.mask(self.dimension());
        mask.and_then(|mask| Scheme::new(dilation, mask)).at_place(Place::Mask)
    }

    /// The matrix M, whatever the state of the mask.
    pub fn read_dilation(&self) -> Result<Dilation, DraftError> {
        let budget = Budget::new();
        let row = |row: &Vec<String>| row.iter().map(|text| read_entry(text, &budget)).collect::<Result<Vec<_>>>();
        let rows = self.dilation.iter().map(row).collect::<Result<Vec<_>>>();
        rows.and_then(|rows| Dilation::new(&rows)).at_place(Place::Dilation)
    }

    /// The mask as a grid. Parameters stay letters.
    pub fn grid(&self) -> Result<Grid, DraftError> {
        match &self.source {
            Source::Grid(grid) => Ok(grid.clone()),
            Source::Symbol(_) => Grid::of_symbol(&self.symbolic()?).at_place(Place::Symbol),
        }
    }

    /// The mask as a symbol. Parameters stay letters.
    pub fn symbol(&self) -> Result<String, DraftError> {
        match &self.source {
            Source::Symbol(text) => Ok(text.clone()),
            Source::Grid(_) => {
                let cosets = self.read_dilation().map_or(2, |dilation| dilation.coset_count());
                Ok(self.symbolic()?.text(self.dimension(), cosets))
            }
        }
    }

    /// The parameters that the mask uses, with a value or without.
    pub fn parameter_names(&self) -> BTreeSet<String> {
        let texts: Vec<&String> = match &self.source {
            Source::Grid(grid) => grid.texts().filter(|text| text.contains(char::is_alphabetic)).collect(),
            Source::Symbol(text) => vec![text],
        };
        texts.into_iter().filter_map(|text| Program::new(text).ok()).flat_map(|program| program.parameters()).gather()
    }

    /// The value of a parameter.
    pub fn parameter(&self, name: &str) -> Result<Rational, DraftError> {
        self.read_parameter(name, &Budget::new())
    }

    /// The sentence that belongs beside every verdict on a stand-in mask.
    pub fn nearby_note(&self) -> Option<String> {
        let distance = upper_bound(self.nearby.as_ref()?);
        Some(format!(
            "This is proved for a nearby rational mask: no entry differs from the given one by more than {distance}."
        ))
    }

    /// The gallery entry that this is, at any values of its parameters.
    pub fn example(&self) -> Option<&'static Example> {
        gallery::find(&self.name).filter(|example| {
            let original = example.draft();
            original.parameters.keys().all(|name| self.parameters.contains_key(name))
                && (&original.source, &original.dilation, &original.nearby)
                    == (&self.source, &self.dilation, &self.nearby)
        })
    }

    /// Replaces the mask by a grid.
    pub fn set_grid(&mut self, grid: Grid) {
        self.set_source(Source::Grid(grid));
    }

    /// Replaces the mask by a symbol.
    pub fn set_symbol(&mut self, text: impl Into<String>) {
        self.set_source(Source::Symbol(text.into()));
    }

    /// Replaces M by a matrix of the same size.
    pub fn set_dilation(&mut self, rows: &[Vec<i64>]) {
        let dilation = Self::new(rows, Source::Symbol(String::new())).dilation;
        if dilation != self.dilation {
            self.dilation = dilation;
            self.forget_example();
        }
    }

    /// Moves to another dimension, with M = 2I. A lower one keeps the slice of the mask nearest to
    /// the origin.
    pub fn set_dimension(&mut self, dimension: usize) -> Result<(), DraftError> {
        let dilation = Dilation::uniform(dimension.min(limits::DIMENSION + 1), 2).at_place(Place::Dilation)?;
        if dimension < self.dimension() {
            let grid = self.grid()?;
            let (mut slice, mut offset) = (grid.window(), Point::ORIGIN);
            for axis in dimension..limits::DIMENSION {
                offset[axis] = slice.low[axis].max(slice.high[axis].min(0));
                (slice.low[axis], slice.high[axis]) = (offset[axis], offset[axis]);
            }
            self.set_grid(grid.resized(slice).and_then(|slice| slice.with_origin(offset)).at_place(Place::Mask)?);
        }
        if dimension != self.dilation.len() {
            self.set_dilation(dilation.rows());
        }
        Ok(())
    }

    /// The mask with the parameters at their values. It may hold square roots.
    pub(crate) fn evaluated(&self, budget: &Budget) -> Result<MaskSymbol, DraftError> {
        let values = self.parameter_names().into_iter().map(|name| {
            let value = self.read_parameter(&name, budget)?;
            Ok((name, Coefficient::from(value)))
        });
        self.evaluate(Scope { values: &values.try_gather::<_, _, DraftError>()?, budget })
    }

    /// The mask with its parameters as letters, unless one is needed as a number, as a power is.
    pub(crate) fn symbolic(&self) -> Result<MaskSymbol, DraftError> {
        match self.symbolic_within(&Budget::new()) {
            // Letters may be too much work where numbers are not.
            Err(fault) if fault.error.kind == ErrorKind::Limit && !self.parameters.is_empty() => {
                self.evaluated(&Budget::new())
            }
            symbol => symbol,
        }
    }

    pub(crate) fn symbolic_within(&self, budget: &Budget) -> Result<MaskSymbol, DraftError> {
        match self.evaluate(Scope { values: &BTreeMap::new(), budget }) {
            Err(_) if !self.parameters.is_empty() => self.evaluated(budget),
            symbol => symbol,
        }
    }

    fn evaluate(&self, scope: Scope) -> Result<MaskSymbol, DraftError> {
        let dimension = self.dimension();
        let (symbol, place) = match &self.source {
            Source::Grid(grid) => (grid.evaluate(scope)?, Place::Mask),
            Source::Symbol(text) => (evaluate_symbol(text, dimension, scope).at_place(Place::Symbol)?, Place::Symbol),
        };
        symbol.require_dimension(dimension).map(|()| symbol).at_place(place)
    }

    fn read_parameter(&self, name: &str, budget: &Budget) -> Result<Rational, DraftError> {
        let text = self.parameters.get(name).filter(|text| !text.trim().is_empty());
        let text = text.ok_or_else(|| Error::input(format!("{} has no value", excerpt(name))));
        text.and_then(|text| read_rational(text, budget)).at_place(Place::Parameter(name.to_owned()))
    }

    fn set_source(&mut self, source: Source) {
        if source != self.source {
            (self.source, self.nearby) = (source, None);
            self.forget_example();
        }
    }

    /// A gallery name always means the gallery's scheme.
    fn forget_example(&mut self) {
        if gallery::find(&self.name).is_some() {
            self.name.clear();
        }
    }
}

fn evaluate_symbol(text: &str, dimension: usize, scope: Scope) -> Result<MaskSymbol> {
    let program = Program::new(text)?;
    let value = program.evaluation(scope).of(program.only_result(program.results())?)?;
    match program.dimension() {
        0 => MaskSymbol::of_cells(value, dimension, Orientation::Drawn),
        _ => MaskSymbol::of_symbols(value),
    }
}

impl DraftError {
    /// One sentence that names the place, for where the draft is not on screen.
    pub fn describe(&self, dimension: usize) -> Error {
        let message = match &self.place {
            Place::Cell { at, .. } => format!("the entry at {}: {}", at.label(dimension), self.error),
            Place::Factor => format!("the common factor: {}", self.error),
            Place::Parameter(name) if !self.error.message.starts_with(name) => {
                format!("the value of {name}: {}", self.error)
            }
            _ => self.error.message.clone(),
        };
        Error::new(self.error.kind, message)
    }
}

impl fmt::Display for DraftError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(formatter)
    }
}

impl std::error::Error for DraftError {}
