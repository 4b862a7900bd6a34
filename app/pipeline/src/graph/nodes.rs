//! What each stage reads and computes. Its input is whatever the walk has put in the results so far.

use super::memo::{Key, Memo, Product};
use super::prices::{Listing, Prices};
use super::route;
use super::snapshot::Snapshot;
use crate::{PartialResult, Results, Settings, Stage, Supplied, Watcher, matrix, messages, own_estimates};
use cp_core::{Diagnostic, Estimates, Failure, Message, Problem, Progress, Source};
use cp_filter::{Filtered, PriceFile};
use cp_holdings::Arcs;
use cp_solved::{AsRun, Extended, RiskKind, rates};
use cp_solver::{Downside, Frontier};
use cp_store::files;
use mdl_compiler::{Compiler, Printed};
use std::sync::Arc;
use web_time::Instant;

/// Of F's progress bar.
const READING_SHARE: f64 = 0.7;

#[derive(Default)]
pub(super) struct Memory {
    pub prices: Prices,
    /// Of a variant, in the place of its file.
    pub given_settings: Option<Settings>,
    pub supplied: Option<Supplied>,
    /// In the place of the one in the settings.
    pub given_measure: Option<RiskKind>,
    filtered: Memo<Arc<Filtered>>,
    base_files: Memo<Arc<Estimates>>,
    extended: Memo<Extended>,
    extended_files: Memo<Arc<Estimates>>,
    compiler: Compiler,
    compiled: Memo<Compiled>,
    problem_file: Memo<Arc<Problem>>,
    frontier: Memo<Arc<Frontier>>,
    arcs: Memo<Arc<Arcs>>,
    downside: Memo<Arc<Downside>>,
    /// What a search had found when the user stopped it.
    pub settled: Option<PartialResult>,
}

/// Shown the results so far, each time that a search improves them.
pub(super) type Audience<'a> = &'a (dyn Fn(Results) + Sync);

#[derive(Clone)]
struct Compiled {
    problem: Arc<Problem>,
    printed: Arc<[Printed]>,
    values: Arc<[Printed]>,
}

pub(super) struct Nodes<'a> {
    pub files: Snapshot<'a>,
    pub settings: Settings,
    pub results: Results,
    /// The stage at work, which a failure is charged to.
    pub stage: Stage,
    pub audience: Audience<'a>,
    /// D's input, if it is not what F has computed.
    base: Option<Arc<Estimates>>,
    listing: Option<Listing>,
    /// F's stamp, once it has a sample.
    sample: Option<u64>,
    memory: &'a mut Memory,
    watcher: Watcher<'a>,
}

impl<'a> Nodes<'a> {
    pub(super) fn new(mut files: Snapshot<'a>, memory: &'a mut Memory, watcher: Watcher<'a>) -> Self {
        files.is_supplied = memory.supplied.is_some();
        let (settings, results) = Default::default();
        Self {
            files,
            settings,
            results,
            stage: Stage::Filter,
            audience: &|_| {},
            base: None,
            listing: None,
            sample: None,
            memory,
            watcher,
        }
    }

    pub(super) fn read_settings(&mut self) -> Result<(), Diagnostic> {
        self.settings = match &self.memory.given_settings {
            Some(given) => given.clone(),
            None => Settings::of_file(self.files.source(files::SETTINGS)?)?,
        };
        self.settings.risk.measure = self.memory.given_measure.unwrap_or(self.settings.risk.measure);
        self.results.settings = Some(self.settings.clone());
        self.results.warnings.extend(rates::doubts(self.settings.market).map(|doubt| doubt.in_file(files::SETTINGS)));
        let roles = &self.settings.filter.roles;
        let series = roles.lend.as_ref().or(roles.borrow.as_ref());
        if let Some(name) = series.filter(|_| route::first_stage(&self.files) != Stage::Filter) {
            let said = if self.files.has(files::DATA) { Diagnostic::warning } else { Diagnostic::error };
            let said = said(messages::rate_needs_prices(name)).in_file(files::SETTINGS).hint(messages::type_rate());
            if said.severity() == cp_core::Severity::Error {
                return Err(said);
            }
            self.results.warnings.push(said);
        }
        Ok(())
    }

