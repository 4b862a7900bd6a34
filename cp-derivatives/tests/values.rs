//! Option values against parity, limits with closed forms, and the integral equation of the exercise boundary.

use cp_core::OptionKind::{Call, Put};
use cp_core::{Assets, Contract, Correlation, Estimates, Horizon, NewAsset, OptionKind, Unwatched};
use cp_derivatives::{OptionValue, extend, profit_at_expiry, value_options, with_fair_premiums};
use nalgebra::DMatrix;

const STRIKE: f64 = 100.0;
const ACCURACY: f64 = 1e-5 * STRIKE;

/// One stock with a yearly volatility, over a horizon of a year.
fn stock(volatility: f64, er: f64) -> Estimates {
    let std = (1.0 + er) * volatility.powi(2).exp_m1().sqrt();
    let (_, correlation) = Correlation::of_covariance(DMatrix::identity(1, 1));
    let mut horizon = Horizon::default();
    horizon.extrap = 252.0;
    Estimates::new(Assets::new(["A"]).unwrap(), vec![er], vec![std], correlation, horizon).unwrap()
}

fn option(kind: OptionKind, spot: f64, years: f64, premium: f64) -> NewAsset {
    let mut contract = Contract::new(kind, "A", 252.0 * years, premium, spot, STRIKE);
    contract.is_fair = premium == 0.0;
    NewAsset::Option { name: format!("{kind:?}"), contract }
}

fn value(kind: OptionKind, spot: f64, volatility: f64, rate: f64, years: f64) -> OptionValue {
    let options = [option(kind, spot, years, 5.0)];
    value_options(&stock(volatility, 0.07), &options, rate.exp_m1(), &Unwatched).unwrap().remove(0)
}

fn normal(x: f64) -> f64 {
    0.5 * libm::erfc(-x / std::f64::consts::SQRT_2)
}

/// An American put from its boundary, which is the fixed point of an integral equation (Kim). No lattice is used.
struct Integral {
    volatility: f64,
    rate: f64,
    years: f64,
    /// The squared log of the boundary over the strike, at even steps in the root of the time left.
    depths: Vec<f64>,
}

impl Integral {
    fn new(volatility: f64, rate: f64, years: f64) -> Self {
        const DATES: usize = 100;
        let mut this = Self { volatility, rate, years, depths: vec![0.0; DATES + 1] };
        for _ in 0..40 {
            let improved = |date: usize| {
                let left = years * (date as f64 / DATES as f64).powi(2);
                let price = this.boundary(left);
                let [with_stock, with_money] = this.chances(price / STRIKE, left);
                let interest =
                    this.interest_over(left, 60, |wait| this.chances(price / this.boundary(left - wait), wait)[1]);
                (((-rate * left).exp() * with_money + interest) / with_stock).ln().powi(2)
            };
            this.depths = [0.0].into_iter().chain((1..=DATES).map(improved)).collect();
        }
        this
    }

    fn boundary(&self, left: f64) -> f64 {
        let place = (left.max(0.0) / self.years).sqrt() * (self.depths.len() - 1) as f64;
        let date = (place as usize).min(self.depths.len() - 2);
        let depth = self.depths[date] + (place - date as f64) * (self.depths[date + 1] - self.depths[date]);
        STRIKE * (-depth.sqrt()).exp()
    }

    fn chances(&self, moneyness: f64, years: f64) -> [f64; 2] {
        let deviation = self.volatility * years.sqrt();
        [0.5, -0.5].map(|half| normal((moneyness.ln() + self.rate * years) / deviation + half * deviation))
    }

    /// The present value of the interest on 1, earned at each time with some chance.
    fn interest_over(&self, years: f64, nodes: usize, chance: impl Fn(f64) -> f64) -> f64 {
        let node = |k: usize| {
            let u = (k as f64 + 0.5) / nodes as f64;
            // Flat at both ends, where the integrand has roots.
            let wait = years * u.powi(3) * (10.0 - 15.0 * u + 6.0 * u * u);
            self.rate * (-self.rate * wait).exp() * chance(wait) * 30.0 * years * (u * (1.0 - u)).powi(2)
        };
        (0..nodes).map(node).sum::<f64>() / nodes as f64
    }

