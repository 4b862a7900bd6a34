//! The search over the convexity and the target, by ten folds within the training examples.

use crate::doubt::Doubts;
use crate::examples::Examples;
use crate::settings::{Growth, Trade};
use crate::tree::Tree;
use crate::trial::Confusion;
use cp_core::{Failure, Progress};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub(crate) const CONVEXITIES: [f64; 7] = [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0];
pub(crate) const TARGETS: [f64; 5] = [0.1, 0.2, 0.3, 0.4, 0.5];
pub(crate) const FOLDS: usize = 10;

/// By convexity, then by target: the merit of trades, or else the share that is right.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Scores(pub Vec<Vec<f64>>);

impl Scores {
    /// Of the first `training` examples, which are at least as many as the folds.
    pub(crate) fn of(
        examples: &Examples,
        training: usize,
        span: usize,
        trade: Option<Trade>,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let grown = AtomicUsize::new(0);
        let watch =
            |_: f64| progress.proceed(grown.load(Relaxed) as f64 / (CONVEXITIES.len() * TARGETS.len() * FOLDS) as f64);
        let score = |growth: Growth, doubts: &mut Doubts| {
            let mut verdicts = Vec::new();
            for fold in 0..FOLDS {
                let kept = fold * training / FOLDS..(fold + 1) * training / FOLDS;
                let tree = Tree::grow(
                    examples,
                    (0..kept.start).chain(kept.end..training).collect(),
                    (growth, doubts),
                    &watch,
                )?;
                verdicts.extend(kept.map(|example| tree.verdict(examples, example)));
                grown.fetch_add(1, Relaxed);
            }
            let confusion = Confusion::of(examples.classes.len(), &examples.truths, &verdicts);
            Ok(trade.map_or(confusion.share_right(), |trade| confusion.merit(trade)))
        };
        let row = |convexity: f64| {
            let mut doubts = Doubts::new(convexity);
            TARGETS.into_iter().map(|target| score(Growth { convexity, target, span }, &mut doubts)).collect()
        };
        CONVEXITIES.into_par_iter().map(row).collect::<Result<_, Failure>>().map(Self)
    }

    /// Of ties the last, whose tree is the simplest.
    pub(crate) fn best(&self, span: usize) -> Growth {
        let scores = self.0.concat();
        let highest = scores.iter().copied().fold(f64::MIN, f64::max);
        let place = scores.iter().rposition(|score| *score >= highest - crate::doubt::TIE).unwrap_or(0);
        Growth { convexity: CONVEXITIES[place / TARGETS.len()], target: TARGETS[place % TARGETS.len()], span }
    }
}
