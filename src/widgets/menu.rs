//! A button that drops a list of buttons. Choosing one closes it, unless that one
//! has the class `keeps-menu`.

use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

use super::dom::{focus, happened_in, use_window_event};
use super::{Icon, icon};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub children: Html,
}

#[component]
pub fn Menu(props: &Props) -> Html {
    let open = use_state_eq(|| false);
    let (menu, list) = (use_node_ref(), use_node_ref());

    let close_from_outside = {
        let (open, menu) = (open.clone(), menu.clone());
        move |event: &Event| {
            let target = event.target_dyn_into::<Node>();
            if menu.get().is_some_and(|menu| !menu.contains(target.as_ref())) {
                open.set(false);
            }
        }
    };
    use_window_event("pointerdown", close_from_outside.clone());
    use_window_event("focusin", close_from_outside);
    use_effect_with(*open, {
        let list = list.clone();
        move |_| {
            if let Some(list) = list.cast() {
                keep_on_screen(&list);
            }
        }
    });

    let close = {
        let (open, menu) = (open.clone(), menu.clone());
        move || {
            focus(&menu, "button");
            open.set(false);
        }
    };
    let onkeydown = {
        let (close, list, is_open) = (close.clone(), list.clone(), *open);
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "Escape" if is_open => close(),
                "ArrowDown" if is_open => walk(&list, 1),
                "ArrowUp" if is_open => walk(&list, -1),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let chosen = move |event: MouseEvent| {
        if happened_in(&event, "button, a") && !happened_in(&event, ".keeps-menu") {
            close();
        }
    };
    let is_open = *open;
    html! {
        <div ref={menu} class="menu" {onkeydown}>
            <button aria-expanded={is_open.to_string()} onclick={move |_| open.set(!is_open)}>
                { &props.label }{ icon(Icon::Down) }
            </button>
            if is_open {
                <div ref={list} class="menu-list" onclick={chosen}>{ props.children.clone() }</div>
            }
        </div>
    }
}

fn keep_on_screen(list: &Element) {
    const MARGIN: f64 = 8.0;
    let width = f64::from(gloo::utils::document_element().client_width());
    let excess = list.get_bounding_client_rect().right() + MARGIN - width;
    if excess > 0.0 {
        let _ = list.set_attribute("style", &format!("left:-{excess}px"));
    }
}

/// Moves the focus `step` items on, round the ends.
fn walk(list: &NodeRef, step: i32) {
    use wasm_bindgen::JsCast;
    let found = list.cast::<Element>().and_then(|list| list.query_selector_all("button:enabled, a").ok());
    let Some(items) = found.filter(|items| items.length() > 0) else {
        return;
    };
    let active = gloo::utils::document().active_element().map(Node::from);
    let next = match (0..items.length()).find(|&index| items.item(index) == active) {
        Some(index) => (index + items.length()).wrapping_add_signed(step) % items.length(),
        None if step > 0 => 0,
        None => items.length() - 1,
    };
    if let Some(item) = items.item(next) {
        let _ = item.unchecked_into::<HtmlElement>().focus();
    }
}
