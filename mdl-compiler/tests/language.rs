//! MDL by example: short snippets beside what they must give.

use cp_core::{Assets, Correlation, Estimates, Failure, Horizon, NewAsset, Problem, Source, Unwatched, Value};
use mdl_compiler::{Compiled, compile, read_derivatives, read_forecasts, write_estimates};
use nalgebra::DMatrix;

/// er 0.1, 0.2, -0.1; std 1, 2, 4; every correlation 0.5.
fn estimates_of(names: [&str; 3]) -> Estimates {
    let assets = Assets::new(names).unwrap();
    let (correlation, _) =
        Correlation::checked(DMatrix::from_fn(3, 3, |i, j| if i == j { 1.0 } else { 0.5 }), &assets).unwrap();
    Estimates::new(assets, vec![0.1, 0.2, -0.1], vec![1.0, 2.0, 4.0], correlation, Horizon::default()).unwrap()
}

fn run(model: &str) -> Result<Compiled, Failure> {
    compile(&Source::new("M", model), &estimates_of(["A", "B", "C"]), &Unwatched)
}

fn problem(model: &str) -> Problem {
    run(model).unwrap_or_else(|failure| panic!("{failure}")).problem
}

/// The value of `x` after the statements.
#[track_caller]
fn check(statements: &str, expected: &[f64]) {
    let compiled = run(&format!("{statements}; print x")).unwrap_or_else(|failure| panic!("{failure}"));
    match &compiled.printed[0].value {
        Value::Scalar(number) => assert_eq!(&[*number], expected),
        Value::Vector(numbers) => assert_eq!(numbers, expected),
    }
}

/// Every error, as its line, its column and its kind; and a text that the hints must hold.
#[track_caller]
fn check_errors(model: &str, expected: &[(usize, usize, &str)], hint: &str) {
    let failure = run(model).unwrap_err();
    let errors = failure.diagnostics();
    let found: Vec<_> = errors
        .iter()
        .map(|error| {
            (error.place().unwrap().line.unwrap(), error.place().unwrap().column.unwrap(), error.message().kind())
        })
        .collect();
    assert_eq!(found, expected, "{failure}");
    assert!(failure.to_string().split("hint:").skip(1).any(|text| text.contains(hint)), "{failure}");
}

#[test]
fn binding() {
    check("x = -2^2", &[-4.0]);
    check("x = 2^3^2 + 2^-1", &[512.5]);
    check("x = 8/4/2 - 1 - 1", &[-1.0]);
    check("x = 2*sum[{A, B}] std*3 + 1", &[19.0]);
    check("x = {C} | {A, B} & {B}", &[0.0, 1.0, 1.0]);
    check("x = all \\ {A} | {A}", &[1.0; 3]);
    check("x = ~{A} & std < 3", &[0.0, 1.0, 0.0]);
}

#[test]
fn lists_domains_and_functions() {
    check("x = {-.5@A, 1 + 1@\"C\",}", &[-0.5, 0.0, 2.0]);
    check("x[B] = 3; x[std > 1] = x + 1", &[0.0, 4.0, 1.0]);
    check("x[er > 0] = sign(ln(er))", &[-1.0, -1.0, 0.0]);
    check("mine = 2; x = mine * mine # least\n (mine)", &[4.0]);
    check("x = (30% == 0.3) + (7% == 0.07) + (1.1e1% == 0.11) + 200%^2", &[7.0]);
    check("x = maxe(std) + mine(std) + sum(std) + std[B] + sum(2)", &[20.0]);
    check("x = max(std, 1.5) - min(std, 3)", &[0.5, 0.0, 1.0]);
    check("x = std; all = {C, A}; x = x + {5@B}", &[1.0, 4.0]);
}

#[test]
fn constraints_move_everything_to_the_left() {
    let problem =
        problem("floor: 2*$[A] + 1 >= $[B]/2;\ninside: for[{A, B}] $ <= 0.75*sum[{A, B}] $;\nnormal: sum($) == 1");
    let rows: Vec<_> = problem
        .constraints()
        .iter()
        .map(|row| (row.label.as_str(), row.line.unwrap(), row.expression.linear(), row.limit))
        .collect();
    let expected: [(_, _, &[(usize, f64)], _); 4] = [
        ("normal", 3, &[(0, 1.0), (1, 1.0), (2, 1.0)], 1.0),
        ("floor", 1, &[(0, -2.0), (1, 0.5)], 1.0),
        ("inside[A]", 2, &[(0, 0.25), (1, -0.75)], 0.0),
        ("inside[B]", 2, &[(0, -0.75), (1, 0.25)], 0.0),
    ];
    assert_eq!(rows, expected);
}

