//! Every figure that is shown of a portfolio follows from its amounts and its cash.

use cp_core::Language::English;
use cp_pipeline::{Pipeline, Results, Selection, appraise};
use cp_present::figure::Shape;
use cp_solver::{Choice, Status};
use cp_store::{Memory, Store, files};
use fastrand::Rng;
use serde_json::Value;

const NAMES: [&str; 4] = ["W", "X", "Y", "Z"];
const MONEY: f64 = 200_000.0;

/// A seeded model, and the few lines that value a portfolio of it.
struct Exercise {
    er: [f64; 4],
    std: [f64; 4],
    correlation: f64,
    prices: [f64; 4],
    budget: f64,
    is_ceiling: bool,
    cap: f64,
    lend: Option<f64>,
    borrow: Option<f64>,
    /// On each trade away from equal amounts, and on each holding.
    trading_cost: f64,
    fee: f64,
    most_holdings: usize,
}

impl Exercise {
    fn seeded(rng: &mut Rng) -> Self {
        let (lend, borrow) =
            [(None, None), (Some(0.03), None), (Some(0.03), Some(0.03)), (Some(0.02), Some(0.05)), (Some(0.3), None)]
                [rng.usize(..5)];
        let (trading_cost, fee) = [(0.0, 0.0), (0.0, 0.0), (0.0, 0.0), (0.01, 0.0), (0.0, 0.001)][rng.usize(..5)];
        let is_ceiling = rng.u8(..3) == 0;
        Self {
            er: [(); 4].map(|()| 0.06 + 0.14 * rng.f64()),
            std: [(); 4].map(|()| 0.1 + 0.3 * rng.f64()),
            correlation: 0.6 * rng.f64(),
            prices: [(); 4].map(|()| f64::from(rng.u8(5..90))),
            budget: [1.0, 100.0, 250_000.0][rng.usize(..3)],
            is_ceiling,
            cap: [1.0, 0.45, if is_ceiling { 0.15 } else { 0.6 }][rng.usize(..3)],
            lend,
            borrow,
            trading_cost,
            fee,
            most_holdings: [4, 4, 3][rng.usize(..3)],
        }
    }

    fn project(&self) -> Memory {
        let Self { budget, cap, trading_cost, fee, most_holdings, .. } = *self;
        let mut model = format!("price = {}; lot = 10;", list(&self.prices));
        model += &format!(
            "normal: sum[all] $ {} {budget}; cap: for[all] $ <= {};",
            if self.is_ceiling { "<=" } else { "==" },
            cap * budget
        );
        for (is_used, statement) in [
            (trading_cost > 0.0, format!("held = {}; cost: sum[all] {trading_cost}*abs($ - held);", budget / 4.0)),
            (fee > 0.0, format!("fee: sum[all] {}*sign($);", fee * budget)),
            (most_holdings < 4, format!("few: sum[all] sign($) <= {most_holdings};")),
        ] {
            model += if is_used { &statement } else { "" };
        }
        let rate = |key, rate: Option<f64>| rate.map(|rate| format!("{key} = {rate}\n")).unwrap_or_default();
        let row =
            |i| (0..4).map(|j| format!("{} ", if i == j { 1.0 } else { self.correlation })).collect::<String>() + "\n";
        project(&[
            (files::MODEL, &model),
            (files::MODPS, &format!("all = {{W, X, Y, Z}}; er = {}; std = {};", list(&self.er), list(&self.std))),
            (files::CORREL, &(0..4).map(row).collect::<String>()),
            (
                files::SETTINGS,
                &format!(
                    "[report]\nmoney = {MONEY}\n[market]\n{}{}",
                    rate("lend", self.lend),
                    rate("borrow", self.borrow)
                ),
            ),
        ])
    }

    fn has_charges(&self) -> bool {
        self.trading_cost + self.fee > 0.0
    }

