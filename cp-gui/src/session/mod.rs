//! The open project: its files in the editor, its latest results, and the work under way.

pub(crate) mod documents;
pub(crate) mod files;
pub(crate) mod messages;
mod output;
mod roles;
mod state;
mod studies;
pub(crate) mod template;

pub(crate) use state::StageState;

use crate::command::Sequel;
use crate::grid::Grid;
use crate::handing_in::HandingIn;
use crate::home::Unsaved;
use crate::host::ProjectFolder;
use crate::job::{Job, Made, Reply, Run, Task, Worker};
use crate::text::{self, language};
use cp_core::{Diagnostic, Message};
use cp_pipeline::{Appraisal, Formats, Plan, Request, Results, Settings};
use cp_present::chart::{Chart, Palette, Spot};
use cp_store::{Store, Watch, files as names};
use documents::Documents;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;
use template::Template;
use web_time::Instant;

pub(crate) struct Session {
    pub project: ProjectFolder,
    pub documents: Documents,
    pub files: files::Files,
    pub template: Template,
    pub settings: Settings,
    /// Of the files and the editor as they are, however far the stages got.
    pub latest: Results,
    /// The last results that had a frontier: the latest, unless [`is_outdated`](Self::is_outdated).
    pub solved: Results,
    /// These two belong with `solved`.
    pub folios: Vec<Appraisal>,
    pub chart: Option<Chart>,
    pub palette: Palette,
    /// Goes up whenever what is shown may have changed, so that a view can keep what it has worked out until then.
    pub revision: u64,
    /// Estimates that are being typed in Data.
    pub grid: Option<Grid>,
    /// The curve before the latest edits.
    pub ghost: Vec<Spot>,
    /// From the latest computation.
    pub messages: Vec<Diagnostic>,
    /// How many of them are warnings that bear on the result.
    pub weighty_warnings: usize,
    /// From the user's latest action, such as a save that failed.
    pub notices: Vec<Diagnostic>,
    pub status: Option<Message>,
    /// Price files that get their roles once they have been read.
    pub newcomers: Vec<String>,
    /// The text of `REPORT.CP`.
    pub report: Option<String>,
    /// While the Report pane shows, the worker also writes the report, to tell whether the file is current.
    pub watches_report: bool,
    /// What it was last asked to write that with, and what it wrote.
    report_terms: Option<HandingIn>,
    pub due_report: Option<String>,
    /// By the worker, for the sequel that is due.
    pub made: Option<Result<Made, cp_core::Failure>>,
    pub marks: Vec<cp_project::marking::Mark>,
    pub is_live: bool,
    /// Whether the template has the column of alpha even while it is empty: once skewness has been looked at.
    pub offers_alpha: bool,
    pub worker: Box<dyn Worker>,
    /// The studies that the panes have shown in this frame.
    pub shown: Request,
    /// What the latest job was asked to study.
    requested: Request,
    /// Whether the latest job has given its frontier, and goes on improving or studying it.
    is_refining: bool,
    /// The stages that the user last ran, until something changes.
    last_run: Option<Run>,
    /// After Cancel, only the user starts Q again.
    is_halted: bool,
    saved_settings: Settings,
    frontier_since: Instant,
    has_folder_changed: Arc<AtomicBool>,
    _watch: Watch,
}

impl Session {
    pub(crate) fn open(
        project: ProjectFolder,
        worker: Box<dyn Worker>,
        unsaved: Unsaved,
        is_live: bool,
        context: &egui::Context,
    ) -> Self {
        let settings = Settings::load(&*project.store).unwrap_or_default();
        let has_folder_changed = Arc::<AtomicBool>::default();
        let (flag, window) = (has_folder_changed.clone(), context.clone());
        let mut session = Self {
            _watch: project.store.watch(Box::new(move || {
                flag.store(true, Relaxed);
                window.request_repaint();
            })),
            has_folder_changed,
            worker,
            documents: Documents::new(unsaved.drafts),
            files: files::Files::default(),
            template: unsaved.rows.map_or_else(|| Template::of_saved(settings.rows()), Template::of_typed),
            saved_settings: settings.clone(),
            settings,
            project,
            latest: Results::default(),
            solved: Results::default(),
            folios: Vec::new(),
            chart: None,
            palette: Palette::default(),
            revision: 0,
            grid: unsaved.grid,
            ghost: Vec::new(),
            messages: Vec::new(),
            weighty_warnings: 0,
            notices: Vec::new(),
            status: None,
            newcomers: Vec::new(),
            report: None,
            watches_report: false,
            report_terms: None,
            due_report: None,
            made: None,
            marks: Vec::new(),
            is_live,
            offers_alpha: false,
            shown: Request::default(),
            requested: Request::default(),
            is_refining: false,
            last_run: None,
            is_halted: false,
            frontier_since: Instant::now(),
        };
        session.reload_files();
        session.notices.extend(
            session.documents.dirty().map(|document| Diagnostic::note(text::recovered()).in_file(&document.name)),
        );
        if session.has_unsaved_selections() {
            session.notices.push(Diagnostic::note(text::recovered_rows()));
        }
        session.submit(Task { solves: true, ..Task::default() });
        session
    }

