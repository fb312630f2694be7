//! A primal–dual method for many flows or large ones, which moves all the excess at once.
//!
//! The potentials differ by exactly 1 along every edge, so an arc's reduced cost is 0 (downhill, or
//! taking flow back) or 2. Each sweep finds the cheapest way from every vertex to the nearest
//! sink, raises the potentials so that those ways are free, and moves the excess along them, the
//! farthest first. The mirror image of a sweep draws towards the sources instead. Taking turns
//! spreads lumps quickly; after a while only one kind runs, under which no distance ever falls, so
//! that the sweeps are bounded as in push–relabel, whatever the size of the numbers.

use super::network::{Neighbour, Network};
use crate::{dense::Block, point::Window};
use std::{hint::select_unpredictable, ops::Range};

const UNREACHED: u32 = u32::MAX;

struct Sweeps {
    network: Network,
    potentials: Vec<i64>,
    /// The vertices, nearest to a target first.
    order: Stack,
    /// Each vertex's place in `order`.
    places: Vec<u32>,
    /// Neighbours of reached vertices across an arc that is not yet free.
    costly: Stack,
}

/// Vertices, pushed without a branch: on random supplies the processor would guess it wrong half the time.
struct Stack {
    slots: Vec<u32>,
    len: usize,
}

impl Stack {
    fn new(most: usize) -> Self {
        Self { slots: vec![0; most + 1], len: 0 }
    }

    #[inline]
    fn push_if(&mut self, is_wanted: bool, vertex: usize) {
        self.slots[self.len] = vertex as u32;
        self.len += usize::from(is_wanted);
    }
}

/// The optimal d and x for a supply that balances.
pub fn solve(supply: &Block, dimension: usize) -> (Block, Block) {
    let (network, potentials) = finish(Network::new(supply, dimension), chequered(supply.window));
    (network.d(), network.x(&potentials))
}

/// Potentials for a network without flow.
pub fn chequered(window: Window) -> Vec<i64> {
    window.points().map(|at| at.0.iter().sum::<i64>() & 1).collect()
}

/// Sends what is left. The potentials must differ by 1 along every edge, and any flow must run downhill.
pub fn finish(network: Network, potentials: Vec<i64>) -> (Network, Vec<i64>) {
    let cells = network.vertices();
    let mut sweeps = Sweeps {
        order: Stack::new(cells),
        places: vec![UNREACHED; cells],
        costly: Stack::new(network.ways() / 2 * cells),
        network,
        potentials,
    };
    for sweep in 0.. {
        let sign = if sweep < cells && sweep % 2 == 1 { -1 } else { 1 };
        if !sweeps.search(sign) {
            break;
        }
        sweeps.carry(sign);
    }
    (sweeps.network, sweeps.potentials)
}

impl Sweeps {
    /// Whether excess of this sign moves between a vertex and its neighbour for nothing: outwards, or
    /// with the sign reversed inwards. Flow runs downhill, so an edge that carries some is free both ways.
    #[inline]
    fn is_free(&self, vertex: usize, neighbour: Neighbour, sign: i64) -> bool {
        neighbour.carries | (self.potentials[vertex] - self.potentials[neighbour.vertex] == sign)
    }

    #[inline]
    fn reach_if(&mut self, is_wanted: bool, vertex: usize) {
        let place = self.places[vertex];
        let is_reached = is_wanted & (place == UNREACHED);
        self.places[vertex] = select_unpredictable(is_reached, self.order.len as u32, place);
        self.order.push_if(is_reached, vertex);
    }

    /// Orders the vertices by their distance to an excess of the other sign, as far as the last excess
    /// of this sign, and makes the ways there free. False if there is none.
    fn search(&mut self, sign: i64) -> bool {
        self.places.fill(UNREACHED);
        (self.order.len, self.costly.len) = (0, 0);
        let mut waiting = 0;
        for vertex in 0..self.network.vertices() {
            let excess = self.network.excess[vertex].sign();
            waiting += usize::from(excess == sign);
            if excess == -sign {
                self.reach_if(true, vertex);
            }
        }
        let (mut layers, mut next) = (vec![0], 0);
        while waiting > 0 && next < self.order.len {
            let vertex = self.order.slots[next] as usize;
            next += 1;
            waiting -= usize::from(self.network.excess[vertex].sign() == sign);
            for neighbour in self.network.neighbours(vertex) {
                let is_free = self.is_free(vertex, neighbour, -sign);
                self.costly.push_if(!is_free & (self.places[neighbour.vertex] == UNREACHED), neighbour.vertex);
                self.reach_if(is_free, neighbour.vertex);
            }
            if next == self.order.len {
                layers.push(next);
                for place in (0..std::mem::take(&mut self.costly.len)).rev() {
                    self.reach_if(true, self.costly.slots[place] as usize);
                }
            }
        }
        // What lies beyond the last layer moves with it, so the nearer layers sink instead.
        for (depth, layer) in (1..).zip(layers.windows(2).rev()) {
            for &vertex in &self.order.slots[layer[0]..layer[1]] {
                self.potentials[vertex as usize] -= 2 * sign * depth;
            }
        }
        next > 0
    }

    /// Moves each excess of this sign to neighbours that come earlier in the order, the earliest first.
    fn carry(&mut self, sign: i64) {
        for place in (0..self.order.len).rev() {
            let vertex = self.order.slots[place] as usize;
            let mut untried = 0..place as u32;
            while self.network.excess[vertex].sign() == sign {
                let Some((there, way)) = self.earliest_open(vertex, &untried, sign) else { break };
                let Some(arc) = self.network.arc(vertex, way) else { break };
                untried.start = there + 1;
                let arc = if sign > 0 { arc } else { arc.reversed() };
                let amount = self.network.limit(arc, self.network.excess[vertex].abs());
                self.network.send(arc, &amount);
            }
        }
    }

    /// The first of these places that holds a neighbour to which excess moves for nothing, and the way there.
    #[inline]
    fn earliest_open(&self, vertex: usize, places: &Range<u32>, sign: i64) -> Option<(u32, usize)> {
        let mut earliest = (places.end, 0);
        for neighbour in self.network.neighbours(vertex) {
            let there = self.places[neighbour.vertex];
            let is_better = (places.start <= there) & (there < earliest.0) & self.is_free(vertex, neighbour, sign);
            earliest = select_unpredictable(is_better, (there, neighbour.way), earliest);
        }
        (earliest.0 < places.end).then_some(earliest)
    }
}
