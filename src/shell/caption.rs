//! The name of the scheme and, for an example, why it is worth a look.

use yew::prelude::*;

use crate::state::use_store;

#[component]
pub fn Caption() -> Html {
    let store = use_store();
    let draft = &store.link().draft;
    let title = match draft.example() {
        Some(example) => example.title,
        None if draft.name.is_empty() => "Your scheme",
        None => &draft.name,
    };
    use_effect_with(format!("{title} · subflow"), |title| gloo::utils::document().set_title(title));
    let about = draft.example().map(|example| format!("{} {}", example.note, example.credit));
    html! { <h2 class="caption" title={about}>{ title }</h2> }
}
