//! The optimality conditions, in units that make their numbers near 1.
//!
//! Each *item* has a *value* within bounds, and a *slope* that is linear in all the values. At the optimum a slope is
//! 0, or else pushes its value against a bound.
//!
//! | Item | Value | Slope |
//! | --- | --- | --- |
//! | a piece of a variable | its amount | its marginal cost |
//! | a row | its multiplier | its slack |
//! | a scenario | its weight in the risk | minus its loss |
//!
//! Where losses are squared, a scenario's weight is a multiple of its loss, and only the sign of that is watched.

use super::measure::{Measure, Scenarios, tail};
use super::pieces::{FIRST_ROW, Piece, Pieces};
use crate::limits::Interval;
use crate::model::Model;
use crate::scales::or_one;
use crate::tolerance;
use cp_linalg::{add_combination, column, dot, sum_of_sizes};
use nalgebra::DMatrix;
use std::ops::Range;

pub(super) struct System {
    pub measure: Measure,
    pub pieces: Pieces,
    /// Each row's pieces with their slopes, and the slack that it would have without them.
    rows: Vec<(Vec<(usize, f64)>, f64)>,
    /// A column for each asset, and for CVaR one for the loss at which the tail starts.
    gains: DMatrix<f64>,
    /// The same, with a column for each date; only a measure that is not squared has it.
    gains_by_date: DMatrix<f64>,
    /// Each scenario's slope with no amounts.
    offsets: Vec<f64>,
    /// Of a scenario's loss, or of half its square.
    pub weight: f64,
    /// Of each piece's gains.
    risks: Vec<f64>,
    /// By item.
    pub bounds: Vec<Interval>,
    /// What 1 stands for, as an amount and as a risk.
    pub money: f64,
    pub unit_of_risk: f64,
}

/// By item; the values end with the parameter's. Or else how fast each of those changes.
#[derive(Clone)]
pub(super) struct State {
    pub values: Vec<f64>,
    pub slopes: Vec<f64>,
}

/// What else the slopes depend on.
#[derive(Clone)]
pub(super) struct Terms {
    /// By piece, its cost; and what each unit of the parameter adds to that.
    pub costs: Vec<f64>,
    pub drift: Vec<f64>,
    /// By scenario, the weight of its squared loss: 0 while it has a gain.
    pub curvatures: Vec<f64>,
}

/// The size of the terms in each kind of number, which its rounding error is a share of.
#[derive(Clone, Copy, Default)]
pub(super) struct Sizes {
    pub amount: f64,
    pub loss: f64,
    pub weight: f64,
    pub price: f64,
}

impl System {
    pub(super) fn new(
        model: &Model,
        measure: Measure,
        scenarios: &Scenarios,
        budget: f64,
        (start, money): (&[f64], f64),
    ) -> Self {
        let (dates, mut pieces) = (scenarios.returns.nrows(), Pieces::new(model, start, money));
        let (mut gains, mut offsets) = gains(measure, scenarios, budget / money);
        let mut risks = Vec::from_iter(gains.column_iter().map(|gains| gains.norm() / (dates as f64).sqrt()));
        let typical = typical(&risks);
        gains /= typical;
        offsets.iter_mut().chain(&mut risks).for_each(|number| *number /= typical);

        let row = |row: usize| {
            let slopes = pieces.slopes(model, row);
            let slack = (model.limits[model.row_id(row)].range.high - model.rows[row].value(start)) / money;
            let terms: f64 = slopes.iter().map(|(piece, slope)| slope * pieces.start[*piece]).sum();
            (slopes, slack + terms)
        };
        let rows = Vec::from_iter((FIRST_ROW..model.rows.len()).map(row));
        let weight = match measure {
            Measure::Cvar { level } => 1.0 / tail(level, dates),
            // Half of the distance from the mean lies below it.
            Measure::Mad => 2.0 / dates as f64,
            Measure::Semivariance { .. } => 1.0 / dates as f64,
            Measure::Tracking => 1.0 / (dates - 1) as f64,
        };
        if let Measure::Cvar { level } = measure {
            let mut losses = vec![0.0; dates];
            add_combination(&mut losses, (0..model.assets).map(|asset| (-start[asset] / money, column(&gains, asset))));
            losses.sort_by(|a, b| b.total_cmp(a));
            pieces.start.push(losses[(tail(level, dates) as usize).min(dates - 1)]);
            pieces.bounds.push(Interval::EVERYTHING);
            pieces.all.push(Piece { column: Some(model.assets), cost: 1.0, ..Piece::default() });
            gains = gains.insert_column(model.assets, 1.0);
            risks.push(1.0);
        }
        let of_row = |row: usize| {
            let is_equality = model.limits[model.row_id(row)].range.low.is_finite();
            if is_equality { Interval::EVERYTHING } else { Interval { low: 0.0, high: f64::INFINITY } }
        };
        let of_scenarios = std::iter::repeat_n(Interval { low: 0.0, high: weight }, dates);
        Self {
            bounds: pieces
                .bounds
                .iter()
                .copied()
                .chain((FIRST_ROW..model.rows.len()).map(of_row))
                .chain(of_scenarios)
                .collect(),
            risks: pieces.all.iter().map(|piece| piece.column.map_or(0.0, |column| risks[column])).collect(),
            gains_by_date: if measure.is_squared() { DMatrix::zeros(0, 0) } else { gains.transpose() },
            unit_of_risk: money * typical,
            measure,
            pieces,
            rows,
            gains,
            offsets,
            weight,
            money,
        }
    }

