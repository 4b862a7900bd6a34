//! Against published annuities, a simulation of the rules, and a perfect hedge.

use crate::{assert_near, assert_refused, moments, study};
use cp_pipeline::StudyId::Pension;
use cp_project::files::{CORREL, LIFE, MEMBERS, MODEL, MODPS, SETTINGS};
use fastrand::Rng;

const HEADER: &str = "name,status,sex,age,service,amount,lifelong,children\n";

/// Those of the Standard Ultimate Life Table at 5%: for one life, and for as long as either of two.
#[test]
fn annuities_are_the_published_ones() {
    let members =
        format!("{HEADER}a,retired,male,65,,1,,\nb,retired,f,80,,1,,\nc,retired,m,65,,1,65,\nd,dead,m,,,1,65 65,");
    let found = study(Pension, &[(MEMBERS, &members), (SETTINGS, "[pension]\nfamily = 1")]).unwrap();
    let either = 2.0 * 13.5498 - 11.6831;
    for (member, annuity) in [13.5498, 8.5484, either, either].into_iter().enumerate() {
        assert_near(&found["members"][member]["reserve"], annuity, 1.5e-4);
    }
}

fn death(age: usize, is_male: bool) -> f64 {
    if age > 70 { 1.0 } else { 0.02 + 0.004 * (age - 50) as f64 * if is_male { 1.5 } else { 1.0 } }
}

/// One history of a man of 56 with 3 years of service, two lifelong dependants and two children: each year's net flow.
fn history(rng: &mut Rng) -> [f64; 24] {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        Active,
        Retired,
        JustDead,
        Dead,
        JustLeft,
        Gone,
    }
    let salary = |year: usize| 100.0 * (0.04 * (1.0 - (-0.1 * year as f64).exp()) / 0.1).exp();
    let (mut state, mut benefit, mut lifelong) = (State::Active, 0.0, vec![(54, false), (66, true)]);
    std::array::from_fn(|year| {
        if state == State::Active && 56 + year >= 60 && 3 + year >= 9 {
            (state, benefit) = (State::Retired, 0.7 * salary(year));
        }
        let heads = lifelong.len() + [12, 16].iter().filter(|age| *age + year < 21).count();
        let family = if heads == 0 { 0.0 } else { benefit * (0.4 + 0.2 * heads as f64).min(1.0) };
        let flow = match state {
            State::Active => -0.15 * salary(year),
            State::Retired => benefit,
            State::JustDead => family + 2.0 * benefit,
            State::Dead => family,
            State::JustLeft => 0.9 * 0.15 * salary(year) * (3 + year) as f64,
            State::Gone => 0.0,
        };
        if state == State::Active {
            benefit = 0.7 * salary(year + 1);
        }
        state = match state {
            State::Active | State::Retired if rng.f64() < death(56 + year, true) => State::JustDead,
            State::Active if rng.f64() < 0.03 => State::Retired,
            State::Active if rng.f64() < if year == 0 { 0.2 } else { 0.05 } => State::JustLeft,
            State::JustDead => State::Dead,
            State::JustLeft => State::Gone,
            same => same,
        };
        lifelong.retain(|(age, is_male)| rng.f64() >= death(age + year, *is_male));
        flow
    })
}

