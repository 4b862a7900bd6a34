//! Models that leave no choice, so that their wealth can be worked out on paper.

use crate::{NONE, NORMAL, Project, assert_near, day, warning};
use cp_filter::Moments;
use cp_solver::{Choice, Market};

/// From day 2: +20%, -25%.
const X: (&str, &[f64]) = ("X", &[8.0, 11.0, 10.0, 12.0, 9.0]);
/// From day 2: -20%, +50%.
const Y: (&str, &[f64]) = ("Y", &[9.0, 9.5, 10.0, 8.0, 12.0]);

#[test]
fn weights_drift_and_trades_cost() {
    let mut project = Project::new(&[X, Y], "fixed: for[all] $ == {75@X, 25@Y};");
    (project.settings.cost, project.settings.benchmark) = (0.01, Some("y".into()));
    let backtest = project.run();
    let [fixed, equal, benchmark] = &backtest.strategies[..] else { panic!() };
    let turnover = 2.0 * (0.9 / 1.1 - 0.75);
    let returns = [0.99 * 1.1 - 1.0, (1.0 - 0.01 * turnover) * 0.9375 - 1.0];
    let last = (1.0 + returns[0]) * (1.0 + returns[1]);
    let (mean, deviation) = ((returns[0] + returns[1]) / 2.0, (returns[0] - returns[1]) / 2_f64.sqrt());
    assert_near(&fixed.wealth, &[1.0, 1.0 + returns[0], last]);
    assert_near(&fixed.drawdown, &[0.0, 0.0, -returns[1]]);
    assert_near(&[fixed.turnover, fixed.max_drawdown], &[turnover, -returns[1]]);
    let year = backtest.year;
    assert_near(
        &[fixed.cagr, fixed.std.unwrap(), fixed.sharpe.unwrap()],
        &[last.powf(year / 2.0) - 1.0, deviation * year.sqrt(), mean / deviation * year.sqrt()],
    );
    assert_near(&equal.wealth, &[1.0, 0.99, 0.99 * 0.998 * 1.125]);
    assert_near(&benchmark.wealth, &[1.0, 0.99 * 0.8, 0.99 * 1.2]);
    assert_eq!((equal.label.as_str(), benchmark.label.as_str()), ("1/N", "Y"));
    assert_eq!((&backtest.dates[..], fixed.rebalances.len()), (&[day(2), day(3), day(4)][..], 2));
    warning(&backtest, "hindsight");
}

#[test]
fn a_member_of_short_earns_minus_its_return_since_the_trade() {
    let mut project = Project::new(&[X, Y], "short = {Y}; fixed: for[all] $ == 1;");
    project.settings.every = Some(2);
    assert_near(&project.run().strategies[0].wealth, &[1.0, 0.6 + 0.6, 0.45 + 0.4]);
}

#[test]
fn short_sales_fund_purchases_and_can_ruin() {
    let model = "shortable = all; fixed: for[all] $ == {3@X, -2@Y};";
    let longer = [("X", &[X.1, &[10.0, 11.0]].concat()[..]), ("Y", &[Y.1, &[10.0, 9.0]].concat()[..])];
    let backtest = Project::new(&longer, model).run();
    let ruined = &backtest.strategies[0];
    assert_near(&ruined.wealth, &[1.0, 2.0, 0.0, 0.0, 0.0]);
    assert_eq!((ruined.cagr, ruined.max_drawdown, ruined.rebalances.len()), (-1.0, 1.0, 2));
    assert!(warning(&backtest, "ruined").contains(&day(4).to_string()));
}

#[test]
fn cash_is_lent_and_borrowed_at_rates_compounded_to_an_interval() {
    // Over a horizon of two days, the sample of +50% and +30% promises 80% with a risk of 20%.
    let mut project = Project::new(&[("X", &[100.0, 150.0, 195.0, 214.5])], NORMAL);
    (project.filter.extrap, project.market) = (2.0, Market::new(Some(0.0201), Some(0.0404)).unwrap());
    project.choices = vec![Choice::Std(0.05), Choice::Std(0.6), Choice::BestSharpe];
    let wealth: Vec<f64> = project.run().strategies.iter().map(|strategy| strategy.wealth[1]).collect();
    assert_near(&wealth, &[0.25 * 1.1 + 0.75 * 1.01, 3.0 * 1.1 - 2.0 * 1.02, 1.1, 1.1]);
}

