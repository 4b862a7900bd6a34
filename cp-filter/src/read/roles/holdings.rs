//! Whether a table holds prices, returns or yields. The last two are only ever read on the user's word.

use super::column::Column;
use super::evidence::{Shape, is_change_of};
use crate::read::Role;
use crate::read::instructions::Instructions;
use crate::read::vocabulary::{Field, is_interest};
use crate::{Keyword, Values, messages};
use cp_core::Diagnostic;

/// No asset gains this much in a typical period without ever losing.
const IMPLAUSIBLE_RETURN: f64 = 0.15;

/// Also rules out the columns that hold something else. `is_daily` tells a year's rate from a period's.
pub(super) fn decide(
    columns: &mut [Column],
    instructions: &Instructions,
    is_daily: bool,
) -> Result<Values, Diagnostic> {
    let table = Survey::of(columns);
    let open = || columns.iter().filter(|column| column.is_open());
    let mostly = |test: &dyn Fn(&Column) -> bool| 2 * open().filter(|column| test(column)).count() > open().count();
    let propose =
        |values: Values| instructions.propose(values.purpose(), "values", format_args!("\"{}\"", values.word()));
    let has_returns = table.is_return.contains(&true);
    let has_close = open().any(|column| column.field() >= Some(Field::Last) && !is_return(column));
    let is_interest = |column: &Column| {
        let is_steady = matches!(column.shape, Shape::Level | Shape::Constant | Shape::Drifting);
        is_interest(&column.header.label) || (column.has_percent_signs && is_daily && is_steady && column.size > 1.0)
    };
    let is_chosen = !instructions.layout.price_columns.is_empty();
    let values = match instructions.reading.values {
        Some(values) if instructions.has_own_values => values,
        None | Some(Values::Prices) if table.has_prices => Values::Prices,
        None | Some(Values::Prices)
            if open().all(|column| is_interest(column) || column.field() == Some(Field::Measure))
                && open().any(is_interest) =>
        {
            return Err(Diagnostic::error(messages::holds_yields()).hint(propose(Values::Yield)));
        }
        None | Some(Values::Prices) if mostly(&|column| column.shape == Shape::Drifting) => {
            let cure = instructions.propose(messages::if_yields(), "values", "\"yield\"");
            return Err(Diagnostic::error(messages::holds_neither()).hint(cure).hint(messages::download_prices()));
        }
        None | Some(Values::Prices) if has_returns => {
            let is_percent = mostly(&|column| column.has_percent_signs || column.size > IMPLAUSIBLE_RETURN);
            let likely = if is_percent { Values::Percent } else { Values::Returns };
            return Err(Diagnostic::error(messages::holds_returns()).hint(propose(likely)));
        }
        None | Some(Values::Prices) => Values::Prices,
        // What follows was set for every file, and so is not meant for those that plainly hold prices.
        Some(_) if has_close || (table.has_prices && has_returns) => Values::Prices,
        Some(Values::Yield)
            if !open().any(is_interest) && (open().count() > 1 || mostly(&|column| column.size > 100.0)) =>
        {
            let other = instructions.propose(messages::if_yields(), "values", "\"yield\"");
            return Err(Diagnostic::error(messages::holds_prices()).hint(propose(Values::Prices)).hint(other));
        }
        Some(values) if values == Values::Yield || has_returns || open().any(has_losses) => values,
        Some(values) if mostly(&|column| column.size > IMPLAUSIBLE_RETURN * values.unit()) => {
            return Err(Diagnostic::error(messages::holds_prices()).hint(propose(Values::Prices)));
        }
        Some(values) => values,
    };
    if !is_chosen {
        table.rule_out(columns, values);
    }
    Ok(values)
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
    column.shape == Shape::Signed || column.has_percent_signs || is_named
}

struct Survey {
    /// For each column.
    is_return: Vec<bool>,
    /// For each column, the one whose change it is.
    source: Vec<Option<usize>>,
    has_prices: bool,
}

impl Survey {
    fn of(columns: &[Column]) -> Self {
        /// Comparing each return with each level is left to the headers in a larger table.
        const PAIRS: usize = 40_000;
        let is_return: Vec<bool> = columns.iter().map(|column| column.is_open() && self::is_return(column)).collect();
        let may_be_price = |at: &usize| {
            let column = &columns[*at];
            let is_other =
                column.field().is_some_and(|field| field <= Field::Yield) && column.header.meaning.asset.is_none();
            let has_shape = matches!(column.shape, Shape::Level | Shape::Unknown | Shape::Constant | Shape::Jumpy);
            column.is_open() && !is_return[*at] && has_shape && !is_other && !is_interest(&column.header.label)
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
                    && column.shape != Shape::Jumpy)
        };
        let has_prices = source.iter().any(Option::is_some) || levels.iter().any(|level| is_price(&columns[*level]));
        Self { is_return, source, has_prices }
    }

    fn rule_out(&self, columns: &mut [Column], values: Values) {
        let is_yield = |column: &Column| column.field() == Some(Field::Yield) || is_interest(&column.header.label);
        let has_yields = columns.iter().any(is_yield);
        for at in 0..columns.len() {
            let source = self.source[at].map(|source| columns[source].label());
            let column = &mut columns[at];
            match values {
                Values::Prices if self.is_return[at] && self.has_prices => {
                    let role = if is_yield(column) { Role::Yield } else { Role::Return };
                    column.is_missed = source.is_none();
                    column.decide(role, source.map_or_else(messages::by_returns, messages::by_change_of));
                }
                Values::Returns | Values::Percent
                    if !self.is_return[at] && self.has_prices && self.is_return.contains(&true) =>
                {
                    column.decide(Role::Ignored, messages::by_values());
                }
                Values::Yield if has_yields && !is_yield(column) => column.decide(Role::Ignored, messages::by_values()),
                Values::Prices | Values::Returns | Values::Percent | Values::Yield => {}
            }
        }
    }
}
