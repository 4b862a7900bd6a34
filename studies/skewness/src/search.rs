//! The hunt for the best of many local maxima: climbs from several starts, and from pushes away from the best so far.

use crate::ascent::{Summit, climb};
use crate::moments::{Moments, check_model};
use crate::region::Region;
use crate::utility::{Candidate, Taste, Utility};
use crate::{messages, tolerance};
use cp_core::{Diagnostic, Failure, Problem, Progress};
use cp_linalg::{largest_size, sum_of_sizes};
use cp_solver::Frontier;

/// Any number would do; a fixed one makes every result repeatable.
const SEED: u64 = 1998;
/// A push outweighs the utility's slopes this many times.
const FORCE: f64 = 100.0;
/// The most pushes in one round, and the most rounds.
const PUSHES: usize = 120;
const ROUNDS: usize = 20;

pub(crate) struct Search<'a> {
    problem: &'a Problem,
    moments: &'a Moments,
    region: Region,
    /// Whether the region holds portfolios, rather than the trades that can go on without end.
    is_of_portfolios: bool,
    /// The deviation of each of the region's variables.
    risks: Vec<f64>,
    money: f64,
    rng: fastrand::Rng,
    progress: &'a dyn Progress,
    /// The share of the caller's work that is done.
    pub done: f64,
}

/// An asset, and 1 for more of it or -1 for less.
pub(crate) type Push = (usize, f64);

pub(crate) fn check_inputs(problem: &Problem, frontier: &Frontier, moments: &Moments) -> Result<(), Diagnostic> {
    check_model(problem)?;
    let agree = problem.assets() == frontier.assets() && problem.assets() == moments.assets();
    if agree { Ok(()) } else { Err(Diagnostic::error(messages::other_assets())) }
}

impl<'a> Search<'a> {
    /// Fails if the utility has no upper limit, which is so for every positive alpha or for none.
    pub(crate) fn new(
        problem: &'a Problem,
        frontier: &Frontier,
        moments: &'a Moments,
        progress: &'a dyn Progress,
    ) -> Result<Self, Failure> {
        let region = Region::new(problem)?;
        let risk = |asset: usize| moments.scales[asset].abs();
        let risks: Vec<f64> = region.variables.iter().map(|variable| variable.asset.map_or(0.0, risk)).collect();
        let within = |region: Region, is_of_portfolios: bool, money: f64| {
            let (risks, rng) = (risks.clone(), fastrand::Rng::with_seed(SEED));
            Self { problem, moments, region, is_of_portfolios, risks, money, rng, progress, done: 0.0 }
        };
        if let Some(trades) = region.endless_trades() {
            within(trades, false, 1.0).refuse_skewed_trades()?;
        }
        let sizes = frontier.points().iter().map(|point| sum_of_sizes(&point.weights, None));
        let money = if frontier.money() == 0.0 { sizes.fold(0.0, f64::max) } else { frontier.money().abs() };
        Ok(within(region, true, if money > 0.0 { money } else { 1.0 }))
    }

    pub(crate) fn candidate(&self, amounts: Vec<f64>) -> Candidate {
        Candidate::new(self.problem, self.moments, amounts)
    }

    /// The local maximum above a start, unless rounding got in the way.
    pub(crate) fn climb(&self, taste: Taste, start: &[f64]) -> Result<Option<Candidate>, Failure> {
        match self.summit(taste, &[], start)? {
            Summit::Reached(amounts) => Ok(self.is_feasible(&amounts).then(|| self.candidate(amounts))),
            // Without the variance to hold it back, a taste is only a means to find starts.
            Summit::Endless(trade) if taste.variance > 0.0 => Err(self.unbounded(&trade)),
            Summit::Endless(_) | Summit::Lost => Ok(None),
        }
    }

    /// Climbs from a start, and keeps the result if it is better than `best`. Says whether it was.
    pub(crate) fn improve(&self, taste: Taste, best: &mut Option<Candidate>, start: &[f64]) -> Result<bool, Failure> {
        let found =
            self.climb(taste, start)?.filter(|found| best.as_ref().is_none_or(|best| taste.prefers(found, best)));
        let is_better = found.is_some();
        if is_better {
            *best = found;
        }
        Ok(is_better)
    }

    /// The best portfolio near `start` among those that have as much, or as little, of an asset as can be.
    pub(crate) fn pushed(&self, taste: Taste, start: &[f64], (asset, way): Push) -> Result<Vec<f64>, Failure> {
        let utility = self.utility(taste, &[]);
        let mut ahead = start.to_vec();
        ahead[asset] += way * utility.size(start);
        let force = FORCE * largest_size(&utility.slopes(&ahead).1);
        self.detour(taste, &[(asset, way * force)], start)
    }

    /// A corner of the region, at random.
    pub(crate) fn corner(&mut self, start: &[f64]) -> Result<Vec<f64>, Failure> {
        let bonuses: Vec<(usize, f64)> = (0..start.len()).map(|asset| (asset, self.rng.f64() - 0.5)).collect();
        self.detour(Taste::INDIFFERENT, &bonuses, start)
    }

