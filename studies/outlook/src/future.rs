//! The paths of each portfolio, summed up year by year.

use crate::Settings;
use crate::input::{Assumed, Input};
use cp_analysis::chance::quantiles;
use cp_analysis::paths::Paths;
use cp_core::{Diagnostic, Failure, Progress};
use cp_solved::Pick;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Outlook {
    pub(crate) settings: Settings,
    /// At least one.
    pub(crate) futures: Vec<Future>,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Future {
    pub label: String,
    pub pick: Pick,
    /// The expected return and its deviation, before inflation.
    pub yearly: [f64; 2],
    pub doubt: Option<Diagnostic>,
    /// From the end of the first.
    pub years: Vec<Year>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Year {
    pub year: usize,
    pub mean: f64,
    /// Of 5, 25, 50, 75 and 95%.
    pub quantiles: [f64; 5],
    /// The chances of having that much, and of having nothing.
    pub goal: Option<f64>,
    pub ruin: f64,
}

impl Outlook {
    pub(crate) fn of(
        Input { settings, portfolios, warnings }: &Input,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let mut futures = Vec::new();
        for Assumed { label, pick, growth, doubt } in portfolios {
            let (mut paths, mut years) = (Paths::new(settings.paths, settings.money, settings.seed as u64), Vec::new());
            for year in 1..=settings.years {
                progress
                    .check((futures.len() as f64 + year as f64 / settings.years as f64) / portfolios.len() as f64)?;
                paths.live_a_year(growth, settings.inflation, settings.monthly);
                let mean = paths.wealth.iter().sum::<f64>() / settings.paths as f64;
                if mean >= 1e100 {
                    let error = Diagnostic::error(crate::words::beyond_counting(year)).in_file(label);
                    return Err(error.hint(crate::words::be_modest()).into());
                }
                years.push(Year {
                    year,
                    mean,
                    quantiles: quantiles(&mut paths.wealth.clone(), [0.05, 0.25, 0.5, 0.75, 0.95]),
                    goal: settings.goal.map(|goal| paths.share(|wealth| wealth >= goal)),
                    ruin: paths.share(|wealth| wealth == 0.0),
                });
            }
            futures.push(Future {
                label: label.clone(),
                pick: *pick,
                yearly: growth.yearly(),
                doubt: doubt.clone(),
                years,
            });
        }
        let warnings = futures.iter().filter_map(|own| own.doubt.clone()).chain(warnings.iter().cloned()).collect();
        Ok(Self { settings: settings.clone(), futures, warnings })
    }
}

impl Future {
    pub(crate) fn end(&self) -> &Year {
        &self.years[self.years.len() - 1]
    }
}
