//! Monotone paths, side by side like the lines of a metro map.

use std::collections::{BTreeMap, BTreeSet};

use subflow_core::field::Site;

use super::arrows::arrow;
use super::{LABEL, Painter};
use crate::geometry::{Xy, xy};
use crate::ink::Ink;
use crate::numbers;
use crate::scene::{Face, Mark, Paint, Role, Shape, Stroke, Target, Text};

/// The width of the band in which all the paths on an edge run.
const BAND: f64 = 28.0;
const LANE: f64 = 8.0;

impl Painter<'_> {
    pub(super) fn shows_paths(&self) -> bool {
        self.options.paths && !self.diagram.paths.is_empty()
    }

    pub(super) fn paths(&mut self) -> Vec<Mark> {
        if !self.shows_paths() {
            return Vec::new();
        }
        let window = self.diagram.window;
        // A monotone path meets a box in one piece.
        let routes: Vec<Vec<Site>> = (self.diagram.paths.iter())
            .map(|path| {
                let inside = path.vertices.iter().filter(|&&at| window.contains(at));
                inside.map(|&at| Site { layer: path.component, at }).collect()
            })
            .collect();
        let lanes = lanes(&routes);
        let spacing = LANE.min(BAND / (lanes.iter().max().unwrap_or(&0) + 1) as f64);
        let drawn = routes.iter().zip(lanes).enumerate().filter(|(_, (route, _))| route.len() > 1);
        let lines: Vec<(usize, Vec<Xy>)> = drawn
            .map(|(index, (route, lane))| {
                // Lanes alternate about the edge: 0, +1, −1, +2, …
                let offset = lane.div_ceil(2) as f64 * if lane % 2 == 1 { spacing } else { -spacing };
                (index, self.course(route, xy(offset, offset)))
            })
            .collect();
        let width = (0.55 * spacing).max(0.6);
        for pair in lines.iter().flat_map(|(_, points)| points.windows(2)) {
            self.space.ink(pair[0], pair[1], width);
        }
        lines.into_iter().map(|(index, points)| self.path(index, points, width)).collect()
    }

    /// The corners of a route, shifted into its lane and kept off the vertices at its ends.
    fn course(&self, route: &[Site], shift: Xy) -> Vec<Xy> {
        let last = route.len() - 1;
        let mut points: Vec<Xy> = route.iter().map(|&site| self.layout.position(site) + shift).collect();
        for (end, next) in [(0, 1), (last, last - 1)] {
            let inward = self.layout.step(route[next].at - route[end].at).unit();
            points[end] = points[end] + inward * (self.clearance(route[end], inward) - shift.dot(inward));
        }
        points
    }

    fn path(&mut self, index: usize, points: Vec<Xy>, width: f64) -> Mark {
        let ink = Ink::Series(index);
        let (before, tip) = (points[points.len() - 2], points[points.len() - 1]);
        let neck = tip - (tip - before).unit() * 14.0;
        let line = [&points[..points.len() - 1], &[neck]].concat();
        let mut shapes = vec![
            Shape::Line { points: line, stroke: Stroke::solid(ink, width) },
            arrow(neck, tip, 0.7 * width, Paint::solid(ink)),
        ];
        // With the flow shown, the numbers on the edges are the flow's.
        if !self.options.flow && width > 2.0 {
            let amount = numbers::short(&self.diagram.denominator.numerator(&self.diagram.paths[index].amount));
            let label = Text::new(amount, LABEL, ink, Face::Bold);
            shapes.push(Shape::Text(self.space.place_beside(label, points[0], points[1], width)));
        }
        let outline = Shape::Line { points, stroke: Stroke::solid(Ink::Highlight, width + 4.0) };
        Mark::new(Role::Path, shapes).handled(Target::Path(index), self.diagram.describe(Target::Path(index)), outline)
    }
}

/// For each route, the first lane that no earlier route takes on any of its edges.
fn lanes(routes: &[Vec<Site>]) -> Vec<usize> {
    let mut taken: BTreeMap<&[Site], BTreeSet<usize>> = BTreeMap::new();
    let mut lanes = Vec::new();
    for route in routes {
        let is_free =
            |lane: &usize| route.windows(2).all(|edge| taken.get(edge).is_none_or(|used| !used.contains(lane)));
        let lane = (0..).find(is_free).unwrap_or_default();
        for edge in route.windows(2) {
            taken.entry(edge).or_default().insert(lane);
        }
        lanes.push(lane);
    }
    lanes
}
