//! Small models with as many ties as can be had, and the measures by their definitions.

use cp_core::{Assets, Constraint, Expression, Failure, Kink, Problem, Relation, Unwatched};
use cp_solver::{Downside, Measure, Scenarios};
use fastrand::Rng;
use nalgebra::DMatrix;

pub(crate) const INTERVALS: f64 = 12.0;

#[derive(Clone)]
pub(crate) struct Case {
    pub seed: u64,
    pub problem: Problem,
    pub measure: Measure,
    pub scenarios: Scenarios,
    pub budget: f64,
    /// The size of its amounts.
    pub money: f64,
}

fn chance(rng: &mut Rng, share: f64) -> bool {
    rng.f64() < share
}

/// With repeated dates, twins, cash and mixed scales; half of the time on a coarse grid.
fn returns(rng: &mut Rng, dates: usize, assets: usize) -> DMatrix<f64> {
    let (is_coarse, is_mixed) = (rng.bool(), chance(rng, 0.2));
    let mut returns = DMatrix::from_fn(dates, assets, |_, _| {
        if is_coarse { f64::from(rng.i32(-2..=3)) / 64.0 } else { 0.2 * rng.f64() - 0.09 }
    });
    for date in (1..dates).filter(|_| is_coarse) {
        if chance(rng, 0.25) {
            let earlier = returns.row(rng.usize(..date)).into_owned();
            returns.set_row(date, &earlier);
        }
    }
    for asset in 1..assets {
        match rng.u8(..12) {
            0 => returns.set_column(asset, &returns.column(rng.usize(..asset)).into_owned()),
            1 => returns.column_mut(asset).fill([0.0, 0.001][rng.usize(..2)]),
            2 => returns.set_column(asset, &-returns.column(rng.usize(..asset))),
            3..8 if is_mixed => returns.column_mut(asset).scale_mut(10_f64.powi(rng.i32(-4..=1))),
            _ => {}
        }
    }
    returns
}

