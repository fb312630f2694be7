//! A difference mask as a grid of matrices, each tinted by its coset.

use std::collections::BTreeMap;

use num_traits::Zero;
use serde::{Deserialize, Serialize};
use subflow_core::dilation::Dilation;
use subflow_core::matrix::Matrix;
use subflow_core::number::Rational;
use subflow_core::operator::subscript;
use subflow_core::point::{Point, Window};
use subflow_core::problem::Address;

use crate::geometry::{Rect, Xy, xy};
use crate::ink::Ink;
use crate::numbers::{self, Denominator};
use crate::scene::{Entry, Face, Mark, Paint, Role, Scene, Shape, Stroke, Target, Text};

const NUMBER: f64 = 20.0;
const SMALL: f64 = 16.0;
const LINE: f64 = 25.0;
/// Between a matrix and the edge of its cell.
const PADDING: Xy = xy(14.0, 9.0);
/// In one dimension the grid is broken into lines of this many cells.
const CELLS_IN_A_LINE: i64 = 10;

/// The part of a difference mask that lies in a window.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MaskGrid {
    pub dilation: Dilation,
    pub level: usize,
    /// The height and width of each matrix.
    pub size: usize,
    pub window: Window,
    /// Whether the window holds all of B*.
    pub is_whole: bool,
    pub denominator: Denominator,
    /// Those that are not zero.
    pub entries: BTreeMap<Point, Matrix>,
}

impl MaskGrid {
    /// The entry with its value, as `B*₂₁(6,5) = −1/16`.
    pub fn describe(&self, entry: Entry) -> String {
        let matrix = self.entries.get(&entry.at).filter(|_| entry.row.max(entry.column) < self.size);
        let value = matrix.map_or("0".into(), |matrix| self.denominator.fraction(&matrix[(entry.row, entry.column)]));
        format!("{} = {value}", entry.name(self.dilation.dimension()))
    }

    /// The scene, with the rows that one subproblem fills framed.
    pub fn draw(&self, framed: Option<Address>) -> Scene {
        let numbers = self.entries.values().flat_map(Matrix::values).filter(|value| !value.is_zero());
        let widest = numbers.map(|value| self.number(value).half_size().x).fold(7.0, f64::max);
        let slot = xy(2.0 * widest + 9.0, LINE);
        let cell = slot * self.size as f64 + PADDING * 2.0;
        let power = self.dilation.power(self.level).ok();
        let framed_row = |at: Point| {
            let address = framed?;
            (address.coset == power.as_ref()?.divide(at).0 && address.row < self.size).then_some(address.row)
        };
        let blocks = self.blocks();
        let [columns, rows, ..] = blocks[0].shape();
        let block_size = xy(columns as f64 * cell.x + 90.0, rows as f64 * cell.y + 90.0);
        let abreast = match self.dilation.dimension() {
            1 => 1,
            _ => (2.0 * blocks.len() as f64 * block_size.y / block_size.x).sqrt().ceil() as usize,
        };
        let mut marks = Vec::new();
        for (index, &block) in blocks.iter().enumerate() {
            let corner = xy((index % abreast) as f64 * block_size.x, (index / abreast) as f64 * block_size.y);
            let centre =
                |at: Point| corner + xy((at - block.low)[0] as f64 * cell.x, -(at - block.low)[1] as f64 * cell.y);
            marks.push(self.axes(block, corner, cell));
            marks.extend(
                block
                    .points()
                    .flat_map(|at| self.cell(at, Rect::centred(centre(at), cell * 0.5), slot, framed_row(at))),
            );
        }
        let mut scene = Scene::fitted("The optimal difference mask B*".into(), self.description(), marks);
        if !self.denominator.is_one() {
            let caption =
                Text::new(format!("all entries × {}", self.denominator.factor()), SMALL + 2.0, Ink::Text, Face::Plain);
            let caption = caption.at(xy(scene.bounds.centre().x, scene.bounds.high.y + 6.0));
            scene.bounds = scene.bounds.union(caption.bounds().padded(10.0));
            scene.marks.push(Mark::new(Role::Caption, vec![Shape::Text(caption)]));
        }
        scene
    }

    /// The pieces of the window that are each drawn flat.
    fn blocks(&self) -> Vec<Window> {
        let Window { low, high } = self.window;
        if self.dilation.dimension() == 1 {
            let line = |first: i64| {
                Window::around([first, high[0].min(first + CELLS_IN_A_LINE - 1)].map(|x| Point::new(&[x])))
            };
            return (low[0]..=high[0]).step_by(CELLS_IN_A_LINE as usize).map(line).collect();
        }
        let firsts = Window { low, high: Point([low[0], low[1], high[2], high[3]]) };
        firsts.points().map(|low| Window { low, high: Point([high[0], high[1], low[2], low[3]]) }).collect()
    }

