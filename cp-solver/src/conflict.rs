//! From constraints that conflict to a set in which every member is needed for the conflict.

use crate::basis::Basis;
use crate::limits::{Interval, Limits};
use crate::model::{Model, natural_limits};
use crate::simplex::make_feasible;
use crate::trouble::Trouble;
use cp_core::{Problem, Progress};

/// The deletion filter: drop each suspect in turn, for good if the rest still conflict.
pub(crate) fn minimal(
    problem: &Problem,
    mut suspects: Vec<usize>,
    progress: &dyn Progress,
) -> Result<Vec<usize>, Trouble> {
    suspects.sort_unstable();
    suspects.dedup();
    let Ok(model) = Model::new(problem, suspects.iter().copied()) else {
        // Two limits on one variable cross, unless one of them is impossible by itself.
        let alone = suspects.iter().find(|suspect| Model::new(problem, [**suspect].into_iter()).is_err());
        return Ok(alone.map_or(suspects.clone(), |suspect| vec![*suspect]));
    };
    let mut stuck = Basis::new(&model);
    if is_feasible(&mut stuck, progress)? {
        return Err(Trouble::Inaccurate);
    }
    let mut limits: Vec<(usize, usize, Limits)> = suspects
        .iter()
        .filter_map(|index| {
            Limits::of_constraint(*index, &problem.constraints()[*index]).map(|(id, l)| (*index, id, l))
        })
        .collect();
    let mut guilty = Vec::new();
    for (tried, suspect) in suspects.iter().enumerate() {
        Trouble::unless_cancelled(progress, tried as f64 / suspects.len() as f64)?;
        // Starting where the last search got stuck, each trial takes only a few steps.
        let mut trial = stuck.clone();
        if let Some(row) = model.rows.iter().position(|row| row.constraint == Some(*suspect)) {
            trial.set_bounds(model.row_id(row), Interval::EVERYTHING);
        } else if let Some((_, variable, _)) = limits.iter().find(|(index, ..)| index == suspect) {
            let mut remaining = natural_limits(problem, *variable);
            let others = limits.iter().filter(|(index, id, _)| index != suspect && id == variable);
            others.for_each(|(.., limits)| remaining.narrow(limits));
            trial.set_bounds(*variable, remaining.range);
        }
        if is_feasible(&mut trial, progress)? {
            guilty.push(*suspect);
        } else {
            limits.retain(|(index, ..)| index != suspect);
            stuck = trial;
        }
    }
    Ok(guilty)
}

fn is_feasible(basis: &mut Basis, progress: &dyn Progress) -> Result<bool, Trouble> {
    match make_feasible(basis, progress) {
        Ok(()) => Ok(true),
        Err(Trouble::Infeasible(_)) => Ok(false),
        Err(trouble) => Err(trouble),
    }
}
