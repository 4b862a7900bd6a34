//! The search against a dense grid of the feasible set, and against random small moves.

mod common;

use common::{Market, Model};
use cp_core::{Failure, Unwatched};
use cp_skewness::{Skewed, optimise, surface};
use cp_solver::Choice;

const BUDGET: &str = "normal: sum[all] $ == 1;";

/// Each kind of constraint, for four assets or more. Under each, amounts stay within [-0.3, 1].
const RULES: [&str; 10] = [
    "",
    "cap: for[all] $ <= 0.6 - 0.45*(put | call);",
    "again: sum[all] 2*$ == 2; options: sum[put | call] $ <= 0.2; same: sum[put | call] $ <= 0.2;",
    "turnover: sum[all] abs($ - held) <= 0.5;",
    "cost: sum[all] 0.02*abs($ - held); cap: for[all] $ <= 0.7;",
    "near: for[all] abs($ - held) + 0.5*abs($ - 0.3) <= 0.35;",
    "shortable = all; floor: for[all] $ >= -0.3; cap: for[all] $ <= 1;",
    "shortable = all; gross: sum[all] abs($) <= 1.6; cap: for[all] $ <= 1; cost: sum[all] 0.01*abs($ - held);",
    "tilt: abs($[A0] - $[A1]) + abs($[O0] - 0.5*$[O1]) <= 0.2; cost: 0.01*abs(sum[put | call] $ - 0.1);",
    "short = {A1, O1}; covered: for[put | call] $ <= 0.5*$[A0]; floor: $[A1] >= 0.1;",
];

fn model(stocks: usize, options: usize, rule: &str, rng: &mut fastrand::Rng) -> Model {
    let text = format!("held = all/sum(all); {BUDGET} {rule}");
    Market::random(stocks, options, "", rng).model(&text).unwrap_or_else(|failure| panic!("{rule}: {failure}"))
}

impl Model {
    fn best(&self, eta: f64, alpha: f64) -> Result<Skewed, Failure> {
        optimise(&self.problem, &self.frontier, &self.moments, eta, alpha, &Unwatched)
    }

    fn allows(&self, amounts: &[f64], slack: f64) -> bool {
        let variables = self.problem.variables(amounts);
        amounts.iter().zip(self.problem.shortable()).all(|(amount, shortable)| *shortable || *amount >= 0.0)
            && self.problem.constraints().iter().all(|constraint| constraint.excess(&variables) <= slack)
    }

    fn figures(&self, amounts: &[f64]) -> [f64; 3] {
        [self.problem.net_return(amounts), self.problem.variance(amounts), self.moments.third(amounts)]
    }

    /// It is feasible, its figures are its own, and none of the rivals beats it.
    #[track_caller]
    fn check(&self, got: &Skewed, rivals: &[[f64; 3]], case: &str) {
        let utility = |[e, v, m]: [f64; 3]| got.eta * e - v / 2.0 + got.alpha * m;
        let slack = 1e-9 * (1.0 + got.utility().abs());
        assert!(self.allows(&got.weights, 1e-10), "{case}: {got:?}");
        assert!((utility(self.figures(&got.weights)) - got.utility()).abs() < slack, "{case}: {got:?}");
        let best = rivals.iter().copied().map(utility).fold(f64::NEG_INFINITY, f64::max);
        assert!(got.utility() >= best - slack, "{case}: {best} beats {} of {got:?}", got.utility());
    }
}

