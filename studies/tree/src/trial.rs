//! How a tree does on examples that it has not seen, and whether chance would do as well.

use crate::settings::Trade;
use crate::trades::SUCCESS;
use cp_analysis::chance::Chance;
use serde::{Deserialize, Serialize};

/// A row for each truth, and a column for each verdict.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Confusion(pub Vec<Vec<usize>>);

impl Confusion {
    pub(crate) fn of(classes: usize, truths: &[usize], verdicts: &[usize]) -> Self {
        let mut counts = vec![vec![0; classes]; classes];
        truths.iter().zip(verdicts).for_each(|(truth, verdict)| counts[*truth][*verdict] += 1);
        Self(counts)
    }

    pub(crate) fn examples(&self) -> usize {
        self.0.iter().flatten().sum()
    }

    pub(crate) fn share_right(&self) -> f64 {
        self.0.iter().enumerate().map(|(class, row)| row[class]).sum::<usize>() as f64 / self.examples() as f64
    }

    /// Trades that were advised rightly, and wrongly.
    fn advised(&self) -> [f64; 2] {
        [SUCCESS, 1 - SUCCESS].map(|truth| self.0[truth][SUCCESS] as f64)
    }

    pub(crate) fn merit(&self, trade: Trade) -> f64 {
        let [rightly, wrongly] = self.advised();
        trade.cost * rightly - trade.loss * wrongly
    }

    /// The share of the successes that were advised.
    pub(crate) fn caught(&self) -> Option<f64> {
        Some(self.advised()[0] / self.0[SUCCESS].iter().sum::<usize>() as f64).filter(|share| share.is_finite())
    }

    /// The share of the advised trades that failed.
    pub(crate) fn failed(&self) -> Option<f64> {
        let [rightly, wrongly] = self.advised();
        Some(wrongly / (rightly + wrongly)).filter(|share| share.is_finite())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Skill {
    Chance,
    /// It tells the classes apart, and yet its trades do not clearly earn their cost.
    Unprofitable,
    Real,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub confusion: Confusion,
    /// The chance that the same verdicts, dealt at random, are right as often.
    pub luck: f64,
    pub skill: Skill,
}

impl Trial {
    /// For trades, `earnings` are those of the advised ones, net of the cost.
    pub(crate) fn of(classes: usize, truths: &[usize], verdicts: &[usize], earnings: Option<&[f64]>) -> Self {
        const RARE: f64 = 0.01;
        let luck = luck(truths, verdicts);
        let skill = match earnings {
            _ if luck > RARE => Skill::Chance,
            Some(earnings) if !is_clearly_positive(earnings) => Skill::Unprofitable,
            _ => Skill::Real,
        };
        Self { confusion: Confusion::of(classes, truths, verdicts), luck, skill }
    }
}

fn luck(truths: &[usize], verdicts: &[usize]) -> f64 {
    const DEALS: usize = 999;
    let right = |verdicts: &[usize]| truths.iter().zip(verdicts).filter(|(truth, verdict)| truth == verdict).count();
    let (own, mut dealt, mut chance) = (right(verdicts), verdicts.to_vec(), Chance::new(1, 0));
    let is_as_good = |_: &usize| {
        (1..dealt.len()).for_each(|last| dealt.swap(last, chance.below(last + 1)));
        right(&dealt) >= own
    };
    (1 + (0..DEALS).filter(is_as_good).count()) as f64 / (1 + DEALS) as f64
}

/// Whether their mean is more than three standard errors above 0.
fn is_clearly_positive(numbers: &[f64]) -> bool {
    let count = numbers.len() as f64;
    let mean = numbers.iter().sum::<f64>() / count;
    mean > 3.0 * (numbers.iter().map(|own| (own - mean).powi(2)).sum::<f64>() / (count * (count - 1.0))).sqrt()
}
