//! The commands that run the stages, and then print or write something.

use crate::arguments::{self, optional};
use crate::terminal::Terminal;
use crate::{messages, text};
use clap::ArgMatches;
use cp_core::{Diagnostic, Failure};
use cp_pipeline::{Appraisal, Pick, Pipeline, Plan, Results, Selection, Settings, Stage, Wishes};
use cp_present::chart::Chart;
use cp_present::figure::Figure;
use cp_present::{json, pictures};
use cp_store::{Folder, files};
use std::path::{Path, PathBuf};

pub(crate) struct Job<'a> {
    folder: Folder,
    pipeline: Pipeline,
    results: Results,
    /// The project's, with what the command line overrules.
    settings: Settings,
    /// Those chosen on the command line, or else those saved with the project.
    picks: Vec<(String, Pick)>,
    output: Option<PathBuf>,
    terminal: &'a Terminal,
}

impl<'a> Job<'a> {
    /// Runs the stages that a command needs.
    pub(crate) fn start(
        name: &str,
        folder: Folder,
        matches: &ArgMatches,
        terminal: &'a Terminal,
    ) -> Result<Self, Failure> {
        let (mut pipeline, watcher) = (Pipeline::default(), |stage, fraction| terminal.show_progress(stage, fraction));
        let mut results = match Stage::ALL.into_iter().find(|stage| stage.command() == name) {
            Some(stage) => pipeline.run(&folder, Plan::Only(stage), &watcher),
            None if name == "run" => pipeline.run(&folder, Plan::All, &watcher),
            None if name == "backtest" => pipeline.read_prices(&folder, &watcher),
            None => pipeline.run(&folder, Plan::Stale, &watcher),
        };
        terminal.warn(&results.warnings);
        match results.failure.take() {
            // A portfolio has a return and a risk even if the model has no frontier.
            Some((Stage::Solve, failure)) if name == "calc" && results.problem.is_some() => {
                terminal.warn(&failure.diagnostics())
            }
            Some((_, failure)) => return Err(failure),
            None => {}
        }
        let settings = results.settings.get_or_insert_default();
        let report = &mut settings.report;
        report.author = optional(matches, "author").unwrap_or(report.author.clone());
        report.money = optional(matches, "money").or(report.money);
        report.backtest = optional(matches, "backtest").filter(|is_asked| *is_asked).or(report.backtest);
        let chosen: Vec<_> = (0..).map(cp_pipeline::label).zip(arguments::picks(matches).unwrap_or_default()).collect();
        let (picks, settings) = (if chosen.is_empty() { settings.picks() } else { chosen }, settings.clone());
        Ok(Self { folder, pipeline, results, settings, picks, output: optional(matches, "output"), terminal })
    }

    pub(crate) fn finish(mut self, name: &str) -> Result<(), Failure> {
        match (name, self.output.clone()) {
            ("select", _) => self.select(),
            ("report", Some(path)) => self.document(&path),
            ("report", None) => self.report(),
            ("calc", _) => self.calc(),
            ("plot", Some(path)) => self.plot(&path),
            ("backtest", _) => self.backtest(),
            ("surface", _) => self.surface(),
            _ => self.print_last_stage(name == Stage::Derivatives.command()),
        }
    }

