//! The feasible portfolios, as variables between bounds that are tied by linear rows.
//!
//! Each amount is cut into pieces at its kinks, so that every `abs` is linear in the pieces. As the model is convex,
//! nothing is gained by filling them out of order. A constraint on one amount becomes its bounds. Any other becomes
//! a row, with one more variable for its value.

use crate::messages;
use cp_core::{Constraint, Diagnostic, Expression, Problem, Relation};

const MOST_ROWS: usize = 1_000;
const MOST_PIECES: usize = 5_000;

#[derive(Clone)]
pub(crate) struct Region {
    /// The pieces, then the value of each row.
    pub variables: Vec<Variable>,
    /// The coefficients of the pieces. A row's value is their sum of products.
    pub rows: Vec<Vec<(usize, f64)>>,
    /// One for each amount, then one for each combination.
    ranges: Vec<Range>,
    assets: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Variable {
    pub low: f64,
    pub high: f64,
    /// The asset of whose amount it is a piece.
    pub asset: Option<usize>,
    /// What each unit takes from the expected return.
    pub cost: f64,
    /// The amount at which a piece is 0.
    start: f64,
}

/// The limits of an amount or a combination, which is its origin plus its pieces.
#[derive(Clone)]
struct Range {
    low: f64,
    high: f64,
    origin: f64,
    pieces: std::ops::Range<usize>,
}

impl Region {
    pub(crate) fn new(problem: &Problem) -> Result<Self, Diagnostic> {
        let assets = problem.assets().len();
        let mut region = Self { variables: Vec::new(), rows: Vec::new(), ranges: Vec::new(), assets };
        let floor =
            |variable: usize| if problem.shortable().get(variable) == Some(&false) { 0.0 } else { f64::NEG_INFINITY };
        let mut limits: Vec<(f64, f64)> = (0..problem.variable_count()).map(|j| (floor(j), f64::INFINITY)).collect();
        let mut shared = Vec::new();
        for constraint in problem.constraints() {
            match constraint.only_variable() {
                Some(variable) => tighten(&mut limits[variable], constraint),
                None if constraint.expression.scale() > 0.0 => shared.push(constraint),
                None => {}
            }
        }
        let rows = shared.len() + problem.combinations().len();
        if rows > MOST_ROWS {
            return Err(Diagnostic::error(messages::too_many_rows(rows, MOST_ROWS)));
        }

        let mut cuts = vec![Vec::new(); limits.len()];
        let expressions = shared.iter().map(|constraint| &constraint.expression).chain([problem.cost().0]);
        for kink in expressions.flat_map(Expression::kinks) {
            cuts[kink.variable].push(kink.centre);
        }
        for (limits, cuts) in limits.into_iter().zip(cuts) {
            region.add_range(limits, cuts);
        }
        if region.variables.len() > MOST_PIECES {
            return Err(Diagnostic::error(messages::too_many_kinks(MOST_PIECES)));
        }
        for (piece, slope) in region.slopes(problem.cost().0) {
            region.variables[piece].cost = slope;
        }
        for (terms, combination) in problem.combinations().iter().zip(assets..) {
            let difference = terms.iter().copied().chain([(combination, -1.0)]).collect();
            region.add_row(&Expression::new(difference, Vec::new()), Relation::Equal, 0.0);
        }
        for constraint in shared {
            region.add_row(&constraint.expression, constraint.relation, constraint.limit);
        }
        Ok(region)
    }

    /// The trades that can be repeated without end, with no piece beyond 1 in size. None if there can be none.
    pub(crate) fn endless_trades(&self) -> Option<Self> {
        // The total is bounded, so such a trade has a short sale.
        if self.ranges[..self.assets].iter().all(|range| range.low.is_finite()) {
            return None;
        }
        let mut trades = self.clone();
        for (index, variable) in trades.variables.iter_mut().enumerate() {
            let reach = if index < self.piece_count() { 1.0 } else { f64::INFINITY };
            let bound = |old: f64| if old.is_finite() { 0.0 } else { reach.copysign(old) };
            (variable.low, variable.high, variable.start) = (bound(variable.low), bound(variable.high), 0.0);
        }
        for range in &mut trades.ranges {
            (range.low, range.high, range.origin) = (f64::NEG_INFINITY, f64::INFINITY, 0.0);
        }
        Some(trades)
    }

