//! The etas and the alphas of a surface, scaled to the model.

use crate::scout::Scout;
use crate::utility::{Candidate, Taste};
use cp_core::text::rounded;
use cp_core::{Failure, Problem};
use cp_solver::{Choice, Frontier};

/// The number of etas, and of alphas.
pub(crate) const SIDE: usize = 20;
/// Alpha is first tried at these powers of 2 times its natural unit, at the etas in these places of the grid.
const LADDER: std::ops::RangeInclusive<i32> = -8..=10;
const PROBES: [usize; 4] = [0, 5, 11, 17];
/// Then this many more alphas are put where the portfolios change most, but no closer than this ratio.
const REFINEMENTS: usize = 30;
const CLOSEST: f64 = 1.03;
/// A change counts for no more than this, so that one jump does not draw every alpha to itself.
const LARGEST_CHANGE: f64 = 0.25;

/// From 0 to the top of the frontier, by even steps in return.
pub(crate) fn etas(problem: &Problem, frontier: &Frontier) -> Vec<f64> {
    let (top, bottom) = (&frontier.points()[0], &frontier.points()[frontier.points().len() - 1]);
    let shares = (0..SIDE).map(|step| step as f64 / (SIDE - 1) as f64);
    let variances = problem.covariance().diagonal();
    let highest = match frontier.ray() {
        // As far as the risk of all the money in the riskiest asset, and past the last corner.
        Some(ray) => {
            (frontier.money().abs().max(1.0) * (variances.max() / ray.expected_return).sqrt()).max(2.0 * top.eta)
        }
        None => top.eta,
    };
    let highest_return = frontier.select(Choice::Eta(highest)).expected_return;
    let eta_at = |share: f64| {
        let wanted = bottom.expected_return + share * (highest_return - bottom.expected_return);
        if share == 0.0 { 0.0 } else { frontier.select(Choice::Return(wanted)).eta }
    };
    let etas: Vec<f64> = shares.clone().map(eta_at).collect();
    if etas.is_sorted_by(|a, b| a < b) {
        return etas;
    }
    // The frontier is one portfolio. Eta then goes up to where return weighs as much as variance.
    let balance = frontier.money().abs() * variances.max() / cp_linalg::largest_size(problem.er());
    shares.map(|share| share * if balance.is_normal() { balance } else { 1.0 }).collect()
}

/// From 0 up: of many alphas tried on a few etas, those whose portfolios differ most.
pub(crate) fn alphas(
    scout: &mut Scout,
    problem: &Problem,
    etas: &[f64],
    on_frontier: &[Candidate],
) -> Result<Vec<f64>, Failure> {
    // At about this alpha, the most skewed portfolio gains as much by its third moment as it loses by its variance.
    let Candidate { variance, third, .. } = *scout.favourite(Taste::THIRD_MOMENT);
    let unit = variance / (2.0 * third.abs().max(0.1 * variance.powf(1.5)));
    let unit = if unit.is_normal() { unit } else { 1.0 };

    let mut rungs = vec![Rung { alpha: 0.0, portfolios: PROBES.map(|place| on_frontier[place].clone()), change: 0.0 }];
    for power in LADDER {
        rungs.push(rungs[rungs.len() - 1].followed_to(unit * 2.0_f64.powi(power), scout, problem, etas)?);
    }
    for _ in 0..REFINEMENTS {
        let ratio = |upper: usize| rungs[upper].alpha / rungs[upper - 1].alpha;
        let promise = |upper: &usize| rungs[*upper].change * ratio(*upper).ln().sqrt();
        let wide = (2..rungs.len()).filter(|upper| ratio(*upper) > CLOSEST);
        let Some(upper) = wide.max_by(|a, b| promise(a).total_cmp(&promise(b))) else { break };
        let middle = rungs[upper - 1].followed_to(rungs[upper].alpha / ratio(upper).sqrt(), scout, problem, etas)?;
        rungs[upper].change = rungs[upper].change_from(&middle, problem);
        rungs.insert(upper, middle);
    }
    while rungs.len() > SIDE
        && let Some(dullest) = (1..rungs.len()).min_by(|a, b| rungs[*a].change.total_cmp(&rungs[*b].change))
    {
        rungs.remove(dullest);
        if dullest < rungs.len() {
            rungs[dullest].change = rungs[dullest].change_from(&rungs[dullest - 1], problem);
        }
    }
    Ok(rungs.iter().map(|rung| rung.alpha).collect())
}

/// An alpha, and its portfolios at the probed etas.
struct Rung {
    alpha: f64,
    portfolios: [Candidate; PROBES.len()],
    /// From the rung below.
    change: f64,
}

impl Rung {
    fn followed_to(&self, alpha: f64, scout: &mut Scout, problem: &Problem, etas: &[f64]) -> Result<Self, Failure> {
        // Three digits are enough to tell alphas apart, and few enough to type.
        let mut next = Self { alpha: rounded(alpha, 3), portfolios: self.portfolios.clone(), change: 0.0 };
        for (portfolio, place) in next.portfolios.iter_mut().zip(PROBES) {
            if let Some(found) = scout.follow(Taste::new(etas[place], next.alpha), Some(portfolio))? {
                *portfolio = found;
            }
        }
        next.change = next.change_from(self, problem);
        Ok(next)
    }

    fn change_from(&self, below: &Self, problem: &Problem) -> f64 {
        let pairs = below.portfolios.iter().zip(&self.portfolios);
        pairs.map(|(from, to)| change(problem, from, to).min(LARGEST_CHANGE)).sum()
    }
}

/// The risk of the trade from one portfolio to another, as a share of theirs.
fn change(problem: &Problem, from: &Candidate, to: &Candidate) -> f64 {
    let trade: Vec<f64> = from.amounts.iter().zip(&to.amounts).map(|(from, to)| to - from).collect();
    let risk = from.variance.sqrt() + to.variance.sqrt();
    if risk > 0.0 { problem.variance(&trade).sqrt() / risk } else { 0.0 }
}
