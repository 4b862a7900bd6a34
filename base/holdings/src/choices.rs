//! What a node of the search has decided, and what it should decide next.

use crate::rules::{Count, Rules};
use crate::tolerance::FEASIBLE;
use cp_core::Relation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    In,
    Out,
    Open,
}

#[derive(Clone, Debug)]
pub(crate) struct Choices {
    /// By asset.
    pub roles: Vec<Role>,
    /// The fewest and the most fees that are paid. Knowing the number makes the bound on their total sharp.
    pub fees: (usize, usize),
}

/// A question with two answers.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Fork {
    Holds(usize),
    PaysAtMost(usize),
}

impl Choices {
    /// What the rules alone decide; none if they contradict one another.
    pub(crate) fn first(rules: &Rules) -> Option<Self> {
        let roles = rules.terms.iter().map(|terms| match (terms.may_be_in, terms.may_be_out) {
            (true, true) => Some(Role::Open),
            (true, false) => Some(Role::In),
            (false, true) => Some(Role::Out),
            (false, false) => None,
        });
        Self { roles: roles.collect::<Option<_>>()?, fees: (0, rules.payers.len()) }.with_consequences(rules)
    }

    /// Exactly these holdings, if the rules allow them.
    pub(crate) fn holding(rules: &Rules, held: &[usize]) -> Option<Self> {
        let mut roles = vec![Role::Out; rules.terms.len()];
        for asset in held {
            *roles.get_mut(*asset)? = Role::In;
        }
        let mut pairs = roles.iter().zip(&rules.terms);
        let are_allowed = pairs.all(|(role, terms)| if *role == Role::In { terms.may_be_in } else { terms.may_be_out });
        let choices = Self { roles, fees: (0, rules.payers.len()) };
        (are_allowed && rules.counts.iter().all(|count| choices.slack(count) >= 0.0)).then_some(choices)
    }

    /// The choices after the answer "yes" and after "no", where the rules allow them.
    pub(crate) fn after(&self, fork: Fork, rules: &Rules) -> impl Iterator<Item = Self> + use<> {
        let (mut yes, mut no) = (self.clone(), self.clone());
        match fork {
            Fork::Holds(asset) => (yes.roles[asset], no.roles[asset]) = (Role::In, Role::Out),
            Fork::PaysAtMost(fees) => (yes.fees.1, no.fees.0) = (fees, fees + 1),
        }
        [yes, no].map(|choices| choices.with_consequences(rules)).into_iter().flatten()
    }