    pub(crate) fn piece_count(&self) -> usize {
        self.variables.len() - self.rows.len()
    }

    /// The least and the most of an asset that its own constraints allow.
    pub(crate) fn limits(&self, asset: usize) -> (f64, f64) {
        (self.ranges[asset].low, self.ranges[asset].high)
    }

    /// The variables, from the amounts and their combinations.
    pub(crate) fn values(&self, totals: &[f64]) -> Vec<f64> {
        let mut values = Vec::with_capacity(self.variables.len());
        for (range, total) in self.ranges.iter().zip(totals) {
            let pieces = &self.variables[range.pieces.clone()];
            values.extend(pieces.iter().map(|piece| (total - piece.start).max(piece.low).min(piece.high)));
        }
        for row in &self.rows {
            values.push(row.iter().map(|(piece, coefficient)| coefficient * values[*piece]).sum());
        }
        values
    }

    pub(crate) fn amounts(&self, values: &[f64]) -> Vec<f64> {
        let amount = |range: &Range| {
            let total = values[range.pieces.clone()].iter().fold(range.origin, |total, piece| total + piece);
            total.max(range.low).min(range.high)
        };
        self.ranges[..self.assets].iter().map(amount).collect()
    }

    fn add_range(&mut self, (low, high): (f64, f64), mut cuts: Vec<f64>) {
        // Limits that meet may cross by rounding.
        let high = high.max(low);
        let (origin, first) = (0.0_f64.clamp(low, high), self.variables.len());
        let asset = Some(self.ranges.len()).filter(|variable| *variable < self.assets);
        cuts.retain(|cut| low < *cut && *cut < high);
        cuts.extend([low, high]);
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        for ends in cuts.windows(2) {
            let start = origin.clamp(ends[0], ends[1]);
            self.variables.push(Variable { low: ends[0] - start, high: ends[1] - start, asset, cost: 0.0, start });
        }
        self.ranges.push(Range { low, high, origin, pieces: first..self.variables.len() });
    }

    fn add_row(&mut self, expression: &Expression, relation: Relation, limit: f64) {
        let origins: Vec<f64> = self.ranges.iter().map(|range| range.origin).collect();
        let scale = expression.scale();
        let high = (limit - expression.value(&origins)) / scale;
        let low = if relation == Relation::Equal { high } else { f64::NEG_INFINITY };
        self.rows.push(self.slopes(expression).into_iter().map(|(piece, slope)| (piece, slope / scale)).collect());
        self.variables.push(Variable { low, high, asset: None, cost: 0.0, start: 0.0 });
    }

    /// An expression's slope along each piece that it depends on.
    fn slopes(&self, expression: &Expression) -> Vec<(usize, f64)> {
        let mut terms = Vec::new();
        for (variable, coefficient) in expression.linear() {
            terms.extend(self.ranges[*variable].pieces.clone().map(|piece| (piece, *coefficient)));
        }
        for kink in expression.kinks() {
            for piece in self.ranges[kink.variable].pieces.clone() {
                let Variable { high, start, .. } = self.variables[piece];
                let is_above = kink.centre - start < high;
                terms.push((piece, if is_above { kink.weight } else { -kink.weight }));
            }
        }
        Expression::new(terms, Vec::new()).linear().to_vec()
    }
}

/// Narrows a variable's limits by a constraint on it alone. A convex function is the largest of its straight parts.
fn tighten((low, high): &mut (f64, f64), constraint: &Constraint) {
    let kinks = constraint.expression.kinks();
    let mut slope = constraint.expression.linear().first().map_or(0.0, |term| term.1);
    let mut room = constraint.limit;
    for kink in kinks {
        (slope, room) = (slope - kink.weight, room - kink.weight * kink.centre);
    }
    let noise = 8.0 * f64::EPSILON * constraint.expression.scale();
    for passed in 0..=kinks.len() {
        let is_equal = constraint.relation == Relation::Equal;
        if slope > noise || is_equal {
            *high = high.min(room / slope + 0.0);
        }
        if slope < -noise || is_equal {
            *low = low.max(room / slope + 0.0);
        }
        if let Some(kink) = kinks.get(passed) {
            (slope, room) = (slope + 2.0 * kink.weight, room + 2.0 * kink.weight * kink.centre);
        }
    }
}