    /// Takes in finished work, up to the next sequel that is due.
    pub(crate) fn poll(&mut self) -> Option<Sequel> {
        if self.has_folder_changed.swap(false, Relaxed) {
            self.follow_folder();
        }
        while let Some(mut reply) = self.worker.next_reply() {
            let has_run_failed = reply.run.as_ref().is_some_and(|run| run.failure.is_some());
            let sequel = reply.task.sequel.take().filter(|_| !has_run_failed);
            (self.made, self.due_report) = match reply.made.take() {
                Some(Ok(Made::Report(text))) => (None, Some(text)),
                made => (made, None),
            };
            self.absorb(reply);
            if sequel.is_some() {
                return sequel;
            }
        }
        self.welcome_newcomers();
        None
    }

    /// After files may have changed in the store.
    pub(crate) fn follow_folder(&mut self) {
        self.reload_files();
        self.submit(Task { solves: self.is_live && !self.is_halted, ..Task::default() });
    }

    /// After the user has added, moved or removed some.
    pub(crate) fn follow_new_files(&mut self) {
        self.reload_files();
        self.documents.close_the_missing(&*self.project.store);
        self.recompute();
    }

    pub(crate) fn list_files(&mut self) {
        self.files.list(&*self.project.store, self.documents.dirty().map(|document| &document.name));
    }

    /// For those of the files as they now are.
    pub(crate) fn forget_rows_and_grid(&mut self) {
        self.settings = Settings::load(&*self.project.store).unwrap_or_default();
        (self.template, self.grid) = (Template::of_saved(self.settings.rows()), None);
        self.saved_settings = self.settings.clone();
    }

    fn reload_files(&mut self) {
        for error in self.documents.reload(&*self.project.store) {
            self.attempt::<()>(Err(error));
        }
        self.list_files();
        self.report = self.project.store.source(names::REPORT).ok().flatten().map(|source| source.text().to_owned());
    }

    /// After the user has changed something that the stages read.
    pub(crate) fn recompute(&mut self) {
        (self.last_run, self.is_halted) = (None, false);
        self.submit(Task { solves: self.is_live, ..Task::default() });
    }

    /// Saves the editor's text, then runs stages on the files.
    pub(crate) fn run(&mut self, plan: Plan, sequel: Option<Sequel>) {
        if self.save() {
            self.is_halted = false;
            self.submit(Task { plan: Some(plan), solves: self.is_live, sequel, ..Task::default() });
        }
    }

    /// What leaves the window waits for the results of the files as they are at this moment.
    pub(crate) fn when_current(&mut self, sequel: Sequel) {
        self.submit(Task { solves: self.is_live, sequel: Some(sequel), terms: Some(self.terms()), ..Task::default() });
    }

    /// A search for few holdings keeps the best that it has found.
    pub(crate) fn cancel(&mut self) {
        self.is_halted = true;
        self.worker.cancel();
        if self.is_refining {
            self.submit(Task { settles_for: self.latest.glimpse.clone(), ..Task::default() });
        }
    }

    fn submit(&mut self, mut task: Task) {
        (self.requested, self.is_refining) = (self.request(), false);
        task.request = self.request_for(task.sequel.as_ref());
        self.report_terms = self.watched_terms().filter(|_| task.sequel.is_none());
        task.terms = task.terms.or(self.report_terms.clone());
        let drafts = self.documents.dirty().map(|document| (document.name.clone(), document.text.clone())).collect();
        self.worker.submit(Job { task, drafts });
    }

    /// Whether everything in the editor is now saved.
    pub(crate) fn save(&mut self) -> bool {
        let outcome = self.documents.save(&*self.project.store);
        self.attempt(outcome).is_some()
    }

    /// Changes settings, and stores them with the project. They hold in the window even if they cannot be stored.
    pub(crate) fn configure(&mut self, change: impl FnOnce(&mut Settings)) -> bool {
        change(&mut self.settings);
        let is_edited = self.documents.dirty().any(|document| document.name == names::SETTINGS);
        let (old, new) = (self.saved_settings.clone(), self.settings.clone());
        let outcome = (!is_edited || self.save())
            .then(|| Settings::update(&*self.project.store, |stored| stored.take_changes(&old, &new)));
        let is_stored = outcome.and_then(|outcome| self.attempt(outcome)).is_some();
        if is_stored {
            self.saved_settings = new;
        }
        self.reload_files();
        self.recompute();
        self.redraw();
        is_stored
    }

    /// Shows an error among the messages and in the status bar.
    pub(crate) fn attempt<T>(&mut self, outcome: Result<T, Diagnostic>) -> Option<T> {
        outcome.map_err(|error| self.notices.extend((!self.notices.contains(&error)).then_some(error))).ok()
    }

