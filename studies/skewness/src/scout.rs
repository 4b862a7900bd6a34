//! A search for many tastes at once.
//!
//! The utility is linear in a portfolio's three moments, so one found for any taste is a start for every other.
//! Each taste therefore needs only a few tries of its own.

use crate::search::Search;
use crate::utility::{Candidate, Taste};
use cp_core::Failure;

/// One exploration in so many starts from a corner, which can reach a peak that no single push leads to.
const TRIES_A_CORNER: usize = 3;
/// Corners from which the peaks of the third moment are sought.
const PEAKS: usize = 12;

/// A search that remembers what it finds.
pub(crate) struct Scout<'a> {
    pub search: Search<'a>,
    found: Vec<Candidate>,
    explorations: usize,
}

impl<'a> Scout<'a> {
    /// Starts out knowing the frontier's portfolios, and those towards which a large alpha draws.
    pub(crate) fn new(search: Search<'a>, on_frontier: Vec<Candidate>) -> Result<Self, Failure> {
        let mut scout = Self { search, found: on_frontier, explorations: 0 };
        for _ in 0..PEAKS {
            let corner = scout.search.corner(&scout.found[0].amounts)?;
            scout.found.extend(scout.search.climb(Taste::THIRD_MOMENT, &corner)?);
        }
        let mut highest = Some(scout.favourite(Taste::THIRD_MOMENT).clone());
        scout.search.settle(Taste::THIRD_MOMENT, &mut highest)?;
        scout.found.extend(highest);
        Ok(scout)
    }

    /// Climbs from the portfolio of the alpha below, and from the best known if that is better still.
    pub(crate) fn follow(&mut self, taste: Taste, below: Option<&Candidate>) -> Result<Option<Candidate>, Failure> {
        let mut best = None;
        if let Some(below) = below {
            self.try_from(taste, &mut best, &below.amounts)?;
        }
        self.try_favourite(taste, &mut best)?;
        Ok(best)
    }

    /// Climbs again after a push, or from a corner.
    pub(crate) fn explore(&mut self, taste: Taste, best: &mut Option<Candidate>) -> Result<(), Failure> {
        let Some(start) = best.as_ref().map(|best| best.amounts.clone()) else { return Ok(()) };
        let is_corners_turn = self.explorations.is_multiple_of(TRIES_A_CORNER);
        self.explorations += 1;
        let elsewhere = match self.search.pushes(&start).first() {
            Some(push) if !is_corners_turn => self.search.pushed(taste, &start, *push)?,
            _ => self.search.corner(&start)?,
        };
        self.try_from(taste, best, &elsewhere).map(drop)
    }

    /// The best known for a taste.
    pub(crate) fn favourite(&self, taste: Taste) -> &Candidate {
        let best = self.found.iter().max_by(|a, b| taste.of(a).total_cmp(&taste.of(b)));
        best.expect("the frontier's portfolios are always known")
    }

    pub(crate) fn try_favourite(&mut self, taste: Taste, best: &mut Option<Candidate>) -> Result<bool, Failure> {
        let favourite = self.favourite(taste);
        if best.as_ref().is_some_and(|best| !taste.prefers(favourite, best)) {
            return Ok(false);
        }
        self.try_from(taste, best, &favourite.amounts.clone())
    }

    /// Climbs from a start, and says whether that bettered `best`. A lower peak is kept too: it may win in another cell.
    pub(crate) fn try_from(
        &mut self,
        taste: Taste,
        best: &mut Option<Candidate>,
        start: &[f64],
    ) -> Result<bool, Failure> {
        let Some(peak) = self.search.climb(taste, start)? else { return Ok(false) };
        let is_better = best.as_ref().is_none_or(|best| taste.prefers(&peak, best));
        if is_better {
            *best = Some(peak.clone());
        }
        if is_better || best.as_ref().is_some_and(|best| taste.prefers(best, &peak)) {
            self.found.push(peak);
        }
        Ok(is_better)
    }
}
