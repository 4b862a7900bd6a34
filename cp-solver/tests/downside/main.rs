//! Frontiers over scenarios, on seeded degenerate models, judged by Clarabel and by the measures' definitions.
//!
//! `MODELS=100000 cargo test --release -p cp-solver --test downside -- --nocapture` judges more.

mod generator;
mod oracle;

use cp_core::{Failure, Unwatched};
use cp_solver::{Choice, Downside, Efficient, Market, Status};
use generator::Case;
use oracle::Goal;

/// Why the frontier is wrong, if it is.
fn judge(case: &Case, frontier: &Downside) -> Result<(), String> {
    let ensure = |holds: bool, what: String| if holds { Ok(()) } else { Err(what) };
    let points = frontier.points();
    let is_falling = |[a, b]: &[cp_solver::Point; 2]| {
        a.expected_return > b.expected_return && a.risk > b.risk && a.eta >= b.eta * (1.0 - 1e-9)
    };
    ensure(points.array_windows().all(is_falling), "the points do not fall".into())?;

    let (top, bottom) = (points[0].expected_return, points[points.len() - 1].expected_return);
    let reach = if frontier.ray().is_some() { top + 0.1 * case.money } else { top };
    let returns = [0.0, 0.07, 0.4, 0.83, 1.0].map(|share| Choice::Return(bottom + share * (reach - bottom)));
    let corners = (1..=points.len()).map(|k| Choice::Point { k, l: 0.0 });
    for (place, portfolio) in returns.into_iter().chain(corners).map(|choice| frontier.select(choice)).enumerate() {
        let (risk, size) = (case.risk(&portfolio.weights), case.size_of_risk(&portfolio.weights));
        let gross = case.gross(&portfolio.weights);
        ensure(case.is_feasible(&portfolio.weights), format!("portfolio {place} is not feasible"))?;
        ensure(
            (portfolio.risk.unwrap() - risk).abs() <= 1e-7 * size,
            format!("portfolio {place} has {risk}, not {:?}", portfolio.risk),
        )?;
        ensure(
            (case.problem.net_return(&portfolio.weights) - portfolio.expected_return).abs() <= 1e-9 * gross,
            format!("return {place}"),
        )?;
        ensure(
            (case.problem.variance(&portfolio.weights) - portfolio.variance).abs() <= 1e-9 * gross * gross,
            format!("variance {place}"),
        )?;
        if place >= returns.len() {
            continue;
        }
        // A rival counts by its own numbers, so the judge's errors can only excuse. Eta is the price of its extra return.
        let eta = portfolio.eta;
        let cost = |amounts: &[f64]| case.objective(amounts) - eta * case.problem.net_return(amounts);
        for goal in [Goal::Eta(eta), Goal::Return(portfolio.expected_return)] {
            let Some(rival) = oracle::best(case, goal) else { continue };
            let (size, gross) = (size.max(case.size_of_risk(&rival)), gross.max(case.gross(&rival)));
            let slack = 1e-7 * (if case.measure.is_squared() { size * size } else { size } + 0.1 * eta * gross);
            ensure(
                cost(&portfolio.weights) <= cost(&rival) + slack,
                format!("portfolio {place} is beaten by {}", (cost(&portfolio.weights) - cost(&rival)) / slack),
            )?;
        }
    }
    if frontier.ray().is_some() {
        let far = frontier.select(Choice::Return(top + 1e3 * case.money)).weights;
        return ensure(
            case.is_feasible(&far) && case.problem.net_return(&far) > top + 999.0 * case.money,
            "the ray ends".into(),
        );
    }
    if let Some(rival) = oracle::best(case, Goal::Top) {
        ensure(
            case.problem.net_return(&rival) <= top + 1e-7 * case.gross(&rival),
            "the top is not the highest return".into(),
        )?;
    }
    Ok(())
}

#[test]
fn no_frontier_is_wrong() {
    let number = |name, usual| std::env::var(name).map_or(usual, |text: String| text.parse().unwrap());
    let (first, count): (u64, u64) = (number("FIRST", 0), number("MODELS", 400));
    let (mut solved, mut refused, mut wrong) = (0, Vec::new(), Vec::new());
    // These once had corners that differed only in the rounding of a risk of 0.
    for seed in (first..first + count).chain([13741, 41699, 42337, 47860]) {
        let case = Case::new(seed);
        if cp_solver::solve(&case.problem, &Unwatched).is_err() {
            continue;
        }
        match case.solve() {
            Ok(frontier) => {
                solved += 1;
                wrong.extend(judge(&case, &frontier).err().map(|why| format!("{seed} {:?}: {why}", case.measure)));
            }
            Err(Failure::Invalid(errors)) if errors[0].message().kind() == "gains_in_sample" => {
                wrong.extend(
                    (!oracle::has_endless_gain(&case)).then(|| format!("{seed} {:?}: no arbitrage", case.measure)),
                );
            }
            Err(_) => refused.push(seed),
        }
    }
    println!("{solved} solved; refused {refused:?}");
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert!(2 * solved > count && 1000 * refused.len() as u64 <= count, "{refused:?}");
}

