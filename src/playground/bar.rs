//! The Playground's top line: where to start from, and which flow to look at.

use subflow_core::format::{Preset, Show};
use yew::prelude::*;

use crate::state::use_store;

#[component]
pub fn Bar() -> Html {
    let store = use_store();
    let link = store.link();
    let preset = |(preset, label): (Preset, &'static str)| {
        let onclick = store.callback(move |store, _| store.change(move |link| link.open_preset(preset)));
        html! { <button class="link-button" {onclick}>{ label }</button> }
    };
    // No flow of its own stands for the player.
    let mode = |(show, label): (Option<Show>, &'static str)| {
        let onclick = store.callback(move |store, _| {
            store.look(move |link| match show {
                Some(show) => (link.show, link.step, link.pairs) = (show, None, Vec::new()),
                None => link.step = link.step.or(Some(0)),
            });
        });
        let pressed = show == link.step.is_none().then_some(link.show);
        html! { <button aria-pressed={pressed.to_string()} {onclick}>{ label }</button> }
    };
    let presets = [(Preset::Greedy, "Greedy example"), (Preset::Square, "Square"), (Preset::Empty, "Empty lattice")];
    let modes = [
        (Some(Show::Hand), "Your flow"),
        (Some(Show::Optimal), "Optimal flow"),
        (Some(Show::Greedy), "Greedy beside it"),
        (None, "Step by step"),
    ];
    html! {
        <div class="toolbar playground-bar">
            <div class="segmented" role="group" aria-label="Flow to show">{ for modes.map(mode) }</div>
            <div class="toolbar note backstage" role="group" aria-label="Presets">{ "Start from" }{ for presets.map(preset) }</div>
        </div>
    }
}
