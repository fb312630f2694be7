//! How to read the picture, for someone who has not seen one.

use subflow_figure::diagram::Diagram;
use subflow_figure::lattice::{Options, has_miniatures};
use yew::prelude::*;

use crate::widgets::{Glossary, Term};

/// `is_whole` is false for a close-up.
pub fn legend(diagram: &Diagram, options: Options, is_whole: bool) -> Html {
    let term = |of: Glossary, word: &'static str| html! { <Term {of}>{ word }</Term> };
    let sources = html! { <><span class="key source" />{ term(Glossary::Supply, "sources") }</> };
    let sinks = html! { <><span class="key sink" />{ term(Glossary::Supply, "sinks") }</> };
    let (operator, stencils) = (&diagram.operator, term(Glossary::Stencil, "stencils"));
    let order = operator.order();
    match (diagram.x.is_some(), order) {
        (false, 1) => html! {
            <>
                { "No flow can carry the " }{ sources }{ " to the " }{ sinks }
                { ", since they differ in total: two cosets of the mask have different sums." }
            </>
        },
        (false, _) => html! {
            <>
                { "No weighted " }{ stencils }
                { format!(" of order {order} add up to this supply: it does not cancel on all polynomials of lower degree, as each of them does.") }
            </>
        },
        _ if is_whole && diagram.supply.is_empty() => {
            html! { "Every supply is 0: this difference of the new data vanishes for any data." }
        }
        _ if !options.flow && !options.paths => html! {
            <>{ "The " }{ sources }{ " and the " }{ sinks }{ " of this subproblem. Point at one to see where its number comes from." }</>
        },
        (true, 1) => html! {
            <>
                { "The cheapest " }{ term(Glossary::Flow, "flow") }{ " from the " }{ sources }{ " to the " }{ sinks }{ ". " }
                if operator.components() > operator.rank() {
                    { "A component without edges pays for each supply where it stands." }
                } else {
                    { "Point at a vertex or an edge to see where its number comes from." }
                }
            </>
        },
        (true, _) => html! {
            <>
                { "The weighted " }{ stencils }{ " add up to the supply: full dots add, hollow ones take away. " }
                if has_miniatures(diagram) {
                    { "They overlap, so each is drawn small, at its middle. Point at one to see its vertices." }
                } else {
                    { "An edge has two ends and a stencil has more, so this is a linear program and no longer a flow." }
                }
            </>
        },
    }
}
