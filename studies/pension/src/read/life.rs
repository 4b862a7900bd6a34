//! `LIFE.CSV`: the chances of dying, and of becoming disabled, within a year.

use super::{Sheet, Wanted, folded, whole, words};
use crate::life::Life;
use cp_core::{Diagnostic, Failure, Progress};
use cp_filter::DecimalMark;
use cp_solved::TableFile;

const COLUMNS: [Wanted; 4] = [
    ("age", true, &["age", "ages", "x", "idade", "idades", "idade exata", "idades exatas"]),
    ("male", true, &["male", "males", "men", "masculino", "masculina", "homem", "homens"]),
    ("female", true, &["female", "females", "women", "feminino", "feminina", "mulher", "mulheres"]),
    ("disability", false, &["disability", "invalidez", "entrada em invalidez"]),
];
const DISABILITY: usize = 3;
const OLDEST: usize = 150;

/// What the numbers of a column are.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    /// Chances, out of so many.
    OutOf(f64),
    Survivors,
}

/// With any warnings.
pub(crate) fn read(file: &TableFile, progress: &dyn Progress) -> Result<(Life, Vec<Diagnostic>), Failure> {
    let sheet = Sheet::find(file, COLUMNS, progress)?;
    // Notes under the table have nothing beside them.
    let rows = Vec::from_iter(sheet.rows().filter(|row| {
        sheet.text(*row, 0).starts_with(|c: char| c.is_ascii_digit()) || !sheet.text(*row, 1).is_empty()
    }));
    let first_age = first_age(&sheet, &rows)?;
    let (mut warnings, mut chances, mut of_deaths) =
        (sheet.warnings.clone(), [Vec::new(), Vec::new(), Vec::new()], Unit::OutOf(1.0));
    let mark = sheet.cells.mark(sheet.header + 1, &Vec::from_iter(sheet.columns[1..].iter().flatten().copied()));
    for (kind, column) in
        sheet.columns.into_iter().enumerate().skip(1).filter_map(|(kind, column)| Some((kind, column?)))
    {
        let number = |row: &usize| match sheet.text(*row, kind) {
            "" if kind == DISABILITY => Ok(0.0),
            text => {
                let number = sheet
                    .cells
                    .number(*row, column, mark.unwrap_or_else(|| guessed_mark(text)))
                    .filter(|own| *own >= 0.0);
                number
                    .ok_or_else(|| sheet.error(*row, words::no_chance(COLUMNS[kind].0, text), words::write_a_chance()))
            }
        };
        let numbers = rows.iter().map(number).collect::<Result<Vec<f64>, _>>()?;
        let has_signs = sheet.text(rows[0], kind).ends_with('%');
        let unit = match (stated_unit(sheet.text(sheet.header, kind)).filter(|_| !has_signs), kind) {
            (Some(stated), _) => stated,
            (None, DISABILITY) => {
                if of_deaths == Unit::Survivors || has_signs {
                    Unit::OutOf(1.0)
                } else {
                    of_deaths
                }
            }
            (None, _) => apparent_unit(&numbers)
                .ok_or_else(|| sheet.error(sheet.header, words::which_unit(COLUMNS[kind].0), words::state_unit()))?,
        };
        of_deaths = unit;
        chances[kind - 1] = match unit {
            Unit::OutOf(all) => numbers.iter().map(|own| own / all).collect(),
            Unit::Survivors => numbers
                .iter()
                .zip(numbers[1..].iter().chain(&[0.0]))
                .map(|(now, next)| if *now > 0.0 { 1.0 - next / now } else { 1.0 })
                .collect(),
        };
        if let Some((row, _)) = rows.iter().zip(&chances[kind - 1]).find(|(_, chance)| !(0.0..=1.0).contains(*chance)) {
            return Err(sheet
                .error(*row, words::no_chance(COLUMNS[kind].0, sheet.text(*row, kind)), words::write_a_chance())
                .into());
        }
        warnings.extend(match unit {
            Unit::OutOf(1.0) => None,
            Unit::OutOf(all) => Some(Diagnostic::note(words::read_out_of(&file.name, COLUMNS[kind].0, all))),
            Unit::Survivors => Some(Diagnostic::note(words::read_as_survivors(&file.name, COLUMNS[kind].0))),
        });
    }
    let [male, female, disability] = chances;
    let life = Life { first_age, deaths: [male, female], disability };
    if life.last_age() < 100 {
        warnings.push(Diagnostic::warning(words::ends_early(&file.name, life.last_age())).hint(words::extend_table()));
    }
    Ok((life, warnings))
}

/// The others must follow it one by one. The last may be open, as `80 and over` is.
fn first_age<const N: usize>(sheet: &Sheet<N>, rows: &[usize]) -> Result<usize, Diagnostic> {
    let mut first = None;
    for (place, row) in rows.iter().enumerate() {
        let text = sheet.text(*row, 0);
        let digits = if place + 1 == rows.len() { text.split(['+', ' ']).next().unwrap_or_default() } else { text };
        let age = whole(digits)
            .filter(|age| *age <= OLDEST)
            .ok_or_else(|| sheet.error(*row, words::no_age(text), words::write_years()))?;
        let due = *first.get_or_insert(age) + place;
        if age != due {
            return Err(sheet.error(*row, words::age_out_of_turn(age, due), words::one_row_an_age()));
        }
    }
    first.ok_or_else(|| sheet.error(sheet.header, words::empty(), words::one_row_an_age()))
}

/// Where every number has three decimals, they are decimals.
fn guessed_mark(text: &str) -> DecimalMark {
    if text.contains(',') { DecimalMark::Comma } else { DecimalMark::Point }
}

fn stated_unit(header: &str) -> Option<Unit> {
    let header = folded(header).replace(['.', ',', ' '], "");
    let has = |words: &[&str]| words.iter().any(|word| header.contains(word));
    let units: [(&[&str], Unit); 4] = [
        (&["surviv", "sobreviv", "lx"], Unit::Survivors),
        (&["100000", "100mil", "cemmil"], Unit::OutOf(1e5)),
        (&["1000", "thousand", "mil", "‰"], Unit::OutOf(1e3)),
        (&["%", "cent"], Unit::OutOf(100.0)),
    ];
    units.into_iter().find(|(words, _)| has(words)).map(|(_, unit)| unit)
}

/// None if they may as well be per hundred as per thousand.
fn apparent_unit(numbers: &[f64]) -> Option<Unit> {
    let (largest, last) = (numbers.iter().copied().fold(0.0, f64::max), numbers[numbers.len() - 1]);
    if numbers[0] >= 1.0 && numbers[0] > last && numbers.is_sorted_by(|a, b| a >= b) {
        return Some(Unit::Survivors);
    }
    // One or two above 1 are slips.
    match numbers.iter().filter(|own| **own > 1.0).count() {
        ..3 => Some(Unit::OutOf(1.0)),
        _ if largest > 100.0 => Some(Unit::OutOf(1e3)),
        _ => (last == 100.0).then_some(Unit::OutOf(100.0)),
    }
}
