//! A student's desk: known prices among statistics, slips and side sheets, and the ranges that always read them.

use chrono::{Datelike, Months, NaiveDate};
use cp_core::{Diagnostic, Language, Severity, Unwatched};
use cp_filter::{CellRange, Frequency, Layout, Naming, PriceFile, Reading, Settings, Values, examine, read_prices};

const ROWS: usize = 30;

/// Weekdays from Monday, 13 May 2024.
fn day(row: usize) -> NaiveDate {
    NaiveDate::from_ymd_opt(2024, 5, 13).unwrap() + chrono::Days::new((row / 5 * 7 + row % 5) as u64)
}

fn month(row: usize) -> NaiveDate {
    NaiveDate::from_ymd_opt(2020, 1, 31).unwrap() + Months::new(row as u32)
}

fn price(asset: usize, row: usize) -> f64 {
    let mut random = fastrand::Rng::with_seed(asset as u64);
    let level = (0..=row).fold(40.0 + 15.0 * asset as f64, |price, _| price * (0.98 + 0.04 * random.f64()));
    (100.0 * level).round() / 100.0
}

fn change(asset: usize, row: usize) -> String {
    row.checked_sub(1).map(|before| (price(asset, row) / price(asset, before) - 1.0).to_string()).unwrap_or_default()
}

/// Cells are parted by `;`.
fn lines(header: &str, row: impl Fn(usize) -> String) -> String {
    format!("{header}\n{}", (0..ROWS).map(|at| row(at) + "\n").collect::<String>())
}

fn table(header: &str, cells: impl Fn(usize) -> String) -> String {
    lines(header, |row| format!("{};{}", day(row), cells(row)))
}

fn pair(row: usize) -> String {
    format!("{};{}", price(0, row), price(1, row))
}

