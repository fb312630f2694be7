//! The `?` overlay, which lists the keys.

use yew::prelude::*;

use crate::widgets::Dialog;
use crate::widgets::dom::{happened_in, use_window_event};

/// Alternatives are separated by spaces.
type Keys = &'static [(&'static str, &'static str)];

const GROUPS: [(&str, Keys); 4] = [
    (
        "Anywhere",
        &[
            ("Ctrl+Z", "Undo"),
            ("Ctrl+Y", "Redo"),
            ("Ctrl+V", "Read a mask from the clipboard"),
            ("?", "This list"),
            ("Esc", "Close, or stop presenting"),
        ],
    ),
    (
        "Player and lessons",
        &[
            ("→ PageDown", "Next step, answer or page"),
            ("← PageUp", "Back"),
            ("Space", "Play or pause; in a lesson, go on"),
        ],
    ),
    (
        "In the mask",
        &[
            ("← → ↑ ↓", "Move; with Shift, select"),
            ("Tab Enter", "Next along the row, or the column"),
            ("F2", "Edit within the entry"),
            ("Esc", "Take the entry back; Tab then leaves"),
            ("Ctrl+C Ctrl+V", "Copy or paste a block"),
        ],
    ),
    (
        "In a picture",
        &[("← → ↑ ↓", "Walk over vertices and edges"), ("Enter", "Pick"), ("+ −", "Zoom"), ("0", "Show it all")],
    ),
];

#[component]
pub fn Help() -> Html {
    let open = use_state_eq(|| false);
    let show = Callback::from({
        let open = open.setter();
        move |wanted| open.set(wanted)
    });
    use_window_event("keydown", {
        let show = show.clone();
        move |event: &KeyboardEvent| {
            if event.key() == "?" && !happened_in(event, "input, textarea, dialog") {
                show.emit(true);
            }
        }
    });
    html! {
        <>
            <button class="icon-button keys-button" aria-label="Keys" title="Keys" onclick={show.reform(|_| true)}>{ "?" }</button>
            if *open {
                <Dialog title="Keys" class="keys" onclose={show.reform(|()| false)}>
                    <div class="key-groups">{ for GROUPS.map(group) }</div>
                    <p class="note">
                        { "On a Mac, ⌘ stands for Ctrl. A word with a dotted line explains itself when pointed at, focused or tapped." }
                    </p>
                </Dialog>
            }
        </>
    }
}

fn group((title, keys): (&'static str, Keys)) -> Html {
    let line = |&(keys, meaning): &(&'static str, &'static str)| {
        html! {
            <>
                <dt>{ for keys.split(' ').map(|key| html! { <kbd>{ key }</kbd> }) }</dt>
                <dd>{ meaning }</dd>
            </>
        }
    };
    html! {
        <div class="block">
            <h3 class="heading">{ title }</h3>
            <dl>{ for keys.iter().map(line) }</dl>
        </div>
    }
}
