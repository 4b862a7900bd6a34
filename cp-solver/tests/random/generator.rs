//! Models that mix every kind of degeneracy at random.

use cp_core::{Assets, Constraint, Expression, Kink, Problem, Relation};
use fastrand::Rng;
use nalgebra::DMatrix;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    LongOnly,
    RealPositions,
}

/// A model in plain units, with a budget of 1.
#[derive(PartialEq)]
pub(crate) struct Case {
    pub problem: Problem,
    /// Other units and another order of assets, which must give the same frontier.
    pub disguise: Disguise,
    /// Whether each efficient portfolio is the only one, by a clear margin.
    pub is_regular: bool,
}

#[derive(PartialEq)]
pub(crate) struct Disguise {
    pub money: f64,
    pub returns: f64,
    /// The new position of each asset.
    pub positions: Vec<usize>,
}

impl Case {
    pub(crate) fn random(seed: u64, kind: Kind) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let size = if rng.f64() < 0.05 { rng.usize(20..60) } else { rng.usize(1..16) };
        let market = market(rng, size);
        Self::constrained(rng, market, kind)
    }

    /// A model of many assets with little in common, so that they enter one after another until most are held.
    pub(crate) fn crowded(seed: u64, kind: Kind) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let size = rng.usize(70..130);
        let mut loadings = DMatrix::from_fn(size + 3, size, |factor, asset| match factor {
            _ if factor == asset => 0.15 + 0.25 * rng.f64(),
            _ if factor >= size => 0.1 * (rng.f64() - 0.5),
            _ => 0.0,
        });
        let mut er: Vec<f64> = (0..size).map(|_| 0.25 * rng.f64() - 0.05).collect();
        let has_twins = rng.bool();
        if has_twins {
            loadings.set_column(0, &loadings.column(1).into_owned());
            er[0] = er[1];
        }
        Self::constrained(rng, (loadings, er, !has_twins), kind)
    }

    /// A model in which some assets are up to 1e14 times as risky as others.
    pub(crate) fn uneven(seed: u64, kind: Kind) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let size = if rng.f64() < 0.1 { rng.usize(7..30) } else { rng.usize(2..7) };
        let market = uneven_market(rng, size);
        let mut case = Self::constrained(rng, market, kind);
        // With short sales, such a row could be met by a leverage of 1e14, at which no budget can be added up.
        if rng.f64() < 0.15 && !case.problem.shortable().contains(&true) {
            // A floor on the return or a cap on the unhedged risk, whose coefficients are as wild as the assets.
            let (er, variances) = (case.problem.er(), case.problem.covariance().diagonal());
            let terms: Vec<f64> = if rng.bool() {
                er.iter().map(|er| -er).collect()
            } else {
                variances.iter().map(|v| v.sqrt()).collect()
            };
            let limit = 1.01 * terms[rng.usize(..size)];
            let expression = Expression::new(terms.into_iter().enumerate().collect(), vec![]);
            case.problem.add_constraints([Constraint::new("wild-row", expression, Relation::AtMost, limit)]).unwrap();
        }
        case
    }

    fn constrained(rng: &mut Rng, (loadings, er, is_regular): Market, kind: Kind) -> Self {
        let size = er.len();
        let assets = Assets::new((0..size).map(|i| format!("A{i}"))).unwrap();
        let mut problem = Problem::new(assets, er, loadings.transpose() * &loadings).unwrap();
        let mut rows = Rows { rng, size, constraints: Vec::new() };
        rows.linear();
        if kind == Kind::RealPositions {
            rows.real_positions(&mut problem);
        }
        problem.add_constraints(rows.constraints).unwrap();
        let mut positions: Vec<usize> = (0..size).collect();
        rng.shuffle(&mut positions);
        let (money, returns) = (pick(rng, &[1.0, 100.0, 1e6, 1e9, 1e-3]), pick(rng, &[1.0, 100.0, 1e-3, 1e-6]));
        Self { problem, disguise: Disguise { money, returns, positions }, is_regular }
    }

    pub(crate) fn disguised(&self) -> Problem {
        let (plain, Disguise { money, returns, positions }) = (&self.problem, &self.disguise);
        let size = positions.len();
        let moved = |j: usize| positions.get(j).copied().unwrap_or(j);
        let old: Vec<usize> = (0..size).map(|new| positions.iter().position(|p| *p == new).unwrap()).collect();
        let er = old.iter().map(|i| returns * plain.er()[*i]).collect();
        let covariance = DMatrix::from_fn(size, size, |i, j| returns * returns * plain.covariance()[(old[i], old[j])]);
        let mut problem = Problem::new(plain.assets().clone(), er, covariance).unwrap();
        (0..size).filter(|i| plain.shortable()[*i]).for_each(|i| problem.allow_short_sales(moved(i)));
        for terms in plain.combinations() {
            problem.add_combination(terms.iter().map(|(j, a)| (moved(*j), *a)).collect()).unwrap();
        }
        let scaled = |expression: &Expression, factor: f64| {
            let kink =
                |k: &Kink| Kink { variable: moved(k.variable), centre: money * k.centre, weight: factor * k.weight };
            let linear = expression.linear().iter().map(|(j, a)| (moved(*j), factor * a)).collect();
            Expression::new(linear, expression.kinks().iter().map(kink).collect())
        };
        let constraints = plain.constraints().iter().zip([1.0, 1e4, 1e-5].iter().cycle());
        let constraint = |(c, factor): (&Constraint, &f64)| {
            Constraint::new(&c.label, scaled(&c.expression, *factor), c.relation, factor * money * c.limit)
        };
        problem.add_constraints(constraints.map(constraint)).unwrap();
        problem.set_cost(scaled(plain.cost().0, *returns), 0.0).unwrap();
        problem
    }
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// Factor loadings (a column an asset), expected returns, and whether both are free of degeneracy.
type Market = (DMatrix<f64>, Vec<f64>, bool);

