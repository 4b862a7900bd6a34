//! The Numeric Template: six portfolios, each chosen by any one of its parameters.

use super::Scene;
use crate::command::{Command, OnTemplate, Question};
use crate::session::template::{COLUMNS, Row};
use crate::text::{self, say};
use crate::theme::colours;
use crate::widgets::{self, parts};
use cp_core::Severity;
use cp_pipeline::SELECTION_ROWS;
use cp_pipeline::{Section, StudyId};
use cp_project::Product;
use cp_solver::Status;
use egui::{Align2, RichText, Stroke, TextEdit, Ui, vec2};

const ROW_HEIGHT: f32 = 20.0;
const LABEL_WIDTH: f32 = 28.0;
const K_WIDTH: f32 = 48.0;
const STATUS_WIDTH: f32 = 56.0;
const GAP: f32 = 4.0;

pub(super) fn show(ui: &mut Ui, scene: &mut Scene) {
    ui.horizontal_wrapped(|ui| {
        if ui.available_width() < 700.0 {
            (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (4.0, 5.0);
        }
        scene.commands.extend(widgets::main_button(ui, text::recalculate()).then_some(OnTemplate::Recalculate.into()));
        scene.named_choices(ui);
        ui.separator();
        scene.button(ui, text::plot(), |_| OnTemplate::Plot.into());
        scene.button(ui, text::write_report(), |_| OnTemplate::Report.into());
        scene.button(ui, text::hand_in(), |_| Command::export(Product::Document));
        ui.separator();
        scene.button(ui, text::save_selections(), |_| OnTemplate::SaveSelections.into());
        scene.button(ui, text::number_format(), |_| Command::Ask(Question::Settings(Section::Numbers)));
        scene.outdated_note(ui);
    });
    // The rows may scroll, but what the current one holds stays in sight.
    let below = egui::Panel::bottom("holdings").frame(egui::Frame::NONE).resizable(false).show_separator_line(false);
    below.show(ui, |ui| composition(ui, scene));
    let columns = scene.session.template.columns(scene.session.offers_alpha, scene.session.solved.downside.is_some());
    widgets::offer_copy(ui, ui.available_rect_before_wrap(), || {
        let line = |label: &str, cells: &[String]| {
            [label.to_owned()].into_iter().chain(columns.iter().map(|column| cells[*column].clone())).collect()
        };
        let rows =
            SELECTION_ROWS.into_iter().zip(&scene.session.template.rows).filter(|(_, row)| row.selection.is_some());
        [line("", &COLUMNS.map(String::from))]
            .into_iter()
            .chain(rows.map(|(label, row)| line(label, &row.cells)))
            .collect()
    });
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing = vec2(GAP, 2.0);
            ui.spacing_mut().interact_size.y = ROW_HEIGHT;
            ui.spacing_mut().button_padding.y = 0.0;
            let (count, room) = (columns.len() as f32, ui.available_width() - LABEL_WIDTH - K_WIDTH - STATUS_WIDTH);
            let wide = ((room - (count + 2.0) * GAP) / (count - 1.0)).clamp(48.0, 150.0);
            let widths = &Vec::from_iter(
                columns.iter().map(|column| (*column, if COLUMNS[*column] == "k" { K_WIDTH } else { wide })),
            );
            ui.horizontal(|ui| headers(ui, widths));
            (0..SELECTION_ROWS.len()).for_each(|index| _ = ui.horizontal(|ui| row(ui, scene, index, widths)));
        });
    });
}

fn headers(ui: &mut Ui, widths: &[(usize, f32)]) {
    let controls = [
        text::column_eta(),
        text::column_e(),
        text::column_v(),
        text::column_s(),
        text::column_rate(),
        text::column_k(),
        text::column_l(),
        text::column_aversion(),
        text::column_alpha(),
        text::column_risk(),
    ];
    ui.add_space(LABEL_WIDTH + GAP);
    for (control, width) in widths
        .iter()
        .map(|(column, width)| (controls[*column].clone(), *width))
        .chain([(text::column_status(), STATUS_WIDTH)])
    {
        let (label, tip) = parts(control);
        ui.add_sized([width, 16.0], egui::Label::new(RichText::new(label).small().weak()).truncate())
            .on_hover_text(tip);
    }
}

