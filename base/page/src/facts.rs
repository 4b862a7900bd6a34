//! Named figures in words, as the window, the text report and the PDF all list them.

use crate::messages;
use cp_core::{Language, Message};
use cp_solved::{Anatomy, AsRun, Formats, NumberFormat, Purchase, Relative, Skew};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fact {
    pub name: Message,
    pub value: String,
    /// What it means.
    pub meaning: Message,
    /// What the value was written from, for a spreadsheet.
    #[doc(hidden)]
    pub number: Option<(f64, NumberFormat)>,
}

impl Fact {
    pub fn new(name: Message, value: String, meaning: Message) -> Self {
        Self { name, value, meaning, number: None }
    }

    #[doc(hidden)]
    pub fn of_number(name: Message, number: f64, format: NumberFormat, meaning: Message) -> Self {
        Self { name, value: format.format(number), meaning, number: Some((number, format)) }
    }

    /// One line, with its newline.
    pub fn to_text(&self, language: Language) -> String {
        format!("{}: {}\n", self.name.text(language), self.value)
    }

    pub fn of_moments(run: &dyn AsRun, [std, expected_return]: [f64; 2], formats: Formats) -> Vec<Self> {
        let over = |title| run.as_run().over_horizon(title);
        vec![
            Self::of_number(
                over(messages::expected_return()),
                expected_return,
                formats.returns,
                messages::return_means(),
            ),
            Self::of_number(over(messages::standard_deviation()), std, formats.returns, messages::std_means()),
        ]
    }

    pub fn of_skew(skew: Option<Skew>, formats: Formats) -> Vec<Self> {
        let Some(Skew { alpha, third_moment, skewness, .. }) = skew else { return Vec::new() };
        vec![
            Self::new(messages::alpha(), formats.general(alpha), messages::alpha_means()),
            Self::new(messages::third_moment(), formats.general(third_moment), messages::third_moment_means()),
            Self::of_number(messages::skewness(), skewness, formats.fixed(3), messages::skewness_means()),
        ]
    }

    pub fn of_purchase(purchase: &Purchase, formats: Formats) -> Vec<Self> {
        Self::of_order_titled(purchase, formats, &|title| title)
    }

    /// The same, with the horizon of this run.
    pub fn of_order(run: &dyn AsRun, purchase: &Purchase, formats: Formats) -> Vec<Self> {
        Self::of_order_titled(purchase, formats, &|title| run.as_run().over_horizon(title))
    }

    fn of_order_titled(purchase: &Purchase, formats: Formats, titled: &dyn Fn(Message) -> Message) -> Vec<Self> {
        let (money, order) = (formats.fixed(2), &purchase.order);
        let charges = Self::of_number(messages::charges(), order.charges, money, messages::charges_means());
        let moment = |name, value| Self::of_number(titled(name), value, formats.returns, messages::after_rounding());
        let mut facts = Vec::from_iter((order.charges != 0.0).then_some(charges));
        facts.extend([
            Self::of_number(messages::money_left(), order.money_left, money, messages::money_left_means()),
            moment(messages::order_return(), purchase.expected_return),
            moment(messages::order_std(), purchase.std),
        ]);
        facts
    }

    /// Only those that the portfolio has.
    pub fn of_anatomy(run: &dyn AsRun, anatomy: &Anatomy, formats: Formats) -> Vec<Self> {
        let name = run.as_run().over_horizon(messages::sharpe());
        let sharpe = |ratio| Self::of_number(name, ratio, formats.fixed(3), messages::sharpe_means());
        let measured = |(title, risk)| Self::of_number(title, risk, formats.returns, messages::risk_means());
        let risk = run.as_run().risk_title().zip(anatomy.risk).map(measured);
        let mut facts = Vec::from_iter(risk.into_iter().chain(anatomy.sharpe.map(sharpe)));
        if let Some((losses, interval)) = anatomy.losses.zip(run.as_run().interval()) {
            facts.extend([
                Self::of_number(
                    messages::value_at_risk(&interval),
                    losses.value_at_risk,
                    formats.rates,
                    messages::value_at_risk_means(),
                ),
                Self::of_number(
                    messages::shortfall(&interval),
                    losses.expected_shortfall,
                    formats.rates,
                    messages::shortfall_means(),
                ),
                Self::of_number(
                    messages::max_drawdown(),
                    losses.max_drawdown,
                    formats.rates,
                    messages::drawdown_means(),
                ),
            ]);
        }
        for ((column, format), number) in relative_columns(formats).into_iter().zip(relative_numbers(&anatomy.relative))
        {
            let [name, meaning] = [false, true].map(|is_meaning| messages::own_words(Line(&column, is_meaning)));
            facts.extend(number.map(|number| Self::of_number(name, number, format, meaning)));
        }
        facts
    }
}

/// The figures against the benchmark, as the columns of a [`Listing`](crate::Listing).
#[doc(hidden)]
pub fn relative_columns(formats: Formats) -> [(Message, NumberFormat); 6] {
    let (ratio, rate) = (formats.fixed(2), formats.rates);
    [
        (messages::beta(), ratio),
        (messages::jensen(), rate),
        (messages::treynor(), rate),
        (messages::sortino(), ratio),
        (messages::tracking_error(), rate),
        (messages::information_ratio(), ratio),
    ]
}

/// In the order of [`relative_columns`].
#[doc(hidden)]
pub fn relative_numbers(relative: &Relative) -> [Option<f64>; 6] {
    relative.by_key().map(|(_, number)| number)
}

/// The first line of a message, or else the second.
struct Line<'a>(&'a Message, bool);

impl cp_core::Wording for Line<'_> {
    fn worded(&self, language: Language) -> String {
        self.0.text(language).lines().nth(self.1.into()).unwrap_or_default().to_owned()
    }
}
