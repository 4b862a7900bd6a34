//! Third co-moments against numerical integration of the payoffs themselves.

use cp_core::OptionKind::{Call, Put};
use cp_core::{Assets, Contract, Correlation, Estimates, Horizon, NewAsset, OptionKind};
use cp_derivatives::JointLaw;
use nalgebra::{DMatrix, Matrix3};

const STOCKS: [&str; 3] = ["A", "B", "C"];

/// A stock, or an option on it with its expiry in horizons and its strike in deviations above the median price.
#[derive(Clone, Copy, Debug)]
struct Holding {
    stock: usize,
    option: Option<(OptionKind, f64, f64)>,
}

fn stock(stock: usize) -> Holding {
    Holding { stock, option: None }
}

fn option(kind: OptionKind, stock: usize, time: f64, strike: f64) -> Holding {
    Holding { stock, option: Some((kind, time, strike)) }
}

/// Three stocks whose log returns have mean 0, these deviations, and the correlations AB, AC and BC.
#[derive(Clone, Copy, Debug)]
struct Market {
    deviations: [f64; 3],
    correlations: [f64; 3],
    hurst: f64,
}

const PLAIN: Market = Market { deviations: [0.2, 0.35, 0.1], correlations: [0.6, -0.3, 0.2], hurst: 0.5 };

impl Market {
    fn correlation(&self, a: usize, b: usize) -> f64 {
        if a == b { 1.0 } else { self.correlations[a + b - 1] }
    }

    fn deviation(&self, holding: Holding) -> f64 {
        self.deviations[holding.stock] * holding.option.map_or(1.0, |(_, time, _)| time.powf(self.hurst))
    }

    fn law(&self, holdings: [Holding; 3]) -> JointLaw {
        let growth = self.deviations.map(|deviation| (deviation * deviation / 2.0).exp());
        let (std, correlation) = Correlation::of_covariance(DMatrix::from_fn(3, 3, |a, b| {
            growth[a] * growth[b] * (self.correlation(a, b) * self.deviations[a] * self.deviations[b]).exp_m1()
        }));
        let mut horizon = Horizon::default();
        horizon.hurst = self.hurst;
        let er = self.deviations.map(|deviation| (deviation * deviation / 2.0).exp_m1()).to_vec();
        let base = Estimates::new(Assets::new(STOCKS).unwrap(), er, std, correlation, horizon).unwrap();
        let (mut names, mut options) = (holdings.map(|holding| STOCKS[holding.stock]), Vec::new());
        for (k, holding) in holdings.into_iter().enumerate() {
            let Some((kind, time, strike)) = holding.option else { continue };
            let strike = (strike * self.deviation(holding)).exp();
            let contract = Contract::new(kind, names[k], 30.0 * time, 0.1, 1.0, strike);
            names[k] = ["X", "Y", "Z"][k];
            options.push(NewAsset::Option { name: names[k].into(), contract });
        }
        JointLaw::new(&base, &options, &names).unwrap()
    }

