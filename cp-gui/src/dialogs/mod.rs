//! Questions that the window puts, one at a time.

mod draft;
mod files;
mod settings;
mod variants;

pub(crate) use settings::title;

use crate::command::{Command, Destination, OnSession, Question};
use crate::host::Form;
use crate::preferences::Preferences;
use crate::session::Session;
use crate::text::{self, say};
use crate::theme::colours;
use crate::widgets::{self, button, main_button};
use cp_core::{Diagnostic, Message};
use cp_pipeline::Settings;
use egui::{Context, Id, Modal, Ui};

pub(crate) enum Dialog {
    /// A file, a folder or a name, as the host asks for it.
    Place(Box<dyn Form>),
    Settings(Box<settings::SettingsForm>),
    Files(files::FileList),
    Variants(files::Renaming),
    /// With the external editor's command as typed so far.
    Editor(String),
    Unsaved(Destination),
    Error(Diagnostic),
    About,
}

impl Dialog {
    pub(crate) fn new(question: Question, settings: &Settings, preferences: &Preferences) -> Self {
        match question {
            Question::Settings(section) => Self::Settings(Box::new(settings::SettingsForm::new(section, settings))),
            Question::Files => Self::Files(files::FileList::default()),
            Question::Variants => Self::Variants(files::Renaming::default()),
            Question::Editor => Self::Editor(preferences.external_editor.clone()),
            Question::About => Self::About,
        }
    }
}

pub(crate) fn show(
    context: &Context,
    dialog: &mut Option<Dialog>,
    session: Option<&Session>,
    is_on_desktop: bool,
    commands: &mut Vec<Command>,
) {
    let contested = session.and_then(|session| session.documents.contested());
    let (Some(open), None) = (dialog.as_mut(), contested) else {
        contested
            .into_iter()
            .for_each(|document| _ = modal(context, 0, |ui| changed_outside(ui, &document.name, commands)));
        return;
    };
    if matches!(open, Dialog::Settings(_) | Dialog::Editor(_) | Dialog::Place(_)) {
        focus_first_field(context);
    }
    let is_done = modal(context, std::mem::discriminant(open), |ui| match (open, session) {
        (Dialog::Place(form), _) => form.show(ui, commands),
        (Dialog::Settings(form), Some(session)) => form.show(ui, session, commands),
        (Dialog::Files(list), Some(session)) => list.show(ui, session, is_on_desktop, commands),
        (Dialog::Variants(renaming), Some(session)) => variants::show(ui, renaming, session, commands),
        (Dialog::Editor(program), _) => editor(ui, program, commands),
        (Dialog::Unsaved(destination), Some(session)) => unsaved(ui, session, destination, commands),
        (Dialog::Error(error), _) => {
            heading(ui, text::something_failed());
            error.place().into_iter().for_each(|place| _ = ui.label(widgets::strong(place.to_string())));
            let remedy = widgets::explanation(ui, error);
            let is_remedied = remedy.is_some();
            commands.extend(remedy);
            buttons(ui, |ui| main_button(ui, text::close())) || is_remedied
        }
        (Dialog::About, _) => {
            ui.heading(format!("Critical-Point {}", env!("CARGO_PKG_VERSION")));
            ui.label(say(text::credits()));
            buttons(ui, |ui| main_button(ui, text::close()))
        }
        (Dialog::Settings(_) | Dialog::Files(_) | Dialog::Variants(_) | Dialog::Unsaved(_), None) => true,
    });
    dialog.take_if(|_| is_done);
}

/// In a dialog's first frames, the first of which only measures it.
fn focus_first_field(context: &Context) {
    let (id, now) = (Id::unique("dialog's frames"), context.cumulative_pass_nr());
    let (first, _) = context.data_mut(|data| {
        let (first, last) = data.get_temp_mut_or(id, (0, 0));
        if *last + 1 < now {
            *first = now;
        }
        *last = now;
        (*first, *last)
    });
    context.memory_mut(|memory| match (now - first, memory.focused()) {
        (0, Some(behind)) => memory.surrender_focus(behind),
        (1 | 2, None) => memory.move_focus(egui::FocusDirection::Next),
        _ => {}
    });
    if now - first < 2 {
        context.request_repaint();
    }
}

