//! Terms of `d` that are not edges: each is the outline of its stencil, with its weight.

use num_traits::Signed;
use subflow_core::field::Site;
use subflow_core::number::Rational;

use super::{LABEL, Painter, has_miniatures};
use crate::geometry::{Rect, Xy, convex_hull, xy};
use crate::ink::Ink;
use crate::numbers;
use crate::scene::{Face, Mark, Paint, Role, Shape, Stroke, Target, Text};

/// How far an outline is drawn in from its vertices, so that neighbours stay apart.
const INSET: f64 = 0.3;
/// How far the first bar stands from the vertices that it spans, and each further bar from that.
const BAR_GAP: f64 = 29.0;
const BAR_LANE: f64 = 11.0;

/// A stencil before its weight has found a place.
struct Outline {
    term: Site,
    shapes: Vec<Shape>,
    glow: Shape,
    /// Where the weight would like to stand, and along what it may slide.
    anchor: Xy,
    slide: Xy,
    /// The side of a bar on which the weight stands; zero for an area.
    side: Xy,
}

impl Painter<'_> {
    pub(super) fn stencils(&mut self) -> Vec<Mark> {
        let diagram = self.diagram;
        let largest = numbers::largest(diagram.d.values());
        let terms = diagram.d.iter().filter(|(term, _)| self.options.flow && diagram.carriage(*term).is_none());
        let terms: Vec<_> = terms.collect();
        if has_miniatures(diagram) {
            return terms.into_iter().map(|(term, value)| self.miniature(term, value)).collect();
        }
        let outlines: Vec<Outline> =
            terms.iter().map(|&(term, value)| self.outline(term, value, numbers::share(value, &largest))).collect();
        outlines.into_iter().zip(terms).map(|(outline, (_, value))| self.weighed(outline, value)).collect()
    }

    /// Where the vertices of a term lie, and whether it adds to the supply of each.
    pub(super) fn placed_taps(&self, term: Site, value: &Rational) -> Vec<(Xy, bool)> {
        let component = self.diagram.operator.rows[term.layer].component;
        let taps = self.diagram.taps(term).into_iter().filter(|(site, _)| site.layer == component);
        taps.map(|(site, weight)| (self.layout.position(site), weight.is_positive() == value.is_positive())).collect()
    }

    pub(super) fn weight(&self, term: Site, value: &Rational) -> Text {
        let weight = self.diagram.denominator.numerator(value);
        Text::new(numbers::signed(&weight), LABEL - 2.0, Ink::Series(term.layer), Face::Bold)
    }

    fn outline(&mut self, term: Site, value: &Rational, share: f64) -> Outline {
        let component = self.diagram.operator.rows[term.layer].component;
        let taps = self.placed_taps(term, value);
        let stroke = Stroke::solid(Ink::Series(term.layer), 1.6 + 3.0 * share);
        match convex_hull(taps.iter().map(|(at, _)| *at).collect())[..] {
            [] | [_] => self.ring(term, Site { layer: component, at: term.at }, stroke),
            [from, to] => self.bar(term, &taps, from, to, stroke),
            ref corners => self.area(term, &taps, corners, stroke),
        }
    }

    /// A row that takes one value as it is.
    fn ring(&mut self, term: Site, vertex: Site, stroke: Stroke) -> Outline {
        let rect = self.vertex_box(vertex).padded(7.0);
        let ring = |paint| Shape::Box { rect, radius: 12.0, paint };
        Outline {
            term,
            shapes: vec![ring(Paint::outline(stroke))],
            glow: ring(Paint::outline(Stroke::solid(Ink::Highlight, 16.0))),
            anchor: xy(rect.centre().x, rect.low.y),
            slide: xy(rect.size().x, 0.0),
            side: xy(0.0, -1.0),
        }
    }

    /// A stencil along one line. Bars that overlap take different lanes, on alternate sides.
    fn bar(&mut self, term: Site, taps: &[(Xy, bool)], from: Xy, to: Xy, stroke: Stroke) -> Outline {
        let edges = taps.len() as i64 - 1;
        let direction = self.diagram.operator.rows[term.layer].directions[0];
        let axis = (0..4).find(|&axis| direction[axis] != 0).unwrap_or(0);
        let lane = term.at[axis].div_euclid(direction[axis].abs().max(1)).rem_euclid(edges);
        let side = (to - from).upper_normal() * if lane % 2 == 0 || self.diagram.dimension() == 1 { 1.0 } else { -1.0 };
        let gap = match self.diagram.dimension() {
            1 => BAR_GAP + 3.2 * BAR_LANE * lane as f64,
            _ => BAR_GAP + BAR_LANE * (lane / 2) as f64,
        };
        let centre = from.towards(to, 0.5);
        let shrink = 1.0 - 20.0 / (to - from).length();
        let moved = |at: Xy| centre.towards(at, shrink) + side * gap;
        let points = vec![moved(from), moved(to)];
        self.space.ink(points[0], points[1], stroke.width + 4.0);
        let mut shapes = vec![Shape::Line { points: points.clone(), stroke }];
        shapes.extend(taps.iter().map(|&(at, adds)| self.tap(moved(at), adds, stroke.ink)));
        let glow = Shape::Line { points, stroke: Stroke::solid(Ink::Highlight, 18.0) };
        Outline { term, shapes, glow, anchor: moved(centre), slide: to - from, side }
    }

    fn area(&mut self, term: Site, taps: &[(Xy, bool)], corners: &[Xy], stroke: Stroke) -> Outline {
        let centre = Rect::around(corners.iter().copied()).centre();
        let moved = |at: Xy| at + (centre - at).unit() * (INSET * self.layout.pitch).min((centre - at).length() * 0.55);
        let points: Vec<Xy> = corners.iter().map(|&at| moved(at)).collect();
        let dots: Vec<(Xy, bool)> = taps.iter().map(|&(at, adds)| (moved(at), adds)).collect();
        for (&from, &to) in points.iter().zip(points.iter().cycle().skip(1)) {
            self.space.ink(from, to, stroke.width);
        }
        let paint = Paint::tint(stroke.ink, 0.13).edged(stroke.ink, 0.7 * stroke.width);
        let mut shapes = vec![Shape::Polygon { points: points.clone(), paint }];
        shapes.extend(dots.into_iter().map(|(at, adds)| self.tap(at, adds, stroke.ink)));
        let slide = Rect::around(points.iter().copied()).size();
        let glow = Shape::Polygon { points, paint: Paint::solid(Ink::Highlight).edged(Ink::Highlight, 14.0) };
        Outline { term, shapes, glow, anchor: centre, slide: xy(slide.x, -slide.y), side: Xy::default() }
    }

    fn tap(&mut self, at: Xy, adds: bool, ink: Ink) -> Shape {
        self.space.ink(at, at, 10.0);
        dot(at, 4.2, adds, ink)
    }

    fn weighed(&mut self, outline: Outline, value: &Rational) -> Mark {
        let Outline { term, mut shapes, glow, anchor, slide, side } = outline;
        let text = self.weight(term, value);
        let half = text.half_size();
        let off = side * (half.x * side.x.abs() + half.y * side.y.abs() + 7.0);
        let across = if side == Xy::default() { xy(0.0, 0.2 * self.layout.pitch) } else { off * -2.0 };
        let slides = [0.0, -0.25, 0.25, -0.12, 0.12, -0.36, 0.36].map(|share| anchor + off + slide * share);
        let centres: Vec<Xy> =
            [0.0, 1.0, -1.0].into_iter().flat_map(|row| slides.map(|at| at + across * row)).collect();
        shapes.push(Shape::Text(self.space.place(text, &centres)));
        Mark::new(Role::Stencil, shapes).handled(Target::Term(term), self.diagram.describe(Target::Term(term)), glow)
    }
}

/// Filled where the weighted stencil adds to the supply, hollow where it takes away.
pub(super) fn dot(at: Xy, radius: f64, adds: bool, ink: Ink) -> Shape {
    Shape::circle(at, radius, Paint::solid(if adds { ink } else { Ink::Paper }).edged(ink, 1.6))
}