    fn print_last_stage(&mut self, values_options: bool) -> Result<(), Failure> {
        let mut wishes = Wishes::default();
        wishes.option_values = values_options;
        self.study(&wishes)?;
        let (results, terminal) = (&self.results, self.terminal);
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
            _ => Ok(()),
        }
    }

    fn select(&mut self) -> Result<(), Failure> {
        let selections = self.selections(self.wishes())?;
        self.terminal.print(|| json::selections(&self.results, &selections, None), || self.report_text(&selections))
    }

    fn report(&mut self) -> Result<(), Failure> {
        let mut selections = self.selections(self.wishes().for_report(&self.settings))?;
        if selections.is_empty() {
            selections = self.results.with_purchases(self.results.every_critical_point())?;
        }
        self.folder.save(files::REPORT, &self.report_text(&selections))?;
        self.print_written(&self.folder.root().join(files::REPORT), &selections)
    }

    fn document(&mut self, path: &Path) -> Result<(), Failure> {
        if self.picks.is_empty() {
            self.picks = Pick::usual();
        }
        let selections = self.selections(self.wishes().for_document(&self.settings))?;
        let bytes = if extension(path) == "pdf" {
            cp_present::pdf(&self.results, &selections, &self.folios()?, self.terminal.language)
        } else {
            cp_present::workbook(&self.results, &selections, self.terminal.language)
        };
        export(path, bytes)?;
        self.print_written(path, &selections)
    }

    fn calc(&self) -> Result<(), Failure> {
        let (appraisals, warnings) = cp_pipeline::appraise(&self.folder, &self.results)?;
        self.terminal.warn(&warnings);
        let text =
            cp_present::calculator_report(&self.results, &appraisals, self.settings.numbers, self.terminal.language);
        self.folder.save(files::RFOLIOS, &text)?;
        self.terminal.print(|| json::appraisals(&self.results, &appraisals), || text)
    }

    fn plot(&mut self, path: &Path) -> Result<(), Failure> {
        let selections = self.selections(self.wishes().for_graph())?;
        let chart =
            Chart::new(&self.results, &self.settings.graph, &selections, &self.folios()?, self.terminal.language);
        chart.expect("the stages have run").save(path)?;
        self.print_written(path, &selections)
    }

    fn backtest(&mut self) -> Result<(), Failure> {
        let (mut wishes, language) = (self.wishes(), self.terminal.language);
        (wishes.backtest, wishes.promises) = (true, self.output.is_some());
        self.study(&wishes)?;
        let file = self.export_sheet(|| pictures::backtest_sheet(&self.results, language))?;
        let backtest = self.results.studies.backtest().expect("it was wished for, and has not failed");
        let text = || cp_present::backtest_text(&self.results, language).unwrap_or_default() + &self.wrote(&file);
        self.terminal.print(|| json::backtest(backtest, file.as_deref()), text)
    }

    fn surface(&mut self) -> Result<(), Failure> {
        let mut wishes = self.wishes();
        wishes.surface = true;
        let selections = self.selections(wishes)?;
        let file =
            self.export_sheet(|| pictures::skewness_sheet(&self.results, &selections, self.terminal.language))?;
        let solved = self.results.problem.as_deref().zip(self.results.studies.surface());
        let (problem, surface) = solved.expect("it was wished for, and has not failed");
        let text =
            || if file.is_some() { self.wrote(&file) } else { text::surface(&self.results, surface, self.terminal) };
        self.terminal.print(|| json::surface(problem, surface, file.as_deref()), text)
    }

    fn wishes(&self) -> Wishes {
        Wishes::of_picks(self.picks.clone())
    }

    fn study(&mut self, wishes: &Wishes) -> Result<(), Failure> {
        let terminal = self.terminal;
        let watcher = |stage, fraction| terminal.show_progress(stage, fraction);
        self.pipeline.study(&self.folder, &mut self.results, wishes, &watcher);
        let mut warnings =
            self.results.studies.backtest().map(|backtest| backtest.warnings.clone()).unwrap_or_default();
        warnings.retain(|warning| !self.results.warnings.contains(warning));
        terminal.warn(&warnings);
        self.results.studies.failure().cloned().map_or(Ok(()), Err)
    }

    /// The picks, once the studies are made.
    fn selections(&mut self, wishes: Wishes) -> Result<Vec<Selection>, Failure> {
        self.study(&wishes)?;
        let selections = self.results.pick_all(&self.picks);
        let remark = |chosen: &Selection| {
            let kind = if chosen.skew.is_some() { Diagnostic::note } else { Diagnostic::warning };
            Some(kind(chosen.remark.clone()?).in_file(&chosen.label))
        };
        self.terminal.warn(&selections.iter().filter_map(remark).collect::<Vec<_>>());
        Ok(self.results.with_purchases(selections)?)
    }

    fn folios(&self) -> Result<Vec<Appraisal>, Failure> {
        if !self.folder.has(files::FOLIOS) {
            return Ok(Vec::new());
        }
        let (folios, warnings) = cp_pipeline::appraise(&self.folder, &self.results)?;
        self.terminal.warn(&warnings);
        Ok(folios)
    }

    fn report_text(&self, selections: &[Selection]) -> String {
        cp_present::full_report(&self.results, selections, self.settings.numbers, self.terminal.language)
            .unwrap_or_default()
    }

    /// Writes the figures to the output, if there is one, and gives its name.
    fn export_sheet(&self, figures: impl FnOnce() -> Vec<Figure>) -> Result<Option<String>, Failure> {
        let Some(path) = &self.output else { return Ok(None) };
        export(path, Figure::sheet(&figures(), &extension(path)))?;
        Ok(Some(path.display().to_string()))
    }

    fn wrote(&self, file: &Option<String>) -> String {
        file.as_ref().map(|file| self.terminal.say(messages::wrote(file))).unwrap_or_default()
    }

    fn print_written(&self, path: &Path, selections: &[Selection]) -> Result<(), Failure> {
        let file = Some(path.display().to_string());
        self.terminal.print(|| json::selections(&self.results, selections, file.as_deref()), || self.wrote(&file))
    }
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn export(path: &Path, bytes: Result<Vec<u8>, Diagnostic>) -> Result<(), Diagnostic> {
    Folder::export(path, &bytes.map_err(|error| error.in_file(&path.display().to_string()))?)
}
