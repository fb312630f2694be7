//! The level at which the norm is taken.

use yew::prelude::*;

use crate::state::use_store;
use crate::widgets::{Glossary, Stepper, Term};

/// No dilation has fewer than two cosets, so the core's limit on cosets allows no higher level.
const HIGHEST_LEVEL: usize = subflow_core::limits::LEVEL_COSETS.ilog2() as usize;

#[component]
pub fn SettingsControls() -> Html {
    let store = use_store();
    let set_level = store.callback(|store, level| {
        store.look(move |link| {
            link.level = level;
            (link.chosen, link.centre, link.around) = (None, None, None);
            (link.step, link.pairs) = (link.step.map(|_| 0), Vec::new());
        });
    });
    html! {
        <div class="settings">
            <span class="setting">
                <Term of={Glossary::Level}>{ "level " }<i>{ "r" }</i></Term>
                <Stepper label="Level r" value={store.link().level} min=1 max={HIGHEST_LEVEL} onchange={set_level} />
            </span>
        </div>
    }
}
