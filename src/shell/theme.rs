//! Light or dark. The page follows the system until the reader chooses the other one.

use gloo::utils::{document_element, window};
use yew::prelude::*;

use super::storage::Slot;
use crate::widgets::{Icon, icon};

fn system_is_dark() -> bool {
    matches!(window().match_media("(prefers-color-scheme: dark)"), Ok(Some(query)) if query.matches())
}

/// Call once at the start, and after each choice.
pub fn show(choice: Option<&str>) {
    let _ = document_element().set_attribute("data-theme", choice.unwrap_or("system"));
}

fn switch() {
    let is_dark = match document_element().get_attribute("data-theme").as_deref() {
        Some("dark") => true,
        Some("light") => false,
        _ => system_is_dark(),
    };
    let choice = (is_dark == system_is_dark()).then_some(if is_dark { "light" } else { "dark" });
    Slot::Theme.set(choice);
    show(choice);
}

#[component]
pub fn ThemeButton() -> Html {
    let label = "Switch between light and dark";
    html! {
        <button class="icon-button" aria-label={label} title={label} onclick={|_| switch()}>
            { icon(Icon::Contrast) }
        </button>
    }
}
