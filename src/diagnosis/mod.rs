//! What is wrong with the mask, what else is true of it, and the fixes on offer.

mod fixes;
mod job;
mod properties;

use std::rc::Rc;

use yew::prelude::*;

use crate::state::use_store;
use crate::worker::{JobHandle, use_job};
pub use fixes::Fixes;
pub use job::{DiagnosisJob, Report};
pub use properties::{Properties, basis_note, excess};

#[component]
pub fn Provider(props: &html::ChildrenProps) -> Html {
    let store = use_store();
    let job = use_job(Some(DiagnosisJob { draft: store.link().draft.clone() }));
    html! {
        <ContextProvider<JobHandle<DiagnosisJob>> context={job}>
            { props.children.clone() }
        </ContextProvider<JobHandle<DiagnosisJob>>>
    }
}

#[hook]
fn use_diagnosis() -> JobHandle<DiagnosisJob> {
    use_context().expect("the page provides the diagnosis")
}

/// The latest report, and whether it is about the draft on screen.
#[hook]
pub fn use_report() -> Option<(Rc<Report>, bool)> {
    let (store, job) = (use_store(), use_diagnosis());
    job.answer().map(|(asked, report)| (Rc::clone(report), asked.draft == store.link().draft))
}
