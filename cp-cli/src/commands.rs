//! What each command does.

use crate::terminal::Terminal;
use crate::{arguments, messages, text};
use clap::ArgMatches;
use cp_core::Failure;
use cp_pipeline::{Appraisal, Pipeline, Plan, Results, Selection, Stage, Wishes};
use cp_present::chart::Chart;
use cp_present::json;
use cp_project::Sample;
use cp_store::{Folder, files};
use std::path::{Path, PathBuf};

pub(crate) fn run(name: &str, matches: &ArgMatches, terminal: &Terminal) -> Result<(), Failure> {
    if name == "completions" {
        return completions(*given(matches, "SHELL"), terminal);
    }
    let path: &PathBuf = given(matches, "DIR");
    if name == "new" {
        return new(path, matches, terminal);
    }
    let folder = Folder::open(path)?;
    if name == "pack" {
        return pack(&folder, given::<PathBuf>(matches, "output"), terminal);
    }
    let plan = match Stage::ALL.into_iter().find(|stage| stage.command() == name) {
        Some(stage) => Plan::Only(stage),
        None if name == "run" => Plan::All,
        None => Plan::Stale,
    };
    let mut pipeline = Pipeline::default();
    let mut results = pipeline.run(&folder, plan, &|stage, fraction| terminal.show_progress(stage, fraction));
    terminal.warn(&results.warnings);
    match results.failure.take() {
        // A portfolio has a return and a risk even if the model has no frontier.
        Some((Stage::Solve, failure)) if name == "calc" && results.problem.is_some() => {
            terminal.warn(&failure.diagnostics())
        }
        Some((_, failure)) => return Err(failure),
        None => {}
    }
    let mut job = Job { folder, pipeline, results, terminal };
    match name {
        "select" => job.select(matches),
        "report" if matches.contains_id("output") => job.document(matches),
        "report" => job.report(matches),
        "calc" => job.calc(),
        "plot" => job.plot(matches),
        _ => job.print_last_stage(),
    }
}

/// An argument that is required or has a default.
fn given<'a, T: Clone + Send + Sync + 'static>(matches: &'a ArgMatches, name: &str) -> &'a T {
    matches.get_one(name).expect("the grammar guarantees it")
}

fn completions(shell: clap_complete::Shell, terminal: &Terminal) -> Result<(), Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::command(terminal.language), "critical-point", &mut script);
    let script = String::from_utf8_lossy(&script);
    terminal.print(|| serde_json::json!({ "script": script }), || script.to_string())
}

fn new(path: &Path, matches: &ArgMatches, terminal: &Terminal) -> Result<(), Failure> {
    let (folder, mut sample) = (path.display().to_string(), None);
    if let Some(prices) = matches.get_many::<PathBuf>("prices") {
        cp_project::project_of_prices(path, &prices.cloned().collect::<Vec<_>>(), terminal.language)?;
    } else if let Some(zip) = matches.get_one::<PathBuf>("from") {
        cp_project::project_of_archive(path, zip)?;
    } else {
        let name = sample.insert(given::<String>(matches, "sample"));
        Sample::named(name).expect("the grammar lists the samples").in_language(terminal.language).copy_to(path)?;
    }
    let words = sample.map_or_else(|| messages::created_from_files(&folder), |name| messages::created(&folder, name));
    terminal.print(|| serde_json::json!({ "folder": folder, "sample": sample }), || terminal.say(words))
}

fn pack(folder: &Folder, path: &Path, terminal: &Terminal) -> Result<(), Failure> {
    let file = path.display().to_string();
    Folder::export(path, &cp_store::archive::pack(folder).map_err(|error| error.in_file(&file))?)?;
    terminal.print(|| serde_json::json!({ "file": file }), || terminal.say(messages::wrote(&file)))
}

/// A command whose stages have run.
struct Job<'a> {
    folder: Folder,
    pipeline: Pipeline,
    results: Results,
    terminal: &'a Terminal,
}