    fn put(&self, spot: f64) -> f64 {
        let [with_stock, with_money] = self.chances(spot / STRIKE, self.years);
        let european = STRIKE * (-self.rate * self.years).exp() * (1.0 - with_money) - spot * (1.0 - with_stock);
        let exercised = |wait: f64| 1.0 - self.chances(spot / self.boundary(self.years - wait), wait)[1];
        european + STRIKE * self.interest_over(self.years, 1000, exercised)
    }
}

#[test]
fn the_american_put_and_its_boundary_match_the_integral_equation() {
    let mut rng = fastrand::Rng::with_seed(16);
    for _ in 0..15 {
        let (volatility, rate) = (0.08 + rng.f64().powi(2), 0.002 + 0.15 * rng.f64());
        let years = 0.02 + 2.5 * rng.f64().powi(2);
        let (exact, deviation) = (Integral::new(volatility, rate, years), volatility * years.sqrt());
        // A lattice is at its worst just above the boundary.
        for above in [-0.1, 0.005, 0.01, 0.02, 0.04, 0.1, 0.5, 1.0, 2.0, 4.0] {
            let spot = exact.boundary(years) * (above * deviation).exp();
            let got = value(Put, spot, volatility, rate, years);
            let error = got.american - exact.put(spot);
            assert!(error.abs() < ACCURACY, "{error} at {spot}, {volatility}, {rate}, {years}");
            for (days, price) in got.exercise_boundary {
                let miss = (price / exact.boundary(years - days / 252.0)).ln();
                // The boundary is steep at its end, where few steps are left to find it.
                let allowed = if days < 0.8 * 252.0 * years { 0.025 } else { 0.1 };
                assert!(miss.abs() < allowed * deviation, "{miss} on day {days} of {volatility}, {rate}, {years}");
            }
        }
    }
}

#[test]
fn a_long_put_converges_to_the_perpetual_one() {
    let (volatility, rate) = (0.12_f64, 0.1);
    let power = 2.0 * rate / volatility.powi(2);
    let boundary = STRIKE * power / (1.0 + power);
    let perpetual = (STRIKE - boundary) * (boundary / 100.0).powf(power);
    let gaps = [0.5, 2.0, 8.0, 24.0].map(|years| perpetual - value(Put, 100.0, volatility, rate, years).american);
    assert!(gaps.is_sorted_by(|a, b| a > b) && gaps[3].abs() < ACCURACY, "{gaps:?}");
}

#[test]
fn the_lattice_converges_to_black_and_scholes_as_the_rate_falls() {
    for (spot, volatility) in [(100.0, 0.2), (83.0, 0.9), (140.0, 2.0)] {
        for (kind, rate) in [(Put, 1e-7), (Call, -1e-7)] {
            let got = value(kind, spot, volatility, rate, 1.0);
            assert!(!got.exercise_boundary.is_empty() && got.american - got.european < 0.1 * ACCURACY, "{got:?}");
        }
    }
}

#[test]
fn parity_holds_and_a_call_is_never_exercised_early() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..50 {
        let (spot, volatility, rate, years) =
            (60.0 + 80.0 * rng.f64(), 0.05 + rng.f64(), 0.1 * rng.f64(), 0.01 + rng.f64());
        let [call, put] = [Call, Put].map(|kind| value(kind, spot, volatility, rate, years));
        let forward = spot - STRIKE * (-rate * years).exp();
        assert!((call.european - put.european - forward).abs() < 1e-11 && (call.delta - put.delta - 1.0).abs() < 1e-14);
        assert!((call.american - call.european).abs() < 1e-12 && call.exercise_boundary.is_empty());
        assert!((spot - STRIKE - ACCURACY..=forward + 1e-11).contains(&(call.american - put.american)));
        let [up, down] = [1e-4, -1e-4].map(|step| value(Call, spot + step, volatility, rate, years).european);
        assert!(((up - down) / 2e-4 - call.delta).abs() < 1e-7 && (call.volatility - volatility).abs() < 1e-12);
    }
}

