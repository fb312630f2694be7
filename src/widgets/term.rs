//! A word or symbol that explains itself when pointed at, focused or tapped.

use web_sys::Element;
use yew::prelude::*;

use super::Glossary;
use super::dom::use_id;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub of: Glossary,
    pub children: Html,
}

#[component]
pub fn Term(props: &Props) -> Html {
    let id = use_id();
    let term = use_node_ref();
    let place = use_state_eq(|| None);

    let show = {
        let (term, place) = (term.clone(), place.clone());
        Callback::from(move |()| place.set(term.cast().map(|term| beside(&term))))
    };
    let hide = {
        let place = place.clone();
        Callback::from(move |()| place.set(None))
    };
    let onkeydown = {
        let hide = hide.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                hide.emit(());
            }
        }
    };
    html! {
        <span
            ref={term}
            class="term"
            tabindex="0"
            aria-describedby={&id}
            onmouseenter={show.reform(|_| ())}
            onfocus={show.reform(|_| ())}
            onmouseleave={hide.reform(|_| ())}
            onblur={hide.reform(|_| ())}
            {onkeydown}
        >
            { props.children.clone() }
            <span {id} class="tip" role="tooltip" hidden={place.is_none()} style={(*place).clone()}>
                { props.of.explanation() }
            </span>
        </span>
    }
}

/// The tip is fixed to the window, since the columns clip what leaves them.
fn beside(term: &Element) -> String {
    let bounds = term.get_bounding_client_rect();
    let height = f64::from(gloo::utils::document_element().client_height());
    let vertical = if bounds.bottom() < height * 0.8 {
        format!("top:{}px", bounds.bottom())
    } else {
        format!("bottom:{}px", height - bounds.top())
    };
    format!("left:clamp(0.5rem,{}px,100vw - 20.5rem);{vertical}", bounds.left())
}