#[test]
fn no_portfolio_on_a_dense_grid_is_better() {
    let mut rng = fastrand::Rng::with_seed(12);
    for (round, rule) in RULES.iter().cycle().take(20).enumerate() {
        let model = model(2, 2, rule, &mut rng);
        let steps = || (if rule.contains("shortable") { -12 } else { 0 }..=40).map(|step| f64::from(step) / 40.0);
        let grid = steps().flat_map(|a| steps().flat_map(move |b| steps().map(move |c| [1.0 - a - b - c, a, b, c])));
        let rivals: Vec<[f64; 3]> = grid.filter(|x| model.allows(x, 1e-14)).map(|x| model.figures(&x)).collect();
        assert!(rivals.len() > 50, "{rule}");
        let case = format!("round {round}, {rule}");
        for _ in 0..6 {
            let (eta, alpha) = (rng.f64().powi(3) * f64::from(rng.u8(..3)), 10.0_f64.powf(2.5 * rng.f64() - 1.5));
            model.check(&model.best(eta, alpha).unwrap(), &rivals, &case);
        }
        let surface = surface(&model.problem, &model.frontier, &model.moments, &Unwatched).unwrap();
        for portfolio in surface.curves.iter().flat_map(|curve| &curve.portfolios).step_by(7) {
            model.check(portfolio, &rivals, &case);
        }
    }
}

#[test]
fn no_small_move_improves_a_larger_portfolio() {
    let mut rng = fastrand::Rng::with_seed(13);
    for rule in RULES {
        let model = model(7, 5, rule, &mut rng);
        for (eta, alpha) in [(0.0, 0.1), (0.05, 0.3), (0.3, 3.0)] {
            let got = model.best(eta, alpha).unwrap();
            let moved = (0..3000).map(|_| {
                let (mut amounts, size) = (got.weights.clone(), 10.0_f64.powf(-2.0 - 3.0 * rng.f64()));
                for _ in 0..rng.usize(1..3) {
                    amounts[rng.usize(..12)] += size;
                    amounts[rng.usize(..12)] -= size;
                }
                amounts
            });
            let rivals: Vec<[f64; 3]> = moved.filter(|x| model.allows(x, 1e-13)).map(|x| model.figures(&x)).collect();
            model.check(&got, &rivals, rule);
        }
    }
}

#[test]
fn at_alpha_0_the_answer_is_the_frontiers_and_a_small_alpha_stays_near() {
    let mut rng = fastrand::Rng::with_seed(14);
    for rule in RULES {
        let model = model(4, 3, rule, &mut rng);
        for eta in [0.0, 0.1, 1e3] {
            let efficient = model.frontier.select(Choice::Eta(eta)).weights;
            assert_eq!(model.best(eta, 0.0).unwrap().weights, efficient);
            let near = model.best(eta, 1e-9).unwrap().weights;
            assert!(near.iter().zip(efficient).all(|(a, b)| (a - b).abs() < 1e-6), "{rule}");
        }
    }
}

#[test]
fn the_unit_of_money_makes_no_difference() {
    let market = Market::random(5, 4, "riskfree = {0.005@CASH};", &mut fastrand::Rng::with_seed(15));
    let best = |money: f64| {
        let model = market.model(&format!("normal: sum[all] $ == {money}; cap: for[put | call] $ <= {money}/20;"));
        model.unwrap().best(0.1 * money, 1.5 / money).unwrap()
    };
    for money in [1e-3, 1e7] {
        assert!(best(money).weights.iter().zip(best(1.0).weights).all(|(a, b)| (a / money - b).abs() < 1e-8));
    }
}

#[test]
fn a_surface_has_distinct_curves_on_one_grid() {
    let model = model(8, 6, RULES[1], &mut fastrand::Rng::with_seed(16));
    let surface = surface(&model.problem, &model.frontier, &model.moments, &Unwatched).unwrap();
    assert_eq!((surface.curves.len(), surface.curves[0].alpha), (20, 0.0));
    for pair in surface.curves.windows(2) {
        let both = || pair[0].portfolios.iter().zip(&pair[1].portfolios);
        assert!(pair[0].alpha < pair[1].alpha && both().filter(|(low, high)| low.eta == high.eta).count() == 20);
        // If each is the best for its own alpha, the third moment cannot fall as alpha rises.
        assert!(both().all(|(low, high)| high.third_moment >= low.third_moment - 1e-10));
        assert!(both().any(|(low, high)| high.third_moment > low.third_moment + 1e-3 * low.third_moment.abs()));
    }
}

