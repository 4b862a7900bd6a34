//! A feasible point, and which of its variables follow the others so that the rows keep holding.

use crate::region::Region;
use crate::tolerance;

pub(crate) struct Basis<'a> {
    region: &'a Region,
    /// How risky each variable is. A follower takes on the others' rounding, so calm ones are preferred.
    risks: &'a [f64],
    /// A variable this near to a bound is on it.
    nearness: f64,
    pub values: Vec<f64>,
    /// One for each row.
    followers: Vec<usize>,
    is_follower: Vec<bool>,
    /// For each row, how its follower moves with each variable that is not one.
    tableau: Vec<Vec<f64>>,
}

/// The rates at which some variables move together.
pub(crate) type Move = Vec<(usize, f64)>;

/// How far a move can go, and the variable that stops it there.
#[derive(Clone, Copy)]
pub(crate) struct Stop {
    pub length: f64,
    variable: usize,
    bound: f64,
}

impl<'a> Basis<'a> {
    pub(crate) fn new(region: &'a Region, risks: &'a [f64], values: Vec<f64>, money: f64) -> Self {
        let (count, pieces) = (values.len(), region.piece_count());
        let mut tableau = vec![vec![0.0; count]; region.rows.len()];
        for (dense, row) in tableau.iter_mut().zip(&region.rows) {
            for (piece, coefficient) in row {
                dense[*piece] = *coefficient;
            }
        }
        let (followers, is_follower) = ((pieces..count).collect(), (0..count).map(|j| j >= pieces).collect());
        let nearness = tolerance::ON_BOUND * money;
        let mut basis = Self { region, risks, nearness, values, followers, is_follower, tableau };
        for variable in 0..count {
            basis.snap(variable);
        }
        let mut free = basis.free();
        for row in 0..region.rows.len() {
            if !basis.is_inside(basis.followers[row])
                && let Some(heir) = basis.heir(row, &free)
            {
                basis.pivot(row, heir);
                free.retain(|variable| *variable != heir);
            }
        }
        for row in 0..region.rows.len() {
            let follower = basis.followers[row];
            basis.values[follower] = cp_linalg::dot(&basis.tableau[row], &basis.values);
            basis.snap(follower);
        }
        basis
    }

    /// The variables that move at will: neither followers nor on a bound.
    pub(crate) fn free(&self) -> Vec<usize> {
        (0..self.values.len()).filter(|j| !self.is_follower[*j] && self.is_inside(*j)).collect()
    }

    /// The variables that rest on a bound and could leave it, each with the sign of the way out.
    pub(crate) fn resting(&self) -> impl Iterator<Item = (usize, f64)> {
        let variables = self.region.variables.iter().zip(&self.values).enumerate();
        variables.filter(|(j, _)| !self.is_follower[*j]).filter_map(|(j, (variable, value))| {
            match (*value > variable.low, *value < variable.high) {
                (false, true) => Some((j, 1.0)),
                (true, false) => Some((j, -1.0)),
                _ => None,
            }
        })
    }

    /// Adds to each variable's slope those of the followers that move with it, and likewise to its size.
    pub(crate) fn reduce(&self, slopes: &mut [f64], sizes: &mut [f64]) {
        for (row, follower) in self.tableau.iter().zip(&self.followers) {
            let (slope, size) = (slopes[*follower], sizes[*follower]);
            if size > 0.0 {
                cp_linalg::add_scaled(slopes, slope, row);
                for (total, rate) in sizes.iter_mut().zip(row) {
                    *total += size * rate.abs();
                }
            }
        }
    }

    /// A move of variables that are no followers, completed by what the followers then do.
    pub(crate) fn with_followers(&self, own: &[(usize, f64)]) -> Move {
        let mut whole = own.to_vec();
        for (row, follower) in self.tableau.iter().zip(&self.followers) {
            let terms = own.iter().map(|(variable, rate)| row[*variable] * rate);
            let (rate, size) = terms.fold((0.0, 0.0), |(sum, size), term| (sum + term, size + term.abs()));
            if rate.abs() > tolerance::CANCELLED * size {
                whole.push((*follower, rate));
            }
        }
        whole
    }

