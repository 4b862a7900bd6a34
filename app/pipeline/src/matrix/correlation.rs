//! `CORREL.M`, `CORRELF.M` and `CORRELX.M`.

use super::script::{self, Constant};
use super::{pasted, writer::Writer};
use crate::messages;
use cp_core::{Assets, Correlation, Diagnostic, Source};
use nalgebra::DMatrix;
use std::io::{self, Write};

/// Also gives the warning if the matrix had to be repaired. Takes the source, to free it before the check.
pub(crate) fn read(source: Source, assets: &Assets) -> Result<(Correlation, Option<Diagnostic>), Diagnostic> {
    let file = source.name().to_owned();
    let matrix = numbers(&source, assets, "correl");
    drop(source);
    let checked = matrix.and_then(|matrix| {
        let has_split_decimals = matrix.nrows() == assets.len() && matrix.ncols() > assets.len();
        Correlation::checked(matrix, assets)
            .map_err(|error| error.hint(has_split_decimals.then(messages::matrix_shape)))
    });
    checked
        .map(|(correlation, warning)| (correlation, warning.map(|warning| warning.in_file(&file))))
        .map_err(|error| error.in_file(&file))
}

/// A script's matrix, which must be called `name` if there are several; or a pasted table.
pub(super) fn numbers(source: &Source, assets: &Assets, name: &str) -> Result<DMatrix<f64>, Diagnostic> {
    if is_script(source.text()) { lone_matrix(source, name) } else { pasted::read(source, assets) }
}

pub(crate) fn write(out: &mut dyn Write, correlation: &Correlation) -> io::Result<()> {
    Writer(out).symmetric("correl", correlation)
}

fn is_script(text: &str) -> bool {
    let mut code =
        text.lines().map(|line| line.split(['%', '#']).next().unwrap_or("").trim()).filter(|line| !line.is_empty());
    let is_assignment = |line: &str| {
        line.split_once('=').is_some_and(|(name, _)| !name.trim().contains([' ', ';', ',', '\t']) && name != "sep")
    };
    code.next().is_some_and(|line| line.starts_with('[') || is_assignment(line))
        || code.take(10).any(|line| is_assignment(line) && line.contains('['))
}

fn lone_matrix(source: &Source, wanted: &str) -> Result<DMatrix<f64>, Diagnostic> {
    let dense =
        |(name, (_, constant))| if let Constant::Dense(matrix) = constant { Some((name, matrix)) } else { None };
    let mut matrices: Vec<(String, DMatrix<f64>)> = script::read(source)?.into_iter().filter_map(dense).collect();
    match matrices.iter().position(|(name, _)| matrices.len() == 1 || name.eq_ignore_ascii_case(wanted)) {
        Some(position) => Ok(matrices.swap_remove(position).1),
        None => {
            let message = if matrices.is_empty() { messages::no_matrix() } else { messages::several_matrices(wanted) };
            Err(Diagnostic::error(message).hint(messages::matrix_shape()))
        }
    }
}