fn uneven_market(rng: &mut Rng, size: usize) -> Market {
    let factors = 2 * size + 3;
    let scale = 0.5 / (factors as f64).sqrt();
    let mut loadings = DMatrix::from_fn(factors, size, |_, _| scale * (rng.f64() - 0.35));
    let mut er: Vec<f64> = (0..size).map(|_| 0.25 * rng.f64() - 0.05).collect();
    if rng.f64() < 0.2 {
        er = er.iter().map(|er| (er * 20.0).round() / 20.0).collect();
    }
    let decades = pick(rng, &[3.0, 3.8, 6.0, 8.0, 10.0, 12.0, 14.0, 14.0]);
    let (first, second) = (rng.usize(..size), rng.usize(..size));
    let (pattern, in_return, are_apart) = (rng.usize(..7), pick(rng, &[0.0, 0.0, 0.5, 1.0]), rng.f64() < 0.25);
    for asset in 0..size {
        let power = match pattern {
            0 | 1 => f64::from(asset == first),                 // one wild asset
            2 => f64::from(asset == first || asset == second),  // two
            3 => -f64::from(asset == first || asset == second), // two tiny ones
            4 => rng.f64(),                                     // a ladder
            5 => pick(rng, &[-0.5, 0.0, 0.0, 0.5]),             // wild and tiny
            _ => f64::from(asset == first),                     // wild only in its return
        };
        let factor = 10f64.powf(decades * power);
        if are_apart && power != 0.0 {
            // A factor of its own, so that it is correlated with nothing.
            loadings.row_mut(asset).fill(0.0);
            loadings.column_mut(asset).fill(0.0);
            loadings[(asset, asset)] = 0.1 + 0.2 * rng.f64();
        }
        loadings.column_mut(asset).scale_mut(if pattern == 6 { 1.0 } else { factor });
        er[asset] *= if pattern == 6 { factor } else { factor.powf(in_return) };
    }
    if rng.f64() < 0.15 {
        loadings.column_mut(rng.usize(..size)).fill(0.0); // cash
    }
    (loadings, er, true)
}

