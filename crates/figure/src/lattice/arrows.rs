//! Edges, with an arrow as wide as the flow on it.

use num_traits::Zero;
use subflow_core::field::Site;

use super::{LABEL, Painter};
use crate::diagram::Carriage;
use crate::geometry::Xy;
use crate::ink::Ink;
use crate::numbers;
use crate::scene::{Face, Mark, Paint, Role, Shape, Stroke, Target, Text};

const THINNEST: f64 = 2.0;
const THICKEST: f64 = 11.0;
/// The width that each unit of a small whole flow adds, so that a flow of 1 never looks heavy.
const UNIT_WIDTH: f64 = 2.6;

impl Painter<'_> {
    pub(super) fn arrows(&mut self) -> Vec<Mark> {
        let diagram = self.diagram;
        let largest = numbers::largest(diagram.d.values());
        let units = subflow_core::number::to_f64(&diagram.denominator.numerator(&largest));
        let range = (THICKEST - THINNEST).min(UNIT_WIDTH * units);
        let width = |edge: &Carriage| THINNEST + range * numbers::share(&edge.amount, &largest);
        let (busy, idle): (Vec<_>, Vec<_>) =
            self.edges().into_iter().partition(|(_, edge)| self.options.flow && !edge.amount.is_zero());
        for (_, edge) in &busy {
            let (from, to) = self.ends(edge.from, edge.to);
            self.space.ink(from, to, width(edge));
        }
        let mut marks = Vec::new();
        for (term, edge) in &idle {
            marks.push(self.handled_edge(Mark::new(Role::Edge, Vec::new()), *term, edge));
        }
        for (term, edge) in &busy {
            let mark = self.flow(edge, width(edge));
            marks.push(self.handled_edge(mark, *term, edge));
        }
        marks
    }

    /// The edges inside the window, and those that carry something across its rim.
    fn edges(&self) -> Vec<(Site, Carriage)> {
        let diagram = self.diagram;
        let reach = diagram.operator.rows.iter().flat_map(|row| &row.directions).copied();
        let tails = reach.fold(diagram.window, |window, step| window.union(diagram.window.shifted(step)));
        let rows = (0..diagram.operator.rows.len()).filter(|&row| diagram.operator.rows[row].directions.len() == 1);
        let terms = rows.flat_map(|layer| tails.points().map(move |at| Site { layer, at }));
        let inside = |edge: &Carriage| diagram.window.contains(edge.from.at) && diagram.window.contains(edge.to.at);
        let edges = terms.filter_map(|term| Some((term, diagram.carriage(term)?)));
        edges.filter(|(_, edge)| inside(edge) || !edge.amount.is_zero()).collect()
    }

    fn flow(&mut self, edge: &Carriage, width: f64) -> Mark {
        let (from, to) = self.ends(edge.from, edge.to);
        // Under the paths the flow is only their bed.
        let paint = if self.shows_paths() { Paint::tint(Ink::Flow, 0.16) } else { Paint::solid(Ink::Flow) };
        let amount = numbers::short(&self.diagram.denominator.numerator(&edge.amount));
        let label = Text::new(amount, LABEL, Ink::Text, Face::Bold);
        let shaft_end = to - (to - from).unit() * (0.6 * head_length(width));
        let label = self.space.place_beside(label, from, shaft_end, width + 2.0);
        Mark::new(Role::Flow, vec![arrow(from, to, width, paint), Shape::Text(label)])
    }

    fn handled_edge(&self, mark: Mark, term: Site, edge: &Carriage) -> Mark {
        let (from, to) = self.ends(edge.from, edge.to);
        let points = vec![from.towards(to, 0.15), from.towards(to, 0.85)];
        let outline = Shape::Line { points, stroke: Stroke::solid(Ink::Highlight, 34.0) };
        mark.handled(Target::Term(term), self.diagram.describe(Target::Term(term)), outline)
    }

    /// The ends of a stroke between two vertices that touches neither. One that leaves the window
    /// is cut short, to stay clear of the axes.
    pub(super) fn ends(&self, from: Site, to: Site) -> (Xy, Xy) {
        let [start, end] = [from, to].map(|site| self.layout.position(site));
        let step = end - start;
        let gap = |site: Site| {
            if self.diagram.window.contains(site.at) { self.clearance(site, step) } else { 0.42 * step.length() }
        };
        (start + step.unit() * gap(from), end - step.unit() * gap(to))
    }
}

fn head_length(width: f64) -> f64 {
    10.0 + 1.1 * width
}

/// A shaft and a slightly swept head as one outline, so that it can be translucent.
pub(super) fn arrow(from: Xy, to: Xy, width: f64, paint: Paint) -> Shape {
    let along = (to - from).unit();
    let side = along.upper_normal();
    let length = head_length(width).min((to - from).length());
    let (neck, barb) = (to - along * (0.82 * length), to - along * length);
    let (shaft, wing) = (side * (width / 2.0), side * (4.2 + 0.8 * width));
    let points = vec![from + shaft, neck + shaft, barb + wing, to, barb - wing, neck - shaft, from - shaft];
    Shape::Polygon { points, paint }
}