    fn charges(&self, x: &[f64]) -> f64 {
        x.iter()
            .map(|x| {
                self.trading_cost * (x - self.budget / 4.0).abs() + if *x == 0.0 { 0.0 } else { self.fee * self.budget }
            })
            .sum()
    }

    /// The return and the risk, with `lent` bearing interest.
    fn value(&self, x: &[f64], lent: f64) -> [f64; 2] {
        let rate = if lent < 0.0 { self.borrow } else { self.lend }.unwrap_or(0.0);
        let risks = || x.iter().zip(self.std).map(|(x, std)| x * std);
        let variance = self.correlation * risks().sum::<f64>().powi(2)
            + (1.0 - self.correlation) * risks().map(|risk| risk * risk).sum::<f64>();
        [x.iter().zip(self.er).map(|(x, er)| x * er).sum::<f64>() + rate * lent - self.charges(x), variance.sqrt()]
    }

    /// The cash along a line: all that lies beyond the tangent portfolio's own.
    fn lent(&self, results: &Results, shown: &Value) -> f64 {
        let invested: f64 = numbers(&shown["weights"]).iter().sum();
        let of_line =
            |line: &cp_solver::Line| self.budget * (1.0 - invested / line.tangent.weights.iter().sum::<f64>());
        let (lending, borrowing) =
            (results.market.lending.as_ref().map(of_line), results.market.borrowing.as_ref().map(of_line));
        match lending.filter(|lent| *lent > 0.0).or(borrowing) {
            _ if !shown["k"].is_null() => 0.0,
            lent => lent.unwrap_or(self.budget),
        }
    }

    #[track_caller]
    fn assert_near(&self, got: &[f64], expected: &[f64], what: &str) {
        let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-8 * self.budget;
        assert!(
            got.len() == expected.len() && got.iter().zip(expected).all(is_near),
            "{what}: {got:?} is not {expected:?}"
        );
    }
}

fn list(numbers: &[f64]) -> String {
    format!(
        "{{{}}}",
        Vec::from_iter(numbers.iter().zip(NAMES).map(|(number, name)| format!("{number:e}@{name}"))).join(", ")
    )
}

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|number| number.as_f64().unwrap()).collect()
}

fn moments(shown: &Value) -> [f64; 2] {
    ["return", "std"].map(|key| shown[key].as_f64().unwrap())
}

fn project(texts: &[(&str, &str)]) -> Memory {
    let store = Memory::default();
    texts.iter().for_each(|(path, text)| store.put(path, text.as_bytes()).unwrap());
    store
}

fn solve(store: &Memory) -> Results {
    let results = Pipeline::default().evaluate(store, &|_, _| true);
    assert!(results.is_solved(), "{:?}", results.failure);
    results
}

fn choices(rng: &mut Rng, budget: f64) -> [Choice; 9] {
    [
        Choice::LeastRisk,
        Choice::BestSharpe,
        Choice::Eta(0.5 * budget * rng.f64()),
        Choice::Aversion(0.3 + 10.0 * rng.f64().powi(2)),
        Choice::Return(budget * 0.25 * rng.f64()),
        Choice::Std(budget * 0.1 * rng.f64()),
        Choice::Std(budget * 0.5 * rng.f64()),
        Choice::Rate(0.08 * rng.f64()),
        Choice::Point { k: 1, l: 0.0 },
    ]
}

/// Runs a check on each of many chosen portfolios, as JSON shows it.
fn for_each_portfolio(check: impl Fn(&Exercise, &Memory, &Results, &Selection, &Value, &str)) {
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        let exercise = Exercise::seeded(&mut rng);
        let store = exercise.project();
        let results = solve(&store);
        for choice in choices(&mut rng, exercise.budget) {
            let chosen = results.with_purchases(vec![results.select("A", choice).unwrap()]).unwrap();
            let shown = &cp_present::json::selections(&results, &chosen, None)["portfolios"][0];
            check(&exercise, &store, &results, &chosen[0], shown, &format!("seed {seed}, {choice:?}"));
        }
    }
}

