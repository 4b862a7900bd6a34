//! `REPORT.CP` and `RFOLIOS.CP`.

use crate::messages;
use cp_core::{Assets, Language, Message};
use cp_page::Fact;
use cp_pipeline::{Appraisal, AsRun, Formats, NumberFormat, Results, Selection, StudyId};
use cp_solver::Position;
use cp_study::{Outlet, Scene};
use std::fmt::Write;

/// The text of `REPORT.CP`: the original's layout, with the horizon and each portfolio's figures. None without a model.
pub fn full_report(
    results: &Results,
    selections: &[Selection],
    format: NumberFormat,
    language: Language,
) -> Option<String> {
    let mut text = report(Some(results), results.problem.as_ref()?.assets(), selections, format, language);
    for study in StudyId::ALL {
        // What is of one selection stands with it.
        let own = study_text(results, *study, &[], Outlet::Text, language);
        if !own.is_empty() {
            text += &format!("\n{own}");
        }
    }
    Some(text)
}

/// A study's heading and pages; empty if it has none for this outlet.
pub fn study_text(
    results: &Results,
    study: StudyId,
    selections: &[Selection],
    outlet: Outlet,
    language: Language,
) -> String {
    let pages = study.pages(&results.findings, &Scene::new(results.as_run(), selections, outlet, language));
    let texts: Vec<String> = pages.iter().map(|page| page.to_text(language)).collect();
    if texts.is_empty() {
        String::new()
    } else {
        format!("{}\n{}", (study.about().heading)().text(language), texts.join("\n"))
    }
}

/// What the studies say of one selection.
fn studies_of(results: &Results, selection: &Selection, formats: Formats, language: Language) -> String {
    let scene =
        Scene { formats, ..Scene::new(results.as_run(), std::slice::from_ref(selection), Outlet::Text, language) };
    let mut text = String::new();
    for study in StudyId::ALL {
        for tab in study.tabs().iter().filter(|tab| tab.is_of_selection) {
            let pages = study.pages_of(&results.findings, tab, &scene);
            text.extend(
                pages
                    .iter()
                    .map(|page| page.to_text(language))
                    .filter(|own| !own.is_empty())
                    .map(|own| format!("\n{own}")),
            );
        }
    }
    text
}

/// A sentence for the horizon and one for the sample, where the estimates say what they are; and any doubt of the frontier.
pub fn basis(results: &Results) -> Vec<Message> {
    results.as_run().basis()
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
    for omission in results.iter().flat_map(|results| &results.findings.omissions) {
        _ = writeln!(text, "{}", omission.text(language));
    }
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
        text.extend(cash_lines(&portfolio.holdings(), format).into_iter().map(|line| say(line) + "\n"));
        text.extend(whole.map(|(results, formats)| studies_of(results, selection, formats, language)));
    }
    text
}

fn cash_lines(Position { cash, lent, .. }: &Position, format: NumberFormat) -> Vec<Message> {
    let mut lines = Vec::new();
    if *lent != 0.0 {
        let amount = format.format(lent.abs());
        lines.push(if *lent > 0.0 { messages::cash_lent(amount) } else { messages::cash_borrowed(amount) });
    }
    if (cash - lent).abs() > 1e-6 * cash.abs() {
        lines.push(messages::cash_idle(format.format(cash - lent)));
    }
    lines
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
    facts.iter().map(|fact| indent.to_owned() + &fact.to_text(language)).collect()
}

/// The two lines of headings and numbers.
fn parameters(selection: &Selection, format: NumberFormat) -> String {
    let (portfolio, plain, amounts) = (&selection.portfolio, format.without_percent(), selection.for_amounts(format));
    let columns = [
        ("eta", portfolio.tolerance().map(|eta| plain.format(eta))),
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
