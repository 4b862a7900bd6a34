//! Following a hint about a price file gives the right result, and real doubts are named.

use cp_core::{Diagnostic, Language};
use cp_pipeline::{Pipeline, Results};
use cp_store::{Memory, Store, files};

/// A header over rows that start with the weekdays from 13 May 2024.
fn table(header: &str, rows: usize, cells: impl Fn(usize) -> String) -> String {
    let days = chrono::NaiveDate::from_ymd_opt(2024, 5, 13).unwrap().iter_days().enumerate();
    let weekdays = days.filter(|(day, _)| day % 7 < 5).take(rows).enumerate();
    format!("{header}\n{}", weekdays.map(|(row, (_, date))| format!("{date},{}\n", cells(row))).collect::<String>())
}

/// Around 50, and different for each `asset`.
fn price(asset: usize, row: usize) -> f64 {
    50.0 + ((row + 1) as f64 * (0.7 + asset as f64)).sin() / 2.0
}

fn filter(data: &[(&str, &str)], settings: &str) -> Results {
    let store = Memory::default();
    for (name, text) in data {
        store.put(&format!("DATA/{name}"), text.as_bytes()).unwrap();
    }
    store.save(files::SETTINGS, settings).unwrap();
    store.save(files::MODEL, "n: sum($) == 1;").unwrap();
    Pipeline::default().check(&store, &|_, _| true)
}

fn said(results: &Results, kind: &str) -> Diagnostic {
    let all: Vec<_> =
        results.failure.iter().flat_map(|(_, failure)| failure.diagnostics()).chain(results.warnings.clone()).collect();
    all.iter().find(|said| said.message().kind() == kind).unwrap_or_else(|| panic!("no {kind} in {all:#?}")).clone()
}

/// The first setting that a hint proposes, under the table that it names.
fn proposed(diagnostic: &Diagnostic) -> String {
    let mut hints = diagnostic.hints().iter().map(|hint| hint.text(Language::English));
    let hint = hints.find(|hint| hint.contains(" = ")).expect("a hint proposes a setting");
    let setting = hint.split('`').find(|part| part.contains(" = ")).unwrap();
    let table = hint.split_once(" under ").map_or("[filter]", |(_, rest)| &rest[..=rest.find(']').unwrap()]);
    format!("{table}\n{setting}\n")
}

/// `growth` is the last price over the first, of the first series.
#[track_caller]
fn check(text: &str, settings: &str, kind: &str, growth: f64) {
    let cure = proposed(&said(&filter(&[("a b.csv", text)], settings), kind));
    let results = filter(&[("a b.csv", text)], &format!("{settings}\n{cure}"));
    assert_eq!(results.failure, None, "{cure}");
    let quotes = results.prices.unwrap()[0].series[0].quotes().to_vec();
    assert!((quotes[quotes.len() - 1].price / quotes[0].price / growth - 1.0).abs() < 1e-12, "{cure}{quotes:?}");
}

