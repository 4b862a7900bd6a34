//! The state of the Numeric Template.

use crate::home::TypedRows;
use crate::percent;
use cp_core::text::exact;
use cp_pipeline::{
    AsRun, Formats, NAMED_CHOICES, NAMED_RULES, Notation, Pick, Results, SELECTION_ROWS, Selection, parse_number,
};
use cp_solver::{Choice, FolioName, Rule, Status};

pub(crate) const COLUMNS: [&str; 10] = ["eta", "e", "v", "s", "rate", "k", "l", "aversion", "alpha", "risk"];
/// The backup's key for the name of a portfolio of the user's own.
const FOLIO: &str = "folio";
const K: usize = 5;
const L: usize = 6;
const ETA: usize = 0;
const AVERSION: usize = 7;
const ALPHA: usize = 8;
const RISK: usize = 9;

#[derive(Default)]
pub(crate) struct Row {
    pub cells: [String; COLUMNS.len()],
    /// The column that was typed in.
    typed: Option<usize>,
    /// Whether that cell has the user's own text, which stays as it is.
    is_by_hand: bool,
    /// None until the row is recalculated.
    choice: Option<Pick>,
    pub selection: Option<Selection>,
    /// Whether what was typed is no valid choice.
    pub is_invalid: bool,
    /// By column, whether its numbers are shown as percentages.
    is_in_percent: [bool; COLUMNS.len()],
}

impl Row {
    /// Whether a cell is what the portfolio is chosen by. Two pairs choose together: k and l, and eta and alpha.
    pub(crate) fn is_input(&self, column: usize) -> bool {
        let is_pair = |pair: [usize; 2], typed: usize| pair.contains(&typed) && pair.contains(&column);
        self.typed.is_some_and(|typed| typed == column || is_pair([K, L], typed) || is_pair([ETA, ALPHA], typed))
    }

    /// The user has changed a cell.
    pub(crate) fn note_typing(&mut self, column: usize) {
        let keeps_l = self.is_input(L);
        (self.typed, self.choice, self.selection, self.is_invalid) = (Some(column), None, None, false);
        self.is_by_hand = true;
        for other in (0..COLUMNS.len()).filter(|other| *other != column) {
            if !self.is_input(other) || (other == L && !keeps_l) {
                self.cells[other].clear();
            }
        }
    }

    fn set(&mut self, pick: Pick) {
        *self = Self { choice: Some(pick), is_in_percent: self.is_in_percent, ..Self::default() };
        self.cells[ALPHA] = pick.alpha.map(exact).unwrap_or_default();
        let (column, number) = match pick.choice {
            Choice::Eta(eta) => (0, eta),
            Choice::Return(e) => (1, e),
            Choice::Variance(v) => (2, v),
            Choice::Std(s) => (3, s),
            Choice::Rate(rate) => (4, rate),
            Choice::Risk(risk) => (RISK, risk),
            Choice::Aversion(aversion) => (AVERSION, aversion),
            Choice::Point { k, l } => {
                self.cells[K] = k.to_string();
                (L, l)
            }
            _ => return,
        };
        (self.cells[column], self.typed) = (exact(number), Some(column));
    }

    /// A cell as it is meant: with the percent sign that a typed `13,75` lacks.
    fn meant(&self, column: usize) -> String {
        let cell = &self.cells[column];
        if self.is_by_hand && self.is_in_percent[column] { percent::completed(cell) } else { cell.clone() }
    }

    fn typed_pick(&self) -> Option<Pick> {
        if !self.is_input(ALPHA) || self.cells[ALPHA].trim().is_empty() {
            return self.typed_choice().map(Pick::from);
        }
        let [eta, alpha] = [ETA, ALPHA].map(|column| parse_number(&self.cells[column]).filter(|number| *number >= 0.0));
        Some(Pick::skewed(eta?, alpha?))
    }

    fn typed_choice(&self) -> Option<Choice> {
        let column = self.typed.map(|typed| if typed == ALPHA { ETA } else { typed })?;
        if let Some(choice) = [Choice::Eta, Choice::Return, Choice::Variance, Choice::Std, Choice::Rate].get(column) {
            return parse_number(&self.meant(column)).map(choice);
        }
        if column == RISK {
            return parse_number(&self.meant(column)).map(Choice::Risk);
        }
        if column == AVERSION {
            return parse_number(&self.cells[column]).filter(|aversion| *aversion > 0.0).map(Choice::Aversion);
        }
        let l = if self.cells[L].trim().is_empty() {
            0.0
        } else {
            parse_number(&self.cells[L]).filter(|l| (0.0..=1.0).contains(l))?
        };
        Some(Choice::Point { k: self.cells[K].trim().parse().ok().filter(|k| (1..1 << 30).contains(k))?, l })
    }

