//! Whether a table holds prices, returns or yields. The last two are only ever read on the user's word.

use super::evidence::{Shape, is_change_of};
use super::{Column, Context, rates};
use crate::read::Role;
use crate::read::instructions::Change;
use crate::read::vocabulary::Field;
use crate::{Values, messages};
use cp_core::{Diagnostic, Message};

/// No asset gains this much in a typical period without ever losing.
const IMPLAUSIBLE_RETURN: f64 = 0.15;

pub(super) struct Holding {
    pub values: Values,
    /// What the numbers look like, if that is not what the settings say.
    pub doubt: Option<Message>,
    /// A hint to read the returns, where there are more of them than prices.
    pub returns_instead: Option<Message>,
}

/// Also rules out the columns that hold something else.
pub(super) fn decide(columns: &mut [Column], context: &Context) -> Result<Holding, Diagnostic> {
    let (table, instructions) = (Survey::of(columns, context.is_daily), context.instructions);
    let open = || columns.iter().filter(|column| column.is_open());
    let those =
        |marks: &[bool]| columns.iter().zip(marks).filter(|(_, is)| **is).map(|(column, _)| column).collect::<Vec<_>>();
    let mostly = |test: &dyn Fn(&Column) -> bool| 2 * open().filter(|column| test(column)).count() > open().count();
    let propose = |values: Values| instructions.propose(values.purpose(), Change::Values(values));
    let if_yields = || instructions.propose(messages::if_yields(), Change::Values(Values::Yield));
    let (returns, rates) = (those(&table.is_return), those(&table.is_rate));
    let has_close = open().any(|column| column.field() >= Some(Field::Last) && !is_return(column));
    let is_of_rates = !rates.is_empty()
        && returns.iter().all(|it| it.field().is_some() || rates.iter().any(|rate| rate.index == it.index));
    let unit = unit_of(&returns, context.is_daily);
    let mut doubt = None;
    let values = match instructions.reading.values {
        Some(values) if instructions.has_own_values => {
            doubt = match values {
                Values::Prices => (!table.has_prices).then(messages::holds_returns),
                Values::Yield => (rates.is_empty() && !mostly(&rates::behaves_as_rate)).then(messages::holds_other),
                Values::Returns | Values::Percent => (returns.is_empty() || unit != values).then(messages::holds_other),
            };
            values
        }
        None | Some(Values::Prices) if table.has_prices => Values::Prices,
        None | Some(Values::Prices) if is_of_rates => {
            let units = rates::units(rates[0], context.titles, context.is_daily);
            return Err(
                Diagnostic::error(messages::holds_yields()).with_hints(units.into_iter().map(propose).collect())
            );
        }
        None | Some(Values::Prices) if mostly(&|column| column.shape == Shape::Drifting) => {
            return Err(Diagnostic::error(messages::holds_neither())
                .hint(if_yields())
                .hint(messages::download_prices()));
        }
        None | Some(Values::Prices) if !returns.is_empty() => {
            let may_be_percent = unit == Values::Returns
                && mostly(&|column| column.size > 0.1 || context.is_daily && column.size > 0.03);
            let error = Diagnostic::error(messages::holds_returns()).hint(propose(unit));
            return Err(error.hint(may_be_percent.then(|| propose(Values::Percent))));
        }
        None | Some(Values::Prices) => Values::Prices,
        // What follows was set for every file, and so is not meant for those that plainly hold prices.
        Some(_) if has_close || (table.has_prices && !returns.is_empty()) => Values::Prices,
        Some(Values::Yield) if rates.is_empty() && (open().count() > 1 || mostly(&|column| column.size > 100.0)) => {
            return Err(Diagnostic::error(messages::holds_prices()).hint(propose(Values::Prices)).hint(if_yields()));
        }
        Some(values) if values == Values::Yield || !returns.is_empty() || is_of_rates || open().any(has_losses) => {
            values
        }
        Some(values) if mostly(&|column| column.size > IMPLAUSIBLE_RETURN * values.unit()) => {
            return Err(Diagnostic::error(messages::holds_prices()).hint(propose(Values::Prices)));
        }
        Some(values) => values,
    };
    let strays = returns.len() - table.source.iter().flatten().count();
    let returns_instead = (values == Values::Prices && 2 * strays > open().count()).then(|| propose(unit));
    if context.chosen.is_empty() {
        table.rule_out(columns, values);
    }
    Ok(Holding { values, doubt, returns_instead })
}

fn unit_of(returns: &[&Column], is_daily: bool) -> Values {
    let is_percent = |column: &&&Column| {
        let largest = if is_daily { 0.07 } else { IMPLAUSIBLE_RETURN };
        // What research files put for a missing return is lower still.
        let loses_too_much = column.sample.iter().any(|number| (-99.0..-1.0).contains(number));
        column.has_percent_signs || column.size > largest || loses_too_much
    };
    if 2 * returns.iter().filter(is_percent).count() > returns.len() { Values::Percent } else { Values::Returns }
}

fn has_losses(column: &Column) -> bool {
    column.sample.iter().any(|number| *number < 0.0)
}

