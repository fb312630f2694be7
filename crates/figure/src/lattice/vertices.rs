//! Vertices: sources are round and sinks are square; potentials are shaded terraces.

use std::collections::BTreeMap;

use num_traits::Signed;
use subflow_core::field::{Field, Site};
use subflow_core::number::Rational;
use subflow_core::order::Gather;

use super::{DOT, LABEL, LECTURE, Painter, SMALL};
use crate::diagram::Diagram;
use crate::geometry::{Rect, Xy, xy};
use crate::ink::Ink;
use crate::numbers;
use crate::scene::{Face, Mark, Paint, Role, Shape, Stroke, Target, Text};

/// How far the outer terraces reach beyond their vertices, short of the numbers on the axes.
const TERRACE_RIM: f64 = 35.0;

/// The number on a source or a sink, and the room it takes.
pub(super) struct Badge {
    text: Text,
    is_source: bool,
    is_spent: bool,
    pub half: Xy,
}

impl Badge {
    fn new(diagram: &Diagram, value: &Rational, is_spent: bool) -> Self {
        let is_source = value.is_positive();
        let label = numbers::signed(&diagram.denominator.numerator(value));
        let text = Text::new(label, LABEL, Ink::Paper, Face::Bold);
        // A square looks larger than a circle of the same width.
        let (least, padding) = if is_source { (21.0, 5.0) } else { (19.0, 3.0) };
        Badge { half: xy(f64::max(least, text.half_size().x + padding), least), text, is_source, is_spent }
    }
}

fn originals(diagram: &Diagram) -> impl Iterator<Item = (Site, Badge)> {
    let supplies = diagram.overlay.iter().flat_map(|overlay| overlay.original.iter());
    supplies.map(|(site, value)| (site, Badge::new(diagram, value, true)))
}

pub(super) fn badges(diagram: &Diagram) -> BTreeMap<Site, Badge> {
    let mut badges: BTreeMap<Site, Badge> = originals(diagram).gather();
    badges.extend(diagram.supply.iter().map(|(site, value)| (site, Badge::new(diagram, value, false))));
    badges
}

/// Half the width of the widest badge that the diagram has, or had at the start of its sequence.
pub(super) fn widest(diagram: &Diagram) -> f64 {
    originals(diagram).chain(badges(diagram)).map(|(_, badge)| badge.half.x).fold(21.0, f64::max)
}

impl Painter<'_> {
    pub(super) fn vertices(&mut self) -> Vec<Mark> {
        self.diagram.vertices().map(|site| self.vertex(site)).collect()
    }

    fn vertex(&mut self, site: Site) -> Mark {
        let rect = self.body(site);
        let centre = rect.centre();
        self.space.claim(rect);
        let glow = Paint::solid(Ink::Highlight);
        let (mark, outline) = match self.badges.get(&site) {
            Some(badge) => {
                let (role, ink, radius) = if badge.is_source {
                    (Role::Source, Ink::Source, badge.half.y)
                } else {
                    (Role::Sink, Ink::Sink, 3.0)
                };
                let (role, paint, text) = if badge.is_spent {
                    (Role::Vertex, Paint::solid(Ink::Paper).edged(ink, 1.6), Text::new("0", LABEL, ink, Face::Plain))
                } else {
                    (role, Paint::solid(ink), badge.text.clone())
                };
                let mark = Mark::new(role, vec![Shape::Box { rect, radius, paint }, Shape::Text(text.at(centre))]);
                (mark, Shape::Box { rect: rect.padded(7.0), radius: radius + 7.0, paint: glow })
            }
            None => {
                let mut shapes = vec![Shape::circle(centre, DOT, Paint::solid(Ink::Muted))];
                if site.at == Default::default() {
                    shapes.push(Shape::circle(centre, DOT + 3.0, Paint::outline(Stroke::solid(Ink::Muted, 1.0))));
                }
                (Mark::new(Role::Vertex, shapes), Shape::circle(centre, 20.0, glow))
            }
        };
        mark.handled(Target::Vertex(site), self.diagram.describe(Target::Vertex(site)), outline)
    }

    pub(super) fn potentials(&mut self) -> Vec<Mark> {
        let Some(x) = self.diagram.x.as_ref().filter(|_| self.options.potentials) else { return Vec::new() };
        let sites = self.diagram.vertices();
        let size = if self.diagram.overlay.is_some() { LECTURE } else { SMALL + 1.0 };
        let label = |site: Site| {
            let text = Text::new(numbers::short(&x.get(site.layer, site.at)), size, Ink::Potential, Face::Bold);
            let vertex = self.vertex_box(site);
            Shape::Text(self.space.place_around(text, vertex))
        };
        vec![Mark::new(Role::Potential, sites.map(label).collect())]
    }

    /// A tile under each vertex, darker where the potential is higher: the flow runs downhill.
    pub(super) fn terraces(&self) -> Vec<Mark> {
        let Some(x) = self.diagram.x.as_ref().filter(|_| self.options.potentials) else { return Vec::new() };
        let heights = heights(x, self.diagram);
        // Gaps between the tiles would cut through the residual edges.
        let (share, radius) = if self.diagram.overlay.is_some() { (0.5, 0.0) } else { (0.485, 5.0) };
        let [across, up] = [0, 1].map(|seen| self.layout.steps[seen] * share);
        let corners = |layer| [self.diagram.window.low, self.diagram.window.high].map(|at| Site { layer, at });
        let rim = |layer| Rect::around(corners(layer).map(|site| self.layout.position(site))).padded(TERRACE_RIM);
        let tile = |(site, height): (Site, f64)| {
            let centre = self.layout.position(site);
            let paint = Paint::tint(Ink::Potential, 0.03 + 0.2 * height);
            if self.diagram.dimension() > 2 {
                let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
                Shape::Polygon { points: corners.map(|(a, b)| centre + across * a + up * b).into(), paint }
            } else {
                Shape::Box {
                    rect: Rect::centred(centre, xy(across.x, across.x)).within(rim(site.layer)),
                    radius,
                    paint,
                }
            }
        };
        vec![Mark::new(Role::Potential, self.diagram.vertices().zip(heights).map(tile).collect())]
    }
}

/// The potential of each vertex, from 0 at the lowest to 1 at the highest.
fn heights(x: &Field, diagram: &Diagram) -> Vec<f64> {
    let values: Vec<_> = diagram.vertices().map(|site| x.get(site.layer, site.at)).collect();
    let (Some(low), Some(high)) = (values.iter().min(), values.iter().max()) else { return Vec::new() };
    let range = high - low;
    values.iter().map(|value| numbers::share(&(value - low), &range)).collect()
}
