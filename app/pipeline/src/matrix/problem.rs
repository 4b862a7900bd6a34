//! `MARKIN.M`. One written by hand needs only `p`, `S`, and those of `Te`, `te`, `Tl`, `tl` that it uses.

use super::script::Constant;
use super::variables::Variables;
use super::writer::Writer;
use crate::messages;
use cp_core::{Assets, Constraint, Correlation, Diagnostic, Expression, Kink, Problem, Relation, Source};
use nalgebra::DMatrix;
use std::collections::BTreeMap;
use std::io::{self, Write};

/// The relation of each block, and its variables: matrix, limits, labels, lines of `MODEL.CP`, signs.
const BLOCKS: [(Relation, [&str; 5]); 2] = [
    (Relation::Equal, ["Te", "te", "equalities", "equality_lines", "Ze"]),
    (Relation::AtMost, ["Tl", "tl", "inequalities", "inequality_lines", "Zl"]),
];

pub(crate) fn write(out: &mut dyn Write, problem: &Problem) -> io::Result<()> {
    let (mut out, size) = (Writer(out), problem.assets().len());
    out.comment("Minimise x'Sx/2 - eta p'x subject to Te x = te, Tl x <= tl, and x >= 0 unless shortable.")?;
    out.names("assets", problem.assets().iter())?;
    out.column("p", problem.er().iter().copied())?;
    out.symmetric("S", problem.covariance())?;
    out.column("shortable", problem.shortable().iter().map(|shortable| f64::from(*shortable)))?;
    let block = |relation| problem.constraints().iter().filter(move |constraint| constraint.relation == relation);
    for (relation, [matrix, limits, labels, lines, signs]) in BLOCKS {
        out.rows(matrix, &block(relation).map(|constraint| constraint.expression.linear()).collect::<Vec<_>>(), size)?;
        out.column(limits, block(relation).map(|constraint| constraint.limit))?;
        out.names(labels, block(relation).map(|constraint| &constraint.label))?;
        out.column(lines, block(relation).map(|constraint| constraint.line.unwrap_or(0) as f64))?;
        let counted: Vec<_> = block(relation).map(|constraint| constraint.expression.signs()).collect();
        if counted.iter().any(|row| !row.is_empty()) {
            out.comment(&format!("{signs} * sign(x) is added to {matrix} * x."))?;
            out.rows(signs, &counted, size)?;
        }
    }
    let (cost, fixed_cost) = problem.cost();
    if !cost.linear().is_empty() || fixed_cost != 0.0 {
        out.comment("The return is charged cost * x + fixed_cost.")?;
        out.rows("cost", &[cost.linear()], size)?;
        out.column("fixed_cost", [fixed_cost].into_iter())?;
    }
    if !cost.signs().is_empty() {
        out.comment("The return is charged fees * sign(x).")?;
        out.rows("fees", &[cost.signs()], size)?;
    }
    let expressions = [cost].into_iter().chain(block(Relation::AtMost).map(|constraint| &constraint.expression));
    let kinks =
        expressions.enumerate().flat_map(|(row, expression)| expression.kinks().iter().map(move |kink| (row, kink)));
    let kinks: Vec<[f64; 4]> =
        kinks.map(|(row, kink)| [row as f64, (kink.variable + 1) as f64, kink.centre, kink.weight]).collect();
    if !kinks.is_empty() {
        out.comment("With y = [x; H x], a row [i j c w] of kinks adds w * abs(y(j) - c) to row i of Tl x, or to the charge if i = 0.")?;
        out.rows("H", &problem.combinations().iter().map(Vec::as_slice).collect::<Vec<_>>(), size)?;
        out.dense("kinks", kinks.iter().map(|kink| &kink[..]))?;
    }
    Ok(())
}

/// Also gives the warning if `S` had to be repaired. Takes the source, to free it before the check.
pub(crate) fn read(source: Source) -> Result<(Problem, Option<Diagnostic>), Diagnostic> {
    let variables = Variables::read(&source)?;
    let file = variables.file.clone();
    drop(source);
    variables.problem().map_err(|error| error.in_file(&file).hint(messages::compile_again()))
}