    fn axes(&self, block: Window, corner: Xy, cell: Xy) -> Mark {
        let dimension = self.dilation.dimension();
        let name = |axis: usize| if dimension == 1 { "α".into() } else { format!("α{}", subscript(axis + 1)) };
        let number = |value: i64| numbers::point(Point::new(&[value]), 1);
        let steps = [xy(cell.x, 0.0), xy(0.0, -cell.y)];
        let starts = [corner + xy(0.0, cell.y / 2.0 + 14.0), corner - xy(cell.x / 2.0 + 6.0, 0.0)];
        let mut texts = Vec::new();
        for axis in 0..dimension.min(2) {
            let put = |text: Text, place: f64| {
                let lean = xy(-text.half_size().x * axis as f64, 0.0);
                text.at(starts[axis] + steps[axis] * place + lean)
            };
            for (place, value) in (block.low[axis]..=block.high[axis]).enumerate() {
                let (ink, face) = if value == 0 { (Ink::Text, Face::Bold) } else { (Ink::Muted, Face::Plain) };
                texts.push(put(Text::new(number(value), SMALL, ink, face), place as f64));
            }
            let beyond = block.shape()[axis] as f64 - 0.5 + 16.0 / steps[axis].length();
            texts.push(put(Text::new(name(axis), SMALL + 1.0, Ink::Muted, Face::Italic), beyond));
        }
        let slice: Vec<String> =
            (2..dimension).map(|axis| format!("{} = {}", name(axis), number(block.low[axis]))).collect();
        if !slice.is_empty() {
            let middle = steps[0] * ((block.shape()[0] - 1) as f64 / 2.0);
            texts.push(
                Text::new(slice.join(", "), SMALL, Ink::Text, Face::Plain).at(starts[0] + middle + xy(0.0, 24.0)),
            );
        }
        Mark::new(Role::Axis, texts.into_iter().map(Shape::Text).collect())
    }

    fn cell(&self, at: Point, rect: Rect, slot: Xy, framed_row: Option<usize>) -> Vec<Mark> {
        let colour = Ink::Coset(self.dilation.coset_index(at));
        let matrix = self.entries.get(&at);
        let tint = Paint::tint(colour, if matrix.is_some() { 0.11 } else { 0.04 });
        let paint = if at == Point::ORIGIN { tint.edged(Ink::Text, 1.4) } else { tint };
        let mut ground = vec![Shape::Box { rect: rect.padded(-1.5), radius: 4.0, paint }];
        let Some(matrix) = matrix else {
            ground.push(Shape::circle(rect.centre(), 1.8, Paint::solid(Ink::Muted)));
            return vec![Mark::new(Role::Lattice, ground)];
        };
        let inner = Rect { low: rect.low + PADDING, high: rect.high - PADDING };
        let place = |row: usize, column: usize| {
            let low = inner.low + xy(slot.x * column as f64, slot.y * row as f64);
            Rect { low, high: low + slot }
        };
        if self.size > 1 {
            ground.extend([bracket(inner.low.x - 5.0, 4.0, inner), bracket(inner.high.x + 5.0, -4.0, inner)]);
        }
        if let Some(row) = framed_row {
            let rect = place(row, 0).union(place(row, self.size - 1));
            ground.push(Shape::Box { rect, radius: 5.0, paint: Paint::solid(Ink::Paper).edged(colour, 2.0) });
        }
        let entries = (0..self.size).flat_map(|row| (0..self.size).map(move |column| Entry { at, row, column }));
        let number = |entry: Entry| {
            let rect = place(entry.row, entry.column);
            let text = self.number(&matrix[(entry.row, entry.column)]).at(rect.centre());
            let outline = Shape::Box { rect, radius: 5.0, paint: Paint::solid(Ink::Highlight) };
            Mark::new(Role::Entry, vec![Shape::Text(text)]).handled(Target::Entry(entry), self.describe(entry), outline)
        };
        [Mark::new(Role::Lattice, ground)].into_iter().chain(entries.map(number)).collect()
    }

    fn number(&self, value: &Rational) -> Text {
        if value.is_zero() {
            return Text::new("0", NUMBER - 3.0, Ink::Muted, Face::Plain);
        }
        Text::new(numbers::short(&self.denominator.numerator(value)), NUMBER, Ink::Text, Face::Bold)
    }

    fn description(&self) -> String {
        let [low, high] = [self.window.low, self.window.high].map(|at| numbers::point(at, self.dilation.dimension()));
        format!("{} non-zero {size}×{size} matrices from {low} to {high}", self.entries.len(), size = self.size)
    }
}

fn bracket(x: f64, serif: f64, matrix: Rect) -> Shape {
    let points =
        vec![xy(x + serif, matrix.low.y), xy(x, matrix.low.y), xy(x, matrix.high.y), xy(x + serif, matrix.high.y)];
    Shape::Line { points, stroke: Stroke::solid(Ink::Muted, 1.0) }
}
