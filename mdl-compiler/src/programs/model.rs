//! `MODEL.CP`: constraints and costs, compiled to a [`Problem`].

use crate::covariance::LastCovariance;
use crate::linear::Form;
use crate::machine::{Dialect, Machine, Outcome};
use crate::messages;
use crate::operand::Operand;
use crate::scope::Scope;
use crate::syntax::tree::{Assignment, Binary, Comparison, Labelled, Op, Span, Step, span_of};
use crate::write::push_assignment;
use cp_core::{
    Constraint, Diagnostic, Estimates, Expression, Failure, Problem, Progress, Relation, Source, Value, limits,
};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Compiled {
    pub problem: Problem,
    pub printed: Vec<Printed>,
    /// Each name with its final value, over the problem's assets.
    pub values: Vec<Printed>,
    pub warnings: Vec<Diagnostic>,
}

/// A name and its value at some point of the model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Printed {
    pub name: String,
    pub value: Value,
    /// `all` at that point.
    pub assets: Arc<[String]>,
}

impl Printed {
    /// As an MDL statement, with a line end.
    pub fn to_mdl(&self) -> String {
        let mut text = String::new();
        push_assignment(&mut text, &crate::write_name(&self.name), &self.value, &self.assets);
        text
    }
}

/// Runs a model after its estimates.
pub fn compile(source: &Source, estimates: &Estimates, progress: &dyn Progress) -> Result<Compiled, Failure> {
    Compiler::default().compile(source, estimates, progress)
}

/// For one edit of a model after another: problems whose risks are the same share one covariance matrix.
#[derive(Debug, Default)]
pub struct Compiler(LastCovariance);

impl Compiler {
    /// Gives what [`compile`] gives.
    pub fn compile(
        &mut self,
        source: &Source,
        estimates: &Estimates,
        progress: &dyn Progress,
    ) -> Result<Compiled, Failure> {
        let mut machine = Machine::new(source, Scope::of(estimates), progress);
        let mut model = ModelFile::default();
        machine.run(&mut model, &[])?;
        finish(machine, model, estimates, &mut self.0)
    }
}

/// The problem that a model has stated, once all its statements have run.
pub(super) fn finish(
    mut machine: Machine,
    mut model: ModelFile,
    estimates: &Estimates,
    last: &mut LastCovariance,
) -> Result<Compiled, Failure> {
    let mut warnings = std::mem::take(&mut machine.warnings);
    warnings.extend(changed_underlying(&machine, estimates));
    warnings.extend(model.idle_floors(&machine));
    let printed = std::mem::take(&mut model.printed);
    let problem =
        model.into_problem(&mut machine, estimates, last).map_err(|error| error.in_file(machine.source.name()))?;
    let assets: Arc<[String]> = machine.scope.assets().into();
    let values = machine.scope.values.into_iter().map(|(name, value)| Printed { name, value, assets: assets.clone() });
    Ok(Compiled { problem, printed, values: values.collect(), warnings })
}

#[derive(Default)]
pub(super) struct ModelFile {
    constraints: Vec<Constraint>,
    coefficients: usize,
    cost: Form,
    /// The line of each label.
    labels: HashMap<String, usize>,
    /// A byte of the text and the line ends before it, so that counting lines never starts over.
    counted: (usize, usize),
    /// The assets that a statement, known by its first byte and its last, keeps above a negative amount.
    negative_floors: BTreeMap<(usize, usize), Vec<usize>>,
    printed: Vec<Printed>,
    /// Where each constraint that uses `sign($)` stands, by its label without an asset.
    counts_at: HashMap<String, Span>,
    /// Where the last cost that uses it stands.
    fee_at: Option<Span>,
}

