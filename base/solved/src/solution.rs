//! Q's result, whether it is one connected curve or arcs, and by whichever measure of risk.

use crate::number::rounded_up;
use crate::{Run, messages};
use cp_core::Message;
use cp_holdings::Arcs;
use cp_solver::{Downside, Efficient, Frontier, Point, Ray};

/// What a [`Frontier`] and [`Arcs`] have in common.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Solution<'a> {
    /// By falling return; at least one.
    pub points: &'a [Point],
    pub ray: Option<&'a Ray>,
    /// See [`Arcs::gap`]; 0 for a connected frontier.
    pub gap: f64,
    pub efficient: &'a dyn Efficient,
    /// The variance's own frontier; beneath arcs, the one without the limits on holdings.
    pub convex: &'a Frontier,
}

impl<'a> Solution<'a> {
    pub(crate) fn of_frontier(convex: &'a Frontier) -> Self {
        Self { points: convex.points(), ray: convex.ray(), gap: 0.0, efficient: convex, convex }
    }

    pub(crate) fn of_arcs(arcs: &'a Arcs) -> Self {
        Self { points: arcs.points(), ray: None, gap: arcs.gap(), efficient: arcs, convex: arcs.relaxed() }
    }

    pub(crate) fn of_downside(own: &'a Downside) -> Self {
        Self { points: own.points(), ray: own.ray(), gap: 0.0, efficient: own, convex: own.of_variance() }
    }

    /// Each point with its k, but for those at which only a scenario changes sides.
    #[doc(hidden)]
    pub fn marked(self) -> impl Iterator<Item = (usize, &'a Point)> + Clone {
        let last = self.points.len();
        (1..)
            .zip(self.points)
            .filter(move |(k, point)| point.risk.is_none() || !point.events.is_empty() || [1, last].contains(k))
    }
}

impl<'a> Run<'a> {
    /// None unless Q has succeeded.
    pub fn solution(&self) -> Option<Solution<'a>> {
        let of_variance = self.arcs.map(Solution::of_arcs).or(self.frontier.map(|own| Solution::of_frontier(own)));
        self.downside.map(|own| Solution::of_downside(own)).or(of_variance)
    }

    pub fn is_solved(&self) -> bool {
        self.solution().is_some()
    }

    /// The first and the last k of each arc. A connected frontier is one arc.
    pub fn arc_ends(&self) -> Vec<(usize, usize)> {
        let whole = || Vec::from_iter(self.solution().map(|solution| (1, solution.points.len())));
        self.arcs.as_ref().map_or_else(whole, |arcs| arcs.arcs().to_vec())
    }

    /// Says so, with the gap, if the frontier is not proven.
    pub fn doubt(&self) -> Option<Message> {
        let gap = self.solution().map(|solution| solution.gap).filter(|gap| *gap > 0.0)?;
        Some(if gap.is_finite() { messages::not_proven(rounded_up(100.0 * gap)) } else { messages::not_bounded() })
    }
}
