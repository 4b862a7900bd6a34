//! Checks a path against the optimality conditions, using nothing that pivoting kept up to date.

mod even;
mod relay;
#[cfg(test)]
mod tests;
mod uneven;

use crate::draft::{Draft, Drafts};
use crate::model::{Model, RETURN_ROW};
use crate::path::Path;
use crate::point::ShadowPrice;
use crate::scales::{Extent, Sizes};
use crate::trail::Node;
use crate::trouble::Trouble;
use crate::yardstick::Yardstick;
use cp_core::Progress;
use cp_linalg::{LANES, Products, add_scaled, dot};
use even::Checker;
use relay::Stretch;
use uneven::{End, Segment};

/// What checking a node tells about it.
struct Findings {
    variance: f64,
    prices: Vec<ShadowPrice>,
    sizes: Sizes,
}

pub(crate) fn verified_points(model: &Model, path: Path, progress: &dyn Progress) -> Result<Drafts, Trouble> {
    let Path { slope, descent, yardstick } = path;
    let (judge, eta_unit) = (Judge { model, slope: &slope, yardstick }, model.rows[RETURN_ROW].scale);
    let draft = |(node, Findings { variance, prices, sizes }): (Node, Findings)| Draft {
        eta: node.eta / eta_unit,
        values: node.values,
        pivots: node.pivots,
        variance,
        prices,
        sizes,
    };
    let points = relay::check_beside(model, descent, progress, |products, stretch| {
        let findings = if model.is_uneven { judge.uneven(&stretch) } else { judge.even(&stretch, products) }?;
        Ok(stretch.nodes.into_iter().zip(findings).map(draft).collect())
    })?;
    Ok(Drafts { slope: slope.values.iter().map(|rate| rate * eta_unit).collect(), yardstick, points })
}

struct Judge<'a> {
    model: &'a Model<'a>,
    slope: &'a Node,
    yardstick: Yardstick,
}

impl Judge<'_> {
    /// A portfolio on the segment above a stretch.
    fn beyond(&self, stretch: &Stretch) -> Vec<f64> {
        let top = stretch.above.as_ref().unwrap_or(&stretch.nodes[0]);
        let mut beyond = top.values.clone();
        if stretch.above.is_none() {
            add_scaled(&mut beyond, top.eta, &self.slope.values);
        }
        beyond
    }

    fn even(&self, stretch: &Stretch, products: &mut Products) -> Result<Vec<Findings>, Trouble> {
        let (Self { model, slope, yardstick }, nodes, beyond) = (self, &stretch.nodes, self.beyond(stretch));
        let mut checker = Checker::new(model, yardstick.least_size(stretch.first_size));
        checker.descend_to(&beyond);
        checker.descend_to(&nodes[0].values);
        if stretch.above.is_none() {
            checker.load(slope, &model.covariance_times(&slope.values), model.size(&slope.values));
            checker.check_optimal()?;
        }
        let (mut findings, mut size_above) = (Vec::with_capacity(nodes.len()), model.size(&beyond));
        for batch in nodes.chunks(LANES) {
            let amounts: Vec<&[f64]> = batch.iter().map(|node| &node.values[..model.assets]).collect();
            for (node, risk) in batch.iter().zip(products.of(model.covariance, &amounts)) {
                let below = nodes.get(findings.len() + 1).or(stretch.below.as_ref()).unwrap_or(node);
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

    fn uneven(&self, stretch: &Stretch) -> Result<Vec<Findings>, Trouble> {
        let (Self { model, slope, yardstick }, beyond) = (self, self.beyond(stretch));
        let least_size = yardstick.least_size(stretch.first_size);
        let mut ends: Vec<End> = Vec::new();
        for node in stretch.above.iter().chain(&stretch.nodes) {
            let above = ends.last().map_or(&node.values[..], |above| above.values);
            let size = yardstick.size(model.size(&node.values), model.size(above));
            ends.push(End { eta: node.eta, values: &node.values, extent: Extent::of_portfolio(size, least_size) });
        }
        let growth = End { eta: slope.eta, values: &slope.values, extent: Extent::of_trade(model.size(&slope.values)) };
        let check = |(node, index): (&Node, usize)| {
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
        stretch.nodes.iter().zip(ends.len() - stretch.nodes.len()..).map(check).collect()
    }
}

fn require(holds: bool) -> Result<(), Trouble> {
    if holds { Ok(()) } else { Err(Trouble::Inaccurate) }
}
