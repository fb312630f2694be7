//! The recorded rounds of the algorithm as steps: for each a picture, a sentence and a line of the
//! pseudocode.

use num_traits::{Signed, Zero};
use subflow_core::error::Result;
use subflow_core::field::Field;
use subflow_core::flow::trace::{Round, Trace};
use subflow_core::format::LinkState;
use subflow_core::number::{Rational, integer};
use subflow_core::point::Point;
use subflow_core::subproblem::Subproblem;

use crate::diagram::Diagram;
use crate::lattice::Options;
use crate::numbers::{self, Denominator};
use crate::overlay::Overlay;

/// The rounds for the component that a link names, from 1, or for the nearest that has a flow.
pub fn record(subproblem: &Subproblem, component: usize, pairs: &[(Point, Point)]) -> Result<Trace> {
    Trace::record(subproblem, component.min(subproblem.operator.rank()).saturating_sub(1), pairs)
}

/// The lines of the pseudocode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Start,
    Choose,
    Distances,
    Potentials,
    Path,
    Augment,
    Certificate,
}

impl Phase {
    /// The body of the loop.
    pub const ROUND: [Self; 5] = [Self::Choose, Self::Distances, Self::Potentials, Self::Path, Self::Augment];

    pub fn pseudocode(self) -> &'static str {
        match self {
            Self::Start => "flow ← 0, π ← 0, excess ← supply",
            Self::Choose => "choose a source v₊ and a sink v₋",
            Self::Distances => "δ ← distances from v₊ (Dijkstra)",
            Self::Potentials => "π ← π − δ",
            Self::Path => "P ← a shortest path from v₊ to v₋",
            Self::Augment => "send as much as possible along P",
            Self::Certificate => "return the flow, and x = π as proof",
        }
    }
}

/// The start, five steps for each round, and the certificate.
#[derive(Clone, Copy)]
pub struct Step<'a> {
    trace: &'a Trace,
    pub index: usize,
    /// The round that the step belongs to, from 0; for the certificate, the number of rounds.
    pub round: usize,
    pub phase: Phase,
}

impl<'a> Step<'a> {
    pub fn last(trace: &Trace) -> usize {
        Phase::ROUND.len() * trace.rounds.len() + 1
    }

    /// The step with this number, or the last if there are fewer.
    pub fn of(trace: &'a Trace, index: usize) -> Self {
        let index = index.min(Self::last(trace));
        let (round, phase) = match index.checked_sub(1) {
            None => (0, Phase::Start),
            Some(_) if index == Self::last(trace) => (trace.rounds.len(), Phase::Certificate),
            Some(place) => (place / Phase::ROUND.len(), Phase::ROUND[place % Phase::ROUND.len()]),
        };
        Self { trace, index, round, phase }
    }

    /// A step shows all that the algorithm holds, whichever layers are on.
    pub fn options(link: &LinkState) -> Options {
        Options { potentials: true, turn: link.turn, ..Options::default() }
    }