#[test]
fn a_selection_is_its_amounts_and_its_cash() {
    for_each_portfolio(|exercise, _, results, _, shown, what| {
        let (x, lent) = (numbers(&shown["weights"]), exercise.lent(results, shown));
        let [e, s] = exercise.value(&x, lent);
        exercise.assert_near(&moments(shown), &[e, s], what);
        exercise.assert_near(
            &[x.iter().sum::<f64>() + shown["cash"].as_f64().unwrap_or(0.0)],
            &[exercise.budget],
            what,
        );
        if let Some(sharpe) = shown["sharpe"].as_f64() {
            exercise.assert_near(&[sharpe * s], &[e - exercise.lend.unwrap_or(0.0) * exercise.budget], what);
        }
        let has_note = results.warnings.iter().any(|note| note.to_string().contains("riskfree"));
        assert_eq!(has_note, exercise.has_charges() && exercise.lend.is_some(), "{what}");
        assert!(!exercise.has_charges() || lent == 0.0, "{what}");
    });
}

#[test]
fn no_efficient_portfolio_pleases_an_aversion_more_than_its_own() {
    for_each_portfolio(|exercise, _, results, chosen, shown, what| {
        let (Choice::Aversion(aversion), budget) = (chosen.choice, exercise.budget) else { return };
        let utility = |[e, s]: [f64; 2]| e / budget - aversion * (s / budget).powi(2) / 2.0;
        let rivals = (0..400).map(|step| results.efficient(Choice::Std(budget * f64::from(step) / 200.0)).unwrap());
        let all_cash = exercise.lend.filter(|_| !exercise.has_charges()).unwrap_or(f64::MIN);
        let best = rivals.map(|rival| utility([rival.expected_return, rival.std()])).fold(all_cash, f64::max);
        assert!(utility(moments(shown)) >= best - 1e-10, "{what}");
        assert!(matches!(chosen.portfolio.status, Status::Critical | Status::Between), "{what}");
    });
}

#[test]
fn an_order_is_what_it_buys_and_leaves() {
    for_each_portfolio(|exercise, _, results, _, shown, what| {
        let (shares, unit) = (numbers(&shown["shares"]), exercise.budget / MONEY);
        let x: Vec<f64> = shares.iter().zip(exercise.prices).map(|(shares, price)| shares * price * unit).collect();
        let paid = if exercise.trading_cost > 0.0 { exercise.charges(&x) } else { 0.0 };
        let left = exercise.budget - x.iter().sum::<f64>() - paid;
        exercise.assert_near(&[shown["money_left"].as_f64().unwrap() * unit], &[left], what);
        exercise.assert_near(&moments(&shown["order"]), &exercise.value(&x, left), what);

        let (cash, dearest_lot) = (shown["cash"].as_f64().unwrap_or(0.0), 900.0 * unit);
        assert!(left >= if cash < 0.0 { cash - dearest_lot } else { -1e-9 * exercise.budget }, "{what}");
        assert!((left - cash).abs() <= 2.0 * dearest_lot + paid, "{what}");
        let cap = exercise.cap * (exercise.budget - exercise.lent(results, shown));
        for (label, excess) in shown["order"]["breaks"].as_object().unwrap() {
            let asset = NAMES.iter().position(|name| *label == format!("cap[{name}]")).expect(label);
            exercise.assert_near(&[excess.as_f64().unwrap()], &[x[asset] - cap], what);
        }
        if exercise.trading_cost > 0.0 {
            let trades =
                shares.iter().zip(exercise.prices).map(|(shares, price)| shares - (MONEY / 4.0 / price).round());
            assert!(trades.eq(numbers(&shown["order"]["trades"])), "{what}");
        }
    });
}

