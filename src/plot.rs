//! A plot on the screen: its marks as SVG, over its pixels on a canvas.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::format::Mode;
use subflow_figure::geometry::{Rect, Xy};
use subflow_figure::plot::{NARROW, PROJECTED, WIDE};
use subflow_figure::raster::Raster;
use subflow_figure::scene::Scene;
use subflow_figure::svg;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};
use yew::prelude::*;

use crate::state::use_store;
use crate::widgets::dom::use_window_event;

/// In a window narrower than this many pixels, the labels of a wide plot would be too small.
const NARROW_WINDOW: i32 = 600;

/// A scene made ready for the page, in a worker if it is large.
#[derive(Serialize, Deserialize)]
pub struct Drawing {
    pub title: String,
    pub description: String,
    pub bounds: Rect,
    markup: String,
    backdrop: Option<Raster>,
}

impl From<Scene> for Drawing {
    fn from(scene: Scene) -> Self {
        let markup = svg::live(&scene);
        Self {
            title: scene.title,
            description: scene.description,
            bounds: scene.bounds,
            markup,
            backdrop: scene.backdrop,
        }
    }
}

/// The style that puts an element at a place in a plot with these bounds.
pub fn position(bounds: Rect, place: Xy) -> String {
    let (step, size) = (place - bounds.low, bounds.size());
    format!("left:{:.3}%;top:{:.3}%;", 100.0 * step.x / size.x, 100.0 * step.y / size.y)
}

#[hook]
pub fn use_plot_size() -> Xy {
    let mode = use_store().link().mode;
    let measure = || gloo::utils::document_element().client_width() < NARROW_WINDOW;
    let is_narrow = use_state_eq(measure);
    let setter = is_narrow.setter();
    use_window_event("resize", move |_: &Event| setter.set(measure()));
    match (*is_narrow, mode) {
        (true, _) => NARROW,
        (false, Mode::Present) => PROJECTED,
        (false, _) => WIDE,
    }
}

#[derive(Properties)]
pub struct Props {
    pub drawing: Rc<Drawing>,
    /// Controls that lie over the plot, in a box of its size.
    #[prop_or_default]
    pub children: Html,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.drawing, &other.drawing) && self.children == other.children
    }
}

#[component]
pub fn PlotFigure(Props { drawing, children }: &Props) -> Html {
    let canvas = use_node_ref();
    // The drawing is kept with its markup, so that its address cannot pass to another.
    let markup = use_memo(Rc::as_ptr(drawing), |_| (AttrValue::from(drawing.markup.clone()), drawing.clone()));
    use_effect_with(Rc::as_ptr(drawing), {
        let (canvas, drawing) = (canvas.clone(), drawing.clone());
        move |_| {
            if let (Some(canvas), Some(raster)) = (canvas.cast(), &drawing.backdrop) {
                paint(&canvas, raster);
            }
        }
    });
    let size = drawing.bounds.size();
    let pixels = drawing.backdrop.as_ref().map(|raster| {
        let (across, down) = (100.0 * raster.rect.size().x / size.x, 100.0 * raster.rect.size().y / size.y);
        html! { <canvas ref={canvas} style={format!("{}width:{across:.3}%;height:{down:.3}%", position(drawing.bounds, raster.rect.low))} /> }
    });
    html! {
        <figure class="plot" aria-label={drawing.title.clone()} style={format!("--aspect:{:.4}", size.x / size.y)}>
            <div class="plot-sheet">
                { pixels }
                <svg role="img" aria-label={drawing.description.clone()} viewBox={svg::view_box(drawing.bounds)}>
                    { Html::from_html_unchecked(markup.0.clone()) }
                </svg>
                { children.clone() }
            </div>
        </figure>
    }
}

/// Clears a canvas to a size in pixels.
pub fn blank(canvas: &HtmlCanvasElement, width: u32, height: u32) -> Option<CanvasRenderingContext2d> {
    canvas.set_width(width);
    canvas.set_height(height);
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

fn paint(canvas: &HtmlCanvasElement, raster: &Raster) -> Option<()> {
    let image = ImageData::new_with_u8_clamped_array(Clamped(&raster.pixels), raster.width as u32).ok()?;
    blank(canvas, image.width(), image.height())?.put_image_data(&image, 0.0, 0.0).ok()
}

/// Rows of text whose first row and first column are headings, folded away under a label.
pub fn folded_table(label: &'static str, rows: &[Vec<String>]) -> Html {
    let Some((headings, rows)) = rows.split_first() else { return Html::default() };
    let cell = |(column, text): (usize, &String)| match column {
        0 => html! { <th scope="row">{ text }</th> },
        _ => html! { <td>{ text }</td> },
    };
    html! {
        <details class="fold plot-table backstage">
            <summary>{ label }</summary>
            <div class="scroll" tabindex="0" role="group" aria-label={label}>
                <table class="booktabs numbers" aria-label={label}>
                    <thead><tr>{ for headings.iter().map(|text| html! { <th scope="col">{ text }</th> }) }</tr></thead>
                    <tbody>{ for rows.iter().map(|row| html! { <tr>{ for row.iter().enumerate().map(cell) }</tr> }) }</tbody>
                </table>
            </div>
        </details>
    }
}
