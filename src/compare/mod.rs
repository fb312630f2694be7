//! A starting mask beside B*: the d that it gives on the subproblem on show, and its plain norm.

mod findings;
mod job;

use std::rc::Rc;

use subflow_core::format::Layer;
use subflow_figure::comparison::{DIVISION, POWER};
use subflow_figure::lattice::Options;
use yew::prelude::*;

use crate::picture::{DiagramTable, Lattice, Links};
use crate::results::PictureJob;
use crate::state::use_store;
use crate::widgets::dom::typed;
use crate::widgets::sentence;
use crate::worker::{JobStatus, use_job};
pub use job::CompareJob;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub picture: Rc<PictureJob>,
    /// Those of d*.
    pub links: Links,
    pub start: AttrValue,
}

#[component]
pub fn Compare(Props { picture, links, start }: &Props) -> Html {
    let store = use_store();
    let link = store.link();
    let is_blank = start.trim().is_empty();
    let job = use_job((!is_blank).then(|| CompareJob { picture: picture.clone(), start: start.to_string() }));
    let compared = job.output().filter(|_| !is_blank);
    let comparison = compared.and_then(|compared| compared.comparison.as_ref());
    let sides = use_memo((job.clone(), is_blank), |_| {
        comparison.map(|comparison| comparison.sides.clone().map(|side| Links::alone(Rc::new(side))))
    });
    let side = |label: &'static str, links: &Links| {
        html! {
            <div class="pictures">
                <Lattice {label} links={links.clone()} options={Options::of(link)} />
                if link.layers.contains(&Layer::Table) {
                    <DiagramTable links={links.clone()} />
                }
            </div>
        }
    };
    let whole = compared.and_then(|compared| compared.judgement.as_ref()).map(|judgement| match judgement {
        Ok(judgement) => findings::on_the_whole(judgement, picture.settings.level, &links.diagram),
        Err(refusal) => sentence(&format!("the whole mask is not judged, since {}", refusal.message)),
    });
    let window = comparison.map_or(links.diagram.window, |comparison| comparison.sides[0].window).shape();
    let stale = (job.current().is_none() && !is_blank).then_some("stale");
    html! {
        <>
            <StartPicker {start} />
            <JobStatus control={job.control()} label="Judging the starting mask" />
            <div class={classes!("comparison", (window[0] > 2 * window[1]).then_some("stacked"), stale)}>
                if let Some([starting, optimal]) = &*sides {
                    { side("Starting d", starting) }{ side("Optimal d*", optimal) }
                } else {
                    { side("Optimal d*", links) }
                }
            </div>
            <div class={classes!("narration", stale)} role="status" aria-label="Comparison">
                if let Some(comparison) = comparison {
                    <p>{ findings::on_this_subproblem(comparison) }</p>
                }
                <p class={if comparison.is_some() { "note" } else { "bad" }}>{ whole }</p>
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PickerProps {
    start: AttrValue,
}

#[component]
fn StartPicker(PickerProps { start }: &PickerProps) -> Html {
    let store = use_store();
    let is_pasted = ![DIVISION, POWER].contains(&start.as_str());
    // A look at another start must not lose what was pasted.
    let pasted = use_mut_ref(String::new);
    if is_pasted {
        pasted.replace(start.to_string());
    }
    let set = store.callback(|store, start: String| store.look(move |link| link.start = Some(start)));
    let choice = |label: &'static str, text: String| {
        let pressed = text == start.as_str();
        html! { <button aria-pressed={pressed.to_string()} onclick={set.reform(move |_| text.clone())}>{ label }</button> }
    };
    html! {
        <>
            <div class="toolbar picture-tools note">
                { "Starting mask" }
                <div class="segmented" role="group" aria-label="Starting mask">
                    { choice("Plain division", DIVISION.into()) }
                    { choice("Power of B* at level 1", POWER.into()) }
                    { choice("Pasted", pasted.borrow().clone()) }
                </div>
            </div>
            if is_pasted {
                <textarea
                    class="field pasted backstage"
                    rows="2"
                    spellcheck="false"
                    aria-label="Difference mask"
                    placeholder="A matrix of symbols, such as [1+z1, 0; 0, 1+z2]/4"
                    value={start}
                    oninput={set.reform(|event: InputEvent| typed(&event))}
                />
            }
        </>
    }
}
