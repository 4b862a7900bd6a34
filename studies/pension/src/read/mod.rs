//! The two tables, as people save them.

pub(crate) mod life;
pub(crate) mod members;
pub(crate) mod words;

use cp_core::{Diagnostic, Failure, Message, Place, Progress};
use cp_filter::Cells;
use cp_solved::TableFile;

/// A column's usual name, whether it must be there, and its names in either language, [folded].
type Wanted = (&'static str, bool, &'static [&'static str]);

/// A sheet, from the row after its header.
struct Sheet<'a, const N: usize> {
    name: &'a str,
    cells: Cells,
    header: usize,
    columns: [Option<usize>; N],
    warnings: Vec<Diagnostic>,
}

impl<'a, const N: usize> Sheet<'a, N> {
    /// The one whose first rows have the most of the columns.
    fn find(file: &'a TableFile, wanted: [Wanted; N], progress: &dyn Progress) -> Result<Self, Failure> {
        const TITLE_ROWS: usize = 30;
        let mut sheets = Cells::read(&file.bytes.clone()?, progress).map_err(|failure| failure.in_file(&file.name))?;
        let kind = |cell: &str| wanted.iter().position(|(.., names)| names.contains(&name_in(cell).as_str()));
        let rows = sheets
            .iter()
            .enumerate()
            .flat_map(|(sheet, cells)| (0..cells.rows().min(TITLE_ROWS)).map(move |row| (sheet, row)));
        let best = rows
            .min_by_key(|(sheet, row)| std::cmp::Reverse(sheets[*sheet].row(*row).take(200).filter_map(kind).count()));
        let usual = || words::columns_are(wanted.iter().map(|own| own.0).collect::<Vec<_>>());
        let (sheet, header) =
            best.ok_or_else(|| Diagnostic::error(words::empty()).in_file(&file.name).hint(usual()))?;
        let mut sheet = Self {
            name: &file.name,
            cells: sheets.swap_remove(sheet),
            header,
            columns: [None; N],
            warnings: Vec::new(),
        };
        let mut strangers = Vec::new();
        for (column, cell) in sheet.cells.row(header).enumerate().filter(|(_, cell)| !cell.is_empty()) {
            match kind(cell).map(|kind| (kind, sheet.columns[kind].replace(column))) {
                Some((kind, Some(other))) => {
                    let twice = words::column_twice(sheet.cells.cell(header, other), cell, wanted[kind].0);
                    return Err(sheet.error(header, twice, words::merge_columns()).into());
                }
                Some(_) => {}
                None => strangers.push(cell),
            }
        }
        if let Some(((name, ..), _)) = wanted.iter().zip(sheet.columns).find(|(own, column)| own.1 && column.is_none())
        {
            return Err(sheet.error(header, words::no_column(name), usual()).into());
        }
        let passed_over = (!strangers.is_empty())
            .then(|| Diagnostic::warning(words::passed_over(&file.name, strangers)).hint(usual()));
        sheet.warnings.extend(passed_over);
        Ok(sheet)
    }

    fn rows(&self) -> std::ops::Range<usize> {
        self.header + 1..self.cells.rows()
    }

    /// Empty if there is no such column.
    fn text(&self, row: usize, kind: usize) -> &str {
        self.columns[kind].map_or("", |column| self.cells.cell(row, column))
    }

    fn error(&self, row: usize, what: Message, cure: Message) -> Diagnostic {
        let mut place = Place::file(self.name);
        place.line = Some(self.cells.line(row));
        Diagnostic::error(what).at(place).hint(cure)
    }
}

/// In lower case, and without accents.
fn folded(text: &str) -> String {
    let plain = |letter: char| {
        let families = [("áàâãä", 'a'), ("éê", 'e'), ("í", 'i'), ("óôõ", 'o'), ("úü", 'u'), ("ç", 'c'), ("_", ' ')];
        families.into_iter().find(|(accented, _)| accented.contains(letter)).map_or(letter, |(_, plain)| plain)
    };
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        text.to_ascii_lowercase()
    } else {
        text.to_lowercase().chars().map(plain).collect()
    }
}

/// A header without its unit.
fn name_in(header: &str) -> String {
    folded(header.split(['(', '[', '%', '‰']).next().unwrap_or_default().trim())
}

/// Such as `65` or `65,0`.
fn whole(text: &str) -> Option<usize> {
    let (digits, decimals) = text.split_once(['.', ',']).unwrap_or((text, ""));
    digits.parse().ok().filter(|_| decimals.len() < 3 && decimals.bytes().all(|digit| digit == b'0'))
}
