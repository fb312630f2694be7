//! One line under a picture that says what is pointed at and where its number comes from.

use num_traits::{One, Signed, Zero};
use subflow_core::field::Site;
use subflow_core::operator::superscript;
use subflow_figure::diagram::Diagram;
use subflow_figure::numbers;
use subflow_figure::scene::Target;
use yew::prelude::*;

use super::Links;
use crate::state::use_pointer;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub links: Links,
    /// What the line says while nothing is pointed at.
    pub children: Html,
}

#[component]
pub fn Readout(Props { links, children }: &Props) -> Html {
    let sentence = use_pointer().get().target.and_then(|target| sentence(links, target));
    html! {
        <div class="readout">
            <p role="status">{ sentence.clone() }</p>
            // Kept in place, so that the picture does not move when the line changes.
            <p class={classes!("note", sentence.is_some().then_some("covered"))}>{ children.clone() }</p>
        </div>
    }
}

fn sentence(links: &Links, target: Target) -> Option<String> {
    let diagram = &links.diagram;
    let mut sentence = match (links.in_diagram(target), target) {
        (Some(drawn @ Target::Vertex(vertex)), _) => diagram.describe(drawn) + &vertex_details(links, vertex),
        (Some(drawn @ Target::Term(term)), _) => {
            let value = diagram.denominator.brief(&diagram.d.get(term.layer, term.at));
            let entry = links.entry(term).map(|entry| format!(", so {} = {value}", entry.name(diagram.dimension())));
            diagram.describe(drawn) + &entry.unwrap_or_default()
        }
        (Some(drawn), _) => diagram.describe(drawn),
        (None, Target::Entry(entry)) => {
            let title = Diagram::title_of(links.source(entry)?.0, &diagram.operator);
            format!("{} comes from the subproblem {title}; press it to draw that one", diagram.describe(target))
        }
        (None, _) => return None,
    };
    sentence.get_mut(..1)?.make_ascii_uppercase();
    Some(sentence + ".")
}

/// `: a(2,1) − a(1,1) = 4/4 − 2/4; potential 1`
fn vertex_details(links: &Links, vertex: Site) -> String {
    let diagram = &links.diagram;
    let mask = if links.level() == 1 { "a".into() } else { format!("a⁽{}⁾", superscript(links.level())) };
    let (mut names, mut values) = (String::new(), String::new());
    for part in links.contributions(vertex).iter().filter(|part| !part.value.is_zero()) {
        let sign = match (names.is_empty(), part.weight.is_negative()) {
            (true, true) => "−",
            (true, false) => "",
            (false, true) => " − ",
            (false, false) => " + ",
        };
        let size = part.weight.abs();
        let factor = if size.is_one() { sign.into() } else { format!("{sign}{size}·") };
        let at = numbers::point(part.at, diagram.dimension());
        let value = diagram.denominator.brief(&part.value);
        names += &format!("{factor}{mask}({})", at.trim_matches(['(', ')']));
        values += &if part.value.is_negative() { format!("{factor}({value})") } else { factor + &value };
    }
    let sum = if names.is_empty() { names } else { format!(": {names} = {values}") };
    let name = if diagram.operator.is_flow() { "potential" } else { "worst data" };
    let x = diagram.x.as_ref().map(|x| format!("; {name} {}", numbers::short(&x.get(vertex.layer, vertex.at))));
    sum + &x.unwrap_or_default()
}
