//! The bytes between the window and the worker.

use serde::Serialize;

pub(super) fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("every message can be encoded")
}

#[cfg(test)]
mod tests {
    use super::*;
    use cp_core::{Outline, Problem};

    fn problem_of(forecasts: &str, correlations: &str, model: &str) -> std::sync::Arc<Problem> {
        let folder = cp_store::Memory::default();
        for (name, text) in [("MODPS.CP", forecasts), ("CORREL.M", correlations), ("MODEL.CP", model)] {
            cp_store::Store::save(&folder, name, text).unwrap();
        }
        let results = cp_pipeline::Pipeline::default().check(&folder, &|_, _| true);
        results.problem.unwrap_or_else(|| panic!("{:?}", results.failure))
    }

    #[test]
    fn an_outline_leaves_out_the_covariances_and_nothing_else() {
        let problem = problem_of(
            "all = {A, B}; er = {0.1@A, 0.2@B}; std = {0.2@A, 0.3@B};",
            "correl = [1 0.5; 0.5 1];",
            "normal: sum[all] $ == 1; short = {B}; gap: abs(sum[all] er*$) <= 0.3; cost: sum[all] 0.01*abs($ - 0.5);",
        );
        let bytes = encode(&Outline::of(&problem));
        assert_eq!(encode(&problem).len() - bytes.len(), problem.covariance().len() * size_of::<f64>());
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
