//! Results that leave the window.

use crate::App;
use crate::command::{Export, Sequel};
use crate::pane::Pane;
use crate::session::Session;
use crate::text::{self, language};
use cp_core::Diagnostic;
use cp_present::chart::Chart;
use cp_present::figure::Figure;
use cp_present::{Table, pictures};
use cp_store::files;
use std::path::Path;

impl App {
    pub(super) fn finish(&mut self, session: &mut Session, sequel: Sequel) -> Result<(), Diagnostic> {
        match sequel {
            Sequel::Report => {
                let text = session.report_text()?;
                if session.write(files::REPORT, &text) {
                    self.dock.raise(Pane::Report);
                }
            }
            Sequel::Calculator if session.folios.is_empty() || !session.latest.is_solved() => {}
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
    session.chart.as_ref().filter(|_| session.latest.is_solved()).ok_or_else(Session::nothing_to_export)
}

fn content(session: &Session, what: Export, path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let (results, extension) = (&session.latest, path.extension().unwrap_or_default().to_string_lossy());
    let solved = results.problem.as_deref().zip(results.solution()).ok_or_else(Session::nothing_to_export);
    let sheet = |figures: Vec<Figure>| {
        if figures.is_empty() { Err(Session::nothing_to_export()) } else { Figure::sheet(&figures, &extension) }
    };
    let table = match what {
        Export::Svg | Export::Png | Export::Pdf => return current_chart(session)?.figure().encoded(&extension),
        Export::Backtest => return sheet(pictures::backtest_sheet(results, language())),
        Export::Surface => return sheet(pictures::skewness_sheet(results, &session.template.selections(), language())),
        Export::Report => return session.report_text().map(String::into_bytes),
        Export::Document => return cp_present::pdf(results, &session.chosen_or_usual()?, &session.folios, language()),
        Export::Workbook => return cp_present::workbook(results, &session.chosen_or_usual()?, language()),
        Export::CriticalPoints => {
            solved.map(|(problem, solution)| Table::of_points(problem, solution.points, language()))?
        }
        Export::Selections => Table::of_selections(solved?.0.assets(), &session.chosen_or_critical()?, language()),
        Export::Estimates => {
            Table::of_estimates(results.estimates.as_deref().ok_or_else(Session::nothing_to_export)?, true, language())
        }
    };
    Ok(table.to_csv(results.decimal_mark(language())))
}
