//! Finds B*, or as much of it as one picture can show.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry as Slot;

use subflow_core::dilation::Dilation;
use subflow_core::error::Result;
use subflow_core::matrix::Matrix;
use subflow_core::point::{Point, Window};
use subflow_core::problem::Problem;
use subflow_core::progress::Progress;

use crate::mask_grid::MaskGrid;
use crate::numbers::Denominator;
use crate::scene::Entry;

/// The most numbers, zeros included, that are drawn at once.
const WHOLE_NUMBERS: usize = 1600;
/// About as many as a close-up holds.
const CLOSE_UP_NUMBERS: usize = 200;
/// No entry lies further out, and dividing a much larger index by M^r would overflow.
const FARTHEST: i64 = 1 << 55;

impl MaskGrid {
    /// All of B* if it is small, otherwise a close-up about a point.
    pub fn of(dilation: &Dilation, problem: &Problem, around: Point, progress: &Progress) -> Result<Self> {
        problem.require_sum_rules()?;
        let size = problem.operator().rows.len();
        let grid = |window, entries: BTreeMap<Point, Matrix>, is_whole| {
            let denominator = Denominator::of(entries.values().flat_map(Matrix::values));
            Self { dilation: dilation.clone(), level: problem.level(), size, window, is_whole, denominator, entries }
        };
        let cells = (WHOLE_NUMBERS / (size * size)).max(1);
        if problem.power().coset_count() <= cells as u64 {
            let entries = problem.difference_mask(progress)?.entries;
            let window = Window::around(entries.keys().copied());
            if window.cells() <= cells {
                return Ok(grid(window, entries, true));
            }
        }
        let dimension = problem.operator().dimension;
        let window = close_up(if around.fits(dimension, FARTHEST) { around } else { Point::ORIGIN }, dimension, size);
        Ok(grid(window, entries_in(problem, window, progress)?, false))
    }
}

fn close_up(around: Point, dimension: usize, size: usize) -> Window {
    let side = ((CLOSE_UP_NUMBERS / (size * size)).isqrt() as i64).clamp(1, 10);
    let sides = if dimension == 1 { [4 * side, 1, 1, 1] } else { [side, side, 1, 1] };
    let low = around - Point(sides.map(|side| side / 2));
    Window { low, high: low + Point(sides.map(|side| side - 1)) }
}

/// Solves only the subproblems that fill the window, so the work does not grow with the level.
fn entries_in(problem: &Problem, window: Window, progress: &Progress) -> Result<BTreeMap<Point, Matrix>> {
    let size = problem.operator().rows.len();
    let mut solved = BTreeMap::new();
    let mut entries = BTreeMap::new();
    for (done, at) in window.points().enumerate() {
        progress(done as f64 / window.cells() as f64);
        let mut matrix = Matrix::zeros(size, size);
        for (row, column) in (0..size * size).map(|index| (index / size, index % size)) {
            let (address, term) = Entry { at, row, column }.source(problem.power());
            let d = match solved.entry(address) {
                Slot::Occupied(known) => known.into_mut(),
                Slot::Vacant(slot) => slot.insert(problem.subproblem(address)?.solve()?.d),
            };
            matrix[(row, column)] = d.get(term.layer, term.at);
        }
        entries.extend((!matrix.is_zero()).then_some((at, matrix)));
    }
    Ok(entries)
}
