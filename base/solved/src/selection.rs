//! Portfolios chosen on the frontier.

use crate::pick::name_of;
use crate::{Breaches, NumberFormat, Pick, Purchase, Run, label, messages, rates};
use cp_core::{Diagnostic, Language, Message, Severity};
use cp_solver::{Choice, Downside, Portfolio, Position, Status};
use cp_store::files;
use serde::{Deserialize, Serialize};

/// The third moment of a portfolio that was chosen with an alpha.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Skew {
    pub alpha: f64,
    pub third_moment: f64,
    pub skewness: f64,
}

impl Skew {
    pub fn new(alpha: f64, third_moment: f64, skewness: f64) -> Self {
        Self { alpha, third_moment, skewness }
    }
}

/// What a study makes of a pick that lies off the frontier.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Resolved {
    pub weights: Vec<f64>,
    pub eta: f64,
    pub note: Option<Message>,
    pub skew: Option<Skew>,
}

/// A labelled portfolio, and how it was chosen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Selection {
    pub label: String,
    pub choice: Choice,
    pub portfolio: Portfolio,
    /// In words, why the portfolio is not quite what was asked for.
    pub remark: Option<Message>,
    /// The rate, if it was chosen as the tangent portfolio of one.
    pub tangent_rate: Option<f64>,
    pub skew: Option<Skew>,
    /// See [`Run::with_purchases`].
    pub purchase: Option<Purchase>,
    /// If it was made by a rule: the label of each constraint that it breaks, and by how much.
    pub broken: Vec<(String, f64)>,
    /// Whether the remark only informs.
    is_remark_a_note: bool,
    is_in_money: bool,
}

impl Selection {
    /// What it is known as, if it was chosen by name.
    pub fn name(&self) -> Option<Message> {
        name_of(self.choice)
    }

    /// How it was asked for.
    pub fn pick(&self) -> Pick {
        Pick { choice: self.choice, alpha: self.skew.map(|skew| skew.alpha) }
    }

    /// Its remark, and that of its purchase, under its label.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let remark =
            self.remark.clone().map(if self.is_remark_a_note { Diagnostic::note } else { Diagnostic::warning });
        let shortage = self.purchase.as_ref().and_then(|purchase| purchase.shortage.clone()).map(Diagnostic::warning);
        remark.into_iter().chain(shortage).map(|said| said.in_file(&self.label)).collect()
    }

    /// See [`Run::for_amounts`].
    pub fn for_amounts(&self, format: NumberFormat) -> NumberFormat {
        if self.is_in_money { format.without_percent() } else { format }
    }
}

