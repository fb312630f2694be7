//! A small whole number, typed or stepped.

use yew::prelude::*;

use super::dom::typed;
use super::{Icon, icon};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The name for screen readers; the visible label is the caller's.
    pub label: AttrValue,
    pub value: usize,
    pub min: usize,
    pub max: usize,
    pub onchange: Callback<usize>,
}

#[component]
pub fn Stepper(props: &Props) -> Html {
    let &Props { value, min, max, .. } = props;
    // What is being typed, while it is not a number in range.
    let unfinished = use_state_eq(|| None::<String>);
    let choose = {
        let (onchange, unfinished) = (props.onchange.clone(), unfinished.clone());
        Callback::from(move |wanted: usize| {
            unfinished.set(None);
            let wanted = wanted.min(max).max(min);
            if wanted != value {
                onchange.emit(wanted);
            }
        })
    };
    let oninput = {
        let (choose, unfinished) = (choose.clone(), unfinished.clone());
        move |event: InputEvent| {
            let text = typed(&event);
            match text.trim().parse() {
                Ok(number) if (min..=max).contains(&number) => choose.emit(number),
                _ => unfinished.set(Some(text)),
            }
        }
    };
    let onkeydown = {
        let choose = choose.clone();
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "ArrowUp" => choose.emit(value + 1),
                "ArrowDown" => choose.emit(value.saturating_sub(1)),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let onblur = {
        let unfinished = unfinished.clone();
        move |_| unfinished.set(None)
    };
    let step = |verb: &str, picture, target: usize, possible: bool| {
        html! {
            <button
                tabindex="-1"
                aria-label={format!("{verb} {}", props.label)}
                disabled={!possible}
                onclick={choose.reform(move |_| target)}
            >
                { icon(picture) }
            </button>
        }
    };
    html! {
        <span class="stepper">
            { step("Decrease", Icon::Minus, value.saturating_sub(1), value > min) }
            <input
                class="field"
                role="spinbutton"
                inputmode="numeric"
                title={format!("From {min} to {max}")}
                aria-label={&props.label}
                aria-valuenow={value.to_string()}
                aria-valuemin={min.to_string()}
                aria-valuemax={max.to_string()}
                aria-invalid={unfinished.is_some().to_string()}
                value={(*unfinished).clone().unwrap_or_else(|| value.to_string())}
                {onblur}
                {oninput}
                {onkeydown}
            />
            { step("Increase", Icon::Plus, value + 1, value < max) }
        </span>
    }
}