    /// A stage that is run alone needs F's sample too, if a series gives a rate.
    pub(super) fn find_rates(&mut self) -> Result<(), Failure> {
        let roles = &self.settings.filter.roles;
        if (roles.lend.is_some() || roles.borrow.is_some()) && route::first_stage(&self.files) == Stage::Filter {
            let (stamp, warnings) = (self.stamp(Stage::Filter, None)?, self.results.warnings.len());
            self.filter(stamp)?;
            self.results.warnings.truncate(warnings);
        }
        Ok(())
    }

    /// A hash of all that a stage reads. `supply` stands for what the stage before it hands on.
    pub(super) fn stamp(&mut self, stage: Stage, supply: Option<u64>) -> Result<u64, Diagnostic> {
        let mut key = Key::default();
        key.add(stage.letter(), supply);
        let own_files: &[&str] = match stage {
            Stage::Filter => {
                key.add(&self.settings.filter_key(), None);
                for file in self.listing.insert(Listing::take(&mut self.files, &self.settings)?).keys() {
                    key.add(files::DATA, Some(file));
                }
                &[]
            }
            Stage::Derivatives => {
                let is_priced = self.files.has(files::VIEWS) || self.files.has(files::DERIV);
                if let Some(lend) = self.results.rates().lend().filter(|_| is_priced) {
                    key.add("lend", Some(lend.to_bits()));
                }
                &[files::MODPS, files::CORREL, files::COVAR, files::DERIV, files::VIEWS]
            }
            Stage::Compile => &[files::MODEL],
            Stage::Solve => {
                if let Some(measure) = self.settings.risk.over_scenarios() {
                    key.add(&format!("{measure:?}"), self.sample);
                } else if self.results.problem.as_ref().is_some_and(|problem| problem.counts_holdings()) {
                    key.add("seconds", Some(self.settings.solver.seconds.to_bits()));
                }
                &[]
            }
        };
        self.with_digests(key, own_files)
    }

    /// Files that are missing leave no mark, so a release that reads a further file keeps the old stamps.
    pub(super) fn with_digests(&mut self, mut key: Key, names: &[&str]) -> Result<u64, Diagnostic> {
        for name in names {
            if let Some(digest) = self.files.digest(name)? {
                key.add(name, Some(digest));
            }
        }
        Ok(key.finish())
    }

    pub(super) fn compute(&mut self, stage: Stage, stamp: u64) -> Result<(), Failure> {
        match stage {
            Stage::Filter => self.filter(stamp),
            Stage::Derivatives => self.derivatives(stamp),
            Stage::Compile => self.compile(stamp),
            Stage::Solve => self.solve(stamp),
        }
    }

    pub(super) fn knows_frontier(&self, stamp: u64) -> bool {
        self.memory.frontier.get(stamp).is_some()
            || self.memory.arcs.get(stamp).is_some()
            || self.memory.downside.get(stamp).is_some()
            || self.settled(stamp).is_some()
    }

    fn settled(&self, stamp: u64) -> Option<Arc<Arcs>> {
        self.memory.settled.as_ref().filter(|partial| partial.stamp == stamp).map(|partial| partial.arcs.clone())
    }

    /// Spares a search, if `MARKOUT.M` has its arcs. The caller vouches that the file has this stamp.
    pub(super) fn recall_arcs(&mut self, stamp: u64) {
        let problem = self.results.problem.clone().filter(|problem| problem.counts_holdings());
        if let Some(problem) = problem.filter(|_| !self.knows_frontier(stamp))
            && let Ok(Some(source)) = self.files.source(files::MARKOUT)
            && let Ok(arcs) = matrix::read_arcs(&source, &problem)
        {
            self.memory.arcs.set(stamp, &Ok(Product::read(Vec::new(), Arc::new(arcs))));
        }
    }

    /// The first half of F, which follows its stamp.
    pub(super) fn read_prices(&mut self) -> Result<Arc<[PriceFile]>, Failure> {
        let Some(listing) = self.listing.take().filter(|_| self.files.has(files::DATA)) else {
            return Err(no_estimates(files::DATA).into());
        };
        self.warn_of_two_sources();
        self.results.warnings.extend(listing.skipped.iter().cloned());
        let progress = self.progress(0.0, READING_SHARE);
        self.memory.prices.update(&listing, &mut self.files, &self.settings, &progress)?;
        self.results.sheets = self.memory.prices.sheets.clone();
        self.results.alternatives.clone_from(&self.memory.prices.alternatives);
        let prices = self.results.prices.insert(self.memory.prices.files.clone()).clone();
        if !self.memory.prices.errors.is_empty() {
            return Err(Failure::Invalid(self.memory.prices.errors.clone()));
        }
        Ok(prices)
    }

