//! With inequalities: an interior-point method finds which of them bind, and the plan is then solved with just those
//! as equalities. It is returned only if it meets the optimality conditions.

use crate::chain::Chain;
use crate::task::{Task, Vector};
use cp_core::{Failure, Progress};

/// An equality is a spring with this give, whose stretch the next iteration takes out. So rows may repeat one another.
const GIVE: f64 = 1e-7;
const TOLERANCE: f64 = 1e-9;

/// None if no plan is best.
pub(crate) fn solve(task: &Task, progress: &dyn Progress) -> Result<Option<Vec<Vector>>, Failure> {
    const MOST_ITERATIONS: usize = 200;
    let (mut point, mut gap_to_try) = (Point::start(task), 1e-9);
    for iteration in 0..MOST_ITERATIONS {
        progress.check(iteration as f64 / (iteration + 10) as f64)?;
        let gap = point.gap(None);
        if gap < gap_to_try {
            if let Some(steps) = point.clone().settle() {
                return Ok(Some(steps));
            }
            gap_to_try = gap / 100.0;
        }
        if gap < 1e-30 || point.advance().is_none() {
            break;
        }
    }
    Ok(point.settle())
}

/// For each step: its variables; and by row, its prices and what its inequalities leave to spare.
#[derive(Clone)]
struct Point<'a> {
    task: &'a Task,
    steps: Vec<Vector>,
    prices: Vec<Vector>,
    slacks: Vec<Vector>,
}

impl<'a> Point<'a> {
    fn start(task: &'a Task) -> Self {
        let each = |own: Vector| vec![own; task.pulls.len()];
        let by_row = |number: &dyn Fn(f64) -> f64| {
            Vector::from_iterator(
                task.rows.len(),
                task.rows.iter().map(|row| if row.is_equality { 0.0 } else { number(row.limit.abs().max(1.0)) }),
            )
        };
        let force = 1.0 + task.friction.amax() * task.held.amax();
        Self {
            task,
            steps: each(Vector::zeros(task.held.len())),
            prices: each(by_row(&|room| force / room)),
            slacks: each(by_row(&|room| room)),
        }
    }

    /// For each step, a number for each row.
    fn by_row(&self, number: impl Fn(usize, usize) -> f64) -> Vec<Vector> {
        (0..self.steps.len()).map(|step| Vector::from_fn(self.task.rows.len(), |row, _| number(step, row))).collect()
    }

    fn excess(&self, step: usize, row: usize) -> f64 {
        self.task.rows[row].times(&self.steps[step]) - self.task.rows[row].limit
    }

    /// The gradient of the Lagrangian, with these prices.
    fn imbalance(&self, step: usize, prices: &Vector) -> Vector {
        let mut total = self.task.gradient(&self.steps, step);
        self.task.rows.iter().zip(prices).for_each(|(row, price)| row.add_to(&mut total, *price));
        total
    }

    /// The mean product of a slack and its price, here or so far along a change.
    fn gap(&self, along: Option<(&Self, f64)>) -> f64 {
        let (change, share) = along.unwrap_or((self, 0.0));
        let of_step = |step: usize| {
            (&self.slacks[step] + &change.slacks[step] * share)
                .dot(&(&self.prices[step] + &change.prices[step] * share))
        };
        let inequalities = self.task.rows.iter().filter(|row| !row.is_equality).count();
        (0..self.steps.len()).map(of_step).sum::<f64>() / (self.steps.len() * inequalities).max(1) as f64
    }

    /// Newton's step, if each row's price changes by its stiffness times the sum of its `miss` and its own change.
    fn newton(&self, chain: &Chain, stiffness: &[Vector], misses: &[Vector]) -> [Vec<Vector>; 2] {
        let force =
            |step: usize| -self.imbalance(step, &(&self.prices[step] + stiffness[step].component_mul(&misses[step])));
        let changes = chain.solve((0..self.steps.len()).map(force).collect());
        let prices = self
            .by_row(|step, row| stiffness[step][row] * (misses[step][row] + self.task.rows[row].times(&changes[step])));
        [changes, prices]
    }

