//! From a supply to its optimal d and x, for any operator.

use super::{Block, Effort, Fraction, forced::Forced, scalar::Scalar};
use crate::{check::Checker, error::Result, operator::Operator};

/// A checked optimum. Both blocks lie on the window that was solved.
pub struct Answer {
    pub d: Block,
    pub x: Block,
    pub cost: Fraction,
}

#[derive(Clone)]
pub struct Solver {
    dimension: usize,
    margin: usize,
    scalar: Scalar,
    forced: Forced,
    checker: Checker,
    pub effort: Effort,
}

impl Solver {
    pub fn new(operator: &Operator, margin: usize) -> Self {
        Self {
            dimension: operator.dimension,
            margin,
            scalar: Scalar::new(operator.first_component()),
            forced: Forced::new(operator),
            checker: Checker::new(operator),
            effort: Effort::UNLIMITED,
        }
    }

    /// Whether no window does better than the supply's own.
    pub fn ignores_window(&self) -> bool {
        self.scalar.ignores_window()
    }

    /// The supply on its bounding box, with the margin and with room for the forced stencils.
    pub fn padded(&self, supply: &Block) -> Result<Block> {
        supply.framed(self.forced.window(supply).widened(self.margin, self.dimension))
    }

    /// The supply on the window of its subproblem, which other rows than the standard ones may widen.
    pub fn framed(&mut self, supply: &Block) -> Result<Block> {
        let mut supply = self.padded(supply)?;
        while self.needs_room(&supply)? {
            supply = supply.framed(supply.window.widened(1, self.dimension))?;
        }
        Ok(supply)
    }

    /// Whether a padded supply balances, yet no d meets it within its window.
    pub fn needs_room(&mut self, supply: &Block) -> Result<bool> {
        if self.scalar.is_standard() {
            return Ok(false);
        }
        let mut parts = self.forced.remainders(supply).into_iter();
        parts.try_fold(false, |needs, part| Ok(needs || self.scalar.needs_room(&part, &mut self.effort)?))
    }

    /// Whether any d meets the supply.
    pub fn balances(&mut self, supply: &Block) -> Result<bool> {
        Ok(self.forced.remainders(&self.padded(supply)?).iter().all(|part| self.scalar.balances(part)))
    }

    /// The solution that is drawn, and that B* is made of: it depends on the supply alone.
    pub fn drawn(&mut self, supply: &Block) -> Result<Answer> {
        self.solve(supply, true)
    }

    /// Some optimal solution, found the fastest way.
    pub fn optimal(&mut self, supply: &Block) -> Result<Answer> {
        self.solve(supply, false)
    }

    fn solve(&mut self, supply: &Block, drawn: bool) -> Result<Answer> {
        let supply = self.framed(supply)?;
        let parts = self.forced.remainders(&supply);
        let solved = parts.iter().map(|part| self.scalar.solve(part, drawn, &mut self.effort));
        let (mut d, mut x): (Vec<_>, Vec<_>) = solved.collect::<Result<_>>()?;
        d.extend(self.forced.d(&supply));
        x.extend(x.first().map(|first| self.forced.x(&supply, first)).unwrap_or_default());
        let (d, x) = (Block::stack(d), Block::stack(x));
        self.effort.spend(Effort::of_sums(20 * d.values.len(), d.bits()))?;
        let cost = self.checker.optimal(&supply, &d, &x)?;
        Ok(Answer { d, x, cost })
    }

    /// The d of plain division along the axes.
    pub fn divided(&mut self, supply: &Block) -> Result<Block> {
        let supply = self.padded(supply)?;
        let parts = self.forced.remainders(&supply);
        let d = parts.iter().map(|part| self.scalar.divided(part, &mut self.effort));
        Ok(Block::stack(d.chain(self.forced.d(&supply).map(Ok)).collect::<Result<_>>()?))
    }

    /// Whether a quick look finds a feasible d whose cost is low enough.
    pub fn rules_out(&mut self, supply: &Block, is_low: &dyn Fn(&Fraction) -> bool) -> Result<bool> {
        Ok(supply.layers() == 1 && self.scalar.divides_cheaply(supply, is_low, &mut self.effort)?)
    }

    /// A feasible d that costs at most `goal`, if one is easily found. It may miss one that barely does.
    pub fn within(&mut self, supply: &Block, goal: &Fraction) -> Result<Option<(Block, Fraction)>> {
        let supply = self.framed(supply)?;
        let mut layers: Vec<Block> = self.forced.d(&supply).collect();
        let parts = self.forced.remainders(&supply);
        let share = layers.iter().fold(goal.clone(), |left, layer| &left - &layer.cost());
        for (component, part) in parts.iter().enumerate() {
            // Where several components share the goal, each must do its best.
            let d = match parts.len() {
                1 => self.scalar.bound(part, &share, &mut self.effort)?,
                _ => Some(self.scalar.solve(part, false, &mut self.effort)?.0),
            };
            let Some(d) = d else { return Ok(None) };
            layers.insert(component, d);
        }
        let d = Block::stack(layers);
        let cost = d.cost();
        Ok((cost <= *goal).then_some((d, cost)))
    }

    /// Has the checker confirm that a d meets a supply, and gives its cost.
    pub fn confirm(&mut self, supply: &Block, d: &Block) -> Result<Fraction> {
        self.effort.spend(Effort::of_sums(8 * d.values.len(), d.bits()))?;
        self.checker.feasible(&supply.framed(d.window)?, d)
    }
}
