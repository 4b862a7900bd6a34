//! The shapes in which price files come.

use cp_core::Diagnostic;
use cp_filter::{DateOrder, DecimalMark, PriceFile, Settings, Values, read_prices};

/// Each series as `name: date price, ...`.
fn shown(file: &PriceFile) -> String {
    let series = |series: &cp_filter::Series| {
        let quotes: Vec<String> = series
            .quotes()
            .iter()
            .map(|quote| format!("{} {}", quote.date, cp_core::text::brief(quote.price)))
            .collect();
        format!("{}: {}", series.name(), quotes.join(", "))
    };
    file.series.iter().map(series).collect::<Vec<_>>().join("; ")
}

fn read_with(text: &str, change: impl FnOnce(&mut Settings)) -> Result<PriceFile, Diagnostic> {
    let mut settings = Settings::default();
    change(&mut settings);
    read_prices("X.csv", text.into(), &settings)
}

#[track_caller]
fn check(text: &str, expected: &str) {
    assert_eq!(shown(&read_with(text, |_| ()).unwrap_or_else(|error| panic!("{error}\n{text}"))), expected, "{text}");
}

#[track_caller]
fn check_error(text: &str, kind: &str, line: Option<usize>) {
    let error = read_with(text, |_| ()).map(|file| shown(&file)).unwrap_err();
    assert_eq!((error.message().kind(), error.place().unwrap().line), (kind, line), "{error}");
}

#[test]
fn one_asset_in_many_dialects() {
    for text in [
        "Date,Open,Close,Adj Close,Volume\n2024-03-14,1,9,1234.5,100\n2024-03-15,1,9,1300,100\n2024-03-16,null,null,null,null\n",
        "Date,Close/Last,Volume\n03/15/2024,\"$1,300.00\",7\n03/14/2024,\"$1,234.50\",7\n",
        "\u{feff}\"Data\",\"Último\",\"Vol.\",\"Var%\"\r\n\"15.03.2024\",\"1.300\",\"1,5M\",\"-1,1%\"\r\n\"14.03.2024\",\"1.234,5\",\"-\",\"0,2%\"\r\n",
        "Cotações históricas;;\n;;\ndata;valor;\n\n14/03/24 17:00:00;R$ 1.234,50;\n15/03/24 17:00:00;R$ 1.300,00;\n;;\nMédia;1.267,25;\nFonte: B3;;\n",
        "Datum\tEröffnung\tSchluss\n14. März 2024\t1\t1234,5\n15. März 2024\t1\t1300\n",
        "日期,开盘价,收盘价,涨跌幅\n2024年3月14日,1,1234.5,0.1\n2024年3月15日,1,1300,-0.2\n",
        "日付,始値,終値\n2024/3/14,1,1234.5\n2024/3/15,1,1300\n",
        "<TICKER>,<DATE>,<OPEN>,<CLOSE>\nX,20240314,1,1234.5\nX,20240315,1,1300\n",
        "\"Date,Close\"\n\"2024-03-14,1234.5\"\n\"2024-03-15,1300\"\n",
        "2024-03-14   1234.5\n2024-03-15   1300\n",
        ",Date,Close\n0,\"Mar 14, 2024\",1234.5\n1,\"Mar 15, 2024\",1300\n1,\"Mar 15, 2024\",1300\n",
        "Price,Close,Open\nTicker,X,X\nDate,,\n2024-03-14,1234.5,1\n2024-03-15,1300,1\n",
        "Asset: X\nDeflator: DOLOF.OFC\nShares: 1E+4\nDate Price\n15/03/24  1.3E+03\n14/03/24  1.2345E+03\n* end\n13/03/24 7\n",
    ] {
        check(text, "X: 2024-03-14 1234.5, 2024-03-15 1300");
    }
}

#[test]
fn several_assets_in_many_layouts() {
    for text in [
        "Date,A,LOW\n2024-03-14,1,\n2024-03-15,2,3\n",
        "symbol,date,close,adjusted\nA,2024-03-15,9,2\nLOW,2024-03-15,9,3\nA,2024-03-14,9,1\n",
        "dia;x;preço\n14/03/2024;A;1\n15/03/2024;A;2\n15/03/2024;LOW;3\n",
        "Price,Close,Close,Open,Open\nTicker,A,LOW,A,LOW\nDate,,,,\n2024-03-14,1,,9,9\n2024-03-15,2,3,9,9\n",
        "Ticker,A,,LOW,\nPrice,Open,Close,Open,Close\nDate,,,,\n2024-03-14,9,1,9,NA\n2024-03-15,9,2,9,3\n",
        "Index,A.Open,A.Close,LOW.Open,LOW.Close\n2024-03-14,9,1,9,-\n2024-03-15,9,2,9,3\n",
    ] {
        check(text, "A: 2024-03-14 1, 2024-03-15 2; LOW: 2024-03-15 3");
    }
}

