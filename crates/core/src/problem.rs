//! A scheme, a difference operator and a level: the family of subproblems behind one norm.

use crate::{
    basis::Basis,
    dense::{Block, Solver, Tree},
    differences,
    error::{Error, ErrorKind, Result},
    field::{Field, Site},
    lattice::Lattice,
    limits,
    number::{Rational, integer},
    operator::Operator,
    point::{Point, exponents},
    scheme::Scheme,
    subproblem::Subproblem,
    sum_rules::SumRules,
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Settings {
    /// k
    pub order: usize,
    /// r
    pub level: usize,
    /// Cells added to each side of every window.
    pub margin: usize,
    /// Rows to use in place of the standard ones, each a list of directions.
    pub differences: Option<Vec<Vec<Point>>>,
}

impl Settings {
    pub fn new(order: usize, level: usize) -> Self {
        Self { order, level, margin: 0, differences: None }
    }

    /// The differences to take of each component.
    fn rows(&self, dimension: usize) -> Result<Operator> {
        let Some(rows) = &self.differences else {
            if self.order > limits::ORDER || exponents(dimension, self.order).len() > limits::ROWS {
                return Err(Error::limit(format!(
                    "the order {} is past the limit of {}, or of {} rows of differences",
                    self.order,
                    limits::ORDER,
                    limits::ROWS
                )));
            }
            return Ok(Operator::standard(dimension, self.order));
        };
        let operator = differences::operator(dimension, rows)?;
        if self.order != 1 && self.order != operator.order() {
            return Err(Error::input(format!(
                "k is {}, but these differences have order {}",
                self.order,
                operator.order()
            )));
        }
        Ok(operator)
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self::new(1, 1)
    }
}

/// Names one subproblem of a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Address {
    pub row: usize,
    /// ε
    pub coset: Point,
}

/// One term `weight · value` of a supply, where `value` is an entry of the iterated mask.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Contribution {
    /// The entry's index in the iterated mask; at level 1, in the mask.
    pub at: Point,
    /// The entry's row within its matrix.
    pub component: usize,
    pub weight: Rational,
    pub value: Rational,
}

#[derive(Clone)]
pub struct Problem {
    pub(crate) scheme: Scheme,
    pub(crate) basis: Basis,
    pub(crate) operator: Operator,
    pub(crate) level: usize,
    pub(crate) margin: usize,
    pub(crate) power: Lattice,
    pub(crate) tree: Tree,
    pub(crate) roots: Vec<Block>,
    pub(crate) solver: Solver,
    /// Why no subproblem can be solved, for a mask that still gets a picture.
    refusal: Option<Error>,
}

impl Problem {
    pub fn new(scheme: &Scheme, settings: &Settings) -> Result<Self> {
        if settings.order == 0 || settings.level == 0 {
            return Err(Error::input("the order k and the level r start at 1"));
        }
        let dimension = scheme.dimension();
        let rows = settings.rows(dimension)?;
        let (order, basis) = (rows.order(), Basis::of(scheme));
        let (rules, stencils) = SumRules::with_stencils(scheme, &basis, order);
        let refusal = (rules.order < order).then(|| rules.refusal(order, dimension));
        if let Some(refusal) = refusal.as_ref().filter(|refusal| refusal.kind != ErrorKind::SumRule) {
            return Err(refusal.clone());
        }
        if !rows.is_standard() {
            differences::generators(&rows)?;
        }
        let operator = rows.extended(basis.rank.max(1), stencils);
        Ok(Self { refusal, ..Self::with_operator(scheme, basis, operator, settings.margin)?.at_level(settings.level)? })
    }

    /// The problem of level 1. The operator is taken on trust.
    pub(crate) fn with_operator(scheme: &Scheme, basis: Basis, operator: Operator, margin: usize) -> Result<Self> {
        basis.require_small(scheme.mask())?;
        let tree = Tree::new(scheme.dilation(), scheme.mask().size(), &basis.apply(scheme.mask()));
        Ok(Self {
            scheme: scheme.clone(),
            basis,
            level: 1,
            margin,
            power: scheme.dilation().lattice().clone(),
            roots: tree.roots(&operator)?,
            tree,
            solver: Solver::new(&operator, margin),
            operator,
            refusal: None,
        })
    }

    pub(crate) fn at_level(&self, level: usize) -> Result<Self> {
        let power = self.scheme.dilation().power(level)?;
        require_small_indices(&self.scheme, &power)?;
        Ok(Self { level, power, ..self.clone() })
    }