#[test]
fn money_left_idle_earns_the_lending_rate() {
    let mut project = Project::new(&[X, Y], "most: sum[all] $ <= 1; few: $[X] >= 0; none: $[Y] == 0;");
    project.market = Market::new(Some(0.01), None).unwrap();
    let idle = &project.run().strategies[0];
    assert_near(&idle.wealth, &[1.0, 1.01, 1.0201]);
    assert_near(&[idle.promised.unwrap().mean], &[idle.mean]);
    assert_eq!(idle.sharpe, None);
}

#[test]
fn the_carried_vector_is_the_drifted_holdings_in_the_models_money() {
    let model = "owned = {30@X, 70@Y}; normal: sum[all] $ == 100; still: sum[all] abs($ - owned) <= 1e-11;";
    let mut project = Project::new(&[X, Y], model);
    project.settings.carry = "owned".into();
    let still = &project.run().strategies[0];
    assert_near(&still.wealth, &[1.0, 0.36 + 0.56, 0.27 + 0.84]);
    assert_near(&still.rebalances[1].weights, &[0.36 / 0.92, 0.56 / 0.92]);

    project.settings.carry = "onwed".into();
    assert_near(&project.run().strategies[0].rebalances[1].weights, &[0.3, 0.7]);
    warning(&project.run(), "idle_carry");
}

#[test]
fn a_date_with_no_feasible_portfolio_keeps_the_holdings() {
    // Y's mean is positive on day 2 and negative on day 3.
    let backtest = Project::new(&[X, Y], "fixed: for[all] $ == 1; gain: er[Y]*$[Y] >= 0;").run();
    assert_near(&backtest.strategies[0].wealth, &[1.0, 1.0, 0.45 + 0.6]);
    assert_near(&backtest.strategies[0].rebalances[1].weights, &[0.6, 0.4]);
    assert_near(&backtest.strategies[1].rebalances[1].weights, &[0.5, 0.5]);
    assert!(warning(&backtest, "holdings_kept").contains("on 1 of the 2 decisions"));
}

#[test]
fn late_series_join_and_stopped_ones_are_sold_after_a_week() {
    let flat = [1.0; 17];
    let (mut late, mut stopped) = ([2.0; 17], [NONE; 17]);
    late[..2].fill(NONE);
    stopped[..4].copy_from_slice(&[1.0, 1.0, 1.0, 1.3]);
    let prices = [("X", &flat[..]), ("Y", &flat), ("LATE", &late), ("GONE", &stopped)];
    let backtest = Project::new(&prices, &format!("{NORMAL} named: $[LATE] + $[GONE] <= 0.5;")).run();
    let equal = &backtest.strategies[1];
    assert_near(&equal.rebalances[1].weights, &[1.0 / 3.0, 1.0 / 3.0, 0.0, 1.0 / 3.0]);
    assert_near(&equal.rebalances[7].weights, &[0.25; 4]);
    assert_near(&equal.rebalances[8].weights, &[1.0 / 3.0, 1.0 / 3.0, 1.0 / 3.0, 0.0]);
    assert_near(&equal.wealth[1..], &[1.1; 14]);
    assert!(warning(&backtest, "left_out").contains("on 2 of the 14 decisions"));
    assert!(warning(&backtest, "quotes_stop").contains(&format!("GONE ({})", day(10))));
}

#[test]
fn a_stopped_series_is_sold_even_on_a_date_with_no_feasible_portfolio() {
    let (mut rising, mut stopped) = ([1.0; 13], [NONE; 13]);
    rising[12] = 2.0;
    stopped[..4].fill(1.0);
    let prices = [("X", &rising[..]), ("Y", &rising), ("GONE", &stopped)];
    let mut project = Project::new(&prices, &format!("{NORMAL} half: $[X] == 0.5; needed: $[GONE] >= 0.5;"));
    project.market = Market::new(Some(0.1), None).unwrap();
    // From day 10 on, half of the wealth is cash.
    assert_near(&project.run().strategies[0].wealth[8..], &[1.0, 0.5 + 0.55, 1.0 + 0.605]);
}

