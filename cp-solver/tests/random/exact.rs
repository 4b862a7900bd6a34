//! Small problems solved without rounding: Lemke's method, pivoting on whole numbers.

use cp_core::{Constraint, Expression, Problem, Relation};
use num_bigint::{BigInt, Sign};

/// The most variables and inequalities that are still quick.
pub(crate) const LARGEST: usize = 30;

/// `numerator / (denominator * 2^halvings)`.
#[derive(Clone)]
struct Fraction {
    numerator: BigInt,
    denominator: u64,
    halvings: u32,
}

impl Fraction {
    fn exactly(mut number: f64) -> Self {
        let (mut halvings, mut doublings) = (0, 0);
        while number.fract() != 0.0 {
            (number, halvings) = (2.0 * number, halvings + 1);
        }
        while number.abs() > 1e18 {
            (number, doublings) = (0.5 * number, doublings + 1);
        }
        Self { numerator: BigInt::from(number as i64) << doublings, denominator: 1, halvings }
    }

    /// A return or a number of a constraint, as it was meant: three caps of 1/3 add up to 1.
    fn as_meant(number: f64) -> Self {
        let is_whole = |scaled: f64| (scaled - scaled.round()).abs() <= 2e-15 * scaled.abs() && scaled.abs() < 1e6;
        match (1..2000).find(|denominator| is_whole(number * *denominator as f64)) {
            Some(denominator) => Self { denominator, ..Self::exactly((number * denominator as f64).round()) },
            None => Self::exactly(number),
        }
    }

    fn times(&self, other: &Self) -> Self {
        Self {
            numerator: &self.numerator * &other.numerator,
            denominator: self.denominator * other.denominator,
            halvings: self.halvings + other.halvings,
        }
    }
}

type Terms = Vec<(usize, f64)>;

/// A problem in variables that are never negative, with rows `terms <= limit`.
pub(crate) struct Program<'a> {
    problem: &'a Problem,
    /// The asset and the sign of each of the first columns. The others are each at least the size of a kink.
    amounts: Vec<(usize, f64)>,
    kinks: Vec<(usize, f64)>,
    rows: Vec<(Terms, f64)>,
    cost: Terms,
}

impl<'a> Program<'a> {
    pub(crate) fn new(problem: &'a Problem, constraints: &[&Constraint]) -> Self {
        let assets = 0..problem.assets().len();
        let sales = assets.clone().filter(|asset| problem.shortable()[*asset]).map(|asset| (asset, -1.0));
        let amounts = assets.map(|asset| (asset, 1.0)).chain(sales).collect();
        let mut program = Self { problem, amounts, kinks: Vec::new(), rows: Vec::new(), cost: Vec::new() };
        for constraint in constraints {
            let terms = program.linearised(&constraint.expression);
            if constraint.relation == Relation::Equal {
                program.rows.push((terms.iter().map(|(j, a)| (*j, -a)).collect(), -constraint.limit));
            }
            program.rows.push((terms, constraint.limit));
        }
        program.cost = program.linearised(problem.cost().0);
        program
    }

    pub(crate) fn size(&self) -> usize {
        self.amounts.len() + self.kinks.len() + self.rows.len()
    }

    fn columns_of(&self, variable: usize, factor: f64) -> Terms {
        let assets = self.problem.assets().len();
        if let Some(combination) = variable.checked_sub(assets) {
            let terms = &self.problem.combinations()[combination];
            return terms.iter().flat_map(|(asset, a)| self.columns_of(*asset, factor * a)).collect();
        }
        let own = self.amounts.iter().enumerate().filter(|(_, (asset, _))| *asset == variable);
        own.map(|(column, (_, sign))| (column, sign * factor)).collect()
    }

    fn linearised(&mut self, expression: &Expression) -> Terms {
        let mut terms: Terms = expression.linear().iter().flat_map(|(j, a)| self.columns_of(*j, *a)).collect();
        for kink in expression.kinks() {
            let known = self.kinks.iter().position(|known| *known == (kink.variable, kink.centre));
            let column = self.amounts.len() + known.unwrap_or(self.kinks.len());
            if known.is_none() {
                self.kinks.push((kink.variable, kink.centre));
                for sign in [1.0, -1.0] {
                    let side = [self.columns_of(kink.variable, sign), vec![(column, -1.0)]].concat();
                    self.rows.push((side, sign * kink.centre));
                }
            }
            terms.push((column, kink.weight));
        }
        terms
    }

    pub(crate) fn is_feasible(&self) -> bool {
        lemke(self.conditions(None)).is_some()
    }

    /// The optimal amounts at `eta`, rounded only at the end; none if the problem is infeasible or unbounded.
    pub(crate) fn optimum(&self, eta: f64) -> Option<Vec<f64>> {
        let (numerators, denominator) = lemke(self.conditions(Some(eta)))?;
        let mut amounts = vec![BigInt::ZERO; self.problem.assets().len()];
        for ((asset, sign), numerator) in self.amounts.iter().zip(numerators) {
            amounts[*asset] += numerator * *sign as i64;
        }
        Some(amounts.iter().map(|amount| quotient(amount, &denominator)).collect())
    }

