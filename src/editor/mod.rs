//! The left column: the mask as a grid and as a symbol, and the dilation.

mod complaint;
mod coset_sums;
mod dilation;
mod domain;
mod field;
mod grid;
mod mask;
mod parameters;
mod scale;
mod sketch;
mod symbol;

use yew::prelude::*;

use crate::state::{Action, use_store};
pub use complaint::excerpt;
pub use dilation::presets;
pub use scale::Scale;
pub use sketch::Sketch;

#[component]
pub fn Editor() -> Html {
    let store = use_store();
    // Every field ends its step of undo, or takes it back, in the same way.
    let onfocusout = store.callback(|store, _| store.dispatch(Action::Commit));
    let onkeydown = store.callback(|store, event: KeyboardEvent| match event.key().as_str() {
        "Escape" => store.dispatch(Action::Abandon),
        "Enter" => store.dispatch(Action::Commit),
        _ => {}
    });
    html! {
        <div class="editor" {onfocusout} {onkeydown}>
            <mask::MaskEditor />
            <parameters::Parameters />
            <symbol::SymbolBox />
            <dilation::DilationEditor />
        </div>
    }
}
