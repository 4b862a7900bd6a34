//! TOML to settings. Keys match in any letter case; an unknown one is an error.

use super::{Colour, FORMAT, GraphOptions, NAMED_CHOICES, SELECTION_ROWS, Settings};
use crate::{NumberFormat, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Message, Source};
use cp_filter::{ColumnName, Keyword, Layout, Reading};
use cp_solver::{Choice, Market};
use std::ops::Range;
use toml_edit::{Document, Item, TableLike, TomlError, Value};

const ONE_FILE: &str = "filter.files.\"NAME\"";

/// Each table's keys, for the hint about one that is misspelt or misplaced.
const KEYS: &[(&str, &str)] = &[
    ("", "format filter market numbers graph report selections"),
    (
        "filter",
        "final_date interval samples extrap moments hurst deflator extension indices covariance halflife mean date_order decimal values files",
    ),
    (ONE_FILE, "sheet header_row date_column ticker_column price_columns ignore_columns date_order decimal values"),
    ("market", "lend borrow"),
    ("numbers", "notation digits decimal"),
    (
        "graph",
        "title x_title y_title frontier_colour selection_colour tangent_colour notation digits tangents assets lower_branch cloud comparisons",
    ),
    ("report", "title author"),
    ("selections", "A B C D E F"),
];

pub(super) fn settings(source: &Source) -> Result<Settings, Diagnostic> {
    let document = Document::parse(source.text()).map_err(|error| not_toml(source, &error))?;
    let tables = entries(source, document.as_table())?;
    // A newer format is the only error worth telling.
    if let Some(entry) = tables.iter().find(|entry| entry.key == "format")
        && entry.count()? > FORMAT
    {
        return Err(entry.error(messages::newer_format(entry.count()?)).hint(messages::upgrade()));
    }
    let mut settings = Settings::default();
    for table in tables {
        match table.key.as_str() {
            "format" => {}
            "filter" => settings.filter = filter(&table)?,
            "market" => settings.market = market(&table)?,
            "numbers" => settings.numbers = numbers(&table)?,
            "graph" => settings.graph = graph(&table)?,
            "report" => {
                for entry in table.entries()? {
                    match entry.key.as_str() {
                        "title" => settings.report.title = entry.text()?,
                        "author" => settings.report.author = entry.text()?,
                        _ => return Err(entry.unknown("report")),
                    }
                }
            }
            "selections" => {
                for entry in table.entries()? {
                    let row = SELECTION_ROWS.iter().position(|row| row.eq_ignore_ascii_case(&entry.key));
                    settings.selections[row.ok_or_else(|| entry.unknown("selections"))?] = Some(choice(&entry)?);
                }
            }
            _ => return Err(table.unknown("")),
        }
    }
    Ok(settings)
}

pub(super) fn not_toml(source: &Source, error: &TomlError) -> Diagnostic {
    Diagnostic::error(messages::bad_toml(error.message().trim()))
        .at(source.place(error.span().unwrap_or(0..0)))
        .hint(messages::toml_shape())
}

fn filter(table: &Entry) -> Result<cp_filter::Settings, Diagnostic> {
    let (mut filter, entries) = (cp_filter::Settings::default(), table.entries()?);
    for entry in &entries {
        match entry.key.as_str() {
            "final_date" => filter.final_date = Some(entry.date()?),
            "interval" => filter.interval = entry.count()?,
            "samples" if entry.is("common") => filter.samples_common_span = true,
            "samples" => filter.samples = Some(entry.expect(entry.count().ok(), messages::count_or("common"))?),
            "extrap" if entry.is("year") => filter.looks_a_year_ahead = true,
            "extrap" => filter.extrap = entry.expect(entry.number().ok(), messages::number_or("year"))?,
            "moments" => filter.moments = entry.keyword()?,
            "hurst" => filter.hurst = entry.number()?,
            "deflator" => filter.deflator = Some(entry.text()?),
            "extension" => {
                filter.extensions =
                    entry.list()?.iter().map(|text| text.trim_start_matches(['*', '.']).to_owned()).collect()
            }
            "indices" => filter.indices = entry.list()?,
            "covariance" => filter.covariance = entry.keyword()?,
            "halflife" => filter.halflife = Some(entry.number()?),
            "mean" => filter.mean = entry.keyword()?,
            "files" => {
                for file in entry.entries()? {
                    let (own, layout) = one_file(&file)?;
                    filter.set_for_file(file.written, own, layout);
                }
            }
            _ => reading(entry, &mut filter.reading, "filter")?,
        }
    }
    match filter.fault() {
        Some((key, error)) => Err(entries.iter().find(|entry| entry.key == key).unwrap_or(table).placed(error)),
        None => Ok(filter),
    }
}

