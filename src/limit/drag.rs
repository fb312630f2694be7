//! What is dragged over the plot, by pointer or by arrow keys: a surface, or a polygon's corners.

use subflow_core::point::Point;
use subflow_figure::geometry::{Rect, Xy, xy};
use subflow_figure::plot::polygon;
use web_sys::Element;
use yew::prelude::*;

use crate::plot::position;
use crate::state::{Store, use_store};

const DEGREES_A_PIXEL: f64 = 0.4;
const DEGREES_A_KEY: i64 = 10;
const UNITS_A_KEY: i64 = 2;

#[derive(PartialEq, Properties)]
pub struct TurntableProps {
    /// The azimuth and the elevation.
    pub angle: [i64; 2],
}

#[component]
pub fn Turntable(&TurntableProps { angle }: &TurntableProps) -> Html {
    let store = use_store();
    let grip = use_mut_ref(|| (Xy::default(), angle));
    let turn = |store: &Store, [azimuth, elevation]: [i64; 2]| {
        store.look(move |link| link.angle = Point::new(&[azimuth.rem_euclid(360), elevation.clamp(5, 85)]));
    };
    let onpointerdown = {
        let grip = grip.clone();
        move |event: PointerEvent| {
            grip.replace((pixel(&event), angle));
            capture(&event);
        }
    };
    let onpointermove = store.callback(move |store, event: PointerEvent| {
        if captor(&event).is_some() {
            let (start, [azimuth, elevation]) = *grip.borrow();
            let moved = (pixel(&event) - start) * DEGREES_A_PIXEL;
            turn(store, [azimuth - moved.x as i64, elevation + moved.y as i64]);
        }
    });
    let onkeydown = store.callback(move |store, event: KeyboardEvent| {
        if let Some(step) = arrow(&event) {
            turn(store, [0, 1].map(|axis| angle[axis] - DEGREES_A_KEY * step[axis]));
        }
    });
    html! {
        <div
            class="turntable"
            role="slider"
            tabindex="0"
            aria-label="Direction of view"
            aria-valuemin="0"
            aria-valuemax="359"
            aria-valuenow={angle[0].to_string()}
            aria-valuetext={format!("turned by {}°, from {}° above", angle[0], angle[1])}
            {onpointerdown}
            {onpointermove}
            {onkeydown}
        />
    }
}

#[derive(PartialEq, Properties)]
pub struct CornersProps {
    pub bounds: Rect,
    /// The canvas that the polygon was drawn on.
    pub size: Xy,
}

#[component]
pub fn Corners(&CornersProps { bounds, size }: &CornersProps) -> Html {
    let store = use_store();
    let handle = |(index, corner): (usize, Point)| {
        let put = move |store: &Store, corner: Point| {
            store.look(move |link| {
                let mut corners = polygon::corners(link);
                corners.iter_mut().skip(index).take(1).for_each(|old| *old = polygon::kept(corner));
                link.polygon = Some(corners);
            });
        };
        let onpointermove = store.callback(move |store, event: PointerEvent| {
            if let Some(sheet) = captor(&event).and_then(|handle| handle.parent_element()) {
                let frame = sheet.get_bounding_client_rect();
                let step = (pixel(&event) - xy(frame.x(), frame.y())) * (bounds.size().x / frame.width());
                put(store, polygon::corner_at(size, bounds.low + step));
            }
        });
        let onkeydown = store.callback(move |store, event: KeyboardEvent| {
            if let Some(step) = arrow(&event) {
                put(store, corner + step * UNITS_A_KEY);
            }
        });
        html! {
            <button
                class="corner"
                style={position(bounds, polygon::place(size, polygon::coordinates(corner)))}
                aria-label={format!("Corner {} at {}; arrow keys move it", index + 1, corner.label(2))}
                onpointerdown={|event: PointerEvent| capture(&event)}
                {onpointermove}
                {onkeydown}
            />
        }
    };
    polygon::corners(store.link()).into_iter().enumerate().map(handle).collect()
}

fn pixel(event: &PointerEvent) -> Xy {
    xy(f64::from(event.client_x()), f64::from(event.client_y()))
}

fn capture(event: &PointerEvent) {
    // It fails only for a pointer that has already been lifted.
    let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
}

/// The element that is being dragged, if this event belongs to a drag.
fn captor(event: &PointerEvent) -> Option<Element> {
    event.target_dyn_into::<Element>().filter(|target| target.has_pointer_capture(event.pointer_id()))
}

/// Takes an arrow key as a step to the right or upward.
fn arrow(event: &KeyboardEvent) -> Option<Point> {
    let step = match event.key().as_str() {
        _ if event.alt_key() => return None,
        "ArrowLeft" => [-1, 0],
        "ArrowRight" => [1, 0],
        "ArrowUp" => [0, 1],
        "ArrowDown" => [0, -1],
        _ => return None,
    };
    event.prevent_default();
    event.stop_propagation();
    Some(Point::new(&step))
}
