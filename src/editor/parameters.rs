//! An exact slider for each parameter that the mask names.

use subflow_core::format::Place;
use subflow_core::order::Arrange;
use yew::prelude::*;

use super::complaint::complaint;
use super::field::number_field;
use super::scale::Scale;
use crate::state::{Action, Store, use_store};
use crate::widgets::dom::typed;
use crate::widgets::math::{math, op, row, signed, var};
use crate::widgets::{Glossary, Term};

/// A mask may name more; their values are then typed into its link or file.
const MOST_SLIDERS: usize = 32;

#[component]
pub fn Parameters() -> Html {
    let store = use_store();
    let draft = &store.link().draft;
    let used = use_memo(draft.source.clone(), |_| draft.parameter_names());
    // A half-typed mask may name none, and its sliders should not flicker away.
    let kept = draft.parameters.keys().filter(|name| store.is_stale() && !used.contains(*name));
    let mut names: Vec<&String> = used.iter().chain(kept).collect();
    names.arrange_by(Ord::cmp);
    if names.is_empty() {
        return Html::default();
    }
    let line = |name: &String| {
        if draft.parameters.contains_key(name) {
            html! { <Slider key={name.clone()} name={name.clone()} /> }
        } else {
            offer(&store, name)
        }
    };
    html! {
        <section class="block" aria-label="Parameters">
            <h2 class="heading"><Term of={Glossary::Parameter}>{ "Parameters" }</Term></h2>
            <>{ for names.into_iter().take(MOST_SLIDERS).map(line) }</>
            { complaint(&store, |place| matches!(place, Place::Parameter(_))) }
        </section>
    }
}

/// A new name may be a slip of the finger, so it gets no value unasked.
fn offer(store: &Store, name: &str) -> Html {
    let owned = name.to_owned();
    let add = store.callback(move |store, _| {
        let name = owned.clone();
        store.edit(move |draft| {
            draft.parameters.insert(name, "0".into());
            Ok(())
        });
    });
    html! { <button key={name} class="outlined" onclick={add}>{ "Add a slider for " }<i>{ name }</i></button> }
}

#[derive(PartialEq, Properties)]
struct SliderProps {
    name: String,
}

#[component]
fn Slider(SliderProps { name }: &SliderProps) -> Html {
    let store = use_store();
    let draft = &store.link().draft;
    let text = draft.parameters.get(name).map_or("", String::as_str);
    let value = draft.parameter(name).unwrap_or_default();

    // The scale stays put while the value is one of its marks, so dragging never moves it.
    let kept = use_mut_ref(|| Scale::around(&value));
    if kept.borrow().mark(&value).is_none_or(|mark| kept.borrow().value(mark) != value) {
        kept.replace(Scale::around(&value));
    }
    let scale = kept.borrow().clone();

    let set = store.callback({
        let name = name.clone();
        move |store, text: String| {
            let name = name.clone();
            store.type_at(Place::Parameter(name.clone()), move |draft| {
                draft.parameters.insert(name, text);
                Ok(())
            });
        }
    });
    let slide = set.reform({
        let scale = scale.clone();
        move |event: InputEvent| scale.value(typed(&event).parse().unwrap_or(0)).to_string()
    });
    let place = Place::Parameter(name.clone());
    html! {
        <div class="parameter">
            { math(row([var(name), op("=")])) }
            { number_field(&store, &place, format!("Value of {name}"), text, set.reform(|event: InputEvent| typed(&event))) }
            <span class="note" aria-hidden="true">{ signed(scale.value(-scale.marks)) }</span>
            <input
                type="range"
                min={(-scale.marks).to_string()}
                max={scale.marks.to_string()}
                value={scale.mark(&value).unwrap_or(0).to_string()}
                aria-label={format!("Slider for {name}")}
                aria-valuetext={value.to_string()}
                oninput={slide}
                onpointerup={store.callback(|store, _| store.dispatch(Action::Commit))}
            />
            <span class="note" aria-hidden="true">{ scale.value(scale.marks).to_string() }</span>
        </div>
    }
}
