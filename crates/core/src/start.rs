//! Difference masks that are not optimised, to compare with B*.

use crate::{
    dense::{Block, Tree},
    difference_mask::{DifferenceMask, signs_agree},
    error::{Error, Result},
    field::{Field, Site},
    matrix::Matrix,
    number::{Rational, integer},
    operator::{Operator, subscript},
    point::Point,
    problem::{Address, Problem},
    progress::{Progress, quiet},
};
use num_traits::Zero;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Where a feasible d comes from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Start {
    /// Plain division along the axes.
    Division,
    /// The r-th power of the B* of level 1.
    Power,
    /// A difference mask of level r, or one of level 1 whose power is taken.
    Pasted(BTreeMap<Point, Matrix>),
}

/// A d that has been checked to meet the supply. It may leave the window.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StartingD {
    pub d: Field,
    pub cost: Rational,
    /// Whether it has one sign along each axis, which proves it optimal.
    pub proved_by_signs: bool,
}

/// A coefficient at which the two sides of `∇(z) a(z) = B(z) ∇(z^M)` differ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mismatch {
    pub row: usize,
    pub component: usize,
    /// The exponent of z.
    pub at: Point,
    /// On the left side, from the mask.
    pub wanted: Rational,
    /// On the right side, from B.
    pub found: Rational,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Judgement {
    /// The level that the mask belongs to as given: 1 or r.
    pub level: usize,
    pub mismatch: Option<Mismatch>,
    /// Of the mask at level r; of the mask as given, if it fails the identity.
    pub plain_norm: Rational,
    /// N(k, r)
    pub optimal_norm: Rational,
    /// Whether the signs prove the d of every subproblem optimal.
    pub proved_by_signs: bool,
}

impl Mismatch {
    pub fn describe(&self, operator: &Operator) -> String {
        let Self { row, component, at, wanted, found } = self;
        let column =
            if operator.components() > 1 { format!(", on c{}", subscript(component + 1)) } else { String::new() };
        format!(
            "the identity fails in row {} ({}){column}, at the coefficient of z^{}: the mask gives {wanted}, but B gives {found}",
            row + 1,
            operator.label(*row),
            at.label(operator.dimension)
        )
    }
}

/// A start, ready to give the d of any subproblem.
enum Source {
    Division,
    /// The tree of a level-1 difference mask, whose nodes are d's as a mask's are supplies.
    Power(Box<Tree>),
    Table(BTreeMap<Address, Field>),
}

impl Problem {
    pub fn starting_d(&self, start: &Start, address: Address) -> Result<StartingD> {
        self.require_sum_rules()?;
        let supply = self.supply(address)?;
        let (mut source, _) = match self.source(start, &quiet)? {
            Ok(found) => found,
            Err((mismatch, _)) => return Err(Error::check(mismatch.describe(&self.operator))),
        };
        let d = self.d_of(&mut source, address, &supply)?;
        if self.operator.supply_of(&d) != supply.to_field() {
            return Err(Error::check("the starting d does not meet the supply"));
        }
        Ok(StartingD { cost: d.cost(), proved_by_signs: signs_agree(&self.operator, &d), d })
    }

    /// How a whole starting mask compares with B*.
    pub fn judge(&self, start: &Start, progress: &Progress) -> Result<Judgement> {
        self.require_table()?;
        let optimal_norm = self.norm(progress)?.value;
        let (mut plain_norm, mut proved_by_signs) = (Rational::zero(), true);
        let (mut source, level) = match (self.source(start, progress)?, start) {
            (Ok(found), _) => found,
            (Err((mismatch, level)), start) => {
                if let Start::Pasted(entries) = start {
                    plain_norm = self.pasted(entries)?.plain_norm(&self.scheme.dilation().power(level)?);
                }
                return Ok(Judgement {
                    level,
                    mismatch: Some(mismatch),
                    plain_norm,
                    optimal_norm,
                    proved_by_signs: false,
                });
            }
        };
        self.for_each_supply(progress, |_, address, supply| {
            let d = self.d_of(&mut source, address, &supply)?;
            plain_norm = d.cost().max(plain_norm.clone());
            proved_by_signs &= signs_agree(&self.operator, &d);
            Ok(())
        })?;
        Ok(Judgement { level, mismatch: None, plain_norm, optimal_norm, proved_by_signs })
    }

