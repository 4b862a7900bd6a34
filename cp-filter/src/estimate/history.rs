//! Every series and their calendar: what all samples of the same files have in common.

use super::calendar::Calendar;
use super::{SETTINGS_FILE, gather};
use crate::{Mean, PriceFile, Quote, Series, Settings, messages};
use chrono::NaiveDate;
use cp_core::Diagnostic;
use std::borrow::Cow;

pub(super) struct History<'a> {
    pub series: Vec<Cow<'a, Series>>,
    pub deflator: Option<Cow<'a, Series>>,
    pub calendar: Calendar,
}

impl<'a> History<'a> {
    /// Also checks the settings.
    pub(super) fn new(
        files: &'a [PriceFile],
        settings: &Settings,
        lend: Option<f64>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let needs_lend =
            (settings.mean == Mean::Capm && lend.is_none()).then(|| Diagnostic::error(messages::needs_lend()));
        if let Some(error) = settings.fault().map(|(_, error)| error).or(needs_lend) {
            return Err(error.in_file(SETTINGS_FILE));
        }
        warnings.extend(files.iter().flat_map(|file| file.warnings.clone()));
        // A folder of daily COTAHIST files needs telling only once.
        warnings.dedup_by(|a, b| a.message() == b.message() && *a.message() == messages::unadjusted());
        let (mut series, deflator) = gather::gather(files, settings, warnings)?;
        let calendar = Calendar::new(&mut series, deflator.as_deref(), settings.period, warnings)?;
        Ok(Self { series, deflator, calendar })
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
