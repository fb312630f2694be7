//! Masks from elsewhere. Pasted text and dropped files are shown as understood before they are used.

mod dialog;
mod job;
mod outcome;

use gloo::file::{File, futures::read_as_bytes};
use subflow_core::limits::TEXT_BYTES;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, FileList};
use yew::prelude::*;

use crate::widgets::dom::{happened_in, use_window_event};
use dialog::ImportDialog;
pub use job::{Input, ReadJob};

/// Opens the dialog on some input.
#[derive(Clone, PartialEq)]
pub struct Importer(UseStateSetter<Option<Input>>);

impl Importer {
    pub fn text(&self, text: &str) {
        self.0.set(Some(Input::Text(text.into())));
    }

    fn first_of(&self, files: Option<FileList>) -> bool {
        let Some(file) = files.and_then(|files| files.get(0)).map(File::from) else { return false };
        let importer = self.clone();
        wasm_bindgen_futures::spawn_local(async move {
            // One byte past the limit is enough for the reader to refuse the file.
            let head = file.slice(0, TEXT_BYTES as u64 + 1);
            let bytes = read_as_bytes(&head).await.ok().map(Into::into);
            importer.0.set(Some(Input::File { name: file.name(), bytes }));
        });
        true
    }
}

#[component]
pub fn Provider(props: &html::ChildrenProps) -> Html {
    let input = use_state_eq(|| None);
    let importer = Importer(input.setter());

    // Left alone, the browser would leave the page to show the file.
    use_window_event("dragover", |event: &DragEvent| {
        if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    });
    use_window_event("drop", {
        let importer = importer.clone();
        move |event: &DragEvent| {
            if importer.first_of(event.data_transfer().and_then(|data| data.files())) {
                event.prevent_default();
            }
        }
    });
    use_window_event("paste", {
        let importer = importer.clone();
        move |event: &Event| {
            if let Some(text) = pasted_text(event).filter(|_| !happened_in(event, "input, textarea, dialog")) {
                importer.text(&text);
            }
        }
    });
    let close = Callback::from({
        let input = input.setter();
        move |()| input.set(None)
    });
    html! {
        <ContextProvider<Importer> context={importer}>
            { props.children.clone() }
            if let Some(input) = &*input {
                <ImportDialog input={input.clone()} onclose={close} />
            }
        </ContextProvider<Importer>>
    }
}

#[hook]
pub fn use_importer() -> Importer {
    use_context().expect("the page provides the importer")
}

pub fn pasted_text(event: &Event) -> Option<String> {
    let text = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.get_data("text/plain").ok()?;
    (!text.trim().is_empty()).then_some(text)
}
