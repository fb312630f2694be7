//! The optima of many subproblems as a map of the cosets, of bounded size at any level.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use subflow_core::point::Window;
use subflow_core::problem::Address;

/// The most tiles along a side.
const SIDE: usize = 64;
pub const SHADES: u8 = 8;

/// Cosets by their first two coordinates. A tile stands for the worst subproblem in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HeatMap {
    pub columns: usize,
    pub rows: usize,
    /// By column and by row from the bottom.
    pub tiles: BTreeMap<(usize, usize), Tile>,
    window: Window,
    /// Cosets along each side of a tile.
    step: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tile {
    pub worst: Address,
    /// From 0 for the smallest optimum on the map to `SHADES − 1` for the largest.
    pub shade: u8,
}

impl HeatMap {
    /// The map of subproblems that are listed worst first, each with the size of its optimum.
    pub fn of(worst_first: &[(Address, f64)]) -> Self {
        let window = Window::around(worst_first.iter().map(|(address, _)| address.coset));
        let [width, height, ..] = window.shape();
        let step = width.max(height).div_ceil(SIDE);
        let mut map =
            Self { columns: width.div_ceil(step), rows: height.div_ceil(step), tiles: BTreeMap::new(), window, step };
        let mut worst = BTreeMap::new();
        for &(address, size) in worst_first {
            worst.entry(map.place(address)).or_insert((address, size));
        }
        let sizes = worst.values().map(|&(_, size)| size);
        let (low, high) = (sizes.clone().fold(f64::MAX, f64::min), sizes.fold(f64::MIN, f64::max));
        let shade = |size: f64| if high > low { (size - low) / (high - low) } else { 1.0 } * f64::from(SHADES - 1);
        map.tiles =
            worst.into_iter().map(|(place, (worst, size))| (place, Tile { worst, shade: shade(size) as u8 })).collect();
        map
    }

    /// The column and row of a subproblem's tile.
    pub fn place(&self, address: Address) -> (usize, usize) {
        let along = |axis| usize::try_from((address.coset - self.window.low)[axis]).unwrap_or(0) / self.step;
        (along(0), along(1))
    }

    /// The tiles of one shade as SVG path data, one unit a tile, with the first row at the bottom.
    pub fn outline(&self, shade: u8) -> String {
        let tiles = self.tiles.iter().filter(|(_, tile)| tile.shade == shade);
        tiles.map(|((column, row), _)| format!("M{column} {}h1v1h-1z", self.rows - 1 - row)).collect()
    }
}
