//! `MARKIN.M`. One written by hand needs only `p`, `S`, and those of `Te`, `te`, `Tl`, `tl` that it uses.

use super::script::{self, Constant};
use super::writer::Writer;
use crate::messages;
use cp_core::{
    Assets, Constraint, Correlation, Diagnostic, Expression, Kink, Place, Problem, Relation, Source, limits,
};
use nalgebra::DMatrix;
use std::collections::BTreeMap;
use std::io::{self, Write};

/// The relation of each block, and its variables: matrix, limits, labels, lines of `MODEL.CP`.
const BLOCKS: [(Relation, [&str; 4]); 2] = [
    (Relation::Equal, ["Te", "te", "equalities", "equality_lines"]),
    (Relation::AtMost, ["Tl", "tl", "inequalities", "inequality_lines"]),
];

pub(crate) fn write(out: &mut dyn Write, problem: &Problem) -> io::Result<()> {
    let (mut out, size) = (Writer(out), problem.assets().len());
    out.comment("Minimise x'Sx/2 - eta p'x subject to Te x = te, Tl x <= tl, and x >= 0 unless shortable.")?;
    out.names("assets", problem.assets().iter())?;
    out.column("p", problem.er().iter().copied())?;
    out.symmetric("S", problem.covariance())?;
    out.column("shortable", problem.shortable().iter().map(|shortable| f64::from(*shortable)))?;
    let block = |relation| problem.constraints().iter().filter(move |constraint| constraint.relation == relation);
    for (relation, [matrix, limits, labels, lines]) in BLOCKS {
        out.rows(matrix, &block(relation).map(|constraint| constraint.expression.linear()).collect::<Vec<_>>(), size)?;
        out.column(limits, block(relation).map(|constraint| constraint.limit))?;
        out.names(labels, block(relation).map(|constraint| &constraint.label))?;
        out.column(lines, block(relation).map(|constraint| constraint.line.unwrap_or(0) as f64))?;
    }
    let (cost, fixed_cost) = problem.cost();
    if !cost.linear().is_empty() || fixed_cost != 0.0 {
        out.comment("The return is charged cost * x + fixed_cost.")?;
        out.rows("cost", &[cost.linear()], size)?;
        out.column("fixed_cost", [fixed_cost].into_iter())?;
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
    let file = source.name().to_owned();
    let (mut line, mut counted) = (1, 0);
    let mut assigned: Vec<_> = script::read(&source)?.into_iter().collect();
    assigned.sort_by_key(|(_, (start, _))| *start);
    let with_line = |(name, (start, constant)): (String, (usize, Constant))| {
        line += memchr::memchr_iter(b'\n', &source.text().as_bytes()[std::mem::replace(&mut counted, start)..start])
            .count();
        ((name.clone(), line), (name, constant))
    };
    let (lines, constants) = assigned.into_iter().map(with_line).unzip();
    drop(source);
    Variables { file: &file, lines, constants }
        .problem()
        .map_err(|error| error.in_file(&file).hint(messages::compile_again()))
}

struct Variables<'a> {
    file: &'a str,
    lines: BTreeMap<String, usize>,
    constants: BTreeMap<String, Constant>,
}

impl Variables<'_> {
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
        problem.set_cost(cost, self.column("fixed_cost", Some(1))?[0])?;
        for (relation, [matrix, limits, labels, lines]) in BLOCKS {
            let (rows, limit_values) = (self.rows(matrix, size)?, self.column(limits, None)?);
            if limit_values.len() != rows.len() {
                return Err(self.misfit(limits));
            }
            let (labels, lines) = (self.names(labels, matrix, rows.len())?, self.column(lines, None)?);
            problem.add_constraints(rows.into_iter().zip(labels).enumerate().map(|(i, (terms, label))| {
                let kinks =
                    (relation == Relation::AtMost).then(|| kinks.remove(&(i + 1))).flatten().unwrap_or_default();
                let mut constraint = Constraint::new(label, Expression::new(terms, kinks), relation, limit_values[i]);
                constraint.line = lines.get(i).map(|line| *line as usize).filter(|line| *line > 0);
                constraint
            }))?;
        }
        if kinks.is_empty() {
            Ok((problem, repair.map(|warning| warning.in_file(self.file))))
        } else {
            Err(self.misfit("kinks"))
        }
    }

    /// A row or a column. If it is missing, zeros of the given length, or empty.
    fn column(&mut self, name: &str, length: Option<usize>) -> Result<Vec<f64>, Diagnostic> {
        let numbers = match self.constants.remove(name) {
            None => Some(vec![0.0; length.unwrap_or(0)]),
            Some(Constant::Dense(matrix)) => {
                (matrix.nrows().min(matrix.ncols()) <= 1).then(|| matrix.as_slice().to_vec())
            }
            Some(Constant::Sparse { shape: (rows, columns), cells }) => {
                (cells.is_empty() && rows.min(columns) <= 1).then(|| vec![0.0; rows * columns])
            }
            Some(Constant::Names(_)) => None,
        };
        numbers.filter(|numbers| length.is_none_or(|length| numbers.len() == length)).ok_or_else(|| self.misfit(name))
    }

    /// The cells of each row that are not zero; no rows if it is missing.
    fn rows(&mut self, name: &str, columns: usize) -> Result<Vec<Vec<(usize, f64)>>, Diagnostic> {
        match self.constants.remove(name) {
            None => Ok(Vec::new()),
            Some(Constant::Dense(matrix)) if matrix.is_empty() || matrix.ncols() == columns => Ok(matrix
                .row_iter()
                .map(|row| row.iter().copied().enumerate().filter(|cell| cell.1 != 0.0).collect())
                .collect()),
            Some(Constant::Sparse { shape, cells })
                if shape.0 == 0 || (shape.1 == columns && shape.0 <= limits::CONSTRAINTS) =>
            {
                let mut rows = vec![Vec::new(); shape.0];
                cells.into_iter().for_each(|(i, j, value)| rows[i].push((j, value)));
                Ok(rows)
            }
            Some(_) => Err(self.misfit(name)),
        }
    }

    /// Names that are missing, as after rows were added by hand, are numbered after `prefix`.
    fn names(&mut self, name: &str, prefix: &str, count: usize) -> Result<Vec<String>, Diagnostic> {
        let mut names = match self.constants.remove(name) {
            None => Vec::new(),
            Some(Constant::Names(names)) if names.len() <= count => names,
            Some(_) => return Err(self.misfit(name)),
        };
        names.extend((names.len() + 1..=count).map(|number| format!("{prefix}{number}")));
        Ok(names)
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

    fn misfit(&self, name: &str) -> Diagnostic {
        match self.lines.get(name) {
            Some(line) => Diagnostic::error(messages::wrong_shape(name)).at(Place::line(self.file, *line)),
            None => Diagnostic::error(messages::lacks_variable(name)),
        }
    }
}

/// The matrix itself, unless its correlations need mending.
fn valid_covariance(
    covariance: DMatrix<f64>,
    assets: &Assets,
) -> Result<(DMatrix<f64>, Option<Diagnostic>), Diagnostic> {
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
