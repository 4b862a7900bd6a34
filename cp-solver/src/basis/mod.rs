//! A point of the feasible set, and the face of it on which the next step is taken.
//!
//! Each id has one [`Role`]. Drivers move freely, followers move so that the tight rows stay put,
//! and the others rest. A moving variable stays between two neighbouring kinks or bounds,
//! so every row is linear during a step.

mod columns;
mod pricing;
mod uneven;

use crate::kernel::Kernel;
use crate::limits::Interval;
use crate::model::Model;
use crate::prices::Heading;
use crate::scales::{Extent, Sizes};
use crate::short::Short;
use crate::tableau::Tableau;
use crate::tolerance;
use columns::Columns;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Resting,
    Driver,
    Follower,
}

/// What [`Basis::stop`] did to the drivers, for whoever keeps a factor over them.
pub(crate) enum Departure {
    /// The driver at this position came to rest.
    Rested(usize),
    /// The driver at `position` became a follower. It moves by `-multiples[j]` when driver j moves by 1.
    Follows { position: usize, multiples: Vec<f64> },
}

/// An id on its way to an end of its span.
#[derive(Clone, Copy)]
pub(crate) struct Approach {
    pub id: usize,
    pub end: f64,
    pub room: f64,
    pub speed: f64,
}

/// What verification needs of an uneven model's basis to work out its prices again.
pub(crate) struct Face {
    pub kernel: Kernel,
    pub drivers: Vec<usize>,
    pub slopes: Vec<f64>,
}

#[derive(Clone)]
pub(crate) struct Basis<'a> {
    pub model: &'a Model<'a>,
    pub values: Vec<f64>,
    bounds: Vec<Interval>,
    /// How far each id may move in this step.
    pub spans: Vec<Interval>,
    pub roles: Vec<Role>,
    /// 1 for a resting id that has room to rise, or else 0; then the same for a fall.
    openings: [Vec<f64>; 2],
    pub drivers: Vec<usize>,
    /// The drivers and followers that are variables of the problem.
    moving: Vec<usize>,
    pub kernel: Kernel,
    /// How often the face has changed, or the point has jumped.
    pub pivots: usize,
    /// Only if the model's arithmetic needs one.
    pub tableau: Option<Tableau<'a>>,
    /// Each row's place among the tight rows.
    tight_positions: Vec<Option<usize>>,
    /// In the rows with kinks, each cell's slope on its variable's span. A kink has `slope ± spread` on its two sides.
    slopes: Vec<f64>,
    spreads: Vec<f64>,
    /// The slopes of all rows, by variable. Copies of a basis share them until a kink changes one.
    columns: Arc<Columns>,
}

impl<'a> Basis<'a> {
    /// Every variable rests as near to zero as it may; rows may be broken.
    pub(crate) fn new(model: &'a Model) -> Self {
        Self::near(model, &[])
    }

    /// The same, as near as it may to the value given for it, if any is.
    pub(crate) fn near(model: &'a Model, wished: &[f64]) -> Self {
        let bounds: Vec<Interval> = model.limits.iter().map(|limits| limits.range).collect();
        let mut basis = Self {
            model,
            values: vec![0.0; model.ids()],
            spans: bounds.clone(),
            bounds,
            roles: vec![Role::Follower; model.ids()],
            openings: [vec![0.0; model.ids()], vec![0.0; model.ids()]],
            drivers: Vec::new(),
            moving: Vec::new(),
            kernel: Kernel::default(),
            pivots: 0,
            tableau: None,
            tight_positions: vec![None; model.rows.len()],
            slopes: model.linear_slopes.clone(),
            spreads: vec![0.0; model.linear_slopes.len()],
            columns: Arc::new(Columns::new(model)),
        };
        for id in 0..model.variables {
            basis.rest(id, basis.bounds[id].nearest(wished.get(id).copied().unwrap_or(0.0)));
        }
        basis.evaluate_loose_rows();
        basis.tabulate();
        basis
    }

