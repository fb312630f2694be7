//! Bounds on the Hölder exponent: against the level, and against a parameter.

use serde::{Deserialize, Serialize};
use subflow_core::analysis::{Exponent, Outcome, Verdict};
use subflow_core::order::Arrange;

use super::chart::{Axis, Chart, Series, label, on_canvas};
use crate::geometry::{Xy, xy};
use crate::ink::Ink;
use crate::scene::{Mark, Paint, Role, Scene, Shape, Stroke, Text};

/// A bound below this proves nothing, and would only squeeze the others.
const LOWEST: f64 = -1.0;
/// Drawn over `PROVED`, so that both lines show where they meet.
const CEILING: Stroke = Stroke { ink: Ink::Source, width: 2.0, dashed: true };
const PROVED: Stroke = Stroke { ink: Ink::Sink, width: 2.0, dashed: false };
const LEGEND_LINE: f64 = 22.0;

/// What the analysis found at one value of a parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    pub value: f64,
    pub outcome: Outcome,
    pub at_least: Option<Exponent>,
    pub at_most: Option<Exponent>,
}

impl Sample {
    pub fn of(value: f64, verdict: Option<&Verdict>) -> Sample {
        Sample {
            value,
            outcome: verdict.map_or(Outcome::Undecided, |verdict| verdict.outcome),
            at_least: verdict.and_then(|verdict| verdict.exponent_at_least),
            at_most: verdict.and_then(|verdict| verdict.exponent_at_most),
        }
    }
}

/// The bound that each level gives, with a line for each order.
pub fn levels(verdict: &Verdict, size: Xy) -> Scene {
    let last = verdict.levels.iter().map(|bound| bound.level).fold(2, usize::max) as f64;
    let x = Axis { is_whole: true, ..Axis::around("r", [1.0, last]) };
    let mut orders: Vec<usize> = verdict.levels.iter().map(|bound| bound.order).collect();
    orders.arrange_by(Ord::cmp);
    orders.dedup();
    let order = |order: usize| {
        let levels = verdict.levels.iter().filter(|bound| bound.order == order && bound.exponent.is_finite());
        let points =
            levels.map(|bound| [bound.level as f64, bound.exponent]).filter(|point| point[1] >= LOWEST).collect();
        (format!("k = {order}"), Series { points, stroke: Stroke::solid(Ink::Series(order - 1), 1.5), has_dots: true })
    };
    let across = |name: &str, bound: Option<Exponent>, stroke| {
        let height = bound?.to_f64();
        Some((name.to_owned(), Series::line(vec![[x.range.start, height], [x.range.end, height]], stroke)))
    };
    let lines =
        [across("proved", verdict.exponent_at_least, PROVED), across("ceiling", verdict.exponent_at_most, CEILING)];
    let mut series: Vec<_> = lines.into_iter().flatten().chain(orders.into_iter().map(order)).collect();
    series.retain(|(_, series)| !series.points.is_empty());
    let (_, marks) = with_legend(size, x, series);
    let description = "The lower bound on the Hölder exponent that the norm N(k, r) gives at each level r.";
    on_canvas(size, "Bound against level", description.into(), marks)
}

/// The bounds at some values of a parameter in `range`, with the present one marked.
pub fn sweep(name: &str, range: [f64; 2], present: f64, samples: &[Sample], size: Xy) -> Scene {
    let mut series = Vec::new();
    let mut add = |name: &str, stroke: Stroke, height: fn(&Sample) -> Option<f64>| {
        for run in samples.split(|sample| height(sample).is_none()).filter(|run| !run.is_empty()) {
            let points = run.iter().filter_map(|sample| Some([sample.value, height(sample)?])).collect();
            series.push((name.to_owned(), Series { points, stroke, has_dots: !stroke.dashed }));
        }
    };
    add("proved", PROVED, |sample| Some(sample.at_least?.to_f64()));
    add("ceiling", CEILING, |sample| Some(sample.at_most.filter(|_| sample.outcome != Outcome::Diverges)?.to_f64()));
    add("diverges", Stroke::solid(Ink::Muted, 1.0), |sample| (sample.outcome == Outcome::Diverges).then_some(0.0));
    let (chart, mut marks) = with_legend(size, Axis::around(name, range), series);
    if chart.x.range.contains(&present) {
        let points = [chart.y.range.start, chart.y.range.end].map(|height| chart.place([present, height])).into();
        marks.push(Mark::new(Role::Accent, vec![Shape::Line { points, stroke: Stroke::solid(Ink::Highlight, 1.5) }]));
    }
    let description = format!("Sampled at {} values of {name}. Nothing is proved between them.", samples.len());
    on_canvas(size, "Sampled sweep", description, marks)
}

/// The chart of the exponent, and below it each name once.
fn with_legend(size: Xy, x: Axis, named: Vec<(String, Series)>) -> (Chart, Vec<Mark>) {
    let mut keys: Vec<(Text, Stroke)> = named.iter().map(|(name, series)| (label(name), series.stroke)).collect();
    keys.dedup();
    let mut cursor = xy(56.0, 0.0);
    let mut starts = Vec::new();
    for (text, _) in &keys {
        let width = 2.0 * text.half_size().x + 44.0;
        if cursor.x + width > size.x {
            cursor = xy(56.0, cursor.y + LEGEND_LINE);
        }
        starts.push(cursor);
        cursor.x += width;
    }
    let top = size.y - cursor.y - LEGEND_LINE;
    let key = |((text, stroke), start): ((Text, Stroke), Xy)| {
        let start = start + xy(0.0, top + LEGEND_LINE / 2.0);
        let dot = (!stroke.dashed && stroke != PROVED)
            .then(|| Shape::circle(start + xy(11.0, 0.0), 3.5, Paint::solid(stroke.ink)));
        let middle = start + xy(28.0 + text.half_size().x, 0.0);
        [Shape::Line { points: vec![start, start + xy(22.0, 0.0)], stroke }, Shape::Text(text.at(middle))]
            .into_iter()
            .chain(dot)
    };
    let series: Vec<Series> = named.into_iter().map(|(_, series)| series).collect();
    let heights = series.iter().flat_map(|series| &series.points).map(|point| point[1]);
    let chart = Chart::new(xy(size.x, top), x, Axis::around("Hölder exponent", heights.chain([0.0, 1.0])));
    let mut marks = chart.draw(&series);
    marks.push(Mark::new(Role::Caption, keys.into_iter().zip(starts).flat_map(key).collect()));
    (chart, marks)
}
