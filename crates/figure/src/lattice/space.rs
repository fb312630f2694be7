//! Keeps track of what is taken on the canvas, so that labels can find room.

use std::collections::BTreeMap;

use crate::geometry::{Rect, Xy, xy};
use crate::scene::Text;

/// The side of the squares by which boxes are filed.
const CELL: f64 = 80.0;
/// The least gap between a label and anything else.
const CLEARANCE: f64 = 1.5;

#[derive(Default)]
pub(super) struct Space {
    /// Labels and vertices: nothing may cover these.
    solid: Boxes,
    /// Strokes: a label crosses one only if it has no other place.
    inked: Boxes,
    /// Something found no room, and the lattice must be drawn wider.
    pub crowded: bool,
}

impl Space {
    /// Takes the room for something that cannot move.
    pub fn claim(&mut self, rect: Rect) {
        self.crowded |= self.solid.meets(rect);
        self.solid.insert(rect);
    }

    pub fn ink(&mut self, from: Xy, to: Xy, width: f64) {
        let pieces = ((to - from).length() / 10.0).ceil().max(1.0);
        let half = xy(width, width) * 0.5;
        for piece in 0..=pieces as usize {
            self.inked.insert(Rect::centred(from.towards(to, piece as f64 / pieces), half));
        }
    }

    /// Puts the text at the first of the centres that is free.
    pub fn place(&mut self, text: Text, centres: &[Xy]) -> Text {
        let centre = self.find(text.half_size(), centres);
        text.at(centre)
    }

    /// Takes the room for a box at the first of the centres that is free, and returns that centre.
    pub fn find(&mut self, half: Xy, centres: &[Xy]) -> Xy {
        let room = |centre: Xy| Rect::centred(centre, half).padded(CLEARANCE);
        let mut free = centres.iter().copied().filter(|&centre| !self.solid.meets(room(centre)));
        let clean = free.clone().find(|&centre| !self.inked.meets(room(centre)));
        let centre = clean.or_else(|| free.next()).unwrap_or(centres[0]);
        self.claim(room(centre));
        centre
    }

    /// Puts the text beside a stroke of the given width, as near its middle as there is room.
    pub fn place_beside(&mut self, text: Text, from: Xy, to: Xy, width: f64) -> Text {
        let centres: Vec<Xy> = beside(&text, from, to, width).collect();
        self.place(text, &centres)
    }

    /// The same, but beyond other labels of the stroke if they leave no room.
    pub fn place_outside(&mut self, text: Text, from: Xy, to: Xy, width: f64) -> Text {
        let rows =
            [0.0, 44.0, 64.0, 96.0].map(|more| beside(&text, from, to, width + more).take(2).collect::<Vec<_>>());
        self.place(text, &rows.concat())
    }

    /// Puts the text off a corner of the box, trying the upper right first.
    pub fn place_around(&mut self, text: Text, rect: Rect) -> Text {
        let reach = rect.size() * 0.5 + text.half_size();
        let corners = [(1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        let centres: Vec<Xy> = [2.0, 7.0, 14.0]
            .into_iter()
            .flat_map(|gap| corners.map(|(x, y)| xy(x * (reach.x + gap), y * (reach.y + gap))))
            .map(|offset| rect.centre() + offset)
            .collect();
        self.place(text, &centres)
    }
}

/// Centres for a text on either side of a stroke, from its middle outward.
fn beside(text: &Text, from: Xy, to: Xy, width: f64) -> impl Iterator<Item = Xy> + use<> {
    let (normal, half) = ((to - from).upper_normal(), text.half_size());
    let reach = half.x * normal.x.abs() + half.y * normal.y.abs() + width / 2.0 + 4.0;
    let sides = move |along| [reach, -reach].map(|side| from.towards(to, along) + normal * side);
    [0.5, 0.38, 0.62, 0.26, 0.74].into_iter().flat_map(sides)
}

#[derive(Default)]
struct Boxes(BTreeMap<(i64, i64), Vec<Rect>>);

impl Boxes {
    fn cells(rect: Rect) -> impl Iterator<Item = (i64, i64)> {
        let span = |low: f64, high: f64| (low / CELL).floor() as i64..=(high / CELL).floor() as i64;
        span(rect.low.x, rect.high.x).flat_map(move |x| span(rect.low.y, rect.high.y).map(move |y| (x, y)))
    }

    fn insert(&mut self, rect: Rect) {
        for cell in Boxes::cells(rect) {
            self.0.entry(cell).or_default().push(rect);
        }
    }

    fn meets(&self, rect: Rect) -> bool {
        let mut nearby = Boxes::cells(rect).filter_map(|cell| self.0.get(&cell)).flatten();
        nearby.any(|other| other.overlaps(rect))
    }
}