    pub(crate) fn bounds(&self, id: usize) -> Interval {
        self.bounds[id]
    }

    pub(crate) fn set_bounds(&mut self, id: usize, bounds: Interval) {
        self.bounds[id] = bounds;
        self.set_role(id, self.roles[id]);
    }

    fn set_role(&mut self, id: usize, role: Role) {
        let (value, Interval { low, high }) = (self.values[id], self.bounds[id]);
        self.roles[id] = role;
        for (openings, has_room) in self.openings.iter_mut().zip([value < high, value > low]) {
            openings[id] = f64::from(role == Role::Resting && has_room);
        }
    }

    /// Makes a resting id the last driver, free to go as far as the next kink or bound.
    pub(crate) fn release(&mut self, id: usize, heading: Heading) {
        let value = self.values[id];
        let centres = self.model.kinks.get(id).into_iter().flatten().map(|kink| kink.centre);
        let Interval { low, high } = self.bounds[id];
        // An id that rests on nothing may turn back.
        let is_held = value == low || value == high || centres.clone().any(|centre| centre == value);
        let below = centres.clone().filter(|centre| *centre < value).fold(low, f64::max);
        let above = centres.filter(|centre| *centre > value).fold(high, f64::min);
        let span = match heading {
            _ if !is_held => Interval { low: below, high: above },
            Heading::Up => Interval { low: value, high: above },
            Heading::Down => Interval { low: below, high: value },
        };
        self.set_span(id, span);
        self.set_role(id, Role::Driver);
        self.drivers.push(id);
        self.moving.extend((id < self.model.variables).then_some(id));
        if self.model.has_kinks() {
            self.tabulate();
        }
    }

    /// Brings a driver or a follower to rest at `value`. A driver takes a follower's place.
    pub(crate) fn stop(&mut self, id: usize, value: f64) -> Departure {
        let departure = match self.drivers.iter().position(|driver| *driver == id) {
            Some(position) => Departure::Rested(position),
            None => self.hand_over(id),
        };
        let (Departure::Rested(position) | Departure::Follows { position, .. }) = departure;
        self.drivers.remove(position);
        self.moving.retain(|other| *other != id);
        self.rest(id, value);
        if self.model.has_kinks() || matches!(departure, Departure::Follows { .. }) {
            self.tabulate();
        }
        departure
    }

    fn hand_over(&mut self, follower: usize) -> Departure {
        let model = self.model;
        let mut multiples = self.sensitivities(follower);
        let threshold = model.arithmetic.noise(|| tolerance::GOOD_PIVOT * cp_linalg::largest_size(&multiples));
        // A risky follower would add its variance to every driver's, and drown theirs.
        let risk = |position: usize| self.risk_as_follower(self.drivers[position]);
        let merit = |position: usize| risk(position) / multiples[position].abs();
        let safe = (0..multiples.len()).filter(|position| multiples[*position].abs() >= threshold);
        let position = safe.min_by(|a, b| merit(*a).total_cmp(&merit(*b))).unwrap_or(0);
        let pivot = multiples[position];
        multiples.iter_mut().for_each(|multiple| *multiple /= pivot);
        self.exchange(follower, position);
        Departure::Follows { position, multiples }
    }

    fn risk_as_follower(&self, id: usize) -> f64 {
        match self.tableau {
            Some(_) => self.model.weight(id),
            None => self.model.risks.get(id).copied().unwrap_or(0.0),
        }
    }

    /// Has the driver at `position` follow in the place of `follower`.
    fn exchange(&mut self, follower: usize, position: usize) {
        let (model, driver) = (self.model, self.drivers[position]);
        if let Some(row) = model.row_of(follower) {
            let mut coefficients = vec![0.0; model.variables];
            model.rows[row].add_to(&mut coefficients, 1.0, &self.slopes);
            self.tight_positions[row] = Some(self.kernel.tight_rows.len());
            self.kernel.push_row(row, follower, |id| coefficients[id]);
        }
        self.kernel.replace_follower(follower, driver, &self.tight_column(driver));
        if let Some(place) = model.row_of(driver).and_then(|row| self.tight_positions[row].take()) {
            self.kernel.remove_row(place, driver);
            if let Some(moved) = self.kernel.tight_rows.get(place) {
                self.tight_positions[*moved] = Some(place);
            }
        }
        self.roles[driver] = Role::Follower;
        self.reinvert_with_zeros();
    }

