//! Shows any study's page.

use crate::command::{Command, OnTemplate};
use crate::text::{self, say};
use crate::theme::colours;
use crate::views::{Scene, figure};
use crate::widgets;
use cp_core::Diagnostic;
use cp_page::figure::Figure;
use cp_page::{Block, Height, Hook, Page};
use cp_pipeline::{SELECTION_ROWS, StudyId, parse_money};
use cp_study::View;
use egui::{RichText, ScrollArea, Ui, vec2};

const SIDE_WIDTH: f32 = 320.0;
const BAR_HEIGHT: f32 = 22.0;
/// Radians for each point that the pointer is dragged.
const TURNING: f64 = 0.01;

pub(super) fn room_for_rows(ui: &Ui) -> usize {
    ((ui.available_height() - 60.0) / BAR_HEIGHT) as usize
}

pub(super) struct PageView<'a> {
    pub study: StudyId,
    pub page: &'a Page,
    /// Why the sum to buy with buys nothing.
    pub refusal: Option<&'a Diagnostic>,
    pub view: &'a mut View,
    pub typed_money: &'a mut Option<String>,
}

impl PageView<'_> {
    pub(super) fn show(mut self, ui: &mut Ui, scene: &mut Scene) {
        let page = self.page;
        if !page.side.is_empty() {
            let panel = egui::Panel::left("side")
                .frame(egui::Frame::NONE)
                .exact_size(SIDE_WIDTH.min(0.42 * ui.available_width()))
                .resizable(false);
            panel.show(ui, |ui| ScrollArea::vertical().auto_shrink(false).show(ui, |ui| self.side(ui, scene)));
        }
        match (&page.blocks[..], &page.hook, self.refusal) {
            (_, _, Some(refusal)) if page.asks_for_money => scene.commands.extend(widgets::explanation(ui, refusal)),
            ([Block::Figure(figure, _)], Some(hook), _) => self.hooked(ui, scene, figure, hook),
            ([Block::Figure(figure, height)], ..) if !page.asks_for_money || *height != Height::Rows => {
                figure::show(ui, figure, ui.available_size())
            }
            (blocks, ..) => {
                let room = ui.available_height();
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| blocks.iter().for_each(|own| block(ui, own, room)));
            }
        }
    }

    fn side(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let room = ui.available_height();
        let (notes, others): (Vec<_>, Vec<_>) = self.page.side.iter().partition(|own| matches!(own, Block::Note(_)));
        others.into_iter().for_each(|own| block(ui, own, room));
        if self.page.asks_for_money {
            ui.horizontal(|ui| {
                scene.commands.extend(money_field(ui, self.typed_money, scene.session.settings.report.money))
            });
        }
        for slider in &self.page.sliders {
            scene.commands.extend(super::sliders::show(ui, slider, self.study, &scene.session.settings));
        }
        if let Some(offer) = &self.page.offer {
            scene.button(ui, offer.control.clone(), |_| OnTemplate::Adopt(offer.clone()).into());
        }
        notes.into_iter().for_each(|own| block(ui, own, room));
    }

    fn hooked(&mut self, ui: &mut Ui, scene: &mut Scene, figure: &Figure, hook: &Hook) {
        scene.session.offers_alpha |= hook.targets.iter().any(|target| target.pick.alpha.is_some());
        let painted = figure::paint(ui, figure, ui.available_size());
        if hook.turns {
            let (drag, viewpoint) = (painted.response.drag_delta(), &mut self.view.viewpoint);
            viewpoint.turn += TURNING * f64::from(drag.x);
            viewpoint.tilt = (viewpoint.tilt + TURNING * f64::from(drag.y)).clamp(0.0, std::f64::consts::FRAC_PI_2);
        }
        let pointed = painted.pointed_at(ui, figure.layers.last().into_iter());
        let Some(target) = pointed.and_then(|(_, place, _)| hook.targets.get(place)) else { return };
        let response = painted.response.on_hover_ui_at_pointer(|ui| {
            ui.label(widgets::strong(say(target.caption.clone())));
            ui.label(scene.moments(target.moments));
            scene.holdings(ui, &target.weights, 8);
            ui.label(
                RichText::new(say(text::click_to_take(SELECTION_ROWS[scene.session.template.current]))).small().weak(),
            );
        });
        scene.commands.extend(response.clicked().then(|| OnTemplate::Choose(target.pick).into()));
    }
}

/// No figure is higher than `room`.
fn block(ui: &mut Ui, block: &Block, room: f32) {
    match block {
        Block::Subheading(title) => _ = ui.label(widgets::strong(say(title.clone()))),
        Block::Paragraph(sentences) => sentences.iter().for_each(|sentence| _ = ui.weak(say(sentence.clone()))),
        Block::Note(note) => _ = ui.label(widgets::with_code(ui, &say(note.clone()), colours(ui).weak)),
        Block::Warning(warning) => _ = ui.label(widgets::with_code(ui, &say(warning.clone()), colours(ui).warning)),
        Block::Facts(facts) => widgets::facts(ui, facts),
        Block::Table(listing, _) => widgets::listing(ui, listing, f32::INFINITY),
        Block::Figure(figure, height) => {
            let height = match height {
                Height::Share(share) => *share as f32 * ui.available_width(),
                Height::Rows => 70.0 + 2.0 * BAR_HEIGHT * figure.rows() as f32,
            };
            figure::show(ui, figure, vec2(ui.available_width(), height.min(room)));
        }
    }
}

/// Gives the change of the setting once the field is left with a valid amount, or empty.
fn money_field(ui: &mut Ui, typed: &mut Option<String>, saved: Option<f64>) -> Option<Command> {
    let mut text = typed.take().unwrap_or_else(|| saved.map(text::typed_money).unwrap_or_default());
    let money = parse_money(&text);
    let is_valid = money.is_some() || text.trim().is_empty();
    let response = widgets::labelled(ui, text::money(), |ui, _| {
        let colour = if is_valid { colours(ui).text } else { colours(ui).error };
        ui.add(
            egui::TextEdit::singleline(&mut text).text_color(colour).hint_text(say(text::none())).desired_width(110.0),
        )
    });
    if !is_valid {
        response.clone().show_tooltip_text(say(text::bad_money()));
    }
    *typed = (response.has_focus() || !is_valid).then_some(text);
    (response.lost_focus() && is_valid && money != saved)
        .then(|| Command::configure(move |settings| settings.report.money = money))
}
