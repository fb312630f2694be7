//! The functions that masks and dilations are commonly built with.

use num_traits::ToPrimitive;

use super::Array;
use crate::error::{Error, Result};
use crate::format::algebra::{Budget, Symbol, check_cells};
use crate::point::Point;

#[derive(Clone, Copy)]
enum Function {
    /// A constructor or conversion that leaves the value as it is.
    Same,
    Root,
    Ratio,
    Sum,
    Transpose,
    Convolve,
    Outer,
    Kronecker,
    Identity,
    Ones,
    Diagonal,
    /// Known, so that it is not taken for a parameter, but without an exact value.
    Inexact,
}

fn find(name: &str) -> Option<Function> {
    Some(match name {
        "array" | "asarray" | "matrix" | "Matrix" | "tensor" | "sym" | "double" | "float" | "float64" | "expand"
        | "Expand" => Function::Same,
        "sqrt" | "Sqrt" => Function::Root,
        "Fraction" | "Rational" => Function::Ratio,
        "sum" | "Total" => Function::Sum,
        "transpose" | "Transpose" => Function::Transpose,
        "conv" | "conv2" | "convolve" | "convolve2d" => Function::Convolve,
        "outer" => Function::Outer,
        "kron" => Function::Kronecker,
        "eye" | "identity" | "IdentityMatrix" => Function::Identity,
        "ones" => Function::Ones,
        "diag" | "DiagonalMatrix" => Function::Diagonal,
        "pi" | "Pi" | "sin" | "Sin" | "cos" | "Cos" | "tan" | "Tan" | "exp" | "Exp" | "log" | "Log" | "cosh"
        | "sinh" | "inf" | "Inf" | "nan" | "NaN" => Function::Inexact,
        _ => return None,
    })
}

pub(super) fn exists(name: &str) -> bool {
    find(name).is_some()
}

pub(super) fn check_supported(name: &str) -> Result<()> {
    match find(name) {
        Some(Function::Inexact) => Err(Error::input(format!(
            "{name} has no exact value here; give the entries as fractions, square roots or decimals"
        ))),
        _ => Ok(()),
    }
}

pub(super) fn call(name: &str, arguments: Vec<Array>, budget: &Budget) -> Result<Array> {
    let wrong = || Error::input(format!("{name} cannot be applied to these arguments"));
    let function = find(name).ok_or_else(wrong)?;
    if let Function::Diagonal = function {
        return diagonal(arguments.into_iter().flat_map(|list| list.entries).collect(), budget);
    }
    let mut arguments = arguments.into_iter();
    let first = arguments.next().ok_or_else(wrong)?;
    match (function, arguments.next(), arguments.next()) {
        (Function::Same | Function::Ratio, None, _) => Ok(first),
        (Function::Root, None, _) => first.square_root(budget),
        (Function::Transpose, None, _) => first.transposed(budget),
        (Function::Sum, None, _) => {
            let terms = first.entries.into_iter().flat_map(Symbol::into_terms);
            Ok(Symbol::of_terms(terms.collect(), budget)?.into())
        }
        (Function::Identity, None, _) => {
            let side = first.as_rational().filter(|side| side.is_integer()).and_then(|side| side.to_u8());
            diagonal(vec![Symbol::one(); side.filter(|&side| side > 0).ok_or_else(wrong)?.into()], budget)
        }
        (Function::Ones, second, None) => {
            let side = |side: &Symbol| side.as_constant()?.as_rational().filter(|side| side.is_integer())?.to_u32();
            let sides = first.entries.iter().chain(second.iter().flat_map(|second| &second.entries));
            // MATLAB's ones(3) is a square and NumPy's a list.
            match sides.map(side).collect::<Option<Vec<_>>>().as_deref() {
                Some(&[rows, columns]) if rows.min(columns) > 0 => {
                    let shape = vec![rows as usize, columns as usize];
                    let cells = check_cells(shape.iter().copied())?;
                    budget.spend_items(cells)?;
                    Ok(Array::new(shape, vec![Symbol::one(); cells]))
                }
                _ => Err(Error::input("ones needs the numbers of rows and of columns, as in ones(1, 3)")),
            }
        }
        (Function::Ratio, Some(below), None) if below.as_constant().is_some() => {
            first.times(below.inverse(0..0, budget)?, budget)
        }
        (Function::Outer, Some(second), None) if first.shape.len() == 1 => {
            first.transposed(budget)?.times(second, budget)
        }
        (Function::Convolve, Some(second), None) => convolve(&first, [1, 1], &second, budget),
        (Function::Kronecker, Some(second), None) => convolve(&first, second.sides()?, &second, budget),
        _ => Err(wrong()),
    }
}

fn diagonal(diagonal: Vec<Symbol>, budget: &Budget) -> Result<Array> {
    let side = diagonal.len();
    let cells = check_cells([side, side])?;
    budget.spend_items(cells)?;
    let mut entries = vec![Symbol::default(); cells];
    for (index, entry) in diagonal.into_iter().enumerate() {
        entries[index * (side + 1)] = entry;
    }
    Ok(Array::new(vec![side, side], entries))
}

/// The convolution of `b` with `a` spread out by `steps`. Steps as large as `b` give the
/// Kronecker product.
fn convolve(a: &Array, steps: [usize; 2], b: &Array, budget: &Budget) -> Result<Array> {
    let (left, right) = (a.sides()?, b.sides()?);
    let [rows, columns] = [0, 1].map(|axis| (left[axis] - 1).saturating_mul(steps[axis]).saturating_add(right[axis]));
    let cells = check_cells([rows, columns])?;
    budget.spend_items(cells)?;
    let as_symbol = |array: &Array, width: usize, steps: [usize; 2]| {
        let terms = array.entries.iter().enumerate().map(|(index, entry)| {
            let at = index / width * steps[0] * columns + index % width * steps[1];
            let value = entry.as_constant().ok_or_else(|| Error::input("this needs arrays of numbers"))?;
            Ok((Point::new(&[at as i64]), value))
        });
        Symbol::of_terms(terms.collect::<Result<_>>()?, budget)
    };
    let product = as_symbol(a, left[1], steps)?.times(&as_symbol(b, right[1], [1, 1])?, budget)?;
    let mut entries = vec![Symbol::default(); cells];
    for (at, value) in product.into_terms() {
        entries[at.0[0] as usize] = Symbol::constant(value);
    }
    Ok(Array::new(if rows == 1 { vec![columns] } else { vec![rows, columns] }, entries))
}
