//! The report and the calculator.

use super::Scene;
use crate::command::{Command, OnSession, OnTemplate, Question};
use crate::text::{self, language, say};
use crate::theme::{self, colours};
use crate::widgets::{self, empty_state};
use cp_pipeline::Section;
use cp_project::Product;
use cp_store::files;
use egui::{Label, RichText, ScrollArea, Ui};

pub(super) fn report(ui: &mut Ui, scene: &mut Scene) {
    ui.horizontal(|ui| {
        scene.button(ui, text::hand_in_pdf(), |_| Command::export(Product::Document));
        scene.button(ui, text::choose_sections(), |_| Command::Ask(Question::Settings(Section::Report)));
        scene.button(ui, text::write_notes(), |_| OnSession::Edit(files::NOTES.into()).into());
    });
    ui.separator();
    let Some(report) = scene.session.report.clone() else {
        return empty_state(ui, text::no_report(), |ui| {
            scene.button(ui, text::write_again(), |_| OnTemplate::Report.into())
        });
    };
    // To tell whether the report is current.
    let session = &mut *scene.session;
    session.watches_report = true;
    session.shown.studies.extend(Product::Report.request(&session.settings, session.template.picks()).studies);
    ui.horizontal(|ui| {
        scene.button(ui, text::write_again(), |_| OnTemplate::Report.into());
        if widgets::button(ui, text::copy_text()) {
            ui.ctx().copy_text(report.clone());
        }
        if scene.is_on_desktop {
            scene.button(ui, text::print_report(), |_| OnSession::PrintReport.into());
        } else {
            scene.button(ui, text::download_report(), |_| Command::export(Product::Report));
        }
        let session = &*scene.session;
        if session.is_outdated()
            || (session.worker.busy_for().is_none() && session.due_report.as_ref() != Some(&report))
        {
            ui.colored_label(colours(ui).warning, say(text::report_outdated()));
        }
    });
    let lines: Vec<&str> = report.lines().collect();
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::both().auto_shrink(false).show_rows(ui, theme::ROW_HEIGHT - 4.0, lines.len(), |ui, shown| {
        let text = RichText::new(lines[shown].join("\n")).monospace().line_height(Some(theme::ROW_HEIGHT - 4.0));
        ui.add(Label::new(text).extend().selectable(true));
    });
}

pub(super) fn calculator(ui: &mut Ui, scene: &mut Scene) {
    let edit = |ui: &mut Ui, scene: &mut Scene| {
        scene.button(ui, text::edit_folios(), |_| OnSession::Edit(files::FOLIOS.into()).into())
    };
    if let Some(error) = scene.session.folio_error().cloned() {
        return empty_state(ui, text::folios_unreadable(), |ui| {
            scene.commands.extend(widgets::explanation(ui, &error));
            if let Some(place) = error.place() {
                scene.button(ui, text::go_to(place.to_string()), |_| OnSession::GoTo(place.clone()).into());
            }
        });
    }
    if !scene.session.solved.is_solved() && scene.session.project.store.uses(files::FOLIOS) {
        return scene.no_frontier(ui);
    }
    if scene.session.folios.is_empty() {
        return empty_state(ui, text::no_folios(), |ui| edit(ui, scene));
    }
    ui.horizontal(|ui| {
        edit(ui, scene);
        scene.outdated_note(ui);
    });
    let formats = scene.formats();
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        for folio in &scene.session.folios {
            ui.separator();
            ui.horizontal_wrapped(|ui| {
                ui.label(widgets::strong(&folio.name));
                ui.label(scene.moments([folio.std, folio.expected_return]));
                for fact in cp_present::Fact::of_anatomy(&scene.session.solved, &folio.anatomy, formats) {
                    let words = Label::new(RichText::new(format!("·  {} {}", say(fact.name), fact.value)).weak());
                    ui.add(words.extend()).on_hover_text(say(fact.meaning));
                }
            });
            let remarks: Vec<String> =
                folio.remarks(formats.rates).iter().map(|remark| remark.text(language()).to_owned()).collect();
            let is_allowed = folio.broken.is_empty() && folio.sold_short.is_empty();
            ui.colored_label(if is_allowed { colours(ui).weak } else { colours(ui).warning }, remarks.join("  ·  "));
        }
    });
}
