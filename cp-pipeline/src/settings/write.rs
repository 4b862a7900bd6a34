//! Changed settings into the user's own TOML.

use super::{FORMAT, NAMED_CHOICES, SELECTION_ROWS, Settings, comments, read};
use crate::Pick;
use cp_core::{Diagnostic, Source};
use cp_filter::{ColumnName, Drift, Keyword, Layout, Reading};
use cp_solver::Choice;
use toml_edit::{DocumentMut, InlineTable, Item, Table, TableLike, Value};

/// The path of each key that has a value, and that value.
type Entries = Vec<(Vec<String>, Value)>;

/// The text of `source`, which holds `old`, changed to hold `new`. A value back at its default loses its line,
/// but not its comments.
pub(super) fn edited(source: &Source, old: &Settings, new: &Settings) -> Result<String, Diagnostic> {
    let mut document: DocumentMut = source.text().parse().map_err(|error| read::not_toml(source, &error))?;
    let [defaults, old, new] = [&Settings::default(), old, new].map(entries);
    let text_in = |entries: &Entries, path: &[String]| {
        entries.iter().find(|entry| entry.0 == path).map(|entry| entry.1.to_string())
    };
    for (path, _) in new.iter().chain(&old).filter(|(path, _)| text_in(&old, path) != text_in(&new, path)) {
        let value =
            new.iter().find(|entry| entry.0 == *path).filter(|_| text_in(&new, path) != text_in(&defaults, path));
        set(document.as_table_mut(), false, path, value.map(|entry| entry.1.clone()));
    }
    set(document.as_table_mut(), false, &["format".to_owned()], Some((FORMAT as i64).into()));
    Ok(comments::without_vacancies(&document.to_string()))
}

/// Those that are not at their defaults.
pub(super) fn changed_entries(settings: &Settings) -> Entries {
    let (defaults, mut entries) = (entries(&Settings::default()), entries(settings));
    entries.retain(|(path, value)| {
        !defaults.iter().any(|usual| usual.0 == *path && usual.1.to_string() == value.to_string())
    });
    entries
}

/// A table that `is_inline` shares its line, and has no comments inside.
fn set(table: &mut dyn TableLike, is_inline: bool, path: &[String], value: Option<Value>) {
    let Some((key, rest)) = path.split_first() else { return };
    let key = table
        .iter()
        .map(|(written, _)| written)
        .find(|written| written.to_lowercase() == key.to_lowercase())
        .unwrap_or(key)
        .to_owned();
    if !rest.is_empty() {
        if !table.contains_key(&key) && value.is_some() {
            let mut inner = Table::new();
            inner.set_implicit(true);
            table.insert(&key, Item::Table(inner));
        }
        let is_inline = table.get(&key).is_some_and(Item::is_value);
        if let Some(inner) = table.get_mut(&key).and_then(Item::as_table_like_mut) {
            set(inner, is_inline, rest, value);
        }
        return;
    }
    match value {
        Some(new) if !table.contains_key(&key) => _ = table.insert(&key, Item::Value(new)),
        None if is_inline => _ = table.remove(&key),
        value => comments::replace(table, &key, value),
    }
}