#[test]
fn a_table_large_enough_for_several_threads_keeps_every_cell_in_its_place() {
    let line = |first: String, cell: &dyn Fn(usize) -> String| {
        [first].into_iter().chain((0..301).map(cell)).collect::<Vec<_>>().join(";") + "\n"
    };
    let rows = (1700..2000).map(|year| line(format!("{year}-01-02"), &|column| format!("{year}{column:03}")));
    let file =
        read_with(&(line("Date".into(), &|column| format!("T{column}")) + &rows.collect::<String>()), |_| ()).unwrap();
    assert_eq!(file.series.len(), 301);
    for (column, series) in file.series.iter().enumerate() {
        assert_eq!(series.name(), format!("T{column}"));
        assert!(
            series.quotes().iter().map(|quote| quote.price as usize).eq((1700..2000).map(|year| 1000 * year + column))
        );
    }
}

#[test]
fn doubt_is_settled_by_spacing_language_or_setting_and_never_by_chance() {
    check("x,A\n01/11/2023,1\n01/12/2023,2\n01/01/2024,3\n", "A: 2023-11-01 1, 2023-12-01 2, 2024-01-01 3");
    check("x,A\n03/07/2024,1\n03/08/2024,2\n03/11/2024,3\n", "A: 2024-03-07 1, 2024-03-08 2, 2024-03-11 3");
    check("Data;A\n03/07/2024;1.234\n04/07/2024;999\n", "A: 2024-07-03 1234, 2024-07-04 999");
    let doubtful = "x;A\n03/07/2024;1.234\n04/07/2024;999\n";
    check_error(doubtful, "ambiguous_decimal", Some(2));
    check_error(&doubtful.replace("1.234", "1"), "ambiguous_dates", Some(2));
    let settled = read_with(doubtful, |settings| {
        (settings.reading.decimal, settings.reading.date_order) =
            (Some(DecimalMark::Point), Some(DateOrder::MonthFirst))
    });
    assert_eq!(shown(&settled.unwrap()), "A: 2024-03-07 1.234, 2024-04-07 999");
}

#[test]
fn what_could_be_misread_is_refused_with_its_line() {
    check_error("Date,Close\n\n2024-03-14,0\n", "price_not_positive", Some(3));
    check_error("Date,Close\n2024-03-14,1\n2024-03-14,2\n", "two_prices", Some(3));
    check_error("Date,Close\n2024-02-28,1\n2024-02-30,2\n", "bad_date", Some(3));
    check_error("Date,Close\n2024-03-14,1\n,2\n2024-03-16,2\n", "bad_date", Some(3));
    check_error("Date;Close\n2024-03-14;1,5\n2024-03-15;1,6\n2024-03-16;1.7\n", "bad_number", Some(4));
    check_error("Date,Close\n2024-03-14,10,5\n2024-03-15,10,6\n", "unnamed_column", Some(2));
    check_error("Date,Close\n2024-03-13,1\n2024-03-14,\"1\n2024-03-15,2\n2024-03-16,2\n", "open_quote", Some(3));
    check_error("Date,Close,Date,Close\n2024-03-14,1,2024-03-15,2\n", "several_date_columns", None);
    check_error("Date,Open,High\n2024-03-14,1,2\n", "no_close", None);
    check_error("nothing to see\n", "no_prices", None);
}

#[test]
fn headers_that_only_sound_like_fields_name_assets() {
    let names = |header: &str| {
        let file = read_with(&format!("{header}\n2024-03-14,1,2,3\n"), |_| ()).unwrap();
        (file.series.iter().map(|series| series.name()).collect::<Vec<_>>().join("|"), file.warnings.len())
    };
    assert_eq!(names("Date,PETR4,VALE3 Adj Close,Ibovespa Close"), ("PETR4|VALE3|Ibovespa".into(), 0));
    assert_eq!(names("Date,Small Cap,Gold Price,Value"), ("Small Cap|Gold Price|Value".into(), 0));
    assert_eq!(names("Date,LOW,MAX,AAPL\n,USD,R$,USD"), ("LOW|MAX|AAPL".into(), 0));
    assert_eq!(names("Data,Cota,Patrimônio,Cotistas"), ("X".into(), 0));
    assert_eq!(names("Date,A,B,Volume"), ("A|B".into(), 1));
    assert_eq!(names("Date,Open,Close,IBOV"), ("X".into(), 1));
}

