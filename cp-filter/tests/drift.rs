//! Betas that drift, against one weighted least-squares fit of the whole path.

use chrono::NaiveDate;
use cp_core::{Unwatched, Value};
use cp_filter::{Covariance, Drift, Filtered, Moments, Settings, estimate, read_prices};
use nalgebra::{DMatrix, DVector};

/// The first columns of `returns` are the indices.
struct Market {
    returns: DMatrix<f64>,
    indices: usize,
    moments: Moments,
}

impl Market {
    fn new(seed: u64, samples: usize, indices: usize, others: usize, drift: f64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut noise = |deviation: f64| deviation * 12_f64.sqrt() * (random.f64() - 0.5);
        let mut returns = DMatrix::from_fn(samples, indices + others, |_, _| 0.002 + noise(0.01));
        // Indices that start at rest say nothing of the loadings at first.
        returns.view_mut((0, 0), (seed as usize % 3, indices)).fill(0.0);
        for asset in indices..indices + others {
            for index in 0..indices {
                let mut beta = 1.0 + noise(0.3);
                for date in 0..samples {
                    beta += noise(drift);
                    returns[(date, asset)] += beta * returns[(date, index)];
                }
            }
        }
        Self { returns, indices, moments: if seed.is_multiple_of(2) { Moments::Simple } else { Moments::Lognormal } }
    }

    fn filter(&self, drift: Option<Drift>) -> Filtered {
        let mut settings = Settings::default();
        (settings.moments, settings.samples_common_span, settings.extrap) = (self.moments, true, 1.0);
        (settings.beta_drift, settings.covariance) = (drift, Covariance::Index);
        settings.indices = (0..self.indices).map(|at| format!("S{at}")).collect();
        let file = |asset: usize| {
            let (mut price, mut csv) = (100.0, "Date,Close\n".to_owned());
            let returns = [0.0].iter().chain(cp_linalg::column(&self.returns, asset));
            for (date, change) in NaiveDate::default().iter_days().zip(returns) {
                price *= if self.moments == Moments::Simple { 1.0 + change } else { change.exp() };
                csv += &format!("{date},{price:e}\n");
            }
            read_prices(&format!("S{asset}.csv"), csv.into(), &settings).unwrap()
        };
        estimate(&Vec::from_iter((0..self.returns.ncols()).map(file)), &settings, None, &Unwatched).unwrap()
    }

    /// The mean squared residual of plain least squares.
    fn noise(&self, asset: usize) -> f64 {
        let design = self.returns.columns(0, self.indices).insert_column(0, 1.0).qr().q();
        let own = self.returns.column(asset);
        (own - &design * design.tr_mul(&own)).norm_squared() / own.len() as f64
    }

    /// The unknowns are each date's loadings, and last the intercept. There is an equation for each return and each step.
    fn whole_path(&self, asset: usize, drift: f64) -> Fit {
        let (samples, k, deviation) = (self.returns.nrows(), self.indices, self.noise(asset).sqrt());
        let (unknowns, steps) = (samples * k + 1, (samples - 1) * k);
        let (mut design, mut observed) = (DMatrix::zeros(samples + steps, unknowns), DVector::zeros(samples + steps));
        for date in 0..samples {
            for index in 0..k {
                design[(date, date * k + index)] = self.returns[(date, index)] / deviation;
            }
            design[(date, unknowns - 1)] = 1.0 / deviation;
            observed[date] = self.returns[(date, asset)] / deviation;
        }
        for step in 0..steps {
            (design[(samples + step, step)], design[(samples + step, step + k)]) = (-1.0 / drift, 1.0 / drift);
        }
        let (q, r) = design.clone().qr().unpack();
        let inverse = r.solve_upper_triangular(&DMatrix::identity(unknowns, unknowns)).unwrap();
        let means = &inverse * q.tr_mul(&observed);
        let volume = r.diagonal().iter().map(|pivot| pivot.abs().ln()).sum::<f64>() + steps as f64 * drift.ln();
        let log_likelihood = -(observed - design * &means).norm_squared() / 2.0 - volume;
        Fit { means, deviations: inverse.row_iter().map(|row| row.norm()).collect(), log_likelihood }
    }
}

struct Fit {
    means: DVector<f64>,
    deviations: Vec<f64>,
    log_likelihood: f64,
}

fn value(filtered: &Filtered, name: &str, asset: usize) -> f64 {
    let vector @ Value::Vector(_) = &filtered.estimates.notes.values[name] else { panic!("{name} is a vector") };
    vector.at(asset)
}