    /// The lower triangular root of the correlations of the three log returns.
    fn root(&self, holdings: [Holding; 3]) -> Matrix3<f64> {
        let grown = |time: f64| time.powf(2.0 * self.hurst);
        let mut root = Matrix3::<f64>::zeros();
        for (i, j) in [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2)] {
            let [t, u] = [i, j].map(|k| holdings[k].option.map_or(1.0, |option| option.1));
            let overlap = (grown(t) + grown(u) - grown((t - u).abs())) / (2.0 * (grown(t) * grown(u)).sqrt());
            let left = self.correlation(holdings[i].stock, holdings[j].stock) * overlap - root.row(i).dot(&root.row(j));
            root[(i, j)] = match i == j {
                true if left > 1e-15 => left.sqrt(),
                false if root[(j, j)] > 0.0 => left / root[(j, j)],
                _ => 0.0,
            };
        }
        root
    }

    /// A holding's return, in deviations from its mean, as a function of a standard normal; and its kink.
    fn standardised(&self, holding: Holding) -> (impl Fn(f64) -> f64 + use<>, f64) {
        let (deviation, kink) = (self.deviation(holding), holding.option.map_or(0.0, |option| option.2));
        let payoff = move |z: f64| {
            let gain = (deviation * (z - kink)).exp_m1();
            holding.option.map_or(gain, |(kind, ..)| (kind.side() * gain).max(0.0))
        };
        let mean = expect(payoff, &[kink]);
        let spread = expect(|z| (payoff(z) - mean).powi(2), &[kink]).sqrt();
        (move |z| (payoff(z) - mean) / spread, kink)
    }

    /// Integrates over one independent normal after another, cutting each range where the integrand bends.
    fn by_quadrature(&self, holdings: [Holding; 3]) -> f64 {
        let (l, [(f, f_kink), (g, g_kink), (h, h_kink)]) =
            (self.root(holdings), holdings.map(|one| self.standardised(one)));
        let over = |used: f64, f: &dyn Fn(f64) -> f64, cuts: &[f64]| if used == 0.0 { f(0.0) } else { expect(f, cuts) };
        let bend = |kink: f64, slope: f64, blur: f64| {
            [-6.0, -2.0, 0.0, 2.0, 6.0]
                .map(|widths| (kink + if blur < 0.4 * slope.abs() { widths * blur } else { 0.0 }) / slope)
        };
        let given_two = |centre: f64| over(l[(2, 2)], &|w| h(centre + l[(2, 2)] * w), &[(h_kink - centre) / l[(2, 2)]]);
        let given_one = |u: f64| {
            let (second, third) = (l[(1, 0)] * u, l[(2, 0)] * u);
            let cuts = [&bend(h_kink - third, l[(2, 1)], l[(2, 2)])[..], &[(g_kink - second) / l[(1, 1)]]].concat();
            over(l[(1, 1)], &|v| g(second + l[(1, 1)] * v) * given_two(third + l[(2, 1)] * v), &cuts)
        };
        // Where the kinks of the last two cross.
        let ratio = l[(2, 1)] / l[(1, 1)];
        let crossing = (h_kink - ratio * g_kink) / (l[(2, 0)] - ratio * l[(1, 0)]);
        let bends = [bend(g_kink, l[(1, 0)], l[(1, 1)]), bend(h_kink, l[(2, 0)], l[(2, 1)].hypot(l[(2, 2)]))];
        expect(|u| f(u) * given_one(u), &[bends.as_flattened(), &[f_kink, crossing]].concat())
    }

    #[track_caller]
    fn check(&self, holdings: [Holding; 3]) {
        let (law, expected) = (self.law(holdings), self.by_quadrature(holdings));
        for [i, j, k] in [[0, 1, 2], [2, 0, 1], [1, 0, 2]] {
            let got = law.co_skewness(i, j, k);
            assert!((got - expected).abs() < 1e-8, "{got} is not {expected}: {holdings:?} in {self:?}");
        }
    }
}

/// `E[f(Z)]` for a standard normal Z, by Gauss's rule between the cuts.
fn expect(f: impl Fn(f64) -> f64, cuts: &[f64]) -> f64 {
    static RULE: std::sync::LazyLock<Vec<(f64, f64)>> = std::sync::LazyLock::new(|| {
        // The nodes are the eigenvalues of the recurrence of Legendre's polynomials.
        let step = |k: f64| k / (4.0 * k * k - 1.0).sqrt();
        let jacobi = DMatrix::from_fn(14, 14, |i, j| if i.abs_diff(j) == 1 { step(i.max(j) as f64) } else { 0.0 });
        let (nodes, vectors) = cp_linalg::symmetric_eigen(&jacobi).unwrap();
        nodes.iter().zip(&vectors.row(0)).map(|(node, first)| ((1.0 + node) / 2.0, first * first)).collect()
    });
    let mut ends: Vec<f64> = cuts.iter().copied().filter(|z| z.abs() < 11.0).collect();
    ends.extend([-11.0, -7.0, -3.5, 0.0, 3.5, 7.0, 11.0]);
    ends.sort_by(f64::total_cmp);
    ends.dedup();
    let mut total = 0.0;
    for piece in ends.windows(2) {
        for (place, weight) in RULE.iter() {
            let z = piece[0] + place * (piece[1] - piece[0]);
            total += weight * (piece[1] - piece[0]) * f(z) * (-z * z / 2.0).exp();
        }
    }
    total / std::f64::consts::TAU.sqrt()
}

