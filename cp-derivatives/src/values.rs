//! What each option is worth, beside what it costs.

use crate::black_scholes::Terms;
use crate::law::Law;
use crate::{lattice, messages};
use cp_core::{Contract, Diagnostic, Estimates, Failure, Message, NewAsset, Period, Progress};
use serde::{Deserialize, Serialize};

/// Below this share of the strike, a fair premium is rounding error.
const WORTHLESS: f64 = 1e-12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OptionValue {
    pub name: String,
    pub contract: Contract,
    pub european: f64,
    /// The change in `european` for each unit of the underlying's price.
    pub delta: f64,
    /// With early exercise, to 1e-5 of the strike.
    pub american: f64,
    /// The yearly volatility that the estimates give the underlying up to this expiry.
    pub volatility: f64,
    /// The yearly volatility at which `european` would equal the premium, if there is one.
    pub implied_volatility: Option<f64>,
    /// If there is none, why.
    pub why_no_volatility: Option<Message>,
    /// Trading days from today, each with the price below which a put is exercised, or above which a call is.
    /// Empty if early exercise never pays: for a call unless `lend` is negative, for a put unless it is positive.
    pub exercise_boundary: Vec<(f64, f64)>,
}

/// The values of the options among `new_assets`, in their order. `lend` is the riskless rate over the horizon.
pub fn value_options(
    base: &Estimates,
    new_assets: &[NewAsset],
    lend: f64,
    progress: &dyn Progress,
) -> Result<Vec<OptionValue>, Failure> {
    let mut values = Vec::new();
    for (done, asset) in with_fair_premiums(base, new_assets, lend)?.iter().enumerate() {
        let Some(contract) = asset.contract() else { continue };
        progress.check(done as f64 / new_assets.len() as f64)?;
        let terms = terms(base, asset.name(), contract, lend)?;
        let american = lattice::american(&terms);
        let yearly = |deviation: f64| deviation * (Period::Year.trading_days() / contract.trading_days).sqrt();
        let in_days = |(gone, price): (f64, f64)| (gone * contract.trading_days, price);
        values.push(OptionValue {
            name: asset.name().to_owned(),
            contract: contract.clone(),
            european: terms.european(),
            delta: terms.delta(),
            american: american.value,
            volatility: yearly(terms.deviation),
            implied_volatility: terms.implied_deviation(contract.premium).map(yearly),
            why_no_volatility: out_of_bounds(asset.name(), &terms, contract.premium),
            exercise_boundary: american.boundary.into_iter().map(in_days).collect(),
        });
    }
    Ok(values)
}

/// The same assets, where each [fair](Contract::is_fair) option has its European value as its premium.
pub fn with_fair_premiums(base: &Estimates, new_assets: &[NewAsset], lend: f64) -> Result<Vec<NewAsset>, Diagnostic> {
    let mut priced = new_assets.to_vec();
    for asset in &mut priced {
        if let NewAsset::Option { name, contract } = asset
            && contract.is_fair
        {
            contract.premium = terms(base, name, contract, lend)?.european();
            if contract.premium < WORTHLESS * contract.strike {
                return Err(Diagnostic::error(messages::worthless(&*name)).hint(messages::nearer_strike()));
            }
        }
    }
    Ok(priced)
}

/// A warning for each option whose premium no volatility explains.
pub fn unexplained_premiums(base: &Estimates, new_assets: &[NewAsset], lend: f64) -> Vec<Diagnostic> {
    let reason = |asset: &NewAsset| {
        let contract = asset.contract()?;
        out_of_bounds(asset.name(), &terms(base, asset.name(), contract, lend).ok()?, contract.premium)
    };
    new_assets
        .iter()
        .filter_map(reason)
        .map(|reason| Diagnostic::warning(reason).hint(messages::check_premium()))
        .collect()
}

fn out_of_bounds(name: &str, terms: &Terms, premium: f64) -> Option<Message> {
    let [least, most] = terms.bounds();
    match terms.implied_deviation(premium) {
        Some(_) => None,
        None if premium - least < most - premium => Some(messages::below_bound(name, premium, least)),
        None => Some(messages::above_bound(name, premium, most)),
    }
}

fn terms(base: &Estimates, name: &str, contract: &Contract, lend: f64) -> Result<Terms, Diagnostic> {
    if !(lend.is_finite() && lend > -1.0) {
        return Err(Diagnostic::error(messages::bad_lend(lend)));
    }
    let log_return = Law::new(base).to_expiry(name, contract)?;
    let (interest, deviation) = (lend.ln_1p() * log_return.time, log_return.variance.sqrt());
    if ![interest, deviation, contract.strike * (-interest).exp()].iter().all(|number| number.is_finite()) {
        return Err(Diagnostic::error(messages::too_far(name)).hint(messages::days_and_rate()));
    }
    Ok(Terms { side: contract.kind.side(), spot: contract.spot, strike: contract.strike, interest, deviation })
}
