//! Failures and warnings, as the package's own classes take them.

use cp_core::{Diagnostic, Failure, Language};
use pyo3::prelude::*;

pyo3::import_exception!(critical_point.errors, Error);

/// With the text that the command line prints, and the parts of its JSON.
pub(crate) fn error(python: Python, failure: &Failure, language: Language) -> PyErr {
    let diagnostics = failure.diagnostics();
    match pythonize::pythonize(python, &cp_present::json::failure(&diagnostics)["errors"]) {
        Ok(parts) => Error::new_err((rendered(&diagnostics, language).join("\n"), parts.unbind())),
        Err(error) => error.into(),
    }
}

pub(crate) fn rendered(diagnostics: &[Diagnostic], language: Language) -> Vec<String> {
    diagnostics.iter().map(|diagnostic| diagnostic.render(language).trim_end().to_owned()).collect()
}
