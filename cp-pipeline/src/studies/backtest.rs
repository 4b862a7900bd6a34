//! From a project to the backtest's inputs.

use super::Wishes;
use super::remembered::Same;
use crate::{Pick, Results, Settings, messages};
use cp_backtest::{Backtest, Study};
use cp_core::{Diagnostic, Failure, Progress, Source};
use cp_filter::PriceFile;
use cp_solver::Choice;
use cp_store::{Store, files};
use mdl_compiler::TokenClass;

/// All that a backtest depends on.
#[derive(Clone, PartialEq)]
pub(super) struct Inputs {
    prices: Same<[PriceFile]>,
    /// Only those that bear on it.
    settings: Settings,
    model: String,
    choices: Vec<(String, Choice)>,
    /// The labels of the picks with an alpha, which are not followed.
    skewed: Vec<String>,
    follows_frontier: bool,
}

impl Inputs {
    pub(super) fn gather(
        store: &dyn Store,
        results: &Results,
        all: &Settings,
        wishes: &Wishes,
    ) -> Result<Self, Failure> {
        let no_prices = || Diagnostic::error(messages::backtest_needs_prices()).hint(messages::add_history());
        let prices = results.prices.clone().ok_or_else(|| no_prices().in_file(files::DATA))?;
        for (name, reason) in
            [(files::DERIV, messages::options_have_no_history()), (files::VIEWS, messages::views_have_no_history())]
        {
            if store.source(name)?.is_some_and(|source| says_something(&source)) {
                return Err(Diagnostic::error(reason).in_file(name).hint(messages::set_program_aside()).into());
            }
        }
        let missing = || Diagnostic::error(messages::missing()).in_file(files::MODEL).hint(messages::write_model());
        let model = store.source(files::MODEL)?.ok_or_else(missing)?.text().to_owned();
        let (skewed, plain): (Vec<_>, Vec<_>) =
            wishes.picks.iter().cloned().partition(|(_, pick)| pick.alpha.is_some());
        let followed = if plain.is_empty() { Pick::usual() } else { plain };
        let Settings { filter, market, backtest, solver, .. } = all.clone();
        Ok(Self {
            prices: Same(prices),
            settings: Settings { filter, market, backtest, solver, ..Settings::default() },
            model,
            choices: followed.into_iter().map(|(label, pick)| (label, pick.choice)).collect(),
            skewed: skewed.into_iter().map(|(label, _)| label).collect(),
            follows_frontier: wishes.promises,
        })
    }

    pub(super) fn run(&self, progress: &dyn Progress) -> Result<Backtest, Failure> {
        let study = Study {
            files: &self.prices.0,
            filter: &self.settings.filter,
            market: self.settings.market,
            model: &Source::new(files::MODEL, &self.model),
            settings: &self.settings.backtest,
            choices: &self.choices,
            follows_frontier: self.follows_frontier,
            seconds: self.settings.solver.seconds,
        };
        let mut backtest = cp_backtest::backtest(&study, progress)?;
        if !self.skewed.is_empty() {
            backtest.warnings.insert(0, Diagnostic::warning(messages::alpha_not_followed(&self.skewed)));
        }
        Ok(backtest)
    }
}

fn says_something(program: &Source) -> bool {
    mdl_compiler::highlight(program.text()).iter().any(|(_, class)| *class != TokenClass::Comment)
}
