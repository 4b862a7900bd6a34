//! The studies of the third moment, which share one set of co-moments.

use super::Wishes;
use super::remembered::{Remembered, Same};
use crate::{Distribution, Outcome, Pick, Results, Studies, messages};
use cp_core::{Diagnostic, Estimates, Failure, Problem, Progress};
use cp_skewness::{Moments, Skewed, Surface};
use cp_solver::{Choice, Frontier};
use cp_store::files;
use std::sync::Arc;

pub(super) struct Model<'a> {
    pub results: &'a Results,
    pub problem: &'a Arc<Problem>,
    pub frontier: &'a Frontier,
}

/// With its eta and alpha.
type Solved = ([f64; 2], Outcome<Skewed>);

#[derive(Default)]
pub(super) struct Memory {
    /// With the estimates that they came from.
    moments: Option<(Same<Estimates>, Arc<Moments>)>,
    /// Of one problem.
    picks: Option<(Same<Problem>, Vec<Solved>)>,
    surface: Remembered<Same<Problem>, Surface>,
    distribution: Remembered<(Same<Problem>, Pick), Distribution>,
}

impl Memory {
    pub(super) fn study(&mut self, model: &Model, wishes: &Wishes, studies: &mut Studies, progress: &dyn Progress) {
        let picks = wishes.picks.iter().map(|(_, pick)| *pick).chain(wishes.distribution);
        let tastes: Vec<[f64; 2]> = picks.filter_map(Pick::taste).collect();
        if tastes.is_empty() && !wishes.surface && wishes.distribution.is_none() {
            return;
        }
        let (Model { problem, frontier, .. }, key) = (model, Same(model.problem.clone()));
        let moments = self.moments(model, progress);
        let moments = || moments.as_deref().map_err(Failure::clone);
        let placed = |failure: Failure| failure.in_file(files::MODEL);
        let known = self.picks.take().filter(|(own, _)| *own == key).map(|(_, known)| known).unwrap_or_default();
        for taste @ [eta, alpha] in tastes {
            let is_settled = |(own, outcome): &&Solved| *own == taste && !matches!(outcome, Err(Failure::Cancelled));
            let optimise = || cp_skewness::optimise(problem, frontier, moments()?, eta, alpha, progress);
            let known = known.iter().chain(&studies.skewed).find(is_settled).map(|(_, outcome)| outcome.clone());
            studies.skewed.push((taste, known.unwrap_or_else(|| optimise().map(Arc::new).map_err(placed))));
        }
        self.picks = Some((key.clone(), studies.skewed.clone()));
        if wishes.surface {
            let surface = || cp_skewness::surface(problem, frontier, moments()?, progress);
            studies.surface = Some(self.surface.get(key.clone(), || surface().map_err(placed)));
        }
        if let Some(pick) = wishes.distribution {
            let compute = || distribution(model, moments()?, pick, studies, progress);
            studies.distribution = Some(self.distribution.get((key, pick), || compute().map_err(placed)));
        }
    }

    /// They outlast edits of the constraints, the costs and the expected returns in the model.
    fn moments(&mut self, Model { results, problem, .. }: &Model, progress: &dyn Progress) -> Outcome<Moments> {
        let lacking = || Diagnostic::error(messages::skewness_needs_sources()).hint(messages::add_prices());
        let estimates = results.estimates.as_ref().ok_or_else(lacking)?;
        let (base, new_assets) = match &results.additions {
            Some(added) => (&added.base, &added.new_assets[..]),
            None if estimates.notes.underlyings.is_empty() => (estimates, &[][..]),
            None => return Err(lacking().into()),
        };
        let short: Vec<f64> = (0..problem.assets().len()).map(|asset| f64::from(results.is_short(asset))).collect();
        let key = Same(base.clone());
        match self.moments.as_ref().filter(|(own, moments)| *own == key && moments.fit(problem, &short)) {
            Some((_, moments)) => Ok(moments.clone()),
            None => {
                let moments = Arc::new(Moments::new(base, new_assets, problem, &short, progress)?);
                Ok(self.moments.insert((key, moments)).1.clone())
            }
        }
    }
}

fn distribution(
    model: &Model,
    moments: &Moments,
    pick: Pick,
    studies: &Studies,
    progress: &dyn Progress,
) -> Result<Distribution, Failure> {
    let Model { results, problem, frontier } = model;
    let own = match studies.skewed.iter().find(|(taste, _)| Some(*taste) == pick.taste()) {
        Some((_, found)) => found.clone()?.weights.clone(),
        None => results.select("", pick.choice).map(|chosen| chosen.portfolio.weights).unwrap_or_default(),
    };
    let rival = frontier.select(Choice::Return(problem.net_return(&own))).weights;
    let skewness = |amounts: &Vec<f64>| {
        Some(moments.third(amounts) / problem.variance(amounts).powf(1.5))
            .filter(|ratio| ratio.is_finite())
            .unwrap_or(0.0)
    };
    let histograms = cp_skewness::histograms(problem, moments, [&own, &rival], progress)?;
    Ok(Distribution { pick, histograms, skewness: [&own, &rival].map(skewness) })
}
