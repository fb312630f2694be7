//! Dense integers over one denominator, in place of maps of fractions.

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

pub use block::Block;
pub use division::{Division, unbalanced};
pub use effort::Effort;
pub use fraction::Fraction;
pub use int::Int;
pub use solver::{Answer, Solver};
pub use tree::Tree;