#[test]
fn random_triples() {
    let mut rng = fastrand::Rng::with_seed(17);
    for _ in 0..24 {
        let loadings = [(); 3].map(|_| 1.9 * rng.f64() - 0.95);
        let market = Market {
            deviations: [(); 3].map(|_| 0.05 + 0.5 * rng.f64()),
            correlations: [(0, 1), (0, 2), (1, 2)].map(|(a, b)| loadings[a] * loadings[b]),
            hurst: [0.5, 0.5, 0.75, 0.95][rng.usize(..4)],
        };
        market.check([(); 3].map(|_| match rng.usize(..5) {
            0 => stock(rng.usize(..3)),
            kind => {
                option([Call, Put][kind % 2], rng.usize(..3), [0.4, 1.0, 1.7][rng.usize(..3)], 4.0 * rng.f64() - 2.0)
            }
        }));
    }
}

#[test]
fn legs_that_share_an_underlying_and_an_expiry() {
    let (put, call) = (option(Put, 0, 1.0, 0.4), option(Call, 0, 1.0, -0.5));
    for third in
        [stock(0), stock(1), put, call, option(Call, 0, 1.0, 0.4), option(Put, 1, 1.0, 0.1), option(Put, 0, 0.5, 0.0)]
    {
        for pair in [[put, call], [put, put], [stock(0), call], [option(Put, 0, 1.0, -1.0), call]] {
            PLAIN.check([pair[0], pair[1], third]);
        }
    }
}

#[test]
fn nearly_equal_expiries() {
    for gap in [1e-2, 1e-5, 1e-9, 1e-13] {
        let (first, second) = (option(Call, 0, 1.0, 0.2), option(Put, 0, 1.0 + gap, 0.2));
        PLAIN.check([first, second, option(Call, 0, 1.0 + 3.0 * gap, 0.2)]);
        PLAIN.check([first, second, option(Put, 1, 1.0, -0.3)]);
    }
}

#[test]
fn far_strikes() {
    for far in [3.0, 5.0] {
        let (call, put) = (option(Call, 0, 1.0, far), option(Put, 1, 0.5, -far));
        PLAIN.check([call; 3]);
        PLAIN.check([call, option(Call, 0, 1.2, far), option(Call, 1, 1.0, far)]);
        PLAIN.check([put, option(Put, 0, 1.0, -far), stock(1)]);
        PLAIN.check([call, put, option(Call, 2, 1.0, -far)]);
    }
    PLAIN.check([option(Call, 0, 1.0, -30.0), option(Put, 1, 1.0, 9.0), option(Put, 0, 1.0, 0.0)]);
}

#[test]
fn singular_laws_and_hurst_1() {
    let options = [option(Call, 0, 0.5, 0.3), option(Put, 1, 1.0, 0.1), option(Call, 2, 2.0, -0.4)];
    Market { hurst: 1.0, ..PLAIN }.check([options[0], option(Put, 0, 1.3, 1.0), options[1]]);
    Market { hurst: 1.0, correlations: [0.6, 0.8, 0.0], ..PLAIN }.check(options);
    Market { hurst: 0.9, correlations: [0.9999, 0.9999, 0.9999], ..PLAIN }.check(options);
}

#[test]
fn calm_and_wild_underlyings() {
    for deviations in [[1e-6, 1e-4, 0.2], [0.004, 0.015, 0.01], [0.021, 0.016, 0.013], [1.2, 0.9, 0.01]] {
        let market = Market { deviations, ..PLAIN };
        market.check([stock(0), stock(1), stock(0)]);
        market.check([stock(0), stock(1), option(Put, 2, 1.0, 0.5)]);
        market.check([option(Call, 0, 1.0, -3.0), option(Put, 1, 1.0, -2.0), option(Call, 2, 1.0, 0.0)]);
        market.check([option(Call, 0, 1.0, 0.5); 3]);
    }
}

#[test]
fn an_option_on_a_riskless_stock_has_no_co_moments() {
    let law = Market { deviations: [0.0, 0.2, 0.2], ..PLAIN }.law([
        option(Call, 0, 1.0, 0.0),
        option(Put, 1, 1.0, 0.0),
        stock(1),
    ]);
    assert_eq!([law.co_skewness(0, 0, 0), law.co_skewness(0, 1, 2)], [0.0; 2]);
    assert!(law.co_skewness(1, 1, 2) < -0.5);
}
