//! Draws a diagram on its lattice: first coordinate to the right, second upward, further
//! coordinates as stacked planes, and one lattice for each component.
//!
//! Type has one size, so the lattice spreads until every label has room of its own.

mod arrows;
mod ground;
mod layout;
mod paths;
mod space;
mod stencils;
mod vertices;

use std::collections::BTreeMap;

use subflow_core::field::Site;

use crate::diagram::Diagram;
use crate::geometry::{Rect, Xy, xy};
use crate::scene::{Mark, Scene, Target};
use layout::Layout;
use space::Space;

/// The size of the numbers on supplies and edges.
const LABEL: f64 = 20.0;
/// The size of all other type.
const SMALL: f64 = 15.0;
/// The radius of a vertex with no supply.
const DOT: f64 = 3.2;

const LEAST_PITCH: f64 = 104.0;
const PITCH_GROWTH: f64 = 1.15;
/// Sixteen times the first pitch has room for any label; the bound only keeps the loop finite.
const ATTEMPTS: usize = 20;

/// What to draw, and from which side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub supplies: bool,
    pub flow: bool,
    pub paths: bool,
    pub potentials: bool,
    /// In three dimensions or more, how many places the axes are moved round.
    pub turn: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self { supplies: true, flow: true, paths: false, potentials: false, turn: 0 }
    }
}

/// The scene of a diagram. No label in it covers another label or a vertex.
pub fn draw(diagram: &Diagram, options: Options) -> Scene {
    let widest = vertices::badges(diagram).values().map(|badge| badge.half.x).fold(0.0, f64::max);
    let mut pitch = LEAST_PITCH.max(2.0 * widest + 56.0);
    let mut marks = Vec::new();
    for _ in 0..ATTEMPTS {
        let mut painter = Painter::new(diagram, options, pitch);
        marks = painter.paint();
        if !painter.space.crowded {
            break;
        }
        pitch *= PITCH_GROWTH;
    }
    Scene::fitted(diagram.title.clone(), description(diagram), marks)
}

/// One attempt at a picture, at one pitch.
struct Painter<'a> {
    diagram: &'a Diagram,
    options: Options,
    layout: Layout,
    space: Space,
    badges: BTreeMap<Site, vertices::Badge>,
}

impl<'a> Painter<'a> {
    fn new(diagram: &'a Diagram, options: Options, pitch: f64) -> Self {
        let badges = if options.supplies { vertices::badges(diagram) } else { BTreeMap::new() };
        Self { diagram, options, layout: Layout::new(diagram, options.turn, pitch), space: Space::default(), badges }
    }

    /// What cannot move takes its room first; the marks are then stacked from back to front.
    fn paint(&mut self) -> Vec<Mark> {
        let vertices = self.vertices();
        let axes = self.axes();
        let paths = self.paths();
        let arrows = self.arrows();
        let stencils = self.stencils();
        let potentials = self.potentials();
        let mut marks = [self.terraces(), self.grid(), axes, stencils, arrows, paths, vertices, potentials].concat();
        marks.push(self.caption(&marks));
        marks
    }

    /// The room that a vertex takes.
    fn vertex_box(&self, site: Site) -> Rect {
        let half = self.badges.get(&site).map_or(xy(DOT, DOT), |badge| badge.half);
        Rect::centred(self.layout.position(site), half)
    }

    /// How far a stroke that leaves a vertex in a direction must start from it to clear it.
    fn clearance(&self, site: Site, direction: Xy) -> f64 {
        let half = self.vertex_box(site).size() * 0.5;
        let direction = direction.unit();
        (half.x / direction.x.abs()).min(half.y / direction.y.abs()) + 3.5
    }
}

fn description(diagram: &Diagram) -> String {
    const LISTED: usize = 24;
    let supplies = diagram.supply.iter().map(|(site, _)| Target::Vertex(site));
    let targets = supplies.chain(diagram.d.iter().map(|(site, _)| Target::Term(site)));
    let mut parts: Vec<String> = targets.take(LISTED).map(|target| diagram.describe(target)).collect();
    let unlisted = diagram.supply.len() + diagram.d.len() - parts.len();
    parts.extend((unlisted > 0).then(|| format!("{unlisted} more")));
    parts.extend((!diagram.remark.is_empty()).then(|| diagram.remark.clone()));
    parts.join("; ")
}
