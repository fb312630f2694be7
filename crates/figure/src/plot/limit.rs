//! What the Limit view shows for a link.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::format::{LinkState, Plot};
use subflow_core::limit::{self, Refinement};
use subflow_core::point::Point;
use subflow_core::scheme::Scheme;

use super::chart::{Axis, number, on_canvas, rounded, times_ten_to};
use super::{curve, heat, polygon, surface};
use crate::geometry::Xy;
use crate::scene::Scene;

pub const HIGHEST_QUOTIENT: usize = 6;
/// Difference quotients magnify rounding errors; beyond this many bits they would show.
const MAGNIFIED_BITS: f64 = 36.0;
/// The refined control polygon has at most this many points.
const CURVE_POINTS: f64 = 4096.0;
/// A largest value that grows by less than this logarithm a level may just be settling.
const BLOW_UP: f64 = 0.02;

/// The link's keys, each brought within what the scheme allows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub plot: Plot,
    pub level: usize,
    pub deepest: usize,
    /// The component that is drawn, from 0.
    pub component: usize,
    /// The component that holds the 1 before the first refinement.
    pub start: usize,
    pub slice: usize,
    pub quotient: usize,
    /// The azimuth and the elevation in degrees.
    pub angle: [i64; 2],
    pub corners: Vec<Point>,
}

/// A function of two variables with its axes.
pub(super) struct Sheet<'a> {
    pub x: Axis,
    pub y: Axis,
    pub z: Axis,
    /// The least and the largest value.
    pub range: (f64, f64),
    pub height: &'a dyn Fn(f64, f64) -> f64,
}

impl Sheet<'_> {
    /// The size that gets the strongest colour.
    pub fn peak(&self) -> f64 {
        self.range.1.max(-self.range.0).max(f64::MIN_POSITIVE)
    }
}

/// The plots that a dimension has.
pub fn plots(dimension: usize) -> &'static [Plot] {
    if dimension == 1 { &[Plot::Graph, Plot::Quotients, Plot::Polygon] } else { &[Plot::Graph, Plot::Heat] }
}

impl Options {
    pub fn of(link: &LinkState, scheme: &Scheme) -> Options {
        let (dimension, rows) = (scheme.dimension(), scheme.dilation().rows());
        // The support is what is worth seeing where M turns or shears, and it shows from above.
        let is_slanted = dimension > 1 && (rows[0][1] != 0 || rows[1][0] != 0);
        let usual = if is_slanted || dimension > 2 { Plot::Heat } else { Plot::Graph };
        let plot = link.plot.filter(|plot| plots(dimension).contains(plot)).unwrap_or(usual);
        let (quotient, corners) = (link.quotient.clamp(1, HIGHEST_QUOTIENT), polygon::corners(link));

        let bits = (scheme.dilation().coset_count() as f64).log2();
        let useful = match plot {
            Plot::Quotients => (MAGNIFIED_BITS / (bits * quotient as f64)) as usize,
            Plot::Polygon => ((CURVE_POINTS / corners.len() as f64).log2() / bits) as usize,
            Plot::Graph | Plot::Heat => usize::MAX,
        };
        let (enough, most) = if dimension == 1 { (1 << 12, 1 << 17) } else { (1 << 19, usize::MAX) };
        let deepest = limit::depth(scheme, most).min(useful).max(1);
        let index = |axis: usize| link.entry[axis].clamp(1, scheme.mask().size() as i64) as usize - 1;
        Options {
            plot,
            level: link.refinements.unwrap_or_else(|| limit::depth(scheme, enough)).min(deepest),
            deepest,
            component: index(0),
            start: index(1),
            slice: link.slice.min(100),
            quotient,
            angle: [link.angle[0].rem_euclid(360), link.angle[1].clamp(5, 85)],
            corners,
        }
    }

    /// The third and the fourth coordinate of the slice.
    fn cut(&self, frame: &[Range<f64>]) -> [f64; 2] {
        let at = |side: &Range<f64>, share: f64| side.start + share * (side.end - side.start);
        [at(&frame[2], self.slice as f64 / 100.0), at(&frame[3], 0.5)]
    }

    pub fn refine(&self, scheme: &Scheme) -> Result<Refinement> {
        Refinement::new(scheme, self.start, self.level)
    }
}

