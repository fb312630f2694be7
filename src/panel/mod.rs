//! The right-hand column: the verdict, the settings, the subproblems and the flow on show.

mod flow_lists;
mod heat_map;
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
    html! {
        <>
            <SettingsControls />
            <Subproblems />
            <FlowLists />
        </>
    }
}
