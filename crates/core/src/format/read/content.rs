//! What a text says, before it is placed on a lattice.

use std::collections::BTreeMap;

use num_traits::ToPrimitive;

use super::{ReadOptions, formula, table};
use crate::{
    error::{Error, Result},
    format::{
        algebra::{Budget, Coefficient, Symbol},
        dilation::Stated,
        excerpt,
        expression::{Array, read_list},
        mask_symbol::MaskSymbol,
    },
    limits,
    point::Point,
};

#[derive(Default)]
pub(super) struct Content {
    /// The ways to understand the entries, the plainest first. There is at least one.
    pub alternatives: Vec<Alternative>,
    /// How to write the text so that only one way is left.
    pub advice: &'static str,
    pub dilation: Option<Stated>,
    /// The least index of the array along each axis.
    pub corner: Option<Point>,
    /// What every entry is still to be multiplied by.
    pub factor: Option<Coefficient>,
    pub parameters: BTreeMap<String, String>,
    pub notes: Vec<String>,
}

pub(super) struct Alternative {
    /// The choices that set it apart from the others.
    pub meaning: Vec<&'static str>,
    pub value: Value,
}

pub(super) enum Value {
    /// An array of numbers, which does not say where on the lattice it lies.
    Cells(Array),
    Placed {
        symbol: MaskSymbol,
        dimension: usize,
        form: &'static str,
    },
}

impl Content {
    pub fn read(text: &str, options: &ReadOptions, budget: &Budget) -> Result<Self> {
        table::read(text, budget)?.map_or_else(|| formula::read(text, options, budget), Ok)
    }

    /// Says which parts of the text were left out.
    pub fn ignore(&mut self, parts: &[&str]) {
        const QUOTED: usize = 3;
        let quote = |part: &&str| format!("“{}”", excerpt(part.trim_matches([',', ';', '"', '\t', ' '])));
        let quoted: Vec<String> = parts.iter().take(QUOTED).map(quote).collect();
        let more = if parts.len() > QUOTED { format!(" and {} more", parts.len() - QUOTED) } else { String::new() };
        self.notes.extend((!parts.is_empty()).then(|| format!("Ignored {}{more}.", quoted.join(", "))));
    }
}

impl Alternative {
    pub fn new(meaning: &'static str, value: Value) -> Self {
        Self { meaning: (!meaning.is_empty()).then_some(meaning).into_iter().collect(), value }
    }
}

pub(super) fn read_corner(text: &str, budget: &Budget) -> Result<Point> {
    let coordinate = |entry: &Symbol| entry.as_constant()?.as_rational().filter(|value| value.is_integer())?.to_i64();
    let coordinates: Option<Vec<i64>> =
        read_list(text, &BTreeMap::new(), budget)?.entries.iter().map(coordinate).collect();
    let coordinates = coordinates.filter(|coordinates| coordinates.len() <= limits::DIMENSION);
    coordinates.map(|at| Point::new(&at)).ok_or_else(|| Error::input("the corner must be an index, such as [-3 -3]"))
}
