//! Q's result, whether it is one connected curve or arcs.

use crate::number::rounded_up;
use crate::{Run, messages};
use cp_core::Message;
use cp_solver::{Efficient, Frontier, Point, Ray};

/// What a [`Frontier`] and [`Arcs`](cp_holdings::Arcs) have in common.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Solution<'a> {
    /// By falling return; at least one.
    pub points: &'a [Point],
    pub ray: Option<&'a Ray>,
    /// See [`Arcs::gap`](cp_holdings::Arcs::gap); 0 for a connected frontier.
    pub gap: f64,
    pub efficient: &'a dyn Efficient,
    /// The frontier itself or, beneath arcs, the one without the limits on holdings.
    pub convex: &'a Frontier,
}

impl<'a> Run<'a> {
    /// None unless Q has succeeded.
    pub fn solution(&self) -> Option<Solution<'a>> {
        if let Some(arcs) = self.arcs {
            let (points, gap, convex) = (arcs.points(), arcs.gap(), arcs.relaxed());
            return Some(Solution { points, ray: None, gap, efficient: arcs, convex });
        }
        let convex: &Frontier = self.frontier?;
        Some(Solution { points: convex.points(), ray: convex.ray(), gap: 0.0, efficient: convex, convex })
    }

    pub fn is_solved(&self) -> bool {
        self.solution().is_some()
    }

    /// The first and the last k of each arc. A connected frontier is one arc.
    pub fn arc_ends(&self) -> Vec<(usize, usize)> {
        let whole = || Vec::from_iter(self.frontier.as_ref().map(|frontier| (1, frontier.points().len())));
        self.arcs.as_ref().map_or_else(whole, |arcs| arcs.arcs().to_vec())
    }

    /// Says so, with the gap, if the frontier is not proven.
    pub fn doubt(&self) -> Option<Message> {
        let gap = self.solution().map(|solution| solution.gap).filter(|gap| *gap > 0.0)?;
        Some(if gap.is_finite() { messages::not_proven(rounded_up(100.0 * gap)) } else { messages::not_bounded() })
    }
}
