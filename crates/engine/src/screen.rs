//! Rules out flows by the hundred, in floats with a safe margin.
//!
//! All leaves a few levels below a node are computed side by side, one in each lane of a flat array.
//! Any spanning tree of the lattice carries a supply in exactly one way, at a cost that bounds the
//! optimum. The trees come from the optimal flows of earlier leaves, so they are nearly optimal.

use crate::{
    dense::{Block, Effort, Fraction, Int, Tree},
    error::Result,
    floats::{add_with_sizes, combine},
    operator::Operator,
    order::{Arrange, Gather},
    point::{Point, Window},
};
use std::collections::{BTreeSet, BinaryHeap};

const LANES: usize = 256;
/// Trees that are kept.
const TREES: usize = 40;
/// Products in one level, past which the lanes would leave the cache and the screen not pay.
const PRODUCTS: usize = 1 << 18;

/// `(from, to, weight)`
type Move = (Point, Point, f64);
/// One level: for each digit and each cell of the frame, the cells that it sums, with their weights.
type Level = Vec<Vec<Vec<(usize, f64)>>>;

struct SpanningTree {
    /// `(child, parent)`, each child before its parent.
    edges: Vec<(usize, usize)>,
    /// The lanes that it ruled out lately.
    merit: f64,
}

pub struct Screen {
    dimension: usize,
    /// Holds every supply of the screened levels.
    frame: Window,
    levels: Vec<Level>,
    /// Bounds the rounding error of a cost, as a multiple of the node's ‖·‖₁.
    error: f64,
    trees: Vec<SpanningTree>,
    /// Cell after cell, each with all its lanes.
    leaves: Vec<f64>,
    scratch: Vec<f64>,
    /// What each cell sends to its parent in a tree, for each suspect.
    carried: Vec<f64>,
    /// The lanes still suspect, each with the least bound found for it.
    suspects: Vec<(usize, f64)>,
    /// How many of the trees the suspects have met.
    tried: usize,
    /// A lane's value is the supply times this, over 2^exponent.
    scale: (Int, i64),
    margin: f64,
}

impl Screen {
    /// For up to `most` of the last levels, if the subproblems are scalar flows.
    pub fn new(tree: &Tree, operator: &Operator, roots: &[Block], last_level: usize, most: usize) -> Option<Self> {
        let depth = (LANES.ilog(tree.arity()) as usize).max(1).min(most);
        if !operator.is_flow() || operator.components() > 1 || depth == 0 {
            return None;
        }
        let mut support: BTreeSet<Point> = roots.iter().flat_map(Block::entries).map(|(site, _)| site.at).gather();
        let mut screened = Vec::new();
        for level in 0..last_level {
            if tree.products(support.len()).saturating_mul(tree.arity()) > PRODUCTS {
                return None;
            }
            let moves = |digit: usize| {
                support
                    .iter()
                    .flat_map(|&from| tree.moves(from, digit).map(move |(to, weight)| (from, to, weight)))
                    .collect()
            };
            let moves: Vec<Vec<Move>> = (0..tree.arity()).map(moves).collect();
            let next = moves.iter().flatten().map(|&(_, to, _)| to).gather();
            if level + depth >= last_level {
                screened.push((support, moves));
            }
            support = next;
        }
        let frame = Window::around(screened.iter().flat_map(|(support, _)| support).chain(&support).copied());
        if frame.cells().saturating_mul(tree.arity().pow(depth as u32)) > 4 * PRODUCTS {
            return None;
        }
        let place = |moves: &Vec<Move>| {
            let mut terms = vec![Vec::new(); frame.cells()];
            moves.iter().for_each(|&(from, to, weight)| terms[frame.index(to)].push((frame.index(from), weight)));
            terms
        };
        let levels: Vec<Level> = screened.iter().map(|(_, moves)| moves.iter().map(place).collect()).collect();
        // A sum has at most `cells` terms, and a tree has fewer edges. 2^−50 is eight roundings.
        let cells = frame.cells() as f64;
        let error = screened.iter().map(|(_, moves)| growth(moves)).product::<f64>()
            * cells
            * (cells + 8.0)
            * (depth + 2) as f64
            / (1_u64 << 50) as f64;
        Some(Self {
            dimension: operator.dimension,
            frame,
            levels,
            error,
            trees: Vec::new(),
            leaves: Vec::new(),
            scratch: Vec::new(),
            carried: Vec::new(),
            suspects: Vec::new(),
            tried: 0,
            scale: (Int::ONE, 0),
            margin: 0.0,
        })
    }

    pub fn depth(&self) -> usize {
        self.levels.len()
    }

    /// Computes the leaves below a node, and makes them all suspect.
    pub fn load(&mut self, node: &Block, effort: &mut Effort) -> Result<()> {
        let (values, exponent) = Int::floats(&node.framed(self.frame)?.values);
        self.margin = self.error * values.iter().map(|value| value.abs()).sum::<f64>();
        self.scale = (node.denominator.clone(), exponent);
        self.leaves.clone_from(&values);
        let mut lanes = 1;
        for level in &self.levels {
            effort.spend((level.iter().flatten().map(Vec::len).sum::<usize>() * (4 + lanes / 3)) as u64)?;
            let wider = lanes * level.len();
            self.scratch.clear();
            self.scratch.resize(values.len() * wider, 0.0);
            for (cell, children) in self.scratch.chunks_mut(wider).enumerate() {
                for (sums, terms) in children.chunks_mut(lanes).zip(level) {
                    combine(sums, &terms[cell], &self.leaves);
                }
            }
            std::mem::swap(&mut self.leaves, &mut self.scratch);
            lanes = wider;
        }
        self.suspects = (0..lanes).map(|lane| (lane, f64::INFINITY)).collect();
        self.trees.arrange_by(|one, other| other.merit.total_cmp(&one.merit));
        self.trees.truncate(TREES);
        self.trees.iter_mut().for_each(|tree| tree.merit *= 0.95);
        self.tried = 0;
        Ok(())
    }

