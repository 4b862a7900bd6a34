//! A project's files, and what has been worked out from them.

use crate::variants::Variants;
use crate::{Handout, Product};
use cp_core::{Diagnostic, Failure};
use cp_pipeline::{
    Appraisal, PartialResult, Pick, Pipeline, Plan, Request, Results, Settings, Stage, Supplied, Watcher,
};
use cp_store::{Overlay, Store, archive, files};
use cp_study::Start;
use std::sync::Arc;

/// Sees the results so far, each time that a search for few holdings improves them.
type Audience<'a> = &'a (dyn Fn(Results) + Sync);

/// Each answer is that of the files as they are when it is asked for; only the work whose inputs changed is repeated.
pub struct Project {
    saved: Arc<dyn Store>,
    store: Overlay<Arc<dyn Store>>,
    pipeline: Pipeline,
    variants: Variants,
    /// What no file holds.
    supplied: Option<(Supplied, Settings)>,
}

impl Project {
    pub fn new(store: Arc<dyn Store>) -> Self {
        Self {
            store: Overlay::new(store.clone()),
            saved: store,
            pipeline: Pipeline::default(),
            variants: Variants::default(),
            supplied: None,
        }
    }

    pub(crate) fn starting_from(store: Arc<dyn Store>, estimates: Supplied, settings: Settings) -> Self {
        Self {
            pipeline: Pipeline::starting_from(estimates.clone(), settings.clone()),
            supplied: Some((estimates, settings)),
            ..Self::new(store)
        }
    }

    /// The content of its `.zip`.
    #[doc(hidden)]
    pub fn packed(&self) -> Result<Vec<u8>, Diagnostic> {
        let Some((estimates, settings)) = &self.supplied else { return archive::pack(&self.store) };
        let whole = archive::unpack(&archive::pack(&self.store)?)?;
        estimates.save(&whole)?;
        Settings::update(&whole, |own| own.clone_from(settings))?;
        archive::pack(&whole)
    }

    /// Unsaved texts, by name, which count in the place of their files until the next call.
    pub fn set_drafts(&mut self, drafts: &[(String, String)]) {
        self.store = Overlay::new(self.saved.clone());
        for (name, text) in drafts {
            self.store.set_draft(name, text.clone());
        }
    }

    /// From now on, whatever the settings say.
    pub fn measure_by(&mut self, measure: cp_solved::RiskKind) {
        self.pipeline.measure_by(measure);
    }

    /// Runs stages, and writes their files.
    pub fn run(&mut self, plan: Plan, watcher: Watcher, audience: Audience) -> Results {
        self.pipeline.run_openly(&self.store, plan, watcher, audience)
    }

    /// Writes nothing.
    pub fn evaluate(&mut self, watcher: Watcher, audience: Audience) -> Results {
        self.pipeline.evaluate_openly(&self.store, watcher, audience)
    }

    /// The same, short of solving: there is a frontier only if it is remembered.
    pub fn check(&mut self, watcher: Watcher) -> Results {
        self.pipeline.check(&self.store, watcher)
    }

    /// See [`Pipeline::settle_for`].
    pub fn settle_for(&mut self, partial: PartialResult) {
        self.pipeline.settle_for(partial);
    }

    /// Runs the stale stages, if the product needs them.
    pub fn solve_for(&mut self, product: Product, watcher: Watcher) -> Results {
        let mut results = match product.start() {
            Start::Prices => self.pipeline.read_prices(&self.store, watcher),
            Start::Anywhere | Start::Estimates | Start::Frontier => self.run(Plan::Stale, watcher, &|_| {}),
        };
        // Only the writing of the stages' files can fail after Q, and a product does not need those.
        if results.is_solved()
            && let Some((_, failure)) = results.failure.take_if(|(_, failure)| *failure != Failure::Cancelled)
        {
            let unsaved = |error: Diagnostic| {
                let note = crate::messages::not_saved(error.message());
                error.softened(note)
            };
            results.warnings.extend(failure.diagnostics().into_iter().map(unsaved));
        }
        results
    }

    /// The same, with nothing written.
    #[doc(hidden)]
    pub fn evaluate_for(&mut self, product: Product, watcher: Watcher) -> Results {
        if product.start() == Start::Prices {
            self.solve_for(product, watcher)
        } else {
            self.evaluate(watcher, &|_| {})
        }
    }

    pub fn study(&mut self, results: &mut Results, request: &Request, watcher: Watcher) {
        results.variants = self.variants.summaries((&self.store, &self.pipeline), results, request, watcher);
        results.tables = crate::tables::read(&self.store, request);
        self.pipeline.fulfil(results, request, watcher);
    }

    #[doc(hidden)]
    pub fn has_variants(&self) -> bool {
        self.store.has(files::VARIANTS)
    }

    /// The portfolios of `FOLIOS.CP` and any warnings; none if there is no such file.
    pub fn folios(results: &Results, watcher: Watcher) -> Result<(Vec<Appraisal>, Vec<Diagnostic>), Failure> {
        if results.texts.get(files::FOLIOS)?.is_none() {
            return Ok(Default::default());
        }
        results.appraise(&|_| watcher(Stage::Solve, 1.0))
    }

    /// Works out all that a product shows. With nothing `chosen`, the saved rows count.
    pub fn hand_out(
        &mut self,
        product: Product,
        mut results: Results,
        chosen: Vec<Pick>,
        watcher: Watcher,
    ) -> Result<Handout, Failure> {
        let settings = results.settings.clone().unwrap_or_default();
        let picks =
            if chosen.is_empty() { settings.picks() } else { (0..).map(cp_pipeline::label).zip(chosen).collect() };
        self.study(&mut results, &product.request(&settings, picks.clone()), watcher);
        let mut handout = Handout::new(product, results, picks, Vec::new())?;
        let (folios, warnings) = if product == Product::Calculator {
            handout.results.appraise(&|_| watcher(Stage::Solve, 1.0))?
        } else if matches!(product, Product::Graph | Product::Document | Product::Workbook) {
            match Self::folios(&handout.results, watcher) {
                Ok(appraised) => appraised,
                Err(failure) => {
                    handout.leave_out(crate::messages::own_portfolios(), failure).map(|()| Default::default())?
                }
            }
        } else {
            Default::default()
        };
        handout.folios = folios;
        handout.warnings.extend(warnings);
        Ok(handout)
    }
}
