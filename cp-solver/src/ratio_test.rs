//! Which event comes first, and the guard that makes degenerate steps end.

use crate::basis::Basis;
use crate::prices::Heading;
use crate::tolerance;
use smallvec::SmallVec;
use std::collections::HashSet;

/// A change of basis.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Pivot {
    /// A moving id reaches an end of its span.
    Stop { id: usize, at: f64 },
    /// Moving a resting id starts to pay.
    Release { id: usize, heading: Heading },
}

impl Pivot {
    fn id(self) -> usize {
        let (Self::Stop { id, .. } | Self::Release { id, .. }) = self;
        id
    }
}

/// Harris's ratio test: events that tie within their tolerances go to the one that is most clearly real.
pub(crate) struct RatioTest {
    /// No ratio beyond this keeps every condition within its tolerance.
    reach: f64,
    entries: SmallVec<[Entry; 12]>,
}

struct Entry {
    pivot: Pivot,
    ratio: f64,
    clarity: f64,
}

impl RatioTest {
    pub(crate) fn new() -> Self {
        Self { reach: f64::INFINITY, entries: SmallVec::new() }
    }

    pub(crate) fn reach(&self) -> f64 {
        self.reach
    }

    /// Enters an event that happens at the ratio `room / pull`.
    #[inline]
    pub(crate) fn offer(&mut self, pivot: Pivot, room: f64, pull: f64, tolerance: f64) {
        if room <= self.reach * pull {
            self.reach = self.reach.min((room + tolerance).max(0.0) / pull);
            let clarity = pull / tolerance.max(1e-150);
            self.entries.push(Entry { pivot, ratio: room.max(0.0) / pull, clarity });
        }
    }

    pub(crate) fn winner(&self, guard: &CycleGuard) -> Option<(Pivot, f64)> {
        let tied = self.entries.iter().filter(|entry| entry.ratio <= self.reach);
        let winner = if guard.by_least_index {
            tied.min_by_key(|entry| entry.pivot.id())
        } else {
            tied.max_by(|a, b| a.clarity.total_cmp(&b.clarity))
        };
        winner.map(|entry| (entry.pivot, entry.ratio))
    }
}

/// Switches to the least-index rule, which cannot cycle, as soon as a basis comes back without progress.
pub(crate) struct CycleGuard {
    pub by_least_index: bool,
    /// Multiplies the tolerances. A cycle under the least-index rule can only be made of rounding errors.
    pub leniency: f64,
    stalled_steps: usize,
    seen: HashSet<u64>,
}

impl CycleGuard {
    pub(crate) fn new() -> Self {
        Self { by_least_index: false, leniency: 1.0, stalled_steps: 0, seen: HashSet::new() }
    }

    /// Notes a step; `length` is relative, so that 1 is a long one.
    pub(crate) fn record(&mut self, basis: &Basis, length: f64) {
        /// Short stalls are common and harmless, and not worth a fingerprint.
        const UNWATCHED_STEPS: usize = 16;
        if length > tolerance::STALLED {
            (self.by_least_index, self.leniency, self.stalled_steps) = (false, 1.0, 0);
            self.seen.clear();
            return;
        }
        self.stalled_steps += 1;
        if self.stalled_steps > UNWATCHED_STEPS && !self.seen.insert(basis.fingerprint()) {
            if self.by_least_index {
                self.leniency *= 4.0;
            }
            self.by_least_index = true;
            self.seen.clear();
        }
    }
}
