//! The verdict and its reasons: the Regularity view, and the lines that stand beside every view.

mod job;
mod provider;
mod standing;
mod sweep;

use std::rc::Rc;

use subflow_core::analysis::{Claim, Deciding, LevelBound, Outcome, Verdict};
use subflow_core::format::{LinkState, View};
use subflow_figure::geometry::xy;
use subflow_figure::numbers;
use subflow_figure::plot::regularity;
use yew::prelude::*;

use crate::plot::{Drawing, PlotFigure, use_plot_size};
use crate::shell::permalink;
use crate::state::{Store, use_store};
use crate::widgets::dom::relay;
use crate::widgets::{CopyButton, Glossary, Term};
pub use job::{AnalysisJob, Report, SweepJob};
pub use provider::{Provider, use_standing};
pub use standing::{Conclusion, StandingVerdict};
use sweep::Sweep;

/// Below the claims a plot has less room than alone.
const PLOT_HEIGHT: f64 = 340.0;

#[component]
pub fn RegularityView() -> Html {
    let store = use_store();
    let standing = use_standing();
    let size = xy(use_plot_size().x, PLOT_HEIGHT);
    let drawing = use_memo((standing.best.clone(), size), |(best, size)| {
        best.as_ref().map(|(_, report)| Rc::new(Drawing::from(regularity::levels(&report.verdict, *size))))
    });
    let (Some((scheme, report)), Some(drawing)) = (&standing.best, &*drawing) else {
        let reason = standing.job.error().map_or("The analysis has found nothing yet.", |error| &error.message);
        return html! { <p class="note empty-view">{ reason }</p> };
    };
    let (verdict, draft) = (&report.verdict, &store.link().draft);
    let stale = standing.is_old.then_some("stale");
    html! {
        <div class="regularity scroll">
            <section class={classes!("block", stale)} aria-label="Claims">
                <div class="heading">
                    <h2>{ "What is proved" }</h2>
                    if !verdict.claims.is_empty() && !standing.is_old {
                        <span class="aside backstage">
                            <CopyButton class="link-button" label="Copy as LaTeX" text={verdict.latex(scheme, draft.nearby.as_ref())} />
                        </span>
                    }
                </div>
                if verdict.claims.is_empty() {
                    <p>{ "Nothing yet: no norm has fallen below 1, and no witness of divergence has turned up." }</p>
                }
                <ul class="claims">{ for verdict.claims.iter().map(|claim| claim_line(&store, claim)) }</ul>
                <>{ for verdict.notes.iter().cloned().chain(draft.nearby_note()).map(|note| html! { <p class="note">{ note }</p> }) }</>
            </section>
            <Sweep {size} />
            if !verdict.levels.is_empty() {
                <section class={classes!("block", stale)}>
                    // No norm of a diverging scheme bounds anything, so there is nothing to plot.
                    if verdict.outcome != Outcome::Diverges {
                        <h2 class="heading"><Term of={Glossary::Exponent}>{ "Bound against level" }</Term></h2>
                        <PlotFigure {drawing} />
                    }
                    { norms(&store, verdict) }
                </section>
            }
        </div>
    }
}

fn claim_line(store: &Store, claim: &Claim) -> Html {
    html! {
        <li>
            <strong>{ &claim.statement }</strong>
            <span class="inequality">
                { match &claim.link {
                    Some(deciding) => subproblem_link(store, deciding, &claim.inequality),
                    None => html! { &claim.inequality },
                } }
            </span>
            <p class="note">{ &claim.reason }</p>
        </li>
    }
}

/// A true link, so that it also opens in a new tab.
fn subproblem_link(store: &Store, deciding: &Deciding, text: &str) -> Html {
    let target = showing(store.link(), deciding);
    let href = permalink(&target);
    let onclick = relay(&store.callback(Store::open), move |event: MouseEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.shift_key());
        is_plain.then(|| {
            event.prevent_default();
            target.clone()
        })
    });
    html! { <a {href} title="Draw the subproblem that decides this" {onclick}>{ text }</a> }
}

fn norms(store: &Store, verdict: &Verdict) -> Html {
    let line = |&LevelBound { order, level, ref norm, deciding, exponent }: &LevelBound| {
        let onclick = store
            .callback(move |store, _| store.open(showing(store.link(), &Deciding { order, level, address: deciding })));
        // Rounded down, as it is a lower bound.
        let bound = if exponent > 0.0 { format!("{:.3}", (exponent * 1e3).floor() / 1e3) } else { "none".into() };
        html! {
            <tr>
                <th scope="row">{ order }</th>
                <td>{ level }</td>
                <td><button class="link-button" {onclick}>{ numbers::short(norm) }</button></td>
                <td>{ bound }</td>
            </tr>
        }
    };
    html! {
        <details class="fold plot-table">
            <summary>{ "Norms" }</summary>
            <table class="booktabs numbers norms" aria-label="Norms">
                <thead><tr>{ for ["k", "r", "N(k, r)", "bound"].map(|head| html! { <th scope="col">{ head }</th> }) }</tr></thead>
                <tbody>{ for verdict.levels.iter().map(line) }</tbody>
            </table>
        </details>
    }
}

/// The same scheme with a subproblem of the standard differences drawn.
fn showing(now: &LinkState, &Deciding { order, level, address }: &Deciding) -> LinkState {
    let fresh = LinkState::of(now.draft.clone());
    LinkState { order, level, chosen: Some(address), view: View::Flow, mode: now.mode, effort: now.effort, ..fresh }
}
