//! The picker for the rows of the difference operator.

use subflow_core::operator::{Operator, three_directions};
use subflow_core::point::Point;
use yew::prelude::*;

use super::points::{read_rows, write_rows};
use super::settings::{ask, has_three_directions, order_of};
use crate::results::use_results;
use crate::state::use_store;
use crate::widgets::dom::typed;

#[component]
pub fn DifferencesPicker() -> Html {
    let store = use_store();
    let link = store.link();
    let operator: Option<Operator> = use_results().survey.current().map(|survey| survey.operator.clone());
    let (dimension, order) = (link.draft.dimension(), order_of(link));
    // What is in the text area, for as long as the link has the rows that it had when this was typed.
    let draft = use_state_eq(|| None::<(String, Option<Vec<Vec<Point>>>)>);
    let text = draft.as_ref().filter(|(_, rows)| *rows == link.differences).map(|(text, _)| text.clone());
    let is_three = has_three_directions(link);
    let is_custom = text.is_some() || (link.differences.is_some() && !is_three);

    let set = store.callback(move |store, rows: Option<Vec<Vec<Point>>>| {
        ask(store, move |link| {
            link.differences = rows;
            link.order = if link.differences.is_some() { order_of(link).max(1) } else { order };
        });
    });
    let preset = |label: &'static str, pressed: bool, rows: Option<Vec<Vec<Point>>>| {
        let draft = draft.setter();
        let onclick = set.reform(move |_| {
            draft.set(None);
            rows.clone()
        });
        html! { <button aria-pressed={(pressed && !is_custom).to_string()} {onclick}>{ label }</button> }
    };
    let present = link.differences.clone().unwrap_or_else(|| {
        let rows = operator.iter().flat_map(|operator| &operator.rows).filter(|row| row.component == 0);
        rows.map(|row| row.directions.clone()).collect()
    });
    let text = text.unwrap_or_else(|| write_rows(&present, dimension));
    let customise = {
        let (draft, begun) = (draft.setter(), (text.clone(), link.differences.clone()));
        move |_| draft.set(Some(begun.clone()))
    };
    let oninput = {
        let (draft, set, before) = (draft.setter(), set.clone(), link.differences.clone());
        move |event: InputEvent| {
            let rows = read_rows(&typed(&event), dimension);
            draft.set(Some((typed(&event), rows.clone().or_else(|| before.clone()))));
            if rows.is_some() {
                set.emit(rows);
            }
        }
    };
    let is_wrong = read_rows(&text, dimension).is_none();
    let example = write_rows(&[vec![Point::unit(0), Point::new(&vec![1; dimension])]], dimension);
    html! {
        <>
            <div class="segmented" role="group" aria-label="Differences">
                { preset("axes", link.differences.is_none(), None) }
                if dimension == 2 {
                    { preset("three directions", is_three, Some(three_directions(order))) }
                }
                <button aria-pressed={is_custom.to_string()} onclick={customise}>{ "custom" }</button>
            </div>
            if is_custom {
                <textarea
                    class="field"
                    rows="3"
                    spellcheck="false"
                    aria-label="Rows of differences"
                    aria-invalid={is_wrong.to_string()}
                    value={text}
                    {oninput}
                />
                <p class={if is_wrong { "error" } else { "note" }} role="status">
                    { format!("One row on each line, as the directions of its differences in whole numbers: {example}") }
                </p>
            }
        </>
    }
}
