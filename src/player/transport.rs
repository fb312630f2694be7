//! Moving through the steps: by button, slider, key or timer.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::state::use_store;
use crate::widgets::dom::{relay, typed};
use crate::widgets::{Click, Icon, Rank, icon, use_clicker};

/// Long enough to read a step's sentence.
const STEP_MS: u32 = 2600;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub index: usize,
    pub last: usize,
}

#[component]
pub fn Transport(&Props { index, last }: &Props) -> Html {
    let store = use_store();
    let playing = use_state_eq(|| false);
    let is_playing = *playing;
    // Relative to the latest state, so that no press is lost between two renders.
    let shift = store.callback(move |store, by: isize| {
        store.look(move |link| link.step = link.step.map(|step| step.min(last).saturating_add_signed(by).min(last)));
    });
    use_effect_with((is_playing, index, last), {
        let (shift, playing) = (shift.clone(), playing.setter());
        move |_| {
            if index == last {
                playing.set(false);
            }
            let timer = is_playing.then(|| Timeout::new(STEP_MS, move || shift.emit(1)));
            move || drop(timer)
        }
    });
    let toggle = {
        let (shift, playing) = (shift.clone(), playing.setter());
        Callback::from(move |()| {
            if !is_playing {
                shift.emit(if index == last { isize::MIN } else { 1 });
            }
            playing.set(!is_playing);
        })
    };
    let by_hand = shift.reform(move |by| {
        playing.set(false);
        by
    });
    use_clicker(Rank::Player, {
        let (by_hand, toggle) = (by_hand.clone(), toggle.clone());
        move |click| {
            match click {
                Click::Forward if index < last => by_hand.emit(1),
                Click::Back if index > 0 => by_hand.emit(-1),
                Click::Space if index < last => toggle.emit(()),
                _ => return false,
            }
            true
        }
    });
    let button = |label: &'static str, picture: Icon, by: isize| {
        let idle = index == if by < 0 { 0 } else { last };
        html! {
            <button class="icon-button" aria-label={label} title={label} aria-disabled={idle.to_string()} onclick={by_hand.reform(move |_| by)}>
                { icon(picture) }
            </button>
        }
    };
    let scrub = store.callback(|store, step| store.look(move |link| link.step = Some(step)));
    let (label, picture) = if is_playing { ("Pause", Icon::Pause) } else { ("Play", Icon::Play) };
    html! {
        <div class="toolbar transport" role="group" aria-label="Steps">
            { button("First step", Icon::First, isize::MIN) }
            { button("Previous step", Icon::Left, -1) }
            <button class="icon-button outlined" aria-label={label} title={label} onclick={toggle.reform(|_| ())}>{ icon(picture) }</button>
            { button("Next step", Icon::Right, 1) }
            { button("Last step", Icon::Last, isize::MAX) }
            <input
                type="range"
                aria-label="Step"
                min="0"
                max={last.to_string()}
                value={index.to_string()}
                oninput={relay(&scrub, |event: InputEvent| typed(&event).parse().ok())}
            />
            <span class="note numbers">{ format!("{index} / {last}") }</span>
        </div>
    }
}
