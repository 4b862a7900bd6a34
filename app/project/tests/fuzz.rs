//! Feeds each parser seeded mutations of good files. None may panic.
//!
//! `FUZZ_SECONDS=600 cargo test -p cp-project --test fuzz -- --nocapture` keeps each going for that long.
#![allow(deprecated, reason = "these also prove that what earlier versions exported still works")]

use cp_core::{Language, Unwatched};
use cp_project::{Folder, Preview, Sample, files};
use fastrand::Rng;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

const PIECES: &str = "\n \t ; , . : \" ' ( ) [ ] { } @ $ # % * - ^ = == <= ~ \\ | / ... e E 0 1 9 13 00 1e308 1e-320 99999999999999999999 nan inf \
    é ç \u{feff} \u{a0} \u{1a} \0 𝒳 all er std sum for abs( max( print short shortable put call riskfree {} 0000-01-01 9999-12-31 jan Date Close \
    Ticker null R$ -99.99 sparse( zeros( kinks H files";

fn mutated(rng: &mut Rng, seeds: &[String]) -> Vec<u8> {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "]).collect();
    let mut bytes = seeds[rng.usize(..seeds.len())].clone().into_bytes();
    for _ in 0..1 << rng.u32(..4) {
        let start = rng.usize(..=bytes.len());
        let reach = 1 << rng.u32(..7);
        let end = bytes.len().min(start + rng.usize(..reach));
        let donor = seeds[rng.usize(..seeds.len())].as_bytes();
        let from = rng.usize(..donor.len());
        let new = match rng.u8(..8) {
            0 => Vec::new(),
            1 => vec![rng.u8(..)],
            2 => bytes[start..end].repeat(rng.usize(..5)),
            3 => donor[from..donor.len().min(from + rng.usize(..40))].to_vec(),
            _ => pieces[rng.usize(..pieces.len())].into(),
        };
        bytes.splice(start..if rng.bool() { end } else { start }, new);
    }
    bytes
}

