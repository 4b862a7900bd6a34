//! `REPORT.CP` and `RFOLIOS.CP`.

use crate::facts::{Fact, basis};
use crate::{listings, messages};
use cp_core::{Assets, Language, Message};
use cp_pipeline::{Appraisal, Formats, NumberFormat, Results, Selection};
use std::fmt::Write;

/// The text of `REPORT.CP`: the original's layout, with the horizon and each portfolio's figures. None without a model.
pub fn full_report(
    results: &Results,
    selections: &[Selection],
    format: NumberFormat,
    language: Language,
) -> Option<String> {
    let text = report(Some(results), results.problem.as_ref()?.assets(), selections, format, language);
    Some(text + &backtest_text(results, language).map(|backtest| format!("\n{backtest}")).unwrap_or_default())
}

/// The table of the backtest, if the results have one.
pub fn backtest_text(results: &Results, language: Language) -> Option<String> {
    let backtest = results.studies.backtest()?;
    let [title, basis] = [messages::backtest(), listings::backtest_basis(backtest)];
    let table = listings::strategies(backtest, results.own_formats(language), language).to_text();
    Some(format!("{}\n{}\n\n{table}", title.text(language), basis.text(language)))
}

fn order_text(results: &Results, selection: &Selection, formats: Formats, language: Language) -> Option<String> {
    let (purchase, table) = (selection.purchase.as_ref()?, listings::order(results, selection, formats, language)?);
    let title = messages::order_for(&selection.label, formats.fixed(2).format(purchase.money));
    let figures = fact_lines(&Fact::of_purchase(purchase, formats), "", language);
    let verdict = listings::order_verdict(purchase, formats, language);
    Some(format!("\n{}\n{}{figures}{}\n", title.text(language), table.to_text(), verdict.text(language)))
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
        let whole = results.map(|results| (results, formats(results, format)));
        if let Some((results, formats)) = whole {
            let facts = [
                Fact::of_anatomy(results, &results.anatomy(portfolio), formats),
                Fact::of_skew(selection.skew, formats),
            ];
            text += &fact_lines(&facts.concat(), "", language);
        }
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
        text.extend(whole.and_then(|(results, formats)| order_text(results, selection, formats, language)));
    }
    text
}

fn basis_lines(results: &Results, language: Language) -> String {
    basis(results).iter().map(|sentence| format!("{}\n", sentence.text(language))).collect()
}

/// The text reports keep their own notation and decimal mark in every language.
fn formats(results: &Results, format: NumberFormat) -> Formats {
    let mut formats = results.formats(format, Language::English);
    formats.rates = format;
    formats
}

fn fact_lines(facts: &[Fact], indent: &str, language: Language) -> String {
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
        let figures =
            fact_lines(&Fact::of_anatomy(results, &appraisal.anatomy, formats(results, format)), "    ", language);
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
