//! `REPORT.CP` and `RFOLIOS.CP`.

use crate::messages;
use cp_core::{Assets, Language, Message};
use cp_pipeline::{Appraisal, NumberFormat, Selection};
use std::fmt::Write;

/// The text of `REPORT.CP`, in the original's layout.
pub fn report_text(assets: &Assets, selections: &[Selection], format: NumberFormat, language: Language) -> String {
    const HOLDINGS_A_LINE: usize = 5;
    let say = |message: Message| message.text(language).to_owned();
    let mut text = say(messages::report_title()) + "\n";
    for selection @ Selection { label, portfolio, remark, .. } in selections {
        _ = writeln!(text, "\n{}\n{}", say(messages::parameters_of(label)), parameters(selection, format));
        let format = selection.for_amounts(format);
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
fn parameters(selection: &Selection, format: NumberFormat) -> String {
    let (portfolio, plain, amounts) = (&selection.portfolio, format.without_percent(), selection.for_amounts(format));
    let columns = [
        ("eta", Some(plain.format(portfolio.eta))),
        ("esp", Some(amounts.format(portfolio.expected_return))),
        ("var", Some(plain.format(portfolio.variance))),
        ("std", Some(amounts.format(portfolio.std()))),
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

/// The text of `RFOLIOS.CP`.
pub fn calculator_text(appraisals: &[Appraisal], format: NumberFormat, language: Language) -> String {
    let mut text = String::new();
    for appraisal in appraisals {
        let format = appraisal.for_amounts(format);
        text += &format!(
            "{}: e = {}  s = {}\n",
            appraisal.name,
            format.format(appraisal.expected_return),
            format.format(appraisal.std)
        );
        text.extend(appraisal.remarks(format).iter().map(|remark| format!("    {}\n", remark.text(language))));
    }
    text
}
