//! The one price of each asset, in a table where an asset has several columns.

use super::evidence::{self, Shape, co_movement, is_bid_of};
use super::{Column, Context, Unassigned};
use crate::read::Role;
use crate::read::instructions::Change;
use crate::read::view::name_among;
use crate::read::vocabulary::{Field, is_bid, is_calculation};
use crate::{Values, messages};
use cp_core::{Diagnostic, Message};
use std::collections::HashMap;

/// Only among so few columns are the numbers compared.
const FEW: usize = 16;

/// Words beside a field are an asset's name only if they recur, or tell equal fields apart.
pub(super) fn name_assets(columns: &mut [Column], lone_name: &str, is_long: bool) {
    let best = columns.iter().filter(|column| column.is_open()).filter_map(Column::field).max();
    let rivals: Vec<Option<&String>> = columns
        .iter()
        .filter(|column| column.field() == best && (column.is_open() || !column.has_returns()))
        .map(|column| column.header.meaning.asset.as_ref())
        .collect();
    let recurs = |name: &String| {
        let named = columns
            .iter()
            .filter(|column| column.field().is_some() && column.header.meaning.asset.as_ref() == Some(name));
        named.count() > 1
    };
    let is_paired = columns.iter().any(|column| column.header.is_paired && column.field() == best);
    let are_named = rivals
        .iter()
        .all(|name| name.is_some_and(|name| is_paired || best.is_some() && (rivals.len() > 1 || recurs(name))));
    for column in columns.iter_mut().filter(|_| !is_long) {
        let own = column.header.meaning.asset.clone().filter(|_| column.field().is_some() || column.header.is_paired);
        column.asset = if are_named { own } else { Some(lone_name.to_owned()) };
        if column.asset.is_none() {
            column.is_missed = column.is_open() && column.field().is_none();
            column.decide(Role::Ignored, messages::by_no_asset());
        }
    }
}

pub(super) fn choose(columns: &mut [Column], values: Values, context: &Context) -> Result<(), Unassigned> {
    let (mut groups, mut places) = (Vec::<Vec<usize>>::new(), HashMap::new());
    for (at, column) in columns.iter().enumerate().filter(|(_, column)| column.is_open()) {
        let place = *places.entry(column.asset.clone()).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(at);
    }
    let mut priceless = Vec::new();
    for group in &groups {
        let mut asset = Asset { columns, open: group.clone() };
        match asset.best(values) {
            Some((best, reason)) => asset.settle(best, reason),
            None if asset.open.is_empty() => priceless.extend(group),
            None => {
                let open = asset.open;
                return Err(Unassigned::Undecided(question(columns, &open, messages::several_closes, context)));
            }
        }
    }
    if columns.iter().any(Column::is_used) {
        return Ok(());
    }
    let all: Vec<usize> = if priceless.is_empty() { (0..columns.len()).collect() } else { priceless };
    Err(Unassigned::Priceless(question(columns, &all, messages::no_close, context)))
}

fn question(columns: &[Column], among: &[usize], ask: fn(Vec<String>) -> Message, context: &Context) -> Diagnostic {
    let label = |column: &Column| match crate::Area::letters(column.index) {
        letters if column.header.label.is_empty() => letters,
        letters => format!("`{}` ({letters})", column.label()),
    };
    let headers = columns.iter().map(|column| (column.index, column.header.label.as_str()));
    let cure = |column: &Column| {
        let change = Change::PriceColumn(name_among(column.index, headers.clone()));
        context.instructions.propose(messages::to_name_price(label(column)), change)
    };
    let among = among.iter().map(|at| &columns[*at]);
    let cures = among.clone().filter(|column| !column.has_returns()).take(3).map(cure).collect();
    Diagnostic::error(ask(among.map(label).collect())).with_hints(cures)
}

pub(super) fn role_of(field: Field) -> Role {
    match field {
        Field::Measure | Field::Payout => Role::Ignored,
        Field::Volume => Role::Volume,
        Field::Yield => Role::Yield,
        Field::Return => Role::Return,
        Field::Side | Field::Mid | Field::BidOrAsk | Field::Level | Field::Value => Role::OtherPrice,
        Field::Price | Field::Last | Field::Close | Field::Adjusted => Role::OtherPrice,
    }
}

/// The columns of one asset.
struct Asset<'a> {
    columns: &'a mut [Column],
    /// The places of those that may still be its price.
    open: Vec<usize>,
}

