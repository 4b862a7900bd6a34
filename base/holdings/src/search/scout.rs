//! One task's view of the search: what was known when its round began, and what it has found since.

use crate::choices::Choices;
use crate::curve::Curve;
use crate::envelope::{Envelope, Holding};
use crate::relaxation::{Narrowing, Relaxation};
use crate::rules::Rules;
use cp_core::Progress;
use cp_solver::Setback;
use std::borrow::Cow;
use std::collections::HashSet;
use std::sync::Arc;

/// The sets that were tried are forgotten when they take this much memory. That costs only time.
const MOST_BYTES: usize = 100 << 20;

pub(super) struct Known {
    pub envelope: Envelope,
    tried: HashSet<Set>,
    bytes: usize,
}

/// A bit for each asset.
type Set = Box<[u64]>;

pub(super) struct Findings<Node> {
    /// Those that beat the envelope.
    pub holdings: Vec<Arc<Holding>>,
    pub tried: Vec<Set>,
    pub nodes: Vec<Node>,
    /// The largest gap of a node that could be neither solved nor divided.
    pub unsettled: f64,
}

pub(super) struct Scout<'a, Node> {
    pub rules: &'a Rules<'a>,
    pub progress: &'a dyn Progress,
    pub envelope: Cow<'a, Envelope>,
    pub findings: Findings<Node>,
    tried: &'a HashSet<Set>,
}

impl Known {
    pub(super) fn new(envelope: Envelope) -> Self {
        Self { envelope, tried: HashSet::new(), bytes: 0 }
    }

    pub(super) fn remember(&mut self, sets: Vec<Set>) {
        const OVERHEAD: usize = 64;
        self.bytes += sets.iter().map(|set| size_of_val(&**set) + OVERHEAD).sum::<usize>();
        self.tried.extend(sets);
        if self.bytes > MOST_BYTES {
            self.tried.clear();
            self.bytes = 0;
        }
    }
}

impl<'a, Node> Scout<'a, Node> {
    pub(super) fn new(rules: &'a Rules, known: &'a Known, progress: &'a dyn Progress) -> Self {
        let findings = Findings { holdings: Vec::new(), tried: Vec::new(), nodes: Vec::new(), unsettled: 0.0 };
        Self { rules, progress, envelope: Cow::Borrowed(&known.envelope), findings, tried: &known.tried }
    }

    /// Finds the frontier of a set of holdings, in rising order, and tells whether it improved the envelope.
    pub(super) fn offer(&mut self, held: Vec<usize>) -> Result<bool, Setback> {
        let mut set: Set = vec![0; self.rules.terms.len().div_ceil(64)].into();
        for asset in &held {
            set[asset / 64] |= 1 << (asset % 64);
        }
        if self.tried.contains(&set) || self.findings.tried.contains(&set) {
            return Ok(false);
        }
        let curve = match self.curve_of(&held) {
            Ok(curve) => Some(curve).filter(|curve| self.envelope.is_beaten_by(curve)),
            Err(Setback::Infeasible) => None,
            Err(setback @ (Setback::Unsolved | Setback::Cancelled)) => return Err(setback),
        };
        self.findings.tried.push(set);
        let Some(curve) = curve else { return Ok(false) };
        let holding = Arc::new(Holding { held, curve });
        if let Err(Setback::Cancelled) = self.offer_without_idle_payers(&holding) {
            self.findings.tried.clear();
            return Err(Setback::Cancelled);
        }
        self.envelope.to_mut().add(&holding);
        self.findings.holdings.push(holding);
        Ok(true)
    }

    fn curve_of(&self, held: &[usize]) -> Result<Curve, Setback> {
        let choices = Choices::holding(self.rules, held).ok_or(Setback::Infeasible)?;
        let narrowing = Narrowing::new(self.rules, &choices);
        let corners = Relaxation::new(&narrowing, narrowing.covariance())?.bounded().corners(self.progress)?;
        Ok(Curve::new(narrowing, corners))
    }

    /// A curve charges the fee even where the amount is 0. The smaller set must be there to hide that part.
    fn offer_without_idle_payers(&mut self, Holding { held, curve }: &Holding) -> Result<(), Setback> {
        if self.rules.payers.is_empty() {
            return Ok(());
        }
        let pieces = curve.pieces(|_| 0.0);
        for part in curve.corners.windows(1).chain(curve.corners.windows(2)) {
            let (high, low) = (&part[0], &part[part.len() - 1]);
            let is_used = |place: usize| high.weights[place] != 0.0 || low.weights[place] != 0.0;
            let places = (0..held.len()).filter(|place| is_used(*place) || self.rules.terms[held[*place]].fee <= 0.0);
            let kept: Vec<usize> = places.map(|place| held[place]).collect();
            let from = low.expected_return - self.envelope.grain.of_return(low.expected_return);
            if kept.len() < held.len() && self.envelope.hope(&pieces, from, high.expected_return).is_some() {
                self.offer(kept)?;
            }
        }
        Ok(())
    }
}
