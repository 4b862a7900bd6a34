//! Results that leave the window.

use crate::App;
use crate::command::Sequel;
use crate::job::Made;
use crate::pane::Pane;
use crate::session::Session;
use crate::text::language;
use cp_core::{Diagnostic, Failure};
use cp_present::chart::Chart;
use cp_project::{Handout, Product};
use cp_store::files;

impl App {
    pub(super) fn finish(&mut self, session: &mut Session, sequel: Sequel) -> Result<(), Diagnostic> {
        match sequel {
            Sequel::Mark(_) | Sequel::Export(Product::Workbook, _) => match (session.made.take(), sequel) {
                (Some(Ok(Made::Marks(marks))), _) => {
                    session.marks = marks;
                    session.revision += 1;
                    self.dock.raise(Pane::Marks);
                }
                (Some(Ok(Made::Workbook(bytes, omissions))), Sequel::Export(_, path)) => {
                    session.notices.extend(omissions.into_iter().map(Diagnostic::warning));
                    session.status = Some(self.host.deliver(&path, &bytes)?);
                }
                (Some(Err(failure @ Failure::Invalid(_))), _) => return Err(session.why_not(&failure)),
                // It was cancelled.
                _ => {}
            },
            Sequel::Report => {
                let text = hand_out(session, Product::Report)?.text(language());
                if session.write(files::REPORT, &text) {
                    self.dock.raise(Pane::Report);
                }
            }
            Sequel::Calculator if session.folios.is_empty() || !session.latest.is_solved() => {}
            Sequel::Calculator => {
                let text = session.hand_out(Product::Calculator)?.text(language());
                session.write(files::RFOLIOS, &text);
            }
            Sequel::Export(product, path) => {
                let extension = path.extension().unwrap_or_default().to_string_lossy();
                let content = hand_out(session, product)?.content(&extension, language())?;
                // The pane, the project's zip and this copy must be one report.
                if product == Product::Report {
                    session.write(files::REPORT, &String::from_utf8_lossy(&content));
                }
                session.status = Some(self.host.deliver(&path, &content)?);
            }
            Sequel::CopyGraph => {
                session.status = self.host.copy(&current_chart(session)?.figure())?;
            }
            Sequel::PrintGraph => self.host.print("graph.pdf", &current_chart(session)?.figure().encoded("pdf")?)?,
        }
        Ok(())
    }
}

/// Also tells the user what it leaves out.
fn hand_out(session: &mut Session, product: Product) -> Result<Handout, Diagnostic> {
    let handout = session.hand_out(product)?;
    session.notices.extend(handout.results.findings.omissions.iter().cloned().map(Diagnostic::warning));
    Ok(handout)
}

/// An outdated frontier must not leave the window as if it were the model's.
fn current_chart(session: &Session) -> Result<&Chart, Diagnostic> {
    session.chart.as_ref().filter(|_| session.latest.is_solved()).ok_or_else(Session::nothing_to_export)
}
