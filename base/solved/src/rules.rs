//! The amounts of a portfolio by rule, for a run and for each date of a backtest.

use crate::messages;
use cp_core::{Diagnostic, Estimates, Failure, Problem, Progress, Source};
use cp_solver::Rule;
use cp_store::files;

/// What a rule may look at.
pub struct Ground<'a> {
    pub problem: &'a Problem,
    pub budget: f64,
    /// `FOLIOS.CP`, and the estimates that the problem was compiled from.
    pub folios: Option<(&'a Source, &'a Estimates)>,
}

impl Ground<'_> {
    pub fn amounts(&self, rule: Rule, progress: &dyn Progress) -> Result<Vec<f64>, Failure> {
        let size = self.problem.assets().len();
        let shares = match rule {
            Rule::Folio(name) => return self.folio(name.as_str(), progress),
            _ if self.budget <= 0.0 => return Err(Diagnostic::error(messages::nothing_to_spread(self.budget)).into()),
            Rule::Equal => Some(vec![1.0 / size as f64; size]),
            Rule::RiskParity => cp_analysis::risk_parity(self.problem, progress)?,
            Rule::Hrp => cp_analysis::hierarchical_parity(self.problem, progress)?,
            _ => unreachable!("every rule is above"),
        };
        let lacking = || Diagnostic::error(messages::no_parity()).hint(messages::give_all_a_risk());
        Ok(shares.ok_or_else(lacking)?.iter().map(|share| share * self.budget).collect())
    }

    /// As the calculator takes it, unless it is plainly in shares where the budget is money, or the other way round.
    fn folio(&self, name: &str, progress: &dyn Progress) -> Result<Vec<f64>, Failure> {
        const OTHER_UNIT: f64 = 20.0;
        let error = |message| Diagnostic::error(message).in_file(files::FOLIOS);
        let missing = || error(messages::no_such_folio(name)).hint(messages::write_folio(name));
        let (source, estimates) = self.folios.ok_or_else(missing)?;
        let folios = mdl_compiler::read_whole_folios(source, estimates, self.problem, progress)?;
        let Some(folio) = folios.iter().find(|folio| folio.name == name) else {
            let names: Vec<&String> = folios.iter().map(|folio| &folio.name).collect();
            return Err(missing().hint((!names.is_empty()).then(|| messages::folios_are(names))).into());
        };
        if !folio.outside.is_empty() {
            let outside = Vec::from_iter(folio.outside.iter().map(|(asset, _)| &estimates.assets()[*asset]));
            return Err(error(messages::folio_outside(name, outside)).hint(messages::bring_into_all()).into());
        }
        let (gross, net) = folio.amounts.iter().fold((0.0, 0.0), |(gross, net), one| (gross + one.abs(), net + one));
        let is_other_unit = self.budget > OTHER_UNIT * gross || net > OTHER_UNIT * self.budget;
        let scale = if is_other_unit && net > 0.0 && self.budget > 0.0 { self.budget / net } else { 1.0 };
        Ok(folio.amounts.iter().map(|amount| scale * amount).collect())
    }
}
