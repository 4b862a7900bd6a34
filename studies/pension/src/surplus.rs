//! The model's portfolios less the liability, which joins the problem as one more asset, of a fixed amount.

use crate::liability::Liability;
use crate::settings::Fund;
use crate::words;
use cp_analysis::Spot;
use cp_analysis::paths::{Growth, Paths};
use cp_core::{Assets, Constraint, Diagnostic, Expression, Failure, Kink, Problem, Progress, Relation};
use cp_solved::{Pick, Solved, Traced};
use cp_solver::{Choice, Status};
use cp_store::files;
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

/// Amounts, returns and risks are for each unit of the fund's money.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Surplus {
    pub assets: Vec<String>,
    /// The reserve, over the fund's money.
    pub burden: f64,
    pub frontier: Vec<Spot>,
    /// The model's own frontier, less the liability.
    pub of_assets: Vec<Spot>,
    pub portfolios: Vec<Pair>,
    pub warnings: Vec<Diagnostic>,
}

/// One choice, on the surplus frontier and on the model's own.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Pair {
    pub label: String,
    pub pick: Pick,
    pub hedged: Held,
    /// None if the choice is by a number, which is the surplus's.
    pub alone: Option<Held>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Held {
    pub weights: Vec<f64>,
    /// Of the surplus.
    pub spot: Spot,
    /// By year, the chance that the fund has not been able to pay by then.
    pub ruin: Vec<f64>,
}

/// A pick with its label, and its amounts in the model itself.
pub(crate) type Asked = (String, Pick, Option<Vec<f64>>);

impl Surplus {
    pub(crate) fn of(
        solved: Solved,
        picks: &[Asked],
        (fund, money): (&Fund, f64),
        liability: &Liability,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let (budget, count) = (solved.solution.efficient.money(), solved.problem.assets().len());
        let Some((hedge, duration)) = fund.hedge.as_ref().zip(fund.hedge_duration) else {
            return Err(Diagnostic::error(words::no_hedge()).in_file(files::SETTINGS).hint(words::name_hedge()).into());
        };
        if budget <= 0.0 {
            return Err(Diagnostic::error(words::no_budget(budget))
                .in_file(files::MODEL)
                .hint(words::positive_budget())
                .into());
        }
        let shares = [liability.reserve / money, liability.weighted_years / money / duration];
        let problem = with_liability(solved.problem, &Hedge::find(solved, hedge)?, shares, budget)?;
        let traced = Traced::solve(&problem, None, solved.terms.seconds, progress)?;
        let frontier = traced.solution().efficient;
        let spot = |amounts: &[f64]| {
            let all = [&amounts[..count], &[budget]].concat();
            [problem.variance(&all).sqrt() / budget, problem.net_return(&all) / budget]
        };
        let held = |amounts: &[f64]| {
            let amounts = &amounts[..count];
            let moments =
                [solved.problem.net_return(amounts), solved.problem.variance(amounts).sqrt()].map(|own| own / budget);
            let growth = Growth::lognormal(moments[0], moments[1], solved.horizon_in_years().unwrap_or(1.0));
            let ruin = growth
                .map_or(Ok(vec![1.0; liability.years()]), |growth| ruin(&growth, (fund, money), liability, progress))?;
            Ok::<_, Failure>(Held {
                weights: amounts.iter().map(|own| own / budget).collect(),
                spot: spot(amounts),
                ruin,
            })
        };

        let (mut portfolios, mut warnings) = (Vec::new(), Vec::new());
        for (label, pick, own) in picks {
            let chosen = frontier.select(in_money(pick.choice, budget, frontier.money()));
            if matches!(chosen.status, Status::High | Status::Low) && pick.rule().is_none() {
                warnings.push(Diagnostic::warning(words::out_of_range(label)));
            }
            let by_rule = own.as_ref().filter(|_| pick.rule().is_some());
            let is_named =
                matches!(pick.choice, Choice::LeastRisk | Choice::BestSharpe | Choice::Eta(_) | Choice::Aversion(_));
            let alone = own.as_deref().filter(|_| is_named).map(held).transpose()?;
            portfolios.push(Pair {
                label: label.clone(),
                pick: *pick,
                hedged: held(by_rule.unwrap_or(&chosen.weights))?,
                alone,
            });
        }
        warnings.extend(notes(solved, traced.solution().gap, fund));
        let curve = |frontier: &dyn cp_solver::Efficient, [low, high]: [f64; 2]| {
            let returns = (0..=80).map(|step| low + (high - low) * (f64::from(step) / 80.0).powf(1.5));
            returns.map(|e| spot(&frontier.select(Choice::Return(e)).weights)).collect()
        };
        let span = traced.span(&problem);
        let (points, owed) = (solved.solution.points, problem.er()[count] * budget);
        let top = if solved.solution.ray.is_some() { span[1] - owed } else { points[0].expected_return };
        Ok(Self {
            assets: solved.problem.assets().to_vec(),
            burden: shares[0],
            frontier: curve(frontier, span),
            of_assets: curve(solved.solution.efficient, [points[points.len() - 1].expected_return, top]),
            portfolios,
            warnings,
        })
    }
}

fn notes(solved: Solved, gap: f64, fund: &Fund) -> impl Iterator<Item = Diagnostic> {
    let notes = [
        solved.horizon_in_years().is_none().then(words::taken_as_a_year),
        (solved.filtered.is_some() && fund.inflation == 0.0).then(words::no_inflation),
        solved.measure().map(|_| words::by_variance()),
        solved.rates().lend().or(solved.rates().borrow()).map(|_| words::no_lines()),
    ];
    notes
        .into_iter()
        .flatten()
        .map(Diagnostic::note)
        .chain((gap > 0.0).then(|| Diagnostic::warning(words::not_proven())))
}

