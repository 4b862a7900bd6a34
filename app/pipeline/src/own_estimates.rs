//! The estimates that a user supplies: `MODPS.CP`, with `CORREL.M` or `COVAR.M`.

use crate::{SingleIndex, matrix, messages};
use cp_core::text::{exact, rounded};
use cp_core::{Diagnostic, Estimates, Failure, Progress, Source, Unwatched};
use cp_store::{Store, files};
use mdl_compiler::{TokenClass, write_name};

/// An estimates file and its matrix, which holds covariances only if it is `COVAR.M`. Also gives any warnings.
pub(crate) fn read(
    forecasts: &Source,
    matrix: Source,
    progress: &dyn Progress,
) -> Result<(Estimates, Vec<Diagnostic>), Failure> {
    let has_covariances = matrix.name() == files::COVAR;
    let mut forecasts =
        if has_covariances { mdl_compiler::read_returns } else { mdl_compiler::read_forecasts_watched }(
            forecasts, progress,
        )?;
    let (correlation, repair) = if has_covariances {
        matrix::covariance::read(&matrix, &mut forecasts)?
    } else {
        matrix::correlation::read(matrix, forecasts.assets())?
    };
    let mut warnings: Vec<Diagnostic> = forecasts.warnings.iter().cloned().chain(repair).collect();
    let estimates = forecasts.with(correlation)?;
    // Books print 144 for the variance of 12%.
    let is_in_percent = estimates.std().iter().all(|std| *std > 3.0) && estimates.er().iter().all(|er| er.abs() < 1.0);
    if has_covariances && is_in_percent {
        warnings.push(
            Diagnostic::warning(messages::squared_percent()).in_file(files::COVAR).hint(messages::divide_covariances()),
        );
    }
    Ok((estimates, warnings))
}

/// The same files as a table of numbers, for a program that edits them.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct OwnEstimates {
    pub names: Vec<String>,
    pub er: Vec<f64>,
    /// None if the matrix holds covariances.
    pub std: Option<Vec<f64>>,
    /// Each row up to the diagonal.
    pub triangle: Vec<Vec<f64>>,
    /// What the risks and the correlations were worked out from, if anything.
    #[doc(hidden)]
    pub single_index: Option<SingleIndex>,
}

impl OwnEstimates {
    /// None unless the project has these files, and they can be read.
    pub fn load(store: &dyn Store) -> Option<Self> {
        let source = |name| store.source(name).ok().flatten();
        let matrix = source(files::COVAR).or_else(|| source(files::CORREL))?;
        let has_covariances = matrix.name() == files::COVAR;
        let (estimates, _) = read(&source(files::MODPS)?, matrix, &Unwatched).ok()?;
        // The way through the correlations has cost the covariances their last digits.
        let cell = |i, j| {
            if has_covariances { rounded(estimates.covariance(i, j), 13) } else { estimates.correlation()[(i, j)] }
        };
        Some(Self {
            single_index: SingleIndex::behind(&estimates),
            names: estimates.assets().to_vec(),
            er: estimates.er().to_vec(),
            std: (!has_covariances).then(|| estimates.std().to_vec()),
            triangle: (0..estimates.assets().len()).map(|i| (0..=i).map(|j| cell(i, j)).collect()).collect(),
        })
    }

    /// Says what D would say of these numbers.
    pub fn check(&self) -> Result<(), Failure> {
        read(&Source::new(files::MODPS, self.forecasts("")), self.matrix(), &Unwatched).map(drop)
    }

    /// Keeps the comments and the other statements of `MODPS.CP`. A matrix of the other kind is renamed, not deleted.
    pub fn save(&self, store: &dyn Store) -> Result<(), Diagnostic> {
        let (old, matrix) = (store.source(files::MODPS)?, self.matrix());
        store.save(files::MODPS, &self.forecasts(old.as_ref().map_or("", Source::text)))?;
        store.save(matrix.name(), matrix.text())?;
        match store.entry(if self.std.is_some() { files::COVAR } else { files::CORREL })? {
            Some(other) => store.rename(&other, &format!("{}.old", other.path)),
            None => Ok(()),
        }
    }

    fn forecasts(&self, old: &str) -> String {
        let names: Vec<_> = self.names.iter().map(|name| write_name(name)).collect();
        let vector = |target: &str, numbers: &[f64]| {
            let items: Vec<String> =
                numbers.iter().zip(&names).map(|(number, name)| format!("{}@{name}", exact(*number))).collect();
            format!(
                "{target} = {{{}}};\n",
                items.chunks(4).map(|line| line.join(", ")).collect::<Vec<_>>().join(",\n       ")
            )
        };
        let std = self.std.as_ref().map(|std| vector("std", std)).unwrap_or_default();
        let mut new = format!("all = {{{}}};\n{}{std}", names.join(", "), vector("er ", &self.er));
        let mut targets = vec!["all", "er", "std"];
        if let Some(inputs) = &self.single_index {
            let [betas, residuals, market @ ..] = SingleIndex::NAMES;
            new.extend([vector(betas, &inputs.betas), vector(residuals, &inputs.residual_risks)]);
            let numbers = [inputs.market_return, inputs.market_risk, inputs.riskless_rate];
            new.extend(market.iter().zip(numbers).map(|(name, number)| format!("{name} = {};\n", exact(number))));
        }
        // Inputs that were written here, and no longer hold, may name assets that are gone.
        if self.single_index.is_some() || SingleIndex::NAMES.iter().all(|name| old.contains(name)) {
            targets.extend(SingleIndex::NAMES);
        }
        replaced(old, &new, &targets)
    }

    fn matrix(&self) -> Source {
        let (file, variable) = if self.std.is_some() { (files::CORREL, "correl") } else { (files::COVAR, "covar") };
        let row = |i: usize| {
            (0..self.triangle.len()).map(move |j| format!(" {:>8}", exact(self.triangle[i.max(j)][i.min(j)])))
        };
        let rows: String = (0..self.triangle.len()).map(|i| row(i).collect::<String>() + "\n").collect();
        Source::new(file, format!("{variable} = [\n{rows}];\n"))
    }
}

/// `old` without its assignments to these targets, and with `new` in the place of the first.
fn replaced(old: &str, new: &str, targets: &[&str]) -> String {
    let (mut text, mut new, mut kept_from) = (String::new(), Some(new), 0);
    let tokens = mdl_compiler::highlight(old).into_iter().filter(|(_, class)| *class != TokenClass::Comment);
    let spans: Vec<_> = tokens.map(|(span, _)| span).collect();
    for statement in spans.split_inclusive(|span| &old[span.clone()] == ";") {
        if targets.contains(&&old[statement[0].clone()]) {
            text += old[kept_from..statement[0].start].trim_start_matches('\n');
            text += new.take().unwrap_or_default();
            kept_from = statement[statement.len() - 1].end;
        }
    }
    format!("{text}{}{}", new.unwrap_or_default(), old[kept_from..].strip_prefix('\n').unwrap_or(&old[kept_from..]))
}
