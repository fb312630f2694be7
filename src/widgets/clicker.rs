//! The keys of a presenter's remote, shared by whatever on the page has steps.

use yew::prelude::*;

use super::dom::{happened_in, use_event};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Click {
    Forward,
    Back,
    Space,
}

/// The player hears a click first; what it leaves unused turns the lesson's page.
#[derive(Clone, Copy)]
pub enum Rank {
    Player,
    Lesson,
}

/// `handler` says whether it used the click.
#[hook]
pub fn use_clicker<F>(rank: Rank, handler: F)
where
    F: Fn(Click) -> bool + 'static,
{
    // An event reaches the document before the window.
    let target = match rank {
        Rank::Player => gloo::utils::document().into(),
        Rank::Lesson => gloo::utils::window().into(),
    };
    use_event(target, "keydown", move |event: &KeyboardEvent| {
        if click_of(event).is_some_and(&handler) {
            event.prevent_default();
        }
    });
}

/// A key stays with the focused control if that has a use for it.
fn click_of(event: &KeyboardEvent) -> Option<Click> {
    let (click, keepers) = match event.key().as_str() {
        "PageDown" => (Click::Forward, "textarea, select"),
        "PageUp" => (Click::Back, "textarea, select"),
        "ArrowRight" => (Click::Forward, "textarea, select, input"),
        "ArrowLeft" => (Click::Back, "textarea, select, input"),
        " " => (Click::Space, "textarea, select, input, button, summary, [role=button]"),
        _ => return None,
    };
    let is_chord = event.ctrl_key() || event.meta_key() || event.alt_key() || event.shift_key();
    let is_taken = event.default_prevented() || happened_in(event, keepers) || happened_in(event, "dialog, .menu-list");
    (!is_chord && !is_taken).then_some(click)
}
