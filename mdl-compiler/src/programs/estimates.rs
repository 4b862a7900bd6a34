//! `FILTER.CP`, `ERSX.CP` and `MODPS.CP`.

use crate::machine::{Dialect, Machine, Outcome};
use crate::scope::Scope;
use crate::syntax::lexer::{Token, tokens};
use crate::syntax::tree::{Assignment, Op};
use crate::write::push_assignment;
use crate::{messages, unquoted, write_name};
use cp_core::{
    Absence, Assets, Correlation, Diagnostic, Estimates, Failure, Horizon, Notes, Period, Progress, Source, Unwatched,
    Value, limits,
};

/// Comments that start so carry the [`Notes`] that are not values.
const NOTE_MARK: &str = "#!";

const PERIODS: [(Period, &str); 6] = [
    (Period::TradingDay, "day"),
    (Period::Week, "week"),
    (Period::Month, "month"),
    (Period::Quarter, "quarter"),
    (Period::Year, "year"),
    (Period::CalendarDay, "calendar_day"),
];

/// An estimates file: estimates that still lack their correlations.
#[derive(Clone, Debug)]
pub struct Forecasts {
    file: String,
    assets: Assets,
    er: Vec<f64>,
    std: Vec<f64>,
    horizon: Horizon,
    notes: Notes,
    pub warnings: Vec<Diagnostic>,
}

impl Forecasts {
    pub fn assets(&self) -> &Assets {
        &self.assets
    }

    /// Gives what the file said, which is empty if it had no `std`.
    pub fn replace_std(&mut self, std: Vec<f64>) -> Vec<f64> {
        std::mem::replace(&mut self.std, std)
    }

    pub fn with(self, correlation: Correlation) -> Result<Estimates, Diagnostic> {
        let estimates = Estimates::new(self.assets, self.er, self.std, correlation, self.horizon);
        let mut estimates = estimates.map_err(|error| error.in_file(&self.file))?;
        estimates.notes = self.notes;
        Ok(estimates)
    }
}

pub fn read_forecasts(source: &Source) -> Result<Forecasts, Failure> {
    read_forecasts_watched(source, &Unwatched)
}

pub fn read_forecasts_watched(source: &Source, progress: &dyn Progress) -> Result<Forecasts, Failure> {
    read(source, &["all", "er", "std"], progress)
}

/// For a file that has covariances beside it, and so may leave out `std`: see [`Forecasts::replace_std`].
pub fn read_returns(source: &Source, progress: &dyn Progress) -> Result<Forecasts, Failure> {
    read(source, &["all", "er"], progress)
}

fn read(source: &Source, required: &[&str], progress: &dyn Progress) -> Result<Forecasts, Failure> {
    let mut machine = Machine::new(source, Scope::new(Horizon::default()), progress);
    machine.run(&mut EstimatesFile, &["all"])?;
    if let Some(name) = required.iter().find(|name| !machine.scope.values.contains_key(**name)) {
        return Err(Diagnostic::error(messages::must_assign(name))
            .in_file(source.name())
            .hint(messages::estimates_shape())
            .into());
    }
    let mut notes = machine.scope.to_notes();
    source.text().lines().filter_map(|line| line.strip_prefix(NOTE_MARK)).for_each(|line| read_note(line, &mut notes));
    Ok(Forecasts {
        file: source.name().to_owned(),
        assets: machine.scope.universe().map_err(|error| machine.at_assignment(error, "all"))?,
        er: machine.scope.vector("er"),
        std: if machine.scope.values.contains_key("std") { machine.std()? } else { Vec::new() },
        horizon: machine.horizon()?,
        notes,
        warnings: machine.warnings,
    })
}

