//! The Flow view: the subproblem on show, drawn on its lattice or played step by step.

mod heading;
mod legend;

use subflow_core::format::{Layer, Mode};
use subflow_figure::comparison::DIVISION;
use subflow_figure::lattice::Options;
use yew::prelude::*;

use crate::compare::Compare;
use crate::picture::{DiagramTable, Lattice, LayerSwitches, Links, Minimap, Readout};
use crate::player::{Player, Subject};
use crate::results::use_results;
use crate::state::use_store;
pub use heading::Heading;
use legend::legend;

#[component]
pub fn FlowView() -> Html {
    let store = use_store();
    let link = store.link();
    let results = use_results();
    let status = results.status(Html::default(), false);
    let (Some(links), Some((job, picture))) = (Links::of(&results), results.picture.answer()) else {
        return status;
    };
    let diagram = &links.diagram;
    let is_playable = diagram.is_playable();
    let is_playing = is_playable && link.step.is_some();
    let toggle_player = store.callback(move |store, _| {
        store.look(move |link| (link.step, link.pairs) = ((!is_playing).then_some(0), Vec::new()));
    });
    let is_comparable = !results.fails() && !is_playing;
    let start = link.start.as_ref().filter(|_| is_comparable);
    let toggle_comparison = store.callback(|store, _| {
        store.change(|link| link.start = link.start.is_none().then(|| DIVISION.into()));
    });
    let annex = (link.mode == Mode::Page).then(|| results.annex.clone());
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
                if is_playing {
                    <Player subject={Subject::Picture(job.clone())} flows={diagram.operator.rank()} {annex} />
                    if diagram.operator.components() > 1 {
                        <p class="note part-note">{ "The player shows one component; the subproblem costs the sum over all of them." }</p>
                    }
                } else if let Some(start) = start {
                    <Compare picture={job.clone()} links={links.clone()} start={start.clone()} />
                } else {
                    <div class="pictures">
                        <Lattice links={links.clone()} options={Options::of(link)} />
                        if link.layers.contains(&Layer::Table) {
                            <DiagramTable links={links.clone()} />
                        }
                    </div>
                    <Readout links={links.clone()}>{ legend(diagram, Options::of(link), picture.overview.is_none()) }</Readout>
                }
                if let Some(overview) = picture.overview.as_ref().filter(|_| !is_playing) {
                    <Minimap {overview} dimension={diagram.dimension()} shown={diagram.window} {onmove} />
                }
                <div class="toolbar picture-tools">
                    if !is_playing {
                        <LayerSwitches is_flow={diagram.operator.is_flow()} />
                    }
                    if is_playable {
                        <button class="link-button" onclick={toggle_player}>
                            { if is_playing { "Close the player" } else { "Step by step" } }
                        </button>
                    }
                    if is_comparable {
                        <button class="link-button" title="Draw the d of a starting mask beside d*" onclick={toggle_comparison}>
                            { if start.is_some() { "Stop comparing" } else { "Compare" } }
                        </button>
                    }
                    if diagram.dimension() > 2 {
                        <button class="link-button" title="Stack the planes along another axis" onclick={turn}>{ "Turn" }</button>
                    }
                </div>
            </div>
        </>
    }
}
