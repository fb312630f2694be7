//! Proofs of a norm or a verdict as JSON, which can be checked without any solver.

mod document;
mod verify;
mod write;

pub use verify::{Verified, verify};
pub(crate) use write::{leaf_bytes, level_bytes};
pub use write::{of_norm, of_verdict};

const VERSION: u32 = 1;
