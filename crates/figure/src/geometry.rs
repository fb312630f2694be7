//! Positions and boxes on the canvas: `x` runs to the right and `y` downward.

use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};
use subflow_core::order::Arrange;

/// A position on the canvas, or the step between two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Xy {
    pub x: f64,
    pub y: f64,
}

pub const fn xy(x: f64, y: f64) -> Xy {
    Xy { x, y }
}

impl Xy {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    pub fn dot(self, other: Xy) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The same direction with length 1; zero stays zero.
    pub fn unit(self) -> Xy {
        self * (1.0 / self.length().max(f64::EPSILON))
    }

    /// The unit normal that points up, or to the right of a vertical step.
    pub fn upper_normal(self) -> Xy {
        let normal = xy(self.y, -self.x).unit();
        let points_up = normal.y < -1e-9 || (normal.y.abs() <= 1e-9 && normal.x > 0.0);
        if points_up { normal } else { normal * -1.0 }
    }

    pub fn towards(self, other: Xy, fraction: f64) -> Xy {
        self + (other - self) * fraction
    }
}

impl Add for Xy {
    type Output = Xy;
    fn add(self, other: Xy) -> Xy {
        xy(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Xy;
    fn sub(self, other: Xy) -> Xy {
        xy(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Xy {
    type Output = Xy;
    fn mul(self, factor: f64) -> Xy {
        xy(self.x * factor, self.y * factor)
    }
}

/// A box with sides along the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub low: Xy,
    pub high: Xy,
}

impl Rect {
    pub fn centred(centre: Xy, half: Xy) -> Rect {
        Rect { low: centre - half, high: centre + half }
    }

    /// The smallest box that holds the points; a point at the origin if there are none.
    pub fn around(points: impl IntoIterator<Item = Xy>) -> Rect {
        let boxes = points.into_iter().map(|at| Rect { low: at, high: at });
        boxes.reduce(Rect::union).unwrap_or_default()
    }

    pub fn union(self, other: Rect) -> Rect {
        Rect {
            low: xy(self.low.x.min(other.low.x), self.low.y.min(other.low.y)),
            high: xy(self.high.x.max(other.high.x), self.high.y.max(other.high.y)),
        }
    }

    /// The part that lies in another box, which it must overlap.
    pub fn within(self, other: Rect) -> Rect {
        Rect {
            low: xy(self.low.x.max(other.low.x), self.low.y.max(other.low.y)),
            high: xy(self.high.x.min(other.high.x), self.high.y.min(other.high.y)),
        }
    }

    pub fn centre(self) -> Xy {
        self.low.towards(self.high, 0.5)
    }

    pub fn size(self) -> Xy {
        self.high - self.low
    }

    pub fn shifted(self, by: Xy) -> Rect {
        Rect { low: self.low + by, high: self.high + by }
    }

    pub fn padded(self, margin: f64) -> Rect {
        Rect { low: self.low - xy(margin, margin), high: self.high + xy(margin, margin) }
    }

    pub fn overlaps(self, other: Rect) -> bool {
        self.low.x < other.high.x && other.low.x < self.high.x && self.low.y < other.high.y && other.low.y < self.high.y
    }
}

/// The corners of the convex hull in order: two for points on a line, one for a single point.
pub(crate) fn convex_hull(mut points: Vec<Xy>) -> Vec<Xy> {
    points.arrange_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    points.dedup();
    if points.len() < 3 {
        return points;
    }
    let chain = |points: &mut dyn Iterator<Item = &Xy>| {
        let mut chain: Vec<Xy> = Vec::new();
        for &next in points {
            while let [.., a, b] = chain[..]
                && (b - a).x * (next - a).y - (b - a).y * (next - a).x <= 1e-6
            {
                chain.pop();
            }
            chain.push(next);
        }
        chain.pop();
        chain
    };
    [chain(&mut points.iter()), chain(&mut points.iter().rev())].concat()
}