fn one_file(table: &Entry) -> Result<(Reading, Layout), Diagnostic> {
    let (mut own, mut layout) = (Reading::default(), Layout::default());
    for entry in table.entries()? {
        match entry.key.as_str() {
            "sheet" => layout.sheets = entry.list()?,
            "header_row" => layout.header_row = Some(entry.count()?),
            "date_column" => {
                layout.date_column = Some(entry.expect(entry.item.as_value().and_then(column), messages::a_column())?)
            }
            "ticker_column" => layout.ticker_columns = Some(entry.columns()?),
            "price_columns" => layout.price_columns = entry.columns()?,
            "ignore_columns" => layout.ignored_columns = entry.columns()?,
            _ => reading(&entry, &mut own, ONE_FILE)?,
        }
    }
    Ok((own, layout))
}

fn column(value: &Value) -> Option<ColumnName> {
    let number = value.as_integer().and_then(|number| usize::try_from(number).ok()).filter(|number| *number > 0);
    number.map(ColumnName::Number).or(value.as_str().map(|header| ColumnName::Header(header.to_owned())))
}

fn reading(entry: &Entry, reading: &mut Reading, table: &str) -> Result<(), Diagnostic> {
    match entry.key.as_str() {
        "date_order" => reading.date_order = Some(entry.keyword()?),
        "decimal" => reading.decimal = Some(entry.keyword()?),
        "values" => reading.values = Some(entry.keyword()?),
        _ => return Err(entry.unknown(table)),
    }
    Ok(())
}

fn market(table: &Entry) -> Result<Market, Diagnostic> {
    let mut market = Market::default();
    for entry in table.entries()? {
        let changed = match entry.key.as_str() {
            "lend" => Market::new(Some(entry.number()?), market.borrow()),
            "borrow" => Market::new(market.lend(), Some(entry.number()?)),
            _ => return Err(entry.unknown("market")),
        };
        market = changed.map_err(|error| entry.placed(error))?;
    }
    Ok(market)
}

fn numbers(table: &Entry) -> Result<NumberFormat, Diagnostic> {
    let mut format = NumberFormat::default();
    for entry in table.entries()? {
        match entry.key.as_str() {
            "notation" => format.notation = entry.keyword()?,
            "digits" => format.digits = entry.digits()?,
            "decimal" => format.decimal = entry.keyword()?,
            _ => return Err(entry.unknown("numbers")),
        }
    }
    Ok(format)
}

fn graph(table: &Entry) -> Result<GraphOptions, Diagnostic> {
    let mut graph = GraphOptions::default();
    for entry in table.entries()? {
        let colour = || entry.expect(entry.item.as_str().and_then(Colour::from_hex), messages::a_colour());
        let truth = || entry.expect(entry.item.as_bool(), messages::a_truth());
        match entry.key.as_str() {
            "title" => graph.title = entry.text()?,
            "x_title" => graph.x_title = entry.text()?,
            "y_title" => graph.y_title = entry.text()?,
            "frontier_colour" => graph.frontier_colour = colour()?,
            "selection_colour" => graph.selection_colour = colour()?,
            "tangent_colour" => graph.tangent_colour = colour()?,
            "notation" => graph.notation = entry.keyword()?,
            "digits" => graph.digits = Some(entry.digits()?),
            "tangents" => graph.shows_tangents = truth()?,
            "assets" => graph.shows_assets = truth()?,
            "lower_branch" => graph.shows_lower_branch = truth()?,
            "cloud" => graph.shows_cloud = truth()?,
            "comparisons" => graph.shows_comparisons = truth()?,
            _ => return Err(entry.unknown("graph")),
        }
    }
    Ok(graph)
}

fn choice(row: &Entry) -> Result<Choice, Diagnostic> {
    if row.item.is_str() {
        return row
            .expect(NAMED_CHOICES.iter().find(|(_, word)| row.is(word)).map(|named| named.0), messages::a_choice());
    }
    let mut parts = row.entries()?;
    parts.sort_by(|a, b| a.key.cmp(&b.key));
    let keys: Vec<&str> = parts.iter().map(|part| part.key.as_str()).collect();
    let choice = match keys[..] {
        ["eta"] => Some(Choice::Eta(parts[0].number()?)),
        ["return"] => Some(Choice::Return(parts[0].number()?)),
        ["variance"] => Some(Choice::Variance(parts[0].number()?)),
        ["std"] => Some(Choice::Std(parts[0].number()?)),
        ["rate"] => Some(Choice::Rate(parts[0].number()?)),
        ["k"] => Some(Choice::Point { k: parts[0].count()?, l: 0.0 }),
        ["k", "l"] => Some(Choice::Point { k: parts[0].count()?, l: parts[1].number()? }),
        _ => None,
    };
    row.expect(choice, messages::a_choice())
}

