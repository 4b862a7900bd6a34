//! The title of the graph's axis of risk, which is also the list of measures.

use super::Scene;
use crate::command::{Command, Question};
use crate::text::{self, say};
use crate::widgets::parts;
use cp_filter::Keyword;
use cp_pipeline::{RiskKind, Section};
use cp_present::chart::Chart;
use egui::{Color32, Rect, TextStyle, Ui};

pub(super) const HEIGHT: f32 = 20.0;

/// In the middle of `room`, before the caption.
pub(super) fn show(ui: &mut Ui, room: Rect, scene: &Scene, chart: &Chart) -> Option<Command> {
    const ARROW: f32 = 36.0;
    let words = format!("{}{}", chart.x_title, chart.caption);
    let width = ui.painter().layout_no_wrap(words, TextStyle::Body.resolve(ui.style()), Color32::PLACEHOLDER).size().x;
    let ui = &mut ui
        .new_child(egui::UiBuilder::new().max_rect(room).layout(egui::Layout::left_to_right(egui::Align::Center)));
    (ui.spacing_mut().interact_size.y, ui.spacing_mut().button_padding.y) = (HEIGHT - 2.0, 0.0);
    ui.add_space((0.5 * (room.width() - width - ARROW)).max(0.0));
    let (current, mut command) = (scene.session.settings.risk.measure, None);
    let list = egui::ComboBox::from_id_salt("measure").selected_text(&chart.x_title).show_ui(ui, |ui| {
        for &(measure, _) in RiskKind::WORDS {
            let (label, tip) = parts(measure.label());
            if ui.selectable_label(measure == current, label).on_hover_text(tip).clicked() {
                command = Some(Command::configure(move |settings| settings.risk.measure = measure));
            }
        }
        if matches!(current, RiskKind::Cvar | RiskKind::Semivariance) && ui.button(say(text::more_of_risk())).clicked()
        {
            command = Some(Command::Ask(Question::Settings(Section::Risk)));
        }
    });
    let (name, tip) = parts(text::risk_list());
    list.response
        .on_hover_text(tip)
        .widget_info(|| egui::WidgetInfo::labeled(egui::accesskit::Role::ComboBox, true, &name));
    ui.add(egui::Label::new(&chart.caption).truncate());
    command
}