    /// The source with its level, or the first mismatch at the level where there are fewest.
    fn source(&self, start: &Start, progress: &Progress) -> Result<Result<(Source, usize), (Mismatch, usize)>> {
        let power =
            |entries| Source::Power(Box::new(Tree::new(self.scheme.dilation(), self.operator.rows.len(), entries)));
        let first = self.at_level(1)?;
        let mask = match start {
            Start::Division => return Ok(Ok((Source::Division, self.level))),
            Start::Power => return Ok(Ok((power(&first.difference_mask(progress)?.entries), 1))),
            Start::Pasted(entries) => self.pasted(entries)?,
        };
        let Some((count, mismatch)) = first.mismatches(&mask.by_subproblem(&first), progress)? else {
            return Ok(Ok((power(&mask.entries), 1)));
        };
        if self.level == 1 || self.require_table().is_err() {
            return Ok(Err((mismatch, 1)));
        }
        let table = mask.by_subproblem(self);
        Ok(match self.mismatches(&table, progress)? {
            None => Ok((Source::Table(table), self.level)),
            Some((fewer, here)) if fewer < count => Err((here, self.level)),
            Some(_) => Err((mismatch, 1)),
        })
    }

    fn pasted(&self, entries: &BTreeMap<Point, Matrix>) -> Result<DifferenceMask> {
        let (size, dimension) = (self.operator.rows.len(), self.operator.dimension);
        if let Some(entry) = entries.values().find(|entry| (entry.height(), entry.width()) != (size, size)) {
            let labels: Vec<String> = (0..size).map(|row| self.operator.label(row)).collect();
            return Err(Error::input(format!(
                "the difference mask is {}×{}, but it must be {size}×{size}, for the rows {}",
                entry.height(),
                entry.width(),
                labels.join(", ")
            )));
        }
        if entries.keys().any(|at| !at.fits(dimension, crate::limits::COORDINATE)) {
            return Err(Error::input(format!(
                "the difference mask has an index outside Z^{dimension}, or too far out"
            )));
        }
        Ok(DifferenceMask { operator: self.operator.clone(), entries: entries.clone() })
    }

    /// How many coefficients of the identity fail, and the first of them.
    fn mismatches(&self, table: &BTreeMap<Address, Field>, progress: &Progress) -> Result<Option<(usize, Mismatch)>> {
        let (mut count, mut first) = (0, None);
        self.for_each_supply(progress, |_, address, supply| {
            let (wanted, found) =
                (supply.to_field(), table.get(&address).map(|d| self.operator.supply_of(d)).unwrap_or_default());
            let excess: Field = wanted
                .iter()
                .map(|(site, value)| (site, -value))
                .chain(found.iter().map(|(site, value)| (site, value.clone())))
                .collect();
            count += excess.len();
            if let (None, Some((Site { layer, at }, _))) = (&first, excess.iter().last()) {
                let (wanted, found) = (wanted.get(layer, at), found.get(layer, at));
                first = Some(Mismatch {
                    row: address.row,
                    component: layer,
                    at: self.entry_point(address, at),
                    wanted,
                    found,
                });
            }
            Ok(())
        })?;
        Ok(first.map(|first| (count, first)))
    }

    fn d_of(&self, source: &mut Source, address: Address, supply: &Block) -> Result<Field> {
        Ok(match source {
            Source::Division => self.solver.clone().divided(supply)?.to_field(),
            Source::Table(table) => table.get(&address).cloned().unwrap_or_default(),
            Source::Power(tree) => {
                let unit = Field::from_iter([(Site { layer: address.row, at: Point::ORIGIN }, integer(1))]);
                let root = Block::of_field(&unit, unit.window(), self.operator.rows.len())?;
                tree.supply(&root, address.coset, self.level)?.to_field()
            }
        })
    }
}
