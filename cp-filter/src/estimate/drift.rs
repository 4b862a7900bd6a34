//! Betas that drift: the last filtered ones, the likeliest drift, and one asset's smoothed path.

use super::factors::Regression;
use super::kalman::{Information, LANES, Lanes};
use crate::{Drift, Moments, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Failure, Progress};
use cp_linalg::column;
use nalgebra::DMatrix;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use std::array::from_fn;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Beyond this, or its inverse, a stiffer or a looser walk gives the same betas.
const STIFFEST: f64 = 1e60;
/// Besides 0, the search for the likeliest drift tries these powers of the root of 10: from 1e-4 to 10.
const HALF_DECADES: std::ops::RangeInclusive<i32> = -8..=2;
/// These narrow the likeliest drift to about 1e-5 of itself.
const GOLDEN_STEPS: usize = 26;
/// Returns times the cube of the indices. The search takes about ten minutes for so many.
const MOST_WORK: f64 = 2e11;

/// Gives a regression the last filtered loadings. `returns` has a column for each asset.
pub(super) fn apply(
    regression: &mut Regression,
    returns: &DMatrix<f64>,
    drift: Drift,
    progress: &dyn Progress,
) -> Result<Walk, Failure> {
    let (indices, noises) = (regression.indices().to_vec(), regression.noise_variances(returns.nrows()));
    // What the indices explain wholly, as each does itself, has nothing to drift on.
    let assets = (0..noises.len()).filter(|asset| noises[*asset] > 0.0).collect();
    let sample =
        Sample { returns, index_returns: returns.select_columns(&indices).transpose(), noises: &noises, assets };
    let drift = match drift {
        Drift::Fixed(drift) => drift,
        Drift::Auto if (returns.len() as f64) * (indices.len() as f64).powi(3) > MOST_WORK => {
            let error = Diagnostic::error(messages::drift_too_slow(indices.len())).in_file(super::SETTINGS_FILE);
            return Err(error.hint(messages::give_drift()).into());
        }
        Drift::Auto => likeliest(&sample, progress)?,
    };
    if drift > 0.0 {
        let all = sample.filtered(drift, |known, lane, _| known.means(lane), &|_: f64| progress.proceed(0.8))?;
        for (asset, means) in sample.assets.iter().zip(all) {
            regression.replace(*asset, &means[..indices.len()], means[indices.len()]);
        }
    }
    Ok(Walk { drift, indices, noises })
}

/// How the loadings of a sample walk.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Walk {
    pub drift: f64,
    indices: Vec<usize>,
    /// By asset, the variance of what the indices leave unexplained.
    noises: Vec<f64>,
}

/// One asset's loading on one index through time, each judged by the whole sample.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BetaPath {
    pub index: String,
    /// Those on which the returns end, oldest first.
    pub dates: Vec<NaiveDate>,
    pub betas: Vec<f64>,
    /// The standard deviation of each beta.
    pub deviations: Vec<f64>,
}

impl Walk {
    /// A path for each index. A random walk is the same backwards, so the smoother joins two filters.
    pub(super) fn smoothed(
        &self,
        asset: usize,
        simple_returns: &DMatrix<f64>,
        moments: Moments,
        names: &[String],
        dates: &[NaiveDate],
    ) -> Vec<BetaPath> {
        let Some(&noise) = self.noises.get(asset) else { return Vec::new() };
        let averaged = |simple: f64| match moments {
            Moments::Lognormal => simple.ln_1p(),
            Moments::Simple => simple,
        };
        let index_returns = simple_returns.select_columns(&self.indices).transpose().map(averaged);
        let observe = |known: &mut Information, date: usize| {
            known.observe(column(&index_returns, date), [averaged(simple_returns[(date, asset)]); LANES]);
        };
        let stiffness = [if noise > 0.0 { stiffness(noise, self.drift) } else { STIFFEST }; LANES];
        let (mut known, mut from_later) = (Information::new(self.indices.len()), Vec::new());
        for date in (0..dates.len()).rev() {
            from_later.push(known.clone());
            observe(&mut known, date);
            known.drift(stiffness);
        }
        let empty = |index: &usize| BetaPath {
            index: names[*index].clone(),
            dates: dates.to_vec(),
            betas: Vec::new(),
            deviations: Vec::new(),
        };
        let (mut known, mut paths) =
            (Information::new(self.indices.len()), Vec::from_iter(self.indices.iter().map(empty)));
        for (date, mut whole) in from_later.into_iter().rev().enumerate() {
            observe(&mut known, date);
            whole.join(&known);
            for ((path, mean), variance) in paths.iter_mut().zip(whole.means(0)).zip(whole.variances(0)) {
                path.betas.push(mean);
                path.deviations.push((noise * variance).sqrt());
            }
            known.drift(stiffness);
        }
        paths
    }
}

