//! The open project: its files in the editor, its latest results, and the work under way.

pub(crate) mod documents;
pub(crate) mod template;
mod worker;

use crate::home::Drafts;
use crate::text::{self, language};
use cp_core::{Diagnostic, Failure, Message, Severity};
use cp_project::chart::{Chart, Spot};
use cp_project::{Appraisal, Folder, Freshness, Plan, Results, Settings, Stage, files};
use documents::Documents;
use std::cell::OnceCell;
use std::time::{Duration, Instant};
use template::Template;
use worker::{Reply, Task, Worker};

/// What a stage's button shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum StageState {
    Fresh,
    Stale,
    Running,
    Failed,
    Unused,
}

/// A file to write once the stages have run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sequel {
    Report,
    Calculator,
}

pub(crate) struct Session {
    pub folder: Folder,
    pub documents: Documents,
    pub template: Template,
    pub settings: Settings,
    /// The latest of each kind of result; a failure leaves the last good ones.
    pub results: Results,
    pub folios: Vec<Appraisal>,
    pub chart: Option<Chart>,
    /// The curve before the latest edits.
    pub ghost: Vec<Spot>,
    /// From the latest computation.
    pub messages: Vec<Diagnostic>,
    /// From the user's latest action, such as a save that failed.
    pub notices: Vec<Diagnostic>,
    pub status: Option<Message>,
    /// The text of `REPORT.CP`.
    pub report: Option<String>,
    /// Whether that is what would be written now; worked out only when it is shown.
    pub is_report_current: OnceCell<bool>,
    pub failed_stage: Option<Stage>,
    /// Whether the frontier shown may not be that of the files and the editor.
    pub is_outdated: bool,
    pub is_live: bool,
    pub worker: Worker,
    freshness: [Freshness; 4],
    /// The sequel of each run under way, oldest first.
    sequels: std::collections::VecDeque<Option<Sequel>>,
    saved_settings: Settings,
    seen_inputs: u64,
    frontier_since: Instant,
}

impl Session {
    pub(crate) fn open(folder: Folder, drafts: Drafts, is_live: bool, context: &egui::Context) -> Self {
        let settings = Settings::load(&folder).unwrap_or_default();
        let mut session = Self {
            worker: Worker::start(&folder, context),
            documents: Documents::new(drafts),
            template: Template::of_saved(&settings.selections),
            saved_settings: settings.clone(),
            settings,
            folder,
            results: Results::default(),
            folios: Vec::new(),
            chart: None,
            ghost: Vec::new(),
            messages: Vec::new(),
            notices: Vec::new(),
            status: None,
            report: None,
            is_report_current: OnceCell::new(),
            failed_stage: None,
            is_outdated: false,
            is_live,
            freshness: [Freshness::Stale; 4],
            sequels: Default::default(),
            seen_inputs: 0,
            frontier_since: Instant::now(),
        };
        session.reload_files();
        session.notices.extend(
            session.documents.dirty().map(|document| Diagnostic::note(text::recovered()).in_file(&document.name)),
        );
        session.submit(Task::Preview);
        session
    }

    /// Takes in what the threads have found. Says which file, if any, has just been written for the user to see.
    pub(crate) fn poll(&mut self) -> Option<Sequel> {
        if self.worker.take_folder_change() {
            self.follow_folder();
        }
        let mut written = None;
        while let Some(reply) = self.worker.next_reply() {
            let sequel = if matches!(reply.task, Task::Run(_)) { self.sequels.pop_front().flatten() } else { None };
            let has_succeeded = reply.results.failure.is_none();
            self.absorb(reply);
            if let Some(sequel) = sequel.filter(|_| has_succeeded) {
                let outcome = self.write(sequel);
                written = self.attempt(outcome).map(|()| sequel);
            }
        }
        written
    }

    /// After files have changed on disk.
    pub(crate) fn follow_folder(&mut self) {
        self.reload_files();
        if self.seen_inputs == self.inputs() { self.submit(Task::Inspect) } else { self.recompute() }
    }

    fn reload_files(&mut self) {
        let errors = self.documents.reload(&self.folder);
        self.notices.extend(errors.into_iter().filter(|error| !self.notices.contains(error)).collect::<Vec<_>>());
        self.is_report_current.take();
        self.report = self.folder.source(files::REPORT).ok().flatten().map(|source| source.text().to_owned());
    }

    fn inputs(&self) -> u64 {
        self.folder.signature(&[&files::OWNED[..], &[files::DATA]].concat())
    }

