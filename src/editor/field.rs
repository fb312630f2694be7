//! What the editor's fields have in common.

use subflow_core::format::Place;
use yew::prelude::*;

use crate::state::State;
use crate::widgets::math::signed;

/// The id of the one error message that the editor shows at a time.
pub const COMPLAINT_ID: &str = "complaint";

/// Text gets true minus signs, except while it is typed: that would move the caret.
pub fn shown(state: &State, place: &Place, text: &str) -> String {
    if state.is_typing_at(place) { text.to_owned() } else { signed(text) }
}

pub fn is_wrong(state: &State, place: &Place) -> bool {
    state.error().is_some_and(|error| error.place == *place)
}

/// A field for one number, as wide as its text.
pub fn number_field(state: &State, place: &Place, label: String, text: &str, oninput: Callback<InputEvent>) -> Html {
    let wrong = is_wrong(state, place);
    html! {
        <input
            class="field number"
            style={format!("--length:{}", text.chars().count())}
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            aria-label={label}
            aria-invalid={wrong.to_string()}
            aria-describedby={wrong.then_some(COMPLAINT_ID)}
            value={shown(state, place, text)}
            onfocus={|event: FocusEvent| event.target_unchecked_into::<web_sys::HtmlInputElement>().select()}
            {oninput}
        />
    }
}
