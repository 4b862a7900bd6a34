//! Results as people and programs take them away: charts, reports, tables and JSON. Nothing here computes a portfolio.

pub mod chart;
mod compat;
mod document;
pub mod json;
pub mod listings;
mod messages;
pub mod pictures;
mod report;
mod workbook;

#[allow(deprecated)]
pub use compat::backtest_text;
pub use cp_page::{Cell, Fact, Table, figure};
pub use document::{lack_of_letters, marked_up, pdf};
pub use report::{basis, calculator_report, calculator_text, full_report, report_text, study_text};
pub use workbook::{table_workbook, whole_workbook, workbook};
