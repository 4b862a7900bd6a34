//! The whole plan. Members of one family and one state share their work, and all lives are independent.

use crate::career::{Flow, Rules};
use crate::family::Pension;
use crate::member::{Member, Status};
use cp_core::{Failure, Progress};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Liability {
    /// By year: the two expected flows, and the deviation of their difference.
    pub benefits: Vec<f64>,
    pub contributions: Vec<f64>,
    pub std: Vec<f64>,
    pub reserve: f64,
    pub reserve_std: f64,
    /// The reserve times its duration.
    pub weighted_years: f64,
    /// In the order of the file.
    pub members: Vec<Reserve>,
    /// Of the first members: by year, the chance that the member or a dependant is still there.
    pub survivals: Vec<Vec<f64>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Reserve {
    pub name: String,
    pub reserve: f64,
}

/// What some of the members add.
struct Part {
    /// By year: the net flow, the contributions, and the variance.
    flows: Vec<[f64; 3]>,
    variance: f64,
    /// Each with its member's place.
    reserves: Vec<(usize, f64)>,
}

impl Liability {
    pub(crate) fn of(members: &[Member], rules: &Rules, progress: &dyn Progress) -> Result<Self, Failure> {
        /// The parts are the same on any number of cores, and so are their sums.
        const PART: usize = 256;
        const SURVIVALS: usize = 10;
        let mut order = Vec::from_iter(members.iter().enumerate());
        order.par_sort_by(|(_, a), (_, b)| (&a.family, a.state).cmp(&(&b.family, b.state)));
        let (mut flows, mut variance) = (vec![[0.0; 3]; rules.years], 0.0);
        let mut reserves = Vec::from_iter(members.iter().map(|own| Reserve { name: own.name.clone(), reserve: 0.0 }));
        for (round, some) in order.chunks(16 * PART).enumerate() {
            progress.check((round * 16 * PART) as f64 / members.len() as f64)?;
            for part in Vec::from_par_iter(some.par_chunks(PART).map(|some| Part::of(some, rules))) {
                flows.iter_mut().flatten().zip(part.flows.iter().flatten()).for_each(|(total, own)| *total += own);
                part.reserves.into_iter().for_each(|(place, own)| reserves[place].reserve = own);
                variance += part.variance;
            }
        }
        let discounted = || {
            flows.iter().zip(0..).map(|([net, ..], year)| (net / (1.0 + rules.plan.rate).powi(year), f64::from(year)))
        };
        Ok(Self {
            benefits: flows.iter().map(|[net, contributions, _]| (net + contributions).max(0.0)).collect(),
            contributions: flows.iter().map(|own| own[1]).collect(),
            std: flows.iter().map(|own| own[2].sqrt()).collect(),
            reserve: discounted().map(|(value, _)| value).sum(),
            reserve_std: variance.sqrt(),
            weighted_years: discounted().map(|(value, year)| value * year).sum(),
            members: reserves,
            survivals: members.iter().take(SURVIVALS).map(|own| survival(own, rules)).collect(),
        })
    }

    /// Macaulay's; none unless there is a reserve.
    pub(crate) fn duration(&self) -> Option<f64> {
        (self.reserve != 0.0).then(|| self.weighted_years / self.reserve)
    }

    /// Those until the flows have all but ended.
    pub(crate) fn years(&self) -> usize {
        let sizes = Vec::from_iter(self.benefits.iter().zip(&self.contributions).map(|(out, back)| out + back));
        let least = 1e-3 * sizes.iter().copied().fold(0.0, f64::max);
        sizes.iter().rposition(|size| *size > least).map_or(2, |last| sizes.len().min(last + 2))
    }
}

impl Part {
    /// `members` are in order, each with its place in the file.
    fn of(members: &[(usize, &Member)], rules: &Rules) -> Self {
        let mut part = Self { flows: vec![[0.0; 3]; rules.years], variance: 0.0, reserves: Vec::new() };
        for alike in members.chunk_by(|a, b| a.1.family == b.1.family) {
            let pension = Pension::new(&alike[0].1.family, rules.life, rules.plan, rules.years);
            for same in alike.chunk_by(|a, b| a.1.state == b.1.state) {
                let (state, amounts) = (same[0].1.state, same.iter().map(|(_, own)| own.amount));
                let (total, squares): (f64, f64) = (amounts.clone().sum(), amounts.map(|own| own * own).sum());
                rules.flows(state, &pension, |year, Flow { contribution, net }| {
                    let added = [total * net.mean, total * contribution, squares * net.variance()];
                    part.flows[year].iter_mut().zip(added).for_each(|(total, own)| *total += own);
                });
                let value = rules.present_value(state, &pension);
                part.variance += squares * value.variance();
                part.reserves.extend(same.iter().map(|(place, own)| (*place, own.amount * value.mean)));
            }
        }
        part
    }
}

fn survival(member: &Member, rules: &Rules) -> Vec<f64> {
    let mut lives = f64::from(member.state.status != Status::Dead);
    let anybody = |(year, of_family): (usize, f64)| {
        let chance = lives + (1.0 - lives) * of_family;
        if lives > 0.0 {
            lives *= 1.0 - rules.life.death(member.state.person, year);
        }
        chance
    };
    Pension::new(&member.family, rules.life, rules.plan, rules.years)
        .survival
        .into_iter()
        .enumerate()
        .map(anybody)
        .collect()
}