    fn fill(&mut self, label: &str, results: &Results, formats: Formats) {
        let [returns, rates] = [formats.returns, formats.rates].map(|format| format.notation == Notation::Percent);
        self.is_in_percent =
            COLUMNS.map(|name| (["e", "s", "risk"].contains(&name) && returns) || (name == "rate" && rates));
        self.selection = self.choice.and_then(|pick| results.pick(label, pick));
        let Some(Selection { portfolio, skew, .. }) = &self.selection else {
            // A choice that no longer has a portfolio must not go on showing one.
            let is_refused = |pick| {
                results.findings.failure_of(pick).is_some() || results.as_run().terms.risk.refusal(pick).is_some()
            };
            if self.choice.is_some_and(is_refused) {
                self.cells =
                    std::array::from_fn(
                        |column| if self.is_input(column) { self.cells[column].clone() } else { String::new() },
                    );
            }
            return;
        };
        // A cell never shows a number that the portfolio does not have.
        let is_out_of_range = matches!(portfolio.status, Status::High | Status::Low);
        self.is_by_hand &= !is_out_of_range;
        let (k, l) = portfolio.position.unzip();
        let texts = [
            portfolio.tolerance().map(|eta| formats.general(eta)),
            Some(formats.returns.format(portfolio.expected_return)),
            Some(formats.general(portfolio.variance)),
            Some(formats.returns.format(portfolio.std())),
            portfolio.rate().map(|rate| formats.rates.format(rate)),
            k.map(|k| k.to_string()),
            l.map(|l| formats.plain.format(l)),
            portfolio.aversion().filter(|_| results.is_efficient(portfolio)).map(|aversion| formats.general(aversion)),
            skew.map(|skew| formats.general(skew.alpha)),
            Some(formats.returns.format(portfolio.risk_or_std())),
        ];
        for (column, text) in texts.into_iter().enumerate() {
            self.cells[column] = match (self.is_input(column), self.choice.map(|pick| pick.choice)) {
                (true, _) if self.is_by_hand && !self.cells[column].is_empty() => continue,
                _ if column == ALPHA || is_out_of_range => text.unwrap_or_default(),
                // What was asked for, to its last digit.
                (true, Some(Choice::Return(asked) | Choice::Std(asked) | Choice::Risk(asked))) => {
                    formats.returns.format(asked)
                }
                (true, Some(Choice::Eta(asked) | Choice::Variance(asked) | Choice::Aversion(asked))) => {
                    formats.general(asked)
                }
                (true, Some(Choice::Rate(asked))) => formats.rates.format(asked),
                (true, Some(Choice::Point { k, .. })) if column == K => k.to_string(),
                (true, Some(Choice::Point { l, .. })) => formats.plain.format(l),
                _ => text.unwrap_or_default(),
            };
        }
    }
}

#[derive(Default)]
pub(crate) struct Template {
    pub rows: [Row; 6],
    /// The row that a click on the graph fills.
    pub current: usize,
    /// Whether the keyboard is about to move to that row.
    pub wants_focus: bool,
}

impl Template {
    pub(crate) fn of_saved(saved: [Option<Pick>; 6]) -> Self {
        let mut template = Self::default();
        for (row, choice) in template.rows.iter_mut().zip(saved) {
            if let Some(choice) = choice {
                row.set(choice);
            }
        }
        template
    }

    /// The opposite of [`typed`](Self::typed).
    pub(crate) fn of_typed(typed: TypedRows) -> Self {
        let mut template = Self::default();
        for (row, cells) in template.rows.iter_mut().zip(typed) {
            for (column, name) in COLUMNS.into_iter().enumerate() {
                if let Some(text) = cells.get(name) {
                    (row.cells[column], row.typed, row.is_by_hand) = (text.clone(), Some(column), true);
                }
            }
            let named = NAMED_CHOICES
                .iter()
                .chain(&NAMED_RULES)
                .find(|(_, word)| cells.contains_key(*word))
                .map(|(choice, _)| *choice);
            row.choice =
                named.or(cells.get(FOLIO).map(|name| Choice::Rule(Rule::Folio(FolioName::new(name))))).map(Pick::from);
        }
        template.recalculate();
        // Their cells hold every digit, and not what was on the screen.
        template.rows.iter_mut().for_each(|row| row.is_by_hand &= row.is_invalid);
        template
    }

