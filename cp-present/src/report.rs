//! `REPORT.CP` and `RFOLIOS.CP`.

use crate::facts::{Fact, basis};
use crate::messages;
use cp_core::{Assets, Language, Message};
use cp_pipeline::{Anatomy, Appraisal, NumberFormat, Results, Selection};
use std::fmt::Write;

/// The text of `REPORT.CP`: the original's layout, with the horizon and each portfolio's figures. None without a model.
pub fn full_report(
    results: &Results,
    selections: &[Selection],
    format: NumberFormat,
    language: Language,
) -> Option<String> {
    Some(report(Some(results), results.problem.as_ref()?.assets(), selections, format, language))
}

/// Just the original's layout.
pub fn report_text(assets: &Assets, selections: &[Selection], format: NumberFormat, language: Language) -> String {
    report(None, assets, selections, format, language)
}

fn report(
    results: Option<&Results>,
    assets: &Assets,
    selections: &[Selection],
    format: NumberFormat,
    language: Language,
) -> String {
    const HOLDINGS_A_LINE: usize = 5;
    let say = |message: Message| message.text(language).to_owned();
    let mut text = say(messages::report_title()) + "\n";
    text += &results.map(|results| basis_lines(results, language)).unwrap_or_default();
    for selection @ Selection { label, portfolio, remark, .. } in selections {
        _ = writeln!(text, "\n{}\n{}", say(messages::parameters_of(label)), parameters(selection, format));
        let figures = results.map(|results| figure_lines(results, &results.anatomy(portfolio), format, "", language));
        text += &figures.unwrap_or_default();
        let is_in_shares = results.is_none_or(Results::is_in_shares);
        let format = if is_in_shares { selection.for_amounts(format) } else { format.without_percent() };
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

fn basis_lines(results: &Results, language: Language) -> String {
    basis(results).iter().map(|sentence| format!("{}\n", sentence.text(language))).collect()
}

fn figure_lines(
    results: &Results,
    anatomy: &Anatomy,
    format: NumberFormat,
    indent: &str,
    language: Language,
) -> String {
    let mut formats = results.formats(format, Language::English);
    formats.rates = format;
    let facts = Fact::of_anatomy(results, anatomy, formats);
    facts.iter().map(|fact| format!("{indent}{}: {}\n", fact.name.text(language), fact.value)).collect()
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
pub fn calculator_report(
    results: &Results,
    appraisals: &[Appraisal],
    format: NumberFormat,
    language: Language,
) -> String {
    let own = |appraisal: &Appraisal| {
        let figures = figure_lines(results, &appraisal.anatomy, format, "    ", language);
        calculator_text(std::slice::from_ref(appraisal), format, language) + &figures
    };
    appraisals.iter().map(own).collect::<String>() + &basis_lines(results, language)
}

/// The same without the portfolios' figures and the horizon.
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