fn is_return(column: &Column) -> bool {
    // A `Total Return Index` is a level.
    let is_level =
        column.size > 1.0 && !has_losses(column) && column.shape != Shape::Jumpy && column.shape != Shape::Sparse;
    let is_named =
        column.field() == Some(Field::Return) && (!is_level || column.shape == Shape::Unknown && column.size < 15.0);
    let is_in_percent = column.field() == Some(Field::Return) && column.header.label.contains('%');
    column.shape == Shape::Signed || column.has_percent_signs || is_named || is_in_percent
}

/// Each list has an item for each column.
struct Survey {
    is_return: Vec<bool>,
    is_rate: Vec<bool>,
    /// The column whose change it is.
    source: Vec<Option<usize>>,
    has_prices: bool,
}

impl Survey {
    fn of(columns: &[Column], is_daily: bool) -> Self {
        /// Comparing each return with each level is left to the headers in a larger table.
        const PAIRS: usize = 40_000;
        let is_return: Vec<bool> = columns.iter().map(|column| column.is_open() && self::is_return(column)).collect();
        let is_surely_rate = |column: &&Column| {
            let is_steady = matches!(column.shape, Shape::Level | Shape::Constant | Shape::Drifting);
            let is_shown_so = column.has_percent_signs && is_daily && is_steady && column.size > 1.0;
            column.is_open()
                && (column.size < 100.0 || column.field().is_some())
                && (is_shown_so || rates::is_rate(column))
        };
        let sure: Vec<&Column> = columns.iter().filter(is_surely_rate).take(100).collect();
        let is_rate = |column: &Column| {
            column.is_open()
                && sure.iter().any(|rate| {
                    rate.index == column.index || rates::is_kin(column, rate) && column.field() < Some(Field::Mid)
                })
        };
        let is_rate: Vec<bool> = columns.iter().map(is_rate).collect();
        let may_be_price = |at: &usize| {
            let column = &columns[*at];
            let is_other =
                column.field().is_some_and(|field| field <= Field::Yield) && column.header.meaning.asset.is_none();
            let has_shape = matches!(column.shape, Shape::Level | Shape::Unknown | Shape::Constant | Shape::Jumpy);
            // Beside a rate stand the counts, factors and deviations of its market, under any name.
            let is_statistic =
                !sure.is_empty() && column.field() < Some(Field::Price) && !rates::is_asset_beside(column);
            column.is_open() && !is_return[*at] && has_shape && !is_other && !is_rate[*at] && !is_statistic
        };
        let levels: Vec<usize> = (0..columns.len()).filter(may_be_price).collect();
        let returns = || columns.iter().zip(&is_return).filter(|(_, is)| **is).map(|(column, _)| column);
        let is_small = returns().count() * levels.len() <= PAIRS;
        let source_of = |(column, is_return): (&Column, &bool)| {
            let mut levels = levels.iter().copied().filter(|_| *is_return && is_small);
            levels.find(|level| is_change_of(&column.sample, &columns[*level].sample))
        };
        let source: Vec<Option<usize>> = columns.iter().zip(&is_return).map(source_of).collect();
        // Among returns, a riskless rate is positive and steady too, but no larger than they are.
        let smallest = returns().map(|column| column.size).fold(f64::INFINITY, f64::min);
        let is_price = |column: &Column| {
            returns().next().is_none()
                || column.field() >= Some(Field::Price)
                || (column.size > 5.0 * smallest
                    && column.size > 0.2
                    && !has_losses(column)
                    && !matches!(column.shape, Shape::Jumpy | Shape::Constant))
        };
        let sources: Vec<usize> = source.iter().flatten().copied().collect();
        let prices = levels.iter().filter(|at| is_price(&columns[**at]) || sources.contains(at));
        // Among hundreds of returns, a stock that seldom trades can look like anything.
        let has_prices = 25 * prices.count() > returns().count();
        Self { is_return, is_rate, source, has_prices }
    }

    fn rule_out(&self, columns: &mut [Column], values: Values) {
        let is_yield = |at: usize, column: &Column| column.field() == Some(Field::Yield) || self.is_rate[at];
        let has_returns = self.is_return.iter().zip(&self.is_rate).any(|(is_return, is_rate)| *is_return && !is_rate);
        let first_rate = columns.iter().enumerate().position(|(at, column)| column.is_open() && is_yield(at, column));
        let is_of_rates = first_rate.is_some() && (values == Values::Yield || values != Values::Prices && !has_returns);
        // Beside a day's volume and factor, the other rates are statistics of the first.
        let has_one_rate = columns.iter().any(|column| matches!(column.field(), Some(Field::Measure | Field::Volume)));
        for at in 0..columns.len() {
            let source = self.source[at].map(|source| {
                columns[source].has_change = true;
                columns[source].label()
            });
            let column = &mut columns[at];
            if is_of_rates {
                if !is_yield(at, column) || has_one_rate && first_rate != Some(at) && !rates::has_name(column) {
                    column.decide(Role::Ignored, messages::by_values());
                }
            } else if values != Values::Prices {
                if !self.is_return[at] && !self.is_rate[at] && self.has_prices && has_returns {
                    column.decide(Role::Ignored, messages::by_values());
                }
            } else if (self.is_return[at] || self.is_rate[at]) && self.has_prices {
                let role = if is_yield(at, column) { Role::Yield } else { Role::Return };
                column.is_missed = source.is_none() && !column.is_apart;
                column.decide(role, source.map_or_else(messages::by_returns, messages::by_change_of));
            }
        }
    }
}
