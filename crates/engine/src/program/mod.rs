//! The linear program `min ‖d‖₁` with `Σ d_c · stencil_c = b`, on windows of one shape.
//!
//! Floats look for the optimal basis ([`simplex`]). Its d and x are then found exactly
//! ([`lifting`]). Should they fail to prove each other, pivoting goes on in integers ([`pivoting`]),
//! which always ends. The matrix depends on the shape alone, so the last basis starts the next solve.

mod columns;
mod lifting;
mod pivoting;
mod simplex;
#[cfg(test)]
mod tests;

use crate::{
    dense::{Block, Effort, Fraction, Int, unbalanced},
    error::Result,
    operator::Operator,
    point::Window,
};
use columns::Columns;
use pivoting::Tableau;
use simplex::Simplex;

/// Times the floats may correct their basis from its exact values, before integers take over.
const CORRECTIONS: usize = 6;
/// Bits of a float solution that are kept when it is rounded.
const TRUSTED_BITS: f64 = 40.0;

#[derive(Clone)]
pub struct Program {
    columns: Columns,
    /// Each must be orthogonal to a divided supply for a d to exist. The standard rows have none.
    conditions: Vec<Vec<(usize, Int)>>,
    start: Simplex,
    simplex: Simplex,
}

impl Program {
    /// For an operator on one component.
    pub fn new(operator: &Operator, window: Window, effort: &mut Effort) -> Result<Self> {
        let columns = Columns::new(operator, window)?;
        let tableau = Tableau::new(&columns, effort)?;
        let start = Simplex::new(&tableau);
        Ok(Self { conditions: tableau.conditions(), simplex: start.clone(), start, columns })
    }

    /// The numbers that it holds.
    pub fn size(&self) -> usize {
        2 * self.start.size() + self.columns.window.cells()
    }

    /// Whether some d meets the supply within the window.
    pub fn can_meet(&self, supply: &[Int]) -> bool {
        self.columns.divided(supply).is_some_and(|weights| {
            let product = |condition: &Vec<(usize, Int)>| -> Int {
                condition.iter().map(|(column, factor)| factor * &weights[*column]).sum()
            };
            self.conditions.iter().all(|condition| product(condition).is_zero())
        })
    }

    /// Forgets earlier solves, so that the next solution depends on its supply alone.
    pub fn restart(&mut self) {
        self.simplex.clone_from(&self.start);
    }

    /// Runs the floats until the cost falls below `goal`, and gives that cost: only a guess.
    fn guess(&mut self, supply: &Block, goal: Option<&Fraction>, effort: &mut Effort) -> Result<(f64, i64)> {
        if self.simplex.is_worn() {
            self.restart();
        }
        let (weights, exponent) = Int::floats(&self.columns.divided(&supply.values).ok_or_else(unbalanced)?);
        let goal = goal.map_or(0.0, |goal| goal.times(&supply.denominator).scaled(-exponent));
        self.simplex.load(&weights, effort)?;
        Ok((self.simplex.optimise(goal, effort)?, exponent))
    }

    /// An exactly feasible d near the floats' solution, if they find one that costs about `goal` or less.
    pub fn rounded(&mut self, supply: &Block, goal: &Fraction, effort: &mut Effort) -> Result<Option<Block>> {
        let (cost, exponent) = self.guess(supply, Some(goal), effort)?;
        if cost > goal.times(&supply.denominator).scaled(-exponent) * (1.0 + 1e-6) {
            return Ok(None);
        }
        let factor = self.rounding_factor(cost, exponent);
        let mut rest: Vec<Int> = supply.values.iter().map(|value| value * &factor).collect();
        let mut weights = vec![Int::ZERO; self.columns.len()];
        let Some(basics) = self.basics(&rest) else { return Ok(None) };
        for (&column, value) in
            self.simplex.basic.iter().zip(basics).filter(|(column, _)| self.columns.is_real(**column))
        {
            self.columns.subtract(column, &value, &mut rest);
            weights[column] = value;
        }
        // What the rounding left over is divided along the axes, which only the standard rows can take.
        for (weight, more) in weights.iter_mut().zip(self.columns.divided(&rest).ok_or_else(unbalanced)?) {
            *weight += &more;
        }
        effort.spend(self.solve_effort(supply))?;
        self.columns.d(supply.window, weights, &supply.denominator * &factor)
    }

