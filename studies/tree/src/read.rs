//! `EXAMPLES.CSV`: numbers, and then the class.

use crate::examples::Examples;
use crate::words;
use cp_core::{Diagnostic, Failure, Message, Place, Progress};
use cp_filter::{Cells, DecimalMark};
use cp_solved::TableFile;
use std::collections::BTreeSet;

const MOST_CLASSES: usize = 30;
const MOST_ATTRIBUTES: usize = 200;
const MOST_NUMBERS: usize = 5_000_000;

/// At least one, with any notes.
pub(crate) fn examples(file: &TableFile, progress: &dyn Progress) -> Result<(Examples, Vec<Diagnostic>), Failure> {
    let sheets = Cells::read(&file.bytes.clone()?, progress).map_err(|failure| failure.in_file(&file.name))?;
    let no_table = || Diagnostic::error(words::no_examples()).in_file(&file.name).hint(words::write_examples());
    let cells = sheets.iter().max_by_key(|cells| cells.rows()).ok_or_else(no_table)?;
    let error = |row: usize, what: Message, cure: Message| {
        Diagnostic::error(what).at(Place::line(&file.name, cells.line(row))).hint(cure)
    };
    let filled = |row: usize| {
        Vec::from_iter(cells.row(row).enumerate().filter(|(_, cell)| !cell.is_empty()).map(|(column, _)| column))
    };
    let number = |row, column, mark: Option<DecimalMark>| {
        let own = if cells.cell(row, column).contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
        cells.number(row, column, mark.unwrap_or(own)).filter(|number| number.is_finite())
    };

    // A title has one cell; a column with no header, such as pandas's row numbers, is no attribute.
    let top = (0..cells.rows()).find(|row| filled(*row).len() > 1).ok_or_else(no_table)?;
    let mut columns = filled(top);
    let last = columns.pop().expect("the row has two cells");
    let has_header = columns.iter().any(|column| number(top, *column, None).is_none());
    let rows = top + usize::from(has_header)..cells.rows();
    if rows.is_empty() {
        return Err(no_table().into());
    }
    if columns.len() > MOST_ATTRIBUTES || columns.len() * rows.len() > MOST_NUMBERS {
        return Err(error(top, words::too_large(MOST_ATTRIBUTES, MOST_NUMBERS), words::keep_fewer()).into());
    }
    let name = |column: &usize| {
        if has_header { cp_core::text::shortened(cells.cell(top, *column), 40) } else { format!("x{}", column + 1) }
    };
    let (mark, mut values) = (cells.mark(rows.start, &columns), vec![Vec::new(); columns.len()]);
    for row in rows.clone() {
        if cells.cell(row, last).is_empty() || cells.row(row).skip(last + 1).any(|cell| !cell.is_empty()) {
            return Err(error(row, words::class_not_last(last + 1), words::write_examples()).into());
        }
        for (column, values) in columns.iter().zip(&mut values) {
            let no_number =
                || error(row, words::no_number(cells.cell(row, *column), name(column)), words::write_number());
            values.push(number(row, *column, mark).ok_or_else(no_number)? + 0.0);
        }
    }

    let classes = Vec::from_iter(BTreeSet::from_iter(rows.clone().map(|row| cells.cell(row, last))));
    let is_a_measure =
        classes.len() == rows.len() && rows.len() > 2 && rows.clone().all(|row| number(row, last, None).is_some());
    if is_a_measure || classes.len() > MOST_CLASSES {
        return Err(
            error(top, words::no_classes(name(&last), classes.len(), MOST_CLASSES), words::make_classes()).into()
        );
    }
    let mut notes = Vec::new();
    let mut places = rows.clone().flat_map(|row| columns.iter().map(move |column| (row, *column)));
    if let Some((row, column)) = places.find(|(row, column)| {
        mark.is_none() && cells.is_in_doubt(*row, *column) && cells.cell(*row, *column).contains(',')
    }) {
        notes.push(Diagnostic::note(words::read_as_decimals(&file.name, cells.cell(row, column))));
    }
    let examples = Examples {
        attributes: columns.iter().map(name).collect(),
        truths: rows.clone().map(|row| classes.partition_point(|class| *class < cells.cell(row, last))).collect(),
        classes: classes.into_iter().map(String::from).collect(),
        values,
    };
    let counts = examples.counts(&Vec::from_iter(0..examples.truths.len()));
    // In a table of any size, a class of one is most often a slip.
    if let Some(lone) =
        examples.truths.iter().position(|class| counts[*class] == 1).filter(|_| examples.truths.len() >= 10)
    {
        let (row, class) = (rows.start + lone, &examples.classes[examples.truths[lone]]);
        notes.push(
            Diagnostic::warning(words::lone_class(class))
                .at(Place::line(&file.name, cells.line(row)))
                .hint(words::check_spelling()),
        );
    }
    Ok((examples, notes))
}
