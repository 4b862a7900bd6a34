//! A project in memory, from numbers that a program holds.

use crate::start::start_settings;
use crate::{Project, assign_plain_roles};
use cp_core::Diagnostic;
use cp_core::text::push_exact;
use cp_filter::{ColumnName, DateOrder, DecimalMark, Layout, Naming, Reading, Values};
use cp_pipeline::{Settings, Supplied};
use cp_store::{Memory, Store, files};
use std::sync::Arc;

#[doc(hidden)]
#[derive(Default)]
pub struct Recipe {
    pub series: Option<SeriesTable>,
    pub estimates: Option<Supplied>,
    /// The budget alone if none, unless the project has no numbers to start from.
    pub model: Option<String>,
    /// Lines of TOML, over the settings of a new project.
    pub settings: String,
    /// Any other files, by name.
    pub files: Vec<(String, Vec<u8>)>,
}

#[doc(hidden)]
pub struct SeriesTable {
    pub names: Vec<String>,
    /// As `2024-03-15`.
    pub dates: Vec<String>,
    /// Date by date; NaN where there is none.
    pub numbers: Vec<f64>,
    pub are_returns: bool,
}

impl Recipe {
    /// With the notes on the roles that its series were given.
    pub fn project(self) -> Result<(Project, Vec<Diagnostic>), Diagnostic> {
        let (store, mut settings, mut notes) = (Arc::new(Memory::default()), Settings::default(), Vec::new());
        start_settings(&mut settings);
        let has_numbers = self.series.is_some() || self.estimates.is_some();
        if let Some(model) = self.model.as_deref().or(has_numbers.then_some("normal: sum[all] $ == 1;\n")) {
            store.save(files::MODEL, model)?;
        }
        self.files.iter().try_for_each(|(name, bytes)| store.put(name, bytes))?;
        if let Some(series) = &self.series {
            series.add_to(&*store, &mut settings)?;
        }
        let settings = if self.settings.is_empty() { settings } else { settings.with_lines(&self.settings)? };
        if let Some(estimates) = self.estimates {
            return Ok((Project::starting_from(store, estimates, settings), notes));
        }
        Settings::update(&*store, |own| *own = settings)?;
        if self.series.as_ref().is_some_and(SeriesTable::may_have_roles) {
            notes = assign_plain_roles(&*store)?;
        }
        Ok((Project::new(store), notes))
    }
}

impl SeriesTable {
    fn may_have_roles(&self) -> bool {
        self.names.iter().any(|name| cp_filter::Familiar::of(name).is_some())
    }

    /// As a price file that leaves the reader nothing to guess, so that the window finds the same series in it.
    fn add_to(&self, store: &dyn Store, settings: &mut Settings) -> Result<(), Diagnostic> {
        cp_core::Assets::new(&self.names)?;
        let mut text = String::from("Date");
        text.extend(self.names.iter().map(|name| format!(",\"{}\"", name.replace('"', "\"\""))));
        for (date, row) in self.dates.iter().zip(self.numbers.chunks(self.names.len())) {
            text.extend(["\n", date]);
            for number in row {
                text.push(',');
                if !number.is_nan() {
                    push_exact(&mut text, *number);
                }
            }
        }
        let (mut reading, mut layout) = (Reading::default(), Layout::default());
        let (name, values) =
            if self.are_returns { ("returns.csv", Values::Returns) } else { ("prices.csv", Values::Prices) };
        (reading.values, reading.decimal, reading.date_order) =
            (Some(values), Some(DecimalMark::Point), Some(DateOrder::YearFirst));
        (layout.header_row, layout.date_column, layout.naming) =
            (Some(1), Some(ColumnName::Number(1)), Some(Naming::Header));
        (layout.ticker_columns, layout.price_columns) =
            (Some(Vec::new()), (2..self.names.len() + 2).map(ColumnName::Number).collect());
        settings.filter.set_for_file(name, reading, layout);
        store.add_prices(name, (text + "\n").as_bytes())
    }
}
