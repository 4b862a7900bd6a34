//! A history of returns against those of a benchmark and of the riskless rate.

use serde::{Deserialize, Serialize};

/// Returns that deviate by less than this differ only by rounding.
const NO_RISK: f64 = 1e-13;

/// All are yearly. Each is none where it would divide by nothing, and all but Sortino's ratio without a benchmark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Relative {
    pub beta: Option<f64>,
    pub jensen: Option<f64>,
    pub treynor: Option<f64>,
    pub sortino: Option<f64>,
    pub tracking_error: Option<f64>,
    pub information_ratio: Option<f64>,
    /// The t statistics of the regression that gives beta and Jensen's alpha.
    pub beta_t: Option<f64>,
    pub jensen_t: Option<f64>,
}

impl Relative {
    /// Of simple returns over intervals, of which `year` make a year. The others may go on for longer than `own`.
    pub fn of(own: &[f64], benchmark: Option<&[f64]>, riskless: &[f64], year: f64) -> Self {
        let count = own.len() as f64;
        let less = |a: &[f64], b: &[f64]| Vec::from_iter(a.iter().zip(b).take(own.len()).map(|(a, b)| a - b));
        let mean = |all: &[f64]| all.iter().sum::<f64>() / count;
        let covariance = |a: &[f64], b: &[f64]| {
            let centres = (mean(a), mean(b));
            a.iter().zip(b).map(|(a, b)| (a - centres.0) * (b - centres.1)).sum::<f64>() / (count - 1.0)
        };
        let ratio = |above: f64, below: f64| (below.abs() > NO_RISK).then(|| above / below);

        let excess = less(own, riskless);
        let shortfall = (excess.iter().map(|one| one.min(0.0).powi(2)).sum::<f64>() / count).sqrt();
        let mut figures = Self { sortino: ratio(mean(&excess) * year.sqrt(), shortfall), ..Self::default() };
        let Some(benchmark) = benchmark.filter(|_| own.len() > 1) else { return figures };

        let (lead, market) = (less(own, benchmark), less(benchmark, riskless));
        let straying = covariance(&lead, &lead).sqrt();
        figures.tracking_error = Some(straying * year.sqrt());
        figures.information_ratio = ratio(mean(&lead) * year.sqrt(), straying);
        let spread = covariance(&market, &market);
        if spread.sqrt() <= NO_RISK {
            return figures;
        }
        let beta = covariance(&excess, &market) / spread;
        let alpha = mean(&excess) - beta * mean(&market);
        (figures.beta, figures.jensen) = (Some(beta), Some(year * alpha));
        figures.treynor = ratio(year * mean(&excess), beta);
        if own.len() > 2 {
            let squares: f64 = excess.iter().zip(&market).map(|(y, x)| (y - alpha - beta * x).powi(2)).sum();
            let (noise, extent) = ((squares / (count - 2.0)).sqrt(), (count - 1.0) * spread);
            figures.beta_t = ratio(beta * extent.sqrt(), noise);
            figures.jensen_t = ratio(alpha / (count.recip() + mean(&market).powi(2) / extent).sqrt(), noise);
        }
        figures
    }

    /// The six figures of a portfolio, by their names in JSON.
    pub fn by_key(&self) -> [(&'static str, Option<f64>); 6] {
        [
            ("beta", self.beta),
            ("jensen", self.jensen),
            ("treynor", self.treynor),
            ("sortino", self.sortino),
            ("tracking_error", self.tracking_error),
            ("information_ratio", self.information_ratio),
        ]
    }
}
