//! The flow on show as two lists: its monotone paths, and the entries of B* that it fills.

use subflow_core::field::Site;
use subflow_core::flow::paths::Path;
use subflow_core::number::Rational;
use subflow_figure::ink::Ink;
use subflow_figure::scene::Target;
use yew::prelude::*;

use crate::picture::{Linked, Links};
use crate::results::use_results;
use crate::widgets::{Glossary, Term};

/// The list of entries stops here; the table beside the picture has them all.
const LISTED_ENTRIES: usize = 120;

#[component]
pub fn FlowLists() -> Html {
    let results = use_results();
    let (Some(links), Some(picture)) = (Links::of(&results), results.picture.output()) else { return Html::default() };
    html! {
        <div class={classes!("flow-lists", results.picture_is_old().then_some("stale"))}>
            <Lists {links} path_count={picture.path_count} is_close_up={picture.overview.is_some()} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    links: Links,
    /// Of the whole flow.
    path_count: usize,
    is_close_up: bool,
}

/// Apart, so that the long lists are built once for each picture and not for each change of status.
#[component]
fn Lists(Props { links, path_count, is_close_up }: &Props) -> Html {
    let diagram = &links.diagram;
    let path = |(index, path): (usize, &Path)| {
        let edges = path.vertices.len() - 1;
        html! {
            <tr tabindex="0" data-target={Target::Path(index).to_string()}>
                <th scope="row">
                    <span class="key path" style={format!("color:var(--{})", Ink::Series(index).token())} />
                    { diagram.path_name(path) }
                </th>
                <td>{ diagram.denominator.brief(&path.amount) }</td>
                <td>{ edges }</td>
            </tr>
        }
    };
    let entry = |(term, value): (Site, &Rational)| {
        html! {
            <tr tabindex="0" data-target={Target::Term(term).to_string()}>
                <th scope="row">{ links.entry(term).map(|entry| entry.name(diagram.dimension())) }</th>
                <td>{ diagram.denominator.brief(value) }</td>
                <td class="note">{ diagram.term_name(term) }</td>
            </tr>
        }
    };
    let is_flow = diagram.operator.is_flow();
    let is_part = *is_close_up || diagram.d.len() > LISTED_ENTRIES;
    let table = |label: &'static str, heads: [&'static str; 3], lines: Html| {
        html! {
            <Linked links={links.clone()} class="scroll flow-list">
                <table class="booktabs numbers" aria-label={label}>
                    <thead><tr>{ for heads.map(|head| html! { <th scope="col">{ head }</th> }) }</tr></thead>
                    <tbody>{ lines }</tbody>
                </table>
            </Linked>
        }
    };
    html! {
        <>
            if !diagram.paths.is_empty() {
                <section class="block">
                    <h2 class="heading"><Term of={Glossary::Paths}>{ "Monotone paths" }</Term></h2>
                    { table("Paths", ["path", "amount", "edges"], diagram.paths.iter().enumerate().map(path).collect()) }
                    if *path_count > diagram.paths.len() {
                        <p class="note">{ format!("{} of the {path_count} paths.", diagram.paths.len()) }</p>
                    }
                </section>
            }
            if !diagram.d.is_empty() {
                <section class="block">
                    <h2 class="heading">
                        <Term of={Glossary::DifferenceMask}>
                            { if is_flow { "B* entries of this flow" } else { "B* entries of these stencils" } }
                        </Term>
                    </h2>
                    { table(
                        "B* entries",
                        ["entry", "value", if is_flow { "edge" } else { "stencil" }],
                        diagram.d.iter().take(LISTED_ENTRIES).map(entry).collect(),
                    ) }
                    if is_part {
                        <p class="note">{ "Only some are listed; the table beside the picture has all that are in view." }</p>
                    }
                </section>
            }
        </>
    }
}
