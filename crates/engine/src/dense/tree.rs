//! The digit tree, whose nodes at depth r are the supplies of level r.
//!
//! The root of a row is the row's own stencil. The child of a supply b for the digit e is
//! `β ↦ Σ_α b(α) a(α + e − Mβ)`, and the word e₀e₁… stands for the coset `Σ Mⁱ eᵢ`. So the iterated
//! mask is never stored. The digits are the cosets of M moved to the mask's corner: the tree of a
//! shifted mask is then the same tree, and the supplies stay near the origin.

use super::{Block, Effort, Fraction, Int};
use crate::{
    dilation::Dilation,
    error::{Error, Result},
    lattice::Lattice,
    matrix::Matrix,
    number::{common_denominator, numerator_over},
    operator::Operator,
    point::{Point, Window},
};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// Supplies stay within this distance of the origin, far from where coordinates would overflow.
const REACH: i64 = 1 << 30;
/// Numbers kept in plans before they are all forgotten.
const PLANNED: usize = 1 << 20;

/// A non-zero `A(corner + coset + M·step)[from][to]`, times the mask's denominator.
#[derive(Clone)]
struct Term {
    step: Point,
    from: usize,
    to: usize,
    weight: Int,
}

/// Where the values of a parent go, for one window and one digit. Few windows occur, and often.
#[derive(Clone)]
struct Plan {
    window: Window,
    /// For each cell of the parent: its coset, and the place from which that coset's terms are measured.
    cells: Vec<(usize, isize)>,
    /// For each coset that occurs, the place of each of its terms.
    places: Vec<Vec<isize>>,
}

#[derive(Clone)]
pub struct Tree {
    dilation: Dilation,
    corner: Point,
    components: usize,
    denominator: Int,
    /// By coset.
    terms: Vec<Vec<Term>>,
    terms_per_cell: usize,
    weight_bits: u64,
    /// How many bits a sum in a child can have beyond those of the parent's largest value.
    growth_bits: u64,
    plans: FxHashMap<(Window, usize), Plan>,
    planned: usize,
}

impl Tree {
    /// The tree of a mask of `size`×`size` matrices.
    pub fn new(dilation: &Dilation, size: usize, entries: &BTreeMap<Point, Matrix>) -> Self {
        let corner = Window::around(entries.keys().copied()).low;
        let denominator = common_denominator(entries.values().flat_map(Matrix::values));
        let mut terms = vec![Vec::new(); dilation.coset_count()];
        for (&at, value) in entries {
            let step = dilation.lattice().divide(at - corner).1;
            let coset = &mut terms[dilation.coset_index(at - corner)];
            for (index, entry) in value.values().iter().enumerate() {
                let weight = Int::from(numerator_over(entry, &denominator));
                if !weight.is_zero() {
                    coset.push(Term { step, from: index / size, to: index % size, weight });
                }
            }
        }
        Self {
            dilation: dilation.clone(),
            corner,
            components: size,
            terms_per_cell: terms.iter().map(Vec::len).sum::<usize>().div_ceil(terms.len()),
            weight_bits: denominator.bits(),
            denominator: denominator.into(),
            growth_bits: terms.iter().flatten().map(|term| term.weight.abs()).sum::<Int>().big().bits(),
            terms,
            plans: FxHashMap::default(),
            planned: 0,
        }
    }

    /// About the products that one child of a supply with so many cells takes.
    pub fn products(&self, cells: usize) -> usize {
        cells.saturating_mul(self.terms_per_cell + 2)
    }

    /// Where a value at one point goes for a digit, and with what weight.
    pub fn moves(&self, from: Point, digit: usize) -> impl Iterator<Item = (Point, f64)> {
        let (coset, quotient) = self.split(from, digit);
        let weight = |term: &Term| Fraction { numerator: term.weight.clone(), denominator: self.denominator.clone() };
        self.terms[coset].iter().map(move |term| (quotient - term.step, weight(term).scaled(0)))
    }

    /// The coset of the terms that act on a point for a digit, and the point that they start from.
    fn split(&self, at: Point, digit: usize) -> (usize, Point) {
        let moved = at + self.dilation.cosets()[digit];
        (self.dilation.coset_index(moved), self.dilation.lattice().divide(moved).1)
    }

    /// The work of finding one child of a supply.
    pub fn effort(&self, parent: &Block) -> u64 {
        let products = self.products(parent.window.cells());
        600 + Effort::of_sums(products, parent.bits() + self.weight_bits).saturating_mul(1 + self.weight_bits / 64)
    }

    /// The number of children of a node.
    pub fn arity(&self) -> usize {
        self.terms.len()
    }

    pub fn digit(&self, index: usize) -> Point {
        self.dilation.cosets()[index] + self.corner
    }

    /// The supplies of level 0, one for each row.
    pub fn roots(&self, operator: &Operator) -> Result<Vec<Block>> {
        let root = |row: usize| {
            let stencil = operator.stencil(row);
            Block::of_field(&stencil, stencil.window(), self.components)
        };
        (0..operator.rows.len()).map(root).collect()
    }