impl Job<'_> {
    fn print_last_stage(&self) -> Result<(), Failure> {
        let (results, terminal) = (&self.results, self.terminal);
        match (&results.frontier, &results.problem, results.any_estimates()) {
            (Some(frontier), Some(problem), _) => terminal.print(
                || json::frontier(results, problem, frontier),
                || text::frontier(results, problem, frontier, terminal),
            ),
            (_, Some(problem), _) => {
                terminal.print(|| json::compiled(results, problem), || text::compiled(results, problem, terminal))
            }
            (.., Some(estimates)) => {
                terminal.print(|| json::estimates(results, estimates), || text::estimates(results, estimates, terminal))
            }
            _ => Ok(()),
        }
    }

    fn select(&self, matches: &ArgMatches) -> Result<(), Failure> {
        let selections = self.selections(matches);
        self.terminal.print(|| json::selections(&self.results, &selections, None), || self.report_text(&selections))
    }

    fn report(&self, matches: &ArgMatches) -> Result<(), Failure> {
        let selections = Some(self.selections(matches))
            .filter(|chosen| !chosen.is_empty())
            .unwrap_or_else(|| self.results.every_critical_point());
        self.folder.save(files::REPORT, &self.report_text(&selections))?;
        self.print_written(&self.folder.root().join(files::REPORT), &selections)
    }

    fn document(&mut self, matches: &ArgMatches) -> Result<(), Failure> {
        let (path, language) = (given::<PathBuf>(matches, "output"), self.terminal.language);
        let selections = Some(self.selections(matches)).filter(|chosen| !chosen.is_empty());
        let selections = selections.unwrap_or_else(|| self.results.usual_selections());
        if let Some((settings, author)) = self.results.settings.as_mut().zip(matches.get_one::<String>("author")) {
            settings.report.author.clone_from(author);
        }
        self.study(&Wishes::for_document());
        let bytes = if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf")) {
            cp_present::pdf(&self.results, &selections, &self.folios()?, language)
        } else {
            cp_present::workbook(&self.results, &selections, language)
        };
        Folder::export(path, &bytes.map_err(|error| error.in_file(&path.display().to_string()))?)?;
        self.print_written(path, &selections)
    }

    fn study(&mut self, wishes: &Wishes) {
        let terminal = self.terminal;
        self.pipeline
            .study(&self.folder, &mut self.results, wishes, &|stage, fraction| terminal.show_progress(stage, fraction));
    }

    fn folios(&self) -> Result<Vec<Appraisal>, Failure> {
        if !self.folder.has(files::FOLIOS) {
            return Ok(Vec::new());
        }
        let (folios, warnings) = cp_pipeline::appraise(&self.folder, &self.results)?;
        self.terminal.warn(&warnings);
        Ok(folios)
    }

    fn calc(&self) -> Result<(), Failure> {
        let (appraisals, warnings) = cp_pipeline::appraise(&self.folder, &self.results)?;
        self.terminal.warn(&warnings);
        let text =
            cp_present::calculator_report(&self.results, &appraisals, self.settings().numbers, self.terminal.language);
        self.folder.save(files::RFOLIOS, &text)?;
        self.terminal.print(|| json::appraisals(&self.results, &appraisals), || text)
    }

    fn plot(&mut self, matches: &ArgMatches) -> Result<(), Failure> {
        self.study(&Wishes::for_graph());
        let folios = self.folios()?;
        let (selections, path) = (self.selections(matches), given::<PathBuf>(matches, "output"));
        let chart = Chart::new(&self.results, &self.settings().graph, &selections, &folios, self.terminal.language);
        chart.expect("the stages have run").save(path)?;
        self.print_written(path, &selections)
    }

    /// Those chosen on the command line, or else those saved with the project.
    fn selections(&self, matches: &ArgMatches) -> Vec<Selection> {
        let choices = arguments::choices(matches).into_iter().enumerate();
        let mut selections: Vec<Selection> =
            choices.filter_map(|(index, choice)| self.results.select(&cp_pipeline::label(index), choice)).collect();
        if selections.is_empty() {
            selections = self.results.saved_selections();
        }
        let remark =
            |chosen: &Selection| Some(cp_core::Diagnostic::warning(chosen.remark.clone()?).in_file(&chosen.label));
        self.terminal.warn(&selections.iter().filter_map(remark).collect::<Vec<_>>());
        selections
    }

    fn report_text(&self, selections: &[Selection]) -> String {
        cp_present::full_report(&self.results, selections, self.settings().numbers, self.terminal.language)
            .unwrap_or_default()
    }

    fn print_written(&self, path: &Path, selections: &[Selection]) -> Result<(), Failure> {
        let file = path.display().to_string();
        self.terminal.print(
            || json::selections(&self.results, selections, Some(&file)),
            || self.terminal.say(messages::wrote(&file)),
        )
    }

    fn settings(&self) -> cp_pipeline::Settings {
        self.results.settings.clone().unwrap_or_default()
    }
}