#[test]
fn at_a_negative_rate_a_call_matches_a_plain_binomial_tree() {
    const STEPS: usize = 4000;
    let (spot, volatility, rate) = (112.0, 0.2, -0.04_f64);
    let (up, growth) = ((volatility / (STEPS as f64).sqrt()).exp(), (rate / STEPS as f64).exp());
    let chance = (growth - 1.0 / up) / (up - 1.0 / up);
    let exercise: Vec<f64> = (0..=2 * STEPS).map(|k| spot * up.powf(k as f64 - STEPS as f64) - STRIKE).collect();
    let mut values: Vec<f64> = exercise.iter().step_by(2).map(|paid| paid.max(0.0)).collect();
    for step in (0..STEPS).rev() {
        for node in 0..=step {
            let waiting = (chance * values[node + 1] + (1.0 - chance) * values[node]) / growth;
            values[node] = waiting.max(exercise[STEPS - step + 2 * node]);
        }
    }
    let got = value(Call, spot, volatility, rate, 1.0);
    assert!((got.american - values[0]).abs() < ACCURACY && got.american > got.european + 0.1);
    assert!(got.exercise_boundary.is_sorted_by(|a, b| a.0 < b.0 && a.1 >= b.1));
}

#[test]
fn extreme_terms_keep_within_the_bounds_of_arbitrage() {
    for volatility in [0.0, 1e-9, 3e-4, 1e-3, 0.3, 9.0] {
        for (rate, years) in [(0.0, 1.0), (1e-8, 1e-3), (0.1, 1.0), (-0.1, 1.0), (1e-6, 1e4)] {
            for (kind, spot) in [(Put, 1e-9), (Put, 100.0), (Put, 1e12), (Call, 99.0), (Call, 1e12)] {
                let got = value(kind, spot, volatility, rate, years);
                let most = got.european.max(if kind == Put { STRIKE } else { spot });
                assert!((got.european..=most + ACCURACY + 1e-9 * spot).contains(&got.american), "{got:?}");
                assert!(
                    got.delta.abs() <= 1.0 && got.exercise_boundary.iter().all(|point| point.1.is_finite()),
                    "{got:?}"
                );
            }
        }
    }
}

#[test]
fn the_implied_volatility_gives_the_premium_back_if_any_can() {
    let implied = |kind, spot, premium| {
        let options = [option(kind, spot, 0.5, premium)];
        value_options(&stock(0.2, 0.0), &options, 0.05_f64.exp_m1(), &Unwatched).unwrap()[0].implied_volatility
    };
    for (kind, spot, volatility) in [(Call, 100.0, 0.01), (Put, 70.0, 0.4), (Call, 30.0, 0.25), (Put, 100.0, 5.0)] {
        let premium = value(kind, spot, volatility, 0.05, 0.5).european;
        assert!((implied(kind, spot, premium).unwrap() - volatility).abs() < 1e-9);
    }
    assert_eq!([implied(Call, 120.0, 21.0), implied(Call, 120.0, 121.0), implied(Put, 90.0, 99.0)], [None; 3]);
}

#[test]
fn a_fair_option_earns_the_riskless_rate_if_its_stock_does() {
    let base = stock(0.3, 0.04);
    let priced = with_fair_premiums(&base, &[option(Put, 95.0, 1.0, 0.0), option(Call, 95.0, 1.0, 0.0)], 0.04).unwrap();
    assert!(extend(&base, &priced).unwrap().0.er().iter().all(|er| (er - 0.04).abs() < 1e-12));
    let error = with_fair_premiums(&base, &[option(Call, 1.0, 0.1, 0.0)], 0.04).unwrap_err();
    assert_eq!(error.message().kind(), "worthless");
}

#[test]
fn a_put_puts_a_floor_under_its_stock() {
    let (options, assets) = ([option(Put, 110.0, 1.0, 4.0)], Assets::new(["A", "Put"]).unwrap());
    let curve = profit_at_expiry(&options, &assets, &[110.0, 4.0], "A").unwrap();
    let expected = [(70.0, -14.0), (100.0, -14.0), (110.0, -4.0), (143.0, 29.0)];
    assert!(curve.points.iter().zip(expected).all(|(a, b)| (a.0 - b.0).abs() + (a.1 - b.1).abs() < 1e-12));
    assert_eq!(profit_at_expiry(&options, &assets, &[1.0, 0.0], "B"), None);
}
