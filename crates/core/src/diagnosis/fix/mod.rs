//! Fixes. Each kind proposes masks; a proposal is offered only if it has more sum rules than the
//! mask that was given.

mod layout;
mod projection;
mod rescale;
mod rounding;
mod slip;

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::{
    dilation::Dilation,
    format::{Draft, Grid, algebra::Budget, mask_symbol::MaskSymbol},
    number::Rational,
    order::Arrange,
    point::Point,
    scheme::Scheme,
    sum_rules::SumRules,
};

/// A larger mask is only rescaled: nobody types one, and each proposal costs a pass over it.
const MOST_WEIGHT: usize = 4_096;

/// The slip that a fix undoes. Of fixes that reach the same order, the earlier kind is likelier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum FixKind {
    /// The mask is normalised in another way.
    Rescale,
    /// Decimals stand for simple fractions.
    Fractions,
    /// The mask is irrational, and a rational one near it stands in.
    Nearby,
    /// M is transposed, or is another multiple of I.
    Dilation,
    /// The grid is transposed, flipped or turned.
    Grid,
    /// Only the stencil of the new points was given.
    Stencil,
    /// An entry is wrong or missing, or has lost its sign.
    Entry,
    /// Entries stand in the wrong cells.
    Misplaced,
}

impl FixKind {
    /// Its name in JSON.
    pub fn keyword(self) -> &'static str {
        ["rescale", "fractions", "nearby", "dilation", "grid", "stencil", "entry", "misplaced"][self as usize]
    }
}

/// A change that gives a mask more sum rules.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fix {
    /// The slip that it undoes.
    pub kind: FixKind,
    /// What it does, such as “Change the sign at 3”.
    pub title: String,
    /// One sentence on why.
    pub reason: String,
    /// The order of the sum rules afterwards.
    pub order: usize,
    /// The draft afterwards.
    pub draft: Draft,
    /// The cells that change; empty if the whole mask does.
    pub changed: Vec<Point>,
}

/// The fixes that work, the best first.
pub fn fixes(draft: &Draft) -> Vec<Fix> {
    let Some(case) = Case::new(draft) else { return Vec::new() };
    let mut proposals = Vec::from_iter(rescale::proposal(&case));
    if case.evaluated.weight() <= MOST_WEIGHT {
        proposals.extend(rounding::proposals(&case));
        proposals.extend(layout::proposals(&case));
        proposals.extend(slip::proposals(&case));
    }
    let mut found: Vec<(Fix, Scheme)> = proposals.into_iter().filter_map(|proposal| case.tried(proposal)).collect();
    let rounded_stencil =
        found.iter().find(|(fix, _)| fix.kind == FixKind::Fractions).and_then(|(fix, _)| completed(fix));
    found.extend(rounded_stencil);
    // Any stencil completes to order 1, and any symmetric one to order 2: that is no evidence.
    let evidence = |fix: &Fix| if fix.kind == FixKind::Stencil { fix.order.checked_sub(2) } else { Some(fix.order) };
    found.retain(|(fix, _)| evidence(fix).is_some());
    found.arrange_by_key(|(fix, _)| (Reverse(evidence(fix)), fix.kind));
    let mut seen = Vec::new();
    found.retain(|(_, scheme)| {
        let shape = (scheme.dilation().clone(), unshifted(&MaskSymbol::of_mask(scheme.mask())));
        !seen.contains(&shape) && {
            seen.push(shape);
            true
        }
    });
    found.into_iter().map(|(fix, _)| fix).collect()
}

/// Tables give the stencil of the new points in decimals, which is two slips at once.
fn completed(fractions: &Fix) -> Option<(Fix, Scheme)> {
    let case = Case::new(&fractions.draft)?;
    let (mut fix, scheme) = case.tried(layout::stencil(&case)?)?;
    fix.title += ", with fractions for the decimals";
    Some((fix, scheme))
}

fn unshifted(symbol: &MaskSymbol) -> MaskSymbol {
    let corner = symbol.window().low;
    symbol.moved(|at| at - corner)
}

/// The draft that is to be fixed.
struct Case<'a> {
    draft: &'a Draft,
    dilation: Dilation,
    /// With the parameters as letters, which a fix keeps where it can.
    lettered: MaskSymbol,
    evaluated: MaskSymbol,
    /// `None` for an irrational mask.
    scheme: Option<Scheme>,
    order: usize,
    /// For trying the proposals.
    budget: Budget,
}

struct Proposal {
    kind: FixKind,
    title: String,
    reason: String,
    symbol: MaskSymbol,
    dilation: Option<Dilation>,
    changed: Vec<Point>,
    nearby: Option<Rational>,
}

impl Proposal {
    fn new(kind: FixKind, title: impl Into<String>, reason: impl Into<String>, symbol: MaskSymbol) -> Self {
        let (title, reason) = (title.into(), reason.into());
        Self { kind, title, reason, symbol, dilation: None, changed: Vec::new(), nearby: None }
    }
}

impl<'a> Case<'a> {
    fn new(draft: &'a Draft) -> Option<Self> {
        let (dilation, evaluated) = (draft.read_dilation().ok()?, draft.evaluated(&Budget::new()).ok()?);
        let scheme = scheme_of(&evaluated, &dilation);
        let order = scheme.as_ref().map_or(0, order_of);
        Some(Self {
            draft,
            dilation,
            lettered: draft.symbolic().ok()?,
            evaluated,
            scheme,
            order,
            budget: Budget::new(),
        })
    }

    fn dimension(&self) -> usize {
        self.dilation.dimension()
    }

    /// A proposal may be rescaled on top, since slips often come together.
    fn tried(&self, proposal: Proposal) -> Option<(Fix, Scheme)> {
        let Proposal { kind, mut title, reason, symbol, dilation, changed, nearby } = proposal;
        let mut draft = self.draft.clone();
        match dilation {
            Some(dilation) => draft.set_dilation(dilation.rows()),
            None => draft.set_grid(Grid::of_symbol(&symbol).ok()?),
        }
        draft.nearby = nearby.or(draft.nearby);
        let judged = |draft: &Draft| {
            let scheme = draft.scheme_within(&self.budget).ok()?;
            Some((order_of(&scheme), scheme)).filter(|(order, _)| *order > self.order)
        };
        let (order, scheme) = judged(&draft).or_else(|| {
            draft = draft.normalized_within(&self.budget).ok()?;
            title += ", and rescale";
            judged(&draft)
        })?;
        Some((Fix { kind, title, reason, order, draft, changed }, scheme))
    }
}

fn scheme_of(symbol: &MaskSymbol, dilation: &Dilation) -> Option<Scheme> {
    Scheme::new(dilation.clone(), symbol.mask(dilation.dimension()).ok()?).ok()
}

fn order_of(scheme: &Scheme) -> usize {
    SumRules::up_to(scheme, crate::limits::ORDER).order
}
