//! The surface of return, risk and skewness, on which a click selects.

use crate::command::{Command, Export, Purpose};
use crate::text::{self, language, say};
use crate::views::{Kept, Scene, figure};
use crate::widgets::{self, empty_state};
use cp_pipeline::{Pick, SELECTION_ROWS};
use cp_present::figure::Figure;
use cp_present::pictures::{self, Viewpoint};
use egui::{RichText, Ui};

/// Radians for each point that the pointer is dragged.
const TURNING: f64 = 0.01;

#[derive(Clone, Copy, Debug, Default, Hash, PartialEq)]
enum Picture {
    #[default]
    Curves,
    Surface,
    Distribution,
}

#[derive(Default)]
pub(super) struct SkewnessPage {
    picture: Picture,
    viewpoint: Viewpoint,
    figure: Kept<Option<Figure>>,
}

impl SkewnessPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        scene.session.offers_alpha = true;
        ui.horizontal_wrapped(|ui| {
            let pages = [
                (Picture::Curves, text::picture_curves()),
                (Picture::Surface, text::picture_surface()),
                (Picture::Distribution, text::picture_distribution()),
            ];
            widgets::pages(ui, &mut self.picture, pages);
            if self.picture != Picture::Distribution {
                ui.separator();
                scene.button(ui, text::export_study(), |_| Command::Locate(Purpose::Export(Export::Surface)));
                let advice =
                    if self.picture == Picture::Surface { text::surface_advice() } else { text::curves_advice() };
                ui.add(egui::Label::new(RichText::new(say(advice)).small().weak()).truncate());
            }
        });
        if self.picture == Picture::Distribution { self.distribution(ui, scene) } else { self.surface(ui, scene) }
    }

    fn distribution(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let Some((label, pick)) = scene.session.template.current_pick() else {
            return empty_state(ui, text::nothing_skewed(), |_| ());
        };
        scene.session.shown.distribution = Some(pick);
        let mut outcome = scene.session.solved.studies.distribution.clone();
        outcome.take_if(|outcome| outcome.as_ref().is_ok_and(|study| study.pick != pick));
        if super::made(ui, scene, outcome).is_some() {
            let drawn = || pictures::distribution(&scene.session.solved, label, language());
            if let Some(drawn) = self.figure.get(scene.session, (self.picture, label), drawn) {
                figure::show(ui, drawn, ui.available_size());
            }
        }
    }

    fn surface(&mut self, ui: &mut Ui, scene: &mut Scene) {
        scene.session.shown.surface = true;
        let Some(surface) = super::made(ui, scene, scene.session.solved.studies.surface.clone()) else { return };
        let (session, from, is_flat) = (&*scene.session, self.viewpoint, self.picture == Picture::Curves);
        let drawn = || {
            let (results, selections) = (&session.solved, session.template.selections());
            let flat = || pictures::skewness_curves(results, &selections, language());
            if is_flat { flat() } else { pictures::skewness_surface(results, &selections, from, language()) }
                .map(Figure::untitled)
        };
        let Some(drawn) = self.figure.get(session, (self.picture, from.turn.to_bits(), from.tilt.to_bits()), drawn)
        else {
            return;
        };
        let painted = figure::paint(ui, drawn, ui.available_size());
        if !is_flat {
            let drag = painted.response.drag_delta();
            self.viewpoint.turn += TURNING * f64::from(drag.x);
            self.viewpoint.tilt = (from.tilt + TURNING * f64::from(drag.y)).clamp(0.0, std::f64::consts::FRAC_PI_2);
        }
        let Some((_, place, _)) = painted.pointed_at(ui, drawn.layers.last().into_iter()) else { return };
        let Some(portfolio) = surface.curves.iter().flat_map(|curve| &curve.portfolios).nth(place) else { return };
        let response = painted.response.on_hover_ui_at_pointer(|ui| {
            let formats = scene.formats();
            let [eta, alpha] = [portfolio.eta, portfolio.alpha].map(|number| formats.general(number));
            ui.label(widgets::strong(say(text::taste(eta, alpha, formats.fixed(2).format(portfolio.skewness())))));
            ui.label(scene.moments([portfolio.std(), portfolio.expected_return]));
            scene.holdings(ui, &portfolio.weights, 8);
            ui.label(RichText::new(say(text::click_to_take(SELECTION_ROWS[session.template.current]))).small().weak());
        });
        scene
            .commands
            .extend(response.clicked().then(|| Command::Choose(Pick::skewed(portfolio.eta, portfolio.alpha))));
    }
}