/// A choice for each unit of the fund's money, on a frontier that has the `budget`, and whose amounts come to `total`.
fn in_money(choice: Choice, budget: f64, total: f64) -> Choice {
    match choice {
        Choice::Eta(eta) => Choice::Eta(eta * budget),
        Choice::Aversion(aversion) => Choice::Eta(budget / aversion),
        Choice::Return(e) => Choice::Return(e * budget),
        Choice::Std(s) | Choice::Risk(s) => Choice::Std(s * budget),
        Choice::Variance(v) => Choice::Variance(v * budget * budget),
        Choice::Rate(rate) => Choice::Rate(rate * budget / total),
        // The surplus is already in excess of what the money costs.
        Choice::BestSharpe => Choice::Rate(0.0),
        other => other,
    }
}

/// Held long, whatever the model does with it.
struct Hedge {
    er: f64,
    variance: f64,
    /// With each of the model's assets.
    covariances: Vec<f64>,
}

impl Hedge {
    fn find(solved: Solved, name: &str) -> Result<Self, Diagnostic> {
        let (problem, covariance) = (solved.problem, solved.problem.covariance());
        let sign = |asset: usize| if solved.is_short(asset) { -1.0 } else { 1.0 };
        let place = |assets: &Assets| {
            assets.position(name).or_else(|| assets.iter().position(|own| own.to_lowercase() == name.to_lowercase()))
        };
        if let Some(own) = place(problem.assets()) {
            let covariances = covariance.column(own).iter().map(|one| sign(own) * one).collect();
            return Ok(Self { er: sign(own) * problem.er()[own], variance: covariance[(own, own)], covariances });
        }
        let known = solved.any_estimates().map_or(problem.assets(), |estimates| estimates.assets());
        let unknown = || {
            Diagnostic::error(words::unknown_hedge(name)).in_file(files::SETTINGS).hint(words::assets_are(&known[..]))
        };
        let (estimates, own) = solved.any_estimates().zip(place(known)).ok_or_else(unknown)?;
        let with = |(asset, name): (usize, &String)| {
            let correlation = known.position(name).map_or(0.0, |other| estimates.correlation()[(own, other)]);
            sign(asset) * covariance[(asset, asset)].sqrt() * estimates.std()[own] * correlation
        };
        Ok(Self {
            er: estimates.er()[own],
            variance: estimates.std()[own].powi(2),
            covariances: problem.assets().iter().enumerate().map(with).collect(),
        })
    }
}

/// The liability earns as the first share of the hedge does, and moves as the second does.
fn with_liability(
    model: &Problem,
    hedge: &Hedge,
    [earning, moving]: [f64; 2],
    budget: f64,
) -> Result<Problem, Diagnostic> {
    const NAME: &str = "the fund's liability";
    let count = model.assets().len();
    cp_core::limits::ensure_room((count + 1).pow(2))?;
    let covariance = DMatrix::from_fn(count + 1, count + 1, |i, j| match (i.min(j) < count, i.max(j) < count) {
        (_, true) => model.covariance()[(i, j)],
        (true, false) => -moving * hedge.covariances[i.min(j)],
        (false, false) => moving * moving * hedge.variance,
    });
    let assets = Assets::new(model.assets().iter().map(String::as_str).chain([NAME]))?;
    let mut problem = Problem::new(assets, [model.er(), &[-earning * hedge.er]].concat(), covariance)?;
    (0..count).filter(|asset| model.shortable()[*asset]).for_each(|asset| problem.allow_short_sales(asset));
    for terms in model.combinations() {
        problem.add_combination(terms.clone())?;
    }
    // The combinations now come one place later.
    let moved = |variable: usize| variable + usize::from(variable >= count);
    let shifted = |own: &Expression| {
        let kinks = own.kinks().iter().map(|kink| Kink { variable: moved(kink.variable), ..*kink }).collect();
        Expression::new(own.linear().iter().map(|(variable, factor)| (moved(*variable), *factor)).collect(), kinks)
            .with_signs(own.signs().to_vec())
    };
    let constraints = model
        .constraints()
        .iter()
        .map(|own| Constraint::new(&own.label, shifted(&own.expression), own.relation, own.limit));
    problem.add_constraints(constraints.chain([Constraint::new(
        NAME,
        Expression::new(vec![(count, 1.0)], Vec::new()),
        Relation::Equal,
        budget,
    )]))?;
    problem.set_cost(shifted(model.cost().0), model.cost().1)?;
    Ok(problem)
}

/// The fund pays the expected flows. One that has run out stays so.
fn ruin(
    growth: &Growth,
    (fund, money): (&Fund, f64),
    liability: &Liability,
    progress: &dyn Progress,
) -> Result<Vec<f64>, Failure> {
    const PATHS: usize = 4000;
    let (mut paths, mut has_failed) = (Paths::new(PATHS, money, 1), vec![false; PATHS]);
    let chance_by = |year: usize| {
        progress.check(1.0)?;
        for (wealth, has_failed) in paths.wealth.iter_mut().zip(&mut has_failed) {
            *wealth += liability.contributions[year] - liability.benefits[year];
            *has_failed |= *wealth < 0.0;
        }
        paths.live_a_year(growth, fund.inflation, 0.0);
        Ok(has_failed.iter().filter(|own| **own).count() as f64 / PATHS as f64)
    };
    (0..liability.years()).map(chance_by).collect()
}
