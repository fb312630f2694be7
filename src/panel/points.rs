//! Lattice points as people type them.

use subflow_core::point::Point;

use crate::results::FARTHEST_COSET;

/// `(2, −1)`, `[2,-1]` or `2 -1`.
pub fn read_point(text: &str, dimension: usize) -> Option<Point> {
    let text = text.replace('−', "-");
    let parts = text.split(['(', ')', '[', ']', ',', ' ']).filter(|part| !part.is_empty());
    let coordinates: Vec<i64> = parts.map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let point = Point::new(&coordinates);
    (coordinates.len() == dimension && point.fits(dimension, FARTHEST_COSET)).then_some(point)
}

/// Rows of directions, one on each line or as the command's `--differences` takes them.
pub fn read_rows(text: &str, dimension: usize) -> Option<Vec<Vec<Point>>> {
    let has_number = |part: &&str| part.contains(|letter: char| !"()[], \t\r".contains(letter));
    let row = |line: &str| line.split([')', ']']).filter(has_number).map(|part| read_point(part, dimension)).collect();
    let lines = text.replace("]]", "\n");
    let rows: Vec<Vec<Point>> = lines.split(['\n', ';']).filter(has_number).map(row).collect::<Option<_>>()?;
    (!rows.is_empty()).then_some(rows)
}

pub fn write_rows(rows: &[Vec<Point>], dimension: usize) -> String {
    let direction = |step: &Point| format!("({})", step.label(dimension).trim_matches(['(', ')']));
    let row = |row: &Vec<Point>| row.iter().map(direction).collect::<Vec<_>>().join(" ");
    rows.iter().map(row).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use subflow_core::operator::three_directions;

    use super::*;

    #[test]
    fn rows_are_read_as_written_and_as_the_command_takes_them() {
        let rows = three_directions(2);
        assert_eq!(read_rows(&write_rows(&rows, 2), 2), Some(rows.clone()));
        assert_eq!(read_rows("[[[1,0],[1,1]], [[1,0],[0,1]], [[0,1],[1,1]]]", 2), Some(rows));
        assert_eq!(read_rows("(1) (−2)", 1), Some(vec![vec![Point::new(&[1]), Point::new(&[-2])]]));
    }

    #[test]
    fn what_is_no_point_is_refused() {
        for text in ["", "(1,0) (1", "(1,0,0)", "(1/2,0)", "(9223372036854775807,0)"] {
            assert_eq!(read_rows(text, 2), None, "{text}");
        }
    }
}
