//! How long work reports to its caller, who owns the clock.

use crate::error::{Error, ErrorKind, Result};

/// Called often with the fraction done; returns whether to go on.
pub type Progress<'a> = dyn Fn(f64) -> bool + Sync + 'a;

/// Watches nothing and never stops the work.
pub fn quiet(_done: f64) -> bool {
    true
}

pub(crate) fn report(progress: &Progress, done: f64) -> Result<()> {
    if progress(done) { Ok(()) } else { Err(Error::new(ErrorKind::Cancelled, "the work was cancelled")) }
}
