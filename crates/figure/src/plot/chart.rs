//! Two axes and some lines between them.

use std::ops::Range;

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::{ChartBuilder, Circle, Color, IntoDrawingArea, IntoFont, LineSeries};

use super::backend::{Backend, PIXELS, Recorder};
use crate::geometry::{Rect, Xy, xy};
use crate::ink::Ink;
use crate::scene::{Face, Mark, Role, Scene, Shape, Stroke, Text};

const LABEL_SIZE: f64 = 16.0;
/// The room for the labels, to the left of a chart's area and below it.
const GUTTER: Xy = xy(52.0, 30.0);

pub struct Axis {
    pub name: String,
    pub range: Range<f64>,
    /// Only whole numbers get a label.
    pub is_whole: bool,
}

/// Its points must be finite.
pub struct Series {
    pub points: Vec<[f64; 2]>,
    pub stroke: Stroke,
    pub has_dots: bool,
}

pub struct Chart {
    /// The part of the canvas between the axes.
    pub area: Rect,
    pub x: Axis,
    pub y: Axis,
    pub has_grid: bool,
}

impl Axis {
    /// An axis that holds the values, with some air at both ends.
    pub fn around(name: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Axis {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let span = finite.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = span.unwrap_or((0.0, 1.0));
        // Plotters finds no ticks in a range that floats cannot divide.
        let is_flat = high - low <= 1e-9 * high.abs().max(1e-3);
        let air = if is_flat { 0.5_f64.max(1e-6 * high.abs()) } else { 0.04 * (high - low) };
        Axis { name: name.into(), range: low - air..high + air, is_whole: false }
    }

    pub fn length(&self) -> f64 {
        self.range.end - self.range.start
    }

    /// The value at a share of the way along.
    pub fn value(&self, share: f64) -> f64 {
        self.range.start + share * self.length()
    }

    pub fn share(&self, value: f64) -> f64 {
        (value - self.range.start) / self.length()
    }

    /// At most `count` round values.
    pub fn ticks(&self, count: usize) -> Vec<f64> {
        RangedCoordf64::from(self.range.clone()).key_points(count)
    }

    fn tick_label(&self, value: f64) -> String {
        if self.is_whole && (value - value.round()).abs() > 1e-6 { String::new() } else { number(value) }
    }

    /// How many ticks fit a side of the chart.
    fn tick_count(&self, side: f64, spacing: f64) -> usize {
        let most = if self.is_whole { self.length() + 1.0 } else { f64::INFINITY };
        (side / spacing).max(3.0).min(most) as usize
    }
}

impl Series {
    pub fn line(points: Vec<[f64; 2]>, stroke: Stroke) -> Series {
        Series { points, stroke, has_dots: false }
    }
}

impl Chart {
    /// A chart that fills a canvas.
    pub fn new(size: Xy, x: Axis, y: Axis) -> Chart {
        let area = Rect { low: xy(GUTTER.x + 4.0, 34.0), high: size - xy(34.0, GUTTER.y + 4.0) };
        Chart { area, x, y, has_grid: true }
    }

    pub fn place(&self, [x, y]: [f64; 2]) -> Xy {
        let size = self.area.size();
        xy(self.area.low.x + self.x.share(x) * size.x, self.area.high.y - self.y.share(y) * size.y)
    }

    pub fn draw(&self, series: &[Series]) -> Vec<Mark> {
        let mut marks = self.plotted(series).expect("the recorder never fails");
        let (x_name, y_name) = (name(&self.x.name), name(&self.y.name));
        let x_place = self.area.high + xy(x_name.half_size().x + 8.0, 0.0);
        let y_place = self.area.low + xy((y_name.half_size().x - GUTTER.x).max(0.0), -18.0);
        marks.push(Mark::new(Role::Axis, vec![Shape::Text(x_name.at(x_place)), Shape::Text(y_name.at(y_place))]));
        marks
    }

