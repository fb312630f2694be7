//! Stencils too tangled to draw in full: each is drawn small, at the middle of its vertices.

use std::collections::BTreeSet;

use subflow_core::field::Site;
use subflow_core::number::Rational;

use super::Painter;
use crate::diagram::Diagram;
use crate::geometry::{Rect, Xy, convex_hull, xy};
use crate::ink::Ink;
use crate::scene::{Mark, Paint, Role, Shape, Target};

/// From one dot of a miniature to the next.
const DOT_PITCH: f64 = 11.0;
/// Around the dots' centres.
const MARGIN: f64 = 6.0;
/// How far a miniature may move aside, in pitches. Below 1/2, it still tells which vertices are meant.
const REACH: f64 = 0.42;
const STEPS_ASIDE: i32 = 8;

/// From order 3 on, stencils that share a vertex would hide each other. On a line they are stacked.
pub fn has_miniatures(diagram: &Diagram) -> bool {
    let mut taken = BTreeSet::new();
    let mut taps = diagram.d.iter().flat_map(|(term, _)| diagram.taps(term));
    diagram.dimension() > 1 && diagram.operator.order() > 2 && taps.any(|(site, _)| !taken.insert(site))
}

impl Painter<'_> {
    pub(super) fn miniature(&mut self, term: Site, value: &Rational) -> Mark {
        let (taps, weight, ink) = (self.placed_taps(term, value), self.weight(term, value), Ink::Series(term.layer));
        let span = Rect::around(taps.iter().map(|(at, _)| *at));
        let scale = DOT_PITCH / self.layout.pitch;
        let (dots, text) = (span.size() * (scale / 2.0) + xy(MARGIN, MARGIN), weight.half_size() + xy(2.5, 1.0));
        let half = xy(dots.x.max(text.x), dots.y + text.y);
        let centre = self.space.find(half, &aside(span.centre(), REACH * self.layout.pitch));
        let shrunk = |at: Xy| centre + xy(0.0, text.y) + (at - span.centre()) * scale;
        let rect = Rect::centred(centre, half);
        let points = convex_hull(taps.iter().map(|(at, _)| shrunk(*at)).collect());
        let mut shapes = vec![
            Shape::Box { rect, radius: MARGIN, paint: Paint::solid(Ink::Paper) },
            Shape::Box { rect, radius: MARGIN, paint: Paint::tint(ink, 0.1) },
            Shape::Polygon { points, paint: Paint::tint(ink, 0.0).edged(ink, 1.2) },
        ];
        shapes.extend(taps.iter().map(|&(at, adds)| super::stencils::dot(shrunk(at), 3.2, adds, ink)));
        shapes.push(Shape::Text(weight.at(centre - xy(0.0, dots.y - 2.0))));
        let glow = Shape::Box { rect: rect.padded(6.0), radius: 2.0 * MARGIN, paint: Paint::solid(Ink::Highlight) };
        Mark::new(Role::Stencil, shapes).handled(Target::Term(term), self.diagram.describe(Target::Term(term)), glow)
    }
}

/// Places ever further from a middle, up to `reach` along each axis.
fn aside(middle: Xy, reach: f64) -> Vec<Xy> {
    const WAYS: [(f64, f64); 8] =
        [(0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
    let ring = |step| WAYS.map(|(x, y)| middle + xy(x, y) * (reach * f64::from(step) / f64::from(STEPS_ASIDE)));
    (0..=STEPS_ASIDE).flat_map(ring).collect()
}
