//! A history of prices as examples: the indicators on a day, and how a purchase on the next one ends.

use crate::examples::Examples;
use crate::indicator::Indicator;
use crate::settings::Trade;
use std::ops::Range;

pub(crate) const CLASSES: [&str; 2] = ["failure", "success"];
pub(crate) const SUCCESS: usize = 1;

pub(crate) struct Trades {
    /// For each example: the row of its purchase, and its return before the cost.
    pub purchases: Vec<usize>,
    pub returns: Vec<f64>,
}

impl Trades {
    pub(crate) fn of(prices: &[f64], indicators: &[Indicator], trade: Trade) -> Self {
        let first = 1 + indicators.iter().map(|own| own.rows).max().unwrap_or(0);
        let purchases = Vec::from_iter((first..prices.len().saturating_sub(trade.days)).step_by(trade.days));
        let outcome = |row: &usize| {
            let after = |days: usize| prices[row + days] / prices[*row] - 1.0;
            (1..trade.days)
                .map(after)
                .find(|own| *own >= trade.gain || *own <= -trade.loss)
                .unwrap_or(after(trade.days))
        };
        Self { returns: purchases.iter().map(outcome).collect(), purchases }
    }

    pub(crate) fn examples(
        &self,
        prices: &[f64],
        (indicators, names): (&[Indicator], &[String]),
        trade: Trade,
    ) -> Examples {
        Examples {
            attributes: names.to_vec(),
            classes: CLASSES.map(String::from).into(),
            values: indicators
                .iter()
                .map(|own| self.purchases.iter().map(|row| own.of(&prices[..*row])).collect())
                .collect(),
            truths: self.returns.iter().map(|own| usize::from(*own >= trade.cost)).collect(),
        }
    }

    /// From the first purchase of the test to the end of each trade: the row, and what 1 has become by following the
    /// verdicts, by always trading, and by holding.
    pub(crate) fn wealth(
        &self,
        prices: &[f64],
        (test, verdicts): (Range<usize>, &[usize]),
        trade: Trade,
    ) -> Vec<(usize, [f64; 3])> {
        let Some(&start) = self.purchases.get(test.start) else { return Vec::new() };
        let (mut path, [mut following, mut always]) = (vec![(start, [1.0; 3])], [1.0; 2]);
        for (example, verdict) in test.zip(verdicts) {
            let (growth, end) =
                ((1.0 + self.returns[example] - trade.cost).max(0.0), self.purchases[example] + trade.days);
            following *= if *verdict == SUCCESS { growth } else { 1.0 };
            always *= growth;
            path.push((end, [following, always, prices[end] / prices[start]]));
        }
        path
    }
}
