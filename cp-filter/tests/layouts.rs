//! Known prices in many layouts, among decoys: they come back, or there is a question, but never other numbers.

use chrono::{Datelike, NaiveDate};
use cp_core::{Diagnostic, Unwatched};
use cp_filter::{PriceFile, Role, Settings, Values, examine, read_prices};
use fastrand::Rng;

const NAMES: [&str; 3] = ["AAAA3", "BBBB4", "CCCC11"];

/// Weekdays, and each asset's prices in cents' precision.
struct Truth {
    dates: Vec<NaiveDate>,
    prices: Vec<Vec<f64>>,
}

fn cents(number: f64) -> f64 {
    (100.0 * number).round() / 100.0
}

impl Truth {
    fn new(rng: &mut Rng, assets: usize, days: usize) -> Self {
        let start = NaiveDate::from_ymd_opt(rng.i32(1975..2030), rng.u32(1..=12), 1).unwrap();
        let dates: Vec<_> = start.iter_days().filter(|day| day.weekday().number_from_monday() < 6).take(days).collect();
        let mut walk = || {
            let mut price = 20.0 + 2000.0 * rng.f64().powi(3);
            dates
                .iter()
                .map(|_| {
                    price *= 1.0 + 0.06 * (rng.f64() - 0.5);
                    cents(price)
                })
                .collect()
        };
        let prices = (0..assets).map(|_| walk()).collect();
        Self { dates, prices }
    }

    fn check(&self, file: &PriceFile) -> Result<(), String> {
        let found: Vec<Vec<_>> =
            file.series.iter().map(|it| it.quotes().iter().map(|quote| (quote.date, quote.price)).collect()).collect();
        let expected: Vec<Vec<_>> =
            self.prices.iter().map(|prices| self.dates.iter().copied().zip(prices.iter().copied()).collect()).collect();
        let names: Vec<_> = file.series.iter().map(|series| (series.name(), series.column())).collect();
        let is_right = found.len() == expected.len() && expected.iter().all(|series| found.contains(series));
        if is_right { Ok(()) } else { Err(format!("read {names:?}")) }
    }
}

