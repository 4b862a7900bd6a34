//! Local search: the sets of holdings that differ from a good one by a swap, an addition or a removal.
//!
//! There are too many to solve, so they are ranked by a model that knows only the budget and the newcomer's bounds.

use super::scout::Scout;
use crate::bound_point::BoundPoint;
use crate::choices::Choices;
use crate::envelope::Reign;
use crate::rules::Rules;
use cp_linalg::{CholeskyFactor, dot};

/// The swaps that are solved, and those that are looked at to find them, for each portfolio.
const MOST_SOLVED: usize = 6;
const MOST_LOOKED_AT: usize = 2000;
/// Only the smallest holdings are tried as the one to leave.
const MOST_LEAVERS: usize = 16;
/// The model charges a change of the total as this many times the largest variance among the holdings.
const BUDGET_STIFFNESS: f64 = 1e3;
/// It adds this share of that variance to each, so that twins and cash do no harm.
const RIDGE: f64 = 1e-8;

struct Swap {
    leaver: Option<usize>,
    newcomer: Option<usize>,
    /// The expected change in `v/2 - eta e`.
    change: f64,
}

/// Tries the best swaps at the ends and in the middle of a reign.
pub(super) fn explore<Node>(reign: &Reign, scout: &mut Scout<Node>) {
    let (rules, curve) = (scout.rules, &reign.holding.curve);
    let low = reign.low.max(curve.safest().expected_return);
    for expected_return in [low, low.midpoint(reign.high), reign.high] {
        if !scout.progress.proceed(0.0) {
            return;
        }
        let point = BoundPoint::on(curve, expected_return, rules.terms.len());
        let amounts = point.amounts(rules.terms.len());
        let mut held = reign.holding.held.clone();
        held.retain(|asset| amounts[*asset] != 0.0 || !rules.terms[*asset].may_be_out);
        let mut swaps = swaps_from(rules, &held, &amounts, point.eta, &point.harms(rules.problem));
        swaps.sort_by(|a, b| a.change.total_cmp(&b.change));
        let is_allowed = |held: &Vec<usize>| Choices::holding(rules, held).is_some();
        let sets = swaps.iter().take(MOST_LOOKED_AT).map(|swap| swap.applied_to(&held)).filter(is_allowed);
        for set in sets.take(MOST_SOLVED) {
            // A set that cannot be solved is only a guess lost.
            scout.offer(set).ok();
        }
    }
}

impl Swap {
    fn applied_to(&self, held: &[usize]) -> Vec<usize> {
        let mut held: Vec<usize> =
            held.iter().copied().filter(|asset| Some(*asset) != self.leaver).chain(self.newcomer).collect();
        held.sort_unstable();
        held
    }
}

fn swaps_from(rules: &Rules, held: &[usize], amounts: &[f64], eta: f64, gradient: &[f64]) -> Vec<Swap> {
    let (covariance, terms) = (rules.problem.covariance(), &rules.terms);
    let scale = held.iter().map(|asset| covariance[(*asset, *asset)]).fold(0.0, f64::max);
    let scale = if scale > 0.0 { scale } else { covariance.diagonal().max().max(f64::EPSILON) };
    let curvature = |a: usize, b: usize| covariance[(a, b)] + scale * (BUDGET_STIFFNESS + RIDGE * f64::from(a == b));
    let mut leavers: Vec<usize> = held.iter().copied().filter(|asset| terms[*asset].may_be_out).collect();
    leavers.sort_by(|a, b| amounts[*a].total_cmp(&amounts[*b]));
    let mut swaps = Vec::new();
    for leaver in leavers.into_iter().take(MOST_LEAVERS).map(Some).chain([None]) {
        // The holdings that are not on a bound take up the change.
        let is_free = |a: &usize| Some(*a) != leaver && terms[*a].least < amounts[*a] && amounts[*a] < terms[*a].most;
        let free: Vec<usize> = held.iter().copied().filter(is_free).collect();
        let factor = factor_of(&free, curvature);
        let hedged = |cell: &dyn Fn(usize) -> f64| {
            let mut column: Vec<f64> = free.iter().map(|asset| cell(*asset)).collect();
            factor.solve_transposed(&mut column);
            column
        };
        let slope = |asset: usize| gradient[asset] - leaver.map_or(0.0, |gone| amounts[gone] * curvature(asset, gone));
        let pull = hedged(&slope);
        let leaving = |gone: usize| -0.5 * amounts[gone] * (gradient[gone] + slope(gone)) - eta * terms[gone].fee;
        let change = leaver.map_or(0.0, leaving) - 0.5 * dot(&pull, &pull);
        swaps.extend(leaver.map(|_| Swap { leaver, newcomer: None, change }));
        for asset in (0..terms.len()).filter(|asset| terms[*asset].may_be_in && held.binary_search(asset).is_err()) {
            let column = hedged(&|other| curvature(other, asset));
            let (slope, bend) = (slope(asset) - dot(&column, &pull), curvature(asset, asset) - dot(&column, &column));
            let amount = (-slope / bend).min(terms[asset].reach).max(terms[asset].least);
            let change = change + amount * (slope + 0.5 * bend * amount) + eta * terms[asset].fee;
            swaps.extend((amount > 0.0 && change.is_finite()).then_some(Swap {
                leaver,
                newcomer: Some(asset),
                change,
            }));
        }
    }
    swaps
}

fn factor_of(assets: &[usize], cell: impl Fn(usize, usize) -> f64) -> CholeskyFactor {
    let mut factor = CholeskyFactor::default();
    for (count, &asset) in assets.iter().enumerate() {
        let mut above: Vec<f64> = assets[..count].iter().map(|other| cell(*other, asset)).collect();
        factor.solve_transposed(&mut above);
        let own = cell(asset, asset);
        factor.push_column(&above, (own - dot(&above, &above)).max(f64::EPSILON * own).sqrt());
    }
    factor
}
