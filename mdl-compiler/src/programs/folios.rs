//! `FOLIOS.CP`: the user's own portfolios.

use crate::machine::{Dialect, Machine, Outcome};
use crate::scope::Scope;
use crate::syntax::tree::{Assignment, Op};
use crate::{messages, work};
use cp_core::{Diagnostic, Estimates, Failure, Problem, Progress, Source, Unwatched, Value};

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

pub fn read_folios_watched(
    source: &Source,
    estimates: &Estimates,
    problem: &Problem,
    progress: &dyn Progress,
) -> Result<Folios, Failure> {
    let mut scope = Scope::of(estimates);
    let keep: Vec<bool> = estimates.assets().iter().map(|name| problem.assets().position(name).is_some()).collect();
    scope.narrow(&keep);
    if scope.assets() != &problem.assets()[..] {
        // `MARKIN.M` was edited by hand.
        scope = Scope::new(estimates.horizon());
        problem.assets().iter().for_each(|name| scope.add_asset(name));
    }
    scope.values.insert("er".into(), Value::Vector(problem.er().to_vec()));
    scope
        .values
        .insert("std".into(), Value::Vector(problem.covariance().diagonal().iter().map(|v| v.sqrt()).collect()));
    let mut machine = Machine::new(source, scope, progress);
    let mut file = FoliosFile { names: Vec::new(), warnings: Vec::new() };
    machine.run(&mut file, &[])?;
    let is_vector = |name: &String| matches!(machine.scope.values.get(name), Some(Value::Vector(_)));
    let portfolios = file.names.into_iter().filter(is_vector).map(|name| (name.clone(), machine.scope.vector(&name)));
    Ok(Folios { portfolios: portfolios.collect(), warnings: file.warnings })
}

struct FoliosFile {
    names: Vec<String>,
    warnings: Vec<Diagnostic>,
}

impl Dialect for FoliosFile {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        let name = assignment.target.text.as_ref();
        if name == "all" {
            return Err(machine.fault(messages::all_is_fixed(), None, &assignment.target.span));
        }
        machine.assign(assignment)?;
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
