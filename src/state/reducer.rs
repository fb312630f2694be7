//! Every way in which the state can change.

use std::rc::Rc;

use subflow_core::error::Result;
use subflow_core::format::{Draft, DraftError, Grid, LinkState, Place};
use subflow_core::scheme::Scheme;
use yew::Reducible;

use super::history::{History, Scope};
use super::snapshot::{Evaluation, Snapshot, forget_what_no_longer_fits};
use crate::lessons::Bookmark;

type LinkChange = Box<dyn FnOnce(&mut LinkState)>;
type DraftEdit = Box<dyn FnOnce(&mut Draft) -> Result<()>>;

pub enum Action {
    /// Changes what is looked at: level, tab, subproblem. Not a step of undo.
    Look(LinkChange),
    /// Changes anything, as one step of undo.
    Change(LinkChange),
    /// Edits the scheme. Edits in a row at the same place are one step of undo.
    Edit(Option<Place>, DraftEdit),
    /// Ends a run of edits at one place.
    Commit,
    /// Takes back the run of edits that has not been committed.
    Abandon,
    /// Goes to another state altogether, such as an example.
    Open(Box<LinkState>),
    /// The address changed from outside: by Back, or by a pasted link.
    Arrive(String),
    /// A worker has evaluated this draft.
    Evaluated(Box<Draft>, Rc<Evaluation>),
    Undo,
    Redo,
    Notify(Option<Notice>),
}

/// A message above the page, until the next change.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    BadLink(String),
    Refused(String),
    /// A mask from an earlier visit, offered and not yet taken.
    Recoverable(Rc<LinkState>),
}

#[derive(Clone, Debug)]
pub struct State {
    now: Snapshot,
    history: History,
    typing: Option<Place>,
    notice: Option<Notice>,
    revision: u64,
    stop: u64,
    /// Whether an edit made the current stop; further edits then stay on it.
    stop_is_edit: bool,
}

impl State {
    /// The page as an address opens it; an empty fragment gives the worked example.
    pub fn at(fragment: &str) -> Self {
        let (link, notice) = match read(fragment) {
            Ok(link) => (link, None),
            Err(error) => (LinkState::default(), Some(Notice::BadLink(error.message))),
        };
        Self {
            now: Snapshot::of(link),
            history: History::default(),
            typing: None,
            notice,
            revision: 0,
            stop: 0,
            stop_is_edit: false,
        }
    }

    pub fn link(&self) -> &LinkState {
        &self.now.link
    }

    /// The last scheme that could be read; the same `Rc` for as long as it is the same scheme.
    pub fn scheme(&self) -> Option<&Rc<Scheme>> {
        self.now.scheme.as_ref()
    }

    /// The mask as a grid, or the last one if the symbol is half-typed.
    pub fn grid(&self) -> Option<&Rc<Grid>> {
        self.now.grid.as_ref()
    }

    /// The mask as a symbol, or the last one if the grid is half-typed.
    pub fn symbol(&self) -> &str {
        self.now.symbol.as_deref().unwrap_or_default()
    }

    pub fn error(&self) -> Option<&DraftError> {
        self.now.error.as_deref()
    }

    /// Whether [`Self::scheme`] lags behind what has been typed.
    pub fn is_stale(&self) -> bool {
        self.now.error.is_some() || self.now.is_pending
    }

    /// Whether the draft waits for [`Action::Evaluated`].
    pub fn is_pending(&self) -> bool {
        self.now.is_pending
    }

    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    pub fn is_typing_at(&self, place: &Place) -> bool {
        self.typing.as_ref() == Some(place)
    }

    pub fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Grows whenever the address must be written. Arriving leaves the address as it was typed.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Grows whenever the browser's Back button should get a new stop.
    pub fn stop(&self) -> u64 {
        self.stop
    }

