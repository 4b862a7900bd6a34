//! The best portfolios over a grid of eta and alpha.

use crate::grid::{self, SIDE};
use crate::moments::Moments;
use crate::optimum::{Skewed, efficient};
use crate::scout::Scout;
use crate::search::{Search, check_inputs};
use crate::utility::{Candidate, Taste};
use cp_core::{Failure, Problem, Progress};
use cp_solver::Frontier;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Surface {
    /// By rising alpha. The first has alpha 0, and lies on the frontier.
    pub curves: Vec<Curve>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Curve {
    pub alpha: f64,
    /// By rising eta, from 0. Every curve has the same etas.
    pub portfolios: Vec<Skewed>,
}

/// Twenty etas that spread evenly along the frontier, by twenty alphas that each change the portfolios about as much.
pub fn surface(
    problem: &Problem,
    frontier: &Frontier,
    moments: &Moments,
    progress: &dyn Progress,
) -> Result<Surface, Failure> {
    check_inputs(problem, frontier, moments)?;
    let etas = grid::etas(problem, frontier);
    let on_frontier: Vec<Candidate> = etas.iter().map(|eta| efficient(frontier, moments, *eta)).collect();
    let mut scout = Scout::new(Search::new(problem, frontier, moments, progress)?, on_frontier.clone())?;
    let alphas = grid::alphas(&mut scout, problem, &etas, &on_frontier)?;

    let tastes: Vec<Taste> = alphas.iter().flat_map(|alpha| etas.iter().map(|eta| Taste::new(*eta, *alpha))).collect();
    let mut cells: Vec<Option<Candidate>> = on_frontier.into_iter().map(Some).collect();
    for cell in SIDE..tastes.len() {
        scout.search.done = 0.2 + 0.7 * cell as f64 / tastes.len() as f64;
        let mut best = scout.follow(tastes[cell], cells[cell - SIDE].as_ref())?;
        scout.explore(tastes[cell], &mut best)?;
        cells.push(best);
    }
    share(&mut scout, &tastes, &mut cells)?;

    let mut cells = cells.into_iter();
    let curve = |alpha: &f64| {
        let portfolios = etas.iter().zip(&mut cells).map(|(eta, found)| Skewed::new(*eta, *alpha, found, moments));
        Ok(Curve { alpha: *alpha, portfolios: portfolios.collect::<Result<_, Failure>>()? })
    };
    Ok(Surface { curves: alphas.iter().map(curve).collect::<Result<_, Failure>>()? })
}

/// Lets each cell start from its neighbours and from the best known, until none gains by it.
fn share(scout: &mut Scout, tastes: &[Taste], cells: &mut [Option<Candidate>]) -> Result<(), Failure> {
    let mut is_news = vec![true; cells.len()];
    while is_news[SIDE..].contains(&true) {
        for cell in (SIDE..cells.len()).rev() {
            is_news[cell] |= scout.try_favourite(tastes[cell], &mut cells[cell])?;
            let news = cells[cell].as_ref().filter(|_| std::mem::take(&mut is_news[cell]));
            let Some(start) = news.map(|found| found.amounts.clone()) else {
                is_news[cell] = false;
                continue;
            };
            let beside = [cell - 1, cell + 1].into_iter().filter(|other| other / SIDE == cell / SIDE);
            for other in beside.chain([cell - SIDE, cell + SIDE]).filter(|other| (SIDE..tastes.len()).contains(other)) {
                is_news[other] |= scout.try_from(tastes[other], &mut cells[other], &start)?;
            }
        }
    }
    Ok(())
}

impl Surface {
    /// Curve after curve.
    pub(crate) fn portfolios(&self) -> impl Iterator<Item = &Skewed> {
        self.curves.iter().flat_map(|curve| &curve.portfolios)
    }
}
