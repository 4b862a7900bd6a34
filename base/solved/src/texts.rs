//! The user's programs and notes, as one run read them.

use cp_core::{Diagnostic, Source};
use cp_store::files;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// They stay as they were when the run began, whatever is edited later. Cheap to clone.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Texts(Arc<[(String, Result<Source, Diagnostic>)]>);

impl Texts {
    /// `source` gives a file's text, or none if there is no such file.
    pub fn read(mut source: impl FnMut(&'static str) -> Result<Option<Source>, Diagnostic>) -> Self {
        let names = [files::MODEL, files::VIEWS, files::DERIV, files::FOLIOS, files::NOTES];
        Self(names.into_iter().filter_map(|name| Some((name.to_owned(), source(name).transpose()?))).collect())
    }

    /// None if the project had no such file; an error if it could not be read.
    pub fn get(&self, name: &str) -> Result<Option<&Source>, Diagnostic> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, text)| text.as_ref().map_err(Clone::clone)).transpose()
    }

    /// Those that the stages run.
    pub fn programs(&self) -> impl Iterator<Item = &Source> {
        self.0
            .iter()
            .filter(|(name, _)| ![files::FOLIOS, files::NOTES].contains(&name.as_str()))
            .filter_map(|(_, text)| text.as_ref().ok())
    }
}

/// A table that a study reads, such as `MEMBERS.CSV`.
#[derive(Clone, Debug, PartialEq)]
pub struct TableFile {
    /// The name that the study knows it by, and the one that it has.
    pub usual_name: &'static str,
    pub name: String,
    pub bytes: Result<Arc<[u8]>, Diagnostic>,
}
