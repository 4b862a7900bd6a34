//! Stage Q: the only place where a problem is solved and portfolios are chosen on its frontier.

use cp_core::{Diagnostic, Estimates, Failure, Problem, Progress, Source};
use cp_solved::rules::Ground;
use cp_solved::{Sampled, Traced};
use cp_solver::{Choice, Market, Position, Status};

/// Which portfolio a strategy wants.
#[derive(Clone, Copy)]
pub(crate) enum Aim {
    Choice(Choice),
    /// This share of the way, in return, from the least risk to the top.
    Along(f64),
}

/// A portfolio, in the model's money.
pub(crate) struct Chosen {
    pub position: Position,
    pub budget: f64,
    pub is_out_of_range: bool,
    /// False if a search for few holdings ran out of time.
    pub is_proven: bool,
}

/// For each aim, its portfolio or why it has none; and the note that the model has no line.
type Choices = (Vec<Result<Chosen, Failure>>, Option<Diagnostic>);

/// A search for few holdings gets `seconds`.
pub(crate) fn choose(
    (problem, sampled): (&Problem, Option<&Sampled>),
    folios: Option<(&Source, &Estimates)>,
    aims: &[Aim],
    (market, seconds): (Market, f64),
    progress: &dyn Progress,
) -> Result<Choices, Failure> {
    let chosen = |amounts, budget, is_out_of_range, is_proven| {
        let position = Position::new(amounts, budget);
        // Whatever a backtest does not invest bears interest, along a line or not.
        let cash = position.cash;
        Chosen { position: position.lending(cash), budget, is_out_of_range, is_proven }
    };
    let by_rule =
        |rule, budget| Ok(chosen(Ground { problem, budget, folios }.amounts(rule, progress)?, budget, false, true));
    let rules: Option<Vec<_>> =
        aims.iter().map(|aim| if let Aim::Choice(Choice::Rule(rule)) = aim { Some(*rule) } else { None }).collect();
    if let Some((rules, budget)) = rules.filter(|rules| !rules.is_empty()).zip(problem.stated_budget()) {
        return Ok((rules.into_iter().map(|rule| by_rule(rule, budget)).collect(), None));
    }
    let traced = Traced::solve(problem, sampled, seconds, progress)?;
    let (solution, [bottom, top]) = (traced.solution(), traced.span(problem));
    let (frontier, lines) = (solution.efficient, market.lines_to(solution.efficient));
    let choose = |aim: &Aim| {
        let portfolio = match *aim {
            Aim::Choice(Choice::Rule(rule)) => return by_rule(rule, frontier.money()),
            Aim::Choice(choice) => lines.select_on(frontier, choice),
            Aim::Along(share) => frontier.select(Choice::Return(bottom + share * (top - bottom))),
        };
        let is_out_of_range = matches!(portfolio.status, Status::High | Status::Low);
        Ok(chosen(portfolio.weights, frontier.money(), is_out_of_range, solution.gap == 0.0))
    };
    Ok((aims.iter().map(choose).collect(), lines.warnings.first().filter(|_| !frontier.mixes_with_cash()).cloned()))
}
