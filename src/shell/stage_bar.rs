//! The line above the picture when it is presented or embedded, in place of the top bar.

use gloo::utils::{document, document_element};
use subflow_core::format::{LinkState, Mode, View};
use yew::prelude::*;

use super::caption::Caption;
use super::help::Help;
use super::page::Columns;
use super::permalink;
use crate::panel::Verdict;
use crate::regularity::Conclusion;
use crate::state::{Store, use_store};
use crate::widgets::dom::{focus_anywhere, happened_in, use_window_event};
use crate::widgets::{Icon, icon};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub columns: Columns,
    pub onchange: Callback<Columns>,
}

#[component]
pub fn StageBar(Props { columns, onchange }: &Props) -> Html {
    let (store, columns) = (use_store(), *columns);
    let link = store.link();
    use_window_event("keydown", {
        let store = store.clone();
        move |event: &KeyboardEvent| {
            let is_taken = event.default_prevented() || happened_in(event, "input, textarea, select, dialog, .term");
            if event.key() == "Escape" && !is_taken && store.link().mode == Mode::Present {
                stop_presenting(&store);
            }
        }
    });
    let switch = |label: &'static str, is_on: bool, toggled: Columns| {
        html! {
            <button class="toggle" aria-pressed={is_on.to_string()} onclick={onchange.reform(move |_| toggled)}>{ label }</button>
        }
    };
    let has_mask = link.view != View::Playground;
    html! {
        <header class="stage-bar">
            <h1 class="visually-hidden">{ "subflow" }</h1>
            // A lesson has a title of its own, and may be about to ask for the norm.
            if has_mask && link.lesson.is_none() {
                if !columns.scheme { <Caption /> }
                if !columns.results {
                    <div class={classes!("brief", store.is_stale().then_some("stale"))}>
                        <Conclusion />
                        <Verdict />
                    </div>
                }
            }
            <div class="aside">
                if has_mask {
                    { switch("Mask", columns.scheme, Columns { scheme: !columns.scheme, ..columns }) }
                    { switch("Results", columns.results, Columns { results: !columns.results, ..columns }) }
                }
                if link.mode == Mode::Embed {
                    <a class="note" target="_blank" rel="noopener" href={permalink(&LinkState { mode: Mode::Page, ..link.clone() })}>
                        { "Open in subflow" }
                    </a>
                } else {
                    <Help />
                    <button class="icon-button" aria-label="Full screen" title="Full screen" onclick={|_| toggle_full_screen()}>
                        { icon(Icon::Screen) }
                    </button>
                    <button
                        class="icon-button"
                        aria-label="Stop presenting"
                        title="Stop presenting"
                        onclick={store.callback(|store, _| stop_presenting(store))}
                    >
                        { icon(Icon::Close) }
                    </button>
                }
            </div>
        </header>
    }
}

fn toggle_full_screen() {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    } else {
        // A browser without full screen just stays as it is.
        let _ = document_element().request_fullscreen();
    }
}

fn stop_presenting(store: &Store) {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
    store.look(|link| link.mode = Mode::Page);
    focus_anywhere("#present");
}
