//! From the envelope to points: each set of holdings is solved as an ordinary model, and cut to its stretch.

use super::relaxed::MODEL_FILE;
use crate::choices::Choices;
use crate::envelope::{Envelope, Reign};
use crate::messages;
use crate::relaxation::Narrowing;
use crate::rules::Rules;
use crate::tolerance::{Grain, OPEN_END};
use cp_core::{Constraint, Diagnostic, Expression, Failure, Problem, Progress, Relation};
use cp_solver::{Event, Point, ShadowPrice};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

/// What defines an arc: the frontier of these holdings, between two returns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stretch {
    /// The assets that may have an amount, in rising order.
    pub held: Vec<usize>,
    pub high: f64,
    pub low: f64,
}

impl Stretch {
    /// By falling return, without those that are ahead only by rounding.
    pub(crate) fn all(envelope: &Envelope) -> Vec<Self> {
        let (grain, mut stretches) = (envelope.grain, Vec::<Self>::new());
        let mut variance_above = f64::INFINITY;
        for Reign { holding, low, high } in envelope.reigns().into_iter().rev() {
            let pieces = holding.curve.pieces(|_| 0.0);
            let lowest = low.max(holding.curve.safest().expected_return).min(high);
            let piece = pieces.iter().find(|piece| piece.high >= lowest).unwrap_or(&pieces[0]);
            let variance = piece.between(lowest, lowest).at(0.0);
            if high - low <= grain.of_return(high) || variance + grain.of_variance(variance) >= variance_above {
                continue;
            }
            variance_above = variance;
            match stretches.last_mut() {
                Some(above) if above.held == holding.held => above.low = lowest,
                _ => stretches.push(Self { held: holding.held.clone(), high, low: lowest }),
            }
        }
        stretches
    }
}

/// The points of each stretch.
pub(super) fn arcs(
    rules: &Rules,
    stretches: &[Stretch],
    grain: Grain,
    progress: &dyn Progress,
) -> Result<Vec<Vec<Point>>, Failure> {
    let arc = |stretch: &Stretch| {
        let points = points_of(rules, &stretch.held, progress)?;
        let mut arc = cut(rules.problem, points, stretch, grain).ok_or_else(inaccurate)?;
        stop_short_of_idle_fee(rules, &stretch.held, &mut arc);
        Ok(arc)
    };
    let mut arcs = stretches.par_iter().map(arc).collect::<Result<Vec<_>, Failure>>()?;
    add_entries_and_exits(&mut arcs);
    Ok(arcs)
}

fn inaccurate() -> Failure {
    Diagnostic::error(messages::inaccurate()).hint(messages::inaccurate_cure()).in_file(MODEL_FILE).into()
}

/// The verified frontier of some holdings, in the terms of the whole problem.
fn points_of(rules: &Rules, held: &[usize], progress: &dyn Progress) -> Result<Vec<Point>, Failure> {
    let choices = Choices::holding(rules, held).ok_or_else(inaccurate)?;
    let narrowing = Narrowing::new(rules, &choices);
    let (mut constraints, mut origins) = (Vec::new(), Vec::new());
    for (index, constraint) in rules.problem.constraints().iter().enumerate() {
        constraints.extend(narrowing.constraints(constraint).map_err(|_| inaccurate())?);
        origins.resize(constraints.len(), index);
    }
    if held.is_empty() {
        constraints.push(Constraint::new("", Expression::new(vec![(0, 1.0)], Vec::new()), Relation::AtMost, 0.0));
    }
    let frontier = cp_solver::solve(&narrowing.problem(narrowing.covariance(), constraints)?, progress)?;
    let whole_event = |event: &Event| match *event {
        Event::BecomesTight(index) => origins.get(index).copied().map(Event::BecomesTight),
        Event::BecomesSlack(index) => origins.get(index).copied().map(Event::BecomesSlack),
        Event::ChangesSide(place) => Some(Event::ChangesSide(narrowing.assets[place])),
        Event::StopsTrading(place) => Some(Event::StopsTrading(narrowing.assets[place])),
        Event::StartsTrading(place) => Some(Event::StartsTrading(narrowing.assets[place])),
        _ => None,
    };
    let whole_price = |price: &ShadowPrice| Some(ShadowPrice::new(*origins.get(price.constraint)?, price.price));
    let whole_point = |small: &Point| {
        let mut point = small.clone();
        point.weights = vec![0.0; rules.terms.len()];
        for (asset, amount) in held.iter().zip(&small.weights) {
            point.weights[*asset] = *amount;
        }
        point.events = small.events.iter().filter_map(whole_event).collect();
        point.shadow_prices = small.shadow_prices.iter().filter_map(whole_price).collect();
        point
    };
    Ok(frontier.points().iter().map(whole_point).collect())
}