    fn plotted(&self, series: &[Series]) -> Option<Vec<Mark>> {
        let recorder = Recorder::default();
        let pixels = |units: f64| (units * PIXELS) as u32;
        let canvas = Backend { recorder: &recorder, size: self.area.high + xy(0.0, GUTTER.y) }.into_drawing_area();
        let mut chart = ChartBuilder::on(&canvas)
            .margin_left(pixels(self.area.low.x - GUTTER.x))
            .margin_top(pixels(self.area.low.y))
            .y_label_area_size(pixels(GUTTER.x))
            .x_label_area_size(pixels(GUTTER.y))
            .build_cartesian_2d(self.x.range.clone(), self.y.range.clone())
            .ok()?;
        let muted = recorder.pen(Stroke::solid(Ink::Muted, 1.0));
        let widest = self.x.ticks(8).into_iter().map(|tick| label(&number(tick)).half_size().x).fold(0.0, f64::max);
        chart
            .configure_mesh()
            .x_labels(self.x.tick_count(self.area.size().x, 2.0 * widest + 28.0))
            .y_labels(self.y.tick_count(self.area.size().y, 44.0))
            .x_label_formatter(&|value| self.x.tick_label(*value))
            .y_label_formatter(&|value| self.y.tick_label(*value))
            .max_light_lines(0)
            .bold_line_style(recorder.pen(Stroke::solid(Ink::Lattice, 0.5)).mix(f64::from(self.has_grid)))
            .axis_style(muted)
            .label_style(("serif", LABEL_SIZE).into_font().color(&muted))
            .set_all_tick_mark_size(pixels(4.0))
            .draw()
            .ok()?;
        let mut marks = vec![Mark::new(Role::Axis, recorder.take())];
        for (index, Series { points, stroke, has_dots }) in series.iter().enumerate() {
            let (pen, points) = (recorder.pen(*stroke), points.iter().map(|&[x, y]| (x, y)));
            chart.draw_series(LineSeries::new(points.clone(), pen)).ok()?;
            if *has_dots {
                // A dot that later ones will cover is larger, and shows as a ring around them.
                let dot = |(x, y): (f64, f64)| {
                    let covers =
                        series[index + 1..].iter().filter(|later| later.has_dots && later.points.contains(&[x, y]));
                    Circle::new((x, y), pixels(3.5 + 2.5 * covers.count().min(3) as f64), pen.filled())
                };
                chart.draw_series(points.map(dot)).ok()?;
            }
            marks.push(Mark::new(Role::Path, recorder.take()));
        }
        Some(marks)
    }
}

/// A scene with the whole canvas as its bounds, so that it keeps still while the data change.
pub fn on_canvas(size: Xy, title: &str, description: String, marks: Vec<Mark>) -> Scene {
    let canvas = Rect { low: Xy::default(), high: size };
    let texts = marks.iter().flat_map(|mark| &mark.shapes).filter(|shape| matches!(shape, Shape::Text(_)));
    let bounds = texts.map(Shape::bounds).fold(canvas, Rect::union);
    Scene { title: title.into(), description, bounds, marks, backdrop: None }
}

pub fn label(content: &str) -> Text {
    Text::new(content, LABEL_SIZE, Ink::Muted, Face::Plain)
}

pub fn name(content: &str) -> Text {
    Text::new(content, LABEL_SIZE + 2.0, Ink::Text, Face::Italic)
}

/// A round value without the noise of its last bits.
pub fn number(value: f64) -> String {
    let text = if value.abs() >= 1e7 {
        format!("{:e}", value as f32)
    } else {
        ((value * 1e7).round() / 1e7 + 0.0).to_string()
    };
    text.replace('-', "−")
}

/// Three significant digits.
pub fn rounded(value: f64) -> String {
    let unit = 10_f64.powf(value.abs().log10().floor() - 2.0);
    number(if unit.is_normal() { (value / unit).round() * unit } else { value })
}

/// ` × 10⁻⁵`, or nothing for the power 0.
pub fn times_ten_to(exponent: i32) -> String {
    let raised = |sign: char| sign.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
    let digits: String = exponent.to_string().chars().map(|sign| raised(sign).unwrap_or('⁻')).collect();
    if exponent == 0 { String::new() } else { format!(" × 10{digits}") }
}
