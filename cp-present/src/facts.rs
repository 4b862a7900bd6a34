//! Named figures in words, as the window, the text report and the PDF all list them.

use crate::messages;
use cp_core::Message;
use cp_pipeline::{Anatomy, Formats, Purchase, Results, Skew};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fact {
    pub name: Message,
    pub value: String,
    /// What it means.
    pub meaning: Message,
}

impl Fact {
    pub(crate) fn new(name: Message, value: String, meaning: Message) -> Self {
        Self { name, value, meaning }
    }

    pub fn of_moments(results: &Results, [std, expected_return]: [f64; 2], formats: Formats) -> Vec<Self> {
        let over = |title| crate::chart::over_horizon(title, results);
        vec![
            Self::new(
                over(messages::expected_return()),
                formats.returns.format(expected_return),
                messages::return_means(),
            ),
            Self::new(over(messages::standard_deviation()), formats.returns.format(std), messages::std_means()),
        ]
    }

    pub fn of_skew(skew: Option<Skew>, formats: Formats) -> Vec<Self> {
        let Some(Skew { alpha, third_moment, skewness, .. }) = skew else { return Vec::new() };
        vec![
            Self::new(messages::alpha(), formats.general(alpha), messages::alpha_means()),
            Self::new(messages::third_moment(), formats.general(third_moment), messages::third_moment_means()),
            Self::new(messages::skewness(), formats.fixed(3).format(skewness), messages::skewness_means()),
        ]
    }

    pub fn of_purchase(purchase: &Purchase, formats: Formats) -> Vec<Self> {
        let (money, returns) = (formats.fixed(2), formats.returns);
        vec![
            Self::new(messages::money_left(), money.format(purchase.order.money_left), messages::money_left_means()),
            Self::new(messages::order_return(), returns.format(purchase.expected_return), messages::after_rounding()),
            Self::new(messages::order_std(), returns.format(purchase.std), messages::after_rounding()),
        ]
    }

    /// Only those that the portfolio has.
    pub fn of_anatomy(results: &Results, anatomy: &Anatomy, formats: Formats) -> Vec<Self> {
        let sharpe = |ratio| Self::new(messages::sharpe(), formats.fixed(3).format(ratio), messages::sharpe_means());
        let mut facts = Vec::from_iter(anatomy.sharpe.map(sharpe));
        if let Some((losses, interval)) = anatomy.losses.zip(results.interval()) {
            let share = |share| formats.rates.format(share);
            facts.extend([
                Self::new(
                    messages::value_at_risk(&interval),
                    share(losses.value_at_risk),
                    messages::value_at_risk_means(),
                ),
                Self::new(
                    messages::shortfall(&interval),
                    share(losses.expected_shortfall),
                    messages::shortfall_means(),
                ),
                Self::new(messages::max_drawdown(), share(losses.max_drawdown), messages::drawdown_means()),
            ]);
        }
        facts
    }
}

/// A sentence for the horizon and one for the sample, where the estimates say what they are; and any doubt of the frontier.
pub fn basis(results: &Results) -> Vec<Message> {
    [results.horizon().map(messages::horizon_is), results.sample().map(messages::sample_is), results.doubt()]
        .into_iter()
        .flatten()
        .collect()
}
