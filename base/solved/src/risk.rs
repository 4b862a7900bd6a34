//! Which measure of risk Q minimises: the `[risk]` table, and the measures in words.

use crate::{Pick, Run, messages};
use cp_core::{Diagnostic, Message};
use cp_filter::Keyword;
use cp_solver::{Downside, Measure};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RiskKind {
    Variance,
    Cvar,
    Mad,
    Semivariance,
    Tracking,
}

impl Keyword for RiskKind {
    const WORDS: &'static [(Self, &'static [&'static str])] = &[
        (Self::Variance, &["variance"]),
        (Self::Cvar, &["cvar"]),
        (Self::Mad, &["mad"]),
        (Self::Semivariance, &["semivariance"]),
        (Self::Tracking, &["tracking"]),
    ];

    fn label(self) -> Message {
        match self {
            Self::Variance => messages::by_the_variance(),
            Self::Cvar => messages::by_cvar(),
            Self::Mad => messages::by_mad(),
            Self::Semivariance => messages::by_semivariance(),
            Self::Tracking => messages::by_tracking(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RiskOptions {
    pub measure: RiskKind,
    /// Of CVaR, between 0 and 1.
    pub level: f64,
    /// Of the semivariance, over one interval; none for the portfolio's own mean.
    pub threshold: Option<f64>,
}

impl Default for RiskOptions {
    fn default() -> Self {
        Self { measure: RiskKind::Variance, level: 0.95, threshold: None }
    }
}

#[doc(hidden)]
impl RiskOptions {
    /// None for the variance.
    pub fn over_scenarios(self) -> Option<Measure> {
        match self.measure {
            RiskKind::Variance => None,
            RiskKind::Cvar => Some(Measure::Cvar { level: self.level }),
            RiskKind::Mad => Some(Measure::Mad),
            RiskKind::Semivariance => Some(Measure::Semivariance { threshold: self.threshold }),
            RiskKind::Tracking => Some(Measure::Tracking),
        }
    }

    /// Says so if a pick has a meaning only on the variance's frontier.
    pub fn refusal(self, pick: Pick) -> Option<Diagnostic> {
        if pick.alpha.is_some() {
            return self.refusal_of_skewness();
        }
        let measure = self.over_scenarios().filter(|_| !Downside::answers(pick.choice))?;
        let error = Diagnostic::error(messages::needs_the_variance(name(measure)));
        Some(error.hint(messages::choose_by_risk()).hint(messages::back_to_variance()))
    }

    pub fn refusal_of_skewness(self) -> Option<Diagnostic> {
        let error = Diagnostic::error(messages::alpha_needs_the_variance(name(self.over_scenarios()?)));
        Some(error.hint(messages::back_to_variance()))
    }
}

pub(crate) fn name(measure: Measure) -> Message {
    let percent = |share: f64| cp_core::text::rounded(100.0 * share, 10);
    match measure {
        Measure::Cvar { level } => messages::cvar_at(percent(level)),
        Measure::Mad => messages::absolute_deviation(),
        Measure::Semivariance { threshold: None } => messages::semideviation(),
        Measure::Semivariance { threshold: Some(threshold) } => messages::semideviation_below(percent(threshold)),
        Measure::Tracking => messages::tracking_error(),
    }
}

#[doc(hidden)]
impl Run<'_> {
    /// None for the variance.
    pub fn measure(&self) -> Option<Measure> {
        self.terms.risk.over_scenarios()
    }

    /// Such as "CVaR at 95% (a day)". None for the variance.
    pub fn risk_title(&self) -> Option<Message> {
        Some(messages::over(name(self.measure()?), self.interval()?))
    }
}
