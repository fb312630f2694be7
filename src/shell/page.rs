//! The three columns: the scheme, the picture, the result.

use subflow_core::format::{Mode, View};
use yew::prelude::*;

use super::caption::Caption;
use super::keys::use_undo_keys;
use super::notice::NoticeBar;
use super::stage_bar::StageBar;
use super::tabs::Tabs;
use super::top_bar::TopBar;
use crate::editor::Editor;
use crate::panel::{Panel, Verdict};
use crate::results;
use crate::state::use_store;

/// Which of the side columns are shown.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Columns {
    pub scheme: bool,
    pub results: bool,
}

#[component]
pub fn Page() -> Html {
    let store = use_store();
    use_undo_keys();
    let link = store.link();
    let asked = use_state_eq(Columns::default);
    let columns = match (link.view, link.mode) {
        (View::Playground, _) => Columns::default(),
        (_, Mode::Page) => Columns { scheme: true, results: true },
        _ => *asked,
    };
    let stale = store.is_stale().then_some("stale");
    html! {
        <results::Provider>
            <div class={classes!("page", link.mode.keyword())}>
                if link.mode == Mode::Page {
                    <TopBar />
                } else {
                    <StageBar {columns} onchange={move |columns| asked.set(columns)} />
                }
                <NoticeBar />
                <main class={classes!("columns", (columns == Columns::default()).then_some("stage-alone"))}>
                    if columns.scheme {
                        <div class="column scheme-column">
                            <Caption />
                            <Editor />
                        </div>
                    }
                    <div class="stage"><Tabs /></div>
                    if columns.results {
                        <div class="column result-column">
                            <div class={classes!("verdict-slot", stale)}><Verdict /></div>
                            <div class={classes!("panel-slot", stale)}><Panel /></div>
                        </div>
                    }
                </main>
            </div>
        </results::Provider>
    }
}
