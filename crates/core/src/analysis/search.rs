//! Who gets the next step, and when to stop.

use super::{
    Exponent, Findings, Stop, Verdict,
    branches::{Branches, Event},
    ceiling::Ceiling,
    findings::Bound,
    growth::Growth,
    levels::Levels,
};
use crate::{
    dense::Effort,
    error::{Error, ErrorKind, Result},
    limits,
    point::exponents,
    problem::{Problem, Settings},
    progress::{Progress, report},
    scheme::Scheme,
    sum_rules::SumRules,
};

/// The work of one step of a task that can pause anywhere.
const SLICE: u64 = 2_000_000;
/// The least work that a step is charged, for setting up and concluding.
const OVERHEAD: u64 = 100_000;
/// A bracket this narrow is settled.
const CLOSE_ENOUGH: f64 = 1e-3;

enum Work {
    Levels(Option<Box<Levels>>),
    Branches(Box<Branches>),
    Ceiling(Option<Box<Ceiling>>),
}

struct Task {
    order: usize,
    work: Work,
    spent: u64,
    /// What its next step should take; `None` once it has met a limit.
    estimate: Option<u64>,
}

/// A search that can be watched and paused.
pub struct Analysis {
    scheme: Scheme,
    growth: Growth,
    findings: Findings,
    /// By order, each made when first needed.
    problems: Vec<Option<Problem>>,
    tasks: Vec<Task>,
    /// The exponent that is proved, and one that no norm can pass; for steering only.
    bracket: (f64, f64),
    spent: u64,
    improved: bool,
    stop: Option<Stop>,
}

impl Analysis {
    pub fn new(scheme: &Scheme) -> Result<Self> {
        let rules = SumRules::up_to(scheme, limits::ORDER);
        let is_allowed = |&order: &usize| exponents(scheme.dimension(), order).len() <= limits::ROWS;
        let highest = (1..=rules.order).take_while(is_allowed).count();
        let rules = if highest < rules.order { SumRules { order: highest, obstacle: None } } else { rules };
        let task = |order: usize, work: Work, estimate: u64| Task { order, work, spent: 0, estimate: Some(estimate) };
        let mut tasks = Vec::new();
        for order in 1..=highest {
            let estimate = first_level(scheme, order);
            tasks.push(task(order, Work::Levels(None), estimate));
            tasks.push(task(order, Work::Branches(Box::new(Branches::new())), estimate.saturating_add(SLICE)));
        }
        tasks.extend((highest > 0).then(|| task(highest, Work::Ceiling(None), OVERHEAD)));
        Ok(Self {
            scheme: scheme.clone(),
            growth: Growth::of(scheme.dilation()),
            findings: Findings { dilation: scheme.dilation().clone(), rules, bounds: Vec::new(), witness: None },
            problems: vec![None; highest + 1],
            tasks,
            bracket: (0.0, highest as f64),
            spent: 0,
            improved: false,
            stop: None,
        })
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.findings.clone(), &self.growth, self.stop)
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Whether the last step found something.
    pub fn improved(&self) -> bool {
        self.improved
    }

    /// Takes one step, unless the search has stopped. The last step may overdraw the budget by half.
    /// If `progress` asks to stop, that counts as the end of the budget.
    pub fn step(&mut self, budget: u64, progress: &Progress) -> Result<bool> {
        self.improved = false;
        let left = budget.saturating_add(budget / 2).saturating_sub(self.spent);
        let (index, estimate) = match self.next_task() {
            _ if self.is_settled() => return Ok(self.end(Stop::Settled)),
            None => return Ok(self.end(Stop::Limits)),
            Some((_, estimate)) if self.spent >= budget || estimate > left => return Ok(self.end(Stop::Budget)),
            Some(next) => next,
        };
        let done = self.spent as f64 / budget as f64;
        let allowed = estimate.saturating_mul(8).saturating_add(10 * SLICE).max(self.spent / 8);
        let mut effort = Effort::up_to(allowed.min(left));
        let outcome = self.run(index, &|_| progress(done), &mut effort);
        let spent = effort.spent.min(effort.limit) + OVERHEAD;
        self.spent = self.spent.saturating_add(spent);
        let task = &mut self.tasks[index];
        task.spent += spent;
        task.estimate = match (outcome, &task.work) {
            (Ok(()), Work::Levels(_)) => Some(spent.saturating_mul(self.scheme.dilation().coset_count() as u64)),
            (Ok(()), _) => Some(spent),
            (Err(error), _) if error.kind == ErrorKind::Cancelled => return Ok(self.end(Stop::Budget)),
            (Err(_), _) if effort.is_exhausted() => Some(effort.spent.max(estimate)),
            (Err(error), _) if error.kind == ErrorKind::Limit => None,
            (Err(error), _) => return Err(error),
        };
        self.stop = None;
        Ok(true)
    }

