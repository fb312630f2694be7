//! One thread's walk over its share of the digit tree.

use super::Norm;
use crate::{
    dense::{Answer, Block, Fraction, Solver, Tree},
    error::{Error, Result},
    problem::{Address, Problem},
    progress::{Progress, report},
    screen::Screen,
};
use std::sync::{
    Mutex, MutexGuard, PoisonError,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

/// With this many leaves below it, a node is worth solving in the hope of skipping them.
const MANY_LEAVES: f64 = 1000.0;
/// Fewer subproblems do not pay for setting up the screen.
const WORTH_SCREENING: u64 = 500;

/// The largest optimum so far, and the first path to it: a row, then digits.
type Best = Option<(Fraction, Vec<usize>)>;

/// What all threads see. Each task is one node at a fixed depth.
pub struct Shared<'a> {
    problem: &'a Problem,
    /// The norms of the levels from 1 on, as far as they are known.
    lower: &'a [Fraction],
    progress: &'a Progress<'a>,
    depth: usize,
    tasks: usize,
    next: AtomicUsize,
    best: Mutex<Best>,
}

impl<'a> Shared<'a> {
    pub fn new(problem: &'a Problem, lower: &'a [Fraction], wanted_tasks: u64, progress: &'a Progress<'a>) -> Self {
        let (mut depth, mut tasks) = (0, problem.roots.len());
        while (tasks as u64) < wanted_tasks && depth < problem.level {
            (depth, tasks) = (depth + 1, tasks * problem.tree.arity());
        }
        Self { problem, lower, progress, depth, tasks, next: AtomicUsize::new(0), best: Mutex::new(None) }
    }

    fn best(&self) -> MutexGuard<'_, Best> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn finish(self) -> Result<Norm> {
        let (value, path) = self.best().take().ok_or_else(|| Error::input("the operator has no rows"))?;
        let deciding = Address { row: path[0], coset: self.problem.tree.coset(&path[1..], &self.problem.power) };
        Ok(Norm { value: value.reduced(), deciding })
    }
}

pub struct Search<'a> {
    shared: &'a Shared<'a>,
    tree: Tree,
    solver: &'a mut Solver,
    screen: Option<Screen>,
    path: Vec<usize>,
    /// A copy of the shared one, which may lag behind it.
    best: Best,
}

impl<'a> Search<'a> {
    pub fn new(shared: &'a Shared<'a>, solver: &'a mut Solver) -> Self {
        let Problem { tree, operator, roots, level, .. } = shared.problem;
        let screened_levels =
            if shared.problem.subproblem_count() < WORTH_SCREENING { 0 } else { level - shared.depth };
        let screen = Screen::new(tree, operator, roots, *level, screened_levels);
        Self { shared, tree: tree.clone(), solver, screen, path: Vec::new(), best: None }
    }

    /// Takes tasks until none is left. A failure leaves none for the other threads.
    pub fn run(&mut self) -> Result<()> {
        let Shared { tasks, next, .. } = self.shared;
        loop {
            match next.fetch_add(1, Relaxed) {
                task if task < *tasks => self.start(task).inspect_err(|_| next.store(*tasks, Relaxed))?,
                _ => return Ok(()),
            }
        }
    }

    fn start(&mut self, task: usize) -> Result<()> {
        let (arity, depth) = (self.tree.arity(), self.shared.depth as u32);
        let digits = (0..depth).rev().map(|place| task / arity.pow(place) % arity);
        self.path = [task / arity.pow(depth)].into_iter().chain(digits).collect();
        self.best = self.shared.best().clone();
        let node = self.tree.descend(&self.shared.problem.roots[self.path[0]], &self.path[1..])?;
        let share = 1.0 / self.shared.tasks as f64;
        self.visit(&node, task as f64 * share, share)
    }

    /// `done` is the fraction of all the work before this node, and `share` the fraction below it.
    fn visit(&mut self, node: &Block, done: f64, share: f64) -> Result<()> {
        let remaining = self.shared.problem.level + 1 - self.path.len();
        report(self.shared.progress, done)?;
        if remaining == 0 {
            return self.leaf(node);
        }
        if self.is_hopeless(node, remaining)? {
            return Ok(());
        }
        if let Some(mut screen) = self.screen.take_if(|screen| screen.depth() == remaining) {
            self.sift(&mut screen, node)?;
            self.screen = Some(screen);
            return Ok(());
        }
        let share = share / self.tree.arity() as f64;
        for digit in 0..self.tree.arity() {
            self.solver.effort.spend(self.tree.effort(node))?;
            let child = self.tree.child(node, digit)?;
            self.path.push(digit);
            self.visit(&child, done + digit as f64 * share, share)?;
            self.path.pop();
        }
        Ok(())
    }

    /// Whether a subproblem on the current path with this optimum would decide.
    fn would_win(&self, cost: &Fraction) -> bool {
        beats(cost, &self.path, &self.best)
    }

    /// A node is a sum of stencils, each of which grows by at most the norm of the remaining levels.
    /// That sum may leave a leaf's window, so it bounds the leaf only where windows do not matter.
    fn is_hopeless(&mut self, node: &Block, remaining: usize) -> Result<bool> {
        let Some(growth) = self.shared.lower.get(remaining - 1).filter(|_| self.solver.ignores_window()) else {
            return Ok(false);
        };
        let divided = self.solver.divided(node)?.cost();
        if !self.would_win(&(&divided * growth)) {
            return Ok(true);
        }
        if (self.tree.arity() as f64).powi(remaining as i32) < MANY_LEAVES
            || self.shared.problem.operator.dimension == 1
        {
            return Ok(false);
        }
        let optimum = self.solver.optimal(node)?.cost;
        Ok(!self.would_win(&(&optimum * growth)))
    }

    fn leaf(&mut self, supply: &Block) -> Result<()> {
        if self.solver.rules_out(supply, &|cost| !beats(cost, &self.path, &self.best))? {
            return Ok(());
        }
        if let Some((best, _)) = &self.best
            && let Some((_, cost)) = self.solver.within(supply, best)?
            && !self.would_win(&cost)
        {
            return Ok(());
        }
        self.solve(supply).map(drop)
    }

    /// Solves the leaves below a node that the screen cannot rule out.
    fn sift(&mut self, screen: &mut Screen, node: &Block) -> Result<()> {
        screen.load(node, &mut self.solver.effort)?;
        while let Some(word) =
            screen.next_suspect(self.best.as_ref().map(|(value, _)| value), &mut self.solver.effort)?
        {
            self.solver.effort.spend(self.tree.effort(node) * word.len() as u64)?;
            let supply = self.tree.descend(node, &word)?;
            self.path.extend(&word);
            screen.learn(&self.solve(&supply)?.d);
            self.path.truncate(self.path.len() - word.len());
        }
        Ok(())
    }

    fn solve(&mut self, supply: &Block) -> Result<Answer> {
        let answer = self.solver.optimal(supply)?;
        if self.would_win(&answer.cost) {
            let mut shared = self.shared.best();
            self.best = shared.take();
            if self.would_win(&answer.cost) {
                self.best = Some((answer.cost.clone(), self.path.clone()));
            }
            shared.clone_from(&self.best);
        }
        Ok(answer)
    }
}

/// Of equal optima, the earlier path wins.
fn beats(cost: &Fraction, path: &[usize], best: &Best) -> bool {
    best.as_ref().is_none_or(|(value, first)| cost.cmp(value).then_with(|| first[..].cmp(path)).is_gt())
}