    fn filter(&mut self, stamp: u64) -> Result<(), Failure> {
        let prices = self.read_prices()?;
        let estimate = |nodes: &mut Self| {
            let (Settings { filter, market, .. }, start) = (&nodes.settings, Instant::now());
            let filtered = cp_filter::estimate(&prices, filter, market.lend(), &nodes.progress(READING_SHARE, 1.0))?;
            Ok(Product::computed(filtered.warnings.clone(), Arc::new(filtered), start))
        };
        let filtered = self.remembered(|memory| &mut memory.filtered, stamp, estimate)?;
        let ([lend, borrow], typed) = (rates::of_sample(&filtered), self.settings.market);
        (self.results.filtered, self.sample) = (Some(filtered), Some(stamp));
        cp_solver::Market::new(lend.or(typed.lend()), borrow.or(typed.borrow()))
            .map_err(|error| error.in_file(files::SETTINGS))?;
        Ok(())
    }

    fn derivatives(&mut self, stamp: u64) -> Result<(), Failure> {
        if route::has_own_estimates(&self.files) {
            self.base = Some(self.own_estimates().map_err(|failure| self.with_way_back(failure))?);
        }
        let (base, filtered) = (self.base.take(), self.results.filtered.clone());
        self.results.given.clone_from(&base);
        let base = base.as_deref().or(filtered.as_deref().map(|filtered| &filtered.estimates));
        let base = base.expect("the walk supplies each stage's input");
        let extend = |nodes: &mut Self| {
            let (views, derivatives) = (nodes.files.source(files::VIEWS)?, nodes.files.source(files::DERIV)?);
            let (start, lend) = (Instant::now(), nodes.results.rates().lend().unwrap_or(0.0));
            let extended =
                Extended::new(base, [views.as_ref(), derivatives.as_ref()], lend, &nodes.progress(0.0, 1.0))?;
            Ok(Product::computed(extended.warnings.clone(), extended, start))
        };
        let Extended { estimates, additions, .. } = self.remembered(|memory| &mut memory.extended, stamp, extend)?;
        (self.results.estimates, self.results.additions) = (Some(estimates), additions);
        Ok(())
    }

    fn compile(&mut self, stamp: u64) -> Result<(), Failure> {
        let estimates = self.results.estimates.clone().expect("the walk supplies each stage's input");
        let compile = |nodes: &mut Self| {
            let (source, start) = (nodes.required(files::MODEL, messages::write_model())?, Instant::now());
            let progress = nodes.progress(0.0, 1.0);
            let model = nodes.memory.compiler.compile(&source, &estimates, &progress)?;
            let (printed, values) = (model.printed.into(), model.values.into());
            Ok(Product::computed(model.warnings, Compiled { problem: Arc::new(model.problem), printed, values }, start))
        };
        let Compiled { problem, printed, values } = self.remembered(|memory| &mut memory.compiled, stamp, compile)?;
        (self.results.problem, self.results.printed, self.results.values) = (Some(problem), printed, values);
        Ok(())
    }

    fn solve(&mut self, stamp: u64) -> Result<(), Failure> {
        let problem = self.results.problem.clone().expect("the walk supplies each stage's input");
        if let Some(measure) = self.settings.risk.over_scenarios() {
            let solve = |nodes: &mut Self| {
                let (start, sampled) = (Instant::now(), nodes.results.as_run().sampled(&problem, measure)?);
                let frontier = sampled.solve(&problem, &nodes.progress(0.0, 1.0))?;
                Ok(Product::computed(Vec::from_iter(sampled.doubt()), Arc::new(frontier), start))
            };
            self.results.downside = Some(self.remembered(|memory| &mut memory.downside, stamp, solve)?);
        } else if problem.counts_holdings() {
            self.results.arcs = Some(self.settled(stamp).map_or_else(|| self.search(&problem, stamp), Ok)?);
        } else {
            let solve = |nodes: &mut Self| {
                let start = Instant::now();
                let frontier = cp_solver::solve(&problem, &nodes.progress(0.0, 1.0));
                Ok(Product::computed(Vec::new(), Arc::new(frontier?), start))
            };
            self.results.frontier = Some(self.remembered(|memory| &mut memory.frontier, stamp, solve)?);
        }
        add_market(&mut self.results);
        let doubt = self.results.doubt().map(|doubt| Diagnostic::warning(doubt).hint(messages::search_longer()));
        self.results.warnings.extend(doubt);
        Ok(())
    }

