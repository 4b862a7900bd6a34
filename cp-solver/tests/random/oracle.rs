//! The same problems put to Clarabel, an interior-point solver, with a helper variable for each kink.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, NonnegativeConeT, SolverStatus, ZeroConeT};
use cp_core::{Constraint, Expression, Problem, Relation};

type Row = (Vec<(usize, f64)>, f64);

struct Program {
    variables: usize,
    equalities: Vec<Row>,
    inequalities: Vec<Row>,
}

impl Program {
    fn new(problem: &Problem) -> Self {
        let assets = problem.assets().len();
        let definition = |(k, terms): (usize, &Vec<_>)| ([terms, &[(assets + k, -1.0)][..]].concat(), 0.0);
        Self {
            variables: problem.variable_count(),
            equalities: problem.combinations().iter().enumerate().map(definition).collect(),
            inequalities: (0..assets).filter(|j| !problem.shortable()[*j]).map(|j| (vec![(j, -1.0)], 0.0)).collect(),
        }
    }

    fn new_variable(&mut self) -> usize {
        self.variables += 1;
        self.variables - 1
    }

    fn linearised(&mut self, expression: &Expression) -> Vec<(usize, f64)> {
        let mut terms = expression.linear().to_vec();
        for kink in expression.kinks() {
            let size = self.new_variable();
            self.inequalities
                .extend([1.0, -1.0].map(|sign| (vec![(kink.variable, sign), (size, -1.0)], sign * kink.centre)));
            terms.push((size, kink.weight));
        }
        terms
    }

    /// Minimises `costs'x`, plus half the variance if there is a problem to take it from.
    fn minimise(self, risk: Option<&Problem>, costs: &[(usize, f64)]) -> (SolverStatus, Vec<f64>) {
        let size = self.variables;
        let matrix = |rows: usize, cells: Vec<(usize, usize, f64)>| {
            let (i, (j, values)) = cells.into_iter().map(|(i, j, value)| (i, (j, value))).unzip();
            CscMatrix::new_from_triplets(rows, size, i, j, values)
        };
        let upper = |problem: &Problem| {
            let pairs = (0..problem.assets().len()).flat_map(|j| (0..=j).map(move |i| (i, j)));
            matrix(size, pairs.map(|(i, j)| (i, j, problem.covariance()[(i, j)])).collect())
        };
        let mut linear = vec![0.0; size];
        costs.iter().for_each(|(j, cost)| linear[*j] += cost);
        let rows: Vec<&Row> = self.equalities.iter().chain(&self.inequalities).collect();
        let cells = rows.iter().enumerate().flat_map(|(i, row)| row.0.iter().map(move |(j, a)| (i, *j, *a))).collect();
        let limits: Vec<f64> = rows.iter().map(|row| row.1).collect();
        let cones = [ZeroConeT(self.equalities.len()), NonnegativeConeT(self.inequalities.len())];
        let settings = DefaultSettings {
            verbose: false,
            tol_gap_abs: 1e-11,
            tol_gap_rel: 1e-11,
            tol_feas: 1e-11,
            ..Default::default()
        };
        let quadratic = risk.map_or(CscMatrix::zeros((size, size)), upper);
        let mut solver =
            DefaultSolver::new(&quadratic, &linear, &matrix(rows.len(), cells), &limits, &cones, settings).unwrap();
        solver.solve();
        (solver.solution.status, solver.solution.x)
    }
}

/// The optimal amounts at `eta`, or the status that says why there are none.
pub(crate) fn optimum(problem: &Problem, eta: f64) -> Result<Vec<f64>, SolverStatus> {
    let mut program = Program::new(problem);
    for constraint in problem.constraints() {
        let row = (program.linearised(&constraint.expression), constraint.limit);
        if constraint.relation == Relation::Equal {
            program.equalities.push(row)
        } else {
            program.inequalities.push(row)
        }
    }
    let mut costs = program.linearised(problem.cost().0);
    costs.extend(problem.er().iter().map(|er| -er).enumerate());
    costs.iter_mut().for_each(|(_, cost)| *cost *= eta);
    match program.minimise(Some(problem), &costs) {
        (SolverStatus::Solved, x) => Ok(x[..problem.assets().len()].to_vec()),
        (status, _) => Err(status),
    }
}

/// The least amount by which all these constraints must be loosened for them to hold together.
pub(crate) fn least_breach(problem: &Problem, constraints: &[&Constraint]) -> f64 {
    let mut program = Program::new(problem);
    let breach = program.new_variable();
    program.inequalities.push((vec![(breach, -1.0)], 0.0));
    for constraint in constraints {
        let terms = program.linearised(&constraint.expression);
        for sign in &[1.0, -1.0][..if constraint.relation == Relation::Equal { 2 } else { 1 }] {
            let row = terms.iter().map(|(j, a)| (*j, sign * a)).chain([(breach, -1.0)]).collect();
            program.inequalities.push((row, sign * constraint.limit));
        }
    }
    program.minimise(None, &[(breach, 1.0)]).1[breach]
}
