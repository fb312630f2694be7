//! A small picture of the fundamental domain M[0,1)^s, with one lattice point of each coset in it.

use subflow_core::dilation::Dilation;
use subflow_core::point::{Point, Window};
use yew::prelude::*;

use crate::widgets::coset_class;

/// Where each axis points on the screen; the third and fourth recede.
const AXES: [(f64, f64); 4] = [(1.0, 0.0), (0.0, -1.0), (0.45, -0.3), (-0.3, -0.2)];
/// More dots than this would merge.
const MOST_DOTS: usize = 400;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dilation: Dilation,
    pub stale: bool,
}

#[component]
pub fn Domain(Props { dilation, stale }: &Props) -> Html {
    let dimension = dilation.dimension();
    let unit_cube = Window { low: Point::ORIGIN, high: Point::new(&vec![1; dimension]) };
    let bounds = Window::around(unit_cube.points().map(|corner| dilation.apply(corner)));
    let surroundings = Some(bounds.widened(usize::from(dimension == 1), dimension))
        .filter(|window| dimension <= 2 && window.cells() <= MOST_DOTS);

    // The sides through the origin belong to the domain; the others are dashed.
    let sides = unit_cube.points().flat_map(|from| {
        (0..dimension).filter(move |&axis| from[axis] == 0).map(move |axis| {
            let ((x1, y1), (x2, y2)) =
                (project(dilation.apply(from)), project(dilation.apply(from + Point::unit(axis))));
            let is_open = from != Point::ORIGIN;
            html! { <path class={classes!("side", is_open.then_some("open"))} d={format!("M{x1} {y1}L{x2} {y2}")} /> }
        })
    });
    let dot = |at: Point, radius: &'static str| {
        let (x, y) = project(at);
        html! { <circle class={coset_class(dilation.coset_index(at))} cx={x.to_string()} cy={y.to_string()} r={radius} /> }
    };
    let inside = if dimension > 2 { "0.13" } else { "0.2" };
    let label = format!("The fundamental domain of M, with one point of each of its {} cosets", dilation.coset_count());
    html! {
        <svg
            class={classes!("domain", (dimension == 1).then_some("flat"), stale.then_some("stale"))}
            viewBox={view_box(surroundings.unwrap_or(bounds), unit_cube)}
            role="img"
        >
            <title>{ label }</title>
            { for sides }
            { for surroundings.iter().flat_map(Window::points).map(|at| dot(at, "0.08")) }
            { for dilation.cosets().iter().filter(|_| dilation.coset_count() <= MOST_DOTS).map(|&at| dot(at, inside)) }
        </svg>
    }
}

fn project(point: Point) -> (f64, f64) {
    let steps = point.0.into_iter().zip(AXES);
    steps.fold((0.0, 0.0), |(x, y), (count, (dx, dy))| (x + count as f64 * dx, y + count as f64 * dy))
}

fn view_box(window: Window, unit_cube: Window) -> String {
    const MARGIN: f64 = 0.35;
    let corner = |side: Point| Point(std::array::from_fn(|axis| [window.low, window.high][side[axis] as usize][axis]));
    let corners: Vec<_> = unit_cube.points().map(corner).map(project).collect();
    let range = |of: fn(&(f64, f64)) -> f64| {
        let low = corners.iter().map(of).fold(0.0, f64::min) - MARGIN;
        (low, corners.iter().map(of).fold(0.0, f64::max) + MARGIN - low)
    };
    let ((left, width), (top, height)) = (range(|corner| corner.0), range(|corner| corner.1));
    format!("{left} {top} {width} {height}")
}
