//! One Web Worker running this module. Dropping it ends the worker.

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{Array, JsString, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, ErrorEvent, MessageEvent, Url, Worker};
use yew::Callback;

#[wasm_bindgen]
extern "C" {
    /// The address of the script that wasm-bindgen wrote. Its name holds the build's hash, so a
    /// worker can never pair one build's script with another's module.
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static ENGINE_SCRIPT: JsString;
}

thread_local! {
    /// A blob, not a file: a page opened from `file://` may start no other kind of worker.
    static BOOT_SCRIPT: Result<String, JsValue> = {
        let options = BlobPropertyBag::new();
        options.set_type("text/javascript");
        let parts = Array::of1(&include_str!("boot.js").into());
        Blob::new_with_str_sequence_and_options(&parts, &options)
            .and_then(|blob| Url::create_object_url_with_blob(&blob))
    };
}

/// A message from the worker, or the reason it broke.
pub type Received = Result<Vec<u8>, String>;

pub struct Thread {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Thread {
    pub fn start(receive: Callback<Received>) -> Result<Self, String> {
        let script = BOOT_SCRIPT.with(Clone::clone).map_err(describe)?;
        let worker = Worker::new(&script).map_err(describe)?;
        let on_message = EventListener::new(&worker, "message", {
            let receive = receive.clone();
            move |event| {
                let bytes: Uint8Array = event.unchecked_ref::<MessageEvent>().data().into();
                receive.emit(Ok(bytes.to_vec()));
            }
        });
        let options = EventListenerOptions::enable_prevent_default();
        let on_error = EventListener::new_with_options(&worker, "error", options, move |event| {
            event.prevent_default();
            let reason = event.dyn_ref::<ErrorEvent>().map(ErrorEvent::message);
            receive.emit(Err(reason.unwrap_or_else(|| "its script did not load".into())));
        });
        let thread = Self { worker, _listeners: [on_message, on_error] };
        thread.post(&ENGINE_SCRIPT.with(Clone::clone), &wasm_bindgen::module())?;
        Ok(thread)
    }

    pub fn run(&self, name: &str, request: &[u8]) -> Result<(), String> {
        self.post(&name.into(), &Uint8Array::from(request))
    }

    /// Asks the running job to give up at its next pause.
    pub fn abandon(&self) {
        // A worker that cannot be told is ended soon after, like one that does not listen.
        let _ = self.post(&JsValue::NULL, &JsValue::NULL);
    }

    fn post(&self, first: &JsValue, second: &JsValue) -> Result<(), String> {
        self.worker.post_message(&Array::of2(first, second)).map_err(describe)
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn describe(error: JsValue) -> String {
    match error.dyn_ref::<js_sys::Error>() {
        Some(error) => error.message().into(),
        None => format!("{error:?}"),
    }
}
