//! Going through the stages, and deciding at each whether its result or its files feed the next.

use super::header::Writer;
use super::memo::Key;
use super::nodes::{Audience, Nodes, run_first};
use super::release_1::{self, Inherited};
use super::route;
use super::snapshot::Fingerprint;
use crate::{Freshness, Plan, Results, Stage, messages};
use cp_core::{Diagnostic, Failure};

pub(super) struct Outcome {
    pub results: Results,
    /// The stages whose files are to be written, with their stamps.
    pub due: Vec<(Stage, u64)>,
    /// Those of their files that the user has edited.
    pub edited: Vec<&'static str>,
}

/// How a stage's files stand to its present inputs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    /// They hold just what the stage computes.
    Current,
    /// They were written from these inputs and edited since, so they count for more than what the stage computes.
    Edited,
    /// They are as release 1 wrote them, and stay so, since its later files know them by their bytes.
    Inherited,
    Stale,
}

pub(super) struct Walk<'a> {
    nodes: Nodes<'a>,
    due: Vec<(Stage, u64)>,
    solves: bool,
}

impl<'a> Walk<'a> {
    pub(super) fn new(nodes: Nodes<'a>) -> Self {
        Self { nodes, due: Vec::new(), solves: true }
    }

    pub(super) fn without_solving(self) -> Self {
        Self { solves: false, ..self }
    }

    pub(super) fn before(mut self, audience: Audience<'a>) -> Self {
        self.nodes.audience = audience;
        self
    }

    /// Stops short of F's estimates.
    pub(super) fn prices(self) -> Outcome {
        self.finish(|walk| {
            if route::first_stage(&walk.nodes.files) == Stage::Filter {
                walk.nodes.stamp(Stage::Filter, None)?;
                walk.nodes.read_prices()?;
            }
            Ok(())
        })
    }

    pub(super) fn whole(self, plan: Plan) -> Outcome {
        self.finish(|walk| walk.every_stage(plan))
    }

    pub(super) fn alone(self, stage: Stage) -> Outcome {
        self.finish(|walk| walk.one_stage(stage))
    }

    fn finish(mut self, go: impl FnOnce(&mut Self) -> Result<(), Failure>) -> Outcome {
        let first = route::first_stage(&self.nodes.files);
        self.nodes.results.freshness[..first as usize].fill(Freshness::Unused);
        self.nodes.results.warnings.extend(route::leftover(&mut self.nodes.files));
        self.nodes.results.texts = self.nodes.files.read_texts();
        let outcome = self.nodes.read_settings().map_err(Failure::from).and_then(|()| go(&mut self));
        let (stage, Results { problem, estimates, texts, .. }) = (self.nodes.stage, &self.nodes.results);
        if problem.is_some() && estimates.is_none() && matches!(texts.get(cp_store::files::FOLIOS), Ok(Some(_))) {
            let warnings = self.nodes.results.warnings.len();
            self.nodes.results.estimates_at_hand = Some(self.nodes.estimates_in_files(Stage::Derivatives));
            self.nodes.results.warnings.truncate(warnings);
        }
        let mut edited: Vec<&str> = self.due.iter().flat_map(|(stage, _)| stage.outputs()).copied().collect();
        edited.retain(|name| self.nodes.files.generated(name).is_some_and(|file| file.is_edited()));
        let mut results = self.nodes.results;
        results.lacks_inputs = outcome.is_err() && route::lacks_inputs(&self.nodes.files, &results);
        results.failure = outcome.err().map(|failure| (stage, failure));
        Outcome { results, due: self.due, edited }
    }

    fn every_stage(&mut self, plan: Plan) -> Result<(), Failure> {
        let first = route::first_stage(&self.nodes.files);
        let mut supply = self.supply_at_hand(first)?;
        for stage in Stage::ALL.into_iter().skip(first as usize) {
            self.nodes.stage = stage;
            let stamp = self.nodes.stamp(stage, supply)?;
            if stage == Stage::Solve && plan != Plan::All && self.has_arcs_on_file(stamp) {
                self.nodes.recall_arcs(stamp);
            }
            if stage < Stage::Solve || self.solves || self.nodes.knows_frontier(stamp) {
                self.nodes.compute(stage, stamp)?;
            }
            let standing = if plan == Plan::All {
                self.standing_in_full_run(stage, stamp)
            } else {
                self.standing_now(stage, stamp)
            };
            if standing == Standing::Stale {
                self.due.push((stage, stamp));
            } else if self.due.is_empty() {
                self.nodes.results.freshness[stage as usize] = Freshness::Fresh;
            }
            supply = Some(match standing {
                Standing::Current | Standing::Stale => stamp,
                Standing::Edited | Standing::Inherited => self.take_files(stage, standing)?,
            });
        }
        Ok(())
    }

    /// Estimates are most of what a run writes, and seldom change: files that already hold them are left alone.
    fn standing_in_full_run(&mut self, stage: Stage, stamp: u64) -> Standing {
        let is_current = stage < Stage::Compile && self.standing(stage, stamp) == Standing::Current;
        if is_current { Standing::Current } else { Standing::Stale }
    }

    fn has_arcs_on_file(&mut self, stamp: u64) -> bool {
        let counts_holdings = self.nodes.results.problem.as_ref().is_some_and(|problem| problem.counts_holdings());
        counts_holdings && self.standing(Stage::Solve, stamp) == Standing::Current
    }

