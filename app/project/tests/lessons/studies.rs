//! The lessons on risk, uncertainty and decisions over time.

use crate::lesson::{Lesson, number, place};
use cp_pipeline::StudyId;
use cp_project::files::{MODEL, MODPS};
use serde_json::Value;

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(number).collect()
}

#[test]
fn the_least_cvar_learns_the_worst_weeks_by_heart() {
    let mut lesson = Lesson::named("downside");
    let [cvar, held] =
        [lesson.numbers(MODEL, "the least CVaR: {} a week"), lesson.numbers(MODEL, "with {} in MRK")].map(|[own]| own);
    let [least] = lesson.rows();
    assert!(
        (least.risk.unwrap() - cvar).abs() < 5e-5 && (least.weights[place(&lesson.solve(), "MRK")] - held).abs() < 5e-3
    );
    lesson.set_lines("[compare]\nbacktest = true");
    let tested = |lesson: &mut Lesson| {
        let found = lesson.study(StudyId::Compare);
        [0, 1].map(|at| ["std", "turnover"].map(|key| number(&found["variants"][at]["backtest"]["strategies"][0][key])))
    };
    let [of_cvar, of_variance] = tested(&mut lesson);
    assert!(of_cvar[0] > of_variance[0] && of_cvar[1] > of_variance[1]);
    lesson.uncomment(MODEL, "cap");
    assert!(tested(&mut lesson)[0][0] < of_cvar[0]);
}

#[test]
fn the_best_sharpe_ratio_is_sure_only_after_thousands_of_years() {
    let mut lesson = Lesson::named("resample");
    let ranges = |lesson: &mut Lesson, row: usize| {
        let own = &lesson.study(StudyId::Resample)["portfolios"][row];
        Vec::from_iter(numbers(&own["low"]).into_iter().zip(numbers(&own["high"])))
    };
    for (safest, (low, high)) in ranges(&mut lesson, 0).into_iter().zip(ranges(&mut lesson, 1)) {
        assert!(low == 0.0 && high > 0.45 && safest.1 - safest.0 < high);
    }
    let [years] = lesson.reads(MODEL, "make `sample` {}");
    lesson.change(MODPS, "sample = 30", &format!("sample = {years}"));
    assert!(ranges(&mut lesson, 1).iter().all(|(low, high)| high - low < 0.2));
}

#[test]
fn the_least_risk_is_the_surest_to_miss_the_goal() {
    let found = Lesson::named("outlook").study(StudyId::Outlook);
    let [a, b, c] = [0, 1, 2].map(|row| &found["portfolios"][row]);
    assert!(number(&a["goal"]) < 0.01 && number(&b["goal"]) < number(&c["goal"]));
    assert!([a, b].iter().all(|other| number(&c["quantiles"][0]) < number(&other["quantiles"][0])));
    assert!(number(&c["mean"]) > 1.3 * number(&c["quantiles"][2]));
}

#[test]
fn the_fund_s_least_risk_is_not_the_assets_and_two_dependants_cost_more() {
    let mut lesson = Lesson::named("pension");
    let found = lesson.study(StudyId::Pension);
    let (fund, alone) = (&found["portfolios"][0], &found["portfolios"][0]["assets_only"]);
    assert!(number(&alone["weights"][0]) > 0.99 && number(&fund["weights"][1]) > 0.99);
    assert!(number(&fund["std"]) < 0.2 * number(&alone["std"]));
    assert!(number(&found["members"][1]["reserve"]) > 1.05 * number(&found["members"][0]["reserve"]));
    lesson.set_lines("[pension]\nrate = 0.035");
    let rise = number(&lesson.study(StudyId::Pension)["reserve"]) / number(&found["reserve"]) - 1.0;
    assert!((100.0 * rise / number(&found["duration"]) - 1.0).abs() < 0.15);
}

#[test]
fn a_plan_pays_far_less_than_a_jump() {
    let mut lesson = Lesson::named("plan");
    let ([jump], found) = (lesson.numbers(MODEL, "Jumping would cost {}"), lesson.study(StudyId::Plan));
    let charges: f64 = found["steps"].as_array().unwrap().iter().map(|step| number(&step["charge"])).sum();
    assert!((number(&found["jump_charge"]) - jump).abs() < 0.005 && charges < jump / 3.0);
    let first = |found: &Value, asset: usize| number(&found["steps"][0]["weights"][asset]);
    lesson.change(MODEL, "impact = 0.3", "impact = 0.03");
    let hurried = lesson.study(StudyId::Plan);
    assert!(first(&hurried, 3) < first(&found, 3) - 0.1);
    lesson.uncomment(MODEL, "later");
    assert!(first(&lesson.study(StudyId::Plan), 4) < first(&hurried, 4));
    lesson.uncomment(MODEL, "shortable");
    assert!((0.0..1.0).contains(&number(&lesson.study(StudyId::Plan)["steps"][0]["pace"])));
}

#[test]
fn a_tree_finds_only_the_planted_rule() {
    let mut lesson = Lesson::named("tree");
    let real = lesson.study(StudyId::Tree);
    assert!(number(&real["luck"]) > 0.1 && real["edge"] == false);
    lesson.set_lines("[tree]\nasset = \"MADEUP\"");
    let planted = lesson.study(StudyId::Tree);
    assert!(planted["edge"] == true && planted["leaves"][1]["rule"].as_str().unwrap().starts_with("return 5"));
}

#[test]
fn a_cash_balance_follows_baumol_and_stores_up_when_cash_is_cheap() {
    let mut lesson = Lesson::named("stock");
    let [baumol, left] =
        [lesson.numbers(MODEL, "about {}, at a time"), lesson.numbers(MODEL, "while {} are still left")]
            .map(|[own]| own);
    let rule = |lesson: &mut Lesson, price: usize, key| number(&lesson.study(StudyId::Stock)["policy"][0][price][key]);
    let level = rule(&mut lesson, 0, "level");
    assert!((baumol..1.2 * baumol).contains(&level) && rule(&mut lesson, 0, "reorder") == left);
    lesson.set_lines("[stock]\norder_cost = 0.8");
    assert!((1.7..2.0).contains(&(rule(&mut lesson, 0, "level") / level)));
    lesson.set_lines("[stock]\nprice = [[0.98, 0.5], [1.02, 0.5]]");
    assert!(rule(&mut lesson, 0, "level") > 2.0 * rule(&mut lesson, 1, "level"));
}
