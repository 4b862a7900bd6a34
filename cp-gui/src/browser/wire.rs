//! Makes the worker's replies quick to send. Nearly all of one is doubles, and most of those are S.

use cp_core::{Assets, Constraint, Diagnostic, Expression, Problem};
use postcard::ser_flavors::Flavor;
use serde::{Deserialize, Serialize};

pub(super) fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::serialize_with_flavor(message, Tape::default()).expect("every message can be encoded")
}

/// In a browser, a copy whose length is not known to the compiler is a slow call, so a double takes a way of its own.
#[derive(Default)]
struct Tape {
    bytes: Vec<u8>,
    length: usize,
}

impl Tape {
    #[inline(always)]
    fn room_for(&mut self, count: usize) -> &mut [u8] {
        self.length += count;
        if self.length > self.bytes.len() {
            self.grow();
        }
        &mut self.bytes[self.length - count..]
    }

    /// Only what is about to be used is cleared; the vector's capacity doubles by itself.
    #[cold]
    fn grow(&mut self) {
        const STEP: usize = 1 << 14;
        self.bytes.reserve(self.length + STEP - self.bytes.len());
        while self.bytes.len() < self.length {
            self.bytes.extend_from_slice(&[0; STEP]);
        }
    }
}

impl Flavor for Tape {
    type Output = Vec<u8>;

    fn try_push(&mut self, byte: u8) -> postcard::Result<()> {
        self.room_for(1)[0] = byte;
        Ok(())
    }

    fn try_extend(&mut self, bytes: &[u8]) -> postcard::Result<()> {
        const SHORT: usize = 16;
        let room = self.room_for(bytes.len());
        match (<[u8; 8]>::try_from(bytes), room.first_chunk_mut()) {
            (Ok(double), Some(room)) => *room = double,
            _ if bytes.len() > SHORT => room[..bytes.len()].copy_from_slice(bytes),
            _ => room.iter_mut().zip(bytes).for_each(|(room, byte)| *room = *byte),
        }
        Ok(())
    }

    fn finalize(mut self) -> postcard::Result<Vec<u8>> {
        self.bytes.truncate(self.length);
        Ok(self.bytes)
    }
}

/// A problem without its covariances, which an edit seldom changes.
#[derive(Serialize, Deserialize)]
pub(super) struct Outline {
    assets: Assets,
    er: Vec<f64>,
    shortable: Vec<usize>,
    combinations: Vec<Vec<(usize, f64)>>,
    constraints: Vec<Constraint>,
    cost: (Expression, f64),
}

impl Outline {
    pub(super) fn of(problem: &Problem) -> Self {
        Self {
            assets: problem.assets().clone(),
            er: problem.er().to_vec(),
            shortable: (0..problem.assets().len()).filter(|asset| problem.shortable()[*asset]).collect(),
            combinations: problem.combinations().to_vec(),
            constraints: problem.constraints().to_vec(),
            cost: (problem.cost().0.clone(), problem.cost().1),
        }
    }

    pub(super) fn with_covariance_of(self, other: &Problem) -> Result<Problem, Diagnostic> {
        let mut problem = Problem::new(self.assets, self.er, other.covariance().clone())?;
        self.shortable.into_iter().for_each(|asset| problem.allow_short_sales(asset));
        self.combinations.into_iter().try_for_each(|terms| problem.add_combination(terms).map(drop))?;
        problem.add_constraints(self.constraints)?;
        problem.set_cost(self.cost.0, self.cost.1)?;
        Ok(problem)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn problem_of(forecasts: &str, correlations: &str, model: &str) -> std::sync::Arc<Problem> {
        let folder = cp_store::Memory::default();
        for (name, text) in [("MODPS.CP", forecasts), ("CORREL.M", correlations), ("MODEL.CP", model)] {
            cp_store::Store::save(&folder, name, text).unwrap();
        }
        let results = cp_pipeline::Pipeline::default().check(&folder, &|_, _| true);
        results.problem.unwrap_or_else(|| panic!("{:?}", results.failure))
    }

    #[test]
    fn an_outline_is_sent_as_postcard_would_and_makes_the_same_problem() {
        let problem = problem_of(
            "all = {A, B}; er = {0.1@A, 0.2@B}; std = {0.2@A, 0.3@B};",
            "correl = [1 0.5; 0.5 1];",
            "normal: sum[all] $ == 1; short = {B}; gap: abs(sum[all] er*$) <= 0.3; cost: sum[all] 0.01*abs($ - 0.5);",
        );
        let bytes = encode(&Outline::of(&problem));
        assert_eq!(bytes, postcard::to_allocvec(&Outline::of(&problem)).unwrap());
        assert_eq!(postcard::from_bytes::<Outline>(&bytes).unwrap().with_covariance_of(&problem).unwrap(), *problem);
    }

    #[test]
    fn a_frontier_with_long_short_and_zero_weights_arrives_whole() {
        let problem = problem_of(
            "all = {A, B, C}; er = {0.1@A, 0.2@B, 0.05@C}; std = {0.2@A, 0.3@B, 0.25@C};",
            "correl = [1 0.5 0.6; 0.5 1 0.4; 0.6 0.4 1];",
            "normal: sum[all] $ == 1; shortable = {C}; floor: $[C] >= -0.5;",
        );
        let frontier = cp_solver::solve(&problem, &cp_core::Unwatched).unwrap();
        assert_eq!(frontier.points()[0].weights, [0.0, 1.5, -0.5]);
        assert_eq!(postcard::from_bytes::<cp_solver::Frontier>(&encode(&frontier)).unwrap(), frontier);
    }
}
