//! The thread that computes, so that the window never waits.

use crate::job::{Job, Reply, Worker};
use cp_core::Failure;
use cp_pipeline::{Results, Stage};
use cp_project::Project;
use cp_store::Store;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

#[derive(Default)]
struct Shared {
    /// The number of the latest job.
    newest: AtomicU64,
    /// Any job numbered up to this is cancelled.
    cancelled: AtomicU64,
    progress: Mutex<Option<(Stage, f64)>>,
}

impl Shared {
    fn show_progress(&self, progress: Option<(Stage, f64)>) {
        if let Ok(mut shown) = self.progress.lock() {
            *shown = progress;
        }
    }
}

pub(super) struct Thread {
    jobs: Sender<(u64, Job)>,
    /// Beside the interim ones, one for each job; none for a job that a newer one has overtaken.
    replies: Receiver<Option<Reply>>,
    shared: Arc<Shared>,
    pending: usize,
    busy_since: Instant,
}

impl Thread {
    pub(super) fn start(store: Arc<dyn Store>, context: &egui::Context) -> Self {
        let ((jobs, inbox), (outbox, replies)) = (channel(), channel());
        let shared = Arc::<Shared>::default();
        let (state, window) = (shared.clone(), context.clone());
        std::thread::spawn(move || {
            let mut project = Project::new(store.clone());
            for (number, job) in inbox {
                let send = |reply| {
                    _ = outbox.send(reply);
                    window.request_repaint();
                };
                send(work(&mut project, &store, number, &job, &state, &|reply| send(Some(reply))));
            }
        });
        Self { jobs, replies, shared, pending: 0, busy_since: Instant::now() }
    }
}

impl Worker for Thread {
    fn submit(&mut self, job: Job) {
        let number = self.shared.newest.fetch_add(1, Relaxed) + 1;
        if self.pending == 0 {
            self.busy_since = Instant::now();
        }
        self.pending += usize::from(self.jobs.send((number, job)).is_ok());
    }

    fn cancel(&mut self) {
        self.shared.cancelled.store(self.shared.newest.load(Relaxed), Relaxed);
    }

    fn next_reply(&mut self) -> Option<Reply> {
        for reply in self.replies.try_iter() {
            self.pending -= usize::from(!reply.as_ref().is_some_and(|reply| reply.is_interim));
            if reply.is_some() {
                return reply;
            }
        }
        None
    }

    fn busy_for(&self) -> Option<Duration> {
        (self.pending > 0).then(|| self.busy_since.elapsed())
    }

    fn progress(&self) -> Option<(Stage, f64)> {
        *self.shared.progress.lock().ok()?
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.cancel();
    }
}

fn work(
    project: &mut Project,
    store: &Arc<dyn Store>,
    number: u64,
    job: &Job,
    shared: &Shared,
    tell: &(dyn Fn(Reply) + Sync),
) -> Option<Reply> {
    let is_overtaken = || job.task.may_be_dropped() && number < shared.newest.load(Relaxed);
    if is_overtaken() {
        return None;
    }
    let watcher = |stage: Stage, fraction: f64| {
        shared.show_progress(Some((stage, fraction)));
        // F is never cut short for a keystroke: the next job would only have to start it again.
        (stage == Stage::Filter || !is_overtaken()) && number > shared.cancelled.load(Relaxed)
    };
    let reply = catch_unwind(AssertUnwindSafe(|| job.perform(project, &watcher, tell))).unwrap_or_else(|panic| {
        *project = Project::new(store.clone());
        let reason = panic.downcast_ref::<&str>().copied().or(panic.downcast_ref::<String>().map(String::as_str));
        Reply::of_fault(shared.progress.lock().ok().and_then(|progress| *progress), reason.unwrap_or("?"))
    });
    shared.show_progress(None);
    (!(was_cut_short(&reply.results) && is_overtaken())).then_some(reply)
}

/// Whether a stage, a study or a variant was stopped before its end.
fn was_cut_short(results: &Results) -> bool {
    let of_stage = results.failure.as_ref().map(|(_, failure)| failure);
    let of_variants = results.variants.iter().filter_map(|variant| variant.outcome.as_ref().err());
    of_stage.or(results.findings.failure()).into_iter().chain(of_variants).any(|failure| *failure == Failure::Cancelled)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::Task;
    use cp_core::Diagnostic;
    use cp_store::{Entry, Memory, NewFile};
    use std::sync::atomic::AtomicBool;

    /// Panics the first time that it is used.
    #[derive(Default)]
    struct Faulty(Memory, AtomicBool);

    impl Store for Faulty {
        fn name(&self) -> String {
            self.0.name()
        }
        fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
            assert!(self.1.swap(true, Relaxed), "a bug");
            self.0.list(folder)
        }
        fn open(&self, path: &str) -> Result<Box<dyn std::io::Read + Send>, Diagnostic> {
            self.0.open(path)
        }
        fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic> {
            self.0.write(files)
        }
        fn remove(&self, path: &str) -> Result<(), Diagnostic> {
            self.0.remove(path)
        }
    }

    #[test]
    fn a_panic_becomes_an_error_and_the_next_job_runs() {
        let store = Faulty::default();
        cp_project::Sample::all()[0].copy_into(&store.0).unwrap();
        let mut worker = Thread::start(Arc::new(store), &egui::Context::default());
        let mut ask = || {
            worker.submit(Job { task: Task { solves: true, ..Task::default() }, drafts: Vec::new() });
            let reply = std::iter::repeat_with(|| worker.next_reply()).flatten().next().unwrap();
            assert_eq!(worker.busy_for(), None);
            reply.results
        };
        assert!(ask().failure.unwrap().1.to_string().contains("a bug"));
        assert!(ask().frontier.is_some());
    }
}
