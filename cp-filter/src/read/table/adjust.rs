//! Splits and dividends, where a return or an adjustment factor stands beside an unadjusted price.

use super::Table;
use crate::read::Role;
use crate::read::roles::Column;
use crate::read::vocabulary::{Field, is_adjustment, is_total_return};
use crate::series::days_between;
use crate::{Quote, messages};
use cp_core::Diagnostic;

/// The logarithm of the smallest common split, 5 for 4, less a day's move.
const SPLIT: f64 = 0.18;

/// Of one asset, from one day with a price to the next.
pub(super) struct Step {
    days: i64,
    /// The logarithm of the growth of the price.
    growth: f64,
    /// The numbers of the other column.
    before: f64,
    after: f64,
}

/// For each step, the logarithm of the growth that the price does not show.
type Rule = fn(&[Step]) -> Option<Vec<f64>>;

impl Table<'_> {
    /// The places of the columns that may adjust this one, the best first.
    pub(super) fn adjusters(&self, price: &Column) -> Vec<(usize, Rule)> {
        if price.header.meaning.field.is_none_or(|field| field == Field::Adjusted)
            || !self.instructions.layout.price_columns.is_empty()
        {
            return Vec::new();
        }
        let ignored = self.named(&self.instructions.layout.ignored_columns);
        let own = self
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| column.asset == price.asset && !ignored.contains(&column.index));
        let rank = |(at, column): (usize, &Column)| {
            let (label, is_return) = (&column.header.label, matches!(column.verdict, Some((Role::Return, _))));
            let (rank, rule): (u8, Rule) = match is_return {
                true if is_total_return(label) => (0, |steps| by_returns(steps, true)),
                true => (2, |steps| by_returns(steps, false)),
                false if is_adjustment(label) => (1, by_factor),
                false => return None,
            };
            Some((rank, at, rule))
        };
        let mut ranked: Vec<_> = own.filter_map(rank).collect();
        ranked.sort_by_key(|(rank, ..)| *rank);
        ranked.into_iter().map(|(_, at, rule)| (at, rule)).collect()
    }

    /// Lowers or raises the earlier prices; the last stays what it was. `quotes` are those of `rows`.
    pub(super) fn adjust(
        &self,
        adjusters: &[(usize, Rule)],
        rows: &[usize],
        quotes: &mut [Quote],
    ) -> Option<Diagnostic> {
        let mut order: Vec<usize> = (0..rows.len()).filter(|at| quotes[*at].price > 0.0).collect();
        order.sort_by_key(|at| quotes[*at].date);
        let (column, hidden) = adjusters.iter().find_map(|(column, rule)| {
            let step = |[from, to]: &[usize; 2]| Step {
                days: days_between(quotes[*from].date, quotes[*to].date),
                growth: (quotes[*to].price / quotes[*from].price).ln(),
                before: self.numbers[*column].values[rows[*from]],
                after: self.numbers[*column].values[rows[*to]],
            };
            let hidden = rule(&order.array_windows().map(step).collect::<Vec<_>>())?;
            hidden.iter().any(|growth| *growth != 0.0).then_some((*column, hidden))
        })?;
        let mut later = 0.0;
        for (at, growth) in order.iter().zip(&hidden).rev() {
            later += growth;
            quotes[*at].price /= later.exp();
        }
        Some(Diagnostic::note(messages::adjusted_by(self.columns[column].label())).in_file(&self.origin.path))
    }
}

/// A return that is nearly always the price's own tells of a split where it is not; a total one, of dividends too.
fn by_returns(steps: &[Step], is_total: bool) -> Option<Vec<f64>> {
    /// Of a return in percent with two decimals, and of prices in cents.
    const ROUNDING: f64 = 5e-4;
    let mut days: Vec<i64> = steps.iter().map(|step| step.days).collect();
    days.sort_unstable();
    // A return is that of one day, however many the file lacks before it.
    let longest = 3 * days.get(days.len() / 2)? / 2 + 4;
    [1.0, 100.0].into_iter().find_map(|unit| {
        let stated = |step: &Step| (step.after / unit).ln_1p();
        let agrees = |step: &&Step| (stated(step) - step.growth).abs() < ROUNDING;
        let hidden = |step: &Step| {
            let (gap, is_calm) = (stated(step) - step.growth, stated(step).abs() < 0.5 * step.growth.abs());
            let counts = gap.abs() > SPLIT && is_calm || is_total && gap > ROUNDING;
            if counts && gap.is_finite() && step.days <= longest { gap } else { 0.0 }
        };
        (2 * steps.iter().filter(agrees).count() > steps.len()).then(|| steps.iter().map(hidden).collect())
    })
}

/// Some vendors multiply by it and others divide. It undoes a split, and for dividends it lowers the past.
fn by_factor(steps: &[Step]) -> Option<Vec<f64>> {
    let change = |step: &Step| Some((step.after / step.before).ln()).filter(|change| change.is_finite()).unwrap_or(0.0);
    // One that changes from day to day is some other factor.
    if 5 * steps.iter().filter(|step| change(step) != 0.0).count() > steps.len() {
        return None;
    }
    let largest = steps.iter().max_by(|a, b| change(a).abs().total_cmp(&change(b).abs()))?;
    let undoes = |sign: &f64| (largest.growth + sign * change(largest)).abs() < 0.5 * largest.growth.abs();
    let sign =
        if change(largest).abs() > SPLIT { [1.0, -1.0].into_iter().find(undoes)? } else { change(largest).signum() };
    Some(steps.iter().map(|step| sign * change(step)).collect())
}
