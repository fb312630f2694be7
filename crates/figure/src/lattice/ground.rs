//! What lies under and around the data: grid lines, axes and the caption.

use subflow_core::field::Site;
use subflow_core::operator::subscript;
use subflow_core::point::Point;

use super::{LABEL, LEAST_PITCH, Painter, SMALL};
use crate::geometry::{Xy, xy};
use crate::ink::Ink;
use crate::numbers;
use crate::scene::{Face, Mark, Paint, Role, Shape, Stroke, Text};

/// From the outermost vertices to the numbers on an axis: room for a supply and an edge's label.
const AXIS_GAP: f64 = 24.0;

impl Painter<'_> {
    pub(super) fn grid(&self) -> Vec<Mark> {
        let layout = &self.layout;
        let mut shapes = Vec::new();
        for layer in 0..self.diagram.operator.components() {
            let place = |at| layout.position(Site { layer, at });
            if self.diagram.dimension() > 2 {
                let [across, deep] = [0, 1].map(|seen| layout.span(seen));
                shapes.extend(layout.starts(&[0, 1]).map(place).map(|corner| Shape::Polygon {
                    points: vec![corner, corner + across, corner + across + deep, corner + deep],
                    paint: Paint::tint(Ink::Lattice, 0.28),
                }));
            }
            // A component that takes no differences has no edges.
            let directions = if layer < self.diagram.operator.rank() { self.diagram.dimension().min(3) } else { 0 };
            for seen in 0..directions {
                let stroke = Stroke { ink: Ink::Lattice, width: 1.5, dashed: seen == 2 };
                let line = |start: Xy| Shape::Line { points: vec![start, start + layout.span(seen)], stroke };
                shapes.extend(layout.starts(&[seen]).map(place).map(line));
            }
        }
        vec![Mark::new(Role::Lattice, shapes)]
    }

    pub(super) fn axes(&mut self) -> Vec<Mark> {
        let components = self.diagram.operator.components();
        let mut texts = Vec::new();
        for layer in 0..components {
            texts.extend((0..self.diagram.dimension()).flat_map(|seen| self.axis(layer, seen)));
            if components > 1 {
                texts.push(self.component_title(layer));
            }
        }
        texts.iter().for_each(|text| self.space.claim(text.bounds()));
        vec![Mark::new(Role::Axis, texts.into_iter().map(Shape::Text).collect())]
    }

    /// The numbers along a seen axis, and its name.
    fn axis(&self, layer: usize, seen: usize) -> Vec<Text> {
        let (window, dimension) = (self.diagram.window, self.diagram.dimension());
        let axis = self.layout.axes[seen];
        let name = if dimension == 1 { "β".into() } else { format!("β{}", subscript(axis + 1)) };
        // Stencils and overlays write beyond the outermost vertices.
        let has_bars = dimension > 1 && self.diagram.operator.order() > 1;
        let (aside, under) = match (has_bars, &self.diagram.overlay) {
            (true, _) => (2.5, 2.1),
            (false, Some(_)) => (2.0, 1.4),
            (false, None) => (1.0, 1.0),
        };
        let (side, below) = (self.widest + aside * AXIS_GAP, 22.0 + under * AXIS_GAP);
        let first = self.layout.position(Site { layer, at: window.low });
        // The start of the row of numbers, and which way a wide number leans to stay clear.
        let (start, lean) = match seen {
            0 => (first + xy(0.0, below), 0.0),
            1 if dimension > 2 => (first + self.layout.span(0) + self.layout.span(3) + xy(side, 4.0), 1.0),
            1 | 2 => (first - xy(side, 0.0), -1.0),
            _ => (first + self.layout.span(0) * 0.5 + xy(0.0, below + 28.0), 0.0),
        };
        let put = |text: Text, at: Xy| {
            let shift = xy(lean * (text.half_size().x - 4.0), 0.0);
            text.at(at + shift)
        };
        let number = |(index, value): (usize, i64)| {
            let digits = numbers::point(Point::new(&[value]), 1);
            let content = if seen < 2 { digits } else { format!("{name} = {digits}") };
            let (ink, face) = if value == 0 { (Ink::Text, Face::Bold) } else { (Ink::Muted, Face::Plain) };
            put(Text::new(content, SMALL, ink, face), start + self.layout.steps[seen] * index as f64)
        };
        let mut texts: Vec<Text> = (window.low[axis]..=window.high[axis]).enumerate().map(number).collect();
        if seen < 2 {
            let beyond = start + self.layout.span(seen) + self.layout.steps[seen].unit() * 40.0;
            texts.push(put(Text::new(name, SMALL + 2.0, Ink::Muted, Face::Italic), beyond));
        }
        texts
    }

    fn component_title(&self, layer: usize) -> Text {
        let window = self.diagram.window;
        let corners = [window.low, window.high].map(|at| self.layout.position(Site { layer, at }));
        let name = format!("c{}", subscript(layer + 1));
        if self.diagram.dimension() == 1 {
            // The stencils of a line are stacked above it.
            return Text::new(name, LABEL, Ink::Muted, Face::Italic).at(corners[0] - xy(self.widest + 32.0, 0.0));
        }
        let title = Text::new(format!("component {name}"), SMALL, Ink::Muted, Face::Plain);
        title.at(xy(corners[0].towards(corners[1], 0.5).x, corners[1].y - 74.0))
    }

    /// The denominator and the conclusion, under everything else.
    pub(super) fn caption(&self, marks: &[Mark]) -> Mark {
        let diagram = self.diagram;
        let lattice = self.extent();
        // A large picture is seen from further away, and its conclusion must still be read.
        let least = if diagram.overlay.is_some() || lattice.size().y >= 3.0 * LEAST_PITCH { 1.25 } else { 1.0 };
        let scale = (lattice.size().x / 620.0).max(lattice.size().y / 520.0).clamp(least, 4.0);
        let factor = (!diagram.denominator.is_one()).then(|| {
            let scaled = match (diagram.d.is_empty(), diagram.operator.is_flow()) {
                (true, _) => "supplies",
                (false, true) => "supplies and flows",
                (false, false) => "supplies and weights",
            };
            Text::new(format!("{scaled} × {}", diagram.denominator.factor()), SMALL * scale, Ink::Muted, Face::Plain)
        });
        let remark = Some(&diagram.remark).filter(|remark| !remark.is_empty());
        let remark = remark.map(|remark| Text::new(remark, (SMALL + 2.0) * scale, Ink::Text, Face::Bold));
        let drawn = marks.iter().flat_map(|mark| &mark.shapes).map(Shape::bounds);
        let foot = drawn.map(|rect| rect.high.y).fold(f64::MIN, f64::max);
        let lines = factor.into_iter().chain(remark).enumerate();
        let line =
            |(index, text): (usize, Text)| text.at(xy(lattice.centre().x, foot + 22.0 * scale * (index + 1) as f64));
        Mark::new(Role::Caption, lines.map(line).map(Shape::Text).collect())
    }
}
