//! Results that leave the window.

use crate::App;
use crate::command::{Export, Sequel};
use crate::pane::Pane;
use crate::session::Session;
use crate::text::{self, language};
use cp_core::Diagnostic;
use cp_present::Table;
use cp_present::chart::Chart;
use cp_store::files;
use std::path::Path;

impl App {
    pub(super) fn finish(&mut self, session: &mut Session, sequel: Sequel) -> Result<(), Diagnostic> {
        match sequel {
            Sequel::Report => {
                if session.report_text().is_some_and(|text| session.write(files::REPORT, &text)) {
                    self.dock.raise(Pane::Report);
                }
            }
            Sequel::Calculator if session.folios.is_empty() || session.latest.frontier.is_none() => {}
            Sequel::Calculator => {
                let text = cp_present::calculator_report(
                    &session.latest,
                    &session.folios,
                    session.settings.numbers,
                    language(),
                );
                session.write(files::RFOLIOS, &text);
            }
            Sequel::Export(what, path) => {
                session.status = Some(self.host.deliver(&path, &content(session, what, &path)?)?);
            }
            Sequel::CopyGraph => {
                let picture = current_chart(session)?.picture()?;
                self.context.copy_image(egui::ColorImage::from_rgba_premultiplied(picture.size, &picture.rgba));
                session.status = Some(text::copied());
            }
            Sequel::PrintGraph => self.host.print("graph.pdf", &current_chart(session)?.figure().encoded("pdf")?)?,
        }
        Ok(())
    }
}

/// An outdated frontier must not leave the window as if it were the model's.
fn current_chart(session: &Session) -> Result<&Chart, Diagnostic> {
    session.chart.as_ref().filter(|_| session.latest.frontier.is_some()).ok_or_else(nothing_to_export)
}

fn nothing_to_export() -> Diagnostic {
    Diagnostic::error(text::nothing_to_export()).hint(text::mend_and_run())
}

fn content(session: &Session, what: Export, path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let results = &session.latest;
    let solved = results.problem.as_deref().zip(results.frontier.as_deref());
    let table = match what {
        Export::Svg | Export::Png | Export::Pdf => {
            return current_chart(session)?.figure().encoded(&path.extension().unwrap_or_default().to_string_lossy());
        }
        Export::Report => return session.report_text().map(String::into_bytes).ok_or_else(nothing_to_export),
        Export::Document | Export::Workbook if solved.is_none() => None,
        Export::Document => return cp_present::pdf(results, &session.chosen_or_usual(), &session.folios, language()),
        Export::Workbook => return cp_present::workbook(results, &session.chosen_or_usual(), language()),
        Export::CriticalPoints => {
            solved.map(|(problem, frontier)| Table::of_critical_points(problem, frontier, language()))
        }
        Export::Selections => {
            solved.map(|(problem, _)| Table::of_selections(problem.assets(), &session.chosen_or_critical(), language()))
        }
        Export::Estimates => {
            results.estimates.as_deref().map(|estimates| Table::of_estimates(estimates, true, language()))
        }
    };
    Ok(table.ok_or_else(nothing_to_export)?.to_csv(results.decimal_mark(language())))
}
