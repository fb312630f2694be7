//! The inner loops of `subflow-core`, and the types that they work on.
//!
//! They are a crate of their own because Cargo sets optimisation by crate: the page builds this one
//! for speed and all others for size. Nothing here is a stable interface.

pub mod characteristic;
pub mod check;
pub mod dense;
pub mod dilation;
pub mod error;
pub mod field;
pub mod floats;
pub mod flow;
pub mod lattice;
pub mod limit;
pub mod limits;
pub mod mask;
pub mod matrix;
pub mod number;
pub mod operator;
pub mod order;
pub mod point;
mod program;
pub mod roots;
pub mod scheme;
pub mod screen;