    fn end(&mut self, stop: Stop) -> bool {
        self.stop = Some(stop);
        false
    }

    /// Whether no better class of smoothness is within reach.
    fn knows_class(&self) -> bool {
        let class = self.findings.best().and_then(|bound| bound.gives).map(|(smoothness, _)| smoothness);
        class.is_some_and(|class| self.bracket.1 <= (class + 1) as f64 + 1e-9)
    }

    fn is_settled(&self) -> bool {
        let (low, high) = self.bracket;
        let awaits_witness =
            |task: &Task| matches!(task.work, Work::Ceiling(_)) && task.estimate.is_some() && task.spent < 50 * SLICE;
        let has_ceiling = self.findings.witness.is_some() || !self.tasks.iter().any(awaits_witness);
        self.findings.diverges() || self.knows_class() && high - low <= CLOSE_ENOUGH && has_ceiling
    }

    /// The task that will have had least of its share after its next step, with that step's estimate.
    fn next_task(&self) -> Option<(usize, u64)> {
        let ((low, high), knows_class) = (self.bracket, self.knows_class());
        let turn = |(index, task): (usize, &Task)| {
            let (estimate, high) = (task.estimate?, high.min(task.order as f64));
            let share = match &task.work {
                Work::Levels(_) if task.order as f64 <= low => return None,
                Work::Levels(_) if knows_class => 0.15,
                Work::Levels(_) => 1.0,
                Work::Branches(branches) if branches.has_room(low, high) => {
                    2.0 / f64::from(1 + branches.failures).powi(2)
                }
                Work::Ceiling(ceiling) if !ceiling.as_ref().is_some_and(|ceiling| ceiling.is_exhausted()) => {
                    if self.findings.witness.is_none() || task.spent < 50 * SLICE { 2.0 } else { 0.3 }
                }
                _ => return None,
            };
            Some((task.spent.saturating_add(estimate) as f64 / share, index, estimate))
        };
        let first = self.tasks.iter().enumerate().filter_map(turn).min_by(|one, other| one.0.total_cmp(&other.0));
        first.map(|(_, index, estimate)| (index, estimate))
    }

    fn run(&mut self, index: usize, progress: &Progress, effort: &mut Effort) -> Result<()> {
        report(progress, 0.0)?;
        let Task { order, work, .. } = &mut self.tasks[index];
        let problem = match &mut self.problems[*order] {
            Some(problem) => problem,
            unmade => unmade.insert(Problem::new(&self.scheme, &Settings::new(*order, 1))?),
        };
        let (growth, (low, high)) = (&self.growth, self.bracket);
        let event = match work {
            Work::Levels(levels) => {
                let levels = levels.get_or_insert_with(|| Box::new(Levels::new(problem)));
                Event::Proved(levels.step(problem, growth, progress, effort)?)
            }
            Work::Branches(branches) => {
                branches.step(problem, growth, (low, high.min(*order as f64)), SLICE, effort)?
            }
            Work::Ceiling(unmade @ None) => {
                *unmade = Some(Box::new(Ceiling::new(problem.clone(), effort)?));
                Event::Nothing
            }
            Work::Ceiling(Some(ceiling)) => {
                if let Some(witness) = ceiling.step(growth, SLICE, effort)? {
                    self.bracket.1 = high.min(growth.guess(&witness.radius, witness.digits.len()).max(0.0));
                    (self.findings.witness, self.improved) = (Some(witness), true);
                }
                Event::Nothing
            }
        };
        match (event, self.tasks.last_mut()) {
            (Event::Proved(bound), _) => self.adopt(bound),
            (Event::Stuck(branch), Some(Task { work: Work::Ceiling(Some(ceiling)), .. })) => ceiling.hint(&branch),
            _ => {}
        }
        if self.findings.best().is_some() && self.findings.diverges() || self.bracket.0 > self.bracket.1 + 1e-6 {
            return Err(Error::check("the bounds from below and from above contradict each other"));
        }
        Ok(())
    }

    fn adopt(&mut self, bound: Bound) {
        self.bracket.0 = self.bracket.0.max(bound.gives.map_or(0.0, |(_, exponent)| Exponent::to_f64(exponent)));
        self.findings.bounds.push(bound);
        self.improved = true;
    }
}

/// About the work of the norm at level 1.
fn first_level(scheme: &Scheme, order: usize) -> u64 {
    let (dimension, cosets) = (scheme.dimension(), scheme.dilation().coset_count());
    let rows = exponents(dimension, order).len() as f64;
    let cells = (scheme.mask().window().widened(order.div_ceil(2), dimension).cells() / cosets + 1) as f64;
    let solving = match (dimension, order) {
        (1, _) => 20.0 * order as f64 * cells,
        (_, 1) => 50.0 * cells * cells.sqrt(),
        _ => rows * cells * cells * (cells / 20.0 + 2.0),
    };
    OVERHEAD + (rows * cosets as f64 * solving) as u64
}
