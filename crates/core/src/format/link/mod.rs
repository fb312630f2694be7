//! Permalinks: the whole state of the page, in the fragment of its address.

mod draft;
mod fields;
mod state;
mod value;

pub use state::*;
