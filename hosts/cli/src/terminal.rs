//! Results to standard output; warnings, errors and progress to standard error.

use crate::messages;
use cp_core::{Diagnostic, Failure, Language, Message};
use cp_pipeline::Stage;
use serde::Serialize;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

pub(crate) struct Terminal {
    pub language: Language,
    wants_json: bool,
    is_interactive: bool,
    /// When progress may next be shown, and whether its line is on the screen.
    progress: Mutex<(Instant, bool)>,
}

impl Terminal {
    pub(crate) fn new(language: Language, wants_json: bool) -> Self {
        let is_interactive = io::stderr().is_terminal();
        let quiet_time = Duration::from_millis(if is_interactive { 500 } else { 1000 });
        Self { language, wants_json, is_interactive, progress: Mutex::new((Instant::now() + quiet_time, false)) }
    }

    pub(crate) fn say(&self, message: Message) -> String {
        message.text(self.language).to_owned()
    }

    /// Prints the result as JSON or as text, whichever was asked for.
    pub(crate) fn print<J: Serialize>(
        &self,
        json: impl FnOnce() -> J,
        text: impl FnOnce() -> String,
    ) -> Result<(), Failure> {
        self.stream(|out| Ok(serde_json::to_writer(out, &json())?), text)
    }

    /// The same for JSON that writes itself.
    pub(crate) fn stream(
        &self,
        json: impl FnOnce(&mut BufWriter<io::StdoutLock>) -> io::Result<()>,
        text: impl FnOnce() -> String,
    ) -> Result<(), Failure> {
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        let written = if self.wants_json {
            json(&mut out).and_then(|()| writeln!(out))
        } else {
            writeln!(out, "{}", text().trim_end())
        };
        match written.and_then(|()| out.flush()) {
            // A reader such as `head` has seen enough.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Diagnostic::error(messages::cannot_print(error.to_string())).into())
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn warn(&self, diagnostics: &[Diagnostic]) {
        let mut text = String::new();
        if self.progress.lock().is_ok_and(|mut progress| std::mem::take(&mut progress.1)) {
            text.push_str("\r       \r");
        }
        text.extend(diagnostics.iter().map(|diagnostic| diagnostic.render(self.language) + "\n"));
        _ = io::stderr().write_all(text.as_bytes());
    }

    pub(crate) fn fail(&self, failure: &Failure) {
        let diagnostics = failure.diagnostics();
        self.warn(&diagnostics);
        if self.wants_json {
            _ = self.print(|| cp_present::json::failure(&diagnostics), String::new);
        }
    }

    /// Shows how far a long run is: on one line of a terminal, or now and then in a log. The run always goes on.
    pub(crate) fn show_progress(&self, stage: Stage, fraction: f64) -> bool {
        let Some(mut progress) = self.progress.lock().ok().filter(|progress| Instant::now() >= progress.0) else {
            return true;
        };
        let (pause, end) = if self.is_interactive { (100, '\r') } else { (3000, '\n') };
        *progress = (Instant::now() + Duration::from_millis(pause), self.is_interactive);
        _ = write!(io::stderr(), "{} {:3.0}%{end}", stage.letter(), 100.0 * fraction);
        true
    }
}
