//! The objects that `--json` prints. Their keys are a promise, and their text is English in every language.

pub use crate::compat::json::*;

use cp_core::{Diagnostic, Estimates, Language, Problem, Value as MdlValue};
use cp_filter::{Keyword, PriceFile, Series};
use cp_pipeline::{Anatomy, Appraisal, AsRun, Results, Selection, Solution, StudyId};
use cp_study::{Outlet, Scene, Start};

use cp_solver::{Line, Point};
use mdl_compiler::Printed;
use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

/// A large part that is printed as it is made, beside small parts that are built first.
#[derive(Serialize)]
struct Joined<Large: Serialize> {
    #[serde(flatten)]
    small: Value,
    #[serde(flatten)]
    large: std::collections::BTreeMap<&'static str, Large>,
}

fn joined<Large: Serialize>(small: Value, key: &'static str, large: Large) -> Joined<Large> {
    Joined { small, large: [(key, large)].into() }
}

struct Streamed<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Streamed<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

pub fn estimates<'a>(results: &Results, estimates: &'a Estimates) -> impl Serialize + use<'a> {
    let assets = estimates.assets();
    let values: Map<_, _> =
        estimates.notes.values.iter().map(|(name, value)| (name.clone(), mdl_value(value, assets))).collect();
    let mut small = json!({ "assets": assets[..],
        "er": estimates.er(),
        "std": estimates.std(),
        "values": values,
        "yearly_alpha": yearly_alpha(results),
        "lend": results.rates().lend(),
        "benchmark": benchmark(results),
        "horizon": horizon(results),
        "beta_drift": results.filtered.as_ref().and_then(|filtered| filtered.beta_drift()),
        "prior": results.additions.as_ref().and_then(|added| added.beliefs.as_ref()).map(|beliefs| by_name(&beliefs.assets, &beliefs.prior)),

        "files": results.prices.iter().flat_map(|files| files.iter().map(price_file)).collect::<Value>(),
        "seconds": seconds(results),
    });
    let scene = Scene::new(results.as_run(), &[], Outlet::Terminal, Language::English);
    for study in StudyId::ALL.iter().filter(|study| study.about().start == Start::Estimates) {
        small[study.about().name] = study.json(&results.findings, &scene).unwrap_or(json!({}));
    }
    joined(small, "correl", Streamed(estimates.correlation().as_slice().chunks(assets.len())))
}

fn yearly_alpha(results: &Results) -> Option<Value> {
    let (estimates, intervals) = (&results.filtered.as_ref()?.estimates, results.intervals_a_year()?);
    let alpha = estimates.notes.values.get("alpha")?;
    Some(estimates.assets().iter().enumerate().map(|(at, name)| (name.clone(), alpha.at(at) * intervals)).collect())
}

fn by_name(assets: &[String], numbers: &[f64]) -> Value {
    assets.iter().cloned().zip(numbers.iter().copied()).collect()
}

fn price_file(file: &PriceFile) -> Value {
    let series = |series: &Series| {
        json!({
            "asset": series.name(),
            "column": series.column(),
            "first": series.span().0.to_string(),
            "last": series.span().1.to_string(),
            "quotes": series.quotes().len(),
            "gaps": series.gaps(),
        })
    };
    json!({
        "name": file.name,
        "date_order": file.date_order.map(Keyword::word),
        "decimal": file.decimal.map(Keyword::word),
        "values": file.values.word(),
        "series": file.series.iter().map(series).collect::<Value>(),
    })
}

pub fn compiled<'a>(results: &Results, problem: &'a Problem) -> impl Serialize + use<'a> {
    let printed =
        |printed: &Printed| json!({ "name": printed.name, "value": mdl_value(&printed.value, &printed.assets) });
    let small = json!({
        "assets": problem.assets()[..],
        "er": problem.er(),
        "printed": results.printed.iter().map(printed).collect::<Value>(),
        "seconds": seconds(results),
    });
    joined(small, "cov", Streamed(problem.covariance().as_slice().chunks(problem.assets().len())))
}

fn mdl_value(value: &MdlValue, assets: &[String]) -> Value {
    match value {
        MdlValue::Scalar(number) => json!(number),
        MdlValue::Vector(numbers) => by_name(assets, numbers),
    }
}

pub fn frontier<'a>(results: &Results, problem: &'a Problem, solution: Solution<'a>) -> impl Serialize + use<'a> {
    let point = move |(index, point): (usize, &'a Point)| {
        let event = |event: &cp_solver::Event| {
            let words = event.describe(problem);
            json!({ "kind": words.kind(), "subject": event.subject(problem), "text": words.text(Language::English) })
        };
        let prices = point
            .shadow_prices
            .iter()
            .map(|shadow| (problem.constraints()[shadow.constraint].label.clone(), shadow.price));
        let small = json!({
            "k": index + 1,
            "eta": point.eta,
            "return": point.expected_return,
            "variance": point.variance,
            "std": point.std(),
            "events": point.events.iter().map(event).collect::<Value>(),
            "shadow_prices": prices.collect::<Value>(),
        });
        joined(with_risk(small, point.risk), "weights", &point.weights)
    };
    let line = |Line { tangent, .. }: &Line| {
        with_risk(
            json!({ "return": tangent.expected_return, "std": tangent.std(), "weights": tangent.weights }),
            tangent.risk,
        )
    };
    let small = json!({
        "assets": problem.assets()[..],
        "horizon": horizon(results),
        "ray": solution.ray.map(|ray| json!({ "return": ray.expected_return, "weights": ray.weights })),
        "measure": results.as_run().terms.risk.measure.word(),
        "arcs": results.arc_ends(),
        "gap": solution.gap,
        "lend": results.rates().lend(),
        "borrow": results.rates().borrow(),
        "lending_tangent": results.market.lending.as_ref().map(line),
        "borrowing_tangent": results.market.borrowing.as_ref().map(line),
        "seconds": seconds(results),
    });
    joined(small, "points", Streamed(solution.points.iter().enumerate().map(point)))
}

