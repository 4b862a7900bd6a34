//! Checks a path against the optimality conditions, using nothing that pivoting kept up to date.

mod even;
#[cfg(test)]
mod tests;
mod uneven;

use crate::draft::{Draft, Drafts};
use crate::model::{Model, RETURN_ROW};
use crate::path::{Node, Path, TRACING_SHARE};
use crate::point::ShadowPrice;
use crate::scales::{Extent, Sizes};
use crate::trouble::Trouble;
use cp_core::Progress;
use cp_linalg::{Products, add_scaled, dot};
use even::Checker;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use uneven::{End, Segment};

/// Nodes whose products with S are formed together, which is many times faster than one by one.
const BATCH: usize = 48;
/// Amounts to check, over all nodes, for which another thread pays.
const AMOUNTS_A_THREAD: usize = 40_000;

/// What checking a node tells about it.
struct Findings {
    variance: f64,
    prices: Vec<ShadowPrice>,
    sizes: Sizes,
}

pub(crate) fn verified_points(model: &Model, path: Path, progress: &dyn Progress) -> Result<Drafts, Trouble> {
    let mut beyond = path.nodes[0].values.clone();
    add_scaled(&mut beyond, path.nodes[0].eta, &path.slope.values);
    let check = if model.is_uneven { check_uneven } else { check_even };
    let findings = check(model, &path, &beyond, progress)?;
    let eta_unit = model.rows[RETURN_ROW].scale;
    let draft = |(node, Findings { variance, prices, sizes }): (Node, Findings)| Draft {
        eta: node.eta / eta_unit,
        values: node.values,
        variance,
        prices,
        sizes,
    };
    let slope = path.slope.values.iter().map(|rate| rate * eta_unit).collect();
    Ok(Drafts { slope, yardstick: path.yardstick, points: path.nodes.into_iter().zip(findings).map(draft).collect() })
}

/// `beyond` is a portfolio on the segment above the first node.
fn check_even(model: &Model, path: &Path, beyond: &[f64], progress: &dyn Progress) -> Result<Vec<Findings>, Trouble> {
    let Path { slope, nodes, yardstick } = path;
    let mut slope_risk = vec![0.0; model.assets];
    model.add_covariance_times(&mut slope_risk, &slope.values);
    let mut checker = Checker::new(model, yardstick.least_size(model.size(&nodes[0].values)));
    checker.load(slope, &slope_risk, model.size(&slope.values));
    checker.check_towards(&nodes[0].values, beyond)?;
    in_batches(model, nodes.len(), progress, |products: &mut Products, batch: Range<usize>| {
        let mut checker = checker.clone();
        let amounts: Vec<&[f64]> = nodes[batch.clone()].iter().map(|node| &node.values[..model.assets]).collect();
        let check = |(index, risk): (usize, &[f64])| {
            let node = &nodes[index];
            let above = index.checked_sub(1).map_or(beyond, |above| &nodes[above].values);
            let size = model.size(&node.values);
            checker.load(node, risk, yardstick.size(size, model.size(above)));
            checker.check_feasible(&node.values)?;
            checker.check_towards(&node.values, above)?;
            checker.check_towards(&node.values, &nodes.get(index + 1).unwrap_or(node).values)?;
            let variance = dot(risk, &node.values[..model.assets]).max(0.0);
            Ok(Findings { variance, prices: checker.shadow_prices(&node.values), sizes: Sizes::Shared(size) })
        };
        batch.zip(products.of(model.covariance, &amounts)).map(check).collect()
    })
}

fn check_uneven(model: &Model, path: &Path, beyond: &[f64], progress: &dyn Progress) -> Result<Vec<Findings>, Trouble> {
    let Path { slope, nodes, yardstick } = path;
    let least_size = yardstick.least_size(model.size(&nodes[0].values));
    let end = |index: usize| {
        let (node, above) = (&nodes[index], &nodes[index.saturating_sub(1)]);
        let size = yardstick.size(model.size(&node.values), model.size(&above.values));
        End { eta: node.eta, values: &node.values, extent: Extent::of_portfolio(size, least_size) }
    };
    let growth = End { eta: slope.eta, values: &slope.values, extent: Extent::of_trade(model.size(&slope.values)) };
    let check = |index: usize| {
        let (low, high) = (end(index), index.checked_sub(1).map(end));
        // With no eta between them, two optima need no segment: every mix of them is optimal too.
        if high.is_some_and(|high| high.eta <= low.eta.next_up()) {
            return Segment::new(model, &nodes[index], [low.values; 2], low.extent)?.findings(low);
        }
        let above = high.map_or(beyond, |high| high.values);
        let segment = Segment::new(model, &nodes[index], [low.values, above], low.extent)?;
        segment.check_optimal(high.unwrap_or(growth))?;
        segment.findings(low)
    };
    in_batches(model, nodes.len(), progress, |_, batch| batch.map(check).collect())
}

/// Checks the nodes batch by batch, on as many threads as pay, and gives the findings in order.
fn in_batches(
    model: &Model,
    nodes: usize,
    progress: &dyn Progress,
    check: impl Fn(&mut Products, Range<usize>) -> Result<Vec<Findings>, Trouble> + Sync,
) -> Result<Vec<Findings>, Trouble> {
    let next_start = AtomicUsize::new(0);
    let work = || {
        let mut products = Products::default();
        let starts = std::iter::repeat_with(|| next_start.fetch_add(BATCH, Ordering::Relaxed))
            .take_while(|start| *start < nodes);
        starts
            .map(|start| {
                let done = start as f64 / nodes as f64;
                Trouble::unless_cancelled(progress, TRACING_SHARE + (1.0 - TRACING_SHARE) * done)?;
                Ok((start, check(&mut products, start..nodes.min(start + BATCH))?))
            })
            .collect::<Result<Vec<_>, Trouble>>()
    };
    let on_threads = |useful: usize| {
        thread::scope(|scope| {
            let threads = thread::available_parallelism().map_or(1, |cores| useful.min(cores.get()));
            let helpers: Vec<_> =
                (1..threads).filter_map(|_| thread::Builder::new().spawn_scoped(scope, work).ok()).collect();
            let own = work();
            let theirs = helpers.into_iter().map(|helper| helper.join().unwrap_or(Err(Trouble::Inaccurate)));
            [own]
                .into_iter()
                .chain(theirs)
                .collect::<Result<Vec<_>, _>>()
                .map(|all| all.into_iter().flatten().collect::<Vec<_>>())
        })
    };
    let mut batches = match nodes * model.assets / AMOUNTS_A_THREAD {
        0 | 1 => work()?,
        useful => on_threads(useful)?,
    };
    batches.sort_by_key(|(start, _)| *start);
    Ok(batches.into_iter().flat_map(|(_, findings)| findings).collect())
}

fn require(holds: bool) -> Result<(), Trouble> {
    if holds { Ok(()) } else { Err(Trouble::Inaccurate) }
}
