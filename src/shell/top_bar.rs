//! The line at the top of the page.

use subflow_core::format::Mode;
use yew::prelude::*;

use super::examples::ExamplesMenu;
use super::help::Help;
use super::permalink;
use super::theme::ThemeButton;
use crate::lessons::LessonsMenu;
use crate::state::{Action, use_store};
use crate::widgets::{CopyButton, Icon, icon};

#[component]
pub fn TopBar() -> Html {
    let store = use_store();
    // Not `disabled`: the last undo would then drop the keyboard's focus.
    let travel = |label: &'static str, picture, possible: bool, action: fn() -> Action| {
        html! {
            <button
                class="icon-button"
                aria-label={label}
                title={label}
                aria-disabled={(!possible).to_string()}
                onclick={store.callback(move |store, _| store.dispatch(action()))}
            >
                { icon(picture) }
            </button>
        }
    };
    html! {
        <header class="top-bar">
            <h1>{ "sub" }<i>{ "flow" }</i></h1>
            <nav aria-label="Library">
                <ExamplesMenu />
                <LessonsMenu />
            </nav>
            <div class="travel">
                { travel("Undo", Icon::Undo, store.can_undo(), || Action::Undo) }
                { travel("Redo", Icon::Redo, store.can_redo(), || Action::Redo) }
            </div>
            <div class="actions">
                <crate::export::ExportMenu />
                <CopyButton label="Share" text={permalink(store.link())} />
                <button id="present" onclick={store.callback(|store, _| store.look(|link| link.mode = Mode::Present))}>
                    { "Present" }
                </button>
            </div>
            <div class="extras"><Help /><ThemeButton /></div>
        </header>
    }
}
