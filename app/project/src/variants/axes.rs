//! A variant in the project's axes, though it may minimise another measure of risk.

use crate::messages;
use cp_core::Diagnostic;
use cp_pipeline::{AsRun, Results};
use cp_present::chart::Spot;
use cp_solved::Run;
use cp_solver::{Choice, Measure, Portfolio};

pub(super) struct Axes<'a> {
    variant: Run<'a>,
    /// The project's; none for the variance.
    measure: Option<Measure>,
}

impl<'a> Axes<'a> {
    pub(super) fn new(variant: &'a Results, project: &Results) -> Self {
        Self { variant: variant.as_run(), measure: project.as_run().measure() }
    }

    pub(super) fn are_own(&self) -> bool {
        self.variant.measure() == self.measure
    }

    /// None if the measure cannot be taken of it.
    pub(super) fn spot(&self, portfolio: &Portfolio) -> Option<Spot> {
        let risk = match self.measure {
            Some(measure) => self.variant.risk_by(measure, self.variant.problem?, &portfolio.holdings())?,
            None => portfolio.std(),
        };
        Some([risk, portfolio.expected_return])
    }

    /// `spots` are on the variant's frontier, in its own axes.
    pub(super) fn curve(&self, spots: Vec<Spot>) -> Vec<Spot> {
        const STEPS: usize = 150;
        let (Some(solution), false, [[_, low], .., [_, high]]) = (self.variant.solution(), self.are_own(), &spots[..])
        else {
            return if self.are_own() { spots } else { self.line(spots) };
        };
        let returns = (0..=STEPS).map(|step| low + (high - low) * (step as f64 / STEPS as f64).powf(1.5));
        returns.filter_map(|e| self.spot(&solution.efficient.select(Choice::Return(e)))).collect()
    }

    /// The same for the ends of a line of lending or borrowing.
    pub(super) fn line(&self, ends: Vec<Spot>) -> Vec<Spot> {
        if self.are_own() {
            return ends;
        }
        ends.iter().filter_map(|[_, e]| self.spot(&self.variant.efficient(Choice::Return(*e))?)).collect()
    }

    /// Says so if some of the curve cannot be drawn.
    pub(super) fn doubt(&self, name: &str) -> Option<Diagnostic> {
        let (measure, problem) = self.measure.filter(|_| !self.are_own()).zip(self.variant.problem)?;
        let error = self.variant.sampled(problem, measure).err()?;
        Some(Diagnostic::warning(messages::in_variant(name, error.message())).in_file(cp_store::files::VARIANTS))
    }
}
