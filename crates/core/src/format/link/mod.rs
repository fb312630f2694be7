//! Permalinks: the whole state of the page, in the fragment of its address.

mod draft;
mod fields;
mod playground;
mod state;
mod value;

pub use playground::{Preset, Route, Show, Supplies};
pub use state::*;
