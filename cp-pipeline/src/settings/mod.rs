//! `critical-point.toml`.

mod comments;
mod entry;
mod keys;
mod read;
mod write;

use crate::{Notation, NumberFormat, Pick};
use cp_core::{Diagnostic, Source};
use cp_solver::{Choice, Market};
use cp_store::{Store, files};
use serde::{Deserialize, Serialize};

/// The version of the project format. A file that gives none has this one.
const FORMAT: usize = 1;

const NAMED_CHOICES: [(Choice, &str); 2] = [(Choice::LeastRisk, "least-risk"), (Choice::BestSharpe, "best-sharpe")];

/// The labels of the Numeric Template's rows.
pub const SELECTION_ROWS: [&str; 6] = ["A", "B", "C", "D", "E", "F"];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    pub filter: cp_filter::Settings,
    pub market: Market,
    /// For the Numeric Template, the report and the calculator.
    pub numbers: NumberFormat,
    pub graph: GraphOptions,
    /// The saved rows of the Numeric Template.
    pub selections: [Option<Choice>; 6],
    /// The alpha of each row that has one.
    pub alphas: [Option<f64>; 6],
    pub report: ReportOptions,
    pub backtest: cp_backtest::Settings,
    pub solver: SolverOptions,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SolverOptions {
    /// The time limit of a search for few holdings.
    pub seconds: f64,
}

impl Default for SolverOptions {
    fn default() -> Self {
        Self { seconds: 10.0 }
    }
}

/// What goes into the reports.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReportOptions {
    /// Empty for the usual one.
    pub title: String,
    pub author: String,
    /// To buy each selection with, in whole shares.
    pub money: Option<f64>,
    /// See [`Settings::reports_backtest`].
    pub backtest: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct GraphOptions {
    /// An empty title stands for the usual one, in the user's language.
    pub title: String,
    pub x_title: String,
    pub y_title: String,
    pub frontier_colour: Colour,
    pub selection_colour: Colour,
    pub tangent_colour: Colour,
    pub notation: Notation,
    /// If none, as many as the ticks need.
    pub digits: Option<usize>,
    pub shows_tangents: bool,
    pub shows_assets: bool,
    pub shows_lower_branch: bool,
    /// Of random feasible portfolios.
    pub shows_cloud: bool,
    /// Equal weights, and equal shares of risk.
    pub shows_comparisons: bool,
}

impl Default for GraphOptions {
    fn default() -> Self {
        Self {
            title: String::new(),
            x_title: String::new(),
            y_title: String::new(),
            frontier_colour: Colour([0x1a, 0x7f, 0xc4]),
            selection_colour: Colour([0xd5, 0x5e, 0x00]),
            tangent_colour: Colour([0x00, 0x9e, 0x73]),
            notation: Notation::Percent,
            digits: None,
            shows_tangents: true,
            shows_assets: true,
            shows_lower_branch: false,
            shows_cloud: false,
            shows_comparisons: false,
        }
    }
}

/// Red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Colour(pub [u8; 3]);

impl Colour {
    fn from_hex(text: &str) -> Option<Self> {
        let digits = text
            .strip_prefix('#')
            .filter(|digits| digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
        let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
        Some(Self([red, green, blue]))
    }
}

impl std::fmt::Display for Colour {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "#{:02x}{:02x}{:02x}", self.0[0], self.0[1], self.0[2])
    }
}

impl Settings {
    /// The defaults if there is no file.
    pub fn load(store: &dyn Store) -> Result<Self, Diagnostic> {
        Self::of_file(store.source(files::SETTINGS)?)
    }

    /// The saved rows, whole.
    pub fn rows(&self) -> [Option<Pick>; 6] {
        std::array::from_fn(|row| Some(Pick { choice: self.selections[row]?, alpha: self.alphas[row] }))
    }

    pub fn set_rows(&mut self, rows: [Option<Pick>; 6]) {
        self.selections = rows.map(|row| row.map(|pick| pick.choice));
        self.alphas = rows.map(|row| row?.alpha);
    }

    /// The rows that are in use, with their labels.
    pub fn picks(&self) -> Vec<(String, Pick)> {
        SELECTION_ROWS.into_iter().zip(self.rows()).filter_map(|(label, row)| Some((label.to_owned(), row?))).collect()
    }

    /// Unless told otherwise, the reports have a backtest if any of its settings is changed.
    pub fn reports_backtest(&self) -> bool {
        self.report.backtest.unwrap_or(self.backtest != cp_backtest::Settings::default())
    }

    pub(crate) fn of_file(source: Option<Source>) -> Result<Self, Diagnostic> {
        source.map_or(Ok(Self::default()), |source| read::settings(&source))
    }

    /// Changes some settings in the file. Its comments and its other lines stay as they are.
    pub fn update(store: &dyn Store, change: impl FnOnce(&mut Self)) -> Result<(), Diagnostic> {
        let source = store.source(files::SETTINGS)?.unwrap_or_else(|| Source::new(files::SETTINGS, ""));
        let old = read::settings(&source)?;
        let mut new = old.clone();
        change(&mut new);
        if new == old {
            return Ok(());
        }
        let text = write::edited(&source, &old, &new)?;
        // Never leave a file that would not open.
        read::settings(&Source::new(files::SETTINGS, &text))?;
        store.save(files::SETTINGS, &text)
    }

    /// Takes from `new` each group of settings in which it differs from `old`, and keeps its own others.
    pub fn take_changes(&mut self, old: &Self, new: &Self) {
        fn take<T: Clone + PartialEq>(own: &mut T, old: &T, new: &T) {
            if old != new {
                own.clone_from(new);
            }
        }
        take(&mut self.filter, &old.filter, &new.filter);
        take(&mut self.market, &old.market, &new.market);
        take(&mut self.numbers, &old.numbers, &new.numbers);
        take(&mut self.graph, &old.graph, &new.graph);
        take(&mut self.report, &old.report, &new.report);
        take(&mut self.backtest, &old.backtest, &new.backtest);
        take(&mut self.solver, &old.solver, &new.solver);
        if old.rows() != new.rows() {
            self.set_rows(new.rows());
        }
    }
}
