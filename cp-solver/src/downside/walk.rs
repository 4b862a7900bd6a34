//! Follows the optimum as a parameter of the costs changes, by complementary pivoting.
//!
//! The *unknowns* are the parameter and the values that are between their bounds. Their slopes are held at 0, which
//! leaves one way to go: that in which the *driver* moves. When something meets a bound, its complement drives next.

use super::blocking::{Block, Stop, Ties};
use super::inverse::Inverse;
use super::measure::Measure;
use super::system::{Sizes, State, System, Terms};
use crate::tolerance::downside as tolerance;
use crate::trouble::Trouble;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Equation {
    Slope(usize),
    Value(usize),
}

#[derive(Clone)]
pub(super) struct Walk<'a> {
    pub system: &'a System,
    pub terms: Terms,
    pub at: State,
    pub speeds: State,
    pub sizes: Sizes,
    pub speed_sizes: Sizes,
    /// By item: 1 if its slope must not fall below 0, -1 if it must not rise above, and otherwise 0.
    pub sides: Vec<f64>,
    /// The items that started between their bounds, and have had no cause to move.
    pub waiting: Vec<usize>,
    pub unknowns: Vec<usize>,
    equations: Vec<Equation>,
    inverse: Inverse,
    /// A place among the equations, and which way its right side goes.
    driver: (usize, f64),
    /// Whether the parameter is on its way to 0.
    pub is_falling: bool,
    pub ties: Ties,
    /// A speed below this share of its terms is rounding.
    pub noise: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    /// With whether any amount has moved.
    Taken(bool),
    /// The parameter is 0.
    Last,
    /// Nothing stops the speeds.
    Endless,
}

impl<'a> Walk<'a> {
    /// From the pieces' feasible start, with `costs`. The parameter adds just what makes that start the optimum.
    pub(super) fn new(system: &'a System, costs: Vec<f64>, noise: f64) -> Self {
        let (items, scenarios) = (system.parameter(), system.scenario_items());
        let mut at = State { values: system.pieces.start.clone(), slopes: vec![0.0; items] };
        at.values.resize(items + 1, 0.0);
        let speeds = State { values: vec![0.0; items + 1], slopes: at.slopes.clone() };
        let mut terms = Terms { drift: vec![0.0; costs.len()], costs, curvatures: vec![0.0; scenarios.len()] };
        let (mut sides, mut waiting) = (vec![0.0; items], Vec::new());
        system.find_slacks(&mut at, true);
        for (item, curvature) in scenarios.clone().zip(&mut terms.curvatures) {
            let has_loss = at.slopes[item] < 0.0;
            let weight = if has_loss || system.measure == Measure::Tracking { system.weight } else { 0.0 };
            *(if system.measure.is_squared() { curvature } else { &mut at.values[item] }) = weight;
            if system.measure != Measure::Tracking {
                sides[item] = if has_loss { -1.0 } else { 1.0 };
            }
        }
        system.find_costs(&mut at, &terms, true);
        for (item, bounds) in system.bounds[..scenarios.start].iter().enumerate().filter(|(_, own)| own.low < own.high)
        {
            sides[item] = f64::from(at.values[item] == bounds.low) - f64::from(at.values[item] == bounds.high);
            if sides[item] == 0.0 {
                waiting.push(item);
            }
            if let Some(drift) = terms.drift.get_mut(item).filter(|_| sides[item] * at.slopes[item] <= 0.0) {
                // Each piece on a bound gets a margin of its own, so that they do not all come loose at once.
                *drift = -at.slopes[item] * (1.0 + sides[item].abs() * super::blocking::scattered(item));
            }
        }
        let parameter = crate::scales::or_one(cp_linalg::largest_size(&terms.drift));
        terms.drift.iter_mut().for_each(|drift| *drift /= parameter);
        at.values[items] = parameter;
        system.find_costs(&mut at, &terms, true);
        Self {
            sizes: system.sizes(&at.values, &terms, false),
            speed_sizes: Sizes::default(),
            unknowns: vec![items],
            equations: vec![Equation::Value(items)],
            inverse: Inverse::of(&[vec![1.0]]).expect("1 has an inverse"),
            driver: (0, -1.0),
            is_falling: true,
            ties: Ties::default(),
            system,
            terms,
            at,
            speeds,
            sides,
            waiting,
            noise,
        }
    }

    pub(super) fn parameter(&self) -> f64 {
        self.at.values[self.system.parameter()]
    }

    /// After a [last](Step::Last) step: the same optimum, where eta is the parameter and goes down or up.
    pub(super) fn turned(&self, eta: f64, is_falling: bool) -> Result<Self, Trouble> {
        let (mut walk, pieces) = (Self { is_falling, ties: Ties::default(), ..self.clone() }, &self.system.pieces.all);
        walk.terms.costs = pieces.iter().map(|piece| piece.cost).collect();
        walk.terms.drift = pieces.iter().map(|piece| -piece.gain).collect();
        walk.at.values[self.system.parameter()] = eta;
        walk.driver.1 = if is_falling { -1.0 } else { 1.0 };
        walk.invert()?;
        walk.settle([true; 2])?;
        Ok(walk)
    }

