//! The clock of a search, which also passes on the user's wish to stop.

use cp_core::{Failure, Progress};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use web_time::Instant;

/// The solver asks at every pivot; the user is asked this often.
const MILLISECONDS_BETWEEN_REPORTS: u64 = 10;

pub(crate) struct Watch<'a> {
    progress: &'a dyn Progress,
    start: Instant,
    /// What the progress bar spans.
    seconds: f64,
    next_report: AtomicU64,
    is_cancelled: AtomicBool,
}

impl<'a> Watch<'a> {
    pub(crate) fn new(progress: &'a dyn Progress, seconds: f64) -> Self {
        Self { progress, start: Instant::now(), seconds, next_report: 0.into(), is_cancelled: false.into() }
    }

    pub(crate) fn elapsed(&self) -> f64 {
        self.start.elapsed().as_secs_f64()
    }

    /// Lets work go on until so many seconds from the start, or until the user cancels.
    pub(crate) fn until(&self, deadline: f64) -> impl Progress {
        move |_| {
            let elapsed = self.elapsed();
            let milliseconds = (1e3 * elapsed) as u64;
            if milliseconds >= self.next_report.load(Relaxed) {
                self.next_report.store(milliseconds + MILLISECONDS_BETWEEN_REPORTS, Relaxed);
                self.is_cancelled.fetch_or(!self.progress.proceed((elapsed / self.seconds).min(1.0)), Relaxed);
            }
            elapsed < deadline && !self.is_cancelled.load(Relaxed)
        }
    }

    pub(crate) fn unless_cancelled(&self) -> Result<(), Failure> {
        if self.is_cancelled.load(Relaxed) { Err(Failure::Cancelled) } else { Ok(()) }
    }
}
