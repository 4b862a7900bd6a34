//! A problem's constraints, sorted by what they mean to the search.

use crate::tolerance::{FEASIBLE, FEASIBLE_NEAR_ZERO};
use cp_core::{Assets, Constraint, Problem, Relation};
use std::sync::OnceLock;

pub(crate) struct Rules<'a> {
    pub problem: &'a Problem,
    /// By asset.
    pub terms: Vec<Terms>,
    /// The constraints on nothing but signs.
    pub counts: Vec<Count>,
    /// The constraints that are neither counts nor bounds.
    pub rows: Vec<&'a Constraint>,
    /// The assets that pay a fee for being held, each with the weight 1.
    pub payers: Vec<(usize, f64)>,
    /// By size, names for a problem over some of the assets.
    names: Vec<OnceLock<Assets>>,
}

/// The terms on which one asset is held.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Terms {
    pub least: f64,
    pub most: f64,
    /// At most `most`: what the other constraints, such as the budget, leave for it.
    pub reach: f64,
    pub fee: f64,
    /// Whether its sign is used anywhere. If not, it is simply always among the holdings, at any amount.
    pub is_counted: bool,
    pub may_be_in: bool,
    pub may_be_out: bool,
}

/// The weights of the assets held add up to at most `limit`.
#[derive(Clone, Debug)]
pub(crate) struct Count {
    pub weights: Vec<(usize, f64)>,
    pub limit: f64,
}

impl Count {
    fn new(weights: Vec<(usize, f64)>, limit: f64) -> Self {
        let are_whole = weights.iter().all(|(_, weight)| weight.fract() == 0.0);
        let limit = if are_whole { (limit + FEASIBLE * limit.abs()).floor() } else { limit };
        Self { weights, limit }
    }

    /// The limit, with room for rounding.
    pub(crate) fn ceiling(&self) -> f64 {
        self.limit + FEASIBLE * self.limit.abs() + FEASIBLE_NEAR_ZERO
    }

    pub(crate) fn only_limits(&self) -> bool {
        self.weights.iter().all(|(_, weight)| *weight > 0.0)
    }
}

impl<'a> Rules<'a> {
    /// The rules of `problem` with only the `chosen` constraints.
    pub(crate) fn new(problem: &'a Problem, chosen: impl Iterator<Item = usize>) -> Self {
        let size = problem.assets().len();
        let mut rules = Self {
            problem,
            terms: problem.shortable().iter().map(|shortable| Terms::new(*shortable)).collect(),
            counts: Vec::new(),
            rows: Vec::new(),
            payers: Vec::new(),
            names: vec![OnceLock::new(); size + 1],
        };
        for &(asset, fee) in problem.cost().0.signs() {
            (rules.terms[asset].fee, rules.terms[asset].is_counted) = (fee, true);
            rules.payers.extend((fee > 0.0).then_some((asset, 1.0)));
        }
        for index in chosen {
            rules.add(&problem.constraints()[index]);
        }
        for terms in &mut rules.terms {
            terms.settle();
        }
        rules.draw_conclusions();
        rules
    }

    pub(crate) fn names(&self, size: usize) -> Assets {
        let first = || Assets::new(&self.problem.assets()[..size]).expect("some of a problem's names are valid names");
        self.names[size].get_or_init(first).clone()
    }

    fn add(&mut self, constraint: &'a Constraint) {
        let expression = &constraint.expression;
        for (asset, _) in expression.signs() {
            self.terms[*asset].is_counted = true;
        }
        let sides: &[f64] = if constraint.relation == Relation::Equal { &[1.0, -1.0] } else { &[1.0] };
        if !expression.kinks().is_empty() {
            self.rows.push(constraint);
        } else if let Some(terms) = constraint.only_variable().and_then(|asset| self.terms.get_mut(asset)) {
            let [slope, step] = [expression.linear(), expression.signs()].map(|own| own.first().map_or(0.0, |t| t.1));
            for side in sides {
                terms.narrow(side * slope, side * step, side * constraint.limit);
            }
        } else if expression.linear().is_empty() {
            for side in sides {
                let weights = expression.signs().iter().map(|(asset, weight)| (*asset, side * weight)).collect();
                self.counts.push(Count::new(weights, side * constraint.limit));
            }
        } else {
            self.rows.push(constraint);
        }
    }

    /// A budget limits each amount; and with least amounts, it limits the number of holdings.
    fn draw_conclusions(&mut self) {
        for row in self.rows.clone() {
            let Some(room) = self.room_in(row) else { continue };
            let mut tickets = Vec::new();
            for &(asset, slope) in row.expression.linear().iter().filter(|(_, slope)| *slope > 0.0) {
                let terms = &mut self.terms[asset];
                terms.reach = terms.reach.min(terms.lowest() + room / slope);
                tickets.extend((terms.may_be_out && terms.least > 0.0).then_some((asset, slope * terms.least)));
            }
            tickets.sort_by(|a, b| a.1.total_cmp(&b.1));
            let mut spent = 0.0;
            let is_affordable = |(_, ticket): &&(usize, f64)| {
                spent += ticket;
                spent <= room + FEASIBLE * (room.abs() + row.limit.abs())
            };
            let most = tickets.iter().take_while(is_affordable).count();
            if most < tickets.len() {
                self.counts.push(Count::new(tickets.iter().map(|(asset, _)| (*asset, 1.0)).collect(), most as f64));
            }
        }
    }

    /// How far below its limit a row can be at most, if that is finite.
    fn room_in(&self, row: &Constraint) -> Option<f64> {
        let mut room = row.limit - row.expression.signs().iter().map(|(_, step)| step.min(0.0)).sum::<f64>();
        for &(asset, slope) in row.expression.linear() {
            let terms = self.terms.get(asset)?;
            room -= slope * if slope > 0.0 { terms.lowest() } else { terms.most.max(0.0) };
        }
        room.is_finite().then_some(room)
    }
}

impl Terms {
    fn new(is_shortable: bool) -> Self {
        let (least, most) = (if is_shortable { f64::NEG_INFINITY } else { 0.0 }, f64::INFINITY);
        Self { least, most, reach: most, fee: 0.0, is_counted: false, may_be_in: true, may_be_out: true }
    }

    /// The least amount, held or not.
    pub(crate) fn lowest(&self) -> f64 {
        if self.may_be_out { 0.0 } else { self.least }
    }

    /// Takes in `slope * $ + step * sign($) <= limit`.
    fn narrow(&mut self, slope: f64, step: f64, limit: f64) {
        self.may_be_out &= limit >= -FEASIBLE_NEAR_ZERO;
        if slope > 0.0 {
            self.most = self.most.min((limit - step) / slope + 0.0);
        } else if slope < 0.0 {
            self.least = self.least.max((limit - step) / slope + 0.0);
        } else {
            self.may_be_in &= step <= limit + FEASIBLE * limit.abs();
        }
    }

    fn settle(&mut self) {
        if self.is_counted {
            self.may_be_in &= self.most > 0.0 && self.least <= self.most * (1.0 + FEASIBLE);
        } else {
            self.may_be_out = false;
        }
        self.reach = self.most;
    }
}