    fn search(&mut self, problem: &Problem, stamp: u64) -> Result<Arc<Arcs>, Failure> {
        self.remembered(
            |memory| &mut memory.arcs,
            stamp,
            |nodes| {
                let (start, audience, so_far, settings) =
                    (Instant::now(), nodes.audience, &nodes.results, &nodes.settings);
                let show = |arcs: &Arcs| {
                    let (mut results, arcs) = (so_far.clone(), Arc::new(arcs.clone()));
                    (results.glimpse, results.arcs) = (Some(PartialResult { stamp, arcs: arcs.clone() }), Some(arcs));
                    add_market(&mut results);
                    audience(results);
                };
                let arcs = cp_holdings::search(problem, settings.solver.seconds, &nodes.progress(0.0, 1.0), &show)?;
                Ok(Product::computed(Vec::new(), Arc::new(arcs), start))
            },
        )
    }

    /// Makes what a stage's files hold the next stage's input. Says whether that is not what the stage computed.
    pub(super) fn take_files(&mut self, stage: Stage) -> Result<bool, Failure> {
        match stage {
            Stage::Filter if !self.files.has(files::DATA) && !self.files.has(files::FILTER) => {
                Err(no_estimates(&self.files.store.name()).hint(messages::start_project()).into())
            }
            Stage::Filter => {
                let read = self.estimates_in_files(stage)?;
                let differs = self.computed_estimates(stage) != Some(&*read);
                self.base = Some(read);
                Ok(differs)
            }
            Stage::Derivatives => {
                let computed = self.results.estimates.take();
                self.results.estimates = Some(self.estimates_in_files(stage)?);
                Ok(computed != self.results.estimates)
            }
            Stage::Compile => {
                let computed = self.results.problem.take();
                self.results.problem = Some(self.problem_in_file()?);
                Ok(computed != self.results.problem)
            }
            Stage::Solve => Ok(false),
        }
    }

    pub(super) fn computed_estimates(&self, stage: Stage) -> Option<&Estimates> {
        let filtered = self.results.filtered.as_deref().map(|filtered| &filtered.estimates);
        if stage == Stage::Filter { filtered } else { self.results.estimates.as_deref() }
    }

    /// Of F or D.
    pub(super) fn estimates_in_files(&mut self, stage: Stage) -> Result<Arc<Estimates>, Failure> {
        let memo: fn(&mut Memory) -> &mut _ = match stage {
            Stage::Filter => |memory| &mut memory.base_files,
            Stage::Derivatives | Stage::Compile | Stage::Solve => |memory| &mut memory.extended_files,
        };
        self.read_estimates([stage.outputs()[0], stage.outputs()[1]], memo, run_first(stage))
    }

    /// Estimates that cannot be used must not cut a project off from its prices.
    fn with_way_back(&self, failure: Failure) -> Failure {
        match failure {
            Failure::Invalid(mut errors) if self.files.has(files::DATA) => {
                let is_pair = |matrix| self.files.has(files::MODPS) && self.files.has(matrix);
                if let Some(last) = errors.pop_if(|_| is_pair(files::CORREL) || is_pair(files::COVAR)) {
                    errors.push(last.hint(messages::remove_modps()));
                }
                Failure::Invalid(errors)
            }
            failure => failure,
        }
    }