    /// Karush, Kuhn and Tucker's conditions as the rows of `[M q]`. Without eta there is no objective.
    fn conditions(&self, eta: Option<f64>) -> Vec<Vec<BigInt>> {
        let (size, columns) = (self.size(), self.amounts.len() + self.kinks.len());
        let mut rows: Vec<Vec<(usize, Fraction)>> = vec![Vec::new(); size];
        for (row, (terms, limit)) in (columns..).zip(&self.rows) {
            rows[row].push((size, Fraction::as_meant(*limit)));
            for (column, a) in terms {
                rows[row].push((*column, Fraction::as_meant(-a)));
                rows[*column].push((row, Fraction::as_meant(*a)));
            }
        }
        if let Some(eta) = eta.map(Fraction::exactly) {
            for (row, (i, sign)) in self.amounts.iter().enumerate() {
                rows[row].push((size, eta.times(&Fraction::as_meant(-sign * self.problem.er()[*i]))));
                for (column, (j, other)) in self.amounts.iter().enumerate() {
                    rows[row].push((column, Fraction::exactly(sign * other * self.problem.covariance()[(*i, *j)])));
                }
            }
            for (column, charge) in &self.cost {
                rows[*column].push((size, eta.times(&Fraction::as_meant(*charge))));
            }
        }
        rows.iter().map(|terms| in_whole_numbers(terms, size + 1)).collect()
    }
}

/// A row, multiplied by its denominators.
fn in_whole_numbers(terms: &[(usize, Fraction)], length: usize) -> Vec<BigInt> {
    let mut denominators: Vec<u64> = terms.iter().map(|term| term.1.denominator).collect();
    denominators.sort_unstable();
    denominators.dedup();
    let common: BigInt = denominators.into_iter().map(BigInt::from).product();
    let halvings = terms.iter().map(|term| term.1.halvings).max().unwrap_or(0);
    let mut row = vec![BigInt::ZERO; length];
    for (column, fraction) in terms {
        row[*column] += (&fraction.numerator * &common / fraction.denominator) << (halvings - fraction.halvings);
    }
    row
}

/// The z of `w = Mz + q`, `w, z >= 0`, `w'z = 0`, as numerators and their denominator.
fn lemke(conditions: Vec<Vec<BigInt>>) -> Option<(Vec<BigInt>, BigInt)> {
    // The columns are q, w, z and the artificial variable; ties are broken on the first of them in turn.
    let size = conditions.len();
    let artificial = 2 * size + 1;
    let full_row = |(index, row): (usize, &Vec<BigInt>)| {
        let identity = (0..size).map(|other| BigInt::from(u8::from(other == index)));
        let others = row[..size].iter().map(|cell| -cell).chain([BigInt::from(-1)]);
        [row[size].clone()].into_iter().chain(identity).chain(others).collect()
    };
    let mut table: Vec<Vec<BigInt>> = conditions.iter().enumerate().map(full_row).collect();
    let (mut basic, mut denominator): (Vec<usize>, _) = ((1..=size).collect(), BigInt::from(1));
    let mut entering = table.iter().any(|row| row[0].sign() == Sign::Minus).then_some(artificial);
    while let Some(column) = entering {
        let order = |a: &usize, b: &usize| {
            let (a, b) = (&table[*a], &table[*b]);
            let [a_pull, b_pull] = [a, b].map(|row| BigInt::from(row[column].magnitude().clone()));
            let mut orders = (0..=size).map(|key| (&a[key] * &b_pull).cmp(&(&b[key] * &a_pull)));
            orders.find(|order| order.is_ne()).unwrap_or(std::cmp::Ordering::Equal)
        };
        let blocking = (0..size).filter(|row| column == artificial || table[*row][column].sign() == Sign::Plus);
        let row = blocking.min_by(order)?;
        denominator = pivot(&mut table, row, column, &denominator);
        let leaving = std::mem::replace(&mut basic[row], column);
        entering = (leaving != artificial).then(|| if leaving <= size { leaving + size } else { leaving - size });
    }
    let value =
        |column| basic.iter().position(|other| *other == column).map_or(BigInt::ZERO, |row| table[row][0].clone());
    Some(((size + 1..artificial).map(value).collect(), denominator))
}

/// Bareiss's step, in which every division is exact. Gives the table's new, positive denominator.
fn pivot(table: &mut [Vec<BigInt>], row: usize, column: usize, denominator: &BigInt) -> BigInt {
    let mut pivot_row = std::mem::take(&mut table[row]);
    if pivot_row[column].sign() == Sign::Minus {
        pivot_row = pivot_row.into_iter().map(|cell| -cell).collect();
    }
    let pivot = pivot_row[column].clone();
    for other in table.iter_mut().filter(|other| !other.is_empty()) {
        let multiple = other[column].clone();
        for (cell, pivot_cell) in other.iter_mut().zip(&pivot_row) {
            if cell.sign() != Sign::NoSign || pivot_cell.sign() != Sign::NoSign {
                *cell = (&*cell * &pivot - &multiple * pivot_cell) / denominator;
            }
        }
    }
    table[row] = pivot_row;
    pivot
}

fn quotient(numerator: &BigInt, denominator: &BigInt) -> f64 {
    let leading = |number: &BigInt| {
        let dropped = number.bits().saturating_sub(100);
        (i128::try_from(number >> dropped).unwrap() as f64, dropped as i32)
    };
    let ((top, top_dropped), (bottom, bottom_dropped)) = (leading(numerator), leading(denominator));
    if top == 0.0 { 0.0 } else { top / bottom * 2f64.powi(top_dropped - bottom_dropped) }
}
