//! The best portfolios found so far: for each return, the set of holdings with the least variance.

use crate::curve::{Curve, Piece, Quadratic};
use crate::tolerance::Grain;
use std::sync::Arc;

#[derive(Clone)]
pub(crate) struct Envelope {
    pub grain: Grain,
    /// By rising return, without holes, from minus infinity.
    pieces: Vec<(Piece, Arc<Holding>)>,
}

/// A set of holdings with its own frontier.
pub(crate) struct Holding {
    pub held: Vec<usize>,
    pub curve: Curve,
}

/// The returns for which one set of holdings is the best.
#[derive(Clone)]
pub(crate) struct Reign {
    pub holding: Arc<Holding>,
    pub low: f64,
    pub high: f64,
}

/// Where a bound leaves room to beat the envelope.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hope {
    pub low: f64,
    pub high: f64,
    /// The largest share by which the envelope's variance exceeds the bound, and the return at which it does.
    pub gap: f64,
    pub weakest: f64,
}

impl Envelope {
    pub(crate) fn new(grain: Grain) -> Self {
        Self { grain, pieces: Vec::new() }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    /// A curve's pieces as [`hope`](Self::hope) takes them: a return higher only by rounding is no gain.
    pub(crate) fn as_bound(&self, curve: &Curve) -> Vec<Piece> {
        curve.pieces(|expected_return| self.grain.of_return(expected_return))
    }

    /// Where, between the returns `low` and `high`, a bound is clearly below the envelope.
    pub(crate) fn hope(&self, bound: &[Piece], low: f64, high: f64) -> Option<Hope> {
        let mut hope: Option<Hope> = None;
        self.overlay(bound, low, high, |low, high, bound, best| {
            let mut note = |from: f64, to: f64, gap: f64, weakest: f64| {
                let [from, to] = [from, to].map(|t| along(low, high, t));
                let weakest = along(low, high, weakest);
                let hope = hope.get_or_insert(Hope { low: from, high: to, gap, weakest });
                hope.high = to;
                if gap >= hope.gap {
                    (hope.gap, hope.weakest) = (gap, weakest);
                }
            };
            let Some((best, _)) = best else { return note(0.0, 1.0, f64::INFINITY, 1.0) };
            let (best, bound) = (best.between(low, high), bound.between(low, high));
            let lead = best.minus(bound).minus(Quadratic([self.grain.of_variance(best.at(0.0)), 0.0, 0.0]));
            for (from, to, _) in lead.parts().filter(|part| part.2 > 0.0) {
                for t in best.peaks_over(bound).map(|t| t.clamp(from, to)) {
                    let may_be_riskless = bound.at(t) <= self.grain.of_variance(0.0);
                    let gap = if may_be_riskless { f64::INFINITY } else { best.at(t) / bound.at(t) - 1.0 };
                    note(from, to, gap.max(f64::EPSILON), t);
                }
            }
        });
        hope
    }

    /// The least variance known among returns at least this high.
    pub(crate) fn variance_at(&self, expected_return: f64) -> f64 {
        let piece = self.pieces.get(self.pieces.partition_point(|(piece, _)| piece.high < expected_return));
        piece.map_or(f64::INFINITY, |(piece, _)| piece.between(expected_return, expected_return).at(0.0))
    }

    pub(crate) fn is_beaten_by(&self, curve: &Curve) -> bool {
        self.hope(&self.as_bound(curve), f64::NEG_INFINITY, f64::INFINITY).is_some()
    }

    /// Lets a set of holdings take the returns at which it is better. A tie stays with the earlier set.
    pub(crate) fn add(&mut self, holding: &Arc<Holding>) {
        let new = holding.curve.pieces(|_| 0.0);
        let mut pieces: Vec<(Piece, Arc<Holding>)> = Vec::with_capacity(self.pieces.len() + 8);
        let mut last_source: *const Piece = std::ptr::null();
        let mut keep = |piece: &Piece, owner: &Arc<Holding>, low: f64, high: f64| match pieces.last_mut() {
            Some((last, _)) if std::ptr::eq(last_source, piece) => last.high = high,
            _ if high > low => {
                last_source = piece;
                pieces.push((piece.cut(low, high), owner.clone()));
            }
            _ => {}
        };
        self.overlay(&new, f64::NEG_INFINITY, f64::INFINITY, |low, high, new, old| {
            let Some((old, owner)) = old else { return keep(new, holding, low, high) };
            let lead = old.between(low, high).minus(new.between(low, high));
            let is_clear = |lead: &f64| lead.abs() > self.grain.of_variance(old.between(low, high).at(0.0));
            // Where curves touch, rounding makes slivers. They go with the clear part beside them.
            let mut is_won = lead.parts().map(|part| part.2).find(is_clear).is_some_and(|lead| lead > 0.0);
            for (from, to, lead) in lead.parts() {
                is_won = if is_clear(&lead) { lead > 0.0 } else { is_won };
                let (piece, owner) = if is_won { (new, holding) } else { (old, owner) };
                keep(piece, owner, along(low, high, from), along(low, high, to));
            }
        });
        let top = new[new.len() - 1].high;
        for (old, owner) in self.pieces.iter().filter(|(old, _)| old.high > top) {
            keep(old, owner, old.low.max(top), old.high);
        }
        self.pieces = pieces;
    }

    /// By rising return.
    pub(crate) fn reigns(&self) -> Vec<Reign> {
        let runs = self.pieces.chunk_by(|a, b| Arc::ptr_eq(&a.1, &b.1));
        runs.map(|run| Reign { holding: run[0].1.clone(), low: run[0].0.low, high: run[run.len() - 1].0.high })
            .collect()
    }

    /// Visits the ranges of returns, by rising return, on which both `pieces` and the envelope are one piece.
    fn overlay<'a>(
        &'a self,
        pieces: &'a [Piece],
        low: f64,
        high: f64,
        mut visit: impl FnMut(f64, f64, &'a Piece, Option<&'a (Piece, Arc<Holding>)>),
    ) {
        let mut index = self.pieces.partition_point(|(own, _)| own.high <= low);
        for piece in pieces {
            let (mut from, end) = (piece.low.max(low), piece.high.min(high));
            while from < end {
                let own = self.pieces.get(index);
                let to = own.map_or(end, |(own, _)| own.high.min(end));
                visit(from, to, piece, own);
                index += usize::from(own.is_some_and(|(own, _)| own.high <= to));
                from = to;
            }
        }
    }
}

/// The return at the share `t` of the way from `low` to `high`.
fn along(low: f64, high: f64, t: f64) -> f64 {
    if t >= 1.0 {
        high
    } else if low.is_infinite() {
        low
    } else {
        (low + t * (high - low)).min(high)
    }
}