    /// The pushes that would change a portfolio, in random order. Risky assets, which make the peaks, tend to be first.
    pub(crate) fn pushes(&mut self, amounts: &[f64]) -> Vec<Push> {
        let mut pushes = Vec::new();
        for (asset, amount) in amounts.iter().enumerate() {
            let (low, high) = self.region.limits(asset);
            for (way, room) in [(1.0, high - amount), (-1.0, amount - low)] {
                let reach = room.min(self.money) * self.moments.scales[asset].abs();
                if room > 0.0 {
                    pushes.push(((asset, way), -self.rng.f64().ln() / (reach * reach)));
                }
            }
        }
        pushes.sort_by(|a, b| a.1.total_cmp(&b.1));
        pushes.into_iter().map(|(push, _)| push).collect()
    }

    /// Pushes the best portfolio each way and climbs again, until no push leads to a better one.
    pub(crate) fn settle(&mut self, taste: Taste, best: &mut Option<Candidate>) -> Result<(), Failure> {
        for _ in 0..ROUNDS {
            let Some(start) = best.as_ref().map(|best| best.amounts.clone()) else { break };
            let mut has_improved = false;
            for push in self.pushes(&start).into_iter().take(PUSHES) {
                has_improved |= self.improve(taste, best, &self.pushed(taste, &start, push)?)?;
            }
            if !has_improved {
                break;
            }
        }
        Ok(())
    }

    /// Along a trade without limit, any positive third moment outgrows the variance in the end.
    fn refuse_skewed_trades(&mut self) -> Result<(), Failure> {
        const CORNERS: usize = 40;
        let nothing = vec![0.0; self.problem.assets().len()];
        let pushes = self.pushes(&nothing);
        for attempt in 0..CORNERS + pushes.len().min(PUSHES) {
            let start = match attempt.checked_sub(CORNERS) {
                None => self.corner(&nothing)?,
                Some(push) => self.detour(Taste::INDIFFERENT, &pushes[push..=push], &nothing)?,
            };
            let trade = self.detour(Taste::THIRD_MOMENT, &[], &start)?;
            let risk = self.moments.unhedged(&trade);
            if largest_size(&trade) > tolerance::SOUND_PIVOT
                && self.moments.third(&trade) > tolerance::UNSKEWED * risk.powi(3)
            {
                return Err(self.unbounded(&trade));
            }
        }
        Ok(())
    }

    /// Where a climb with bonuses ends, or its start if it ends nowhere.
    fn detour(&self, taste: Taste, bonuses: &[(usize, f64)], start: &[f64]) -> Result<Vec<f64>, Failure> {
        Ok(match self.summit(taste, bonuses, start)? {
            Summit::Reached(amounts) if self.is_feasible(&amounts) => amounts,
            Summit::Reached(_) | Summit::Endless(_) | Summit::Lost => start.to_vec(),
        })
    }

    fn summit(&self, taste: Taste, bonuses: &[(usize, f64)], start: &[f64]) -> Result<Summit, Failure> {
        let is_cancelled = std::cell::Cell::new(false);
        let proceed = || {
            is_cancelled.set(!self.progress.proceed(self.done));
            !is_cancelled.get()
        };
        let summit = climb(&self.region, &self.risks, &self.utility(taste, bonuses), start, &proceed);
        if is_cancelled.get() { Err(Failure::Cancelled) } else { Ok(summit) }
    }

    fn utility<'b>(&'b self, taste: Taste, bonuses: &'b [(usize, f64)]) -> Utility<'b> {
        Utility { problem: self.problem, moments: self.moments, taste, bonuses, money: self.money }
    }

    /// Judged by the problem itself, not by the region made from it.
    fn is_feasible(&self, amounts: &[f64]) -> bool {
        let (variables, size) = (self.problem.variables(amounts), self.money.max(sum_of_sizes(amounts, None)));
        let holds = |constraint: &cp_core::Constraint| {
            let excess = constraint.excess(&variables);
            excess <= 0.0 || excess <= tolerance::FEASIBLE * size * constraint.expression.scale()
        };
        !self.is_of_portfolios || self.problem.constraints().iter().all(holds)
    }

    fn unbounded(&self, trade: &[f64]) -> Failure {
        let least = tolerance::SOUND_PIVOT * largest_size(trade);
        let side = |way: f64| {
            let traded = self.problem.assets().iter().zip(trade).filter(|(_, amount)| way * **amount > least);
            traded.map(|(name, _)| name).collect::<Vec<_>>()
        };
        let message = match side(1.0) {
            bought if bought.is_empty() => messages::unbounded(messages::nothing(), side(-1.0)),
            bought => messages::unbounded(bought, side(-1.0)),
        };
        Diagnostic::error(message).hint(messages::bound_short_sales()).into()
    }
}
