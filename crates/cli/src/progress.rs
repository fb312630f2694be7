//! A progress bar for long work, on a terminal only.

use std::{
    io::{self, IsTerminal},
    sync::OnceLock,
    time::{Duration, Instant},
};

use indicatif::{ProgressBar, ProgressStyle};
use subflow_core::progress::{Progress, quiet};

use crate::output::note;

const PATIENCE: Duration = Duration::from_secs(1);
const STEPS: u64 = 10_000;

/// Runs `work`, which gets a bar once it has taken a second. The bar is gone when this returns.
pub fn with_bar<T>(label: &'static str, work: impl FnOnce(&Progress) -> T) -> T {
    if !io::stderr().is_terminal() {
        return work(&quiet);
    }
    let (start, bar) = (Instant::now(), OnceLock::new());
    let result = work(&|done| {
        if start.elapsed() > PATIENCE {
            bar.get_or_init(|| new_bar(label)).set_position((done * STEPS as f64) as u64);
        }
        true
    });
    if let Some(bar) = bar.get() {
        bar.finish_and_clear();
    }
    result
}

/// The best answer so far, on standard error: beside a bar on a terminal, else as a line now and then.
pub struct Status {
    bar: Option<ProgressBar>,
    shown: Instant,
}

impl Status {
    pub fn new() -> Self {
        Self { bar: io::stderr().is_terminal().then(|| new_bar("")), shown: Instant::now() }
    }

    /// Always true, so that it can stand in a progress callback.
    pub fn advance(&self, done: f64) -> bool {
        self.bar.iter().for_each(|bar| bar.set_position((done * STEPS as f64) as u64));
        true
    }

    pub fn show(&mut self, line: impl FnOnce() -> String) {
        match &self.bar {
            Some(bar) => bar.set_message(line()),
            None if self.shown.elapsed() > PATIENCE / 2 => {
                note(&line());
                self.shown = Instant::now();
            }
            None => {}
        }
    }
}

impl Drop for Status {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}

fn new_bar(label: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%  {eta} left");
    ProgressBar::new(STEPS).with_message(label).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
