//! First differences as minimum-cost flows on the lattice graph.
//!
//! The edge from β to `β − e_ℓ` carries `d_ℓ(β)`, costs 1 either way and has no capacity. A flow is
//! optimal when some potentials x differ by at most 1 along every edge, and drop by exactly 1 along
//! every edge that carries flow.

pub(crate) mod bulk;
pub(crate) mod coarse;
pub mod network;
pub mod successive;
