//! Where a sample ends and how long it is, and the settings that would make it longer.

use super::SETTINGS_FILE;
use super::calendar::Calendar;
use crate::{Series, Settings, messages};
use chrono::NaiveDate;
use cp_core::Diagnostic;
use std::borrow::Cow;
use std::ops::Range;

pub(super) const USUAL_SAMPLES: usize = 90;
pub(super) const LEAST_SAMPLES: usize = 2;
/// A series that has been silent for more calendar rows than this has ended.
const SILENT_ROWS: usize = 10;

/// What decides a window.
pub(super) struct Rules<'a> {
    pub calendar: &'a Calendar,
    pub series: &'a [Cow<'a, Series>],
    pub settings: &'a Settings,
}

impl Rules<'_> {
    pub(super) fn final_row(&self, warnings: &mut Vec<Diagnostic>) -> Result<usize, Diagnostic> {
        let days = &self.calendar.days;
        let needed = LEAST_SAMPLES.saturating_mul(self.settings.interval).saturating_add(1);
        let too_few = |rows: usize| Diagnostic::error(messages::too_few_dates(rows, needed));
        if days.len() < needed {
            let has_long_series = self.series.iter().any(|series| series.quotes().len() >= needed);
            return Err(too_few(days.len()).in_file("DATA").hint(
                if has_long_series && !self.calendar.is_from_deflator {
                    messages::little_in_common()
                } else {
                    messages::longer_history()
                },
            ));
        }
        let Some(date) = self.settings.final_date else {
            let long_enough = self.calendar.stretches.iter().rfind(|rows| rows.len() >= needed);
            let usable = long_enough.or(self.calendar.stretches.last().filter(|rows| rows.end >= needed));
            let row = usable.map_or(days.len(), |rows| rows.end) - 1;
            warnings.extend(self.unused_rows(row));
            return Ok(row);
        };
        let last = days[days.len() - 1];
        if (date - last).num_days() > self.calendar.frequency.longest_step() {
            let message = messages::final_date_after(date, last);
            warnings.push(Diagnostic::warning(message).in_file(SETTINGS_FILE));
        }
        match self.calendar.rows_through(date) {
            rows if rows < needed => {
                Err(too_few(rows).in_file(SETTINGS_FILE).hint(messages::later_final_date(days[0].to_string())))
            }
            rows => Ok(rows - 1),
        }
    }

    pub(super) fn samples(&self, final_row: usize, warnings: &mut Vec<Diagnostic>) -> Result<usize, Diagnostic> {
        let largest = self.samples_between(0, final_row);
        match self.settings.samples {
            Some(samples) if samples > largest => Err(Diagnostic::error(messages::too_many_samples(samples, largest))
                .in_file(SETTINGS_FILE)
                .hint(messages::set_samples(self.longest_sample(final_row).unwrap_or(largest)))),
            Some(samples) => Ok(samples),
            None => {
                let samples = match self.samples_within_stretch(final_row) {
                    Some(samples) => samples,
                    None if self.settings.final_date.is_some() => self.longest_sample(final_row).unwrap_or(largest),
                    None => return Err(self.seldom_together()),
                };
                if self.settings.start_date.is_some() {
                    warnings.extend((samples < largest).then(|| self.short_sample(final_row, samples)));
                    return Ok(samples);
                } else if samples < USUAL_SAMPLES.min(largest) {
                    warnings.push(self.short_sample(final_row, samples));
                } else if samples < USUAL_SAMPLES {
                    warnings.push(Diagnostic::warning(messages::fewer_samples(samples)));
                }
                Ok(samples.min(USUAL_SAMPLES))
            }
        }
    }

    /// The final row and the samples of the longest span that every series covers, or of the next best.
    pub(super) fn common_span(&self, warnings: &mut Vec<Diagnostic>) -> Result<(usize, usize), Diagnostic> {
        let mut about_usual_row = Vec::new();
        let usual_row = self.final_row(&mut about_usual_row)?;
        let is_dated = self.settings.final_date.is_some();
        let earliest_end = self.series.iter().map(|series| self.calendar.last_row_of(series)).min();
        let shared_row = earliest_end
            .filter(|row| !is_dated && self.series.iter().all(|series| self.samples_of(series, *row) >= LEAST_SAMPLES));
        match shared_row {
            Some(row) => warnings.extend(self.common_end(row)),
            None => warnings.append(&mut about_usual_row),
        }
        let final_row = shared_row.unwrap_or(usual_row);
        let lengths = self.lengths(final_row);
        let (Some(&shortest), Some(fullest)) = (lengths.first(), fullest(&lengths)) else {
            return Err(self.seldom_together());
        };
        if is_dated || shared_row.is_some() {
            warnings.extend(self.common_start(final_row, &lengths));
            return Ok((final_row, shortest));
        }
        let days = &self.calendar.days;
        let (first, last) = (days[final_row - fullest * self.settings.interval], days[final_row]);
        warnings.push(Diagnostic::warning(messages::no_common_span(first, last)));
        Ok((final_row, fullest))
    }

    /// The samples that each series could have up to a row, if it could have enough; fewest first.
    fn lengths(&self, final_row: usize) -> Vec<usize> {
        let going = self.series.iter().filter(|series| self.silent_since(series, final_row).is_none());
        let mut lengths: Vec<usize> = going.map(|series| self.samples_of(series, final_row)).collect();
        lengths.retain(|samples| *samples >= LEAST_SAMPLES);
        lengths.sort_unstable();
        lengths
    }

    /// Names the series that start last: in a warning, if they cost more than half of the sample.
    fn common_start(&self, final_row: usize, lengths: &[usize]) -> Option<Diagnostic> {
        let samples = lengths[0];
        let longer = fullest(&lengths[lengths.partition_point(|length| *length == samples)..])?;
        let among = |lengths: Range<usize>| {
            self.names(|series| {
                lengths.contains(&self.samples_of(series, final_row)) && self.silent_since(series, final_row).is_none()
            })
        };
        let date = self.calendar.days[final_row - samples * self.settings.interval];
        let message = messages::common_start(date, samples, among(samples..samples + 1));
        let remark = if 2 * samples < longer { Diagnostic::warning(message) } else { Diagnostic::note(message) };
        Some(remark.hint(messages::lengthen_without(longer, among(samples..longer))))
    }

    /// Names the series that end first: in a warning, if that is long before the others do.
    fn common_end(&self, final_row: usize) -> Option<Diagnostic> {
        let days = &self.calendar.days;
        let (last_row, _) = self.latest_window().filter(|(row, _)| *row > final_row)?;
        let early = self.names(|series| self.calendar.last_row_of(series) == final_row);
        let message = messages::common_end(days[final_row], early);
        Some(if last_row - final_row > SILENT_ROWS {
            Diagnostic::warning(message).hint(messages::go_on_by_final_date(days[last_row].to_string()))
        } else {
            Diagnostic::note(message)
        })
    }

    pub(super) fn samples_between(&self, first_row: usize, final_row: usize) -> usize {
        final_row.saturating_sub(first_row) / self.settings.interval
    }

    pub(super) fn samples_of(&self, series: &Series, final_row: usize) -> usize {
        self.samples_between(self.calendar.first_row_of(series), final_row)
    }

    /// None if the row is too early in its stretch, or so far past it that its series have ended.
    pub(super) fn samples_within_stretch(&self, final_row: usize) -> Option<usize> {
        let samples = |rows: &Range<usize>| self.samples_between(rows.start, final_row);
        let near = self.calendar.stretches.iter().rev().filter(|rows| final_row < rows.end + SILENT_ROWS);
        near.map(samples).find(|samples| *samples >= LEAST_SAMPLES)
    }

    /// The most samples that leave some series in.
    fn longest_sample(&self, final_row: usize) -> Option<usize> {
        let going = self.series.iter().filter(|series| self.silent_since(series, final_row).is_none());
        going.map(|series| self.samples_of(series, final_row)).max().filter(|samples| *samples >= LEAST_SAMPLES)
    }

    /// The date of a series' last quote by a row, if that is too long before it.
    pub(super) fn silent_since(&self, series: &Series, row: usize) -> Option<NaiveDate> {
        let last = series.quote_at(self.calendar.days[row])?.date;
        (last < self.calendar.days[row.checked_sub(SILENT_ROWS)?]).then_some(last)
    }

    /// The last row that could end a sample, and the most samples there.
    fn latest_window(&self) -> Option<(usize, usize)> {
        let ends = self.series.iter().map(|series| (series, self.calendar.last_row_of(series)));
        let (_, row) =
            ends.filter(|(series, row)| self.samples_of(series, *row) >= LEAST_SAMPLES).max_by_key(|end| end.1)?;
        Some((row, self.longest_sample(row)?))
    }

    fn names(&self, is_meant: impl Fn(&Series) -> bool) -> Vec<&str> {
        self.series.iter().filter(|series| is_meant(series)).map(|series| series.name()).collect()
    }

    fn short_sample(&self, final_row: usize, samples: usize) -> Diagnostic {
        let longer = self.longest_sample(final_row).map(|most| most.min(USUAL_SAMPLES)).filter(|most| *most > samples);
        let wanted = longer.unwrap_or(USUAL_SAMPLES);
        let late = self.names(|series| (samples..wanted).contains(&self.samples_of(series, final_row)));
        Diagnostic::warning(messages::short_sample(samples, late)).hint(longer.map(messages::go_on_by_samples))
    }

    fn unused_rows(&self, final_row: usize) -> Option<Diagnostic> {
        let days = &self.calendar.days;
        let unused = days.len() - 1 - final_row;
        if unused <= SILENT_ROWS {
            return None;
        }
        let later = self.latest_window().filter(|(row, _)| *row > final_row + SILENT_ROWS);
        let wanted_row = later.map_or(days.len() - 1, |(row, _)| row);
        let early =
            self.names(|series| series.span().1 >= days[final_row] && self.silent_since(series, wanted_row).is_some());
        let hint = later.map(|(row, most)| {
            let samples_then = self.settings.samples.or(self.samples_within_stretch(row).map(|n| n.min(USUAL_SAMPLES)));
            match samples_then {
                Some(samples) if samples > most => messages::go_on_by_both(days[row].to_string(), most),
                Some(_) | None => messages::go_on_by_final_date(days[row].to_string()),
            }
        });
        Some(Diagnostic::warning(messages::unused_rows(days[final_row], unused, early)).hint(hint))
    }

    fn seldom_together(&self) -> Diagnostic {
        let Some((row, most)) = self.latest_window() else {
            let error = Diagnostic::error(messages::seldom_together(self.names(|_| true)));
            return error.in_file("DATA").hint(messages::longer_history());
        };
        let samples = most.min(USUAL_SAMPLES);
        let others =
            self.names(|series| self.samples_of(series, row) < samples || self.silent_since(series, row).is_some());
        Diagnostic::error(messages::seldom_together(if others.is_empty() { self.names(|_| true) } else { others }))
            .in_file("DATA")
            .hint(messages::go_on_by_both(self.calendar.days[row].to_string(), samples))
    }
}

/// Of the series' lengths, shortest first, the one that keeps the most returns if shorter series are left out.
fn fullest(lengths: &[usize]) -> Option<usize> {
    let returns_kept = |at: &usize| lengths[*at] * (lengths.len() - at);
    (0..lengths.len()).rev().max_by_key(returns_kept).map(|at| lengths[at])
}
