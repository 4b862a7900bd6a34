//! Work that lets other Python threads run, stops at Ctrl+C, and lets no panic through.

use crate::errors::{Error, error};
use cp_core::{Failure, Language};
use cp_pipeline::Watcher;
use pyo3::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::time::Duration;

/// For what takes no longer than reading its input.
pub(crate) fn brief<T: Send>(
    python: Python,
    language: Language,
    job: impl FnOnce() -> Result<T, Failure> + Send,
) -> PyResult<T> {
    let outcome = python.detach(|| catch_unwind(AssertUnwindSafe(job)));
    outcome.map_err(|_| fault())?.map_err(|failure| error(python, &failure, language))
}

/// Only the calling thread can see a signal, and it would not while it waited for others. So it only watches.
pub(crate) fn long<T: Send>(
    python: Python,
    language: Language,
    job: impl FnOnce(Watcher) -> Result<T, Failure> + Send,
) -> PyResult<T> {
    const STACK: usize = 16 << 20;
    let (goes_on, (sender, receiver)) = (&AtomicBool::new(true), mpsc::channel());
    let watch = move || {
        std::thread::scope(|scope| {
            let work = move || {
                _ = sender.send(catch_unwind(AssertUnwindSafe(|| job(&|_, _| goes_on.load(Ordering::Relaxed)))))
            };
            std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, work)?;
            loop {
                if let Ok(outcome) = receiver.recv_timeout(Duration::from_millis(50)) {
                    return outcome.map_err(|_| fault());
                }
                Python::attach(|python| python.check_signals())
                    .inspect_err(|_| goes_on.store(false, Ordering::Relaxed))?;
            }
        })
    };
    python.detach(watch)?.map_err(|failure| error(python, &failure, language))
}

fn fault() -> PyErr {
    Error::new_err("Critical-Point met a fault of its own; please report it, with the project that save() writes")
}
