//! A function of two variables from above, in colours.

use super::chart::{Chart, label, name, number};
use super::colours;
use super::limit::Sheet;
use crate::geometry::{Rect, Xy, xy};
use crate::raster::Raster;
use crate::scene::{Mark, Role, Shape};

const DENSITY: f64 = 1.0;
/// The room at the right for the bar of colours and its labels.
const BAR_ROOM: f64 = 64.0;
/// Both axes have one scale, unless a side would be more than this many times the other.
const SLIMMEST: f64 = 4.0;

pub fn draw(size: Xy, sheet: Sheet) -> (Vec<Mark>, Raster) {
    let peak = sheet.peak();
    let Sheet { x, y, z, range, height } = sheet;
    let aspect = (x.length() / y.length()).clamp(SLIMMEST.recip(), SLIMMEST);
    let mut chart = Chart { has_grid: false, ..Chart::new(size - xy(BAR_ROOM, 0.0), x, y) };
    let width = chart.area.size().x.min(chart.area.size().y * aspect);
    chart.area = Rect::centred(chart.area.centre(), xy(width, width / aspect) * 0.5);
    let area = chart.area;
    let bar = Rect { low: xy(area.high.x + 36.0, area.low.y), high: area.high + xy(48.0, 0.0) };

    let mut raster = Raster::new(area.union(bar), DENSITY);
    raster.fill(area, |right, up| colours::fading(height(chart.x.value(right), chart.y.value(up)) / peak));
    raster.fill(bar, |_, up| colours::fading(z.value(up).clamp(range.0, range.1) / peak));

    let tick = |value: f64| {
        let text = label(&number(value));
        let place = bar.high + xy(text.half_size().x + 5.0, -z.share(value) * bar.size().y);
        Shape::Text(text.at(place))
    };
    let mut scale: Vec<Shape> = z.ticks((bar.size().y / 50.0).max(3.0) as usize).into_iter().map(tick).collect();
    scale.push(Shape::Text(name(&z.name).at(xy(bar.centre().x, bar.low.y - 18.0))));
    let mut marks = chart.draw(&[]);
    marks.push(Mark::new(Role::Axis, scale));
    (marks, raster)
}
