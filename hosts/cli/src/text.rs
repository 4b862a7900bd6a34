//! The stages' results as text for people.

use crate::messages;
use crate::terminal::Terminal;
use cp_core::{
    Estimates, Problem,
    text::{exact, rounded},
};
use cp_pipeline::{AsRun, Results, Solution, StudyId};
use cp_present::listings::{self, aligned};
use cp_present::{Cell, Table};

use cp_solver::Line;
use cp_study::Outlet;

const WIDTH: usize = 110;

pub(crate) fn estimates(results: &Results, estimates: &Estimates, terminal: &Terminal) -> String {
    let mut lines: Vec<String> =
        results.prices.iter().flat_map(|files| files.iter()).map(|file| terminal.say(file.summary())).collect();
    lines.extend(basis(results, terminal).chain([String::new()]));
    let table = Table::of_estimates(estimates, false, terminal.language).with_yearly_alpha(results, terminal.language);
    let text = |cell: &Cell| match cell {
        Cell::Number(number) => format!("{number:.6}"),
        Cell::Text(text) => text.clone(),
        _ => String::new(),
    };
    let rows = table.rows.iter().map(|row| row.iter().map(text).collect());
    lines.extend(aligned(&Vec::from_iter([table.headers].into_iter().chain(rows))));
    let (formats, language) = (results.own_formats(terminal.language), terminal.language);
    let beliefs = results.additions.as_ref().and_then(|added| added.beliefs.as_ref());
    let tables = beliefs
        .iter()
        .flat_map(|beliefs| [listings::views, listings::posteriors].map(|table| table(beliefs, formats, language)));
    let tables = tables.filter(|listing| !listing.table.rows.is_empty()).map(|listing| listing.to_text());
    let studies =
        StudyId::ALL.iter().map(|study| cp_present::study_text(results, *study, &[], Outlet::Terminal, language));
    lines.extend(tables.chain(studies).filter(|text| !text.is_empty()).map(|text| format!("\n{}", text.trim_end())));
    lines.join("\n")
}

pub(crate) fn compiled(results: &Results, problem: &Problem, terminal: &Terminal) -> String {
    let printed: String = results.printed.iter().map(|printed| printed.to_mdl()).collect();
    printed + &terminal.say(messages::compiled(problem.assets().len(), problem.constraints().len()))
}

pub(crate) fn frontier(results: &Results, problem: &Problem, solution: Solution, terminal: &Terminal) -> String {
    let format = results.for_amounts(results.settings.as_ref().map(|settings| settings.numbers).unwrap_or_default());
    let plain = format.without_percent();
    let headings = [messages::expected_return(), messages::variance(), messages::std()]
        .into_iter()
        .chain(results.as_run().risk_title())
        .map(|heading| terminal.say(heading));
    let mut rows = vec![["k", "eta"].map(String::from).into_iter().chain(headings).collect()];
    rows.extend(solution.marked().map(|(k, point)| {
        let cells = [
            k.to_string(),
            plain.format(point.eta),
            format.format(point.expected_return),
            plain.format(point.variance),
            format.format(point.std()),
        ];
        cells.into_iter().chain(point.risk.map(|risk| format.format(risk))).collect()
    }));
    let mut rows = aligned(&rows).into_iter();
    let mut lines = vec![terminal.say(messages::frontier(solution.points.len(), problem.assets().len()))];
    let marked = solution.marked().count();
    lines.extend((marked < solution.points.len()).then(|| terminal.say(messages::only_marked(marked))));
    lines.extend(basis(results, terminal));
    lines.extend(results.arcs.as_ref().map(|arcs| terminal.say(messages::arcs(arcs.arcs().len()))));
    lines.extend(solution.ray.map(|_| terminal.say(messages::goes_on())));
    let figures = |line: &Line| {
        [line.riskless_return, line.tangent.expected_return, line.tangent.risk_or_std()]
            .map(|number| format.format(number))
    };
    lines.extend(
        results.market.lending.iter().map(figures).map(|[rate, e, s]| terminal.say(messages::lending_line(rate, e, s))),
    );
    lines.extend(
        results
            .market
            .borrowing
            .iter()
            .map(figures)
            .map(|[rate, e, s]| terminal.say(messages::borrowing_line(rate, e, s))),
    );
    lines.extend([String::new(), rows.next().unwrap_or_default()]);
    for (row, (_, point)) in rows.zip(solution.marked()) {
        let held = problem.assets().iter().zip(&point.weights).filter(|(_, weight)| **weight != 0.0);
        let holdings = held.map(|(asset, weight)| format!("{}@{}", short(*weight), mdl_compiler::write_name(asset)));
        lines.push(row);
        lines.extend(listed(terminal.say(messages::events()), Table::events(problem, point, terminal.language)));
        lines.extend(listed(terminal.say(messages::holds()), holdings.collect()));
        lines.extend(listed(terminal.say(messages::shadow_prices()), Table::shadow_prices(problem, point, short)));
    }
    lines.join("\n")
}

/// Each remark goes under its row, where it has room.
pub(crate) fn marks(marks: &[cp_project::marking::Mark], terminal: &Terminal) -> String {
    let mut rows = cp_project::marking::listing(marks, terminal.language).lines();
    let remarks = Vec::from_iter(rows.iter_mut().filter_map(Vec::pop));
    let mut text = String::new();
    for (place, (row, remark)) in aligned(&rows).into_iter().zip(remarks).enumerate() {
        text += &if place == 0 || remark.is_empty() { format!("{row}\n") } else { format!("{row}\n    {remark}\n") };
    }
    text
}

fn basis(results: &Results, terminal: &Terminal) -> impl Iterator<Item = String> {
    cp_present::basis(results).into_iter().map(|sentence| terminal.say(sentence))
}

/// To three significant digits.
fn short(number: f64) -> String {
    exact(rounded(number, 3))
}

/// An indented list under a heading, wrapped between its items; nothing if it is empty.
fn listed(heading: String, items: Vec<String>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut() {
            None => lines.push(format!("      {heading}: {item}")),
            Some(line) if line.len() + item.len() < WIDTH => *line += &format!(", {item}"),
            Some(line) => {
                line.push(',');
                lines.push(format!("        {item}"));
            }
        }
    }
    lines
}
