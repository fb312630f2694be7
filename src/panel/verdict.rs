//! What the norm at the chosen order and level shows, in one line.

use num_traits::One;
use subflow_core::number::Rational;
use subflow_core::problem::Settings;
use subflow_figure::numbers;
use yew::prelude::*;

use crate::results::{Finding, use_results};
use crate::widgets::{Glossary, Icon, Term, icon, sentence};
use crate::worker::JobStatus;

#[component]
pub fn Verdict() -> Html {
    let survey = use_results().survey;
    let line = survey.answer().map(|(job, survey)| match &survey.finding {
        Finding::Norm(norm) => norm_line(&norm.value, &job.settings),
        Finding::Fails { cause, .. } => html! {
            <>
                <p class="headline bad">{ icon(Icon::Close) }{ "Fails the sum rules" }</p>
                <p class="note">{ format!("{} So it cannot converge.", sentence(cause)) }</p>
            </>
        },
    });
    html! {
        <>
            <div class={classes!("verdict", survey.current().is_none().then_some("stale"))} role="status">{ line }</div>
            <JobStatus control={survey.control()} label="Solving the subproblems" />
        </>
    }
}

fn norm_line(norm: &Rational, settings: &Settings) -> Html {
    let converges = *norm < Rational::one();
    let comparison = match (converges, norm.is_one()) {
        (true, _) => " < 1, checked",
        (false, true) => ", not below 1; a higher level may do",
        (false, false) => " > 1; a higher level may do",
    };
    html! {
        <>
            if converges {
                <p class="headline good">{ icon(Icon::Check) }{ "Converges" }</p>
            } else {
                <p class="headline warn">{ "Not shown at this level" }</p>
            }
            <p class="norm-line">
                <Term of={Glossary::Norm}><i>{ "N" }</i>{ format!("({}, {})", settings.order, settings.level) }</Term>
                { " = " }
                <output aria-label="Norm">{ numbers::exact(norm) }</output>
                <span class="note">{ comparison }</span>
            </p>
        </>
    }
}