/// A column's headers in English, in Portuguese and in no known language, and its numbers.
type Field = ([&'static str; 3], Vec<f64>);

/// The price among some of what vendors put beside it.
fn fields(rng: &mut Rng, price: &[f64]) -> Vec<Field> {
    let before = |day: usize| price[day.saturating_sub(1)];
    let mut each = |number: &mut dyn FnMut(usize, f64) -> f64| {
        (0..price.len()).map(|day| number(day, rng.f64())).collect::<Vec<f64>>()
    };
    let open = each(&mut |day, noise| cents(before(day) * (1.0 + 0.004 * (noise - 0.5))));
    let spread = |noise: f64| 1.0 + 0.02 * (noise - 0.3).max(0.0);
    let high = each(&mut |day, noise| cents(open[day].max(price[day]) * spread(noise)));
    let low = each(&mut |day, noise| cents(open[day].min(price[day]) / spread(noise)));
    let decoys: [Field; 7] = [
        (["Volume", "Quantidade", "Hacim"], each(&mut |_, noise| (1e5 + 9e6 * noise * noise).round())),
        (["marketCap", "Valor de Mercado", "Piyasa"], each(&mut |day, _| (price[day] * 7.3e7).round())),
        (["Change %", "Variação", "Fark"], each(&mut |day, _| cents(100.0 * (price[day] / before(day) - 1.0)))),
        (["Yield", "Taxa", "Getiri"], each(&mut |day, _| cents(6.0 - 4.0 * (price[day] / price[0]).ln()))),
        (["Dividends", "Dividendos", "Temettü"], each(&mut |day, _| if day == 7 { 0.25 } else { 0.0 })),
        (["adj_factor", "Fator de Ajuste", "adj_factor"], each(&mut |day, _| 1.1 + 0.01 * (day % 3) as f64)),
        (["BETA_ADJ", "Duration", "Beta"], each(&mut |_, noise| cents(1.0 + 0.05 * noise))),
    ];
    let name = rng.choice([
        ["Close", "Fechamento", "Kapanış"],
        ["Adj Close", "Preço ajustado", "Kapanış"],
        ["Price", "Cotação", "Fiyat"],
    ]);
    let mut fields = vec![(name.unwrap(), price.to_vec())];
    if rng.bool() {
        fields.splice(
            0..0,
            [
                (["Open", "Abertura", "Açılış"], open),
                (["High", "Máxima", "Yüksek"], high),
                (["Low", "Mínima", "Düşük"], low),
            ],
        );
    }
    fields.extend(decoys.into_iter().filter(|_| rng.u8(..3) == 0));
    if rng.bool() {
        rng.shuffle(&mut fields);
    }
    fields
}

/// Statistics under a table, and a legend or a table of weights beside it.
fn clutter(rng: &mut Rng, rows: &mut Vec<Vec<String>>, number: &dyn Fn(f64) -> String) {
    let (width, gap, top) = (rows[rows.len() - 1].len(), rng.usize(1..3), rng.usize(..4));
    let (headers, is_legend) =
        (rng.choice([["Symbol", "Company"], ["Ativo", "Peso"], ["Close", "Return"]]).unwrap(), rng.bool());
    for (at, row) in rows.iter_mut().skip(top).take(rng.usize(2..7)).enumerate() {
        row.resize(width + gap, String::new());
        let second = if is_legend { "Some Company".to_owned() } else { number(cents(rng.f64())) };
        row.extend(if at == 0 { headers.map(String::from) } else { [NAMES[at % 3].to_owned(), second] });
    }
    for caption in ["Mean", "Desvio", "Variance"].into_iter().take(rng.usize(..4)) {
        let mut row = vec![String::new(); 1];
        rows.push(row.clone());
        row[0] = caption.to_owned();
        row.extend((1..width).map(|_| number(cents(30.0 * rng.f64()))));
        rows.push(row);
    }
}

/// As Excel's XML, before or after sheets of a covariance matrix, of simulated portfolios and of notes.
fn among_side_sheets(rng: &mut Rng, rows: &[Vec<String>]) -> String {
    let mut numbers =
        |first: String| [first].into_iter().chain((0..3).map(|_| cents(rng.f64()).to_string())).collect::<Vec<_>>();
    let header = |first: &str| [first].into_iter().chain(NAMES).map(String::from).collect::<Vec<_>>();
    let matrix = [header("")].into_iter().chain(NAMES.map(|name| numbers(name.into()))).collect();
    let portfolios = [header("n")].into_iter().chain((1..200).map(|n| numbers(n.to_string()))).collect();
    let mut sheets: Vec<(&str, Vec<Vec<String>>)> = vec![
        ("Data", rows.to_vec()),
        ("Cov", matrix),
        ("Trials", portfolios),
        ("Notes", vec![vec!["Due on 2024-05-13".into()]]),
    ];
    rng.shuffle(&mut sheets);
    let sheet = |(name, rows): &(&str, Vec<Vec<String>>)| {
        let rows: String =
            rows.iter().map(|row| format!("<Row><Cell>{}</Cell></Row>", row.join("</Cell><Cell>"))).collect();
        format!("<Worksheet Name=\"{name}\">{rows}</Worksheet>")
    };
    format!("<?xml version=\"1.0\"?>{}", sheets.iter().map(sheet).collect::<String>())
}

/// A file in a random dialect and layout, and whether its headers are in a known language.
fn written(rng: &mut Rng) -> (Truth, String, bool) {
    let (layout, language) = (rng.u8(..7), rng.usize(..3));
    let (assets, days) = (if layout < 2 { 1 } else { rng.usize(2..=3) }, rng.usize(20..70));
    let truth = Truth::new(rng, assets, days);
    let has_commas = language > 0 && rng.bool();
    let separator = if has_commas { rng.choice([";", "\t"]) } else { rng.choice([",", ";", "\t", "|"]) }.unwrap();
    let number = |number: f64| number.to_string().replace('.', if has_commas { "," } else { "." });
    let spelling = rng.u8(..3);
    let date = |day: usize| {
        let date = truth.dates[day];
        [
            date.to_string(),
            format!("{:02}/{:02}/{}", date.day(), date.month(), date.year()),
            date.to_string().replace('-', ""),
        ][usize::from(spelling)]
        .clone()
    };
    let columns: Vec<Vec<Field>> = {
        let shape = rng.u64(..);
        truth.prices.iter().map(|price| fields(&mut Rng::with_seed(shape), price)).collect()
    };
    let labels = || columns[0].iter().map(|field| field.0[language].to_owned());
    let numbers = |asset: usize, day: usize| columns[asset].iter().map(move |field| number(field.1[day]));
    let (dates, ticker) =
        (["Date", "Data", "Tarih"][language].to_owned(), ["Symbol", "Ativo", "Hisse"][language].to_owned());
    let name = |asset: usize| NAMES[asset].to_owned();
    let row =
        |first: String, rest: &mut dyn Iterator<Item = String>| [first].into_iter().chain(rest).collect::<Vec<_>>();
    let order: Vec<usize> = if rng.bool() { (0..days).collect() } else { (0..days).rev().collect() };
    let mut rows: Vec<Vec<String>> = Vec::new();
    match layout {
        // One asset, with a header or without.
        0 | 1 => {
            rows.extend((layout == 0).then(|| row(dates, &mut labels())));
            rows.extend(order.iter().map(|day| row(date(*day), &mut numbers(0, *day))));
        }
        // Long.
        2 => {
            rows.push(row(ticker, &mut [dates].into_iter().chain(labels())));
            let of_day = |day: usize| (0..assets).map(move |asset| (asset, day));
            rows.extend(
                order
                    .iter()
                    .copied()
                    .flat_map(of_day)
                    .map(|(asset, day)| row(name(asset), &mut [date(day)].into_iter().chain(numbers(asset, day)))),
            );
        }
        // Tickers above fields.
        3 => {
            rows.push(row(String::new(), &mut (0..assets).flat_map(|asset| labels().map(move |_| name(asset)))));
            rows.push(row(dates, &mut (0..assets).flat_map(|_| labels())));
            rows.extend(
                order.iter().map(|day| row(date(*day), &mut (0..assets).flat_map(|asset| numbers(asset, *day)))),
            );
        }
        // Blocks side by side.
        4 => {
            let blocks = |block: &dyn Fn(usize) -> Vec<String>| (0..assets).flat_map(block).collect::<Vec<_>>();
            rows.push(blocks(&|asset| row(name(asset), &mut labels().map(|_| String::new()))));
            rows.push(blocks(&|_| row(dates.clone(), &mut labels())));
            rows.extend(order.iter().map(|day| blocks(&|asset| row(date(*day), &mut numbers(asset, *day)))));
        }
        // Wide, with the returns beside the prices.
        5 => {
            let change = |asset: usize, day: usize| {
                day.checked_sub(1).map_or(String::new(), |before| {
                    number(truth.prices[asset][day] / truth.prices[asset][before] - 1.0)
                })
            };
            rows.push(row(dates, &mut (0..assets).map(name).chain((0..assets).map(|asset| format!("r{asset}")))));
            let cells = |day: usize| {
                (0..assets)
                    .map(|asset| number(truth.prices[asset][day]))
                    .chain((0..assets).map(|asset| change(asset, day)))
                    .collect::<Vec<_>>()
            };
            rows.extend(order.iter().map(|day| row(date(*day), &mut cells(*day).into_iter())));
        }
        // Dates along the top.
        _ => {
            rows.push(row(ticker, &mut order.iter().map(|day| date(*day))));
            rows.extend(
                (0..assets)
                    .map(|asset| row(name(asset), &mut order.iter().map(|day| number(truth.prices[asset][*day])))),
            );
        }
    }
    if layout != 1 && layout != 6 && rng.bool() {
        clutter(rng, &mut rows, &number);
    }
    if layout != 1 && !has_commas && rng.u8(..4) == 0 {
        return (truth, among_side_sheets(rng, &rows), language < 2);
    }
    let title = if rng.u8(..3) == 0 { "Histórico\n\n" } else { "" };
    let text = title.to_owned() + &rows.iter().map(|row| row.join(separator) + "\n").collect::<String>();
    (truth, text, language < 2 && layout != 1)
}

#[test]
fn known_prices_come_back_or_there_is_a_question() {
    const FILES: u64 = 1500;
    let (mut questions, mut faults) = (0, Vec::new());
    for seed in 0..FILES {
        let (truth, text, is_in_known_words) = written(&mut Rng::with_seed(seed));
        let start = cp_core::text::shortened(&text, 400);
        let verdict = match read_prices("X.csv", text.into(), &Settings::default()) {
            Ok(file) => truth.check(&file),
            Err(question) if is_in_known_words || question.hints().is_empty() => Err(question.to_string()),
            Err(_) => {
                questions += 1;
                Ok(())
            }
        };
        faults.extend(verdict.err().map(|fault| format!("seed {seed}: {fault}\n{start}")));
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(12)].join("\n"));
    assert!(questions < FILES / 5, "{questions} questions");
}

fn shown(file: &PriceFile) -> String {
    let series = |series: &cp_filter::Series| {
        let prices: Vec<String> = series.quotes().iter().map(|quote| cp_core::text::brief(quote.price)).collect();
        format!("{} from {}: {}", series.name(), series.span().0, prices.join(" "))
    };
    file.series.iter().map(series).collect::<Vec<_>>().join("; ")
}

fn read(text: &str) -> Result<PriceFile, Diagnostic> {
    read_prices("X.csv", text.into(), &Settings::default())
}

#[test]
fn the_shapes_of_particular_vendors() {
    for (text, expected) in [
        (
            "Titulo;Data Vencimento;Data Base;Taxa Compra;PU Compra;PU Venda\n\
             Pré;01/01/2030;13/05/2024;9,5;601,5;600,5\nPré;01/01/2032;13/05/2024;9,7;501,5;500,5\n\
             Pré;01/01/2030;14/05/2024;9,4;603,5;602,5\nPré;01/01/2032;14/05/2024;9,6;504,5;503,5\n",
            "Pré 01/01/2030 from 2024-05-13: 600.5 602.5; Pré 01/01/2032 from 2024-05-13: 500.5 503.5",
        ),
        (
            "13052024;978;B;EUR;5,55;5,56;1,071;1,072\n14052024;978;B;EUR;5,57;5,58;1,081;1,082\n",
            "EUR from 2024-05-13: 5.55 5.57",
        ),
        (
            ",A Equity,B Equity\n,Last Price,Last Price\nDates,PX_LAST,PX_LAST\n5/13/2024,7,3\n5/14/2024,8,#N/A N/A\n",
            "A Equity from 2024-05-13: 7 8; B Equity from 2024-05-13: 3",
        ),
        ("time,close\n-86400,7\n0,8\n86400,9\n", "X from 1969-12-31: 7 8 9"),
        (
            "IDX - 2023\nDia;Jan;Fev;Mar;Abr\n2;1.000,5;1.002,5;;\n31;1.001,5;;;\nMÁXIMO;1.001,5;1.002,5;;\n",
            "IDX from 2023-01-02: 1000.5 1001.5 1002.5",
        ),
        (
            "Date\tOpen\tClose\nMay 15, 2024\t1\t9\nMay 14, 2024\t0.25 Dividend\nMay 14, 2024\t1\t8\n",
            "X from 2024-05-14: 8 9",
        ),
        (
            "Date,Amount\n2020-01-15,1\n\nDate,Close\n2024-05-13,7\n2024-05-14,8\n2024-05-15,9\n",
            "X from 2024-05-13: 7 8 9",
        ),
        (
            "date,ticker,field,value\n2024-05-13,A,close,7\n2024-05-13,A,volume,70\n2024-05-14,A,close,8\n2024-05-14,A,volume,9\n",
            "A from 2024-05-13: 7 8",
        ),
        (
            "Date,BidOpen,BidClose,AskOpen,AskClose\n2024-05-13,5,5.1,5.01,5.11\n2024-05-14,5.1,5.2,5.11,5.21\n",
            "X from 2024-05-13: 5.1 5.2",
        ),
        ("Date,Total Return\n2024-05-13,1500\n2024-05-14,1510\n", "X from 2024-05-13: 1500 1510"),
        ("Date,Close\n2024-05-13,7\n2024-05-14,0\n2024-05-15,9\n", "X from 2024-05-13: 7 9"),
        (
            "<html><table><tr><th>Data<th>Pre&ccedil;o<tr><td>13/05/2024<td>7,5<tr><td>14/05/2024<td>8</table>",
            "X from 2024-05-13: 7.5 8",
        ),
    ] {
        assert_eq!(
            read(text).map(|file| shown(&file)).map_err(|error| error.to_string()).as_deref(),
            Ok(expected),
            "{text}"
        );
    }
}

#[test]
fn a_decimal_point_between_commas_is_no_doubt() {
    for header in ["Date,Close", "Data,Fechamento", "x,y"] {
        let file = read(&format!("{header}\n2024-05-13,50.123\n2024-05-14,50.456\n")).unwrap();
        assert!(file.warnings.is_empty() && file.series[0].quotes()[0].price == 50.123);
    }
}

#[test]
fn a_yield_is_earned_until_the_next_row() {
    let mut settings = Settings::default();
    settings.reading.values = Some(Values::Yield);
    let rates = "Date,Yield\n2024-01-31,21\n2024-02-29,10\n2024-03-31,10\n2024-04-30,99\n";
    let quotes = read_prices("X.csv", rates.into(), &settings).unwrap().series[0].quotes().to_vec();
    assert!((quotes[3].price.powi(12) - 1.21 * 1.1 * 1.1).abs() < 1e-12);
}

#[test]
fn a_click_on_a_column_overrules_the_guess() {
    let text = "Date,Open,Close,Volume\n2024-05-13,1,7,100\n2024-05-14,2,8,900\n";
    let mut settings = Settings::default();
    for (column, role, roles, expected) in [
        (1, Role::Price, [Role::Date, Role::Price, Role::Ignored, Role::Ignored], "X from 2024-05-13: 1 2"),
        (1, Role::Ignored, [Role::Date, Role::Ignored, Role::Price, Role::Volume], "X from 2024-05-13: 7 8"),
    ] {
        let look = |settings: &Settings| examine("X.csv", &mut text.as_bytes(), 0, settings, &Unwatched);
        let mut layout = settings.own_layout("X.csv");
        look(&settings).sheets[0].assign(&mut layout, column, role);
        settings.set_for_file("X.csv", Default::default(), layout);
        let examined = look(&settings);
        assert_eq!(examined.sheets[0].columns.iter().map(|column| column.role).collect::<Vec<_>>(), roles);
        assert_eq!(shown(&examined.outcome.unwrap()), expected);
    }
}