fn seconds(results: &Results) -> Value {
    results.seconds.iter().map(|(stage, seconds)| (stage.command(), *seconds)).collect()
}

/// `file` is the one that was written, if any.
pub fn selections(results: &Results, selections: &[Selection], file: Option<&str>) -> Value {
    let portfolio = |Selection { label, portfolio, skew, purchase, broken, .. }: &Selection| {
        let mut own = json!({
            "label": label,
            "eta": portfolio.tolerance(),
            "return": portfolio.expected_return,
            "variance": portfolio.variance,
            "std": portfolio.std(),
            "rate": portfolio.rate(),
            "k": portfolio.position.map(|(k, _)| k),
            "l": portfolio.position.map(|(_, l)| l),
            "status": portfolio.status.name(),
            "cash": portfolio.cash,
            "weights": portfolio.weights,
        });
        if portfolio.tolerance().is_none() {
            own["breaks"] = broken.iter().cloned().collect();
        }
        if let Some(skew) = skew {
            (own["alpha"], own["third_moment"]) = (json!(skew.alpha), json!(skew.third_moment));
            own["skewness"] = json!(skew.skewness);
        }
        if let Some(purchase) = purchase {
            (own["shares"], own["money_left"]) = (json!(purchase.order.shares), json!(purchase.order.money_left));
            let breaks: Map<_, _> =
                purchase.broken.iter().map(|(label, excess)| (label.clone(), json!(excess))).collect();
            own["order"] = json!({
                "return": purchase.expected_return,
                "std": purchase.std,
                "breaks": breaks,
                "charges": purchase.order.charges,
                "trades": purchase.trades(),
            });
        }
        with_anatomy(own, &results.anatomy(portfolio))
    };
    let assets = results.problem.as_ref().map(|problem| problem.assets());
    json!({
        "assets": assets,
        "horizon": horizon(results),
        "gap": gap(results),
        "measure": results.as_run().terms.risk.measure.word(),
        "lend": results.rates().lend(),
        "borrow": results.rates().borrow(),
        "benchmark": benchmark(results),
        "portfolios": selections.iter().map(portfolio).collect::<Value>(),
        "file": file,
    })
}

fn benchmark(results: &Results) -> Option<Value> {
    let benchmark = results.filtered.as_ref()?.benchmark.as_ref()?;
    Some(json!({ "name": benchmark.name, "return": benchmark.er, "std": benchmark.std }))
}

fn gap(results: &Results) -> Option<f64> {
    results.solution().map(|solution| solution.gap)
}

fn horizon(results: &Results) -> Option<String> {
    results.horizon().map(|words| words.text(Language::English).to_owned())
}

/// Only another measure than the variance has the key.
fn with_risk(mut object: Value, risk: Option<f64>) -> Value {
    if let Some(risk) = risk {
        object["risk"] = json!(risk);
    }
    object
}

fn with_anatomy(mut portfolio: Value, Anatomy { sharpe, risk_shares, losses, relative, risk, .. }: &Anatomy) -> Value {
    for (key, number) in relative.by_key() {
        portfolio[key] = json!(number);
    }
    portfolio["sharpe"] = json!(sharpe);
    portfolio["risk_shares"] = json!(risk_shares);
    portfolio["value_at_risk"] = json!(losses.map(|losses| losses.value_at_risk));
    portfolio["expected_shortfall"] = json!(losses.map(|losses| losses.expected_shortfall));
    portfolio["max_drawdown"] = json!(losses.map(|losses| losses.max_drawdown));
    with_risk(portfolio, *risk)
}

pub fn appraisals(results: &Results, appraisals: &[Appraisal]) -> Value {
    let portfolio = |appraisal: &Appraisal| {
        let own = json!({
            "name": appraisal.name,
            "return": appraisal.expected_return,
            "std": appraisal.std,
            "cash": appraisal.cash,
            "breaks": appraisal.broken.iter().cloned().collect::<Value>(),
            "sold_short": appraisal.sold_short,
            "outside": appraisal.outside,
            "return_forgone": appraisal.return_forgone,
            "risk_in_excess": appraisal.risk_in_excess,
        });
        with_anatomy(own, &appraisal.anatomy)
    };
    json!({ "assets": results.problem.as_ref().map(|problem| problem.assets()), "gap": gap(results), "portfolios": appraisals.iter().map(portfolio).collect::<Value>() })
}

pub fn failure(diagnostics: &[Diagnostic]) -> Value {
    let error = |diagnostic: &Diagnostic| {
        let place = diagnostic.place();
        json!({
            "severity": diagnostic.severity().name().kind(),
            "file": place.map(|place| &place.file),
            "line": place.and_then(|place| place.line),
            "column": place.and_then(|place| place.column),
            "message": diagnostic.message().text(Language::English),
            "hints": diagnostic.hints().iter().map(|hint| hint.text(Language::English)).collect::<Value>(),
        })
    };
    json!({ "errors": diagnostics.iter().map(error).collect::<Value>() })
}
