//! The B* view: the optimal difference mask as a grid and as a symbol, beside the flow that fills
//! some of its entries.

mod job;
mod symbol;

use subflow_core::format::Form;
use subflow_figure::lattice::Options;
use subflow_figure::scene::Target;
use yew::prelude::*;

use crate::flow::Heading;
use crate::picture::{Canvas, Lattice, Linked, Links, Mover, Readout};
use crate::results::{choose, use_results};
use crate::state::use_store;
use crate::widgets::{Glossary, Term};
use crate::worker::{JobStatus, use_job};
pub use job::DifferenceMaskJob;

#[component]
pub fn DifferenceMaskView() -> Html {
    let store = use_store();
    let results = use_results();
    let links = Links::of(&results);
    let link = store.link();
    let fails = results.fails();
    let request = results.picture.answer().filter(|_| !fails).map(|(job, _)| DifferenceMaskJob {
        scheme: job.scheme.clone(),
        settings: job.settings.clone(),
        around: link.around.or_else(|| links.as_ref()?.heaviest_entry()).unwrap_or_default(),
    });
    let job = use_job(request);
    let framed = links.as_ref().and_then(Links::address);
    let scene = use_memo((job.clone(), framed), |(job, framed)| {
        job.output().map(|grid| grid.draw(*framed)).unwrap_or_default()
    });
    if fails {
        let reason = "Without the sum rules of this order there is no difference mask. The Flow view shows the supply that cannot balance.";
        return html! { <p class="note empty-view">{ reason }</p> };
    }
    let status = results.status(html! { <JobStatus control={job.control()} label="Finding B*" /> }, job.is_running());
    let (Some(links), Some(grid)) = (links, job.output()) else { return status };

    let onmove = store.callback(|store, around| store.look(move |link| link.around = Some(around)));
    let onpress = store.callback({
        let (links, onmove) = (links.clone(), onmove.clone());
        let close_up = job.answer().filter(|_| !grid.is_whole).map(|(job, _)| job.around);
        move |store, target| {
            if let Target::Entry(entry) = target
                && let Some((address, _)) = links.source(entry)
            {
                // The close-up stays where it is, instead of following the new flow.
                close_up.into_iter().for_each(|around| onmove.emit(around));
                choose(store, address);
            }
        }
    });
    let form = |label: &'static str, form: Form| {
        let onclick = store.callback(move |store, _| store.look(move |link| link.form = form));
        html! { <button aria-pressed={(link.form == form).to_string()} {onclick}>{ label }</button> }
    };
    let is_old = job.current().is_none() || results.picture_is_old();
    html! {
        <>
            { status }
            <div class={classes!("mask-view", (grid.dilation.dimension() > 1).then_some("planar"), is_old.then_some("stale"))}>
                <div class="toolbar picture-tools">
                    if grid.is_whole {
                        <div class="segmented" role="group" aria-label="Form of B*">{ form("Grid", Form::Grid) }{ form("Symbol", Form::Symbol) }</div>
                    } else {
                        <span class="note">{ "B* is too large to show whole; this is a close-up." }</span>
                        <Mover letter='α' dimension={grid.dilation.dimension()} shown={grid.window} whole={None}
                            {onmove} />
                    }
                </div>
                if link.form == Form::Symbol && grid.is_whole {
                    <Linked links={links.clone()} class="symbol-form scroll" {onpress}>{ symbol::symbol(grid) }</Linked>
                } else {
                    <Canvas label="B* as a grid" {scene} links={links.clone()} {onpress} />
                }
                <Readout links={links.clone()}>
                    { "Each number of " }<Term of={Glossary::DifferenceMask}>{ "B*" }</Term>
                    { " is one value of an optimal d*. The subproblem on show fills the framed rows; press any other entry to draw its own." }
                </Readout>
                <div class="source-flow">
                    <Heading />
                    <Lattice {links} options={Options::of(link)} />
                </div>
            </div>
        </>
    }
}