    /// The child of a supply, on its bounding box.
    pub fn child(&mut self, parent: &Block, digit: usize) -> Result<Block> {
        let key = (parent.window, digit);
        if !self.plans.contains_key(&key) {
            if self.planned > PLANNED {
                self.plans.clear();
                self.planned = 0;
            }
            let plan = self.plan(parent.window, digit)?;
            self.planned += plan.cells.len() + plan.places.iter().map(|places| places.len() + 1).sum::<usize>();
            self.plans.insert(key, plan);
        }
        let plan = &self.plans[&key];
        let mut child = Block::zeros(plan.window, self.components, &parent.denominator * &self.denominator)?;
        if parent.bits() + self.growth_bits < u64::from(i64::BITS) {
            // Nothing can overflow. WebAssembly has no flag for that, so each check would cost more than its sum.
            let mut sums = vec![0; child.values.len()];
            self.spread(plan, parent, &mut sums, |sum, value, weight| {
                if let (Int::Small(value), Int::Small(weight)) = (value, weight) {
                    *sum += value * weight;
                }
            });
            child.values.iter_mut().zip(sums).for_each(|(value, sum)| *value = Int::Small(sum));
        } else {
            self.spread(plan, parent, &mut child.values, Int::add_product);
        }
        child.trimmed()
    }

    /// Adds each product of a parent's value and a weight to its place in the child.
    fn spread<T>(&self, plan: &Plan, parent: &Block, sums: &mut [T], add_product: impl Fn(&mut T, &Int, &Int)) {
        let cells = plan.cells.len();
        for (cell, &(coset, base)) in plan.cells.iter().enumerate() {
            let (terms, value) = (self.terms[coset].iter().zip(&plan.places[coset]), &parent.values[cell]);
            if self.components > 1 {
                for (term, place) in terms {
                    let value = &parent.values[term.from * cells + cell];
                    add_product(&mut sums[(base + place) as usize], value, &term.weight);
                }
            } else if !value.is_zero() {
                terms.for_each(|(term, place)| add_product(&mut sums[(base + place) as usize], value, &term.weight));
            }
        }
    }

    fn plan(&self, parent: Window, digit: usize) -> Result<Plan> {
        let sources: Vec<(usize, Point)> = parent.points().map(|at| self.split(at, digit)).collect();
        let mut steps: Vec<Option<Window>> = vec![None; self.arity()];
        for &(coset, _) in sources.iter().filter(|(coset, _)| !self.terms[*coset].is_empty()) {
            steps[coset].get_or_insert_with(|| Window::around(self.terms[coset].iter().map(|term| term.step)));
        }
        let window = Window::around(sources.iter().flat_map(|&(coset, quotient)| {
            steps[coset].into_iter().flat_map(move |steps| [quotient - steps.low, quotient - steps.high])
        }));
        let cells = Block::zeros(window, 1, Int::ONE)?.values.len();
        let dimension = self.dilation.dimension();
        if !window.low.fits(dimension, REACH) || !window.high.fits(dimension, REACH) {
            return Err(Error::limit("M is so skew that the supplies pass the limit on coordinates"));
        }
        // Both halves are measured from a corner of the coset's steps, so that they stay small.
        let places = |(terms, steps): (&Vec<Term>, &Option<Window>)| match steps {
            Some(steps) => {
                let place = |term: &Term| (term.to * cells) as isize + window.displacement(steps.high - term.step);
                terms.iter().map(place).collect()
            }
            None => Vec::new(),
        };
        let base = |&(coset, quotient): &(usize, Point)| {
            (coset, steps[coset].map_or(0, |steps| window.index(quotient - steps.high) as isize))
        };
        Ok(Plan {
            window,
            cells: sources.iter().map(base).collect(),
            places: self.terms.iter().zip(&steps).map(places).collect(),
        })
    }

    pub fn descend(&mut self, root: &Block, word: &[usize]) -> Result<Block> {
        word.iter().try_fold(root.clone(), |node, &digit| self.child(&node, digit))
    }

    /// The word of a coset at a level, and how far the coset's supply lies from the word's.
    pub fn word(&self, coset: Point, level: usize) -> (Vec<usize>, Point) {
        let mut rest = coset;
        let mut next_digit = || {
            let moved = rest - self.corner;
            rest = self.dilation.lattice().divide(moved).1;
            self.dilation.coset_index(moved)
        };
        ((0..level).map(|_| next_digit()).collect(), rest)
    }

    /// The point of `power`'s fundamental domain that a word of that length stands for.
    pub fn coset(&self, word: &[usize], power: &Lattice) -> Point {
        let prepend = |rest: Point, &digit: &usize| power.divide(self.dilation.apply(rest) + self.digit(digit)).0;
        word.iter().rev().fold(Point::ORIGIN, prepend)
    }

    /// The supply of a coset, descending from the root of its row.
    pub fn supply(&mut self, root: &Block, coset: Point, level: usize) -> Result<Block> {
        let (word, shift) = self.word(coset, level);
        Ok(self.descend(root, &word)?.shifted(shift))
    }
}
