//! A link's state together with what was read from it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::format::{Draft, DraftError, Grid, LinkState, Mode, Source};
use subflow_core::scheme::Scheme;

/// While the draft has an error or is pending, `scheme`, `grid` and `symbol` are the last that
/// could be read.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub link: Rc<LinkState>,
    pub scheme: Option<Rc<Scheme>>,
    pub grid: Option<Rc<Grid>>,
    pub symbol: Option<Rc<str>>,
    pub error: Option<Rc<DraftError>>,
    /// The draft is too heavy to evaluate here, and a worker has yet to answer.
    pub is_pending: bool,
}

/// What a draft comes to.
#[derive(Serialize, Deserialize)]
pub struct Evaluation {
    scheme: Result<Rc<Scheme>, Rc<DraftError>>,
    grid: Option<Rc<Grid>>,
    symbol: Option<Rc<str>>,
}

impl Evaluation {
    pub fn of(draft: &Draft) -> Self {
        Self {
            scheme: draft.scheme().map(Rc::new).map_err(Rc::new),
            grid: draft.grid().ok().map(Rc::new),
            symbol: draft.symbol().ok().map(Rc::from),
        }
    }
}

impl Snapshot {
    pub fn of(link: LinkState) -> Self {
        Self { link: Rc::new(link), scheme: None, grid: None, symbol: None, error: None, is_pending: true }.read()
    }

    /// The state after a change, which keeps whatever can no longer be read.
    pub fn followed_by(&self, link: LinkState) -> Self {
        if link.draft.dimension() != self.link.draft.dimension() {
            return Self::of(link);
        }
        let next = Self { link: Rc::new(link), ..self.clone() };
        if next.link.draft == self.link.draft { next } else { next.read() }
    }

    fn read(mut self) -> Self {
        if self.link.draft.is_light() {
            self.take(&Evaluation::of(&self.link.draft));
        } else {
            (self.error, self.is_pending) = (None, true);
            match &self.link.draft.source {
                Source::Grid(grid) => self.grid = Some(Rc::new(grid.clone())),
                Source::Symbol(text) => self.symbol = Some(text.as_str().into()),
            }
        }
        self
    }

    pub fn take(&mut self, Evaluation { scheme, grid, symbol }: &Evaluation) {
        (self.error, self.is_pending) = (scheme.clone().err(), false);
        // An equal scheme keeps its address, so that no view computes it again.
        self.scheme = scheme.clone().ok().filter(|new| Some(new) != self.scheme.as_ref()).or(self.scheme.take());
        self.grid = grid.clone().or(self.grid.take());
        self.symbol = symbol.clone().or(self.symbol.take());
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

/// A longer search belongs to one mask, cosets to one dilation, and directions to one dimension.
pub fn forget_what_no_longer_fits(before: &LinkState, after: &mut LinkState) {
    if after.draft != before.draft {
        after.effort = 0;
    }
    if after.draft.dilation != before.draft.dilation {
        after.chosen = None;
        (after.centre, after.around) = (None, None);
    }
    if after.draft.dimension() != before.draft.dimension() {
        after.differences = None;
        after.turn = 0;
    }
}
