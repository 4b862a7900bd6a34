//! Every series and their calendar: what all samples of the same files have in common.

use super::calendar::Calendar;
use super::cast::Cast;
use super::companions::Companion;
use super::gather::Gathered;
use super::rules::LEAST_SAMPLES;
use super::{SETTINGS_FILE, currencies};
use crate::{Mean, PriceFile, Quote, Series, SeriesRole, Settings, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Message};
use std::borrow::Cow;

pub(super) struct History<'a> {
    pub gathered: Gathered<'a>,
    /// The assets.
    pub series: Vec<Cow<'a, Series>>,
    pub companions: Vec<Companion<'a>>,
    pub calendar: Calendar,
    /// Which companion has cost the calendar its first rows, and which its last; and how many.
    cuts: [Option<(Message, usize)>; 2],
}

impl<'a> History<'a> {
    /// Also checks the settings.
    pub(super) fn new(
        files: &'a [PriceFile],
        settings: &Settings,
        lend: Option<f64>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let lacks_rate = settings.mean == Mean::Capm && lend.is_none() && settings.roles.lend.is_none();
        let needs_lend = lacks_rate.then(|| Diagnostic::error(messages::needs_lend()));
        if let Some(error) = settings.fault().map(|(_, error)| error).or(needs_lend) {
            return Err(error.in_file(SETTINGS_FILE));
        }
        let gathered = Gathered::new(files, settings)?;
        let cast = Cast::new(&gathered, settings)?;
        warnings.extend(gathered.warnings_of(files, &cast.used(&gathered)));
        let deflator = gathered.deflator.map(|at| gathered.series(at)).transpose()?;
        let mut series = gathered.several(&cast.assets, warnings)?;
        let calendar = match settings.period_ends {
            Some(ends) => Calendar::of_period_ends(&mut series, deflator.as_deref(), (settings.period, ends), warnings),
            None => Calendar::new(&mut series, deflator.as_deref(), settings.period, warnings),
        }?;

        let mut companions = Vec::new();
        for (role, at) in cast.others.into_iter().chain(cast.factors.into_iter().map(|at| (SeriesRole::Unused, at))) {
            let mut doubts = Vec::new();
            let own = gathered.several(&[at], &mut doubts)?.remove(0);
            companions.push(Companion::new(role, own, &calendar, settings, &mut doubts)?);
            doubts.retain(|doubt| !warnings.contains(doubt));
            warnings.extend(doubts);
        }
        let mut history = Self { gathered, series, companions, calendar, cuts: [None, None] };
        history.start_on(settings)?;
        history.keep_to_companions(settings)?;
        warnings.extend(currencies::mixed(&history));
        Ok(history)
    }

    fn start_on(&mut self, settings: &Settings) -> Result<(), Diagnostic> {
        let Some((start, last)) = settings.start_date.zip(self.calendar.days.last().copied()) else { return Ok(()) };
        self.calendar.narrow(start..=last, &self.series);
        if self.calendar.rows_through(settings.final_date.unwrap_or(last)) > LEAST_SAMPLES {
            return Ok(());
        }
        let error = Diagnostic::error(messages::starts_too_late(start.to_string(), last.to_string()));
        Err(error.in_file(SETTINGS_FILE).hint(messages::earlier_start()))
    }

    fn keep_to_companions(&mut self, settings: &Settings) -> Result<(), Diagnostic> {
        let latest = self.companions.iter().max_by_key(|own| own.series.span().0);
        let Some((latest, earliest)) = latest.zip(self.companions.iter().min_by_key(|own| own.reach)) else {
            return Ok(());
        };
        let (first, last) = (latest.series.span().0, earliest.series.span().1);
        let days = &self.calendar.days[..self.calendar.rows_through(settings.final_date.unwrap_or(NaiveDate::MAX))];
        let early_rows = days.partition_point(|day| *day < first);
        let late_rows = days.len() - days.partition_point(|day| *day <= earliest.reach);
        // Once it is plain that a series has stopped, its last value is not carried at all.
        let end = if late_rows > 0 { last } else { earliest.reach };
        let starts = messages::companion_starts(latest.series.name(), first);
        let ends = messages::companion_ends(earliest.series.name(), last);
        let covered = days.iter().filter(|day| (first..=end).contains(day)).count();
        let is_too_short = covered <= LEAST_SAMPLES && days.len() > LEAST_SAMPLES;
        if is_too_short || (late_rows > 0 && settings.final_date.is_some()) {
            let fact = if is_too_short && early_rows > late_rows { starts } else { ends };
            let error = messages::companion_too_short(fact, days[0], days[days.len() - 1]);
            let by_date = (!is_too_short).then(|| messages::end_with_it(last.to_string()));
            let others = messages::series_are(Vec::from_iter(self.gathered.names()));
            let error = Diagnostic::error(error).in_file(SETTINGS_FILE).hint(by_date);
            return Err(error.hint(messages::longer_companion()).hint(others));
        }
        self.cuts = [(starts, early_rows), (ends, late_rows)].map(|cut| Some(cut).filter(|(_, rows)| *rows > 0));
        self.calendar.narrow(first..=end, &self.series);
        Ok(())
    }

    /// Says which companions have shortened a sample that runs over these rows.
    pub(super) fn cuts_of(&self, first_row: usize, final_row: usize, interval: usize) -> Vec<Diagnostic> {
        const NEGLIGIBLE: usize = 50;
        let is_reached = [first_row < interval, final_row + 1 == self.calendar.days.len()];
        let remark = |(fact, rows): &(Message, usize)| match messages::sample_is_cut(fact) {
            said if NEGLIGIBLE * rows < final_row - first_row => Diagnostic::note(said),
            said => Diagnostic::warning(said).hint(messages::longer_companion()),
        };
        self.cuts
            .iter()
            .zip(is_reached)
            .filter_map(|(cut, is_reached)| cut.as_ref().filter(|_| is_reached))
            .map(remark)
            .collect()
    }

    /// An error about the sample's length, with what has shortened the calendar.
    pub(super) fn explain(&self, error: Diagnostic) -> Diagnostic {
        self.cuts.iter().flatten().fold(error, |error, (fact, _)| error.hint(messages::sample_is_cut(fact)))
    }

    pub(super) fn companions_as(&self, role: SeriesRole) -> impl Iterator<Item = &Series> {
        self.companions.iter().filter(move |own| own.role == role).map(|own| &*own.series)
    }

    pub(super) fn converters_of(&self, series: &Series, role: SeriesRole) -> impl Iterator<Item = &Companion<'a>> {
        self.companions.iter().filter(move |own| own.converts(series, role))
    }

    /// The converted prices of a series that has this role, on dates of the calendar by which it has a quote.
    pub(super) fn prices_on(&self, series: &Series, role: SeriesRole, dates: &[NaiveDate]) -> Vec<f64> {
        let mut prices: Vec<f64> = quotes_on(series, dates).iter().map(|quote| quote.price).collect();
        self.converters_of(series, role).for_each(|converter| converter.convert(&mut prices, dates));
        prices
    }
}

/// The last quote by each of some dates, oldest first. The series must have one by the first.
pub(super) fn quotes_on<'a>(series: &'a Series, dates: &[NaiveDate]) -> Vec<&'a Quote> {
    let all = series.quotes();
    let mut at = dates.first().map_or(0, |first| all.partition_point(|quote| quote.date <= *first));
    let last_by = |date: &NaiveDate| {
        at += all[at..].iter().take_while(|quote| quote.date <= *date).count();
        &all[at - 1]
    };
    dates.iter().map(last_by).collect()
}
