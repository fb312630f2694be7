//! The paste box, with the two things that a text may leave open: M and the orientation.

use subflow_core::format::{Orientation, ReadOptions, Reading};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::job::{Input, ReadJob};
use super::{outcome, use_importer};
use crate::editor::presets;
use crate::state::{Store, use_store};
use crate::widgets::Dialog;
use crate::widgets::dom::typed;
use crate::worker::{JobStatus, use_job};

/// A longer text is read but not shown: laying it out would hold up the page.
const LONGEST_SHOWN: usize = 100_000;

const HINT: &str = "[-1 0 9 16 9 0 -1]/16\n(1+x)(1+y)(1+xy)/2\nor LaTeX, spreadsheet cells, a scheme file, a link";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Input,
    pub onclose: Callback<()>,
}

#[component]
pub fn ImportDialog(Props { input, onclose }: &Props) -> Html {
    let (store, importer, chooser) = (use_store(), use_importer(), use_node_ref());
    let options = use_state_eq(ReadOptions::default);
    let is_blank = matches!(input, Input::Text(text) if text.trim().is_empty());
    let job = use_job((!is_blank).then(|| ReadJob { input: input.clone(), options: (*options).clone() }));
    let outcome = job.output().filter(|_| !is_blank);
    let reading = outcome.and_then(|outcome| outcome.understood.as_ref().ok()).map(|understood| &understood.reading);

    let (text, file) = match input {
        Input::Text(text) => (Some(text), None),
        Input::File { name, .. } => (outcome.map(|outcome| &outcome.text), Some(name)),
    };
    let is_too_long = text.is_some_and(|text| text.len() > LONGEST_SHOWN);
    let ready = reading.filter(|reading| job.current().is_some() && reading.question.is_none()).cloned();
    let is_ready = ready.is_some();
    let accept = store.callback({
        let onclose = onclose.clone();
        move |store, ()| {
            if let Some(reading) = &ready {
                open(store, reading.clone());
                onclose.emit(());
            }
        }
    });
    let onkeydown = {
        let accept = accept.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
                accept.emit(());
            }
        }
    };
    let oninput = {
        let importer = importer.clone();
        move |event: InputEvent| importer.text(&typed(&event))
    };
    let chosen = move |event: Event| {
        let chooser: HtmlInputElement = event.target_unchecked_into();
        importer.first_of(chooser.files());
        // So that choosing the same file again, after mending it, is a change too.
        chooser.set_value("");
    };
    let choose = {
        let chooser = chooser.clone();
        move |_| chooser.cast::<HtmlInputElement>().iter().for_each(|chooser| chooser.click())
    };
    html! {
        <Dialog title="Paste a mask" class="import" {onclose}>
            <textarea
                class="field"
                rows="5"
                autofocus=true
                autocapitalize="off"
                spellcheck="false"
                aria-label="Text of the mask"
                placeholder={if is_too_long { "The text is too long to show here." } else { HINT }}
                value={text.filter(|_| !is_too_long).map_or(AttrValue::default(), |text| text.clone().into())}
                {oninput}
                {onkeydown}
            />
            <div class="toolbar note">
                <input ref={chooser} type="file" hidden=true onchange={chosen} />
                <button class="outlined" onclick={choose}>{ "Open a file" }</button>
                if let Some(file) = file { <span class="file-name">{ file }</span> } else { { "or drop one on the page" } }
            </div>
            <div class={classes!("outcome", job.current().is_none().then_some("stale"))} role="status">
                { for outcome.map(|outcome| outcome::view(outcome)) }
            </div>
            if !is_blank { { choices(&options, reading) } }
            <JobStatus control={job.control()} label="Reading" />
            <div class="toolbar dialog-foot">
                <span class="note">{ "Undo brings your present mask back." }</span>
                <button class="primary aside" disabled={!is_ready} onclick={accept.reform(|_| ())}>{ "Use this mask" }</button>
            </div>
        </Dialog>
    }
}

fn open(store: &Store, reading: Reading) {
    if reading.is_link { store.open(reading.state) } else { store.open_scheme(reading.state.draft) }
}

fn choices(options: &UseStateHandle<ReadOptions>, reading: Option<&Reading>) -> Html {
    let set_dilation = Callback::from({
        let options = options.clone();
        move |text: String| {
            options.set(ReadOptions { dilation: (!text.is_empty()).then_some(text), ..(*options).clone() })
        }
    });
    let preset = |(name, rows): (&'static str, Vec<Vec<i64>>)| {
        let row = |row: &Vec<i64>| row.iter().map(i64::to_string).collect::<Vec<_>>().join(" ");
        let text = rows.iter().map(row).collect::<Vec<_>>().join("; ");
        let is_chosen = options.dilation.as_ref() == Some(&text);
        html! { <button aria-pressed={is_chosen.to_string()} onclick={set_dilation.reform(move |_| text.clone())}>{ name }</button> }
    };
    let turn = |label: &'static str, orientation| {
        let (is_chosen, options) = (options.orientation == orientation, options.clone());
        let choose = move |_| options.set(ReadOptions { orientation, ..(*options).clone() });
        html! { <button aria-pressed={is_chosen.to_string()} onclick={choose}>{ label }</button> }
    };
    html! {
        <div class="block">
            <div class="toolbar">
                <label for="import-dilation">{ "Dilation " }<i>{ "M" }</i></label>
                <input
                    id="import-dilation"
                    class="field"
                    size="13"
                    autocomplete="off"
                    placeholder="such as 2 1; 0 2"
                    value={options.dilation.clone().unwrap_or_default()}
                    oninput={set_dilation.reform(|event: InputEvent| typed(&event))}
                />
                <div class="segmented">{ for presets(reading.map_or(0, |reading| reading.state.draft.dimension())).map(preset) }</div>
            </div>
            if reading.is_some_and(|reading| reading.has_orientation) {
                <div class="segmented" role="group" aria-label="Orientation">
                    { turn("As drawn: α₁ to the right, α₂ upward", Orientation::Drawn) }
                    { turn("As a matrix: α₁ down, α₂ to the right", Orientation::Matrix) }
                </div>
            }
        </div>
    }
}
