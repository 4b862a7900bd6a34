//! The optimality conditions of a model whose assets may share tolerances.
//!
//! A node's multipliers are checked against the middle of each segment beside it. Values and multipliers
//! are linear along a segment, so that proves every portfolio on it optimal, not only its ends.

use super::require;
use crate::limits::Limits;
use crate::model::{Model, RETURN_ROW, TOTAL_ROW};
use crate::point::ShadowPrice;
use crate::tolerance;
use crate::trail::Node;
use crate::trouble::Trouble;
use cp_linalg::{for_all, for_each_where};

pub(super) struct Checker<'a> {
    model: &'a Model<'a>,
    /// By id.
    lows: Vec<f64>,
    highs: Vec<f64>,
    /// The same where a constraint sets them, and elsewhere NaN.
    owned_lows: Vec<f64>,
    owned_highs: Vec<f64>,
    largest_risk: f64,
    /// The return row with eta, then each tight row with its multiplier.
    multipliers: Vec<(usize, f64)>,
    /// The gradient of the Lagrangian, without its kinks.
    gradient: Vec<f64>,
    /// The cost of raising and of lowering each variable.
    up: Vec<f64>,
    down: Vec<f64>,
    /// Whether those are of the loaded node, and the same at any portfolio, as they are without kinks.
    has_costs: bool,
    middle: Vec<f64>,
    size: f64,
    /// A portfolio that has shrunk to nothing still has the rounding errors of what it was.
    least_size: f64,
    /// The slack of every price, and what each unit of an asset's own risk adds to it.
    price_slack: f64,
    slack_for_risk: f64,
    last_price_count: usize,
}

impl<'a> Checker<'a> {
    pub(super) fn new(model: &'a Model, least_size: f64) -> Self {
        let zeros = vec![0.0; model.variables];
        let by_id = |number: fn(&Limits) -> f64| model.limits.iter().map(number).collect();
        Self {
            model,
            lows: by_id(|limits| limits.range.low),
            highs: by_id(|limits| limits.range.high),
            owned_lows: by_id(|limits| limits.low_owner.map_or(f64::NAN, |_| limits.range.low)),
            owned_highs: by_id(|limits| limits.high_owner.map_or(f64::NAN, |_| limits.range.high)),
            largest_risk: cp_linalg::largest_size(&model.risks),
            multipliers: Vec::new(),
            gradient: zeros.clone(),
            up: zeros.clone(),
            down: zeros.clone(),
            has_costs: false,
            middle: zeros,
            size: 0.0,
            least_size,
            price_slack: 0.0,
            slack_for_risk: 0.0,
            last_price_count: 0,
        }
    }

    /// Takes in a node, with S times its amounts and the size of the portfolios around it.
    pub(super) fn load(&mut self, node: &Node, risk: &[f64], size: f64) {
        self.multipliers.clear();
        self.multipliers.push((RETURN_ROW, node.eta));
        self.multipliers.extend(&node.multipliers);
        self.gradient.fill(0.0);
        self.gradient[..risk.len()].copy_from_slice(risk);
        for (row, multiplier) in &self.multipliers {
            self.model.add_row_to(&mut self.gradient, -multiplier, *row, &self.model.cell_coefficients);
        }
        self.has_costs = false;
        self.size = size.max(self.least_size);
        // Only the assets that are held bring their risk into the prices.
        let gross_risk = self.model.gross_risk(&node.values).max(self.model.least_risk * self.size);
        self.slack_for_risk = tolerance::VERIFIED * gross_risk;
        let terms = self.model.least_risk * gross_risk + self.multipliers.iter().map(|(_, y)| y.abs()).sum::<f64>();
        self.price_slack = tolerance::VERIFIED * terms;
    }

    pub(super) fn check_feasible(&self, values: &[f64]) -> Result<(), Trouble> {
        let (model, slack) = (self.model, tolerance::VERIFIED * self.size);
        let variables = for_all([values, &self.lows, &self.highs], move |[value, low, high]| {
            (value >= low - slack) & (value <= high + slack)
        });
        let row_holds = |row: usize| {
            let value = model.row_value(row, values);
            (value - model.limits[model.row_id(row)].range.nearest(value)).abs()
                <= slack.max(tolerance::VERIFIED * value.abs())
        };
        require(variables && (TOTAL_ROW + 1..model.rows.len()).all(row_holds))
    }

    /// Checks the loaded multipliers against the portfolio midway between two others.
    pub(super) fn check_towards(&mut self, one: &[f64], other: &[f64]) -> Result<(), Trouble> {
        let (model, price_slack, slack_for_risk) = (self.model, self.price_slack, self.slack_for_risk);
        let mut middle = std::mem::take(&mut self.middle);
        middle.iter_mut().zip(one.iter().zip(other)).for_each(|(middle, (a, b))| *middle = 0.5 * (a + b));
        let slack = tolerance::VERIFIED * self.size.max(model.size(&middle));
        self.find_costs(&middle, slack);
        // A move may only pay if a limit stands in its way.
        let is_content = move |value: f64, [low, high]: [f64; 2], [down, up]: [f64; 2], risk: f64| {
            let price_slack = price_slack + slack_for_risk * risk;
            ((up >= -price_slack) | (value >= high - slack)) & ((down >= -price_slack) | (value <= low + slack))
        };
        let variables = for_all(
            [&middle, &self.lows, &self.highs, &self.down, &self.up, &model.risks],
            move |[value, low, high, down, up, risk]| is_content(value, [low, high], [down, up], risk),
        );
        let rows = self.multipliers[1..].iter().all(|(row, y)| {
            let id = model.row_id(*row);
            is_content(model.row_value(*row, &middle), [self.lows[id], self.highs[id]], [-y, *y], 0.0)
        });
        self.middle = middle;
        require(variables && rows)
    }

    fn find_costs(&mut self, values: &[f64], slack: f64) {
        if std::mem::replace(&mut self.has_costs, !self.model.has_kinks) {
            return;
        }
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

    /// The loaded multipliers in the units of the user's constraints.
    pub(super) fn shadow_prices(&mut self, values: &[f64]) -> Vec<ShadowPrice> {
        let model = self.model;
        self.find_costs(values, tolerance::TIGHT * self.size);
        let noise =
            (self.price_slack + self.slack_for_risk * self.largest_risk) * tolerance::DUAL / tolerance::VERIFIED;
        let mut prices = Vec::with_capacity(self.last_price_count + 2);
        for (row, multiplier) in self.multipliers.iter().filter(|(_, multiplier)| multiplier.abs() > noise) {
            let row = &model.rows[*row];
            prices.extend(row.constraint.map(|constraint| ShadowPrice::new(constraint, -multiplier / row.scale)));
        }
        let is_pressed = |value: f64, limit: f64, cost: f64| (value == limit) & (cost < -noise);
        for_each_where(
            [values, &self.owned_highs, &self.up, &self.owned_lows, &self.down],
            |[value, high, up, low, down]| is_pressed(value, high, up) | is_pressed(value, low, down),
            |id| {
                let (owner, gain) = if is_pressed(values[id], self.owned_highs[id], self.up[id]) {
                    (model.limits[id].high_owner, -self.up[id])
                } else {
                    (model.limits[id].low_owner, self.down[id])
                };
                prices.extend(owner.map(|owner| ShadowPrice::new(owner.constraint, gain / owner.slope)));
            },
        );
        self.last_price_count = prices.len();
        prices
    }
}
