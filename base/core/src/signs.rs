//! The uses of `sign($)` that leave a model without a best portfolio.

use crate::{Constraint, Diagnostic, Problem, Relation, messages};

impl Problem {
    /// The first misuse of `sign($)`, with its constraint, or with none if it is in the cost. The error has no place.
    ///
    /// A model may not count a shortable asset. Nor may it gain by counting an asset that has no least amount:
    /// every amount would be beaten by a smaller one, and 0 does not count.
    pub fn misused_sign(&self) -> Option<(Option<&Constraint>, Diagnostic)> {
        if !self.counts_holdings() {
            return None;
        }
        let (has_least_amount, nothing) = (self.has_least_amount(), vec![0.0; self.variable_count()]);
        let constraints = self.constraints().iter().map(|constraint| (Some(constraint), &constraint.expression));
        for (constraint, expression) in constraints.chain([(None, self.cost().0)]) {
            let gains = |coefficient: f64| match constraint {
                Some(own) if own.only_variable().is_some() => own.excess(&nothing) > 0.0,
                Some(shared) => coefficient < 0.0 || shared.relation == Relation::Equal,
                None => coefficient < 0.0,
            };
            for &(asset, coefficient) in expression.signs() {
                let name = &self.assets()[asset];
                if self.shortable()[asset] {
                    let error = Diagnostic::error(messages::sign_of_shortable(name));
                    return Some((constraint, error.hint(messages::count_long_only())));
                }
                if !has_least_amount[asset] && gains(coefficient) {
                    let error = Diagnostic::error(messages::counts_nothing(name));
                    return Some((constraint, error.hint(messages::add_least_amount())));
                }
            }
        }
        None
    }

    /// By variable, whether a constraint of its own forbids holding next to nothing.
    fn has_least_amount(&self) -> Vec<bool> {
        let (mut found, nothing) = (vec![false; self.variable_count()], vec![0.0; self.variable_count()]);
        for constraint in self.constraints() {
            if let Some(variable) = constraint.only_variable() {
                let counted: f64 = constraint.expression.signs().iter().map(|term| term.1).sum();
                let excess = constraint.expression.value(&nothing) + counted - constraint.limit;
                found[variable] |= excess > 0.0 || (excess < 0.0 && constraint.relation == Relation::Equal);
            }
        }
        found
    }
}
