//! From a feasible portfolio to the optimum of one eta, and from there to both ends of the frontier.

use super::corners::{Corner, Path};
use super::measure::{Measure, Scenarios};
use super::pieces::FIRST_ROW;
use super::system::System;
use super::walk::{Step, Walk};
use crate::basis::Basis;
use crate::model::{Model, RETURN_ROW};
use crate::point::ShadowPrice;
use crate::simplex::{self, Optimum};
use crate::tolerance::downside as tolerance;
use crate::trouble::Trouble;
use cp_core::{Problem, Progress};

/// In the system's units, this is seldom far below the top.
const HIGH_ETA: f64 = 100.0;

pub(super) fn path(
    problem: &Problem,
    measure: Measure,
    scenarios: &Scenarios,
    budget: f64,
    progress: &dyn Progress,
) -> Result<Path, Trouble> {
    Trouble::unless_room(3 * scenarios.returns.len())?;
    Model::new(problem, 0..problem.constraints().len())?.with_retry(|model| {
        let mut basis = Basis::new(model);
        simplex::make_feasible(&mut basis, progress)?;
        let feasible = basis.values.clone();
        let (start, eta) = match simplex::maximise(&mut basis, RETURN_ROW, progress)? {
            Optimum::Reached => (basis.values, HIGH_ETA),
            Optimum::Unbounded => (feasible, 0.0),
        };
        let money = crate::scales::or_one(if budget == 0.0 { model.size(&start) } else { budget.abs() });
        let tracer = Tracer {
            problem,
            model,
            system: &System::new(model, measure, scenarios, budget, (&start, money)),
            progress,
        };
        let mut attempts = tolerance::NOISES.into_iter().map(|noise| tracer.path(eta, noise));
        attempts.find(|attempt| !matches!(attempt, Err(Trouble::Inaccurate))).unwrap_or(Err(Trouble::Inaccurate))
    })
}

struct Tracer<'a> {
    problem: &'a Problem,
    model: &'a Model<'a>,
    system: &'a System,
    progress: &'a dyn Progress,
}

