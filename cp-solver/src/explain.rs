//! What changes at each critical point, and what each tight constraint costs.
//!
//! Events are read from the portfolios themselves, so they do not depend on the order of degenerate pivots.

use crate::frontier::Draft;
use crate::{messages, tolerance};
use cp_core::{Message, Problem};

/// A change at a critical point, going down the frontier. Numbers index the problem's assets or constraints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    Enters(usize),
    Leaves(usize),
    /// The asset goes from bought to sold short, or back.
    ChangesSide(usize),
    BecomesTight(usize),
    BecomesSlack(usize),
    /// The asset settles on the centre of an `abs`, such as the amount already held.
    StopsTrading(usize),
    StartsTrading(usize),
}

impl Event {
    /// In words, for the problem that was solved.
    pub fn describe(self, problem: &Problem) -> Message {
        let subject = self.subject(problem);
        match self {
            Self::Enters(_) => messages::enters(subject),
            Self::Leaves(_) => messages::leaves(subject),
            Self::ChangesSide(_) => messages::changes_side(subject),
            Self::BecomesTight(_) => messages::tightens(subject),
            Self::BecomesSlack(_) => messages::slackens(subject),
            Self::StopsTrading(_) => messages::rests(subject),
            Self::StartsTrading(_) => messages::trades(subject),
        }
    }

    /// The name of its asset or the label of its constraint.
    pub fn subject(self, problem: &Problem) -> &str {
        match self {
            Self::BecomesTight(index) | Self::BecomesSlack(index) => &problem.constraints()[index].label,
            Self::Enters(asset)
            | Self::Leaves(asset)
            | Self::ChangesSide(asset)
            | Self::StopsTrading(asset)
            | Self::StartsTrading(asset) => &problem.assets()[asset],
        }
    }
}

/// The Lagrange multiplier of a tight constraint.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShadowPrice {
    /// An index into the problem's constraints.
    pub constraint: usize,
    /// The fall in `v/2 - eta e` for each unit by which the constraint is loosened (an equality: raised).
    /// Divided by eta, it is the return gained at equal risk.
    pub price: f64,
}

impl ShadowPrice {
    pub(crate) fn new(constraint: usize, price: f64) -> Self {
        Self { constraint, price }
    }
}

/// Which limits a portfolio sits on.
struct Contacts {
    tight: Vec<bool>,
    /// For each kink of [`kinks_of`].
    on_kink: Vec<bool>,
}

/// The events and shadow prices of each corner. `beyond` is a portfolio on the segment above the first.
pub(crate) fn explain(problem: &Problem, beyond: &[f64], corners: &[Draft]) -> Vec<(Vec<Event>, Vec<ShadowPrice>)> {
    let kinks = kinks_of(problem);
    let scales: Vec<f64> = problem.constraints().iter().map(|constraint| constraint.expression.scale()).collect();
    let contacts = |values: &[f64]| {
        let slack = tolerance::TIGHT * cp_linalg::sum_of_sizes(values, None);
        let constraints = problem.constraints().iter().zip(&scales);
        Contacts {
            tight: constraints.map(|(constraint, scale)| constraint.excess(values) >= -slack * scale).collect(),
            on_kink: kinks.iter().map(|(asset, centre)| (values[*asset] - centre).abs() <= slack).collect(),
        }
    };
    let (mut above, mut here) = (contacts(beyond), contacts(&corners[0].values));
    let mut explanations = Vec::with_capacity(corners.len());
    for (index, corner) in corners.iter().enumerate() {
        let values_above = index.checked_sub(1).map_or(beyond, |above| &corners[above].values);
        let values_below = &corners.get(index + 1).unwrap_or(corner).values;
        let below = contacts(values_below);
        let mut events = Vec::new();
        for asset in (0..problem.assets().len()).filter(|asset| corner.values[*asset] == 0.0) {
            match (values_above[asset], values_below[asset]) {
                (0.0, 0.0) => {}
                (0.0, _) => events.push(Event::Enters(asset)),
                (_, 0.0) => events.push(Event::Leaves(asset)),
                (above, below) if above * below < 0.0 => events.push(Event::ChangesSide(asset)),
                _ => {}
            }
        }
        let tight = changes(&above.tight, &here.tight, &below.tight);
        events.extend(tight.map(|(index, arrives)| if arrives { Event::BecomesTight(index) } else { Event::BecomesSlack(index) }));
        for (kink, arrives) in changes(&above.on_kink, &here.on_kink, &below.on_kink) {
            events.push(if arrives { Event::StopsTrading(kinks[kink].0) } else { Event::StartsTrading(kinks[kink].0) });
        }
        explanations.push((events, prices_of_tight(&here.tight, &corner.prices)));
        (above, here) = (here, below);
    }
    explanations
}

/// Each limit that is reached here (`true`) or left from here (`false`); one that is only touched is both.
fn changes<'a>(above: &'a [bool], here: &'a [bool], below: &'a [bool]) -> impl Iterator<Item = (usize, bool)> + 'a {
    let changed = (0..here.len()).filter(|i| here[*i] & !(above[*i] & below[*i]));
    changed.flat_map(|i| [(!above[i]).then_some((i, true)), (!below[i]).then_some((i, false))]).flatten()
}

fn prices_of_tight(tight: &[bool], priced: &[ShadowPrice]) -> Vec<ShadowPrice> {
    let price = |index| priced.binary_search_by_key(&index, |price| price.constraint).map_or(0.0, |at| priced[at].price);
    (0..tight.len()).filter(|index| tight[*index]).map(|index| ShadowPrice::new(index, price(index))).collect()
}

/// Each asset and centre with a kink, except at zero, where the asset enters or leaves.
fn kinks_of(problem: &Problem) -> Vec<(usize, f64)> {
    let expressions = problem.constraints().iter().map(|constraint| &constraint.expression).chain([problem.cost().0]);
    let all = expressions.flat_map(|expression| expression.kinks()).map(|kink| (kink.variable, kink.centre));
    let mut kinks: Vec<_> = all.filter(|(variable, centre)| *variable < problem.assets().len() && *centre != 0.0).collect();
    kinks.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    kinks.dedup();
    kinks
}
