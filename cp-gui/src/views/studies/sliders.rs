//! The sliders of a page, each for one of its study's settings.

use crate::command::Command;
use crate::widgets::parts;
use cp_page::Slider;
use cp_pipeline::{Section, Settings, StudyId};
use cp_study::setting::Value;
use egui::Ui;

/// Gives the change, if it was moved.
pub(super) fn show(ui: &mut Ui, slider: &Slider, study: StudyId, settings: &Settings) -> Option<Command> {
    let setting = Section::Study(study).settings().into_iter().find(|setting| setting.key == slider.key)?;
    let (old, is_count) = match setting.get(settings)? {
        Value::Count(count) => (count as f64, true),
        Value::Number(number) => (number, false),
        _ => return None,
    };
    let ((label, tip), [low, high], mut new) = (parts((setting.label)()), slider.range, old);
    let label = ui.label(format!("{label}: {}", slider.format.format(old))).on_hover_text(&tip);
    ui.spacing_mut().slider_width = ui.available_width() - 16.0;
    let control = egui::Slider::new(&mut new, low..=high).step_by(slider.step).show_value(false);
    // A number that was typed may lie beyond the ends, or between the steps.
    ui.add(control.clamping(egui::SliderClamping::Edits).smart_aim(false)).labelled_by(label.id).on_hover_text(tip);
    let value = if is_count { Value::Count(new as usize) } else { Value::Number(cp_core::text::rounded(new, 10)) };
    (new != old).then(|| Command::configure(move |settings| _ = setting.set(settings, value)))
}
