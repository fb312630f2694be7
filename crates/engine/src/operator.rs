//! Difference operators: lists of rows, each a product of differences on one component.

use crate::{
    field::{Field, Site},
    number::{Rational, integer},
    point::{Point, exponents},
};
use serde::{Deserialize, Serialize};

/// One term of a row, which adds `weight · c_component(β − offset)` to the row's value at β.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tap {
    pub component: usize,
    pub offset: Point,
    pub weight: Rational,
}

/// `∇_h₁ ⋯ ∇_hₖ` on one component, less a stencil on component 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub component: usize,
    /// The h of each factor; none for a row that takes the component as it is.
    pub directions: Vec<Point>,
    /// Offsets and weights of the stencil; empty but for matrix masks above order 1.
    pub less: Vec<(Point, Rational)>,
}

impl Row {
    pub fn new(component: usize, directions: Vec<Point>) -> Self {
        Self { component, directions, less: Vec::new() }
    }

    /// `∇^μ`
    pub fn axial(component: usize, exponent: Point) -> Self {
        let factors = |(axis, power): (usize, i64)| std::iter::repeat_n(Point::unit(axis), power as usize);
        Self::new(component, exponent.0.into_iter().enumerate().flat_map(factors).collect())
    }

    /// The row multiplied out.
    pub fn taps(&self) -> Vec<Tap> {
        let mut product = Field::from_iter([(Site { layer: self.component, at: Point::ORIGIN }, integer(1))]);
        for &direction in &self.directions {
            let difference = |(site, weight): (Site, &Rational)| {
                [(site, weight.clone()), (Site { at: site.at + direction, ..site }, -weight)]
            };
            product = product.iter().flat_map(difference).collect();
        }
        for (at, weight) in &self.less {
            product.add(Site { layer: 0, at: *at }, -weight);
        }
        product
            .iter()
            .map(|(site, weight)| Tap { component: site.layer, offset: site.at, weight: weight.clone() })
            .collect()
    }

    /// `∇₁²∇₂`, `∇₁∇(1,1)`, or `id` for no difference at all.
    pub fn label(&self, dimension: usize) -> String {
        if self.directions.is_empty() {
            return "id".into();
        }
        let factor = |equal: &[Point]| {
            let name = match (0..dimension).find(|&axis| equal[0] == Point::unit(axis)) {
                Some(_) if dimension == 1 => String::new(),
                Some(axis) => subscript(axis + 1),
                None if dimension == 1 => format!("({})", equal[0][0]),
                None => equal[0].label(dimension),
            };
            let power = if equal.len() > 1 { superscript(equal.len()) } else { String::new() };
            format!("∇{name}{power}")
        };
        self.directions.chunk_by(PartialEq::eq).map(factor).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Operator {
    pub dimension: usize,
    pub rows: Vec<Row>,
}

impl Operator {
    /// The rows `∇^μ` with |μ| = order, on a scalar sequence.
    pub fn standard(dimension: usize, order: usize) -> Self {
        let rows = exponents(dimension, order).into_iter().map(|exponent| Row::axial(0, exponent)).collect();
        Self { dimension, rows }
    }

    /// These scalar rows on each of the first `rank` components, then a row for each other one.
    pub fn extended(self, rank: usize, stencils: Vec<Vec<(Point, Rational)>>) -> Self {
        let copies = (0..rank).flat_map(|component| self.rows.iter().map(move |row| Row { component, ..row.clone() }));
        let others = (rank..).zip(stencils).map(|(component, less)| Row { component, directions: Vec::new(), less });
        Self { rows: copies.chain(others).collect(), ..self }
    }

    /// The differences on the first component, as a scalar operator.
    pub fn first_component(&self) -> Self {
        Self { rows: self.differences().filter(|row| row.component == 0).cloned().collect(), ..*self }
    }

    /// The supply that one row meets when placed at the origin.
    pub fn stencil(&self, row: usize) -> Field {
        self.supply_of(&Field::from_iter([(Site { layer: row, at: Point::ORIGIN }, integer(1))]))
    }

    /// The n of the sequences that it acts on.
    pub fn components(&self) -> usize {
        self.rows.iter().map(|row| row.component + 1).max().unwrap_or(1)
    }

    /// The number m of leading components that take differences. The others have one row each.
    pub fn rank(&self) -> usize {
        self.differences().map(|row| row.component + 1).max().unwrap_or(0)
    }

    pub fn order(&self) -> usize {
        self.differences().map(|row| row.directions.len()).min().unwrap_or(0)
    }

    /// Whether the differences are the `∇^μ` of one order, listed as in `standard`.
    pub fn is_standard(&self) -> bool {
        let standard = Self::standard(self.dimension, self.order());
        let first = self.differences().filter(|row| row.component == 0);
        first.map(|row| &row.directions).eq(standard.rows.iter().map(|row| &row.directions))
    }

    /// Whether its subproblems are flows: row `∇_ℓ` at β is the edge from β to `β − e_ℓ`.
    pub fn is_flow(&self) -> bool {
        self.order() == 1 && self.is_standard()
    }

    /// The label of a row, which names the component where there are several: `∇₁c₁`, `c₂`.
    pub fn label(&self, row: usize) -> String {
        let Some(row) = self.rows.get(row) else { return String::new() };
        let component = format!("c{}", subscript(row.component + 1));
        match (self.components(), row.directions.is_empty(), row.less.is_empty()) {
            (1, ..) => row.label(self.dimension),
            (_, false, _) => row.label(self.dimension) + &component,
            (_, true, true) => component,
            (_, true, false) => format!("{component} − p{}c₁", subscript(row.component + 1)),
        }
    }

    /// The supply that a d meets: for a flow, outflow less inflow.
    pub fn supply_of(&self, d: &Field) -> Field {
        let mut supply = Field::default();
        for (index, row) in self.rows.iter().enumerate() {
            let mut taps = None;
            for (at, amount) in d.layer(index) {
                for tap in &*taps.get_or_insert_with(|| row.taps()) {
                    supply.add(Site { layer: tap.component, at: at - tap.offset }, amount * &tap.weight);
                }
            }
        }
        supply
    }

    fn differences(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.directions.is_empty())
    }
}

/// Rows of one order in the plane, along (1,0), (0,1) and (1,1), with their powers as even as can be.
pub fn three_directions(order: usize) -> Vec<Vec<Point>> {
    let [first, second, third] = [[1, 0], [0, 1], [1, 1]].map(|direction| Point::new(&direction));
    let is_even = |powers: &Point| powers.0.iter().all(|&power| power as usize <= order.div_ceil(2));
    let row = |powers: Point| {
        let factors = [(first, powers[0]), (second, powers[2]), (third, powers[1])];
        factors.into_iter().flat_map(|(direction, power)| std::iter::repeat_n(direction, power as usize)).collect()
    };
    exponents(3, order.min(crate::limits::ORDER)).into_iter().filter(is_even).map(row).collect()
}

pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub fn subscript(number: usize) -> String {
    spell(number, SUBSCRIPTS)
}

pub fn superscript(number: usize) -> String {
    spell(number, SUPERSCRIPTS)
}

fn spell(number: usize, digits: [char; 10]) -> String {
    number.to_string().bytes().map(|digit| digits[usize::from(digit - b'0')]).collect()
}