/// The text that [`read_forecasts`] reads back exactly.
pub fn write_estimates(estimates: &Estimates) -> String {
    let (assets, notes, mut text) = (estimates.assets(), &estimates.notes, String::new());
    for (target, numbers) in
        [("all", &vec![1.0; assets.len()][..]), ("er[all]", estimates.er()), ("std[all]", estimates.std())]
    {
        push_assignment(&mut text, target, &Value::Vector(numbers.to_vec()), assets);
    }
    for (name, number) in estimates.horizon().fields() {
        push_assignment(&mut text, name, &Value::Scalar(*number), assets);
    }
    notes.values.iter().for_each(|(name, value)| push_assignment(&mut text, &write_name(name), value, assets));
    for (_, word) in PERIODS.iter().filter(|(period, _)| notes.period == Some(*period)) {
        text += &format!("{NOTE_MARK} period {word}\n");
    }
    if let Some(Period::PartOfYear(parts)) = notes.period {
        text += &format!("{NOTE_MARK} period {parts}\n");
    }
    for (option, underlying) in &notes.underlyings {
        text += &format!("{NOTE_MARK} option {} {}\n", write_name(option), write_name(underlying));
    }
    for (name, absence) in &notes.left_out {
        let name = write_name(name);
        match absence {
            Absence::StartsLate { first_date, samples_that_fit } => {
                text += &format!("{NOTE_MARK} starts_late {name} \"{first_date}\" {samples_that_fit}\n");
            }
            Absence::EndsEarly { last_date } => text += &format!("{NOTE_MARK} ends_early {name} \"{last_date}\"\n"),
            Absence::Lost { last_date } => text += &format!("{NOTE_MARK} lost {name} \"{last_date}\"\n"),
            Absence::ShortLived { first_date, last_date, samples_that_fit } => {
                text +=
                    &format!("{NOTE_MARK} short_lived {name} \"{first_date}\" \"{last_date}\" {samples_that_fit}\n");
            }
            _ => {}
        }
    }
    text
}

/// A line that is no note is an ordinary comment.
fn read_note(line: &str, notes: &mut Notes) {
    let words = tokens(line).filter(|token| token.1 != Token::Comment).take(6);
    let words: Vec<String> = words.map(|(start, _, end)| unquoted(&line[start..end]).into_owned()).collect();
    match &words[..] {
        [kind, word] if kind == "period" => {
            let parts = word.parse().ok().filter(|parts| *parts > 0).map(Period::PartOfYear);
            notes.period = PERIODS.iter().find(|known| known.1 == word).map(|known| known.0).or(parts)
        }
        [kind, option, underlying] if kind == "option" => {
            _ = notes.underlyings.insert(option.clone(), underlying.clone())
        }
        [kind, name, date] if kind == "ends_early" => {
            notes.left_out.insert(name.clone(), Absence::EndsEarly { last_date: date.clone() });
        }
        [kind, name, date] if kind == "lost" => {
            notes.left_out.insert(name.clone(), Absence::Lost { last_date: date.clone() });
        }
        [kind, name, date, samples] if kind == "starts_late" => {
            let absence =
                Absence::StartsLate { first_date: date.clone(), samples_that_fit: samples.parse().unwrap_or(0) };
            notes.left_out.insert(name.clone(), absence);
        }
        [kind, name, first, last, samples] if kind == "short_lived" => {
            let (first_date, last_date, samples_that_fit) = (first.clone(), last.clone(), samples.parse().unwrap_or(0));
            notes.left_out.insert(name.clone(), Absence::ShortLived { first_date, last_date, samples_that_fit });
        }
        _ => {}
    }
}

struct EstimatesFile;

impl Dialect for EstimatesFile {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        let Assignment { target, domain, value } = assignment;
        let misshapen =
            |machine: &Machine, span| machine.fault(messages::all_once(), messages::estimates_shape(), span);
        let is_declared = !machine.scope.assets().is_empty();
        match target.text.as_ref() {
            "er" | "std" if !is_declared && !machine.is_universe_spoiled => {
                Err(machine.fault(messages::must_assign("all"), messages::estimates_shape(), &target.span))
            }
            "all" if is_declared || domain.is_some() => Err(misshapen(machine, &target.span)),
            "all" => value.iter().try_for_each(|step| match &step.op {
                Op::OpenList | Op::CloseList => Ok(()),
                Op::Item { asset, .. } if machine.scope.is_asset(&asset.text) => {
                    Err(machine.fault(messages::listed_twice(asset.text.as_ref()), messages::list_once(), &asset.span))
                }
                Op::Item { asset, .. } if machine.scope.assets().len() > limits::ASSETS => {
                    let error = machine
                        .scope
                        .universe()
                        .err()
                        .map_or_else(messages::too_large, |error| error.message().clone());
                    Err(machine.fatal(error, &asset.span))
                }
                Op::Item { asset, .. } => machine.add_asset(asset),
                _ => Err(machine.fault(messages::all_once(), messages::bad_item_cure(), &step.span)),
            }),
            // A ticker may well be `beta`, and a stage wrote both.
            _ => machine.store(assignment),
        }
    }
}
