//! The names of a project's files. On disk they match in any letter case.

pub const SETTINGS: &str = "critical-point.toml";
pub const DATA: &str = "DATA";
/// It has a folder for each variant.
pub const VARIANTS: &str = "VARIANTS";
/// Where files go when they are taken out of the project.
pub const SET_ASIDE: &str = "DATA-unused";
pub const MODPS: &str = "MODPS.CP";
pub const CORREL: &str = "CORREL.M";
pub const COVAR: &str = "COVAR.M";
pub const VIEWS: &str = "VIEWS.CP";
pub const DERIV: &str = "DERIV.CP";
pub const MODEL: &str = "MODEL.CP";
pub const FOLIOS: &str = "FOLIOS.CP";

/// The student's discussion, and the teacher's exercise.
#[doc(hidden)]
pub const NOTES: &str = "NOTES.md";
#[doc(hidden)]
pub const TASK: &str = "TASK.md";

pub const FILTER: &str = "FILTER.CP";
pub const CORRELF: &str = "CORRELF.M";
pub const ERSX: &str = "ERSX.CP";
pub const CORRELX: &str = "CORRELX.M";
pub const MARKIN: &str = "MARKIN.M";
pub const PRINT_LOG: &str = "PRINT.LOG";
pub const MARKOUT: &str = "MARKOUT.M";
pub const REPORT: &str = "REPORT.CP";
pub const RFOLIOS: &str = "RFOLIOS.CP";

/// The text files that the user owns, and no stage writes.
pub const USERS: &[&str] = &[MODEL, DERIV, VIEWS, FOLIOS, MODPS, CORREL, COVAR, SETTINGS];
/// Those of [`USERS`] that version 1.0 knew.
pub const OWNED: [&str; 6] = [MODEL, DERIV, FOLIOS, MODPS, CORREL, SETTINGS];
/// The files that the program writes.
pub const GENERATED: [&str; 9] = [FILTER, CORRELF, ERSX, CORRELX, MARKIN, PRINT_LOG, MARKOUT, REPORT, RFOLIOS];

/// The one of [`USERS`] that has this name in any letter case.
pub fn owned(name: &str) -> Option<&'static str> {
    USERS.iter().copied().find(|own| own.eq_ignore_ascii_case(name))
}

/// The name that a file has at the top of a project, if it is for people to read and no stage does.
#[doc(hidden)]
pub fn paper(name: &str) -> Option<&str> {
    let own = [NOTES, TASK].into_iter().find(|own| own.eq_ignore_ascii_case(name));
    own.or(name.to_lowercase().ends_with(".pdf").then_some(name))
}

/// A pension fund's members, and its life table.
#[doc(hidden)]
pub const MEMBERS: &str = "MEMBERS.CSV";
#[doc(hidden)]
pub const LIFE: &str = "LIFE.CSV";
/// What a tree learns from, in the place of prices.
#[doc(hidden)]
pub const EXAMPLES: &str = "EXAMPLES.CSV";

/// The table of a study that a file of this name is, as text or as a workbook.
#[doc(hidden)]
pub fn table(name: &str) -> Option<&'static str> {
    let name = name.to_uppercase();
    let (stem, _) =
        name.rsplit_once('.').filter(|(_, kind)| ["CSV", "TSV", "TXT", "XLSX", "XLS", "ODS"].contains(kind))?;
    [MEMBERS, LIFE, EXAMPLES].into_iter().find(|own| own.strip_suffix(".CSV") == Some(stem))
}

/// Whether the name alone shows it to be a study's table. With no members to go with, `LIFE.csv` has a stock's prices.
#[doc(hidden)]
pub fn is_surely_table(name: &str) -> bool {
    table(name).is_some_and(|table| table != LIFE)
}
