//! What each stage reads, computes and writes. An input comes from memory if an earlier stage
//! of the same run made it, and otherwise from its file.

use super::{Results, Stage, Watcher, stamp};
use crate::folder::{self, Staged};
use crate::{Folder, Settings, files, matrix, messages};
use cp_core::{Diagnostic, Estimates, Failure, Message, Problem, Progress, Source, limits};
use cp_filter::{EXTENSIONS, PriceFile};
use std::io::{self, Write};
use std::sync::Arc;
use std::time::Instant;

pub(super) struct Work<'a> {
    pub folder: &'a Folder,
    pub settings: Settings,
    pub results: Results,
    /// Whether F's files, perhaps edited by hand, count for more than what F has just computed.
    pub prefers_filter_files: bool,
    digests: stamp::Digests,
    watcher: Watcher<'a>,
    pub stage: Stage,
}

impl<'a> Work<'a> {
    pub(super) fn new(folder: &'a Folder, watcher: Watcher<'a>) -> Self {
        Self {
            folder,
            settings: Settings::default(),
            results: Results::default(),
            prefers_filter_files: false,
            digests: stamp::Digests::new(),
            watcher,
            stage: Stage::Filter,
        }
    }

    pub(super) fn start(&mut self) -> Result<(), Failure> {
        self.settings = Settings::load(self.folder)?;
        self.results.settings = Some(self.settings.clone());
        Ok(())
    }

    pub(super) fn finish(mut self, outcome: Result<(), Failure>) -> Results {
        self.results.failure = outcome.err().map(|failure| (self.stage, failure));
        self.results
    }

    /// Computes a stage and writes its files.
    pub(super) fn run(&mut self, stage: Stage) -> Result<(), Failure> {
        let take_stamp = |work: &Self| stamp::stamp(work.folder, stage, &work.settings, &work.digests);
        let early_stamp = (stage != Stage::Filter).then(|| take_stamp(self));
        self.compute(stage)?;
        let stamp = early_stamp.unwrap_or_else(|| take_stamp(self));
        Ok(self.staged(stage, &stamp)?.into_iter().try_for_each(Staged::commit)?)
    }

    pub(super) fn compute(&mut self, stage: Stage) -> Result<(), Failure> {
        self.stage = stage;
        self.progress(0.0, 1.0).check(0.0)?;
        match stage {
            Stage::Filter => self.filter(),
            Stage::Derivatives => self.derivatives(),
            Stage::Compile => self.compile(),
            Stage::Solve => self.solve(),
        }
    }

    fn filter(&mut self) -> Result<(), Failure> {
        const READING_SHARE: f64 = 0.7;
        if !self.folder.has(files::DATA) {
            return Err(Diagnostic::error(messages::no_estimates())
                .in_file(files::DATA)
                .hint(messages::add_prices())
                .into());
        }
        self.warn_of_two_sources();
        let (prices, errors) = self.read_prices(&self.progress(0.0, READING_SHARE))?;
        let prices = self.results.prices.insert(prices.into()).clone();
        if !errors.is_empty() {
            return Err(Failure::Invalid(errors));
        }
        let (progress, start) = (self.progress(READING_SHARE, 1.0), Instant::now());
        let filtered = cp_filter::estimate(&prices, &self.settings.filter, self.settings.market.lend(), &progress)?;
        self.took(start);
        self.results.warnings.extend(filtered.warnings.iter().cloned());
        self.results.filtered = Some(Arc::new(filtered));
        Ok(())
    }

