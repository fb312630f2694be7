//! Draws an overlay: residual edges beside the lattice's, a broad route under the flow, rings and
//! notes at vertices.

use std::collections::BTreeSet;

use subflow_core::field::Site;
use subflow_core::flow::trace::{Hop, Residual};
use subflow_core::order::Gather;
use subflow_core::point::Point;

use super::arrows::arrow;
use super::{LECTURE, Painter, SMALL};
use crate::geometry::Xy;
use crate::ink::Ink;
use crate::numbers;
use crate::overlay::Overlay;
use crate::scene::{Face, Mark, Paint, Role, Shape, Stroke, Text};

/// From an edge to the residual edges on either side of it.
const ASIDE: f64 = 15.0;
const RESIDUAL_LENGTH: f64 = 34.0;
const ROUTE_WIDTH: f64 = 17.0;

fn site(at: Point) -> Site {
    Site { layer: 0, at }
}

impl Painter<'_> {
    /// Where flow runs, its arrow stands for the forward edge, and only the backward one is added.
    pub(super) fn residual(&mut self, overlay: &Overlay) -> Vec<Mark> {
        let backward = overlay.residual.iter().filter(|edge| edge.capacity.is_some());
        let busy: BTreeSet<_> = backward.flat_map(|edge| [(edge.from, edge.to), (edge.to, edge.from)]).gather();
        let drawn = |edge: &&Residual| edge.capacity.is_some() || !busy.contains(&(edge.from, edge.to));
        overlay.residual.iter().filter(drawn).map(|edge| self.residual_edge(edge)).collect()
    }

    fn residual_edge(&mut self, edge: &Residual) -> Mark {
        let [from, to] = [edge.from, edge.to].map(|at| self.layout.position(site(at)));
        let along = (to - from).unit();
        let right = Xy { x: -along.y, y: along.x };
        let (role, stroke, face, aside) = match (&edge.capacity, edge.reduced_cost) {
            (Some(_), _) => (Role::Backward, Stroke::dashed(Ink::Backward, 2.2), Face::Bold, ASIDE),
            (None, 0) => (Role::Residual, Stroke::solid(Ink::Muted, 1.5), Face::Bold, 0.5 * ASIDE),
            (None, _) => (Role::Residual, Stroke::solid(Ink::Muted, 0.6), Face::Plain, 0.5 * ASIDE),
        };
        let middle = from.towards(to, 0.5) + right * aside;
        let [tail, tip] = [-0.5, 0.5].map(|share| middle + along * (share * RESIDUAL_LENGTH));
        self.space.ink(tail, tip, stroke.width);
        let text = Text::new(edge.reduced_cost.to_string(), LECTURE, stroke.ink, face);
        let half = text.half_size();
        let reach = half.x * right.x.abs() + half.y * right.y.abs() + 4.0;
        let places = [0.0, -12.0, 12.0].map(|slide| middle + right * reach + along * slide);
        let barb = vec![tip, tip - along * 8.0 + right * 5.0];
        let shapes = vec![
            Shape::Line { points: vec![tail, tip], stroke },
            Shape::Line { points: barb, stroke: Stroke { dashed: false, ..stroke } },
            Shape::Text(self.space.place(text, &places)),
        ];
        Mark::new(role, shapes)
    }

    pub(super) fn route(&mut self, overlay: &Overlay) -> Vec<Mark> {
        let mut hop = |hop: &Hop| {
            let (from, to) = self.ends(site(hop.from), site(hop.to));
            let ink = if hop.cancels { Ink::Backward } else { Ink::Highlight };
            let mut shapes = vec![arrow(from, to, ROUTE_WIDTH, Paint::tint(ink, 0.3))];
            if let Some(amount) = overlay.cancelled.as_ref().filter(|_| hop.cancels) {
                let amount = numbers::short(&self.diagram.denominator.numerator(amount));
                let text = Text::new(format!("cancel {amount}"), SMALL, ink, Face::Bold);
                shapes.push(Shape::Text(self.space.place_outside(text, from, to, ROUTE_WIDTH)));
            }
            Mark::new(if hop.cancels { Role::Cancellation } else { Role::Route }, shapes)
        };
        overlay.route.iter().map(&mut hop).collect()
    }

    pub(super) fn annotations(&mut self, overlay: &Overlay) -> Vec<Mark> {
        let mut marks = Vec::new();
        for (at, name) in &overlay.chosen {
            let rect = self.vertex_box(site(*at));
            let paint = Paint::outline(Stroke::solid(Ink::Highlight, 3.5));
            let radius = if self.diagram.supply.get(0, *at) < Default::default() { 8.0 } else { rect.size().y / 2.0 };
            let mut shapes = vec![Shape::Box { rect, radius, paint }];
            let name = (!name.is_empty()).then(|| Text::new(name, LECTURE + 3.0, Ink::Highlight, Face::Italic));
            shapes.extend(name.map(|name| Shape::Text(self.space.place_around(name, rect))));
            marks.push(Mark::new(Role::Accent, shapes));
        }
        let mut note = |(at, note): &(Point, String)| {
            let text = Text::new(note, LECTURE - 1.0, Ink::Highlight, Face::Bold);
            Shape::Text(self.space.place_around(text, self.vertex_box(site(*at))))
        };
        marks.extend(overlay.notes.iter().map(|text| Mark::new(Role::Note, vec![note(text)])));
        marks
    }
}
