//! Views against the textbook's formula with explicit inverses, and cases worked by hand.

use cp_core::{Assets, Correlation, Estimates, Horizon, View, Views};
use cp_derivatives::apply_views;
use nalgebra::{DMatrix, DVector};

/// Assets whose covariance has the rank `factors`, unless that is more than `count`.
fn estimates(count: usize, factors: usize, rng: &mut fastrand::Rng) -> Estimates {
    let loadings = DMatrix::from_fn(count, factors, |_, _| 0.3 * rng.f64() - 0.1);
    let (std, correlation) = Correlation::of_covariance(&loadings * loadings.transpose());
    let (assets, er) = (Assets::new((0..count).map(|i| format!("A{i}"))).unwrap(), (0..count).map(|_| 0.1 * rng.f64()));
    Estimates::new(assets, er.collect(), std, correlation, Horizon::default()).unwrap()
}

fn covariance(estimates: &Estimates) -> DMatrix<f64> {
    let count = estimates.assets().len();
    DMatrix::from_fn(count, count, |i, j| estimates.covariance(i, j))
}

/// A label, terms, a value and a confidence.
type Stated<'a> = (&'a str, &'a [(usize, f64)], f64, f64);

fn views(stated: &[Stated]) -> Views {
    let mut views = Views::default();
    for (label, terms, value, confidence) in stated {
        let mut view = View::new(*label, terms.to_vec(), *value);
        view.confidence = *confidence;
        views.views.push(view);
    }
    views
}

#[test]
fn random_views_match_the_formula_even_with_a_singular_covariance() {
    let mut rng = fastrand::Rng::with_seed(11);
    for round in 0..200 {
        let (count, stated) = (rng.usize(3..9), rng.usize(1..12));
        let base = estimates(count, rng.usize(2..12), &mut rng);
        let p = DMatrix::from_fn(stated, count, |_, _| rng.f64() - 0.5);
        let q = DVector::from_fn(stated, |_, _| 0.1 * rng.f64());
        let mut asked = Views::default();
        for k in 0..stated {
            asked.views.push(View::new("v", p.row(k).iter().copied().enumerate().collect(), q[k]));
            asked.views[k].confidence = if k == 0 && rng.bool() { 1.0 } else { 0.02 + 0.96 * rng.f64() };
        }
        let (s, mut prior) = (covariance(&base), DVector::from_column_slice(base.er()));
        if round % 2 == 0 {
            let shares = DVector::from_fn(count, |_, _| rng.f64()).normalize().map(|root| root * root);
            (asked.market_shares, asked.aversion) = (Some(shares.as_slice().to_vec()), 3.0);
            prior = (3.0 * &s * shares).add_scalar(0.01);
        }
        asked.tau = (round % 3 == 0).then_some(0.2);
        let mut doubted = &p * &s * p.transpose();
        for k in 0..stated {
            doubted[(k, k)] /= asked.views[k].confidence;
        }
        let gain = &s * p.transpose() * doubted.try_inverse().unwrap();

        let (got, beliefs, _) = apply_views(&base, &asked, 0.01).unwrap();
        let expected = &prior + &gain * (q - &p * &prior);
        assert!((DVector::from_column_slice(got.er()) - &expected).amax() < 1e-10, "round {round}");
        assert!((covariance(&got) - &s - asked.tau.unwrap_or(0.0) * (&s - gain * &p * &s)).amax() < 1e-12);
        assert!((beliefs.views[0].posterior - (&p * expected)[0]).abs() < 1e-10);
        assert_eq!(got.correlation().is_shared_with(base.correlation()), asked.tau.is_none());
    }
}

#[test]
fn a_lone_view_is_met_by_the_share_of_its_confidence() {
    let base = estimates(4, 6, &mut fastrand::Rng::with_seed(1));
    for confidence in [1e-300, 0.3, 1.0] {
        let (_, beliefs, _) =
            apply_views(&base, &views(&[("v", &[(0, 1.0), (2, -1.0)], 0.2, confidence)]), 0.0).unwrap();
        let view = &beliefs.views[0];
        assert!((view.posterior - view.prior - confidence * (0.2 - view.prior)).abs() < 1e-15);
    }
}

#[test]
fn certain_views_may_repeat_one_another_but_those_that_clash_are_named() {
    let base = estimates(4, 6, &mut fastrand::Rng::with_seed(2));
    let with_gap = |gap: f64| {
        let asked = views(&[
            ("a", &[(0, 1.0)], 0.1, 1.0),
            ("other", &[(2, 1.0)], 0.1, 1.0),
            ("unsure", &[(0, 1.0)], 0.2, 0.9),
            ("b", &[(1, 1.0)], 0.07, 1.0),
            ("gap", &[(0, 100.0), (1, -100.0)], gap, 1.0),
        ]);
        apply_views(&base, &asked, 0.0)
    };
    let (got, ..) = with_gap(3.0).unwrap();
    assert!(got.er().iter().zip([0.1, 0.07, 0.1]).all(|(got, stated)| (got - stated).abs() < 1e-14));
    let error = with_gap(3.001).unwrap_err().to_string();
    assert!(error.contains("`a`, `b`, `gap`") && !error.contains("`other`") && !error.contains("unsure"), "{error}");
}

#[test]
fn a_riskless_combination_is_refused_and_a_percentage_is_doubted() {
    let base = estimates(3, 1, &mut fastrand::Rng::with_seed(3));
    let hedge = [(0, base.covariance(1, 2)), (1, -base.covariance(0, 2))];
    let failure = apply_views(&base, &views(&[("hedge", &hedge, 0.01, 0.5)]), 0.0).unwrap_err();
    assert_eq!(failure.diagnostics()[0].message().kind(), "riskless_view");
    let (.., warnings) = apply_views(&base, &views(&[("five", &[(0, 1.0)], 5.0, 0.1)]), 0.0).unwrap();
    assert_eq!(warnings[0].message().kind(), "far_fetched");
    assert!(apply_views(&base, &views(&[("beyond", &[(3, 1.0)], 0.1, 0.5)]), 0.0).is_err());
}
