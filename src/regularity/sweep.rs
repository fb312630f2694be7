//! The proved exponent against a parameter.

use std::rc::Rc;

use subflow_core::number::{integer, to_f64};
use subflow_figure::geometry::Xy;
use subflow_figure::numbers;
use subflow_figure::plot::regularity::{self, Sample};
use yew::prelude::*;

use super::job::SweepJob;
use crate::editor::Scale;
use crate::export::save_buttons;
use crate::plot::{Drawing, PlotFigure, folded_table};
use crate::state::use_store;
use crate::widgets::math::signed;
use crate::widgets::{Glossary, Term};
use crate::worker::{JobStatus, use_job};

/// Samples on each side of zero.
const SAMPLES: i64 = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub size: Xy,
}

#[component]
pub fn Sweep(&Props { size }: &Props) -> Html {
    let store = use_store();
    let (draft, wanted) = (&store.link().draft, &store.link().sweep);
    let names = use_memo(draft.source.clone(), |_| draft.parameter_names());
    let name = wanted.as_ref().filter(|name| names.contains(*name)).or(names.first()).cloned();
    let present = name.as_ref().and_then(|name| draft.parameter(name).ok());

    // The range is the slider's. It stays put while the value is inside, so sliding repeats nothing.
    let scale = use_mut_ref(|| None::<(String, Scale)>);
    let request = name.clone().zip(present.as_ref()).map(|(name, present)| {
        let kept = scale.take().filter(|(known, scale)| *known == name && scale.mark(present).is_some());
        let range = kept.map_or_else(|| Scale::around(present), |(_, scale)| scale);
        let step = range.value(range.marks) / integer(SAMPLES);
        let values = (-SAMPLES..=SAMPLES).map(|count| &step * integer(count)).collect();
        scale.replace(Some((name.clone(), range)));
        SweepJob::new(draft, &name, values)
    });
    let job = use_job(request.filter(|_| !store.is_stale()));
    let (Some(name), Some((asked, samples))) = (name, job.answer()) else { return Html::default() };

    let range = [asked.values.first(), asked.values.last()].map(|value| value.map_or(0.0, to_f64));
    let scene = regularity::sweep(&asked.parameter, range, present.as_ref().map_or(f64::NAN, to_f64), samples, size);
    let (drawing, scene) = (Rc::new(Drawing::from(scene.clone())), Rc::new(scene));
    let choice = |other: &String| {
        let chosen = other.clone();
        let onclick = store.callback(move |store, _| {
            let chosen = chosen.clone();
            store.look(move |link| link.sweep = Some(chosen));
        });
        html! { <button aria-pressed={(*other == name).to_string()} {onclick}><i>{ other }</i></button> }
    };
    let headings = [&asked.parameter, "verdict", "at least", "at most"].map(String::from).into();
    let lines = asked.values.iter().zip(&**samples).map(|(value, sample)| line(numbers::short(value), sample));
    let rows: Vec<Vec<String>> = [headings].into_iter().chain(lines).collect();
    html! {
        <section class={classes!("block", job.current().is_none().then_some("stale"))}>
            <div class="heading">
                <h2><Term of={Glossary::Parameter}>{ "Sweep, sampled" }</Term></h2>
                if names.len() > 1 {
                    <span class="aside segmented" role="group" aria-label="Parameter to sweep">{ for names.iter().map(choice) }</span>
                }
                <span class="aside backstage">{ save_buttons(&store, "sweep", &scene) }</span>
            </div>
            <PlotFigure drawing={&drawing} />
            <p class="note">{ &drawing.description }</p>
            <JobStatus control={job.control()} label="Sampling" is_refining=true />
            { folded_table("Samples", &rows) }
        </section>
    }
}

fn line(value: String, sample: &Sample) -> Vec<String> {
    let [least, most] = [sample.at_least, sample.at_most].map(|bound| bound.map(signed).unwrap_or_default());
    vec![value, sample.outcome.keyword().into(), least, most]
}
