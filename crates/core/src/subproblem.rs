//! One supply to be met at least cost, and its solution.

use crate::{
    check::Checker,
    dense::{Answer, Block, Solver, unbalanced},
    error::{Error, ErrorKind, Result},
    field::Field,
    limits,
    mask::bounded_denominator,
    number::Rational,
    operator::Operator,
    point::Window,
};
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};

/// Minimise ‖d‖₁ over the weights d of stencils that lie in the window and add up to the supply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subproblem {
    pub operator: Operator,
    /// One layer for each component.
    pub supply: Field,
    pub window: Window,
}

/// An optimal d with the dual x that proves it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solution {
    /// One layer for each row of the operator.
    pub d: Field,
    /// One layer for each component: the data on which the scheme does worst.
    pub x: Field,
    pub cost: Rational,
}

impl Subproblem {
    /// The flow problem of supplies on a bare lattice.
    pub fn of_supplies(dimension: usize, supply: Field) -> Result<Self> {
        if !(1..=limits::DIMENSION).contains(&dimension) {
            return Err(Error::limit(format!("the dimension is past the limit of 1 to {}", limits::DIMENSION)));
        }
        if supply.iter().any(|(site, _)| site.layer > 0 || !site.at.fits(dimension, limits::COORDINATE)) {
            return Err(Error::limit(format!(
                "a supply lies outside Z^{dimension}, or past the limit of ±{} on coordinates",
                limits::COORDINATE
            )));
        }
        let window = supply.window();
        if window.cells() > limits::MASK_CELLS {
            return Err(Error::limit(format!(
                "the supplies' extent is past the limit of {} cells",
                limits::MASK_CELLS
            )));
        }
        bounded_denominator(supply.values())?;
        Ok(Self { operator: Operator::standard(dimension, 1), supply, window })
    }

    /// The checked optimum. The same subproblem always gets the same solution.
    pub fn solve(&self) -> Result<Solution> {
        self.require_balance()?;
        Ok(Solver::new(&self.operator, 0).drawn(&self.block()?)?.into())
    }

    /// The checked optimum of supplies that balance, with whichever solution is found the fastest.
    pub(crate) fn solve_quickly(&self) -> Result<Solution> {
        Ok(Solver::new(&self.operator, 0).optimal(&self.block()?)?.into())
    }

    /// Judges a solution from any source.
    pub fn check(&self, solution: &Solution) -> Result<()> {
        let d = Block::of_field(&solution.d, self.window, self.operator.rows.len())?;
        let x = Block::of_field(&solution.x, self.window, self.operator.components())?;
        let optimum = Checker::new(&self.operator).optimal(&self.block()?, &d, &x)?.reduced();
        if optimum != solution.cost {
            return Err(Error::check(format!("the cost is given as {}, but it is {optimum}", solution.cost)));
        }
        Ok(())
    }

    /// The scalar flow problem of one component that takes differences.
    pub fn component_flow(&self, component: usize) -> Result<Self> {
        if !self.operator.is_flow() || component >= self.operator.rank() {
            return Err(Error::input("only first differences along the axes make a flow"));
        }
        let supply = Field::scalar(self.supply.layer(component).map(|(at, value)| (at, value.clone())));
        Ok(Self { operator: Operator::standard(self.operator.dimension, 1), supply, window: self.window })
    }

    /// Refuses supplies that no d meets; for those that do not sum to zero it says by how much.
    pub fn require_balance(&self) -> Result<()> {
        let mut totals = (0..self.operator.rank()).map(|layer| self.supply.total(layer));
        let Some(total) = totals.find(|sum| !sum.is_zero()) else {
            return if Solver::new(&self.operator, 0).balances(&self.block()?)? { Ok(()) } else { Err(unbalanced()) };
        };
        let (more, less) = if total.is_positive() { ("sources", "sinks") } else { ("sinks", "sources") };
        let message = format!("the supplies do not balance: the {more} exceed the {less} by {}", total.abs());
        Err(Error::new(ErrorKind::SumRule, message))
    }

    pub(crate) fn block(&self) -> Result<Block> {
        Block::of_field(&self.supply, self.window, self.operator.components())
    }
}

impl From<Answer> for Solution {
    fn from(answer: Answer) -> Self {
        Self { d: answer.d.to_field(), x: answer.x.to_field(), cost: answer.cost.reduced() }
    }
}
