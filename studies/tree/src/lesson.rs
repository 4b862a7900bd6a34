//! From a table or a history of prices to a tree and its trial.

use crate::doubt::Doubts;
use crate::examples::Examples;
use crate::search::{FOLDS, Scores};
use crate::settings::{Growth, Settings, Trade};
use crate::trades::{SUCCESS, Trades};
use crate::tree::Tree;
use crate::trial::Trial;
use crate::{TreeStudy, read, words};
use cp_core::{Diagnostic, Failure, Progress};
use cp_filter::{Frequency, Series};
use cp_page::figure::Scale;
use cp_solved::TableFile;
use cp_store::files;
use cp_study::Ask;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq)]
pub struct Input {
    source: Source,
    settings: Settings,
}

#[derive(Clone, PartialEq)]
enum Source {
    Table(TableFile),
    Prices(Series),
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Learnt {
    /// The file, or the asset.
    pub(crate) source: String,
    pub(crate) attributes: Vec<String>,
    pub(crate) classes: Vec<String>,
    /// With those of the test.
    pub(crate) examples: usize,
    pub(crate) growth: Growth,
    pub(crate) tree: Tree,
    pub(crate) trial: Option<Trial>,
    pub(crate) scores: Option<Scores>,
    pub(crate) trading: Option<Trading>,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Trading {
    pub trade: Trade,
    /// The verdict on the last row.
    pub now: usize,
    /// As [`Trades::wealth`] gives it, by day.
    pub wealth: Vec<(f64, [f64; 3])>,
}

impl Input {
    pub(crate) fn gather(Ask { run, settings, .. }: &Ask<TreeStudy>) -> Result<Self, Failure> {
        let with = |source| Ok(Self { source, settings: (*settings).clone() });
        if let Some(table) = run.table(files::EXAMPLES).filter(|_| settings.asset.is_none()) {
            return with(Source::Table(table.clone()));
        }
        let all = Vec::from_iter(run.prices.iter().flat_map(|files| files.iter()).flat_map(|file| &file.series));
        let is_asset = run.terms.filter.roles.asset_test();
        let found = match &settings.asset {
            Some(name) => all.iter().find(|series| series.name().to_lowercase() == name.to_lowercase()),
            None => all.iter().find(|series| is_asset(series.name())).or(all.first()),
        };
        match (found, &settings.asset) {
            (Some(series), _) => with(Source::Prices((*series).clone())),
            (None, Some(name)) if !all.is_empty() => {
                let names = words::series_are(Vec::from_iter(all.iter().map(|series| series.name())));
                Err(Diagnostic::error(words::unknown_asset(name)).in_file(files::SETTINGS).hint(names).into())
            }
            (None, _) => {
                let is_of_prices =
                    |error: &Diagnostic| error.place().is_some_and(|place| place.file.starts_with("DATA/"));
                let unread = run.failure.filter(|failure| failure.diagnostics().iter().any(is_of_prices));
                let nothing =
                    Diagnostic::error(words::nothing_to_learn()).in_file(files::DATA).hint(words::add_prices());
                Err(unread.cloned().unwrap_or(nothing.into()))
            }
        }
    }
}

impl Learnt {
    pub(crate) fn of(Input { source, settings }: &Input, progress: &dyn Progress) -> Result<Self, Failure> {
        match source {
            Source::Table(file) => {
                let (examples, warnings) = read::examples(file, &|_: f64| progress.proceed(0.0))?;
                Ok(Self { warnings, ..Self::of_examples(&file.name, &examples, None, settings, progress)? })
            }
            Source::Prices(series) => {
                let (days, prices): (Vec<_>, Vec<_>) =
                    series.quotes().iter().map(|own| (Scale::day(own.date), own.price)).unzip();
                let mut learnt = Self::of_prices(series.name(), &days, &prices, settings, progress)?;
                if series.frequency() > Frequency::Daily {
                    learnt.warnings.push(Diagnostic::note(words::rows_are_not_days(series.name(), series.spacing())));
                }
                Ok(learnt)
            }
        }
    }

    pub(crate) fn of_prices(
        name: &str,
        days: &[f64],
        prices: &[f64],
        settings: &Settings,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let (indicators, trade) = (settings.indicators()?, settings.trade);
        let trades = Trades::of(prices, &indicators, trade);
        if trades.returns.len() < 2 {
            let error = Diagnostic::error(words::too_few_prices(name, prices.len())).in_file(files::DATA);
            return Err(error.hint(words::look_less_far()).into());
        }
        let examples = trades.examples(prices, (&indicators, &settings.indicators), trade);
        let mut learnt = Self::of_examples(name, &examples, Some(&trades), settings, progress)?;
        let test = learnt.tree.0[0].examples..learnt.examples;
        let verdicts = Vec::from_iter(test.clone().map(|example| learnt.tree.verdict(&examples, example)));
        learnt.trading = Some(Trading {
            trade,
            now: learnt.tree.leaf(|attribute| indicators[attribute].of(prices)).class,
            wealth: trades
                .wealth(prices, (test, &verdicts), trade)
                .into_iter()
                .map(|(row, own)| (days[row], own))
                .collect(),
        });
        Ok(learnt)
    }

    fn of_examples(
        source: &str,
        examples: &Examples,
        trades: Option<&Trades>,
        settings: &Settings,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        /// Each is tried in 350 trees.
        const MOST_SEARCHED: usize = 100_000;
        let (count, span) = (examples.truths.len(), settings.growth.span);
        let training = (count - (settings.test * count as f64 + 1e-9) as usize).max(1);
        if settings.search && (training < FOLDS || training * examples.attributes.len() > MOST_SEARCHED) {
            let error =
                Diagnostic::error(words::cannot_search(training, FOLDS, MOST_SEARCHED)).in_file(files::SETTINGS);
            return Err(error.hint(words::do_not_search()).into());
        }
        let search = || Scores::of(examples, training, span, trades.map(|_| settings.trade), progress);
        let scores = settings.search.then(search).transpose()?;
        let growth = scores.as_ref().map_or(settings.growth, |scores| scores.best(span));
        let tree =
            Tree::grow(examples, (0..training).collect(), (growth, &mut Doubts::new(growth.convexity)), progress)?;

        let verdicts = Vec::from_iter((training..count).map(|example| tree.verdict(examples, example)));
        let earnings = trades.map(|trades| {
            let advised = trades.returns[training..].iter().zip(&verdicts).filter(|(_, verdict)| **verdict == SUCCESS);
            Vec::from_iter(advised.map(|(own, _)| own - settings.trade.cost))
        });
        let trial = || Trial::of(examples.classes.len(), &examples.truths[training..], &verdicts, earnings.as_deref());
        Ok(Self {
            source: source.to_owned(),
            attributes: examples.attributes.clone(),
            classes: examples.classes.clone(),
            examples: count,
            trial: (training < count).then(trial),
            growth,
            tree,
            scores,
            trading: None,
            warnings: Vec::new(),
        })
    }
}
