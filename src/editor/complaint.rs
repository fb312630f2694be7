//! The draft's error, shown under the field that causes it.

use std::ops::Range;

use subflow_core::format::Place;
use yew::prelude::*;

use super::field::COMPLAINT_ID;
use crate::state::State;
use crate::widgets::{abridged, sentence};

/// Characters quoted on each side of the fault.
const CONTEXT: usize = 14;

pub fn complaint(state: &State, belongs_here: impl Fn(&Place) -> bool) -> Html {
    let Some(fault) = state.error().filter(|fault| belongs_here(&fault.place)) else {
        return Html::default();
    };
    let span = fault.error.span.as_ref().filter(|_| fault.place == Place::Symbol);
    html! {
        <p id={COMPLAINT_ID} class="error" role="status">
            { sentence(&fault.error.message) }
            { for span.map(|span| excerpt(state.symbol(), span)) }
        </p>
    }
}

/// The text around a fault, with the fault marked.
pub fn excerpt(text: &str, span: &Range<usize>) -> Html {
    let (Some(before), Some(fault), Some(after)) =
        (text.get(..span.start), text.get(span.clone()), text.get(span.end..))
    else {
        return Html::default();
    };
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((start, _)) if start > 0 => format!("…{}", &before[start..]),
        _ => before.to_owned(),
    };
    html! { <code class="excerpt">{ before }<mark>{ abridged(fault, CONTEXT) }</mark>{ abridged(after, CONTEXT) }</code> }
}
