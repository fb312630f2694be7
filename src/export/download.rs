//! Handing a file to the browser.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::Promise;
use subflow_figure::raster::png_with_source;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement};

use crate::plot::blank;

/// Pixels to a unit of the scene: enough for a projector and for print.
const DENSITY: f64 = 3.0;
/// Safari refuses a canvas with a longer side.
const LONGEST_SIDE: f64 = 4096.0;
/// A browser may read the address some time after the click.
const KEEP_MS: u32 = 60_000;

pub fn save(name: &str, content: &[u8]) -> Option<()> {
    let address = ObjectUrl::from(Blob::new_with_options(content, Some("application/octet-stream")));
    let anchor: HtmlAnchorElement = document().create_element("a").ok()?.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(KEEP_MS, move || drop(address)).forget();
    Some(())
}

/// Has the browser paint an SVG file.
pub async fn png(svg: &str, permalink: &str) -> Option<Vec<u8>> {
    let address = ObjectUrl::from(Blob::new_with_options(svg.as_bytes(), Some("image/svg+xml")));
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&address);
    JsFuture::from(image.decode()).await.ok()?;

    let size = [image.natural_width(), image.natural_height()].map(f64::from);
    let [width, height] = size.map(|side| (side * DENSITY.min(LONGEST_SIDE / size[0].max(size[1]))).ceil());
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let context = blank(&canvas, width as u32, height as u32)?;
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height).ok()?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&error, &error);
        }
    });
    let file: web_sys::Blob = JsFuture::from(encoded).await.ok()?.dyn_into().ok()?;
    let bytes = js_sys::Uint8Array::new(&JsFuture::from(file.array_buffer()).await.ok()?).to_vec();
    Some(png_with_source(&bytes, permalink))
}