fn entries(settings: &Settings) -> Entries {
    let Settings { filter, market, numbers, graph, report, backtest, solver, .. } = settings;
    let mut entries = Entries::new();
    let mut add = |table: &[&str], keys: Vec<(&str, Option<Value>)>| {
        let path = |key: &str| table.iter().chain([&key]).map(|part| part.to_string()).collect();
        entries.extend(keys.into_iter().filter_map(|(key, value)| Some((path(key), value?))));
    };
    let count = |count: usize| Value::from(count as i64);
    add(
        &["filter"],
        vec![
            ("final_date", filter.final_date.map(|date| date.to_string().into())),
            ("interval", Some(count(filter.interval))),
            ("samples", if filter.samples_common_span { Some("common".into()) } else { filter.samples.map(count) }),
            ("extrap", Some(if filter.looks_a_year_ahead { "year".into() } else { filter.extrap.into() })),
            ("moments", Some(word(filter.moments))),
            ("hurst", Some(filter.hurst.into())),
            ("deflator", filter.deflator.as_ref().map(Value::from)),
            ("extension", Some(filter.extensions.iter().collect())),
            ("indices", Some(filter.indices.iter().collect())),
            (
                "beta_drift",
                filter
                    .beta_drift
                    .map(|drift| if let Drift::Fixed(drift) = drift { drift.into() } else { "auto".into() }),
            ),
            ("covariance", Some(word(filter.covariance))),
            ("halflife", filter.halflife.map(Value::from)),
            ("mean", Some(word(filter.mean))),
        ],
    );
    add(&["filter"], reading(&filter.reading));
    for (file, own) in &filter.files {
        add(&["filter", "files", file], reading(own));
    }
    for (file, own) in &filter.layouts {
        add(&["filter", "files", file], layout(own));
    }
    add(&["market"], vec![("lend", market.lend().map(Value::from)), ("borrow", market.borrow().map(Value::from))]);
    add(
        &["numbers"],
        vec![
            ("notation", Some(word(numbers.notation))),
            ("digits", Some(count(numbers.digits))),
            ("decimal", Some(word(numbers.decimal))),
        ],
    );
    add(
        &["graph"],
        vec![
            ("title", Some((&graph.title).into())),
            ("x_title", Some((&graph.x_title).into())),
            ("y_title", Some((&graph.y_title).into())),
            ("frontier_colour", Some(graph.frontier_colour.to_string().into())),
            ("selection_colour", Some(graph.selection_colour.to_string().into())),
            ("tangent_colour", Some(graph.tangent_colour.to_string().into())),
            ("notation", Some(word(graph.notation))),
            ("digits", graph.digits.map(count)),
            ("tangents", Some(graph.shows_tangents.into())),
            ("assets", Some(graph.shows_assets.into())),
            ("lower_branch", Some(graph.shows_lower_branch.into())),
            ("cloud", Some(graph.shows_cloud.into())),
            ("comparisons", Some(graph.shows_comparisons.into())),
        ],
    );
    add(
        &["report"],
        vec![
            ("title", Some((&report.title).into())),
            ("author", Some((&report.author).into())),
            ("money", report.money.map(Value::from)),
            ("backtest", report.backtest.map(Value::from)),
        ],
    );
    add(
        &["backtest"],
        vec![
            ("samples", backtest.samples.map(count)),
            ("window", Some(word(backtest.window))),
            ("start", backtest.start.map(|date| date.to_string().into())),
            ("every", backtest.every.map(count)),
            ("cost", Some(backtest.cost.into())),
            ("benchmark", backtest.benchmark.as_ref().map(Value::from)),
            ("carry", Some((&backtest.carry).into())),
        ],
    );
    add(&["solver"], vec![("seconds", Some(solver.seconds.into()))]);
    add(&["selections"], SELECTION_ROWS.into_iter().zip(settings.rows().map(|saved| saved.and_then(pick))).collect());
    entries
}

fn word(keyword: impl Keyword) -> Value {
    keyword.word().into()
}

fn reading(reading: &Reading) -> Vec<(&'static str, Option<Value>)> {
    vec![
        ("date_order", reading.date_order.map(word)),
        ("decimal", reading.decimal.map(word)),
        ("values", reading.values.map(word)),
    ]
}

fn layout(layout: &Layout) -> Vec<(&'static str, Option<Value>)> {
    let column = |name: &ColumnName| name.to_string().parse::<Value>().unwrap_or_else(|_| "".into());
    let columns = |names: &[ColumnName]| names.iter().map(column).collect::<Value>();
    let some_columns = |names: &[ColumnName]| (!names.is_empty()).then(|| columns(names));
    vec![
        ("sheet", (!layout.sheets.is_empty()).then(|| layout.sheets.iter().collect())),
        ("header_row", layout.header_row.map(|line| (line as i64).into())),
        ("date_column", layout.date_column.as_ref().map(column)),
        ("ticker_column", layout.ticker_columns.as_deref().map(columns)),
        ("price_columns", some_columns(&layout.price_columns)),
        ("ignore_columns", some_columns(&layout.ignored_columns)),
    ]
}

fn pick(Pick { choice, alpha }: Pick) -> Option<Value> {
    let parts: Vec<(&str, Value)> = match choice {
        Choice::Eta(eta) => {
            [("eta", eta.into())].into_iter().chain(alpha.map(|alpha| ("alpha", alpha.into()))).collect()
        }
        Choice::Return(e) => vec![("return", e.into())],
        Choice::Variance(v) => vec![("variance", v.into())],
        Choice::Std(s) => vec![("std", s.into())],
        Choice::Rate(rate) => vec![("rate", rate.into())],
        Choice::Point { k, l } => vec![("k", (k as i64).into()), ("l", l.into())],
        _ => return NAMED_CHOICES.iter().find(|named| named.0 == choice).map(|named| named.1.into()),
    };
    Some(InlineTable::from_iter(parts).into())
}