struct Sample<'a> {
    returns: &'a DMatrix<f64>,
    /// A column for each date.
    index_returns: DMatrix<f64>,
    noises: &'a [f64],
    /// Those whose loadings drift.
    assets: Vec<usize>,
}

impl Sample<'_> {
    /// For each asset, what `read` makes of the last information, the asset's lane in it, and its noise.
    fn filtered<T: Send>(
        &self,
        drift: f64,
        read: impl Fn(&Information, usize, f64) -> T + Sync,
        progress: &dyn Progress,
    ) -> Result<Vec<T>, Failure> {
        let done = AtomicUsize::new(0);
        let of_group = |group: &[usize]| {
            progress.check(done.fetch_add(group.len(), Ordering::Relaxed) as f64 / self.assets.len() as f64)?;
            let assets = from_fn(|lane| group[lane % group.len()]);
            let known = cp_linalg::vectorised(
                #[inline(always)]
                || self.filter(assets, drift),
            );
            Ok(Vec::from_iter(group.iter().enumerate().map(|(lane, asset)| read(&known, lane, self.noises[*asset]))))
        };
        let groups = self.assets.par_chunks(LANES).map(of_group).collect::<Result<Vec<_>, Failure>>()?;
        Ok(groups.into_iter().flatten().collect())
    }

    #[inline(always)]
    fn filter(&self, assets: [usize; LANES], drift: f64) -> Information {
        let returns = assets.map(|asset| column(self.returns, asset));
        let stiffness: Lanes = assets.map(|asset| stiffness(self.noises[asset], drift));
        let mut known = Information::new(self.index_returns.nrows());
        for date in 0..self.returns.nrows() {
            known.drift(stiffness);
            known.observe(column(&self.index_returns, date), returns.map(|own| own[date]));
        }
        known
    }
}

fn stiffness(noise_variance: f64, drift: f64) -> f64 {
    (noise_variance / (drift * drift)).clamp(1.0 / STIFFEST, STIFFEST)
}

/// The one drift under which all the assets' returns are likeliest: the best of a grid, then a golden section.
fn likeliest(sample: &Sample, progress: &dyn Progress) -> Result<f64, Failure> {
    /// A smaller gain for each return is rounding, and no evidence of drift.
    const NO_GAIN: f64 = 1e-12;
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let grid: Vec<f64> = [0.0].into_iter().chain(HALF_DECADES.map(|power| 10_f64.sqrt().powi(power))).collect();
    let (mut done, tries) = (0.0, (grid.len() + GOLDEN_STEPS) as f64);
    let mut deviance = |drift: f64| -> Result<f64, Failure> {
        let progress = |own: f64| progress.proceed(0.3 + 0.5 * (done + own) / tries);
        let all = sample.filtered(drift, Information::deviance, &progress)?;
        done += 1.0;
        Ok(all.iter().sum())
    };
    let deviances = grid.iter().map(|drift| deviance(*drift)).collect::<Result<Vec<_>, _>>()?;
    let at = (0..grid.len()).min_by(|a, b| deviances[*a].total_cmp(&deviances[*b])).unwrap_or(0);
    let (mut best, mut least) = (grid[at], deviances[at]);
    let (mut low, mut high) = (grid[at.saturating_sub(1)], grid[(at + 1).min(grid.len() - 1)]);
    for _ in 0..GOLDEN_STEPS {
        let tried = best + GOLDEN * if high - best > best - low { high - best } else { low - best };
        let (found, mut worse) = (deviance(tried)?, tried);
        if found < least {
            (worse, best, least) = (best, tried, found);
        }
        if worse < best { low = worse } else { high = worse }
    }
    Ok(if deviances[0] - least > NO_GAIN * sample.returns.len() as f64 { best } else { 0.0 })
}
