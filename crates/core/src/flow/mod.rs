//! Flows as people see them: paths, cycles, the steps of the algorithm, and routes laid by hand.
//!
//! The edge from β to `β − e_ℓ` carries `d_ℓ(β)`.

pub mod cycle;
pub mod greedy;
pub mod paths;
pub mod playground;
pub mod trace;

use subflow_engine::flow::{network, successive};

use crate::{field::Site, limits::DIMENSION, number::Rational, point::Point};
use num_traits::Signed;

/// The value of d that sends an amount from a vertex to a neighbour; `None` for no neighbours.
pub fn edge_flow(from: Point, to: Point, amount: &Rational) -> Option<(Site, Rational)> {
    (0..DIMENSION).find_map(|layer| match Point::unit(layer) {
        unit if from - to == unit => Some((Site { layer, at: from }, amount.clone())),
        unit if to - from == unit => Some((Site { layer, at: to }, -amount)),
        _ => None,
    })
}

/// A value of a scalar d as `(from, to, amount)`, with a positive amount.
pub fn directed(site: Site, value: &Rational) -> (Point, Point, Rational) {
    let low = site.at - Point::unit(site.layer);
    if value.is_negative() { (low, site.at, -value) } else { (site.at, low, value.clone()) }
}

/// The vertices of the shortest path that takes the axes one after the other.
fn straight_path(from: Point, to: Point) -> Vec<Point> {
    let onward = |&at: &Point| {
        let axis = (0..DIMENSION).find(|&axis| at[axis] != to[axis])?;
        Some(at + Point::unit(axis) * (to[axis] - at[axis]).signum())
    };
    std::iter::successors(Some(from), onward).collect()
}
