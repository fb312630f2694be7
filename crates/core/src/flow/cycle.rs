//! The reason why a flow is not optimal: a cycle that takes back more flow than it adds.
//!
//! An edge costs −1 against the flow and 1 otherwise. A flow is the cheapest for its own supplies
//! exactly when no cycle has a negative cost, and the Bellman–Ford algorithm finds one if any has.

use super::{directed, trace::Hop};
use crate::{
    field::Field,
    limits::DIMENSION,
    number::{Rational, integer},
    order::Gather,
    point::{Point, Window},
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cycle {
    /// Each begins where the last one ends.
    pub hops: Vec<Hop>,
    /// The most that can be sent round before an edge has no flow left to take back.
    pub amount: Rational,
    /// By how much that lowers the cost.
    pub saving: Rational,
}

impl Cycle {
    /// A cycle that improves a scalar d, or `None` if it is optimal.
    pub fn improving(d: &Field) -> Option<Self> {
        let flows = d.iter().map(|(site, value)| directed(site, value));
        let against: BTreeMap<(Point, Point), Rational> = flows.map(|(from, to, flow)| ((to, from), flow)).gather();
        let window = Window::around(against.keys().flat_map(|&(from, to)| [from, to]));
        let steps = || (0..DIMENSION).flat_map(|axis| [Point::unit(axis), -Point::unit(axis)]);
        let edges = window.points().flat_map(|from| steps().map(move |step| (from, from + step)));
        let hop = |(from, to)| Hop { from, to, cancels: against.contains_key(&(from, to)) };
        let hops = negative_cycle(window, &edges.filter(|&(_, to)| window.contains(to)).map(hop).collect::<Vec<_>>())?;
        let amount = hops.iter().filter_map(|hop| against.get(&(hop.from, hop.to))).min()?.clone();
        let saving = &amount * integer(-hops.iter().map(cost).sum::<i64>());
        Some(Self { hops, amount, saving })
    }
}

fn cost(hop: &Hop) -> i64 {
    if hop.cancels { -1 } else { 1 }
}

fn negative_cycle(window: Window, hops: &[Hop]) -> Option<Vec<Hop>> {
    let mut distances = vec![0; window.cells()];
    let mut entering = vec![None; window.cells()];
    let mut last_lowered = None;
    for _ in 0..window.cells() {
        last_lowered = None;
        for hop in hops {
            let (through, to) = (distances[window.index(hop.from)] + cost(hop), window.index(hop.to));
            if through < distances[to] {
                (distances[to], entering[to], last_lowered) = (through, Some(*hop), Some(*hop));
            }
        }
        last_lowered?;
    }
    // A distance still falls after as many passes as vertices, so the way back ends in a cycle.
    let mut backwards =
        std::iter::successors(last_lowered, |hop| entering[window.index(hop.from)]).skip(window.cells());
    let last = backwards.next()?;
    let mut cycle: Vec<Hop> = [last].into_iter().chain(backwards.take_while(|&hop| hop != last)).collect();
    cycle.reverse();
    Some(cycle)
}
