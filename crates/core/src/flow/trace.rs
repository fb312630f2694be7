//! The rounds of the paper's algorithm, kept as data for a player to replay.

use super::{directed, edge_flow, successive::Successive};
use crate::{
    error::{Error, Result},
    field::{Field, Site},
    limits,
    number::{Rational, integer},
    point::{Point, Window},
    subproblem::{Solution, Subproblem},
};
use serde::{Deserialize, Serialize};

/// One edge of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hop {
    pub from: Point,
    pub to: Point,
    /// Whether it is a backward edge, which takes flow back.
    pub cancels: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Round {
    pub source: Point,
    pub sink: Point,
    /// Dijkstra's distances from the source in reduced costs, in the order of the window's cells.
    pub distances: Vec<i64>,
    /// π after the distances were subtracted, in the same order.
    pub potentials: Vec<i64>,
    pub path: Vec<Hop>,
    pub amount: Rational,
}

/// An edge of the residual network.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Residual {
    pub from: Point,
    pub to: Point,
    pub reduced_cost: i64,
    /// The flow that a backward edge can take back; a forward edge has no capacity.
    pub capacity: Option<Rational>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trace {
    /// The flow problem of the one component that was played.
    pub subproblem: Subproblem,
    pub rounds: Vec<Round>,
    /// How many of the chosen pairs were taken; the next was no source and sink any more.
    pub followed: usize,
    /// The checked end: its x is the last π less a constant, and proves the cost.
    pub solution: Solution,
}

impl Trace {
    /// Runs the algorithm on one component. Round i takes `pairs[i]` as its source and sink; past
    /// the list the algorithm chooses, and with no list it ends on the flow that is drawn.
    pub fn record(of: &Subproblem, component: usize, pairs: &[(Point, Point)]) -> Result<Self> {
        let subproblem = of.component_flow(component)?;
        let window = subproblem.window;
        if window.cells() > limits::TRACE_CELLS {
            return Err(Error::limit(format!(
                "the lattice has {} vertices, past the limit of {} for playing the steps",
                window.cells(),
                limits::TRACE_CELLS
            )));
        }
        subproblem.require_balance()?;
        let mut state = Successive::new(&subproblem.block()?, subproblem.operator.dimension);
        let (mut rounds, mut followed) = (Vec::new(), 0);
        while let Some(default) = state.choose_pair() {
            let chosen = pairs
                .get(followed)
                .filter(|&&(source, sink)| followed == rounds.len() && window.contains(source) && window.contains(sink))
                .map(|&(source, sink)| (window.index(source), window.index(sink)))
                .filter(|&(source, sink)| state.is_pair(source, sink));
            followed += usize::from(chosen.is_some());
            rounds.push(play(&mut state, window, chosen.unwrap_or(default)));
        }
        let d = state.network.d().to_field();
        let solution = Solution { cost: d.cost(), d, x: state.network.x(&state.potentials).to_field() };
        subproblem.check(&solution)?;
        Ok(Self { subproblem, rounds, followed, solution })
    }

    /// The d after some rounds; `.cost()` of it is the cost so far.
    pub fn flow_after(&self, rounds: usize) -> Field {
        let hops = |round: &Round| -> Vec<_> {
            round.path.iter().filter_map(|hop| edge_flow(hop.from, hop.to, &round.amount)).collect()
        };
        self.rounds.iter().take(rounds).flat_map(hops).collect()
    }

    /// Σ b(v) π(v) at the end, which no flow can undercut.
    pub fn dual_value(&self) -> Rational {
        let (window, potentials) = (self.subproblem.window, self.potentials_after(self.rounds.len()));
        self.subproblem.supply.layer(0).map(|(at, supply)| supply * integer(potentials[window.index(at)])).sum()
    }

    /// What is still to be sent, or still wanted, after some rounds.
    pub fn excess_after(&self, rounds: usize) -> Field {
        let mut excess = self.subproblem.supply.clone();
        for round in self.rounds.iter().take(rounds) {
            excess.add(Site { layer: 0, at: round.source }, -&round.amount);
            excess.add(Site { layer: 0, at: round.sink }, round.amount.clone());
        }
        excess
    }

    /// π after some updates, in the order of the window's cells.
    pub fn potentials_after(&self, updates: usize) -> Vec<i64> {
        match self.rounds.iter().take(updates).next_back() {
            Some(round) => round.potentials.clone(),
            None => vec![0; self.subproblem.window.cells()],
        }
    }

    /// The residual network of the flow after `rounds`, priced by π after `updates`.
    pub fn residual(&self, rounds: usize, updates: usize) -> Vec<Residual> {
        let (window, potentials) = (self.subproblem.window, self.potentials_after(updates));
        let edge = |from: Point, to: Point, capacity: Option<Rational>| {
            let cost = if capacity.is_some() { -1 } else { 1 };
            let reduced_cost = cost - potentials[window.index(from)] + potentials[window.index(to)];
            Residual { from, to, reduced_cost, capacity }
        };
        let mut edges = Vec::new();
        for high in window.points() {
            for low in (0..limits::DIMENSION).map(|axis| high - Point::unit(axis)).filter(|&low| window.contains(low)) {
                edges.extend([edge(high, low, None), edge(low, high, None)]);
            }
        }
        for (site, value) in self.flow_after(rounds).iter() {
            let (from, to, amount) = directed(site, value);
            edges.push(edge(to, from, Some(amount)));
        }
        edges
    }
}

fn play(state: &mut Successive, window: Window, (source, sink): (usize, usize)) -> Round {
    let done = state.round(source, sink);
    let hops = done.path.iter().map(|(arc, cancels)| (window.point(arc.from), window.point(arc.to), *cancels));
    Round {
        source: window.point(source),
        sink: window.point(sink),
        distances: done.distances,
        potentials: state.potentials.clone(),
        path: hops.map(|(from, to, cancels)| Hop { from, to, cancels }).collect(),
        amount: state.network.amount(done.amount),
    }
}
