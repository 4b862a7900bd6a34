//! What the studies have found.

use crate::Pick;
use cp_analysis::Spot;
use cp_backtest::Backtest;
use cp_core::{Failure, Source};
use cp_derivatives::OptionValue;
use cp_skewness::{Histograms, Skewed, Surface};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A study's result, or why it has none.
pub type Outcome<T> = Result<Arc<T>, Failure>;

/// Each is empty unless it was wished for.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Studies {
    pub backdrop: Arc<Backdrop>,
    /// The user's programs behind the results.
    pub programs: Vec<Source>,
    pub option_values: Option<Outcome<Vec<OptionValue>>>,
    pub backtest: Option<Outcome<Backtest>>,
    /// By eta and alpha.
    pub skewed: Vec<([f64; 2], Outcome<Skewed>)>,
    pub surface: Option<Outcome<Surface>>,
    pub distribution: Option<Outcome<Distribution>>,
}

impl Studies {
    /// Why the first study that failed did.
    pub fn failure(&self) -> Option<&Failure> {
        fn of<T>(outcome: Option<&Outcome<T>>) -> Option<&Failure> {
            outcome?.as_ref().err()
        }
        let of_picks = self.skewed.iter().find_map(|(_, outcome)| of(Some(outcome)));
        let of_others = of(self.option_values.as_ref()).or(of(self.backtest.as_ref())).or(of(self.surface.as_ref()));
        of_picks.or(of_others).or(of(self.distribution.as_ref()))
    }

    pub fn option_values(&self) -> &[OptionValue] {
        made(&self.option_values).map_or(&[], Vec::as_slice)
    }

    pub fn backtest(&self) -> Option<&Backtest> {
        made(&self.backtest)
    }

    pub fn surface(&self) -> Option<&Surface> {
        made(&self.surface)
    }

    pub fn distribution(&self) -> Option<&Distribution> {
        made(&self.distribution)
    }
}

fn made<T>(outcome: &Option<Outcome<T>>) -> Option<&T> {
    outcome.as_ref()?.as_deref().ok()
}

/// What the graph shows around the frontier.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Backdrop {
    pub lower_branch: Vec<Spot>,
    pub cloud: Vec<Spot>,
    pub equal_weights: Option<Spot>,
    pub equal_risk: Option<Spot>,
}

/// A pick's return, then that of the frontier's portfolio of equal expected return.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Distribution {
    pub pick: Pick,
    pub histograms: Histograms,
    pub skewness: [f64; 2],
}