#[test]
fn a_ceiling_is_the_budget_whatever_the_caps_and_all_cash_is_a_portfolio() {
    let mut project = Project::new(&[X, Y], "normal: sum[all] $ <= 1; er = 0.1; cap: for[all] $ <= 0.1;");
    project.choices = vec![Choice::Point { k: 1, l: 0.0 }];
    let capped = project.run();
    assert_near(&capped.strategies[0].wealth, &[1.0, 1.0, 1.0 - 0.025 + 0.05]);
    assert_near(&[capped.strategies[0].yearly_turnover], &[0.04 * capped.year]);
    assert!(warning(&capped, "under_a_year").contains("2 days"));

    // X's mean is positive on day 2 and on day 3; Y's only on day 2.
    project.model = "normal: sum[all] $ <= 1; none: $[X] == 0;".into();
    assert_near(&project.run().strategies[0].wealth, &[1.0, 0.8, 0.8]);
}

#[test]
fn a_return_of_minus_100_percent_is_lost_by_whoever_holds_it() {
    let mut project = Project::new(&[], NORMAL);
    project.filter.reading.values = Some(cp_filter::Values::Returns);
    let rows = [(0.1, -0.1), (-0.1, 0.2), (0.0, -1.0), (0.1, 0.3)].into_iter().zip(2..);
    let rows: String = rows.map(|((x, y), at)| format!("{},{x},{y}\n", day(at))).collect();
    let files = [cp_filter::read_prices("r.csv", format!("Date,X,Y\n{rows}").into(), &project.filter).unwrap()];
    let backtest = project.run_on(&files, &cp_core::Unwatched).unwrap();
    assert_near(&backtest.strategies[1].wealth, &[1.0, 0.5, 0.55]);
    assert!(warning(&backtest, "total_loss").contains("`Y`"));
}

#[test]
fn a_promise_is_in_the_units_of_what_is_delivered_whatever_the_horizon() {
    let prices: Vec<f64> = (0..41).map(|day| 1.002_f64.powi(day) * if day % 2 == 0 { 1.0 } else { 1.01 }).collect();
    for (moments, extrap) in [(Moments::Simple, 1.0), (Moments::Simple, 90.0), (Moments::Lognormal, 90.0)] {
        let mut project = Project::new(&[("X", &prices)], "normal: sum[all] $ == 100;");
        (project.filter.moments, project.filter.extrap, project.settings.samples) = (moments, extrap, Some(20));
        project.follows_frontier = true;
        let backtest = project.run();
        let (promised, delivered) = (backtest.promised[0], backtest.delivered[0]);
        // The lognormal formulas divide by N, and the deviation delivered by N - 1.
        let correction = if moments == Moments::Simple { 1.0 } else { (20.0_f64 / 19.0).sqrt() };
        assert!((promised.mean / delivered.mean - 1.0).abs() < 1e-4, "{promised:?} {delivered:?}");
        assert!((correction * promised.std / delivered.std - 1.0).abs() < 1e-4, "{promised:?} {delivered:?}");
    }
}

#[test]
fn cash_earns_the_series_and_the_figures_are_in_excess_of_it() {
    let prices: [(&str, &[f64]); 2] =
        [("A", &[10.0, 11.0, 10.0, 11.0, 11.0]), ("RATE", &[1.0, 1.0, 1.0, 1.02, 1.0608])];
    let mut project = Project::new(&prices, "normal: sum[all] $ <= 1; half: for[all] $ == 0.5;");
    project.filter.roles.lend = Some("RATE".into());
    let own = &project.run().strategies[0];
    assert_near(&own.wealth, &[1.0, 1.06, 1.06 * 1.02]);
    // The excess returns are 4% and -2%.
    let sharpe = 0.01 / 0.0018_f64.sqrt() * project.run().year.sqrt();
    assert_near(&[own.sharpe.unwrap(), own.share_of_rate.unwrap()], &[sharpe, 0.0812 / 0.0608]);
}
