//! The dilation matrix, its presets, and the dimension.

use subflow_core::format::Place;
use yew::prelude::*;

use super::complaint::complaint;
use super::domain::Domain;
use super::field::number_field;
use crate::state::{Store, use_store};
use crate::widgets::dom::typed;
use crate::widgets::math::{math, op, row, var};
use crate::widgets::{Glossary, Term};

type Preset = (&'static str, &'static [&'static [i64]]);

const PRESETS: &[Preset] = &[
    ("2", &[&[2]]),
    ("3", &[&[3]]),
    ("4", &[&[4]]),
    ("2I", &[&[2, 0], &[0, 2]]),
    ("3I", &[&[3, 0], &[0, 3]]),
    ("quincunx", &[&[1, -1], &[1, 1]]),
    ("√3", &[&[2, -1], &[1, 1]]),
    ("shear", &[&[2, 1], &[0, 2]]),
    ("2I", &[&[2, 0, 0], &[0, 2, 0], &[0, 0, 2]]),
    ("3I", &[&[3, 0, 0], &[0, 3, 0], &[0, 0, 3]]),
];

/// The usual matrices of a dimension, with their names.
pub fn presets(dimension: usize) -> impl Iterator<Item = (&'static str, Vec<Vec<i64>>)> {
    let fitting = PRESETS.iter().filter(move |(_, rows)| rows.len() == dimension);
    fitting.map(|&(name, rows)| (name, rows.iter().map(|row| row.to_vec()).collect()))
}

#[component]
pub fn DilationEditor() -> Html {
    let store = use_store();
    let draft = &store.link().draft;
    let dimension = draft.dimension();
    let dilation = use_memo(draft.dilation.clone(), |_| draft.read_dilation().ok());
    // Half-typed, M keeps the picture of the last good one.
    let drawn = (*dilation).as_ref().or(store.scheme().map(|scheme| scheme.dilation())).cloned();

    let dimension_button = |wanted: usize| {
        let choose = store.callback(move |store, _| {
            store.edit(move |draft| draft.set_dimension(wanted).map_err(|fault| fault.error))
        });
        html! {
            <button aria-pressed={(wanted == dimension).to_string()} onclick={choose}>{ format!("{wanted}D") }</button>
        }
    };
    let preset_button = |(name, rows): (&'static str, Vec<Vec<i64>>)| {
        let is_current = (*dilation).as_ref().is_some_and(|dilation| dilation.rows() == rows);
        let choose = store.callback(move |store, _| {
            let rows = rows.clone();
            store.edit(move |draft| {
                draft.set_dilation(&rows);
                Ok(())
            });
        });
        html! { <button aria-pressed={is_current.to_string()} onclick={choose}>{ name }</button> }
    };
    let entries = draft.dilation.iter().enumerate().flat_map(|(row, entries)| {
        let store = &store;
        entries.iter().enumerate().map(move |(column, text)| entry(store, row, column, text))
    });
    html! {
        <section class="block" aria-label="Dilation">
            <div class="heading">
                <h2><Term of={Glossary::Dilation}>{ "Dilation" }</Term></h2>
                <div class="aside segmented" role="group" aria-label="Dimension">{ for (1..=3).map(dimension_button) }</div>
            </div>
            <div class="dilation">
                { math(row([var("M"), op("=")])) }
                <div class="bracketed" style={format!("--columns:{dimension}")}>{ for entries }</div>
                if let Some(drawn) = drawn {
                    <Domain dilation={drawn} stale={dilation.is_none()} />
                }
            </div>
            { complaint(&store, |place| *place == Place::Dilation) }
            <div class="segmented" role="group" aria-label="Presets">
                { for presets(dimension).map(preset_button) }
            </div>
        </section>
    }
}

fn entry(store: &Store, row: usize, column: usize, text: &str) -> Html {
    let oninput = store.callback(move |store, event: InputEvent| {
        let text = typed(&event);
        store.type_at(Place::Dilation, move |draft| {
            if let Some(entry) = draft.dilation.get_mut(row).and_then(|entries| entries.get_mut(column)) {
                *entry = text;
            }
            Ok(())
        });
    });
    number_field(store, &Place::Dilation, format!("M, row {}, column {}", row + 1, column + 1), text, oninput)
}
