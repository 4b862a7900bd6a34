//! The best policy, from the last period back to the first.

use crate::settings::{Distribution, Settings};
use crate::words;
use cp_core::{Diagnostic, Failure, Progress};
use cp_store::files;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Policy {
    /// From an empty stock.
    pub(crate) value: f64,
    /// By period, then by price.
    pub(crate) rules: Vec<Vec<Rule>>,
    pub(crate) market: Market,
    pub(crate) settings: Settings,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// At a stock of `reorder` or less, order up to `level`. Either is none if no stock is that low.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rule {
    pub reorder: Option<i64>,
    pub level: Option<i64>,
}

/// The chances add up to 1, and no demand has a chance of 0.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Market {
    pub demands: Distribution,
    pub prices: Distribution,
}

/// A number for each whole stock, from `lowest` to the highest that may be ordered up to.
struct ByStock {
    lowest: i64,
    values: Vec<f64>,
}

impl ByStock {
    /// Linear between whole stocks.
    fn at(&self, stock: f64) -> f64 {
        let place = stock - self.lowest as f64;
        let (below, part) = (place as usize, place - (place as usize) as f64);
        if part == 0.0 {
            self.values[below]
        } else {
            self.values[below] + part * (self.values[below + 1] - self.values[below])
        }
    }
}

struct Shop<'a> {
    settings: &'a Settings,
    market: &'a Market,
    highest: i64,
    largest_demand: i64,
}

impl Policy {
    pub(crate) fn of(settings: &Settings, progress: &dyn Progress) -> Result<Self, Failure> {
        let error = |what, cure| Diagnostic::error(what).in_file(files::SETTINGS).hint(cure);
        let (Some(periods), Some(demand), Some(price)) = (settings.periods, &settings.demand, &settings.price) else {
            return Err(error(words::lacks_settings(), words::give_settings()).into());
        };
        let mut market = Market { demands: normalised(demand), prices: normalised(price) };
        market.demands.retain(|[_, chance]| *chance > 0.0);
        market.demands.sort_by(|a, b| a[0].fract().total_cmp(&b[0].fract()));
        let [least, most] =
            [f64::min, f64::max].map(|pick| market.demands.iter().map(|own| own[0]).reduce(pick).unwrap_or(0.0));
        let shop = Shop {
            settings,
            market: &market,
            highest: settings.capacity as i64 + least as i64,
            largest_demand: most.ceil() as i64,
        };
        if settings.must_serve && shop.highest < shop.largest_demand {
            let needed = (shop.largest_demand - least as i64) as usize;
            return Err(error(words::cannot_serve(most, needed), words::raise_capacity()).into());
        }
        let lowest = shop.lowest_stocks(periods);
        if !shop.is_quick(&lowest) {
            return Err(error(words::too_large(), words::count_in_lots()).into());
        }

        let (mut values, mut rules) = (shop.at_the_end(lowest[periods]), Vec::new());
        for period in (0..periods).rev() {
            progress.check(1.0 - (period + 1) as f64 / periods as f64)?;
            let own;
            (values, own) = shop.before_ordering(&shop.after_ordering(lowest[period], &values));
            rules.push(own);
        }
        rules.reverse();
        let is_full = rules.iter().flatten().any(|rule| rule.level == Some(shop.highest));
        let never_orders = rules.iter().flatten().all(|rule| rule.reorder.is_none());
        let notes = [is_full.then(|| words::capacity_binds(settings.capacity)), never_orders.then(words::never_orders)];
        Ok(Self {
            value: values.at(0.0),
            rules,
            settings: settings.clone(),
            warnings: notes.into_iter().flatten().map(Diagnostic::note).collect(),
            market,
        })
    }
}

fn normalised(pairs: &Distribution) -> Distribution {
    let total: f64 = pairs.iter().map(|[_, chance]| chance).sum();
    pairs.iter().map(|[value, chance]| [*value, chance / total]).collect()
}