    /// One iteration of Mehrotra's predictor and corrector.
    fn advance(&mut self) -> Option<()> {
        let is_equality = |row: usize| self.task.rows[row].is_equality;
        let over_price =
            |number: f64, step: usize, row: usize| if is_equality(row) { 0.0 } else { number / self.prices[step][row] };
        let stiffness = self.by_row(|step, row| (GIVE + over_price(self.slacks[step][row], step, row)).recip());
        let chain = Chain::new(self.task, &stiffness)?;
        // Towards these products of slack and price.
        let towards = |products: Vec<Vector>| {
            let misses = self.by_row(|step, row| self.excess(step, row) + over_price(products[step][row], step, row));
            let [steps, prices] = self.newton(&chain, &stiffness, &misses);
            let slacks = self.by_row(|step, row| {
                let slack = self.slacks[step][row];
                over_price(products[step][row] - slack * prices[step][row], step, row) - slack
            });
            Self { task: self.task, steps, prices, slacks }
        };
        let (guess, gap) = (towards(self.by_row(|_, _| 0.0)), self.gap(None));
        let reach = self.room(&guess).min(1.0);
        let aim = gap * (self.gap(Some((&guess, reach))) / gap).powi(3).clamp(1e-4, 1.0);
        // A guess that cannot be followed far says little of the curvature.
        let change = towards(self.by_row(|step, row| aim - reach * guess.slacks[step][row] * guess.prices[step][row]));
        let share = (0.99 * self.room(&change)).min(1.0);
        for (own, change) in
            [(&mut self.steps, change.steps), (&mut self.prices, change.prices), (&mut self.slacks, change.slacks)]
        {
            own.iter_mut().zip(change).for_each(|(own, change)| *own += change * share);
        }
        self.steps.iter().flatten().all(|number| number.abs() < 1e12).then_some(())
    }

    /// How far a change may go before the slack or the price of an inequality is 0.
    fn room(&self, change: &Self) -> f64 {
        let pairs = self.slacks.iter().zip(&change.slacks).chain(self.prices.iter().zip(&change.prices));
        let each = pairs.flat_map(|(own, change)| own.iter().zip(change).zip(&self.task.rows));
        each.filter(|((_, change), row)| !row.is_equality && **change < 0.0)
            .map(|((own, change), _)| -own / change)
            .fold(f64::MAX, f64::min)
    }

    /// Holds the rows that seem to bind at their limits, and mends that guess until the conditions hold.
    fn settle(mut self) -> Option<Vec<Vector>> {
        const GUESSES: usize = 12;
        const REFINEMENTS: usize = 6;
        let (rows, held) = (&self.task.rows, |binds: bool| if binds { GIVE.recip() } else { 0.0 });
        let mut stiffness =
            self.by_row(|step, row| held(rows[row].is_equality || self.prices[step][row] > self.slacks[step][row]));
        for _ in 0..GUESSES {
            self.prices =
                self.by_row(|step, row| if stiffness[step][row] == 0.0 { 0.0 } else { self.prices[step][row] });
            let chain = Chain::new(self.task, &stiffness)?;
            for _ in 0..REFINEMENTS {
                let [steps, prices] = self.newton(&chain, &stiffness, &self.by_row(|step, row| self.excess(step, row)));
                self.steps
                    .iter_mut()
                    .chain(&mut self.prices)
                    .zip(steps.into_iter().chain(prices))
                    .for_each(|(own, change)| *own += change);
            }
            if self.is_optimal() {
                return Some(self.steps);
            }
            stiffness = self.by_row(|step, row| {
                let stays = stiffness[step][row] != 0.0 && self.prices[step][row] >= 0.0;
                held(rows[row].is_equality || stays || self.excess(step, row) > TOLERANCE / 10.0)
            });
        }
        None
    }

    /// From the task's data alone: no limit is broken, only those that bind have a price, and the forces balance.
    fn is_optimal(&self) -> bool {
        (0..self.steps.len()).all(|step| {
            let amounts = TOLERANCE * self.steps[step].amax().max(1.0);
            let forces = amounts * (1.0 + self.task.friction.amax());
            let holds = |(place, row): (usize, &crate::task::Row)| {
                let (excess, price) = (self.excess(step, place), self.prices[step][place]);
                let is_tight = excess.abs() <= amounts;
                if row.is_equality {
                    is_tight
                } else {
                    (is_tight && price >= -forces) || (excess < 0.0 && price == 0.0)
                }
            };
            self.task.rows.iter().enumerate().all(holds)
                && self.imbalance(step, &self.prices[step]).iter().all(|own| own.abs() <= forces)
        })
    }
}
