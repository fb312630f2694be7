use subflow_core::number::integer;
use subflow_core::point::{Point, Window};
use subflow_core::problem::Address;
use subflow_figure::heat_map::{HeatMap, SHADES};
use subflow_figure::lattice::{Options, draw};
use subflow_figure::overview::Overview;

use crate::support::*;

#[test]
fn a_large_window_gets_a_bounded_map_and_a_legible_close_up() {
    let window = Window { low: Point::ORIGIN, high: Point::new(&[49, 29]) };
    let diagram = balanced_flow(2, window.points().map(|at| (at, integer((7 * at[0] + at[1] * at[1]) % 11 - 5))));
    assert!(Overview::of(&diagram).unwrap().load.len() <= 40 * 40);
    for centre in [None, Some(Point::new(&[20, 15])), Some(Point::new(&[i64::MAX, i64::MIN]))] {
        let close_up = Overview::close_up(&diagram, centre);
        assert_eq!((close_up.cells(), close_up.union(window)), (120, window));
        assert_eq!(Overview::close_up(&diagram, Some(Overview::centre(close_up))), close_up);
        let options = Options { paths: true, potentials: true, ..Options::default() };
        assert_legible(&draw(&diagram.cropped(close_up), options));
    }
}

#[test]
fn a_tile_of_the_heat_map_stands_for_its_worst_subproblem() {
    let cosets = Window { low: Point::ORIGIN, high: Point::new(&[127, 127]) };
    let size = |coset: Point| (coset[0] + coset[1]) as f64;
    let mut optima: Vec<_> = cosets.points().map(|coset| (Address { row: 0, coset }, size(coset))).collect();
    optima.sort_by(|a, b| b.1.total_cmp(&a.1));
    let map = HeatMap::of(&optima);
    assert_eq!(map.tiles.len(), 64 * 64);
    assert_eq!((map.tiles[&(0, 0)].worst.coset, map.tiles[&(0, 0)].shade), (Point::new(&[1, 1]), 0));
    assert_eq!(map.outline(SHADES - 1), "M63 0h1v1h-1z");
}
