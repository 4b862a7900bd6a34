//! One member whose amount is 1: the flows forwards in time, and their present value backwards.

use crate::family::Pension;
use crate::life::Life;
use crate::member::{State, Status};
use crate::moments::Moments;
use crate::settings::Plan;

pub(crate) struct Rules<'a> {
    pub plan: &'a Plan,
    pub life: &'a Life,
    /// No flow falls later than the last of them.
    pub years: usize,
    /// By year, of a salary that is 1 today.
    salaries: Vec<f64>,
}

/// At the start of a year.
#[derive(Clone, Copy)]
pub(crate) struct Flow {
    pub contribution: f64,
    /// The benefits less that.
    pub net: Moments,
}

/// The chances for one who begins a year active.
struct Fates {
    dies: f64,
    is_disabled: f64,
    leaves: f64,
    stays: f64,
}

impl<'a> Rules<'a> {
    pub(crate) fn new(plan: &'a Plan, life: &'a Life) -> Self {
        let years = (life.last_age() + 3).max(plan.majority);
        let growing = |year: f64| {
            if plan.salary_fade == 0.0 { year } else { -(-plan.salary_fade * year).exp_m1() / plan.salary_fade }
        };
        Self {
            plan,
            life,
            years,
            salaries: (0..=years).map(|year| (plan.salary_growth * growing(year as f64)).exp()).collect(),
        }
    }

    /// The first year that an active member does not begin active.
    fn retirement(&self, state: State) -> usize {
        let by_age = self.plan.retirement_age.saturating_sub(state.person.age);
        if state.status == Status::Active {
            by_age.max(self.plan.retirement_service.saturating_sub(state.service))
        } else {
            0
        }
    }

    fn fates(&self, state: State, year: usize) -> Fates {
        let (dies, withdrawal) = (self.life.death(state.person, year), &self.plan.withdrawal);
        let is_disabled = (1.0 - dies) * self.life.disablement(state.person, year);
        let leaves = (1.0 - dies - is_disabled) * withdrawal[(state.service + year).min(withdrawal.len() - 1)];
        Fates { dies, is_disabled, leaves, stays: 1.0 - dies - is_disabled - leaves }
    }

    /// Of one whose first year not active is this.
    fn benefit(&self, state: State, year: usize) -> f64 {
        if state.status == Status::Active { self.plan.benefit * self.salaries[year] } else { 1.0 }
    }

    fn refund(&self, state: State, year: usize) -> f64 {
        self.plan.refund * self.plan.contribution * self.salaries[year] * (state.service + year) as f64
    }

    /// Gives each year's flow to `take`, in order.
    pub(crate) fn flows(&self, state: State, pension: &Pension, mut take: impl FnMut(usize, Flow)) {
        // The moments of the benefit, counting it as 0 in every other state.
        let [mut retired, mut just_dead, mut long_dead, mut just_left] = [Moments::default(); 4];
        let mut active = f64::from(state.status != Status::Dead);
        if state.status == Status::Dead {
            long_dead = Moments::sure(1.0);
        }
        for (year, payment) in pension.payments[..self.years].iter().enumerate() {
            if year == self.retirement(state) {
                retired = retired + std::mem::take(&mut active) * Moments::sure(self.benefit(state, year));
            }
            let contribution = self.plan.contribution * self.salaries[year];
            let to_family = long_dead.times(*payment) + just_dead.times(payment.affine(self.plan.death_benefit, 1.0));
            take(
                year,
                Flow {
                    contribution: active * contribution,
                    net: active * Moments::sure(-contribution) + retired + to_family + just_left,
                },
            );

            let dies = if state.status == Status::Dead { 1.0 } else { self.life.death(state.person, year) };
            (long_dead, just_dead, retired, just_left) =
                (long_dead + just_dead, dies * retired, (1.0 - dies) * retired, Moments::default());
            if active > 0.0 {
                let (fates, benefit) = (self.fates(state, year), Moments::sure(self.benefit(state, year + 1)));
                just_dead = just_dead + active * fates.dies * benefit;
                retired = retired + active * fates.is_disabled * benefit;
                just_left = active * fates.leaves * Moments::sure(self.refund(state, year + 1));
                active *= fates.stays;
            } else if retired.square + just_dead.square + payment.square == 0.0 {
                break;
            }
        }
    }

    /// Of all the net flows.
    pub(crate) fn present_value(&self, state: State, pension: &Pension) -> Moments {
        if state.status == Status::Dead {
            return pension.values[0];
        }
        let (discount, retirement) = (1.0 / (1.0 + self.plan.rate), self.retirement(state));
        // As of the next year: of one who is retired on a benefit of 1, and of one who was active until then.
        let (mut retired, mut working) = (Moments::default(), Moments::default());
        for year in (0..self.life.last_year(state.person)).rev() {
            let dead = pension.values[year + 1].affine(self.plan.death_benefit, 1.0);
            if year < retirement {
                let (fates, benefit) = (self.fates(state, year), self.benefit(state, year + 1));
                let on_benefit = (fates.dies * dead + fates.is_disabled * retired).affine(0.0, benefit);
                let next =
                    on_benefit + fates.leaves * Moments::sure(self.refund(state, year + 1)) + fates.stays * working;
                working = next.affine(-self.plan.contribution * self.salaries[year], discount);
            }
            let dies = self.life.death(state.person, year);
            retired = (dies * dead + (1.0 - dies) * retired).affine(1.0, discount);
            if year == retirement {
                working = retired.affine(0.0, self.benefit(state, year));
            }
        }
        working
    }
}