    /// The files that could be read, and the error of each that could not.
    fn read_prices(&mut self, progress: &dyn Progress) -> Result<(Vec<PriceFile>, Vec<Diagnostic>), Failure> {
        let (found, settings) = (self.folder.data_files()?, &self.settings.filter);
        let (mut prices, mut errors) = (Vec::new(), Vec::new());
        for (done, (name, path)) in found.iter().enumerate() {
            progress.check(done as f64 / found.len() as f64)?;
            let (shown, digest) = (format!("{}/{name}", files::DATA), self.digests.entry(name.clone()).or_default());
            let has_extension = |wanted: &str| {
                name.rsplit_once('.').is_some_and(|(_, extension)| extension.eq_ignore_ascii_case(wanted))
            };
            let is_supported =
                EXTENSIONS.into_iter().any(has_extension) || name.to_uppercase().starts_with("COTAHIST.");
            let is_chosen =
                settings.extensions.is_empty() || settings.extensions.iter().any(|chosen| has_extension(chosen));
            if is_supported && (is_chosen || settings.is_deflator(name)) {
                let bytes = folder::read(path, &shown, limits::FILE_BYTES)
                    .inspect(|bytes| *digest = Some(stamp::digest(bytes)));
                match bytes.and_then(|bytes| cp_filter::read_prices(name, bytes, settings)) {
                    Ok(file) => prices.push(file),
                    Err(error) => errors.push(error),
                }
            } else if settings.extensions.is_empty() {
                self.results.warnings.push(
                    Diagnostic::warning(messages::skipped(&EXTENSIONS[..]))
                        .in_file(&shown)
                        .hint(messages::skipped_cure()),
                );
            }
        }
        Ok((prices, errors))
    }

    fn derivatives(&mut self) -> Result<(), Failure> {
        let mut estimates = self.base_estimates()?;
        let (source, start) = (self.folder.source(files::DERIV)?, Instant::now());
        if let Some(source) = source {
            let asked = mdl_compiler::read_derivatives(&source, &estimates)?;
            let (extended, warnings) =
                cp_derivatives::extend(&asked.base, &asked.new_assets).map_err(|error| error.in_file(files::DERIV))?;
            self.results
                .warnings
                .extend(asked.warnings.into_iter().chain(warnings).map(|warning| warning.in_file(files::DERIV)));
            estimates = extended;
        }
        self.took(start);
        self.results.estimates = Some(Arc::new(estimates));
        Ok(())
    }

    fn base_estimates(&mut self) -> Result<Estimates, Failure> {
        if stamp::has_own_estimates(self.folder) {
            for (present, other) in [(files::MODPS, files::CORREL), (files::CORREL, files::MODPS)] {
                if !self.folder.has(other) {
                    return Err(Diagnostic::error(messages::half_a_pair(present))
                        .in_file(other)
                        .hint(messages::add_or_remove(present))
                        .into());
                }
            }
            self.warn_of_two_sources();
            return self.read_estimates([files::MODPS, files::CORREL], Stage::Filter);
        }
        match &self.results.filtered {
            Some(filtered) if !self.prefers_filter_files => Ok(filtered.estimates.clone()),
            _ if self.folder.has(files::DATA) || self.folder.has(files::FILTER) => {
                self.read_estimates([files::FILTER, files::CORRELF], Stage::Filter)
            }
            _ => Err(Diagnostic::error(messages::no_estimates())
                .in_file(&self.folder.root().display().to_string())
                .hint(messages::add_prices())
                .hint(messages::start_project())
                .into()),
        }
    }

    fn warn_of_two_sources(&mut self) {
        if self.folder.has(files::MODPS) && self.folder.has(files::DATA) {
            self.results.warnings.push(Diagnostic::warning(messages::modps_wins()).hint(messages::remove_modps()));
        }
    }

    /// D's result.
    pub(super) fn estimates(&mut self) -> Result<Arc<Estimates>, Failure> {
        let estimates = match self.results.estimates.take() {
            Some(estimates) => estimates,
            None => Arc::new(self.read_estimates([files::ERSX, files::CORRELX], Stage::Derivatives)?),
        };
        Ok(self.results.estimates.insert(estimates).clone())
    }

    fn read_estimates(&mut self, [forecasts, correlations]: [&str; 2], writer: Stage) -> Result<Estimates, Failure> {
        let forecasts = mdl_compiler::read_forecasts(&self.required(forecasts, run_first(writer))?)?;
        let (correlation, repair) =
            matrix::correlation::read(self.required(correlations, run_first(writer))?, forecasts.assets())?;
        self.results.warnings.extend(forecasts.warnings.iter().cloned().chain(repair));
        Ok(forecasts.with(correlation)?)
    }

