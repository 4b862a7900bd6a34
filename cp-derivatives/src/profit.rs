//! What a portfolio's holdings in one stock and its options gain, against that stock's price at expiry.

use cp_core::{Assets, Contract, NewAsset};
use serde::{Deserialize, Serialize};

/// The curve goes this share of the price beyond today's price and every strike.
const MARGIN: f64 = 0.3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProfitCurve {
    pub underlying: String,
    /// Its price today.
    pub spot: f64,
    /// Rising prices, each with the gain, net of premiums and in the unit of the amounts. Straight lines join them.
    pub points: Vec<(f64, f64)>,
    /// The same for the stock without its options.
    pub stock_alone: Vec<(f64, f64)>,
}

/// The gain on `underlying` and on its options, if its price is the same at each expiry. Other assets are left out.
///
/// `amounts` has one number for each of `assets`, negated for a member of `short`. None if no option has that
/// underlying, as its price is then unknown.
pub fn profit_at_expiry(
    new_assets: &[NewAsset],
    assets: &Assets,
    amounts: &[f64],
    underlying: &str,
) -> Option<ProfitCurve> {
    let amount = |name: &str| assets.position(name).and_then(|asset| amounts.get(asset)).copied().unwrap_or(0.0);
    let options: Vec<(f64, &Contract)> = new_assets
        .iter()
        .filter_map(|asset| Some((amount(asset.name()), asset.contract()?)))
        .filter(|(_, contract)| contract.underlying == underlying)
        .collect();
    let spot = options.first()?.1.spot;
    // An option that was given another price for today is quoted in other units.
    let mut prices: Vec<f64> = options.iter().map(|(_, option)| option.strike * (spot / option.spot)).collect();
    prices.push(spot);
    prices.sort_by(f64::total_cmp);
    prices.dedup();
    prices.insert(0, (1.0 - MARGIN) * prices[0]);
    prices.push((1.0 + MARGIN) * prices[prices.len() - 1]);

    let on_stock = |price: f64| amount(underlying) * (price / spot - 1.0);
    let on_options = |price: f64| {
        let payoff = |option: &Contract| (option.kind.side() * (price * (option.spot / spot) - option.strike)).max(0.0);
        options.iter().map(|(amount, option)| amount * (payoff(option) / option.premium - 1.0)).sum::<f64>()
    };
    Some(ProfitCurve {
        underlying: underlying.to_owned(),
        spot,
        points: prices.iter().map(|price| (*price, on_stock(*price) + on_options(*price))).collect(),
        stock_alone: prices.iter().map(|price| (*price, on_stock(*price))).collect(),
    })
}
