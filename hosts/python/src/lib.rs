//! `critical_point._native`: the application layer, in Python's plain types. The package adds pandas.
#![cfg(feature = "module")]

mod errors;
mod session;
mod work;

#[pyo3::pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use crate::session::Session;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyo3::pyfunction]
    fn command(python: pyo3::Python, words: Vec<std::ffi::OsString>) -> u8 {
        python.detach(|| cp_cli::run(words))
    }

    #[pyo3::pyfunction]
    fn studies() -> Vec<&'static str> {
        cp_pipeline::StudyId::ALL.iter().map(|study| cp_project::Product::Study(*study).file_stem()).collect()
    }
}
