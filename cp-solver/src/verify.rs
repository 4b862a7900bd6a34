//! Checks a path against the optimality conditions, using nothing that pivoting kept up to date.
//!
//! A node's multipliers are checked against the middle of each segment beside it. Values and multipliers
//! are linear along a segment, so that proves every portfolio on it optimal, not only its ends.

use crate::explain::ShadowPrice;
use crate::frontier::{Draft, Drafts};
use crate::model::{Model, RETURN_ROW, TOTAL_ROW};
use crate::path::{Node, Path, TRACING_SHARE};
use crate::tolerance;
use crate::trouble::Trouble;
use cp_core::Progress;
use cp_linalg::{Products, add_scaled, dot, for_each_flagged};
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// Nodes whose products with S are formed together, which is many times faster than one by one.
const BATCH: usize = 48;
/// Amounts to check, over all nodes, for which another thread pays.
const AMOUNTS_A_THREAD: usize = 40_000;

/// A node's variance and its shadow prices.
type Findings = (f64, Vec<ShadowPrice>);

pub(crate) fn verified_points(model: &Model, path: Path, progress: &dyn Progress) -> Result<Drafts, Trouble> {
    let Path { slope, nodes, yardstick } = &path;
    let mut beyond = nodes[0].values.clone();
    add_scaled(&mut beyond, nodes[0].eta, &slope.values);
    let mut slope_risk = vec![0.0; model.assets];
    model.add_covariance_times(&mut slope_risk, &slope.values);
    let mut checker = Checker::new(model, yardstick.least_size(model.size(&nodes[0].values)));
    checker.load(slope, &slope_risk, model.size(&slope.values));
    checker.check_towards(&nodes[0].values, &beyond)?;

    let findings = in_batches(model, nodes.len(), |products: &mut Products, batch: Range<usize>| {
        let done = batch.start as f64 / nodes.len() as f64;
        Trouble::unless_cancelled(progress, TRACING_SHARE + (1.0 - TRACING_SHARE) * done)?;
        let mut checker = checker.clone();
        let amounts: Vec<&[f64]> = nodes[batch.clone()].iter().map(|node| &node.values[..model.assets]).collect();
        let check = |(index, risk): (usize, &[f64])| {
            let node = &nodes[index];
            let above = index.checked_sub(1).map_or(&beyond, |above| &nodes[above].values);
            checker.load(node, risk, yardstick.size(model.size(&node.values), model.size(above)));
            checker.check_feasible(&node.values)?;
            checker.check_towards(&node.values, above)?;
            checker.check_towards(&node.values, &nodes.get(index + 1).unwrap_or(node).values)?;
            Ok((dot(risk, &node.values[..model.assets]).max(0.0), checker.shadow_prices(&node.values)))
        };
        batch.zip(products.of(model.covariance, &amounts)).map(check).collect()
    })?;
    let eta_unit = model.rows[RETURN_ROW].scale;
    let draft = |(node, (variance, prices)): (Node, Findings)| Draft {
        eta: node.eta / eta_unit,
        values: node.values,
        variance,
        prices,
    };
    let slope = slope.values.iter().map(|rate| rate * eta_unit).collect();
    Ok(Drafts { slope, yardstick: path.yardstick, points: path.nodes.into_iter().zip(findings).map(draft).collect() })
}

