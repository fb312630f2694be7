//! A picture as plain data. The screen and every export draw the same scene.

use serde::{Deserialize, Serialize};

use crate::geometry::{Rect, Xy, xy};
use crate::ink::Ink;
use crate::raster::Raster;
pub use crate::target::{Entry, Target};

/// Marks from back to front, on a canvas where the main labels are 20 units high.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub title: String,
    /// What the picture shows, for a reader who cannot see it.
    pub description: String,
    pub bounds: Rect,
    pub marks: Vec<Mark>,
    pub backdrop: Option<Raster>,
}

/// The shapes that together stand for one thing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub role: Role,
    pub shapes: Vec<Shape>,
    pub handle: Option<Handle>,
}

/// How a mark is pointed at and spoken of.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Handle {
    pub target: Target,
    pub text: String,
    /// The area that answers the pointer and glows when the target is lit. Files leave it out.
    pub outline: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Lattice,
    Axis,
    Caption,
    Vertex,
    Source,
    Sink,
    /// An edge that carries nothing.
    Edge,
    Flow,
    Stencil,
    Path,
    Potential,
    /// A number of a mask.
    Entry,
    /// Something that a step of an algorithm points out.
    Accent,
    Note,
    /// A forward edge of the residual network.
    Residual,
    Backward,
    /// A forward edge of a path or a cycle.
    Route,
    /// A backward edge of one.
    Cancellation,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Role::Lattice => "lattice",
            Role::Axis => "axis",
            Role::Caption => "caption",
            Role::Vertex => "vertex",
            Role::Source => "source",
            Role::Sink => "sink",
            Role::Edge => "edge",
            Role::Flow => "flow",
            Role::Stencil => "stencil",
            Role::Path => "path",
            Role::Potential => "potential",
            Role::Entry => "entry",
            Role::Accent => "accent",
            Role::Note => "note",
            Role::Residual => "residual",
            Role::Backward => "backward",
            Role::Route => "route",
            Role::Cancellation => "cancellation",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// Straight pieces with round ends and joins.
    Line {
        points: Vec<Xy>,
        stroke: Stroke,
    },
    Polygon {
        points: Vec<Xy>,
        paint: Paint,
    },
    /// A box with rounded corners; a circle if the radius is half of both sides.
    Box {
        rect: Rect,
        radius: f64,
        paint: Paint,
    },
    Text(Text),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Paint {
    pub fill: Option<Ink>,
    /// Of the fill alone.
    pub opacity: f64,
    pub stroke: Option<Stroke>,
}

/// One line of plain Unicode text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Text {
    pub centre: Xy,
    pub content: String,
    pub size: f64,
    pub ink: Ink,
    pub face: Face,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Face {
    Plain,
    Bold,
    Italic,
}

impl Mark {
    pub fn new(role: Role, shapes: Vec<Shape>) -> Mark {
        Mark { role, shapes, handle: None }
    }

    pub fn handled(self, target: Target, text: String, outline: Shape) -> Mark {
        Mark { handle: Some(Handle { target, text, outline }), ..self }
    }
}

impl Stroke {
    pub fn solid(ink: Ink, width: f64) -> Stroke {
        Stroke { ink, width, dashed: false }
    }

    pub fn dashed(ink: Ink, width: f64) -> Stroke {
        Stroke { ink, width, dashed: true }
    }
}

impl Paint {
    pub fn solid(ink: Ink) -> Paint {
        Paint::tint(ink, 1.0)
    }

    pub fn tint(ink: Ink, opacity: f64) -> Paint {
        Paint { fill: Some(ink), opacity, stroke: None }
    }

    pub fn outline(stroke: Stroke) -> Paint {
        Paint { fill: None, opacity: 1.0, stroke: Some(stroke) }
    }

    pub fn edged(self, ink: Ink, width: f64) -> Paint {
        Paint { stroke: Some(Stroke::solid(ink, width)), ..self }
    }
}

impl Shape {
    pub fn circle(centre: Xy, radius: f64, paint: Paint) -> Shape {
        Shape::Box { rect: Rect::centred(centre, xy(radius, radius)), radius, paint }
    }

