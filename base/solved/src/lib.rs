//! One run of the stages as studies and reports see it, and what follows from it: selections, their figures and
//! their orders. It never reads a file, and knows no study.

mod additions;
mod anatomy;
mod bearing;
mod breaches;
mod messages;
mod money;
mod number;
mod pick;
mod purchase;
#[doc(hidden)]
pub mod rates;
mod risk;
#[doc(hidden)]
pub mod rules;
mod run;
mod scenarios;
mod selection;
mod snapshot;
mod solution;
mod texts;
mod traced;
mod used;
#[doc(hidden)]
pub mod variant;
mod words;

pub use additions::Additions;
#[doc(hidden)]
pub use additions::Extended;
pub use anatomy::Anatomy;
#[doc(hidden)]
pub use breaches::Breaches;
pub use cp_analysis::Relative;
#[doc(hidden)]
pub use money::parse_sum;
pub use money::{money_text, parse_money};
pub use number::{Formats, Notation, NumberFormat, parse_number};
pub use pick::{NAMED_CHOICES, NAMED_RULES, Pick, label};
pub use purchase::Purchase;
pub use risk::{RiskKind, RiskOptions};
pub use run::{AsRun, Outcome, Run, Solved, Terms};
#[doc(hidden)]
pub use scenarios::Sampled;
pub use selection::{Resolved, Selection, Skew};
#[doc(hidden)]
pub use snapshot::Snapshot;
pub use solution::Solution;
#[doc(hidden)]
pub use texts::TableFile;
pub use texts::Texts;
#[doc(hidden)]
pub use traced::Traced;
pub use used::Used;
