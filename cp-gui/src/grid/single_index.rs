//! The grid while it holds betas and residual risks in the place of a matrix.

use super::{Grid, number};
use crate::text;
use cp_core::Diagnostic;
use cp_pipeline::{OwnEstimates, SingleIndex};

impl Grid {
    /// Shows the inputs that these estimates came from, if any. A return on the market line is left blank.
    pub(super) fn with_inputs_of(mut self, own: &OwnEstimates, write: &dyn Fn(&f64) -> String) -> Self {
        let Some(inputs) = own.single_index.as_ref().filter(|_| !self.holds_covariances) else { return self };
        for (asset, row) in self.rows.iter_mut().enumerate() {
            (row.beta, row.residual) = (write(&inputs.betas[asset]), write(&inputs.residual_risks[asset]));
            if own.er[asset] == inputs.fair_return(asset) {
                row.er.clear();
            }
        }
        self.market = Some([inputs.market_return, inputs.market_risk, inputs.riskless_rate].each_ref().map(write));
        self
    }

    pub(crate) fn take_single_index(&mut self, mark: &str) {
        if self.holds_covariances {
            self.change_kind(mark);
        }
        self.market = Some(Default::default());
    }

    /// Goes back to correlations: those that the inputs give, if they are complete.
    pub(crate) fn leave_single_index(&mut self, mark: &str) {
        if let Ok(mut own) = self.estimates() {
            own.single_index = None;
            *self = Self { is_changed: self.is_changed, ..Self::of(&own, mark) };
        }
        self.market = None;
    }

    /// `used` are the rows that have these names.
    pub(super) fn of_single_index(
        &self,
        [er, std, rate]: &[String; 3],
        used: &[usize],
        names: Vec<String>,
    ) -> Result<OwnEstimates, Diagnostic> {
        let optional = |cell: &str, what| (!cell.trim().is_empty()).then(|| number(cell, what)).transpose();
        let risk = |cell: &str, what: cp_core::Message| match number(cell, what.clone())? {
            ..0.0 => Err(Diagnostic::error(text::negative_risk(what))),
            risk => Ok(risk),
        };
        let (mut inputs, mut returns) = (SingleIndex::default(), Vec::new());
        for (row, name) in used.iter().map(|row| &self.rows[*row]).zip(&names) {
            inputs.betas.push(number(&row.beta, text::beta_of(name))?);
            inputs.residual_risks.push(risk(&row.residual, text::residual_of(name))?);
            returns.push(optional(&row.er, text::return_of(name))?);
        }
        inputs.market_return = match returns.contains(&None) {
            true => number(er, text::of_market_return())?,
            false => optional(er, text::of_market_return())?.unwrap_or(0.0),
        };
        inputs.market_risk = risk(std, text::of_market_risk())?;
        inputs.riskless_rate = optional(rate, text::of_riskless_rate())?.unwrap_or(0.0);
        Ok(inputs.estimates(names, &returns))
    }
}
