//! The keys that work anywhere on the page.

use yew::prelude::*;

use crate::state::{Action, use_store};
use crate::widgets::dom::{happened_in, use_window_event};

#[hook]
pub fn use_undo_keys() {
    let store = use_store();
    use_window_event("keydown", move |event: &KeyboardEvent| {
        // Text that is not part of the scheme keeps the browser's own undo.
        let foreign = happened_in(event, "dialog, textarea:not(.editor *)");
        if foreign || event.alt_key() || !(event.ctrl_key() || event.meta_key()) {
            return;
        }
        store.dispatch(match event.key().to_lowercase().as_str() {
            "z" if !event.shift_key() => Action::Undo,
            "z" | "y" => Action::Redo,
            _ => return,
        });
        event.prevent_default();
    });
}