#[test]
fn the_calculator_finds_an_efficient_selection_efficient() {
    for_each_portfolio(|exercise, store, results, chosen, shown, what| {
        // Amounts alone cannot say how much of a ceiling's cash is lent.
        let is_plain = !exercise.is_ceiling && (results.market.lending.is_some() || !shown["k"].is_null());
        if !is_plain {
            return;
        }
        store.save(files::FOLIOS, &format!("own = {};", list(&chosen.portfolio.weights))).unwrap();
        let folio = appraise(store, results).unwrap().0.remove(0);
        exercise.assert_near(&[folio.expected_return, folio.std], &moments(shown), what);
        assert_eq!(folio.broken, [], "{what}");
        let on_line = |line: &cp_solver::Line| {
            let share =
                (folio.expected_return - line.riskless_return) / (line.tangent.expected_return - line.riskless_return);
            (share.max(0.0), share.max(0.0) * line.tangent.std())
        };
        let lending = results.market.lending.as_ref().map(on_line).filter(|(share, _)| *share < 1.0);
        let borrowing = results.market.borrowing.as_ref().map(on_line).filter(|(share, _)| *share > 1.0);
        let least_risk = lending.or(borrowing).map_or(folio.std, |(_, std)| std);
        exercise.assert_near(&[folio.risk_in_excess.unwrap()], &[folio.std - least_risk], what);
    });
}

#[test]
fn composition_has_at_each_mark_the_amounts_and_the_cash_of_that_row() {
    for_each_portfolio(|exercise, _, results, chosen, shown, what| {
        let figure = cp_present::pictures::composition(results, std::slice::from_ref(chosen), English).unwrap();
        let (e, is_marked) = (
            chosen.portfolio.expected_return,
            figure.layers.iter().any(|layer| matches!(layer.shape, Shape::Upright(..))),
        );
        if matches!(chosen.choice, Choice::Return(_)) {
            assert!(is_marked, "{what}");
        }
        // From one arc to the next the amounts jump, so a return has two mixes.
        let is_on_jump = results.arcs.is_some() && shown["status"] != "between";
        if !is_marked || is_on_jump {
            return;
        }
        let height = |name: &str| -> f64 {
            let bands = figure.layers.iter().filter(|layer| layer.name == name);
            let at_mark = |shape: &Shape| {
                let Shape::Band(edges) = shape else { return None };
                let slack = 1e-12 * exercise.budget;
                let [a, b] =
                    edges.array_windows().find(|[a, b]| a[0] < b[0] && a[0] - slack <= e && e <= b[0] + slack)?;
                Some((a[2] - a[1]) + (e - a[0]) / (b[0] - a[0]) * ((b[2] - b[1]) - (a[2] - a[1])))
            };
            bands
                .map(|layer| at_mark(&layer.shape).unwrap_or_else(|| panic!("{what}: {e} is not in {:?}", layer.shape)))
                .sum()
        };
        exercise.assert_near(&NAMES.map(height), &chosen.portfolio.weights, what);
        exercise.assert_near(&[height("Cash")], &[shown["cash"].as_f64().unwrap_or(0.0)], what);
    });
}

/// The pair of Bodie, Kane and Marcus, and an index beside them.
fn textbook(model: &str, settings: &str) -> Memory {
    project(&[
        (files::MODPS, "all = {D, E, I}; er = {8%@D, 13%@E, 10%@I}; std = {12%@D, 20%@E, 15%@I};"),
        (files::CORREL, "1 0.3 0.5\n0.3 1 0.5\n0.5 0.5 1"),
        (files::MODEL, &format!("all = {{D, E}}; normal: sum[all] $ == 1; {model}")),
        (files::SETTINGS, settings),
    ])
}

fn said(results: &Results, choice: Choice) -> String {
    let chosen = results.with_purchases(vec![results.select("A", choice).unwrap()]).unwrap();
    chosen[0].diagnostics().iter().map(ToString::to_string).collect()
}