#[test]
fn dates_that_a_spreadsheet_has_damaged_are_refused() {
    check_error("Date,Close\n2024-12-01,1\n2024-11-01,1\n01/16/2024,1\n01/17/2024,1\n", "half_swapped", Some(4));
    check_error("Date,Close\n29-Jan,1\n30-Jan,1\n31-Jan,1\n01-Feb,1\n02-Feb,1\n", "no_year", Some(2));
    check_error("Date,Close\n2024-01-02,30.16*\n2024-01-03,30.5\n", "bad_number", Some(2));
    let year_first =
        read_with("Date,Close\n24-01-29,1\n24-01-30,1\n24-01-31,1\n24-02-01,1\n24-02-02,1\n", |_| ()).unwrap();
    assert_eq!(year_first.series[0].span().1.to_string(), "2024-02-02");
}

#[test]
fn returns_are_read_only_when_the_settings_say_so() {
    let percent = |text| read_with(text, |settings| settings.reading.values = Some(Values::Percent)).unwrap();
    let excel = "Data;A;\njan/11;10,00%;\nfev/11;-50,00%;\n";
    check_error(excel, "holds_returns", None);
    assert_eq!(shown(&percent(excel)), "A: 2010-12-31 1, 2011-01-31 1.1, 2011-02-28 0.55");

    let research = "Made from a database.\n\n  Value weighted\n,A,B\n192607, 10.00, 5.00\n192608,-50.00,-99.99\n192609,-20.00, 25.00\n\n  Equal weighted\n,A,B\n192607, 1.00, 1.00\n\nCopyright 2024\n";
    check_error(research, "holds_returns", None);
    let file = percent(research);
    assert_eq!(
        shown(&file),
        "A: 1926-06-30 1, 1926-07-31 1.1, 1926-08-31 0.55, 1926-09-30 0.44; B: 1926-08-31 1, 1926-09-30 1.25"
    );
    assert_eq!(
        file.warnings.iter().map(|warning| warning.message().kind()).collect::<Vec<_>>(),
        ["first_table_only", "missing_return"]
    );
    assert_eq!(percent("Date,Close\n2024-03-14,30\n").values, Values::Prices);
}

#[test]
fn cotahist_gives_the_cash_market_per_share() {
    let record = |ticker: &str, market: &str, cents: u64, lot: u64| {
        format!("012016010402{ticker:12}{market}{:81}{cents:013}{:89}{lot:07}{:28}\r\n", "", "", "")
    };
    let text = format!(
        "00COTAHIST.2016BOVESPA\r\n{}{}{}99COTAHIST\r\n",
        record("PETR4", "010", 687, 1),
        record("PETR4F", "020", 690, 1),
        record("OLD3", "010", 50_000, 1000)
    );
    check(&text, "OLD3: 2016-01-04 0.5; PETR4: 2016-01-04 6.87");
    assert_eq!(read_with(&text, |_| ()).unwrap().warnings[0].message().kind(), "unadjusted");
    check_error(&text[..150], "bad_record", Some(2));
    check(&(text + &record("NIL3", "010", 0, 1)), "OLD3: 2016-01-04 0.5; PETR4: 2016-01-04 6.87");
}

#[test]
fn a_workbook_with_titles_and_headers_of_several_lines() {
    use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Índices", "", "Fonte"]).unwrap();
    sheet
        .write_row(
            3,
            0,
            [
                "Data",
                "Fechamento\najust p/ prov\nEm moeda orig\nIBOV",
                "Fechamento\najust p/ prov\nEm moeda orig\nS&P 500",
            ],
        )
        .unwrap();
    for (row, day) in [(4, 14), (5, 15)] {
        sheet
            .write_with_format(
                row,
                0,
                ExcelDateTime::from_ymd(2024, 3, day).unwrap(),
                &Format::new().set_num_format("dd/mm/yyyy"),
            )
            .unwrap();
    }
    sheet.write(4, 1, 1.234).unwrap().write(5, 1, 1.235).unwrap().write(4, 2, "-").unwrap().write(5, 2, 7).unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    let file = read_prices("X.xlsx", bytes.clone(), &Settings::default()).unwrap();
    assert_eq!(shown(&file), "IBOV: 2024-03-14 1.234, 2024-03-15 1.235; S&P 500: 2024-03-15 7");
    assert_eq!(
        read_prices("X.xlsx", bytes[..500].to_vec(), &Settings::default()).unwrap_err().message().kind(),
        "unreadable_workbook"
    );
}

#[test]
fn a_spoilt_first_price_is_no_title() {
    for price in ["about 9", "inf", "９"] {
        check_error(&format!("Date,Close\n2024-03-13,{price}\n2024-03-14,10\n2024-03-15,11\n"), "bad_number", Some(2));
    }
    check("2024-03-16,my download\nDate,Close\n2024-03-14,10\n2024-03-15,11\n", "X: 2024-03-14 10, 2024-03-15 11");
}
