//! Rows of differences other than the standard ones.
//!
//! A bound on them proves something only if they control the standard rows: each of those must be
//! a finite combination of their shifts.

use crate::{
    dense::{Block, Effort, Solver},
    error::{Error, Result},
    field::Field,
    limits,
    operator::{Operator, Row},
    point::{Point, Window},
};

/// Work on one set of rows before it is refused: about a second.
const EFFORT: u64 = 1_000_000_000;

/// The scalar operator with these rows, if they are well formed and within the limits.
pub(crate) fn operator(dimension: usize, rows: &[Vec<Point>]) -> Result<Operator> {
    if rows.is_empty() || rows.iter().any(Vec::is_empty) {
        return Err(Error::input("the differences need at least one row, and each row at least one direction"));
    }
    if rows.len() > limits::ROWS || rows.iter().any(|row| row.len() > limits::ORDER) {
        return Err(Error::limit(format!(
            "the differences are past the limit of {} rows of {} directions",
            limits::ROWS,
            limits::ORDER
        )));
    }
    for row in rows {
        if row.iter().any(|&direction| direction == Point::ORIGIN || !direction.fits(dimension, i64::MAX)) {
            return Err(Error::input(format!("a direction must be a point of Z^{dimension} other than 0")));
        }
        let extent = row.iter().fold(Point::ORIGIN, |sum, direction| sum + Point(direction.0.map(i64::saturating_abs)));
        if (Window { low: Point::ORIGIN, high: extent }).cells() > limits::STENCIL_CELLS {
            return Err(Error::limit(format!("a row's stencil is past the limit of {} cells", limits::STENCIL_CELLS)));
        }
    }
    Ok(Operator { dimension, rows: rows.iter().map(|row| Row::new(0, row.clone())).collect() })
}

/// For each standard row, a d of the operator's rows that adds up to it.
pub(crate) fn generators(operator: &Operator) -> Result<Vec<Field>> {
    let (dimension, standard) = (operator.dimension, Operator::standard(operator.dimension, operator.order()));
    let extents = operator.rows.iter().flat_map(|row| Window::around(row.taps().iter().map(|tap| tap.offset)).shape());
    let reach = extents.max().unwrap_or(1);
    let mut solver = Solver::new(operator, 0);
    solver.effort = Effort::up_to(EFFORT);
    let generator = |row: usize| {
        let stencil = standard.stencil(row);
        let mut searched = 0;
        for margin in 0..=reach {
            let supply = Block::of_field(&stencil, stencil.window().widened(margin, dimension), 1);
            match supply.and_then(|supply| Ok((solver.needs_room(&supply)?, supply))) {
                Ok((false, supply)) => return Ok(solver.drawn(&supply)?.d.to_field()),
                Ok((true, _)) => searched = margin,
                Err(_) => break,
            }
        }
        Err(Error::input(format!(
            "these rows do not generate the standard differences of order {}: no combination of their shifts \
             within {searched} steps gives {}",
            standard.order(),
            standard.label(row)
        )))
    };
    (0..standard.rows.len()).map(generator).collect()
}
