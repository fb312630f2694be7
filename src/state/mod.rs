//! The page's state: one reducer over what a link holds, from which undo and the address follow.
//!
//! Nothing in this folder touches the document, so all of it is tested natively.

mod history;
mod pointed;
mod reducer;
mod snapshot;
mod store;
#[cfg(test)]
mod tests;

pub use pointed::{Pointed, PointerProvider, use_pointer};
pub use reducer::{Action, Notice, State};
pub use snapshot::Evaluation;
pub use store::{Store, StoreProvider, use_store};
