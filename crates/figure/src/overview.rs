//! A window too large to label is shown as a close-up beside a coarse map of the whole.

use num_traits::Signed;
use serde::{Deserialize, Serialize};
use subflow_core::point::{Point, Window};

use crate::diagram::Diagram;
use crate::numbers::{largest, share};

/// By dimension: the most vertices that are drawn at once, and the sides of a close-up.
const CLOSE_UP: [(usize, [i64; 4]); 4] =
    [(20, [10, 1, 1, 1]), (400, [12, 10, 1, 1]), (125, [4, 4, 3, 1]), (144, [3, 3, 3, 2])];

/// The most tiles along a side of the map.
const TILES: usize = 40;

/// The whole window seen along the first two axes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub window: Window,
    /// Vertices along each side of a tile.
    pub tile: usize,
    pub columns: usize,
    /// For each tile, bottom row first: the size of `d` there (without one, of the supply), from 0 to 1.
    pub load: Vec<f32>,
}

impl Overview {
    /// The map of a diagram that is too large to draw at once.
    pub fn of(diagram: &Diagram) -> Option<Self> {
        let window = diagram.window;
        if window.cells() <= CLOSE_UP[diagram.dimension() - 1].0 {
            return None;
        }
        let [width, height, ..] = window.shape();
        let tile = width.max(height).div_ceil(TILES);
        let columns = width.div_ceil(tile);
        let mut load = vec![0.0_f32; columns * height.div_ceil(tile)];
        let field = if diagram.d.is_empty() { &diagram.supply } else { &diagram.d };
        let top = largest(field.values());
        for (site, value) in field.iter().filter(|(site, _)| window.contains(site.at)) {
            let [column, row] = [0, 1].map(|axis| (site.at - window.low)[axis] as usize / tile);
            load[row * columns + column] += share(value, &top) as f32;
        }
        let heaviest = load.iter().copied().fold(f32::MIN_POSITIVE, f32::max);
        load.iter_mut().for_each(|load| *load /= heaviest);
        Some(Self { window, tile, columns, load })
    }

    /// The diagram itself if it can be drawn at once; otherwise a close-up and the map.
    pub fn focus(diagram: Diagram, centre: Option<Point>) -> (Diagram, Option<Self>) {
        match Self::of(&diagram) {
            Some(overview) => (diagram.cropped(Self::close_up(&diagram, centre)), Some(overview)),
            None => (diagram, None),
        }
    }

    /// The point about which a close-up was taken.
    pub fn centre(close_up: Window) -> Point {
        close_up.low + Point(close_up.shape().map(|side| side as i64 / 2))
    }

    /// The close-up of a diagram about a point, by default its largest supply.
    pub fn close_up(diagram: &Diagram, centre: Option<Point>) -> Window {
        let busiest = || diagram.supply.iter().max_by_key(|(_, value)| value.abs()).map(|(site, _)| site.at);
        let centre = centre.or_else(busiest).unwrap_or_default();
        let whole = diagram.window;
        let mut window = whole;
        for (axis, side) in CLOSE_UP[diagram.dimension() - 1].1.into_iter().enumerate() {
            let last_start = whole.high[axis] - (side - 1);
            window.low[axis] = centre[axis].saturating_sub(side / 2).min(last_start).max(whole.low[axis]);
            window.high[axis] = (window.low[axis] + side - 1).min(whole.high[axis]);
        }
        window
    }
}