#[test]
fn each_choice_agrees_with_a_dense_search_and_each_line_with_the_measure() {
    for case in (0..300).map(Case::new) {
        let Some(frontier) = case.solve().ok().filter(|own| own.ray().is_none() && own.money() > 0.0) else { continue };
        let (points, seed) = (frontier.points(), case.seed);
        let (top, bottom) = (points[0].expected_return, points[points.len() - 1].expected_return);
        let along = Vec::from_iter(
            (0..=200).map(|step| frontier.select(Choice::Return(bottom + (top - bottom) * f64::from(step) / 200.0))),
        );
        let size = case.size_of_risk(&points[0].weights);
        for portfolio in along.iter().step_by(37) {
            let again = frontier.select(Choice::Risk(portfolio.risk.unwrap()));
            assert!((case.risk(&again.weights) - portfolio.risk.unwrap()).abs() <= 1e-7 * size, "{seed}");
            let cost =
                |amounts: &[f64]| case.objective(amounts) - 1.3 * portfolio.eta * case.problem.net_return(amounts);
            let best = cost(&frontier.select(Choice::Eta(1.3 * portfolio.eta)).weights);
            assert!(
                along.iter().all(|rival| best <= cost(&rival.weights) + 1e-9 * (best.abs() + size * size)),
                "{seed}"
            );
        }
        let rate = 0.5 * bottom.min(top - 0.01 * case.money) / frontier.money();
        let ratio = |own: &cp_solver::Portfolio| (own.expected_return - rate * frontier.money()) / own.risk.unwrap();
        let tangent = frontier.select(Choice::Rate(rate));
        if tangent.status != Status::High && points[points.len() - 1].risk.unwrap() > 1e-6 * size {
            assert!(along.iter().all(|rival| ratio(rival) <= ratio(&tangent) * (1.0 + 1e-9)), "{seed}");
        }
        let lines = Market::new(Some(rate), None).unwrap().lines_to(&frontier);
        if let Some(line) = &lines.lending {
            let mix =
                lines.select_on(&frontier, Choice::Return(0.5 * (line.riskless_return + line.tangent.expected_return)));
            let interest = mix.holdings().lent * ((1.0 + rate).powf(1.0 / generator::INTERVALS) - 1.0);
            assert!((case.risk_with(&mix.weights, interest) - mix.risk.unwrap()).abs() <= 1e-7 * size, "{seed}");
            let rival = frontier.select(Choice::Return(mix.expected_return));
            assert!(rival.risk.unwrap() >= mix.risk.unwrap() - 1e-7 * size, "{seed}");
        }
    }
}

#[test]
fn a_shadow_price_bounds_what_any_other_limit_gains() {
    let mut priced = 0;
    for case in (0..150).map(Case::new) {
        let Ok(frontier) = case.solve() else { continue };
        let (k, l) = (frontier.points().len().div_ceil(2), [0.0, 0.3][case.seed as usize % 2]);
        let point = frontier.select(Choice::Point { k, l });
        let Some((k, l)) = point.position else { continue };
        let cost = |amounts: &[f64]| case.objective(amounts) - point.eta * case.problem.net_return(amounts);
        for shadow in frontier.prices_at(k, l).iter().take(3) {
            let scale = case.problem.constraints()[shadow.constraint].expression.scale();
            // The least cost is convex in the limit, so a true price is the slope of a line beneath it.
            for change in [-0.002, 0.002].map(|share| share * case.money * scale) {
                let Some(rival) = oracle::best(&case.with_limit_moved(shadow.constraint, change), Goal::Eta(point.eta))
                else {
                    continue;
                };
                let size = case.size_of_risk(&rival).powi(if case.measure.is_squared() { 2 } else { 1 })
                    + point.eta * case.gross(&rival);
                assert!(cost(&rival) >= cost(&point.weights) - shadow.price * change - 1e-7 * size, "{}", case.seed);
                priced += usize::from(shadow.price != 0.0);
            }
        }
    }
    assert!(priced > 150, "{priced}");
}
