//! Small problems whose frontiers can be derived by hand.

use cp_core::{Assets, Constraint, Expression, Failure, Kink, Problem, Relation, Unwatched};
use cp_solver::{Choice, Event, Frontier, Market, Status, solve};
use nalgebra::{DMatrix, DVector};

/// Uncorrelated assets A, B, ... with a budget of 1.
fn uncorrelated(er: &[f64], variances: &[f64]) -> Problem {
    let assets = Assets::new(('A'..).take(er.len())).unwrap();
    with_budget(assets, er.to_vec(), DMatrix::from_diagonal(&DVector::from_row_slice(variances)))
}

fn numbered(count: usize) -> Assets {
    Assets::new((0..count).map(|j| format!("A{j}"))).unwrap()
}

fn with_budget(assets: Assets, er: Vec<f64>, covariance: DMatrix<f64>) -> Problem {
    let total = Expression::new((0..er.len()).map(|j| (j, 1.0)).collect(), vec![]);
    let mut problem = Problem::new(assets, er, covariance).unwrap();
    problem.add_constraints([Constraint::new("normal", total, Relation::Equal, 1.0)]).unwrap();
    problem
}

/// With a of A, the optimum has 0.05 a = 0.01 + 0.1 eta.
fn pair() -> Problem {
    uncorrelated(&[0.2, 0.1], &[0.04, 0.01])
}

fn cap(label: &str, asset: usize, limit: f64) -> Constraint {
    Constraint::new(label, Expression::new(vec![(asset, 1.0)], vec![]), Relation::AtMost, limit)
}

fn frontier(problem: &Problem) -> Frontier {
    solve(problem, &Unwatched).unwrap()
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    let is_near = got.len() == expected.len() && got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12);
    assert!(is_near, "{got:?} is not {expected:?}");
}

fn etas(frontier: &Frontier) -> Vec<f64> {
    frontier.points().iter().map(|point| point.eta).collect()
}

#[test]
fn a_cap_has_its_event_and_its_shadow_price() {
    assert_eq!(frontier(&pair()).points()[0].events, [Event::Enters(1)]);
    let mut problem = pair();
    problem.add_constraints([cap("b", 1, 0.5)]).unwrap();
    let frontier = frontier(&problem);
    // B reaches its cap at eta 0.15, and the portfolio stays there.
    assert_near(&etas(&frontier), &[0.4, 0.15, 0.0]);
    assert_eq!(frontier.points()[1].events, [Event::BecomesTight(1)]);
    // At eta 0 the marginal risks are 0.02 for A and 0.005 for B.
    let prices: Vec<f64> = frontier.points()[2].shadow_prices.iter().map(|shadow| shadow.price).collect();
    assert_near(&prices, &[-0.02, 0.015]);
}

#[test]
fn every_parameter_selects_the_same_portfolio() {
    // At eta 0.1: a = 0.4, e = 0.14, v = 0.01, rate = 0.04.
    let frontier = frontier(&pair());
    for choice in [
        Choice::Eta(0.1),
        Choice::Return(0.14),
        Choice::Variance(0.01),
        Choice::Std(0.1),
        Choice::Rate(0.04),
        Choice::Point { k: 1, l: 0.75 },
    ] {
        let chosen = frontier.select(choice);
        let (k, l) = chosen.position.unwrap();
        let got = [
            chosen.eta,
            chosen.expected_return,
            chosen.variance,
            chosen.rate().unwrap(),
            k as f64,
            l,
            chosen.weights[0],
        ];
        assert_near(&got, &[0.1, 0.14, 0.01, 0.04, 1.0, 0.75, 0.4]);
    }
    let status = |choice| frontier.select(choice).status;
    assert_eq!([0.3, 0.2, 0.0].map(|e| status(Choice::Return(e))), [Status::High, Status::Critical, Status::Low]);
    assert_eq!([status(Choice::Std(-1.0)), status(Choice::Rate(0.5))], [Status::Low, Status::High]);
    assert!(frontier.lacks_tangent(0.2).is_some() && frontier.lacks_tangent(0.19).is_none());
}

#[test]
fn ties_go_to_the_less_risky_at_the_top_and_the_richer_at_the_bottom() {
    assert_near(&frontier(&uncorrelated(&[0.1, 0.1], &[0.04, 0.01])).points()[0].weights, &[0.2, 0.8]);
    let with_cash = frontier(&uncorrelated(&[0.1, 0.01, 0.02], &[0.04, 0.0, 0.0]));
    assert_near(&with_cash.points().last().unwrap().weights, &[0.0, 0.0, 1.0]);
    assert_eq!(with_cash.select(Choice::Rate(0.0)).status, Status::Low);
    assert_near(&with_cash.select(Choice::Rate(0.02)).weights, &[1.0, 0.0, 0.0]);
}