fn row(ui: &mut Ui, scene: &mut Scene, index: usize, widths: &[(usize, f32)]) {
    let (template, label) = (&mut scene.session.template, SELECTION_ROWS[index]);
    let (name, tip) = parts(text::row(label));
    if ui
        .add_sized(
            [LABEL_WIDTH, ROW_HEIGHT],
            egui::Button::selectable(template.current == index, widgets::strong(label)),
        )
        .accessible_name(name)
        .on_hover_text(&tip)
        .clicked()
    {
        template.current = index;
    }
    for (column, width) in widths.iter().copied() {
        let row = &mut template.rows[index];
        let (is_input, colours) = (row.is_input(column), colours(ui));
        let colour = if !is_input {
            colours.text
        } else if row.is_invalid {
            colours.error
        } else {
            colours.accent
        };
        let field = TextEdit::singleline(&mut row.cells[column])
            .text_color(colour)
            .align(Align2::RIGHT_CENTER)
            .margin(vec2(5.0, 1.0));
        let mut output = field.desired_width(width).min_size(vec2(width, ROW_HEIGHT)).show(ui);
        let response = output
            .response
            .response
            .clone()
            .accessible_name(format!("{label} {}", COLUMNS[column]))
            .on_hover_text(say(text::cell_tip()));
        if is_input {
            let right = response.rect.right() - 5.0;
            ui.painter_at(response.rect).hline(
                right - output.galley.size().x..=right,
                response.rect.bottom() - 3.0,
                Stroke::new(1.0, colour),
            );
        }
        if response.changed() {
            row.note_typing(column);
        }
        if index == template.current && COLUMNS[column] == "e" && std::mem::take(&mut template.wants_focus) {
            response.request_focus();
        }
        if response.gained_focus() {
            // As in a spreadsheet, typing replaces the cell.
            output.state.cursor.set_char_range(Some(egui::text::CCursorRange::select_all(&output.galley)));
            output.state.store(ui.ctx(), response.id);
            template.current = index;
        }
        scene.commands.extend(
            (response.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter)))
                .then_some(OnTemplate::Recalculate.into()),
        );
    }
    status(ui, &template.rows[index], label);
}

fn status(ui: &mut Ui, row: &Row, label: &str) {
    let status = row.selection.as_ref().map(|selection| selection.portfolio.status);
    let (meaning, colour) = match status {
        None => (text::status_pending(), colours(ui).weak),
        Some(Status::Critical) => (text::status_critical(), colours(ui).good),
        Some(Status::High) => (text::status_high(), colours(ui).warning),
        Some(Status::Low) => (text::status_low(), colours(ui).warning),
        Some(Status::Off) => (text::status_off(), colours(ui).weak),
        Some(_) => (text::status_between(), colours(ui).good),
    };
    let (sign, meaning) = (RichText::new(status.map_or("∅", Status::symbol)).monospace().color(colour), say(meaning));
    let response = ui.add_sized([STATUS_WIDTH, ROW_HEIGHT], egui::Label::new(sign)).on_hover_text(&meaning);
    response
        .widget_info(|| egui::WidgetInfo::labeled(egui::accesskit::Role::Label, true, format!("{label}: {meaning}")));
}

/// Of the current row.
fn composition(ui: &mut Ui, scene: &mut Scene) {
    const HOLDING_WIDTH: f32 = 125.0;
    let template = &scene.session.template;
    let row = &template.rows[template.current];
    let Some(selection) = &row.selection else {
        let (advice, colour) = if row.is_invalid {
            (text::bad_cell(), colours(ui).error)
        } else {
            (text::template_advice(), colours(ui).weak)
        };
        ui.colored_label(colour, say(advice));
        return;
    };
    let (selection, formats) = (selection.clone(), scene.formats());
    ui.spacing_mut().item_spacing = vec2(12.0, 0.0);
    ui.spacing_mut().interact_size.y = ROW_HEIGHT;
    ui.horizontal_wrapped(|ui| {
        let name = selection.name().map(|name| format!(" ({})", say(name))).unwrap_or_default();
        ui.label(widgets::strong(format!("{}{name}:", selection.label)));
        // The rest are counted, and Details has them.
        let room = (ui.available_size_before_wrap().x - 140.0) / HOLDING_WIDTH;
        scene.holdings_and_cash(ui, &selection.portfolio, (room as usize).max(1));
        let (label, tip) = parts(text::details());
        scene
            .commands
            .extend(ui.link(label).on_hover_text(tip).clicked().then_some(Command::Study(StudyId::Portfolio)));
    });
    for remark in selection.diagnostics() {
        let colour = if remark.severity() == Severity::Note { colours(ui).weak } else { colours(ui).warning };
        let words = format!("{} ({})", say(remark.message().clone()), say(selection.pick().describe(formats)));
        ui.add(egui::Label::new(RichText::new(words).color(colour)).truncate());
    }
}
