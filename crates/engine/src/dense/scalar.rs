//! Supplies of one component: running sums, a flow or a linear program, as the rows demand.

use super::{Block, Division, Effort, Fraction, Int, unbalanced};
use crate::{
    error::{Error, Result},
    flow::{bulk, coarse, successive},
    limits::{self, DIMENSION},
    operator::Operator,
    point::Window,
    program::Program,
};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

/// Numbers kept for all window shapes, before they are forgotten.
const REMEMBERED: usize = 1 << 22;

#[derive(Clone)]
pub struct Scalar {
    operator: Operator,
    order: usize,
    is_standard: bool,
    divisions: FxHashMap<[usize; DIMENSION], Division>,
    programs: FxHashMap<[usize; DIMENSION], Program>,
    remembered: usize,
}

impl Scalar {
    pub fn new(operator: Operator) -> Self {
        let (order, is_standard) = (operator.order(), operator.is_standard());
        Self {
            operator,
            order,
            is_standard,
            divisions: FxHashMap::default(),
            programs: FxHashMap::default(),
            remembered: 0,
        }
    }

    pub fn is_standard(&self) -> bool {
        self.is_standard
    }

    /// Whether no window does better than the supply's own: true for flows, and where d is unique.
    pub fn ignores_window(&self) -> bool {
        self.is_standard && (self.order == 1 || self.operator.dimension == 1)
    }

    /// Whether some d meets the supply, on a window that is wide enough.
    pub fn balances(&mut self, supply: &Block) -> bool {
        self.division(supply.window).divide(&mut supply.values.clone())
    }

    /// Whether the supply balances, yet no d meets it within its window.
    pub fn needs_room(&mut self, supply: &Block, effort: &mut Effort) -> Result<bool> {
        Ok(!self.is_standard && self.balances(supply) && !self.program(supply.window, effort)?.can_meet(&supply.values))
    }

    /// The d of plain division along the axes.
    pub fn divided(&mut self, supply: &Block, effort: &mut Effort) -> Result<Block> {
        if !self.is_standard {
            return Err(Error::input("plain division along the axes needs the standard differences"));
        }
        effort.spend(self.effort_of_division(supply, supply.bits()))?;
        let mut d = Block::zeros(supply.window, self.operator.rows.len(), supply.denominator.clone())?;
        let (division, mut values) = (self.division(supply.window), supply.values.clone());
        if !division.divide(&mut values) {
            return Err(unbalanced());
        }
        for (cell, row) in division.rows() {
            d.values[row * values.len() + cell] = std::mem::take(&mut values[cell]);
        }
        Ok(d)
    }

    /// Whether plain division in machine integers gives a cost that is low enough. It builds no d.
    pub fn divides_cheaply(
        &mut self,
        supply: &Block,
        is_low: &dyn Fn(&Fraction) -> bool,
        effort: &mut Effort,
    ) -> Result<bool> {
        let bits = supply.bits();
        let cost = self.is_standard.then(|| self.division(supply.window).small_cost(&supply.values, bits)).flatten();
        let is_cheap = cost.is_some_and(|cost| is_low(&supply.fraction(Int::Small(cost))));
        // Otherwise the caller goes on to `bound`, which is charged for this division.
        effort.spend(if is_cheap { self.effort_of_division(supply, bits) } else { 0 })?;
        Ok(is_cheap)
    }

    fn effort_of_division(&self, supply: &Block, bits: u64) -> u64 {
        300 + Effort::of_sums((2 * self.order + self.operator.rows.len()) * supply.values.len(), bits)
    }

    /// A feasible d that is found with little work, and costs at most `goal` if that is easy.
    pub fn bound(&mut self, supply: &Block, goal: &Fraction, effort: &mut Effort) -> Result<Option<Block>> {
        if self.is_standard {
            let d = self.divided(supply, effort)?;
            if self.operator.dimension == 1 || d.cost() <= *goal {
                return Ok(Some(d));
            }
            if self.order == 1 {
                return Ok(Some(self.solve(supply, false, effort)?.0));
            }
        }
        self.program(supply.window, effort)?.rounded(supply, goal, effort)
    }

    /// An optimal d and x. Those to be `drawn` depend on nothing but the supply.
    pub fn solve(&mut self, supply: &Block, drawn: bool, effort: &mut Effort) -> Result<(Block, Block)> {
        if !self.balances(supply) {
            return Err(unbalanced());
        }
        let (dimension, cells) = (self.operator.dimension, supply.values.len());
        let is_flow = self.is_standard && self.order == 1;
        if is_flow && drawn && cells <= limits::TRACE_CELLS {
            return Ok(successive::solve(supply, dimension));
        }
        if self.is_standard && dimension == 1 {
            let d = self.divided(supply, effort)?;
            let mut x: Vec<Int> = d.values.iter().map(|weight| weight.sign().into()).collect();
            self.division(supply.window).integrate(&mut x);
            return Ok((d, Block { window: supply.window, values: x, denominator: Int::ONE }));
        }
        if is_flow {
            effort.spend(cells as u64 * cells.isqrt() as u64 * (40 + Effort::of_sums(2, supply.bits())))?;
            // A start would lead to another optimal flow than the one that links and files of B* have shown.
            return if drawn { Ok(bulk::solve(supply, dimension)) } else { coarse::solve(supply, dimension) };
        }
        let program = self.program(supply.window, effort)?;
        if drawn {
            program.restart();
        }
        program.solve(supply, effort)
    }

    fn make_room(&mut self) {
        if self.remembered > REMEMBERED {
            self.divisions.clear();
            self.programs.clear();
            self.remembered = 0;
        }
    }

    fn division(&mut self, window: Window) -> &Division {
        if !self.divisions.contains_key(&window.shape()) {
            self.make_room();
            self.remembered += window.cells() * (self.order + 1);
        }
        self.divisions
            .entry(window.shape())
            .or_insert_with(|| Division::new(window, self.operator.dimension, self.order))
    }

    fn program(&mut self, window: Window, effort: &mut Effort) -> Result<&mut Program> {
        if !self.programs.contains_key(&window.shape()) {
            self.make_room();
        }
        Ok(match self.programs.entry(window.shape()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => {
                let program = Program::new(&self.operator, window, effort)?;
                self.remembered += program.size();
                slot.insert(program)
            }
        })
    }
}
