//! The views of the centre column.

use subflow_core::format::View;
use yew::prelude::*;

use crate::state::use_store;
use crate::widgets::dom::focus;

struct Tab {
    view: View,
    label: &'static str,
    content: fn() -> Html,
}

const TABS: &[Tab] = &[
    Tab { view: View::Flow, label: "Flow", content: || html! { <crate::flow::FlowView /> } },
    Tab { view: View::BStar, label: "B*", content: || html! { <crate::difference_mask::DifferenceMaskView /> } },
    Tab { view: View::Regularity, label: "Regularity", content: || html! { <crate::regularity::RegularityView /> } },
    Tab { view: View::Limit, label: "Limit", content: || html! { <crate::limit::LimitView /> } },
    Tab { view: View::Playground, label: "Playground", content: || html! { <crate::playground::PlaygroundView /> } },
];

#[component]
pub fn Tabs() -> Html {
    let store = use_store();
    let list = use_node_ref();
    let current = TABS.iter().position(|tab| tab.view == store.link().view).unwrap_or(0);

    let choose = store.callback({
        let list = list.clone();
        move |store, index: usize| {
            store.look(move |link| link.view = TABS[index].view);
            focus(&list, &format!("#tab-{index}"));
        }
    });
    let onkeydown = {
        let choose = choose.clone();
        move |event: KeyboardEvent| {
            choose.emit(match event.key().as_str() {
                _ if event.alt_key() => return,
                "ArrowRight" => (current + 1) % TABS.len(),
                "ArrowLeft" => (current + TABS.len() - 1) % TABS.len(),
                "Home" => 0,
                "End" => TABS.len() - 1,
                _ => return,
            });
            event.prevent_default();
        }
    };
    let button = |(index, tab): (usize, &Tab)| {
        html! {
            <button
                id={format!("tab-{index}")}
                role="tab"
                aria-selected={(index == current).to_string()}
                aria-controls="view"
                tabindex={if index == current { "0" } else { "-1" }}
                onclick={choose.reform(move |_| index)}
            >
                { tab.label }
            </button>
        }
    };
    let stale = store.is_stale() && store.link().view != View::Playground;
    html! {
        <>
            <div ref={list} class="tabs" role="tablist" aria-label="Views" {onkeydown}>
                { for TABS.iter().enumerate().map(button) }
            </div>
            <div
                id="view"
                class={classes!("view", (stale && store.scheme().is_some()).then_some("stale"))}
                role="tabpanel"
                aria-labelledby={format!("tab-{current}")}
            >
                if stale && store.scheme().is_none() {
                    <p class="note empty-view">{ "The picture comes once the mask can be read." }</p>
                } else {
                    { (TABS[current].content)() }
                }
            </div>
        </>
    }
}
