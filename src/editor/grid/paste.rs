//! What pasting into a cell does.

use subflow_core::error::Result;
use subflow_core::format::{Grid, read_cells};
use subflow_core::point::{Point, Window};

use super::sheet::Slot;

/// A longer text is left to the dialog, which reads in a worker.
const LONGEST: usize = 20_000;

#[derive(Debug, PartialEq)]
pub enum Paste {
    /// Text for this one cell.
    Entry,
    /// Bare numbers, as a spreadsheet copies them: rows from the top.
    Block(Vec<Vec<String>>),
    /// A mask in its own right, or text that needs explaining.
    Mask,
}

/// A block that was pasted, and the grid that it made.
#[derive(PartialEq)]
pub struct Pasted {
    pub text: String,
    /// Rows and columns.
    pub shape: (usize, usize),
    pub result: Grid,
}

impl Paste {
    pub fn of(text: &str, dimension: usize, size: usize) -> Self {
        let Some(rows) = (text.len() <= LONGEST).then(|| read_cells(text).ok()).flatten() else {
            return Self::Mask;
        };
        // An array brings its own factor, which the grid's would multiply once more.
        let is_array = text.contains(['[', '{', '\\', '=']) || (text.contains('(') && !text.contains('\t'));
        let is_column = rows.iter().all(|row| row.len() == 1);
        match rows.len() {
            1 if is_column && !text.trim().contains(['\n', '\t']) => Self::Entry,
            _ if is_array => Self::Mask,
            height if dimension > 1 || height <= size => Self::Block(rows),
            _ if is_column => Self::Block(vec![rows.concat()]),
            _ => Self::Mask,
        }
    }
}

/// The grid with `rows` laid over it, from `corner` to the right and downward. It grows as needed.
pub fn lay(grid: &Grid, mut corner: Slot, rows: &[Vec<String>], dimension: usize) -> Result<Grid> {
    let size = grid.size();
    if dimension == 1 {
        corner.row = corner.row.min(size.saturating_sub(rows.len()));
    }
    let slot = |x: usize, y: usize| {
        let (column, row) = (corner.column + x, corner.row + y);
        let at = corner.at + Point::new(&[(column / size) as i64, -((row / size) as i64)]);
        Slot { at, row: row % size, column: column % size }
    };
    let entries =
        || rows.iter().enumerate().flat_map(|(y, row)| row.iter().enumerate().map(move |(x, text)| (slot(x, y), text)));
    let mut grid = grid.resized(grid.window().union(Window::around(entries().map(|(slot, _)| slot.at))))?;
    for (Slot { at, row, column }, text) in entries() {
        grid.set_entry(at, row, column, text)?;
    }
    Ok(grid)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(rows: &[&[&str]]) -> Vec<Vec<String>> {
        rows.iter().map(|row| row.iter().map(|&text| text.to_owned()).collect()).collect()
    }

    #[test]
    fn bare_numbers_are_a_block_and_anything_richer_is_a_mask() {
        assert_eq!(Paste::of("-1/16\n", 2, 1), Paste::Entry);
        assert_eq!(Paste::of("1\t2\n3\t4\n", 2, 1), Paste::Block(rows(&[&["1", "2"], &["3", "4"]])));
        assert_eq!(Paste::of("1\n2\n", 1, 1), Paste::Block(rows(&[&["1", "2"]])));
        for text in ["[1 3 3 1]/4", "(1+z)^2/2", "1\t2\n3\t4"] {
            assert_eq!(Paste::of(text, 1, 1), Paste::Mask, "{text}");
        }
    }

    #[test]
    fn a_block_runs_on_into_the_next_matrices() {
        let corner = Slot { at: Point::ORIGIN, row: 1, column: 1 };
        let grid =
            lay(&Grid::new(Window::default(), 2).unwrap(), corner, &rows(&[&["1", "2"], &["3", "4"]]), 2).unwrap();
        assert_eq!(grid.window(), Window { low: Point::new(&[0, -1]), high: Point::new(&[1, 0]) });
        assert_eq!((grid.entry(Point::ORIGIN, 1, 1), grid.entry(Point::new(&[1, -1]), 0, 0)), ("1", "4"));
    }
}
