//! One seeded run of a policy, from an empty stock.

use crate::policy::Policy;
use crate::settings::Distribution;
use cp_analysis::chance::Chance;

/// For each period: the stock at its start, after any order, and after the sales.
pub(crate) fn stocks(Policy { rules, market, settings, .. }: &Policy) -> Vec<[f64; 3]> {
    let (mut chance, mut stock) = (Chance::new(settings.seed as u64, 0), 0.0_f64);
    let period = |rules: &Vec<crate::policy::Rule>| {
        let (start, rule) = (stock, rules[drawn(&market.prices, &mut chance)]);
        let is_low = rule.reorder.is_some_and(|reorder| start.floor() <= reorder as f64);
        let ordered = rule.level.filter(|_| is_low).map_or(start, |level| level as f64);
        stock = settings.left(ordered - market.demands[drawn(&market.demands, &mut chance)][0]);
        [start, ordered, stock]
    };
    rules.iter().map(period).collect()
}

/// A place among the pairs.
fn drawn(pairs: &Distribution, chance: &mut Chance) -> usize {
    const STEPS: usize = 1 << 30;
    let mut left = chance.below(STEPS) as f64 / STEPS as f64;
    let is_hit = |[_, own]: &[f64; 2]| {
        left -= own;
        left < 0.0
    };
    pairs.iter().position(is_hit).unwrap_or(pairs.len() - 1)
}