    /// After anything that the stages read has changed.
    pub(crate) fn recompute(&mut self) {
        self.is_outdated |= !self.is_live;
        self.submit(if self.is_live { Task::Preview } else { Task::Check });
    }

    /// Saves the editor's text, then runs stages on the files.
    pub(crate) fn run(&mut self, plan: Plan, sequel: Option<Sequel>) {
        if self.save() {
            self.sequels.push_back(sequel);
            self.submit(Task::Run(plan));
        }
    }

    fn submit(&mut self, task: Task) {
        let mut folder = self.folder.clone();
        self.documents
            .dirty()
            .for_each(|document| folder.set_draft(&document.name, cp_core::text::composed(document.text.clone())));
        self.seen_inputs = self.inputs();
        self.worker.submit(task, folder);
    }

    /// Whether everything in the editor is now saved.
    pub(crate) fn save(&mut self) -> bool {
        let outcome = self.documents.save(&self.folder);
        self.attempt(outcome).is_some()
    }

    /// Changes settings, and stores them with the project. They hold in the window even if they cannot be stored.
    pub(crate) fn configure(&mut self, change: impl FnOnce(&mut Settings)) -> bool {
        change(&mut self.settings);
        let is_edited = self.documents.dirty().any(|document| document.name == files::SETTINGS);
        let (old, new) = (self.saved_settings.clone(), self.settings.clone());
        let outcome = (!is_edited || self.save())
            .then(|| Settings::update(&self.folder, |stored| stored.take_changes(&old, &new)));
        let is_stored = outcome.and_then(|outcome| self.attempt(outcome)).is_some();
        if is_stored {
            self.saved_settings = new.clone();
        }
        self.reload_files();
        if (old.filter, old.market) == (new.filter, new.market) {
            self.submit(Task::Inspect)
        } else {
            self.recompute()
        }
        self.redraw();
        is_stored
    }

    /// Shows an error among the messages and in the status bar.
    pub(crate) fn attempt<T>(&mut self, outcome: Result<T, Diagnostic>) -> Option<T> {
        outcome.map_err(|error| self.notices.extend((!self.notices.contains(&error)).then_some(error))).ok()
    }

    fn absorb(&mut self, Reply { task, results: mut new, folios, folio_messages, freshness }: Reply) {
        self.freshness = freshness;
        if task == Task::Inspect {
            return;
        }
        if let Some(settings) = new
            .settings
            .as_ref()
            .filter(|settings| **settings != self.saved_settings && self.worker.busy_for().is_none())
        {
            if settings.selections != self.saved_settings.selections && !self.has_unsaved_selections() {
                self.template = Template::of_saved(&settings.selections);
            }
            (self.settings, self.saved_settings) = (settings.clone(), settings.clone());
        }
        let failure = new.failure.as_ref().filter(|(stage, failure)| {
            !(task == Task::Check && *stage == Stage::Solve && *failure == Failure::Cancelled)
        });
        self.failed_stage = failure.filter(|(_, failure)| *failure != Failure::Cancelled).map(|(stage, _)| *stage);
        self.messages = failure
            .iter()
            .flat_map(|(_, failure)| failure.diagnostics())
            .chain(folio_messages)
            .chain(new.warnings.iter().cloned())
            .collect();
        let is_alone = matches!(task, Task::Run(Plan::Only(_)));
        if let (Task::Run(plan), None) = (task, failure) {
            self.status =
                Some(if let Plan::Only(stage) = plan { text::stage_done(stage.letter()) } else { text::all_done() });
        }
        // Q alone solves whatever MARKIN.M holds, which must not replace the live frontier.
        let is_of_old_files = is_alone && freshness[Stage::Solve as usize] != Freshness::Fresh;
        let has_failed = failure.is_some();
        new.frontier.take_if(|_| is_of_old_files && self.is_live);
        if new.frontier.is_some() {
            (self.is_outdated, self.folios) = (is_of_old_files, folios);
        } else if has_failed && !(self.is_live && matches!(task, Task::Run(_))) {
            // While live, only the preview can tell; a run also fails when it cannot write.
            self.is_outdated = true;
        }
        self.merge(new, !matches!(task, Task::Run(_)));
        self.redraw();
    }