/// The corners within a stretch, and its ends where they are not corners. None if it misses the frontier.
fn cut(problem: &Problem, points: Vec<Point>, stretch: &Stretch, grain: Grain) -> Option<Vec<Point>> {
    let is_above = |point: &Point, level: f64| point.expected_return > level + grain.of_return(level);
    let is_below = |point: &Point, level: f64| point.expected_return < level - grain.of_return(level);
    let end_at = |level: f64| {
        let pair = points.windows(2).find(|pair| is_above(&pair[0], level) && is_below(&pair[1], level))?;
        let share = (level - pair[1].expected_return) / (pair[0].expected_return - pair[1].expected_return);
        Some(between(problem, &pair[0], &pair[1], share))
    };
    let is_wide = stretch.high - stretch.low > grain.of_return(stretch.high);
    let (top, bottom) = (end_at(stretch.high), end_at(stretch.low).filter(|_| is_wide));
    let corners = points.into_iter().filter(|point| !is_above(point, stretch.high) && !is_below(point, stretch.low));
    Some(top.into_iter().chain(corners).chain(bottom).collect::<Vec<_>>()).filter(|arc| !arc.is_empty())
}

/// Where a holding with a fee dwindles to nothing, the arc has no top: at the limit the fee is no longer due.
fn stop_short_of_idle_fee(rules: &Rules, held: &[usize], arc: &mut Vec<Point>) {
    let is_idle =
        |point: &Point| held.iter().any(|asset| rules.terms[*asset].fee > 0.0 && point.weights[*asset] == 0.0);
    if let Some(first_sound @ 1..) = arc.iter().position(|point| !is_idle(point)) {
        arc.drain(..first_sound - 1);
        arc[0] = between(rules.problem, &arc[0], &arc[1], 1.0 - OPEN_END);
    }
}

/// The portfolio at a share of the way up a segment. A constraint is tight there if it is at both ends.
fn between(problem: &Problem, high: &Point, low: &Point, share: f64) -> Point {
    let mix = |low: f64, high: f64| low + share * (high - low);
    let weights = low.weights.iter().zip(&high.weights).map(|(low, high)| mix(*low, *high)).collect();
    let mut point = Point::new(problem, weights, mix(low.eta, high.eta));
    point.expected_return = mix(low.expected_return, high.expected_return);
    for price in &low.shadow_prices {
        if let Some(above) = high.shadow_prices.iter().find(|above| above.constraint == price.constraint) {
            point.shadow_prices.push(ShadowPrice::new(price.constraint, mix(price.price, above.price)));
        }
    }
    point
}

/// Compares what is held just above each point with what is held just below, across the ends of arcs too.
fn add_entries_and_exits(arcs: &mut [Vec<Point>]) {
    let held_in = |points: &[Point]| -> Vec<bool> {
        (0..points[0].weights.len()).map(|asset| points.iter().any(|point| point.weights[asset] != 0.0)).collect()
    };
    let (mut above, count) = (held_in(&arcs[0][..1]), arcs.len());
    for (number, arc) in arcs.iter_mut().enumerate() {
        for index in 0..arc.len() {
            // What leaves at the end of an arc is told with the swap that follows.
            if index > 0 && index + 1 == arc.len() && number + 1 < count {
                continue;
            }
            let below = held_in(&arc[index..arc.len().min(index + 2)]);
            let leaving = (0..below.len()).filter(|asset| above[*asset] && !below[*asset]).map(Event::Leaves);
            let entering = (0..below.len()).filter(|asset| !above[*asset] && below[*asset]).map(Event::Enters);
            arc[index].events.splice(..0, leaving.chain(entering));
            above = below;
        }
    }
}
