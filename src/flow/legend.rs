//! How to read the picture, for someone who has not seen one.

use subflow_figure::diagram::Diagram;
use yew::prelude::*;

use crate::widgets::{Glossary, Term};

pub fn legend(diagram: &Diagram) -> Html {
    let sources = html! { <><span class="key source" /><Term of={Glossary::Supply}>{ "sources" }</Term></> };
    let sinks = html! { <><span class="key sink" /><Term of={Glossary::Supply}>{ "sinks" }</Term></> };
    if diagram.x.is_none() {
        html! {
            <>
                { "No flow can carry the " }{ sources }{ " to the " }{ sinks }
                { ", since they differ in total: two cosets of the mask have different sums." }
            </>
        }
    } else if diagram.supply.is_empty() {
        html! { "Every supply is 0: these two neighbours get the same value from any data." }
    } else {
        html! {
            <>
                { "The cheapest " }<Term of={Glossary::Flow}>{ "flow" }</Term>{ " from the " }{ sources }{ " to the " }
                { sinks }{ ". Point at a vertex or an edge to see where its number comes from." }
            </>
        }
    }
}
