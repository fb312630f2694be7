//! B* in the notations of other programs.

use std::collections::BTreeMap;

use super::{Format, Notation, export::with_link, file::list, write_symbol_matrix};
use crate::{
    difference_mask::DifferenceMask,
    matrix::Matrix,
    number::{Rational, common_denominator, numerator_over},
    operator::Row,
    point::Point,
    problem::Problem,
};

/// The difference mask of a problem, with its norm and its rows, and a permalink if one is given.
/// JSON, symbols and LaTeX are read back by [`read_difference_mask`](super::read_difference_mask).
pub fn write_difference_mask(problem: &Problem, mask: &DifferenceMask, format: Format, link: Option<&str>) -> String {
    let (operator, norm) = (&mask.operator, mask.plain_norm(problem.power()));
    let body = match format {
        Format::Json => return with_link(json(problem, mask, &norm), link),
        Format::Symbol => symbols(mask),
        Format::Latex => latex(mask),
        Format::Matlab | Format::Python | Format::Csv => numbers(&mask.entries, operator.dimension, format),
    };
    let labels: Vec<String> = (0..operator.rows.len()).map(|row| operator.label(row)).collect();
    let mut remarks = vec![
        format!("B* for k = {}, r = {} has norm {norm}.", operator.order(), problem.level()),
        format!("Its rows and columns are {}.", labels.join(", ")),
    ];
    let basis = problem.basis().change.iter().map(|change| list(change.rows().map(list)));
    remarks.extend(basis.map(|change| format!("The mask is taken in the basis of the columns of {change}.")));
    remarks.iter().map(String::as_str).chain(link).map(|remark| format.comment(remark)).chain([body]).collect()
}

fn json(problem: &Problem, mask: &DifferenceMask, norm: &Rational) -> String {
    let point = |at: &Point| list(at.coordinates(mask.operator.dimension));
    let matrix = |matrix: &Matrix| list(matrix.rows().map(|row| list(row.iter().map(|value| format!("\"{value}\"")))));
    let operator = |Row { component, directions, less }: &Row| {
        let taps = less.iter().map(|(at, weight)| format!("{{\"at\": {}, \"value\": \"{weight}\"}}", point(at)));
        let less = if less.is_empty() { String::new() } else { format!(", \"less\": {}", list(taps)) };
        format!("{{\"component\": {component}, \"directions\": {}{less}}}", list(directions.iter().map(point)))
    };
    let entry = |(at, value)| format!("\n    {{\"at\": {}, \"value\": {}}}", point(at), matrix(value));
    let mut fields = vec![
        format!("\"norm\": \"{norm}\", \"order\": {}, \"level\": {}", mask.operator.order(), problem.level()),
        format!("\"operators\": {}", list(mask.operator.rows.iter().map(operator))),
    ];
    fields.extend(problem.basis().change.iter().map(|change| format!("\"basis\": {}", matrix(change))));
    fields.push(format!("\"entries\": [{}\n  ]", mask.entries.iter().map(entry).collect::<Vec<_>>().join(",")));
    format!("{{\n  {}\n}}\n", fields.join(",\n  "))
}

fn symbols(mask: &DifferenceMask) -> String {
    let (denominator, rows) = write_symbol_matrix(&mask.entries, mask.operator.dimension, Notation::Plain);
    let rows: Vec<String> = rows.iter().map(|row| format!("  [{}]", row.join(",\n   "))).collect();
    format!("B(z) = 1/{denominator} * [\n{}\n]\n", rows.join(",\n"))
}

/// A matrix of names, and then each symbol on lines that fit a page.
fn latex(mask: &DifferenceMask) -> String {
    const TERMS_IN_A_LINE: usize = 6;
    let (denominator, symbols) = write_symbol_matrix(&mask.entries, mask.operator.dimension, Notation::Latex);
    let (mut rows, mut definitions) = (Vec::new(), String::new());
    let width = symbols.len().to_string().len();
    for (row, symbols) in (1..).zip(&symbols) {
        let mut names = Vec::new();
        for (column, symbol) in (1..).zip(symbols) {
            let name = if symbol == "0" { "0".into() } else { format!("b_{{{row:0width$}{column:0width$}}}(z)") };
            if symbol != "0" {
                definitions += &format!(", \\\\\n{name} &=");
                let mut terms = 0;
                for word in symbol.split(' ') {
                    terms += usize::from(word == "+" || word == "-");
                    definitions += if terms == TERMS_IN_A_LINE { " \\\\\n  &\\quad " } else { " " };
                    terms %= TERMS_IN_A_LINE;
                    definitions += word;
                }
            }
            names.push(name);
        }
        rows.push(names.join(" & "));
    }
    format!(
        "\\allowdisplaybreaks\n\\begin{{align*}}\nB^*(z) &= \\frac{{1}}{{{denominator}}} \\left(\\begin{{array}}{{{}}}\n  {}\n\
         \\end{{array}}\\right){definitions}.\n\\end{{align*}}\n",
        "c".repeat(symbols.len()),
        rows.join(" \\\\\n  ")
    )
}

/// Integers over one denominator, entry by entry.
fn numbers(entries: &BTreeMap<Point, Matrix>, dimension: usize, format: Format) -> String {
    let denominator = common_denominator(entries.values().flat_map(Matrix::values));
    let line = |(index, (at, matrix)): (usize, (&Point, &Matrix))| {
        let at = list(at.coordinates(dimension));
        let rows = matrix.rows().map(|row| list(row.iter().map(|value| numerator_over(value, &denominator))));
        let rows: Vec<String> = rows.collect();
        match format {
            Format::Matlab => format!("at({0},:) = {at}; B(:,:,{0}) = [{1}];\n", index + 1, rows.join("; ")),
            Format::Python => format!("    ({},): np.array({}) / {denominator},\n", &at[1..at.len() - 1], list(rows)),
            _ => (at + "," + &rows.join(",") + "\n").replace(['[', ']', ' '], ""),
        }
    };
    let lines: String = entries.iter().enumerate().map(line).collect();
    match format {
        Format::Matlab => format!(
            "% B(:,:,i) is the entry with the index at(i,:).\nat = []; B = [];\n{lines}B = B / {denominator};\n"
        ),
        Format::Python => format!("import numpy as np\n\nB = {{\n{lines}}}\n"),
        _ => format!("# Each line has an index and then its matrix, row by row.\ndenominator,{denominator}\n{lines}"),
    }
}
