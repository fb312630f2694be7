//! A button that copies text and says so. Where the browser refuses, it shows the text instead.

use gloo::timers::callback::Timeout;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{Dialog, Icon, icon};

const CONFIRMATION_MS: u32 = 1800;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub text: AttrValue,
    #[prop_or_default]
    pub class: Classes,
}

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Copied,
    Refused,
}

#[component]
pub fn CopyButton(props: &Props) -> Html {
    let outcome = use_state_eq(|| None);
    use_effect_with(*outcome == Some(Outcome::Copied), {
        let outcome = outcome.setter();
        move |&copied| {
            let timer = copied.then(|| Timeout::new(CONFIRMATION_MS, move || outcome.set(None)));
            move || drop(timer)
        }
    });
    let onclick = {
        let (text, outcome) = (props.text.clone(), outcome.clone());
        move |_| {
            let (text, outcome) = (text.clone(), outcome.clone());
            spawn_local(async move { outcome.set(Some(copy(&text).await)) });
        }
    };
    let shown = *outcome;
    let select = |event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select();
    html! {
        <>
            <button class={classes!("keeps-menu", props.class.clone())} aria-live="polite" {onclick}>
                if shown == Some(Outcome::Copied) {
                    { icon(Icon::Check) }{ "Copied" }
                } else {
                    { &props.label }
                }
            </button>
            if shown == Some(Outcome::Refused) {
                <Dialog title="Copy this text" onclose={move |()| outcome.set(None)}>
                    <p class="note">{ "The browser does not let this page use the clipboard." }</p>
                    <textarea
                        class="field"
                        rows="5"
                        readonly=true
                        autofocus=true
                        aria-label="Text to copy"
                        value={&props.text}
                        onfocus={select}
                    />
                </Dialog>
            }
        </>
    }
}

async fn copy(text: &str) -> Outcome {
    let clipboard = gloo::utils::window().navigator().clipboard();
    // A page served over plain HTTP has no clipboard at all.
    if !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok() {
        Outcome::Copied
    } else {
        Outcome::Refused
    }
}
