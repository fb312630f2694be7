//! A modal dialog, open for as long as it is rendered. The browser holds and restores the focus.

use web_sys::{HtmlDialogElement, Node};
use yew::prelude::*;

use super::{Icon, icon};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        let opener = gloo::utils::document().active_element();
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
        // A dialog that is removed while open leaves the focus nowhere.
        move || {
            use wasm_bindgen::JsCast;
            if let Some(opener) = opener.and_then(|opener| opener.dyn_into::<web_sys::HtmlElement>().ok()) {
                gloo::timers::callback::Timeout::new(0, move || drop(opener.focus())).forget();
            }
        }
    });
    // The body covers the dialog, so a press on the dialog itself is one on the backdrop.
    let onmousedown = {
        let (dialog, onclose) = (dialog.clone(), props.onclose.clone());
        move |event: MouseEvent| {
            let on_scroll_bar = dialog.cast::<HtmlDialogElement>().is_some_and(|dialog| {
                (0..dialog.offset_width()).contains(&event.offset_x())
                    && (0..dialog.offset_height()).contains(&event.offset_y())
            });
            if event.target_dyn_into::<Node>() == dialog.get() && !on_scroll_bar {
                onclose.emit(());
            }
        }
    };
    html! {
        <dialog
            ref={dialog}
            class={props.class.clone()}
            aria-label={&props.title}
            onclose={props.onclose.reform(|_| ())}
            {onmousedown}
        >
            <div class="dialog-body">
                <div class="dialog-title">
                    <h2>{ &props.title }</h2>
                    <button class="icon-button" aria-label="Close" onclick={props.onclose.reform(|_| ())}>
                        { icon(Icon::Close) }
                    </button>
                </div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}
