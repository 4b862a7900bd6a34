//! What a family would get of a benefit of 1, if the member were dead.
//!
//! Its state is the set of its lifelong dependants who live, as the bits of a number.

use crate::life::Life;
use crate::member::Family;
use crate::moments::Moments;
use crate::settings::Plan;

/// By year. The family's lives do not depend on the member's, so these hold whenever the member dies.
pub(crate) struct Pension {
    pub payments: Vec<Moments>,
    /// Of the payments from that year on, discounted to it.
    pub values: Vec<Moments>,
    /// The chance that anybody is left to get it.
    pub survival: Vec<f64>,
}

impl Pension {
    pub(crate) fn new(Family { lifelong, children }: &Family, life: &Life, plan: &Plan, years: usize) -> Self {
        let (states, discount) = (1_usize << lifelong.len(), 1.0 / (1.0 + plan.rate));
        let ends = lifelong
            .iter()
            .map(|own| life.last_year(*own))
            .chain(children.iter().map(|age| plan.majority.saturating_sub(*age)));
        let end = ends.max().unwrap_or(0);
        let heads = |state: usize, year: usize| {
            state.count_ones() as usize + children.partition_point(|age| age + year < plan.majority)
        };
        let share = |state, year| {
            if let count @ 1.. = heads(state, year) { (plan.family + plan.each * count as f64).min(1.0) } else { 0.0 }
        };
        // Each death in a year, as a state that has the dependant, the state without, and its chance.
        let deaths = |year: usize| {
            let of_one = move |(bit, own): (usize, &crate::member::Person)| {
                let chance = life.death(*own, year);
                (0..states)
                    .filter(move |state| state >> bit & 1 == 1)
                    .map(move |state| (state, state ^ 1 << bit, chance))
            };
            lifelong.iter().enumerate().flat_map(of_one)
        };

        let mut chances = vec![0.0; states * (end + 1)];
        chances[states - 1] = 1.0;
        for year in 0..end {
            chances.copy_within(year * states..(year + 1) * states, (year + 1) * states);
            let next = &mut chances[(year + 1) * states..];
            for (with, without, chance) in deaths(year) {
                next[without] += chance * next[with];
                next[with] *= 1.0 - chance;
            }
        }

        let nothing = vec![Moments::default(); years + 1];
        let mut pension = Self { payments: nothing.clone(), values: nothing, survival: vec![0.0; years + 1] };
        let mut values = vec![Moments::default(); states];
        for year in (0..end).rev() {
            deaths(year).for_each(|(with, without, chance)| {
                values[with] = (1.0 - chance) * values[with] + chance * values[without]
            });
            for (state, (value, chance)) in values.iter_mut().zip(&chances[year * states..]).enumerate() {
                *value = value.affine(share(state, year), discount);
                pension.values[year] = pension.values[year] + *chance * *value;
                pension.payments[year] = pension.payments[year] + *chance * Moments::sure(share(state, year));
                pension.survival[year] += if heads(state, year) > 0 { *chance } else { 0.0 };
            }
        }
        pension
    }
}