impl Dialect for ModelFile {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        if assignment.target.text == "all" && !self.labels.is_empty() {
            return Err(machine.fault(messages::all_too_late(), messages::move_up(), &assignment.target.span));
        }
        machine.assign(assignment)
    }

    fn constrain(&mut self, machine: &mut Machine, Labelled { label, domain, mut body }: Labelled) -> Outcome<()> {
        let line = self.line_at(machine.source, label.span.start);
        if let Some(first_line) = self.labels.get(label.text.as_ref()) {
            let message = messages::label_twice(label.text.as_ref(), first_line);
            return Err(machine.fault(message, messages::choose_another_name(), &label.span));
        }
        self.labels.insert(label.text.to_string(), line);
        machine.combinations.first_variable = machine.scope.assets().len();
        let span = span_of(&body);
        let comparison = take_comparison(&mut body);
        let domain = domain.map(|domain| machine.domain(&domain)).transpose()?;
        let excess = machine.evaluate(&body)?;
        if matches!(excess, Operand::Known(_)) {
            return Err(machine.fault(messages::no_amounts(), messages::constraint_example(), &span));
        }
        let (relation, sign) = match comparison {
            Some(Comparison::Equal) => (Relation::Equal, 1.0),
            Some(Comparison::AtMost) => (Relation::AtMost, 1.0),
            Some(Comparison::AtLeast) => (Relation::AtMost, -1.0),
            Some(Comparison::Less) => {
                return Err(machine.fault(messages::bad_relation("<"), messages::write_instead("<="), &span));
            }
            Some(Comparison::Greater) => {
                return Err(machine.fault(messages::bad_relation(">"), messages::write_instead(">="), &span));
            }
            Some(Comparison::Unequal) => {
                return Err(machine.fault(messages::bad_relation("~="), messages::constraint_example(), &span));
            }
            None if domain.is_some() => {
                return Err(machine.fault(messages::missing_relation(), messages::constraint_example(), &span));
            }
            None => return self.charge(machine, excess, &span),
        };
        let mut add = |machine: &mut Machine, label: String, form: Form| {
            let (expression, constant) = convex(machine, form.mapped(|number| sign * number), &span)?;
            let mut constraint = Constraint::new(label, expression, relation, 0.0 - constant);
            constraint.line = Some(line);
            self.add(machine, constraint, &span)
        };
        let Some(domain) = domain else {
            let form = single(machine, excess, &span)?;
            return add(machine, label.text.into_owned(), form);
        };
        let forms = excess.into_forms(machine.scope.assets().len()).ok_or_else(|| machine.not_linear(&span))?;
        domain.into_iter().try_for_each(|asset| {
            let form = machine.total_of(&forms, &[asset], &span)?;
            add(machine, format!("{}[{}]", label.text, machine.scope.assets()[asset]), form)
        })
    }

    fn print(&mut self, machine: &mut Machine, name: &str, value: Value) {
        let unchanged =
            self.printed.last().map(|last| &last.assets).filter(|assets| assets.len() == machine.scope.assets().len());
        let assets = unchanged.cloned().unwrap_or_else(|| machine.scope.assets().into());
        self.printed.push(Printed { name: name.to_owned(), value, assets });
    }
}

impl ModelFile {
    fn line_at(&mut self, source: &Source, byte: usize) -> usize {
        self.counted = (byte, self.counted.1 + source.text()[self.counted.0..byte].matches('\n').count());
        self.counted.1 + 1
    }

    fn add(&mut self, machine: &mut Machine, constraint: Constraint, span: &Span) -> Outcome<()> {
        let expression = &constraint.expression;
        if constraint.relation == Relation::Equal && !expression.kinks().is_empty() {
            return Err(machine.fault(messages::not_convex(), messages::convex_uses(), span));
        }
        if !expression.signs().is_empty() {
            self.counts_at.insert(statement_label(&constraint).to_owned(), span.clone());
        }
        if let ([(asset, coefficient)], [], [], Relation::AtMost) =
            (expression.linear(), expression.kinks(), expression.signs(), constraint.relation)
            && *coefficient < 0.0
            && constraint.limit > 0.0
        {
            self.negative_floors.entry((span.start, span.end)).or_default().push(*asset);
        }
        self.coefficients += expression.linear().len() + expression.kinks().len() + expression.signs().len();
        self.constraints.push(constraint);
        if self.constraints.len() > limits::CONSTRAINTS {
            return Err(machine.fatal(messages::too_many_constraints(limits::CONSTRAINTS), span));
        }
        if self.coefficients + machine.combinations.coefficients > limits::COEFFICIENTS {
            return Err(machine.fatal(messages::too_many_coefficients(limits::COEFFICIENTS), span));
        }
        Ok(())
    }

    fn charge(&mut self, machine: &mut Machine, charge: Operand, span: &Span) -> Outcome<()> {
        let (expression, constant) = convex(machine, single(machine, charge, span)?, span)?;
        let (terms, kinks) = (expression.linear().to_vec(), expression.kinks().to_vec());
        let charge = Form { constant, terms, kinks, signs: expression.signs().to_vec() };
        if !charge.signs.is_empty() {
            self.fee_at = Some(span.clone());
        }
        self.coefficients += charge.size();
        self.cost = std::mem::take(&mut self.cost).plus(charge);
        if self.coefficients > limits::COEFFICIENTS {
            return Err(machine.fatal(messages::too_many_coefficients(limits::COEFFICIENTS), span));
        }
        Ok(())
    }

