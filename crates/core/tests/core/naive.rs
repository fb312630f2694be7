//! The definitions, written out with symbols and none of the engine.

use num_traits::Zero;
use std::collections::BTreeMap;
use subflow_core::{
    difference_mask::DifferenceMask,
    lattice::Lattice,
    matrix::Matrix,
    number::{Rational, integer},
    operator::Operator,
    point::Point,
    scheme::Scheme,
};

pub type Symbol = BTreeMap<Point, Rational>;
pub type MatrixSymbol = BTreeMap<Point, Matrix>;

pub fn difference(direction: Point) -> Symbol {
    Symbol::from([(Point::ORIGIN, integer(1)), (direction, integer(-1))])
}

pub fn product(left: &Symbol, right: &Symbol) -> Symbol {
    let mut product = Symbol::new();
    for (&here, first) in left {
        for (&there, second) in right {
            *product.entry(here + there).or_default() += first * second;
        }
    }
    product.retain(|_, value| !value.is_zero());
    product
}

/// `left(z) · right(z^power)`
fn stretched_product(left: &MatrixSymbol, right: &MatrixSymbol, power: &Lattice) -> MatrixSymbol {
    let mut product = MatrixSymbol::new();
    for (&here, first) in left {
        for (&there, second) in right {
            let term = first * second;
            product.entry(here + power.apply(there)).and_modify(|sum| *sum += &term).or_insert(term);
        }
    }
    product.retain(|_, value| !value.is_zero());
    product
}

pub fn iterated(scheme: &Scheme, level: usize) -> MatrixSymbol {
    let unit = MatrixSymbol::from([(Point::ORIGIN, Matrix::identity(scheme.mask().size()))]);
    (0..level).fold(unit, |so_far, done| {
        stretched_product(&so_far, scheme.mask().entries(), &scheme.dilation().power(done).unwrap())
    })
}

fn operator_symbol(operator: &Operator) -> MatrixSymbol {
    let mut symbol = MatrixSymbol::new();
    for (index, row) in operator.rows.iter().enumerate() {
        let one = Symbol::from([(Point::ORIGIN, integer(1))]);
        let own = row.directions.iter().fold(one, |so_far, &direction| product(&so_far, &difference(direction)));
        let own = own.into_iter().map(|(at, weight)| (at, row.component, weight));
        for (at, component, weight) in own.chain(row.less.iter().map(|(at, weight)| (*at, 0, -weight))) {
            let zero = Matrix::zeros(operator.rows.len(), operator.components());
            symbol.entry(at).or_insert(zero)[(index, component)] += weight;
        }
    }
    symbol
}

/// Whether `∇(z) a^[r](z) = B(z) ∇(z^(M^r))`.
pub fn satisfies_identity(scheme: &Scheme, level: usize, mask: &DifferenceMask) -> bool {
    let (rows, power) = (operator_symbol(&mask.operator), |level| scheme.dilation().power(level).unwrap());
    stretched_product(&rows, &iterated(scheme, level), &power(0))
        == stretched_product(&mask.entries, &rows, &power(level))
}
