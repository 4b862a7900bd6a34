//! The one home of all that goes beyond the frontier. A page is worked out only while it shows.

mod portfolio;

use super::Scene;
use crate::pane::Study;
use crate::widgets;
use egui::Ui;

#[derive(Default)]
pub(crate) struct StudiesView {
    pub page: Study,
    portfolio: portfolio::PortfolioPage,
}

impl StudiesView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        ui.horizontal_wrapped(|ui| {
            for study in Study::ALL {
                if widgets::toggle(ui, self.page == *study, study.control()) {
                    self.page = *study;
                }
            }
            scene.outdated_note(ui);
        });
        ui.separator();
        if scene.session.solved.frontier.is_none() {
            return scene.no_frontier(ui);
        }
        match self.page {
            Study::Portfolio => self.portfolio.show(ui, scene),
        }
    }
}