#[test]
fn each_proposed_setting_gives_the_right_prices() {
    let swing = |size: f64| move |row: usize| (if row.is_multiple_of(2) { size } else { -size }).to_string();
    check(&table("Date,A", 8, swing(0.01)), "", "holds_returns", 0.9999_f64.powi(4));
    check(&table("Date,A", 8, swing(10.0)), "", "holds_returns", 0.99_f64.powi(4));
    check(&table("Date,Yield", 8, |_| "10".into()), "", "holds_yields", 1.1_f64.powf(7.0 / 252.0));
    check(&table("data,valor", 8, |_| "0.05".into()), "", "frozen", 1.0005_f64.powi(8));
    check(&table("data,valor", 8, |_| "13.65".into()), "", "frozen", 1.1365_f64.powf(7.0 / 252.0));
    let level = |row: usize| (row as f64 - 12.5) / 100.0;
    let by_yields: f64 = (0..39).map(|row| (1.0 + level(row) / 100.0).powf(1.0 / 252.0)).product();
    check(&table("Date,Bund", 40, |row| level(row).to_string()), "", "holds_neither", by_yields);

    let (two, growth) = (|row| format!("{},{}", price(0, row), price(1, row)), price(0, 7) / price(0, 0));
    check(&table("Date,A,B", 8, two), "[filter]\nvalues = \"percent\"", "holds_prices", growth);
    check(&table("Date,Open,High", 8, two), "", "no_close", growth);
    check(&table("", 8, two), "", "several_closes", growth);
    let stacked = table("Date,B", 8, |row| price(1, row).to_string())
        + "\nOthers\n"
        + &table("Date,A", 8, |row| price(0, row).to_string());
    check(&stacked, "", "first_table_only", growth);
    let sheets = |second: &str| {
        let sheet = |name: &str, text: &str| {
            let rows: String = text
                .lines()
                .map(|line| format!("<Row><Cell>{}</Cell></Row>", line.replace(',', "</Cell><Cell>")))
                .collect();
            format!("<Worksheet Name=\"{name}\">{rows}</Worksheet>")
        };
        format!("<?xml version=\"1.0\"?>{}{}", sheet("Reais", &table("Date,A,B", 8, two)), sheet("Other", second))
    };
    check(&sheets(&table("Date,B,A", 8, two)), "", "sheets_disagree", growth);
    check("x;A\n02/07/2024;10\n03/07/2024;11\n04/07/2024;12\n", "", "ambiguous_dates", 1.2);
    check("x;A\n2024-05-13;1.250\n2024-05-14;1.300\n2024-05-15;1.375\n", "", "ambiguous_decimal", 1.1);
}

#[test]
fn a_setting_that_names_nothing_is_an_error() {
    let text = table("Date,Close", 8, |row| price(0, row).to_string());
    for (setting, kind) in [
        ("price_columns = [\"Clsoe\"]", "unknown_column"),
        ("date_column = 9", "unknown_column"),
        ("sheet = \"S\"", "unknown_sheet"),
    ] {
        let results = filter(&[("a.csv", &text)], &format!("[filter.files.\"a.csv\"]\n{setting}"));
        assert!(results.failure.is_some() && said(&results, kind).place().unwrap().file == "DATA/a.csv");
    }
}

#[test]
fn doubtful_series_are_named_and_sound_ones_are_not() {
    let close = |prices: &dyn Fn(usize) -> f64| table("Date,Close", 30, |row| prices(row).to_string());
    let sound = close(&|row| price(0, row));
    let kinds = |results: Results| results.warnings.iter().map(|warning| warning.message().kind()).collect::<Vec<_>>();
    assert_eq!(kinds(filter(&[("A.csv", &sound), ("B.csv", &close(&|row| price(1, row)))], "")), ["fewer_samples"]);
    let shifted: String = sound
        .lines()
        .map(|line| match line.get(..10).and_then(|date| date.parse::<chrono::NaiveDate>().ok()) {
            Some(date) => format!("{}{}\n", date.pred_opt().unwrap(), &line[10..]),
            None => format!("{line}\n"),
        })
        .collect();
    for (other, kind, words) in [
        (close(&|row| price(1, row.min(4))), "frozen", "2024-05-17"),
        (close(&|row| price(1, row) / if row < 10 { 1.0 } else { 1.5 }), "likely_split", "2024-05-27"),
        (close(&|row| 100.0 * price(0, row)), "twins", "`A` and `B`"),
        (shifted, "shifted_day", "`B`"),
    ] {
        let warning = said(&filter(&[("A.csv", &sound), ("B.csv", &other)], ""), kind).to_string();
        assert!(warning.contains(words), "{warning}");
    }
    let later = "Date,Ticker,Adj Close\n2024-06-24,A,50\n2024-06-25,A,50.5\n";
    assert!(
        said(&filter(&[("A.csv", &sound), ("later.csv", later)], ""), "mixed_adjustment")
            .to_string()
            .contains("later.csv")
    );
}
