//! Results as tables, and tables as CSV.

use crate::messages;
use cp_core::{Assets, Estimates, Language, Message, Problem, Value};
use cp_filter::{DecimalMark, Keyword};
use cp_solved::{AsRun, Selection};
use cp_solver::{Frontier, Point};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    Text(String),
    Number(f64),
    Empty,
    Date(chrono::NaiveDate),
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Table {
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(headers: Vec<String>, rows: Vec<Vec<Cell>>) -> Self {
        Self { headers, rows }
    }

    /// Each point's parameters, events, shadow prices and amounts.
    pub fn of_critical_points(problem: &Problem, frontier: &Frontier, language: Language) -> Self {
        Self::of_points(problem, frontier.points(), language)
    }

    /// The same for the points of any [solution](cp_solved::Solution).
    pub fn of_points(problem: &Problem, points: &[Point], language: Language) -> Self {
        let risk = points.first().and_then(|point| point.risk).map(|_| messages::risk());
        let named = [messages::expected_return(), messages::variance(), messages::standard_deviation()];
        let named = named.into_iter().chain(risk).chain([messages::events(), messages::shadow_prices()]);
        let row = |(index, point): (usize, &Point)| {
            let numbers =
                [(index + 1) as f64, point.eta, point.expected_return, point.variance, point.std()].map(Cell::Number);
            let texts =
                [Self::events(problem, point, language), Self::shadow_prices(problem, point, cp_core::text::brief)];
            numbers
                .into_iter()
                .chain(point.risk.map(Cell::Number))
                .chain(texts.map(|parts| Cell::Text(parts.join("; "))))
                .chain(numbers_of(&point.weights))
                .collect()
        };
        Self {
            headers: ["k", "eta"]
                .map(String::from)
                .into_iter()
                .chain(worded(named, language))
                .chain(problem.assets().iter().cloned())
                .collect(),
            rows: points.iter().enumerate().map(row).collect(),
        }
    }

    /// A point's events, in words.
    pub fn events(problem: &Problem, point: &Point, language: Language) -> Vec<String> {
        worded(point.events.iter().map(|event| event.describe(problem)), language).collect()
    }

    /// `label = price` for each constraint that is tight at a point.
    pub fn shadow_prices(problem: &Problem, point: &Point, format: impl Fn(f64) -> String) -> Vec<String> {
        point
            .shadow_prices
            .iter()
            .map(|shadow| format!("{} = {}", problem.constraints()[shadow.constraint].label, format(shadow.price)))
            .collect()
    }

    pub fn of_selections(assets: &Assets, selections: &[Selection], language: Language) -> Self {
        let named = [
            messages::expected_return(),
            messages::variance(),
            messages::standard_deviation(),
            messages::rate(),
            messages::cash(),
        ];
        let row = |Selection { label, portfolio, .. }: &Selection| {
            let (k, l) = portfolio.position.map(|(k, l)| (k as f64, l)).unzip();
            let numbers = [
                k,
                l,
                portfolio.tolerance(),
                Some(portfolio.expected_return),
                Some(portfolio.variance),
                Some(portfolio.std()),
                portfolio.rate(),
                portfolio.cash,
            ];
            let numbers = numbers.map(|number| number.map_or(Cell::Empty, Cell::Number));
            let numbers = numbers.into_iter().chain(portfolio.risk.map(Cell::Number));
            [Cell::Text(label.clone())].into_iter().chain(numbers).chain(numbers_of(&portfolio.weights)).collect()
        };
        let named =
            named.into_iter().chain(selections.first().and_then(|own| own.portfolio.risk).map(|_| messages::risk()));
        let first = worded([messages::portfolio()], language).chain(["k", "l", "eta"].map(String::from));
        Self {
            headers: first.chain(worded(named, language)).chain(assets.iter().cloned()).collect(),
            rows: selections.iter().map(row).collect(),
        }
    }

    /// Each asset's `er` and `std`, the results of any regression, and, if asked for, its correlations.
    pub fn of_estimates(estimates: &Estimates, with_correlations: bool, language: Language) -> Self {
        let is_regression = |name: &str| ["alpha", "beta", "r2"].contains(&name) || name.starts_with("beta.");
        let mut extras: Vec<(&String, &Value)> =
            estimates.notes.values.iter().filter(|(name, _)| is_regression(name)).collect();
        // With one index, `beta.NAME` repeats `beta`.
        if extras.iter().filter(|(name, _)| name.starts_with("beta.")).count() == 1 {
            extras.retain(|(name, _)| !name.starts_with("beta."));
        }
        let others = &estimates.assets()[..if with_correlations { estimates.assets().len() } else { 0 }];
        let row = |(i, asset): (usize, &String)| {
            let own =
                [estimates.er()[i], estimates.std()[i]].into_iter().chain(extras.iter().map(|(_, value)| value.at(i)));
            let numbers = own.chain((0..others.len()).map(|j| estimates.correlation()[(j, i)]));
            [Cell::Text(asset.clone())].into_iter().chain(numbers.map(Cell::Number)).collect()
        };
        let headers = worded([messages::asset()], language).chain(["er", "std"].map(String::from));
        Self {
            headers: headers.chain(extras.iter().map(|(name, _)| *name).chain(others).cloned()).collect(),
            rows: estimates.assets().iter().enumerate().map(row).collect(),
        }
    }

    /// The same, with a regression's `alpha` turned from one interval to a year, and headed so.
    pub fn with_yearly_alpha(mut self, run: &dyn AsRun, language: Language) -> Self {
        let run = run.as_run();
        let is_estimated = run.filtered.as_ref().is_some_and(|filtered| filtered.loadings.is_some());
        let column = self.headers.iter().position(|header| header == "alpha").filter(|_| is_estimated);
        if let Some((column, intervals)) = column.zip(run.intervals_a_year()) {
            self.headers[column] = messages::yearly_alpha().text(language).into();
            for row in &mut self.rows {
                if let Cell::Number(alpha) = &mut row[column] {
                    *alpha *= intervals;
                }
            }
        }
        self
    }

    /// Whether a column of [the estimates](Self::of_estimates) holds rates, which may be written as percentages.
    pub fn is_rate(&self, column: usize, language: Language) -> bool {
        column <= 2 || self.headers[column] == messages::yearly_alpha().text(language)
    }

    /// As a spreadsheet with this decimal mark expects it: UTF-8 with a BOM, and `;` beside decimal commas.
    pub fn to_csv(&self, decimal: DecimalMark) -> Vec<u8> {
        let separator = if decimal == DecimalMark::Comma { b';' } else { b',' };
        let mut writer = csv::WriterBuilder::new()
            .delimiter(separator)
            .terminator(csv::Terminator::CRLF)
            .from_writer("\u{feff}".as_bytes().to_vec());
        // A spreadsheet would run such a text as a formula.
        let text = |text: &String| {
            if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.clone() }
        };
        let cell = |cell: &Cell| match cell {
            Cell::Text(words) => text(words),
            Cell::Number(number) => cp_core::text::exact(*number).replace('.', decimal.word()),
            Cell::Date(date) => date.to_string(),
            Cell::Empty => String::new(),
        };
        // Writing to memory cannot fail.
        _ = writer.write_record(self.headers.iter().map(text));
        self.rows.iter().for_each(|row| _ = writer.write_record(row.iter().map(cell)));
        writer.into_inner().unwrap_or_default()
    }
}

fn worded(messages: impl IntoIterator<Item = Message>, language: Language) -> impl Iterator<Item = String> {
    messages.into_iter().map(move |message| message.text(language).to_owned())
}

fn numbers_of(numbers: &[f64]) -> impl Iterator<Item = Cell> {
    numbers.iter().copied().map(Cell::Number)
}

#[test]
fn csv_keeps_names_as_text_and_negative_numbers_as_numbers() {
    let table = Table {
        headers: vec!["=cmd()".into(), "a;b".into()],
        rows: vec![vec![Cell::Text("-X".into()), Cell::Number(-0.5)]],
    };
    assert_eq!(table.to_csv(DecimalMark::Comma), "\u{feff}'=cmd();\"a;b\"\r\n'-X;-0,5\r\n".as_bytes());
}