    /// The determinant, if it is small: it makes the weights whole. Otherwise a power of two that
    /// makes the rounding negligible.
    fn rounding_factor(&self, cost: f64, exponent: i64) -> Int {
        match self.simplex.determinant_bits() {
            bits if bits < 24.0 => Int::from(bits.exp2().round() as i64),
            _ => Int::ONE.shifted((TRUSTED_BITS - exponent as f64 - cost.log2()).clamp(0.0, TRUSTED_BITS) as usize),
        }
    }

    /// The optimal d and x, for a supply that `can_meet` accepts.
    pub fn solve(&mut self, supply: &Block, effort: &mut Effort) -> Result<(Block, Block)> {
        self.guess(supply, None, effort)?;
        for _ in 0..CORRECTIONS {
            effort.spend(8 * self.solve_effort(supply))?;
            let (Some(primal), Some(dual)) = (self.primal(&supply.values), self.dual()) else { break };
            let x = self.columns.x(&dual.values);
            let agrees = |(value, &sign): (&Int, &f64)| value.is_zero() || value.sign() as f64 == sign;
            let holds = |&column: &usize| {
                !self.columns.is_real(column) || self.columns.price(column, &x).abs() <= dual.denominator
            };
            if primal.values.iter().zip(&self.simplex.signs).all(agrees) && self.simplex.free.iter().all(holds) {
                return self.columns.solution(supply, &self.simplex.basic, primal, dual);
            }
            // Values too small to be seen beside the others are seen now, each with its own exponent.
            self.simplex.reload(Int::floats(&primal.values).0);
            self.simplex.optimise(0.0, effort)?;
        }
        let basis = self.simplex.basic.clone();
        self.restart();
        self.solve_in_integers(supply, &basis, effort)
    }

    /// Pivots exactly: first towards the given basis, then on to an optimal one.
    fn solve_in_integers(&self, supply: &Block, basis: &[usize], effort: &mut Effort) -> Result<(Block, Block)> {
        let mut tableau = Tableau::new(&self.columns, effort)?;
        tableau.load(&self.columns.divided(&supply.values).ok_or_else(unbalanced)?);
        tableau.bring_in(basis, effort)?;
        let (primal, dual) = tableau.optimise(effort)?;
        self.columns.solution(supply, &tableau.basic, primal, dual)
    }

    fn solve_effort(&self, supply: &Block) -> u64 {
        self.start.size() as u64 / 4 + Effort::of_sums(30 * supply.values.len(), supply.bits())
    }

    /// The weights of the basic stencils that meet a supply, to the precision of floats.
    fn basics(&self, supply: &[Int]) -> Option<Vec<Int>> {
        let (weights, exponent) = Int::floats(&self.columns.divided(supply)?);
        self.simplex.express(&weights).into_iter().map(|value| Int::nearest(value, exponent)).collect()
    }

    fn primal(&self, supply: &[Int]) -> Option<lifting::Lifted> {
        let subtract = |weights: &[Int], rest: &mut [Int]| {
            for (&column, weight) in self.simplex.basic.iter().zip(weights) {
                self.columns.subtract(column, weight, rest);
            }
        };
        lifting::solve(supply, self.simplex.determinant_bits(), &|rest| self.basics(rest), &subtract)
    }

    /// The prices of the first columns for the x whose difference under each basic stencil is its sign.
    fn dual(&self) -> Option<lifting::Lifted> {
        let estimate = |rest: &[Int]| {
            let (wanted, exponent) = Int::floats(rest);
            self.simplex.prices_for(&wanted).into_iter().map(|price| Int::nearest(price, exponent)).collect()
        };
        let subtract = |prices: &[Int], rest: &mut [Int]| {
            let x = self.columns.x(prices);
            for (&column, rest) in self.simplex.basic.iter().zip(rest) {
                *rest -= &self.columns.price(column, &x);
            }
        };
        let signs: Vec<Int> = self.simplex.signs.iter().map(|&sign| Int::from(sign as i64)).collect();
        lifting::solve(&signs, self.simplex.determinant_bits(), &estimate, &subtract)
    }
}
