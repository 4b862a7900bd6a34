//! One price file to its series. The content decides the format; the name only names a lone asset.

mod cotahist;
pub(crate) mod dates;
mod grid;
mod numbers;
mod ofc;
mod table;
mod workbook;

use crate::settings::{DateOrder, DecimalMark, Keyword, Reading, Settings, Values};
use crate::{Series, messages};
use cp_core::{Diagnostic, Message, limits};

/// The extensions of the files that can be read.
pub const EXTENSIONS: [&str; 6] = ["ofc", "csv", "tsv", "txt", "xlsx", "xlsm"];

/// What was understood of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PriceFile {
    /// Its name inside `DATA`.
    pub name: String,
    /// At least one.
    pub series: Vec<Series>,
    /// None if the dates spell out their months or give no day.
    pub date_order: Option<DateOrder>,
    /// None if no number is text with a mark in it.
    pub decimal: Option<DecimalMark>,
    pub values: Values,
    pub warnings: Vec<Diagnostic>,
    /// The `Deflator` header of an `.ofc` file.
    pub(crate) deflated_by: Option<String>,
}

impl PriceFile {
    fn new(name: &str) -> Self {
        let (series, warnings) = (Vec::new(), Vec::new());
        Self {
            name: name.to_owned(),
            series,
            date_order: None,
            decimal: None,
            values: Values::Prices,
            warnings,
            deflated_by: None,
        }
    }

    /// As messages name it.
    pub(crate) fn path(&self) -> String {
        format!("DATA/{}", self.name)
    }

    /// Its assets, column, date order, decimal mark, span and gaps, on one line.
    pub fn summary(&self) -> Message {
        let Some(first) = self.series.first() else { return messages::no_prices() };
        let (start, end) = self.series.iter().map(Series::span).fold(first.span(), |a, b| (a.0.min(b.0), a.1.max(b.1)));
        let is_one_column = self.series.iter().all(|series| series.column == first.column);
        let each = messages::one_each();
        let column: &dyn cp_core::Wording = if is_one_column { &format!("`{}`", first.column) } else { &each };
        messages::summary(
            self.path(),
            self.series.iter().map(Series::name).collect::<Vec<_>>(),
            column,
            self.date_order.map_or("-", Keyword::word),
            self.decimal.map_or("-", Keyword::word),
            messages::span(
                first.frequency().name(),
                start.to_string(),
                end.to_string(),
                self.series.iter().map(Series::gaps).sum::<usize>(),
            ),
        )
    }
}

/// How one file is to be read.
#[derive(Clone, Copy)]
struct Instructions {
    reading: Reading,
    /// Whether `values` was set for this very file, rather than for all.
    has_own_values: bool,
}

/// Reads the file that is called `name` inside `DATA`.
pub fn read_prices(name: &str, bytes: Vec<u8>, settings: &Settings) -> Result<PriceFile, Diagnostic> {
    let (own, shared) = (settings.own_reading(name), settings.reading);
    let reading = Reading {
        date_order: own.date_order.or(shared.date_order),
        decimal: own.decimal.or(shared.decimal),
        values: own.values.or(shared.values),
    };
    let mut file = PriceFile::new(name);
    let path = file.path();
    read_into(&mut file, bytes, Instructions { reading, has_own_values: own.values.is_some() })
        .map_err(|error| error.in_file(&path))?;
    match file.series.len() {
        0 => Err(Diagnostic::error(messages::no_prices()).in_file(&path).hint(messages::table_shape())),
        count if count > limits::ASSETS => {
            Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)).in_file(&path))
        }
        _ => Ok(file),
    }
}

fn read_into(file: &mut PriceFile, bytes: Vec<u8>, instructions: Instructions) -> Result<(), Diagnostic> {
    let stem = stem(&file.name).to_owned();
    if workbook::is_workbook(&bytes) {
        let mut sheets = workbook::sheets(bytes)?;
        sheets.retain(|(_, grid)| table::has_prices(grid));
        let is_alone = sheets.len() == 1;
        return sheets
            .iter()
            .try_for_each(|(sheet, grid)| table::read(file, grid, if is_alone { &stem } else { sheet }, instructions));
    }
    let text = cp_core::text::decode(bytes);
    if cotahist::is_cotahist(&text) {
        return cotahist::read(file, &text);
    }
    if file.name.to_lowercase().ends_with(".ofc") || ofc::has_headers(&text) {
        return ofc::read(file, &text, &stem, instructions.reading);
    }
    let grid = grid::Grid::of_text(text, table::priced_rows)?;
    table::read(file, &grid, &stem, instructions)
}

/// A file's name without its extension.
pub(crate) fn stem(file: &str) -> &str {
    file.rsplit_once('.').map(|(stem, _)| stem.trim()).filter(|stem| !stem.is_empty()).unwrap_or(file)
}