fn fuzz(name: &str, seeds: &[String], mut feed: impl FnMut(&[u8], usize)) {
    const QUICK_ROUNDS: usize = 400;
    let time = Duration::from_secs(std::env::var("FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap()));
    let (began, mut rng, mut failures) = (Instant::now(), Rng::with_seed(time.as_secs()), Vec::new());
    let mut rounds = 0;
    while (rounds < QUICK_ROUNDS || began.elapsed() < time) && failures.len() < 5 {
        let input = mutated(&mut rng, seeds);
        if catch_unwind(AssertUnwindSafe(|| feed(&input, rounds))).is_err() {
            failures.push(String::from_utf8_lossy(&input).into_owned());
        }
        rounds += 1;
    }
    println!("{name}: {rounds} inputs");
    assert!(failures.is_empty(), "{failures:#?}");
}

/// Puts each input in place of one of a sample's files, and runs everything that follows from it.
fn fuzz_file(sample: Option<&str>, name: &str, extra_seeds: &[&str]) {
    let scratch = tempfile::tempdir().unwrap();
    sample.into_iter().for_each(|sample| Sample::named(sample).unwrap().copy_to(scratch.path()).unwrap());
    let mut folder = Folder::open(scratch.path()).unwrap();
    let code = |text: &str| text.lines().filter(|line| !line.starts_with('#')).collect::<Vec<_>>().join("\n");
    let own = folder.source(name).unwrap().map(|source| code(source.text()));
    let seeds: Vec<String> = own.into_iter().chain(extra_seeds.iter().map(|seed| seed.to_string())).collect();
    let mut preview = Preview::default();
    fuzz(name, &seeds, |input, _| {
        folder.set_draft(name, cp_core::text::decode(input.to_vec()));
        let results = preview.update(&folder, &|_, _| true);
        let folios = cp_project::appraise(&folder, &results).unwrap_or_default().0;
        let options = results.settings.clone().unwrap_or_default().graph;
        cp_project::chart::Chart::new(&results, &options, &results.saved_selections(), &folios, Language::English);
        results.failure.inspect(|(_, failure)| assert!(!failure.to_string().is_empty()));
    });
}

fn fuzz_prices(name: &str, seeds: &[&str]) {
    fuzz(name, &seeds.iter().map(|seed| seed.to_string()).collect::<Vec<_>>(), |input, round| {
        let mut settings = cp_filter::Settings::default();
        settings.reading.values = (round % 3 == 0).then_some(cp_filter::Values::Percent);
        if let Ok(file) = cp_filter::read_prices(name, input.to_vec(), &settings) {
            assert!(
                file.series
                    .iter()
                    .flat_map(|series| series.quotes())
                    .all(|quote| quote.price > 0.0 && quote.price.is_finite())
            );
            file.summary();
            _ = cp_filter::estimate(&[file], &settings, None, &Unwatched);
        }
    });
}

#[test]
fn models() {
    let others = [
        "all = er > 0.12; g[er > 0] = ln(er); print g; n: sum($) == 1; c: for[all] abs($ - 0.2*sum[all] $) <= max(std, 0.1)^2;",
    ];
    fuzz_file(Some("rebalance"), files::MODEL, &others);
}

#[test]
fn derivatives() {
    fuzz_file(Some("options"), files::DERIV, &[]);
}

#[test]
fn forecasts() {
    fuzz_file(Some("tracking"), files::MODPS, &[]);
}

#[test]
fn correlations() {
    fuzz_file(
        Some("options"),
        files::CORREL,
        &[
            ";TEL4;PET4;BBD4;BRH4\nTEL4;1\nPET4;0,5;1\nBBD4;0,2;0,1;1\nBRH4;0;0;0;1\n",
            "1,0,0,0\n0,1,0,0\n0,0,1,0\n0,0,0,1",
        ],
    );
}

#[test]
fn problems() {
    let seed = "assets = {'a'; 'b'}; p = [.2; .1]; S = [4 1; 1 1]; shortable = [0; 1]; Te = [1 1]; te = 1; Tl = sparse([1 2], [1 2], [1 1], 2, 2); \
        tl = [.9 2]'; H = [1 -1]; kinks = [0 1 .5 .01; 2 3 0 1]; cost = zeros(0, 2);";
    fuzz_file(None, files::MARKIN, &[seed]);
}

#[test]
fn settings() {
    fuzz_file(Some("tobin"), files::SETTINGS, &[include_str!("format-1/critical-point.toml")]);
}

#[test]
fn tables() {
    fuzz_prices(
        "x.csv",
        &[
            "Price,Close,Close,Open,Open\nTicker,A,B,A,B\nDate,,,,\n2024-03-13,1,2,9,9\n2024-03-14,1.5,,9,9\n2024-03-15,2,3,9,9\n",
            "Título\n\"Data\";\"Último\";\"Vol.\"\n01/02/2024 10:00;R$ 1.234,5;1,5M\n02/02/2024;1.240;-\n05/02/2024;1.250;2K\nFonte\n",
            "symbol,date,adjusted\nA,\"Mar 13, 2024\",1\nA,14-Mar-24,2\nA,15-Mar-24,2\nB,14-Mar-24,3\n",
            " One\n,A,B\n192607, 1.00, 5.00\n192608,-5.00,-99.99\n192609,-2.00, 2.00\n\n Two\n,A,B\n1926, 1.00, 1.00\n",
        ],
    );
}

#[test]
fn ofc_series() {
    fuzz_prices(
        "x.ofc",
        &[
            "Asset: A\nDeflator: DOLOF.OFC\nShares: 1E+4\nDate Price\n30/12/94 4.314E+02\n29/12/94 4.304E+02\n28/12/94 430,1\n*\n",
        ],
    );
}

#[test]
fn cotahist() {
    let record = |day| format!("01201601{day:02}02PETR4       010{:081}{:013}{:089}{:07}{:028}\n", 0, 687, 0, 1, 0);
    fuzz_prices("x.txt", &[&format!("00COTAHIST.2016\n{}{}{}", record(4), record(5), record(6))]);
}
