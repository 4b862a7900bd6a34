//! The past returns of a model's assets, and the risk of a position over them.

use crate::{Run, messages, risk};
use cp_core::{Diagnostic, Failure, NewAsset, Problem, Progress};
use cp_solver::{Downside, Measure, Position, Scenarios};
use cp_store::files;
use nalgebra::DMatrix;
use std::borrow::Cow;

/// A measure, and all that it is taken over.
pub struct Sampled {
    pub measure: Measure,
    pub scenarios: Scenarios,
    /// In the horizon.
    pub intervals: f64,
}

impl Sampled {
    /// Says so if the tail has too few dates for its mean to say much.
    pub fn doubt(&self) -> Option<Diagnostic> {
        const FEW: f64 = 5.0;
        let (Measure::Cvar { level }, dates) = (self.measure, self.scenarios.returns.nrows()) else { return None };
        let tail = cp_core::text::rounded((1.0 - level) * dates as f64, 3);
        let warning = Diagnostic::warning(messages::thin_tail(tail, dates)).in_file(files::SETTINGS);
        (tail < FEW).then(|| warning.hint(messages::thicken_tail()))
    }

    pub fn solve(&self, problem: &Problem, progress: &dyn Progress) -> Result<Downside, Failure> {
        let error = if problem.counts_holdings() {
            let error = Diagnostic::error(messages::counting_needs_the_variance(risk::name(self.measure)));
            error.in_file(files::MODEL).hint(messages::cap_instead())
        } else if self.measure == Measure::Tracking && self.scenarios.benchmark.len() != self.scenarios.returns.nrows()
        {
            Diagnostic::error(messages::nothing_to_track()).in_file(files::SETTINGS).hint(messages::name_benchmark())
        } else {
            return Downside::solve(problem, self.measure, &self.scenarios, self.intervals, progress);
        };
        Err(error.hint(messages::back_to_variance()).into())
    }
}

#[doc(hidden)]
impl<'a> Run<'a> {
    /// For a problem with the model's assets.
    pub fn sampled(&self, problem: &Problem, measure: Measure) -> Result<Sampled, Diagnostic> {
        let lacking = |what, cure| Diagnostic::error(what).hint(cure).hint(messages::back_to_variance());
        let Some(filtered) = self.filtered else {
            return Err(lacking(messages::measure_needs_prices(risk::name(measure)), messages::prices_alone())
                .in_file(files::SETTINGS));
        };
        let (dates, assets) = (filtered.returns.nrows(), problem.assets());
        cp_core::limits::ensure_room(dates * assets.len())?;
        let (mut returns, mut without) = (Vec::with_capacity(dates * assets.len()), Vec::new());
        for (asset, name) in assets.iter().enumerate() {
            match self.past_of(problem, asset) {
                Some((sign, own)) => returns.extend(own.iter().map(|gain| sign * gain)),
                None => without.push(name),
            }
        }
        if !without.is_empty() {
            return Err(lacking(messages::no_history(risk::name(measure), without), messages::leave_out_of_all())
                .in_file(files::MODEL));
        }
        let scenarios = Scenarios {
            returns: DMatrix::from_vec(dates, assets.len(), returns),
            benchmark: self.past_of_benchmark().to_vec(),
        };
        Ok(Sampled { measure, scenarios, intervals: filtered.estimates.horizon().extrap })
    }

    /// What amounts would have gained in each interval of F's sample. None if an asset that is held has no history.
    /// `problem` starts with the model's assets.
    pub fn gains_of(&self, problem: &Problem, amounts: &[f64]) -> Option<Vec<f64>> {
        let mut gains = vec![0.0; self.filtered?.returns.nrows()];
        for (asset, amount) in amounts.iter().enumerate().filter(|(_, amount)| **amount != 0.0) {
            let (sign, own) = self.past_of(problem, asset)?;
            gains.iter_mut().zip(own.iter()).for_each(|(total, own)| *total += sign * amount * own);
        }
        Some(gains)
    }

    /// The same with the interest, which is steady here as it is along a line.
    pub fn scenarios_of(&self, problem: &Problem, position: &Position) -> Option<Vec<f64>> {
        let interest = position.lent * self.over_interval(self.rates().rate_on(position.lent))?;
        Some(self.gains_of(problem, &position.amounts)?.iter().map(|gain| gain + interest).collect())
    }

    pub fn risk_by(&self, measure: Measure, problem: &Problem, position: &Position) -> Option<f64> {
        let (gains, benchmark) = (self.scenarios_of(problem, position)?, self.past_of_benchmark());
        let budget = position.amounts.iter().sum::<f64>() + position.cash;
        (measure != Measure::Tracking || !benchmark.is_empty()).then(|| measure.risk(gains, benchmark, budget))
    }

    /// By the project's measure; none for the variance.
    pub fn risk_of(&self, position: &Position) -> Option<f64> {
        self.risk_by(self.measure()?, self.problem?, position)
    }

    /// Empty if there is none.
    pub fn past_of_benchmark(&self) -> &'a [f64] {
        self.filtered.and_then(|filtered| filtered.benchmark.as_ref()).map_or(&[], |own| &own.returns)
    }

    /// A rate over the horizon, as one over an interval of F's sample.
    pub(crate) fn over_interval(&self, rate: f64) -> Option<f64> {
        Some((1.0 + rate).powf(self.filtered?.estimates.horizon().extrap.recip()) - 1.0)
    }

    /// An asset's simple returns, and the sign that the model gives them.
    fn past_of(&self, problem: &Problem, asset: usize) -> Option<(f64, Cow<'a, [f64]>)> {
        let (filtered, name) = (self.filtered?, &problem.assets()[asset]);
        let (dates, sign) = (filtered.returns.nrows(), if self.is_short(asset) { -1.0 } else { 1.0 });
        if let Some(column) = filtered.estimates.assets().position(name) {
            return Some((sign, filtered.returns.as_slice()[column * dates..][..dates].into()));
        }
        let is_deposit = |new: &NewAsset| matches!(new, NewAsset::Riskless { .. }) && new.name() == name;
        let rate = self.additions?.new_assets.iter().any(is_deposit).then(|| sign * problem.er()[asset])?;
        Some((sign, vec![self.over_interval(rate).filter(|own| own.is_finite())?; dates].into()))
    }
}
