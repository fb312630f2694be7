//! The Playground: supplies and flows on a lattice without a mask.

mod bar;
mod hand;
mod job;
mod report;
mod tools;

use std::rc::Rc;

use subflow_core::flow::playground::Playground;
use subflow_core::format::{Layer, LinkState, Show};
use subflow_core::limits::TRACE_CELLS;
use subflow_core::point::{Point, Window};
use subflow_figure::lattice::Options;
use subflow_figure::playground::pictures;
use yew::prelude::*;

use crate::picture::{DiagramTable, Lattice, LayerSwitches, Links, Readout, TableSwitch};
use crate::player::{Player, Subject};
use crate::state::{Store, use_store};
use crate::widgets::sentence;
use crate::worker::{JobHandle, JobStatus, use_job};
use hand::Hand;
pub use job::AssessmentJob;

#[component]
pub fn PlaygroundView() -> Html {
    let store = use_store();
    let link = store.link();
    let content = link.playground().and_then(|playground| {
        Ok(match link.step {
            Some(_) => html! { <Player subject={Subject::Supplies(Rc::new(playground.subproblem()?))} /> },
            // Another preset starts with a fresh hand.
            None => html! { <Workbench key={link.preset.keyword()} {playground} /> },
        })
    });
    let refusal = |message: &str| html! { <p class="error empty-view" role="alert">{ sentence(message) }</p> };
    html! { <div class="playground"><bar::Bar />{ content.unwrap_or_else(|error| refusal(&error.message)) }</div> }
}

/// Changes the playground, as one step of undo.
fn edit(store: &Store, change: impl FnOnce(&mut Playground) + 'static) {
    store.change(move |link| {
        if let Ok(mut playground) = link.playground() {
            change(&mut playground);
            link.set_playground(playground);
        }
    });
}

#[derive(PartialEq, Properties)]
struct Props {
    playground: Playground,
}

#[component]
fn Workbench(Props { playground }: &Props) -> Html {
    let store = use_store();
    let link = store.link();
    let job = use_job(Some(AssessmentJob(playground.clone())));
    let hand = use_state_eq(|| Hand::for_playground(Some(playground)));
    let held = hand.held.filter(|&at| playground.board.contains(at));
    let drawn = use_memo((job.clone(), link.clone(), held), |(job, link, held)| drawn(job, link, *held));
    let status = html! { <JobStatus control={job.control()} label="Solving the flow" /> };
    let (Some((assessed, assessment)), Some((first, _))) = (job.answer(), drawn.first()) else {
        return html! { <div class="workbench">{ status }</div> };
    };

    let is_comparison = drawn.len() > 1;
    let onpress = store.callback({
        let hand = hand.clone();
        move |store, target| {
            let Ok(mut playground) = store.link().playground() else { return };
            let mut next = Hand { held: hand.held.filter(|&at| playground.board.contains(at)), ..(*hand).clone() };
            next.press(&mut playground, target);
            if next.tool.moves_flow() {
                store.look(|link| link.show = Show::Hand);
            }
            store.change(move |link| link.set_playground(playground));
            hand.set(next);
        }
    });
    let picture = |(links, options): &(Links, Options)| {
        let onpress = if is_comparison { Callback::noop() } else { onpress.clone() };
        html! { <Lattice label={links.diagram.title.clone()} links={links.clone()} options={*options} {onpress} /> }
    };
    let board = |label: &'static str, board: Window| {
        let idle = board.cells() > TRACE_CELLS || board == playground.board;
        let onclick = store.callback(move |store, _| store.change(move |link| link.board = Some(board)));
        html! { <button class="link-button" disabled={idle} {onclick}>{ label }</button> }
    };
    let take_hand = hand.setter();
    html! {
        <div class={classes!("workbench", is_comparison.then_some("comparing"))}>
            { status }
            <div class="with-aside">
                <div class="flow-view">
                    <div class={classes!("pictures", (!is_comparison).then_some("editable"))}>
                        { for drawn.iter().map(picture) }
                        if link.layers.contains(&Layer::Table) && !is_comparison {
                            <DiagramTable links={first.clone()} />
                        }
                    </div>
                    if is_comparison {
                        <p class="narration">
                            { "Greedy joins the nearest source and sink, again and again, and never takes flow back. The real algorithm may undo what it has sent." }
                        </p>
                    } else {
                        <Readout links={first.clone()}>{ hand.instruction() }</Readout>
                        <tools::Tools hand={(*hand).clone()} onchange={move |next| take_hand.set(next)} />
                    }
                </div>
                <div class="side">
                    <report::Report playground={assessed.0.clone()} assessment={assessment.clone()} />
                    if !is_comparison {
                        <div class="toolbar backstage">
                            if link.show == Show::Hand {
                                <TableSwitch />
                            } else {
                                <LayerSwitches is_flow=true />
                            }
                            { board("Larger lattice", playground.board.widened(1, playground.dimension)) }
                            { board("Trim it", playground.supply.window().widened(1, playground.dimension)) }
                        </div>
                    }
                </div>
            </div>
        </div>
    }
}

fn drawn(job: &JobHandle<AssessmentJob>, link: &LinkState, held: Option<Point>) -> Vec<(Links, Options)> {
    let pictures = job.answer().and_then(|(job, assessment)| pictures(&job.0, assessment, link).ok());
    let ringed = pictures.into_iter().flatten().map(|(mut diagram, options)| {
        if let Some(overlay) = &mut diagram.overlay {
            overlay.chosen.extend(held.map(|at| (at, String::new())));
        }
        (Links::alone(Rc::new(diagram)), options)
    });
    ringed.collect()
}