/// The scene's description says what is drawn, and whether it is blowing up.
pub fn draw(scheme: &Scheme, refinement: &Refinement, options: &Options, size: Xy) -> Scene {
    let &Options { component, level, .. } = options;
    let (frame, scale) = (limit::frame(scheme), times_ten_to(refinement.exponent()));
    let support = |axis: usize| [frame[axis].start, frame[axis].end];
    let after = format!("after {level} refinement{}", if level == 1 { "" } else { "s" });
    let between = |(low, high): (f64, f64)| format!("from {}{scale} to {}{scale}", rounded(low), rounded(high));
    let range = refinement.range(component);
    let growth = growth(refinement);
    let name =
        |letter: &str| if scale.is_empty() { letter.to_owned() } else { format!("{letter}, in units of 1{scale}") };

    if options.plot == Plot::Polygon {
        let corners: Vec<_> = options.corners.iter().copied().map(polygon::coordinates).collect();
        let marks = polygon::draw(size, &corners, &refinement.closed_curve(&corners, component));
        return on_canvas(size, "Control polygon", format!("The closed polygon {after}.{growth}"), marks);
    }
    if options.plot == Plot::Quotients {
        let points = refinement.quotients(component, options.quotient);
        let range = points.iter().fold((0.0, 0.0), |(low, high), point| (point[1].min(low), point[1].max(high)));
        let text = format!(
            "Difference quotients of order {} {after}, {}. They settle if the limit has that derivative.",
            options.quotient,
            between(range)
        );
        return on_canvas(size, "Difference quotients", text, curve::draw(size, support(0), name("quotient"), &points));
    }

    let [third, fourth] = options.cut(&frame);
    let slice = match scheme.dimension() {
        1 | 2 => String::new(),
        3 => format!(" This is the slice x₃ = {}.", rounded(third)),
        _ => format!(" This is the slice x₃ = {}, x₄ = {}.", rounded(third), rounded(fourth)),
    };
    let text = format!("A single 1 {after}, with values {}.{slice}{growth}", between(range));
    let title = "Basic limit function";
    if scheme.dimension() == 1 {
        let marks = curve::draw(size, support(0), name("φ"), &refinement.quotients(component, 0));
        return on_canvas(size, title, text, marks);
    }
    let sheet = Sheet {
        x: Axis::around("x₁", support(0)),
        y: Axis::around("x₂", support(1)),
        z: Axis::around(name("φ"), [range.0, range.1]),
        range,
        height: &|x, y| refinement.sample([x, y, third, fourth], component),
    };
    let (marks, raster) = match options.plot {
        Plot::Heat => heat::draw(size, sheet),
        _ => surface::draw(size, &sheet, options.angle.map(|degrees| degrees as f64)),
    };
    Scene { backdrop: Some(raster), ..on_canvas(size, title, text, marks) }
}

/// The values at round points as rows of text, laid out as the picture is. The first row and the
/// first column are headings.
pub fn table(scheme: &Scheme, refinement: &Refinement, options: &Options) -> Vec<Vec<String>> {
    let frame = limit::frame(scheme);
    let [third, fourth] = options.cut(&frame);
    let [across, upward] = [0, 1].map(|axis| Axis::around("", [frame[axis].start, frame[axis].end]).ticks(9));
    let row = |heading: String, cell: &dyn Fn(f64) -> String| {
        [heading].into_iter().chain(across.iter().map(|&x| cell(x))).collect()
    };
    let scale = times_ten_to(refinement.exponent());
    let value =
        |x, y| number((refinement.sample([x, y, third, fourth], options.component) * 1e4).round() / 1e4) + &scale;
    if scheme.dimension() == 1 {
        return vec![row("x".into(), &number), row("φ".into(), &|x| value(x, 0.0))];
    }
    let lines = upward.iter().rev().map(|&y| row(format!("x₂ = {}", number(y)), &|x| value(x, y)));
    [row("x₁".into(), &number)].into_iter().chain(lines).collect()
}

fn growth(refinement: &Refinement) -> String {
    let Some(rate) = refinement.growth().filter(|rate| *rate > BLOW_UP) else { return String::new() };
    let exponent = if rate < 4.0 { 0 } else { rate as i32 };
    let factor = rounded(10_f64.powf(rate - f64::from(exponent)));
    format!(" The largest value is growing by a factor of about {factor}{} a step.", times_ten_to(exponent))
}
