//! Slips of the hand. Every edit of one kind that makes the coset sums equal is tried, and the
//! higher sum rules and the symmetries then say where the slip was.

use std::collections::{BTreeMap, BTreeSet};

use num_traits::{One, Zero};

use super::{Case, FixKind, Proposal, order_of, rescale::scalar_factor, scheme_of, unshifted};
use crate::{
    diagnosis::symmetry::{Map, preserving},
    format::{
        algebra::{Budget, Coefficient, Symbol},
        mask_symbol::MaskSymbol,
    },
    number::Rational,
    order::Gather,
    point::Point,
    scheme::Scheme,
};

/// More equally good edits than this locate nothing.
const MOST_TIES: usize = 3;
/// Each entry is tried in each cell, which is too much for larger windows.
const MOST_CELLS: usize = 1_000;

#[derive(Clone)]
enum Edit {
    /// The numbers at one place within these cells.
    Negate(usize, Vec<Point>),
    Set(Point, Rational),
    Swap(Point, Point),
    /// These cells, by one step: a zero was dropped or doubled.
    Shift(Vec<Point>, Point),
}

struct Search<'a> {
    case: &'a Case<'a>,
    scheme: &'a Scheme,
    /// The entries and the coset sums of a scalar mask.
    values: BTreeMap<Point, Rational>,
    sums: Vec<Rational>,
    budget: Budget,
    best_order: usize,
    /// The edits that reach `best_order`, each with its scheme and whether that was rescaled.
    best: Vec<(Edit, Scheme, bool)>,
}

pub(super) fn proposals(case: &Case) -> Vec<Proposal> {
    // A slip breaks the coset sums or the first moments.
    let Some(scheme) = case.scheme.as_ref().filter(|_| case.order <= 1) else { return Vec::new() };
    let mut search = Search {
        case,
        scheme,
        values: scheme.mask().entries().iter().map(|(&at, value)| (at, value[(0, 0)].clone())).gather(),
        sums: scheme.coset_sums().into_iter().map(|(_, sum)| sum[(0, 0)].clone()).collect(),
        budget: Budget::new(),
        best_order: case.order + 1,
        best: Vec::new(),
    };
    search.signs();
    if scheme.mask().size() == 1 {
        let reach = scheme.dilation().rows().iter().flatten().map(|entry| entry.unsigned_abs() as usize).max();
        let window = scheme.mask().window().widened(reach.unwrap_or(0).max(2), scheme.dimension());
        let cells: Vec<Point> =
            window.points().take(if window.cells() <= 16 * MOST_CELLS { usize::MAX } else { 0 }).collect();
        search.single_entries(&cells);
        if scheme.mask().window().cells() <= MOST_CELLS {
            search.shifts();
            search.swaps(&cells);
        }
    }
    search.located().iter().map(|edit| edit.proposal(&search)).collect()
}

