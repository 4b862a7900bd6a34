//! The rules and the figures against a benchmark, by their definitions.

use cp_analysis::{Relative, equal_risk, hierarchical_parity, risk_shares};
use cp_core::{Assets, Problem, Unwatched};
use nalgebra::DMatrix;

fn problem(covariance: DMatrix<f64>) -> Problem {
    let size = covariance.nrows();
    Problem::new(Assets::new((0..size).map(|at| format!("A{at}"))).unwrap(), vec![0.1; size], covariance).unwrap()
}

/// Of random returns with no market factor, at scales that differ by up to a million.
fn sampled(seed: u64, assets: usize, dates: usize) -> Problem {
    let mut random = fastrand::Rng::with_seed(seed);
    let scales: Vec<f64> = (0..assets).map(|_| 1e-6_f64.powf(random.f64())).collect();
    let returns = DMatrix::from_fn(dates, assets, |_, asset| scales[asset] * (random.f64() - 0.5));
    problem(returns.transpose() * returns)
}

#[test]
fn risk_parity_equalises_the_shares_of_risk_even_with_fewer_dates_than_assets() {
    for seed in 0..20 {
        let problem = sampled(seed, 60, 50 + 5 * seed as usize);
        let shares = risk_shares(&problem, &equal_risk(&problem).unwrap()).unwrap();
        assert!(shares.iter().all(|share| (60.0 * share - 1.0).abs() < 1e-7), "seed {seed}");
    }
}

/// By Wendel's theorem, 60 random points in 8 dimensions all but surely have 0 among their mixes.
#[test]
fn risk_parity_does_not_exist_where_a_mix_has_no_risk() {
    assert!((0..10).all(|seed| equal_risk(&sampled(seed, 60, 8)).is_none()));
}

#[test]
fn the_hierarchy_halves_a_list_in_which_alike_assets_are_neighbours() {
    // The list is 1, 0, 2: the lone asset is older than the pair.
    let covariance = DMatrix::from_row_slice(4, 4, &[1., 0., 1.6, 0., 0., 2., 0., 0., 1.6, 0., 4., 0., 0., 0., 0., 0.]);
    let pair = 0.8 * 0.8 + 0.2 * 0.2 * 4.0 + 2.0 * 0.8 * 0.2 * 1.6;
    let lone = pair / (pair + 2.0);
    let shares = hierarchical_parity(&problem(covariance), &Unwatched).unwrap().unwrap();
    let expected = [0.8 * (1.0 - lone), lone, 0.2 * (1.0 - lone), 0.0];
    assert!(shares.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-14), "{shares:?}");
}

#[test]
fn a_planted_line_is_found_with_its_t_statistics() {
    // The noise is orthogonal to the market and to a constant.
    let (rate, market, noise) = ([0.01, 0.02, 0.01, 0.0], [0.03, -0.01, 0.03, -0.01], [0.01, 0.01, -0.01, -0.01]);
    let benchmark = [0, 1, 2, 3].map(|at| rate[at] + market[at]);
    let own = [0, 1, 2, 3].map(|at| rate[at] + 0.005 + 2.0 * market[at] + noise[at]);
    let found = Relative::of(&own, Some(&benchmark), &rate, 4.0);
    let (error, straying) = (0.0002_f64.sqrt(), (0.002_f64 / 3.0).sqrt());
    let shortfall = ((0.005_f64.powi(2) + 0.025_f64.powi(2)) / 4.0).sqrt();
    for (got, expected) in [
        (found.beta, 2.0),
        (found.jensen, 0.02),
        (found.treynor, 0.05),
        (found.sortino, 0.05 / shortfall),
        (found.tracking_error, 2.0 * straying),
        (found.information_ratio, 0.03 / straying),
        (found.beta_t, 2.0 * 0.04 / error),
        (found.jensen_t, 0.005 / error / (0.25_f64 + 0.0001 / 0.0016).sqrt()),
    ] {
        assert!((got.unwrap() - expected).abs() < 1e-10, "{got:?} is not {expected}");
    }
}
