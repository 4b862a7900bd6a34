//! The assets that stage D adds.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OptionKind {
    Call,
    Put,
}

impl OptionKind {
    /// 1 for a call and -1 for a put: at expiry, each pays `max(side * (price - strike), 0)`.
    pub fn side(self) -> f64 {
        match self {
            Self::Call => 1.0,
            Self::Put => -1.0,
        }
    }
}

/// A European option, held to its expiry.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Contract {
    pub kind: OptionKind,
    pub underlying: String,
    pub trading_days: f64,
    pub premium: f64,
    /// The underlying's price today.
    pub spot: f64,
    pub strike: f64,
    /// Whether it costs its European value, which stage D then puts in `premium`.
    #[serde(default)]
    pub is_fair: bool,
}

impl Contract {
    pub fn new(kind: OptionKind, underlying: &str, trading_days: f64, premium: f64, spot: f64, strike: f64) -> Self {
        Self { kind, underlying: underlying.to_owned(), trading_days, premium, spot, strike, is_fair: false }
    }
}

/// An asset to append to the base estimates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum NewAsset {
    Option { name: String, contract: Contract },
    Riskless { name: String, er: f64 },
}

impl NewAsset {
    pub fn name(&self) -> &str {
        let (Self::Option { name, .. } | Self::Riskless { name, .. }) = self;
        name
    }

    /// Its terms, if it is an option.
    pub fn contract(&self) -> Option<&Contract> {
        match self {
            Self::Option { contract, .. } => Some(contract),
            Self::Riskless { .. } => None,
        }
    }
}
