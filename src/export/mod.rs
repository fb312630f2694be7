//! The Export menu: what is on the screen, as a file that carries its permalink.

mod download;
mod drawn;
mod job;

use std::rc::Rc;

use subflow_core::format::{Format, View};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::regularity::use_standing;
use crate::shell::{EmbedButton, permalink};
use crate::state::{Action, Notice, Store, use_store};
use crate::widgets::Menu;
use crate::worker::{JobStatus, use_job};
pub use drawn::save_buttons;
use job::Export;
pub use job::ExportJob;

const PICTURES: [(Export, &str); 3] = [(Export::Svg, "SVG"), (Export::Png, "PNG"), (Export::Tikz, "TikZ")];
const DIFFERENCE_MASKS: [(Export, &str); 4] = [
    (Export::DifferenceMask(Format::Latex), "LaTeX"),
    (Export::DifferenceMask(Format::Matlab), "MATLAB"),
    (Export::DifferenceMask(Format::Python), "Python"),
    (Export::DifferenceMask(Format::Json), "JSON"),
];
const CERTIFICATES: [(Export, &str); 2] = [(Export::NormCertificate, "Norm"), (Export::VerdictCertificate, "Verdict")];

#[component]
pub fn ExportMenu() -> Html {
    let store = use_store();
    let standing = use_standing();
    let request = use_state(|| None::<ExportJob>);
    let job = use_job((*request).clone());
    let written = job.answer().filter(|_| job.current().is_some()).map(|(asked, text)| (asked.clone(), text.clone()));
    let refusal = job.error().map(|error| error.message.clone());
    use_effect_with((written, refusal), {
        let (store, request) = (store.clone(), request.setter());
        move |(written, refusal)| {
            if let Some((asked, text)) = written.clone() {
                request.set(None);
                spawn_local(deliver(store, asked, text));
            } else if let Some(reason) = refusal {
                request.set(None);
                complain(&store, reason);
            }
        }
    });

    let report = standing.best.filter(|_| !standing.is_old).map(|(_, report)| report);
    let choose = store.callback({
        let request = request.setter();
        move |store, export: Export| {
            let link = store.link();
            let (file_name, permalink) = (export.file_name(link, link.view.keyword()), permalink(link));
            request.set(Some(ExportJob { export, file_name, permalink, report: report.clone() }));
        }
    });
    let group = |title: &'static str, items: &[(Export, &'static str)]| {
        let item = |&(export, label): &(Export, &'static str)| html! { <button onclick={choose.reform(move |_| export)}>{ label }</button> };
        html! {
            <div class="export-group" role="group" aria-label={title}>
                <span class="note" aria-hidden="true">{ title }</span>
                <div>{ for items.iter().map(item) }</div>
            </div>
        }
    };
    let link = store.link();
    let has_steps = link.view == View::Playground || (link.view == View::Flow && link.order == 1);
    html! {
        <div class="export">
            <Menu label="Export">
                { group("This picture", &PICTURES) }
                if has_steps {
                    { group("The steps", &[(Export::Beamer, "Beamer overlays")]) }
                }
                if link.view != View::Playground {
                    { group("B*", &DIFFERENCE_MASKS) }
                    { group("The mask", &[(Export::Scheme, "Scheme file")]) }
                    { group("Certificate", &CERTIFICATES) }
                }
                <EmbedButton />
            </Menu>
            <JobStatus control={job.control()} label="Writing the file" />
        </div>
    }
}

async fn deliver(store: Store, job: Rc<ExportJob>, text: Rc<String>) {
    let saved = match job.export {
        Export::Png => download::png(&text, &job.permalink).await.and_then(|png| download::save(&job.file_name, &png)),
        _ => download::save(&job.file_name, text.as_bytes()),
    };
    if saved.is_none() {
        complain(&store, "the browser could not make the file");
    }
}

fn complain(store: &Store, reason: &str) {
    store.dispatch(Action::Notify(Some(Notice::Refused(format!("there is no file to export: {reason}")))));
}
