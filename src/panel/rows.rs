//! Above order 1, a matrix mask has rows that take a stencil on the first component from another.

use num_traits::{One, Signed};
use subflow_core::number::Rational;
use subflow_core::operator::{Operator, subscript};
use subflow_core::point::Point;
use subflow_figure::numbers;

/// A sentence for each of those rows, which writes it out.
pub fn corrections(operator: &Operator) -> impl Iterator<Item = String> {
    let term = |(offset, weight): &(Point, Rational)| {
        let sign = if weight.is_positive() { '−' } else { '+' };
        let factor = if weight.abs().is_one() { String::new() } else { numbers::brief(&weight.abs()) + "·" };
        let shift = match numbers::point(-*offset, operator.dimension) {
            _ if *offset == Point::ORIGIN => String::new(),
            step if step.starts_with('−') => step,
            step => format!("+{step}"),
        };
        format!(" {sign}\u{a0}{factor}c₁(β{shift})")
    };
    let corrected = operator.rows.iter().enumerate().filter(|(_, row)| !row.less.is_empty());
    corrected.map(move |(index, row)| {
        let terms: String = row.less.iter().map(term).collect();
        format!("The row {} is c{}(β){terms}.", operator.label(index), subscript(row.component + 1))
    })
}