impl Search<'_> {
    fn value(&self, at: Point) -> Rational {
        self.values.get(&at).cloned().unwrap_or_default()
    }

    /// One sign, or that of all equal entries, as when a copy loses its minus signs.
    fn signs(&mut self) {
        for (index, entry) in self.case.evaluated.entries.iter().enumerate() {
            let mut equal: BTreeMap<&Coefficient, Vec<Point>> = BTreeMap::new();
            for (at, value) in entry.terms() {
                self.try_edit(Edit::Negate(index, vec![*at]));
                equal.entry(value).or_default().push(*at);
            }
            for cells in equal.into_values().filter(|cells| cells.len() > 1) {
                self.try_edit(Edit::Negate(index, cells));
            }
        }
    }

    fn single_entries(&mut self, cells: &[Point]) {
        for &at in cells {
            let coset = self.scheme.dilation().coset_index(at);
            let wanted = &self.sums[usize::from(coset == 0)];
            let value = self.value(at) + wanted - &self.sums[coset];
            if value != self.value(at) {
                self.try_edit(Edit::Set(at, value));
            }
        }
    }

    fn swaps(&mut self, cells: &[Point]) {
        for (from, value) in self.values.clone() {
            for &to in cells {
                if self.budget.is_spent() {
                    return;
                }
                if self.values.get(&to).is_none_or(|other| to > from && *other != value) {
                    self.try_edit(Edit::Swap(from, to));
                }
            }
        }
    }

    /// Either end of one line, or of all lines at once, along each axis.
    fn shifts(&mut self) {
        let support: Vec<Point> = self.values.keys().copied().collect();
        for axis in 0..self.scheme.dimension() {
            let mut lines: BTreeMap<Point, Vec<Point>> = BTreeMap::new();
            for &at in &support {
                lines.entry(at - Point::unit(axis) * at[axis]).or_default().push(at);
            }
            let all = (lines.len() > 1).then(|| support.clone());
            for line in lines.into_values().chain(all) {
                for cut in line.iter().map(|at| at[axis]).gather::<BTreeSet<_>>() {
                    let (upper, lower): (Vec<Point>, Vec<Point>) = line.iter().partition(|at| at[axis] >= cut);
                    let has_room = !lower.iter().any(|at| at[axis] == cut - 1);
                    for (part, away) in [(upper, 1), (lower, -1)].into_iter().filter(|(part, _)| !part.is_empty()) {
                        for step in [away].into_iter().chain(has_room.then_some(-away)) {
                            self.try_edit(Edit::Shift(part.clone(), Point::unit(axis) * step));
                        }
                    }
                }
            }
        }
    }

    fn try_edit(&mut self, edit: Edit) -> Option<()> {
        let (case, budget) = (self.case, &self.budget);
        let mut is_rescaled = false;
        if case.evaluated.size == 1 {
            let changes = edit.changes(&case.evaluated.entries[0]);
            budget
                .spend_items(self.sums.len() + changes.iter().map(|change| 4 * change.1.weight().pow(2)).sum::<usize>())
                .ok()?;
            let mut sums = self.sums.clone();
            for (at, value) in &changes {
                sums[case.dilation.coset_index(*at)] += value.as_rational()? - self.value(*at);
            }
            let sum = sums.iter().all(|sum| *sum == sums[0]).then_some(&sums[0]).filter(|sum| !sum.is_zero())?;
            is_rescaled = !sum.is_one();
        }
        budget.spend_items(8 * case.evaluated.weight() * case.evaluated.entries.len().pow(2)).ok()?;
        let mut symbol = edit.applied(&case.evaluated);
        if is_rescaled {
            symbol = symbol.scaled(&scalar_factor(&symbol, &case.dilation, budget).ok()?, budget).ok()?;
        }
        let scheme = scheme_of(&symbol, &case.dilation)?;
        let order = order_of(&scheme);
        if order > self.best_order {
            (self.best_order, self.best) = (order, Vec::new());
        }
        self.best.extend((order == self.best_order).then_some((edit, scheme, is_rescaled)));
        Some(())
    }

    /// The most symmetric of the best edits, if there is evidence for them. Any entry of a failing
    /// coset can be changed to give order 1, and one order more is often luck.
    fn located(&self) -> Vec<Edit> {
        const MOST_COMPARED: usize = 200;
        if self.best.is_empty() {
            return Vec::new();
        }
        let maps = Map::candidates(self.scheme.mask());
        let symmetries = |scheme: &Scheme| preserving(scheme.mask(), &maps).len();
        let is_sign = |edit: &Edit| matches!(edit, Edit::Negate(..));
        let merit =
            |(edit, scheme, is_rescaled): &(Edit, Scheme, bool)| (symmetries(scheme), !is_rescaled, is_sign(edit));
        let merits: Vec<_> = self.best.iter().take(MOST_COMPARED).map(merit).collect();
        let most = merits.iter().copied().max().unwrap_or_default();
        let is_more_symmetric = most.0 > symmetries(self.scheme);
        let gain = self.best_order - self.case.order;
        let is_evident = match self.case.order {
            0 => gain > 1 || is_more_symmetric || most.1 && most.2,
            _ => gain > 1 || is_more_symmetric,
        };
        let (mut shapes, mut edits) = (Vec::new(), Vec::new());
        for ((edit, scheme, _), _) in self.best.iter().zip(merits).filter(|(_, merit)| *merit == most) {
            let shape = unshifted(&MaskSymbol::of_mask(scheme.mask()));
            if !shapes.contains(&shape) {
                shapes.push(shape);
                edits.push(edit.clone());
            }
        }
        if is_evident && edits.len() <= MOST_TIES { edits } else { Vec::new() }
    }
}

