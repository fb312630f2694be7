//! The switches for a lattice picture's layers.

use subflow_core::format::Layer;
use yew::prelude::*;

use crate::state::{Store, use_store};
use crate::widgets::Glossary;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the picture is of a network; otherwise it has stencils and no paths.
    pub is_flow: bool,
}

#[component]
pub fn LayerSwitches(&Props { is_flow }: &Props) -> Html {
    let store = use_store();
    let switch = |layer, label, meaning: Glossary| switch(&store, layer, label, meaning.explanation());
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
            <TableSwitch />
        </div>
    }
}

#[component]
pub fn TableSwitch() -> Html {
    switch(&use_store(), Layer::Table, "Table", "The picture's numbers, exactly, in a table.")
}

fn switch(store: &Store, layer: Layer, label: &'static str, title: &'static str) -> Html {
    let onclick = store.callback(move |store, _| {
        store.look(move |link| {
            if !link.layers.remove(&layer) {
                link.layers.insert(layer);
            }
        });
    });
    let pressed = store.link().layers.contains(&layer);
    html! { <button class="toggle" aria-pressed={pressed.to_string()} {title} {onclick}>{ label }</button> }
}
