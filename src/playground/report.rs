//! The three costs, how the route stands, and the hint.

use std::rc::Rc;

use subflow_core::flow::playground::{Assessment, Playground};
use subflow_core::format::Show;
use subflow_core::number::Rational;
use subflow_figure::numbers;
use yew::prelude::*;

use super::edit;
use crate::state::use_store;
use crate::widgets::{Glossary, Term, sentence};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playground: Playground,
    pub assessment: Rc<Assessment>,
}

#[component]
pub fn Report(Props { playground, assessment }: &Props) -> Html {
    let store = use_store();
    let Assessment { cost, optimum, greedy, cycle, .. } = &**assessment;
    let has_route = !playground.route.is_empty();
    let line = |name: Html, label: &'static str, cost: Option<&Rational>| {
        let cost = cost.map_or("–".into(), numbers::brief);
        html! { <tr><th scope="row">{ name }</th><td><output aria-label={label} aria-live="off">{ cost }</output></td></tr> }
    };
    let (tone, standing) = standing(playground, assessment);
    let hint = store.link().hint;
    let toggle_hint =
        store.callback(move |store, _| store.look(move |link| (link.hint, link.show) = (!hint, Show::Hand)));
    let advice = match cycle {
        None => {
            html! { <p class="note">{ "No cycle takes back more than it adds: for what it carries, this flow is the cheapest." }</p> }
        }
        Some(cycle) => {
            let [amount, saving] = [&cycle.amount, &cycle.saving].map(numbers::brief);
            let (backward, all) = (cycle.hops.iter().filter(|hop| hop.cancels).count(), cycle.hops.len());
            let cycle = cycle.clone();
            let onclick = store.callback(move |store, _| {
                let cycle = cycle.clone();
                edit(store, move |playground| playground.send_round(&cycle));
            });
            html! {
                <>
                    <p>{ format!("The shaded cycle runs against your flow on {backward} of its {all} edges. Sending {amount} round it saves {saving}.") }</p>
                    <button class="outlined" {onclick}>{ "Send it round" }</button>
                </>
            }
        }
    };
    let clear = store.callback(|store, _| edit(store, |playground| playground.route = Default::default()));
    html! {
        <>
            <table class="booktabs numbers costs" aria-label="Costs">
                <thead><tr><th scope="col">{ "flow" }</th><th scope="col">{ "cost" }</th></tr></thead>
                <tbody>
                    { line("yours".into(), "Your cost", Some(cost).filter(|_| has_route)) }
                    { line(html! { <Term of={Glossary::Greedy}>{ "greedy" }</Term> }, "Greedy cost", greedy.as_ref().map(|greedy| &greedy.cost)) }
                    { line(html! { <Term of={Glossary::Flow}>{ "optimal" }</Term> }, "Optimal cost", optimum.as_ref().map(|best| &best.cost)) }
                </tbody>
            </table>
            <p class={classes!("route-standing", tone)} role="status" aria-label="How your flow stands">{ standing }</p>
            if has_route {
                <div class="toolbar">
                    <button class="toggle" aria-pressed={hint.to_string()} onclick={toggle_hint}>{ "Hint" }</button>
                    <button class="link-button" onclick={clear}>{ "Clear the flow" }</button>
                </div>
                if hint {
                    <div class="block advice">{ advice }</div>
                }
            }
        </>
    }
}

/// A sentence on the route, and the class that colours it.
fn standing(playground: &Playground, assessment: &Assessment) -> (Option<&'static str>, String) {
    let Some(optimum) = &assessment.optimum else {
        let refusal = playground.subproblem().and_then(|subproblem| subproblem.require_balance()).err();
        return (Some("bad"), refusal.map(|refusal| sentence(&refusal.message)).unwrap_or_default());
    };
    let (left, excess) = (assessment.leftover.len(), &assessment.cost - &optimum.cost);
    match left {
        _ if playground.supply.is_empty() && playground.route.is_empty() => {
            (None, "Place some sources and sinks, or draw a d.".into())
        }
        _ if playground.route.is_empty() => (None, "Can you route the supplies at the optimal cost?".into()),
        1.. => (None, format!("Not there yet: {left} vertices have something left to give or to get.")),
        0 if assessment.cost == optimum.cost => (Some("good"), "Your flow meets the supplies, and is optimal.".into()),
        0 => (
            Some("warn"),
            format!("Your flow meets the supplies, but costs {} more than it must.", numbers::brief(&excess)),
        ),
    }
}
