//! Results as people and programs take them away: charts, reports, tables and JSON. Nothing here computes a portfolio.

pub mod chart;
pub mod json;
mod messages;
mod report;
mod table;

pub use report::{calculator_text, report_text};
pub use table::{Cell, Table};