#[test]
fn abs_and_costs_have_the_values_that_they_say() {
    let problem = problem(
        "t: sum[all] std*abs(2*$ - 1) + abs($[A] - 3*$[B] + 1) <= 9; cost: 0.5*abs($[C]) + 1; fee: $[A]; d: for[C] abs($ - sum($)) <= 0",
    );
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..50 {
        let [a, b, c] = [(); 3].map(|_| 2.0 * rng.f64() - 1.0);
        let excess = |index: usize| problem.constraints()[index].excess(&problem.variables(&[a, b, c]));
        let turnover = (2.0 * a - 1.0).abs()
            + 2.0 * (2.0 * b - 1.0).abs()
            + 4.0 * (2.0 * c - 1.0).abs()
            + (a - 3.0 * b + 1.0).abs();
        assert!((excess(0) - (turnover - 9.0)).abs() < 1e-13 && (excess(1) - (a + b).abs()).abs() < 1e-13);
        assert!(
            (problem.net_return(&[a, b, c]) - (0.1 * a + 0.2 * b - 0.1 * c - 0.5 * c.abs() - 1.0 - a)).abs() < 1e-13
        );
    }
}

#[test]
fn sign_counts_the_holdings() {
    let problem = problem(
        "few: sum[all] sign($) <= 1; either: sign($[A]) + 2*sign($)[C] <= 2; least: for[all] $ >= 0.1*std*sign($);
         cost: sum[all] 0.01*sign($)",
    );
    let amounts = [0.7, 0.3, 0.0];
    let excesses = problem.constraints().iter().map(|constraint| constraint.excess(&problem.variables(&amounts)));
    assert!(excesses.zip([1.0, -1.0, -0.6, -0.1, 0.0]).all(|(found, expected)| (found - expected).abs() < 1e-15));
    assert!((problem.net_return(&amounts) - 0.11).abs() < 1e-15 && problem.counts_holdings());
}

#[test]
fn a_count_must_not_reward_an_empty_holding() {
    for model in ["c: sum[all] sign($) >= 2", "c: sum[all] sign($) == 2", "c: sign($[A]) == 1", "c: -sign($[B])"] {
        check_errors(model, &[(1, 4, "counts_nothing")], "least: for[all] $ >= 0.01*sign($);");
        assert!(problem(&format!("{model}; least: for[all] $ >= 0.01*sign($)")).counts_holdings());
    }
    assert!(problem("cap: for[all] $ <= 0.5*sign($); none: sign($[A]) == 0").counts_holdings());
    check_errors("c: sum[all] sign($) <= 2; shortable = {B}", &[(1, 4, "sign_of_shortable")], "~shortable");
    check_errors("c: sum[all] sign($ - 1) <= 2", &[(1, 13, "not_linear")], "sign($[A])");
    check_errors("c: sum[all] abs(sign($)) <= 2", &[(1, 13, "not_linear")], "abs");
}

#[test]
fn short_flips_signs_after_the_model_has_run() {
    let problem = problem("short = {A, B}; er[A] = 0.5");
    assert_eq!(problem.er(), [-0.5, -0.2, -0.1]);
    assert_eq!(problem.covariance().column(0).as_slice(), [1.0, 1.0, -2.0]);
}

#[test]
fn syntax_errors() {
    check_errors("x = {A}\n\nn: sum[all] $ == 1;", &[(1, 8, "missing_semicolon")], "};");
    check_errors("c: for[all] $ <= 0,5;", &[(1, 18, "decimal_comma")], "0.5");
    check_errors("x = {0,5@A};", &[(1, 6, "decimal_comma")], "0.5");
    check_errors("c: $[A] <= 5 %;", &[(1, 14, "stray")], "5%");
    check_errors("c: $[A] <= 2,5%;", &[(1, 12, "decimal_comma")], "2.5%");
    check_errors("c: $[A] =< 1;", &[(1, 9, "stray")], "<=");
    check_errors("c: $[A] = 1;", &[(1, 9, "bad_relation")], "==");
    check_errors("$[A] <= 1;", &[(1, 1, "missing_label")], "limit: $[A] <= 1;");
    check_errors("x = 2 std;", &[(1, 7, "missing_operator")], "2*std");
    check_errors("x = {A B};", &[(1, 8, "missing_comma")], "A, B");
    check_errors("x = {7203.T};", &[(1, 6, "needs_quotes")], "\"7203.T\"");
    check_errors("x = (1 + 2;", &[(1, 5, "never_closed")], ")");
    check_errors("x = log(2);", &[(1, 5, "no_such_function")], "ln");
    check_errors("c: $A <= 1;", &[(1, 5, "missing_brackets")], "$[A]");
    check_errors("x = {A} and {B};", &[(1, 9, "stray")], "`&`");
    check_errors("x = {A@0.3};", &[(1, 8, "missing_asset")], "0.3@A");
    check_errors("my cap: $[A] <= 1;", &[(1, 4, "one_word_label")], "my_cap");
    check_errors("max = 3;", &[(1, 1, "reserved")], "max1");
}

