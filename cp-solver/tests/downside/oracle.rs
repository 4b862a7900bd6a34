//! The textbook's programme, with a variable for each scenario and each `abs`, solved by Clarabel.

use crate::generator::Case;
use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettingsBuilder, DefaultSolver, IPSolver, SupportedConeT};
use cp_core::{Expression, Relation};
use cp_solver::Measure;

#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Eta(f64),
    /// The least risk with at least this return.
    Return(f64),
    Top,
    /// As `Eta`, with no amount beyond so many times the money.
    Within(f64, f64),
}

type Terms = Vec<(usize, f64)>;

/// In units of the case's money; its first variables are the amounts.
#[derive(Default)]
struct Programme {
    costs: Vec<f64>,
    curvatures: Vec<f64>,
    equalities: Vec<(Terms, f64)>,
    inequalities: Vec<(Terms, f64)>,
}

impl Programme {
    fn variable(&mut self, cost: f64, curvature: f64) -> usize {
        self.costs.push(cost);
        self.curvatures.push(curvature);
        self.costs.len() - 1
    }

    fn linear(&mut self, case: &Case, expression: &Expression) -> Terms {
        let assets = case.problem.assets().len();
        let form = |variable: usize, factor: f64| -> Terms {
            let terms = variable
                .checked_sub(assets)
                .map_or(vec![(variable, 1.0)], |own| case.problem.combinations()[own].clone());
            terms.into_iter().map(|(asset, coefficient)| (asset, factor * coefficient)).collect()
        };
        let mut terms: Terms =
            expression.linear().iter().flat_map(|(variable, coefficient)| form(*variable, *coefficient)).collect();
        for kink in expression.kinks() {
            let size = self.variable(0.0, 0.0);
            for sign in [1.0, -1.0] {
                self.inequalities
                    .push(([form(kink.variable, sign), vec![(size, -1.0)]].concat(), sign * kink.centre / case.money));
            }
            terms.push((size, kink.weight));
        }
        terms
    }

    fn add_risk(&mut self, case: &Case) {
        let (returns, index, budget) = (&case.scenarios.returns, &case.scenarios.benchmark, case.budget / case.money);
        let count = index.len() as f64;
        let (is_centred, cost, curvature) = match case.measure {
            Measure::Cvar { level } => (false, 1.0 / ((1.0 - level) * count), 0.0),
            Measure::Mad => (true, 1.0 / count, 0.0),
            Measure::Semivariance { threshold } => (threshold.is_none(), 0.0, 1.0 / count),
            Measure::Tracking => (true, 0.0, 1.0 / (count - 1.0)),
        };
        let start_of_tail = matches!(case.measure, Measure::Cvar { .. }).then(|| (self.variable(1.0, 0.0), 1.0));
        for date in 0..index.len() {
            let gain =
                |asset| (asset, returns[(date, asset)] - if is_centred { returns.column(asset).mean() } else { 0.0 });
            let gains: Terms = (0..returns.ncols()).map(gain).chain(start_of_tail).collect();
            let floor = match case.measure {
                Measure::Semivariance { threshold } => budget * threshold.unwrap_or(0.0),
                Measure::Tracking => budget * (index[date] - index.iter().sum::<f64>() / count),
                Measure::Cvar { .. } | Measure::Mad => 0.0,
            };
            let excess = self.variable(cost, curvature);
            let beyond = |sign: f64| {
                (gains.iter().map(|(at, gain)| (*at, sign * gain)).chain([(excess, -1.0)]).collect(), sign * floor)
            };
            let is_two_sided = matches!(case.measure, Measure::Mad | Measure::Tracking);
            self.inequalities
                .extend([beyond(-1.0), if is_two_sided { beyond(1.0) } else { (vec![(excess, -1.0)], 0.0) }]);
        }
    }

