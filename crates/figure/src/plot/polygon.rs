//! A closed control polygon with its refinement. Corners have coordinates from 0 to [`SIDE`].

use subflow_core::format::LinkState;
use subflow_core::point::Point;

use crate::geometry::{Rect, Xy, xy};
use crate::ink::Ink;
use crate::scene::{Mark, Paint, Role, Shape, Stroke};

pub const SIDE: i64 = 100;
pub const FEWEST_CORNERS: usize = 3;
pub const MOST_CORNERS: usize = 24;

const OPENING: [[i64; 2]; 7] = [[16, 22], [50, 14], [84, 26], [62, 50], [82, 82], [42, 72], [18, 82]];
const MARGIN: f64 = 16.0;

/// The corners that a link asks for, kept on the canvas.
pub fn corners(link: &LinkState) -> Vec<Point> {
    match link.polygon.as_ref().filter(|corners| corners.len() >= FEWEST_CORNERS) {
        Some(corners) => corners.iter().take(MOST_CORNERS).map(|corner| kept(*corner)).collect(),
        None => OPENING.iter().map(|corner| Point::new(corner)).collect(),
    }
}

/// Drops the last corners, or halves the longest sides, until there are `count`.
pub fn with_count(mut corners: Vec<Point>, count: usize) -> Vec<Point> {
    corners.truncate(count);
    while corners.len() < count {
        let ends = |side: usize| (corners[side], corners[(side + 1) % corners.len()]);
        let Some(side) = (0..corners.len()).max_by_key(|&side| ends(side).0.distance(ends(side).1)) else { break };
        let middle = Point((ends(side).0 + ends(side).1).0.map(|sum| sum / 2));
        corners.insert(side + 1, middle);
    }
    corners
}

/// The nearest point that a corner may take.
pub fn kept(corner: Point) -> Point {
    Point::new(&[corner[0].clamp(0, SIDE), corner[1].clamp(0, SIDE)])
}

pub fn coordinates(corner: Point) -> [f64; 2] {
    [corner[0] as f64, corner[1] as f64]
}

/// Where a point stands on a canvas of this size.
pub fn place(size: Xy, [x, y]: [f64; 2]) -> Xy {
    let unit = unit(size);
    xy(MARGIN + x * unit.x, size.y - MARGIN - y * unit.y)
}

/// The corner nearest to a place on the canvas.
pub fn corner_at(size: Xy, place: Xy) -> Point {
    let unit = unit(size);
    kept(Point::new(
        &[(place.x - MARGIN) / unit.x, (size.y - MARGIN - place.y) / unit.y].map(|along| along.round() as i64),
    ))
}

fn unit(size: Xy) -> Xy {
    (size - xy(2.0 * MARGIN, 2.0 * MARGIN)) * (SIDE as f64).recip()
}

pub(super) fn draw(size: Xy, corners: &[[f64; 2]], curve: &[[f64; 2]]) -> Vec<Mark> {
    let closed = |points: &[[f64; 2]]| points.iter().chain(points.first()).map(|point| place(size, *point)).collect();
    let (outline, curve): (Vec<Xy>, Vec<Xy>) = (closed(corners), closed(curve));
    let dots = outline[1..].iter().map(|corner| Shape::circle(*corner, 6.5, Paint::solid(Ink::Source))).collect();
    let pieces = inside(Rect { low: Xy::default(), high: size }, &curve).into_iter();
    vec![
        Mark::new(Role::Edge, vec![Shape::Line { points: outline, stroke: Stroke::dashed(Ink::Muted, 1.5) }]),
        Mark::new(
            Role::Path,
            pieces.map(|points| Shape::Line { points, stroke: Stroke::solid(Ink::Sink, 2.5) }).collect(),
        ),
        Mark::new(Role::Vertex, dots),
    ]
}

/// The pieces of a line that lie in a box: a divergent curve leaves it by any distance.
fn inside(frame: Rect, points: &[Xy]) -> Vec<Vec<Xy>> {
    let mut pieces: Vec<Vec<Xy>> = Vec::new();
    let held = |at: Xy| xy(at.x.clamp(frame.low.x, frame.high.x), at.y.clamp(frame.low.y, frame.high.y));
    for pair in points.windows(2) {
        let (from, step) = (pair[0], pair[1] - pair[0]);
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (start, step, low, high) in
            [(from.x, step.x, frame.low.x, frame.high.x), (from.y, step.y, frame.low.y, frame.high.y)]
        {
            let (one, other) = ((low - start) / step, (high - start) / step);
            (enters, leaves) = (enters.max(one.min(other)), leaves.min(one.max(other)));
        }
        if enters <= leaves {
            let ends = [enters, leaves].map(|share| held(from + step * share));
            match pieces.last_mut().filter(|_| enters == 0.0) {
                Some(piece) => piece.push(ends[1]),
                None => pieces.push(ends.into()),
            }
        }
    }
    pieces
}
