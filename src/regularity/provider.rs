//! The analysis of the present scheme, which runs whatever view is open.

use std::rc::Rc;

use subflow_core::analysis::DEFAULT_BUDGET;
use subflow_core::scheme::Scheme;
use yew::prelude::*;

use super::job::{AnalysisJob, Report};
use crate::state::use_store;
use crate::worker::{JobHandle, use_job};

/// Each "Keep going" multiplies the budget by 4; this many make it a matter of days.
pub const GREATEST_EFFORT: usize = 8;

#[derive(Clone)]
pub struct Standing {
    pub job: JobHandle<AnalysisJob>,
    /// The furthest that any search has got with a scheme, which may be an earlier one.
    pub best: Option<(Rc<Scheme>, Rc<Report>)>,
    pub is_old: bool,
}

impl PartialEq for Standing {
    fn eq(&self, other: &Self) -> bool {
        self.job == other.job && self.is_old == other.is_old
    }
}

#[component]
pub fn Provider(props: &html::ChildrenProps) -> Html {
    let store = use_store();
    let budget = DEFAULT_BUDGET << (2 * store.link().effort.min(GREATEST_EFFORT));
    let job = use_job(store.scheme().map(|scheme| AnalysisJob { scheme: scheme.clone(), budget }));
    let best = use_mut_ref(|| None::<(Rc<Scheme>, Rc<Report>)>);
    // A larger budget first repeats the earlier steps, and the verdict must not fall back meanwhile.
    if let Some((asked, report)) = job.answer() {
        let is_behind =
            |(scheme, known): &(Rc<Scheme>, Rc<Report>)| *scheme == asked.scheme && known.spent > report.spent;
        if report.verdict.stop.is_some() || !best.borrow().as_ref().is_some_and(is_behind) {
            best.replace(Some((asked.scheme.clone(), report.clone())));
        }
    }
    let best = best.borrow().clone();
    let is_old = best.as_ref().map(|(scheme, _)| scheme) != store.scheme();
    html! {
        <ContextProvider<Standing> context={Standing { job, best, is_old }}>{ props.children.clone() }</ContextProvider<Standing>>
    }
}

#[hook]
pub fn use_standing() -> Standing {
    use_context().expect("the page provides the analysis")
}