    /// The digits of the leaf with the highest bound, among those that may still reach `best`.
    pub fn next_suspect(&mut self, best: Option<&Fraction>, effort: &mut Effort) -> Result<Option<Vec<usize>>> {
        let best = best.map_or(0.0, |best| best.times(&self.scale.0).scaled(-self.scale.1));
        let safe = best.min(f64::MAX) * (1.0 - 1e-12) - self.margin;
        // Written so that a NaN rules nothing out.
        let is_suspect = |&(_, bound): &(usize, f64)| bound.partial_cmp(&safe).is_none_or(|order| order.is_ge());
        self.suspects.retain(is_suspect);
        while self.tried < self.trees.len() && !self.suspects.is_empty() {
            let before = self.suspects.len();
            effort.spend((self.frame.cells() * (6 + before)) as u64)?;
            self.try_tree();
            self.suspects.retain(is_suspect);
            self.trees[self.tried].merit += (before - self.suspects.len()) as f64;
            self.tried += 1;
        }
        let highest =
            (0..self.suspects.len()).max_by(|&one, &other| self.suspects[one].1.total_cmp(&self.suspects[other].1));
        let arity = self.levels[0].len();
        let digits = |lane: usize| (0..self.levels.len() as u32).map(|place| lane / arity.pow(place) % arity).collect();
        Ok(highest.map(|place| digits(self.suspects.remove(place).0)))
    }

    /// Lowers the suspects' bounds to their costs on the next tree.
    fn try_tree(&mut self) {
        let (count, lanes) = (self.suspects.len(), self.leaves.len() / self.frame.cells());
        self.carried.resize(self.leaves.len(), 0.0);
        // All lanes are copied a cell at a time: one long copy is many times slower on some processors.
        let mut is_copied = vec![count < lanes; self.frame.cells()];
        if count < lanes {
            for (copies, values) in self.carried.chunks_mut(count).zip(self.leaves.chunks(lanes)) {
                copies.iter_mut().zip(&self.suspects).for_each(|(copy, &(lane, _))| *copy = values[lane]);
            }
        }
        let (mut costs, leaves) = (vec![0.0; count], |cell: usize| &self.leaves[cell * lanes..][..lanes]);
        for &(child, parent) in &self.trees[self.tried].edges {
            let (low, high) = self.carried.split_at_mut(child.max(parent) * count);
            let (low, high) = (&mut low[child.min(parent) * count..][..count], &mut high[..count]);
            let (carried, onward) = if child < parent { (low, high) } else { (high, low) };
            if !std::mem::replace(&mut is_copied[parent], true) {
                onward.copy_from_slice(leaves(parent));
            }
            let carried = if is_copied[child] { carried } else { leaves(child) };
            add_with_sizes(onward, &mut costs, carried);
        }
        self.suspects.iter_mut().zip(costs).for_each(|((_, bound), cost)| *bound = bound.min(cost));
    }

    /// Keeps the spanning tree that holds the heaviest edges of a flow (Prim's algorithm).
    pub fn learn(&mut self, d: &Block) {
        let (flows, frame) = (Int::floats(&d.values).0, self.frame);
        let flow = |axis: usize, at: Point| {
            if d.window.contains(at) { flows[axis * d.window.cells() + d.window.index(at)] } else { 0.0 }
        };
        let (mut edges, mut reached) = (Vec::new(), vec![false; frame.cells()]);
        let centre = frame.cells() / 2;
        let mut waiting = BinaryHeap::from([(0, 0_i32, centre, centre)]);
        while let Some((_, closeness, cell, parent)) = waiting.pop() {
            if std::mem::replace(&mut reached[cell], true) {
                continue;
            }
            edges.extend((cell != parent).then_some((cell, parent)));
            let at = frame.point(cell);
            for axis in 0..self.dimension {
                let (below, above) = (at - Point::unit(axis), at + Point::unit(axis));
                for (next, upper) in [(below, at), (above, above)].into_iter().filter(|(next, _)| frame.contains(*next))
                {
                    if !reached[frame.index(next)] {
                        waiting.push((flow(axis, upper).abs().to_bits(), closeness - 1, frame.index(next), cell));
                    }
                }
            }
        }
        edges.reverse();
        self.trees.push(SpanningTree { edges, merit: 4.0 });
    }
}

/// By how much one level can enlarge ‖·‖₁; at least 1.
fn growth(level: &[Vec<Move>]) -> f64 {
    let sources = level.iter().flat_map(|moves| moves.chunk_by(|one, other| one.0 == other.0));
    sources.map(|moves| moves.iter().map(|(_, _, weight)| weight.abs()).sum()).fold(1.0, f64::max)
}
