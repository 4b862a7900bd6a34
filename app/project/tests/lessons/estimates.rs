//! The lessons on where the estimates come from.

use crate::lesson::{Lesson, assert_close, chosen, number, place};
use cp_filter::{Covariance, Drift, Mean};
use cp_pipeline::StudyId;
use cp_project::Results;
use cp_project::files::{MODEL, VIEWS};
use cp_solver::Choice;

/// The largest distance of an asset from the security market line.
fn off_the_market_line(results: &Results) -> f64 {
    let (estimates, lend) = (results.estimates.as_ref().unwrap(), results.rates().lend().unwrap());
    let (er, index) = (estimates.er(), estimates.assets().position("SP500").unwrap());
    let beta = |asset| estimates.covariance(asset, index) / estimates.covariance(index, index);
    (0..er.len()).map(|asset| (er[asset] - lend - beta(asset) * (er[index] - lend)).abs()).fold(0.0, f64::max)
}

#[test]
fn capm_puts_every_stock_on_the_line_and_buys_the_index_alone() {
    let mut lesson = Lesson::named("capm");
    assert_close(off_the_market_line(&lesson.solve()), 0.0);
    lesson.says(MODEL, "Set Expected returns to \"From the sample\", and they scatter. Then go back to \"CAPM\"");
    lesson.set(|settings| settings.filter.mean = Mean::Sample);
    assert!(off_the_market_line(&lesson.solve()) > 0.1);
    lesson.set(|settings| settings.filter.mean = Mean::Capm);

    lesson.says(MODEL, "Put a # before the next line");
    lesson.comment_out(MODEL, 1, "all = stocks;");
    let results = lesson.solve();
    assert_close(chosen(&results, Choice::BestSharpe).weights[place(&results, "SP500")], 1.0);
}

#[test]
fn drift_of_the_betas_is_likeliest_between_none_and_noise() {
    let mut lesson = Lesson::named("drift");
    let [none, noise] = lesson.numbers(MODEL, "\"Drift of the betas\" to {}, which is least squares, then to {},");
    let likeliest = lesson.solve().filtered.unwrap().beta_drift().unwrap();
    assert!(none < likeliest && likeliest < noise);

    let [still, likely, noisy] = [none, likeliest, noise].map(|drift| {
        lesson.set(|settings| settings.filter.beta_drift = Some(Drift::Fixed(drift)));
        lesson.solve().filtered.unwrap().beta_paths(0).remove(0).betas
    });
    let travel = |betas: &[f64]| betas.array_windows().map(|[before, after]| (after - before).abs()).sum::<f64>();
    assert!(travel(&noisy) > 5.0 * travel(&likely) && travel(&likely) > 0.1);

    lesson.set(|settings| settings.filter.beta_drift = None);
    let least_squares = lesson.solve().filtered.unwrap().estimates.notes.values["beta"].at(0);
    still.iter().for_each(|beta| assert_close(*beta, least_squares));
}

#[test]
fn views_pull_as_far_as_their_confidence() {
    let mut lesson = Lesson::named("views");
    let [usual, low, full] = lesson.reads(VIEWS, "Change {} to {}, then to {},");
    let mut last = &usual;
    let [usual, low, full] = [&usual, &low, &full].map(|confidence| {
        lesson.change(VIEWS, last, confidence);
        last = confidence;
        let results = lesson.solve();
        let view = &results.additions.as_ref().unwrap().beliefs.as_ref().unwrap().views[0];
        (view.posterior - view.prior) / (view.stated - view.prior)
    });
    assert!(0.0 < low && low < usual && usual < full);
    assert_close(full, 1.0);
}

#[test]
fn views_left_out_give_the_market_and_then_the_past_means() {
    let mut lesson = Lesson::named("views");
    lesson.says(VIEWS, "Put a # before the four lines of the views and their confidences");
    lesson.comment_out(VIEWS, 2, "==");
    lesson.comment_out(VIEWS, 2, "confidence.");
    let [a] = lesson.rows();
    for (weight, size) in a.weights.iter().zip([3.0, 2.0, 8.0, 12.0, 22.0, 53.0]) {
        assert_close(*weight, size / 100.0);
    }

    lesson.says(VIEWS, "Do the same to both lines of `market`");
    lesson.comment_out(VIEWS, 2, "@");
    let (results, [a]) = (lesson.solve(), lesson.rows());
    let favourites: [String; 2] = lesson.reads(VIEWS, "A piles into {} and {}.");
    assert!(favourites.iter().map(|asset| a.weights[place(&results, asset)]).sum::<f64>() > 0.95);
}

/// Yearly figures of the backtest.
struct Record {
    /// A's risk above its promise.
    risk_gap: f64,
    /// B's return below its promise.
    return_gap: f64,
    /// B's return above that of 1/N.
    lead: f64,
    /// A's.
    turnover: f64,
}

fn backtest(lesson: &mut Lesson) -> Record {
    let study = lesson.study(StudyId::Backtest);
    let [a, b, equal] = [0, 1, 2].map(|at| &study["strategies"][at]);
    Record {
        risk_gap: number(&a["std"]) - number(&a["promised"]["std"]),
        return_gap: number(&b["promised"]["mean"]) - number(&b["mean"]),
        lead: number(&b["mean"]) - number(&equal["mean"]),
        turnover: number(&a["yearly_turnover"]),
    }
}

#[test]
fn backtest_breaks_its_promises_by_less_with_each_guard() {
    let mut lesson = Lesson::named("backtest");
    let free = backtest(&mut lesson);
    assert!(free.return_gap > 0.05 && free.risk_gap > 0.02 && (0.0..0.02).contains(&free.lead));

    lesson.says(MODEL, "Remove the # before `cap`");
    lesson.uncomment(MODEL, "cap:");
    let capped = backtest(&mut lesson);
    assert!(capped.return_gap.abs() < free.return_gap && capped.risk_gap.abs() < free.risk_gap);

    lesson.says(MODEL, "set Covariance to \"Constant correlation\"");
    lesson.set(|settings| settings.filter.covariance = Covariance::ConstantCorrelation);
    let both = backtest(&mut lesson);
    assert!(both.risk_gap.abs() < capped.risk_gap);
    assert!(both.turnover < capped.turnover && capped.turnover < free.turnover);
}
