//! Controls and small pieces that several views share.
//!
//! A control's message has its label on the first line and its tooltip on the second.

mod tables;

pub(crate) use tables::{facts, listing, offer_copy};

use crate::command::{Command, Export, Purpose};
use crate::percent;
use crate::text::{self, say};
use crate::theme::{self, colours};
use cp_core::{Diagnostic, Message, Remedy};
use cp_filter::Keyword;
use cp_project::Product;
use egui::{Align, Button, ComboBox, Layout, Response, RichText, TextEdit, Ui};

/// The label and the tooltip.
pub(crate) fn parts(control: Message) -> (String, String) {
    let text = say(control);
    let (label, tip) = text.split_once('\n').unwrap_or((&text, &text));
    (label.to_owned(), tip.to_owned())
}

pub(crate) fn button(ui: &mut Ui, control: Message) -> bool {
    button_if(ui, true, control)
}

pub(crate) fn button_if(ui: &mut Ui, is_enabled: bool, control: Message) -> bool {
    let (label, tip) = parts(control);
    ui.add_enabled(is_enabled, Button::new(label)).on_hover_text(&tip).on_disabled_hover_text(tip).clicked()
}

/// The button that most users want.
pub(crate) fn main_button(ui: &mut Ui, control: Message) -> bool {
    let (label, tip) = parts(control);
    ui.add(Button::new(RichText::new(label).color(colours(ui).paper)).fill(colours(ui).accent))
        .on_hover_text(tip)
        .clicked()
}

pub(crate) fn toggle(ui: &mut Ui, is_selected: bool, control: Message) -> bool {
    let (label, tip) = parts(control);
    ui.selectable_label(is_selected, label).on_hover_text(tip).clicked()
}

pub(crate) fn checkbox(ui: &mut Ui, value: &mut bool, control: Message) -> bool {
    let (label, tip) = parts(control);
    ui.checkbox(value, label).on_hover_text(tip).changed()
}

/// A label, then the control that it names; in a grid, one row.
pub(crate) fn labelled(ui: &mut Ui, control: Message, add: impl FnOnce(&mut Ui, &str) -> Response) -> Response {
    let (label, tip) = parts(control);
    let caption = ui.label(&label).on_hover_text(&tip);
    let response = add(ui, &label).labelled_by(caption.id).on_hover_text(tip);
    ui.end_row();
    response
}

/// `usual` shows in grey while the field is empty.
pub(crate) fn field(ui: &mut Ui, control: Message, text: &mut String, usual: &str) -> Response {
    labelled(ui, control, |ui, _| {
        ui.add(
            TextEdit::singleline(text).hint_text(usual.to_owned()).desired_width(220.0).min_size([220.0, 0.0].into()),
        )
    })
}

/// Shows beside the text what it is taken for.
pub(crate) fn percent_field(ui: &mut Ui, control: Message, text: &mut String, usual: &str) -> Response {
    labelled(ui, control, |ui, _| {
        let row = ui.horizontal(|ui| {
            let field = ui.add(TextEdit::singleline(text).hint_text(usual.to_owned()).desired_width(120.0));
            if let Some(rate) = percent::parse(text).filter(|_| !text.contains('%')) {
                ui.weak(format!("= {}", percent::typed(rate)));
            }
            field
        });
        row.inner
    })
}

pub(crate) fn choice<T: PartialEq + Copy>(
    ui: &mut Ui,
    control: Message,
    value: &mut T,
    options: &[(T, String)],
) -> bool {
    let before = *value;
    labelled(ui, control, |ui, label| {
        let shown = options.iter().find(|option| option.0 == before).map_or("", |option| &option.1);
        let list = ComboBox::from_id_salt(label).selected_text(shown).width(ui.spacing().combo_width);
        list.show_ui(ui, |ui| options.iter().for_each(|(option, name)| _ = ui.selectable_value(value, *option, name)))
            .response
    });
    *value != before
}

/// Each value of a setting, with its name.
pub(crate) fn keywords<K: Keyword>() -> Vec<(K, String)> {
    K::WORDS.iter().map(|(value, _)| (*value, say(value.label()))).collect()
}

pub(crate) fn strong(text: impl Into<String>) -> RichText {
    RichText::new(text).font(theme::bold(theme::BODY))
}

/// Text at the right of its cell, as numbers are.
pub(crate) fn right(ui: &mut Ui, text: impl Into<egui::WidgetText>) -> Response {
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.label(text)).inner
}

/// An asset's colour beside its text.
pub(crate) fn chip(ui: &mut Ui, colour: cp_pipeline::Colour, text: &str) -> Response {
    let mut job = egui::text::LayoutJob::default();
    let format = |colour| egui::TextFormat {
        valign: Align::Center,
        ..egui::TextFormat::simple(egui::FontId::proportional(theme::BODY), colour)
    };
    job.append("■", 0.0, format(theme::colour(colour)));
    job.append(text, 4.0, format(colours(ui).text));
    ui.add(egui::Label::new(job).extend())
}