#[test]
fn brennan_is_a_line_an_arc_and_a_line() {
    // The tangent weights are in proportion to (er - rate) / variance: 1/3 of A at 0, 0.4 at 0.04.
    let frontier = frontier(&pair());
    let lines = Market::new(Some(0.0), Some(0.04)).unwrap().lines(&frontier);
    let mix = |choice| {
        let portfolio = lines.select(&frontier, choice);
        [portfolio.weights[0], portfolio.weights[1], portfolio.cash.unwrap()]
    };
    assert_near(&mix(Choice::Return(0.04)), &[0.1, 0.2, 0.7]);
    assert_near(&mix(Choice::Return(0.135)), &[0.35, 0.65, 0.0]);
    assert_near(&mix(Choice::Std(0.2)), &[0.8, 1.2, -1.0]);
    assert_near(&[lines.select(&frontier, Choice::Variance(0.04)).expected_return], &[0.24]);
    assert!(Market::new(Some(0.04), Some(0.0)).is_err());
}

#[test]
fn free_short_sales_give_a_ray() {
    let mut problem = pair();
    (0..2).for_each(|asset| problem.allow_short_sales(asset));
    let frontier = frontier(&problem);
    assert_near(&etas(&frontier), &[0.0]);
    for choice in [Choice::Eta(0.9), Choice::Return(0.3), Choice::Variance(0.17), Choice::Rate(0.3 - 0.17 / 0.9)] {
        assert_near(&frontier.select(choice).weights, &[2.0, -1.0]);
    }
}

#[test]
fn an_arbitrage_shows_its_trade() {
    let mut problem = uncorrelated(&[0.1, 0.03, 0.01], &[0.04, 0.0, 0.0]);
    problem.allow_short_sales(2);
    let text = solve(&problem, &Unwatched).unwrap_err().to_string();
    assert!(text.contains("buy 1 of B") && text.contains("sell 1 of C") && !text.contains("of A"), "{text}");
}

#[test]
fn a_cost_opens_a_band_without_trading() {
    // Each unit of A traded costs 0.02, so the gain 0.1 becomes 0.08 above a = 0.6 and 0.12 below.
    let mut problem = pair();
    let kinks = [0.6, 0.4].into_iter().enumerate().map(|(variable, centre)| Kink { variable, centre, weight: 0.01 });
    problem.set_cost(Expression::new(vec![], kinks.collect()), 0.0).unwrap();
    let frontier = frontier(&problem);
    assert_near(&etas(&frontier), &[0.04 / 0.08, 0.02 / 0.08, 0.02 / 0.12, 0.0]);
    assert_near(&[frontier.points()[0].expected_return], &[0.192]);
    assert_eq!(frontier.points()[1].events, [Event::StopsTrading(0), Event::StopsTrading(1)]);
}

#[test]
fn a_conflict_names_only_the_guilty() {
    let mut problem = pair();
    problem.add_constraints([cap("loose", 0, 0.9), cap("a", 0, 0.4), cap("b", 1, 0.5)]).unwrap();
    let text = solve(&problem, &Unwatched).unwrap_err().to_string();
    assert!(text.contains("normal, a, b") && !text.contains("loose,"), "{text}");
}

#[test]
fn a_solve_can_be_cancelled() {
    assert_eq!(solve(&pair(), &|_| false), Err(Failure::Cancelled));
}

#[test]
fn a_large_frontier_of_independent_assets_has_its_closed_form() {
    const SIZE: usize = 300;
    let mut rng = fastrand::Rng::with_seed(3);
    let (er, variances): (Vec<f64>, Vec<f64>) = (0..SIZE).map(|_| (rng.f64(), 0.01 + rng.f64())).unzip();
    // A risk that all share costs every portfolio the same, but fills the matrix.
    let covariance = nalgebra::DMatrix::from_fn(SIZE, SIZE, |i, j| 0.05 + if i == j { variances[i] } else { 0.0 });
    let frontier = frontier(&with_budget(numbered(SIZE), er.clone(), covariance));
    assert_eq!(frontier.points().len(), SIZE);
    for (held, point) in (1..).zip(frontier.points()) {
        // Each held amount is (eta er - level) / variance, with the level that meets the budget.
        let is_held = |i: &usize| point.weights[*i] > 0.0;
        let sum = |term: &dyn Fn(usize) -> f64| (0..SIZE).filter(is_held).map(|i| term(i) / variances[i]).sum::<f64>();
        let level = (point.eta * sum(&|i| er[i]) - 1.0) / sum(&|_| 1.0);
        let error = |i: usize| (point.weights[i] - ((point.eta * er[i] - level) / variances[i]).max(0.0)).abs();
        assert!((0..SIZE).all(|i| error(i) < 1e-11) && (0..SIZE).filter(is_held).count() == held, "point {held}");
    }
}

/// Long enough for a second thread. With equal risks, asset k enters where eta times the lead in return
/// of all before it equals that variance.
#[test]
fn many_assets_enter_in_the_order_of_their_returns() {
    const COUNT: usize = 400;
    let er = (0..COUNT).map(|j| 1.0 - j as f64 / 1000.0).collect();
    let frontier = frontier(&with_budget(numbered(COUNT), er, DMatrix::identity(COUNT, COUNT)));
    assert_eq!(frontier.points().len(), COUNT);
    for (k, point) in (1..COUNT).zip(frontier.points()) {
        assert_eq!(point.events, [Event::Enters(k)]);
        assert_near(&[point.eta * (k * (k + 1)) as f64 / 2e6], &[1e-3]);
    }
}
