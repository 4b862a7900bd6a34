//! D, M and Q on each draw. Only the chosen amounts are kept, and the first few frontiers.

use crate::input::Input;
use crate::sampler::{Drawn, Sampler};
use crate::words;
use cp_analysis::Spot;
use cp_analysis::chance::Chance;
use cp_core::{Diagnostic, Failure, Problem, Progress};
use cp_solved::rules::Ground;
use cp_solved::{Extended, Pick, Run, Traced};
use cp_solver::{Choice, Status};
use mdl_compiler::ParsedModel;
use nalgebra::DMatrix;
use rayon::prelude::*;
use std::time::Duration;
use web_time::Instant;

const FRONTIERS_KEPT: usize = 80;

#[derive(Default)]
pub struct Draws {
    pub(crate) made: usize,
    /// One for each pick.
    pub(crate) tallies: Vec<Tally>,
    pub(crate) frontiers: Vec<Vec<Spot>>,
    /// Searches for few holdings that ran out of time.
    pub(crate) unproven: usize,
    root: Option<DMatrix<f64>>,
}

#[derive(Clone, Default)]
pub(crate) struct Tally {
    /// Of each draw that has a portfolio, one after another.
    pub amounts: Vec<f64>,
    pub out_of_range: usize,
    pub first_failure: Option<Failure>,
}

struct Draw {
    /// For each pick: its amounts of the project's assets, and whether it was out of range.
    chosen: Vec<Result<(Vec<f64>, bool), Failure>>,
    frontier: Option<Vec<Spot>>,
    is_proven: bool,
}

impl Draws {
    /// To the last draw or, if it `is_gradual`, for about as long as an eye will wait.
    pub(crate) fn go_on(&mut self, input: &Input, is_gradual: bool, progress: &dyn Progress) -> Result<(), Failure> {
        let (project, total, start) = (input.project.solved(), input.settings.draws, Instant::now());
        let (sampler, model) = (Sampler::new(input, &project, &mut self.root)?, ParsedModel::new(&input.model));
        let drawer = Drawer { input, project: *project, sampler, model };
        let (patience, mut batch) =
            (Duration::from_millis(if self.made == 0 { 120 } else { 400 }), rayon::current_num_threads());
        self.tallies.resize(input.chosen.picks.len(), Tally::default());
        while self.made < total {
            let (numbers, began) = (self.made..total.min(self.made + batch), Instant::now());
            let done = self.made as f64 / total as f64;
            let watcher = |_: f64| progress.proceed(done);
            progress.check(done)?;
            let draws = Vec::from_par_iter(numbers.into_par_iter().map(|number| drawer.draw(number, &watcher)));
            if draws.iter().flat_map(|draw| &draw.chosen).any(|own| matches!(own, Err(Failure::Cancelled))) {
                return Err(Failure::Cancelled);
            }
            for Draw { chosen, frontier, is_proven } in draws {
                (self.made, self.unproven) = (self.made + 1, self.unproven + usize::from(!is_proven));
                self.frontiers.extend(frontier);
                self.tallies.iter_mut().zip(chosen).for_each(|(tally, own)| tally.count(own));
            }
            if is_gradual && start.elapsed() > patience && self.tallies.iter().all(|own| !own.amounts.is_empty()) {
                break;
            }
            batch *= if began.elapsed() < patience / 8 && batch < 256 { 2 } else { 1 };
        }
        Ok(())
    }
}

impl Tally {
    fn count(&mut self, chosen: Result<(Vec<f64>, bool), Failure>) {
        match chosen {
            Ok((amounts, is_out_of_range)) => {
                self.amounts.extend(amounts);
                self.out_of_range += usize::from(is_out_of_range);
            }
            Err(failure) => _ = self.first_failure.get_or_insert(failure),
        }
    }
}

struct Drawer<'a> {
    input: &'a Input,
    project: Run<'a>,
    sampler: Sampler<'a>,
    model: ParsedModel<'a>,
}

impl Drawer<'_> {
    fn draw(&self, number: usize, progress: &dyn Progress) -> Draw {
        let lost = |failure| Draw {
            chosen: vec![Err(failure); self.input.chosen.picks.len()],
            frontier: None,
            is_proven: true,
        };
        self.try_draw(number, progress).unwrap_or_else(lost)
    }

    fn try_draw(&self, number: usize, progress: &dyn Progress) -> Result<Draw, Failure> {
        let Input { programs, folios, chosen, settings, .. } = self.input;
        let drawn = self.sampler.draw(&mut Chance::new(settings.seed as u64, number), progress)?;
        let sample = Run { filtered: if let Drawn::Sample(own) = &drawn { Some(own) } else { None }, ..self.project };
        let market = if sample.filtered.is_some() { sample.rates() } else { self.project.rates() };
        let programs = programs.each_ref().map(Option::as_ref);
        let Extended { estimates, additions, .. } =
            Extended::new(drawn.estimates(), programs, market.lend().unwrap_or(0.0), progress)?;
        let compiled = self.model.compile(&estimates, None, progress)?;
        let (problem, run) =
            (&compiled.problem, Run { additions: additions.as_ref(), values: &compiled.values, ..sample });
        let sampled = run.measure().map(|measure| run.sampled(problem, measure)).transpose()?;
        let traced = Traced::solve(problem, sampled.as_ref(), run.terms.seconds / settings.draws as f64, progress)?;
        let (solution, efficient) = (traced.solution(), traced.solution().efficient);
        let lines = market.lines_to(efficient);
        let choose = |(_, pick): &(String, Pick)| {
            let (amounts, status) = if let Some(rule) = pick.rule() {
                let ground = Ground {
                    problem,
                    budget: efficient.money(),
                    folios: folios.as_ref().map(|own| (own, &*estimates)),
                };
                (ground.amounts(rule, progress)?, Status::Off)
            } else {
                let portfolio = lines.select_on(efficient, pick.choice);
                (portfolio.weights, portfolio.status)
            };
            Ok((self.of_project(&run, problem, amounts)?, matches!(status, Status::High | Status::Low)))
        };
        Ok(Draw {
            chosen: chosen.picks.iter().map(choose).collect(),
            frontier: (number < FRONTIERS_KEPT).then(|| curve(efficient, traced.span(problem))),
            is_proven: solution.gap == 0.0,
        })
    }

    /// A model may choose its assets by their estimates.
    fn of_project(&self, draw: &Run, problem: &Problem, amounts: Vec<f64>) -> Result<Vec<f64>, Diagnostic> {
        let assets = self.input.problem().assets();
        let mut placed = vec![0.0; assets.len()];
        for (own, (name, amount)) in problem.assets().iter().zip(amounts).enumerate().filter(|(_, held)| held.1 != 0.0)
        {
            let place = assets.position(name).filter(|place| self.project.is_short(*place) == draw.is_short(own));
            placed[place.ok_or_else(|| Diagnostic::error(words::other_asset(name)))?] = amount;
        }
        Ok(placed)
    }
}

/// Between two returns.
pub(crate) fn curve(frontier: &dyn cp_solver::Efficient, [low, high]: [f64; 2]) -> Vec<Spot> {
    const STEPS: usize = 32;
    // The curve bends most near the least risk.
    let returns = (0..=STEPS).map(|step| low + (high - low) * (step as f64 / STEPS as f64).powf(1.5));
    returns.map(|e| frontier.select(Choice::Return(e))).map(|own| [own.risk_or_std(), own.expected_return]).collect()
}