    /// Goes to the next change. Both ends of the step are verified, and so is all that lies between them.
    pub(super) fn step(&mut self) -> Result<Step, Trouble> {
        let moving = self.find_speeds()?;
        let Some(Block { stop, length }) = self.first_block(moving) else { return Ok(Step::Endless) };
        for unknown in &self.unknowns {
            self.at.values[*unknown] += length * self.speeds.values[*unknown];
        }
        match stop {
            Stop::Value(item) if item == self.system.parameter() => self.end(),
            Stop::Value(item) => self.rest(item),
            Stop::Slope(item) if self.system.measure.is_squared() && self.system.scenario_items().contains(&item) => {
                self.cross(item)
            }
            Stop::Slope(item) => self.release(item),
        }
        if length > 0.0 {
            self.settle(moving)?;
        }
        Ok(if stop == Stop::Value(self.system.parameter()) {
            Step::Last
        } else {
            Step::Taken(moving[0] && length > 0.0)
        })
    }

    /// Along an [endless](Step::Endless) step.
    pub(super) fn advance(&mut self, length: f64) -> Result<(), Trouble> {
        cp_linalg::add_scaled(&mut self.at.values, length, &self.speeds.values);
        // The driver is no longer where it started.
        self.equations[self.driver.0] = Equation::Value(self.system.parameter());
        self.settle([true; 2])
    }

    /// Says whether the slacks move, and whether the costs do. In the simplex method they take turns.
    fn find_speeds(&mut self) -> Result<[bool; 2], Trouble> {
        let system = self.system;
        for attempt in 0..2 {
            self.speeds.values.fill(0.0);
            for (unknown, response) in self.unknowns.iter().zip(self.inverse.response(self.driver.0)) {
                self.speeds.values[*unknown] = self.driver.1 * response;
            }
            let mut is_refined = false;
            loop {
                let moves = |is_piece: bool| {
                    self.unknowns
                        .iter()
                        .any(|own| system.piece_items().contains(own) == is_piece && self.speeds.values[*own] != 0.0)
                };
                let moving = [moves(true), moves(false) || system.measure.is_squared()];
                system.find_slacks(&mut self.speeds, false);
                if moving[1] {
                    system.find_costs(&mut self.speeds, &self.terms, false);
                } else {
                    self.speeds.slopes[system.piece_items()].fill(0.0);
                }
                self.speed_sizes = system.sizes(&self.speeds.values, &self.terms, true);
                let mut errors = self.residuals(&self.speeds);
                errors[self.driver.0] = match self.equations[self.driver.0] {
                    Equation::Slope(item) => self.speeds.slopes[item],
                    Equation::Value(item) => self.speeds.values[item],
                } - self.driver.1;
                if self.are_within(&errors, tolerance::SPEED_RESIDUAL, self.speed_sizes) || (is_refined && attempt == 1)
                {
                    return Ok(moving);
                } else if std::mem::replace(&mut is_refined, true) {
                    break;
                }
                for (unknown, error) in self.unknowns.iter().zip(self.inverse.solve(&errors)) {
                    self.speeds.values[*unknown] -= error;
                }
            }
            self.invert()?;
        }
        unreachable!("the second attempt returns")
    }

    fn residuals(&self, state: &State) -> Vec<f64> {
        self.equations
            .iter()
            .map(|equation| if let Equation::Slope(item) = equation { state.slopes[*item] } else { 0.0 })
            .collect()
    }

    fn are_within(&self, residuals: &[f64], share: f64, sizes: Sizes) -> bool {
        self.equations.iter().zip(residuals).all(|(equation, residual)| match *equation {
            Equation::Slope(item) => residual.abs() <= share * self.system.size_of_slope(item, sizes),
            Equation::Value(item) => residual.abs() <= share * self.system.size_of_value(item, sizes),
        })
    }

    fn row(&self, equation: Equation) -> Vec<f64> {
        match equation {
            Equation::Slope(item) => self.system.coefficients(item, self.unknowns.iter().copied(), &self.terms),
            Equation::Value(item) => self.unknowns.iter().map(|unknown| f64::from(*unknown == item)).collect(),
        }
    }

    fn invert(&mut self) -> Result<(), Trouble> {
        let rows = Vec::from_iter(self.equations.iter().map(|equation| self.row(*equation)));
        self.inverse = Inverse::of(&rows).ok_or(Trouble::Inaccurate)?;
        Ok(())
    }

    fn drive_by(&mut self, equation: Equation) {
        self.inverse.replace_row(self.driver.0, &self.row(equation));
        self.equations[self.driver.0] = equation;
    }

