//! The worker's side: what a job is, and how it reports.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Poll, Waker};
use std::time::Duration;

use js_sys::{Date, Promise, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};
use subflow_core::error::Result;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::DedicatedWorkerGlobalScope;

use super::registry;
use super::wire::{self, Reply};

/// Progress more frequent than this would only keep the page busy redrawing.
const PROGRESS_INTERVAL_MS: f64 = 100.0;
/// What a slow machine takes from an edit to its picture.
pub const HEAD_START_MS: u32 = 100;
/// Short, since an unwanted job takes the processor from the next picture until it notices.
const BREATH_INTERVAL_MS: f64 = 8.0;

#[wasm_bindgen]
extern "C" {
    /// From `boot.js`: resolves once the waiting messages have been handled.
    fn pause() -> Promise;
}

thread_local! {
    static RUNNING: Cell<Option<Waker>> = const { Cell::new(None) };
    static IS_ABANDONED: Cell<bool> = const { Cell::new(false) };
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

/// Returns to the event loop now and then. An abandoned job ends there, and so does a terminated
/// worker, whereas Chromium lets one that never pauses compute for two more seconds.
pub async fn breathe() {
    if Date::now() - LAST_BREATH_MS.get() >= BREATH_INTERVAL_MS {
        JsFuture::from(pause()).await.unwrap_throw();
        LAST_BREATH_MS.set(Date::now());
    }
}

/// Lets the picture have the processor first. For jobs that start at every edit, and can wait.
pub async fn give_way() {
    yew::platform::time::sleep(Duration::from_millis(HEAD_START_MS.into())).await;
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
    IS_ABANDONED.set(false);
    let mut job = pin!(registry::dispatch(&name, &request));
    poll_fn(|context| {
        if !IS_ABANDONED.get() {
            RUNNING.set(Some(context.waker().clone()));
            return job.as_mut().poll(context);
        }
        send(&Reply::Abandoned);
        Poll::Ready(())
    })
    .await;
}

/// Called by `boot.js` when the page no longer wants the running job.
#[wasm_bindgen]
pub fn abandon_job() {
    IS_ABANDONED.set(true);
    RUNNING.take().into_iter().for_each(Waker::wake);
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
