//! What the draws add up to, judged by the project's own estimates.

use crate::draw::{Draws, Tally, curve};
use crate::input::{Input, Origin};
use crate::words;
use cp_analysis::Spot;
use cp_analysis::chance::quantiles;
use cp_core::{Diagnostic, Failure, Message, Unwatched};
use cp_solved::rules::Ground;
use cp_solved::{Formats, Pick, Solved};
use cp_solver::Portfolio;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Resampled {
    pub(crate) assets: Vec<String>,
    /// So far, and in the end.
    pub(crate) made: usize,
    pub(crate) draws: usize,
    /// The returns in each, and whether they are rows of a sample of prices.
    pub(crate) sample: (usize, bool),
    pub(crate) portfolios: Vec<Spread>,
    pub(crate) frontier: Vec<Spot>,
    /// Each by its own estimates.
    pub(crate) frontiers: Vec<Vec<Spot>>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// One pick, over the draws that have a portfolio for it.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Spread {
    pub label: String,
    pub pick: Pick,
    pub counted: usize,
    /// The project's own.
    pub original: Portfolio,
    pub mean: Portfolio,
    /// By asset: the quantiles of 5% and of 95%, and the share of the draws that hold it.
    pub low: Vec<f64>,
    pub high: Vec<f64>,
    pub held: Vec<f64>,
    /// Of the first draws.
    pub cloud: Vec<Spot>,
}

impl Resampled {
    pub(crate) fn of(input: &Input, draws: &Draws) -> Result<Self, Failure> {
        let (project, made) = (input.project.solved(), draws.made);
        let (mut portfolios, mut warnings) = (Vec::new(), Vec::new());
        for ((label, pick), tally) in input.chosen.picks.iter().zip(&draws.tallies) {
            let reason = tally.first_failure.iter().flat_map(Failure::diagnostics).next();
            if let Some(reason) = reason.clone().filter(|_| tally.amounts.is_empty()) {
                return Err(Failure::Invalid(vec![
                    Diagnostic::error(words::every_draw_fails()).in_file(label),
                    reason,
                ]));
            }
            let spread = Spread::of(input, label, *pick, tally)?;
            let lost = reason
                .map(|reason| Diagnostic::warning(words::left_out(made - spread.counted, made, reason.message())));
            let clamped =
                (tally.out_of_range > 0).then(|| Diagnostic::note(words::out_of_range(tally.out_of_range, made)));
            warnings.extend(
                lost.into_iter()
                    .chain(clamped)
                    .map(|said| said.clone().softened(words::of_label(label, said.message()))),
            );
            portfolios.push(spread);
        }
        if draws.unproven > 0 {
            warnings.push(
                Diagnostic::warning(words::unproven(draws.unproven, made, project.terms.seconds))
                    .hint(words::more_time()),
            );
        }
        if !input.chosen.skewed.is_empty() {
            warnings.push(Diagnostic::warning(words::alpha_not_followed(&input.chosen.skewed)));
        }
        let points = project.solution.points;
        let spots = portfolios.iter().flat_map(|own| &own.cloud).chain(draws.frontiers.iter().take(1).flatten());
        let reach = spots.map(|spot| spot[1]).fold(f64::MIN, f64::max);
        let top = if project.solution.ray.is_some() {
            reach.max(points[0].expected_return)
        } else {
            points[0].expected_return
        };
        Ok(Self {
            assets: project.problem.assets().to_vec(),
            made,
            draws: input.settings.draws,
            sample: match &input.origin {
                Origin::Sample(whole) => (whole.0.returns.nrows(), true),
                Origin::Given(given) => (given.0.horizon().sample as usize, false),
            },
            portfolios,
            frontier: curve(project.solution.efficient, [points[points.len() - 1].expected_return, top]),
            frontiers: draws.frontiers.clone(),
            warnings,
        })
    }
}

impl Spread {
    fn of(input: &Input, label: &str, pick: Pick, tally: &Tally) -> Result<Self, Failure> {
        const SPOTS: usize = 500;
        let (project, assets) = (input.project.solved(), input.problem().assets().len());
        let (draws, counted) = (tally.amounts.chunks(assets), tally.amounts.len() / assets);
        let (mut mean, mut low, mut high, mut held) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for asset in 0..assets {
            let mut amounts = Vec::from_iter(draws.clone().map(|draw| draw[asset]));
            mean.push(cp_linalg::sum(&amounts) / counted as f64);
            held.push(amounts.iter().filter(|amount| **amount != 0.0).count() as f64 / counted as f64);
            let [least, most] = quantiles(&mut amounts, [0.05, 0.95]);
            low.push(least);
            high.push(most);
        }
        let original = match pick.rule() {
            Some(rule) => {
                let folios = input.folios.as_ref().zip(project.any_estimates());
                judged(
                    project,
                    Ground { problem: project.problem, budget: project.solution.efficient.money(), folios }
                        .amounts(rule, &Unwatched)?,
                )
            }
            None => project.market.select_on(project.solution.efficient, pick.choice),
        };
        let cloud = draws.take(SPOTS).map(|amounts| spot(&judged(project, amounts.to_vec()))).collect();
        Ok(Self {
            label: label.to_owned(),
            pick,
            counted,
            original,
            mean: judged(project, mean),
            low,
            high,
            held,
            cloud,
        })
    }

    pub(crate) fn name(&self, formats: Formats) -> Message {
        words::of_label(&self.label, self.pick.describe(formats))
    }

    /// Those that any draw holds, from the largest mean down.
    pub(crate) fn by_size(&self) -> Vec<usize> {
        let size = |asset: &usize| self.mean.weights[*asset].abs().max(self.original.weights[*asset].abs());
        let mut assets = Vec::from_iter((0..self.held.len()).filter(|asset| size(asset) > 0.0));
        assets.sort_by(|a, b| size(b).total_cmp(&size(a)));
        assets
    }
}

fn judged(project: Solved, amounts: Vec<f64>) -> Portfolio {
    let mut portfolio = project.market.off_frontier(project.problem, amounts, project.solution.efficient.money());
    portfolio.risk = project.risk_of(&portfolio.holdings());
    portfolio
}

pub(crate) fn spot(portfolio: &Portfolio) -> Spot {
    [portfolio.risk_or_std(), portfolio.expected_return]
}
