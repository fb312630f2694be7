//! Names the subproblem on show.

use yew::prelude::*;

use crate::results::{Finding, use_results};
use crate::widgets::{Glossary, Term};

#[component]
pub fn Heading() -> Html {
    let results = use_results();
    let Some((job, picture)) = results.picture.answer() else { return Html::default() };
    let colour = job.scheme.dilation().coset_index(job.address.coset);
    let finding = results.survey.current().map(|survey| &survey.finding);
    let part = finding.filter(|finding| finding.address() == job.address).and_then(|finding| match finding {
        Finding::Norm(_) => Some("decides the norm"),
        Finding::Fails { .. } => picture.diagram.x.is_none().then_some("cannot balance"),
    });
    html! {
        <h2 class="picture-heading">
            <span class={classes!("swatch", crate::widgets::coset_class(colour))} />
            <Term of={Glossary::Subproblem}>{ &picture.diagram.title }</Term>
            if let Some(part) = part {
                <span class="note">{ part }</span>
            }
        </h2>
    }
}