    /// The first bound that a move meets. A tie goes to the fastest variable; or to the first, which never cycles.
    pub(crate) fn stop(&self, whole: &Move, is_wary: bool) -> Option<Stop> {
        let stops = whole.iter().filter(|(_, rate)| *rate != 0.0).map(|&(variable, rate)| {
            let limits = &self.region.variables[variable];
            let bound = if rate > 0.0 { limits.high } else { limits.low };
            let rank = if is_wary { variable as f64 } else { -rate.abs() };
            (Stop { length: ((bound - self.values[variable]) / rate).max(0.0) + 0.0, variable, bound }, rank)
        });
        let first =
            stops.min_by(|(a, a_rank), (b, b_rank)| a.length.total_cmp(&b.length).then(a_rank.total_cmp(b_rank)));
        first.map(|(stop, _)| stop).filter(|stop| stop.length.is_finite())
    }

    /// Goes along a move. A follower that stops it hands its row to one of the variables that moved.
    pub(crate) fn advance(&mut self, whole: &Move, length: f64, stop: Option<Stop>) {
        for (variable, rate) in whole {
            self.values[*variable] += length * rate;
        }
        for (variable, rate) in whole {
            // A variable that has just left its bound by very little must not be put back.
            let limits = &self.region.variables[*variable];
            let ahead = if *rate > 0.0 { limits.high } else { limits.low };
            if *rate != 0.0
                && (ahead - self.values[*variable]) * rate.signum() <= self.nearness.min(length * rate.abs())
            {
                self.values[*variable] = ahead;
            }
        }
        let Some(stop) = stop.filter(|stop| stop.length == length) else { return };
        self.values[stop.variable] = stop.bound;
        if let Some(row) = self.followers.iter().position(|follower| *follower == stop.variable) {
            let movers: Vec<usize> = whole.iter().map(|pair| pair.0).filter(|j| !self.is_follower[*j]).collect();
            if let Some(heir) = self.heir(row, &movers) {
                self.pivot(row, heir);
            }
        }
    }

    fn is_inside(&self, variable: usize) -> bool {
        let limits = &self.region.variables[variable];
        limits.low < self.values[variable] && self.values[variable] < limits.high
    }

    fn snap(&mut self, variable: usize) {
        let (limits, value) = (&self.region.variables[variable], &mut self.values[variable]);
        if *value <= limits.low + self.nearness {
            *value = limits.low;
        } else if *value >= limits.high - self.nearness {
            *value = limits.high;
        }
    }

    /// The candidate best fit to follow in a row: of those with a sound pivot, one off its bounds, and calm.
    fn heir(&self, row: usize, candidates: &[usize]) -> Option<usize> {
        let size = |variable: usize| self.tableau[row][variable].abs();
        let largest = candidates.iter().map(|variable| size(*variable)).fold(0.0, f64::max);
        let sound = candidates.iter().copied().filter(|j| size(*j) > tolerance::SOUND_PIVOT * largest);
        sound.min_by(|a, b| {
            let risk = |variable: usize| self.risks[variable] / size(variable);
            let by_room = self.is_inside(*b).cmp(&self.is_inside(*a));
            by_room.then(risk(*a).total_cmp(&risk(*b))).then(size(*b).total_cmp(&size(*a)))
        })
    }

    fn pivot(&mut self, row: usize, heir: usize) {
        let retired = std::mem::replace(&mut self.followers[row], heir);
        (self.is_follower[retired], self.is_follower[heir]) = (false, true);
        let mut solved = std::mem::take(&mut self.tableau[row]);
        let pivot = std::mem::take(&mut solved[heir]);
        solved[retired] = -1.0;
        for rate in &mut solved {
            *rate /= -pivot;
        }
        for other in self.tableau.iter_mut().filter(|other| !other.is_empty() && other[heir] != 0.0) {
            let factor = std::mem::take(&mut other[heir]);
            for (cell, rate) in other.iter_mut().zip(&solved) {
                let sum = *cell + factor * rate;
                *cell = if sum.abs() > tolerance::CANCELLED * cell.abs() { sum } else { 0.0 };
            }
        }
        self.tableau[row] = solved;
    }
}
