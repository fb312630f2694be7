//! The gallery.

use subflow_core::format::gallery::{EXAMPLES, Example};
use yew::prelude::*;

use crate::state::use_store;
use crate::widgets::Menu;

#[component]
pub fn ExamplesMenu() -> Html {
    html! { <Menu label="Examples"><Gallery /></Menu> }
}

#[component]
fn Gallery() -> Html {
    let store = use_store();
    let current = store.link().draft.example().map(|example| example.name);
    let item = |example: &'static Example| {
        let open = store.callback(|store, _| store.open_scheme(example.draft()));
        html! {
            <button class="entry" aria-current={(current == Some(example.name)).to_string()} onclick={open}>
                <span><strong>{ example.title }</strong>{ " " }<span class="credit">{ example.credit }</span></span>
                <span class="note">{ example.note }</span>
            </button>
        }
    };
    let shelf = |examples: &'static [Example]| {
        let title = examples[0].group;
        html! {
            <div class="shelf" role="group" aria-label={title}>
                <p class="heading" aria-hidden="true">{ title }</p>
                { for examples.iter().map(item) }
            </div>
        }
    };
    html! { <div class="gallery">{ for EXAMPLES.chunk_by(|a, b| a.group == b.group).map(shelf) }</div> }
}
