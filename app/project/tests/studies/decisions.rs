//! Trees, plans and stocks: what they refuse, and what they do without a frontier.

use crate::{assert_near, assert_refused, hand_out, study};
use cp_core::Language;
use cp_pipeline::StudyId::{Plan, Stock, Tree};
use cp_project::Product;
use cp_project::files::{CORREL, EXAMPLES, MODEL, MODPS, SETTINGS};

fn plan(model: &str, choice: &str) -> Result<serde_json::Value, String> {
    let (estimates, settings) = (
        "all = {A, B}; er = {5%@A, 9%@B}; std = {10%@A, 20%@B};",
        format!("[plan]\nperiods = 1\n[selections]\nA = {choice}"),
    );
    study(Plan, &[(MODPS, estimates), (CORREL, "1 0\n0 1"), (MODEL, model), (SETTINGS, &settings)])
}

#[test]
fn one_step_is_the_same_share_of_any_budget() {
    // By the slope of (1 - b)^2 / 200 + b^2 / 50 - (0.04 b - 0.2 b^2) / 2.
    let share = (0.01 + 0.02) / (0.01 + 0.04 + 0.2);
    for budget in [1.0, 80_000.0] {
        let found =
            plan(&format!("held = {{{budget}@A}}; impact = 0.1; normal: sum[all] $ == {budget};"), "{ aversion = 2 }")
                .unwrap();
        assert_near(&found["steps"][0]["weights"][1], share * budget, 1e-9 * budget);
        assert_near(&found["steps"][0]["charge"], 0.2 * share * share * budget, 1e-9 * budget);
    }
    let free = plan("held = {1@A}; impact = 0.1; normal: sum[all] $ == 1;", "\"least-risk\"").unwrap();
    assert_near(&free["steps"][0]["weights"][1], 0.2, 1e-9);
    assert!(free["warnings"].as_str().unwrap().contains("eta of 0"));
}

#[test]
fn bad_input_gets_its_own_error() {
    for (lines, words) in [
        ("", "needs `impact`"),
        ("impact = -1;", "negative"),
        ("impact = 1; cost: sum[all] 0.01*abs($);", "a cost of its own"),
        ("impact = 1; few: sum[all] sign($) <= 1;", "sign($)"),
    ] {
        assert_refused(plan(&format!("normal: sum[all] $ == 1; {lines}"), "{ eta = 1 }"), &[MODEL, words]);
    }
    for (lines, words) in [
        ("demand = [[1, 0.5], [2, 0.4]]", "add up to 0.9"),
        ("demand = 900000", "too long"),
        ("demand = [[1, 0.5], [500, 0.5]]\nmust_serve = true", "at least 499"),
        ("", "its demand"),
    ] {
        assert_refused(
            study(Stock, &[(SETTINGS, &format!("[stock]\nperiods = 99\nprice = 1\n{lines}"))]),
            &[SETTINGS, words],
        );
    }
    assert_refused(
        study(Tree, &[(SETTINGS, "[tree]\nindicators = [\"macd 9\"]")]),
        &["critical-point.toml:2", "`macd 9`", "rsi"],
    );
    assert_refused(study(Tree, &[(EXAMPLES, "x,y\n1,0.5\n2,0.7\n3,0.1")]), &["EXAMPLES.CSV:1", "3 different values"]);
    assert_refused(study(Tree, &[(EXAMPLES, "x,y\n1,a\n?,b\n3,a")]), &["EXAMPLES.CSV:3", "`?`"]);
    let slip = study(Tree, &[(EXAMPLES, &format!("x,y\n{}3,Up", "1,up\n2,down\n".repeat(5)))]).unwrap();
    assert!(slip["warnings"].as_str().unwrap().contains("EXAMPLES.CSV:12"));
    assert_refused(study(Tree, &[]), &["needs prices"]);
}

#[test]
fn a_study_that_needs_no_model_is_handed_in_without_one() {
    let files = [
        (SETTINGS, "[stock]\nperiods = 1\ndemand = 10\nprice = 2\nrevenue = 5\nlost = 1"),
        ("NOTES.md", "My own words."),
    ];
    let text =
        String::from_utf8(hand_out(Product::Document, &files).unwrap().content("md", Language::English).unwrap())
            .unwrap();
    assert!(text.contains("My own words") && text.contains("30.00"), "{text}");
    assert!(hand_out(Product::Document, &files[1..]).is_err());
}