#[test]
fn flows_and_reserve_are_those_of_a_simulation() {
    const HISTORIES: usize = 40_000;
    let life: String =
        (50..=70).map(|age| format!("{age},{},{},0.03\n", death(age, true), death(age, false))).collect();
    let settings = "[pension]\nretirement_age = 60\nretirement_service = 9\nsalary_growth = 0.04\nsalary_fade = 0.1\ncontribution = 0.15\n\
        benefit = 0.7\nfamily = 0.4\neach = 0.2\ndeath_benefit = 2\nwithdrawal = [0, 0, 0, 0.2, 0.05]\nrefund = 0.9";
    let (members, life) =
        (format!("{HEADER}x,active,male,56,3,100,54 66m,12 16"), format!("age,male,female,disability\n{life}"));
    let found = study(Pension, &[(MEMBERS, &members), (LIFE, &life), (SETTINGS, settings)]).unwrap();
    assert!(found["warnings"].as_str().unwrap().contains("ends at 70"));

    let mut rng = Rng::with_seed(1);
    let histories = Vec::from_iter((0..HISTORIES).map(|_| history(&mut rng)));
    let error = |std: f64| 4.0 * std / (HISTORIES as f64).sqrt() + 1e-9;
    for year in 0..24 {
        let [mean, std] = moments(&Vec::from_iter(histories.iter().map(|flows| flows[year])));
        assert_near(&found["benefits"][year], mean + found["contributions"][year].as_f64().unwrap(), error(std));
        assert_near(&found["std"][year], std, 0.03 * std + 1e-9);
    }
    let value = |flows: &[f64; 24]| flows.iter().rev().fold(0.0, |later, flow| flow + later / 1.05);
    let [mean, std] = moments(&Vec::from_iter(histories.iter().map(value)));
    assert_near(&found["reserve"], mean, error(std));
    assert_near(&found["reserve_std"], std, 0.02 * std);
}

#[test]
fn a_liability_is_hedged_exactly_with_any_budget_and_pays_the_model_s_costs() {
    // A child of 18 gets 3 payments, of a duration of 1 at a rate of 0.
    let members = format!("{HEADER}a,dead,male,,,100,,18");
    let settings = "[pension]\nrate = 0\nfamily = 1\nassets = 400\nhedge = \"bond\"\nhedge_duration = 1.5\n[selections]\nA = \"least-risk\"";
    for budget in [1, 50_000] {
        let model = format!("normal: sum[all] $ == {budget}; cost: sum[all] 0.01*abs($);");
        let estimates = "all = {CASH, BOND}; er = {2%@CASH, 6%@BOND}; std = {10%@BOND};";
        let found = study(
            Pension,
            &[(MEMBERS, &members), (SETTINGS, settings), (MODEL, &model), (MODPS, estimates), (CORREL, "1 0\n0 1")],
        );
        let own = &found.unwrap()["portfolios"][0];
        assert_near(&own["weights"][1], 0.75 / 1.5, 1e-9);
        assert_near(&own["std"], 0.0, 1e-8);
        assert_near(&own["return"], 0.04 - 0.01 - 0.75 * 0.06, 1e-9);
    }
}

#[test]
fn a_life_table_may_be_per_thousand_or_survivors_and_a_doubtful_one_is_asked_about() {
    let members = "Situação;Sexo;Idade;Valor\naposentada;F;100;1.000,00";
    for life in [
        "100;0,2;0,2\n101;0,5;0,5\n102;0,75;0,75\n103;1;1",
        "100;200;200\n101;500;500\n102;750;750\n103;1000;1000",
        "100;5000;5000\n101;4000;4000\n102;2000;2000\n103;500;500",
    ] {
        let found = study(
            Pension,
            &[(MEMBERS, members), (LIFE, &format!("Idade;Homens;Mulheres\n{life}")), (SETTINGS, "[pension]\nrate = 0")],
        );
        assert_near(&found.unwrap()["reserve"], 1000.0 + 800.0 + 400.0 + 100.0, 1e-9);
    }
    let life = |rows: &str| study(Pension, &[(MEMBERS, members), (LIFE, &format!("age,male,female\n{rows}"))]);
    assert_refused(life("100,20,20\n101,50,50\n102,75,75"), &["LIFE.CSV:1", "per hundred, or per thousand"]);
    assert_refused(life("100,0.2,0.2\n101,1.5,0.5"), &["LIFE.CSV:3", "`1.5`", "from 0 to 1"]);
}

#[test]
fn a_bad_row_has_its_line_and_its_cure() {
    for (row, words) in [
        ("retired,male,130,,1", "from 0 to 120"),
        ("retired,male,70,,-5", "0 or more"),
        ("fired,male,70,,1", "`retired`"),
        ("active,male,30,40,1", "no more than the age"),
    ] {
        assert_refused(
            study(Pension, &[(MEMBERS, &format!("{HEADER}a,active,f,40,1,1\nb,{row}"))]),
            &["MEMBERS.CSV:3", words],
        );
    }
}
