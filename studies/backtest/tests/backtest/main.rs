//! Backtests against wealth derived by hand, and their properties on seeded markets.

mod by_hand;
mod properties;
mod refusals;

use chrono::{Days, NaiveDate};
use cp_backtest::{Backtest, Settings, Study, backtest};
use cp_core::{Failure, Progress, Source, Unwatched};
use cp_filter::{Moments, PriceFile, read_prices};
use cp_solver::{Choice, Market};

const NORMAL: &str = "normal: sum[all] $ == 1;";
/// Stands for a day without a quote.
const NONE: f64 = f64::NAN;

fn day(number: usize) -> NaiveDate {
    NaiveDate::from_ymd_opt(2024, 1, 1).unwrap() + Days::new(number as u64)
}

#[derive(Clone)]
struct Project {
    /// Each series' price on every day.
    prices: Vec<(String, Vec<f64>)>,
    model: String,
    filter: cp_filter::Settings,
    market: Market,
    settings: Settings,
    choices: Vec<Choice>,
    follows_frontier: bool,
}

impl Project {
    /// The least risk on simple returns, decided every day from day 2 on.
    fn new(prices: &[(&str, &[f64])], model: &str) -> Self {
        let (mut filter, mut settings) = (cp_filter::Settings::default(), Settings::default());
        (filter.moments, filter.extrap) = (Moments::Simple, 1.0);
        (settings.samples, settings.every) = (Some(2), Some(1));
        Self {
            prices: prices.iter().map(|(name, prices)| (name.to_string(), prices.to_vec())).collect(),
            model: model.to_owned(),
            filter,
            market: Market::default(),
            settings,
            choices: vec![Choice::LeastRisk],
            follows_frontier: false,
        }
    }

    fn files(&self) -> Vec<PriceFile> {
        let file = |(name, prices): &(String, Vec<f64>)| {
            let quoted = prices.iter().enumerate().filter(|(_, price)| !price.is_nan());
            let rows: String = quoted.map(|(number, price)| format!("{},{price:e}\n", day(number))).collect();
            read_prices(&format!("{name}.csv"), format!("Date,Close\n{rows}").into(), &self.filter).unwrap()
        };
        self.prices.iter().map(file).collect()
    }

    fn run_watched(&self, progress: &dyn Progress) -> Result<Backtest, Failure> {
        self.run_on(&self.files(), progress)
    }

    fn run_on(&self, files: &[PriceFile], progress: &dyn Progress) -> Result<Backtest, Failure> {
        let choices: Vec<_> = ('A'..).map(String::from).zip(self.choices.iter().copied()).collect();
        let study = Study {
            files,
            filter: &self.filter,
            market: self.market,
            model: &Source::new("MODEL.CP", &self.model),
            settings: &self.settings,
            choices: &choices,
            follows_frontier: self.follows_frontier,
            seconds: 60.0,
        };
        backtest(&study, progress)
    }

    #[track_caller]
    fn run(&self) -> Backtest {
        self.run_watched(&Unwatched).unwrap_or_else(|failure| panic!("{failure}"))
    }
}

/// The text of the one warning of a kind.
#[track_caller]
fn warning(backtest: &Backtest, kind: &str) -> String {
    let found: Vec<_> = backtest.warnings.iter().filter(|warning| warning.message().kind() == kind).collect();
    assert_eq!(found.len(), 1, "{:?}", backtest.warnings);
    found[0].to_string()
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() < 1e-10 * b.abs().max(1.0);
    assert!(got.len() == expected.len() && got.iter().zip(expected).all(is_near), "{got:?} is not {expected:?}");
}
