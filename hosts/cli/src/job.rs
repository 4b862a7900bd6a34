//! The commands that run the stages, and then print or write something.

use crate::arguments::{self, optional};
use crate::terminal::Terminal;
use crate::verb::Work;
use crate::{messages, text};
use clap::ArgMatches;
use cp_core::{Failure, Language};
use cp_pipeline::{AsRun, Plan, Results, Settings, Stage, StudyId};
use cp_present::json;
use cp_project::{Handout, Product, Project};
use cp_store::{Folder, Store, files};
use cp_study::{Outlet, Scene};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) struct Job<'a> {
    store: Arc<dyn Store>,
    /// None for a zip file, which nothing is written to.
    folder: Option<&'a Path>,
    project: Project,
    matches: &'a ArgMatches,
    terminal: &'a Terminal,
}

impl<'a> Job<'a> {
    pub(crate) fn new(place: &'a Path, matches: &'a ArgMatches, terminal: &'a Terminal) -> Result<Self, Failure> {
        let (store, folder) = (cp_project::open_for_reading(place)?, place.is_dir().then_some(place));
        let mut project = Project::new(store.clone());
        if let Some(measure) = optional(matches, "risk") {
            project.measure_by(measure);
        }
        Ok(Self { project, store, folder, matches, terminal })
    }

    pub(crate) fn perform(mut self, work: Work) -> Result<(), Failure> {
        let (output, language) = (optional::<PathBuf>(self.matches, "output"), self.terminal.language);
        match (work, output) {
            (Work::Run, _) => self.stages(Plan::All),
            (Work::Stage(stage), _) => self.stages(Plan::Only(stage)),
            (Work::Select, _) => {
                let chosen = self.hand_out(Product::Chosen)?;
                self.terminal
                    .print(|| json::selections(&chosen.results, &chosen.selections, None), || chosen.text(language))
            }
            (Work::Report, None) => {
                let report = self.hand_out(Product::Report)?;
                let Some(folder) = self.folder else {
                    return self.terminal.print(
                        || json::selections(&report.results, &report.selections, None),
                        || report.text(language),
                    );
                };
                self.store.save(files::REPORT, &report.text(language))?;
                self.print_written(&report, &folder.join(files::REPORT))
            }
            (Work::Report, Some(path)) if extension(&path) == "xlsx" => self.write(Product::Workbook, &path),
            (Work::Report, Some(path)) => self.write(Product::Document, &path),
            (Work::Plot, path) => self.write(Product::Graph, &path.expect("the grammar requires it")),
            (Work::Calc, _) => {
                let calculator = self.hand_out(Product::Calculator)?;
                let text = calculator.text(language);
                self.store.save(files::RFOLIOS, &text)?;
                self.terminal.print(|| json::appraisals(&calculator.results, &calculator.folios), || text)
            }
            (Work::Study(study, _), path) => self.study(study, path.as_deref()),
        }
    }

    /// Prints what the last of them gives.
    fn stages(&mut self, plan: Plan) -> Result<(), Failure> {
        let terminal = self.terminal;
        let mut results = self.project.run(plan, &|stage, fraction| terminal.show_progress(stage, fraction), &|_| {});
        terminal.warn(&[&results.warnings[..], &results.replaced_edits].concat());
        if let Some((_, failure)) = results.failure.take() {
            return Err(failure);
        }
        if plan == Plan::Only(Stage::Derivatives) {
            results = self.complete(Product::Estimates, results)?.results;
        }
        let results = &results;
        match (results.solution(), &results.problem, results.any_estimates()) {
            (Some(solution), Some(problem), _) => terminal.print(
                || json::frontier(results, problem, solution),
                || text::frontier(results, problem, solution, terminal),
            ),
            (_, Some(problem), _) => {
                terminal.print(|| json::compiled(results, problem), || text::compiled(results, problem, terminal))
            }
            (.., Some(estimates)) => {
                terminal.print(|| json::estimates(results, estimates), || text::estimates(results, estimates, terminal))
            }
            (_, None, None) => Ok(()),
        }
    }

    fn study(&mut self, study: StudyId, path: Option<&Path>) -> Result<(), Failure> {
        let handout = self.hand_out(if path.is_some() { Product::Pictures(study) } else { Product::Study(study) })?;
        if let Some(path) = path {
            self.export(&handout, path)?;
        }
        let (results, file) = (&handout.results, path.map(|path| path.display().to_string()));
        let scene = Scene::new(results.as_run(), &handout.selections, Outlet::Terminal, Language::English);
        let wrote = file.as_ref().map(|file| self.terminal.say(messages::wrote(file))).unwrap_or_default();
        self.terminal.stream(
            |out| study.write_json(&results.findings, &scene, file.as_deref(), out),
            || handout.text(self.terminal.language) + &wrote,
        )
    }

    fn hand_out(&mut self, product: Product) -> Result<Handout, Failure> {
        let terminal = self.terminal;
        let mut results = self.project.solve_for(product, &|stage, fraction| terminal.show_progress(stage, fraction));
        terminal.warn(&[&results.warnings[..], &results.replaced_edits].concat());
        if let Some(settings) = &mut results.settings {
            self.overrule(product, settings);
        }
        self.complete(product, results)
    }

    fn complete(&mut self, product: Product, results: Results) -> Result<Handout, Failure> {
        let (terminal, chosen) = (self.terminal, arguments::picks(self.matches).unwrap_or_default());
        let handout = self
            .project
            .hand_out(product, results, chosen, &|stage, fraction| terminal.show_progress(stage, fraction))?;
        // What was asked for by a flag must be there.
        let mut flags = arguments::optional_studies().map(|study| optional(self.matches, study.about().name));
        let insists = flags.any(|flag| flag == Some(true)) || optional::<f64>(self.matches, "money").is_some();
        if let Some(failure) = handout.omitted.first().filter(|_| insists) {
            return Err(failure.clone());
        }
        terminal.warn(&handout.warnings);
        Ok(handout)
    }

    /// By what the command line says.
    fn overrule(&self, product: Product, settings: &mut Settings) {
        if let Product::Study(study) | Product::Pictures(study) = product {
            for flag in arguments::flags_of(study).filter(|flag| self.matches.get_flag(flag.key)) {
                _ = flag.set(settings, cp_study::setting::Value::Truth(true));
            }
        }
        if let Some(author) = optional(self.matches, "author") {
            settings.report.author = author;
        }
        settings.report.money = optional(self.matches, "money").or(settings.report.money);
        for study in
            arguments::optional_studies().filter(|study| optional(self.matches, study.about().name) == Some(true))
        {
            study.set_reported(settings, true);
        }
    }

    fn write(&mut self, product: Product, path: &Path) -> Result<(), Failure> {
        let handout = self.hand_out(product)?;
        self.export(&handout, path)?;
        self.print_written(&handout, path)
    }

    fn export(&self, handout: &Handout, path: &Path) -> Result<(), Failure> {
        let terminal = self.terminal;
        let progress = |fraction| terminal.show_progress(Stage::Solve, fraction);
        let bytes = handout.content_watched(&extension(path), terminal.language, &progress);
        terminal.warn(&[]);
        Ok(Folder::export(path, &bytes.map_err(|error| error.in_file(&path.display().to_string()))?)?)
    }

    fn print_written(&self, handout: &Handout, path: &Path) -> Result<(), Failure> {
        let file = path.display().to_string();
        self.terminal.print(
            || json::selections(&handout.results, &handout.selections, Some(&file)),
            || self.terminal.say(messages::wrote(&file)),
        )
    }
}

pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
