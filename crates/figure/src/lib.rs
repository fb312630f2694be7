//! Pictures for subflow.
//!
//! Data runs one way: exact results → [`diagram::Diagram`] → [`lattice::draw`] → [`scene::Scene`] →
//! [`svg`]. Floats appear only from the scene on, and decide nothing.
//!
//! This crate serves the app and the command. It promises no stable interface.
#![doc(hidden)]

pub mod comparison;
pub mod diagram;
mod excerpt;
pub mod geometry;
pub mod heat_map;
pub mod ink;
pub mod lattice;
pub mod mask_grid;
pub mod numbers;
pub mod overlay;
pub mod overview;
pub mod player;
pub mod playground;
pub mod plot;
pub mod raster;
pub mod scene;
pub mod shown;
pub mod svg;
mod target;
pub mod tikz;
