//! The lessons on constraints, lending and trading.

use crate::lesson::{Lesson, assert_close, chosen, place, points, problem};
use cp_project::files::{FOLIOS, MODEL};
use cp_project::{Product, Results};
use cp_solver::{Choice, Portfolio};

#[test]
fn manual_loses_its_top_to_a_tighter_limit() {
    let mut lesson = Lesson::named("manual");
    let [old, new] = lesson.reads(MODEL, "Change {} to {}, and watch the frontier");
    let before = lesson.solve();
    lesson.change(MODEL, &old, &new);
    let after = lesson.solve();

    // At the top, what the best state firm may no longer take goes to the best private one.
    let er = |asset| problem(&before).er()[place(&before, asset)];
    let moved = old.parse::<f64>().unwrap() - new.parse::<f64>().unwrap();
    let fall = points(&before)[0].expected_return - points(&after)[0].expected_return;
    assert_close(fall, moved * (er("PET4") - er("BRH4")));
}

#[test]
fn us_stocks_has_one_sector_limit_that_never_binds() {
    let mut lesson = Lesson::named("us-stocks");
    lesson.says(MODEL, "One never binds");
    let results = lesson.solve();
    let binds = |label: &&str| {
        let mut prices = points(&results).iter().flat_map(|point| &point.shadow_prices);
        prices.any(|price| problem(&results).constraints()[price.constraint].label == *label)
    };
    assert_eq!(["techlim", "healthlim", "cyclical", "staples"].iter().filter(|label| !binds(label)).count(), 1);
    assert_eq!(problem(&results).assets().len(), 20);
    assert_eq!(results.printed[0].name, "wild");
}

#[test]
fn textbook_holds_gold_for_its_covariances_and_has_no_end_with_short_sales() {
    let mut lesson = Lesson::named("textbook");
    let [rate] = lesson.numbers(MODEL, "best Sharpe ratio at a rate of {}.");
    let results = lesson.hand_out(Product::Graph).results;
    let ([a, b], er, covariance) = (lesson.rows(), problem(&results).er(), problem(&results).covariance());
    let [gold, bonds] = ["Gold", "Bonds"].map(|asset| place(&results, asset));
    assert!(er[gold] < er[bonds] && covariance[(gold, gold)] > covariance[(bonds, bonds)] && a.weights[gold] > 0.05);

    // Every asset covaries alike with the least risk, and in proportion to its premium with the tangent portfolio.
    for (asset, er) in er.iter().enumerate() {
        let with = |row: &Portfolio| (0..4).map(|other| covariance[(asset, other)] * row.weights[other]).sum::<f64>();
        assert_close(with(&a), a.variance);
        assert_close(with(&b) / b.variance, (er - rate) / (b.expected_return - rate));
    }
    let backdrop = &results.findings.backdrop;
    assert!(!backdrop.cloud.is_empty() && !backdrop.lower_branch.is_empty());
    for [std, mean] in backdrop.cloud.iter().chain(&backdrop.lower_branch) {
        assert!(*mean <= chosen(&results, Choice::Std(*std)).expected_return + 1e-7);
    }

    assert!(results.solution().unwrap().ray.is_none());
    lesson.uncomment(MODEL, "shortable");
    let endless = lesson.solve();
    assert!(endless.solution().unwrap().ray.is_some() && points(&endless).len() == 1, "one hyperbola");
}

#[test]
fn tobin_lends_and_borrows_and_has_one_line_at_equal_rates() {
    let mut lesson = Lesson::named("tobin");
    let cash = |row: &Portfolio| row.cash.unwrap_or(0.0);
    let tangents = |results: &Results| {
        [&results.market.lending, &results.market.borrowing].map(|line| line.clone().unwrap().tangent)
    };
    let results = lesson.solve();
    let ([a, b, c, d], [cautious, bold]) = (lesson.rows(), tangents(&results));
    assert!(cash(&a) > 0.0 && cash(&b) == 0.0 && cash(&c) < 0.0);
    assert!(cautious.std() < b.std() && b.std() < bold.std());
    for (row, tangent) in [(&a, &cautious), (&c, &bold), (&d, &cautious)] {
        for (own, whole) in row.weights.iter().zip(&tangent.weights) {
            assert_close(*own, (1.0 - cash(row)) * whole);
        }
    }
    let order = lesson.hand_out(Product::Chosen).selections.remove(0).purchase.unwrap();
    assert!((order.order.money_left / order.money - cash(&a)).abs() < 0.01);

    let [aversion] = lesson.numbers(MODEL, "a risk aversion of {}:");
    let lend = results.rates().lend().unwrap();
    assert_close(1.0 - cash(&d), (cautious.expected_return - lend) / (aversion * cautious.variance));
    let [aversion] = lesson.numbers(MODEL, "Type {} as its aversion, and the investor borrows");
    assert!(cash(&chosen(&results, Choice::Aversion(aversion))) < 0.0);

    lesson.says(MODEL, "Make the two rates equal");
    for rate in [lend, results.rates().borrow().unwrap()] {
        lesson.set_rates(rate, Some(rate));
        let [cautious, bold] = tangents(&lesson.solve());
        assert_close(cautious.std(), bold.std());
    }
}