impl Shop<'_> {
    /// For each period and the end. Every stock that one period's stocks can lead to is among the next one's, so
    /// nothing is cut off. The first goes below 0, where a point of reorder may lie.
    fn lowest_stocks(&self, periods: usize) -> Vec<i64> {
        let next = |lowest: &i64| match self.settings.must_serve {
            true => Some(0),
            false => Some((self.settings.left((lowest - self.largest_demand) as f64).floor() as i64).min(*lowest)),
        };
        let first = if self.settings.must_serve { 0 } else { -self.highest - self.largest_demand - 1 };
        std::iter::successors(Some(first), next).take(periods + 1).collect()
    }

    /// Whether it takes no more than some seconds, and some hundred megabytes.
    fn is_quick(&self, lowest: &[i64]) -> bool {
        let Market { demands, prices } = self.market;
        let stocks: f64 = lowest.iter().map(|lowest| (self.highest - lowest) as f64).sum();
        let fractions = demands.chunk_by(|a, b| a[0].fract() == b[0].fract()).count();
        self.highest - lowest[lowest.len() - 1] <= 5_000_000
            && stocks * (demands.len() + 10 * (fractions + prices.len())) as f64 <= 4e10
    }

    /// Those who wait are served by one last order.
    fn at_the_end(&self, lowest: i64) -> ByStock {
        let price: f64 = self.market.prices.iter().map(|[price, chance]| price * chance).sum();
        let value = |stock: i64| {
            if stock < 0 {
                price * stock as f64 - self.settings.order_cost
            } else {
                self.settings.salvage * stock as f64
            }
        };
        ByStock { lowest, values: (lowest..=self.highest).map(value).collect() }
    }

    /// What each stock is expected to earn from this period's sales on; minus infinity if it may not be held.
    fn after_ordering(&self, lowest: i64, next: &ByStock) -> ByStock {
        let Settings { revenue, holding, shortage, discount, must_serve, .. } = *self.settings;
        let first = if must_serve { self.largest_demand } else { lowest };
        let mut values = Vec::from_iter(
            (lowest..=self.highest).map(|stock| if stock < first { f64::NEG_INFINITY } else { revenue * stock as f64 }),
        );
        // Demands that differ by whole units meet the same outcomes, a few places apart.
        for alike in self.market.demands.chunk_by(|a, b| a[0].fract() == b[0].fract()) {
            let (fraction, largest) = (alike[0][0].fract(), alike.iter().map(|own| own[0] as i64).max().unwrap_or(0));
            let outcome = |whole: i64| {
                let left = self.settings.left(whole as f64 - fraction);
                discount * next.at(left) - revenue * left - if left < 0.0 { -shortage * left } else { holding * left }
            };
            let outcomes = Vec::from_iter((first - largest..self.highest + 1).map(outcome));
            let held = &mut values[(first - lowest) as usize..];
            for [demand, chance] in alike {
                cp_linalg::add_scaled(held, *chance, &outcomes[(largest - *demand as i64) as usize..][..held.len()]);
            }
        }
        ByStock { lowest, values }
    }

    /// The value of each stock before the price is seen, and the rule for each price.
    fn before_ordering(&self, ByStock { lowest, values: after }: &ByStock) -> (ByStock, Vec<Rule>) {
        let (order_cost, mut values, mut rules) = (self.settings.order_cost, vec![0.0; after.len()], Vec::new());
        let stock = |place: usize| lowest + place as i64;
        for [price, chance] in &self.market.prices {
            // As if all of the stock had been bought now.
            let worth = |place: usize| after[place] - price * stock(place) as f64;
            let mut best = f64::NEG_INFINITY;
            for place in (0..after.len()).rev() {
                let own = worth(place);
                best = if own > best { own } else { best };
                values[place] += chance
                    * (price * stock(place) as f64 + if own > best - order_cost { own } else { best - order_cost });
            }
            let rounding = 1e-11 * (best.abs() + (price + self.settings.revenue) * (self.highest - lowest) as f64);
            let level = (0..after.len()).find(|place| worth(*place) >= best - rounding).unwrap_or(0);
            let reorder = (0..level).rev().find(|place| worth(*place) < best - order_cost - rounding);
            let has_level = level > 0 || self.settings.must_serve;
            rules.push(Rule { reorder: reorder.map(stock), level: has_level.then_some(stock(level)) });
        }
        (ByStock { lowest: *lowest, values }, rules)
    }
}
