//! Stage D: views on the expected returns; European options and riskless assets, appended to the estimates in
//! closed form; and what each option is worth.
//!
//! ```
//! use cp_core::{Assets, Contract, Correlation, Estimates, Horizon, NewAsset, OptionKind};
//! use nalgebra::DMatrix;
//!
//! let assets = Assets::new(["TEL4"])?;
//! let (correlation, _) = Correlation::checked(DMatrix::identity(1, 1), &assets)?;
//! let base = Estimates::new(assets, vec![0.03], vec![0.2], correlation, Horizon::default())?;
//!
//! let contract = Contract::new(OptionKind::Put, "TEL4", 30.0, 4.5, 63.2, 64.0);
//! let options = [NewAsset::Option { name: "OTP".into(), contract }];
//! let (extended, _warnings) = cp_derivatives::extend(&base, &options)?;
//! assert!(extended.correlation()[(0, 1)] < -0.5);
//!
//! let values = cp_derivatives::value_options(&base, &options, 0.01, &cp_core::Unwatched)?;
//! assert!(values[0].american > values[0].european);
//! # Ok::<(), cp_core::Failure>(())
//! ```

mod beliefs;
mod black_scholes;
mod joint;
mod lattice;
mod law;
mod leg;
mod messages;
mod normal;
mod orthant;
mod payoff;
mod profit;
mod values;

pub use beliefs::{Beliefs, WeighedView, apply_views};
pub use joint::JointLaw;
pub use profit::{ProfitCurve, profit_at_expiry};
pub use values::{OptionValue, unexplained_premiums, value_options, with_fair_premiums};

use cp_core::{Assets, Contract, Correlation, Diagnostic, Estimates, NewAsset, OptionKind};
use law::{Law, with_some_risk};
use nalgebra::DMatrix;
use payoff::Payoff;
use std::collections::HashMap;

/// The base estimates, unchanged, followed by the new assets; and any warnings.
///
/// Options that cost their European value need [`with_fair_premiums`] first.
pub fn extend(base: &Estimates, new_assets: &[NewAsset]) -> Result<(Estimates, Vec<Diagnostic>), Diagnostic> {
    if new_assets.is_empty() {
        return Ok((base.clone(), Vec::new()));
    }
    let assets = Assets::new(base.assets().iter().map(String::as_str).chain(new_assets.iter().map(NewAsset::name)))?;
    let (law, base_count) = (Law::new(base), base.assets().len());
    let all_risky = with_some_risk(base)?;
    let limit = Law::new(&all_risky);
    let (mut er, mut std, mut notes) = (base.er().to_vec(), base.std().to_vec(), base.notes.clone());
    // The matrix, and the copy that is checked.
    cp_core::limits::ensure_room(2 * assets.len().pow(2))?;
    let mut correlation = DMatrix::identity(assets.len(), assets.len());
    correlation.view_mut((0, 0), (base_count, base_count)).copy_from(base.correlation());
    let mut options: Vec<(usize, Payoff)> = Vec::new();
    for (i, asset) in (base_count..).zip(new_assets) {
        let (mean, deviation) = match asset {
            NewAsset::Option { name, contract } => {
                let option = Payoff::of_option(&law, name, contract)?;
                notes.underlyings.insert(name.clone(), contract.underlying.clone());
                let deviation = option.covariance(&option, &law)?.max(0.0).sqrt();
                for (j, std) in all_risky.std().iter().enumerate().filter(|_| deviation > 0.0) {
                    correlation[(i, j)] = option.covariance(&Payoff::of_stock(&limit, j)?, &limit)? / (deviation * std);
                }
                for (j, other) in options.iter().filter(|(j, _)| deviation * std[*j] > 0.0) {
                    correlation[(i, *j)] = option.covariance(other, &law)? / (deviation * std[*j]);
                }
                options.push((i, option));
                (option.mean() - 1.0, deviation)
            }
            NewAsset::Riskless { er, .. } => (*er, 0.0),
            _ => (0.0, 0.0),
        };
        er.push(mean);
        std.push(deviation);
    }
    correlation.apply(|cell| *cell = cell.clamp(-1.0, 1.0));
    correlation.fill_upper_triangle_with_lower_triangle();
    let (correlation, repair) = valid(correlation, &assets, base_count)?;
    let mut extended = Estimates::new(assets, er, std, correlation, base.horizon())?;
    extended.notes = notes;
    Ok((extended, repair.into_iter().chain(doubts(new_assets)).collect()))
}

/// Put-call parity makes the matrix singular, and rounding can then tip it over. Shrinking the options'
/// correlations by less than their stated accuracy mends that without touching the base assets.
fn valid(
    matrix: DMatrix<f64>,
    assets: &Assets,
    base_count: usize,
) -> Result<(Correlation, Option<Diagnostic>), Diagnostic> {
    let shrunk = |by: f64| {
        matrix.map_with_location(|i, j, cell| if i == j || i.max(j) < base_count { cell } else { (1.0 - by) * cell })
    };
    match Correlation::checked(shrunk(0.0), assets) {
        Ok((_, Some(_))) => Correlation::checked(shrunk(5e-10), assets),
        checked => checked,
    }
}

/// Terms that are possible to compute with, but probably slips.
fn doubts(new_assets: &[NewAsset]) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    let mut first_spots: HashMap<&str, (&str, f64)> = HashMap::new();
    for asset in new_assets {
        let NewAsset::Option { name, contract: Contract { kind, underlying, premium, spot, strike, .. } } = asset
        else {
            continue;
        };
        let arbitrage = match kind {
            OptionKind::Call => (premium > spot).then(|| messages::dear_call(name, premium, spot)),
            OptionKind::Put => (premium > strike).then(|| messages::dear_put(name, premium, strike)),
        };
        warnings.extend(arbitrage.map(|message| Diagnostic::warning(message).hint(messages::same_units())));
        let (first, first_spot) = *first_spots.entry(underlying).or_insert((name, *spot));
        if first_spot != *spot {
            warnings.push(Diagnostic::warning(messages::two_spots(underlying, first_spot, first, spot, name)));
        }
    }
    warnings
}
