//! The inner loops: dense integers over one denominator, in place of maps of fractions.

mod block;
mod division;
mod effort;
mod float;
mod forced;
mod fraction;
mod int;
mod scalar;
mod solver;
mod tree;

pub(crate) use block::Block;
pub(crate) use division::{Division, unbalanced};
pub(crate) use effort::Effort;
pub(crate) use fraction::Fraction;
pub(crate) use int::Int;
pub(crate) use solver::{Answer, Solver};
pub(crate) use tree::Tree;
