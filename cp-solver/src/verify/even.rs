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

/// Walks down a path, one segment at a time. Its vectors are by id.
pub(super) struct Checker<'a> {
    model: &'a Model<'a>,
    lows: Vec<f64>,
    highs: Vec<f64>,
    /// The same where a constraint sets them, and elsewhere NaN.
    owned_lows: Vec<f64>,
    owned_highs: Vec<f64>,
    risks: Vec<f64>,
    largest_risk: f64,
    /// The lower end of the segment, and its middle.
    end: Vec<f64>,
    middle: Vec<f64>,
    middle_size: f64,
    /// By row: eta for the return, and the multiplier of each tight one.
    weights: Vec<f64>,
    /// The gradient of the Lagrangian, without its kinks.
    gradient: Vec<f64>,
    /// The slopes of the Lagrangian to the right and to the left, if there are kinks.
    sides: [Vec<f64>; 2],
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
        let by_id = |number: fn(&Limits) -> f64| model.limits.iter().map(number).collect();
        let mut risks = model.risks.clone();
        risks.resize(model.ids(), 0.0);
        Self {
            model,
            lows: by_id(|limits| limits.range.low),
            highs: by_id(|limits| limits.range.high),
            owned_lows: by_id(|limits| limits.low_owner.map_or(f64::NAN, |_| limits.range.low)),
            owned_highs: by_id(|limits| limits.high_owner.map_or(f64::NAN, |_| limits.range.high)),
            largest_risk: cp_linalg::largest_size(&risks),
            risks,
            end: vec![0.0; model.ids()],
            middle: vec![0.0; model.ids()],
            middle_size: 0.0,
            weights: vec![0.0; model.rows.len()],
            gradient: vec![0.0; model.ids()],
            sides: Default::default(),
            size: 0.0,
            least_size,
            price_slack: 0.0,
            slack_for_risk: 0.0,
            last_price_count: 0,
        }
    }

    /// Goes on to the segment from the last portfolio down to this one.
    pub(super) fn descend_to(&mut self, values: &[f64]) {
        let Self { model, end, middle, .. } = self;
        std::mem::swap(end, middle);
        end[..model.variables].copy_from_slice(values);
        let constraints = TOTAL_ROW + 1..model.rows.len();
        for row in constraints.clone() {
            end[model.row_id(row)] = model.rows[row].value(values);
        }
        cp_linalg::vectorised(
            #[inline(always)]
            || middle.iter_mut().zip(&*end).for_each(|(start, end)| *start = 0.5 * (*start + end)),
        );
        for row in constraints.filter(|row| !model.rows[*row].kinks.is_empty()) {
            middle[model.row_id(row)] = model.rows[row].value(middle);
        }
        self.middle_size = model.size(middle);
    }

    /// Takes in a node, with S times its amounts and the size of the portfolios around it.
    pub(super) fn load(&mut self, node: &Node, risk: &[f64], size: f64) {
        let model = self.model;
        self.weights.fill(0.0);
        node.multipliers.iter().for_each(|(row, multiplier)| self.weights[*row] = *multiplier);
        let (variables, rows) = self.gradient.split_at_mut(model.variables);
        rows.copy_from_slice(&self.weights);
        self.weights[RETURN_ROW] = node.eta;
        // Combinations have no risk of their own.
        let padded = (risk.len() < model.variables).then(|| [risk, &vec![0.0; model.variables - risk.len()]].concat());
        let risk = padded.as_deref().unwrap_or(risk);
        model.subtract_rows(variables, &[(1.0, risk)], &self.weights, &model.linear_slopes);
        self.size = size.max(self.least_size);
        // Only the assets that are held bring their risk into the prices.
        let gross_risk = model.gross_risk(&node.values).max(model.least_risk * self.size);
        self.slack_for_risk = tolerance::VERIFIED * gross_risk;
        let terms = model.least_risk * gross_risk + cp_linalg::sum_of_sizes(&self.weights, None);
        self.price_slack = tolerance::VERIFIED * terms;
    }

    /// Checks the lower end of the segment.
    pub(super) fn check_feasible(&self) -> Result<(), Trouble> {
        let slack = tolerance::VERIFIED * self.size;
        require(for_all([&self.end, &self.lows, &self.highs], move |[value, low, high]| {
            let own_slack = tolerance::VERIFIED * value.abs();
            let slack = if own_slack > slack { own_slack } else { slack };
            (value >= low - slack) & (value <= high + slack)
        }))
    }

    /// Checks the loaded multipliers against the middle of the segment.
    pub(super) fn check_optimal(&mut self) -> Result<(), Trouble> {
        let (price_slack, slack_for_risk) = (self.price_slack, self.slack_for_risk);
        let slack = tolerance::VERIFIED * self.size.max(self.middle_size);
        let [right, left] = slopes(self.model, &self.gradient, &self.weights, &self.middle, slack, &mut self.sides);
        // A move may only pay if a limit stands in its way.
        require(for_all(
            [&self.middle, &self.lows, &self.highs, right, left, &self.risks],
            move |[value, low, high, right, left, risk]| {
                let price_slack = price_slack + slack_for_risk * risk;
                ((right >= -price_slack) | (value >= high - slack)) & ((left <= price_slack) | (value <= low + slack))
            },
        ))
    }

    /// The loaded multipliers in the units of the user's constraints.
    pub(super) fn shadow_prices(&mut self, values: &[f64]) -> Vec<ShadowPrice> {
        let model = self.model;
        let slack = tolerance::TIGHT * self.size;
        let [right, left] = slopes(model, &self.gradient, &self.weights, values, slack, &mut self.sides);
        let noise =
            (self.price_slack + self.slack_for_risk * self.largest_risk) * tolerance::DUAL / tolerance::VERIFIED;
        let mut prices = Vec::with_capacity(self.last_price_count + 2);
        for (row, multiplier) in model.rows.iter().zip(&self.weights).filter(|(_, weight)| weight.abs() > noise) {
            prices.extend(row.constraint.map(|constraint| ShadowPrice::new(constraint, -multiplier / row.scale)));
        }
        let is_pressed = |value: f64, limit: f64, gain: f64| (value == limit) & (gain > noise);
        for_each_where(
            [values, &self.owned_highs, right, &self.owned_lows, left],
            |[value, high, right, low, left]| is_pressed(value, high, -right) | is_pressed(value, low, left),
            |id| {
                let (owner, gain) = if is_pressed(values[id], self.owned_highs[id], -right[id]) {
                    (model.limits[id].high_owner, -right[id])
                } else {
                    (model.limits[id].low_owner, -left[id])
                };
                prices.extend(owner.map(|owner| ShadowPrice::new(owner.constraint, gain / owner.slope)));
            },
        );
        self.last_price_count = prices.len();
        prices
    }
}

/// The slopes of the Lagrangian to the right and to the left of `values`. A kink within `slack` counts as met.
fn slopes<'s>(
    model: &Model,
    gradient: &'s [f64],
    weights: &[f64],
    values: &[f64],
    slack: f64,
    sides: &'s mut [Vec<f64>; 2],
) -> [&'s [f64]; 2] {
    if !model.has_kinks() {
        return [gradient; 2];
    }
    sides.iter_mut().for_each(|side| gradient.clone_into(side));
    let [right, left] = sides;
    for (row, weight) in model.rows.iter().zip(weights).filter(|(_, weight)| **weight != 0.0) {
        for kink in &row.kinks {
            let (cost, offset) = (-weight * kink.weight, values[kink.variable] - kink.centre);
            right[kink.variable] += if offset >= -slack { cost } else { -cost };
            left[kink.variable] += if offset > slack { cost } else { -cost };
        }
    }
    [right, left]
}
