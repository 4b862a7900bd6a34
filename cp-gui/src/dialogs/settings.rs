//! The dialog of any table of settings, from their declarations.

use super::draft::Draft;
use super::{accept_or_cancel, buttons, complain, form, heading};
use crate::command::{Command, OnTemplate};
use crate::session::Session;
use crate::text::{self, say};
use crate::widgets::{self, button, main_button};
use cp_core::Message;
use cp_pipeline::{Section, Settings, StudyId};
use cp_study::setting::{Kind, Refusal, Setting};
use egui::Ui;

pub(crate) struct SettingsForm {
    section: Section,
    /// As they were when the dialog opened.
    before: Settings,
    rows: Vec<Row>,
}

struct Row {
    setting: Setting<Settings>,
    first: Draft,
    draft: Draft,
}

impl SettingsForm {
    pub(super) fn new(section: Section, settings: &Settings) -> Self {
        let mut declared = section.settings();
        declared.extend((section == Section::Filter).then(Settings::rate_of_filter));
        // A study's tick shows what holds, whether it was set or not.
        let mut shown = settings.clone();
        for study in StudyId::ALL {
            study.set_reported(&mut shown, study.is_reported(settings, &settings.picks()));
        }
        let row = |setting: Setting<Settings>| {
            let draft = Draft::of(setting.kind, setting.get(&shown));
            Row { setting, first: draft.clone(), draft }
        };
        Self { section, before: settings.clone(), rows: declared.into_iter().map(row).collect() }
    }

    /// Says whether it is done with.
    pub(super) fn show(&mut self, ui: &mut Ui, session: &Session, commands: &mut Vec<Command>) -> bool {
        // What only changes the looks takes effect, and is saved, at once.
        let is_immediate = matches!(self.section, Section::Graph | Section::Numbers);
        if is_immediate {
            *self = Self::new(self.section, &session.settings);
        }
        self.introduce(ui, session);
        let (so_far, _) = self.settings();
        let room = ui.ctx().content_rect().height() - 170.0;
        egui::ScrollArea::vertical().min_scrolled_height(room).max_height(room).show(ui, |ui| {
            form(ui, |ui| {
                let mut ticks = 0;
                for Row { setting, draft, .. } in self.rows.iter_mut().filter(|row| row.setting.has_bearing(&so_far)) {
                    draft.show(ui, setting, session);
                    // Ticks stand two abreast.
                    ticks += usize::from(matches!(setting.kind, Kind::Truth));
                    if matches!(setting.kind, Kind::Truth) && ticks % 2 == 0 {
                        ui.end_row();
                    }
                }
            })
        });
        let (before, (mut after, fault)) = (self.before.clone(), self.settings());
        if let Some(fault) = &fault {
            complain(ui, fault.clone());
        }
        let is_done = is_immediate && self.close_or_reset(ui, &mut after, commands);
        let is_changed = after != before;
        let change =
            fault.is_none().then(|| Command::configure(move |settings| settings.take_changes(&before, &after)));
        if is_immediate {
            commands.extend(change.filter(|_| is_changed));
            return is_done;
        }
        accept_or_cancel(ui, text::apply(), change, commands)
    }

    fn introduce(&self, ui: &mut Ui, session: &Session) {
        heading(ui, title(self.section));
        if self.section == Section::Filter && session.project.store.uses(cp_store::files::MODPS) {
            ui.colored_label(ui.visuals().warn_fg_color, say(text::filter_unused()));
        } else if self.section == Section::Market {
            ui.label(say(text::market_advice()));
        } else if self.section == Section::Report {
            ui.label(say(text::report_advice()));
        } else if self.section == Section::Numbers {
            ui.label(say(text::numbers_advice()));
            ui.weak(say(text::example_is(session.settings.numbers.format(0.093_876_543_21))));
        }
    }

    fn close_or_reset(&self, ui: &mut Ui, settings: &mut Settings, commands: &mut Vec<Command>) -> bool {
        buttons(ui, |ui| {
            let is_done = main_button(ui, text::close());
            if self.section == Section::Numbers {
                commands.extend(button(ui, text::reset_numeric()).then_some(OnTemplate::ResetNumeric.into()));
            } else if button(ui, text::reset_graph()) {
                self.rows.iter().for_each(|row| row.setting.reset(settings));
            }
            is_done
        })
    }

    /// With every change that can be made, and what is wrong with the first that cannot.
    fn settings(&self) -> (Settings, Option<Message>) {
        let (mut settings, mut faults) = (self.before.clone(), Vec::new());
        let changed = || self.rows.iter().filter(|row| row.draft != row.first);
        // A new value must not be judged beside an old one that is about to go.
        changed().for_each(|row| row.setting.reset(&mut settings));
        for Row { setting, draft, .. } in changed() {
            let value = draft.value(setting);
            match value.and_then(|value| value.map_or(Ok(()), |value| setting.set(&mut settings, value))) {
                Ok(()) => {}
                Err(Refusal::Unfit) => faults.push(text::not_understood(
                    draft.typed(),
                    widgets::parts((setting.label)()).0,
                    setting.expected(),
                )),
                Err(Refusal::Because(error)) => faults.push(error.message().clone()),
            }
        }
        // The user cannot mend a setting that is hidden.
        if let Some((key, _)) = self.section.fault(&settings)
            && let Some(hidden) =
                self.rows.iter().find(|row| row.setting.key == key && !row.setting.has_bearing(&settings))
        {
            hidden.setting.reset(&mut settings);
        }
        faults.extend(self.section.fault(&settings).map(|(_, error)| error.message().clone()));
        if self.section == Section::Filter
            && Settings::rate_of_filter().has_bearing(&settings)
            && Settings::rate_of_filter().get(&settings).is_none()
        {
            faults.push(text::capm_needs_rate());
        }
        (settings, faults.into_iter().next())
    }
}

/// Its item of the Options menu, and its heading.
pub(crate) fn title(section: Section) -> Message {
    match section {
        Section::Filter => text::filter_options(),
        Section::Market => text::market_options(),
        Section::Risk => text::risk_options(),
        Section::Numbers => text::number_options(),
        Section::Graph => text::graph_options(),
        Section::Report => text::report_options(),
        Section::Solver => text::search_options(),
        Section::Study(study) => (study.about().title)(),
    }
}