    fn end(&mut self) {
        self.at.values[self.system.parameter()] = 0.0;
        self.drive_by(Equation::Value(self.system.parameter()));
    }

    /// A value has met its bound, and its slope may leave 0.
    fn rest(&mut self, item: usize) {
        let (bounds, side) = (self.system.bounds[item], -self.speeds.values[item].signum());
        (self.at.values[item], self.sides[item]) = (if side > 0.0 { bounds.low } else { bounds.high }, side);
        let place = self.unknowns.iter().position(|unknown| *unknown == item).expect("only unknowns move");
        self.inverse.swap_remove(self.driver.0, place);
        self.equations.swap_remove(self.driver.0);
        self.unknowns.swap_remove(place);
        let own = self.equations.iter().position(|equation| *equation == Equation::Slope(item));
        self.driver = (own.expect("the slope of an unknown is held"), side);
    }

    /// A slope has come to 0, and its value may move.
    fn release(&mut self, item: usize) {
        self.drive_by(Equation::Slope(item));
        let held = self.equations.iter().map(|equation| {
            let (Equation::Slope(own) | Equation::Value(own)) = *equation;
            own
        });
        // Among the pieces the system is symmetric, and elsewhere antisymmetric.
        let pieces = self.system.piece_items();
        let mirrored = |(own, coefficient): (usize, f64)| {
            if pieces.contains(&own) && pieces.contains(&item) { coefficient } else { -coefficient }
        };
        let column = Vec::from_iter(held.clone().zip(self.system.coefficients(item, held, &self.terms)).map(mirrored));
        self.inverse.push(&column);
        self.unknowns.push(item);
        self.equations.push(Equation::Value(item));
        self.driver = (self.equations.len() - 1, -self.speeds.slopes[item].signum());
        self.sides[item] = 0.0;
        self.waiting.retain(|own| *own != item);
    }

    /// A scenario goes from a gain to a squared loss, or back, and drives on the same way.
    fn cross(&mut self, item: usize) {
        self.drive_by(Equation::Slope(item));
        let (date, change) = (item - self.system.scenario_items().start, self.sides[item] * self.system.weight);
        let held = self.equations.iter().map(|equation| if let Equation::Slope(own) = equation { *own } else { item });
        let mut factors = self.system.coefficients(item, held, &self.terms);
        factors.iter_mut().for_each(|gain| *gain *= change);
        self.inverse.spread_row(self.driver.0, &factors);
        self.terms.curvatures[date] = change.max(0.0);
        self.sides[item] = -self.sides[item];
        self.driver.1 = self.sides[item];
    }

    /// Works the slopes out afresh from the values, corrects any drift, and verifies the optimality conditions.
    fn settle(&mut self, mut moved: [bool; 2]) -> Result<(), Trouble> {
        let system = self.system;
        let (new, old) = (system.sizes(&self.at.values, &self.terms, false), self.sizes);
        // What has just shrunk keeps some of the rounding errors that it had.
        let [amount, loss, weight, price] =
            [(new.amount, old.amount), (new.loss, old.loss), (new.weight, old.weight), (new.price, old.price)]
                .map(|(new, old)| new.max(tolerance::SHRUNK * old));
        self.sizes = Sizes { amount, loss, weight, price };
        for corrections in 0.. {
            if moved[0] {
                system.find_slacks(&mut self.at, true);
            }
            if moved[1] {
                system.find_costs(&mut self.at, &self.terms, true);
            }
            let residuals = self.residuals(&self.at);
            if corrections == 2 || self.are_within(&residuals, tolerance::RESIDUAL, self.sizes) {
                break;
            }
            for (unknown, error) in self.unknowns.iter().zip(self.inverse.solve(&residuals)) {
                self.at.values[*unknown] -= error;
            }
            moved = [true; 2];
        }
        if self.is_optimal() { Ok(()) } else { Err(Trouble::Inaccurate) }
    }

    fn is_optimal(&self) -> bool {
        let (system, State { values, slopes }) = (self.system, &self.at);
        let allowed = |item: usize| crate::tolerance::VERIFIED * system.size_of_slope(item, self.sizes);
        let is_level = |item: &usize| *item == system.parameter() || slopes[*item].abs() <= allowed(*item);
        let is_inside = |item: &usize| {
            let excess = system
                .bounds
                .get(*item)
                .map_or(values[*item].min(0.0), |own| values[*item] - own.nearest(values[*item]));
            excess.abs() <= crate::tolerance::VERIFIED * system.size_of_value(*item, self.sizes)
        };
        let mut pushes_outwards = true;
        cp_linalg::for_each_where(
            [&self.sides, slopes],
            |[side, slope]| side * slope < 0.0,
            |item| pushes_outwards &= is_level(&item),
        );
        pushes_outwards
            && self.unknowns.iter().chain(&self.waiting).all(is_level)
            && self.unknowns.iter().all(is_inside)
    }
}