    /// The round in progress.
    fn current(self) -> Option<&'a Round> {
        self.trace.rounds.get(self.round).filter(|_| self.phase != Phase::Start)
    }

    /// The rounds whose flow has been sent.
    fn sent(self) -> usize {
        self.round + usize::from(self.phase == Phase::Augment)
    }

    /// The rounds whose distances have gone into π.
    fn updates(self) -> usize {
        self.round + usize::from(self.current().is_some() && self.phase >= Phase::Potentials)
    }

    pub fn excess(self) -> Field {
        self.trace.excess_after(self.sent())
    }

    pub fn cost(self) -> Rational {
        self.trace.flow_after(self.sent()).cost()
    }

    /// The source and the sink of the round in progress, or of the next one after an augmentation.
    pub fn pair(self) -> Option<(Point, Point)> {
        self.trace.rounds.get(self.sent()).map(|round| (round.source, round.sink))
    }

    /// Makes a vertex that has excess the source or the sink of that [pair](Self::pair). Gives the
    /// pairs to record the rounds with, and the step that shows the choice.
    pub fn choosing(self, vertex: Point) -> Option<(Vec<(Point, Point)>, usize)> {
        let (source, sink) = self.pair()?;
        let excess = Some(self.excess().get(0, vertex)).filter(|excess| !excess.is_zero())?;
        let pair = if excess.is_positive() { (vertex, sink) } else { (source, vertex) };
        let earlier = self.trace.rounds[..self.sent()].iter().map(|round| (round.source, round.sink));
        Some((earlier.chain([pair]).collect(), Phase::ROUND.len() * self.sent() + 1))
    }

    pub fn diagram(self) -> Diagram {
        let Trace { subproblem, .. } = self.trace;
        let title = format!("Step {} of {}", self.index, Self::last(self.trace));
        let mut diagram = Diagram::unsolved(title, subproblem).carrying(self.trace.flow_after(self.sent()));
        let potentials = self.trace.potentials_after(self.updates()).into_iter().map(integer);
        diagram.x = Some(Field::scalar(subproblem.window.points().zip(potentials)));
        let cost = self.amount(&self.cost());
        if self.phase == Phase::Certificate {
            diagram.remark = format!("flow cost {cost} = dual value {}", self.amount(&self.trace.dual_value()));
        } else {
            diagram.supply = self.excess();
            diagram.remark = format!("cost so far {cost}");
        }
        diagram.overlay = Some(self.overlay());
        diagram
    }

    fn overlay(self) -> Overlay {
        let Trace { subproblem, .. } = self.trace;
        let mut overlay = Overlay { original: subproblem.supply.clone(), is_roomy: true, ..Overlay::default() };
        if self.phase != Phase::Certificate {
            overlay.residual = self.trace.residual(self.sent(), self.updates());
        }
        let Some(round) = self.current() else { return overlay };
        if self.phase != Phase::Augment {
            overlay.chosen = vec![(round.source, "v₊".into()), (round.sink, "v₋".into())];
        }
        if matches!(self.phase, Phase::Distances | Phase::Potentials) {
            let notes = round.distances.iter().map(|distance| format!("δ {distance}"));
            overlay.notes = subproblem.window.points().zip(notes).collect();
        }
        if self.phase >= Phase::Path {
            overlay.route = round.path.clone();
        }
        overlay.cancelled = (self.phase == Phase::Augment).then(|| round.amount.clone());
        overlay
    }

    /// Over the denominator of the picture.
    pub fn amount(self, value: &Rational) -> String {
        Denominator::of(self.trace.subproblem.supply.values()).brief(value)
    }

    pub fn name(self, at: Point) -> String {
        numbers::point(at, self.trace.subproblem.operator.dimension)
    }

    pub fn sentence(self) -> String {
        let Some(round) = self.current() else { return self.opening_or_end() };
        let (source, sink) = (self.name(round.source), self.name(round.sink));
        let at_sink = self.trace.subproblem.window.index(round.sink);
        let before = self.trace.excess_after(self.round);
        let (spare, wanted) = (before.get(0, round.source), -before.get(0, round.sink));
        let backward = round.path.iter().filter(|hop| hop.cancels).count();
        match self.phase {
            Phase::Choose => format!(
                "Round {}: take the source {source}, which has {} to give, and the sink {sink}, which needs {}.",
                self.round + 1,
                self.amount(&spare),
                self.amount(&wanted),
            ),
            Phase::Distances => format!(
                "Dijkstra's algorithm measures every distance δ from {source} in reduced costs; the sink {sink} is at δ = {}.",
                round.distances[at_sink],
            ),
            Phase::Potentials => format!(
                "Lower each potential by its distance, at the sink from {} to {}; now shortest paths from {source} cost 0, and no edge costs less.",
                numbers::exact(&integer(self.trace.potentials_after(self.round)[at_sink])),
                numbers::exact(&integer(round.potentials[at_sink])),
            ),
            Phase::Path => format!(
                "A shortest path from {source} to {sink} has {}{}, so each unit sent along it costs {}.",
                count(round.path.len() - backward, "forward edge"),
                if backward > 0 { format!(" and {}", count(backward, "backward edge")) } else { String::new() },
                numbers::exact(&integer(round.path.len() as i64 - 2 * backward as i64)),
            ),
            _ => {
                let amount = self.amount(&round.amount);
                let bound = match (round.amount == spare, round.amount == wanted) {
                    (true, true) => "which settles both",
                    (true, false) => "all that the source has",
                    (false, true) => "all that the sink needs",
                    (false, false) => "all that a backward edge can take back",
                };
                let cancelled =
                    (backward > 0).then(|| format!("this cancels {amount} on {}, and ", count(backward, "edge")));
                let (cancelled, cost) = (cancelled.unwrap_or_default(), self.amount(&self.cost()));
                format!("Send {amount} from {source} to {sink}, {bound}; {cancelled}the cost is now {cost}.")
            }
        }
    }

    fn opening_or_end(self) -> String {
        let supply = &self.trace.subproblem.supply;
        if self.phase == Phase::Start {
            let (sources, sinks): (Vec<_>, Vec<_>) = supply.values().partition(|value| value.is_positive());
            return format!(
                "Start with no flow and every potential 0: {} must go from {} to {}, and each edge costs 1.",
                self.amount(&sources.iter().copied().sum()),
                count(sources.len(), "source"),
                count(sinks.len(), "sink"),
            );
        }
        format!(
            "No excess is left. The flow costs {}, and the dual value Σ b(v) π(v), below which no flow can cost, is {} too: the flow is optimal.",
            self.amount(&self.cost()),
            self.amount(&self.trace.dual_value()),
        )
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
