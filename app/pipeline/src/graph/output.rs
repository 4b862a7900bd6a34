//! Writing a stage's files.

use super::hashing::Hashing;
use super::header::{self, Header};
use crate::{Results, Stage, matrix, messages};
use cp_core::{Diagnostic, Estimates};
use cp_store::{Body, NewFile, Store, files};
use std::io::{self, Write};

/// `results` has what the stage computed.
pub(super) fn write(store: &dyn Store, stage: Stage, stamp: u64, results: &Results) -> Result<(), Diagnostic> {
    let output = Output { store, header: Header::text(stage, stamp), names: stage.outputs() };
    let computed = "a stage is due only once it has been computed";
    match stage {
        Stage::Filter => output.estimates(&results.filtered.as_ref().expect(computed).estimates),
        Stage::Derivatives => output.estimates(results.estimates.as_ref().expect(computed)),
        Stage::Compile => {
            let problem = results.problem.as_ref().expect(computed);
            let log: String = results.printed.iter().map(|printed| printed.to_mdl()).collect();
            output.files(&[&|out| matrix::problem::write(out, problem)], Some((files::PRINT_LOG, &log)))
        }
        Stage::Solve => {
            let body: Body = &|out| match (&results.arcs, &results.downside) {
                (Some(arcs), _) => matrix::write_arcs(out, arcs),
                (_, Some(downside)) => matrix::write_downside(out, downside),
                (None, None) => matrix::write_frontier(out, results.frontier.as_ref().expect(computed)),
            };
            output.files(&[body], None)
        }
    }
}

/// Copies a file that is about to be replaced, and gives the note that says so.
pub(super) fn keep_edits(store: &dyn Store, stage: Stage, name: &str) -> Result<Diagnostic, Diagnostic> {
    let copy = format!("{name}.old");
    if let Some(entry) = store.entry(name)? {
        store.put(&store.path_for(&copy)?, &store.bytes(&entry)?)?;
    }
    Ok(Diagnostic::note(messages::edits_replaced(stage.letter(), copy)).in_file(name))
}

struct Output<'a> {
    store: &'a dyn Store,
    header: String,
    names: &'a [&'a str],
}

impl Output<'_> {
    fn estimates(&self, estimates: &Estimates) -> Result<(), Diagnostic> {
        let forecasts: Body = &|out| out.write_all(mdl_compiler::write_estimates(estimates).as_bytes());
        self.files(&[forecasts, &|out| matrix::correlation::write(out, estimates.correlation())], None)
    }

    /// A body for each of the stage's files, and perhaps a file of plain text beside them.
    fn files(&self, bodies: &[Body], plain: Option<(&str, &str)>) -> Result<(), Diagnostic> {
        let sealed: Vec<_> = (self.names.iter().zip(bodies))
            .map(|(name, body)| move |out: &mut dyn Write| self.sealed(out, name, body))
            .collect();
        let plain = plain.map(|(name, text)| (name, move |out: &mut dyn Write| out.write_all(text.as_bytes())));
        let mut new = Vec::new();
        if let Some((name, body)) = &plain {
            new.push(NewFile::new(self.store.path_for(name)?, body));
        }
        for (name, body) in self.names.iter().zip(&sealed) {
            new.push(NewFile::new(self.store.path_for(name)?, body));
        }
        self.store.write(&new)
    }

    fn sealed(&self, out: &mut dyn Write, name: &str, body: Body) -> io::Result<()> {
        let comment = if name.ends_with(".M") { '%' } else { '#' };
        let mut hashing = Hashing::new(out);
        writeln!(hashing, "{comment} {}", self.header)?;
        body(&mut hashing)?;
        write!(hashing, "{comment} ")?;
        hashing.write_all(header::seal(hashing.digest()).as_bytes())
    }
}
