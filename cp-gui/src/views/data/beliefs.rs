//! Each asset's prior beside its posterior, and the betas that drift.

use crate::text::{self, language};
use crate::views::{Kept, Scene, figure};
use crate::widgets;
use cp_present::figure::Figure;
use cp_present::{listings, pictures};
use egui::Ui;

const BAR_HEIGHT: f32 = 22.0;

#[derive(Default)]
pub(super) struct BeliefPages {
    bars: Kept<Option<Figure>>,
    /// Among the assets that are not indices.
    asset: usize,
    betas: Kept<Option<Figure>>,
}

impl BeliefPages {
    pub(super) fn views(&mut self, ui: &mut Ui, scene: &Scene) {
        let results = &scene.session.latest;
        let Some(beliefs) = results.additions.as_ref().and_then(|added| added.beliefs.as_ref()) else { return };
        let panel =
            egui::Panel::left("views").frame(egui::Frame::NONE).exact_size(0.5 * ui.available_width()).resizable(false);
        panel.show(ui, |ui| {
            if !beliefs.views.is_empty() {
                widgets::listing(
                    ui,
                    &listings::views(beliefs, scene.formats(), language()),
                    0.4 * ui.available_height(),
                );
            }
            widgets::listing(ui, &listings::posteriors(beliefs, scene.formats(), language()), ui.available_height());
        });
        let rows = ((ui.available_height() - 80.0) / BAR_HEIGHT) as usize;
        if let Some(bars) = self.bars.get(scene.session, rows, || pictures::posteriors(results, rows, language())) {
            figure::show(ui, bars, ui.available_size());
        }
    }

    pub(super) fn betas(&mut self, ui: &mut Ui, scene: &Scene) {
        let results = &scene.session.latest;
        let Some((filtered, loadings)) = results.filtered.as_ref().and_then(|own| Some((own, own.loadings.as_ref()?)))
        else {
            return;
        };
        let assets = filtered.estimates.assets();
        let names: Vec<&String> = assets.iter().filter(|asset| !loadings.indices.contains(asset)).collect();
        ui.horizontal(|ui| {
            widgets::picker(ui, text::which_asset(), &mut self.asset, &names);
            ui.weak(text::say(text::drift_is(scene.formats().general(filtered.beta_drift().unwrap_or(0.0)))));
        });
        let drawn = || {
            pictures::beta_paths(results, assets.position(names.get(self.asset)?)?, language()).map(Figure::untitled)
        };
        if let Some(drawn) = self.betas.get(scene.session, self.asset, drawn) {
            figure::show(ui, drawn, ui.available_size());
        }
    }
}
