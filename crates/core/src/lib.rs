//! Exact analysis of subdivision schemes by network flows.

mod check;
pub mod difference_mask;
pub mod dilation;
mod engine;
pub mod error;
pub mod field;
pub mod flow;
pub mod format;
pub mod lattice;
pub mod limits;
pub mod mask;
pub mod matrix;
pub mod norm;
pub mod number;
pub mod operator;
pub mod point;
pub mod problem;
pub mod progress;
pub mod roots;
pub mod scheme;
pub mod subproblem;
pub mod sum_rules;
pub mod table;
