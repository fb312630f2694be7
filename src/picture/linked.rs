//! Makes every descendant with a `data-target` answer pointer, focus and tap, and light up as
//! `data-lit` with its counterparts. Lighting touches only the few elements concerned, so pointing
//! stays quick in a picture of thousands.

use subflow_figure::scene::Target;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::Links;
use crate::state::use_pointer;
use crate::widgets::dom::relay;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub links: Links,
    #[prop_or_default]
    pub class: Classes,
    /// A click or a tap on a target.
    #[prop_or_default]
    pub onpress: Callback<Target>,
    pub children: Html,
}

#[component]
pub fn Linked(props: &Props) -> Html {
    let pointer = use_pointer();
    let root = use_node_ref();
    use_effect({
        let lit = pointer.get().target.map(|target| props.links.lit(target)).unwrap_or_default();
        let root = root.clone();
        move || light(&root, &lit)
    });
    let point = {
        let links = props.links.clone();
        Callback::from(move |target| pointer.set(links.pointed(target)))
    };
    let onpointerleave = relay(&point, |event: PointerEvent| {
        // A finger leaves as soon as it is lifted, and what it tapped should stay lit.
        (event.pointer_type() == "mouse").then_some(None)
    });
    html! {
        <div
            ref={root}
            class={props.class.clone()}
            onpointerover={point.reform(|event: PointerEvent| target_of(&event))}
            onfocusin={relay(&point, |event: FocusEvent| target_of(&event).map(Some))}
            onfocusout={relay(&point, |event: FocusEvent| target_of(&event).map(|_| None))}
            onclick={relay(&props.onpress, |event: MouseEvent| target_of(&event))}
            {onpointerleave}
        >
            { props.children.clone() }
        </div>
    }
}

fn target_of(event: &Event) -> Option<Target> {
    let element = event.target_dyn_into::<Element>()?.closest("[data-target]").ok()??;
    Target::parse(&element.get_attribute("data-target")?)
}

fn light(root: &NodeRef, lit: &[Target]) {
    let mark = |selector: &str, on: bool| {
        let Some(found) = root.cast::<Element>().and_then(|root| root.query_selector_all(selector).ok()) else {
            return;
        };
        for element in (0..found.length()).filter_map(|index| found.item(index)?.dyn_into::<Element>().ok()) {
            // Fails only for a malformed attribute name.
            let _ = element.toggle_attribute_with_force("data-lit", on);
        }
    };
    mark("[data-lit]", false);
    if !lit.is_empty() {
        let selectors: Vec<String> = lit.iter().map(|target| format!("[data-target='{target}']")).collect();
        mark(&selectors.join(","), true);
    }
}