    fn shift(&mut self, by: Xy) {
        match self {
            Shape::Line { points, .. } | Shape::Polygon { points, .. } => {
                points.iter_mut().for_each(|at| *at = *at + by)
            }
            Shape::Box { rect, .. } => *rect = rect.shifted(by),
            Shape::Text(text) => text.centre = text.centre + by,
        }
    }

    pub fn bounds(&self) -> Rect {
        match self {
            Shape::Line { points, stroke } => Rect::around(points.iter().copied()).padded(stroke.width / 2.0),
            Shape::Polygon { points, .. } => Rect::around(points.iter().copied()),
            Shape::Box { rect, .. } => *rect,
            Shape::Text(text) => text.bounds(),
        }
    }
}

impl Text {
    pub fn new(content: impl Into<String>, size: f64, ink: Ink, face: Face) -> Text {
        Text { centre: Xy::default(), content: content.into(), size, ink, face }
    }

    pub fn at(self, centre: Xy) -> Text {
        Text { centre, ..self }
    }

    /// Half the width and height: a generous estimate for a Times-like face, since no font is
    /// at hand where scenes are made.
    pub fn half_size(&self) -> Xy {
        let advance = |letter: char| match letter {
            ' ' | '.' | ',' | '(' | ')' | 'i' | 'l' | 't' | 'f' | 'r' | '₀'..='₉' => 0.36,
            '0'..='9' | 'a'..='z' | '/' | '*' => 0.54,
            _ => 0.74,
        };
        let width: f64 = self.content.chars().map(advance).sum();
        xy(width, 0.95) * (self.size / 2.0)
    }

    pub fn bounds(&self) -> Rect {
        Rect::centred(self.centre, self.half_size())
    }
}

impl Scene {
    /// A scene just large enough for its marks.
    pub fn fitted(title: String, description: String, marks: Vec<Mark>) -> Scene {
        let boxes = marks.iter().flat_map(|mark| &mark.shapes).map(Shape::bounds);
        let bounds = boxes.reduce(Rect::union).unwrap_or_default().padded(12.0);
        Scene { title, description, bounds, marks, backdrop: None }
    }

    /// The scenes in a row, with their captions level.
    pub fn side_by_side(scenes: impl IntoIterator<Item = Scene>) -> Scene {
        let joined = scenes.into_iter().reduce(|mut left, mut right| {
            let by = xy(left.bounds.high.x + 24.0 - right.bounds.low.x, left.bounds.high.y - right.bounds.high.y);
            for mark in &mut right.marks {
                let outline = mark.handle.as_mut().map(|handle| &mut handle.outline);
                mark.shapes.iter_mut().chain(outline).for_each(|shape| shape.shift(by));
            }
            left.title = format!("{}; {}", left.title, right.title);
            left.description = format!("{}. {}", left.description, right.description);
            left.bounds = left.bounds.union(right.bounds.shifted(by));
            left.marks.extend(right.marks);
            left
        });
        joined.unwrap_or_default()
    }

    pub fn handles(&self) -> impl Iterator<Item = &Handle> {
        self.marks.iter().filter_map(|mark| mark.handle.as_ref())
    }

    pub fn handle(&self, target: Target) -> Option<&Handle> {
        self.handles().find(|handle| handle.target == target)
    }

    /// Where an arrow key leads from a target; to the first one, from none.
    pub fn neighbour(&self, from: Option<Target>, direction: Xy) -> Option<&Handle> {
        let stops = self.handles().filter(|handle| !matches!(handle.target, Target::Path(_)));
        let place = |handle: &Handle| handle.outline.bounds().centre();
        let Some(start) = from.and_then(|target| self.handle(target)).map(place) else {
            return stops.min_by_key(|handle| handle.target);
        };
        let ahead = stops.filter_map(|handle| {
            let step = place(handle) - start;
            let (forward, sideways) = (step.dot(direction), step.dot(direction.upper_normal()).abs());
            (forward > 1.0).then_some((handle, forward + 3.0 * sideways))
        });
        ahead.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(handle, _)| handle)
    }
}