#[test]
fn tracking_shows_the_return_above_the_index_against_the_tracking_error() {
    let results = Lesson::named("tracking").solve();
    let (estimates, index) = (results.estimates.as_ref().unwrap(), place(&results, "IBOV"));
    for point in points(&results) {
        let mut gap = point.weights.clone();
        assert_close(gap[index], 1.0);
        gap[index] = -1.0;
        let assets = || gap.iter().copied().enumerate();
        let variance = assets().flat_map(|(i, x)| assets().map(move |(j, y)| x * y * estimates.covariance(i, j)));
        assert_close(gap.iter().sum(), 0.0);
        assert_close(point.expected_return, assets().map(|(i, x)| x * estimates.er()[i]).sum());
        assert_close(point.variance, variance.sum());
    }
}

#[test]
fn rebalance_pays_for_each_trade_and_draws_no_lending_line() {
    let mut lesson = Lesson::named("rebalance");
    let [limit] = lesson.numbers(MODEL, "add up to at most {}.");
    let [fee] = lesson.numbers(MODEL, "here {} of each trade");
    let (results, held) = (lesson.solve(), [0.35, 0.25, 0.1, 0.1, 0.2, 0.0]);
    let gross = |weights: &[f64]| weights.iter().zip(problem(&results).er()).map(|(x, er)| x * er).sum::<f64>();
    for point in points(&results) {
        let traded: f64 = point.weights.iter().zip(held).map(|(new, old)| (new - old).abs()).sum();
        assert!(traded <= limit + 1e-9);
        assert_close(point.expected_return, gross(&point.weights) - fee * traded);
    }
    for (asset, held) in held[..5].iter().enumerate() {
        let resting = points(&results).iter().filter(|point| (point.weights[asset] - held).abs() < 1e-9);
        assert!(resting.count() >= 2, "asset {asset} rests along a stretch");
    }

    lesson.says(FOLIOS, "costs nothing to reach");
    assert_close(lesson.hand_out(Product::Calculator).folios[0].expected_return, gross(&held));
    let bought = lesson.hand_out(Product::Chosen).selections.remove(0).purchase.unwrap();
    assert!(bought.trades().is_some() && bought.order.charges > 0.0);
    assert_close(
        bought.order.values.iter().sum::<f64>() + bought.order.charges + bought.order.money_left,
        bought.money,
    );

    lesson.set_rates(0.05, None);
    assert!(lesson.solve().market.lending.is_none());
}

#[test]
fn holdings_cost_less_risk_as_more_are_allowed() {
    let mut lesson = Lesson::named("holdings");
    let [lot] = lesson.numbers(MODEL, "in lots of {} at");
    let shares = lesson.hand_out(Product::Chosen).selections.remove(0).purchase.unwrap().order.shares;
    assert!(shares.iter().any(|count| *count > 0.0) && shares.iter().all(|count| count % lot == 0.0));

    let [fewer, more] = lesson.reads(MODEL, "Try {} in `few`, then {}.");
    let mut last = "3";
    let [usual, with_fewer, with_more] = [last, &fewer, &more].map(|limit| {
        lesson.change(MODEL, &format!("<= {last};"), &format!("<= {limit};"));
        last = limit;
        let [a] = lesson.rows();
        assert_eq!(a.weights.iter().filter(|weight| **weight > 1e-9).count().to_string(), limit);
        a.variance
    });
    let unlimited = lesson.solve().solution().unwrap().convex.select(Choice::Return(0.15)).variance;
    assert!(unlimited < with_more && with_more < usual && usual < with_fewer);
}

#[test]
fn cdi_has_an_alpha_in_the_sample_that_no_stock_can_prove() {
    let results = Lesson::named("cdi").solve();
    assert!(results.anatomy(&results.efficient(Choice::BestSharpe).unwrap()).relative.jensen > Some(0.0));
    let stocks = cp_present::listings::relatives(&results);
    assert!(stocks.len() == 6 && stocks.iter().all(|(_, own)| own.jensen_t.unwrap().abs() < 2.0));
}

#[test]
fn correlation_keeps_to_bonds_once_it_exceeds_the_ratio_of_the_risks() {
    let mut lesson = Lesson::named("correlation");
    lesson.says(MODEL, "Above a correlation of 10 / 25");
    lesson.change(cp_project::files::CORREL, "1    0.3", "1 0.5");
    lesson.change(cp_project::files::CORREL, "0.3  1", "0.5 1");
    assert_eq!(lesson.solve().efficient(Choice::LeastRisk).unwrap().weights, [1.0, 0.0]);
}

#[test]
fn exercise_has_a_limit_that_binds_row_b_and_whose_price_predicts() {
    let mut lesson = Lesson::named("exercise");
    let [_, free] = lesson.rows();
    lesson.uncomment(MODEL, "limit");
    let [_, limited] = lesson.rows();
    assert!(free.weights[0] + free.weights[1] > 0.3 && limited.std() > free.std());
    let report = lesson.hand_out(Product::Document).content("md", Default::default()).unwrap();
    let row = str::from_utf8(&report).unwrap().lines().find(|line| line.starts_with("| B: limit")).unwrap();
    let predicted: f64 = row.split('|').nth(3).unwrap().trim().parse().unwrap();
    lesson.change(MODEL, "30%", "31%");
    let gained = chosen(&lesson.solve(), Choice::Std(limited.std())).expected_return - limited.expected_return;
    assert!((gained / 0.01 - predicted).abs() < 0.05 * predicted, "{gained} against {predicted}");
}
