//! What is shown of a variant beside the project. Its own results stay where they were computed.

use crate::{Anatomy, Pick};
use cp_analysis::Spot;
use cp_core::{Diagnostic, Failure};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variant {
    /// Empty for the project itself.
    pub name: String,
    pub outcome: Result<Summary, Failure>,
}

/// Amounts, returns and risks are for the project's budget, whatever the variant's own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// The frontier from the least risk up, or its arcs.
    pub curves: Vec<Vec<Spot>>,
    /// The lower branch, and the lines of lending and borrowing.
    pub dashes: Vec<Vec<Spot>>,
    pub assets: Vec<String>,
    pub chosen: Vec<Chosen>,
    /// Those that the project does not have.
    pub warnings: Vec<Diagnostic>,
    /// What `select --json` would print, if a command has asked.
    pub json: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chosen {
    pub label: String,
    pub pick: Pick,
    /// In the project's axes, if its measure of risk can be taken.
    pub spot: Option<Spot>,
    pub expected_return: f64,
    pub std: f64,
    pub amounts: Vec<f64>,
    pub cash: f64,
    pub anatomy: Anatomy,
    pub tested: Option<Tested>,
}

/// In a backtest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tested {
    pub cagr: f64,
    pub std: Option<f64>,
    pub sharpe: Option<f64>,
    pub max_drawdown: f64,
    pub yearly_turnover: f64,
}