impl Case {
    pub(crate) fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let (assets, most_dates) = (rng.usize(1..=9), [5, 14, 45][rng.usize(..3)]);
        let dates = rng.usize(2..=most_dates);
        let (returns, kind) = (returns(rng, dates, assets), rng.u8(..3));
        let er = |asset: usize| match kind {
            0 => f64::from(rng.i32(0..4)) / 20.0,
            _ => INTERVALS * returns.column(asset).mean(),
        };
        // The measure is not the variance, so any covariance will do.
        let covariance = DMatrix::from_fn(assets, assets, |i, j| if i == j { 0.04 } else { 0.01 });
        let names = Assets::new((0..assets).map(|asset| format!("A{asset}"))).unwrap();
        let mut problem = Problem::new(names, (0..assets).map(er).collect(), covariance).unwrap();
        let money = [1.0, 1.0, 100.0, 2.5e6, 0.001][rng.usize(..5)];
        let budget = constrain(rng, &mut problem, money);
        let benchmark = if rng.bool() {
            returns.column_mean().as_slice().to_vec()
        } else {
            self::returns(rng, dates, 1).as_slice().to_vec()
        };
        let measure = match rng.u8(..6) {
            0 | 1 => Measure::Cvar { level: [0.5, 0.75, 0.8, 0.9, 0.95, 0.99][rng.usize(..6)] },
            2 => Measure::Mad,
            3 => Measure::Semivariance { threshold: None },
            4 => Measure::Semivariance { threshold: Some([0.0, 0.001, 1.0 / 64.0, -1.0 / 64.0][rng.usize(..4)]) },
            _ => Measure::Tracking,
        };
        Self { seed, problem, measure, scenarios: Scenarios { returns, benchmark }, budget, money }
    }

    pub(crate) fn solve(&self) -> Result<Downside, Failure> {
        Downside::solve(&self.problem, self.measure, &self.scenarios, INTERVALS, &Unwatched)
    }

    pub(crate) fn with_limit_moved(&self, constraint: usize, change: f64) -> Self {
        let (mut problem, mut constraints) = (self.problem.unconstrained(), self.problem.constraints().to_vec());
        constraints[constraint].limit += change;
        problem.add_constraints(constraints).unwrap();
        problem.set_cost(self.problem.cost().0.clone(), self.problem.cost().1).unwrap();
        Self { problem, ..self.clone() }
    }

    pub(crate) fn risk(&self, amounts: &[f64]) -> f64 {
        self.risk_with(amounts, 0.0)
    }

    pub(crate) fn risk_with(&self, amounts: &[f64], interest: f64) -> f64 {
        let of_date = |(date, index): (usize, &f64)| {
            let own: f64 =
                amounts.iter().enumerate().map(|(asset, amount)| amount * self.scenarios.returns[(date, asset)]).sum();
            own + interest - if self.measure == Measure::Tracking { self.budget * index } else { 0.0 }
        };
        let mut returns = Vec::from_iter(self.scenarios.benchmark.iter().enumerate().map(of_date));
        returns.sort_by(f64::total_cmp);
        let count = returns.len() as f64;
        let mean = returns.iter().sum::<f64>() / count;
        match self.measure {
            Measure::Cvar { level } => {
                let tail = (1.0 - level) * count;
                -returns.iter().enumerate().map(|(rank, own)| own * (tail - rank as f64).clamp(0.0, 1.0)).sum::<f64>()
                    / tail
            }
            Measure::Mad => returns.iter().map(|own| (own - mean).abs()).sum::<f64>() / count,
            Measure::Semivariance { threshold } => {
                let floor = threshold.map_or(mean, |threshold| threshold * self.budget);
                (returns.iter().map(|own| (own - floor).min(0.0).powi(2)).sum::<f64>() / count).sqrt()
            }
            Measure::Tracking => (returns.iter().map(|own| (own - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt(),
        }
    }

    pub(crate) fn objective(&self, amounts: &[f64]) -> f64 {
        if self.measure.is_squared() { self.risk(amounts).powi(2) / 2.0 } else { self.risk(amounts) }
    }

    pub(crate) fn is_feasible(&self, amounts: &[f64]) -> bool {
        let (gross, variables) = (self.gross(amounts), self.problem.variables(amounts));
        let is_met = |own: &Constraint| own.excess(&variables) <= 1e-9 * gross * own.expression.scale();
        let may_be_held =
            amounts.iter().zip(self.problem.shortable()).all(|(amount, is_shortable)| *amount >= 0.0 || *is_shortable);
        may_be_held && self.problem.constraints().iter().all(is_met)
    }

    pub(crate) fn gross(&self, amounts: &[f64]) -> f64 {
        self.money.max(amounts.iter().map(|amount| amount.abs()).sum())
    }

    pub(crate) fn size_of_risk(&self, amounts: &[f64]) -> f64 {
        let own = amounts
            .iter()
            .enumerate()
            .map(|(asset, amount)| amount.abs() * self.scenarios.returns.column(asset).amax());
        own.sum::<f64>().max(0.01 * self.gross(amounts))
    }
}

/// Gives the budget. The limits are round numbers, so that many meet at one corner.
fn constrain(rng: &mut Rng, problem: &mut Problem, money: f64) -> f64 {
    let (assets, mut constraints) = (problem.assets().len(), Vec::new());
    let mut add = |linear: Vec<(usize, f64)>, kinks: Vec<Kink>, relation, limit: f64| {
        constraints.push(Constraint::new(
            format!("c{}", constraints.len()),
            Expression::new(linear, kinks),
            relation,
            limit * money,
        ));
    };
    let (has_short_sales, equal) = (chance(rng, 0.3), 1.0 / assets as f64);
    let around = |centre: f64, weight: f64| {
        Vec::from_iter((0..assets).map(|variable| Kink { variable, centre: centre * money, weight }))
    };
    let budget = if has_short_sales && chance(rng, 0.15) { 0.0 } else { 1.0 };
    let relation = if budget > 0.0 && chance(rng, 0.15) { Relation::AtMost } else { Relation::Equal };
    add((0..assets).map(|asset| (asset, 1.0)).collect(), Vec::new(), relation, budget);
    if has_short_sales {
        (0..assets).filter(|_| chance(rng, 0.8)).for_each(|asset| problem.allow_short_sales(asset));
        match rng.u8(..3) {
            0 => (0..assets).for_each(|asset| add(vec![(asset, -1.0)], Vec::new(), Relation::AtMost, 0.25)),
            1 => add(Vec::new(), around(0.0, 1.0), Relation::AtMost, 1.5),
            _ => {}
        }
    }
    if chance(rng, 0.4) {
        let cap = [0.25_f64, 0.5, 1.0][rng.usize(..3)].max(equal);
        (0..assets).for_each(|asset| add(vec![(asset, 1.0)], Vec::new(), Relation::AtMost, cap));
    }
    for _ in 0..rng.u8(..3) {
        let scale = [1.0, -1.0, 1e4, -1e-3][rng.usize(..4)];
        let members = Vec::from_iter((0..assets).filter(|_| rng.bool()).map(|asset| (asset, scale)));
        let (limit, relation) = (
            scale * budget * equal * members.len() as f64,
            if chance(rng, 0.2) { Relation::Equal } else { Relation::AtMost },
        );
        for _ in (0..rng.u8(1..3)).filter(|_| !members.is_empty()) {
            add(members.clone(), Vec::new(), relation, limit);
        }
    }
    if chance(rng, 0.2) {
        add(Vec::new(), around(budget * equal, 1.0), Relation::AtMost, [0.0, 0.5, 1.0][rng.usize(..3)]);
    }
    if assets > 2 && chance(rng, 0.15) {
        let variable = problem.add_combination(vec![(0, 1.0), (1, -1.0)]).unwrap();
        let kinks =
            vec![Kink { variable, centre: 0.0, weight: 1.0 }, Kink { variable: 2, centre: equal * money, weight: 1.0 }];
        add(Vec::new(), kinks, Relation::AtMost, 0.5);
    }
    if chance(rng, 0.25) {
        problem
            .set_cost(Expression::new(Vec::new(), around(equal, [0.01, 0.025][rng.usize(..2)])), 0.001 * money)
            .unwrap();
    }
    problem.add_constraints(constraints).unwrap();
    budget * money
}
