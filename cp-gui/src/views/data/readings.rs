//! The readings of a file that compete, each as a small plot to pick.

use crate::command::Command;
use crate::text::{self, say};
use crate::theme::colours;
use crate::views::Scene;
use crate::widgets;
use cp_core::Diagnostic;
use cp_filter::Alternative;
use egui::{Label, Rect, RichText, Sense, Stroke, Ui, pos2, vec2};

/// An error, with the readings that it proposes as plots in place of their hints.
pub(in crate::views) fn explain(ui: &mut Ui, scene: &mut Scene, error: &Diagnostic) {
    let file = error.place().and_then(|place| super::prices::file_name(&place.file));
    let readings = file.and_then(|file| scene.session.latest.alternatives.get(file)).cloned().unwrap_or_default();
    let advice = error.hints().iter().filter(|hint| readings.iter().all(|reading| reading.hint != **hint));
    scene.commands.extend(widgets::explanation(ui, &error.clone().with_hints(advice.cloned().collect())));
    show(ui, scene, &readings);
}

pub(super) fn show(ui: &mut Ui, scene: &mut Scene, readings: &[Alternative]) {
    const WIDEST: f32 = 220.0;
    const PLOT_HEIGHT: f32 = 48.0;
    let gap = ui.spacing().item_spacing.x;
    let width = ((ui.available_width() - 12.0) / readings.len().min(4) as f32 - gap).clamp(90.0, WIDEST);
    for (row, readings) in readings.chunks(4).enumerate() {
        let is_centred = ui.layout().horizontal_align() == egui::Align::Center;
        ui.horizontal_top(|ui| {
            if is_centred {
                ui.add_space((ui.available_width() - readings.len() as f32 * (width + gap)).max(0.0) / 2.0);
            }
            for (number, reading) in (4 * row + 1..).zip(readings) {
                ui.allocate_ui_with_layout(vec2(width, 0.0), egui::Layout::top_down(egui::Align::Min), |ui| {
                    ui.set_width(width);
                    let (frame, _) = ui.allocate_exact_size(vec2(width, PLOT_HEIGHT), Sense::hover());
                    sketch(ui, frame, reading);
                    let names = text::reading_assets(reading.assets.len(), &reading.assets);
                    ui.add(Label::new(RichText::new(say(names)).small().weak()).truncate());
                    if let Some(remedy) =
                        reading.hint.remedy().filter(|_| widgets::button(ui, text::use_reading(number)))
                    {
                        scene.commands.push(Command::Remedy(remedy.clone()));
                    }
                    ui.add(
                        Label::new(
                            RichText::new(say(reading.hint.clone()).trim_end_matches(':').replace('`', "")).small(),
                        )
                        .wrap(),
                    );
                });
            }
        });
    }
}

/// Each line starts at 1, on a scale of logarithms, so that a wrong reading stands out by its shape and its growth.
fn sketch(ui: &Ui, frame: Rect, reading: &Alternative) {
    let grown = |line: &Vec<(i32, f64)>| {
        line.iter().map(|(day, price)| pos2(*day as f32, (price / line[0].1).ln() as f32)).collect::<Vec<_>>()
    };
    let lines: Vec<_> = reading.sketches.iter().map(grown).collect();
    let bounds = Rect::from_points(&lines.concat()).expand2(vec2(0.5, 1e-3));
    let inner = frame.shrink(3.0);
    let to_screen =
        egui::emath::RectTransform::from_to(bounds, Rect::from_min_max(inner.left_bottom(), inner.right_top()));
    ui.painter().rect_filled(frame, 3.0, colours(ui).chrome);
    for (place, line) in lines.iter().enumerate().rev() {
        let points = line.iter().map(|point| to_screen * *point).collect();
        ui.painter().line(points, Stroke::new(1.2, if place == 0 { colours(ui).accent } else { colours(ui).weak }));
    }
    if let Some(last) = lines.first().and_then(|line| line.last()) {
        let growth = format!("×{}", cp_core::text::exact(cp_core::text::rounded(f64::from(last.y).exp(), 3)))
            .replace('.', text::decimal_mark_in_use());
        ui.painter().text(
            inner.left_top(),
            egui::Align2::LEFT_TOP,
            growth,
            egui::FontId::proportional(crate::theme::SMALL),
            colours(ui).accent,
        );
    }
}
