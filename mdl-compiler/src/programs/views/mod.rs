//! `VIEWS.CP`: the market, views on expected returns, and the confidence in each.

mod messages;
mod statement;

use crate::machine::{Dialect, Machine, Outcome};
use crate::scope::Scope;
use crate::syntax::tree::{Assignment, Labelled, Op, Span, Step, span_of};
use crate::{messages as general, write_name};
use cp_core::text::{brief, closest};
use cp_core::{Diagnostic, Estimates, Failure, Message, Progress, Source, Value, View, Views};
use statement::{MOST_VIEWS, refuse_amounts, reworded, views_of};
use std::collections::{BTreeMap, BTreeSet};

const SETTINGS: [&str; 3] = ["market", "aversion", "tau"];
/// The parts of the estimates that only the later files may assign.
const FIXED: [&str; 7] = ["all", "er", "std", "Hurst", "extrap", "sample", "interval"];
const CONFIDENCE: &str = "confidence";

/// What `VIEWS.CP` asks of stage D, and any warnings. Its names do not reach the later files.
pub fn read_views(
    source: &Source,
    base: &Estimates,
    progress: &dyn Progress,
) -> Result<(Views, Vec<Diagnostic>), Failure> {
    let mut machine = Machine::new(source, Scope::of(base), progress);
    let mut file = ViewsFile::default();
    machine.run(&mut file, &[]).map_err(|failure| match failure {
        Failure::Invalid(errors) => Failure::Invalid(errors.into_iter().map(|error| reworded(error, source)).collect()),
        other => other,
    })?;

    let mut errors = file.stray_confidences(&machine);
    let mut views = Views::default();
    for (label, asset, view) in &file.views {
        let (name, mut view) = (format!("{CONFIDENCE}.{label}"), view.clone());
        match file.confidence(&machine, &name, *asset) {
            Ok(confidence) => view.confidence = confidence.unwrap_or(view.confidence),
            Err(error) => errors.push(machine.at_assignment(error, &name)),
        }
        views.views.push(view);
    }
    if let Some(market) = file.value(&machine, "market") {
        match shares(market, base) {
            Ok(shares) => views.market_shares = Some(shares),
            Err(error) => errors.push(machine.at_assignment(error.hint(messages::market_example()), "market")),
        }
    }
    if !errors.is_empty() {
        errors.dedup();
        errors.sort_by_key(|error| error.place().map(|place| (place.line, place.column)));
        return Err(Failure::Invalid(errors));
    }
    views.aversion = file.value(&machine, "aversion").map_or(views.aversion, |aversion| aversion.at(0));
    views.tau = file.value(&machine, "tau").map(|tau| tau.at(0));
    Ok((views, file.idle_names(&machine)))
}

#[derive(Default)]
struct ViewsFile {
    /// Each with the label of its statement, and with its asset if that has a `for`.
    views: Vec<(String, Option<usize>, View)>,
    labels: BTreeMap<String, Span>,
    assigned: BTreeSet<String>,
    read: BTreeSet<String>,
}

impl Dialect for ViewsFile {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        let (name, steps) =
            (assignment.target.text.as_ref(), assignment.domain.iter().flatten().chain(&assignment.value));
        if FIXED.contains(&name) {
            let cure = if name == "er" { messages::view_or_deriv() } else { messages::assign_in_deriv() };
            return Err(machine.fault(messages::fixed_in_views(name), cure, &assignment.target.span));
        }
        refuse_amounts(machine, steps.clone())?;
        self.note_reads(steps);
        if SETTINGS.contains(&name) {
            machine.store(assignment)?
        } else {
            machine.assign(assignment)?
        }
        self.assigned.insert(name.to_owned());
        match out_of_range(name, &machine.scope.values[name]) {
            Some((message, hint)) => Err(machine.fault(message, hint, &span_of(&assignment.value))),
            None => Ok(()),
        }
    }

    fn constrain(&mut self, machine: &mut Machine, statement: Labelled) -> Outcome<()> {
        let (label, span) = (statement.label.text.to_string(), statement.label.span.clone());
        if let Some(first) = self.labels.get(&label) {
            let message = general::label_twice(&label, machine.source.place(first.clone()).line.unwrap_or(1));
            return Err(machine.fault(message, general::choose_another_name(), &span));
        }
        self.labels.insert(label.clone(), span.clone());
        self.note_reads(statement.domain.iter().flatten().chain(&statement.body));
        self.views.extend(views_of(machine, statement)?.into_iter().map(|(asset, view)| (label.clone(), asset, view)));
        if self.views.len() > MOST_VIEWS {
            return Err(machine.fatal(messages::too_many_views(MOST_VIEWS), &span));
        }
        Ok(())
    }
}