#[test]
fn short_sales_without_limit_are_refused_only_if_they_are_skewed() {
    let market = Market::random(3, 1, "riskfree = {0.005@CASH};", &mut fastrand::Rng::with_seed(17));
    let free = market.model(&format!("shortable = all; {BUDGET}")).unwrap();
    assert!(free.best(0.1, 0.0).is_ok());
    let error = free.best(0.1, 1e-6).unwrap_err().to_string();
    assert!(error.contains("no upper limit") && error.contains("$ >= -0.3"), "{error}");
    assert!(surface(&free.problem, &free.frontier, &free.moments, &Unwatched).is_err());

    // Selling a stock to hold cash has a negative third moment.
    let one_way = market.model(&format!("all = {{A0, CASH}}; er[A0] = -0.02; shortable = {{A0}}; {BUDGET}")).unwrap();
    let got = one_way.best(0.5, 0.2).unwrap();
    let rivals: Vec<[f64; 3]> =
        (-900..=100).map(|k| f64::from(k) / 100.0).map(|x| one_way.figures(&[x, 1.0 - x])).collect();
    one_way.check(&got, &rivals, "one way");
    assert!(got.weights[0] < 0.0 && surface(&one_way.problem, &one_way.frontier, &one_way.moments, &Unwatched).is_ok());
}

#[test]
fn degenerate_models_have_surfaces() {
    let parity =
        "put = {P@A0}; call = {C@A0}; riskfree = {0.005@CASH}; exdays[{P, C}] = 30; K[{P, C}] = 100; fair = all;";
    let market = Market::random(3, 0, parity, &mut fastrand::Rng::with_seed(18));
    for text in [
        "normal: sum[all] $ == 1;",
        "all = {CASH}; normal: sum[all] $ == 1;",
        "all = {A0, P, C}; normal: sum[all] $ == 1;",
        "er = 0.01; normal: sum[all] $ <= 1;",
        "std[A1] = 1e5; std[A2] = 1e-7; normal: sum[all] $ == 1;",
        "fixed: for[all] $ == 0.1;",
        "shortable = all; normal: sum[all] $ == 0; gross: sum[all] abs($) <= 2;",
    ] {
        let model = market.model(text).unwrap();
        let surface = surface(&model.problem, &model.frontier, &model.moments, &Unwatched);
        let surface = surface.unwrap_or_else(|failure| panic!("{text}: {failure}"));
        let all: Vec<&Skewed> = surface.curves.iter().flat_map(|curve| &curve.portfolios).collect();
        let rivals: Vec<[f64; 3]> = all.iter().map(|portfolio| model.figures(&portfolio.weights)).collect();
        for portfolio in all.iter().step_by(37) {
            assert!(portfolio.skewness().is_finite());
            model.check(portfolio, &rivals, text);
            model.check(&model.best(portfolio.eta, portfolio.alpha).unwrap(), &rivals, text);
        }
    }
}

#[test]
fn bad_parameters_are_refused_and_the_search_can_be_cancelled() {
    let model = model(3, 2, "", &mut fastrand::Rng::with_seed(19));
    for (eta, alpha) in [(-1.0, 1.0), (1.0, -1.0), (f64::NAN, 0.0), (0.0, f64::INFINITY)] {
        assert_eq!(model.best(eta, alpha).unwrap_err().diagnostics()[0].message().kind(), "out_of_range");
    }
    assert!(model.best(1e300, 1e300).is_ok() && model.best(0.0, 1e-300).is_ok());
    let stop = |done: f64| done < 0.5;
    assert_eq!(optimise(&model.problem, &model.frontier, &model.moments, 0.1, 1.0, &stop), Err(Failure::Cancelled));
    assert_eq!(surface(&model.problem, &model.frontier, &model.moments, &stop), Err(Failure::Cancelled));
}
