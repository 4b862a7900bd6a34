//! What a model says of its money.

use crate::{Constraint, Problem, Relation};

impl Problem {
    /// The limit of `sum[all] $ == B`, or else the least B of `sum[all] $ <= B`.
    pub fn stated_budget(&self) -> Option<f64> {
        let stated = |relation: Relation| {
            let alike = self.constraints().iter().filter(|own| own.relation == relation && self.limits_total(own));
            let limits = alike.map(|constraint| (constraint.limit, constraint.expression.linear()[0].1));
            let ceilings = limits.filter(|(_, coefficient)| relation == Relation::Equal || *coefficient > 0.0);
            ceilings.map(|(limit, coefficient)| limit / coefficient + 0.0).reduce(f64::min)
        };
        stated(Relation::Equal).or_else(|| stated(Relation::AtMost))
    }

    /// Whether a constraint is on the total invested, and on nothing else.
    pub fn limits_total(&self, Constraint { label, expression, .. }: &Constraint) -> bool {
        let (terms, assets) = (expression.linear(), self.assets().len());
        let is_total =
            terms.len() == assets && terms[assets - 1].0 + 1 == assets && terms.iter().all(|term| term.1 == terms[0].1);
        // With one asset left, the cap of a `for` is also a limit on the total.
        let is_cap = assets == 1 && label.ends_with(']');
        is_total && expression.kinks().is_empty() && expression.signs().is_empty() && !is_cap
    }

    /// Whether a part of a portfolio can be held beside cash, with the constraints holding within that part.
    /// A charge, a turnover limit or a least amount is about the amounts themselves, and does not shrink with it.
    pub fn mixes_with_cash(&self) -> bool {
        let (cost, fixed_cost) = self.cost();
        let is_about_amounts = |Constraint { expression, relation, .. }: &Constraint| {
            let costs_to_hold = |(_, weight): &(usize, f64)| *weight > 0.0 || *relation == Relation::Equal;
            expression.kinks().iter().any(|kink| kink.centre != 0.0)
                || (expression.scale() > 0.0 && expression.signs().iter().any(costs_to_hold))
        };
        *cost == Default::default() && fixed_cost == 0.0 && !self.constraints().iter().any(is_about_amounts)
    }
}
