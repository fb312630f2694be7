//! The Limit view: what the scheme makes of a single 1, or of a control polygon.

mod controls;
mod drag;
mod job;

use subflow_core::format::Plot;
use subflow_figure::plot::limit::Options;
use yew::prelude::*;

use crate::plot::{PlotFigure, folded_table, use_plot_size};
use crate::state::use_store;
use crate::widgets::{Glossary, Term};
use crate::worker::{JobStatus, use_paced_job};
use drag::{Corners, Turntable};
pub use job::LimitJob;

#[component]
pub fn LimitView() -> Html {
    let store = use_store();
    let size = use_plot_size();
    let request = store.scheme().map(|scheme| LimitJob {
        scheme: scheme.clone(),
        options: Options::of(store.link(), scheme),
        size,
    });
    let job = use_paced_job(request.clone());
    let status = html! { <JobStatus control={job.control()} label="Refining" /> };
    let (Some(request), Some((drawn, limit))) = (request, job.answer()) else { return status };

    let drawing = &limit.drawing;
    let (subject, overlay) = match (drawn.options.plot, drawn.scheme.dimension()) {
        (Plot::Polygon, _) => ("Drag the corners.", html! { <Corners bounds={drawing.bounds} size={drawn.size} /> }),
        (Plot::Graph, 2..) => ("Drag to turn it.", html! { <Turntable angle={request.options.angle} /> }),
        _ => ("", Html::default()),
    };
    html! {
        <>
            { status }
            <h2 class="picture-heading">
                <Term of={Glossary::LimitFunction}>{ &drawing.title }</Term>
                <span class="note">{ "drawn in floats; it proves nothing" }</span>
            </h2>
            <PlotFigure {drawing}>{ overlay }</PlotFigure>
            <p class="note plot-caption">{ format!("{} {subject}", drawing.description) }</p>
            { controls::controls(&store, &request) }
            if matches!(drawn.options.plot, Plot::Graph | Plot::Heat) {
                { folded_table("Values", &limit.table) }
            }
        </>
    }
}
