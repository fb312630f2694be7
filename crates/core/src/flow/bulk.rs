//! A primal–dual method for many flows or large ones, which moves all the excess at once.
//!
//! The potentials differ by exactly 1 along every edge, so an arc's reduced cost is 0 (downhill, or
//! taking flow back) or 2. Each sweep finds the cheapest way from every vertex to the nearest
//! sink, raises the potentials so that those ways are free, and moves the excess along them, the
//! farthest first. The mirror image of a sweep draws towards the sources instead. Taking turns
//! spreads lumps quickly; after a while only one kind runs, under which no distance ever falls, so
//! that the sweeps are bounded as in push–relabel, whatever the size of the numbers.

use super::network::{Arc, Network};
use crate::engine::Block;

const UNREACHED: u32 = u32::MAX;

struct Sweeps {
    network: Network,
    potentials: Vec<i64>,
    /// The vertices, nearest to a target first.
    order: Vec<usize>,
    /// Each vertex's place in `order`.
    places: Vec<u32>,
    /// Neighbours of reached vertices across an arc that is not yet free.
    costly: Vec<usize>,
}

/// The optimal d and x for a supply that balances.
pub fn solve(supply: &Block, dimension: usize) -> (Block, Block) {
    let cells = supply.values.len();
    let mut sweeps = Sweeps {
        network: Network::new(supply, dimension),
        potentials: supply.window.points().map(|at| at.0.iter().sum::<i64>() & 1).collect(),
        order: Vec::with_capacity(cells),
        places: vec![UNREACHED; cells],
        costly: Vec::new(),
    };
    for sweep in 0.. {
        let sign = if sweep < cells && sweep % 2 == 1 { -1 } else { 1 };
        if !sweeps.search(sign) {
            break;
        }
        sweeps.carry(sign);
    }
    (sweeps.network.d(), sweeps.network.x(&sweeps.potentials))
}

impl Sweeps {
    /// The arc along which flow runs when excess of this sign moves along `arc`.
    #[inline]
    fn oriented(arc: Arc, sign: i64) -> Arc {
        if sign > 0 { arc } else { arc.reversed() }
    }

    #[inline]
    fn is_free(&self, arc: Arc) -> bool {
        self.potentials[arc.from] > self.potentials[arc.to] || self.network.cancels(arc)
    }

    #[inline]
    fn reach(&mut self, vertex: usize) {
        self.places[vertex] = self.order.len() as u32;
        self.order.push(vertex);
    }

    /// Orders the vertices by their distance to an excess of the other sign, as far as the last excess
    /// of this sign, and makes the ways there free. False if there is none.
    fn search(&mut self, sign: i64) -> bool {
        self.places.fill(UNREACHED);
        self.order.clear();
        for vertex in 0..self.network.vertices() {
            if self.network.excess[vertex].sign() == -sign {
                self.reach(vertex);
            }
        }
        let mut waiting = self.network.excess.iter().filter(|excess| excess.sign() == sign).count();
        let (mut layers, mut next) = (vec![0], 0);
        while waiting > 0 && next < self.order.len() {
            let vertex = self.order[next];
            next += 1;
            waiting -= usize::from(self.network.excess[vertex].sign() == sign);
            let here = sign * self.potentials[vertex];
            for (neighbour, carries) in self.network.neighbours(vertex) {
                if self.places[neighbour] == UNREACHED {
                    // Flow runs downhill, so an edge that carries some is free both ways.
                    if carries | (sign * self.potentials[neighbour] > here) {
                        self.reach(neighbour)
                    } else {
                        self.costly.push(neighbour)
                    }
                }
            }
            if next == self.order.len() {
                layers.push(next);
                while let Some(vertex) = self.costly.pop() {
                    if self.places[vertex] == UNREACHED {
                        self.reach(vertex);
                    }
                }
            }
        }
        self.costly.clear();
        // What lies beyond the last layer moves with it, so the nearer layers sink instead.
        for (depth, layer) in (1..).zip(layers.windows(2).rev()) {
            for &vertex in &self.order[layer[0]..layer[1]] {
                self.potentials[vertex] -= 2 * sign * depth;
            }
        }
        next > 0
    }

    /// Moves each excess of this sign to neighbours that come earlier in the order.
    fn carry(&mut self, sign: i64) {
        for place in (0..self.order.len()).rev() {
            let vertex = self.order[place];
            let mut passed = None;
            while self.network.excess[vertex].sign() == sign {
                let open = |arc: &Arc| {
                    let there = self.places[arc.to];
                    there < place as u32 && Some(there) > passed && self.is_free(Self::oriented(*arc, sign))
                };
                let Some(arc) = self.network.arcs(vertex).filter(open).min_by_key(|arc| self.places[arc.to]) else {
                    break;
                };
                passed = Some(self.places[arc.to]);
                let arc = Self::oriented(arc, sign);
                let amount = self.network.limit(arc, self.network.excess[vertex].abs());
                self.network.send(arc, &amount);
            }
        }
    }
}
