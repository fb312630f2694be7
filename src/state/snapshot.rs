//! A link's state together with what was read from it.

use std::rc::Rc;

use subflow_core::format::{DraftError, Grid, LinkState, Mode};
use subflow_core::scheme::Scheme;

/// While the draft has an error, `scheme`, `grid` and `symbol` are the last that could be read.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub link: Rc<LinkState>,
    pub scheme: Option<Rc<Scheme>>,
    pub grid: Option<Rc<Grid>>,
    pub symbol: Option<Rc<str>>,
    pub error: Option<Rc<DraftError>>,
}

impl Snapshot {
    pub fn of(link: LinkState) -> Self {
        let (scheme, error) = match link.draft.scheme() {
            Ok(scheme) => (Some(Rc::new(scheme)), None),
            Err(error) => (None, Some(Rc::new(error))),
        };
        Self {
            grid: link.draft.grid().ok().map(Rc::new),
            symbol: link.draft.symbol().ok().map(Rc::from),
            link: Rc::new(link),
            scheme,
            error,
        }
    }

    /// The state after a change, which keeps whatever can no longer be read.
    pub fn followed_by(&self, link: LinkState) -> Self {
        if link.draft == self.link.draft {
            return Self { link: Rc::new(link), ..self.clone() };
        }
        let next = Self::of(link);
        if next.link.draft.dimension() != self.link.draft.dimension() {
            return next;
        }
        Self {
            // An equal scheme keeps its address, so that no view computes it again.
            scheme: next.scheme.filter(|new| Some(new) != self.scheme.as_ref()).or_else(|| self.scheme.clone()),
            grid: next.grid.or_else(|| self.grid.clone()),
            symbol: next.symbol.or_else(|| self.symbol.clone()),
            ..next
        }
    }

    pub fn in_mode(self, mode: Mode) -> Self {
        Self { link: Rc::new(LinkState { mode, ..(*self.link).clone() }), ..self }
    }

    /// This draft, looked at as `other` is: the same level, tab and layers.
    pub fn seen_as(&self, other: &Self) -> Self {
        let mut link = LinkState { draft: self.link.draft.clone(), ..(*other.link).clone() };
        forget_what_no_longer_fits(&other.link, &mut link);
        Self { link: Rc::new(link), ..self.clone() }
    }
}

/// Cosets belong to one dilation, and directions to one dimension.
pub fn forget_what_no_longer_fits(before: &LinkState, after: &mut LinkState) {
    if after.draft.dilation != before.draft.dilation {
        after.chosen = None;
        (after.centre, after.around) = (None, None);
    }
    if after.draft.dimension() != before.draft.dimension() {
        after.differences = None;
        after.turn = 0;
    }
}
