//! The order of the sum rules and, folded beneath it, the rest of the diagnosis.

use num_traits::Signed;
use subflow_core::basis::Basis;
use subflow_core::diagnosis::{CosetFault, Diagnosis, Factor};
use subflow_core::operator::superscript;
use subflow_figure::numbers::exact;
use web_sys::HtmlDetailsElement;
use yew::prelude::*;

use super::use_report;
use crate::state::use_store;
use crate::widgets::math::{math, matrix, op, rational, row, signed, var};
use crate::widgets::{Glossary, Term, coset_class, sentence};

/// Further failing cosets are only counted.
const LISTED_FAULTS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub open: bool,
    pub ontoggle: Callback<bool>,
}

#[component]
pub fn Properties(props: &Props) -> Html {
    let (store, report) = (use_store(), use_report());
    let found = report.as_ref().and_then(|(report, _)| Some((report.diagnosis.as_ref()?, report.dimension)));
    let summary = match found.map(|(diagnosis, _)| &diagnosis.rules) {
        None => "Sum rules".to_owned(),
        Some(rules) if rules.obstacle.is_none() => format!("Sum rules of order {} at least", rules.order),
        Some(rules) if rules.order == 0 => "No sum rules".to_owned(),
        Some(rules) => format!("Sum rules of order {}", rules.order),
    };
    let colour =
        |fault: &CosetFault| store.scheme().map(|scheme| coset_class(scheme.dilation().coset_index(fault.coset)));
    let ontoggle = props.ontoggle.reform(|event: Event| event.target_unchecked_into::<HtmlDetailsElement>().open());
    html! {
        <details class="fold properties" open={props.open} {ontoggle}>
            <summary>{ summary }</summary>
            if let Some((diagnosis, dimension)) = found {
                <dl>
                    <dt><Term of={Glossary::SumRules}>{ format!("Order {}", diagnosis.rules.order + 1) }</Term></dt>
                    <dd>{ obstacle(diagnosis, dimension, colour) }</dd>
                    <dt><Term of={Glossary::Interpolation}>{ "Interpolates" }</Term></dt>
                    <dd>{ diagnosis.interpolates.map_or("no".into(), |at| format!("yes, by the entry at {}", signed(at.label(dimension)))) }</dd>
                    <dt><Term of={Glossary::Symmetries}>{ "Symmetries" }</Term></dt>
                    <dd>{ diagnosis.symmetries.to_string() }</dd>
                    <dt><Term of={Glossary::Factors}>{ "Factors" }</Term></dt>
                    <dd>if diagnosis.factors.is_empty() { { "none" } } else { { for diagnosis.factors.iter().map(factor) } }</dd>
                </dl>
            } else {
                <p class="note">{ "These are shown once the mask can be read." }</p>
            }
        </details>
    }
}

/// How far a coset is out, with its sign.
pub fn excess(fault: &CosetFault) -> String {
    let excess = &fault.value - &fault.wanted;
    format!("{}{}", if excess.is_positive() { "+" } else { "" }, exact(&excess))
}

fn obstacle(diagnosis: &Diagnosis, dimension: usize, colour: impl Fn(&CosetFault) -> Option<String>) -> Html {
    let Some(obstacle) = &diagnosis.rules.obstacle else {
        return html! { { "was not tested: the mask is too large." } };
    };
    let Some(first) = diagnosis.faults.first().filter(|_| !diagnosis.rule.is_empty()) else {
        return html! { { sentence(&obstacle.describe(dimension)) } };
    };
    let item = |fault: &CosetFault| {
        html! {
            <li class={colour(fault)}>
                <span class="swatch" />
                { format!("{} has {}, out by {}", signed(fault.coset.label(dimension)), exact(&fault.value), excess(fault)) }
            </li>
        }
    };
    let unlisted = diagnosis.faults.len().saturating_sub(LISTED_FAULTS);
    html! {
        <>
            { format!("needs {} = {} on every coset:", diagnosis.rule, exact(&first.wanted)) }
            <ul aria-label="Cosets that fail">
                { for diagnosis.faults.iter().take(LISTED_FAULTS).map(item) }
                if unlisted > 0 { <li>{ format!("and {unlisted} more") }</li> }
            </ul>
        </>
    }
}

fn factor(Factor { symbol, power, .. }: &Factor) -> Html {
    let power = if *power > 1 { superscript(*power) } else { String::new() };
    html! { <><span class="factor">{ format!("({symbol}){power}") }</span>{ " " }</> }
}

/// The norm of a matrix mask depends on the basis, so the basis is always in sight.
pub fn basis_note(basis: &Basis) -> Html {
    let spanning = match basis.rank {
        0 => {
            return html! { <p class="error">{ "No vector is fixed by every coset's sum, so limits can only be zero." }</p> };
        }
        1 => "the first vector".to_owned(),
        rank => format!("the first {rank} vectors"),
    };
    let which = if basis.change.is_some() { "the columns of P" } else { "as given" };
    html! {
        <div class="basis" role="group" aria-label="Basis">
            <p class="note">
                <Term of={Glossary::Basis}>{ "Basis" }</Term>
                { format!(": {which}. Every coset’s sum fixes {spanning}.") }
            </p>
            if let Some(change) = &basis.change {
                <div class="scroll" tabindex="0">
                    { math(row([var("P"), op("="), matrix(change.rows().map(|entries| entries.iter().map(rational)))])) }
                </div>
            }
        </div>
    }
}