#[test]
fn errors_of_meaning() {
    check_errors("bank = {A};\nx = banks;", &[(2, 5, "undefined")], "`bank`");
    check_errors("x = {A, A};", &[(1, 9, "listed_twice")], "once");
    check_errors("A = 1;", &[(1, 1, "assigns_asset")], "another");
    check_errors("x = 1/(1/(std - 2));", &[(1, 5, "not_finite_at")], "domain");
    check_errors("x = sum[all] $;", &[(1, 14, "amounts_outside")], "label");
    check_errors("c: sum[all] $*$ <= 1;", &[(1, 13, "not_linear")], "abs");
    check_errors("c: 0 <= $[A] <= 1;", &[(1, 4, "not_linear")], "two constraints");
    check_errors("c: $ <= 1;", &[(1, 4, "bare_vector")], "for[all]");
    check_errors("c: abs($[A]) == 1;\nd: -abs($[A]);", &[(1, 4, "not_convex"), (2, 4, "not_convex")], "above");
    check_errors("all = {A};\nall = {A, B};", &[(2, 11, "all_cannot_grow")], "keep");
    check_errors("std[B] = -1;", &[(1, 1, "negative_std")], "zero");
}

#[test]
fn one_run_lists_each_independent_error_and_no_others() {
    check_errors(
        "x = 1 + ;\ny = x;\nz = {Z};\nc: sum[z] $ <= y;\nd: $[A] < 1;",
        &[(1, 8, "missing_value"), (3, 6, "unknown_asset"), (5, 4, "bad_relation")],
        "<=",
    );
}

#[test]
fn a_negative_floor_warns_unless_the_asset_is_shortable() {
    assert!(run("f: for[all] $ >= -1; shortable = {A, B}").unwrap().warnings[0].to_string().contains("negative for C"));
    assert!(run("f: for[all] $ >= -1; shortable = all").unwrap().warnings.is_empty());
}

#[test]
fn likely_slips_are_warned_about() {
    let kinds = |model| run(model).unwrap().warnings.iter().map(|warning| warning.message().kind()).collect::<Vec<_>>();
    assert_eq!(kinds("er = {0.1@A}; Short = {A}; std[{A}] = {0.1@A};"), ["unlisted", "miscased"]);
}

#[test]
fn long_input_is_taken_and_deep_input_is_refused() {
    check(&format!("x = 0{}", "+1".repeat(1_000_000)), &[1e6]);
    check(&format!("x = {}1", "-".repeat(100_000)), &[1.0]);
    check(&format!("x = {}1{}", "1+(".repeat(200), ")".repeat(200)), &[201.0]);
    assert_eq!(
        problem(&format!("c: $[B]{} <= 1", "+$[A]".repeat(100_000))).constraints()[0].expression.linear(),
        [(0, 1e5), (1, 1.0)]
    );
    for deep in [format!("x = {}1{}", "(".repeat(50_000), ")".repeat(50_000)), format!("x = 1{}", "^1".repeat(50_000))]
    {
        assert_eq!(run(&deep).unwrap_err().diagnostics()[0].message().kind(), "too_deep");
    }
}

#[test]
fn estimates_with_awkward_names_read_back_exactly() {
    let mut estimates = estimates_of(["all", "a \"b\"; #c", "sum"]);
    estimates.notes.values.insert("beta.^X".into(), Value::Vector(vec![0.1 + 0.2, 0.0, 1e-300]));
    estimates.notes.underlyings.insert("sum".into(), "all".into());
    estimates.notes.left_out.insert(
        "7203.T".into(),
        cp_core::Absence::StartsLate { first_date: "2020-01-02".into(), samples_that_fit: 40 },
    );
    let read = read_forecasts(&Source::new("E", write_estimates(&estimates)))
        .unwrap()
        .with(estimates.correlation().clone())
        .unwrap();
    assert_eq!(read, estimates);
    let failure = compile(&Source::new("M", "x = {\"7203.T\"}"), &read, &Unwatched).unwrap_err();
    assert!(failure.to_string().contains("samples = 40"), "{failure}");
    let compiled = compile(&Source::new("M", "er[\"all\"] = 0"), &read, &Unwatched).unwrap();
    assert_eq!(compiled.warnings[0].message().kind(), "changes_underlying");
}

#[test]
fn option_terms_stay_usable_beside_stocks_with_their_names() {
    let base = estimates_of(["O", "S", "K"]);
    let text = "riskfree = {0.01@CDI}; call = {X@K}; exdays = 30; O = {2@X}; S = {10@X}; K = {11@X}; er[S] = 0.5;";
    let asked = read_derivatives(&Source::new("D", text), &base).unwrap();
    let contract = cp_core::Contract::new(cp_core::OptionKind::Call, "K", 30.0, 2.0, 10.0, 11.0);
    assert_eq!(
        asked.new_assets,
        [NewAsset::Riskless { name: "CDI".into(), er: 0.01 }, NewAsset::Option { name: "X".into(), contract }]
    );
    assert_eq!(asked.base.er(), [0.1, 0.5, -0.1]);
    let failure = read_derivatives(&Source::new("D", text.replace("O = {2@X};", "")), &base).unwrap_err();
    assert!(failure.to_string().contains("`X` needs a positive `O`"), "{failure}");
}
