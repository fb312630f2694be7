//! What the user sees of a job: progress, Cancel, and what went wrong.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::hook::JobControl;
use super::lane::{Lane, Status};

/// A quicker job shows no progress, which would only flicker.
const PATIENCE_MS: u32 = 300;

#[derive(PartialEq, Properties)]
pub struct JobStatusProps {
    pub control: JobControl,
    /// What the job does, such as "Solving the flows".
    pub label: AttrValue,
    /// The job only improves an answer that is already shown, so the page does not count as busy.
    #[prop_or_default]
    pub is_refining: bool,
}

#[component]
pub fn JobStatus(JobStatusProps { control, label, is_refining }: &JobStatusProps) -> Html {
    let running = matches!(control.condition.status, Status::Running(_));
    let slow = use_state_eq(|| false);
    use_effect_with(running, {
        let slow = slow.setter();
        move |&running| {
            slow.set(false);
            let timer = running.then(|| Timeout::new(PATIENCE_MS, move || slow.set(true)));
            move || drop(timer)
        }
    });
    let button = |text: &'static str, act: fn(&Lane)| {
        let lane = control.lane.clone();
        html! { <button class="outlined" onclick={move |_| act(&lane)}>{ text }</button> }
    };
    let crash = control.condition.crash.as_deref();
    let failed = control.condition.status == Status::Failed;
    let line = match &control.condition.status {
        Status::Running(done) if *slow => html! {
            <>
                <span class="note">{ label }</span>
                <progress aria-label={label} value={done.map(|done| done.to_string())} />
                { button(if *is_refining { "Stop" } else { "Cancel" }, Lane::cancel) }
            </>
        },
        Status::Cancelled => html! {
            <>
                <span class="note" role="status">{ format!("{label}: cancelled.") }</span>
                { button("Start again", Lane::retry) }
            </>
        },
        Status::Refused(error) => html! { <p class="error" role="alert">{ &error.message }</p> },
        Status::Failed => html! {
            <>
                <p class="error" role="alert">
                    { format!(
                        "The worker stopped again after a restart ({}). Your mask is kept.",
                        crash.unwrap_or_default(),
                    ) }
                </p>
                { button("Try again", Lane::retry) }
            </>
        },
        Status::Idle | Status::Running(_) | Status::Done => Html::default(),
    };
    html! {
        <div class="job-status" aria-busy={(running && !is_refining).to_string()}>
            if let Some(reason) = crash.filter(|_| !failed) {
                <p class="note" role="status">
                    { format!("The worker stopped ({reason}) and was restarted.") }
                </p>
            }
            { line }
        </div>
    }
}
