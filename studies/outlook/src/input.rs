//! From a run to how each portfolio grows, and how far that can be trusted.

use crate::{OutlookStudy, Returns, Settings, words};
use cp_analysis::paths::Growth;
use cp_core::text::rounded;
use cp_core::{Diagnostic, Failure};
use cp_solved::{Pick, Selection, Solved};
use cp_store::files;
use cp_study::Ask;

#[derive(Clone, PartialEq)]
pub struct Input {
    pub(crate) settings: Settings,
    pub(crate) portfolios: Vec<Assumed>,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Assumed {
    pub label: String,
    pub pick: Pick,
    pub growth: Growth,
    pub doubt: Option<Diagnostic>,
}

impl Input {
    pub(crate) fn gather(Ask { run, settings, picks, .. }: &Ask<OutlookStudy>) -> Result<Self, Failure> {
        let (solved, picks) = (run.solved()?, if picks.is_empty() { Pick::usual() } else { picks.to_vec() });
        if let Some((_, Err(failure))) = run.resolved.iter().find(|(_, outcome)| outcome.is_err()) {
            return Err(failure.clone());
        }
        let mut warnings = Vec::new();
        if run.horizon_in_years().is_none() {
            warnings.push(Diagnostic::note(words::taken_as_a_year()));
        }
        if settings.inflation == 0.0 {
            warnings.push(Diagnostic::note(words::no_inflation()));
        }
        let mut portfolios = Vec::new();
        for selection in run.pick_all(&picks) {
            let growth = growth(solved, &selection, settings.returns)?;
            let doubt = doubt(solved, &selection.label, &growth, settings.inflation);
            portfolios.push(Assumed { pick: selection.pick(), label: selection.label, growth, doubt });
        }
        Ok(Self { settings: (*settings).clone(), portfolios, warnings })
    }
}

fn growth(
    solved: Solved,
    Selection { label, portfolio, .. }: &Selection,
    returns: Returns,
) -> Result<Growth, Diagnostic> {
    let (budget, years) = (solved.solution.efficient.money(), solved.horizon_in_years().unwrap_or(1.0));
    if budget <= 0.0 {
        return Err(Diagnostic::error(words::no_budget(budget)).in_file(files::MODEL).hint(words::positive_budget()));
    }
    if returns == Returns::Lognormal {
        let growth = Growth::lognormal(portfolio.expected_return / budget, portfolio.std() / budget, years);
        return growth
            .ok_or_else(|| Diagnostic::error(words::loses_everything()).in_file(label).hint(words::choose_another()));
    }
    let refusal = |reason| Diagnostic::error(reason).in_file(label).hint(words::use_lognormal());
    let (position, intervals) = (portfolio.holdings(), solved.intervals_a_year());
    let (mut past, intervals) =
        solved.history(solved.problem, &position, budget).zip(intervals).ok_or_else(|| refusal(words::no_history()))?;
    if past.len() as f64 <= 1.5 * intervals {
        return Err(refusal(words::too_little_history(rounded(past.len() as f64 / intervals, 2))));
    }
    let charges = position.value(solved.problem, solved.rates()).charges / budget / (years * intervals);
    past.iter_mut().for_each(|own| *own -= charges);
    Ok(Growth::history(&past, intervals))
}

/// Says so if the yearly return is more than markets have kept up, or rests on too short a sample.
fn doubt(solved: Solved, label: &str, growth: &Growth, inflation: f64) -> Option<Diagnostic> {
    /// Over a century, no stock market has paid half of this beyond its bills, nor much more than half of this ratio.
    const LUCKY: (f64, f64) = (0.15, 0.8);
    const LONG_YEARS: f64 = 15.0;
    let ([mean, std], percent) = (growth.yearly(), |share: f64| rounded(100.0 * share, 3));
    let yearly = |rate: f64| (1.0 + rate).powf(solved.horizon_in_years().unwrap_or(1.0).recip()) - 1.0;
    // Bills pay about the inflation.
    let rate = solved.rates().lend().map_or(inflation, yearly);
    let is_lucky = mean - rate > LUCKY.0 || (std > 0.05 && mean - rate > LUCKY.1 * std);
    let years =
        solved.filtered.zip(solved.intervals_a_year()).map(|(own, intervals)| own.returns.nrows() as f64 / intervals);
    let margin = |years: f64| rounded(200.0 * std / years.sqrt(), 2);
    let message = match years {
        Some(years) if is_lucky => words::lucky_sample(label, percent(mean), rounded(years, 2), margin(years)),
        Some(years) if years < LONG_YEARS && margin(years) > 1.0 => {
            words::short_sample(label, percent(mean), rounded(years, 2), margin(years))
        }
        None if is_lucky => words::high_return(label, percent(mean)),
        _ => return None,
    };
    Some(Diagnostic::warning(message).hint(words::be_modest()))
}