    fn compile(&mut self) -> Result<(), Failure> {
        let estimates = self.estimates()?;
        let (source, start) = (self.required(files::MODEL, messages::write_model())?, Instant::now());
        let compiled = mdl_compiler::compile(&source, &estimates, &self.progress(0.0, 1.0))?;
        self.took(start);
        self.results.warnings.extend(compiled.warnings);
        (self.results.printed, self.results.values) = (compiled.printed.into(), compiled.values.into());
        self.results.problem = Some(Arc::new(compiled.problem));
        Ok(())
    }

    fn solve(&mut self) -> Result<(), Failure> {
        let problem = self.problem()?;
        let start = Instant::now();
        let frontier = cp_solver::solve(&problem, &self.progress(0.0, 1.0))?;
        self.took(start);
        self.results.market = self.settings.market.lines(&frontier);
        self.results
            .warnings
            .extend(self.results.market.warnings.iter().map(|warning| warning.clone().in_file(files::SETTINGS)));
        self.results.frontier = Some(Arc::new(frontier));
        Ok(())
    }

    /// M's result.
    fn problem(&mut self) -> Result<Arc<Problem>, Failure> {
        if let Some(problem) = &self.results.problem {
            return Ok(problem.clone());
        }
        let (problem, repair) = matrix::problem::read(self.required(files::MARKIN, run_first(Stage::Compile))?)?;
        self.results.warnings.extend(repair);
        Ok(self.results.problem.insert(Arc::new(problem)).clone())
    }

    /// The files of a stage that has been computed, all complete before any takes its place.
    fn staged(&self, stage: Stage, stamp: &str) -> Result<Vec<Staged>, Diagnostic> {
        let results = &self.results;
        let file = |name: &str, body: &dyn Fn(&mut dyn Write) -> io::Result<()>| {
            self.folder.stage(name, |out| {
                let comment = if name.ends_with(".M") { '%' } else { '#' };
                writeln!(
                    out,
                    "{comment} Written by stage {} of Critical-Point, which will write it again; {stamp}",
                    stage.letter()
                )?;
                body(out)
            })
        };
        let estimates = match stage {
            Stage::Filter => results.filtered.as_deref().map(|filtered| &filtered.estimates),
            _ => results.estimates.as_deref(),
        };
        match (stage.outputs(), estimates, &results.problem, &results.frontier) {
            ([forecasts, correlations], Some(estimates), ..) => Ok(vec![
                file(forecasts, &|out| out.write_all(mdl_compiler::write_estimates(estimates).as_bytes()))?,
                file(correlations, &|out| matrix::correlation::write(out, estimates.correlation()))?,
            ]),
            (&[files::MARKIN], _, Some(problem), _) => Ok(vec![
                self.folder.stage(files::PRINT_LOG, |out| {
                    results.printed.iter().try_for_each(|printed| out.write_all(printed.to_mdl().as_bytes()))
                })?,
                file(files::MARKIN, &|out| matrix::problem::write(out, problem))?,
            ]),
            (&[files::MARKOUT], .., Some(frontier)) => {
                Ok(vec![file(files::MARKOUT, &|out| matrix::write_frontier(out, frontier))?])
            }
            _ => Ok(Vec::new()),
        }
    }

    fn required(&self, name: &str, cure: Message) -> Result<Source, Diagnostic> {
        self.folder.source(name)?.ok_or_else(|| Diagnostic::error(messages::missing()).in_file(name).hint(cure))
    }

    /// Progress through the part of the current stage from `from` to `to`.
    fn progress(&self, from: f64, to: f64) -> impl Progress + use<'a> {
        let (watcher, stage) = (self.watcher, self.stage);
        move |fraction: f64| watcher(stage, from + fraction * (to - from))
    }

    fn took(&mut self, start: Instant) {
        self.results.seconds.push((self.stage, start.elapsed().as_secs_f64()));
    }
}

fn run_first(stage: Stage) -> Message {
    messages::run_first(stage.letter(), stage.command())
}

impl Results {
    /// D's estimates, read from their files if this run had no need of them.
    pub(crate) fn estimates_in(&self, folder: &Folder) -> Result<Arc<Estimates>, Failure> {
        let mut work = Work::new(folder, &|_, _| true);
        work.results.estimates.clone_from(&self.estimates);
        work.estimates()
    }
}