/// Checks the nodes batch by batch, on as many threads as pay, and gives the findings in order.
fn in_batches(
    model: &Model,
    nodes: usize,
    check: impl Fn(&mut Products, Range<usize>) -> Result<Vec<Findings>, Trouble> + Sync,
) -> Result<Vec<Findings>, Trouble> {
    let next_start = AtomicUsize::new(0);
    let work = || {
        let mut products = Products::default();
        let starts = std::iter::repeat_with(|| next_start.fetch_add(BATCH, Ordering::Relaxed))
            .take_while(|start| *start < nodes);
        starts
            .map(|start| Ok((start, check(&mut products, start..nodes.min(start + BATCH))?)))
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

#[derive(Clone)]
struct Checker<'a> {
    model: &'a Model<'a>,
    /// By id.
    lows: Vec<f64>,
    highs: Vec<f64>,
    /// Whether a constraint sets the low limit, and the high.
    owned: Vec<[bool; 2]>,
    /// The largest variance.
    curvature: f64,
    /// The return row with eta, then each tight row with its multiplier.
    multipliers: Vec<(usize, f64)>,
    /// The gradient of the Lagrangian, without its kinks.
    gradient: Vec<f64>,
    /// The cost of raising and of lowering each variable.
    up: Vec<f64>,
    down: Vec<f64>,
    middle: Vec<f64>,
    size: f64,
    /// A portfolio that has shrunk to nothing still has the rounding errors of what it was.
    least_size: f64,
    price_slack: f64,
}

impl<'a> Checker<'a> {
    fn new(model: &'a Model, least_size: f64) -> Self {
        let zeros = vec![0.0; model.variables];
        Self {
            model,
            lows: model.limits.iter().map(|limits| limits.range.low).collect(),
            highs: model.limits.iter().map(|limits| limits.range.high).collect(),
            owned: model
                .limits
                .iter()
                .map(|limits| [limits.low_owner.is_some(), limits.high_owner.is_some()])
                .collect(),
            curvature: cp_linalg::largest_size(&model.risks).powi(2),
            multipliers: Vec::new(),
            gradient: zeros.clone(),
            up: zeros.clone(),
            down: zeros.clone(),
            middle: zeros,
            size: 0.0,
            least_size,
            price_slack: 0.0,
        }
    }

    /// Takes in a node, with S times its amounts and the size of the portfolios around it.
    fn load(&mut self, node: &Node, risk: &[f64], size: f64) {
        self.multipliers.clear();
        self.multipliers.push((RETURN_ROW, node.eta));
        self.multipliers.extend(&node.multipliers);
        self.gradient.fill(0.0);
        self.gradient[..risk.len()].copy_from_slice(risk);
        for (row, multiplier) in &self.multipliers {
            self.model.add_row_to(&mut self.gradient, -multiplier, *row, &self.model.cell_coefficients);
        }
        self.size = size.max(self.least_size);
        let terms = self.curvature * self.size + self.multipliers.iter().map(|(_, y)| y.abs()).sum::<f64>();
        self.price_slack = tolerance::VERIFIED * terms;
    }

    fn check_feasible(&self, values: &[f64]) -> Result<(), Trouble> {
        let (model, slack) = (self.model, tolerance::VERIFIED * self.size);
        let ranges = self.lows.iter().zip(&self.highs);
        let variables = values
            .iter()
            .zip(ranges)
            .fold(true, |all, (value, (low, high))| all & (*value >= low - slack) & (*value <= high + slack));
        let row_holds = |row: usize| {
            let value = model.row_value(row, values);
            (value - model.limits[model.row_id(row)].range.nearest(value)).abs()
                <= slack.max(tolerance::VERIFIED * value.abs())
        };
        require(variables && (TOTAL_ROW + 1..model.rows.len()).all(row_holds))
    }

    /// Checks the loaded multipliers against the portfolio midway between two others.
    fn check_towards(&mut self, one: &[f64], other: &[f64]) -> Result<(), Trouble> {
        let (model, price_slack) = (self.model, self.price_slack);
        let mut middle = std::mem::take(&mut self.middle);
        middle.iter_mut().zip(one.iter().zip(other)).for_each(|(middle, (a, b))| *middle = 0.5 * (a + b));
        let slack = tolerance::VERIFIED * self.size.max(model.size(&middle));
        self.find_costs(&middle, slack);
        // A move may only pay if a limit stands in its way.
        let is_content = |value: f64, [low, high]: [f64; 2], [down, up]: [f64; 2]| {
            ((up >= -price_slack) | (value >= high - slack)) & ((down >= -price_slack) | (value <= low + slack))
        };
        let size = middle.len();
        let (lows, highs, down, up) = (&self.lows[..size], &self.highs[..size], &self.down[..size], &self.up[..size]);
        let variables = cp_linalg::vectorised(
            #[inline(always)]
            || (0..size).fold(true, |all, j| all & is_content(middle[j], [lows[j], highs[j]], [down[j], up[j]])),
        );
        let rows = self.multipliers[1..].iter().all(|(row, y)| {
            let id = model.row_id(*row);
            is_content(model.row_value(*row, &middle), [self.lows[id], self.highs[id]], [-y, *y])
        });
        self.middle = middle;
        require(variables && rows)
    }

    fn find_costs(&mut self, values: &[f64], slack: f64) {
        self.up.copy_from_slice(&self.gradient);
        self.down.iter_mut().zip(&self.gradient).for_each(|(down, slope)| *down = -slope);
        for (row, multiplier) in &self.multipliers {
            for kink in &self.model.rows[*row].kinks {
                let (cost, offset) = (-multiplier * kink.weight, values[kink.variable] - kink.centre);
                self.up[kink.variable] += if offset >= -slack { cost } else { -cost };
                self.down[kink.variable] += if offset <= slack { cost } else { -cost };
            }
        }
    }

    /// The loaded multipliers in the units of the user's constraints, by constraint.
    fn shadow_prices(&mut self, values: &[f64]) -> Vec<ShadowPrice> {
        let model = self.model;
        self.find_costs(values, tolerance::TIGHT * self.size);
        let noise = self.price_slack * tolerance::DUAL / tolerance::VERIFIED;
        let mut prices = Vec::with_capacity(self.multipliers.len() + 4);
        for (row, multiplier) in self.multipliers.iter().filter(|(_, multiplier)| multiplier.abs() > noise) {
            let row = &model.rows[*row];
            prices.extend(row.constraint.map(|constraint| ShadowPrice::new(constraint, -multiplier / row.scale)));
        }
        let is_pressed = |start: usize, flags: &mut [bool]| {
            let costs = self.up[start..].iter().zip(&self.down[start..]);
            let owners = self.owned[start..].iter();
            for (flag, ((up, down), [low, high])) in flags.iter_mut().zip(costs.zip(owners)) {
                *flag = ((*up < -noise) & high) | ((*down < -noise) & low);
            }
        };
        for_each_flagged(model.variables, is_pressed, |id| {
            let limits = &model.limits[id];
            if self.up[id] < -noise && values[id] == limits.range.high {
                prices.extend(
                    limits.high_owner.map(|owner| ShadowPrice::new(owner.constraint, -self.up[id] / owner.slope)),
                );
            } else if self.down[id] < -noise && values[id] == limits.range.low {
                prices.extend(
                    limits.low_owner.map(|owner| ShadowPrice::new(owner.constraint, self.down[id] / owner.slope)),
                );
            }
        });
        prices.sort_by_key(|price| price.constraint);
        prices
    }
}

fn require(holds: bool) -> Result<(), Trouble> {
    if holds { Ok(()) } else { Err(Trouble::Inaccurate) }
}
