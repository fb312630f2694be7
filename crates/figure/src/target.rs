//! The things that pictures, tables and formulas have in common, so that one can light another.

use std::fmt;

use serde::{Deserialize, Serialize};
use subflow_core::field::Site;
use subflow_core::lattice::Lattice;
use subflow_core::operator::subscript;
use subflow_core::point::Point;
use subflow_core::problem::Address;

use crate::numbers;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Target {
    /// A component and a lattice point.
    Vertex(Site),
    /// One value of `d`, by row and lattice point: an edge at order 1, otherwise a stencil.
    Term(Site),
    /// A monotone path, by its place in the list.
    Path(usize),
    Entry(Entry),
}

/// One number of a difference mask.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Entry {
    pub at: Point,
    pub row: usize,
    pub column: usize,
}

impl Entry {
    /// The entry that a term of a subproblem fills, where `power` is M^r.
    pub fn of_term(power: &Lattice, address: Address, term: Site) -> Self {
        Self { at: address.coset - power.apply(term.at), row: address.row, column: term.layer }
    }

    /// The subproblem and the term that fill this entry.
    pub fn source(self, power: &Lattice) -> (Address, Site) {
        let (coset, quotient) = power.divide(self.at);
        (Address { row: self.row, coset }, Site { layer: self.column, at: -quotient })
    }

    /// `B*₂₁(6,5)`
    pub fn name(self, dimension: usize) -> String {
        let comma = if self.row.max(self.column) >= 9 { "," } else { "" };
        let at = numbers::point(self.at, dimension);
        let at = if dimension == 1 { format!("({at})") } else { at };
        format!("B*{}{comma}{}{at}", subscript(self.row + 1), subscript(self.column + 1))
    }
}

impl Target {
    /// Reads what `Display` writes.
    pub fn parse(key: &str) -> Option<Self> {
        let (kind, numbers) = key.split_once(':')?;
        let numbers: Vec<i64> = numbers.split(',').map(|number| number.parse().ok()).collect::<Option<_>>()?;
        let index = |place: usize| usize::try_from(*numbers.get(place)?).ok();
        let point = |from: usize| numbers.get(from..).map(Point::new);
        Some(match kind {
            "vertex" => Self::Vertex(Site { layer: index(0)?, at: point(1)? }),
            "term" => Self::Term(Site { layer: index(0)?, at: point(1)? }),
            "path" => Self::Path(index(0)?),
            "entry" => Self::Entry(Entry { row: index(0)?, column: index(1)?, at: point(2)? }),
            _ => return None,
        })
    }
}

/// A key for the page's markup.
impl fmt::Display for Target {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let at = match *self {
            Self::Vertex(Site { layer, at }) => write!(out, "vertex:{layer}").map(|()| at),
            Self::Term(Site { layer, at }) => write!(out, "term:{layer}").map(|()| at),
            Self::Entry(Entry { at, row, column }) => write!(out, "entry:{row},{column}").map(|()| at),
            Self::Path(index) => return write!(out, "path:{index}"),
        }?;
        at.0.iter().try_for_each(|coordinate| write!(out, ",{coordinate}"))
    }
}
