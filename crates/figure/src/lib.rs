//! Pictures for subflow.
//!
//! Data runs one way: exact results → [`diagram::Diagram`] → [`lattice::draw`] → [`scene::Scene`] →
//! [`svg`]. Floats appear only from the scene on, and decide nothing.

pub mod diagram;
pub mod geometry;
pub mod heat_map;
pub mod ink;
pub mod lattice;
pub mod mask_grid;
pub mod numbers;
pub mod overview;
pub mod scene;
pub mod svg;
mod target;
