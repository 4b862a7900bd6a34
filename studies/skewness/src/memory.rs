//! The picks, the surface and a distribution share one set of co-moments, and each is kept for as long as it holds.

use crate::{Histograms, Moments, Skewed, Surface, messages};
use cp_core::{Diagnostic, Estimates, Failure, NewAsset, Problem, Progress};
use cp_solved::{Outcome, Pick, Solved};
use cp_solver::{Choice, Frontier};
use cp_store::files;
use cp_study::{Remembered, Same};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A pick's return, then that of the frontier's portfolio of equal expected return.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Distribution {
    pub pick: Pick,
    pub histograms: Histograms,
    pub skewness: [f64; 2],
}

/// A solved problem, with what its assets are made of.
#[derive(Clone, PartialEq)]
pub(crate) struct Model {
    problem: Same<Problem>,
    frontier: Same<Frontier>,
    base: Same<Estimates>,
    new_assets: Vec<NewAsset>,
    /// 1 for each member of `short`.
    short: Vec<f64>,
}

impl Model {
    pub(crate) fn of(solved: Solved) -> Result<Self, Failure> {
        if let Some(refusal) = solved.terms.risk.refusal_of_skewness() {
            return Err(refusal.in_file(files::SETTINGS).into());
        }
        let lacking =
            || Diagnostic::error(messages::skewness_needs_sources()).hint(messages::add_prices()).in_file(files::MODEL);
        let estimates = solved.estimates.ok_or_else(lacking)?;
        let (base, new_assets) = match solved.additions {
            Some(added) => (&added.base, added.new_assets.clone()),
            None if estimates.notes.underlyings.is_empty() => (estimates, Vec::new()),
            None => return Err(lacking().into()),
        };
        Ok(Self {
            problem: Same(solved.problem.clone()),
            frontier: Same(solved.frontier.cloned().unwrap_or_else(|| Arc::new(solved.solution.convex.clone()))),
            base: Same(base.clone()),
            new_assets,
            short: (0..solved.problem.assets().len()).map(|asset| f64::from(solved.is_short(asset))).collect(),
        })
    }
}

/// By eta and alpha.
type Optima = Vec<([f64; 2], Outcome<Skewed>)>;

#[derive(Default)]
pub struct Memory {
    moments: KeptMoments,
    /// The latest few, of one problem.
    optima: Option<(Same<Problem>, Optima)>,
    surface: Remembered<Same<Problem>, Surface>,
    distribution: Remembered<(Same<Problem>, Pick, Vec<f64>), Distribution>,
}

impl Memory {
    pub(crate) fn optimum(
        &mut self,
        model: &Model,
        taste @ [eta, alpha]: [f64; 2],
        progress: &dyn Progress,
    ) -> Outcome<Skewed> {
        const KEPT: usize = 64;
        self.optima.take_if(|(problem, _)| *problem != model.problem);
        if let Some(known) = self.known_optimum(taste) {
            return known;
        }
        let optimise = |moments: Arc<Moments>| {
            crate::optimise(&model.problem.0, &model.frontier.0, &moments, eta, alpha, progress)
        };
        let outcome = self.moments.of(model, progress).and_then(optimise).map(Arc::new).map_err(placed);
        if !matches!(outcome, Err(Failure::Cancelled)) {
            let (_, optima) = self.optima.get_or_insert_with(|| (model.problem.clone(), Vec::new()));
            optima.insert(0, (taste, outcome.clone()));
            optima.truncate(KEPT);
        }
        outcome
    }

    pub fn known_optimum(&self, taste: [f64; 2]) -> Option<Outcome<Skewed>> {
        self.optima.as_ref()?.1.iter().find(|(own, _)| *own == taste).map(|(_, outcome)| outcome.clone())
    }

    pub(crate) fn surface(&mut self, model: &Model, progress: &dyn Progress) -> Outcome<Surface> {
        let compute =
            || crate::surface(&model.problem.0, &model.frontier.0, &*self.moments.of(model, progress)?, progress);
        self.surface.get(model.problem.clone(), compute).map_err(placed)
    }

    /// `amounts` are those of the pick's portfolio.
    pub(crate) fn distribution(
        &mut self,
        model: &Model,
        pick: Pick,
        amounts: &[f64],
        progress: &dyn Progress,
    ) -> Outcome<Distribution> {
        let compute = || {
            let (moments, problem) = (self.moments.of(model, progress)?, &model.problem.0);
            let rival = model.frontier.0.select(Choice::Return(problem.net_return(amounts))).weights;
            let skewness = |amounts: &[f64]| {
                let ratio = moments.third(amounts) / problem.variance(amounts).powf(1.5);
                if ratio.is_finite() { ratio } else { 0.0 }
            };
            let histograms = crate::histograms(problem, &moments, [amounts, &rival], progress)?;
            Ok(Distribution { pick, histograms, skewness: [amounts, &rival].map(skewness) })
        };
        self.distribution.get((model.problem.clone(), pick, amounts.to_vec()), compute).map_err(placed)
    }
}

/// They outlast edits of the constraints, the costs and the expected returns in the model.
#[derive(Default)]
struct KeptMoments(Option<(Same<Estimates>, Arc<Moments>)>);

impl KeptMoments {
    fn of(
        &mut self,
        Model { problem, base, new_assets, short, .. }: &Model,
        progress: &dyn Progress,
    ) -> Outcome<Moments> {
        if let Some((_, moments)) =
            self.0.as_ref().filter(|(own, moments)| own == base && moments.fit(&problem.0, short))
        {
            return Ok(moments.clone());
        }
        let moments = Arc::new(Moments::new(&base.0, new_assets, &problem.0, short, progress)?);
        self.0 = Some((base.clone(), moments.clone()));
        Ok(moments)
    }
}

fn placed(failure: Failure) -> Failure {
    failure.in_file(files::MODEL)
}
