//! `MARKOUT.M` for a model that counts holdings. It can be read back, which spares a second search.

use super::messages;
use super::variables::Variables;
use super::writer::Writer;
use cp_core::{Diagnostic, Failure, Problem, Source, Unwatched};
use cp_holdings::{Arcs, Stretch};
use std::io::{self, Write};

/// The share by which a return or a variance may differ when another machine computes it.
const SAME_NUMBER: f64 = 1e-8;

pub(crate) fn write_arcs(out: &mut dyn Write, arcs: &Arcs) -> io::Result<()> {
    let (mut out, stretches) = (Writer(out), arcs.stretches());
    out.points(arcs.assets(), arcs.points())?;
    out.comment("Arc i goes from point arcs(i, 1) to point arcs(i, 2).")?;
    let ends: Vec<[f64; 2]> = arcs.arcs().iter().map(|(first, last)| [*first as f64, *last as f64]).collect();
    out.dense("arcs", ends.iter().map(|ends| &ends[..]))?;
    out.comment("It is the frontier of the assets in held(i, :), from the return highest(i) down to lowest(i).")?;
    let ones = |stretch: &Stretch| stretch.held.iter().map(|asset| (*asset, 1.0)).collect();
    let held: Vec<Vec<(usize, f64)>> = stretches.iter().map(ones).collect();
    out.rows("held", &held.iter().map(Vec::as_slice).collect::<Vec<_>>(), arcs.assets().len())?;
    out.column("highest", stretches.iter().map(|stretch| stretch.high))?;
    out.column("lowest", stretches.iter().map(|stretch| stretch.low))?;
    out.comment("A variance may exceed the best possible by the share gap: 0 if proven, empty if no bound is known.")?;
    out.column("gap", [arcs.gap()].into_iter().filter(|gap| gap.is_finite()))
}

/// Solves and verifies each arc again, and refuses a file whose returns and variances do not come out.
pub(crate) fn read_arcs(source: &Source, problem: &Problem) -> Result<Arcs, Failure> {
    let placed = |error: Diagnostic| error.in_file(source.name()).hint(messages::solve_again());
    let mut variables = Variables::read(source)?;
    let (stretches, gap) = variables.stretches(problem).map_err(placed)?;
    let arcs = Arcs::restore(problem, stretches, gap, &Unwatched).map_err(|failure| failure.in_file(source.name()))?;
    let (returns, variances) = arcs.points().iter().map(|point| (point.expected_return, point.variance)).unzip();
    for (name, found) in [("e", returns), ("v", variances)] {
        let (found, written): (Vec<f64>, _) = (found, variables.column(name, None).map_err(placed)?);
        let slack = SAME_NUMBER * found.iter().fold(0.0, |largest, number| number.abs().max(largest));
        if found.len() != written.len() || found.iter().zip(written).any(|(a, b)| (a - b).abs() > slack) {
            return Err(placed(Diagnostic::error(messages::other_points())).into());
        }
    }
    Ok(arcs)
}

impl Variables {
    /// With the gap.
    fn stretches(&mut self, problem: &Problem) -> Result<(Vec<Stretch>, f64), Diagnostic> {
        if let Some(name) =
            ["held", "highest", "lowest", "gap"].iter().find(|name| !self.constants.contains_key(**name))
        {
            return Err(self.misfit(name));
        }
        let held = self.rows("held", problem.assets().len())?;
        let (highs, lows) = (self.column("highest", Some(held.len()))?, self.column("lowest", Some(held.len()))?);
        let gap = match self.column("gap", None)?[..] {
            [] => f64::INFINITY,
            [gap] => gap,
            _ => return Err(self.misfit("gap")),
        };
        let stretch = |(row, (high, low)): (Vec<(usize, f64)>, (f64, f64))| {
            let mut held: Vec<usize> = row.into_iter().map(|cell| cell.0).collect();
            held.sort_unstable();
            held.dedup();
            Stretch { held, high, low }
        };
        Ok((held.into_iter().zip(highs.into_iter().zip(lows)).map(stretch).collect(), gap))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::problem;
    use cp_core::Correlation;
    use nalgebra::DMatrix;

    const MODEL: &str = "normal: sum[all] $ == 1; two: sum[all] sign($) == 2; least: for[all] $ >= 0.1*sign($);
        near: sum[all] abs($ - 0.25) + 0.1*sign($[A]) <= 1.4; cost: sum[all] 0.01*std*sign($) + 0.002*$[B];";

    fn compiled(model: &str) -> Problem {
        let text = "all = {A, B, C, D}; er = {0.1@A, 0.2@B, 0.15@C, 0.07@D}; std = {0.2@A, 0.4@B, 0.3@C, 0.1@D};";
        let forecasts = mdl_compiler::read_forecasts(&Source::new("MODPS.CP", text)).unwrap();
        let (correlation, _) = Correlation::checked(DMatrix::identity(4, 4), forecasts.assets()).unwrap();
        let estimates = forecasts.with(correlation).unwrap();
        mdl_compiler::compile(&Source::new("MODEL.CP", model), &estimates, &Unwatched).unwrap().problem
    }

    fn written(write: impl Fn(&mut dyn Write) -> io::Result<()>) -> Source {
        let mut bytes = Vec::new();
        write(&mut bytes).unwrap();
        Source::new("FILE.M", String::from_utf8(bytes).unwrap())
    }

    #[test]
    fn a_problem_with_signs_reads_back_whole() {
        let problem = compiled(MODEL);
        assert_eq!(problem::read(written(|out| problem::write(out, &problem))).unwrap().0, problem);
    }

    #[test]
    fn arcs_read_back_with_their_gap_and_only_for_their_problem() {
        let problem = compiled(MODEL);
        let found = cp_holdings::search(&problem, 60.0, &Unwatched, &|_| {}).unwrap();
        assert!(found.arcs().len() > 1);
        for gap in [0.0, 0.03, f64::INFINITY] {
            let arcs = Arcs::restore(&problem, found.stretches().to_vec(), gap, &Unwatched).unwrap();
            assert_eq!(read_arcs(&written(|out| write_arcs(out, &arcs)), &problem).unwrap(), arcs);
        }
        let file = written(|out| write_arcs(out, &found));
        assert_eq!(read_arcs(&file, &problem).unwrap(), found);
        for change in [("== 2", "== 3"), ("0.002", "0.004")] {
            assert!(read_arcs(&file, &compiled(&MODEL.replace(change.0, change.1))).is_err());
        }
        assert!(read_arcs(&Source::new("FILE.M", file.text().replace("gap = ", "other = ")), &problem).is_err());
    }
}
