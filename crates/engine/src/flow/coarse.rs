//! A start for a large flow, from the optimum on a lattice with every other vertex along each axis.
//!
//! That optimum already carries what has far to go, so the sweeps are left with local work.

use super::{bulk, network::Network};
use crate::{
    dense::{Block, Int},
    error::Result,
    limits::TRACE_CELLS,
    point::{Point, Window},
};

/// The optimal d and x for a supply that balances.
pub fn solve(supply: &Block, dimension: usize) -> Result<(Block, Block)> {
    let (network, potentials) = optimum(supply, dimension)?;
    Ok((network.d(), network.x(&potentials)))
}

fn optimum(supply: &Block, dimension: usize) -> Result<(Network, Vec<i64>)> {
    let (window, mut network) = (supply.window, Network::new(supply, dimension));
    if window.cells() <= TRACE_CELLS {
        return Ok(bulk::finish(network, bulk::chequered(window)));
    }
    let (coarse, heights) = optimum(&gathered(supply)?, dimension)?;
    let below = |at: Point| window.index(window.low + at * 2);
    for (site, amount) in coarse.d().entries() {
        let mut from = below(site.at);
        for _ in 0..2 {
            let Some(arc) = network.arc(from, 2 * site.layer) else { break };
            network.send(arc, amount);
            from = arc.to;
        }
    }
    // Each vertex between others lies one above the lowest of them, so every edge still climbs or drops by 1.
    let mut potentials = vec![i64::MAX; window.cells()];
    for (at, height) in coarse.window.points().zip(heights) {
        potentials[below(at)] = 2 * height;
    }
    for axis in 0..dimension {
        for (vertex, _) in window.points().enumerate().filter(|(_, at)| (at[axis] - window.low[axis]) % 2 == 1) {
            let beside = network.neighbours(vertex).filter(|neighbour| neighbour.way / 2 == axis);
            potentials[vertex] = beside.fold(i64::MAX, |low, to| low.min(potentials[to.vertex])).saturating_add(1);
        }
    }
    Ok(bulk::finish(network, potentials))
}

/// The supply of each cube of side 2, at one vertex.
fn gathered(supply: &Block) -> Result<Block> {
    let halved = |at: Point| Point((at - supply.window.low).0.map(|offset| offset / 2));
    let window = Window { low: Point::ORIGIN, high: halved(supply.window.high) };
    let mut coarse = Block::zeros(window, 1, Int::ONE)?;
    for (site, amount) in supply.entries() {
        coarse.values[window.index(halved(site.at))] += amount;
    }
    Ok(coarse)
}