    pub(super) fn piece_items(&self) -> Range<usize> {
        0..self.pieces.all.len()
    }

    pub(super) fn row_items(&self) -> Range<usize> {
        self.pieces.all.len()..self.pieces.all.len() + self.rows.len()
    }

    pub(super) fn scenario_items(&self) -> Range<usize> {
        self.row_items().end..self.parameter()
    }

    /// The place of its value.
    pub(super) fn parameter(&self) -> usize {
        self.bounds.len()
    }

    /// The slopes of the rows and the scenarios. Only values, and not their speeds, come `with_constants`.
    pub(super) fn find_slacks(&self, State { values, slopes }: &mut State, with_constants: bool) {
        let (slacks, gains) = slopes[self.row_items().start..].split_at_mut(self.rows.len());
        if with_constants {
            slacks.iter_mut().zip(&self.rows).for_each(|(slack, row)| *slack = row.1);
            gains.copy_from_slice(&self.offsets);
        } else {
            slacks.fill(0.0);
            gains.fill(0.0);
        }
        let held = self.pieces.all.iter().zip(values.iter()).filter(|(_, amount)| **amount != 0.0);
        for (piece, amount) in held.clone() {
            piece.cells.iter().for_each(|(row, slope)| slacks[*row] -= slope * amount);
        }
        add_combination(gains, held.filter_map(|(piece, amount)| Some((*amount, column(&self.gains, piece.column?)))));
    }

    /// The slopes of the pieces, once the others are known.
    pub(super) fn find_costs(&self, State { values, slopes }: &mut State, terms: &Terms, with_constants: bool) {
        let mut by_column = vec![0.0; self.gains.ncols()];
        if self.measure.is_squared() {
            let weighted = Vec::from_iter(
                slopes[self.scenario_items()].iter().zip(&terms.curvatures).map(|(gain, weight)| gain * weight),
            );
            by_column.iter_mut().enumerate().for_each(|(at, cost)| *cost = dot(column(&self.gains, at), &weighted));
        } else {
            let (weights, mut dates) = (&values[self.scenario_items()], Vec::new());
            cp_linalg::for_each_where([weights], |[weight]| weight != 0.0, |date| dates.push(date));
            add_combination(
                &mut by_column,
                dates.iter().map(|date| (-weights[*date], column(&self.gains_by_date, *date))),
            );
        }
        let (parameter, constant) = (values[self.parameter()], f64::from(with_constants));
        for (at, piece) in self.pieces.all.iter().enumerate() {
            slopes[at] = piece.column.map_or(0.0, |column| by_column[column])
                + constant * terms.costs[at]
                + parameter * terms.drift[at];
        }
        for ((cells, _), multiplier) in self.rows.iter().zip(&values[self.row_items()]).filter(|(_, own)| **own != 0.0)
        {
            cells.iter().for_each(|(piece, slope)| slopes[*piece] += slope * multiplier);
        }
    }

    /// How an item's slope grows with the value of each of `others`.
    pub(super) fn coefficients(&self, item: usize, others: impl Iterator<Item = usize>, terms: &Terms) -> Vec<f64> {
        let Some(piece) = self.pieces.all.get(item) else {
            return others
                .map(|other| if other < self.pieces.all.len() { -self.coupling(other, item) } else { 0.0 })
                .collect();
        };
        let gains = piece.column.filter(|_| self.measure.is_squared()).map(|at| column(&self.gains, at));
        let weighted =
            gains.map(|gains| Vec::from_iter(gains.iter().zip(&terms.curvatures).map(|(gain, weight)| gain * weight)));
        let coefficient = |other: usize| match self.pieces.all.get(other) {
            Some(other) => {
                weighted.as_ref().zip(other.column).map_or(0.0, |(own, at)| dot(own, column(&self.gains, at)))
            }
            None if other == self.parameter() => terms.drift[item],
            None => self.coupling(item, other),
        };
        others.map(coefficient).collect()
    }

