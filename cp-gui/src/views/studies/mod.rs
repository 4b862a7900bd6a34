//! The one home of all that goes beyond the frontier. A page is worked out only while it shows.

mod backtest;
mod options;
mod portfolio;
mod skewness;

use super::Scene;
use crate::command::Command;
use crate::pane::Study;
use crate::text::{self, say};
use crate::widgets::{self, empty_state};
use cp_core::Failure;
use cp_pipeline::Outcome;
use egui::Ui;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct StudiesView {
    pub page: Study,
    portfolio: portfolio::PortfolioPage,
    backtest: backtest::BacktestPage,
    options: options::OptionsPage,
    skewness: skewness::SkewnessPage,
}

impl StudiesView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        ui.horizontal_wrapped(|ui| {
            widgets::pages(ui, &mut self.page, Study::ALL.iter().map(|study| (*study, study.control())));
            scene.outdated_note(ui);
            if scene.session.is_studying() && self.page != Study::Portfolio {
                ui.colored_label(ui.visuals().warn_fg_color, say(text::studying()));
            }
        });
        ui.separator();
        if !scene.session.solved.is_solved() {
            return scene.no_frontier(ui);
        }
        match self.page {
            Study::Portfolio => self.portfolio.show(ui, scene),
            Study::Backtest => self.backtest.show(ui, scene),
            Study::Options => self.options.show(ui, scene),
            Study::Skewness => self.skewness.show(ui, scene),
        }
    }
}

/// A study's result. Where there is none, shows why.
fn made<T>(ui: &mut Ui, scene: &mut Scene, outcome: Option<Outcome<T>>) -> Option<Arc<T>> {
    match outcome {
        Some(Ok(study)) => return Some(study),
        Some(Err(Failure::Invalid(errors))) => {
            empty_state(ui, text::no_study(), |ui| {
                errors.iter().take(3).for_each(|error| widgets::explanation(ui, error))
            });
        }
        _ if scene.session.is_halted() => {
            empty_state(ui, text::study_stopped(), |ui| scene.button(ui, text::resume(), |_| Command::Resume))
        }
        _ if scene.session.latest.is_solved() => empty_state(ui, text::computing(), |_| ()),
        _ => scene.no_frontier(ui),
    }
    None
}
