//! The fixes, each with a picture of what it would make. None is applied unasked.

use subflow_core::diagnosis::Fix;
use yew::prelude::*;

use super::{use_diagnosis, use_report};
use crate::editor::Sketch;
use crate::state::use_store;
use crate::widgets::dom::focus_anywhere;
use crate::worker::JobStatus;

#[component]
pub fn Fixes() -> Html {
    let (store, job, report) = (use_store(), use_diagnosis(), use_report());
    let status = html! { <JobStatus control={job.control()} label="Examining the mask" /> };
    let Some((report, is_current)) = report.filter(|(report, _)| !report.fixes.is_empty()) else {
        return status;
    };
    let offer = |(index, (fix, sketch)): (usize, &(Fix, Option<Sketch>))| {
        let fixed = fix.draft.clone();
        let apply = store.callback(move |store, _| {
            let fixed = fixed.clone();
            store.edit(move |draft| {
                *draft = fixed;
                Ok(())
            });
            // The button is about to go; the way back is the natural place to be.
            focus_anywhere("[aria-label=Undo]");
        });
        html! {
            <div class="fix">
                <details key={fix.title.clone()} open={index == 0}>
                    <summary>{ &fix.title }</summary>
                    <p class="note">{ &fix.reason }</p>
                    <>{ for sketch.as_ref().map(|sketch| sketch.view("The mask after this fix")) }</>
                    <p class="note">{ format!("Afterwards the sum rules have order {}.", fix.order) }</p>
                </details>
                <button key="apply" class="outlined" aria-label={format!("Apply: {}", fix.title)} disabled={!is_current} onclick={apply}>
                    { "Apply" }
                </button>
            </div>
        }
    };
    html! {
        <>
            { status }
            <section class={classes!("block", "fixes", (!is_current).then_some("stale"))} aria-label="Fixes">
                <h2 class="heading">{ if report.fixes.len() == 1 { "A possible fix" } else { "Possible fixes" } }</h2>
                <>{ for report.fixes.iter().enumerate().map(offer) }</>
            </section>
        </>
    }
}
