//! The choice of tool, and of the amount that each press moves.

use num_traits::Signed;
use subflow_core::format::read_number;
use yew::prelude::*;

use super::hand::{Hand, Tool};
use crate::widgets::dom::typed;

/// More than this could not be read on the lattice.
const AMOUNT_LENGTH: &str = "12";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub hand: Hand,
    pub onchange: Callback<Hand>,
}

#[component]
pub fn Tools(Props { hand, onchange }: &Props) -> Html {
    let text = use_state_eq(|| hand.amount.to_string());
    let read = |text: &str| read_number(text).ok().filter(Signed::is_positive);
    let oninput = {
        let (text, hand, onchange) = (text.setter(), hand.clone(), onchange.clone());
        move |event: InputEvent| {
            if let Some(amount) = read(&typed(&event)) {
                onchange.emit(Hand { amount, ..hand.clone() });
            }
            text.set(typed(&event));
        }
    };
    let tool = |tool: Tool| {
        let chosen = Hand { tool, held: None, ..hand.clone() };
        html! {
            <button aria-pressed={(hand.tool == tool).to_string()} onclick={onchange.reform(move |_| chosen.clone())}>
                if matches!(tool, Tool::Source | Tool::Sink) {
                    <span class={classes!("key", tool.label().to_lowercase())} />
                }
                { tool.label() }
            </button>
        }
    };
    let is_wrong = read(&text).is_none();
    html! {
        <div class="toolbar picture-tools">
            <div class="segmented" role="group" aria-label="Tool">{ for Tool::ALL.map(tool) }</div>
            <label class="toolbar note">
                { "Amount" }
                <input class="field amount" maxlength={AMOUNT_LENGTH} aria-invalid={is_wrong.to_string()} value={(*text).clone()} {oninput} />
            </label>
            if is_wrong {
                <p class="error" role="alert">{ format!("An amount is a number above 0, such as 1/4. It stays {}.", hand.amount) }</p>
            }
        </div>
    }
}
