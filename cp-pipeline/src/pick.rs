//! How a portfolio is asked for.

use cp_solver::Choice;
use serde::{Deserialize, Serialize};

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
    pub fn skewed(eta: f64, alpha: f64) -> Self {
        Self { choice: Choice::Eta(eta), alpha: Some(alpha) }
    }

    /// For whoever has chosen nothing, and would not want every critical point.
    pub fn usual() -> Vec<(String, Self)> {
        (0..).map(label).zip([Choice::LeastRisk, Choice::BestSharpe].map(Self::from)).collect()
    }

    /// Eta and alpha, if it has both.
    pub fn taste(self) -> Option<[f64; 2]> {
        if let Choice::Eta(eta) = self.choice { Some([eta, self.alpha?]) } else { None }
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
