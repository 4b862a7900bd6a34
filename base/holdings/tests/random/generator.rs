//! Seeded models, written in MDL.

use cp_core::{Assets, Correlation, Estimates, Horizon, Problem, Source, Unwatched};
use fastrand::Rng;
use nalgebra::DMatrix;

/// Well-behaved assets under a budget of 1 and these statements.
pub(crate) fn market(seed: u64, size: usize, statements: &str) -> Problem {
    let mut rng = Rng::with_seed(seed);
    let (er, std) = (0..size).map(|_| (0.03 + 0.15 * rng.f64(), 0.2 + 0.1 * rng.f64())).unzip();
    let samples = DMatrix::from_fn(4 * size, size, |_, _| rng.f64() - 0.35);
    compiled(er, std, &samples, &format!("normal: sum[all] $ == 1; {statements}"))
}

/// Assets that follow one market, some far more than others, seen on so few `dates` that chance makes hedges of them.
pub(crate) fn short_sample(seed: u64, size: usize, dates: usize, statements: &str) -> Problem {
    let mut rng = Rng::with_seed(seed);
    let betas: Vec<f64> = (0..size).map(|_| 0.3 + 2.0 * rng.f64()).collect();
    let market: Vec<f64> = (0..dates).map(|_| rng.f64() - 0.5).collect();
    let samples = DMatrix::from_fn(dates, size, |date, asset| betas[asset] * market[date] + 2.0 * (rng.f64() - 0.5));
    let std = samples.column_iter().map(|column| 0.3 * column.norm() / (dates as f64).sqrt()).collect();
    let er = betas.iter().map(|beta| 0.05 * beta + 0.05 * rng.f64()).collect();
    compiled(er, std, &samples, &format!("normal: sum[all] $ == 1; {statements}"))
}

/// Up to 7 assets, often with twins, cash, a wild asset, equal means or too few samples, under a mix of every kind of limit.
pub(crate) fn model(seed: u64) -> (Problem, String) {
    let mut rng = Rng::with_seed(seed);
    let size = rng.usize(3..=7);
    let is_coarse = rng.usize(..3) == 0;
    let mut number = |low: f64, high: f64| {
        let number = low + (high - low) * rng.f64();
        if is_coarse { (20.0 * number).round() / 20.0 } else { number }
    };
    let (mut er, mut std): (Vec<f64>, Vec<f64>) = (0..size).map(|_| (number(-0.03, 0.2), number(0.1, 0.4))).unzip();
    let mut samples = DMatrix::from_fn([2, 3, 20, 20, 20][rng.usize(..5)], size, |_, _| rng.f64() - 0.4);
    match rng.usize(..10) {
        0 => std[0] = 0.0,
        1 | 2 => {
            samples.set_column(1, &samples.column(2).into_owned());
            (std[1], er[1]) = (std[2], if rng.bool() { er[2] } else { er[1] });
        }
        3 => er.fill(0.1),
        4 => samples = DMatrix::identity(size, size),
        5 => std[1] *= 1e7,
        _ => {}
    }
    let model = statements(&mut rng, size);
    (compiled(er, std, &samples, &model), model)
}

fn statements(rng: &mut Rng, size: usize) -> String {
    let money = [1.0, 1.0, 100.0, 5e4][rng.usize(..4)];
    let [few, least, cap] =
        [rng.usize(1..size) as f64, [0.05, 0.1, 0.2, 0.25, 0.4][rng.usize(..5)], [0.25, 0.4, 0.5, 0.7][rng.usize(..4)]];
    let budgets = ["sum[all] $ == m", "sum[all] $ <= m", "sum[all] $ + 0.01*m*sum[all] sign($) <= m"];
    let budget = budgets[rng.usize(..9).saturating_sub(6)];
    let mut text = format!("m = {money}; s = {{A0, A1}}; normal: {budget};");
    let counted = if rng.usize(..8) == 0 && !budget.contains("sign") {
        text += " shortable = {A2}; floor: $[A2] >= -0.3*m;";
        "~shortable"
    } else {
        "all"
    };
    let mut options = vec![
        (0.6, format!("few: sum[{counted}] sign($) <= {few}")),
        (0.15, format!("cap: for[all] $ <= {cap}*m")),
        (0.1, format!("gate: for[{counted}] $ <= {cap}*m*sign($)")),
        (0.2, "either: sum[s] sign($) <= 1".into()),
        (0.1, format!("weighted: sum[{counted}] (0.1 + std)*sign($) <= 0.9")),
        (0.2, "sector: sum[s] $ >= 0.3*m".into()),
        (0.2, format!("fee: sum[{counted}] 0.004*m*sign($)")),
        (0.1, format!("toll: sum[{counted}] 0.02*m*std*sign($)")),
        (0.1, "trade: sum[all] 0.01*abs($ - 0.2*m)".into()),
        (0.1, "turnover: sum[all] abs($ - 0.2*m) <= 1.1*m".into()),
        (0.1, "pair: abs($[A0] - $[A2]) <= 0.3*m".into()),
        (0.05, "never: sign($[A1]) == 0".into()),
    ];
    if rng.usize(..3) > 0 {
        options.extend([
            (1.0, format!("least: for[{counted}] $ >= {least}*m*sign($)")),
            (0.15, format!("exactly: sum[{counted}] sign($) == {}", rng.usize(1..size))),
            (0.15, format!("many: sum[{counted}] sign($) >= {}", rng.usize(2..size))),
            (0.1, "needs: sign($[A0]) <= sign($[A1])".into()),
            (0.1, "opens: sum[~s] $ <= 0.5*m + 0.5*m*sign($[A1])".into()),
            (0.05, "tied: $[A0] + $[A2] == 0.2*m + 0.3*m*sign($[A1])".into()),
            (0.05, "must: sign($[A0]) == 1".into()),
            (0.05, "reward: -0.003*m*sum[s] sign($)".into()),
        ]);
    }
    for (_, statement) in options.iter().filter(|(chance, _)| rng.f64() < *chance) {
        text += &format!(" {statement};");
    }
    text
}

fn compiled(er: Vec<f64>, std: Vec<f64>, samples: &DMatrix<f64>, model: &str) -> Problem {
    let assets = Assets::new((0..er.len()).map(|asset| format!("A{asset}"))).unwrap();
    let gram = samples.tr_mul(samples);
    let cosine = |i: usize, j: usize, cell: f64| (cell / (gram[(i, i)] * gram[(j, j)]).sqrt()).clamp(-1.0, 1.0);
    let (correlation, _) = Correlation::checked(gram.map_with_location(cosine), &assets).unwrap();
    let estimates = Estimates::new(assets, er, std, correlation, Horizon::default()).unwrap();
    let compiled = mdl_compiler::compile(&Source::new("MODEL.CP", model), &estimates, &Unwatched);
    compiled.unwrap_or_else(|failure| panic!("{model}\n{failure}")).problem
}
