//! The step player: it replays the recorded rounds of the algorithm, and computes nothing itself.

mod job;
mod ledger;
mod transport;

use std::rc::Rc;

use subflow_core::operator::subscript;
use subflow_core::point::Point;
use subflow_figure::player::Step;
use subflow_figure::scene::Target;
use web_sys::Element;
use yew::prelude::*;

use crate::picture::{Lattice, Links};
use crate::state::use_store;
use crate::widgets::dom::relay;
use crate::worker::{JobStatus, use_job};
pub use job::{Subject, TraceJob};
use transport::Transport;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Subject,
    /// How many components have a flow.
    #[prop_or(1)]
    pub flows: usize,
    /// Where the pseudocode and the excesses go, if not beside the picture.
    #[prop_or_default]
    pub annex: Option<Element>,
}

#[component]
pub fn Player(props: &Props) -> Html {
    let store = use_store();
    let link = store.link();
    let job = use_job(Some(TraceJob {
        subject: props.subject.clone(),
        component: link.component,
        pairs: link.pairs.clone(),
    }));
    let index = link.step.unwrap_or_default();
    let links = use_memo((job.clone(), index), |(job, index)| {
        job.output().map(|trace| Links::alone(Rc::new(Step::of(trace, *index).diagram())))
    });
    let status = html! { <JobStatus control={job.control()} label="Recording the steps" /> };
    let shown = job.output().zip(links.as_ref().as_ref()).filter(|_| job.error().is_none());
    let Some((trace, links)) = shown else { return html! { <div class="player">{ status }</div> } };
    let step = Step::of(trace, index);

    let onchoose = store.callback({
        let trace = trace.clone();
        move |store, vertex: Point| {
            if let Some((pairs, index)) = Step::of(&trace, index).choosing(vertex) {
                store.look(move |link| (link.pairs, link.step) = (pairs, Some(index)));
            }
        }
    });
    let onpress = relay(&onchoose, |target| if let Target::Vertex(site) = target { Some(site.at) } else { None });
    let component = |number: usize| {
        let onclick = store.callback(move |store, _| {
            store.look(move |link| (link.component, link.step, link.pairs) = (number, Some(0), Vec::new()));
        });
        let pressed = number == link.component.clamp(1, props.flows);
        html! { <button aria-pressed={pressed.to_string()} {onclick}>{ format!("flow of c{}", subscript(number)) }</button> }
    };
    let side = html! {
        <div class="side">
            if props.flows > 1 {
                <div class="segmented" role="group" aria-label="Component">{ for (1..=props.flows).map(component) }</div>
            }
            { ledger::pseudocode(step) }
            { ledger::excesses(step, &onchoose) }
            { ledger::key(links) }
        </div>
    };
    let side = match props.annex.clone() {
        Some(annex) => create_portal(side, annex),
        None => side,
    };
    html! {
        <div class="player">
            { status }
            <div class={classes!("with-aside", job.current().is_none().then_some("stale"))}>
                <Lattice label="The algorithm's state" links={links.clone()} options={Step::options(link)} {onpress} walkable=false />
                { side }
            </div>
            <p class="narration" role="status" aria-label="This step">{ step.sentence() }</p>
            <Transport index={step.index} last={Step::last(trace)} />
        </div>
    }
}
