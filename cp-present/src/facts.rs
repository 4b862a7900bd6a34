//! Named figures in words, as the window, the text report and the PDF all list them.

use crate::messages;
use cp_core::Message;
use cp_pipeline::{Anatomy, Formats, Results};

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

/// A sentence for the horizon and one for the sample, where the estimates say what they are.
pub fn basis(results: &Results) -> Vec<Message> {
    results.horizon().map(messages::horizon_is).into_iter().chain(results.sample().map(messages::sample_is)).collect()
}
