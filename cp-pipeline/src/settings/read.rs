//! TOML to settings. Keys match in any letter case; an unknown one is an error.

use super::entry::{Entry, ONE_FILE, column, entries};
use super::{Colour, FORMAT, GraphOptions, NAMED_CHOICES, ReportOptions, SELECTION_ROWS, Settings, SolverOptions};
use crate::{NumberFormat, Pick, messages};
use cp_core::{Diagnostic, Source};
use cp_filter::{Drift, Layout, Reading};
use cp_solver::{Choice, Market};
use toml_edit::{Document, TomlError};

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
            "report" => settings.report = report(&table)?,
            "backtest" => settings.backtest = backtest(&table)?,
            "solver" => settings.solver = solver(&table)?,
            "selections" => {
                for entry in table.entries()? {
                    let row = SELECTION_ROWS.iter().position(|row| row.eq_ignore_ascii_case(&entry.key));
                    let (row, Pick { choice, alpha }) =
                        (row.ok_or_else(|| entry.unknown("selections"))?, pick(&entry)?);
                    (settings.selections[row], settings.alphas[row]) = (Some(choice), alpha);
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
    let mut filter = cp_filter::Settings::default();
    for entry in &table.entries()? {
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
            "beta_drift" if entry.is("auto") => filter.beta_drift = Some(Drift::Auto),
            "beta_drift" => {
                filter.beta_drift = Some(Drift::Fixed(entry.expect(entry.number().ok(), messages::number_or("auto"))?))
            }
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
    table.refuse(filter.fault()).map(|()| filter)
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
        match entry.key.as_str() {
            "title" => graph.title = entry.text()?,
            "x_title" => graph.x_title = entry.text()?,
            "y_title" => graph.y_title = entry.text()?,
            "frontier_colour" => graph.frontier_colour = colour()?,
            "selection_colour" => graph.selection_colour = colour()?,
            "tangent_colour" => graph.tangent_colour = colour()?,
            "notation" => graph.notation = entry.keyword()?,
            "digits" => graph.digits = Some(entry.digits()?),
            "tangents" => graph.shows_tangents = entry.truth()?,
            "assets" => graph.shows_assets = entry.truth()?,
            "lower_branch" => graph.shows_lower_branch = entry.truth()?,
            "cloud" => graph.shows_cloud = entry.truth()?,
            "comparisons" => graph.shows_comparisons = entry.truth()?,
            _ => return Err(entry.unknown("graph")),
        }
    }
    Ok(graph)
}

fn report(table: &Entry) -> Result<ReportOptions, Diagnostic> {
    let mut report = ReportOptions::default();
    for entry in table.entries()? {
        match entry.key.as_str() {
            "title" => report.title = entry.text()?,
            "author" => report.author = entry.text()?,
            "money" => {
                report.money = Some(
                    entry.expect(entry.number().ok().filter(|money| *money > 0.0), messages::a_positive_number())?,
                )
            }
            "backtest" => report.backtest = Some(entry.truth()?),
            _ => return Err(entry.unknown("report")),
        }
    }
    Ok(report)
}

fn backtest(table: &Entry) -> Result<cp_backtest::Settings, Diagnostic> {
    let mut backtest = cp_backtest::Settings::default();
    for entry in table.entries()? {
        match entry.key.as_str() {
            "samples" => backtest.samples = Some(entry.count()?),
            "window" => backtest.window = entry.keyword()?,
            "start" => backtest.start = Some(entry.date()?),
            "every" => backtest.every = Some(entry.count()?),
            "cost" => backtest.cost = entry.number()?,
            "benchmark" => backtest.benchmark = Some(entry.text()?),
            "carry" => backtest.carry = entry.text()?,
            _ => return Err(entry.unknown("backtest")),
        }
    }
    table.refuse(backtest.fault()).map(|()| backtest)
}

fn solver(table: &Entry) -> Result<SolverOptions, Diagnostic> {
    let mut solver = SolverOptions::default();
    for entry in table.entries()? {
        match entry.key.as_str() {
            "seconds" => {
                solver.seconds =
                    entry.expect(entry.number().ok().filter(|seconds| *seconds >= 0.0), messages::a_time_limit())?
            }
            _ => return Err(entry.unknown("solver")),
        }
    }
    Ok(solver)
}

fn pick(row: &Entry) -> Result<Pick, Diagnostic> {
    if row.item.is_str() {
        return row.expect(
            NAMED_CHOICES.iter().find(|(_, word)| row.is(word)).map(|named| named.0.into()),
            messages::a_choice(),
        );
    }
    let mut parts = row.entries()?;
    parts.sort_by(|a, b| a.key.cmp(&b.key));
    let keys: Vec<&str> = parts.iter().map(|part| part.key.as_str()).collect();
    let choice = match keys[..] {
        ["alpha", "eta"] => return Ok(Pick::skewed(parts[1].number()?, parts[0].number()?)),
        ["eta"] => Some(Choice::Eta(parts[0].number()?)),
        ["return"] => Some(Choice::Return(parts[0].number()?)),
        ["variance"] => Some(Choice::Variance(parts[0].number()?)),
        ["std"] => Some(Choice::Std(parts[0].number()?)),
        ["rate"] => Some(Choice::Rate(parts[0].number()?)),
        ["k"] => Some(Choice::Point { k: parts[0].count()?, l: 0.0 }),
        ["k", "l"] => Some(Choice::Point { k: parts[0].count()?, l: parts[1].number()? }),
        _ => None,
    };
    row.expect(choice.map(Pick::from), messages::a_choice())
}
