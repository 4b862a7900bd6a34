//! One strategy's money: trades, and the drift between them.

use crate::rates::{Interest, OverInterval};
use cp_filter::Track;

/// What a strategy wants to hold. The rest of its wealth is cash.
#[derive(Clone)]
pub(crate) struct Order {
    /// In the order of the tracks.
    pub holdings: Vec<Holding>,
    /// The model's amount for all the wealth.
    pub budget: f64,
    pub promise: Option<OverInterval>,
    pub is_out_of_range: bool,
}

impl Order {
    /// One that comes from no frontier.
    pub(crate) fn plain(holdings: Vec<Holding>) -> Self {
        Self { holdings, budget: 1.0, promise: None, is_out_of_range: false }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Holding {
    pub track: usize,
    /// Whether it is a member of `short`, and so earns minus its asset's return.
    pub is_short: bool,
    /// A share of wealth.
    pub weight: f64,
}

#[derive(Clone)]
pub(crate) struct Account {
    /// On each date so far, before trading.
    pub wealth: Vec<f64>,
    /// After each decision, if they are recorded.
    pub records: Option<Vec<Vec<Holding>>>,
    /// The sum of |change of weight| at each decision.
    pub turnovers: Vec<f64>,
    /// The last order that was carried out, with its weights as they have drifted since.
    order: Option<Order>,
    /// One for each of its holdings.
    purchases: Vec<Purchase>,
    cash: f64,
    /// The sums of the promises in force over each interval, and the number of such intervals.
    promised: (OverInterval, usize),
}

#[derive(Clone, Copy)]
struct Purchase {
    money: f64,
    price: f64,
}

impl Account {
    pub(crate) fn new(is_recorded: bool) -> Self {
        Self {
            wealth: vec![1.0],
            records: is_recorded.then(Vec::new),
            turnovers: Vec::new(),
            order: None,
            purchases: Vec::new(),
            cash: 1.0,
            promised: (OverInterval::default(), 0),
        }
    }

    /// Carries out an order at a date's prices. Without one, it keeps its holdings.
    pub(crate) fn trade(&mut self, order: Option<Order>, tracks: &[Track], date: usize, cost: f64) {
        if self.is_ruined() {
            return;
        }
        let mut turnover = 0.0;
        if let Some(order) = order {
            turnover = distance(self.holdings(), &order.holdings);
            let money = self.present_wealth() * (1.0 - cost * turnover).max(0.0);
            let buy = |holding: &Holding| Purchase {
                money: money * holding.weight,
                price: tracks[holding.track].prices_from(date)[0],
            };
            self.purchases = order.holdings.iter().map(buy).collect();
            self.cash = money * (1.0 - order.holdings.iter().map(|holding| holding.weight).sum::<f64>());
            self.order = Some(order);
        }
        self.turnovers.push(turnover);
        if let Some(records) = &mut self.records {
            records.push(self.order.as_ref().map_or_else(Vec::new, |order| order.holdings.clone()));
        }
    }

    /// The order that keeps its holdings but for those that are no longer quoted; none if all are.
    pub(crate) fn without_unquoted(&self, is_quoted: impl Fn(usize) -> bool) -> Option<Order> {
        let mut order = self.order.clone()?;
        order.holdings.retain(|holding| is_quoted(holding.track));
        (order.holdings.len() < self.holdings().len()).then_some(order)
    }

    /// Lets prices move from one date to a later one.
    pub(crate) fn hold(&mut self, tracks: &[Track], date: usize, until: usize, interest: Interest) {
        let (start, intervals) = (self.wealth.len(), until - date);
        if self.is_ruined() {
            return self.wealth.resize(start + intervals, 0.0);
        }
        let accrual = if self.cash < 0.0 { interest.borrowed } else { interest.lent };
        for date in date..until {
            self.cash *= 1.0 + accrual.after(date);
            self.wealth.push(self.cash);
        }
        let Some(order) = &mut self.order else { return };
        let wealth = &mut self.wealth[start..];
        for (holding, purchase) in order.holdings.iter().zip(&self.purchases) {
            for (wealth, price) in wealth.iter_mut().zip(tracks[holding.track].prices_from(date + 1)) {
                *wealth += purchase.value(*price, holding.is_short);
            }
        }
        if let Some(promise) = order.promise {
            self.promised.0.mean += intervals as f64 * promise.mean;
            self.promised.0.variance += intervals as f64 * promise.variance;
            self.promised.1 += intervals;
        }
        if let Some(ruin) = wealth.iter().position(|wealth| *wealth <= 0.0) {
            wealth[ruin..].fill(0.0);
            return order.holdings.clear();
        }
        for (holding, purchase) in order.holdings.iter_mut().zip(&self.purchases) {
            let price = tracks[holding.track].prices_from(until)[0];
            holding.weight = purchase.value(price, holding.is_short) / wealth[intervals - 1];
        }
    }

    /// The present holdings of some tracks, in the model's money.
    pub(crate) fn amounts(&self, tracks: &[usize]) -> Vec<f64> {
        let budget = self.order.as_ref().map_or(0.0, |order| order.budget);
        tracks.iter().map(|track| find(self.holdings(), *track).map_or(0.0, |held| held.weight * budget)).collect()
    }

    /// The mean of the promises, each counted for as long as it stood.
    pub(crate) fn promise(&self) -> Option<OverInterval> {
        let (OverInterval { mean, variance }, intervals) = self.promised;
        (intervals > 0).then(|| OverInterval { mean: mean / intervals as f64, variance: variance / intervals as f64 })
    }

    pub(crate) fn has_traded(&self) -> bool {
        self.order.is_some()
    }

    pub(crate) fn is_ruined(&self) -> bool {
        self.present_wealth() == 0.0
    }

    fn present_wealth(&self) -> f64 {
        self.wealth[self.wealth.len() - 1]
    }

    fn holdings(&self) -> &[Holding] {
        self.order.as_ref().map_or(&[], |order| &order.holdings)
    }
}

impl Purchase {
    #[inline]
    fn value(self, price: f64, is_short: bool) -> f64 {
        let growth = price / self.price;
        self.money * if is_short { 2.0 - growth } else { growth }
    }
}

fn find(holdings: &[Holding], track: usize) -> Option<&Holding> {
    holdings.binary_search_by_key(&track, |holding| holding.track).ok().map(|at| &holdings[at])
}

/// The sum of |change of weight|. An asset that joins or leaves `short` is sold whole and bought anew.
fn distance(old: &[Holding], new: &[Holding]) -> f64 {
    let weight_in = |holdings: &[Holding], one: &Holding| {
        find(holdings, one.track).filter(|other| other.is_short == one.is_short).map(|other| other.weight)
    };
    let changed: f64 = new.iter().map(|one| (one.weight - weight_in(old, one).unwrap_or(0.0)).abs()).sum();
    let closed: f64 = old.iter().filter(|one| weight_in(new, one).is_none()).map(|one| one.weight.abs()).sum();
    changed + closed
}
