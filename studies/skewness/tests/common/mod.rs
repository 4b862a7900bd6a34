//! Models from the texts of their files, and seeded markets.

use cp_core::{Correlation, Estimates, Failure, NewAsset, Problem, Source, Unwatched};
use cp_skewness::Moments;
use cp_solver::Frontier;
use nalgebra::DMatrix;
use std::fmt::Write;

/// Stocks `A0`, `A1`, … and options `O0`, `O1`, …, as stage D takes them.
pub(crate) struct Market {
    pub base: Estimates,
    pub new_assets: Vec<NewAsset>,
}

pub(crate) struct Model {
    pub problem: Problem,
    pub frontier: Frontier,
    pub moments: Moments,
}

impl Market {
    /// Three factors; puts and calls by turns, at three expiries, each within a tenth of its European value.
    /// `more` is the rest of `DERIV.CP`.
    pub(crate) fn random(stocks: usize, options: usize, more: &str, rng: &mut fastrand::Rng) -> Self {
        let loadings =
            DMatrix::from_fn(stocks, 3, |_, factor| if factor == 0 { 0.03 } else { -0.04 } + 0.08 * rng.f64());
        let own = nalgebra::DVector::from_fn(stocks, |_, _| (0.04 + 0.1 * rng.f64()).powi(2));
        let (std, correlation) =
            Correlation::of_covariance(&loadings * loadings.transpose() + DMatrix::from_diagonal(&own));
        let assets = cp_core::Assets::new((0..stocks).map(|stock| format!("A{stock}"))).unwrap();
        let er = (0..stocks).map(|_| 0.03 * rng.f64()).collect();
        let base = Estimates::new(assets, er, std, correlation, cp_core::Horizon::default()).unwrap();

        let mut text = String::new();
        for option in 0..options {
            let (kind, stock) = (["put", "call"][option % 2], rng.usize(..stocks));
            let (days, strike) = ([20, 30, 45][rng.usize(..3)], 92.0 + 16.0 * rng.f64());
            _ = write!(text, "{kind} = {{O{option}@A{stock}}}; exdays[O{option}] = {days}; K[O{option}] = {strike};");
        }
        let asked =
            mdl_compiler::read_derivatives(&Source::new("DERIV.CP", text + "S = 100; fair = all;" + more), &base)
                .unwrap();
        let mut new_assets = cp_derivatives::with_fair_premiums(&asked.base, &asked.new_assets, 0.01).unwrap();
        for asset in &mut new_assets {
            if let NewAsset::Option { contract, .. } = asset {
                contract.premium *= 0.9 + 0.2 * rng.f64();
            }
        }
        Self { base: asked.base, new_assets }
    }

    /// The problem, and the value of `short`.
    pub(crate) fn compile(&self, model: &str) -> Result<(Problem, Vec<f64>), Failure> {
        let (estimates, _) = cp_derivatives::extend(&self.base, &self.new_assets)?;
        let compiled = mdl_compiler::compile(&Source::new("MODEL.CP", model), &estimates, &Unwatched)?;
        let short = compiled.values.iter().find(|value| value.name == "short");
        let short = short.map(|short| (0..short.assets.len()).map(|asset| short.value.at(asset)).collect());
        Ok((compiled.problem, short.unwrap_or_default()))
    }

    pub(crate) fn model(&self, model: &str) -> Result<Model, Failure> {
        let (problem, short) = self.compile(model)?;
        let moments = Moments::new(&self.base, &self.new_assets, &problem, &short, &Unwatched)?;
        Ok(Model { frontier: cp_solver::solve(&problem, &Unwatched)?, problem, moments })
    }
}
