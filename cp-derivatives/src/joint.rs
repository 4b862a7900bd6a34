//! The joint law of the returns of some stocks and options, beyond their means and covariances.

use crate::law::{Law, LogReturn, with_some_risk};
use crate::leg::{self, Leg};
use crate::messages;
use cp_core::{Diagnostic, Estimates, NewAsset};
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

/// A correlation this near to ±1 is ±1.
const ROUNDING: f64 = 4.0 * f64::EPSILON;
/// Correlations of log returns whose least eigenvalue is above minus this are only slightly at odds.
const REPAIRABLE: f64 = 0.01;

/// The returns of some assets, each measured from its mean in its own deviations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct JointLaw {
    /// None for an asset without risk.
    legs: Vec<Option<Leg>>,
    /// Of the normal variables behind the legs.
    correlations: DMatrix<f64>,
}

impl JointLaw {
    /// The law of the named assets, which are among those that [`extend`](crate::extend) makes of the same arguments.
    pub fn new(base: &Estimates, new_assets: &[NewAsset], names: &[&str]) -> Result<Self, Diagnostic> {
        let all_risky = with_some_risk(base)?;
        let law = Law::new(&all_risky);
        let risky: Vec<Option<Risky>> =
            names.iter().map(|name| Risky::new(base, &law, new_assets, name)).collect::<Result<_, _>>()?;
        let mut correlations = DMatrix::identity(names.len(), names.len());
        for (i, a) in risky.iter().enumerate() {
            for (j, b) in risky[..i].iter().enumerate() {
                let (Some(a), Some(b)) = (a, b) else { continue };
                let r = a.side * b.side * law.covariance(&a.x, &b.x)? / (a.x.variance * b.x.variance).sqrt();
                correlations[(i, j)] = if 1.0 - r.abs() <= ROUNDING { r.signum() } else { r };
            }
        }
        correlations.fill_upper_triangle_with_lower_triangle();
        let legs: Vec<Option<Leg>> = risky.into_iter().map(|one| Some(one?.leg)).collect();

        // Only the options need a law for three at once.
        let options: Vec<usize> = (0..legs.len()).filter(|i| legs[*i].as_ref().is_some_and(Leg::has_edge)).collect();
        let among_options = correlations.select_rows(&options).select_columns(&options);
        if let Some(row) = cp_linalg::first_indefinite_row(&among_options, REPAIRABLE) {
            let blamed: Vec<&str> = options[..=row].iter().rev().map(|option| names[*option]).collect();
            return Err(Diagnostic::error(messages::no_joint_law(blamed)).hint(messages::weaken_correlation()));
        }
        Ok(Self { legs, correlations })
    }

    /// The third central co-moment of three assets' returns, over the product of their deviations.
    pub fn co_skewness(&self, i: usize, j: usize, k: usize) -> f64 {
        let (Some(a), Some(b), Some(c)) = (&self.legs[i], &self.legs[j], &self.legs[k]) else { return 0.0 };
        leg::co_skewness([a, b, c], [(j, k), (i, k), (i, j)].map(|pair| self.correlations[pair]))
    }

    /// The correlations of the standard normal variables behind the returns, one for each asset.
    pub fn normal_correlations(&self) -> &DMatrix<f64> {
        &self.correlations
    }

    /// An asset's return when its normal variable has some value. One without a law of its own is taken as normal.
    pub fn standardised_return(&self, asset: usize, normal: f64) -> f64 {
        self.legs[asset].as_ref().map_or(normal, |leg| leg.standardised(normal))
    }
}

struct Risky {
    leg: Leg,
    x: LogReturn,
    /// -1 if the leg's normal variable falls as X rises.
    side: f64,
}

impl Risky {
    /// `law` is that of `base` with some risk in every asset.
    fn new(base: &Estimates, law: &Law, new_assets: &[NewAsset], name: &str) -> Result<Option<Self>, Diagnostic> {
        if let Some(stock) = base.assets().position(name) {
            let x = law.log_return(stock, 1.0)?;
            return Ok(Leg::new(x.variance.sqrt(), None).map(|leg| Self { leg, x, side: 1.0 }));
        }
        let asset = new_assets.iter().find(|asset| asset.name() == name);
        let asset = asset.ok_or_else(|| Diagnostic::error(messages::no_law(name)).hint(messages::compile_again()))?;
        let Some(contract) = asset.contract() else { return Ok(None) };
        let (x, side) = (Law::new(base).to_expiry(name, contract)?, contract.kind.side());
        let deviation = x.variance.sqrt();
        let edge = side * ((contract.strike / contract.spot).ln() - x.mean) / deviation;
        Ok(Leg::new(side * deviation, Some(edge)).map(|leg| Self { leg, x, side }))
    }
}
