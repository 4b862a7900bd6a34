//! Estimates as they are typed or pasted, cell by cell.

mod single_index;

use crate::{percent, text};
use cp_core::text::exact;
use cp_core::{Diagnostic, Message};
use cp_pipeline::{OwnEstimates, parse_number};
use serde::{Deserialize, Serialize};

/// More would be slow to draw, and nobody types as many.
pub(crate) const MOST_ASSETS: usize = 60;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Grid {
    pub rows: Vec<Row>,
    pub holds_covariances: bool,
    pub is_changed: bool,
    /// Whether the user has said that returns and risks above 1 are meant as they stand.
    #[serde(default)]
    pub is_literal: bool,
    /// The market's return and risk, and the riskless rate, while the rows hold single-index inputs.
    #[serde(default)]
    pub market: Option<[String; 3]>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Row {
    pub name: String,
    pub er: String,
    pub std: String,
    #[serde(default)]
    pub beta: String,
    #[serde(default)]
    pub residual: String,
    /// Up to the diagonal, which correlations may leave empty.
    pub matrix: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Column {
    Name,
    Return,
    Risk,
    Beta,
    Residual,
    Matrix(usize),
}

impl Grid {
    pub(crate) fn blank() -> Self {
        let mut grid =
            Self { rows: Vec::new(), holds_covariances: false, is_changed: false, is_literal: false, market: None };
        grid.grow_to(3);
        grid
    }

    /// `mark` is the decimal mark to write.
    pub(crate) fn of(own: &OwnEstimates, mark: &str) -> Self {
        let number = |number: &f64| exact(*number).replace('.', mark);
        let row = |(i, name): (usize, &String)| Row {
            name: name.clone(),
            er: number(&own.er[i]),
            std: own.std.as_ref().map(|std| number(&std[i])).unwrap_or_default(),
            matrix: own.triangle[i].iter().map(number).collect(),
            ..Row::default()
        };
        let grid = Self {
            rows: own.names.iter().enumerate().map(row).collect(),
            holds_covariances: own.std.is_none(),
            is_changed: false,
            is_literal: own.er.iter().chain(own.std.iter().flatten()).any(|number| number.abs() >= 1.0),
            market: None,
        };
        grid.with_inputs_of(own, &number)
    }

    pub(crate) fn grow_to(&mut self, size: usize) {
        for row in self.rows.len()..size.min(MOST_ASSETS) {
            self.rows.push(Row { matrix: vec![String::new(); row + 1], ..Row::default() });
        }
    }

    pub(crate) fn remove(&mut self, asset: usize) {
        self.rows.remove(asset);
        for row in &mut self.rows[asset..] {
            row.matrix.remove(asset);
        }
    }

    /// From the left, for a matrix of `size`.
    pub(crate) fn columns(&self, size: usize) -> Vec<Column> {
        if self.market.is_some() {
            return vec![Column::Name, Column::Beta, Column::Residual, Column::Return];
        }
        let own =
            [Column::Name, Column::Return, Column::Risk].into_iter().take(if self.holds_covariances { 2 } else { 3 });
        own.chain((0..size).map(Column::Matrix)).collect()
    }

    /// Above the diagonal, that is the cell of its mirror image.
    pub(crate) fn cell(&mut self, row: usize, column: Column) -> &mut String {
        match column {
            Column::Name => &mut self.rows[row].name,
            Column::Return => &mut self.rows[row].er,
            Column::Risk => &mut self.rows[row].std,
            Column::Beta => &mut self.rows[row].beta,
            Column::Residual => &mut self.rows[row].residual,
            Column::Matrix(other) => &mut self.rows[row.max(other)].matrix[row.min(other)],
        }
    }

    /// Fills the cells from this one on with a block that was copied in a spreadsheet.
    pub(crate) fn paste(&mut self, row: usize, column: Column, block: &str) -> Result<(), Diagnostic> {
        let cells = |line: &str| line.split(['\t', ';']).map(|cell| cell.trim().to_owned()).collect::<Vec<_>>();
        let mut lines: Vec<Vec<String>> = block.trim_end().lines().map(cells).collect();
        let has_number = |line: &Vec<String>| line.iter().any(|cell| parse_number(cell).is_some());
        if lines.iter().any(has_number) && !has_number(&lines[0]) {
            lines.remove(0);
        }
        // A matrix may come with its names down the side.
        let names_matrix = matches!(column, Column::Matrix(_))
            && lines.iter().all(|line| !line[0].is_empty() && parse_number(&line[0]).is_none());
        if row + lines.len() > MOST_ASSETS {
            return Err(Diagnostic::error(text::grid_is_full(MOST_ASSETS)).hint(text::paste_in_files()));
        }
        self.grow_to(row + lines.len());
        let columns: Vec<Column> = self.columns(self.rows.len()).into_iter().skip_while(|own| *own != column).collect();
        let mut pasted = self.clone();
        let mut seen = std::collections::HashMap::new();
        for (row, line) in (row..).zip(lines) {
            let targets = names_matrix.then_some(Column::Name).into_iter().chain(columns.iter().copied());
            for (column, cell) in targets.zip(line).filter(|(_, cell)| !cell.is_empty()) {
                if let Column::Matrix(other) = column
                    && seen
                        .insert((row.max(other), row.min(other)), parse_number(&cell))
                        .is_some_and(|mirror| mirror != parse_number(&cell))
                {
                    return Err(
                        Diagnostic::error(text::pasted_asymmetric(row + 1, other + 1)).hint(text::paste_from_corner())
                    );
                }
                *pasted.cell(row, column) = cell;
            }
        }
        *self = Self { is_changed: true, ..pasted };
        Ok(())
    }

    /// Asks about the first return or risk that looks like a percentage without its sign.
    pub(crate) fn question(&self) -> Option<Message> {
        let risks = self
            .rows
            .iter()
            .filter(|_| !self.holds_covariances)
            .map(|row| if self.market.is_some() { &row.residual } else { &row.std });
        let risks = risks.chain(self.market.iter().flatten());
        let mut cells = self.rows.iter().map(|row| &row.er).chain(risks).filter(|_| !self.is_literal);
        let cell = cells.find(|cell| percent::lacks_sign(cell))?;
        Some(text::percent_or_not(cell.trim(), percent::typed(parse_number(cell)?)))
    }

    /// In a column that has a percentage without its sign, every such number gets one.
    pub(crate) fn take_as_percentages(&mut self, mark: &str) {
        for cell in self.market.iter_mut().flatten().filter(|cell| percent::lacks_sign(cell)) {
            *cell = format!("{}%", cell.trim());
        }
        for column in [Column::Return, Column::Risk, Column::Residual] {
            let is_in_percent = (0..self.rows.len()).any(|row| percent::lacks_sign(self.cell(row, column)));
            for row in (0..self.rows.len()).filter(|_| is_in_percent) {
                let cell = self.cell(row, column);
                if parse_number(cell).is_some() && !cell.contains('%') {
                    *cell = format!("{}%", cell.trim());
                }
            }
        }
        // Books print 144 for the variance of 12%.
        if self.holds_covariances && self.rows.iter().zip(0..).any(|(row, i)| percent::lacks_sign(&row.matrix[i])) {
            for cell in self.rows.iter_mut().flat_map(|row| &mut row.matrix) {
                if let Some(number) = parse_number(cell) {
                    *cell = exact(cp_core::text::rounded(number / 1e4, 14)).replace('.', mark);
                }
            }
        }
    }

    /// The numbers, if D would take them. Rows without a name or a return count for nothing.
    pub(crate) fn estimates(&self) -> Result<OwnEstimates, Diagnostic> {
        if let Some(question) = self.question() {
            return Err(Diagnostic::error(question).hint(text::answer_in_grid()));
        }
        let is_used = |row: &usize| {
            !(self.rows[*row].name.trim().is_empty()
                && self.rows[*row].er.trim().is_empty()
                && (self.market.is_none() || self.rows[*row].beta.trim().is_empty()))
        };
        let used: Vec<usize> = (0..self.rows.len()).filter(is_used).collect();
        let mut names: Vec<String> = Vec::new();
        for &i in &used {
            let name = self.rows[i].name.trim();
            if name.is_empty() || names.iter().any(|known| known == name) {
                return Err(Diagnostic::error(text::needs_name(i + 1)));
            }
            names.push(name.to_owned());
        }
        if used.is_empty() {
            return Err(Diagnostic::error(text::needs_name(1_usize)));
        }
        let own = match &self.market {
            Some(market) => self.of_single_index(market, &used, names)?,
            None => self.of_matrix(&used, names)?,
        };
        own.check().map_err(|failure| failure.diagnostics().remove(0))?;
        Ok(own)
    }

    /// `used` are the rows that have these names.
    fn of_matrix(&self, used: &[usize], names: Vec<String>) -> Result<OwnEstimates, Diagnostic> {
        let (mut own, mut std) = (OwnEstimates::default(), Vec::new());
        for (place, (&i, name)) in used.iter().zip(&names).enumerate() {
            let row = &self.rows[i];
            own.er.push(number(&row.er, text::return_of(name))?);
            if !self.holds_covariances {
                std.push(number(&row.std, text::risk_of(name))?);
            }
            let cell = |j: &usize| {
                let is_given = *j == i && !self.holds_covariances && row.matrix[i].trim().is_empty();
                if is_given { Ok(1.0) } else { number(&row.matrix[*j], text::cell_of(name, self.rows[*j].name.trim())) }
            };
            own.triangle.push(used[..=place].iter().map(cell).collect::<Result<_, _>>()?);
        }
        (own.names, own.std) = (names, (!self.holds_covariances).then_some(std));
        Ok(own)
    }

    /// Turns correlations into covariances or back, as far as the numbers are there.
    pub(crate) fn change_kind(&mut self, mark: &str) {
        let write = |number: Option<f64>| {
            let number = number.filter(|number| number.is_finite());
            number.map(|number| exact(cp_core::text::rounded(number, 12)).replace('.', mark)).unwrap_or_default()
        };
        let risk = |(i, row): (usize, &Row)| {
            if self.holds_covariances { parse_number(&row.matrix[i]).map(f64::sqrt) } else { parse_number(&row.std) }
        };
        let risks: Vec<Option<f64>> = self.rows.iter().enumerate().map(risk).collect();
        for (i, row) in self.rows.iter_mut().enumerate() {
            row.std = write(risks[i]);
            for (j, cell) in row.matrix.iter_mut().enumerate() {
                let own = parse_number(cell).or((i == j && !self.holds_covariances).then_some(1.0));
                let convert =
                    |(own, (a, b)): (f64, (f64, f64))| if self.holds_covariances { own / (a * b) } else { own * a * b };
                // Without the risks, the numbers were most likely typed under the wrong heading.
                if let Some(converted) = own.zip(risks[i].zip(risks[j])).map(convert) {
                    *cell = write(Some(converted));
                }
            }
        }
        self.holds_covariances ^= true;
    }
}

fn number(cell: &str, what: Message) -> Result<f64, Diagnostic> {
    parse_number(cell).ok_or_else(|| Diagnostic::error(text::needs_number(what)))
}
