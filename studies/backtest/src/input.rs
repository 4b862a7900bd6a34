//! From a run to what a backtest starts from.

use crate::{Backtest, BacktestStudy, Settings, Study, messages};
use cp_core::{Diagnostic, Failure, Progress, Source};
use cp_filter::PriceFile;
use cp_solver::{Choice, Market, Measure};
use cp_store::files;
use cp_study::{Ask, Outlet, Repeatable, Same};
use mdl_compiler::TokenClass;

/// All that a backtest depends on.
#[derive(Clone, PartialEq)]
pub struct Input {
    prices: Same<[PriceFile]>,
    filter: cp_filter::Settings,
    market: Market,
    measure: Option<Measure>,
    settings: Settings,
    seconds: f64,
    model: Source,
    folios: Option<Source>,
    choices: Vec<(String, Choice)>,
    /// The labels of the picks with an alpha, which are not followed.
    skewed: Vec<String>,
    follows_frontier: bool,
}

impl Input {
    pub(crate) fn gather(ask @ Ask { run, settings, picks, outlet, .. }: &Ask<BacktestStudy>) -> Result<Self, Failure> {
        let no_prices = || Diagnostic::error(messages::backtest_needs_prices()).hint(messages::add_history());
        let prices = run.prices.cloned().ok_or_else(|| no_prices().in_file(files::DATA))?;
        for (name, reason) in
            [(files::DERIV, messages::options_have_no_history()), (files::VIEWS, messages::views_have_no_history())]
        {
            if run.texts.get(name)?.is_some_and(says_something) {
                return Err(Diagnostic::error(reason).in_file(name).hint(messages::set_program_aside()).into());
            }
        }
        let missing = || Diagnostic::error(messages::missing()).in_file(files::MODEL).hint(messages::write_model());
        let model = run.texts.get(files::MODEL)?.ok_or_else(missing)?.clone();
        let Repeatable { picks: followed, skewed } = ask.repeatable()?;
        Ok(Self {
            prices: Same(prices),
            filter: run.terms.filter.clone(),
            market: run.terms.rates,
            measure: run.measure(),
            settings: (*settings).clone(),
            seconds: run.terms.seconds,
            model,
            folios: run
                .texts
                .get(files::FOLIOS)
                .ok()
                .flatten()
                .filter(|_| picks.iter().any(|(_, pick)| pick.rule().is_some()))
                .cloned(),
            choices: followed.into_iter().map(|(label, pick)| (label, pick.choice)).collect(),
            skewed,
            // Only a picture shows the promises. The window has them ready on every page.
            follows_frontier: matches!(outlet, Outlet::Window | Outlet::Picture | Outlet::Pdf),
        })
    }

    pub(crate) fn run(&self, progress: &dyn Progress) -> Result<Backtest, Failure> {
        let study = Study {
            files: &self.prices.0,
            filter: &self.filter,
            market: self.market,
            model: &self.model,
            settings: &self.settings,
            choices: &self.choices,
            follows_frontier: self.follows_frontier,
            seconds: self.seconds,
        };
        let extras = crate::decide::Extras { folios: self.folios.as_ref(), measure: self.measure };
        let mut backtest = crate::run::with_extras(&study, extras, progress)?;
        if !self.skewed.is_empty() {
            backtest.warnings.insert(0, Diagnostic::warning(messages::alpha_not_followed(&self.skewed)));
        }
        Ok(backtest)
    }
}

fn says_something(program: &Source) -> bool {
    mdl_compiler::highlight(program.text()).iter().any(|(_, class)| *class != TokenClass::Comment)
}
