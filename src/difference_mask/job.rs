//! The job that finds B*, or as much of it as a screen can show.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry as Slot;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::matrix::Matrix;
use subflow_core::point::{Point, Window};
use subflow_core::problem::{Problem, Settings};
use subflow_core::scheme::Scheme;
use subflow_figure::mask_grid::MaskGrid;
use subflow_figure::numbers::Denominator;
use subflow_figure::scene::Entry;

use crate::worker::{self, Job};

/// The most numbers, zeros included, that are drawn at once.
const WHOLE_NUMBERS: usize = 1600;
/// About as many as a close-up holds.
const CLOSE_UP_NUMBERS: usize = 200;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DifferenceMaskJob {
    pub scheme: Rc<Scheme>,
    pub settings: Settings,
    /// The middle of the close-up, if one is needed.
    pub centre: Point,
}

#[derive(Serialize, Deserialize)]
pub struct Excerpt {
    pub grid: MaskGrid,
    pub is_whole: bool,
}

impl Job for DifferenceMaskJob {
    type Output = Excerpt;

    async fn run(self) -> Result<Excerpt> {
        let problem = Problem::new(&self.scheme, &self.settings)?;
        let (dilation, level) = (self.scheme.dilation(), self.settings.level);
        let size = problem.operator().rows.len();
        let excerpt = |window, entries: BTreeMap<Point, Matrix>, is_whole| {
            let denominator = Denominator::of(entries.values().flat_map(Matrix::values));
            Excerpt {
                grid: MaskGrid { dilation: dilation.clone(), level, size, window, denominator, entries },
                is_whole,
            }
        };
        let cells = (WHOLE_NUMBERS / (size * size)).max(1);
        if problem.power().coset_count() <= cells as u64 {
            let entries = problem.difference_mask(&worker::progress)?.entries;
            let window = Window::around(entries.keys().copied());
            if window.cells() <= cells {
                return Ok(excerpt(window, entries, true));
            }
        }
        let window = self.close_up(size);
        Ok(excerpt(window, entries_in(&problem, window)?, false))
    }
}

impl DifferenceMaskJob {
    fn close_up(&self, size: usize) -> Window {
        let flat = self.scheme.dimension().min(2);
        let side = ((CLOSE_UP_NUMBERS / (size * size)).isqrt() as i64).clamp(1, 11);
        let sides = Point::new(&if flat == 1 { [4 * side, 1, 1, 1] } else { [side, side, 1, 1] });
        let low = self.centre - Point(sides.0.map(|side| side / 2));
        Window { low, high: low + Point(sides.0.map(|side| side - 1)) }
    }
}

/// Solves only the subproblems that fill the window, so the work does not grow with the level.
fn entries_in(problem: &Problem, window: Window) -> Result<BTreeMap<Point, Matrix>> {
    let size = problem.operator().rows.len();
    let mut solved = BTreeMap::new();
    let mut entries = BTreeMap::new();
    for (done, at) in window.points().enumerate() {
        worker::progress(done as f64 / window.cells() as f64);
        let mut matrix = Matrix::zeros(size, size);
        for (row, column) in (0..size * size).map(|index| (index / size, index % size)) {
            let (address, term) = Entry { at, row, column }.source(problem.power());
            let d = match solved.entry((address.row, address.coset)) {
                Slot::Occupied(known) => known.into_mut(),
                Slot::Vacant(slot) => slot.insert(problem.subproblem(address)?.solve()?.d),
            };
            matrix[(row, column)] = d.get(term.layer, term.at);
        }
        entries.extend((!matrix.is_zero()).then_some((at, matrix)));
    }
    Ok(entries)
}