    /// What chooses each row, with every digit of a click on the graph.
    pub(crate) fn typed(&self) -> TypedRows {
        let inputs = |row: &Row| {
            let mut whole = Row { cells: std::array::from_fn(|column| row.meant(column)), ..Row::default() };
            if let Some(choice) = row.choice {
                whole.set(choice);
            }
            let folio = if let Some(Rule::Folio(name)) = row.choice.and_then(Pick::rule) {
                Some((FOLIO, name.as_str().to_owned()))
            } else {
                None
            };
            let named = NAMED_CHOICES
                .iter()
                .chain(&NAMED_RULES)
                .filter(|(choice, _)| row.choice == Some((*choice).into()))
                .map(|(_, word)| (*word, String::new()));
            let is_kept = |(column, (_, text)): &(usize, (_, String))| {
                row.is_input(*column) && (*column != ALPHA || !text.is_empty())
            };
            let cells = COLUMNS.into_iter().zip(whole.cells).enumerate().filter(is_kept);
            cells.map(|(_, cell)| cell).chain(named).chain(folio).map(|(name, text)| (name.to_owned(), text)).collect()
        };
        self.rows.iter().map(inputs).collect()
    }

    /// The places of the columns to show. One that has no use now stays while a row is chosen by it.
    pub(crate) fn columns(&self, offers_alpha: bool, has_measure: bool) -> Vec<usize> {
        let is_shown = |column: &usize| match COLUMNS[*column] {
            "alpha" => (offers_alpha && !has_measure) || self.rows.iter().any(|row| !row.cells[ALPHA].is_empty()),
            _ if self.rows.iter().any(|row| row.typed == Some(*column)) => true,
            "risk" => has_measure,
            "v" | "aversion" => !has_measure,
            _ => true,
        };
        [0, 1, RISK].into_iter().chain(2..RISK).filter(is_shown).collect()
    }

    pub(crate) fn choose(&mut self, pick: Pick) {
        self.rows[self.current].set(pick);
    }

    pub(crate) fn choose_by_name(&mut self, choice: Pick) {
        let is_free = |row: &usize| self.rows[*row].choice.is_none() && self.rows[*row].typed.is_none();
        let free = [self.current].into_iter().chain(0..self.rows.len()).find(is_free);
        self.current = self.rows.iter().position(|row| row.choice == Some(choice)).or(free).unwrap_or(self.current);
        self.choose(choice);
    }

    /// Of the current row, or else of the first that has one.
    pub(crate) fn current_selection(&self) -> Option<&Selection> {
        [&self.rows[self.current]].into_iter().chain(&self.rows).find_map(|row| row.selection.as_ref())
    }

    /// Reads what has been typed since the last time.
    pub(crate) fn recalculate(&mut self) {
        for row in self.rows.iter_mut().filter(|row| row.choice.is_none()) {
            if row.cells.iter().all(|cell| cell.trim().is_empty()) {
                *row = Row { is_in_percent: row.is_in_percent, ..Row::default() };
            }
            row.cells = std::array::from_fn(|column| row.meant(column));
            row.choice = row.typed_pick();
            row.is_invalid = row.typed.is_some() && row.choice.is_none();
        }
    }

    /// Brings the recalculated rows up to date with a frontier or a number format.
    pub(crate) fn fill(&mut self, results: &Results, formats: Formats) {
        for (row, label) in self.rows.iter_mut().zip(SELECTION_ROWS) {
            row.fill(label, results, formats);
        }
    }

    pub(crate) fn choices(&self) -> [Option<Pick>; 6] {
        self.rows.each_ref().map(|row| row.choice.or_else(|| row.typed_pick()))
    }

    /// Those of the rows that have been recalculated, with their labels.
    pub(crate) fn picks(&self) -> Vec<(String, Pick)> {
        SELECTION_ROWS
            .into_iter()
            .zip(&self.rows)
            .filter_map(|(label, row)| Some((label.to_owned(), row.choice?)))
            .collect()
    }

    /// The labels of the rows in which something is typed that chooses nothing.
    pub(crate) fn unreadable_rows(&self) -> impl Iterator<Item = &'static str> {
        SELECTION_ROWS.into_iter().zip(&self.rows).filter(|(_, row)| row.is_invalid).map(|(label, _)| label)
    }

    pub(crate) fn selections(&self) -> Vec<Selection> {
        self.rows.iter().filter_map(|row| row.selection.clone()).collect()
    }
}
