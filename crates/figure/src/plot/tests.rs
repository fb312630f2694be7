use subflow_core::format::{LinkState, gallery};

use super::chart::{Axis, Chart, Series};
use super::*;
use crate::ink::Ink;
use crate::scene::{Role, Shape, Stroke};
use crate::svg;

fn drawn(keys: &str) -> Scene {
    limit_scene(&LinkState::from_link(&format!("v=1&{keys}")).unwrap()).unwrap()
}

#[track_caller]
fn assert_tidy(scene: &Scene, keys: &str) {
    let shapes = || scene.marks.iter().flat_map(|mark| &mark.shapes);
    let frame = scene.bounds.padded(4.0);
    assert!(frame.size().x < 1.2 * WIDE.x && frame.size().y < 1.2 * WIDE.y, "{keys}: {frame:?}");
    assert!(shapes().all(|shape| shape.bounds().union(frame) == frame), "{keys}: a shape leaves the canvas");
    let markup = svg::live(scene) + &scene.description;
    assert!(!markup.contains("NaN") && !markup.contains("inf"), "{keys}");
}

#[test]
fn every_example_has_each_plot_on_its_canvas() {
    for example in gallery::EXAMPLES {
        for plot in limit::plots(example.draft().dimension()) {
            let keys = format!("example={}&plot={}&refine=3", example.name, plot.keyword());
            assert_tidy(&drawn(&keys), &keys);
        }
    }
}

#[test]
fn no_mask_and_no_key_breaks_a_plot() {
    let masks = ["0", "1", "z1%5E999999", "-3*z1", "10%5E900*(1-z1)", "(1%2Bz1)/10%5E900", "(1%2Bz1)%5E2*z1%5E-999990"];
    let wild = "refine=4&entry=-9,99&slice=999&quotient=99&angle=-99999,999&polygon=-5,0:999,999:3,3";
    for (mask, dilation) in
        masks.iter().flat_map(|mask| ["2", "-3", "4096", "0,2;1,0"].map(|dilation| (mask, dilation)))
    {
        for plot in ["graph", "quotients", "polygon"] {
            let keys = format!("symbol={mask}&M={dilation}&plot={plot}&{wild}");
            assert_tidy(&drawn(&keys), &keys);
        }
    }
}

#[test]
fn the_twin_dragon_tile_covers_an_area_of_one() {
    let scene = drawn("example=twin-dragon-tile&refine=12");
    let raster = scene.backdrop.unwrap();
    let side = raster.height as f64 / (1.08 * 5.0 / 3.0);
    let left_of_the_bar = raster.pixels.chunks(4 * raster.width).flat_map(|row| row[..row.len() - 4 * 20].chunks(4));
    let area = left_of_the_bar.filter(|pixel| pixel[3] == 255 && pixel[1] < 111).count() as f64 / (side * side);
    assert!((area - 1.0).abs() < 0.03, "{area}");
}

#[test]
fn only_a_divergent_scheme_is_said_to_grow_and_thinning_keeps_its_spike() {
    assert!(!drawn("example=four-point").description.contains("growing"));
    let scene = drawn("symbol=3/2%2Bz-z%5E2/2&M=2&refine=14");
    assert!(scene.description.contains("a factor of about 1.5 a step"), "{}", scene.description);
    let curve = &scene.marks.iter().find(|mark| mark.role == Role::Path).unwrap().shapes[0];
    assert!(matches!(curve, Shape::Line { points, .. } if points.len() <= 2000));
    assert!(curve.bounds().size().y > 0.8 * WIDE.y);
}

#[test]
fn equal_series_do_not_hide_each_other() {
    let series =
        |order| Series { points: vec![[1.0, 1.0]], stroke: Stroke::solid(Ink::Series(order), 1.5), has_dots: true };
    let marks =
        Chart::new(WIDE, Axis::around("r", [0.0, 2.0]), Axis::around("y", [0.0, 2.0])).draw(&[series(0), series(1)]);
    let widths: Vec<f64> = marks[1..].iter().map(|mark| mark.shapes.last().unwrap().bounds().size().x).collect();
    assert!(widths[0] >= widths[1] + 4.0, "{widths:?}");
}
