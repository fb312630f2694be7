//! The Flow view: the subproblem on show, drawn on its lattice.

mod heading;
mod lattice;
mod legend;

use yew::prelude::*;

use crate::picture::{DiagramTable, LayerSwitches, Links, Minimap, Readout};
use crate::results::use_results;
use crate::state::use_store;
pub use heading::Heading;
pub use lattice::Lattice;
use legend::legend;

#[component]
pub fn FlowView() -> Html {
    let store = use_store();
    let results = use_results();
    let with_table = use_state_eq(|| false);
    let status = results.status(Html::default(), false);
    let (Some(links), Some(picture)) = (Links::of(&results), results.picture.output()) else {
        return status;
    };
    let diagram = &links.diagram;
    let toggle_table = {
        let with_table = with_table.clone();
        move |_| with_table.set(!*with_table)
    };
    let turn = store.callback({
        let dimension = diagram.dimension();
        move |store, _| store.look(move |link| link.turn = (link.turn % dimension + 1) % dimension)
    });
    let onmove = store.callback(|store, centre| store.look(move |link| link.centre = Some(centre)));
    html! {
        <>
            { status }
            <div class={classes!("flow-view", results.picture_is_old().then_some("stale"))}>
                <Heading />
                <div class="pictures">
                    <Lattice links={links.clone()} />
                    if *with_table {
                        <DiagramTable links={links.clone()} />
                    }
                </div>
                if let Some(overview) = &picture.overview {
                    <Minimap {overview} dimension={diagram.dimension()} shown={diagram.window} {onmove} />
                }
                <Readout links={links.clone()}>{ legend(diagram) }</Readout>
                <div class="toolbar picture-tools">
                    <LayerSwitches is_flow={diagram.operator.is_flow()} />
                    <button class="toggle" aria-pressed={with_table.to_string()} onclick={toggle_table}>{ "Table" }</button>
                    if diagram.dimension() > 2 {
                        <button class="link-button" title="Stack the planes along another axis" onclick={turn}>{ "Turn" }</button>
                    }
                </div>
            </div>
        </>
    }
}
