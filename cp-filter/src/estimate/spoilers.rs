//! `samples = "auto"`: the few series that would cost most of the sample.

use super::rules::LEAST_SAMPLES;
use std::cmp::Reverse;

/// One series in this many may be left out at a time.
const ONE_IN: usize = 5;

/// The rows of the calendar that a series covers.
#[derive(Clone, Copy)]
pub(super) struct Life {
    /// Its position among all the series.
    pub series: usize,
    pub first: usize,
    pub last: usize,
}

/// The series to leave out: the fewest that double the common sample, again while a fifth of those left can.
pub(super) fn find(mut lives: Vec<Life>, interval: usize) -> Vec<usize> {
    let mut spoilers = Vec::new();
    while let Some((first, last)) = doubled_span(&lives, interval) {
        spoilers.extend(lives.extract_if(.., |life| !life.covers(first, last)).map(|life| life.series));
    }
    spoilers.sort_unstable();
    spoilers
}

/// The rows that hold twice the common sample and that most series cover; of equals, those that lead to the longest.
fn doubled_span(lives: &[Life], interval: usize) -> Option<(usize, usize)> {
    let rows = (2 * common_samples(lives.iter(), interval)).max(LEAST_SAMPLES).checked_mul(interval)?;
    let most = lives.len() / ONE_IN;
    let mut ends: Vec<usize> = lives.iter().map(|life| life.last).collect();
    ends.sort_unstable();
    ends.truncate(most + 1);
    ends.dedup();
    let judged = |last: usize| {
        let first = last.checked_sub(rows)?;
        let kept = lives.iter().filter(|life| life.covers(first, last));
        let left_out = lives.len() - kept.clone().count();
        (1..=most).contains(&left_out).then(|| (left_out, Reverse((common_samples(kept, interval), last)), first))
    };
    let (_, Reverse((_, last)), first) = ends.into_iter().filter_map(judged).min()?;
    Some((first, last))
}

fn common_samples<'a>(lives: impl Iterator<Item = &'a Life> + Clone, interval: usize) -> usize {
    let (first, last) = (lives.clone().map(|life| life.first).max(), lives.map(|life| life.last).min());
    last.unwrap_or(0).saturating_sub(first.unwrap_or(0)) / interval
}

impl Life {
    fn covers(&self, first: usize, last: usize) -> bool {
        self.first <= first && last <= self.last
    }
}
