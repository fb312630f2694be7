//! Supplies on a lattice without a mask, and a flow that someone routes by hand.

use super::{cycle::Cycle, directed, edge_flow, greedy::Greedy, straight_path};
use crate::{
    error::{Error, Result},
    field::{Field, Site},
    limits,
    mask::bounded_denominator,
    number::Rational,
    operator::Operator,
    point::{Point, Window},
    subproblem::{Solution, Subproblem},
};
use num_traits::Zero;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Playground {
    pub dimension: usize,
    pub supply: Field,
    /// A d, which need not meet the supplies.
    pub route: Field,
    /// The part of the lattice on show. It holds the supplies and the route.
    pub board: Window,
}

/// How a route compares with the optimum and with the greedy method.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Assessment {
    /// Of the route.
    pub cost: Rational,
    /// What the route has still to carry away, or to bring.
    pub leftover: Field,
    /// On the whole board; `None` for supplies that do not balance.
    pub optimum: Option<Solution>,
    /// Like the cycle, sought only on a board [that is small](Playground::is_small).
    pub greedy: Option<Greedy>,
    pub cycle: Option<Cycle>,
}

impl Playground {
    /// Checks the limits, and widens the board until it holds everything.
    pub fn new(dimension: usize, supply: Field, route: Field, board: Option<Window>) -> Result<Self> {
        let ends = route.iter().map(|(site, value)| directed(site, value)).flat_map(|(from, to, _)| [from, to]);
        let corners = board.into_iter().flat_map(|board| [board.low, board.high]);
        let board = Window::around(supply.iter().map(|(site, _)| site.at).chain(ends).chain(corners));
        if ![board.low, board.high].iter().all(|corner| corner.fits(dimension, limits::COORDINATE)) {
            return Err(Error::limit(format!("a coordinate is past the limit of ±{}", limits::COORDINATE)));
        }
        if board.cells() > limits::MASK_CELLS {
            return Err(Error::limit(format!("the lattice is past the limit of {} vertices", limits::MASK_CELLS)));
        }
        bounded_denominator(supply.values().chain(route.values()))?;
        Ok(Self { dimension, supply, route, board })
    }

    /// Whether the board is small enough to draw, and for the methods that look at all pairs.
    pub fn is_small(&self) -> bool {
        self.board.cells() <= limits::TRACE_CELLS
    }

    /// The flow problem on the supplies' own bounding box.
    pub fn subproblem(&self) -> Result<Subproblem> {
        Subproblem::of_supplies(self.dimension, self.supply.clone())
    }

    pub fn assess(&self) -> Result<Assessment> {
        let subproblem = Subproblem { window: self.board, ..self.subproblem()? };
        let balances = self.supply.total(0).is_zero();
        let solve = if self.is_small() { Subproblem::solve } else { Subproblem::solve_quickly };
        Ok(Assessment {
            cost: self.route.cost(),
            leftover: self.leftover(),
            optimum: balances.then(|| solve(&subproblem)).transpose()?,
            greedy: (balances && self.is_small()).then(|| Greedy::of(&self.supply)),
            cycle: self.is_small().then(|| Cycle::improving(&self.route)).flatten(),
        })
    }

    /// The supplies that a route would meet.
    pub fn supply_of(dimension: usize, route: &Field) -> Field {
        Operator::standard(dimension, 1).supply_of(route)
    }

    fn leftover(&self) -> Field {
        let mut leftover = self.supply.clone();
        for (site, met) in Self::supply_of(self.dimension, &self.route).iter() {
            leftover.add(site, -met);
        }
        leftover
    }

    pub fn place(&mut self, at: Point, amount: Rational) {
        self.supply.add(Site { layer: 0, at }, amount);
    }

    /// Adds flow along a shortest path.
    pub fn send(&mut self, from: Point, to: Point, amount: &Rational) {
        for (site, value) in straight_path(from, to).windows(2).filter_map(|pair| edge_flow(pair[0], pair[1], amount)) {
            self.route.add(site, value);
        }
    }

    /// Adds flow together with the supplies that it meets.
    pub fn draw(&mut self, from: Point, to: Point, amount: &Rational) {
        self.send(from, to, amount);
        self.place(from, amount.clone());
        self.place(to, -amount);
    }

    pub fn send_round(&mut self, cycle: &Cycle) {
        for hop in &cycle.hops {
            self.send(hop.from, hop.to, &cycle.amount);
        }
    }

    /// The ends of an edge, in the order in which more flow is of use: away from the larger
    /// leftover, or else as it flows already.
    pub fn useful_way(&self, edge: Site) -> (Point, Point) {
        let (from, to, _) = directed(edge, &self.route.get(edge.layer, edge.at));
        let leftover = self.leftover();
        if leftover.get(0, from) < leftover.get(0, to) { (to, from) } else { (from, to) }
    }
}
