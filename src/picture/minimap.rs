//! Ways to move a close-up about a window that is too large to draw at once.

use std::rc::Rc;

use subflow_core::operator::subscript;
use subflow_core::point::{Point, Window};
use subflow_figure::numbers;
use subflow_figure::overview::Overview;
use web_sys::Element;
use yew::prelude::*;

use crate::widgets::dom::relay;
use crate::widgets::{Icon, icon};

/// Loads are drawn in this many shades, each as one path.
const SHADES: usize = 6;

#[derive(PartialEq, Properties)]
pub struct MoverProps {
    /// The letter of the coordinates.
    pub letter: char,
    pub dimension: usize,
    pub shown: Window,
    /// What there is to see, if that is known.
    pub whole: Option<Window>,
    pub onmove: Callback<Point>,
}

/// For each axis, the range on show and buttons that move it by half its length.
#[component]
pub fn Mover(props: &MoverProps) -> Html {
    let shown = props.shown;
    let axis = |axis: usize| {
        let name = format!("{}{}", props.letter, if props.dimension > 1 { subscript(axis + 1) } else { String::new() });
        let stride = Point::unit(axis) * (shown.shape()[axis] as i64 / 2).max(1);
        let button = |word: &str, picture, centre: Point, at_end: fn(Window, Window, usize) -> bool| {
            let idle = props.whole.is_some_and(|whole| at_end(whole, shown, axis));
            let onclick = props.onmove.reform(move |_| centre);
            html! {
                <button class="icon-button" aria-label={format!("{word} {name}")} aria-disabled={idle.to_string()} {onclick}>
                    { icon(picture) }
                </button>
            }
        };
        let [low, high] = [shown.low, shown.high].map(|corner| numbers::point(Point::new(&[corner[axis]]), 1));
        let centre = Overview::centre(shown);
        html! {
            <span class="range">
                { button("Lower", Icon::Left, centre - stride, |whole, shown, axis| whole.low[axis] >= shown.low[axis]) }
                { format!("{low} ≤ {name} ≤ {high}") }
                { button("Higher", Icon::Right, centre + stride, |whole, shown, axis| whole.high[axis] <= shown.high[axis]) }
            </span>
        }
    };
    html! { <div class="toolbar note" role="group" aria-label="Close-up">{ for (0..props.dimension).map(axis) }</div> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub overview: Rc<Overview>,
    pub dimension: usize,
    pub shown: Window,
    pub onmove: Callback<Point>,
}

/// The whole window, shaded by its load, with the close-up framed. A click moves the frame.
#[component]
pub fn Minimap(props: &Props) -> Html {
    let Props { overview, shown, .. } = props;
    let map = use_node_ref();
    let (whole, tile) = (overview.window, overview.tile);
    let [width, height, ..] = whole.shape();
    let shade = |shade: usize| {
        let tiles =
            overview.load.iter().enumerate().filter(|(_, load)| (load.sqrt() * SHADES as f32).ceil() as usize == shade);
        let square = |(index, _): (usize, _)| {
            let (x, y) = (index % overview.columns * tile, index / overview.columns * tile);
            format!("M{x} {}h{tile}v-{tile}h-{tile}z", height - y)
        };
        let opacity = (shade as f32 / SHADES as f32).to_string();
        html! { <path d={tiles.map(square).collect::<String>()} fill-opacity={opacity} /> }
    };
    let onclick = relay(&props.onmove, {
        let (map, present) = (map.clone(), Overview::centre(*shown));
        move |event: MouseEvent| {
            let frame = map.cast::<Element>()?.get_bounding_client_rect();
            let across = (f64::from(event.client_x()) - frame.left()) / frame.width();
            let up = (frame.bottom() - f64::from(event.client_y())) / frame.height();
            let mut centre = present;
            centre[0] = whole.low[0] + (across * width as f64) as i64;
            centre[1] = whole.low[1] + (up * height as f64) as i64;
            Some(centre)
        }
    });
    let sides: Vec<String> = whole.shape()[..props.dimension].iter().map(usize::to_string).collect();
    html! {
        <div class="minimap">
            <svg
                ref={map}
                role="img"
                aria-label="Map of the whole window"
                viewBox={format!("0 0 {width} {height}")}
                preserveAspectRatio="none"
                style={format!("aspect-ratio:{}", (width as f64 / height as f64).clamp(0.5, 4.0))}
                {onclick}
            >
                { for (1..=SHADES).map(shade) }
                <rect
                    x={(shown.low[0] - whole.low[0]).to_string()}
                    y={(whole.high[1] - shown.high[1]).to_string()}
                    width={shown.shape()[0].to_string()}
                    height={shown.shape()[1].to_string()}
                />
            </svg>
            <div>
                <p class="note">{ format!("A close-up of the {} vertices of the window.", sides.join(" × ")) }</p>
                <Mover letter='β' dimension={props.dimension} shown={*shown} whole={Some(whole)} onmove={&props.onmove} />
            </div>
        </div>
    }
}
