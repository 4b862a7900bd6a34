//! How the moments follow a model, and the simulated distribution against them.

mod common;

use common::Market;
use cp_core::Unwatched;
use cp_skewness::{MOST_ASSETS, Moments, histograms};
use cp_solver::Choice;

const BUDGET: &str = "normal: sum[all] $ == 1;";

fn market() -> Market {
    Market::random(3, 2, "riskfree = {0.005@CASH};", &mut fastrand::Rng::with_seed(1))
}

#[test]
fn a_stock_has_the_skewness_of_a_lognormal_and_cash_has_none() {
    let market = market();
    let moments = market.model(BUDGET).unwrap().moments;
    let (std, spread) = (market.base.std()[0], market.base.std()[0] / (1.0 + market.base.er()[0]));
    assert!((moments.co_moment(0, 0, 0) / std.powi(3) - spread * (3.0 + spread * spread)).abs() < 1e-13);
    assert_eq!(moments.third(&[1.0, 0.0, 0.0, 0.0, 0.0, 9.0]), moments.co_moment(0, 0, 0));
}

#[test]
fn narrowing_short_sales_and_a_new_std_keep_the_standardised_moments() {
    let market = market();
    let plain = market.model(BUDGET).unwrap().moments;
    let text = format!("all = {{A1, O0, O1}}; short = {{O0}}; std[O1] = 3*std[O1]; er[A1] = 0.5; {BUDGET}");
    let (edited, (problem, short)) = (market.model(&text).unwrap().moments, market.compile(&text).unwrap());
    let expected = plain.third(&[0.0, 0.5, 0.0, -0.3, 3.0 * 0.2, 0.0]);
    assert!((edited.third(&[0.5, 0.3, 0.2]) / expected - 1.0).abs() < 1e-12);
    assert!(edited.fit(&problem, &short) && !edited.fit(&problem, &[]) && !plain.fit(&problem, &short));
}

#[test]
fn too_many_assets_and_counted_holdings_are_refused_at_once() {
    let refusal = |market: &Market, text: &str| {
        let (problem, _) = market.compile(text).unwrap();
        let failure = Moments::new(&market.base, &market.new_assets, &problem, &[], &|_| false).unwrap_err();
        failure.diagnostics()[0].message().kind()
    };
    let large = Market::random(MOST_ASSETS + 1, 0, "", &mut fastrand::Rng::with_seed(2));
    assert_eq!(refusal(&large, BUDGET), "too_many_assets");
    assert_eq!(refusal(&large, "all = {A0, A1};"), "cancelled");
    assert_eq!(refusal(&market(), "few: sum[all] sign($) <= 2;"), "counts_holdings");
}

#[test]
fn histograms_have_the_moments_of_their_portfolios() {
    let model = market().model(&format!("short = {{A2}}; {BUDGET}")).unwrap();
    let portfolios: [&[f64]; 2] = [&[0.4, 0.3, 0.2, 0.07, 0.03, 0.0], &[0.3, 0.0, 0.7, 0.0, 0.0, 0.0]];
    let got = histograms(&model.problem, &model.moments, portfolios, &Unwatched).unwrap();
    for (shares, amounts) in got.shares.iter().zip(portfolios) {
        let (mean, std) = (model.problem.net_return(amounts), model.problem.variance(amounts).sqrt());
        let middles = got.edges.windows(2).map(|ends| ((ends[0] + ends[1]) / 2.0 - mean) / std);
        let moment = |power: i32| middles.clone().zip(shares).map(|(z, share)| share * z.powi(power)).sum::<f64>();
        let skewness = model.moments.third(amounts) / std.powi(3);
        assert!(moment(0) > 0.995 && moment(1).abs() < 0.02 && (moment(2) - 1.0).abs() < 0.08);
        assert!((0.6..1.1).contains(&(moment(3) / skewness)), "the bins leave out some of the tails");
    }
    assert_eq!(histograms(&model.problem, &model.moments, portfolios, &Unwatched).unwrap(), got);

    let cash = model.frontier.select(Choice::Eta(0.0)).weights;
    let certain = histograms(&model.problem, &model.moments, [&cash, &cash], &Unwatched).unwrap();
    assert!(certain.shares[0].contains(&1.0) && certain.edges.is_sorted_by(|a, b| a < b));
}
