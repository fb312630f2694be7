//! Exact convergence and smoothness proofs for subdivision schemes, by network flows and linear programs.
//!
//! ```
//! let butterfly = subflow_core::Scheme::example("butterfly").expect("it is in the gallery");
//! assert_eq!(butterfly.norm(2, 4)?.to_string(), "15/256"); // Below 1/16, so the limits are C¹.
//! # Ok::<(), subflow_core::Error>(())
//! ```
//!
//! What is documented here keeps working in every release. The hidden modules serve the app and the
//! command, and may change at any time.

#[doc(inline)]
pub use analysis::DEFAULT_BUDGET;
#[doc(inline)]
pub use api::{Scheme, Verdict, verify};
#[doc(inline)]
pub use error::{Error, ErrorKind, Result};
#[doc(inline)]
pub use number::Rational;
#[doc(hidden)]
pub use subflow_engine::{
    dilation, error, field, lattice, limit, limits, mask, matrix, number, operator, order, point, roots, scheme,
};

use subflow_engine::{characteristic, check, dense, floats, screen};

mod api;
mod differences;
mod reproduction;

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod basis;
#[doc(hidden)]
pub mod certificate;
#[doc(hidden)]
pub mod diagnosis;
#[doc(hidden)]
pub mod difference_mask;
#[doc(hidden)]
pub mod flow;
#[doc(hidden)]
pub mod format;
#[doc(hidden)]
pub mod norm;
#[doc(hidden)]
pub mod problem;
#[doc(hidden)]
pub mod progress;
#[doc(hidden)]
pub mod start;
#[doc(hidden)]
pub mod subproblem;
#[doc(hidden)]
pub mod sum_rules;
#[doc(hidden)]
pub mod table;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
struct Manual;
