//! Exact analysis of subdivision schemes by network flows.

pub mod dilation;
pub mod error;
pub mod field;
pub mod lattice;
pub mod limits;
pub mod mask;
pub mod matrix;
pub mod number;
pub mod operator;
pub mod point;
pub mod progress;
pub mod roots;
pub mod scheme;
pub mod sum_rules;
