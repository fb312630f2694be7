//! An optimal flow as a sum of paths from sources to sinks.
//!
//! The potentials drop by 1 along every edge that carries flow and by at most 1 along any other,
//! so each path is a shortest one: it never moves both ways along an axis.

use super::network::Network;
use crate::{
    dense::Block,
    field::{Field, Site},
    number::Rational,
    point::Point,
    subproblem::{Solution, Subproblem},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Path {
    pub component: usize,
    pub amount: Rational,
    /// From the source to the sink, one edge at a time.
    pub vertices: Vec<Point>,
}

/// Paths that add up to the flow; none where the subproblem is no flow.
pub fn monotone_paths(subproblem: &Subproblem, solution: &Solution) -> Vec<Path> {
    let operator = &subproblem.operator;
    if !operator.is_flow() {
        return Vec::new();
    }
    let of_component = |component: usize| {
        let layers = component * operator.dimension..(component + 1) * operator.dimension;
        let own = solution.d.iter().filter(|(site, _)| layers.contains(&site.layer));
        let d: Field =
            own.map(|(site, value)| (Site { layer: site.layer - layers.start, ..site }, value.clone())).collect();
        let network = Block::of_field(&d, subproblem.window, operator.dimension).ok().map(|d| Network::undoing(&d));
        network.map_or_else(Vec::new, |network| peel(network, component))
    };
    (0..operator.rank()).flat_map(of_component).collect()
}

/// Follows the flow from each source to the first sink on its way, and takes that path out.
fn peel(mut network: Network, component: usize) -> Vec<Path> {
    let mut paths = Vec::new();
    for source in (0..network.vertices()).rev() {
        while network.excess[source].sign() > 0 {
            let (mut arcs, mut end, mut amount) = (Vec::new(), source, network.excess[source].clone());
            while network.excess[end].sign() >= 0 {
                let onward = network.arcs(end).find(|&arc| network.cancels(arc));
                // Only a flow that is not optimal can lead round a cycle.
                let Some(arc) = onward.filter(|_| arcs.len() < network.vertices()) else { return paths };
                amount = network.limit(arc, amount);
                end = arc.to;
                arcs.push(arc);
            }
            let amount = amount.min(-&network.excess[end]);
            for &arc in &arcs {
                network.send(arc, &amount);
            }
            let vertices = [source].into_iter().chain(arcs.iter().map(|arc| arc.to));
            paths.push(Path {
                component,
                amount: network.amount(amount),
                vertices: vertices.map(|vertex| network.window.point(vertex)).collect(),
            });
        }
    }
    paths
}
