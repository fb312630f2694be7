//! Buttons that save a second picture of a view, which the menu's "This picture" does not mean.

use std::rc::Rc;

use subflow_figure::scene::Scene;
use subflow_figure::{svg, tikz};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::job::{Export, ExportJob};
use super::{PICTURES, deliver};
use crate::shell::permalink;
use crate::state::Store;

/// `subject` ends the names of the files. The scene must be small: it is written on the main thread.
pub fn save_buttons(store: &Store, subject: &'static str, scene: &Rc<Scene>) -> Html {
    let button = |&(export, label): &(Export, &'static str)| {
        let scene = scene.clone();
        let onclick = store.callback(move |store, _| {
            let (file_name, permalink) = (export.file_name(store.link(), subject), permalink(store.link()));
            let text = match export {
                Export::Tikz => tikz::document(&scene, &permalink),
                _ => svg::document(&scene, Some(&permalink)),
            };
            let job = ExportJob { export, file_name, permalink, report: None };
            spawn_local(deliver(store.clone(), job.into(), text.into()));
        });
        html! { <button class="link-button" aria-label={format!("Save the {subject} as {label}")} {onclick}>{ label }</button> }
    };
    PICTURES.iter().map(button).collect()
}