    fn solve(self) -> Vec<f64> {
        let (size, rows) = (self.costs.len(), Vec::from_iter(self.equalities.iter().chain(&self.inequalities)));
        let cells = rows
            .iter()
            .enumerate()
            .flat_map(|(row, (terms, _))| terms.iter().map(move |(column, own)| (row, *column, *own)));
        let (at_rows, at_columns, numbers) = cells.collect();
        let matrix = CscMatrix::new_from_triplets(rows.len(), size, at_rows, at_columns, numbers);
        let hessian =
            CscMatrix::new_from_triplets(size, size, (0..size).collect(), (0..size).collect(), self.curvatures.clone());
        let cones = [
            SupportedConeT::ZeroConeT(self.equalities.len()),
            SupportedConeT::NonnegativeConeT(self.inequalities.len()),
        ];
        let settings = DefaultSettingsBuilder::default()
            .verbose(false)
            .tol_gap_abs(1e-13)
            .tol_gap_rel(1e-11)
            .tol_feas(1e-12)
            .build()
            .unwrap();
        let limits = Vec::from_iter(rows.iter().map(|(_, limit)| *limit));
        let mut solver = DefaultSolver::new(&hessian, &self.costs, &matrix, &limits, &cones, settings).unwrap();
        solver.solve();
        if format!("{:?}", solver.solution.status).contains("Infeasible") { Vec::new() } else { solver.solution.x }
    }
}

/// None unless it has found a portfolio that is feasible.
pub(crate) fn best(case: &Case, goal: Goal) -> Option<Vec<f64>> {
    let (problem, mut programme) = (&case.problem, Programme::default());
    for is_shortable in problem.shortable() {
        let asset = programme.variable(0.0, 0.0);
        programme.inequalities.extend((!is_shortable).then(|| (vec![(asset, -1.0)], 0.0)));
        if let Goal::Within(_, most) = goal {
            programme.inequalities.extend([1.0, -1.0].map(|sign| (vec![(asset, sign)], most)));
        }
    }
    for constraint in problem.constraints() {
        let (terms, scale) = (programme.linear(case, &constraint.expression), constraint.expression.scale());
        let row =
            (terms.into_iter().map(|(at, own)| (at, own / scale)).collect(), constraint.limit / case.money / scale);
        if constraint.relation == Relation::Equal { &mut programme.equalities } else { &mut programme.inequalities }
            .push(row);
    }
    let mut loss_of_return = programme.linear(case, problem.cost().0);
    loss_of_return.extend(problem.er().iter().map(|er| -er).enumerate());
    let eta = match goal {
        Goal::Eta(eta) | Goal::Within(eta, _) => eta / if case.measure.is_squared() { case.money } else { 1.0 },
        Goal::Top => 1.0,
        Goal::Return(least) => {
            programme.inequalities.push((loss_of_return.clone(), -(least + problem.cost().1) / case.money));
            0.0
        }
    };
    loss_of_return.iter().for_each(|(variable, own)| programme.costs[*variable] += eta * own);
    if !matches!(goal, Goal::Top) {
        programme.add_risk(case);
    }
    let amounts =
        Vec::from_iter(programme.solve().get(..problem.assets().len())?.iter().map(|amount| amount * case.money));
    let (variables, slack) = (problem.variables(&amounts), 1e-10 * case.money);
    let may_be_held =
        amounts.iter().zip(problem.shortable()).all(|(amount, is_shortable)| *amount >= -slack || *is_shortable);
    (may_be_held && problem.constraints().iter().all(|own| own.excess(&variables) <= slack * own.expression.scale()))
        .then_some(amounts)
}

/// Whether, with next to no taste for return, the best portfolio still goes as far out as it may.
pub(crate) fn has_endless_gain(case: &Case) -> bool {
    let costs = |eta: f64| {
        let cost = |amounts: Vec<f64>| case.objective(&amounts) - eta * case.problem.net_return(&amounts);
        [20.0, 200.0].map(|most| best(case, Goal::Within(eta, most)).map(cost))
    };
    match costs(1e-4 * if case.measure.is_squared() { case.money } else { 1.0 }) {
        // A trade that costs return may still lower the CVaR without end, at a smaller eta.
        [Some(near), Some(far)] => {
            far < near
                || matches!(costs(0.0), [Some(near), Some(far)] if near < 0.0 && far < 5.0 * near && !case.measure.is_squared())
        }
        _ => true,
    }
}
