//! What the norm at the chosen order and level shows, in one line.

use num_traits::One;
use subflow_core::number::Rational;
use subflow_figure::numbers;
use yew::prelude::*;

use crate::results::{Finding, use_results};
use crate::widgets::{Glossary, Term, sentence};
use crate::worker::JobStatus;

#[component]
pub fn Verdict() -> Html {
    let survey = use_results().survey;
    let line = survey.answer().map(|(job, survey)| match (&survey.finding, survey.operator.order()) {
        (Finding::Norm(norm), order) => norm_line(&norm.value, order, job.settings.level),
        (Finding::Fails { cause, .. }, order) => html! {
            <p>
                <span class="headline bad">
                    { "Fails the sum rules" }{ (order > 1).then(|| format!(" of order {order}")) }
                </span>
                <span class="note cause">{ sentence(cause.trim_start_matches("the mask fails the sum rules: ")) }</span>
            </p>
        },
    });
    html! {
        <>
            <div class={classes!("verdict", survey.current().is_none().then_some("stale"))} role="status">{ line }</div>
            <JobStatus control={survey.control()} label="Solving the subproblems" />
        </>
    }
}

fn norm_line(norm: &Rational, order: usize, level: usize) -> Html {
    let (comparison, tone, conclusion) = match (*norm < Rational::one(), norm.is_one()) {
        (true, _) => (" < 1", "good", "Converges"),
        (false, true) => ("", "warn", "No proof at this level"),
        (false, false) => (" > 1", "warn", "No proof at this level"),
    };
    html! {
        <p class="norm-line">
            <Term of={Glossary::Norm}><i>{ "N" }</i>{ format!("({order}, {level})") }</Term>
            { " = " }
            <output aria-label="Norm">{ numbers::exact(norm) }</output>
            { comparison }
            <span class="upshot">{ ". " }<span class={classes!("headline", tone)}>{ conclusion }</span></span>
        </p>
    }
}
