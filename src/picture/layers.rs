//! The switches for a lattice picture's layers.

use subflow_core::format::{Layer, LinkState};
use subflow_figure::lattice::Options;
use yew::prelude::*;

use crate::state::use_store;
use crate::widgets::Glossary;

/// What the link asks to be drawn.
pub fn options_of(link: &LinkState) -> Options {
    let shows = |layer| link.layers.contains(&layer);
    Options {
        supplies: shows(Layer::Supplies),
        flow: shows(Layer::Flow),
        paths: shows(Layer::Paths),
        potentials: shows(Layer::Potentials),
        turn: link.turn,
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the picture is of a network; otherwise it has stencils and no paths.
    pub is_flow: bool,
}

#[component]
pub fn LayerSwitches(&Props { is_flow }: &Props) -> Html {
    let store = use_store();
    let switch = |layer: Layer, label: &'static str, meaning: Glossary| {
        let onclick = store.callback(move |store, _| {
            store.look(move |link| {
                if !link.layers.remove(&layer) {
                    link.layers.insert(layer);
                }
            });
        });
        let pressed = store.link().layers.contains(&layer);
        html! {
            <button class="toggle" aria-pressed={pressed.to_string()} title={meaning.explanation()} {onclick}>
                { label }
            </button>
        }
    };
    html! {
        <div class="toolbar" role="group" aria-label="Layers">
            { switch(Layer::Supplies, "Supplies", Glossary::Supply) }
            if is_flow {
                { switch(Layer::Flow, "Flow", Glossary::Flow) }
                { switch(Layer::Paths, "Paths", Glossary::Paths) }
                { switch(Layer::Potentials, "Potentials", Glossary::Potential) }
            } else {
                { switch(Layer::Flow, "Stencils", Glossary::Stencil) }
                { switch(Layer::Potentials, "Worst data", Glossary::WorstData) }
            }
        </div>
    }
}
