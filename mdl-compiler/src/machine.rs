//! Runs a program's statements in order, and collects every independent error.

use crate::linear::Combinations;
use crate::scope::Scope;
use crate::syntax::tree::{Assignment, Binary, Labelled, Op, Span, Statement, Step, Word, span_of};
use crate::syntax::{self, Parsed};
use crate::{messages, misspelt, work};
use cp_core::{Diagnostic, Failure, Horizon, Message, Progress, Source, Value};
use std::collections::{HashMap, HashSet};

const ERROR_LIMIT: usize = 30;
/// Numbers that one program may keep.
const MEMORY_LIMIT: usize = 100_000_000;

pub(crate) type Outcome<T> = Result<T, Stop>;

/// Why a statement was not carried out.
pub(crate) enum Stop {
    Error(Diagnostic),
    /// It depends on a statement that failed.
    AlreadyReported,
    /// No later statement is worth running.
    Fatal(Failure),
}

/// What differs between the kinds of `.CP` file.
pub(crate) trait Dialect {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()>;

    fn constrain(&mut self, machine: &mut Machine, labelled: Labelled) -> Outcome<()> {
        Err(machine.fault(messages::constraint_elsewhere(), None, &labelled.label.span))
    }

    fn print(&mut self, _machine: &mut Machine, _name: &str, _value: Value) {}
}

pub(crate) struct Machine<'a> {
    pub source: &'a Source,
    pub scope: Scope,
    pub combinations: Combinations,
    /// The assets that the current statement names although they have left `all`.
    pub departed_named: Vec<(String, Span)>,
    /// Whether a statement that declares assets has failed, so that unknown assets are no news.
    pub is_universe_spoiled: bool,
    /// Where the names start that the current statement has already had an error for.
    pub misspelt_at: HashSet<usize>,
    pub warnings: Vec<Diagnostic>,
    /// Where each name was last assigned.
    assigned_at: HashMap<String, Span>,
    progress: &'a dyn Progress,
    work: u64,
    memory: usize,
}

impl<'a> Machine<'a> {
    pub(crate) fn new(source: &'a Source, scope: Scope, progress: &'a dyn Progress) -> Self {
        Self {
            source,
            scope,
            combinations: Combinations::default(),
            departed_named: Vec::new(),
            is_universe_spoiled: false,
            misspelt_at: HashSet::new(),
            warnings: Vec::new(),
            assigned_at: HashMap::new(),
            progress,
            work: 0,
            memory: 0,
        }
    }

    /// `declarers` are the names whose assignment brings new assets.
    pub(crate) fn run(&mut self, dialect: &mut dyn Dialect, declarers: &[&str]) -> Result<(), Failure> {
        let mut errors = Vec::new();
        let source = self.source;
        for mut tokens in syntax::stretches(source.text()) {
            let span = tokens[0].0..tokens[0].2;
            if tokens.len() > syntax::MOST_TOKENS {
                return Err(self.too_large(&span));
            }
            self.charge(tokens.len(), work::TOKEN, &span)?;
            let misspelt = misspelt::mend(source.text(), &mut tokens, &self.scope, declarers);
            self.misspelt_at = misspelt.iter().map(|(span, _)| span.start).collect();
            errors.extend(misspelt.into_iter().take(ERROR_LIMIT + 1).map(|(span, error)| error.at(source.place(span))));
            for parsed in syntax::statements(source, &tokens) {
                self.run_statement(parsed, dialect, declarers, &mut errors)?;
                if errors.len() > ERROR_LIMIT {
                    errors.truncate(ERROR_LIMIT);
                    errors.push(Diagnostic::note(messages::more_errors()));
                    return Err(Failure::Invalid(errors));
                }
            }
        }
        if errors.is_empty() { Ok(()) } else { Err(Failure::Invalid(errors)) }
    }

    /// Runs statements that were parsed before, up to the first error.
    pub(crate) fn rerun(&mut self, statements: &[Parsed], dialect: &mut dyn Dialect) -> Result<(), Failure> {
        let mut errors = Vec::new();
        for parsed in statements {
            self.run_statement(parsed.clone(), dialect, &[], &mut errors)?;
            if !errors.is_empty() {
                return Err(Failure::Invalid(errors));
            }
        }
        Ok(())
    }

