//! A plan for each choice, in the model's own units.

use crate::input::Input;
use crate::task::{Task, Vector, returns_at};
use crate::{limited, riccati, words};
use cp_core::{Diagnostic, Failure, Progress};
use cp_page::figure::Spot;
use cp_solved::Pick;
use cp_solver::Choice;
use cp_store::files;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Plans {
    pub(crate) assets: Vec<String>,
    pub(crate) budget: f64,
    pub(crate) held: Step,
    pub(crate) all: Vec<Plan>,
    pub(crate) frontier: Vec<Spot>,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub label: String,
    pub pick: Pick,
    pub eta: f64,
    pub steps: Vec<Step>,
    pub objective: f64,
    /// The frontier's portfolio of this eta, reached in one step.
    pub jump: Step,
    /// For each step; empty unless the model has equalities alone.
    pub aims: Vec<Vec<f64>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Step {
    pub weights: Vec<f64>,
    pub charge: f64,
    /// Its risk, and its return by today's estimates.
    pub spot: Spot,
}

impl Plans {
    pub(crate) fn of(input: &Input, progress: &dyn Progress) -> Result<Self, Failure> {
        let (solved, count) = (input.model.solved(), input.tastes.len() as f64);
        let plan = |(done, taste): (usize, &(String, Pick, f64))| {
            Plan::of(input, taste, &|own: f64| progress.proceed((done as f64 + own) / count))
        };
        let all = input.tastes.iter().enumerate().map(plan).collect::<Result<Vec<_>, _>>()?;
        let (held, convex) =
            (Step::new(input, input.vectors.held.clone(), &input.vectors.held), solved.solution.convex);
        let reached =
            all.iter().flat_map(|plan| plan.steps.iter().chain([&plan.jump])).chain([&held]).map(|step| step.spot[1]);
        let (low, high) = (
            convex.select(Choice::LeastRisk).expected_return,
            reached.fold(convex.points()[0].expected_return, f64::max),
        );
        let on_frontier = |step: i32| {
            let own = convex.select(Choice::Return(low + 1.2 * (high - low) * (f64::from(step) / 80.0).powf(1.5)));
            [own.std(), own.expected_return]
        };
        Ok(Self {
            assets: solved.problem.assets().to_vec(),
            budget: convex.money(),
            frontier: (0..=80).map(on_frontier).collect(),
            held,
            all,
            warnings: input.notes.clone(),
        })
    }
}

impl Plan {
    fn of(
        input @ Input { vectors, settings, .. }: &Input,
        (label, pick, eta): &(String, Pick, f64),
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let solved = input.model.solved();
        let (problem, budget) = (solved.problem, solved.solution.convex.money());
        let error = |what, cure| Diagnostic::error(what).in_file(files::MODEL).hint(cure);
        let too_large = || error(words::too_large(problem.assets().len(), settings.periods), words::plan_less());
        let task = Task::new(problem, vectors, *settings, [*eta, budget]).ok_or_else(too_large)?;
        let control = task.rows.iter().all(|row| row.is_equality).then(|| riccati::solve(&task)).flatten();
        let (path, aims) = match control {
            Some(control) => (control.steps, control.aims),
            None => (
                limited::solve(&task, progress)?
                    .ok_or_else(|| error(words::no_best_plan(label), words::limit_the_model()))?,
                Vec::new(),
            ),
        };
        let amounts = |own: &Vector| {
            Vec::from_iter(
                own.iter().take(vectors.held.len()).map(|own| if own.abs() < 1e-11 { 0.0 } else { own * budget }),
            )
        };
        let (mut steps, mut objective) = (Vec::<Step>::new(), 0.0);
        for (time, own) in path.iter().enumerate() {
            let step = Step::new(input, amounts(own), steps.last().map_or(&vectors.held, |last| &last.weights));
            let earned = cp_linalg::dot(&returns_at(time, problem, &vectors.later, settings.fade), &step.weights);
            objective += settings.discount.powi(time as i32)
                * (problem.variance(&step.weights) / 2.0 - eta * (earned - step.charge));
            steps.push(step);
        }
        Ok(Self {
            label: label.clone(),
            pick: *pick,
            eta: *eta,
            steps,
            objective,
            jump: Step::new(input, solved.solution.convex.select(Choice::Eta(*eta)).weights, &vectors.held),
            aims: aims.iter().map(amounts).collect(),
        })
    }

    /// How much of the way to its aim a step goes. None if it has no aim, or is already there.
    pub(crate) fn pace(&self, time: usize, held: &Step) -> Option<f64> {
        let from = &time.checked_sub(1).map_or(held, |last| &self.steps[last]).weights;
        let away = |to: &[f64]| Vec::from_iter(to.iter().zip(from).map(|(to, from)| to - from));
        let (way, gone) = (away(self.aims.get(time)?), away(&self.steps[time].weights));
        let length = cp_linalg::dot(&way, &way);
        (length > 1e-16 * cp_linalg::dot(from, from)).then(|| cp_linalg::dot(&gone, &way) / length)
    }
}

impl Step {
    fn new(input: &Input, weights: Vec<f64>, before: &[f64]) -> Self {
        let (problem, budget) = (input.model.problem(), input.model.solved().solution.convex.money());
        let charges = input
            .vectors
            .impact
            .iter()
            .zip(weights.iter().zip(before))
            .map(|(impact, (to, from))| impact * (to - from).powi(2));
        Self {
            charge: charges.sum::<f64>() / budget,
            spot: [problem.variance(&weights).sqrt(), problem.net_return(&weights)],
            weights,
        }
    }
}
