//! A band around a share of the budget, such as `abs($ - sum[all] $/1000) <= 0.001`, is a pair of bounds on one amount.
//! As a combination, each would cost a row that is always tight, and the work grows with the cube of those.

use crate::point::{Point, ShadowPrice};
use cp_core::{Constraint, Expression, Kink, Problem, Relation};

/// Fewer combinations cost nothing that shows.
const FEW: usize = 50;

pub(crate) struct Bands {
    /// With the same constraints in the same order, and no combination.
    pub problem: Problem,
    /// The equality whose value is known.
    total: usize,
    /// By constraint: how fast its expression grows with that value, where its amount is above the kink.
    shifts: Vec<f64>,
}

impl Bands {
    /// None unless every combination is one amount and a multiple of the total, and is only kept within a band.
    pub(crate) fn of(whole: &Problem) -> Option<Self> {
        let count = whole.assets().len();
        let is_total = |own: &Constraint| {
            let terms = own.expression.linear();
            own.relation == Relation::Equal
                && terms.len() == count
                && terms.iter().all(|(j, a)| *j < count && *a == terms[0].1)
        };
        let uses_none = |own: &Expression| {
            own.linear()
                .iter()
                .map(|term| term.0)
                .chain(own.kinks().iter().map(|kink| kink.variable))
                .all(|j| j < count)
        };
        if whole.combinations().len() < FEW || count < 3 || !uses_none(whole.cost().0) {
            return None;
        }
        let total = whole.constraints().iter().position(is_total)?;
        let Constraint { expression, limit, .. } = &whole.constraints()[total];
        let (unit, mut constraints, mut shifts) = (expression.linear()[0].1, whole.constraints().to_vec(), Vec::new());
        for constraint in &mut constraints {
            if uses_none(&constraint.expression) {
                shifts.push(0.0);
                continue;
            }
            let ([], [kink]) = (constraint.expression.linear(), constraint.expression.kinks()) else { return None };
            let (variable, own, common) =
                split(&whole.combinations()[kink.variable - count], count).filter(|_| constraint.limit > 0.0)?;
            let centre = (kink.centre - common * limit / unit) / own;
            shifts.push(kink.weight * own.signum() * common / unit);
            constraint.expression =
                Expression::new(Vec::new(), vec![Kink { variable, centre, weight: kink.weight * own.abs() }]);
        }
        let mut problem = Problem::new(whole.assets().clone(), whole.er().to_vec(), whole.covariance().clone()).ok()?;
        (0..count).filter(|asset| whole.shortable()[*asset]).for_each(|asset| problem.allow_short_sales(asset));
        problem.add_constraints(constraints).ok()?;
        problem.set_cost(whole.cost().0.clone(), whole.cost().1).ok()?;
        Some(Self { problem, total, shifts })
    }

    /// A larger total would move the bands too, and its shadow price must say so.
    pub(crate) fn restore_price(&self, Point { shadow_prices, weights, .. }: &mut Point) {
        let effect = |ShadowPrice { constraint, price }: &ShadowPrice| {
            let side = |kink: &Kink| weights.get(kink.variable).map_or(0.0, |amount| (amount - kink.centre).signum());
            price
                * self.shifts[*constraint]
                * self.problem.constraints()[*constraint].expression.kinks().first().map_or(0.0, side)
        };
        let moved: f64 = shadow_prices.iter().map(effect).sum();
        match shadow_prices.iter_mut().find(|own| own.constraint == self.total) {
            Some(own) => own.price -= moved,
            None => shadow_prices.insert(0, ShadowPrice { constraint: self.total, price: -moved }),
        }
    }
}

/// The one asset whose coefficient differs from that of all the others, by how much, and that common one.
fn split(terms: &[(usize, f64)], count: usize) -> Option<(usize, f64, f64)> {
    let [first, second, third] = terms.first_chunk().filter(|_| terms.len() == count)?.map(|term| term.1);
    let common = if first == second { first } else { third };
    let mut others = terms.iter().filter(|term| term.1 != common);
    let (asset, own) = others.next()?;
    others.next().is_none().then_some((*asset, own - common, common))
}

#[test]
fn bands_give_the_portfolios_and_the_prices_of_their_combinations() {
    let (mut rng, count) = (fastrand::Rng::with_seed(1), FEW);
    let loadings = nalgebra::DMatrix::from_fn(2 * count, count, |_, _| 0.1 * (rng.f64() - 0.4));
    let assets = cp_core::Assets::new((0..count).map(|asset| format!("A{asset}"))).unwrap();
    let mut problem =
        Problem::new(assets, (0..count).map(|_| 0.2 * rng.f64()).collect(), loadings.transpose() * loadings).unwrap();
    let mut constraints = vec![Constraint::new(
        "normal",
        Expression::new((0..count).map(|j| (j, 2.0)).collect(), vec![]),
        Relation::Equal,
        6.0,
    )];
    for asset in 0..count {
        let (sign, share) = (if rng.bool() { 1.0 } else { -3.0 }, (0.8 + 0.4 * rng.f64()) / count as f64);
        let variable =
            problem.add_combination((0..count).map(|j| (j, sign * (f64::from(j == asset) - share))).collect()).unwrap();
        let band = Expression::new(vec![], vec![Kink { variable, centre: 0.001, weight: 2.0 }]);
        constraints.push(Constraint::new("band", band, Relation::AtMost, 0.06 + 0.02 * rng.f64()));
    }
    problem.add_constraints(constraints).unwrap();
    assert!(Bands::of(&problem).is_some());
    let [quick, slow] =
        [crate::solve(&problem, &cp_core::Unwatched).ok(), crate::trace(&problem, &cp_core::Unwatched).ok()]
            .map(Option::unwrap);
    assert_eq!((quick.points().len(), quick.mixes_with_cash), (slow.points().len(), slow.mixes_with_cash));
    for (quick, slow) in quick.points().iter().zip(slow.points()) {
        let price = |point: &Point| point.shadow_prices.iter().find(|own| own.constraint == 0).unwrap().price;
        assert!(quick.weights.iter().zip(&slow.weights).all(|(a, b)| (a - b).abs() < 1e-9));
        assert!(
            (price(quick) - price(slow)).abs() < 1e-8 * (1.0 + price(slow).abs()),
            "{} {}",
            price(quick),
            price(slow)
        );
        assert_eq!(quick.events, slow.events);
    }
}