impl ViewsFile {
    fn note_reads<'s>(&mut self, steps: impl Iterator<Item = &'s Step<'s>>) {
        for step in steps {
            if let Op::Name(word) | Op::Subscript(word) = &step.op {
                self.read.insert(word.text.to_string());
            }
        }
    }

    /// The value of a name that this file assigns. The estimates file may have used it for something else.
    fn value<'m>(&self, machine: &'m Machine, name: &str) -> Option<&'m Value> {
        machine.scope.values.get(name).filter(|_| self.assigned.contains(name))
    }

    /// The views of a `for` may each have their own, from a vector.
    fn confidence(&self, machine: &Machine, name: &str, asset: Option<usize>) -> Result<Option<f64>, Diagnostic> {
        let confidence = match (self.value(machine, name), asset) {
            (None, _) => return Ok(None),
            (Some(Value::Vector(_)), None) => return Err(Diagnostic::error(general::must_be_scalar(name))),
            (Some(value), asset) => value.at(asset.unwrap_or(0)),
        };
        match bad_confidence(name, confidence) {
            Some((message, hint)) => Err(Diagnostic::error(message).hint(hint)),
            None => Ok(Some(confidence)),
        }
    }

    fn stray_confidences(&self, machine: &Machine) -> Vec<Diagnostic> {
        const SHOWN: usize = 30;
        let stray = |name: &String| {
            let label = match label_of(name) {
                Some(label) if !self.labels.contains_key(label) => label,
                None if name == CONFIDENCE && !self.read.contains(name) => "",
                _ => return None,
            };
            let hint = match closest(label, self.labels.keys().map(String::as_str)) {
                Some(meant) => did_you_mean_confidence(meant),
                None if self.labels.is_empty() => messages::view_example(),
                None => messages::views_are(Vec::from_iter(self.labels.keys())),
            };
            Some(machine.at_assignment(Diagnostic::error(messages::confidence_for_no_view(name)).hint(hint), name))
        };
        self.assigned.iter().filter_map(stray).take(SHOWN).collect()
    }

    /// Warnings for the names that change nothing, such as a misspelt `market`.
    fn idle_names(&self, machine: &Machine) -> Vec<Diagnostic> {
        const SHOWN: usize = 10;
        let warning = |name: &String| {
            if name == "aversion" && !self.assigned.contains("market") {
                return Some(Diagnostic::warning(messages::idle_aversion()).hint(messages::market_example()));
            }
            if SETTINGS.contains(&name.as_str()) || label_of(name).is_some() {
                return None;
            }
            let label =
                name.split_once(['.', '_']).map(|parts| parts.1).filter(|label| self.labels.contains_key(*label));
            let hint =
                label.map(did_you_mean_confidence).or_else(|| closest(name, SETTINGS).map(general::did_you_mean));
            Some(Diagnostic::warning(messages::never_used(name)).hint(hint.unwrap_or_else(messages::meaningful_names)))
        };
        let unread = self.assigned.difference(&self.read);
        unread.filter_map(|name| Some(machine.at_assignment(warning(name)?, name))).take(SHOWN).collect()
    }
}

/// `britain`, for `confidence.britain`.
fn label_of(name: &str) -> Option<&str> {
    name.strip_prefix(CONFIDENCE)?.strip_prefix('.')
}

fn did_you_mean_confidence(label: &str) -> Message {
    general::did_you_mean(write_name(&format!("{CONFIDENCE}.{label}")).as_ref())
}

/// What is wrong with a value just assigned, and the cure. A vector may yet be completed, so it is judged last.
fn out_of_range(name: &str, value: &Value) -> Option<(Message, Message)> {
    let usual = || messages::usual_value(if name == "tau" { "tau = 0.05;" } else { "aversion = 2.5;" });
    match (name, value) {
        ("aversion" | "tau", Value::Vector(_)) => Some((general::must_be_scalar(name), usual())),
        ("aversion", Value::Scalar(aversion)) if *aversion <= 0.0 => Some((messages::bad_aversion(aversion), usual())),
        ("tau", Value::Scalar(tau)) if *tau < 0.0 => Some((messages::bad_tau(tau), usual())),
        (_, Value::Scalar(confidence)) if label_of(name).is_some() => bad_confidence(name, *confidence),
        _ => None,
    }
}

fn bad_confidence(name: &str, confidence: f64) -> Option<(Message, Message)> {
    let is_percentage = confidence > 1.0 && confidence <= 100.0 && confidence.fract() == 0.0;
    let hint = || match is_percentage {
        true => general::write_instead(format!("{} = {};", write_name(name), brief(confidence / 100.0))),
        false => messages::confidence_scale(),
    };
    (confidence <= 0.0 || confidence > 1.0).then(|| (messages::bad_confidence(name, confidence), hint()))
}

fn shares(market: &Value, base: &Estimates) -> Result<Vec<f64>, Diagnostic> {
    let sizes: Vec<f64> = (0..base.assets().len()).map(|asset| market.at(asset)).collect();
    if let Some(asset) = sizes.iter().position(|size| *size < 0.0) {
        return Err(Diagnostic::error(messages::negative_capitalisation(&base.assets()[asset], sizes[asset])));
    }
    // Dividing by the largest first keeps the total finite.
    let largest = sizes.iter().copied().fold(0.0, f64::max);
    if largest == 0.0 {
        return Err(Diagnostic::error(messages::empty_market()));
    }
    let total: f64 = sizes.iter().map(|size| size / largest).sum();
    Ok(sizes.iter().map(|size| size / largest / total).collect())
}