    /// `is_whole`: whether the new results say all that there is of F.
    fn merge(&mut self, new: Results, is_whole: bool) {
        /// A curve that was shown for less than this was only a step in typing, and makes no ghost.
        const SETTLED: Duration = Duration::from_millis(1200);
        let shown = &mut self.results;
        if is_whole || new.prices.is_some() {
            (shown.prices, shown.filtered) = (new.prices, new.filtered);
        }
        shown.estimates = new.estimates.or(shown.estimates.take());
        shown.settings = Some(self.settings.clone());
        if !new.values.is_empty() {
            (shown.values, shown.printed) = (new.values, new.printed);
        }
        let Some(frontier) = new.frontier else { return };
        let corners = |frontier: &cp_solver::Frontier| {
            frontier.points().iter().map(|point| (point.variance, point.expected_return)).collect::<Vec<_>>()
        };
        if shown.frontier.as_deref().map(corners) != Some(corners(&frontier)) {
            if let Some(chart) =
                self.chart.as_ref().filter(|_| self.ghost.is_empty() || self.frontier_since.elapsed() > SETTLED)
            {
                self.ghost.clone_from(&chart.curve);
            }
            self.frontier_since = Instant::now();
        }
        (shown.problem, shown.frontier, shown.market, shown.seconds) =
            (new.problem, Some(frontier), new.market, new.seconds);
    }

    /// Rebuilds all that follows from the results, the template, the options and the language.
    pub(crate) fn redraw(&mut self) {
        self.results.settings = Some(self.settings.clone());
        self.is_report_current.take();
        self.template.fill(&self.results, self.settings.numbers);
        self.chart =
            Chart::new(&self.results, &self.settings.graph, &self.template.selections(), &self.folios, language());
    }

    fn write(&mut self, sequel: Sequel) -> Result<(), Diagnostic> {
        let name = match sequel {
            Sequel::Report => files::REPORT,
            Sequel::Calculator => files::RFOLIOS,
        };
        let text = match (sequel, self.report_text()) {
            (Sequel::Report, Some(text)) => text,
            (Sequel::Calculator, _) if !self.folios.is_empty() => {
                cp_project::calculator_text(&self.folios, self.settings.numbers, language())
            }
            _ => return Ok(()),
        };
        self.folder.save(name, &text)?;
        self.status = Some(text::wrote(self.folder.root().join(name).display().to_string()));
        self.reload_files();
        Ok(())
    }

    /// The template's rows or, if it has none, every critical point.
    pub(crate) fn chosen_or_critical(&self) -> Vec<cp_project::Selection> {
        Some(self.template.selections())
            .filter(|chosen| !chosen.is_empty())
            .unwrap_or_else(|| self.results.every_critical_point())
    }

    /// The report of the frontier and the rows as they are now.
    pub(crate) fn report_text(&self) -> Option<String> {
        let selections = self.chosen_or_critical();
        Some(cp_project::report_text(
            self.results.frontier.as_ref()?.assets(),
            &selections,
            self.settings.numbers,
            language(),
        ))
    }

    pub(crate) fn has_unsaved_selections(&self) -> bool {
        self.template.choices() != self.saved_settings.selections
    }

    /// Notices first.
    pub(crate) fn all_messages(&self) -> impl Iterator<Item = &Diagnostic> {
        self.notices.iter().chain(&self.messages)
    }

    /// The error that stopped the latest computation.
    pub(crate) fn blocking_error(&self) -> Option<&Diagnostic> {
        self.messages.first().filter(|first| self.failed_stage.is_some() && first.severity() == Severity::Error)
    }

    /// The work under way, once it has taken long enough to be worth showing.
    pub(crate) fn slow_work(&self) -> Option<(Stage, f64)> {
        self.worker.busy_for().filter(|time| *time > Duration::from_millis(200)).and(self.worker.progress())
    }

    pub(crate) fn stage_state(&self, stage: Stage) -> StageState {
        let first_reader = |name: &str| match name {
            files::SETTINGS => Some(Stage::Filter),
            files::MODPS | files::CORREL | files::DERIV | files::FILTER | files::CORRELF => Some(Stage::Derivatives),
            files::MODEL | files::ERSX | files::CORRELX => Some(Stage::Compile),
            files::MARKIN => Some(Stage::Solve),
            _ => None,
        };
        let is_edited =
            self.documents.dirty().filter_map(|document| first_reader(&document.name)).any(|reader| reader <= stage);
        match self.freshness[stage as usize] {
            _ if self.slow_work().is_some_and(|(running, _)| running == stage) => StageState::Running,
            _ if self.failed_stage == Some(stage) => StageState::Failed,
            Freshness::Unused => StageState::Unused,
            Freshness::Fresh if !is_edited => StageState::Fresh,
            _ => StageState::Stale,
        }
    }
}
