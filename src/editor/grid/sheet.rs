//! The mask laid flat as a spreadsheet: the second coordinate runs upward, an n×n entry takes
//! n rows and n columns, and the slices of a third or fourth dimension stand one below another.

use std::ops::Range;

use subflow_core::format::{Grid, Place};
use subflow_core::operator::subscript;
use subflow_core::point::{Point, Window};

use crate::widgets::math::signed;

/// Numbers drawn along each side at a time; a larger sheet follows the cursor.
const VISIBLE: usize = 36;

/// One number of the mask.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Slot {
    pub at: Point,
    pub row: usize,
    pub column: usize,
}

impl Slot {
    pub fn place(self) -> Place {
        Place::Cell { at: self.at, row: self.row, column: self.column }
    }
}

/// Columns from the left, lines from the top.
pub type Position = (usize, usize);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Left,
    Right,
    Up,
    Down,
    /// In reading order, as Tab moves.
    Next,
    Previous,
    /// Down, then on to the top of the next column, as Enter moves.
    Below,
    Above,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sheet {
    pub window: Window,
    pub size: usize,
}

impl Sheet {
    pub fn of(grid: &Grid) -> Self {
        Self { window: grid.window(), size: grid.size() }
    }

    pub fn width(self) -> usize {
        self.window.shape()[0] * self.size
    }

    pub fn height(self) -> usize {
        self.window.cells() / self.window.shape()[0] * self.size
    }

    fn upside_down(self, mut at: Point) -> Point {
        at[1] = self.window.low[1] + self.window.high[1] - at[1];
        at
    }

    pub fn slot(self, (x, y): Position) -> Slot {
        let index = y / self.size * self.window.shape()[0] + x / self.size;
        Slot { at: self.upside_down(self.window.point(index)), row: y % self.size, column: x % self.size }
    }

    /// A slot that the sheet has lost, by shrinking, gives the nearest one that is left.
    pub fn position(self, slot: Slot) -> Position {
        let Window { low, high } = self.window;
        let at = Point(std::array::from_fn(|axis| slot.at[axis].clamp(low[axis], high[axis])));
        let (index, columns) = (self.window.index(self.upside_down(at)), self.window.shape()[0]);
        let last = self.size - 1;
        (index % columns * self.size + slot.column.min(last), index / columns * self.size + slot.row.min(last))
    }

    /// Past two dimensions, the heading of a line that opens a slice or is the `top` one drawn.
    pub fn slice_name(self, y: usize, top: usize, dimension: usize) -> Option<String> {
        let Slot { at, row, .. } = self.slot((0, y));
        let opens = y == top || (row == 0 && at[1] == self.window.high[1]);
        let parts = (2..dimension).map(|axis| format!("α{} = {}", subscript(axis + 1), signed(at[axis])));
        (opens && dimension > 2).then(|| parts.collect::<Vec<_>>().join(", "))
    }

    /// `None` at the sheet's edge.
    pub fn moved(self, (x, y): Position, direction: Move) -> Option<Position> {
        let (right, bottom) = (self.width() - 1, self.height() - 1);
        let (x, y) = match direction {
            Move::Next if x == right => (0, y + 1),
            Move::Previous if x == 0 => (right, y.checked_sub(1)?),
            Move::Below if y == bottom => (x + 1, 0),
            Move::Above if y == 0 => (x.checked_sub(1)?, bottom),
            Move::Right | Move::Next => (x + 1, y),
            Move::Left | Move::Previous => (x.checked_sub(1)?, y),
            Move::Down | Move::Below => (x, y + 1),
            Move::Up | Move::Above => (x, y.checked_sub(1)?),
        };
        (x <= right && y <= bottom).then_some((x, y))
    }

    /// The page of the sheet that holds a position. Pages never cut an n×n entry.
    pub fn page(self, (x, y): Position) -> Block {
        let length = VISIBLE / self.size * self.size;
        let around = |along: usize, end: usize| along / length * length..end.min((along / length + 1) * length);
        Block { columns: around(x, self.width()), lines: around(y, self.height()) }
    }
}

/// A rectangle of the sheet.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub columns: Range<usize>,
    pub lines: Range<usize>,
}

impl Block {
    pub fn between(a: Position, b: Position) -> Self {
        Self { columns: a.0.min(b.0)..a.0.max(b.0) + 1, lines: a.1.min(b.1)..a.1.max(b.1) + 1 }
    }

    pub fn contains(&self, (x, y): Position) -> bool {
        self.columns.contains(&x) && self.lines.contains(&y)
    }

    pub fn positions(&self) -> impl Iterator<Item = Position> + use<> {
        let columns = self.columns.clone();
        self.lines.clone().flat_map(move |y| columns.clone().map(move |x| (x, y)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sheet(low: &[i64], high: &[i64], size: usize) -> Sheet {
        Sheet { window: Window { low: Point::new(low), high: Point::new(high) }, size }
    }

    #[test]
    fn the_second_coordinate_runs_upward() {
        let sheet = sheet(&[-1, -2], &[1, 0], 1);
        assert_eq!(sheet.slot((0, 0)).at, Point::new(&[-1, 0]));
        assert_eq!(sheet.slot((2, 2)).at, Point::new(&[1, -2]));
    }

    #[test]
    fn each_number_of_a_matrix_mask_in_three_dimensions_has_one_position() {
        let sheet = sheet(&[-1, 0, 2], &[1, 1, 4], 2);
        assert_eq!((sheet.width(), sheet.height()), (6, 12));
        for position in Block::between((0, 0), (5, 11)).positions() {
            assert_eq!(sheet.position(sheet.slot(position)), position);
        }
    }

    #[test]
    fn tab_and_enter_visit_every_cell_and_then_stop() {
        let sheet = sheet(&[0, 0], &[2, 1], 1);
        let walk =
            |start, direction| std::iter::successors(Some(start), |&at| sheet.moved(at, direction)).collect::<Vec<_>>();
        assert_eq!(walk((0, 0), Move::Next), [(0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (2, 1)]);
        assert_eq!(walk((2, 1), Move::Above), [(2, 1), (2, 0), (1, 1), (1, 0), (0, 1), (0, 0)]);
    }

    #[test]
    fn a_large_sheet_is_drawn_a_page_at_a_time() {
        let page = sheet(&[0, 0], &[255, 255], 1).page((255, 40));
        assert_eq!(page, Block { columns: 252..256, lines: 36..72 });
    }
}
