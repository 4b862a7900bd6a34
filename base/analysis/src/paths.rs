//! Many futures of a sum of money, a year at a time. Only the present of each is kept.

use crate::chance::Chance;
use rayon::prelude::*;

pub const MONTHS: usize = 12;
/// So many paths share a stream of random numbers. It is even.
const BLOCK: usize = 512;

/// How money grows from month to month.
#[derive(Clone, Debug, PartialEq)]
pub enum Growth {
    /// The mean and the deviation of one month's logarithm.
    Lognormal { drift: f64, spread: f64 },
    /// Years to draw from.
    History(Vec<[f64; MONTHS]>),
}

impl Growth {
    /// It compounds, over so many years, to this expected return and deviation. None if that return loses everything.
    pub fn lognormal(expected_return: f64, std: f64, years: f64) -> Option<Self> {
        let (variance, months) = ((std / (1.0 + expected_return)).powi(2).ln_1p(), MONTHS as f64 * years);
        let (drift, spread) = ((expected_return.ln_1p() - variance / 2.0) / months, (variance / months).sqrt());
        (drift + spread).is_finite().then_some(Self::Lognormal { drift, spread })
    }

    /// A year starts at each of the returns, and the last is followed by the first, so that all count alike.
    /// Within an interval, growth is steady.
    pub fn history(returns: &[f64], intervals_a_year: f64) -> Self {
        let mut totals = vec![0.0];
        for own in returns {
            totals.push(totals[totals.len() - 1] + (1.0 + own).max(1e-12).ln());
        }
        let total_by = |time: f64| {
            let (laps, at) = (time as usize / returns.len(), time as usize % returns.len());
            laps as f64 * totals[returns.len()] + totals[at] + time.fract() * (totals[at + 1] - totals[at])
        };
        let year = |start: usize| {
            let by_month = |month: usize| total_by(start as f64 + intervals_a_year * month as f64 / MONTHS as f64);
            std::array::from_fn(|month| (by_month(month + 1) - by_month(month)).exp())
        };
        Self::History((0..returns.len()).map(year).collect())
    }

    /// The expected return of one year, and its deviation.
    pub fn yearly(&self) -> [f64; 2] {
        match self {
            Self::Lognormal { drift, spread } => {
                let variance = MONTHS as f64 * spread * spread;
                let mean = (MONTHS as f64 * drift + variance / 2.0).exp();
                [mean - 1.0, mean * variance.exp_m1().sqrt()]
            }
            Self::History(years) => {
                let average = |term: &dyn Fn(f64) -> f64| {
                    years.iter().map(|own| term(own.iter().product())).sum::<f64>() / years.len() as f64
                };
                let mean = average(&|growth| growth);
                [mean - 1.0, average(&|growth| (growth - mean).powi(2)).sqrt()]
            }
        }
    }
}

pub struct Paths {
    pub wealth: Vec<f64>,
    streams: Vec<Chance>,
}

impl Paths {
    /// Those of one seed meet the same luck, whatever their growth.
    pub fn new(count: usize, money: f64, seed: u64) -> Self {
        Self {
            wealth: vec![money; count],
            streams: (0..count.div_ceil(BLOCK)).map(|block| Chance::new(seed, block)).collect(),
        }
    }

    /// In today's money: `inflation` is for the year, and `monthly` is added at each month's end.
    pub fn live_a_year(&mut self, growth: &Growth, inflation: f64, monthly: f64) {
        let real = (1.0 + inflation).powf(-1.0 / MONTHS as f64);
        let month = |wealth: &mut f64, growth: f64| *wealth = (*wealth * growth * real + monthly).max(0.0);
        self.wealth.par_chunks_mut(BLOCK).zip(&mut self.streams).for_each(|(block, chance)| match growth {
            Growth::Lognormal { drift, spread } => {
                let median = drift.exp();
                // Paths go in pairs of opposite luck, which halves the work and steadies the figures.
                for pair in block.chunks_mut(2) {
                    for luck in [(); MONTHS].map(|()| (spread * chance.normal()).exp()) {
                        pair.iter_mut()
                            .zip([median * luck, median / luck])
                            .for_each(|(own, growth)| month(own, growth));
                    }
                }
            }
            Growth::History(years) => {
                for own in block {
                    years[chance.below(years.len())].iter().for_each(|growth| month(own, *growth));
                }
            }
        });
    }

    pub fn share(&self, is_counted: impl Fn(f64) -> bool) -> f64 {
        self.wealth.iter().filter(|own| is_counted(**own)).count() as f64 / self.wealth.len() as f64
    }
}
