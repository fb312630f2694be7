//! The graph of refined data in one dimension.

use super::chart::{Axis, Chart, Series};
use crate::geometry::Xy;
use crate::ink::Ink;
use crate::scene::{Mark, Stroke};
use subflow_core::order::Arrange;

/// Up to this many points are drawn as dots too.
const DOTS: usize = 70;
/// More points than twice this cannot be told apart.
const COLUMNS: usize = 1000;

/// The points run from left to right, and are 0 at both ends.
pub fn draw(size: Xy, support: [f64; 2], name: String, points: &[[f64; 2]]) -> Vec<Mark> {
    let x = Axis::around("x", points.iter().map(|point| point[0]).chain(support));
    let y = Axis::around(name, points.iter().map(|point| point[1]));
    let series =
        Series { points: thinned(points), stroke: Stroke::solid(Ink::Sink, 2.0), has_dots: points.len() <= DOTS };
    Chart::new(size, x, y).draw(&[series])
}

/// The lowest and the highest point of each column, which keeps every spike.
fn thinned(points: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let extremes = |column: &[[f64; 2]]| {
        let by_height = |a: &&[f64; 2], b: &&[f64; 2]| a[1].total_cmp(&b[1]);
        let mut pair: Vec<[f64; 2]> = column.iter().min_by(by_height).into_iter().copied().collect();
        pair.extend(column.iter().max_by(by_height));
        pair.arrange_by(|a, b| a[0].total_cmp(&b[0]));
        pair.dedup();
        pair
    };
    points.chunks(points.len().div_ceil(COLUMNS).max(1)).flat_map(extremes).collect()
}
