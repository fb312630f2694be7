//! Which norm is taken: the order, the level, the rows of differences and the window.

use subflow_core::format::LinkState;
use subflow_core::limits;
use subflow_core::operator::three_directions;
use yew::prelude::*;

use super::differences::DifferencesPicker;
use crate::results::use_results;
use crate::state::{Store, use_store};
use crate::widgets::{Glossary, Stepper, Term};

/// No dilation has fewer than two cosets, so the core's limit on cosets allows no higher level.
const HIGHEST_LEVEL: usize = limits::LEVEL_COSETS.ilog2() as usize;
/// Far past the margin at which an optimum was ever seen to fall.
const WIDEST_MARGIN: usize = 16;

#[component]
pub fn SettingsControls() -> Html {
    let store = use_store();
    let link = store.link();
    // One order past the sum rules may be asked for, to be told which rule fails.
    let fails = use_results().fails();
    let highest_order = if fails { order_of(link) } else { limits::ORDER };
    let set_order = store.callback(|store, order| {
        ask(store, move |link| {
            link.differences = has_three_directions(link).then(|| three_directions(order));
            link.order = order;
        });
    });
    let set_level = store.callback(|store, level| ask(store, move |link| link.level = level));
    let set_margin = store.callback(|store, margin| store.look(move |link| link.margin = margin));
    let is_unusual = link.margin > 0 || link.differences.is_some();
    let opened = use_state_eq(|| false);
    use_effect_with(is_unusual, {
        let opened = opened.setter();
        move |&is_unusual| {
            if is_unusual {
                opened.set(true);
            }
        }
    });
    html! {
        <div>
            <div class="settings">
                <span class="setting">
                    <Term of={Glossary::Order}>{ "order " }<i>{ "k" }</i></Term>
                    <Stepper label="Order k" value={order_of(link)} min=1 max={highest_order} onchange={set_order} />
                </span>
                <span class="setting">
                    <Term of={Glossary::Level}>{ "level " }<i>{ "r" }</i></Term>
                    <Stepper label="Level r" value={link.level} min=1 max={HIGHEST_LEVEL} onchange={set_level} />
                </span>
            </div>
            <details class="fold" open={*opened}>
                <summary>{ "Differences and window" }</summary>
                <div class="block">
                    <DifferencesPicker />
                    <span class="setting">
                        <Term of={Glossary::Margin}>{ "margin" }</Term>
                        <Stepper label="Margin" value={link.margin} min=0 max={WIDEST_MARGIN} onchange={set_margin} />
                    </span>
                </div>
            </details>
        </div>
    }
}

/// Rows of one's own set the order, whatever `k` says.
pub fn order_of(link: &LinkState) -> usize {
    link.differences.iter().flatten().map(Vec::len).min().unwrap_or(link.order)
}

pub fn has_three_directions(link: &LinkState) -> bool {
    link.differences.as_ref().is_some_and(|rows| *rows == three_directions(order_of(link)))
}

/// Turns to another family of subproblems, and forgets the place in the last one.
pub fn ask(store: &Store, change: impl FnOnce(&mut LinkState) + 'static) {
    store.look(move |link| {
        change(link);
        (link.chosen, link.centre, link.around) = (None, None, None);
        (link.step, link.pairs) = (link.step.map(|_| 0), Vec::new());
    });
}
