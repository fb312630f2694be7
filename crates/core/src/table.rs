//! Every subproblem of a level with its optimum.

use crate::{
    dense::{Block, Solver, Tree},
    error::{Error, Result},
    limits,
    norm::Norm,
    number::Rational,
    point::Point,
    problem::{Address, Problem},
    progress::{Progress, report},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    /// The points of M^r [0,1)^s, the origin first.
    pub cosets: Vec<Point>,
    /// `values[coset][row]`
    pub values: Vec<Vec<Rational>>,
    /// The same as `Problem::norm` finds.
    pub norm: Norm,
}

impl Problem {
    pub fn table(&self, progress: &Progress) -> Result<Table> {
        self.require_table()?;
        let cosets = self.power.cosets();
        let mut values = vec![vec![Rational::default(); self.roots.len()]; cosets.len()];
        let mut norm = Norm { value: Rational::default(), deciding: Address { row: 0, coset: Point::ORIGIN } };
        self.for_each_supply(progress, |solver, address, supply| {
            let value = solver.optimal(&supply)?.cost.reduced();
            if value > norm.value {
                norm = Norm { value: value.clone(), deciding: address };
            }
            let rank = self.power.rank(address.coset);
            values[cosets.partition_point(|&coset| self.power.rank(coset) < rank)][address.row] = value;
            Ok(())
        })?;
        Ok(Table { cosets, values, norm })
    }

    /// Refuses a level with too many subproblems to hold a result for each.
    pub(crate) fn require_table(&self) -> Result<()> {
        self.require_sum_rules()?;
        if self.subproblem_count() > limits::TABLE_SUBPROBLEMS as u64 {
            return Err(Error::limit(format!(
                "level {} has {} subproblems, past the limit of {} that can be listed; the norm alone has no such limit",
                self.level,
                self.subproblem_count(),
                limits::TABLE_SUBPROBLEMS
            )));
        }
        Ok(())
    }

    /// Visits every subproblem, row by row, in the order of the digit tree.
    pub(crate) fn for_each_supply(
        &self,
        progress: &Progress,
        mut visit: impl FnMut(&mut Solver, Address, Block) -> Result<()>,
    ) -> Result<()> {
        let (mut tree, mut solver) = (self.tree.clone(), self.solver.clone());
        let mut visited = 0_u64;
        for (row, root) in self.roots.iter().enumerate() {
            walk(&mut tree, root.clone(), self.level, &mut Vec::new(), &mut |tree, word, supply| {
                report(progress, visited as f64 / self.subproblem_count() as f64)?;
                visited += 1;
                let coset = tree.coset(word, &self.power);
                visit(&mut solver, Address { row, coset }, supply.shifted(tree.word(coset, self.level).1))
            })?;
        }
        Ok(())
    }
}

type Visit<'a> = dyn FnMut(&Tree, &[usize], Block) -> Result<()> + 'a;

fn walk(tree: &mut Tree, node: Block, level: usize, word: &mut Vec<usize>, visit: &mut Visit) -> Result<()> {
    if word.len() == level {
        return visit(tree, word, node);
    }
    for digit in 0..tree.arity() {
        let child = tree.child(&node, digit)?;
        word.push(digit);
        walk(tree, child, level, word, visit)?;
        word.pop();
    }
    Ok(())
}