/// A key and its value.
struct Entry<'a> {
    source: &'a Source,
    /// In lower case.
    key: String,
    written: &'a str,
    span: Range<usize>,
    item: &'a Item,
}

fn entries<'a>(source: &'a Source, table: &'a dyn TableLike) -> Result<Vec<Entry<'a>>, Diagnostic> {
    let (mut entries, mut seen) = (Vec::new(), std::collections::HashSet::new());
    for (written, item) in table.iter() {
        let span = table.key(written).and_then(|key| key.span()).unwrap_or(0..0);
        let entry = Entry { source, key: written.to_lowercase(), written, span, item };
        if !seen.insert(entry.key.clone()) {
            return Err(entry.error(messages::key_twice(written)).hint(messages::keep_one()));
        }
        entries.push(entry);
    }
    Ok(entries)
}

impl<'a> Entry<'a> {
    fn entries(&self) -> Result<Vec<Entry<'a>>, Diagnostic> {
        entries(self.source, self.expect(self.item.as_table_like(), messages::a_table())?)
    }

    fn is(&self, word: &str) -> bool {
        self.item.as_str().is_some_and(|own| own.eq_ignore_ascii_case(word))
    }

    fn number(&self) -> Result<f64, Diagnostic> {
        let number = self.item.as_float().or(self.item.as_integer().map(|integer| integer as f64));
        let number = number.or_else(|| crate::parse_number(self.item.as_str()?));
        self.expect(number.filter(|number| number.is_finite()), messages::a_number())
    }

    fn count(&self) -> Result<usize, Diagnostic> {
        let count = self.number().ok().filter(|number| number.fract() == 0.0 && (0.0..1e15).contains(number));
        self.expect(count.map(|count| count as usize), messages::a_count())
    }

    fn digits(&self) -> Result<usize, Diagnostic> {
        self.expect(self.count().ok().filter(|digits| (1..=17).contains(digits)), messages::a_digit_count())
    }

    fn text(&self) -> Result<String, Diagnostic> {
        self.expect(self.item.as_str().map(str::to_owned), messages::a_text())
    }

    /// One text may stand for a list of one.
    fn list(&self) -> Result<Vec<String>, Diagnostic> {
        let many = || self.item.as_array()?.iter().map(|value| value.as_str().map(str::to_owned)).collect();
        self.expect(self.text().ok().map(|text| vec![text]).or_else(many), messages::a_list())
    }

    /// One column may stand for a list of one.
    fn columns(&self) -> Result<Vec<ColumnName>, Diagnostic> {
        let many = || self.item.as_array()?.iter().map(column).collect();
        self.expect(self.item.as_value().and_then(column).map(|one| vec![one]).or_else(many), messages::some_columns())
    }

    fn keyword<K: Keyword>(&self) -> Result<K, Diagnostic> {
        let words: Vec<String> = K::WORDS.iter().map(|(_, words)| format!("\"{}\"", words[0])).collect();
        self.expect(self.item.as_str().and_then(K::from_word), messages::one_of(words))
    }

    /// Any spelling that can mean only one day.
    fn date(&self) -> Result<NaiveDate, Diagnostic> {
        let text =
            self.item.as_datetime().and_then(|moment| moment.date).map(|date| date.to_string()).or(self.text().ok());
        self.expect(text.and_then(|text| cp_filter::parse_date(&text, None)), messages::a_date())
    }

    fn expect<T>(&self, value: Option<T>, kind: Message) -> Result<T, Diagnostic> {
        value.ok_or_else(|| self.error(messages::must_be(self.written, kind)))
    }

    fn unknown(&self, table: &str) -> Diagnostic {
        let known: Vec<&str> =
            KEYS.iter().filter(|(name, _)| *name == table).flat_map(|(_, keys)| keys.split(' ')).collect();
        let home = KEYS[1..].iter().find(|(_, keys)| keys.split(' ').any(|key| key == self.key));
        let hint = match (home, cp_core::text::closest(&self.key, known.iter().copied())) {
            (Some((home, _)), _) => messages::belongs_under(&self.key, home),
            (None, Some(guess)) => messages::did_you_mean(guess),
            (None, None) => messages::choices_are(known.join(", ")),
        };
        self.error(messages::unknown_key(self.written)).hint(hint)
    }

    fn error(&self, message: Message) -> Diagnostic {
        self.placed(Diagnostic::error(message))
    }

    fn placed(&self, error: Diagnostic) -> Diagnostic {
        error.at(self.source.place(self.span.clone()))
    }
}