impl Variables {
    fn problem(mut self) -> Result<(Problem, Option<Diagnostic>), Diagnostic> {
        let er = self.column("p", None)?;
        let size = er.len();
        if size == 0 {
            return Err(self.misfit("p"));
        }
        let assets = Assets::new(self.names("assets", "x", size)?)?;
        let covariance = match self.constants.remove("S") {
            Some(Constant::Dense(matrix)) if matrix.shape() == (size, size) && matrix.diagonal().min() >= 0.0 => matrix,
            _ => return Err(self.misfit("S")),
        };
        let (covariance, repair) = valid_covariance(covariance, &assets)?;
        let mut problem = Problem::new(assets, er, covariance)?;
        let shortable = self.column("shortable", Some(size))?;
        (0..size).filter(|asset| shortable[*asset] != 0.0).for_each(|asset| problem.allow_short_sales(asset));
        self.rows("H", size)?.into_iter().try_for_each(|terms| problem.add_combination(terms).map(drop))?;
        let mut kinks = self.kinks()?;
        let cost = Expression::new(self.rows("cost", size)?.concat(), kinks.remove(&0).unwrap_or_default());
        let cost = cost.with_signs(self.rows("fees", size)?.concat());
        problem.set_cost(cost, self.column("fixed_cost", Some(1))?[0])?;
        for (relation, [matrix, limits, labels, lines, signs]) in BLOCKS {
            let (rows, limit_values) = (self.rows(matrix, size)?, self.column(limits, None)?);
            if limit_values.len() != rows.len() {
                return Err(self.misfit(limits));
            }
            let counted = self.rows(signs, size)?;
            if !counted.is_empty() && counted.len() != rows.len() {
                return Err(self.misfit(signs));
            }
            let (labels, lines) = (self.names(labels, matrix, rows.len())?, self.column(lines, None)?);
            problem.add_constraints(rows.into_iter().zip(labels).enumerate().map(|(i, (terms, label))| {
                let kinks =
                    (relation == Relation::AtMost).then(|| kinks.remove(&(i + 1))).flatten().unwrap_or_default();
                let expression = Expression::new(terms, kinks).with_signs(counted.get(i).cloned().unwrap_or_default());
                let mut constraint = Constraint::new(label, expression, relation, limit_values[i]);
                constraint.line = lines.get(i).map(|line| *line as usize).filter(|line| *line > 0);
                constraint
            }))?;
        }
        if kinks.is_empty() {
            Ok((problem, repair.map(|warning| warning.in_file(&self.file))))
        } else {
            Err(self.misfit("kinks"))
        }
    }

    /// By row of `Tl`, from 1; row 0 is the cost.
    fn kinks(&mut self) -> Result<BTreeMap<usize, Vec<Kink>>, Diagnostic> {
        let mut kinks: BTreeMap<usize, Vec<Kink>> = BTreeMap::new();
        for cells in self.rows("kinks", 4)? {
            let [row, variable, centre, weight] =
                [0, 1, 2, 3].map(|j| cells.iter().find(|cell| cell.0 == j).map_or(0.0, |cell| cell.1));
            if row < 0.0 || variable < 1.0 || row.fract() != 0.0 || variable.fract() != 0.0 {
                return Err(self.misfit("kinks"));
            }
            kinks.entry(row as usize).or_default().push(Kink { variable: variable as usize - 1, centre, weight });
        }
        Ok(kinks)
    }
}

/// The matrix itself, unless its correlations need mending.
fn valid_covariance(
    covariance: DMatrix<f64>,
    assets: &Assets,
) -> Result<(DMatrix<f64>, Option<Diagnostic>), Diagnostic> {
    cp_core::limits::ensure_room(covariance.len())?;
    let std = covariance.diagonal().map(f64::sqrt);
    let scaled = covariance.map_with_location(|i, j, cell| {
        if i == j {
            1.0
        } else if cell == 0.0 {
            0.0
        } else {
            cell / (std[i] * std[j])
        }
    });
    let (correlation, repair) = Correlation::checked(scaled, assets)?;
    let is_symmetric = (0..std.len()).all(|j| (0..j).all(|i| covariance[(i, j)] == covariance[(j, i)]));
    if repair.is_none() && is_symmetric {
        return Ok((covariance, None));
    }
    Ok((correlation.map_with_location(|i, j, cell| std[i] * std[j] * cell), repair))
}
