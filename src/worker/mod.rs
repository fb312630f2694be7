//! Computation away from the main thread.
//!
//! Page and workers run one WebAssembly module: the page hands its compiled copy to each worker,
//! so a restart downloads and compiles nothing. To add a computation, implement [`Job`], name the
//! type in `registry.rs` and call [`use_job`] in a component.

mod hook;
mod job;
mod lane;
mod registry;
mod status;
mod thread;
mod wire;

pub use hook::{JobHandle, use_job, use_job_unless_known, use_paced_job};
pub use job::{HEAD_START_MS, Job, breathe, give_way, progress};
pub use status::JobStatus;

/// False in a worker, where `main` runs too and must do nothing.
pub fn is_page() -> bool {
    web_sys::window().is_some()
}