impl Run<'_> {
    /// The efficient portfolio of a choice, lines included. None for a rule, for a choice that the measure of risk
    /// has no use for, or if there is no frontier.
    pub fn efficient(&self, choice: Choice) -> Option<Portfolio> {
        let has_meaning = !matches!(choice, Choice::Rule(_)) && (self.downside.is_none() || Downside::answers(choice));
        let solution = self.solution().filter(|_| has_meaning)?;
        Some(self.market.select_on(solution.efficient, choice))
    }

    /// Whether a portfolio is the efficient one of its return: no line beats it, and no taste for skewness moved it.
    pub fn is_efficient(&self, portfolio: &Portfolio) -> bool {
        const ROUNDING: f64 = 1e-7;
        self.efficient(Choice::Return(portfolio.expected_return)).is_some_and(|rival| {
            let size: f64 = portfolio.weights.iter().map(|weight| weight.abs()).sum();
            let is_same = |(a, b): (&f64, &f64)| (a - b).abs() <= ROUNDING * size;
            rival.weights.iter().zip(&portfolio.weights).all(is_same)
                && is_same((&rival.holdings().lent, &portfolio.holdings().lent))
        })
    }

    /// Why a portfolio is not quite what was asked for, or what else should be known of it.
    fn remark(&self, choice: Choice, portfolio: &Portfolio, tangent_rate: Option<f64>) -> Option<Diagnostic> {
        let frontier = self.solution()?.efficient;
        let typed_rate = if let Choice::Rate(rate) = choice { rates::doubt("rate", rate) } else { None };
        let out_of_range = match portfolio.status {
            Status::High => Some(messages::above_range()),
            Status::Low => Some(messages::below_range()),
            _ => portfolio.remark(),
        };
        let Position { cash, lent, .. } = portfolio.holdings();
        let is_idle = cash - lent > 1e-9 * frontier.money().abs() && self.rates().lend().is_some_and(|rate| rate > 0.0);
        let is_beaten = || {
            let rival = self.efficient(Choice::Risk(portfolio.risk_or_std()));
            rival.is_some_and(|rival| rival.holdings().lent != 0.0) && !self.is_efficient(portfolio)
        };
        let note = match choice {
            Choice::Eta(_) if is_beaten() => Some(messages::beaten_by_line()),
            _ => is_idle.then(messages::idle_cash),
        };
        typed_rate
            .or_else(|| frontier.lacks_tangent(tangent_rate?))
            .or(out_of_range.map(Diagnostic::warning))
            .or(note.map(Diagnostic::note))
    }

    /// None if there is no frontier.
    pub fn select(&self, label: &str, choice: Choice) -> Option<Selection> {
        if let Choice::Rule(_) = choice {
            return self.pick(label, choice.into());
        }
        let portfolio = self.efficient(choice)?;
        let tangent_rate = if let Choice::Rate(rate) = self.rates().resolve(choice) { Some(rate) } else { None };
        let remark = self.remark(choice, &portfolio, tangent_rate);
        Some(Selection {
            label: label.to_owned(),
            choice,
            portfolio,
            is_remark_a_note: remark.as_ref().is_some_and(|remark| remark.severity() == Severity::Note),
            remark: remark.map(|remark| remark.message().clone()),
            tangent_rate,
            skew: None,
            purchase: None,
            broken: Vec::new(),
            is_in_money: self.money().is_some(),
        })
    }

    /// The same for a pick. One that lies off the frontier is none until a study has resolved it.
    pub fn pick(&self, label: &str, pick: Pick) -> Option<Selection> {
        if pick.is_on_frontier() {
            return self.select(label, pick.choice);
        }
        let found = self.resolved.iter().find(|(known, _)| *known == pick)?.1.as_ref().ok()?;
        if pick.rule().is_some() {
            return self.by_rule(label, pick.choice, found.weights.clone());
        }
        Some(Selection {
            portfolio: Portfolio::new(self.problem?, found.weights.clone(), found.eta, self.budget()?),
            remark: found.note.clone(),
            is_remark_a_note: true,
            skew: found.skew,
            ..self.select(label, pick.choice)?
        })
    }

    fn by_rule(&self, label: &str, choice: Choice, amounts: Vec<f64>) -> Option<Selection> {
        let (problem, budget) = (self.problem?, self.budget()?);
        let mut portfolio = self.market.off_frontier(problem, amounts, budget);
        portfolio.risk = self.risk_of(&portfolio.holdings());
        let lent = portfolio.holdings().lent;
        let (risky, format) =
            (if lent == 0.0 { 1.0 } else { 1.0 - lent / budget }, self.own_formats(Language::English).amounts);
        let breaches = Breaches::find(problem, problem.constraints().iter(), (&portfolio.weights, risky), format);
        let broken = breaches.by_label();
        let labels = Vec::from_iter(broken.iter().map(|(label, _)| label));
        Some(Selection {
            label: label.to_owned(),
            choice,
            portfolio,
            remark: (!labels.is_empty()).then(|| messages::rule_breaks(labels)),
            tangent_rate: None,
            skew: None,
            purchase: None,
            broken,
            is_remark_a_note: true,
            is_in_money: self.money().is_some(),
        })
    }

    pub fn pick_all(&self, picks: &[(String, Pick)]) -> Vec<Selection> {
        picks.iter().filter_map(|(label, pick)| self.pick(label, *pick)).collect()
    }

    /// The same selections, each with its [purchase](Selection::purchase) if the settings have `money`.
    pub fn with_purchases(&self, mut selections: Vec<Selection>) -> Result<Vec<Selection>, Diagnostic> {
        if let Some((problem, money)) = self.problem.zip(self.terms.spending) {
            for selection in &mut selections {
                let purchase = self.purchase(problem, &selection.portfolio, money);
                selection.purchase = Some(purchase.map_err(|error| error.in_file(files::MODEL))?);
            }
        }
        Ok(selections)
    }

    pub fn every_critical_point(&self) -> Vec<Selection> {
        let marked = self.solution().into_iter().flat_map(|solution| solution.marked());
        marked
            .enumerate()
            .filter_map(|(index, (k, _))| self.select(&label(index), Choice::Point { k, l: 0.0 }))
            .collect()
    }
}