impl Edit {
    /// The cells that it writes to, with their new values.
    fn changes(&self, symbol: &Symbol) -> Vec<(Point, Coefficient)> {
        let value = |at: Point| {
            let found = symbol.terms().binary_search_by_key(&at, |term| term.0);
            found.map_or_else(|_| Coefficient::zero(), |index| symbol.terms()[index].1.clone())
        };
        match self {
            Self::Negate(_, cells) => cells.iter().map(|&at| (at, value(at).negated())).collect(),
            Self::Set(at, number) => vec![(*at, number.clone().into())],
            Self::Swap(from, to) => vec![(*from, value(*to)), (*to, value(*from))],
            Self::Shift(cells, step) => {
                let mut changes: BTreeMap<_, _> = cells.iter().map(|&at| (at, Coefficient::zero())).gather();
                changes.extend(cells.iter().map(|&at| (at + *step, value(at))));
                changes.into_iter().collect()
            }
        }
    }

    fn place(&self) -> usize {
        if let Self::Negate(place, _) = self { *place } else { 0 }
    }

    fn applied(&self, symbol: &MaskSymbol) -> MaskSymbol {
        let (mut edited, entry) = (symbol.clone(), &symbol.entries[self.place()]);
        let mut terms: BTreeMap<_, _> = entry.terms().iter().cloned().gather();
        terms.extend(self.changes(entry));
        edited.entries[self.place()] = Symbol::of_distinct(terms);
        edited
    }

    fn proposal(&self, search: &Search) -> Proposal {
        let (case, size) = (search.case, search.case.lettered.size);
        let label = |at: &Point| at.label(case.dimension());
        let within = match size {
            1 => String::new(),
            _ => format!(", row {}, column {}", self.place() / size + 1, self.place() % size + 1),
        };
        let (kind, title) = match self {
            Self::Negate(_, cells) if cells.len() == 1 => {
                (FixKind::Entry, format!("Change the sign at {}{within}", label(&cells[0])))
            }
            Self::Negate(_, cells) => (
                FixKind::Entry,
                format!("Change the signs of the {} entries like that at {}{within}", cells.len(), label(&cells[0])),
            ),
            Self::Set(at, value) if search.value(*at).is_zero() => {
                (FixKind::Entry, format!("Put {value} at {}", label(at)))
            }
            Self::Set(at, value) => {
                (FixKind::Entry, format!("Change the entry at {} from {} to {value}", label(at), search.value(*at)))
            }
            Self::Swap(from, to) if search.value(*to).is_zero() => {
                (FixKind::Misplaced, format!("Move the entry at {} to {}", label(from), label(to)))
            }
            Self::Swap(from, to) => {
                (FixKind::Misplaced, format!("Swap the entries at {} and {}", label(from), label(to)))
            }
            Self::Shift(cells, step) => {
                let (first, last) = (&cells[0], &cells[cells.len() - 1]);
                let title = match cells.len() {
                    1 => format!("Move the entry at {} to {}", label(first), label(&(*first + *step))),
                    _ => format!("Move the entries from {} to {} by {}", label(first), label(last), label(step)),
                };
                (FixKind::Misplaced, title)
            }
        };
        let evidence = match search.best_order {
            1 => "The coset sums and the symmetry point here",
            _ => "The higher sum rules point here",
        };
        let cause = if matches!(self, Self::Shift(..)) { ": a zero may have been dropped or doubled" } else { "" };
        let changed = self.changes(&case.evaluated.entries[self.place()]).into_iter().map(|(at, _)| at).collect();
        Proposal { changed, ..Proposal::new(kind, title, format!("{evidence}{cause}."), self.applied(&case.lettered)) }
    }
}
