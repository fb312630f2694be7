//! Difference masks: the B with `∇ S^r = S_B ∇`, and the optimal one, B*.

use crate::{
    error::{Error, Result},
    field::{Field, Site},
    lattice::Lattice,
    limits,
    matrix::Matrix,
    number::Rational,
    operator::{Operator, Row},
    point::Point,
    problem::{Address, Problem},
    progress::Progress,
};
use num_traits::Signed;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// `B_μν(ε − M^r β)` is `d_ν(β)` in the subproblem of row μ and coset ε.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DifferenceMask {
    pub operator: Operator,
    /// Square matrices with a row and a column for each row of the operator.
    pub entries: BTreeMap<Point, Matrix>,
}

impl DifferenceMask {
    /// The largest sum of sizes over one row and one coset of `power`, which is M^r.
    pub fn plain_norm(&self, power: &Lattice) -> Rational {
        let mut sums: BTreeMap<(Point, usize), Rational> = BTreeMap::new();
        for (&at, entry) in &self.entries {
            for (row, values) in entry.rows().enumerate() {
                *sums.entry((power.divide(at).0, row)).or_default() += values.iter().map(Signed::abs).sum::<Rational>();
            }
        }
        sums.into_values().max().unwrap_or_default()
    }

    /// The d that it gives each subproblem of a problem.
    pub(crate) fn by_subproblem(&self, problem: &Problem) -> BTreeMap<Address, Field> {
        let mut table: BTreeMap<Address, Field> = BTreeMap::new();
        for (&at, entry) in &self.entries {
            let (coset, at) = problem.locate_entry(at);
            for (row, values) in entry.rows().enumerate() {
                let d = table.entry(Address { row, coset }).or_default();
                values.iter().enumerate().for_each(|(layer, value)| d.add(Site { layer, at }, value.clone()));
            }
        }
        table
    }
}

/// The sign theorem. Some polynomial x has each standard difference equal to a chosen sign, so a d
/// with one sign in each of those rows is optimal. Rows without differences leave no choice anyway.
pub(crate) fn signs_agree(operator: &Operator, d: &Field) -> bool {
    let has = |layer: usize, positive: bool| d.layer(layer).any(|(_, value)| value.is_positive() == positive);
    let is_mixed = |(layer, row): (usize, &Row)| !row.directions.is_empty() && has(layer, true) && has(layer, false);
    operator.is_standard() && !operator.rows.iter().enumerate().any(is_mixed)
}

impl Problem {
    /// B*, made of the solutions that are drawn. Its plain norm is the restricted norm.
    pub fn difference_mask(&self, progress: &Progress) -> Result<DifferenceMask> {
        self.require_table()?;
        let size = self.operator.rows.len();
        let mut entries = BTreeMap::new();
        self.for_each_supply(progress, |solver, address, supply| {
            let d = solver.drawn(&supply)?.d;
            for (site, value) in d.entries() {
                require_room(entries.len() + 1, size)?;
                let entry = entries.entry(self.entry_point(address, site.at));
                entry.or_insert_with(|| Matrix::zeros(size, size))[(address.row, site.layer)] =
                    d.fraction(value.clone()).reduced();
            }
            Ok(())
        })?;
        Ok(DifferenceMask { operator: self.operator.clone(), entries })
    }
}

pub(crate) fn require_room(entries: usize, size: usize) -> Result<()> {
    if entries.saturating_mul(size * size) > limits::DIFFERENCE_MASK_NUMBERS {
        return Err(Error::limit(format!(
            "the difference mask at this level is past the limit of {} numbers",
            limits::DIFFERENCE_MASK_NUMBERS
        )));
    }
    Ok(())
}
