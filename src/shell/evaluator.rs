//! Has a worker evaluate a draft that is too heavy for the page's own thread.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subflow_core::error::Result;
use subflow_core::format::Draft;
use yew::prelude::*;

use crate::state::{Action, Evaluation, use_store};
use crate::worker::{Job, JobStatus, use_job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct EvaluationJob(Draft);

impl Job for EvaluationJob {
    type Output = Evaluation;

    async fn run(self) -> Result<Evaluation> {
        Ok(Evaluation::of(&self.0))
    }
}

#[component]
pub fn Evaluator() -> Html {
    let store = use_store();
    let job = use_job(store.is_pending().then(|| EvaluationJob(store.link().draft.clone())));
    let answer =
        job.answer().filter(|_| job.current().is_some()).map(|(asked, output)| (Rc::clone(asked), Rc::clone(output)));
    use_effect_with(answer.as_ref().map(|(_, output)| Rc::as_ptr(output)), move |_| {
        if let Some((asked, evaluation)) = answer {
            store.dispatch(Action::Evaluated(Box::new(asked.0.clone()), evaluation));
        }
    });
    html! { <JobStatus control={job.control()} label="Reading the mask" /> }
}
