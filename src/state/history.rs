//! Undo and redo.

use super::snapshot::Snapshot;

/// Steps kept; each holds a whole mask.
pub const DEPTH: usize = 200;

/// How much of a snapshot a step brings back.
#[derive(Clone, Copy, Debug)]
pub enum Scope {
    /// The scheme alone: undoing an entry must not also undo a later change of level.
    Draft,
    Everything,
}

#[derive(Clone, Debug, Default)]
pub struct History {
    past: Vec<(Scope, Snapshot)>,
    future: Vec<(Scope, Snapshot)>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn record(&mut self, scope: Scope, before: &Snapshot) {
        if self.past.len() == DEPTH {
            self.past.remove(0);
        }
        self.past.push((scope, before.clone()));
        self.future.clear();
    }

    pub fn undo(&mut self, now: &mut Snapshot) {
        travel(&mut self.past, &mut self.future, now);
    }

    pub fn redo(&mut self, now: &mut Snapshot) {
        travel(&mut self.future, &mut self.past, now);
    }
}

fn travel(from: &mut Vec<(Scope, Snapshot)>, to: &mut Vec<(Scope, Snapshot)>, now: &mut Snapshot) {
    if let Some((scope, snapshot)) = from.pop() {
        let arrived = match scope {
            Scope::Draft => snapshot.seen_as(now),
            Scope::Everything => snapshot.in_mode(now.link.mode),
        };
        to.push((scope, std::mem::replace(now, arrived)));
    }
}
