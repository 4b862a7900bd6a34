//! The series that are used without being assets: the rates, the benchmark, other indices and the converters.
//! They follow the assets' calendar, which reaches only as far as they do.

use super::SETTINGS_FILE;
use super::calendar::Calendar;
use super::history::quotes_on;
use super::period_ends;
use crate::series::days_between;
use crate::{Familiar, Frequency, Keyword, Quote, Roles, Series, SeriesRole, Settings, messages};
use chrono::{Datelike, Days, NaiveDate};
use cp_core::Diagnostic;
use std::borrow::Cow;
use std::collections::HashSet;

pub(super) struct Companion<'a> {
    /// [`SeriesRole::Unused`] for a series that is only an index.
    pub role: SeriesRole,
    pub series: Cow<'a, Series>,
    /// The last date for which it has a value.
    pub reach: NaiveDate,
    /// What it converts, in lower case; none for all.
    targets: Option<HashSet<String>>,
}

impl<'a> Companion<'a> {
    pub(super) fn new(
        role: SeriesRole,
        mut series: Cow<'a, Series>,
        calendar: &Calendar,
        settings: &Settings,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        /// A year has 252 rows or 365, and 52 weeks or 50 intervals of five rows.
        const ALIKE: f64 = 1.5;
        let pace = series.own_pattern.or_else(|| series.quotes_a_year()).unwrap_or(Frequency::Daily);
        let samples_a_year = f64::from(calendar.frequency.rows_a_year()) / settings.interval as f64;
        let mut grace = Frequency::Daily.longest_step();
        if ALIKE * f64::from(pace.rows_a_year()) < samples_a_year {
            if !matches!(role, SeriesRole::Lend | SeriesRole::Borrow) {
                let error = Diagnostic::error(messages::too_slow(series.name(), pace.name())).in_file(SETTINGS_FILE);
                return Err(error.hint(messages::sample_by(period_ends::as_slow_as(pace).word())));
            }
            warnings.push(Diagnostic::note(messages::rate_spread(series.name(), pace.name())));
            series.to_mut().quotes = accrued(&series, &calendar.days);
        } else if pace == calendar.frequency && pace != Frequency::Daily {
            period_ends::move_to_rows(&mut series, &calendar.days, pace);
        } else if pace > calendar.frequency {
            grace = pace.longest_step();
        } else if is_dated_by_first_days(calendar) && !matches!(role, SeriesRole::Lend | SeriesRole::Borrow) {
            let warning = Diagnostic::warning(messages::first_of_month(series.name())).in_file("DATA");
            warnings.push(warning.hint(messages::download_alike()));
        }
        let converters = if role == SeriesRole::Divisor { &settings.roles.divide } else { &settings.roles.multiply };
        let targets = converters.iter().find(|(name, _)| name.to_lowercase() == series.name().to_lowercase());
        let targets = targets.map(|(_, targets)| targets).filter(|targets| !Roles::is_all(targets));
        Ok(Self {
            role,
            reach: series.span().1.checked_add_days(Days::new(grace as u64)).unwrap_or(NaiveDate::MAX),
            targets: targets.map(|targets| targets.iter().map(|name| name.to_lowercase()).collect()),
            series,
        })
    }

    /// Whether it converts a series that has this role.
    pub(super) fn converts(&self, series: &Series, role: SeriesRole) -> bool {
        let is_among_all = self.role == SeriesRole::Divisor || !matches!(role, SeriesRole::Lend | SeriesRole::Borrow);
        matches!(self.role, SeriesRole::Multiplier | SeriesRole::Divisor)
            && self.targets.as_ref().map_or(is_among_all, |names| names.contains(&series.name().to_lowercase()))
    }

    /// `prices` are those on these dates.
    pub(super) fn convert(&self, prices: &mut [f64], dates: &[NaiveDate]) {
        for (price, quote) in prices.iter_mut().zip(quotes_on(&self.series, dates)) {
            *price = if self.role == SeriesRole::Divisor { *price / quote.price } else { *price * quote.price };
        }
    }

    /// The level of a price index is arbitrary: it changes returns, and not what a share costs.
    pub(super) fn is_exchange_rate(&self) -> bool {
        !self.series.is_compounded && !matches!(Familiar::of(self.series.name()), Some(Familiar::Inflation(_)))
    }

    /// Says so if it has no fresh value on some of these dates.
    pub(super) fn staleness(&self, dates: &[NaiveDate]) -> Option<Diagnostic> {
        const CARNIVAL: i64 = 5;
        let longest = self.series.frequency().longest_step() + CARNIVAL;
        let quotes = quotes_on(&self.series, dates);
        let stale = quotes.iter().zip(dates).filter(|(quote, date)| days_between(quote.date, **date) > longest).count();
        (stale > 0).then(|| Diagnostic::warning(messages::carried(self.series.name(), stale)))
    }
}

/// Many sources date a month's closing price by its first day.
fn is_dated_by_first_days(calendar: &Calendar) -> bool {
    let is_first = |day: &&NaiveDate| day.day() == 1;
    calendar.frequency == Frequency::Monthly && 2 * calendar.days.iter().filter(is_first).count() > calendar.days.len()
}

/// A slow rate's value on each day. Each step's interest accrues after the quote that tells it, so no day has
/// anything of a later quote.
fn accrued(series: &Series, days: &[NaiveDate]) -> Vec<Quote> {
    let quotes = series.quotes();
    let on = |date: &NaiveDate| {
        let next = quotes.partition_point(|quote| quote.date <= *date);
        let [before, last] = quotes[..next].last_chunk()?;
        let length =
            quotes.get(next).map_or(days_between(before.date, last.date), |next| days_between(last.date, next.date));
        let share = days_between(last.date, *date) as f64 / length as f64;
        let price = before.price * (last.price / before.price).powf(share);
        (share <= 1.0).then_some(Quote { date: *date, price, line: last.line })
    };
    let accrued: Vec<Quote> = days.iter().filter_map(on).collect();
    if accrued.is_empty() { quotes[..1].to_vec() } else { accrued }
}
