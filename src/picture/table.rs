//! The numbers of a picture as tables, exact however long they are.

use subflow_core::field::Site;
use subflow_core::flow::trace::Residual;
use subflow_core::number::Rational;
use subflow_figure::numbers;
use subflow_figure::scene::Target;
use yew::prelude::*;

use super::{Linked, Links};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub links: Links,
}

#[component]
pub fn DiagramTable(Props { links }: &Props) -> Html {
    let diagram = &links.diagram;
    let is_flow = diagram.operator.is_flow();
    let vertex = |site: Site| {
        let supply = diagram.supply.get(site.layer, site.at);
        html! {
            <tr tabindex="0" data-target={Target::Vertex(site).to_string()}>
                <th scope="row">{ diagram.name(site) }</th>
                <td>{ numbers::with_plus(&supply, diagram.denominator.fraction(&supply)) }</td>
                if let Some(x) = &diagram.x {
                    <td>{ numbers::exact(&x.get(site.layer, site.at)) }</td>
                }
            </tr>
        }
    };
    let term = |(term, value): (Site, &Rational)| {
        let amount = diagram.carriage(term).map_or_else(|| value.clone(), |edge| edge.amount);
        html! {
            <tr tabindex="0" data-target={Target::Term(term).to_string()}>
                <th scope="row">{ diagram.term_name(term) }</th>
                <td>{ diagram.denominator.fraction(&amount) }</td>
            </tr>
        }
    };
    let heads = |heads: &[&'static str]| -> Html {
        html! { <thead><tr>{ for heads.iter().map(|head| html! { <th scope="col">{ *head }</th> }) }</tr></thead> }
    };
    let residual = diagram.overlay.as_ref().map_or(&[][..], |overlay| &overlay.residual);
    let residual_edge = |edge: &Residual| {
        let [from, to] = [edge.from, edge.to].map(|at| numbers::point(at, diagram.dimension()));
        let backward = edge.capacity.as_ref().map(|flow| format!(", back ≤ {}", diagram.denominator.fraction(flow)));
        html! { <tr><th scope="row">{ format!("{from} → {to}") }{ backward }</th><td>{ edge.reduced_cost }</td></tr> }
    };
    let vertex_heads = [
        "vertex",
        if residual.is_empty() { "supply" } else { "excess" },
        if is_flow { "potential" } else { "worst data" },
    ];
    html! {
        <Linked links={links.clone()} class="diagram-table scroll">
            <table class="booktabs numbers" aria-label="Vertices">
                { heads(&vertex_heads[..2 + usize::from(diagram.x.is_some())]) }
                <tbody>{ for diagram.vertices().map(vertex) }</tbody>
            </table>
            if !diagram.d.is_empty() {
                <table class="booktabs numbers" aria-label={if is_flow { "Edges" } else { "Stencils" }}>
                    { heads(if is_flow { &["edge", "flow"] } else { &["stencil", "weight"] }) }
                    <tbody>{ for diagram.d.iter().map(term) }</tbody>
                </table>
            }
            if !residual.is_empty() {
                <table class="booktabs numbers" aria-label="Residual network">
                    { heads(&["residual edge", "reduced cost"]) }
                    <tbody>{ for residual.iter().map(residual_edge) }</tbody>
                </table>
            }
        </Linked>
    }
}
