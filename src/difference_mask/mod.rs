//! The B* view: the optimal difference mask as a grid and as a symbol, beside the flow that fills
//! some of its entries.

mod job;
mod symbol;

use subflow_core::point::Point;
use subflow_figure::scene::Target;
use yew::prelude::*;

use crate::flow::{Heading, Lattice};
use crate::picture::{Canvas, Linked, Links, Mover, Readout};
use crate::results::{Finding, choose, use_results};
use crate::state::use_store;
use crate::widgets::{Glossary, Term};
use crate::worker::{JobStatus, use_job};
pub use job::DifferenceMaskJob;

#[component]
pub fn DifferenceMaskView() -> Html {
    let store = use_store();
    let results = use_results();
    let links = Links::of(&results);
    let moved_to = use_state_eq(|| None::<Point>);
    let as_symbol = use_state_eq(|| false);
    use_effect_with((store.link().level, store.scheme().map(|scheme| scheme.dilation().clone())), {
        let moved_to = moved_to.setter();
        move |_| moved_to.set(None)
    });

    let fails = results.survey.current().is_some_and(|survey| matches!(survey.finding, Finding::Fails { .. }));
    let request = results.picture.answer().filter(|_| !fails).map(|(job, _)| DifferenceMaskJob {
        scheme: job.scheme.clone(),
        settings: job.settings.clone(),
        centre: moved_to.or_else(|| heaviest_entry(links.as_ref()?)).unwrap_or_default(),
    });
    let job = use_job(request);
    let framed = links.as_ref().and_then(Links::address);
    let scene = use_memo((job.clone(), framed), |(job, framed)| {
        job.output().map(|excerpt| excerpt.grid.draw(*framed)).unwrap_or_default()
    });
    if fails {
        let reason = "A mask that fails the sum rules has no difference mask. The Flow view shows the supply that cannot balance.";
        return html! { <p class="note empty-view">{ reason }</p> };
    }
    let status = results.status(html! { <JobStatus control={job.control()} label="Finding B*" /> }, job.is_running());
    let (Some(links), Some(excerpt)) = (links, job.output()) else { return status };

    let grid = &excerpt.grid;
    let onpress = store.callback({
        let (links, moved_to, centre) = (links.clone(), moved_to.clone(), job.answer().map(|(job, _)| job.centre));
        move |store, target| {
            if let Target::Entry(entry) = target
                && let Some((address, _)) = links.source(entry)
            {
                // The close-up stays where it is, instead of following the new flow.
                moved_to.set(centre);
                choose(store, address);
            }
        }
    });
    let form = |label: &'static str, wanted: bool| {
        let as_symbol = as_symbol.clone();
        html! { <button aria-pressed={(*as_symbol == wanted).to_string()} onclick={move |_| as_symbol.set(wanted)}>{ label }</button> }
    };
    let is_old = job.current().is_none() || results.picture_is_old();
    html! {
        <>
            { status }
            <div class={classes!("mask-view", is_old.then_some("stale"))}>
                <div class="toolbar picture-tools">
                    if excerpt.is_whole {
                        <div class="segmented" role="group" aria-label="Form of B*">{ form("Grid", false) }{ form("Symbol", true) }</div>
                    } else {
                        <span class="note">{ "B* is too large to show whole; this is a close-up." }</span>
                        <Mover letter='α' dimension={grid.dilation.dimension()} shown={grid.window} whole={None}
                            onmove={move |centre| moved_to.set(Some(centre))} />
                    }
                </div>
                if *as_symbol && excerpt.is_whole {
                    <Linked links={links.clone()} class="symbol-form scroll" {onpress}>{ symbol::symbol(grid) }</Linked>
                } else {
                    <Canvas label="B* as a grid" {scene} links={links.clone()} {onpress} />
                }
                <Readout links={links.clone()}>
                    { "Each number of " }<Term of={Glossary::DifferenceMask}>{ "B*" }</Term>
                    { " is one value of an optimal d*. The subproblem below fills the framed rows; press any other entry to draw its own." }
                </Readout>
                <div class="source-flow">
                    <Heading />
                    <Lattice {links} />
                </div>
            </div>
        </>
    }
}

/// Where the largest value of the flow on show stands in B*.
fn heaviest_entry(links: &Links) -> Option<Point> {
    let (term, _) = links.diagram.d.iter().max_by_key(|(_, value)| num_traits::Signed::abs(*value))?;
    Some(links.entry(term)?.at)
}