    pub(crate) fn with(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.roles.len()).filter(move |asset| self.roles[*asset] == role)
    }

    /// The total of the weights of the assets in a role.
    pub(crate) fn weight(&self, weights: &[(usize, f64)], role: Role) -> f64 {
        weights.iter().filter(|(asset, _)| self.roles[*asset] == role).map(|(_, weight)| weight).sum()
    }

    /// The most by which a count can stay below its limit.
    fn slack(&self, count: &Count) -> f64 {
        let least = count.weights.iter().map(|&(asset, weight)| match self.roles[asset] {
            Role::In => weight,
            Role::Out => 0.0,
            Role::Open => weight.min(0.0),
        });
        count.ceiling() - least.sum::<f64>()
    }

    fn with_consequences(mut self, rules: &Rules) -> Option<Self> {
        let fees = Count { weights: rules.payers.clone(), limit: self.fees.1 as f64 };
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for count in rules.counts.iter().chain([&fees]) {
                let slack = Some(self.slack(count)).filter(|slack| *slack >= 0.0)?;
                for &(asset, weight) in &count.weights {
                    if self.roles[asset] == Role::Open && weight.abs() > slack {
                        self.roles[asset] = if weight > 0.0 { Role::Out } else { Role::In };
                        has_changed = true;
                    }
                }
            }
        }
        let [sure, open] = [Role::In, Role::Open].map(|role| self.weight(&rules.payers, role) as usize);
        self.fees = (self.fees.0.max(sure), self.fees.1.min(sure + open));
        (self.fees.0 <= self.fees.1).then_some(self)
    }

    /// The question that most tightens a bound whose weakest portfolio has these amounts; none if all is decided.
    pub(crate) fn fork(&self, rules: &Rules, amounts: &[f64]) -> Option<Fork> {
        let largest = self.with(Role::Open).max_by(|a, b| amounts[*a].total_cmp(&amounts[*b]))?;
        let (fewest, most) = self.fees;
        if fewest < most {
            return Some(Fork::PaysAtMost(fewest.midpoint(most).min(2 * fewest + 2)));
        }
        let payer = || self.with(Role::Open).filter(|asset| rules.terms[*asset].fee > 0.0 && amounts[*asset] > 0.0);
        let largest_payer = || payer().max_by(|a, b| amounts[*a].total_cmp(&amounts[*b]));
        Some(Fork::Holds(largest_payer().or_else(|| self.offender(rules, amounts)).unwrap_or(largest)))
    }

    /// An open asset through which these amounts break a rule that a relaxation lets them break.
    ///
    /// Where too many are held it is the one that brings most risk: without it the variance jumps, and with it a place is taken.
    pub(crate) fn offender(&self, rules: &Rules, amounts: &[f64]) -> Option<usize> {
        let is_held = |asset: usize| self.roles[asset] == Role::In || amounts[asset] > 0.0;
        let held_weight =
            |weights: &[(usize, f64)]| weights.iter().filter(|term| is_held(term.0)).map(|term| term.1).sum::<f64>();
        let mut broken = Vec::new();
        for count in rules.counts.iter().filter(|count| held_weight(&count.weights) > count.ceiling()) {
            broken.push((&count.weights[..], 1.0));
        }
        let variables = rules.problem.variables(amounts);
        for row in rules.rows.iter().filter(|row| !row.expression.signs().is_empty()) {
            let signs = row.expression.signs();
            let empty_weight: f64 = signs.iter().filter(|t| is_held(t.0) && amounts[t.0] == 0.0).map(|t| t.1).sum();
            let excess = row.expression.value(&variables) + empty_weight - row.limit;
            if excess.abs() > FEASIBLE * row.limit.abs() && (excess > 0.0 || row.relation == Relation::Equal) {
                broken.push((signs, excess.signum()));
            }
        }
        let suspects = |should_leave: bool| {
            let weights = broken.iter().flat_map(|(weights, side)| weights.iter().map(move |t| (t.0, side * t.1)));
            let can_mend = move |(asset, weight): &(usize, f64)| {
                self.roles[*asset] == Role::Open && is_held(*asset) == should_leave && (*weight > 0.0) == should_leave
            };
            weights.filter(can_mend).map(|term| term.0)
        };
        let doubt = |asset: &usize| amounts[*asset].min(rules.terms[*asset].least - amounts[*asset]);
        let most_doubtful =
            || self.with(Role::Open).filter(|asset| doubt(asset) > 0.0).max_by(|a, b| doubt(a).total_cmp(&doubt(b)));
        let risk = |asset: &usize| amounts[*asset] * rules.problem.covariance()[(*asset, *asset)].sqrt();
        let riskiest = suspects(true).max_by(|a, b| risk(a).total_cmp(&risk(b)));
        riskiest.or_else(most_doubtful).or_else(|| suspects(false).next())
    }

    /// Holdings near these amounts: the largest are taken while the counts allow.
    pub(crate) fn rounded(&self, rules: &Rules, amounts: &[f64]) -> Vec<usize> {
        let mut open: Vec<usize> = self.with(Role::Open).collect();
        open.sort_by(|a, b| amounts[*b].total_cmp(&amounts[*a]));
        let mut rounded = self.clone();
        let fees = Count { weights: rules.payers.clone(), limit: self.fees.1 as f64 };
        let counts: Vec<&Count> = rules.counts.iter().chain([&fees]).collect();
        let mut slacks: Vec<f64> = counts.iter().map(|count| self.slack(count)).collect();
        let mut weights = vec![Vec::new(); amounts.len()];
        for (index, count) in counts.iter().enumerate() {
            for &(asset, weight) in &count.weights {
                weights[asset].push((index, weight));
            }
        }
        for asset in open {
            let weights = &weights[asset];
            // Taking an asset uses the slack of the counts that limit it; leaving it, of those that ask for it.
            let used = |weight: f64, is_taken: bool| if is_taken { weight.max(0.0) } else { (-weight).max(0.0) };
            let fits = |is_taken| weights.iter().all(|(index, weight)| used(*weight, is_taken) <= slacks[*index]);
            let is_wanted = amounts[asset] > 0.5 * rules.terms[asset].least;
            let is_taken = if fits(is_wanted) { is_wanted } else { !is_wanted };
            for (index, weight) in weights {
                slacks[*index] -= used(*weight, is_taken);
            }
            rounded.roles[asset] = if is_taken { Role::In } else { Role::Out };
        }
        rounded.with(Role::In).collect()
    }
}