    fn rest(&mut self, id: usize, value: f64) {
        self.values[id] = value;
        self.set_role(id, Role::Resting);
        self.set_span(id, Interval::point(value));
    }

    fn set_span(&mut self, id: usize, span: Interval) {
        self.spans[id] = span;
        self.pivots += 1;
        let kinks = self.model.kinks.get(id).map_or(&[][..], Vec::as_slice);
        for kink in kinks {
            (self.slopes[kink.cell], self.spreads[kink.cell]) = (self.model.linear_slopes[kink.cell], 0.0);
        }
        for kink in kinks {
            match (kink.centre < span.high, kink.centre > span.low) {
                (true, _) => self.slopes[kink.cell] += kink.weight,
                (_, true) => self.slopes[kink.cell] -= kink.weight,
                _ => self.spreads[kink.cell] += kink.weight,
            }
            Arc::make_mut(&mut self.columns).set(id, kink.row, self.slopes[kink.cell]);
        }
    }

    /// An id's coefficients in the tight rows, each written as `row - its own variable = 0`.
    fn tight_column(&self, id: usize) -> Vec<f64> {
        let mut column = vec![0.0; self.kernel.tight_rows.len()];
        let mut set = |row: usize, value| self.tight_positions[row].into_iter().for_each(|at| column[at] += value);
        match self.model.row_of(id) {
            Some(row) => set(row, -1.0),
            None => self.columns.each_cell(id, set),
        }
        column
    }

    /// Fills `change` with the move of every id when the first drivers move by `moves`.
    pub(crate) fn direction(&self, moves: &[f64], change: &mut [f64]) {
        if let Some(tableau) = &self.tableau {
            return self.tabulated_direction(tableau, moves, change);
        }
        self.trade(self.drivers.iter().copied().zip(moves.iter().copied()), change);
    }

    /// A tableau moves only its drivers.
    pub(crate) fn can_trade(&self) -> bool {
        self.tableau.is_none()
    }

    /// As [`direction`](Self::direction), for moves of any ids but followers, if it [can](Self::can_trade).
    pub(crate) fn trade(&self, moves: impl Iterator<Item = (usize, f64)>, change: &mut [f64]) {
        change.fill(0.0);
        let (variables, rows) = change.split_at_mut(self.model.variables);
        let mut apply = |rows: &mut [f64], id: usize, amount: f64| {
            variables[id] = amount;
            self.columns.each_cell(id, |row, slope| rows[row] += amount * slope);
        };
        let tight_rows = &self.kernel.tight_rows[..];
        let mut cells = Short::from_elem(0.0, 2 * tight_rows.len());
        let (wanted, missing) = cells.split_at_mut(tight_rows.len());
        for (id, amount) in moves.filter(|(_, amount)| *amount != 0.0) {
            match self.model.row_of(id).and_then(|row| self.tight_positions[row]) {
                Some(position) => wanted[position] = amount,
                None => apply(rows, id, amount),
            }
        }
        for (missing, (row, wanted)) in missing.iter_mut().zip(tight_rows.iter().zip(&*wanted)) {
            *missing = wanted - rows[*row];
        }
        self.kernel.solve(missing).for_each(|(id, amount)| apply(rows, id, amount));
        tight_rows.iter().zip(wanted).for_each(|(row, wanted)| rows[*row] = *wanted);
    }

    /// The variables that a step can move. In a large model they are few, and a pass over them is cheap.
    pub(crate) fn moving(&self) -> impl Iterator<Item = usize> {
        self.moving.iter().copied()
    }

