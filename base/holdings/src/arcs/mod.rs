//! The result of the search: arcs of convex frontiers, each for one set of holdings.

mod assemble;
mod relaxed;
mod select;

pub use assemble::Stretch;
pub(crate) use relaxed::{MODEL_FILE, relaxed};

use crate::messages;
use crate::rules::Rules;
use crate::tolerance::{FEASIBLE, Grain};
use cp_core::{Assets, Diagnostic, Failure, Problem, Progress};
use cp_solver::{Frontier, Point};
use serde::{Deserialize, Serialize};

/// The portfolios that no other beats in both return and variance, as far as the search has found them.
///
/// Within an arc the weights are linear in eta between neighbouring points. From one arc to the next they jump.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Arcs {
    points: Vec<Point>,
    arcs: Vec<(usize, usize)>,
    stretches: Vec<Stretch>,
    gap: f64,
    relaxed: Frontier,
    /// These two are the model's own; the relaxed frontier has lost what tells them.
    money: f64,
    mixes_with_cash: bool,
}

impl Arcs {
    /// The arcs that a search of this problem gave, from their [stretches](Self::stretches) and their gap.
    /// Each is solved and verified again, which is quick; only the gap is taken on trust.
    pub fn restore(
        problem: &Problem,
        stretches: Vec<Stretch>,
        gap: f64,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let foreign = || Failure::from(Diagnostic::error(messages::foreign_arcs()).hint(messages::solve_again()));
        let rules = Rules::new(problem, 0..problem.constraints().len());
        let (_, relaxed) = relaxed(&rules, progress)?.ok_or_else(foreign)?;
        if stretches.is_empty() || gap.is_nan() || gap < 0.0 {
            return Err(foreign());
        }
        match Self::assemble(&rules, relaxed, stretches, gap, progress) {
            Ok(arcs) if arcs.is_in_order(Grain::new(problem, &arcs.relaxed)) => Ok(arcs),
            Err(Failure::Cancelled) => Err(Failure::Cancelled),
            Ok(_) | Err(_) => Err(foreign()),
        }
    }

    /// `stretches` go by falling return.
    pub(crate) fn assemble(
        rules: &Rules,
        relaxed: Frontier,
        stretches: Vec<Stretch>,
        gap: f64,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let (mut points, mut arcs) = (Vec::new(), Vec::new());
        for arc in assemble::arcs(rules, &stretches, Grain::new(rules.problem, &relaxed), progress)? {
            arcs.push((points.len() + 1, points.len() + arc.len()));
            points.extend(arc);
        }
        let money = rules.problem.stated_budget().unwrap_or(relaxed.money());
        Ok(Self { points, arcs, stretches, gap, relaxed, money, mixes_with_cash: rules.problem.mixes_with_cash() })
    }

    fn is_in_order(&self, grain: Grain) -> bool {
        /// A search leaves each of two neighbours within a grain or two of where they meet.
        const GRAINS: f64 = 10.0;
        self.points.windows(2).all(|pair| {
            let (e, v) = (pair[0].expected_return, pair[0].variance);
            pair[1].expected_return <= e + GRAINS * grain.of_return(e)
                && pair[1].variance <= v + GRAINS * grain.of_variance(v)
        })
    }

    pub fn assets(&self) -> &Assets {
        self.relaxed.assets()
    }

    /// The ends and corners of the arcs, by falling return; at least one.
    ///
    /// The first point of an arc has the events that tell its holdings from those of the arc above.
    /// Shadow prices are those of the arc's own convex problem, so a constraint on signs alone has none.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The first and the last k of each arc, counted from 1. They are equal for a lone portfolio.
    pub fn arcs(&self) -> &[(usize, usize)] {
        &self.arcs
    }

    /// What defines each arc.
    pub fn stretches(&self) -> &[Stretch] {
        &self.stretches
    }

    /// The largest share by which the variance at any return may exceed the best possible.
    ///
    /// It is infinite while a higher return, or a portfolio without risk, has not been ruled out.
    pub fn gap(&self) -> f64 {
        self.gap
    }

    pub fn is_proven(&self) -> bool {
        self.gap == 0.0
    }

    /// The frontier without the counts, the least amounts and the fees, to draw beneath.
    /// Its events and shadow prices do not index this problem's constraints.
    pub fn relaxed(&self) -> &Frontier {
        &self.relaxed
    }

    /// See [`Frontier::budget`].
    pub fn budget(&self) -> Option<f64> {
        let invests = |point: &Point, total: f64| {
            (cp_linalg::sum(&point.weights) - total).abs() <= FEASIBLE * cp_linalg::sum_of_sizes(&point.weights, None)
        };
        Some(self.money()).filter(|total| self.points.iter().all(|point| invests(point, *total)))
    }

    /// See [`Frontier::money`].
    pub fn money(&self) -> f64 {
        self.money
    }

    /// See [`Frontier::riskless_return`].
    pub fn riskless_return(&self, rate: f64) -> f64 {
        if self.money == 0.0 { rate } else { rate * self.money }
    }
}
