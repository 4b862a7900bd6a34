//! `FOLIOS.CP`: the user's own portfolios.

use crate::machine::{Dialect, Machine, Outcome};
use crate::scope::Scope;
use crate::syntax::tree::{Assignment, Op, Step};
use crate::{messages, work};
use cp_core::{Diagnostic, Estimates, Failure, Problem, Progress, Source, Unwatched, Value};
use std::collections::HashSet;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Folios {
    /// Each portfolio's name and its amount of each asset of the problem.
    pub portfolios: Vec<(String, Vec<f64>)>,
    pub warnings: Vec<Diagnostic>,
}

/// `problem` was compiled from `estimates`.
pub fn read_folios(source: &Source, estimates: &Estimates, problem: &Problem) -> Result<Folios, Failure> {
    read_folios_watched(source, estimates, problem, &Unwatched)
}

/// Amounts of assets that the model has taken out of `all` are left out, with a warning.
pub fn read_folios_watched(
    source: &Source,
    estimates: &Estimates,
    problem: &Problem,
    progress: &dyn Progress,
) -> Result<Folios, Failure> {
    let (scope, file) = run(source, scope(estimates, problem, &HashSet::new()), progress)?;
    Ok(Folios { portfolios: file.portfolios(&scope).collect(), warnings: file.warnings })
}

/// One of the user's portfolios.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Folio {
    pub name: String,
    /// Of each asset of the problem.
    pub amounts: Vec<f64>,
    /// Of the assets that the model has taken out of `all`, by their positions in the estimates.
    pub outside: Vec<(usize, f64)>,
}

/// The portfolios with all that they hold. `problem` was compiled from `estimates`.
pub fn read_whole_folios(
    source: &Source,
    estimates: &Estimates,
    problem: &Problem,
    progress: &dyn Progress,
) -> Result<Vec<Folio>, Failure> {
    let (narrow, file) = run(source, scope(estimates, problem, &HashSet::new()), progress)?;
    // A second run, with room for the outsiders, serves only the portfolios that name them.
    let wide = (!file.outsiders.is_empty()).then(|| run(source, scope(estimates, problem, &file.outsiders), progress));
    let wide = wide.transpose()?.map(|(scope, _)| scope);
    let folio = |(name, amounts): (String, Vec<f64>)| {
        let Some(wide) = wide.as_ref().filter(|_| file.with_outsiders.contains(&name)) else {
            return Folio { name, amounts, outside: Vec::new() };
        };
        let (inside, outside): (Vec<_>, Vec<_>) =
            wide.assets().iter().zip(wide.vector(&name)).partition(|(asset, _)| !file.outsiders.contains(*asset));
        let held = outside.into_iter().filter(|(_, amount)| *amount != 0.0);
        let outside = held.filter_map(|(asset, amount)| Some((estimates.assets().position(asset)?, amount))).collect();
        Folio { name, amounts: inside.into_iter().map(|(_, amount)| amount).collect(), outside }
    };
    Ok(file.portfolios(&narrow).map(folio).collect())
}

/// The model's assets and numbers, and some others that are not in `all`.
fn scope(estimates: &Estimates, problem: &Problem, outsiders: &HashSet<String>) -> Scope {
    let mut scope = Scope::of(estimates);
    let is_kept = |name: &String| problem.assets().position(name).is_some() || outsiders.contains(name);
    scope.narrow(&Vec::from_iter(estimates.assets().iter().map(is_kept)));
    if !scope.assets().iter().filter(|name| !outsiders.contains(*name)).eq(problem.assets().iter()) {
        // `MARKIN.M` was edited by hand.
        scope = Scope::new(estimates.horizon());
        problem.assets().iter().for_each(|name| scope.add_asset(name));
    }
    let (mut er, mut std, mut all) = (scope.vector("er"), scope.vector("std"), vec![0.0; scope.assets().len()]);
    for (at, name) in scope.assets().iter().enumerate() {
        if let Some(own) = problem.assets().position(name) {
            (er[at], std[at], all[at]) = (problem.er()[own], problem.covariance()[(own, own)].sqrt(), 1.0);
        }
    }
    scope.values.extend([("er", er), ("std", std), ("all", all)].map(|(name, own)| (name.into(), Value::Vector(own))));
    scope
}

fn run(source: &Source, scope: Scope, progress: &dyn Progress) -> Result<(Scope, FoliosFile), Failure> {
    let (mut machine, mut file) = (Machine::new(source, scope, progress), FoliosFile::default());
    machine.run(&mut file, &[])?;
    Ok((machine.scope, file))
}

#[derive(Default)]
struct FoliosFile {
    names: Vec<String>,
    /// The assets that it names although they have left `all`, and the values that depend on them.
    outsiders: HashSet<String>,
    with_outsiders: HashSet<String>,
    warnings: Vec<Diagnostic>,
}

impl FoliosFile {
    fn portfolios(&self, scope: &Scope) -> impl Iterator<Item = (String, Vec<f64>)> {
        let is_vector = |name: &&String| matches!(scope.values.get(*name), Some(Value::Vector(_)));
        self.names.iter().filter(is_vector).map(|name| (name.clone(), scope.vector(name)))
    }
}

impl Dialect for FoliosFile {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        let name = assignment.target.text.as_ref();
        if name == "all" {
            return Err(machine.fault(messages::all_is_fixed(), None, &assignment.target.span));
        }
        machine.assign(assignment)?;
        let reads_outsiders =
            |step: &Step| matches!(&step.op, Op::Name(word) if self.with_outsiders.contains(&*word.text));
        if !machine.departed_named.is_empty() || assignment.value.iter().any(reads_outsiders) {
            self.outsiders.extend(machine.departed_named.iter().map(|(asset, _)| asset.clone()));
            self.with_outsiders.insert(name.to_owned());
        }
        let has_amounts = assignment.value.iter().any(|step| matches!(step.op, Op::Item { has_value: true, .. }));
        if has_amounts && !["er", "std"].contains(&name) {
            machine.spend(self.names.len(), 2 * work::NUMBER, &assignment.target.span)?;
            if !self.names.iter().any(|known| known == name) {
                self.names.push(name.to_owned());
            }
            self.warnings.extend(machine.departed_named.iter().map(|(asset, span)| {
                Diagnostic::warning(messages::ignored_holding(asset)).at(machine.source.place(span.clone()))
            }));
        }
        Ok(())
    }
}
