//! A life table.

use crate::member::Person;

#[derive(Debug)]
pub(crate) struct Life {
    pub first_age: usize,
    /// By sex, then by age from the first: the chance of dying within the year. At least one.
    pub deaths: [Vec<f64>; 2],
    /// Empty for none.
    pub disability: Vec<f64>,
}

impl Life {
    /// The Standard Ultimate Life Table: Makeham's force of mortality, `A + B C^age`.
    pub(crate) fn standard() -> Self {
        const A: f64 = 0.00022;
        const B: f64 = 2.7e-6;
        const C: f64 = 1.124;
        let deaths = Vec::from_iter((0..=120).map(|age| -(-A - B * C.powi(age) * (C - 1.0) / C.ln()).exp_m1()));
        Self { first_age: 0, deaths: [deaths.clone(), deaths], disability: Vec::new() }
    }

    pub(crate) fn last_age(&self) -> usize {
        self.first_age + self.deaths[0].len() - 1
    }

    /// Within the year that starts so many years from now.
    pub(crate) fn death(&self, person: Person, year: usize) -> f64 {
        self.deaths[person.sex as usize].get(person.age + year - self.first_age).copied().unwrap_or(1.0)
    }

    pub(crate) fn disablement(&self, person: Person, year: usize) -> f64 {
        self.disability.get(person.age + year - self.first_age).copied().unwrap_or(0.0)
    }

    /// By whose start the person has surely died.
    pub(crate) fn last_year(&self, person: Person) -> usize {
        self.last_age() + 2 - person.age
    }
}