#[track_caller]
fn assert_near(got: f64, expected: f64) {
    assert!((got - expected).abs() <= 1e-8 * expected.abs() + 1e-11, "{got} is not {expected}");
}

#[test]
fn the_filter_and_the_smoother_are_the_fit_of_the_whole_path() {
    const SAMPLES: usize = 14;
    for (seed, drift) in (0..12).zip([1e-5, 0.02, 0.3, 100.0].into_iter().cycle()) {
        let k = 1 + seed as usize / 4;
        let market = Market::new(seed, SAMPLES, k, 10, 0.1);
        let filtered = market.filter(Some(Drift::Fixed(drift)));
        assert_eq!(filtered.beta_drift(), Some(drift));
        for asset in [k, k + 9] {
            let (fit, paths) = (market.whole_path(asset, drift), filtered.beta_paths(asset));
            assert_near(value(&filtered, "alpha", asset), fit.means[SAMPLES * k]);
            assert_eq!((paths.len(), paths[0].dates.len(), paths[0].dates[SAMPLES - 1]), (k, SAMPLES, filtered.span.1));
            for (index, path) in paths.iter().enumerate() {
                assert_near(
                    value(&filtered, &format!("beta.{}", path.index), asset),
                    fit.means[(SAMPLES - 1) * k + index],
                );
                for date in 0..SAMPLES {
                    assert_near(path.betas[date], fit.means[date * k + index]);
                    assert_near(path.deviations[date], fit.deviations[date * k + index]);
                }
            }
        }
    }
}

#[test]
fn no_drift_is_least_squares() {
    let market = Market::new(1, 500, 2, 3, 0.05);
    let (plain, still) = (market.filter(None), market.filter(Some(Drift::Fixed(0.0))));
    assert_eq!(plain.estimates, still.estimates);
    assert!(plain.beta_paths(2).is_empty() && still.beta_paths(5).is_empty());
    assert_near(still.beta_paths(2)[0].betas[17], value(&plain, "beta", 2));
    assert_near(value(&market.filter(Some(Drift::Fixed(1e-300))), "beta", 2), value(&plain, "beta", 2));
    assert_near(
        value(&market.filter(Some(Drift::Fixed(1e300))), "beta", 2),
        value(&market.filter(Some(Drift::Fixed(1e9))), "beta", 2),
    );
}

#[test]
fn the_last_loadings_make_the_index_models_covariance() {
    let market = Market::new(2, 60, 2, 2, 0.1);
    let filtered = market.filter(Some(Drift::Fixed(0.1)));
    let beta = |asset: usize, index: usize| value(&filtered, &format!("beta.S{index}"), asset);
    let pairs = [(0, 0), (0, 1), (1, 0), (1, 1)];
    let shared = |i, j| pairs.iter().map(|&(a, b)| beta(i, a) * filtered.estimates.covariance(a, b) * beta(j, b)).sum();
    assert_near(filtered.estimates.covariance(2, 3), shared(2, 3));
    assert_near(filtered.estimates.covariance(2, 2), shared(2, 2) + market.noise(2) * 60.0 / 59.0);
    let own = &filtered.beta_paths(1)[1];
    assert_near(own.betas[30], 1.0);
    assert_eq!(own.deviations[30], 0.0);
}

#[test]
fn auto_is_the_drift_of_highest_likelihood() {
    for (seed, indices) in [(3, 1), (4, 2)] {
        let market = Market::new(seed, 24, indices, 3, 0.5);
        let best = market.filter(Some(Drift::Auto)).beta_drift().unwrap();
        let likelihood =
            |drift| (indices..indices + 3).map(|asset| market.whole_path(asset, drift).log_likelihood).sum::<f64>();
        let highest = likelihood(best);
        assert!([0.01, 0.999, 1.001, 10.0].iter().all(|factor| likelihood(best * factor) < highest), "{best}");
    }
    let found = Market::new(5, 400, 1, 12, 0.05).filter(Some(Drift::Auto)).beta_drift().unwrap();
    assert!((0.03..0.07).contains(&found), "{found}");
    assert_eq!(Market::new(6, 30, 2, 0, 0.0).filter(Some(Drift::Auto)).beta_drift(), Some(0.0));
}

#[test]
fn a_drift_needs_an_index_and_is_not_negative() {
    let mut settings = Settings::default();
    settings.beta_drift = Some(Drift::Auto);
    assert_eq!(settings.fault().unwrap().1.message().kind(), "drift_needs_indices");
    (settings.beta_drift, settings.indices) = (Some(Drift::Fixed(-0.1)), vec!["M".into()]);
    assert_eq!(settings.fault().unwrap().1.message().kind(), "drift_range");
}
