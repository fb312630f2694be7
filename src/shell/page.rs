//! The three columns: the scheme, the picture, the result.

use yew::prelude::*;

use super::caption::Caption;
use super::keys::use_undo_keys;
use super::notice::NoticeBar;
use super::tabs::Tabs;
use super::top_bar::TopBar;
use crate::editor::Editor;
use crate::panel::{Panel, Verdict};
use crate::results;
use crate::state::use_store;

#[component]
pub fn Page() -> Html {
    let store = use_store();
    use_undo_keys();
    let stale = store.is_stale().then_some("stale");
    html! {
        <results::Provider>
            <div class="page">
                <TopBar />
                <NoticeBar />
                <main class="columns">
                    <div class="column scheme-column">
                        <Caption />
                        <Editor />
                    </div>
                    <div class="stage"><Tabs /></div>
                    <div class="column result-column">
                        <div class={classes!("verdict-slot", stale)}><Verdict /></div>
                        <div class={classes!("panel-slot", stale)}><Panel /></div>
                    </div>
                </main>
            </div>
        </results::Provider>
    }
}