fn market(rng: &mut Rng, size: usize) -> Market {
    let factors = if rng.f64() < 0.25 { rng.usize(1..=size) } else { 2 * size + 3 };
    let scale = 0.5 / (factors as f64).sqrt();
    let mut loadings = DMatrix::from_fn(factors, size, |_, _| scale * (rng.f64() - 0.35));
    let mut er: Vec<f64> = (0..size).map(|_| 0.25 * rng.f64() - 0.05).collect();
    let quirks = pick(rng, &[0, 0, 1, 1, 2, 3, 5]);
    for _ in 0..quirks {
        let [a, b, c] = [(); 3].map(|_| rng.usize(..size));
        let mut copy = |into: usize, parts: &[(usize, f64)]| {
            let column =
                parts.iter().fold(0.0 * loadings.column(0), |sum, (i, share)| sum + *share * loadings.column(*i));
            loadings.set_column(into, &column);
            parts.iter().map(|(i, share)| share * er[*i]).sum::<f64>()
        };
        match rng.usize(..14) {
            0 => er[a] = copy(a, &[(b, 1.0)]),                        // twins
            1 => _ = copy(a, &[(b, 1.0)]),                            // twins with unequal means
            2 => er[a] = copy(a, &[(b, 0.5), (c, 0.5)]),              // a fund of others
            3 => er[a] = copy(a, &[(b, 5.0), (c, 0.8)]) - 4.8 * 0.01, // call = stock + put - cash
            4 => _ = copy(a, &[(b, -1.0)]),                           // a perfect hedge
            5 => er[a] = copy(a, &[]) + pick(rng, &[0.0, 0.01, 0.3]), // cash
            6 => er.fill(pick(rng, &[0.0, 0.05, -0.05])),
            7 => er.iter_mut().for_each(|er| *er = (*er * 20.0).round() / 20.0),
            8 => er[a] = er.iter().copied().fold(f64::MIN, f64::max),
            9 => {
                loadings = DMatrix::from_fn(size + 1, size, |i, j| 0.2 * f64::from(i == j) + 0.1 * f64::from(i == size))
            }
            10 => loadings.column_iter_mut().for_each(|mut column| column *= 10f64.powf(-2.0 * rng.f64())),
            11 => {
                er[a] = copy(a, &[(b, 1.0)]); // nearly twins
                loadings[(0, a)] += pick(rng, &[1e-3, 1e-5, 1e-7, 1e-9]);
            }
            12 => loadings.iter_mut().for_each(|loading| *loading = (*loading * 10.0).round() / 10.0),
            _ => loadings *= pick(rng, &[0.0, 1.0, 1.0, 1.0]),
        }
    }
    (loadings, er, quirks == 0 && factors > size)
}

struct Rows<'a> {
    rng: &'a mut Rng,
    size: usize,
    constraints: Vec<Constraint>,
}

