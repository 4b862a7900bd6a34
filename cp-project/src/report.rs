//! Selections, and `REPORT.CP`.

use crate::{NumberFormat, Results, SELECTION_ROWS, messages};
use cp_core::{Assets, Language, Message};
use cp_solver::{Choice, Portfolio, Status};
use std::fmt::Write;

/// A labelled portfolio, and how it was chosen.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Selection {
    pub label: String,
    pub choice: Choice,
    pub portfolio: Portfolio,
    /// In words, why the portfolio is not quite what was asked for.
    pub remark: Option<Message>,
}

/// A, B, ... Z, AA, AB, ...
pub fn label(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    (index / 26).checked_sub(1).map(label).unwrap_or_default() + letter.encode_utf8(&mut [0; 4])
}

impl Results {
    /// None if there is no frontier.
    pub fn select(&self, label: &str, choice: Choice) -> Option<Selection> {
        let frontier = self.frontier.as_ref()?;
        let portfolio = self.market.select(frontier, choice);
        let lacks_tangent = if let Choice::Rate(rate) = choice { frontier.lacks_tangent(rate) } else { None };
        let remark = lacks_tangent.map(|warning| warning.message().clone()).or(match portfolio.status {
            Status::High => Some(messages::above_range()),
            Status::Low => Some(messages::below_range()),
            _ => None,
        });
        Some(Selection { label: label.to_owned(), choice, portfolio, remark })
    }

    /// The rows of the Numeric Template that were saved with the project.
    pub fn saved_selections(&self) -> Vec<Selection> {
        let saved = self.settings.iter().flat_map(|settings| SELECTION_ROWS.into_iter().zip(settings.selections));
        saved.filter_map(|(label, choice)| self.select(label, choice?)).collect()
    }

    pub fn every_critical_point(&self) -> Vec<Selection> {
        let count = self.frontier.as_ref().map_or(0, |frontier| frontier.points().len());
        (0..count).filter_map(|index| self.select(&label(index), Choice::Point { k: index + 1, l: 0.0 })).collect()
    }
}

/// The text of `REPORT.CP`, in the original's layout.
pub fn report_text(assets: &Assets, selections: &[Selection], format: NumberFormat, language: Language) -> String {
    const HOLDINGS_A_LINE: usize = 5;
    let say = |message: Message| message.text(language).to_owned();
    let mut text = say(messages::report_title()) + "\n";
    for Selection { label, portfolio, remark, .. } in selections {
        _ = writeln!(text, "\n{}\n{}", say(messages::parameters_of(label)), parameters(portfolio, format));
        text.extend(remark.iter().map(|remark| format!("{}\n", remark.text(language))));
        _ = writeln!(text, "\n{}", say(messages::composition_of(label)));
        let held = assets.iter().zip(&portfolio.weights).filter(|(_, weight)| **weight != 0.0);
        let holdings: Vec<String> = held
            .map(|(asset, weight)| format!("{}@{}", format.format(*weight), mdl_compiler::write_name(asset)))
            .collect();
        text.extend(holdings.chunks(HOLDINGS_A_LINE).map(|line| line.join("  ") + "\n"));
        if let Some(cash) = portfolio.cash.filter(|cash| *cash != 0.0) {
            let amount = format.format(cash.abs());
            _ = writeln!(
                text,
                "{}",
                say(if cash > 0.0 { messages::cash_lent(amount) } else { messages::cash_borrowed(amount) })
            );
        }
    }
    text
}

/// The two lines of headings and numbers.
fn parameters(portfolio: &Portfolio, format: NumberFormat) -> String {
    let plain = format.without_percent();
    let columns = [
        ("eta", Some(plain.format(portfolio.eta))),
        ("esp", Some(format.format(portfolio.expected_return))),
        ("var", Some(plain.format(portfolio.variance))),
        ("std", Some(format.format(portfolio.std()))),
        ("rate", portfolio.rate().map(|rate| format.format(rate))),
        ("k", portfolio.position.map(|(k, _)| k.to_string())),
        ("l", portfolio.position.map(|(_, l)| plain.format(l))),
    ];
    let (mut headings, mut numbers) = (String::new(), String::new());
    for (heading, number) in columns {
        let number = number.unwrap_or("-".into());
        let width = (number.len() + 2).max(if heading == "k" { 5 } else { format.digits + 8 });
        _ = write!(headings, "{heading:width$}");
        _ = write!(numbers, "{number:width$}");
    }
    format!("{}\n{}", headings.trim_end(), numbers.trim_end())
}

#[test]
fn labels_go_on_after_z() {
    assert_eq!([0, 25, 26, 27, 701, 702].map(label), ["A", "Z", "AA", "AB", "ZZ", "AAA"]);
}