    fn run_statement(
        &mut self,
        Parsed { statement, error, mut spoiled, start }: Parsed,
        dialect: &mut dyn Dialect,
        declarers: &[&str],
        errors: &mut Vec<Diagnostic>,
    ) -> Result<(), Failure> {
        self.progress.check(start as f64 / self.source.text().len() as f64)?;
        errors.extend(error);
        let span = start..start;
        self.departed_named.clear();
        let outcome = match statement {
            None => Ok(()),
            Some(Statement::Labelled(labelled)) => dialect.constrain(self, labelled),
            Some(Statement::Print(word)) => self.read(&word, false).and_then(|value| {
                self.keep(&value, &word.span)?;
                dialect.print(self, &word.text, value);
                Ok(())
            }),
            Some(Statement::Assign(assignment)) => {
                dialect.assign(self, &assignment).inspect_err(|_| spoiled.push(assignment.target.text.into_owned()))
            }
        };
        self.is_universe_spoiled |= spoiled.iter().any(|name| declarers.contains(&name.as_str()));
        // A name that keeps an earlier value can still be read.
        self.scope.spoiled.extend(spoiled.into_iter().filter(|name| !self.scope.values.contains_key(name)));
        match outcome {
            Err(Stop::Error(error)) => {
                // Its hint may have come from comparing a name with every other.
                let is_affordable = self.charge(self.scope.values.len(), 20 * work::NAME, &span).is_ok();
                errors.push(error);
                if !is_affordable {
                    return Err(Failure::Invalid(std::mem::take(errors)));
                }
            }
            Err(Stop::Fatal(failure)) => return Err(failure),
            Ok(()) | Err(Stop::AlreadyReported) => {}
        }
        Ok(())
    }

    /// An ordinary assignment; to `all`, it narrows the universe.
    pub(crate) fn assign(&mut self, assignment: &Assignment) -> Outcome<()> {
        let target = &assignment.target;
        let name = target.text.as_ref();
        let has_meaning = self.scope.values.contains_key(name) || ["short", "shortable"].contains(&name);
        if self.scope.is_asset(name) && !has_meaning {
            return Err(self.fault(messages::assigns_asset(name), messages::choose_another_name(), &target.span));
        }
        self.store(assignment)
    }

    /// [`assign`](Self::assign), even if an asset has the same name.
    pub(crate) fn store(&mut self, Assignment { target, domain, value: steps }: &Assignment) -> Outcome<()> {
        let (name, span) = (target.text.as_ref(), span_of(steps));
        self.spend(self.scope.assets().len(), work::NUMBER, &span)?;
        let domain = domain.as_ref().map(|domain| self.domain(domain)).transpose()?;
        let is_partial = domain.as_ref().is_some_and(|domain| domain.len() < self.scope.assets().len());
        let value = match (self.value(steps)?, domain) {
            (Value::Scalar(number), None) if !number.is_finite() => return Err(self.not_finite(None, &span)),
            (value, None) => self.check_finite(&value, 0..self.scope.assets().len(), &span).map(|()| value)?,
            (value, Some(domain)) => {
                self.check_finite(&value, domain.iter().copied(), &span)?;
                let mut numbers = self.scope.vector(name);
                domain.into_iter().for_each(|asset| numbers[asset] = value.at(asset));
                Value::Vector(numbers)
            }
        };
        self.note_slips(target, steps, is_partial)?;
        self.assigned_at.insert(name.to_owned(), target.span.start..span.end);
        if name == "all" {
            let adds = matches!(steps[steps.len() - 1].op, Op::CloseList | Op::Binary(Binary::Or));
            return self.narrow(&value, adds, &span);
        }
        if !matches!(self.scope.values.get(name), Some(Value::Vector(_))) {
            self.keep(&value, &span)?;
        }
        self.scope.spoiled.remove(name);
        // Stored as vectors, these two are 0 for any asset declared later.
        let assets = 0..self.scope.assets().len();
        let value = if ["er", "std"].contains(&name) {
            Value::Vector(assets.map(|asset| value.at(asset)).collect())
        } else {
            value
        };
        self.scope.values.insert(name.to_owned(), value);
        Ok(())
    }

    /// Warns of assignments that are valid, but almost surely not what was meant.
    fn note_slips(&mut self, target: &Word, steps: &[Step], is_partial: bool) -> Outcome<()> {
        const MEANINGFUL: [&str; 7] = ["all", "er", "std", "short", "shortable", "Hurst", "extrap"];
        let name = target.text.as_ref();
        let is_one_list = matches!(steps, [Step { op: Op::OpenList, .. }, .., Step { op: Op::CloseList, .. }]);
        let warning = match MEANINGFUL.into_iter().find(|meant| meant.eq_ignore_ascii_case(name)) {
            Some(meant) if meant != name => {
                Diagnostic::warning(messages::miscased(name, meant)).hint(messages::did_you_mean(meant))
            }
            Some("er" | "std") if is_one_list && !is_partial => {
                self.spend(self.scope.assets().len(), work::NAME, &target.span)?;
                let item = |step: &Step| {
                    if let Op::Item { asset, .. } = &step.op { self.scope.position(&asset.text) } else { None }
                };
                let listed: HashSet<usize> = steps.iter().filter_map(item).collect();
                let unlisted: Vec<&String> = self
                    .scope
                    .assets()
                    .iter()
                    .enumerate()
                    .filter(|(asset, _)| !listed.contains(asset))
                    .map(|pair| pair.1)
                    .collect();
                if unlisted.is_empty() {
                    return Ok(());
                }
                Diagnostic::warning(messages::unlisted(name, unlisted)).hint(messages::list_or_pick(name))
            }
            _ => return Ok(()),
        };
        if self.warnings.len() < ERROR_LIMIT {
            self.warnings.push(warning.at(self.source.place(target.span.clone())));
        }
        Ok(())
    }

