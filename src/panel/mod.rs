//! The right-hand column: the verdict, the settings, the subproblems and the flow on show.

mod differences;
mod flow_lists;
mod heat_map;
mod points;
mod rows;
mod settings;
mod subproblems;
mod verdict;

use yew::prelude::*;

use flow_lists::FlowLists;
use settings::SettingsControls;
use subproblems::Subproblems;
pub use verdict::Verdict;

#[component]
pub fn Panel() -> Html {
    let annex = crate::results::use_results().annex;
    html! {
        <>
            <SettingsControls />
            <div class="annex">{ Html::VRef(annex.into()) }</div>
            <Subproblems />
            <FlowLists />
        </>
    }
}
