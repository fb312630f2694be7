//! The standing verdict: it appears at once and sharpens while the search goes on.

use subflow_core::analysis::{Outcome, Stop, Verdict};
use subflow_core::format::View;
use yew::prelude::*;

use super::provider::{GREATEST_EFFORT, use_standing};
use crate::state::use_store;
use crate::widgets::math::signed;
use crate::widgets::{Glossary, Icon, Term, icon};
use crate::worker::JobStatus;

/// The verdict alone, without the controls of the search.
#[component]
pub fn Conclusion() -> Html {
    let (store, standing) = (use_store(), use_standing());
    html! {
        <div class={classes!("conclusion", standing.is_old.then_some("stale"))}>
            if let Some((_, report)) = &standing.best {
                { headline(&report.verdict) }
                { bracket(&report.verdict) }
            }
            if let Some(note) = store.link().draft.nearby_note() {
                <p class="note warn">{ note }</p>
            }
        </div>
    }
}

#[component]
pub fn StandingVerdict() -> Html {
    let store = use_store();
    let standing = use_standing();
    let link = store.link();
    let stop = standing.job.current().and_then(|report| report.verdict.stop);
    let explain = store.callback(|store, _| store.look(|link| link.view = View::Regularity));
    let keep_going = store.callback(|store, _| store.look(|link| link.effort += 1));
    html! {
        <section class="standing" aria-label="Verdict">
            <Conclusion />
            <div class="search">
                if link.view != View::Regularity {
                    <button class="link-button" onclick={explain}>{ "Why?" }</button>
                }
                if stop == Some(Stop::Budget) && link.effort < GREATEST_EFFORT {
                    <button class="link-button" title="Search four times as long" onclick={keep_going}>{ "Keep going" }</button>
                } else if let Some(stop) = stop {
                    <span class="note">
                        { if stop == Stop::Settled { "Nothing can sharpen this." } else { "The search is at its limits." } }
                    </span>
                }
                <JobStatus control={standing.job.control()} label="Sharpening" is_refining=true />
            </div>
        </section>
    }
}

/// Only this is announced: the bracket changes too often to be read aloud.
fn headline(verdict: &Verdict) -> Html {
    let (tone, sign) = match verdict.outcome {
        Outcome::Converges => ("good", Some(Icon::Check)),
        Outcome::Diverges => ("bad", Some(Icon::Close)),
        Outcome::Undecided => ("warn", None),
    };
    html! { <p class={classes!("headline", tone)} role="status">{ sign.map(icon) }{ verdict.headline() }</p> }
}

fn bracket(verdict: &Verdict) -> Html {
    let bound =
        |label: &'static str, value| html! { <output aria-live="off" aria-label={label}>{ signed(value) }</output> };
    let (least, most) = (verdict.exponent_at_least, verdict.exponent_at_most);
    if verdict.outcome == Outcome::Diverges {
        // A failed sum rule is named in the line below.
        let witness = verdict.claims.first().filter(|_| verdict.sum_rule_order > 0);
        let radius = html! { <Term of={Glossary::SpectralRadius}>{ "spectral radius" }</Term> };
        return witness
            .map(|claim| html! { <p class="bracket inequality">{ radius }{ " " }{ &claim.inequality }</p> })
            .unwrap_or_default();
    }
    let exponent = html! { <Term of={Glossary::Exponent}>{ "Hölder exponent" }</Term> };
    html! {
        if let Some(exact) = least.filter(|_| least == most) {
            <p class="bracket">{ exponent }{ " = " }{ bound("Exponent", exact) }</p>
        } else if least.or(most).is_some() {
            <p class="bracket">
                if let Some(least) = least {
                    { bound("Exponent at least", least) }{ " ≤ " }
                }
                { exponent }
                if let Some(most) = most {
                    { " ≤ " }{ bound("Exponent at most", most) }
                }
            </p>
        }
    }
}