    /// `adds`: whether every asset that the statement names is meant to be in `all`.
    fn narrow(&mut self, value: &Value, adds: bool, span: &Span) -> Outcome<()> {
        if let Some((name, span)) = self.departed_named.first().filter(|_| adds) {
            return Err(self.fault(messages::all_cannot_grow(name), messages::keep_in_all(), span));
        }
        let keep: Vec<bool> = (0..self.scope.assets().len()).map(|asset| value.at(asset) != 0.0).collect();
        if !keep.contains(&true) {
            return Err(self.fault(messages::all_empty(), messages::keep_one(), span));
        }
        self.spend(self.memory, work::NUMBER, span)?;
        self.spend(self.scope.values.len() + 2 * keep.len(), work::NAME, span)?;
        self.scope.narrow(&keep);
        Ok(())
    }

    /// The final `std`, which may not be negative.
    pub(crate) fn std(&self) -> Result<Vec<f64>, Diagnostic> {
        let std = self.scope.vector("std");
        match std.iter().position(|std| *std < 0.0) {
            Some(asset) => {
                let error = Diagnostic::error(messages::negative_std(&self.scope.assets()[asset]));
                Err(self.at_assignment(error.hint(messages::std_cure()), "std"))
            }
            None => Ok(std),
        }
    }

    /// The final `Hurst`, `extrap`, `sample` and `interval`.
    pub(crate) fn horizon(&self) -> Result<Horizon, Diagnostic> {
        let mut horizon = Horizon::default();
        for index in 0..horizon.fields().len() {
            let (name, field) = &mut horizon.fields()[index];
            let name = *name;
            match self.scope.values.get(name) {
                Some(Value::Scalar(number)) => **field = *number,
                _ => return Err(self.at_assignment(Diagnostic::error(messages::must_be_scalar(name)), name)),
            }
            horizon.check().map_err(|error| self.at_assignment(error, name))?;
        }
        Ok(horizon)
    }

    /// Places a diagnostic at the last assignment to `name`, or else in the file.
    pub(crate) fn at_assignment(&self, diagnostic: Diagnostic, name: &str) -> Diagnostic {
        match self.assigned_at.get(name) {
            Some(span) => diagnostic.at(self.source.place(span.clone())),
            None => diagnostic.in_file(self.source.name()),
        }
    }

    /// Accounts for `count` things at a price from [`work`].
    pub(crate) fn spend(&mut self, count: usize, price: u64, span: &Span) -> Outcome<()> {
        self.charge(count, price, span).map_err(Stop::Fatal)
    }

    fn charge(&mut self, count: usize, price: u64, span: &Span) -> Result<(), Failure> {
        let checks_before = self.work / work::BETWEEN_CHECKS;
        self.work += count as u64 * price;
        if self.work / work::BETWEEN_CHECKS > checks_before {
            self.progress.check(span.end as f64 / self.source.text().len() as f64)?;
        }
        if self.work > work::LIMIT { Err(self.too_large(span)) } else { Ok(()) }
    }

    fn too_large(&self, span: &Span) -> Failure {
        Diagnostic::error(messages::too_large())
            .at(self.source.place(span.clone()))
            .hint(messages::compute_less())
            .into()
    }

    /// Appends an asset to `all`, which lengthens every vector.
    pub(crate) fn add_asset(&mut self, asset: &Word) -> Outcome<()> {
        self.spend(self.scope.values.len(), work::NAME, &asset.span)?;
        self.scope.add_asset(&asset.text);
        Ok(())
    }

    fn keep(&mut self, value: &Value, span: &Span) -> Outcome<()> {
        if let Value::Vector(numbers) = value {
            self.memory += numbers.len();
        }
        if self.memory > MEMORY_LIMIT { Err(Stop::Fatal(self.too_large(span))) } else { Ok(()) }
    }

    pub(crate) fn fault(&self, message: Message, hint: impl Into<Option<Message>>, span: &Span) -> Stop {
        self.placed(Diagnostic::error(message).hint(hint), span)
    }

    pub(crate) fn placed(&self, error: Diagnostic, span: &Span) -> Stop {
        Stop::Error(error.at(self.source.place(span.clone())))
    }

    pub(crate) fn fatal(&self, message: Message, span: &Span) -> Stop {
        Stop::Fatal(Diagnostic::error(message).at(self.source.place(span.clone())).into())
    }
}
