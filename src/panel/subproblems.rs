//! The optimum of each subproblem. Picking one draws it.

use subflow_core::number::Rational;
use subflow_core::point::Point;
use subflow_core::problem::Address;
use subflow_figure::diagram::Diagram;
use subflow_figure::numbers;
use yew::prelude::*;

use super::heat_map::{CosetField, CosetMap};
use super::rows::corrections;
use crate::results::{Finding, Optima, Survey, SurveyJob, choose, use_results};
use crate::state::use_store;
use crate::widgets::{Glossary, Term, coset_class};

/// What the cells of a table need to know.
struct Cells<'a> {
    job: &'a SurveyJob,
    survey: &'a Survey,
    norm: &'a Rational,
    shown: Option<Address>,
    onchoose: Callback<Address>,
}

#[component]
pub fn Subproblems() -> Html {
    let store = use_store();
    let results = use_results();
    let Some((job, survey)) = results.survey.answer() else { return Html::default() };
    let Finding::Norm(norm) = &survey.finding else { return Html::default() };
    let shown = results.picture.answer().map(|(job, _)| job.address);
    let cells = Cells { job, survey, norm: &norm.value, shown, onchoose: store.callback(choose) };
    let field = html! {
        <CosetField
            job={job.clone()}
            operator={survey.operator.clone()}
            shown={shown.unwrap_or(norm.deciding)}
            onchoose={&cells.onchoose}
        />
    };
    let content = match &survey.optima {
        Optima::All(all) => cells.by_coset(all),
        Optima::Digest { worst, map } => html! {
            <>
                <CosetMap map={map.clone()} {shown} onchoose={&cells.onchoose} />
                { cells.worst_first(worst) }
                { field }
            </>
        },
        Optima::Absent | Optima::TooMany => html! {
            <>
                { cells.worst_first(&[(norm.deciding, norm.value.clone())]) }
                if survey.optima == Optima::TooMany {
                    <p class="note">{ "Too many to list; any one of them can be drawn." }</p>
                }
                { field }
            </>
        },
    };
    html! {
        <section class={classes!("block", "optima", results.survey.current().is_none().then_some("stale"))}>
            <h2 class="heading">
                <Term of={Glossary::Subproblem}>{ "Subproblems" }</Term>
                <span class="aside"><span class="note">{ survey.subproblems }</span></span>
            </h2>
            { content }
            <>{ for corrections(&survey.operator).map(|line| html! { <p class="note">{ line }</p> }) }</>
        </section>
    }
}

impl Cells<'_> {
    fn by_coset(&self, all: &[(Address, Rational)]) -> Html {
        let operator = &self.survey.operator;
        let head = |row| html! { <th scope="col"><Term of={Glossary::Difference}>{ operator.label(row) }</Term></th> };
        let line = |cells: &[(Address, Rational)]| {
            html! {
                <tr>
                    { self.coset(cells[0].0.coset) }
                    <>{ for cells.iter().map(|(address, value)| self.optimum(*address, value)) }</>
                </tr>
            }
        };
        let heads = (0..operator.rows.len()).map(head).collect();
        self.table("Subproblems", heads, all.chunk_by(|a, b| a.0.coset == b.0.coset).map(line).collect())
    }

    fn worst_first(&self, worst: &[(Address, Rational)]) -> Html {
        let line = |(address, value): &(Address, Rational)| {
            html! {
                <tr>
                    { self.coset(address.coset) }
                    <td>{ self.survey.operator.label(address.row) }</td>
                    { self.optimum(*address, value) }
                </tr>
            }
        };
        let heads = html! { <><th scope="col">{ "row" }</th><th scope="col">{ "worst first" }</th></> };
        self.table("Subproblems, worst first", heads, worst.iter().map(line).collect())
    }

    fn table(&self, label: &'static str, heads: Html, lines: Html) -> Html {
        html! {
            <div class="scroll subproblems">
                <table class="booktabs numbers" aria-label={label}>
                    <thead>
                        <tr><th scope="col"><Term of={Glossary::Coset}>{ "coset ε" }</Term></th>{ heads }</tr>
                    </thead>
                    <tbody>{ lines }</tbody>
                </table>
            </div>
        }
    }

    fn coset(&self, coset: Point) -> Html {
        let colour = coset_class(self.job.scheme.dilation().coset_index(coset));
        html! {
            <th scope="row">
                <span class={classes!("swatch", colour)} />
                { numbers::point(coset, self.job.scheme.dimension()) }
            </th>
        }
    }

    fn optimum(&self, address: Address, value: &Rational) -> Html {
        let is_largest = value == self.norm;
        let name = format!("{}: {}", Diagram::title_of(address, &self.survey.operator), numbers::exact(value));
        html! {
            <td>
                <button
                    class={classes!("optimum", is_largest.then_some("largest"))}
                    aria-label={if is_largest { format!("{name}, the largest") } else { name }}
                    aria-pressed={(self.shown == Some(address)).to_string()}
                    onclick={self.onchoose.reform(move |_| address)}
                >
                    { numbers::brief(value) }
                </button>
            </td>
        }
    }
}
