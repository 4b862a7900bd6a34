//! The roles that a new project's files plainly have.

use cp_core::Language;
use cp_filter::{Frequency, Values};
use cp_project::{Settings, assign_plain_roles, start_project};
use cp_store::{Memory, Store};

/// A row for every `step` days of four months, with a cell by the row's number.
fn table(header: &str, step: usize, cell: impl Fn(usize) -> String) -> String {
    let days =
        (1..=4).flat_map(|month| (1..=[31, 28, 31, 30][month - 1]).map(move |day| format!("2023-0{month}-{day:02}")));
    days.step_by(step)
        .enumerate()
        .fold(format!("{header}\n"), |text, (row, day)| text + &format!("{day},{}\n", cell(row)))
}

fn stock(seed: usize, row: usize) -> f64 {
    40.0 + 3.0 * ((row * (seed + 2)) as f64 / 3.0).sin() + seed as f64
}

fn settings_of(files: &[(&str, String)]) -> cp_filter::Settings {
    let store = Memory::default();
    start_project(&store, Language::English).unwrap();
    store
        .add_prices(
            "stocks.csv",
            table("Date,A,B,C", 1, |row| format!("{},{},{}", stock(0, row), stock(1, row), stock(2, row))).as_bytes(),
        )
        .unwrap();
    files.iter().for_each(|(name, text)| store.add_prices(name, text.as_bytes()).unwrap());
    assign_plain_roles(&store).unwrap();
    Settings::load(&store).unwrap().filter
}

#[test]
fn a_rate_gets_its_unit_by_its_code_its_header_or_its_size() {
    let steps = |header, low: f64| table(header, 1, |row| format!("{}", low * (1.0 + (row / 40) as f64 / 8.0)));
    for (file, text, values) in [
        ("bcdata.sgs.11.csv", steps("data,valor", 0.05), Values::Percent),
        ("bcdata.sgs.432.csv", steps("data,valor", 13.0), Values::Yield),
        ("juros.csv", steps("Data,CDI (% a.a.)", 13.0), Values::Yield),
        ("selic.csv", steps("Data,Valor", 0.05), Values::Percent),
        ("^IRX.csv", table("Date,Close", 1, |row| (stock(5, row) / 10.0).to_string()), Values::Yield),
    ] {
        let filter = settings_of(&[(file, text)]);
        assert_eq!((filter.own_reading(file).values, filter.roles.lend.is_some()), (Some(values), true), "{file}");
    }
}

#[test]
fn a_stock_with_the_name_of_a_rate_stays_an_asset() {
    let text = table("Date,RF,CDI,CPI", 1, |row| format!("{},{},{}", stock(3, row), stock(4, row), stock(5, row)));
    assert_eq!(settings_of(&[("more.csv", text)]).roles, Default::default());
}

#[test]
fn a_slow_index_sets_the_interval_and_a_second_one_is_unused() {
    let index = |seed, step| table("Date,Close", step, |row| (1000.0 + stock(seed, row)).to_string());
    let filter = settings_of(&[("IBOV.csv", index(3, 7)), ("SP500.csv", index(4, 1))]);
    assert_eq!((filter.roles.benchmark.as_deref(), filter.period_ends), (Some("IBOV"), Some(Frequency::Weekly)));
    assert_eq!(filter.roles.assets, ["A", "B", "C"]);
}
