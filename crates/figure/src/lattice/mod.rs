//! Draws a diagram on its lattice: first coordinate to the right, second upward, further
//! coordinates as stacked planes, and one lattice for each component.
//!
//! Type has one size, so the lattice spreads until every label has room of its own.

mod arrows;
mod ground;
mod layout;
mod miniatures;
mod overlay;
mod paths;
mod space;
mod stencils;
mod vertices;

use std::collections::BTreeMap;

use subflow_core::field::Site;
use subflow_core::format::{Layer, LinkState};

use crate::diagram::Diagram;
use crate::geometry::{Rect, Xy, xy};
use crate::overlay::Overlay;
use crate::scene::{Mark, Scene, Target};
use layout::Layout;
pub use miniatures::has_miniatures;
use space::Space;

/// The size of the numbers on supplies and edges.
const LABEL: f64 = 20.0;
/// The size of all other type.
const SMALL: f64 = 15.0;
/// The size of what an overlay adds, which a class must follow from the back row.
const LECTURE: f64 = 19.0;
/// The radius of a vertex with no supply.
const DOT: f64 = 3.2;
/// From a chosen vertex to its ring.
const RING: f64 = 6.0;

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

impl Options {
    pub fn of(link: &LinkState) -> Self {
        let shows = |layer| link.layers.contains(&layer);
        Self {
            supplies: shows(Layer::Supplies),
            flow: shows(Layer::Flow),
            paths: shows(Layer::Paths),
            potentials: shows(Layer::Potentials),
            turn: link.turn,
        }
    }
}

/// The scene of a diagram. No label in it covers another label or a vertex.
pub fn draw(diagram: &Diagram, options: Options) -> Scene {
    if !options.flow && !options.paths && !diagram.d.is_empty() {
        // The question alone, which a class may want to answer for itself.
        return draw(&Diagram { d: Default::default(), remark: String::new(), ..diagram.clone() }, options);
    }
    let widest = vertices::widest(diagram);
    let is_roomy = diagram.overlay.as_ref().is_some_and(|overlay| overlay.is_roomy);
    let mut pitch = LEAST_PITCH.max(2.0 * widest + if is_roomy { 90.0 } else { 56.0 });
    let (mut marks, mut lattice) = Default::default();
    for _ in 0..ATTEMPTS {
        let mut painter = Painter::new(diagram, options, pitch, widest);
        (marks, lattice) = (painter.paint(), painter.extent());
        if !painter.space.crowded {
            break;
        }
        pitch *= PITCH_GROWTH;
    }
    let mut scene = Scene::fitted(diagram.title.clone(), description(diagram), marks);
    if diagram.overlay.is_some() {
        // Room for whatever comes and goes at the rim, so that the picture stands still.
        let margin = xy(widest + 64.0, 62.0);
        scene.bounds = scene.bounds.union(Rect { low: lattice.low - margin, high: lattice.high + margin });
    }
    scene
}

/// One attempt at a picture, at one pitch.
struct Painter<'a> {
    diagram: &'a Diagram,
    options: Options,
    layout: Layout,
    space: Space,
    badges: BTreeMap<Site, vertices::Badge>,
    /// Half the width of the widest badge.
    widest: f64,
}

impl<'a> Painter<'a> {
    fn new(diagram: &'a Diagram, options: Options, pitch: f64, widest: f64) -> Self {
        let badges = if options.supplies { vertices::badges(diagram) } else { BTreeMap::new() };
        Self {
            diagram,
            options,
            layout: Layout::new(diagram, options.turn, pitch),
            space: Space::default(),
            badges,
            widest,
        }
    }

    /// What cannot move takes its room first; the marks are then stacked from back to front.
    fn paint(&mut self) -> Vec<Mark> {
        let vertices = self.vertices();
        let axes = self.axes();
        let nothing = Overlay::default();
        let overlay = self.diagram.overlay.as_ref().unwrap_or(&nothing);
        let residual = self.residual(overlay);
        let paths = self.paths();
        let arrows = self.arrows();
        let stencils = self.stencils();
        let potentials = self.potentials();
        let route = self.route(overlay);
        let annotations = self.annotations(overlay);
        let ground = [self.terraces(), self.grid(), axes, route, residual];
        let data = [stencils, arrows, paths, vertices, potentials, annotations];
        let mut marks: Vec<Mark> = ground.into_iter().chain(data).flatten().collect();
        marks.push(self.caption(&marks));
        marks
    }

    /// The box around all the vertices' centres.
    fn extent(&self) -> Rect {
        Rect::around(self.diagram.vertices().map(|site| self.layout.position(site)))
    }

    /// The room that a vertex takes, with its ring if it has one.
    fn vertex_box(&self, site: Site) -> Rect {
        let is_ringed = self.diagram.overlay.iter().flat_map(|overlay| &overlay.chosen).any(|(at, _)| *at == site.at);
        self.body(site).padded(if is_ringed { RING } else { 0.0 })
    }

    fn body(&self, site: Site) -> Rect {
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
