//! The thread that computes, so that the window never waits.

use super::job::{Job, Reply};
use cp_core::Failure;
use cp_pipeline::{Pipeline, Stage};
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

/// Jobs run one at a time and in order, so a late result can never replace a newer one.
pub(crate) struct Worker {
    jobs: Sender<(u64, Job)>,
    /// One for each job; none for a job that a newer one has overtaken.
    replies: Receiver<Option<Reply>>,
    shared: Arc<Shared>,
    pending: usize,
    busy_since: Instant,
}

impl Worker {
    pub(crate) fn start(context: &egui::Context) -> Self {
        let ((jobs, inbox), (outbox, replies)) = (channel(), channel());
        let shared = Arc::<Shared>::default();
        let (state, window) = (shared.clone(), context.clone());
        std::thread::spawn(move || {
            let mut pipeline = Pipeline::default();
            for (number, job) in inbox {
                _ = outbox.send(work(&mut pipeline, number, &job, &state));
                window.request_repaint();
            }
        });
        Self { jobs, replies, shared, pending: 0, busy_since: Instant::now() }
    }

    pub(crate) fn submit(&mut self, job: Job) {
        let number = self.shared.newest.fetch_add(1, Relaxed) + 1;
        if self.pending == 0 {
            self.busy_since = Instant::now();
        }
        self.pending += usize::from(self.jobs.send((number, job)).is_ok());
    }

    pub(crate) fn cancel(&self) {
        self.shared.cancelled.store(self.shared.newest.load(Relaxed), Relaxed);
    }

    pub(crate) fn next_reply(&mut self) -> Option<Reply> {
        for reply in self.replies.try_iter() {
            self.pending -= 1;
            if reply.is_some() {
                return reply;
            }
        }
        None
    }

    /// For how long there has been work to do, if there is any.
    pub(crate) fn busy_for(&self) -> Option<Duration> {
        (self.pending > 0).then(|| self.busy_since.elapsed())
    }

    pub(crate) fn progress(&self) -> Option<(Stage, f64)> {
        *self.shared.progress.lock().ok()?
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.cancel();
    }
}

fn work(pipeline: &mut Pipeline, number: u64, job: &Job, shared: &Shared) -> Option<Reply> {
    let is_overtaken = || job.task.may_be_dropped() && number < shared.newest.load(Relaxed);
    if is_overtaken() {
        return None;
    }
    let watcher = |stage: Stage, fraction: f64| {
        shared.show_progress(Some((stage, fraction)));
        // F is never cut short for a keystroke: the next job would only have to start it again.
        (stage == Stage::Filter || !is_overtaken()) && number > shared.cancelled.load(Relaxed)
    };
    let reply = catch_unwind(AssertUnwindSafe(|| job.perform(pipeline, &watcher))).unwrap_or_else(|panic| {
        *pipeline = Pipeline::default();
        let reason = panic.downcast_ref::<&str>().copied().or(panic.downcast_ref::<String>().map(String::as_str));
        let stage =
            shared.progress.lock().ok().and_then(|progress| *progress).map_or(Stage::Filter, |(stage, _)| stage);
        Reply::of_fault(job.task.clone(), stage, reason.unwrap_or("?"))
    });
    shared.show_progress(None);
    let was_cut_short = matches!(reply.results.failure, Some((_, Failure::Cancelled)));
    (!(was_cut_short && is_overtaken())).then_some(reply)
}

#[cfg(test)]
mod tests {
    use super::super::job::Task;
    use super::*;
    use cp_core::Diagnostic;
    use cp_store::{Entry, Memory, NewFile, Store};

    struct Faulty;

    impl Store for Faulty {
        fn name(&self) -> String {
            String::new()
        }
        fn list(&self, _: &str) -> Result<Vec<Entry>, Diagnostic> {
            panic!("a bug")
        }
        fn open(&self, _: &str) -> Result<Box<dyn std::io::Read + Send>, Diagnostic> {
            panic!("a bug")
        }
        fn write(&self, _: &[NewFile]) -> Result<(), Diagnostic> {
            panic!("a bug")
        }
        fn remove(&self, _: &str) -> Result<(), Diagnostic> {
            panic!("a bug")
        }
    }

    #[test]
    fn a_panic_becomes_an_error_and_the_next_job_runs() {
        let mut worker = Worker::start(&egui::Context::default());
        let mut ask = |store: Arc<dyn Store>| {
            worker.submit(Job { task: Task { solves: true, ..Task::default() }, store });
            let reply = std::iter::repeat_with(|| worker.next_reply()).flatten().next().unwrap();
            assert_eq!(worker.busy_for(), None);
            reply.results
        };
        assert!(ask(Arc::new(Faulty)).failure.unwrap().1.to_string().contains("a bug"));
        let sound = Memory::default();
        cp_project::Sample::all()[0].copy_into(&sound).unwrap();
        assert!(ask(Arc::new(sound)).frontier.is_some());
    }
}
