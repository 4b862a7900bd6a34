//! How a portfolio is asked for.

use crate::{Formats, messages};
use cp_core::Message;
use cp_filter::Keyword;
use cp_solver::{Choice, Rule};
use serde::{Deserialize, Serialize};

/// Each with the word that the files spell it by.
pub const NAMED_CHOICES: [(Choice, &str); 2] = [(Choice::LeastRisk, "least-risk"), (Choice::BestSharpe, "best-sharpe")];

/// Likewise.
pub const NAMED_RULES: [(Choice, &str); 3] = [
    (Choice::Rule(Rule::Equal), "equal"),
    (Choice::Rule(Rule::RiskParity), "risk-parity"),
    (Choice::Rule(Rule::Hrp), "hrp"),
];

/// A choice, perhaps with a taste for skewness.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pick {
    pub choice: Choice,
    /// Only beside [`Choice::Eta`].
    pub alpha: Option<f64>,
}

impl From<Choice> for Pick {
    fn from(choice: Choice) -> Self {
        Self { choice, alpha: None }
    }
}

impl Pick {
    #[doc(hidden)]
    pub fn new(choice: Choice, alpha: Option<f64>) -> Self {
        Self { choice, alpha }
    }

    pub fn skewed(eta: f64, alpha: f64) -> Self {
        Self { choice: Choice::Eta(eta), alpha: Some(alpha) }
    }

    /// For whoever has chosen nothing, and would not want every critical point.
    pub fn usual() -> Vec<(String, Self)> {
        (0..).map(label).zip([Choice::LeastRisk, Choice::BestSharpe].map(Self::from)).collect()
    }

    /// What it asks for, in words: "least risk", or "return 15%".
    pub fn describe(self, formats: Formats) -> Message {
        let plain = |number: f64| cp_core::text::brief(number).replace('.', formats.plain.decimal.word());
        match self.choice {
            Choice::Eta(eta) => match self.alpha {
                Some(alpha) => messages::by_eta_and_alpha(plain(eta), plain(alpha)),
                None => messages::by_eta(plain(eta)),
            },
            Choice::Return(e) => messages::by_return(formats.returns.format(e)),
            Choice::Variance(v) => messages::by_variance(plain(v)),
            Choice::Std(s) => messages::by_std(formats.returns.format(s)),
            Choice::Risk(risk) => messages::by_risk(formats.returns.format(risk)),
            Choice::Rate(rate) => messages::by_rate(formats.rates.format(rate)),
            Choice::Aversion(aversion) => messages::by_aversion(plain(aversion)),
            Choice::Point { k, l } => messages::by_point(plain(k as f64 + l)),
            named => name_of(named).unwrap_or_else(messages::a_choice),
        }
    }

    /// If not, only a study can find its portfolio.
    pub fn is_on_frontier(self) -> bool {
        self.taste().is_none() && self.rule().is_none()
    }

    pub fn rule(self) -> Option<Rule> {
        if let Choice::Rule(rule) = self.choice { Some(rule) } else { None }
    }

    /// Eta and alpha, if it has both.
    pub fn taste(self) -> Option<[f64; 2]> {
        if let Choice::Eta(eta) = self.choice { Some([eta, self.alpha?]) } else { None }
    }
}

/// What a choice is known as, if it has a name.
pub(crate) fn name_of(choice: Choice) -> Option<Message> {
    match choice {
        Choice::LeastRisk => Some(messages::least_risk()),
        Choice::BestSharpe => Some(messages::best_sharpe()),
        Choice::Rule(Rule::Equal) => Some(messages::equal_amounts()),
        Choice::Rule(Rule::RiskParity) => Some(messages::risk_parity()),
        Choice::Rule(Rule::Hrp) => Some(messages::hierarchical_parity()),
        Choice::Rule(Rule::Folio(name)) => Some(messages::own_folio(name.as_str())),
        _ => None,
    }
}

/// A, B, ... Z, AA, AB, ...
pub fn label(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    (index / 26).checked_sub(1).map(label).unwrap_or_default() + letter.encode_utf8(&mut [0; 4])
}

#[test]
fn labels_go_on_after_z() {
    assert_eq!([0, 25, 26, 27, 701, 702].map(label), ["A", "Z", "AA", "AB", "ZZ", "AAA"]);
}