/// A sheet whose name begins with `~` is hidden.
fn workbook(sheets: &[(&str, String)]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, text) in sheets {
        let sheet =
            workbook.add_worksheet().set_name(name.trim_start_matches('~')).unwrap().set_hidden(name.starts_with('~'));
        for (row, line) in (0..).zip(text.lines()) {
            for (column, cell) in (0..).zip(line.split(';')) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

fn read_with(
    sheets: &[(&str, String)],
    change: impl FnOnce(&mut Reading, &mut Layout),
) -> Result<PriceFile, Diagnostic> {
    let (mut settings, mut reading, mut layout) = (Settings::default(), Reading::default(), Layout::default());
    change(&mut reading, &mut layout);
    settings.set_for_file("X.xlsx", reading, layout);
    read_prices("X.xlsx", workbook(sheets), &settings)
}

#[track_caller]
fn read(text: String) -> PriceFile {
    read_with(&[("S", text)], |_, _| ()).unwrap()
}

/// Each name is of the asset in its place, on all of `rows`.
#[track_caller]
fn check_rows(file: &PriceFile, names: &[&str], date: fn(usize) -> NaiveDate, rows: &[usize]) {
    assert_eq!(Vec::from_iter(file.series.iter().map(|series| series.name())), names);
    for (asset, series) in file.series.iter().enumerate() {
        assert_eq!(
            Vec::from_iter(series.quotes().iter().map(|quote| quote.date)),
            Vec::from_iter(rows.iter().map(|row| date(*row)))
        );
        for (quote, row) in series.quotes().iter().zip(rows) {
            assert!((quote.price / price(asset, *row) - 1.0).abs() < 1e-12, "{} on row {row}", series.name());
        }
    }
}

#[track_caller]
fn check(file: &PriceFile, names: &[&str], warnings: &[&str]) {
    check_rows(file, names, day, &Vec::from_iter(0..ROWS));
    assert_eq!(warned(file), warnings);
}

fn warned(file: &PriceFile) -> Vec<&'static str> {
    let warnings = file.warnings.iter().filter(|said| said.severity() == Severity::Warning);
    warnings.map(|said| said.message().kind()).collect()
}

fn hints(error: &Diagnostic) -> String {
    error.hints().iter().map(|hint| hint.text(Language::English)).collect::<Vec<_>>().join("\n")
}

#[test]
fn calculations_beside_the_prices_are_named_in_one_note() {
    let legend = |row: usize| ["Symbol;Weight", "A;0.4", "B;0.6"].get(row).copied().unwrap_or("");
    let worked_out = |row: usize| {
        let (weight, rebased) = (row as f64 / 29.0, 100.0 * price(0, row) / price(0, 0));
        format!(
            "{};{};{};{rebased};{};;{weight};{};;{}",
            pair(row),
            change(0, row),
            change(1, row),
            day(row).year(),
            0.1 + weight * weight,
            legend(row)
        )
    };
    let text = table("Date;A;B;R A;R B;A base 100;Year;;Share of A;Curve", worked_out) + "Mean;50.1;61.2\n";
    let file = read_with(&[("Prices", text), ("Notes", "My homework".into())], |_, _| ()).unwrap();
    check(&file, &["A", "B"], &[]);
    assert_eq!(file.warnings.len(), 1);
    assert!(file.warnings[0].to_string().ends_with("Prices!D:G, I:J, L:M, Notes"), "{}", file.warnings[0]);
}

#[test]
fn numbers_outweigh_the_words_of_a_funds_name() {
    let names = ["Pampa Total Return FIM", "Serra Juros e Moedas FIC", "Vale Low Volatility FIA"];
    check(
        &read(table(&format!("Data;{}", names.join(";")), |row| format!("{};{}", pair(row), price(2, row)))),
        &names,
        &[],
    );
    let sparse = |row: usize| {
        format!("{};{};{}", price(0, row), if row == 20 { "0.31" } else { "--" }, price(0, row.max(1) - 1))
    };
    check(&read(table("As Of;NAV per Share;Ex-Dividends;Lagged NAV", sparse)), &["X"], &[]);
}

#[test]
fn a_sheet_for_each_asset_or_for_each_year() {
    let own = |asset: usize| table("Date;Gross index", |row| price(asset, row).to_string());
    check(&read_with(&[("ACME", own(0)), ("LOW", own(1))], |_, _| ()).unwrap(), &["ACME", "LOW"], &[]);
    let named = read_with(&[("ACME", own(0))], |_, layout| layout.naming = Some(Naming::Sheet));
    check(&named.unwrap(), &["ACME"], &[]);

    let year = |year: i32| {
        let rows =
            (0..ROWS).filter(|row| month(*row).year() == year).map(|row| format!("{};{}\n", month(row), price(0, row)));
        format!("Date;Close\n{}", rows.collect::<String>())
    };
    let file = read_with(&[("2022", year(2022)), ("2021", year(2021)), ("2020", year(2020))], |_, _| ()).unwrap();
    check_rows(&file, &["X"], month, &Vec::from_iter(0..ROWS));
}

#[test]
fn no_side_sheet_refuses_a_workbook() {
    let prices = ("Prices", table("Date;A;B", pair));
    let monthly = lines("Date;C", |row| format!("{};{}", month(row), price(2, row)));
    let trades = "Date;Paid\n2024-05-13;100\n2024-05-13;250\n2024-05-14;-30\n".to_owned();
    for (name, side, warnings) in [
        ("Returns", table("Date;A;B", |row| format!("{};{}", change(0, row), change(1, row))), &[][..]),
        ("Copy", table("Date;First", |row| (2.0 * price(0, row)).to_string()), &[]),
        (
            "Volume",
            table("Date;A;B", |row| format!("{};{}", 1000 + 900_000 * (row % 3), 5000 + 700_000 * (row % 4))),
            &[],
        ),
        ("Selic", table("Date;Selic", |row| if row < 9 { "10.5" } else { "10.25" }.into()), &["sheet_skipped"]),
        ("Monthly", monthly, &["sheet_skipped"]),
        ("Trades", trades, &["sheet_skipped"]),
        ("~Old", table("Date;D", |row| price(3, row).to_string()), &["hidden_sheets"]),
    ] {
        check(&read_with(&[prices.clone(), (name, side)], |_, _| ()).unwrap(), &["A", "B"], warnings);
    }
}

#[test]
fn returns_that_are_not_those_of_the_prices_are_a_question() {
    let sheets = [
        ("Size", table("Date;A;B", pair)),
        ("Gains", table("Date;A;B", |row| format!("{};{}", change(5, row + 1), change(6, row + 1)))),
    ];
    let error = read_with(&sheets, |_, _| ()).unwrap_err();
    assert_eq!(error.message().kind(), "returns_disagree");
    assert!(hints(&error).contains("`sheet = \"Gains\"`, `values = \"returns\"`"), "{error}");
    let bytes = workbook(&sheets);
    let examined = examine("X.xlsx", &mut &bytes[..], 0, &Settings::default(), &Unwatched);
    let firsts = Vec::from_iter(examined.alternatives.iter().map(|reading| reading.sketches[0][0].1));
    assert_eq!(firsts, [1.0, price(0, 0)]);
}

#[test]
fn a_setting_that_would_fail_is_not_proposed() {
    let error = read_with(&[("S", table("Date;Open;High", |row| format!("0;{}", price(1, row))))], |_, _| ());
    let proposed = hints(&error.unwrap_err());
    assert!(proposed.contains("[\"High\"]") && !proposed.contains("[\"Open\"]"), "{proposed}");
}

#[test]
fn dates_in_parts_and_in_odd_spellings() {
    let all = Vec::from_iter(0..ROWS);
    let parts = |row: usize| format!("{};{};{};{}", day(row).day(), day(row).month(), day(row).year(), pair(row));
    check(&read(lines("Dia;Mês;Ano;A;B", parts)), &["A", "B"], &[]);
    let short = |row: usize| format!("24{:02}{:02};{}", day(row).month(), day(row).day(), pair(row));
    check(&read(lines("Date;A;B", short)), &["A", "B"], &[]);
    let dotted = |row: usize| format!("{}.{:02};{}", month(row).year(), month(row).month(), pair(row));
    check_rows(&read(lines("Date;A;B", dotted)), &["A", "B"], month, &all);
    let names = ["JAN", "FEV", "MAR", "ABR", "MAI", "JUN", "JUL", "AGO", "SET", "OUT", "NOV", "DEZ"];
    let year = |row: usize| if row.is_multiple_of(12) { month(row).year().to_string() } else { String::new() };
    check_rows(
        &read(lines("Ano;Mês;A;B", |row| format!("{};{};{}", year(row), names[row % 12], pair(row)))),
        &["A", "B"],
        month,
        &all,
    );
}

#[test]
fn a_slip_costs_its_own_row_or_series_and_no_more() {
    let with = |at: usize, line: String| {
        read(lines("Date;A;B", |row| if row == at { line.clone() } else { format!("{};{}", day(row), pair(row)) }))
    };
    let without = |at: usize| Vec::from_iter((0..ROWS).filter(|row| *row != at));
    for (line, warning) in [
        (format!("2042-05-28;{}", pair(11)), "stray_date_skipped"),
        (format!("2024-05-2x8;{}", pair(11)), "undated_rows"),
        (format!("{};s/ cotação;-", day(11)), "no_quote_in_words"),
        (format!("{};-1;-", day(11)), "negative_prices"),
    ] {
        let file = with(11, line);
        check_rows(&file, &["A", "B"], day, &without(11));
        assert_eq!(warned(&file), [warning]);
    }
    check(&with(15, format!("2024-03-06;{}", pair(15))), &["A", "B"], &["stray_date_swapped"]);
    let spoilt =
        |row: usize| format!("{};{}{}", pair(row), price(2, row), if row.is_multiple_of(3) { "*" } else { "" });
    check(&read(table("Date;A;B;C", spoilt)), &["A", "B"], &["series_left_out"]);

    let twice = |row: usize| {
        format!("{};5000{}", price(0, row), if row == 9 { format!("\n{};99;10", day(9)) } else { String::new() })
    };
    check(&read(table("Date;Close;Volume", twice)), &["X"], &["smaller_row_skipped"]);
    let swapped = |row: usize| match day(row) {
        date if date.day() > 12 => format!("{}/{}/2024;{}", date.month(), date.day(), pair(row)),
        date => format!("2024-{:02}-{:02};{}", date.day(), date.month(), pair(row)),
    };
    check(&read(lines("Date;A;B", swapped)), &["A", "B"], &["swapped_back"]);
}

#[test]
fn a_return_or_a_factor_undoes_a_split() {
    let split = |row: usize| if row < 12 { 4.0 } else { 1.0 };
    let unadjusted = |row: usize| price(0, row) * split(row);
    check(&read(table("date;PRC;RET", |row| format!("{};{}", unadjusted(row), change(0, row)))), &["X"], &[]);
    check(&read(table("date;PRC;CFACPR", |row| format!("{};{}", unadjusted(row), split(row)))), &["X"], &[]);
    check(
        &read(table("date;close;adj_factor", |row| format!("{};{}", unadjusted(row), 8.0 / split(row)))),
        &["X"],
        &[],
    );
    // These prices have had it already.
    check(&read(table("date;close;adj_factor", |row| format!("{};{}", price(0, row), split(row)))), &["X"], &[]);
}

#[test]
fn an_official_table_of_a_rate_gives_that_rate() {
    let cells =
        |row: usize| format!("{};{};10.4;1.00039;10.3;10.5;0.0{}", 5 + row % 7, 2_000_000 + 9000 * row, row + 1);
    let sheets = [("S", table("Data;Nr. Operações;Volume;Taxa (% a.a.);Fator Diário;Mínima;Máxima;Dsv Pdr", cells))];
    assert!(hints(&read_with(&sheets, |_, _| ()).unwrap_err()).contains("values = \"yield\""));
    let file = read_with(&sheets, |reading, _| reading.values = Some(Values::Yield)).unwrap();
    assert_eq!(file.series.len(), 1);
    assert!((file.series[0].quotes()[21].price.powi(12) - 1.104).abs() < 1e-12);
}

#[test]
fn a_table_without_dates_waits_for_its_period() {
    let sheets = [("S", lines("n;A;B", |row| format!("{};{}", row + 1, pair(row))))];
    assert!(hints(&read_with(&sheets, |_, _| ()).unwrap_err()).contains("period = \"month\""));
    let file = read_with(&sheets, |_, layout| layout.period = Some(Frequency::Monthly)).unwrap();
    let date = |row| NaiveDate::from_ymd_opt(1997, 7, 31).unwrap() + Months::new(row as u32);
    check_rows(&file, &["A", "B"], date, &Vec::from_iter(0..ROWS));
}

#[test]
fn ranges_read_what_they_mark() {
    let marked = |text: &String, ranges: &[&str]| {
        let ranges = ranges.iter().map(|range| CellRange::parse(range).unwrap()).collect();
        read_with(&[("S", text.clone()), ("T", table("Date;Z", |row| price(7, row).to_string()))], |_, layout| {
            layout.ranges = ranges
        })
    };
    let fields = table("Date;Volume;Close;High", |row| format!("{};9;{}", price(0, row), price(1, row)));
    check(&marked(&fields, &["S!A2:A31, B2:B31"]).unwrap(), &["S"], &[]);
    check(&marked(&fields, &["S!A:A, B:B, D:D"]).unwrap(), &["S Volume", "S High"], &[]);
    let wide = table("Date;A;B;C", |row| format!("{};{}", pair(row), price(2, row)));
    check_rows(&marked(&wide, &["S!A12:C21"]).unwrap(), &["A", "B"], day, &Vec::from_iter(10..20));
    let long =
        lines("Date;Note;Who;Paid", |row| format!("{0};x;A;{1}\n{0};x;B;{2}", day(row), price(0, row), price(1, row)));
    check(&marked(&long, &["S!A2:A61, D2:D61"]).unwrap(), &["A", "B"], &[]);
    let along = |first: &str, cell: &dyn Fn(usize) -> String| {
        (0..ROWS).fold(first.to_owned(), |line, row| line + ";" + &cell(row))
    };
    let across = [
        along("", &|row| day(row).to_string()),
        along("A", &|row| price(0, row).to_string()),
        along("B", &|row| price(1, row).to_string()),
    ];
    check(&marked(&across.join("\n"), &["S!B1:AE1, B2:AE3"]).unwrap(), &["A", "B"], &[]);
    assert_eq!(marked(&wide, &["S!X1:Z9"]).unwrap_err().message().kind(), "empty_range");
    assert_eq!(marked(&wide, &["U!A1:C9"]).unwrap_err().message().kind(), "unknown_sheet");
}

#[test]
fn an_id_is_no_asset_and_the_name_of_the_month_is_no_ticker() {
    check(&read(lines("Row no;Date;A;B", |row| format!("{};{};{}", row + 1, day(row), pair(row)))), &["A", "B"], &[]);
    let months = table("Date;Close;Month name", |row| format!("{};{}", price(0, row), day(row).format("%B")));
    let slip = format!("{}\n{};{};December", months.trim_end(), day(3), price(0, 3));
    assert_eq!(read(slip).series.len(), 1);
}
