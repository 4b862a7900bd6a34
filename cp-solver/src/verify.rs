//! Checks a path against the optimality conditions, using nothing that pivoting kept up to date.
//!
//! A node's multipliers are checked against the middle of each segment beside it. Values and multipliers
//! are linear along a segment, so that proves every portfolio on it optimal, not only its ends.

use crate::explain::ShadowPrice;
use crate::frontier::{Draft, Drafts};
use crate::model::{Model, RETURN_ROW};
use crate::path::{Node, Path, TRACING_SHARE};
use crate::tolerance;
use crate::trouble::Trouble;
use cp_core::Progress;
use cp_linalg::{add_scaled, dot};

/// Nodes whose products with S are formed together, which is many times faster than one by one.
const BATCH: usize = 96;

pub(crate) fn verified_points(

    model: &Model,
    Path { slope, nodes, yardstick }: Path,
    progress: &dyn Progress,
) -> Result<Drafts, Trouble> {
    let eta_unit = model.rows[RETURN_ROW].scale;
    let mut beyond = nodes[0].values.clone();
    add_scaled(&mut beyond, nodes[0].eta, &slope.values);
    let mut checker = Checker::new(model);
    checker.least_size = yardstick.least_size(model.size(&nodes[0].values));
    let mut slope_risk = vec![0.0; model.assets];
    model.add_covariance_times(&mut slope_risk, &slope.values);
    checker.load(&slope, &slope_risk, model.size(&slope.values));
    checker.check_towards(&nodes[0].values, &beyond)?;

    let mut results = Vec::with_capacity(nodes.len());
    for batch in nodes.chunks(BATCH) {
        let done = results.len() as f64 / nodes.len() as f64;
        Trouble::unless_cancelled(progress, TRACING_SHARE + (1.0 - TRACING_SHARE) * done)?;
        let amounts: Vec<&[f64]> = batch.iter().map(|node| &node.values[..model.assets]).collect();
        let risks = cp_linalg::multiply_each(model.covariance, &amounts);
        for (column, node) in batch.iter().enumerate() {
            let (index, risk) = (results.len(), cp_linalg::column(&risks, column));
            let above = index.checked_sub(1).map_or(&beyond, |above| &nodes[above].values);
            let below = &nodes.get(index + 1).unwrap_or(node).values;
            checker.load(node, risk, yardstick.size(model.size(&node.values), model.size(above)));
            checker.check_feasible(&node.values)?;
            checker.check_towards(&node.values, above)?;
            checker.check_towards(&node.values, below)?;
            results.push((dot(risk, amounts[column]).max(0.0), checker.shadow_prices(&node.values)));
        }
    }
    let draft = |(node, (variance, prices)): (Node, _)| Draft { eta: node.eta / eta_unit, values: node.values, variance, prices };
    let slope = slope.values.iter().map(|rate| rate * eta_unit).collect();
    Ok(Drafts { slope, yardstick, points: nodes.into_iter().zip(results).map(draft).collect() })
}

struct Checker<'a> {
    model: &'a Model<'a>,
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
    fn new(model: &'a Model) -> Self {
        let zeros = vec![0.0; model.variables];
        Self {
            model,
            curvature: cp_linalg::largest_size(&model.risks).powi(2),
            multipliers: Vec::new(),
            gradient: zeros.clone(),
            up: zeros.clone(),
            down: zeros.clone(),
            middle: zeros,
            size: 0.0,
            least_size: 0.0,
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
        let model = self.model;
        let slack = |value: f64| tolerance::VERIFIED * self.size.max(value.abs());
        let rows = (0..model.rows.len()).map(|row| model.row_value(row, values));
        let mut all = values.iter().copied().chain(rows).zip(&model.limits);
        require(all.all(|(value, limits)| (value - limits.range.nearest(value)).abs() <= slack(value)))
    }

    /// Checks the loaded multipliers against the portfolio midway between two others.
    fn check_towards(&mut self, one: &[f64], other: &[f64]) -> Result<(), Trouble> {
        let (model, price_slack) = (self.model, self.price_slack);
        let mut middle = std::mem::take(&mut self.middle);
        middle.iter_mut().zip(one.iter().zip(other)).for_each(|(middle, (a, b))| *middle = 0.5 * (a + b));
        let slack = tolerance::VERIFIED * self.size.max(model.size(&middle));
        self.find_costs(&middle, slack);
        let is_content = |value: f64, id: usize, up: f64, down: f64| {
            let range = model.limits[id].range;
            ((up >= -price_slack) | (value >= range.high - slack)) & ((down >= -price_slack) | (value <= range.low + slack))
        };
        let variables = (0..model.variables).all(|id| is_content(middle[id], id, self.up[id], self.down[id]));
        let rows = self.multipliers[1..].iter().all(|(row, y)| is_content(model.row_value(*row, &middle), model.row_id(*row), *y, -y));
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
        let mut prices = Vec::new();
        for (row, multiplier) in self.multipliers.iter().filter(|(_, multiplier)| multiplier.abs() > noise) {
            let row = &model.rows[*row];
            prices.extend(row.constraint.map(|constraint| ShadowPrice::new(constraint, -multiplier / row.scale)));
        }
        for (id, limits) in model.limits[..model.variables].iter().enumerate() {
            if self.up[id] < -noise && values[id] == limits.range.high {
                prices.extend(limits.high_owner.map(|owner| ShadowPrice::new(owner.constraint, -self.up[id] / owner.slope)));
            } else if self.down[id] < -noise && values[id] == limits.range.low {
                prices.extend(limits.low_owner.map(|owner| ShadowPrice::new(owner.constraint, self.down[id] / owner.slope)));
            }
        }
        prices.sort_by_key(|price| price.constraint);
        prices
    }
}

fn require(holds: bool) -> Result<(), Trouble> {
    if holds { Ok(()) } else { Err(Trouble::Inaccurate) }
}
