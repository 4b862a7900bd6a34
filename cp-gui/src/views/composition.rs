//! The amounts, stacked along the frontier.

use super::{Kept, Scene, figure};
use crate::text::language;
use crate::theme::colours;
use cp_present::figure::Figure;
use cp_solver::Choice;
use egui::{Stroke, Ui};

#[derive(Default)]
pub(super) struct CompositionView(Kept<Option<Figure>>);

impl CompositionView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let session = &*scene.session;
        let stacked = || cp_present::pictures::composition(&session.solved, &session.template.selections(), language());
        let Some(stacked) = self.0.get(session, (), stacked) else { return scene.no_frontier(ui) };
        scene.outdated_note(ui);
        let painted = figure::paint(ui, stacked, ui.available_size());
        let Some(chosen) = painted.hovered_x().and_then(|e| session.solved.select("", Choice::Return(e))) else {
            return;
        };
        let portfolio = &chosen.portfolio;
        let x = painted.position([portfolio.expected_return, 0.0]).x;
        ui.painter_at(painted.frame()).vline(x, painted.frame().y_range(), Stroke::new(1.0, colours(ui).text));
        painted.response.on_hover_ui_at_pointer(|ui| {
            ui.label(scene.moments([portfolio.risk_or_std(), portfolio.expected_return]));
            scene.holdings_and_cash(ui, portfolio, 12);
        });
    }
}
