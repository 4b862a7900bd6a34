//! Which of a file's tables count, and what is said of the others. None of those refuses the file, unless it may
//! well be the one that the user means.

mod names;
mod rivals;

use super::instructions::{Change, Instructions};
use super::table::{Found, Origin};
use super::{PriceFile, SheetView};
use crate::layout::one_line;
use crate::{CellRange, Frequency, Series, Values, messages};
use cp_core::{Diagnostic, Message};
use std::collections::{BTreeMap, HashSet};

/// A table, read or not.
pub(super) struct Candidate {
    /// The place of its sheet among the views.
    pub view: usize,
    pub origin: Origin,
    /// Whether its sheet has other tables.
    pub is_among_others: bool,
    pub found: Found,
}

impl Candidate {
    fn series(&self) -> &[Series] {
        self.found.outcome.as_ref().map_or(&[], |file| &file.series)
    }

    fn is_read(&self) -> bool {
        !self.series().is_empty()
    }

    fn holds_prices(&self) -> bool {
        self.found.outcome.as_ref().is_ok_and(|file| file.values == Values::Prices) && self.is_read()
    }

    /// Its sheet or, where that is not enough, its cells.
    fn setting(&self) -> Change {
        match &self.found.extent {
            Some(extent) if self.is_among_others => {
                Change::Range(CellRange { sheet: self.origin.sheet(), areas: vec![extent.clone()] })
            }
            _ => Change::Sheet(self.origin.name.clone()),
        }
    }

    fn title(&self) -> String {
        match self.setting() {
            Change::Range(range) => range.to_string(),
            _ => one_line(&self.origin.name),
        }
    }

    fn proposed(&self, instructions: &Instructions) -> Message {
        instructions.propose(messages::to_read_only(self.title()), self.setting())
    }
}

struct Choice<'a> {
    instructions: &'a Instructions<'a>,
    /// Those that may still count.
    tables: Vec<Candidate>,
    /// Each with the reason, if it may hold assets that the user wants.
    passed_over: Vec<(Candidate, Option<Diagnostic>)>,
}

/// Adds the tables that count to `file`.
pub(super) fn joined(
    mut file: PriceFile,
    tables: Vec<Candidate>,
    views: &mut [SheetView],
    instructions: &Instructions,
) -> Result<PriceFile, Diagnostic> {
    let mut choice = Choice { instructions, tables, passed_over: Vec::new() };
    choice.settle_errors(!file.series.is_empty())?;
    names::tell_sheets_apart(&mut choice.tables);
    if !instructions.layout.ranges.iter().any(|range| range.areas.len() > 1) {
        choice.prefer_sound();
        choice.prefer_long();
        choice.prefer_one_frequency();
        rivals::prefer_best_field(&mut choice);
        rivals::check_returns(&choice)?;
    }
    rivals::settle(&mut choice)?;
    names::join_years(&mut choice.tables);

    let told = choice.told();
    let mut aside: Vec<String> =
        choice.passed_over.iter().filter(|(_, reason)| reason.is_none()).map(|(table, _)| table.title()).collect();
    for Candidate { view, origin, found, .. } in choice.tables {
        let Ok(part) = found.outcome else { continue };
        views[view].is_used |= !part.series.is_empty();
        views[view].read.extend(found.used);
        if !found.aside.is_empty() {
            aside.push(CellRange { sheet: origin.sheet().filter(|_| views.len() > 1), areas: found.aside }.to_string());
        }
        file.append(part);
    }
    file.warnings.extend(told);
    let is_named = |view: usize| choice.passed_over.iter().any(|(table, _)| table.view == view);
    for (place, view) in views.iter().enumerate() {
        if view.is_wanted && !view.is_used && !view.rows.is_empty() && !is_named(place) {
            aside.push(one_line(&view.name));
        }
    }
    aside.retain(|name| !name.is_empty());
    aside.dedup();
    if !aside.is_empty() {
        file.warnings.push(Diagnostic::note(messages::passed_over(aside)).in_file(&file.path()));
    }
    Ok(file)
}

