//! `MODEL.CP` parsed once, and compiled on the estimates of many dates.

use super::model::{Compiled, ModelFile, finish};
use crate::machine::{Dialect, Machine, Outcome};
use crate::scope::Scope;
use crate::syntax::tree::{Assignment, Labelled, Statement};
use crate::syntax::{self, Parsed};
use cp_core::{Estimates, Failure, Progress, Source, Value};
use std::sync::atomic::{AtomicBool, Ordering};

/// A model for estimates that come from the same series, whichever of them F leaves out.
#[derive(Debug)]
pub struct ParsedModel<'a> {
    source: &'a Source,
    statements: Vec<Parsed<'a>>,
    /// Only a run from the text finds the names that lack their quotes, so such runs go on until one succeeds.
    is_spelt_right: AtomicBool,
}

/// Amounts that take the place of whatever a model assigns to one name.
#[derive(Clone, Copy, Debug)]
pub struct Carried<'a> {
    pub name: &'a str,
    /// One for each asset of the estimates.
    pub amounts: &'a [f64],
}

impl<'a> ParsedModel<'a> {
    /// Errors wait for [`compile`](Self::compile), which knows the assets and so explains them better.
    pub fn new(source: &'a Source) -> Self {
        let mut statements = Vec::new();
        for tokens in syntax::stretches(source.text()) {
            for parsed in syntax::statements(source, &tokens) {
                let is_broken = parsed.error.is_some();
                statements.push(parsed);
                if is_broken {
                    return Self { source, statements, is_spelt_right: AtomicBool::new(false) };
                }
            }
        }
        Self { source, statements, is_spelt_right: AtomicBool::new(false) }
    }

    pub fn assigns(&self, name: &str) -> bool {
        let is_it =
            |parsed: &Parsed| matches!(&parsed.statement, Some(Statement::Assign(it)) if it.target.text == name);
        self.statements.iter().any(is_it)
    }

    /// Like [`compile`](crate::compile), but it prints nothing, and a series that F left out may be named: it is in no
    /// set, and `$` and every other vector are 0 there.
    pub fn compile(
        &self,
        estimates: &Estimates,
        carried: Option<Carried>,
        progress: &dyn Progress,
    ) -> Result<Compiled, Failure> {
        let mut scope = Scope::of(estimates);
        scope.admits_left_out = true;
        let mut machine = Machine::new(self.source, scope, progress);
        let mut dialect = Carrying { model: ModelFile::default(), estimates, carried };
        if self.is_spelt_right.load(Ordering::Relaxed) {
            machine.rerun(&self.statements, &mut dialect)?;
        } else {
            machine.run(&mut dialect, &[])?;
            self.is_spelt_right.store(true, Ordering::Relaxed);
        }
        finish(machine, dialect.model, estimates, &mut Default::default())
    }
}

struct Carrying<'a> {
    model: ModelFile,
    estimates: &'a Estimates,
    carried: Option<Carried<'a>>,
}

impl Dialect for Carrying<'_> {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        let Some(Carried { name, amounts }) = self.carried.filter(|carried| carried.name == assignment.target.text)
        else {
            return self.model.assign(machine, assignment);
        };
        let amount = |asset: &String| self.estimates.assets().position(asset).and_then(|at| amounts.get(at).copied());
        let vector = machine.scope.assets().iter().map(|asset| amount(asset).unwrap_or(0.0)).collect();
        machine.scope.values.insert(name.to_owned(), Value::Vector(vector));
        Ok(())
    }

    fn constrain(&mut self, machine: &mut Machine, labelled: Labelled) -> Outcome<()> {
        self.model.constrain(machine, labelled)
    }
}