/// A list from which one of some names is picked, by its place.
pub(crate) fn picker(ui: &mut Ui, control: Message, place: &mut usize, names: &[impl AsRef<str>]) {
    let ((label, tip), last) = (parts(control), names.len().saturating_sub(1));
    *place = last.min(*place);
    let caption = ui.label(&label);
    let list = ComboBox::from_id_salt(label).selected_text(names.get(*place).map_or("", AsRef::as_ref)).width(90.0);
    let entries = |ui: &mut Ui| {
        names.iter().enumerate().for_each(|(own, name)| _ = ui.selectable_value(place, own, name.as_ref()))
    };
    list.show_ui(ui, entries).response.labelled_by(caption.id).on_hover_text(tip);
}

/// One button for each of some pages.
pub(crate) fn pages<T: Copy + PartialEq>(ui: &mut Ui, current: &mut T, pages: impl IntoIterator<Item = (T, Message)>) {
    for (page, control) in pages {
        if toggle(ui, *current == page, control) {
            *current = page;
        }
    }
}

/// A pane with nothing to show: why, and what to do next.
pub(crate) fn empty_state(ui: &mut Ui, message: Message, actions: impl FnOnce(&mut Ui)) {
    let (title, advice) = parts(message);
    ui.vertical_centered(|ui| {
        ui.add_space((0.3 * ui.available_height() - 20.0).max(0.0));
        ui.heading(title);
        ui.label(RichText::new(advice).weak());
        ui.add_space(6.0);
        actions(ui);
    });
}

/// A diagnostic's message and hints, without its place. Gives what a click on a hint's button asks for.
pub(crate) fn explanation(ui: &mut Ui, diagnostic: &Diagnostic) -> Option<Command> {
    ui.label(with_code(ui, &say(diagnostic.message().clone()), colours(ui).text));
    hints(ui, diagnostic)
}

pub(crate) fn hints(ui: &mut Ui, diagnostic: &Diagnostic) -> Option<Command> {
    let mut clicked = remedy(ui, diagnostic.message());
    for hint in diagnostic.hints() {
        ui.label(with_code(ui, &format!("→ {}", say(hint.clone())), colours(ui).weak));
        clicked = remedy(ui, hint).or(clicked);
    }
    clicked
}

/// The button of a hint, if it has one.
pub(crate) fn remedy(ui: &mut Ui, hint: &Message) -> Option<Command> {
    let remedy = hint.remedy()?;
    let control = match remedy {
        Remedy::Set(_) => text::apply_remedy(),
        Remedy::Dialog(_) => text::open_remedy(),
        Remedy::Run(stage) => text::run_remedy(stage),
        Remedy::Remove(files) if files.len() > 1 => text::remove_with_matrix(&files[0]),
        Remedy::Remove(files) => text::remove_remedy(files),
        Remedy::AddPrices => text::add_prices(),
        Remedy::ShowFiles => text::project_files(),
        Remedy::ShowPrices => text::show_prices(),
        Remedy::ShowRoles => text::show_roles(),
    };
    button(ui, control).then(|| Command::Remedy(remedy.clone()))
}

/// A menu of the kinds of file that a product can be.
pub(crate) fn export_menu(ui: &mut Ui, control: Message, product: Product) -> Option<Command> {
    let (label, tip) = parts(control);
    let menu = ui.menu_button(label, |ui| {
        let clicked =
            product.extensions().iter().filter(|extension| button(ui, text::as_format(extension.to_uppercase())));
        clicked.last().map(|extension| Command::Locate(Purpose::Export(Export { product, extension })))
    });
    menu.response.on_hover_text(tip);
    menu.inner.flatten()
}

/// Shows what stands between backquotes as code.
pub(crate) fn with_code(ui: &Ui, text: &str, colour: egui::Color32) -> egui::text::LayoutJob {
    let mut job = egui::text::LayoutJob::default();
    for (index, part) in text.split('`').enumerate() {
        job.append(part, 0.0, if index % 2 == 0 { prose(colour) } else { code(ui) });
    }
    job
}

pub(crate) fn prose(colour: egui::Color32) -> egui::TextFormat {
    egui::TextFormat {
        valign: Align::Center,
        ..egui::TextFormat::simple(egui::FontId::proportional(theme::BODY), colour)
    }
}

pub(crate) fn code(ui: &Ui) -> egui::TextFormat {
    egui::TextFormat { font_id: egui::FontId::monospace(theme::BODY - 1.0), ..prose(colours(ui).accent) }
}
