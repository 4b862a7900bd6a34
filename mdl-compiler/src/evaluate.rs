//! Evaluates an expression's steps on a stack.

use crate::linear::{Form, Forms};
use crate::machine::{Machine, Outcome, Stop};
use crate::misspelt::needs_quotes;
use crate::operand::Operand;
use crate::syntax::tree::{Binary, Op, Reduce, Span, Step, Unary, Word, span_of};
use crate::{messages, work};
use cp_core::{Diagnostic, Value, limits};

/// Each level of nesting can leave one operand waiting for each level of binding.
const STACK_LIMIT: usize = 8 * limits::NESTING;

impl Machine<'_> {
    /// The value of an expression that may not mention `$`.
    pub(crate) fn value(&mut self, steps: &[Step]) -> Outcome<Value> {
        if let Some(step) = steps.iter().find(|step| matches!(step.op, Op::Amounts)) {
            return Err(self.fault(messages::amounts_outside(), messages::constraint_example(), &step.span));
        }
        match self.evaluate(steps)? {
            Operand::Known(value) => Ok(value),
            _ => Err(self.not_linear(&span_of(steps))),
        }
    }

    /// The positions of the assets in a domain.
    pub(crate) fn domain(&mut self, steps: &[Step]) -> Outcome<Vec<usize>> {
        let operand = self.evaluate(steps)?;
        self.members(operand, &span_of(steps))
    }

    pub(crate) fn evaluate(&mut self, steps: &[Step]) -> Outcome<Operand> {
        self.check_items(steps)?;
        let mut stack = Vec::new();
        for step in steps {
            let operand = self.step(step, &mut stack)?;
            // Appending to a form takes no time, however long it is.
            let is_appended =
                matches!((&step.op, &operand), (Op::Binary(Binary::Add | Binary::Subtract), Operand::Form(_)));
            self.spend(if is_appended { 1 } else { operand.size() }, work::of_step(&step.op), &step.span)?;
            if operand.size() + self.combinations.coefficients > limits::COEFFICIENTS {
                return Err(self.fault(messages::too_many_coefficients(limits::COEFFICIENTS), None, &step.span));
            }
            stack.push(operand);
            if stack.len() > STACK_LIMIT {
                return Err(self.fault(messages::too_deep(limits::NESTING), messages::use_names(), &step.span));
            }
        }
        Ok(stack.pop().expect("an expression has a step"))
    }

    fn step(&mut self, Step { op, span }: &Step, stack: &mut Vec<Operand>) -> Outcome<Operand> {
        let assets = self.scope.assets().len();
        let mut pop = || stack.pop().expect("the grammar gives each step its operands");
        match op {
            Op::Number(number) => Ok(Operand::scalar(*number)),
            Op::Amounts => Ok(Operand::Forms(Forms::amounts(assets))),
            Op::Subscript(word) if self.names_asset(word) => Ok(match self.scope.position(&word.text) {
                None if self.scope.is_absent(&word.text) => Operand::Absent,
                position => Operand::Asset(position),
            }),
            Op::Subscript(word) => self.read(word, true).map(Operand::Known),
            Op::Name(word) => self.read(word, false).map(Operand::Known),
            Op::Unary(op) => {
                let operand = pop();
                if let (Operand::Form(form), Unary::Abs) = (&operand, op) {
                    self.spend(form.size(), work::TERM, span)?;
                }
                operand.unary(*op, &mut self.combinations).ok_or_else(|| match op {
                    Unary::Sign => self.fault(messages::not_linear(), messages::sign_uses(), span),
                    _ => self.not_linear(span),
                })
            }
            Op::Binary(op) => {
                let (right, left) = (pop(), pop());
                left.binary(*op, right, assets).ok_or_else(|| match op {
                    Binary::Compare(_) => self.fault(messages::not_linear(), messages::one_relation(), span),
                    _ => self.not_linear(span),
                })
            }
            Op::Reduce(Reduce::Sum) => self.total(pop(), &Vec::from_iter(0..assets), span),
            Op::Reduce(extreme) => self.extreme(pop(), *extreme, span),
            Op::SumOver => {
                let (operand, domain) = (pop(), self.members(pop(), span)?);
                self.total(operand, &domain, span)
            }
            Op::Index => match (pop(), pop()) {
                (Operand::Asset(Some(asset)), Operand::Known(value)) => Ok(Operand::scalar(value.at(asset))),
                (Operand::Asset(Some(asset)), operand) => self.total(operand, &[asset], span),
                (Operand::Absent, operand) => self.total(operand, &[], span),
                (Operand::Asset(None), _) => {
                    let name = self.departed_named.last().map_or("", |word| word.0.as_str());
                    Err(self.fault(messages::departed(name), messages::keep_in_all(), span))
                }
                _ => Err(self.fault(messages::index_not_asset(), messages::sum_over_set(), span)),
            },
            Op::OpenList => self.spend(assets, work::NUMBER, span).map(|()| Operand::List(vec![None; assets])),
            Op::Item { asset, has_value } => {
                let value = if *has_value { pop() } else { Operand::scalar(1.0) };
                match (value, pop()) {
                    (Operand::Known(Value::Scalar(number)), Operand::List(list)) => self.add_item(list, asset, number),
                    _ => Err(self.fault(messages::item_not_scalar(), messages::pick_one(), span)),
                }
            }
            Op::BadItem => Err(self.bad_item(span)),
            Op::CloseList => Ok(match pop() {
                Operand::List(list) => {
                    Operand::Known(Value::Vector(list.iter().map(|item| item.unwrap_or(0.0)).collect()))
                }
                other => other,
            }),
        }
    }

    /// Finds a list item that is no item before its parts are read as values.
    fn check_items(&self, steps: &[Step]) -> Outcome<()> {
        steps.iter().find(|step| matches!(step.op, Op::BadItem)).map_or(Ok(()), |step| Err(self.bad_item(&step.span)))
    }

    fn bad_item(&self, span: &Span) -> Stop {
        let text = &self.source.text()[span.start..];
        let item = &text[..span.len()];
        let digits_after_comma =
            text[span.len()..].strip_prefix(',').map_or("", |rest| rest.split('@').next().unwrap_or(""));
        if item.parse::<i64>().is_ok() && digits_after_comma.parse::<f64>().is_ok() {
            self.fault(messages::decimal_comma(), messages::write_instead(format!("{item}.{digits_after_comma}")), span)
        } else {
            self.fault(messages::bad_item(), messages::bad_item_cure(), span)
        }
    }

    /// In square brackets an asset hides a value of the same name, except for a plain `all`.
    fn names_asset(&mut self, word: &Word) -> bool {
        self.note_if_departed(word);
        self.scope.is_asset(&word.text) && &self.source.text()[word.span.clone()] != "all"
    }

    fn note_if_departed(&mut self, word: &Word) -> bool {
        let has_departed = self.scope.has_departed(&word.text);
        self.departed_named.extend(has_departed.then(|| (word.text.to_string(), word.span.clone())));
        has_departed
    }

    pub(crate) fn read(&self, word: &Word, may_be_asset: bool) -> Outcome<Value> {
        if self.scope.spoiled.contains(word.text.as_ref()) || self.misspelt_at.contains(&word.span.start) {
            return Err(Stop::AlreadyReported);
        }
        if let Some(value) = self.scope.values.get(word.text.as_ref()) {
            return Ok(value.clone());
        }
        // The word may be only the start of a name, as in `beta.^BVSP`.
        let start = word.span.start;
        Err(match self.scope.name_at_start(&self.source.text()[start..]).filter(|name| name.len() > word.span.len()) {
            Some(name) if self.scope.is_value(name) => self.placed(needs_quotes(name), &(start..start + name.len())),
            Some(name) => self.placed(self.scope.undefined(name, may_be_asset), &(start..start + name.len())),
            None => self.placed(self.scope.undefined(&word.text, may_be_asset), &word.span),
        })
    }

    fn add_item(&mut self, mut list: Vec<Option<f64>>, asset: &Word, number: f64) -> Outcome<Operand> {
        if let Some(position) = self.scope.position(&asset.text) {
            if list[position].replace(number).is_some() {
                return Err(self.fault(
                    messages::listed_twice(asset.text.as_ref()),
                    messages::list_once(),
                    &asset.span,
                ));
            }
        } else if !self.note_if_departed(asset) && !self.scope.is_absent(&asset.text) {
            return Err(self.unknown_asset(asset));
        }
        Ok(Operand::List(list))
    }

    pub(crate) fn unknown_asset(&self, asset: &Word) -> Stop {
        if self.is_universe_spoiled || self.misspelt_at.contains(&asset.span.start) {
            Stop::AlreadyReported
        } else {
            self.placed(self.scope.unknown_asset(&asset.text), &asset.span)
        }
    }

    fn members(&mut self, domain: Operand, span: &Span) -> Outcome<Vec<usize>> {
        let everyone = 0..self.scope.assets().len();
        match domain {
            Operand::Asset(asset) => Ok(Vec::from_iter(asset)),
            Operand::Absent => Ok(Vec::new()),
            Operand::Known(value) => {
                self.spend(everyone.len(), 2 * work::NUMBER, span)?;
                self.check_finite(&value, everyone.clone(), span)?;
                Ok(everyone.filter(|asset| value.at(*asset) != 0.0).collect())
            }
            _ => Err(self.not_linear(span)),
        }
    }

    fn total(&mut self, operand: Operand, domain: &[usize], span: &Span) -> Outcome<Operand> {
        if let Operand::Known(value) = &operand {
            self.spend(domain.len(), 2 * work::NUMBER, span)?;
            self.check_finite(value, domain.iter().copied(), span)?;
            return Ok(Operand::scalar(domain.iter().fold(0.0, |sum, asset| sum + value.at(*asset))));
        }
        let forms = operand.into_forms(self.scope.assets().len()).ok_or_else(|| self.not_linear(span))?;
        self.total_of(&forms, domain, span).map(Operand::Form)
    }

    /// The total of the forms of some assets. It is paid for first, as it can be far larger than the forms.
    pub(crate) fn total_of(&mut self, forms: &Forms, domain: &[usize], span: &Span) -> Outcome<Form> {
        self.spend(forms.terms_in_total(domain.len()), work::TERM, span)?;
        forms.total(domain, &mut self.combinations).map_err(|asset| self.not_finite(Some(asset), span))
    }

    fn extreme(&mut self, operand: Operand, which: Reduce, span: &Span) -> Outcome<Operand> {
        let Operand::Known(value) = operand else { return Err(self.not_linear(span)) };
        let everyone = 0..self.scope.assets().len();
        self.check_finite(&value, everyone.clone(), span)?;
        self.spend(everyone.len(), 3 * work::NUMBER, span)?;
        let pick = if which == Reduce::Largest { f64::max } else { f64::min };
        Ok(Operand::scalar(everyone.map(|asset| value.at(asset)).fold(f64::NAN, pick)))
    }

    pub(crate) fn check_finite(
        &self,
        value: &Value,
        mut domain: impl Iterator<Item = usize>,
        span: &Span,
    ) -> Outcome<()> {
        domain
            .find(|asset| !value.at(*asset).is_finite())
            .map_or(Ok(()), |asset| Err(self.not_finite(Some(asset), span)))
    }

    pub(crate) fn not_finite(&self, asset: Option<usize>, span: &Span) -> Stop {
        let message =
            asset.map_or_else(messages::not_finite, |asset| messages::not_finite_at(&self.scope.assets()[asset]));
        self.placed(Diagnostic::error(message).hint(messages::not_finite_cure()), span)
    }

    pub(crate) fn not_linear(&self, span: &Span) -> Stop {
        self.fault(messages::not_linear(), messages::linear_uses(), span)
    }
}