impl Choice<'_> {
    fn pass_over(&mut self, verdict: impl Fn(&Candidate) -> Verdict) {
        for table in std::mem::take(&mut self.tables) {
            match verdict(&table) {
                Verdict::Stays => self.tables.push(table),
                Verdict::Needless => self.passed_over.push((table, None)),
                Verdict::Missed(reason) => self.passed_over.push((table, Some(reason))),
            }
        }
    }

    /// An error stands if its table is the main one; otherwise that table is passed over.
    fn settle_errors(&mut self, has_records: bool) -> Result<(), Diagnostic> {
        let cells = |test: &dyn Fn(&Candidate) -> bool| {
            self.tables.iter().filter(|table| test(table)).map(|table| table.found.cells).sum::<usize>()
        };
        let (read, sound) =
            (cells(&Candidate::is_read), cells(&|table| table.is_read() && table.found.doubt.is_none()));
        let is_marked = !self.instructions.layout.ranges.is_empty();
        let stands = |table: &&Candidate| {
            let (found, is_main) = (&table.found, table.found.cells >= read && !has_records);
            found.outcome.is_err()
                && (is_marked && !found.lacks_prices || is_main && (sound == 0 || !found.lacks_prices))
        };
        let largest = self.tables.iter().filter(stands).map(|table| table.found.cells).max().unwrap_or(0);
        let large = self.tables.iter().filter(stands).filter(|table| 4 * table.found.cells >= largest);
        if let Some(main) = large.min_by_key(|table| table.found.lacks_prices)
            && let Err(error) = &main.found.outcome
        {
            let is_several = self.tables.iter().any(|table| table.view != main.view);
            let without = || {
                self.instructions.propose(
                    messages::to_go_on_without(&main.origin.name),
                    Change::IgnoredSheet(main.origin.name.clone()),
                )
            };
            let error = error.clone().hint((is_several && read > 0).then(without));
            return Err(error.hint(is_several.then(|| messages::in_sheet(&main.origin.name))));
        }
        self.pass_over(|table| match &table.found.outcome {
            Ok(_) => Verdict::Stays,
            Err(error) => Verdict::Missed(error.clone()),
        });
        Ok(())
    }

    /// Prices win over the returns made from them, and both over numbers that hardly look the part.
    fn prefer_sound(&mut self) {
        let is_sound = |table: &&Candidate| table.is_read() && table.found.doubt.is_none();
        if !self.tables.iter().any(|table| is_sound(&table)) {
            return;
        }
        let has_prices =
            self.tables.iter().filter(is_sound).any(Candidate::holds_prices) && !self.instructions.has_own_values;
        self.pass_over(|table| match &table.found.doubt {
            Some(doubt) => Verdict::because(doubt.clone()),
            None if has_prices && table.is_read() && !table.holds_prices() => {
                Verdict::because(messages::holds_returns())
            }
            None => Verdict::Stays,
        });
    }

    /// A few dated rows beside a long history are its summary, or the parameters of a calculation.
    fn prefer_long(&mut self) {
        const FEW: usize = 5;
        let length = |table: &Candidate| table.series().iter().map(|series| series.quotes().len()).max().unwrap_or(0);
        let longest = self.tables.iter().map(length).max().unwrap_or(0);
        let long = self.tables.iter().filter(|table| length(table) > FEW);
        let known: HashSet<String> =
            long.flat_map(Candidate::series).map(|series| series.name().to_lowercase()).collect();
        self.pass_over(|table| {
            let is_short =
                (1..=FEW).contains(&length(table)) && 6 * length(table) < longest && !table.origin.is_in_archive;
            let continues = table.series().iter().all(|series| known.contains(&series.name().to_lowercase()));
            if is_short && !continues { Verdict::because(messages::few_rows(length(table))) } else { Verdict::Stays }
        });
    }

    /// That of most assets, or else the fastest.
    fn prefer_one_frequency(&mut self) {
        let pattern = |table: &Candidate| {
            table.series().iter().filter(|series| series.quotes().len() > 3).find_map(|series| series.pattern)
        };
        let mut assets: BTreeMap<Frequency, HashSet<&str>> = BTreeMap::new();
        for table in &self.tables {
            if let Some(pattern) = pattern(table) {
                assets.entry(pattern).or_default().extend(table.series().iter().map(Series::name));
            }
        }
        let best = assets.iter().rev().max_by_key(|(_, names)| names.len()).map(|(best, _)| *best);
        let Some(best) = best.filter(|_| !self.instructions.mixes_frequencies) else { return };
        self.pass_over(|table| match pattern(table) {
            Some(own) if own != best => Verdict::because(messages::other_frequency(own.name(), best.name())),
            _ => Verdict::Stays,
        });
    }

    /// Warns of each table that was passed over and is about other assets; the note names the rest.
    fn told(&mut self) -> Vec<Diagnostic> {
        let read: HashSet<String> =
            self.tables.iter().flat_map(Candidate::series).map(|series| series.name().to_lowercase()).collect();
        let is_read = |label: &&String| {
            let label = label.to_lowercase();
            read.contains(&label) || read.iter().take(200).any(|asset| asset.len() > 2 && label.contains(asset))
        };
        let mut warnings = Vec::new();
        for (table, reason) in &mut self.passed_over {
            let labels = &table.found.labels;
            let is_broken = table.found.outcome.is_err() && !table.found.lacks_prices;
            reason.take_if(|_| !is_broken && 2 * labels.iter().filter(is_read).count() >= labels.len());
            let Some(reason) = reason.clone() else { continue };
            let message = messages::sheet_skipped(table.title(), reason.message());
            let mut hints = reason.hints().to_vec();
            if !is_broken {
                hints = vec![self.instructions.propose(messages::to_read_it_instead(), table.setting())];
            }
            let warning = reason.softened(message).in_file(&table.origin.path).with_hints(hints);
            warnings.extend((!warnings.contains(&warning)).then_some(warning));
        }
        warnings
    }
}

enum Verdict {
    Stays,
    /// It has nothing that the others lack.
    Needless,
    Missed(Diagnostic),
}

impl Verdict {
    fn because(reason: Message) -> Self {
        Self::Missed(Diagnostic::warning(reason))
    }
}
