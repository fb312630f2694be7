//! The three columns: the scheme, the picture, the result.

use subflow_core::format::{Mode, View};
use yew::prelude::*;

use super::caption::Caption;
use super::evaluator::Evaluator;
use super::keys::use_undo_keys;
use super::notice::NoticeBar;
use super::stage_bar::StageBar;
use super::tabs::Tabs;
use super::top_bar::TopBar;
use crate::diagnosis::Fixes;
use crate::editor::Editor;
use crate::lessons::{Beside, Bookmark, LessonBand};
use crate::panel::{Panel, Verdict};
use crate::regularity::StandingVerdict;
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
    let bookmark = Bookmark::of(link);
    let beside = bookmark.and_then(|bookmark| bookmark.page().beside);
    let is_about_scheme = matches!(beside, Some(Beside::Mask | Beside::Symbol));
    // Columns switched by hand stay so until a lesson's page is turned.
    let switched = use_state_eq(|| None);
    let asked = switched.filter(|(on, _)| *on == bookmark).map(|(_, columns)| columns);
    let columns = match (link.view, link.mode) {
        (View::Playground, _) => Columns::default(),
        (_, Mode::Page) => Columns { scheme: true, results: true },
        _ => asked.unwrap_or(Columns { scheme: is_about_scheme, results: beside == Some(Beside::Results) }),
    };
    let stale = store.is_stale().then_some("stale");
    let layout = classes!(
        "columns",
        (columns == Columns::default()).then_some("stage-alone"),
        is_about_scheme.then_some("scheme-first"),
        (beside == Some(Beside::Results)).then_some("about-results"),
        (beside == Some(Beside::Symbol)).then_some("symbol-first"),
    );
    html! {
        <results::Provider>
            <div class={classes!("page", link.mode.keyword())}>
                if link.mode == Mode::Page {
                    <TopBar />
                } else {
                    <StageBar {columns} onchange={move |columns| switched.set(Some((bookmark, columns)))} />
                }
                <NoticeBar />
                <LessonBand />
                <main class={layout}>
                    if columns.scheme {
                        <div class="column scheme-column">
                            <Caption />
                            <Editor />
                        </div>
                    }
                    <div class="stage"><Evaluator /><Tabs /></div>
                    if columns.results {
                        <div class="column result-column">
                            <p class="note veil-note">{ "The verdict waits for your answer." }</p>
                            <div class={classes!("verdict-slot", stale)}><StandingVerdict /><Verdict /></div>
                            <div class="fixes-slot"><Fixes /></div>
                            <div class={classes!("panel-slot", stale)}><Panel /></div>
                        </div>
                    }
                </main>
            </div>
        </results::Provider>
    }
}
