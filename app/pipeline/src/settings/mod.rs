//! `critical-point.toml`.

mod comments;
mod declared;
mod entry;
mod keys;
#[cfg(test)]
mod manual;
mod parts;
mod read;
mod section;
mod selections;
mod variant;
mod words;
mod write;

pub use parts::Part;
pub use section::Section;
pub use selections::parse_pick;

use crate::registry::with_studies;
use crate::{Colour, Notation, NumberFormat, Pick};
use cp_core::{Diagnostic, Source};
use cp_solved::{RiskOptions, Terms};
use cp_solver::{Choice, Market};
use cp_store::{Store, files};
use cp_study::Study;
use serde::{Deserialize, Serialize};

/// The version of the project format. A file that gives none has this one.
const FORMAT: usize = 1;

/// The labels of the Numeric Template's rows.
pub const SELECTION_ROWS: [&str; 6] = ["A", "B", "C", "D", "E", "F"];

macro_rules! settings {
    ($($variant:ident $field:ident $study:path,)*) => {
        /// Each study has a field too.
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub struct Settings {
            pub filter: cp_filter::Settings,
            pub market: Market,
            pub risk: RiskOptions,
            /// For the Numeric Template, the report and the calculator.
            pub numbers: NumberFormat,
            pub graph: GraphOptions,
            /// The saved rows of the Numeric Template; [`rows`](Self::rows) has them whole.
            pub selections: [Option<Choice>; 6],
            /// The alpha of each row that has one.
            pub alphas: [Option<f64>; 6],
            pub report: ReportOptions,
            pub solver: SolverOptions,
            $(pub $field: <$study as Study>::Settings,)*
        }

        /// What goes into the reports. Each study has a field that says whether it does; none leaves that to it.
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub struct ReportOptions {
            /// Empty for the usual one.
            pub title: String,
            pub author: String,
            /// To buy each selection with, in whole shares.
            pub money: Option<f64>,
            /// Of the PDF.
            #[doc(hidden)]
            pub left_out: std::collections::BTreeSet<Part>,
            $(pub $field: Option<bool>,)*
        }

        impl Settings {
            /// Takes from `new` each group of settings in which it differs from `old`, and keeps its own others.
            pub fn take_changes(&mut self, old: &Self, new: &Self) {
                let Self { filter, market, risk, numbers, graph, selections: _, alphas: _, report, solver, $($field,)* } = self;
                take_change(filter, &old.filter, &new.filter);
                take_change(market, &old.market, &new.market);
                take_change(risk, &old.risk, &new.risk);
                take_change(numbers, &old.numbers, &new.numbers);
                take_change(graph, &old.graph, &new.graph);
                take_change(report, &old.report, &new.report);
                take_change(solver, &old.solver, &new.solver);
                $(take_change($field, &old.$field, &new.$field);)*
                if old.rows() != new.rows() {
                    self.set_rows(new.rows());
                }
            }
        }
    };
}

with_studies!(settings);

fn take_change<T: Clone + PartialEq>(own: &mut T, old: &T, new: &T) {
    if old != new {
        own.clone_from(new);
    }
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
    /// Through each selection that is chosen by aversion or by eta.
    pub shows_indifference: bool,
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
            shows_indifference: false,
        }
    }
}

impl Settings {
    /// The defaults if there is no file.
    pub fn load(store: &dyn Store) -> Result<Self, Diagnostic> {
        Self::of_file(store.source(files::SETTINGS)?)
    }

    /// The saved rows, whole.
    pub fn rows(&self) -> [Option<Pick>; 6] {
        std::array::from_fn(|row| Some(Pick::new(self.selections[row]?, self.alphas[row])))
    }

    pub fn set_rows(&mut self, rows: [Option<Pick>; 6]) {
        self.selections = rows.map(|row| row.map(|pick| pick.choice));
        self.alphas = rows.map(|row| row?.alpha);
    }

    /// The rows that are in use, with their labels.
    pub fn picks(&self) -> Vec<(String, Pick)> {
        SELECTION_ROWS.into_iter().zip(self.rows()).filter_map(|(label, row)| Some((label.to_owned(), row?))).collect()
    }

    pub(crate) fn terms(&self) -> Terms<'_> {
        Terms {
            filter: &self.filter,
            rates: self.market,
            risk: self.risk,
            numbers: self.numbers,
            spending: self.report.money,
            held: &self.backtest.carry,
            seconds: self.solver.seconds,
        }
    }

    /// These settings, with some more lines of their file.
    pub fn with_lines(&self, lines: &str) -> Result<Self, Diagnostic> {
        read::onto(self.clone(), &Source::new(files::SETTINGS, lines))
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
}
