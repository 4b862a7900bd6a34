//! The settings of the backtest.

use super::options::{count, date, optional};
use super::{accept_or_cancel, complain, form, heading};
use crate::command::Command;
use crate::session::Session;
use crate::text::{self, say, typed_number};
use crate::widgets::{choice, field, keywords};
use cp_backtest::Settings;
use cp_core::Message;
use cp_pipeline::parse_number;
use egui::Ui;

pub(crate) struct BacktestForm {
    /// Holds the choices from lists; the fields below are as typed.
    chosen: Settings,
    samples: String,
    start: String,
    every: String,
    cost: String,
}

impl BacktestForm {
    pub(super) fn new(settings: &Settings) -> Self {
        let [samples, every] =
            [settings.samples, settings.every].map(|count| count.map(|count| count.to_string()).unwrap_or_default());
        let start = settings.start.map(|date| date.to_string()).unwrap_or_default();
        Self { chosen: settings.clone(), samples, start, every, cost: typed_number(settings.cost) }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, session: &Session, commands: &mut Vec<Command>) -> bool {
        heading(ui, text::backtest_heading());
        let series = session.latest.prices.iter().flat_map(|files| files.iter()).flat_map(|file| &file.series);
        let names: std::collections::BTreeSet<&str> =
            series.map(|series| series.name()).chain(self.chosen.benchmark.as_deref()).collect();
        let named = names.into_iter().map(|name| (Some(name), name.to_owned()));
        let benchmarks: Vec<_> = [(None, say(text::none()))].into_iter().chain(named).collect();
        let (mut benchmark, usual) = (self.chosen.benchmark.as_deref(), say(text::automatic()));
        form(ui, |ui| {
            field(ui, text::backtest_samples(), &mut self.samples, &usual);
            choice(ui, text::backtest_window(), &mut self.chosen.window, &keywords());
            field(ui, text::backtest_start(), &mut self.start, &usual);
            field(ui, text::backtest_every(), &mut self.every, &say(text::a_months_worth()));
            field(ui, text::backtest_cost(), &mut self.cost, "0");
            choice(ui, text::benchmark(), &mut benchmark, &benchmarks);
            field(ui, text::carry(), &mut self.chosen.carry, &say(text::none()));
        });
        self.chosen.benchmark = benchmark.map(String::from);
        let command = self.command().map_err(|reason| complain(ui, reason)).ok();
        accept_or_cancel(ui, text::apply(), command, commands)
    }

    fn command(&self) -> Result<Command, Message> {
        let mut backtest = self.chosen.clone();
        backtest.samples = optional(&self.samples, text::backtest_samples(), count)?;
        backtest.start = optional(&self.start, text::backtest_start(), date)?;
        backtest.every = optional(&self.every, text::backtest_every(), count)?;
        backtest.cost = optional(&self.cost, text::backtest_cost(), parse_number)?.unwrap_or(0.0);
        match backtest.fault() {
            Some((_, error)) => Err(error.message().clone()),
            None => Ok(Command::configure(move |settings| settings.backtest = backtest)),
        }
    }
}
