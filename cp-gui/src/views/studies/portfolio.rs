//! The current selection: its figures, and its weights beside its shares of risk.

use crate::text::{self, language, say};
use crate::views::{Kept, Scene, figure};
use crate::widgets::{self, empty_state};
use cp_pipeline::Anatomy;
use cp_present::Fact;
use cp_present::figure::Figure;
use egui::Ui;

const FACTS_WIDTH: f32 = 320.0;
const BAR_HEIGHT: f32 = 22.0;

#[derive(Default)]
pub(super) struct PortfolioPage(Kept<(Anatomy, Option<Figure>)>);

impl PortfolioPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let session = &*scene.session;
        let Some(selection) = session.template.current_selection() else {
            return empty_state(ui, text::nothing_chosen(), |ui| scene.named_choices(ui));
        };
        let (results, portfolio, formats) = (&session.solved, &selection.portfolio, session.formats());
        let rows = ((ui.available_height() - 60.0) / BAR_HEIGHT) as usize;
        let (anatomy, bars) = self.0.get(session, (&selection.label, rows), || {
            let anatomy = results.anatomy(portfolio);
            let bars = cp_present::pictures::risk_bars(results, &portfolio.weights, &anatomy, rows, language());
            (anatomy, bars)
        });
        let panel = egui::Panel::left("facts").frame(egui::Frame::NONE).exact_size(FACTS_WIDTH).resizable(false);
        panel.show(ui, |ui| {
            egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let name = selection.name().map(|name| format!(": {}", say(name))).unwrap_or_default();
                ui.label(widgets::strong(say(text::portfolio_named(&selection.label)) + &name));
                let moments = Fact::of_moments(results, [portfolio.std(), portfolio.expected_return], formats);
                widgets::facts(ui, &[moments, Fact::of_anatomy(results, anatomy, formats)].concat());
                ui.weak(say(results.sample().filter(|_| anatomy.losses.is_some()).unwrap_or_else(text::no_history)));
            });
        });
        if let Some(bars) = bars {
            let held = portfolio.weights.iter().filter(|amount| **amount != 0.0).count();
            figure::show(
                ui,
                bars,
                ui.available_size().min(egui::vec2(f32::INFINITY, 70.0 + 2.0 * BAR_HEIGHT * held as f32)),
            );
        }
    }
}
