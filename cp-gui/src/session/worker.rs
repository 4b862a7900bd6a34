//! The threads that compute and that watch the folder, so that the window never waits.

use cp_core::{Diagnostic, Failure};
use cp_project::{Appraisal, Folder, Freshness, Plan, Preview, Results, Stage, files};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Task {
    /// Every stage, in memory.
    Preview,
    /// The same, short of solving: enough to underline errors.
    Check,
    /// Stages that write their files.
    Run(Plan),
    /// Only the state of the files.
    Inspect,
}

pub(crate) struct Reply {
    pub task: Task,
    pub results: Results,
    pub folios: Vec<Appraisal>,
    pub folio_messages: Vec<Diagnostic>,
    pub freshness: [Freshness; 4],
}

struct Job {
    number: u64,
    task: Task,
    folder: Folder,
}

#[derive(Default)]
struct Shared {
    /// Previews and checks numbered below this are obsolete.
    newest_preview: AtomicU64,
    /// Any job numbered up to this is cancelled.
    cancelled: AtomicU64,
    progress: Mutex<Option<(Stage, f64)>>,
    has_folder_changed: AtomicBool,
}

/// Jobs run one at a time and in order, so a late result can never replace a newer one.
pub(crate) struct Worker {
    jobs: Sender<Job>,
    replies: Receiver<Option<Reply>>,
    shared: Arc<Shared>,
    submitted: u64,
    pending: usize,
    busy_since: Instant,
}

impl Worker {
    pub(crate) fn start(folder: &Folder, context: &egui::Context) -> Self {
        let ((jobs, inbox), (outbox, replies)) = (channel(), channel());
        let shared = Arc::<Shared>::default();
        let (state, window, disk) = (shared.clone(), context.clone(), folder.clone());
        std::thread::spawn(move || work(&disk, &inbox, &outbox, &state, &window));
        let (state, window, disk) = (Arc::downgrade(&shared), context.clone(), folder.clone());
        let mut seen = signature(folder);
        std::thread::spawn(move || {
            while let Some(shared) = state.upgrade() {
                let now = signature(&disk);
                if std::mem::replace(&mut seen, now) != now {
                    shared.has_folder_changed.store(true, Relaxed);
                    window.request_repaint();
                }
                drop(shared);
                std::thread::sleep(Duration::from_secs(1));
            }
        });
        Self { jobs, replies, shared, submitted: 0, pending: 0, busy_since: Instant::now() }
    }

    pub(crate) fn submit(&mut self, task: Task, folder: Folder) {
        self.submitted += 1;
        if matches!(task, Task::Preview | Task::Check) {
            self.shared.newest_preview.store(self.submitted, Relaxed);
        }
        if self.pending == 0 {
            self.busy_since = Instant::now();
        }
        self.pending += usize::from(self.jobs.send(Job { number: self.submitted, task, folder }).is_ok());
    }

    pub(crate) fn cancel(&self) {
        self.shared.cancelled.store(self.submitted, Relaxed);
    }

    pub(crate) fn next_reply(&mut self) -> Option<Reply> {
        self.replies.try_iter().inspect(|_| self.pending -= 1).flatten().next()
    }

    /// For how long there has been work to do, if there is any.
    pub(crate) fn busy_for(&self) -> Option<Duration> {
        (self.pending > 0).then(|| self.busy_since.elapsed())
    }

    pub(crate) fn progress(&self) -> Option<(Stage, f64)> {
        *self.shared.progress.lock().ok()?
    }

    /// Whether a file has changed since the last call.
    pub(crate) fn take_folder_change(&self) -> bool {
        self.shared.has_folder_changed.swap(false, Relaxed)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.cancel();
    }
}

fn signature(folder: &Folder) -> u64 {
    folder.signature(&[&files::OWNED[..], &files::GENERATED, &[files::DATA]].concat())
}

fn work(disk: &Folder, inbox: &Receiver<Job>, outbox: &Sender<Option<Reply>>, shared: &Shared, window: &egui::Context) {
    let (mut preview, mut known_freshness) = (Preview::default(), None);
    for Job { number, task, folder } in inbox {
        let is_obsolete =
            || matches!(task, Task::Preview | Task::Check) && number < shared.newest_preview.load(Relaxed);
        let watcher = |stage: Stage, fraction: f64| {
            _ = shared.progress.try_lock().map(|mut progress| *progress = Some((stage, fraction)));
            // F is never cut short for a keystroke: the next preview would only have to start it again.
            let is_wanted = stage == Stage::Filter || !is_obsolete();
            is_wanted && number > shared.cancelled.load(Relaxed) && !(task == Task::Check && stage == Stage::Solve)
        };
        let results = match task {
            _ if is_obsolete() => None,
            Task::Preview | Task::Check => Some(preview.update(&folder, &watcher)),
            Task::Run(plan) => Some(cp_project::run(&folder, plan, &watcher)),
            Task::Inspect => Some(Results::default()),
        };
        let was_overtaken =
            |results: &Results| is_obsolete() && matches!(results.failure, Some((_, Failure::Cancelled)));
        let reply = results.filter(|results| !was_overtaken(results)).map(|results| {
            let now = signature(disk);
            known_freshness.take_if(|(seen, _)| *seen != now);
            let (_, freshness) = *known_freshness.get_or_insert_with(|| (now, cp_project::freshness(disk)));
            let appraised = if folder.has(files::FOLIOS) {
                cp_project::appraise(&folder, &results)
            } else {
                Ok(Default::default())
            };
            let (folios, folio_messages) = appraised.unwrap_or_else(|failure| (Vec::new(), failure.diagnostics()));
            Reply { task, results, folios, folio_messages, freshness }
        });
        _ = shared.progress.lock().map(|mut progress| *progress = None);
        _ = outbox.send(reply);
        window.request_repaint();
    }
}
