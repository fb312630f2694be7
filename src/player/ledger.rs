//! What stands beside the player's picture: the pseudocode, the excesses and the key.

use num_traits::Signed;
use subflow_core::number::Rational;
use subflow_core::point::Point;
use subflow_figure::numbers;
use subflow_figure::player::{Phase, Step};
use yew::prelude::*;

use crate::picture::{DiagramTable, Links};
use crate::widgets::{Glossary, Term};

pub fn pseudocode(step: Step) -> Html {
    let line =
        |phase: Phase| html! { <li aria-current={(phase == step.phase).then_some("step")}>{ phase.pseudocode() }</li> };
    html! {
        <ol class="pseudocode" aria-label="Pseudocode">
            { line(Phase::Start) }
            <li><span>{ "while there is excess:" }</span><ol>{ for Phase::ROUND.map(line) }</ol></li>
            { line(Phase::Certificate) }
        </ol>
    }
}

/// The sources and sinks that are left. Pressing one makes it part of the next pair.
pub fn excesses(step: Step, onchoose: &Callback<Point>) -> Html {
    let (excess, pair) = (step.excess(), step.pair());
    let end = |(at, value): (Point, &Rational)| {
        let kind = if value.is_positive() { "source" } else { "sink" };
        let (name, amount) = (step.name(at), numbers::with_plus(value, step.amount(value)));
        html! {
            <button
                aria-label={format!("{kind} {name}, excess {amount}")}
                aria-pressed={pair.is_some_and(|(source, sink)| at == source || at == sink).to_string()}
                onclick={onchoose.reform(move |_| at)}
            >
                <span class={classes!("key", kind)} />{ name }{ ":" }<b>{ amount }</b>
            </button>
        }
    };
    let ends = |is_source: bool| excess.layer(0).filter(move |(_, value)| value.is_positive() == is_source).map(end);
    html! {
        <div class="block">
            <p class="running-cost backstage">{ "Cost so far " }<output aria-label="Cost so far" aria-live="off">{ step.amount(&step.cost()) }</output></p>
            if !excess.is_empty() {
                <p class="note backstage"><Term of={Glossary::Excess}>{ "Excesses" }</Term>{ ": pick the next source and sink." }</p>
                <div class="segmented excesses scroll" role="group" aria-label="Excesses">{ for ends(true).chain(ends(false)) }</div>
            }
        </div>
    }
}

pub fn key(links: &Links) -> Html {
    html! {
        <div class="block note backstage">
            <ul class="player-key">
                <li><span class="key potential" /><Term of={Glossary::Potential}>{ "potential π" }</Term></li>
                <li><span class="key edge" /><Term of={Glossary::ReducedCost}>{ "edge, with its reduced cost" }</Term></li>
                <li><span class="key edge backward" /><Term of={Glossary::Backward}>{ "backward edge" }</Term></li>
            </ul>
            <Tables links={links.clone()} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TablesProps {
    links: Links,
}

/// Built only while open, since every step would have to build them anew.
#[component]
fn Tables(TablesProps { links }: &TablesProps) -> Html {
    let open = use_state_eq(|| false);
    let is_open = *open;
    html! {
        <>
            <button class="toggle" aria-pressed={is_open.to_string()} onclick={move |_| open.set(!is_open)}>{ "Table" }</button>
            if is_open {
                <DiagramTable links={links.clone()} />
            }
        </>
    }
}