impl Tracer<'_> {
    fn path(&self, eta: f64, noise: f64) -> Result<Path, Trouble> {
        let costs = self.system.pieces.all.iter().map(|piece| piece.cost - eta * piece.gain).collect();
        let mut start = Walk::new(self.system, costs, noise);
        self.descend(&mut start, |_, _| 0.0)?;

        let mut up = start.turned(eta, false)?;
        let mut visits = vec![self.corner(&up)];
        self.follow(&mut up, |walk, has_moved| {
            // The least risk is often that of many portfolios, and only the one with the highest return counts.
            if walk.parameter() <= tolerance::STALLED * walk.sizes.weight {
                visits.clear();
            }
            self.visit(walk, has_moved, &mut visits);
            1.0 - 1.0 / (1.0 + (walk.parameter() - eta).max(0.0) * f64::from(eta == 0.0))
        })?;
        let beyond = self.beyond(up)?;
        visits.reverse();
        if eta > 0.0 {
            self.descend(&mut start.turned(eta, true)?, |walk, has_moved| {
                self.visit(walk, has_moved, &mut visits);
                1.0 / (1.0 + walk.parameter())
            })?;
        }
        let sizes = [self.system.money * self.model.rows[RETURN_ROW].scale, self.system.unit_of_risk];
        Ok(Path::new(visits, beyond, sizes))
    }

    /// Down to a parameter of 0.
    fn descend(&self, walk: &mut Walk, note: impl FnMut(&Walk, bool) -> f64) -> Result<(), Trouble> {
        if self.follow(walk, note)? == Step::Last { Ok(()) } else { Err(self.endless_gain(walk)) }
    }

    /// `note` is told of each step, and whether the amounts have moved; it says how far the work is.
    fn follow(&self, walk: &mut Walk, mut note: impl FnMut(&Walk, bool) -> f64) -> Result<Step, Trouble> {
        for count in 0..10_000 + 500 * self.system.parameter() {
            let step = walk.step()?;
            if step == Step::Endless {
                return Ok(step);
            }
            let fraction = note(walk, step != Step::Taken(false));
            if step == Step::Last {
                return Ok(step);
            } else if count % 32 == 0 {
                Trouble::unless_cancelled(self.progress, fraction)?;
            }
        }
        Err(Trouble::Inaccurate)
    }

    /// The trade that an endless step makes, unless it is only rounding.
    fn trade(&self, walk: &Walk) -> Option<Vec<f64>> {
        let amount = |span: &std::ops::Range<usize>| walk.speeds.values[span.clone()].iter().sum();
        let trade = Vec::from_iter(self.system.pieces.spans[..self.model.assets].iter().map(amount));
        (cp_linalg::largest_size(&trade) > walk.noise * walk.speed_sizes.amount).then_some(trade)
    }

    fn endless_gain(&self, walk: &Walk) -> Trouble {
        self.trade(walk).map_or(Trouble::Inaccurate, Trouble::Arbitrage)
    }

    /// A portfolio some way along the endless step at the top; none if the amounts stand still there.
    fn beyond(&self, mut walk: Walk) -> Result<Option<Corner>, Trouble> {
        let Some(trade) = self.trade(&walk) else { return Ok(None) };
        let has_risk = if self.system.measure.is_squared() {
            walk.speeds.values[self.system.parameter()]
                > walk.noise * (walk.speed_sizes.weight + walk.speed_sizes.price)
        } else {
            walk.parameter() > tolerance::STALLED * walk.sizes.weight
        };
        if !has_risk {
            return Err(Trouble::Arbitrage(trade));
        }
        walk.advance(walk.sizes.amount / cp_linalg::sum_of_sizes(&trade, None))?;
        Ok(Some(self.corner(&walk)))
    }

    fn visit(&self, walk: &Walk, has_moved: bool, visits: &mut Vec<Corner>) {
        match visits.last_mut().filter(|_| !has_moved) {
            Some(last) if self.eta(walk) < last.etas[0] => {
                (last.etas[0], last.prices[0]) = (self.eta(walk), self.prices(walk))
            }
            Some(last) if self.eta(walk) > last.etas[1] => {
                (last.etas[1], last.prices[1]) = (self.eta(walk), self.prices(walk))
            }
            Some(_) => {}
            None => visits.push(self.corner(walk)),
        }
    }

    fn corner(&self, walk: &Walk) -> Corner {
        let System { pieces, money, .. } = self.system;
        let mut amounts = pieces.variables(&walk.at.values, *money, crate::tolerance::SNAP * money * walk.sizes.amount);
        amounts.truncate(self.model.assets);
        let prices = self.prices(walk);
        Corner {
            etas: [self.eta(walk); 2],
            expected_return: self.problem.net_return(&amounts),
            risk: self.system.risk(&walk.at),
            prices: [prices.clone(), prices],
            amounts,
        }
    }

    /// What a price of 1 stands for, for each unit of money.
    fn unit_of_price(&self) -> f64 {
        self.system.unit_of_risk.powi(if self.system.measure.is_squared() { 2 } else { 1 }) / self.system.money
    }

    fn eta(&self, walk: &Walk) -> f64 {
        walk.parameter().max(0.0) * self.unit_of_price() / self.model.rows[RETURN_ROW].scale
    }

    /// Those of the rows, and those of the constraints that are limits of one variable.
    fn prices(&self, walk: &Walk) -> Vec<ShadowPrice> {
        let (mut prices, unit) = (Vec::new(), self.unit_of_price());
        for (row, multiplier) in self.model.rows[FIRST_ROW..].iter().zip(&walk.at.values[self.system.row_items()]) {
            prices.extend(
                row.constraint
                    .filter(|_| *multiplier != 0.0)
                    .map(|own| ShadowPrice::new(own, unit * multiplier / row.scale)),
            );
        }
        for (span, limits) in self.system.pieces.spans.iter().zip(&self.model.limits) {
            let (first, last) = (walk.at.slopes[span.start], walk.at.slopes[span.end - 1]);
            for (owner, cost) in [(limits.low_owner, first.max(0.0)), (limits.high_owner, last.min(0.0))] {
                prices.extend(
                    owner.filter(|_| cost != 0.0).map(|own| ShadowPrice::new(own.constraint, -unit * cost / own.slope)),
                );
            }
        }
        prices
    }
}
