//! Which of the portfolios that a walk visits are corners.

use crate::point::ShadowPrice;
use crate::tolerance;

pub(super) struct Corner {
    /// The least and the largest at which it is the optimum, as far as the walk went.
    pub etas: [f64; 2],
    pub amounts: Vec<f64>,
    pub expected_return: f64,
    pub risk: f64,
    /// At each of those.
    pub prices: [Vec<ShadowPrice>; 2],
}

pub(super) struct Path {
    /// The return and the risk both fall from each to the next.
    pub corners: Vec<Corner>,
    /// On the endless segment above the first, if there is one.
    pub beyond: Option<Corner>,
}

impl Path {
    /// `visits` go by falling eta. `sizes` are those of a usual return and a usual risk.
    pub(super) fn new(visits: Vec<Corner>, beyond: Option<Corner>, sizes: [f64; 2]) -> Self {
        let has_ray = beyond.is_some();
        let [same_return, same_risk] = sizes.map(|size| tolerance::downside::SAME_CORNER * size);
        let is_riskless = |corner: &Corner| corner.risk.abs() <= tolerance::downside::RISKLESS * sizes[1];
        let mut corners = Vec::from_iter(beyond);
        for mut visit in visits {
            match &mut corners[..] {
                [.., last] if visit.expected_return >= last.expected_return - same_return => {
                    std::mem::swap(&mut visit.prices[1], &mut last.prices[1]);
                    *last = Corner { etas: [visit.etas[0], last.etas[1]], ..visit };
                }
                [.., last] if visit.risk >= last.risk - same_risk || (is_riskless(last) && is_riskless(&visit)) => {
                    (last.etas[0], last.prices[0]) = (visit.etas[0], std::mem::take(&mut visit.prices[0]))
                }
                [.., above, last] if last.lies_between(above, &visit) => *last = visit,
                _ => corners.push(visit),
            }
        }
        let beyond = (has_ray && corners.len() > 1).then(|| corners.remove(0));
        if let Some(last) = corners.last_mut() {
            last.etas[0] = 0.0;
        }
        Self { corners, beyond }
    }
}

impl Corner {
    /// Whether the amounts and eta both go straight through it, as they do past a kink that limits nothing.
    fn lies_between(&self, above: &Self, below: &Self) -> bool {
        let share = (self.expected_return - below.expected_return) / (above.expected_return - below.expected_return);
        let is_straight = |own: f64, high: f64, low: f64, size: f64| {
            (low + share * (high - low) - own).abs() <= tolerance::COLLINEAR * size
        };
        if !self.etas.iter().all(|eta| is_straight(*eta, above.etas[0], below.etas[1], *eta)) {
            return false;
        }
        let size = cp_linalg::sum_of_sizes(&self.amounts, None);
        self.amounts
            .iter()
            .zip(above.amounts.iter().zip(&below.amounts))
            .all(|(own, (high, low))| is_straight(*own, *high, *low, size))
    }
}
