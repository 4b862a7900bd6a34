//! Checks a path against the optimality conditions, using nothing that pivoting kept up to date.

mod even;
#[cfg(test)]
mod tests;
mod uneven;

use crate::draft::{Draft, Drafts};
use crate::model::{Model, RETURN_ROW};
use crate::path::{NODES_BETWEEN_CHECKS, Path, TRACING_SHARE};
use crate::point::ShadowPrice;
use crate::scales::{Extent, Sizes};
use crate::trail::Node;
use crate::trouble::Trouble;
use cp_core::Progress;
use cp_linalg::{LANES, Products, add_scaled, dot};
use even::Checker;
use uneven::{End, Segment};

/// What checking a node tells about it.
struct Findings {
    variance: f64,
    prices: Vec<ShadowPrice>,
    sizes: Sizes,
}

pub(crate) fn verified_points(model: &Model, path: Path, progress: &dyn Progress) -> Result<Drafts, Trouble> {
    let judge = Judge { model, path: &path, progress };
    let findings = if model.arithmetic.needs_tableau() { judge.uneven() } else { judge.even() }?;
    let (Path { slope, nodes, yardstick }, eta_unit) = (path, model.rows[RETURN_ROW].scale);
    let draft = |(node, Findings { variance, prices, sizes }): (Node, Findings)| Draft {
        eta: node.eta / eta_unit,
        values: node.values,
        pivots: node.pivots,
        variance,
        prices,
        sizes,
    };
    let points = nodes.into_iter().zip(findings).map(draft).collect();
    Ok(Drafts { slope: slope.values.iter().map(|rate| rate * eta_unit).collect(), yardstick, points })
}

struct Judge<'a> {
    model: &'a Model<'a>,
    path: &'a Path,
    progress: &'a dyn Progress,
}

impl Judge<'_> {
    /// A portfolio on the segment above the first node.
    fn beyond(&self) -> Vec<f64> {
        let top = &self.path.nodes[0];
        let mut beyond = top.values.clone();
        add_scaled(&mut beyond, top.eta, &self.path.slope.values);
        beyond
    }

    fn least_size(&self) -> f64 {
        self.path.yardstick.least_size(self.model.size(&self.path.nodes[0].values))
    }

    /// Whether to go on to the node at `index`.
    fn proceed(&self, index: usize) -> Result<(), Trouble> {
        if index.is_multiple_of(NODES_BETWEEN_CHECKS) {
            // For their shadow prices and sizes.
            Trouble::unless_room(2 * NODES_BETWEEN_CHECKS * self.model.ids())?;
        }
        let share_done = index as f64 / self.path.nodes.len() as f64;
        Trouble::unless_cancelled(self.progress, TRACING_SHARE + (1.0 - TRACING_SHARE) * share_done)
    }

    fn even(&self) -> Result<Vec<Findings>, Trouble> {
        let (model, Path { slope, nodes, yardstick }, beyond) = (self.model, self.path, self.beyond());
        let (mut checker, mut products) = (Checker::new(model, self.least_size()), Products::default());
        checker.descend_to(&beyond);
        checker.descend_to(&nodes[0].values);
        checker.load(slope, &model.covariance_times(&slope.values), model.size(&slope.values));
        checker.check_optimal()?;
        let (mut findings, mut size_above) = (Vec::with_capacity(nodes.len()), model.size(&beyond));
        for batch in nodes.chunks(LANES) {
            self.proceed(findings.len())?;
            let amounts: Vec<&[f64]> = batch.iter().map(|node| &node.values[..model.assets]).collect();
            for (node, risk) in batch.iter().zip(products.of(model.covariance, &amounts)) {
                let below = nodes.get(findings.len() + 1).unwrap_or(node);
                let size = model.size(&node.values);
                checker.load(node, risk, yardstick.size(size, size_above));
                checker.check_feasible()?;
                checker.check_optimal()?;
                checker.descend_to(&below.values);
                checker.check_optimal()?;
                let variance = dot(risk, &node.values[..model.assets]).max(0.0);
                let prices = checker.shadow_prices(&node.values);
                findings.push(Findings { variance, prices, sizes: Sizes::Shared(size) });
                size_above = size;
            }
        }
        Ok(findings)
    }

    fn uneven(&self) -> Result<Vec<Findings>, Trouble> {
        let (model, Path { slope, nodes, yardstick }) = (self.model, self.path);
        let (beyond, least_size) = (self.beyond(), self.least_size());
        let mut ends: Vec<End> = Vec::new();
        for node in nodes {
            let above = ends.last().map_or(&node.values[..], |above| above.values);
            let size = yardstick.size(model.size(&node.values), model.size(above));
            ends.push(End { eta: node.eta, values: &node.values, extent: Extent::of_portfolio(size, least_size) });
        }
        let growth = End { eta: slope.eta, values: &slope.values, extent: Extent::of_trade(model.size(&slope.values)) };
        let check = |(index, node): (usize, &Node)| {
            self.proceed(index)?;
            let (low, high) = (ends[index], index.checked_sub(1).map(|above| ends[above]));
            // With no eta between them, two optima need no segment: every mix of them is optimal too.
            if high.is_some_and(|high| high.eta <= low.eta.next_up()) {
                return Segment::new(model, node, [low.values; 2], low.extent)?.findings(low);
            }
            let segment =
                Segment::new(model, node, [low.values, high.map_or(&beyond, |high| high.values)], low.extent)?;
            segment.check_optimal(high.unwrap_or(growth))?;
            segment.findings(low)
        };
        nodes.iter().enumerate().map(check).collect()
    }
}

fn require(holds: bool) -> Result<(), Trouble> {
    if holds { Ok(()) } else { Err(Trouble::Inaccurate) }
}
