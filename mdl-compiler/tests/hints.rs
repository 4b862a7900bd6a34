//! Names that lack their quotes, and accents that a dead key made.

use cp_core::{Absence, Assets, Correlation, Estimates, Failure, Horizon, Language, Period, Source, Unwatched, Value};
use mdl_compiler::{compile, read_derivatives, read_forecasts, write_estimates};
use nalgebra::DMatrix;

const AWKWARD: [&str; 12] = [
    "BRK-B",
    "7203.T",
    "^BVSP",
    "EURUSD=X",
    "M&M.NS",
    "Banco do Brasil",
    "S&P 500 (TR)",
    "Apple, Inc.",
    "IPCA+ 2035",
    "0700",
    "max",
    "^IXIC",
];

fn estimates() -> Estimates {
    let assets = Assets::new(AWKWARD.into_iter().chain(["A", "B", "a-b"])).unwrap();
    let count = assets.len();
    let (correlation, _) = Correlation::checked(DMatrix::identity(count, count), &assets).unwrap();
    let mut estimates =
        Estimates::new(assets, vec![0.1; count], vec![0.2; count], correlation, Horizon::default()).unwrap();
    estimates.notes.values.insert("beta".into(), Value::Scalar(1.0));
    estimates.notes.values.insert("beta.^BVSP".into(), Value::Scalar(2.0));
    estimates
}

fn model(source: &Source) -> Result<(), Failure> {
    compile(source, &estimates(), &Unwatched).map(drop)
}

/// The program has one error for each correction, whose hint gives it; with them all made, it has none.
#[track_caller]
fn check(run: fn(&Source) -> Result<(), Failure>, program: &str, corrections: &[(&str, &str)]) {
    let failure = run(&Source::new("M", program)).expect_err(program);
    let errors = failure.diagnostics();
    assert_eq!(errors.len(), corrections.len(), "{failure}");
    let mut corrected = program.to_owned();
    for (error, (wrong, right)) in errors.iter().zip(corrections) {
        assert!(error.hints()[0].text(Language::English).contains(&format!("`{right}`")), "{failure}");
        corrected = corrected.replace(wrong, right);
    }
    run(&Source::new("M", corrected)).unwrap_or_else(|failure| panic!("{failure}"));
}

#[test]
fn an_asset_is_told_its_quotes_wherever_it_stands() {
    for name in AWKWARD {
        for program in [
            "c: $[?] <= 1;",
            "x = {A, ?}; y = ~x;",
            "x = {0.5@?, 0.5@A};",
            "x = {er[?]@A};",
            "er[?] = 0.2;",
            "c: for[?] $ <= 1;",
            "c: sum[{?} | {A}] $ <= 1;",
        ] {
            check(model, &program.replace('?', name), &[(name, &format!("\"{name}\""))]);
        }
    }
    check(model, "c: sum[all] beta.^BVSP*$ <= 1;", &[("beta.^BVSP", "\"beta.^BVSP\"")]);
    check(model, "c: $BRK-B <= 1;", &[("$BRK-B", "$[\"BRK-B\"]")]);
    check(model, "c: $[Banco] <= 1;", &[("Banco", "\"Banco do Brasil\"")]);
    check(model, "c: $[BRK-C] <= 1;", &[("BRK-C", "\"BRK-B\"")]);
}

#[test]
fn one_run_tells_them_all() {
    let both = [("BRK-B", "\"BRK-B\""), ("7203.T", "\"7203.T\"")];
    check(model, "x: $[BRK-B] <= 0.5;\ny: $[7203.T] <= 0.9;", &both);
    check(model, "x = {BRK-B, 7203.T};", &both);
    check(|source| read_forecasts(source).map(drop), "all = {BRK-B, 7203.T}; er = 0.1; std = 0.2;", &both);
    check(
        |source| read_derivatives(source, &estimates()).map(drop),
        "put = {P-1@BRK-B}; riskfree = {0.01@T-bill}; exdays = 9; O = 1; S = 9; K = 9;",
        &[("P-1", "\"P-1\""), both[0], ("T-bill", "\"T-bill\"")],
    );
    let spaced = [("Rio Tinto", "\"Rio Tinto\"")];
    check(|source| read_forecasts(source).map(drop), "all = {A, Rio Tinto}; er = 0.1; std = 0.2;", &spaced);
}

#[test]
fn what_is_no_name_is_not_quoted() {
    model(&Source::new("M", "a = all; b = {A}; c: sum[a-b] $ <= 1; x = {0700@A};")).unwrap();
    check(model, "x = {0.5A};", &[("0.5A", "0.5@A")]);
}

#[test]
fn a_dead_key_gets_its_operator_back() {
    let with_names =
        |statement| format!("acoes = {{A}}; ouro = {{B}}; nacionais = {{A}}; Outros = {{B}}; {statement};");
    for (statement, wrong, right) in [
        ("c: sum[ãcoes] $ <= 1", "ãcoes", "~acoes"),
        ("x = all & õuro", "õuro", "~ouro"),
        ("x = ñacionais", "ñacionais", "~nacionais"),
        ("x = Õutros", "Õutros", "~Outros"),
        ("x = ãcoess", "ãcoess", "~acoes"),
        ("x = ãções", "ãções", "~acoes"),
        ("x = nonnacionais", "nonnacionais", "~nacionais"),
        ("x = ãbs(er)", "ãbs", "~abs"),
        ("x = stdêxtrap", "stdêxtrap", "std^extrap"),
        ("x = (1 + er)êxtrap", "êxtrap", "^extrap"),
        ("x = 2înterval", "înterval", "^interval"),
        ("c: $[ÎXIC] <= 1", "ÎXIC", "\"^IXIC\""),
        ("x = {\"ÎXIC\"}", "\"ÎXIC\"", "\"^IXIC\""),
        ("x = {ËURUSD=X\", \"BRK-B\"}; y = x", "ËURUSD=X\"", "\"EURUSD=X\""),
    ] {
        check(model, &with_names(statement), &[(wrong, right)]);
    }
    check(model, "ãgua = 1; x = ãguas;", &[("ãguas", "ãgua")]);
    check(model, "acoes = 1; x = ações;", &[("ações", "acoes")]);
}

#[test]
fn periods_and_absences_survive_the_estimates_file() {
    for period in [Period::TradingDay, Period::Week, Period::Month, Period::Quarter, Period::Year] {
        let mut written = estimates();
        let (first_date, last_date) = ("2020-01-02".into(), "2020-02-03".into());
        written
            .notes
            .left_out
            .insert("X-1".into(), Absence::ShortLived { first_date, last_date, samples_that_fit: 20 });
        written.notes.period = Some(period);
        let read = read_forecasts(&Source::new("E", write_estimates(&written))).unwrap();
        assert_eq!(read.with(written.correlation().clone()).unwrap(), written);
        assert_eq!(read_derivatives(&Source::new("D", ""), &written).unwrap().base.notes.period, Some(period));
    }
}