#[test]
fn a_row_says_what_its_numbers_do_not() {
    let results = solve(&textbook("", "[market]\nlend = 0.05"));
    // The tangent portfolio has eta 0.336.
    assert!(
        said(&results, Choice::Eta(0.25)).contains("the line beats") && said(&results, Choice::Eta(0.4)).is_empty()
    );
    assert!(said(&results, Choice::Rate(13.75)).contains("write 0.1375"));
    let at_the_top = solve(&textbook("er[D] = 0.02;", "[market]\nlend = 0.05"));
    assert_eq!((said(&at_the_top, Choice::BestSharpe), said(&at_the_top, Choice::Aversion(0.01))), Default::default());
}

#[test]
fn the_sum_that_too_little_money_is_told_would_do() {
    let with =
        |money: &str| solve(&textbook("price = {40@D, 300@E}; lot = 100;", &format!("[report]\nmoney = {money}")));
    // The least risk has 18% of E, so a lot of 30,000 takes 166,667.
    assert!(said(&with("10.000"), Choice::LeastRisk).contains("10000 is too little to buy any of E; about 170000"));
    assert_eq!(said(&with("\"R$ 170.000,00\""), Choice::LeastRisk), "");
}

#[test]
fn a_portfolio_outside_all_has_its_own_return_and_risk() {
    let store = textbook("er[E] = 0.2;", "");
    store.save(files::FOLIOS, "index = {1@I}; half = {0.5@E} + index/2; even = {0@D} + all/2;").unwrap();
    let folios = appraise(&store, &solve(&store)).unwrap().0;
    let variances = [0.0225, 0.01 + 0.005_625 + 0.0075, 0.0036 + 0.01 + 0.0036];
    for ((folio, e), v) in folios.iter().zip([0.1, 0.15, 0.14]).zip(variances) {
        assert!((folio.expected_return - e).abs() < 1e-12 && (folio.std.powi(2) - v).abs() < 1e-12, "{folio:?}");
    }
    assert_eq!(Vec::from_iter(folios.iter().map(|folio| folio.outside.len())), [1, 1, 0]);
}

#[test]
fn a_breach_is_in_its_own_units_and_only_if_it_shows() {
    let store = textbook(
        "cap: $[D] <= 40%; one: sum[all] sign($) <= 1; mean: sum[all] 10*er*$ <= 1; near: $[E] <= 0.499999;",
        "",
    );
    store.save(files::FOLIOS, "own = {0.5@D, 0.5@E};").unwrap();
    let results = Pipeline::default().check(&store, &|_, _| true);
    let remarks = appraise(&store, &results).unwrap().0[0].remarks(results.own_formats(English).rates);
    let remarks: Vec<&str> = remarks.iter().map(|remark| remark.text(English)).collect();
    assert_eq!(remarks, ["breaks cap by 10.00%", "breaks one by 1", "breaks mean by 0.0500"]);
}

#[test]
fn the_estimates_that_are_reported_are_the_models() {
    let store = textbook("er[D] = 0.09;", "");
    store.save(files::DERIV, "std[E] = 0.25;").unwrap();
    let used = solve(&store).used_estimates();
    let used: Vec<_> = used.iter().flatten().map(|used| (used.value, used.is_changed)).collect();
    assert_eq!(used, [(0.09, true), (0.12, false), (0.13, false), (0.25, true)]);
}

#[test]
fn a_premium_below_its_bound_and_a_rate_in_percent_are_warned_of() {
    let store = textbook("", "[market]\nborrow = 13.75");
    store.save(files::DERIV, "call = {C@E}; exdays = 20; O = 4; S = 50; K = 45; riskfree = {5@CDI};").unwrap();
    let warnings: String = solve(&store).warnings.iter().map(ToString::to_string).collect();
    for words in ["its lower bound, 5,", "for 5%, write 0.05", "for 13.75%, write 0.1375"] {
        assert!(warnings.contains(words), "{warnings}");
    }
}