    /// How a piece's cost grows with the value of a row or a scenario.
    fn coupling(&self, piece: usize, item: usize) -> f64 {
        let Piece { cells, column, .. } = &self.pieces.all[piece];
        match item.checked_sub(self.scenario_items().start) {
            Some(date) => column.map_or(0.0, |column| -self.gains[(date, column)]),
            None => {
                cells.binary_search_by_key(&(item - self.pieces.all.len()), |cell| cell.0).map_or(0.0, |at| cells[at].1)
            }
        }
    }

    pub(super) fn sizes(&self, values: &[f64], terms: &Terms, are_speeds: bool) -> Sizes {
        let amounts = &values[self.piece_items()];
        let mut price = sum_of_sizes(&values[self.row_items()], None) + values[self.parameter()].abs();
        let (mut amount, mut loss) = (sum_of_sizes(amounts, None), sum_of_sizes(amounts, Some(&self.risks)));
        if !are_speeds {
            price += cp_linalg::largest_size(&terms.costs);
            amount = amount.max(1.0);
            loss += self.offsets[0].abs().max(self.offsets[1].abs());
        } else if self.measure.is_squared() {
            // Amounts that stand still have the rounding errors of the prices that move.
            (amount, loss) = (amount + price, loss + price);
        }
        let loss = loss.max(tolerance::downside::CALM * amount);
        let weight = if self.measure.is_squared() { loss } else { sum_of_sizes(&values[self.scenario_items()], None) };
        Sizes { amount, loss, weight, price }
    }

    pub(super) fn size_of_value(&self, item: usize, sizes: Sizes) -> f64 {
        if item < self.pieces.all.len() { sizes.amount } else { sizes.weight + sizes.price }
    }

    pub(super) fn size_of_slope(&self, item: usize, sizes: Sizes) -> f64 {
        match self.risks.get(item) {
            Some(risk) => risk.max(tolerance::downside::CALM) * sizes.weight + sizes.price,
            None if item < self.row_items().end => sizes.amount,
            None => sizes.loss,
        }
    }

    /// At an optimum, in the problem's own money.
    pub(super) fn risk(&self, state: &State) -> f64 {
        let gains = &state.slopes[self.scenario_items()];
        let losses = Vec::from_iter(
            gains.iter().map(|gain| if *gain < 0.0 || self.measure == Measure::Tracking { -gain } else { 0.0 }),
        );
        self.unit_of_risk
            * match self.measure {
                Measure::Cvar { .. } => state.values[self.pieces.all.len() - 1] + self.weight * cp_linalg::sum(&losses),
                Measure::Mad => self.weight * cp_linalg::sum(&losses),
                Measure::Semivariance { .. } | Measure::Tracking => (self.weight * dot(&losses, &losses)).sqrt(),
            }
    }
}

/// What each asset and no asset gains in each scenario, over the level from which the measure counts losses.
fn gains(measure: Measure, scenarios: &Scenarios, budget: f64) -> (DMatrix<f64>, Vec<f64>) {
    let (mut gains, dates) = (scenarios.returns.clone(), scenarios.returns.nrows());
    let mut offsets = match measure {
        Measure::Cvar { .. } => return (gains, vec![0.0; dates]),
        Measure::Semivariance { threshold: Some(threshold) } => return (gains, vec![-threshold * budget; dates]),
        Measure::Mad | Measure::Semivariance { threshold: None } => vec![0.0; dates],
        Measure::Tracking => scenarios.benchmark.iter().map(|own| -own * budget).collect(),
    };
    for own in gains.as_mut_slice().chunks_mut(dates).chain([&mut offsets[..]]) {
        let mean = cp_linalg::sum(own) / dates as f64;
        own.iter_mut().for_each(|gain| *gain -= mean);
        // The returns of a deposit differ by the rounding of its prices.
        if cp_linalg::largest_size(own) <= tolerance::downside::SAME_RETURN {
            own.fill(0.0);
        }
    }
    (gains, offsets)
}

/// The median of those that are not zero.
fn typical(risks: &[f64]) -> f64 {
    let mut risks = Vec::from_iter(risks.iter().copied().filter(|risk| *risk > 0.0));
    risks.sort_by(f64::total_cmp);
    or_one(risks.get(risks.len() / 2).copied().unwrap_or(0.0))
}
