//! The estimates of one draw.

use crate::input::{Input, Origin};
use crate::words;
use cp_analysis::chance::{Chance, root};
use cp_core::{Correlation, Diagnostic, Estimates, Failure, Progress};
use cp_filter::{Bootstrap, Filtered};
use cp_solved::Solved;
use nalgebra::DMatrix;
use std::sync::Arc;

pub(crate) enum Sampler<'a> {
    Rows(Bootstrap<'a>),
    /// With the root of the correlations.
    Normal(&'a Estimates, &'a DMatrix<f64>),
}

pub(crate) enum Drawn {
    Sample(Arc<Filtered>),
    Estimates(Box<Estimates>),
}

impl Drawn {
    pub(crate) fn estimates(&self) -> &Estimates {
        match self {
            Self::Sample(filtered) => &filtered.estimates,
            Self::Estimates(estimates) => estimates,
        }
    }
}

impl<'a> Sampler<'a> {
    /// `kept` remembers the root, which is slow to find.
    pub(crate) fn new(
        input: &'a Input,
        project: &Solved<'a>,
        kept: &'a mut Option<DMatrix<f64>>,
    ) -> Result<Self, Diagnostic> {
        match &input.origin {
            Origin::Sample(whole) => {
                Ok(Self::Rows(Bootstrap::new(&whole.0, project.terms.filter, project.terms.rates.lend())))
            }
            Origin::Given(given) if (2.0..=100_000.0).contains(&given.0.horizon().sample) => {
                cp_core::limits::ensure_room(2 * given.0.horizon().sample as usize * given.0.assets().len())?;
                Ok(Self::Normal(&given.0, kept.get_or_insert_with(|| root(given.0.correlation()))))
            }
            Origin::Given(given) => {
                let error = Diagnostic::error(words::sample_out_of_range(given.0.horizon().sample));
                Err(error.in_file(cp_store::files::MODPS).hint(words::state_sample()))
            }
        }
    }

    pub(crate) fn draw(&self, chance: &mut Chance, progress: &dyn Progress) -> Result<Drawn, Failure> {
        match self {
            Self::Rows(bootstrap) => {
                Ok(Drawn::Sample(Arc::new(bootstrap.estimate(&rows(bootstrap.rows(), chance), progress)?)))
            }
            Self::Normal(given, root) => Ok(Drawn::Estimates(Box::new(normal(given, root, chance)?))),
        }
    }
}

/// In the order of time, which the estimators that favour the latest returns go by.
fn rows(count: usize, chance: &mut Chance) -> Vec<usize> {
    let mut times = vec![0; count];
    (0..count).for_each(|_| times[chance.below(count)] += 1);
    times.into_iter().enumerate().flat_map(|(row, times)| std::iter::repeat_n(row, times)).collect()
}

/// The means and the covariances of `sample` normal returns.
fn normal(given: &Estimates, root: &DMatrix<f64>, chance: &mut Chance) -> Result<Estimates, Diagnostic> {
    let (horizon, assets) = (given.horizon(), root.nrows());
    let count = horizon.sample as usize;
    let independent = DMatrix::from_fn(count, assets, |_, _| chance.normal());
    let (mut deviations, mut er) = (DMatrix::zeros(count, assets), given.er().to_vec());
    // Estimates that came from prices rest on returns over one interval, whose mean is far less sure.
    let doubt = if given.notes.period.is_some() { horizon.extrap.powf(1.0 - horizon.hurst) } else { 1.0 };
    for (asset, own) in deviations.as_mut_slice().chunks_mut(count).enumerate() {
        cp_linalg::add_combination(
            own,
            (0..assets).map(|j| (given.std()[asset] * root[(asset, j)], cp_linalg::column(&independent, j))),
        );
        let mean = cp_linalg::sum(own) / count as f64;
        own.iter_mut().for_each(|one| *one -= mean);
        er[asset] += doubt * mean;
    }
    let (std, correlation) = Correlation::of_covariance(cp_linalg::gram(&deviations, 1.0 / (count - 1) as f64));
    let mut estimates = Estimates::new(given.assets().clone(), er, std, correlation, horizon)?;
    estimates.notes = given.notes.clone();
    Ok(estimates)
}