impl Rows<'_> {
    fn add(&mut self, linear: Vec<(usize, f64)>, kinks: Vec<Kink>, relation: Relation, limit: f64) {
        let label = format!("c{}c", self.constraints.len());
        self.constraints.push(Constraint::new(label, Expression::new(linear, kinks), relation, limit));
    }

    fn at_most(&mut self, terms: &[(usize, f64)], sign: f64, limit: f64) {
        self.add(terms.iter().map(|(j, a)| (*j, sign * a)).collect(), vec![], Relation::AtMost, sign * limit);
    }

    fn group(&mut self) -> Vec<(usize, f64)> {
        (0..self.size).filter(|_| self.rng.f64() < 0.4).map(|j| (j, 1.0)).collect()
    }

    fn linear(&mut self) {
        let size = self.size;
        let all: Vec<(usize, f64)> = (0..size).map(|j| (j, 1.0)).collect();
        let budget = if self.rng.f64() < 0.15 { Relation::AtMost } else { Relation::Equal };
        self.add(all.clone(), vec![], budget, 1.0);
        for _ in 0..self.rng.usize(..6) {
            let (group, tenths) = (self.group(), self.rng.usize(0..=10) as f64 / 10.0);
            // What an equal split gives the group: limits through this point meet degenerately.
            let even = group.len() as f64 / size as f64;
            match self.rng.usize(..12) {
                0 => {
                    let cap = 1.0 / self.rng.usize(1..=size + 1) as f64;
                    all.iter().for_each(|term| self.at_most(&[*term], 1.0, cap));
                }
                1 => group.iter().for_each(|term| self.at_most(&[*term], -1.0, tenths / size as f64)),
                2 => self.at_most(&group, 1.0, tenths),
                3 => self.at_most(&group, -1.0, 0.5 * tenths),
                4 => [1.0, -1.0].into_iter().for_each(|sign| self.at_most(&group, sign, even)),
                5 => self.add(group, vec![], Relation::Equal, even),
                6 => {
                    let old = self.constraints[self.rng.usize(..self.constraints.len())].clone();
                    let tripled = old.expression.linear().iter().map(|(j, a)| (*j, 3.0 * a)).collect();
                    self.add(tripled, vec![], old.relation, 3.0 * old.limit);
                }
                7 => {
                    let rest: Vec<_> = all.iter().filter(|term| !group.contains(term)).copied().collect();
                    self.at_most(&group, 1.0, tenths);
                    self.at_most(&rest, 1.0, 1.0 - tenths);
                }
                8 => {
                    for member in &group {
                        let shares = group.iter().map(|(j, _)| (*j, -tenths.max(0.5)));
                        self.at_most(&shares.chain([*member]).collect::<Vec<_>>(), 1.0, 0.0);
                    }
                }
                9 => {
                    let betas: Vec<_> = (0..size).map(|j| (j, 0.4 + 1.2 * self.rng.f64())).collect();
                    self.at_most(&betas, 1.0, 0.8 + 0.4 * tenths);
                }
                10 => self.at_most(&group, 1.0, even),
                _ => {
                    let (a, b) = (self.rng.usize(..size), self.rng.usize(..size));
                    self.at_most(&[(a, 1.0), (b, -1.0)], 1.0, 0.0);
                }
            }
        }
    }

    fn real_positions(&mut self, problem: &mut Problem) {
        let size = self.size;
        let mut held: Vec<f64> = (0..size).map(|_| pick(self.rng, &[0.0, 1.0, 1.0, 2.0, 2.7])).collect();
        let total = held.iter().sum::<f64>().max(1.0);
        held.iter_mut().for_each(|amount| *amount /= total);
        let around = |centres: &[f64], weight: f64| -> Vec<Kink> {
            centres.iter().enumerate().map(|(variable, centre)| Kink { variable, centre: *centre, weight }).collect()
        };
        let share_shortable = pick(self.rng, &[0.0, 0.4, 1.0, 1.0]);
        (0..size).filter(|_| self.rng.f64() < share_shortable).for_each(|asset| problem.allow_short_sales(asset));
        let mut charges = Vec::new();
        for _ in 0..self.rng.usize(..5) {
            let tenths = self.rng.usize(0..=10) as f64 / 10.0;
            match self.rng.usize(..7) {
                0 => (0..size).for_each(|j| self.at_most(&[(j, 1.0)], -1.0, -0.3 * tenths)),
                1 => self.add(vec![], around(&vec![0.0; size], 1.0), Relation::AtMost, 1.0 + tenths),
                2 => self.add(vec![], around(&held, 1.0), Relation::AtMost, 2.0 * tenths),
                3 => charges.extend(around(&held, pick(self.rng, &[0.003, 0.025, 0.05]))),
                4 => around(&held, 1.0)
                    .into_iter()
                    .for_each(|kink| self.add(vec![], vec![kink], Relation::AtMost, tenths)),
                5 => {
                    let linear = self.group();
                    self.add(linear, around(&vec![1.0 / size as f64; size], 0.5), Relation::AtMost, 0.5 + tenths);
                }
                _ => {
                    let mut kinks = Vec::new();
                    for _ in 0..self.rng.usize(1..4) {
                        let variable = problem.add_combination(self.group()).unwrap();
                        kinks.push(Kink { variable, centre: 0.3, weight: 1.0 });
                    }
                    charges.push(Kink { weight: 0.01, ..kinks[0] });
                    self.add(vec![], kinks, Relation::AtMost, tenths);
                }
            }
        }
        problem.set_cost(Expression::new(vec![], charges), 0.0).unwrap();
    }
}
