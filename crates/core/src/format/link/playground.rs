//! The Playground in a link: a preset, and whichever of its parts have been changed.

use serde::{Deserialize, Serialize};

use super::{
    LinkState,
    value::{LinkValue, keywords, write_point},
};
use crate::{
    error::{Error, Result},
    field::{Field, Site},
    flow::{directed, edge_flow, playground::Playground},
    limits,
    number::{Rational, integer},
    point::{Point, Window},
};

keywords! {
    /// The states in which the Playground can start. A name never changes its state.
    Preset {
        /// Two sources and two sinks on which the greedy method pays 8 instead of 4.
        Greedy = "greedy",
        /// A d that goes round three sides of a square, at a cost of 3 instead of 1.
        Square = "square",
        /// No supplies.
        Empty = "empty",
    }
}

keywords! {
    /// The flows that the Playground can show.
    Show {
        /// The one routed by hand.
        Hand = "hand",
        /// The optimal one.
        Optimal = "optimal",
        /// The greedy method's, beside the optimal one.
        Greedy = "greedy",
    }
}

/// Supplies, spelled `0,0:1;-1,-1:-1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Supplies(pub Field);

/// Flows on edges, spelled `from:to:amount`, as in `0,0:0,1:1;0,1:1,1:1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Route(pub Field);

impl Preset {
    fn playground(self) -> Playground {
        let at = |x, y| Point::new(&[x, y]);
        let (board, trips): (_, &[_]) = match self {
            Self::Greedy => ([at(-4, -4), at(1, 1)], &[]),
            Self::Square => ([at(-1, -1), at(2, 2)], &[at(0, 0), at(0, 1), at(1, 1), at(1, 0)]),
            Self::Empty => ([at(0, 0), at(6, 4)], &[]),
        };
        let board = Window::around(board);
        let mut playground = Playground { dimension: 2, supply: Field::default(), route: Field::default(), board };
        trips.windows(2).for_each(|edge| playground.draw(edge[0], edge[1], &integer(1)));
        if self == Self::Greedy {
            (0..4).for_each(|step| playground.place(at(-step, -step), integer(1 - 2 * (step % 2))));
        }
        playground
    }
}

impl LinkState {
    /// What the Playground holds. It has two dimensions unless a point uses more.
    pub fn playground(&self) -> Result<Playground> {
        let preset = self.preset.playground();
        let supply = self.supplies.clone().map_or(preset.supply, |supplies| supplies.0);
        let route = self.route.clone().map_or(preset.route, |route| route.0);
        let mut playground = Playground::new(limits::DIMENSION, supply, route, self.board.or(Some(preset.board)))?;
        let Window { low, high } = playground.board;
        playground.dimension = (2..limits::DIMENSION).rfind(|&axis| low[axis] != 0 || high[axis] != 0).unwrap_or(1) + 1;
        if !playground.is_small() {
            let (vertices, limit) = (playground.board.cells(), limits::TRACE_CELLS);
            return Err(Error::limit(format!("the Playground has {vertices} vertices, past the limit of {limit}")));
        }
        Ok(playground)
    }

    /// Keeps the parts in which a playground differs from the preset.
    pub fn set_playground(&mut self, playground: Playground) {
        let (Playground { supply, route, board, .. }, preset) = (playground, self.preset.playground());
        self.supplies = (supply != preset.supply).then_some(Supplies(supply));
        self.route = (route != preset.route).then_some(Route(route));
        self.board = (board != preset.board).then_some(board);
    }

    /// Starts the Playground afresh.
    pub fn open_preset(&mut self, preset: Preset) {
        (self.preset, self.supplies, self.route, self.board) = (preset, None, None, None);
        (self.hint, self.step, self.pairs) = (false, self.step.map(|_| 0), Vec::new());
    }
}

impl LinkValue for Supplies {
    fn write(&self) -> String {
        write_items(self.0.iter().map(|(site, value)| format!("{}:{value}", write_point(site.at, 2))))
    }

    fn read(text: &str) -> Option<Self> {
        let supply = |item: &str| {
            let (at, value) = item.split_once(':')?;
            Some((Site { layer: 0, at: near_point(at)? }, Rational::read(value)?))
        };
        read_field(text, supply).map(Self)
    }
}

impl LinkValue for Route {
    fn write(&self) -> String {
        let edges = self.0.iter().map(|(site, value)| directed(site, value));
        write_items(edges.map(|(from, to, amount)| format!("{}:{amount}", write_pair(from, to))))
    }

    fn read(text: &str) -> Option<Self> {
        let edge = |item: &str| {
            let (ends, amount) = item.rsplit_once(':')?;
            let (from, to) = read_pair(ends)?;
            edge_flow(from, to, &Rational::read(amount)?)
        };
        read_field(text, edge).map(Self)
    }
}

/// Two opposite corners: `-4,-4:1,1`
impl LinkValue for Window {
    fn write(&self) -> String {
        write_pair(self.low, self.high)
    }

    fn read(text: &str) -> Option<Self> {
        read_pair(text).map(|(one, other)| Self::around([one, other]))
    }
}

/// `-2,-2:-1,-1;0,0:-3,-3`
impl LinkValue for Vec<(Point, Point)> {
    fn write(&self) -> String {
        write_items(self.iter().map(|&(from, to)| write_pair(from, to)))
    }

    fn read(text: &str) -> Option<Self> {
        items(text)?.map(read_pair).collect()
    }
}

fn write_items(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(";")
}

fn write_pair(from: Point, to: Point) -> String {
    format!("{}:{}", write_point(from, 2), write_point(to, 2))
}

/// No list is longer than the largest board has edges in both directions.
fn items(text: &str) -> Option<impl Iterator<Item = &str>> {
    let is_short = text.matches(';').count() < 2 * limits::DIMENSION * limits::TRACE_CELLS;
    is_short.then(|| text.split(';').filter(|_| !text.is_empty()))
}

/// A point that is near enough for sums and differences of points not to overflow.
fn near_point(text: &str) -> Option<Point> {
    Point::read(text).filter(|point| point.fits(limits::DIMENSION, 1 << 40))
}

fn read_pair(text: &str) -> Option<(Point, Point)> {
    let (from, to) = text.split_once(':')?;
    Some((near_point(from)?, near_point(to)?))
}

fn read_field(text: &str, item: impl Fn(&str) -> Option<(Site, Rational)>) -> Option<Field> {
    Field::of_distinct(items(text)?.map(item).collect::<Option<Vec<_>>>()?).ok()
}
