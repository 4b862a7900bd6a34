//! What changes at each critical point, and what each tight constraint costs.
//!
//! Events are read from the portfolios themselves, so they do not depend on the order of degenerate pivots.

use crate::contacts::Gauges;
use crate::draft::Draft;
use crate::point::{Event, ShadowPrice};
use crate::scales::Sizes;
use cp_core::Problem;
use cp_linalg::for_each_where;

type Explanation = (Vec<Event>, Vec<ShadowPrice>);

/// The events and shadow prices of each corner. `beyond` is a portfolio on the segment above the first.
pub(crate) fn explain(problem: &Problem, beyond: (&[f64], &Sizes), corners: &[Draft]) -> Vec<Explanation> {
    let kinks = kinks_of(problem);
    let mut constraints = Watch::new(Gauges::of_constraints(problem.constraints()));
    let mut centres = Watch::new(Gauges::of_marks(&kinks));
    for (values, sizes) in [beyond, (&corners[0].values, &corners[0].sizes)] {
        constraints.go_on(values, sizes);
        centres.go_on(values, sizes);
    }
    let (mut explanations, mut prices) = (Vec::with_capacity(corners.len()), vec![0.0; problem.constraints().len()]);
    for (index, corner) in corners.iter().enumerate() {
        let above = index.checked_sub(1).map_or(beyond.0, |above| &corners[above].values);
        let Draft { values: below, sizes, .. } = corners.get(index + 1).unwrap_or(corner);
        constraints.go_on(below, sizes);
        centres.go_on(below, sizes);
        let mut events = Vec::new();
        for_each_where(
            [&corner.values[..problem.assets().len()], above, below],
            |[here, above, below]| (here == 0.0) & ((above != 0.0) | (below != 0.0)),
            |asset| match (above[asset], below[asset]) {
                (0.0, _) => events.push(Event::Enters(asset)),
                (_, 0.0) => events.push(Event::Leaves(asset)),
                (above, below) if above * below < 0.0 => events.push(Event::ChangesSide(asset)),
                _ => {}
            },
        );
        constraints.add_changes(&mut events, Event::BecomesTight, Event::BecomesSlack);
        let asset = |kink: usize| kinks[kink].0;
        centres.add_changes(
            &mut events,
            |kink| Event::StopsTrading(asset(kink)),
            |kink| Event::StartsTrading(asset(kink)),
        );
        corner.prices.iter().for_each(|shadow| prices[shadow.constraint] = shadow.price);
        explanations
            .push((events, constraints.here.iter().map(|tight| ShadowPrice::new(*tight, prices[*tight])).collect()));
        corner.prices.iter().for_each(|shadow| prices[shadow.constraint] = 0.0);
    }
    explanations
}

/// The limits that three portfolios in a row sit on, each in order.
struct Watch<'a> {
    gauges: Gauges<'a>,
    above: Vec<usize>,
    here: Vec<usize>,
    below: Vec<usize>,
}

impl<'a> Watch<'a> {
    fn new(gauges: Gauges<'a>) -> Self {
        Self { gauges, above: Vec::new(), here: Vec::new(), below: Vec::new() }
    }

    /// Moves one portfolio down, with a new one below.
    fn go_on(&mut self, values: &[f64], sizes: &Sizes) {
        std::mem::swap(&mut self.above, &mut self.here);
        std::mem::swap(&mut self.here, &mut self.below);
        self.gauges.read(values, sizes, &mut self.below);
    }

    /// An event for each limit that is reached here or left from here; one that is only touched has both.
    fn add_changes(&self, events: &mut Vec<Event>, reached: impl Fn(usize) -> Event, left: impl Fn(usize) -> Event) {
        let (mut above, mut below) = (&self.above[..], &self.below[..]);
        let skip_past = |others: &mut &[usize], limit: usize| {
            while let Some((other, rest)) = others.split_first().filter(|(other, _)| **other <= limit) {
                *others = rest;
                if *other == limit {
                    return true;
                }
            }
            false
        };
        for limit in self.here.iter().copied() {
            if !skip_past(&mut above, limit) {
                events.push(reached(limit));
            }
            if !skip_past(&mut below, limit) {
                events.push(left(limit));
            }
        }
    }
}

/// Each asset and centre with a kink, except at zero, where the asset enters or leaves.
fn kinks_of(problem: &Problem) -> Vec<(usize, f64)> {
    let expressions = problem.constraints().iter().map(|constraint| &constraint.expression).chain([problem.cost().0]);
    let all = expressions.flat_map(|expression| expression.kinks()).map(|kink| (kink.variable, kink.centre));
    let mut kinks: Vec<_> =
        all.filter(|(variable, centre)| *variable < problem.assets().len() && *centre != 0.0).collect();
    kinks.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    kinks.dedup();
    kinks
}