impl Asset<'_> {
    /// None if there is no price, or if those left open cannot be told apart.
    fn best(&mut self, values: Values) -> Option<(usize, Message)> {
        if let [only] = self.open[..] {
            let column = &self.columns[only];
            let is_described = column.header.label.split_whitespace().count() > 3 && column.shape != Shape::Jumpy;
            // A lone rate may be one of exchange; an interest rate will show by hardly changing.
            let may_be_price = column.field().is_none_or(|field| {
                field.is_price() || field == Field::Return || field == Field::Yield && self.columns.len() == 1
            });
            if values != Values::Prices || may_be_price || is_described && self.columns.len() == 1 {
                return Some((only, messages::by_being_alone()));
            }
        }
        if values != Values::Prices {
            let wanted = if values == Values::Yield { Field::Yield } else { Field::Return };
            if self.open.iter().any(|at| self.columns[*at].field() == Some(wanted)) {
                self.rule_out(|column, _| {
                    (column.field() != Some(wanted)).then(|| (Role::Ignored, messages::by_values()))
                });
            }
            return self.only(messages::by_header());
        }
        self.doubt_adjustment();
        // Calculations beside the table may copy its headers.
        if self
            .open
            .iter()
            .any(|at| !self.columns[*at].is_apart && self.columns[*at].field().is_some_and(Field::is_price))
        {
            self.rule_out(|column, _| column.is_apart.then(|| (Role::Ignored, messages::by_better_price())));
        }
        let best = self.open.iter().filter_map(|at| self.columns[*at].field()).max().filter(|best| best.is_price());
        if best.is_some() {
            self.rule_out(|column, _| match column.field() {
                field if field == best => None,
                Some(field) => Some((role_of(field), messages::by_header())),
                None => Some((Role::Ignored, messages::by_better_header())),
            });
            return self.only(messages::by_header()).or_else(|| self.by_numbers());
        }
        // What is left under the header of a return has the numbers of a level.
        self.rule_out(|column, _| {
            column.field().filter(|field| *field != Field::Return).map(|field| (role_of(field), messages::by_header()))
        });
        self.by_numbers()
    }

    /// A word for "adjusted" makes a price only of numbers that move with the close.
    fn doubt_adjustment(&mut self) {
        let is_close = |at: &&usize| (Some(Field::Value)..=Some(Field::Close)).contains(&self.columns[**at].field());
        let Some(close) = self.open.iter().filter(is_close).max_by_key(|at| self.columns[**at].field()).copied() else {
            return;
        };
        self.rule_out(|column, all| {
            let words = cp_core::text::folded(&column.header.label);
            let says_price = ["clos", "pric", "prec", "fech", "cot"].iter().any(|word| words.contains(word));
            let strays = co_movement(&column.sample, &all[close].sample)
                .map_or(column.shape == Shape::Constant && all[close].shape == Shape::Level, |correlation| {
                    correlation < 0.5
                });
            let is_false = column.field() == Some(Field::Adjusted) && !says_price && strays;
            is_false.then(|| (Role::Ignored, messages::by_not_following(all[close].label())))
        });
    }

    fn by_numbers(&mut self) -> Option<(usize, Message)> {
        let has_level = self.open.iter().any(|at| self.columns[*at].shape == Shape::Level);
        let is_code = |column: &Column| column.sample.iter().all(|it| it.fract() == 0.0 && *it == column.sample[0]);
        if self.open.iter().any(|at| !is_code(&self.columns[*at])) {
            self.rule_out(|column, _| {
                (column.header.label.is_empty() && column.sample.len() > 1 && is_code(column))
                    .then(|| (Role::Ignored, messages::by_constancy()))
            });
        }
        self.rule_out(|column, _| match column.shape {
            Shape::Sparse | Shape::Drifting | Shape::Signed => Some((Role::Ignored, messages::by_not_positive())),
            Shape::Jumpy if has_level || column.size >= 1000.0 => Some((Role::Volume, messages::by_jumps())),
            Shape::Constant if has_level => Some((Role::Ignored, messages::by_constancy())),
            Shape::Level | Shape::Unknown | Shape::Jumpy | Shape::Constant => None,
        });
        if self.open.len() > FEW {
            return None;
        }
        let samples: Vec<&[f64]> = self.open.iter().map(|at| &self.columns[*at].sample[..]).collect();
        if let Some(bracket) = evidence::bracket(&samples) {
            let members: Vec<usize> = bracket.members.iter().map(|place| self.open[*place]).collect();
            let close = self.open[bracket.close?];
            let is_adjusted = |at: &usize| {
                let (own, close) = (&self.columns[*at], &self.columns[close]);
                let follows = co_movement(&own.sample, &close.sample).is_some_and(|correlation| correlation > 0.97);
                !members.contains(at) && follows && own.size <= close.size
            };
            let adjusted = self.open.iter().copied().find(is_adjusted);
            let best = adjusted.map_or((close, messages::by_bracket()), |at| {
                (at, messages::by_following(self.columns[close].label()))
            });
            let others: Vec<usize> =
                members.iter().filter(|at| **at != best.0).map(|at| self.columns[*at].index).collect();
            self.rule_out(|column, _| others.contains(&column.index).then(|| (Role::OtherPrice, messages::by_range())));
            return Some(best);
        }
        let open = self.open.clone();
        self.rule_out(|column, all| {
            let lags = |other: &&Column| {
                column.sample.len() > 5
                    && column.sample[1..] == other.sample[..other.sample.len() - 1]
                    && other.shape == Shape::Level
            };
            let close = open.iter().map(|at| &all[*at]).find(lags)?;
            Some((Role::OtherPrice, messages::by_source(close.label())))
        });
        let open = self.open.clone();
        self.rule_out(|column, all| {
            let moving =
                |test: fn(f64) -> bool, other: &&Column| co_movement(&column.sample, &other.sample).is_some_and(test);
            let others = || open.iter().map(|at| &all[*at]);
            let bond =
                others().find(|other| column.size < 50.0 && other.size > column.size && moving(|it| it < -0.7, other));
            let price = others().find(|other| column.size > 1e3 * other.size && moving(|it| it > 0.9, other));
            let as_yield = bond.map(|bond| (Role::Yield, messages::by_moving_against(bond.label())));
            as_yield.or(price.map(|price| (Role::Ignored, messages::by_multiple(price.label()))))
        });
        self.only(messages::by_elimination()).or_else(|| self.bid())
    }

    /// The lowest of quotes that keep close together. Of two pairs with no headers, the first is the price.
    fn bid(&self) -> Option<(usize, Message)> {
        let sample = |at: usize| &self.columns[at].sample[..];
        let lowest = |among: &[usize]| {
            among.iter().copied().find(|bid| among.iter().all(|ask| is_bid_of(sample(*bid), sample(*ask))))
        };
        let is_headless = self.open.iter().all(|at| self.columns[*at].header.label.is_empty());
        let first_pair = || match self.open[..] {
            [a, b, c, d] if is_headless && lowest(&[c, d]).is_some() => lowest(&[a, b]),
            _ => None,
        };
        let mut named = self.open.iter().copied().filter(|at| is_bid(&self.columns[*at].header.label));
        let by_header = named.next().filter(|_| named.next().is_none());
        by_header.or_else(|| lowest(&self.open)).or_else(first_pair).map(|bid| (bid, messages::by_bid()))
    }

    fn only(&self, reason: Message) -> Option<(usize, Message)> {
        if let [only] = self.open[..] { Some((only, reason)) } else { None }
    }

    fn rule_out(&mut self, verdict: impl Fn(&Column, &[Column]) -> Option<(Role, Message)>) {
        for at in self.open.clone() {
            if let Some((role, reason)) = verdict(&self.columns[at], self.columns) {
                self.columns[at].decide(role, reason);
            }
        }
        self.open.retain(|at| self.columns[*at].is_open());
    }

    fn settle(&mut self, best: usize, reason: Message) {
        self.columns[best].decide(Role::Price, reason);
        let (asset, is_named) = (self.columns[best].asset.clone(), self.columns[best].field().is_some());
        self.rule_out(|column, all| {
            let is_near = (0.5..2.0).contains(&(column.size / all[best].size));
            Some(if is_near {
                (Role::OtherPrice, messages::by_better_price())
            } else {
                (Role::Ignored, messages::by_better_price())
            })
        });
        // An unknown header over numbers like prices may be another asset; in a long table it cannot be.
        let price = self.columns[best].sample.clone();
        for column in self.columns.iter_mut().filter(|column| column.asset == asset && !column.is_used()) {
            let is_its_quote = is_bid_of(&column.sample, &price) || is_bid_of(&price, &column.sample);
            let is_like_prices = column.shape == Shape::Unknown || column.shape == Shape::Level && !is_its_quote;
            column.is_missed = is_named
                && asset.is_some()
                && column.field().is_none()
                && is_like_prices
                && !is_calculation(&column.header.label, "");
        }
    }
}
