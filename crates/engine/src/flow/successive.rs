//! The paper's successive shortest path algorithm.
//!
//! The potentials π keep every reduced cost `c − π(u) + π(v)` at or above 0, where c is 1 for a
//! forward edge and −1 for a backward one. Each round runs Dijkstra's algorithm from a source,
//! subtracts the distances from π, and sends along a shortest path to a sink. In the end x = π.
//!
//! It departs from the paper in three ways. Forward edges have no capacity. A pair is kept until
//! its source or its sink is used up. Among shortest paths, one with the fewest edges is taken.
//! The last two bound the rounds whatever the size of the numbers: there are fewer pairs than
//! vertices; within a pair the cost of the path only rises, in whole steps, and stays within the
//! window's diameter; and at one cost the rounds are those of Edmonds and Karp's maximum flow.

use super::network::{Arc, Network};
use crate::dense::{Block, Int};
use std::{cmp::Reverse, collections::BinaryHeap};

pub struct Successive {
    pub network: Network,
    pub potentials: Vec<i64>,
    pair: Option<(usize, usize)>,
}

/// What one round found and did.
pub struct Augmentation {
    pub distances: Vec<i64>,
    /// Each arc, and whether it took flow back.
    pub path: Vec<(Arc, bool)>,
    pub amount: Int,
}

/// The optimal d and x for a supply that balances.
pub fn solve(supply: &Block, dimension: usize) -> (Block, Block) {
    let mut state = Successive::new(supply, dimension);
    while let Some((source, sink)) = state.choose_pair() {
        state.round(source, sink);
    }
    (state.network.d(), state.network.x(&state.potentials))
}

impl Successive {
    pub fn new(supply: &Block, dimension: usize) -> Self {
        Self { network: Network::new(supply, dimension), potentials: vec![0; supply.values.len()], pair: None }
    }

    pub fn is_pair(&self, source: usize, sink: usize) -> bool {
        self.network.excess[source].sign() > 0 && self.network.excess[sink].sign() < 0
    }

    /// The last pair while it lasts; then the highest source, and the sink nearest to it.
    pub fn choose_pair(&self) -> Option<(usize, usize)> {
        if let Some((source, sink)) = self.pair
            && self.is_pair(source, sink)
        {
            return self.pair;
        }
        let Network { window, excess, .. } = &self.network;
        let source = excess.iter().rposition(|left| left.sign() > 0)?;
        let sinks = window.points().enumerate().filter(|&(vertex, _)| excess[vertex].sign() < 0);
        let from = window.point(source);
        Some((source, sinks.min_by_key(|&(_, at)| from.distance(at))?.0))
    }

    pub fn round(&mut self, source: usize, sink: usize) -> Augmentation {
        self.pair = Some((source, sink));
        let (distances, entering) = self.dijkstra(source);
        for (potential, distance) in self.potentials.iter_mut().zip(&distances) {
            *potential -= distance;
        }
        let backwards = std::iter::successors(entering[sink], |arc| entering[arc.from]);
        let mut path: Vec<(Arc, bool)> = backwards.map(|arc| (arc, self.network.cancels(arc))).collect();
        path.reverse();
        let wanted = self.network.excess[source].clone().min(-&self.network.excess[sink]);
        let amount = path.iter().fold(wanted, |amount, &(arc, _)| self.network.limit(arc, amount));
        for &(arc, _) in &path {
            self.network.send(arc, &amount);
        }
        Augmentation { distances, path, amount }
    }

    /// The distances in reduced costs, and the last arc of a shortest path to each vertex.
    fn dijkstra(&self, source: usize) -> (Vec<i64>, Vec<Option<Arc>>) {
        let mut labels = vec![(i64::MAX, 0_u32); self.network.vertices()];
        let mut entering = vec![None; self.network.vertices()];
        labels[source] = (0, 0);
        let mut waiting = BinaryHeap::from([Reverse((labels[source], source))]);
        while let Some(Reverse(((distance, edges), vertex))) = waiting.pop() {
            if (distance, edges) != labels[vertex] {
                continue;
            }
            for arc in self.network.arcs(vertex) {
                let cost = if self.network.cancels(arc) { -1 } else { 1 };
                let label = (distance + cost - self.potentials[vertex] + self.potentials[arc.to], edges + 1);
                if label < labels[arc.to] {
                    labels[arc.to] = label;
                    entering[arc.to] = Some(arc);
                    waiting.push(Reverse((label, arc.to)));
                }
            }
        }
        (labels.into_iter().map(|(distance, _)| distance).collect(), entering)
    }
}