    fn own_estimates(&mut self) -> Result<Arc<Estimates>, Failure> {
        if let Some(supplied) = &self.memory.supplied {
            self.results.warnings.extend(supplied.repair.clone());
            return Ok(supplied.estimates.clone());
        }
        if self.files.has(files::CORREL) && self.files.has(files::COVAR) {
            return Err(Diagnostic::error(messages::two_matrices())
                .in_file(files::COVAR)
                .hint(messages::keep_one())
                .into());
        }
        let matrix = if self.files.has(files::COVAR) { files::COVAR } else { files::CORREL };
        for (present, other) in [(files::MODPS, matrix), (matrix, files::MODPS)] {
            if !self.files.has(other) {
                let error = Diagnostic::error(messages::half_a_pair(present)).in_file(other);
                let either = (other == files::CORREL).then(messages::or_covariances);
                return Err(error.hint(messages::add_or_remove(present)).hint(either).into());
            }
        }
        self.warn_of_two_sources();
        self.read_estimates([files::MODPS, matrix], |memory| &mut memory.base_files, messages::add_prices())
    }

    fn read_estimates(
        &mut self,
        names: [&str; 2],
        memo: fn(&mut Memory) -> &mut Memo<Arc<Estimates>>,
        cure: Message,
    ) -> Result<Arc<Estimates>, Failure> {
        let mut key = Key::default();
        key.add(names[0], None);
        let key = self.with_digests(key, &names)?;
        self.remembered(memo, key, |nodes| {
            let forecasts = nodes.required(names[0], cure.clone())?;
            let (estimates, warnings) =
                own_estimates::read(&forecasts, nodes.required(names[1], cure)?, &nodes.progress(0.0, 0.0))?;
            Ok(Product::read(warnings, Arc::new(estimates)))
        })
    }

    fn problem_in_file(&mut self) -> Result<Arc<Problem>, Failure> {
        let key = self.with_digests(Key::default(), &[files::MARKIN])?;
        let read = |nodes: &mut Self| {
            let (problem, repair) = matrix::problem::read(nodes.required(files::MARKIN, run_first(Stage::Compile))?)?;
            Ok(Product::read(Vec::from_iter(repair), Arc::new(problem)))
        };
        self.remembered(|memory| &mut memory.problem_file, key, read)
    }

    /// The value of a node, computed only if its memo is of another key. Its warnings join the results either way.
    fn remembered<T: Clone>(
        &mut self,
        memo: fn(&mut Memory) -> &mut Memo<T>,
        key: u64,
        compute: impl FnOnce(&mut Self) -> Result<Product<T>, Failure>,
    ) -> Result<T, Failure> {
        let outcome = memo(self.memory).get(key).unwrap_or_else(|| {
            // F has already reported the reading of its files.
            if self.stage != Stage::Filter {
                self.progress(0.0, 1.0).check(0.0)?;
            }
            compute(self)
        });
        if !self.files.is_shaken {
            memo(self.memory).set(key, &outcome);
        }
        let Product { value, warnings, seconds } = outcome?;
        self.results.warnings.extend(warnings);
        self.results.seconds.extend(seconds.map(|seconds| (self.stage, seconds)));
        Ok(value)
    }

    fn warn_of_two_sources(&mut self) {
        if self.files.has(files::MODPS) && self.files.has(files::DATA) {
            self.results.warnings.push(Diagnostic::warning(messages::modps_wins()).hint(messages::remove_modps()));
        }
    }

    fn required(&mut self, name: &str, cure: Message) -> Result<Source, Diagnostic> {
        self.files.source(name)?.ok_or_else(|| Diagnostic::error(messages::missing()).in_file(name).hint(cure))
    }

    /// Progress through the part of the current stage from `from` to `to`.
    fn progress(&self, from: f64, to: f64) -> impl Progress + use<'a> {
        let (watcher, stage) = (self.watcher, self.stage);
        move |fraction: f64| watcher(stage, from + fraction * (to - from))
    }
}

fn add_market(results: &mut Results) {
    let market = results.rates();
    results.market = results.solution().map(|solution| market.lines_to(solution.efficient)).unwrap_or_default();
    results.warnings.extend(results.market.warnings.iter().map(|warning| warning.clone().in_file(files::SETTINGS)));
}

fn no_estimates(place: &str) -> Diagnostic {
    Diagnostic::error(messages::no_estimates()).in_file(place).hint(messages::add_prices())
}

pub(super) fn run_first(stage: Stage) -> Message {
    messages::run_first(stage.letter(), stage.command())
}
