//! Results as people and programs take them away: charts, reports, tables and JSON. Nothing here computes a portfolio.

pub mod chart;
mod document;
mod facts;
pub mod figure;
mod fonts;
pub mod json;
pub mod listings;
mod messages;
mod palette;
pub mod pictures;
mod report;
mod table;
mod workbook;

pub use document::pdf;
pub use facts::{Fact, basis};
pub use report::{backtest_text, calculator_report, calculator_text, full_report, report_text};
pub use table::{Cell, Table};
pub use workbook::workbook;