    fn idle_floors(&self, machine: &Machine) -> Vec<Diagnostic> {
        const SHOWN: usize = 10;
        let shortable = machine.scope.vector("shortable");
        let warning = |((start, end), assets): (&(usize, usize), &Vec<usize>)| {
            let long_only = assets.iter().filter(|asset| shortable[**asset] == 0.0);
            let names: Vec<&String> = long_only.map(|asset| &machine.scope.assets()[*asset]).collect();
            let warning = (!names.is_empty()).then(|| Diagnostic::warning(messages::idle_floor(names)))?;
            Some(warning.at(machine.source.place(*start..*end)).hint(messages::allow_short_sales()))
        };
        self.negative_floors.iter().filter_map(warning).take(SHOWN).collect()
    }

    fn into_problem(
        self,
        machine: &mut Machine,
        estimates: &Estimates,
        last: &mut LastCovariance,
    ) -> Result<Problem, Diagnostic> {
        let scope = &machine.scope;
        let origins: Vec<usize> = scope.assets().iter().filter_map(|name| estimates.assets().position(name)).collect();
        let (mut er, mut signed_std) = (scope.vector("er"), machine.std()?);
        for (asset, _) in scope.vector("short").iter().enumerate().filter(|(_, short)| **short != 0.0) {
            (er[asset], signed_std[asset]) = (-er[asset], -signed_std[asset]);
        }
        let mut problem =
            Problem::new(scope.universe()?, er, last.or_anew(estimates.correlation(), origins, signed_std)?)?;
        for (asset, _) in scope.vector("shortable").iter().enumerate().filter(|(_, shortable)| **shortable != 0.0) {
            problem.allow_short_sales(asset);
        }
        for terms in std::mem::take(&mut machine.combinations.forms) {
            problem.add_combination(terms)?;
        }
        problem.add_constraints(self.constraints)?;
        let cost = Expression::new(self.cost.terms, self.cost.kinks).with_signs(self.cost.signs);
        problem.set_cost(cost, self.cost.constant)?;
        if let Some((constraint, error)) = problem.misused_sign() {
            let span = constraint.map_or(self.fee_at, |found| self.counts_at.get(statement_label(found)).cloned());
            return Err(error.at(machine.source.place(span.unwrap_or_default())));
        }
        Ok(problem)
    }
}

/// `cap`, for `cap[PET4]`.
fn statement_label(constraint: &Constraint) -> &str {
    constraint.label.split('[').next().unwrap_or_default()
}

/// Turns `left OP right` into `left - right`, and gives the OP.
fn take_comparison(body: &mut [Step]) -> Option<Comparison> {
    let last = body.last_mut()?;
    let Op::Binary(Binary::Compare(comparison)) = last.op else { return None };
    last.op = Op::Binary(Binary::Subtract);
    Some(comparison)
}

fn single(machine: &Machine, operand: Operand, span: &Span) -> Outcome<Form> {
    operand.into_form().map_err(|_| machine.fault(messages::bare_vector(), messages::sum_or_for(), span))
}

/// The form's terms and its constant, if it is finite and convex.
fn convex(machine: &Machine, form: Form, span: &Span) -> Outcome<(Expression, f64)> {
    if !form.is_finite() {
        return Err(machine.not_finite(None, span));
    }
    let expression = Expression::new(form.terms, form.kinks).with_signs(form.signs);
    if expression.kinks().iter().any(|kink| kink.weight < 0.0) {
        return Err(machine.fault(messages::not_convex(), messages::convex_uses(), span));
    }
    Ok((expression, form.constant))
}

fn changed_underlying(machine: &Machine, estimates: &Estimates) -> Option<Diagnostic> {
    let scope = &machine.scope;
    let options = estimates.notes.underlyings.iter().filter(|(option, _)| scope.position(option).is_some());
    options.into_iter().find_map(|(option, underlying)| {
        let (now, before) = (scope.position(underlying)?, estimates.assets().position(underlying)?);
        let originals = [("er", estimates.er()[before]), ("std", estimates.std()[before])];
        let (name, _) = originals.into_iter().find(|(name, original)| scope.values[*name].at(now) != *original)?;
        let warning =
            Diagnostic::warning(messages::changes_underlying(underlying, option)).hint(messages::move_to_deriv());
        Some(machine.at_assignment(warning, name))
    })
}
