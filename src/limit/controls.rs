//! The choices under the plot of the limit.

use subflow_core::format::{LinkState, Plot};
use subflow_figure::plot::limit::{HIGHEST_QUOTIENT, plots};
use subflow_figure::plot::polygon::{self, FEWEST_CORNERS, MOST_CORNERS};
use yew::prelude::*;

use super::LimitJob;
use crate::state::Store;
use crate::widgets::Stepper;
use crate::widgets::dom::typed;

type Setter = fn(&mut LinkState, usize);

pub fn controls(store: &Store, LimitJob { scheme, options, .. }: &LimitJob) -> Html {
    let (dimension, size) = (scheme.dimension(), scheme.mask().size());
    let setting = |set: Setter| store.callback(move |store, value| store.look(move |link| set(link, value)));
    let choice = |&plot: &Plot| {
        let onclick = store.callback(move |store, _| store.look(move |link| link.plot = Some(plot)));
        html! { <button aria-pressed={(plot == options.plot).to_string()} {onclick}>{ name(plot, dimension) }</button> }
    };
    let slider = |label: &'static str, value: usize, max: usize, unit: &str, set: Setter| {
        let oninput = setting(set).reform(|event: InputEvent| typed(&event).parse().unwrap_or(0));
        html! {
            <label class="setting note">
                { label }
                // A browser clamps the value to the maximum that the field had before, hence the key.
                <span><input key={max} type="range" min="0" max={max.to_string()} value={value.to_string()} {oninput} /></span>
                <span class="reading" aria-hidden="true">{ value }{ unit }</span>
            </label>
        }
    };
    let stepper = |label: &'static str, value: usize, min: usize, max: usize, set: Setter| {
        html! { <span class="setting note">{ label }<Stepper {label} {value} {min} {max} onchange={setting(set)} /></span> }
    };
    let corners = options.corners.len();
    html! {
        <div class="settings plot-controls">
            <div class="segmented" role="group" aria-label="Plot">{ for plots(dimension).iter().map(choice) }</div>
            { slider("Refinements", options.level, options.deepest, "", |link, level| link.refinements = Some(level)) }
            if dimension > 2 {
                { slider("Slice", options.slice, 100, "%", |link, slice| link.slice = slice) }
            }
            if options.plot == Plot::Quotients {
                { stepper("Derivative", options.quotient, 1, HIGHEST_QUOTIENT, |link, order| link.quotient = order) }
            }
            if options.plot == Plot::Polygon {
                { stepper("Corners", corners, FEWEST_CORNERS, MOST_CORNERS, |link, count| {
                    link.polygon = Some(polygon::with_count(polygon::corners(link), count));
                }) }
            }
            if size > 1 {
                { stepper("Component", options.component + 1, 1, size, |link, row| link.entry[0] = row as i64) }
                { stepper("Start in", options.start + 1, 1, size, |link, column| link.entry[1] = column as i64) }
            }
        </div>
    }
}

fn name(plot: Plot, dimension: usize) -> &'static str {
    match plot {
        Plot::Graph if dimension == 1 => "Curve",
        Plot::Graph => "Surface",
        Plot::Heat => "Heat map",
        Plot::Quotients => "Quotients",
        Plot::Polygon => "Polygon",
    }
}