    fn absorb(&mut self, Reply { task, run, results, folios, folio_messages, is_interim, .. }: Reply) {
        self.is_refining = is_interim;
        if let Some(settings) = &results.settings
            && *settings != self.saved_settings
            && self.worker.busy_for().is_none()
        {
            if settings.rows() != self.saved_settings.rows() && !self.has_unsaved_selections() {
                self.template = Template::of_saved(settings.rows());
            }
            (self.settings, self.saved_settings) = (settings.clone(), settings.clone());
        }
        if let (Some(plan), Some(Run { failure: None, .. })) = (task.plan, &run) {
            self.status =
                Some(if let Plan::Only(stage) = plan { text::stage_done(stage.letter()) } else { text::all_done() });
        }
        let has_changed = (&results.failure, results.freshness) != (&self.latest.failure, self.latest.freshness);
        self.last_run = run.or(self.last_run.take().filter(|_| !has_changed));
        if results.is_solved() {
            self.leave_ghost(&results);
            let old = std::mem::replace(&mut self.solved, results.clone());
            self.folios = folios;
            if is_interim {
                // So that a pane does not blink at each keystroke. `is_studying` marks them.
                self.solved.findings.borrow_studies(old.findings);
                if self.solved.variants.is_empty() {
                    self.solved.variants = old.variants;
                }
            }
        }
        let old = std::mem::replace(&mut self.latest, results);
        if is_interim {
            self.latest.findings.borrow_studies(old.findings);
        }
        if task.plan.is_some() {
            self.reload_files();
        }
        self.gather_messages(folio_messages);
        self.redraw();
    }

    fn leave_ghost(&mut self, new: &Results) {
        /// A curve that was shown for less than this was only a step in typing, and makes no ghost.
        const SETTLED: Duration = Duration::from_millis(1200);
        let corners = |results: &Results| {
            let points = results.solution().into_iter().flat_map(|solution| solution.points);
            points.map(|point| (point.variance, point.expected_return)).collect::<Vec<_>>()
        };
        if corners(&self.solved) == corners(new) {
            return;
        }
        if new.arcs.is_some() || new.downside.is_some() || self.solved.downside.is_some() {
            // These have a dashed curve of their own to be compared with, and perhaps other axes.
            return self.ghost.clear();
        }
        if let Some(chart) = &self.chart
            && (self.ghost.is_empty() || self.frontier_since.elapsed() > SETTLED)
        {
            self.ghost.clone_from(&chart.curve);
        }
        self.frontier_since = Instant::now();
    }

    /// Rebuilds all that follows from the results, the template, the options and the language.
    pub(crate) fn redraw(&mut self) {
        self.revision += 1;
        self.template.fill(&self.solved, self.formats());
        self.chart =
            Chart::new(&self.solved, &self.settings.graph, &self.template.selections(), &self.folios, language());
        self.palette = self.chart.as_ref().map_or_else(|| Palette::of(&self.latest), |chart| chart.palette.clone());
    }

    pub(crate) fn formats(&self) -> Formats {
        self.solved.formats(self.settings.numbers, language())
    }

    /// Writes the grid's numbers to the project's files, if they have changed.
    pub(crate) fn apply_grid(&mut self) -> bool {
        let Some(grid) = self.grid.as_ref().filter(|grid| grid.is_changed) else { return true };
        let store = &*self.project.store;
        let apply = |change: &mut files::Change| {
            // Written beside the project first, so that the whole of it can be undone.
            let staged = cp_store::Memory::default();
            if let Some(old) = store.source(names::MODPS)? {
                staged.save(names::MODPS, old.text())?;
            }
            grid.estimates()?.save(&staged)?;
            for name in [names::MODPS, names::CORREL, names::COVAR] {
                match staged.source(name)? {
                    Some(new) => change.put(&store.path_for(name)?, new.text().as_bytes())?,
                    None => change.remove(name)?,
                }
            }
            Ok(())
        };
        let outcome = self.files.change(store, apply);
        let is_saved = self.attempt(outcome).is_some();
        self.grid.take_if(|_| is_saved);
        self.follow_folder();
        is_saved
    }

    pub(crate) fn has_unsaved_selections(&self) -> bool {
        self.template.choices() != self.saved_settings.rows()
    }

    pub(crate) fn has_unapplied_grid(&self) -> bool {
        self.grid.as_ref().is_some_and(|grid| grid.is_changed)
    }

    /// What Save would write. The grid is no part of that.
    pub(crate) fn has_unsaved_work(&self) -> bool {
        self.documents.dirty().next().is_some() || self.has_unsaved_selections()
    }

    /// What a crash would lose.
    pub(crate) fn unsaved(&self) -> Unsaved {
        Unsaved {
            drafts: self.documents.drafts(),
            rows: self.has_unsaved_selections().then(|| self.template.typed()),
            grid: self.grid.clone().filter(|grid| grid.is_changed),
        }
    }
}