/// Whether the content is done with, or the user has pressed Escape.
pub(crate) fn modal(
    context: &Context,
    kind: impl std::hash::Hash + std::fmt::Debug,
    content: impl FnOnce(&mut Ui) -> bool,
) -> bool {
    let frame = egui::Frame::popup(&context.global_style()).inner_margin(18).corner_radius(8);
    let response = Modal::new(Id::unique(("dialog", kind)))
        .frame(frame)
        .backdrop_color(egui::Color32::from_black_alpha(50))
        .show(context, |ui| {
            ui.set_width(460.0);
            ui.spacing_mut().item_spacing = egui::vec2(10.0, 6.0);
            ui.spacing_mut().combo_width = 220.0;
            content(ui)
        });
    response.inner || (!response.any_popup_open && context.input(|input| input.key_pressed(egui::Key::Escape)))
}

/// A control's label, without the dots that announce a dialog.
pub(crate) fn heading(ui: &mut Ui, control: Message) {
    ui.heading(widgets::parts(control).0.trim_end_matches('…'));
    ui.add_space(4.0);
}

fn form<T>(ui: &mut Ui, rows: impl FnOnce(&mut Ui) -> T) -> T {
    egui::Grid::new("form").num_columns(2).min_col_width(210.0).spacing([12.0, 6.0]).show(ui, rows).inner
}

pub(crate) fn complain(ui: &mut Ui, message: Message) {
    ui.label(widgets::with_code(ui, &say(message), colours(ui).error));
}

/// The last row, from the right.
pub(crate) fn buttons(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> bool) -> bool {
    ui.add_space(8.0);
    ui.horizontal(|ui| ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), add).inner).inner
}

/// Accept and Cancel. `command` is none while the form is not valid.
pub(crate) fn accept_or_cancel(
    ui: &mut Ui,
    accept: Message,
    command: Option<Command>,
    commands: &mut Vec<Command>,
) -> bool {
    buttons(ui, |ui| {
        let is_clicked = ui.add_enabled_ui(command.is_some(), |ui| main_button(ui, accept)).inner;
        let is_cancelled = button(ui, text::cancel());

        // Enter takes the focus from a field, which must get it back if what it holds is refused.
        let last = Id::unique("dialog's field");
        match (ui.memory(|memory| memory.focused()), ui.data(|data| data.get_temp::<Id>(last))) {
            (Some(field), _) => _ = ui.data_mut(|data| data.insert_temp(last, field)),
            (None, Some(field)) if command.is_none() && is_entered(ui) => {
                ui.memory_mut(|memory| memory.request_focus(field))
            }
            (None, _) => {}
        }
        let accepted = command.filter(|_| (is_clicked || is_entered(ui)) && !is_cancelled);
        let is_done = accepted.is_some() || is_cancelled;
        commands.extend(accepted);
        is_done
    })
}

/// Enter accepts, unless it is meant for a button or a list that has the focus.
fn is_entered(ui: &Ui) -> bool {
    ui.input(|input| input.key_pressed(egui::Key::Enter)) && ui.memory(|memory| memory.focused().is_none())
}

fn unsaved(ui: &mut Ui, session: &Session, destination: &Destination, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::save_changes());
    let selections = session.has_unsaved_selections().then(|| widgets::parts(text::pane_template()).0);

    let files = session.documents.dirty().map(|document| document.name.clone());
    ui.label(say(text::unsaved_in(files.chain(selections).collect::<Vec<_>>())));
    buttons(ui, |ui| {
        let before = commands.len();
        commands.extend(
            (main_button(ui, text::save_and_go()) || is_entered(ui))
                .then(|| Command::SaveAndLeave(destination.clone())),
        );
        commands.extend(button(ui, text::discard()).then(|| Command::DiscardAndLeave(destination.clone())));
        button(ui, text::cancel()) || commands.len() > before
    })
}

fn changed_outside(ui: &mut Ui, name: &str, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::changed_outside(name));
    ui.label(say(text::which_version()));
    buttons(ui, |ui| {
        commands.extend(main_button(ui, text::keep_mine()).then_some(OnSession::Resolve { keep_mine: true }.into()));
        commands.extend(button(ui, text::take_theirs()).then_some(OnSession::Resolve { keep_mine: false }.into()));
        false
    })
}

fn editor(ui: &mut Ui, program: &mut String, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::editor_options());
    form(ui, |ui| widgets::field(ui, text::editor_program(), program, &say(text::follow_system())));
    let program = program.clone();
    accept_or_cancel(
        ui,
        text::apply(),
        Some(Command::prefer(|preferences| preferences.external_editor = program)),
        commands,
    )
}