    pub fn apply(&mut self, action: Action) {
        let before = Rc::clone(&self.now.link);
        let edits =
            matches!(action, Action::Edit(..) | Action::Change(_) | Action::Abandon | Action::Undo | Action::Redo);
        let opens = matches!(action, Action::Open(_));
        match action {
            Action::Look(change) => self.now = self.changed(change),
            Action::Change(change) => self.step(Scope::Everything, self.changed(change)),
            Action::Edit(place, edit) => self.edit(place, edit),
            Action::Commit => self.typing = None,
            Action::Abandon if self.typing.is_none() => {}
            Action::Abandon | Action::Undo => {
                self.typing = None;
                self.history.undo(&mut self.now);
            }
            Action::Redo => {
                self.typing = None;
                self.history.redo(&mut self.now);
            }
            Action::Open(link) => self.open(*link),
            Action::Arrive(fragment) => return self.arrive(&fragment),
            Action::Evaluated(draft, evaluation) if *draft == before.draft => return self.now.take(&evaluation),
            Action::Evaluated(..) => return,
            Action::Notify(notice) => return self.notify(notice),
        }
        let link = self.link();
        let outlook = |link: &LinkState| (link.view, link.order, link.level, link.mode);
        let moved = outlook(link) != outlook(&before);
        if *link != *before || (opens && self.notice.is_some()) {
            self.leave(if edits { !self.stop_is_edit } else { opens || moved }, edits);
        }
    }

    /// Marks the address as out of date. A damaged link always keeps its own stop.
    fn leave(&mut self, new_stop: bool, by_edit: bool) {
        self.revision += 1;
        if matches!(self.notice.take(), Some(Notice::BadLink(_))) || new_stop {
            self.stop += 1;
            self.stop_is_edit = by_edit;
        }
    }

    fn notify(&mut self, notice: Option<Notice>) {
        if matches!(self.notice, Some(Notice::BadLink(_))) {
            self.leave(true, false);
        }
        self.notice = notice;
    }

    fn changed(&self, change: LinkChange) -> Snapshot {
        let mut link = self.link().clone();
        change(&mut link);
        self.now.followed_by(link)
    }

    fn step(&mut self, scope: Scope, next: Snapshot) {
        self.typing = None;
        if next.link != self.now.link {
            self.history.record(scope, &self.now);
            self.now = next;
        }
    }

    fn edit(&mut self, place: Option<Place>, edit: DraftEdit) {
        let mut link = self.link().clone();
        if let Err(error) = edit(&mut link.draft) {
            return self.notify(Some(Notice::Refused(error.message)));
        }
        if link.draft == self.link().draft {
            return;
        }
        forget_what_no_longer_fits(self.link(), &mut link);
        let next = self.now.followed_by(link);
        if place.is_some() && place == self.typing {
            self.now = next;
        } else {
            self.step(Scope::Draft, next);
            self.typing = place;
        }
    }

    fn open(&mut self, link: LinkState) {
        let same_draft = link.draft == self.link().draft;
        let next = if same_draft { self.now.followed_by(link) } else { Snapshot::of(link) };
        self.step(Scope::Everything, next);
    }

    fn arrive(&mut self, fragment: &str) {
        self.stop_is_edit = false;
        self.notice = match read(fragment) {
            Ok(link) => {
                self.open(link);
                None
            }
            Err(error) => Some(Notice::BadLink(error.message)),
        };
    }
}

/// A link that names a lesson and no scheme stands for that page of the lesson.
fn read(fragment: &str) -> Result<LinkState> {
    let link = LinkState::from_link(fragment)?;
    let bare = LinkState { lesson: link.lesson.clone(), page: link.page, mode: link.mode, ..LinkState::default() };
    let bookmark = Bookmark::of(&link).filter(|_| link == bare && !fragment.contains("example="));
    Ok(bookmark.map_or(link, |bookmark| LinkState { mode: bare.mode, ..bookmark.state() }))
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        // Every blur commits; most have nothing to commit and must not redraw the page.
        if !(matches!(action, Action::Commit | Action::Abandon) && self.typing.is_none()) {
            Rc::make_mut(&mut self).apply(action);
        }
        self
    }
}
