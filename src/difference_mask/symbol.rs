//! B* as a matrix of Laurent polynomials, each term linked like its entry in the grid.

use num_traits::{Signed, Zero};
use subflow_core::format::{Notation, write_symbol_matrix};
use subflow_figure::mask_grid::MaskGrid;
use subflow_figure::scene::{Entry, Target};
use yew::prelude::*;

use crate::widgets::CopyButton;
use crate::widgets::math::{frac, math, matrix, num, op, polynomial, row, sub, sup, var};

pub fn symbol(grid: &MaskGrid) -> Html {
    let places = || (0..grid.size).flat_map(|row| (0..grid.size).map(move |column| (row, column)));
    let name = |row: usize, column: usize| sub(var("b"), num(format!("{}{}", row + 1, column + 1)));
    let names = matrix((0..grid.size).map(|row| (0..grid.size).map(move |column| name(row, column))));
    let factor = (!grid.denominator.is_one()).then(|| frac(num(1), num(grid.denominator.value())));
    let head = [sup(var("B"), op("∗")), op("("), var("z"), op(")"), op("="), factor.unwrap_or_default(), names];
    let line = |(i, j): (usize, usize)| {
        html! { <p class="polynomial">{ math(row([name(i, j), op("=")])) }{ terms(grid, i, j) }</p> }
    };
    html! {
        <>
            <p class="symbol-head">
                <math displaystyle="true">{ row(head) }</math>
                <CopyButton label="Copy the symbol" class="link-button" text={plain(grid)} />
            </p>
            <>{ for places().map(line) }</>
        </>
    }
}

/// One formula for each term, so that a long polynomial breaks into lines.
fn terms(grid: &MaskGrid, i: usize, j: usize) -> Html {
    let values = grid.entries.iter().map(|(&at, matrix)| (at, &matrix[(i, j)]));
    let values: Vec<_> = values.filter(|(_, value)| !value.is_zero()).collect();
    if values.is_empty() {
        return math(num(0));
    }
    let term = |(index, &(at, value)): (usize, &(_, &subflow_core::number::Rational))| {
        let entry = Entry { at, row: i, column: j };
        let size = polynomial([(at, grid.denominator.numerator(&value.abs()))], grid.dilation.dimension());
        let sign = if value.is_negative() {
            "−"
        } else if index > 0 {
            "+"
        } else {
            ""
        };
        html! {
            <button class="monomial" aria-label={grid.describe(entry)} data-target={Target::Entry(entry).to_string()}>
                if !sign.is_empty() {
                    <span>{ sign }</span>
                }
                { math(size) }
            </button>
        }
    };
    values.iter().enumerate().map(term).collect()
}

fn plain(grid: &MaskGrid) -> String {
    let (denominator, rows) = write_symbol_matrix(&grid.entries, grid.dilation.dimension(), Notation::Plain);
    let rows: Vec<String> = rows.iter().map(|row| row.join(", ")).collect();
    format!("[{}]/{denominator}", rows.join(";\n "))
}
