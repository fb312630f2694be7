//! Plots, as scenes: the limit function, and the bounds on its regularity.

mod backend;
mod chart;
mod colours;
mod curve;
mod heat;
pub mod limit;
pub mod polygon;
pub mod regularity;
mod surface;
#[cfg(test)]
mod tests;

use subflow_core::error::Result;
use subflow_core::format::LinkState;

use crate::geometry::{Xy, xy};
use crate::scene::Scene;

/// The canvas of a plot on a large screen, and in a file.
pub const WIDE: Xy = xy(720.0, 560.0);
/// A smaller canvas, stretched over the screen, has larger type and thicker lines.
pub const PROJECTED: Xy = xy(540.0, 310.0);
/// On a phone the labels keep their size, and the plot shrinks.
pub const NARROW: Xy = xy(400.0, 400.0);

/// The Limit view's plot for a link.
pub fn limit_scene(link: &LinkState) -> Result<Scene> {
    let scheme = link.draft.scheme().map_err(|fault| fault.describe(link.draft.dimension()))?;
    let options = limit::Options::of(link, &scheme);
    Ok(limit::draw(&scheme, &options.refine(&scheme)?, &options, WIDE))
}
