//! The worker's side: what a job is, and how it reports.

use std::cell::Cell;
use std::time::Duration;

use js_sys::{Date, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};
use subflow_core::error::Result;
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

use super::registry;
use super::wire::{self, Reply};

/// Progress more frequent than this would only keep the page busy redrawing.
const PROGRESS_INTERVAL_MS: f64 = 100.0;
/// A pause takes up to 4 ms.
const BREATH_INTERVAL_MS: f64 = 80.0;

thread_local! {
    static LAST_BREATH_MS: Cell<f64> = const { Cell::new(0.0) };
    static LAST_PROGRESS_MS: Cell<f64> = const { Cell::new(0.0) };
}

/// A request for a computation. Equal requests must have equal outputs.
pub trait Job: Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    type Output: Serialize + DeserializeOwned + 'static;

    async fn run(self) -> Result<Self::Output>;

    /// Shows the page an output that a later one will replace.
    async fn report(partial: &Self::Output) {
        send(&(Reply::Partial, partial));
        breathe().await;
    }
}

/// Returns to the event loop now and then. A terminated worker ends there at once, whereas
/// Chromium lets one that never pauses compute for two more seconds.
pub async fn breathe() {
    if Date::now() - LAST_BREATH_MS.get() >= BREATH_INTERVAL_MS {
        yew::platform::time::sleep(Duration::ZERO).await;
        LAST_BREATH_MS.set(Date::now());
    }
}

/// The progress callback to give the core. It never asks to stop: the page ends the worker instead.
pub fn progress(fraction: f64) -> bool {
    let now = Date::now();
    if now - LAST_PROGRESS_MS.get() >= PROGRESS_INTERVAL_MS {
        LAST_PROGRESS_MS.set(now);
        send(&Reply::Progress(fraction));
    }
    true
}

/// Called by `boot.js` for each job.
#[wasm_bindgen]
pub async fn run_job(name: String, request: Vec<u8>) {
    std::panic::set_hook(Box::new(|panic| send(&Reply::Panicked(panic.to_string()))));
    LAST_PROGRESS_MS.set(Date::now());
    registry::dispatch(&name, &request).await;
}

pub(super) async fn answer<J: Job>(request: &[u8]) {
    let job: J = postcard::from_bytes(request).expect("the page encoded this type of job");
    match job.run().await {
        Ok(output) => send(&(Reply::Done, output)),
        Err(error) => send(&Reply::Refused(error)),
    }
}

fn send(message: &impl Serialize) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let bytes = Uint8Array::from(wire::encode(message).as_slice());
    scope.post_message(&bytes).unwrap_throw();
}
