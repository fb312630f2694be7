//! What the player and the Playground point out on top of a scalar flow.

use serde::{Deserialize, Serialize};
use subflow_core::field::Field;
use subflow_core::flow::trace::{Hop, Residual};
use subflow_core::number::Rational;
use subflow_core::point::Point;

/// A diagram with an overlay is one of a sequence, and keeps the same frame as the others.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Overlay {
    /// The supplies at the start. Those that are used up are drawn hollow.
    pub original: Field,
    /// The lattice leaves room for reduced costs, whether or not this step shows them.
    pub is_roomy: bool,
    pub residual: Vec<Residual>,
    /// A path or a cycle.
    pub route: Vec<Hop>,
    /// What has just been taken back on the route's backward edges.
    pub cancelled: Option<Rational>,
    /// Vertices that are ringed, each with a name, which may be empty.
    pub chosen: Vec<(Point, String)>,
    /// Numbers of the moment beside vertices.
    pub notes: Vec<(Point, String)>,
}