    /// The basis in which the supplies and B* of a matrix mask are given.
    pub fn basis(&self) -> &Basis {
        &self.basis
    }

    pub fn operator(&self) -> &Operator {
        &self.operator
    }

    pub fn level(&self) -> usize {
        self.level
    }

    /// M^r
    pub fn power(&self) -> &Lattice {
        &self.power
    }

    pub fn subproblem_count(&self) -> u64 {
        self.power.coset_count() * self.operator.rows.len() as u64
    }

    /// Whether the row exists and the coset lies in M^r [0,1)^s.
    pub fn has(&self, address: Address) -> bool {
        address.row < self.roots.len()
            && address.coset.fits(self.scheme.dimension(), 1 << 50)
            && self.power.divide(address.coset).0 == address.coset
    }

    pub fn subproblem(&self, address: Address) -> Result<Subproblem> {
        let supply = self.solver.clone().framed(&self.supply(address)?)?;
        Ok(Subproblem { operator: self.operator.clone(), supply: supply.to_field(), window: supply.window })
    }

    pub(crate) fn supply(&self, address: Address) -> Result<Block> {
        if !self.has(address) {
            return Err(Error::input(format!(
                "level {} has no subproblem in row {} with the coset {}",
                self.level,
                address.row.saturating_add(1),
                address.coset.label(self.scheme.dimension())
            )));
        }
        self.tree.clone().supply(&self.roots[address.row], address.coset, self.level)
    }

    /// `ε − M^r β`: where in B* the value of d at β stands.
    pub fn entry_point(&self, address: Address, beta: Point) -> Point {
        address.coset - self.power.apply(beta)
    }

    /// The coset ε and the place β of a point of B*.
    pub fn locate_entry(&self, at: Point) -> (Point, Point) {
        let (coset, quotient) = self.power.divide(at);
        (coset, -quotient)
    }

    /// For each site, the entries of the iterated mask that make its supply.
    pub fn contributions(&self, address: Address) -> Result<BTreeMap<Site, Vec<Contribution>>> {
        self.supply(address)?;
        let mut tree = self.tree.clone();
        let mut found: BTreeMap<Site, Vec<Contribution>> = BTreeMap::new();
        for tap in self.operator.rows[address.row].taps() {
            let unit = Field::from_iter([(Site { layer: tap.component, at: -tap.offset }, integer(1))]);
            let root = Block::of_field(&unit, unit.window(), self.operator.components())?;
            for (site, value) in tree.supply(&root, address.coset, self.level)?.to_field().iter() {
                found.entry(site).or_default().push(Contribution {
                    at: self.entry_point(address, site.at) - tap.offset,
                    component: tap.component,
                    weight: tap.weight.clone(),
                    value: value.clone(),
                });
            }
        }
        Ok(found)
    }

    /// The sum rule that keeps the subproblems from being solved, if one does.
    pub fn require_sum_rules(&self) -> Result<()> {
        self.refusal.clone().map_or(Ok(()), Err)
    }

    /// A subproblem that no d meets, if one turns up among the first few.
    /// Coset sums that are wrong but all equal give none.
    pub fn unbalanced(&self) -> Option<Address> {
        self.refusal.as_ref().filter(|refusal| refusal.kind == ErrorKind::SumRule)?;
        let (mut tree, mut solver) = (self.tree.clone(), self.solver.clone());
        let cosets = self.scheme.dilation().cosets().iter().map(|&coset| self.power.divide(coset).0);
        cosets.flat_map(|coset| (0..self.roots.len()).map(move |row| Address { row, coset })).take(256).find(
            |address| {
                let supply = tree.supply(&self.roots[address.row], address.coset, self.level);
                supply.and_then(|supply| solver.balances(&supply)) == Ok(false)
            },
        )
    }
}

/// The indices of the iterated mask must fit machine integers, with room to spare.
fn require_small_indices(scheme: &Scheme, power: &Lattice) -> Result<()> {
    let window = scheme.mask().window();
    let reach = window.low.distance(Point::ORIGIN).max(window.high.distance(Point::ORIGIN)).max(1);
    if (0..scheme.dimension()).all(|axis| power.apply(Point::unit(axis) * reach).fits(scheme.dimension(), 1 << 54)) {
        return Ok(());
    }
    Err(Error::limit("at this level the indices of the iterated mask are past the limit of 2^54"))
}