    fn one_stage(&mut self, stage: Stage) -> Result<(), Failure> {
        if stage == Stage::Solve && self.nodes.settings.risk.over_scenarios().is_some() {
            self.find_scenarios()?;
        } else if stage != Stage::Filter {
            self.nodes.find_rates()?;
        }
        // A stage run alone uses the files at hand, but must not pass them off as current.
        if let Some(stale) = self.first_stale_before(stage) {
            let warning = Diagnostic::warning(messages::out_of_date(stale.letter())).in_file(stale.outputs()[0]);
            self.nodes.results.warnings.push(warning.hint(run_first(stale)));
        }
        let supply = self.supply_at_hand(stage)?;
        let stamp = self.nodes.stamp(stage, supply)?;
        self.nodes.compute(stage, stamp)?;
        self.due.push((stage, stamp));
        Ok(())
    }

    /// No stage's files have the past returns, or say which assets are deposits or members of `short`.
    fn find_scenarios(&mut self) -> Result<(), Failure> {
        if route::first_stage(&self.nodes.files) == Stage::Filter {
            let (mut supply, warnings) = (None, self.nodes.results.warnings.len());
            for stage in [Stage::Filter, Stage::Derivatives, Stage::Compile] {
                self.nodes.stage = stage;
                let stamp = self.nodes.stamp(stage, supply)?;
                self.nodes.compute(stage, stamp)?;
                supply = Some(stamp);
            }
            self.nodes.results.warnings.truncate(warnings);
        }
        Ok(())
    }

    /// Goes by the stamps alone, and computes nothing.
    fn first_stale_before(&mut self, stage: Stage) -> Option<Stage> {
        let first = route::first_stage(&self.nodes.files);
        let mut supply = route::supplier(&self.nodes.files, first).and_then(|supplier| self.identity(supplier).ok());
        for earlier in Stage::ALL.into_iter().take(stage as usize).skip(first as usize) {
            let stamp = self.nodes.stamp(earlier, supply).ok();
            match stamp.map(|stamp| self.standing(earlier, stamp)) {
                Some(Standing::Current | Standing::Edited | Standing::Inherited) => {
                    supply = self.identity(earlier).ok()
                }
                _ if self.nodes.files.has(earlier.outputs()[0]) => return Some(earlier),
                Some(Standing::Stale) | None => supply = stamp,
            }
        }
        None
    }

    /// Reads a stage's input from the files of the stage before, and gives what stands for it in the stamp.
    fn supply_at_hand(&mut self, stage: Stage) -> Result<Option<u64>, Failure> {
        self.nodes.stage = stage;
        let Some(supplier) = route::supplier(&self.nodes.files, stage) else { return Ok(None) };
        self.nodes.take_files(supplier)?;
        Ok(Some(self.identity(supplier)?))
    }

    fn take_files(&mut self, stage: Stage, standing: Standing) -> Result<u64, Failure> {
        self.nodes.stage = stage.next();
        if self.nodes.take_files(stage)? && standing == Standing::Edited {
            let is_edited = |name: &&&str| self.nodes.files.generated(name).is_some_and(|file| !file.is_sealed);
            let name = stage.outputs().iter().find(is_edited).unwrap_or(&stage.outputs()[0]);
            let note = Diagnostic::note(messages::edited_by_hand(stage.letter())).in_file(name);
            self.nodes.results.warnings.push(note.hint(messages::undo_edits(stage.letter(), stage.command())));
        }
        Ok(self.identity(stage)?)
    }

    /// Files as their stage wrote them are known by their stamp, as the stage's result is before it is written.
    /// So whether those files exist yet changes nothing after them.
    fn identity(&mut self, stage: Stage) -> Result<u64, Diagnostic> {
        let files = self.fingerprints(stage).unwrap_or_default();
        let stamp = files.first().and_then(|file| file.header).map(|header| header.stamp);
        match stamp.filter(|stamp| self.standing(stage, *stamp) == Standing::Current) {
            Some(stamp) => Ok(stamp),
            None => self.nodes.with_digests(Key::default(), stage.outputs()),
        }
    }

    /// Once the stage has been computed, even the files of release 1 can be judged.
    fn standing_now(&mut self, stage: Stage, stamp: u64) -> Standing {
        match self.standing(stage, stamp) {
            Standing::Stale if self.due.is_empty() => match release_1::judge(&mut self.nodes, stage) {
                Some(Inherited::Unedited) => Standing::Inherited,
                Some(Inherited::PerhapsEdited) => Standing::Edited,
                None => Standing::Stale,
            },
            standing => standing,
        }
    }

    fn standing(&mut self, stage: Stage, stamp: u64) -> Standing {
        let Some(files) = self.fingerprints(stage) else { return Standing::Stale };
        let headers = || files.iter().map(|file| file.header);
        if !headers().all(|header| header.is_some_and(|header| header.stamp == stamp)) {
            Standing::Stale
        } else if files.iter().any(|file| !file.is_sealed) {
            // Nothing reads Q's file.
            if stage == Stage::Solve { Standing::Stale } else { Standing::Edited }
        } else if headers().flatten().all(|header| header.writer == Writer::ThisVersion) {
            Standing::Current
        } else {
            Standing::Stale
        }
    }

    fn fingerprints(&mut self, stage: Stage) -> Option<Vec<Fingerprint>> {
        stage.outputs().iter().map(|name| self.nodes.files.generated(name)).collect()
    }
}