    /// Makes `product` S times a `change` of the moving variables.
    pub(crate) fn covariance_times(&self, change: &[f64], product: &mut [f64]) {
        let model = self.model;
        let assets = self.moving().filter(|id| *id < model.assets);
        let terms = assets.map(|asset| (change[asset], cp_linalg::column(model.covariance, asset)));
        cp_linalg::set_combination(&mut product[..model.assets], terms);
    }

    /// [`Model::gross_risk`] of such a change.
    pub(crate) fn gross_risk(&self, change: &[f64]) -> f64 {
        self.moving().map(|id| self.model.risks[id] * change[id].abs()).sum()
    }

    /// Calls `visit` for each id that `change` carries towards an end of its span.
    /// Speeds below `negligible` times the largest may be rounding.
    pub(crate) fn each_approach(&self, change: &[f64], negligible: f64, mut visit: impl FnMut(Approach)) {
        let (spans, values) = (&self.spans[..change.len()], &self.values[..change.len()]);
        let faster = |largest: f64, id: usize| if change[id].abs() > largest { change[id].abs() } else { largest };
        let threshold = self.model.arithmetic.noise(|| negligible * self.moving().fold(0.0, faster));
        for id in self.moving().chain(self.model.variables..self.model.ids()) {
            let (speed, Interval { low, high }, value) = (change[id], spans[id], values[id]);
            let (end, room) = if speed > 0.0 { (high, high - value) } else { (low, value - low) };
            if speed.abs() > threshold && room < f64::INFINITY {
                visit(Approach { id, end, room, speed: speed.abs() });
            }
        }
    }

    /// Whether the point could go on along `change` for ever.
    pub(crate) fn is_unblocked(&self, change: &[f64], negligible: f64) -> bool {
        let mut is_unblocked = true;
        let sizes = self.sizes(change, Extent::of_trade(self.model.size(change)));
        self.each_approach(change, negligible, |Approach { id, speed, .. }| {
            // Where ids share a size, the negligible speeds are not visited at all.
            is_unblocked &= speed <= negligible * self.model.arithmetic.size(0.0, || sizes.of(id));
        });
        is_unblocked
    }

    /// The size of each id in a portfolio or a trade.
    pub(crate) fn sizes(&self, values: &[f64], extent: Extent) -> Sizes {
        self.tableau
            .as_ref()
            .map_or(Sizes::Shared(extent.size), |tableau| tableau.terms(values, &self.drivers, extent).sizes)
    }

    /// Removes the drift of many steps: the followers again make the tight rows hold exactly.
    pub(crate) fn refresh(&mut self) {
        if let Some(tableau) = &self.tableau {
            for (id, value) in self.kernel.followers.iter().zip(self.follower_values(tableau)) {
                self.values[*id] = value;
            }
            return self.evaluate_loose_rows();
        }
        if self.kernel.is_worn() {
            self.reinvert();
        }
        let model = self.model;
        let error = |row: &usize| self.values[model.row_id(*row)] - model.rows[*row].value(&self.values);
        let errors: Vec<f64> = self.kernel.tight_rows.iter().map(error).collect();
        for (id, correction) in self.kernel.solve(&errors) {
            self.values[id] += correction;
        }
        self.evaluate_loose_rows();
    }

    /// A tableau's inverse is always fresh.
    pub(crate) fn reinvert(&mut self) {
        if self.tableau.is_none()
            && let Some(kernel) = self.kernel.reinverted(|id| self.tight_column(id))
        {
            self.kernel = kernel;
        }
    }

    fn evaluate_loose_rows(&mut self) {
        for row in (0..self.model.rows.len()).filter(|row| self.tight_positions[*row].is_none()) {
            self.values[self.model.row_id(row)] = self.model.rows[row].value(&self.values);
        }
    }

    /// Equal for equal bases, to notice a cycle.
    pub(crate) fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        for (role, span) in self.roles.iter().zip(&self.spans) {
            (role, span.low.to_bits(), span.high.to_bits()).hash(&mut hasher);
        }
        hasher.finish()
    }
}
