//! The estimates that the frontier used.

use crate::Run;

/// One number of the model's, and whether views or an assignment have changed it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Used {
    pub value: f64,
    pub is_changed: bool,
}

impl Run<'_> {
    /// The expected return and the standard deviation of each of the problem's assets.
    pub fn used_estimates(&self) -> Vec<[Used; 2]> {
        const ROUNDING: f64 = 1e-12;
        let Some(problem) = &self.problem else { return Vec::new() };
        let of_asset = |(asset, name): (usize, &String)| {
            let values = [problem.er()[asset], problem.covariance()[(asset, asset)].sqrt()];
            let given = self.given(name).unwrap_or(values);
            [0, 1].map(|at| Used {
                value: values[at],
                is_changed: (values[at] - given[at]).abs() > ROUNDING * given[at].abs(),
            })
        };
        problem.assets().iter().enumerate().map(of_asset).collect()
    }

    /// As F estimated them or the user supplied them; for an asset that D adds, as D did.
    fn given(&self, asset: &str) -> Option<[f64; 2]> {
        let estimates = self.estimates.as_ref()?;
        let at = estimates.assets().position(asset)?;
        let base = self.additions.as_ref().and_then(|added| added.given.get(at).copied());
        Some(base.unwrap_or([estimates.er()[at], estimates.std()[at]]))
    }
}
