//! The one home of all that goes beyond the frontier. A study is worked out only while it shows.

mod grid;
mod page;
mod sliders;

use super::{Kept, Scene};
use crate::command::{Command, OnSession, Question};
use crate::session::Session;
use crate::text::{self, language, say};
use crate::widgets::{self, empty_state};
use cp_core::{Diagnostic, Failure, Severity};
use cp_page::{Absence, Block, Cure, Page};
use cp_pipeline::{AsRun, Findings, Section, StudyId};
use cp_project::Product;
use cp_study::setting::Value;
use cp_study::{Outlet, Start, Tab, Variants, View};
use egui::Ui;
use std::collections::HashMap;

pub(crate) struct StudiesView {
    pub study: StudyId,
    /// Each study's open tab.
    tabs: HashMap<StudyId, usize>,
    views: HashMap<(StudyId, usize), View>,
    drawn: Kept<Drawn>,
    /// The sum to buy with, while it is being typed.
    typed_money: Option<String>,
    grid: grid::TableGrid,
}

struct Drawn {
    page: Result<Page, Absence>,
    variants: Option<Variants>,
    /// Why the current selection cannot be bought.
    refusal: Option<Diagnostic>,
}

impl Default for StudiesView {
    fn default() -> Self {
        let (tabs, views, drawn, typed_money, grid) = Default::default();
        Self { study: StudyId::ALL[0], tabs, views, drawn, typed_money, grid }
    }
}

impl StudiesView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        ui.horizontal_wrapped(|ui| {
            // The menu has the other groups; all of them would take a second row.
            let group = self.study.about().group;
            let near = StudyId::ALL.iter().filter(|study| study.about().group == group);
            widgets::pages(ui, &mut self.study, near.map(|study| (*study, (study.about().title)())));
            controls(ui, scene, self.study);
            scene.outdated_note(ui);
            if scene.session.is_studying() && self.study.about().is_slow {
                ui.colored_label(ui.visuals().warn_fg_color, say(text::studying()));
            }
        });
        ui.separator();
        if !scene.session.solved.is_solved() && self.study.about().start != Start::Anywhere {
            return scene.no_frontier(ui);
        }
        let study = self.study;
        let tabs: Vec<Tab<usize>> =
            study.tabs().into_iter().filter(|tab| tab.outlets.contains(&Outlet::Window)).collect();
        let place = self.tabs.entry(study).or_default();
        let tab = tabs[(*place).min(tabs.len() - 1)];
        let view = self.views.entry((study, *place)).or_default();
        request(scene.session, study, tab);
        view.rows = page::room_for_rows(ui);
        let drawn = self.drawn.get(
            scene.session,
            (study, tab.page, scene.session.template.current, format!("{view:?}")),
            || draw(scene.session, study, tab, *view),
        );
        if tabs.len() > 1 {
            ui.horizontal_wrapped(|ui| {
                let findings = &scene.session.results_for(study).findings;
                let titles = tabs.iter().map(|tab| tab_title(study, tab, findings));
                widgets::pages(ui, place, titles.chain(study.tables().iter().map(|table| (table.title)())).enumerate());
                if let Some(Variants { control, names, .. }) = &drawn.variants {
                    widgets::picker(ui, control.clone(), &mut view.variant, names);
                }

                if let Some(hook) = drawn.page.as_ref().ok().and_then(|page| page.hook.as_ref()) {
                    ui.add(egui::Label::new(egui::RichText::new(say(hook.advice.clone())).small().weak()).truncate());
                }
            });
        }
        if let Some(table) = place.checked_sub(tabs.len()).map(|place| &study.tables()[place]) {
            let errors = study.failure(&scene.session.latest.findings).map(Failure::diagnostics).unwrap_or_default();
            return self.grid.show(ui, scene, table, &errors);
        }
        match &drawn.page {
            Ok(page) => {
                let typed_money = &mut self.typed_money;
                page::PageView { study, page, refusal: drawn.refusal.as_ref(), view, typed_money }.show(ui, scene);
            }
            Err(absence) => explain(ui, scene, study, absence),
        }
    }
}

fn request(session: &mut Session, study: StudyId, tab: Tab<usize>) {
    let has_nothing_to_work_out = study.is_made(&Findings::default());
    if !has_nothing_to_work_out {
        session.shown = std::mem::take(&mut session.shown).with_page(study, tab.page);
        let current = session.template.current_selection().filter(|_| tab.is_of_selection);
        session.shown.current = current.map(|selection| selection.pick());
    }
}

fn draw(session: &Session, study: StudyId, tab: Tab<usize>, view: View) -> Drawn {
    let (results, selections) = (session.results_for(study), session.template.selections());
    let current = session.template.current_selection().filter(|_| tab.is_of_selection);
    let bought = results.with_purchases(current.into_iter().cloned().collect());
    let scene = cp_study::Scene {
        selection: bought.as_ref().ok().and_then(|bought| bought.first()).or(current),
        formats: session.formats(),
        view,
        ..cp_study::Scene::new(results.as_run(), &selections, Outlet::Window, language())
    };
    let mut page = study.draw(&results.findings, tab.page, &scene);
    // The tab and the list of variants already say what a figure is.
    if let Ok(Page { blocks, .. }) = &mut page
        && let [Block::Figure(figure, _)] = &mut blocks[..]
        && !tab.is_of_selection
    {
        figure.title.clear();
    }
    if let Some(page) = page.as_mut().ok().filter(|_| tab.has_warnings) {
        for warning in study.warnings(&results.findings) {
            let block = if warning.severity() == Severity::Warning { Block::Warning } else { Block::Note };
            page.blocks.push(block(text::bullet(warning.message())));
        }
    }
    Drawn {
        page,
        variants: study.variants(&results.findings, tab.page, &scene),
        refusal: bought.as_ref().err().cloned(),
    }
}

fn tab_title(study: StudyId, tab: &Tab<usize>, findings: &Findings) -> cp_core::Message {
    let warnings = study.warnings(findings).iter().filter(|warning| warning.severity() == Severity::Warning).count();
    if !tab.has_warnings || warnings == 0 {
        return (tab.title)();
    }
    let (title, tip) = widgets::parts((tab.title)());
    text::with_warnings(title, warnings, tip)
}

fn controls(ui: &mut Ui, scene: &mut Scene, study: StudyId) {
    let has_settings = !Section::Study(study).settings().is_empty();
    if has_settings || study.goes_to(Outlet::Picture) {
        ui.separator();
    }
    if has_settings {
        settings_button(ui, scene, study);
    }
    if study.goes_to(Outlet::Picture) {
        scene.commands.extend(widgets::export_menu(ui, text::export_study(), Product::Pictures(study)));
    }
    let mut is_reported = study.is_reported(&scene.session.settings, &scene.session.template.picks());
    if study.about().is_optional && widgets::checkbox(ui, &mut is_reported, text::in_the_report()) {
        scene.commands.push(Command::configure(move |settings| study.set_reported(settings, is_reported)));
    }
}

fn settings_button(ui: &mut Ui, scene: &mut Scene, study: StudyId) {
    scene.button(ui, text::study_settings(), |_| Command::Ask(Question::Settings(Section::Study(study))));
}

/// In place of a page: why there is none, and the next step.
fn explain(ui: &mut Ui, scene: &mut Scene, study: StudyId, absence: &Absence) {
    let failure = study.failure(&scene.session.results_for(study).findings).cloned();
    match (absence, failure) {
        (Absence::Because(reason, cure), _) => empty_state(ui, reason.clone(), |ui| match *cure {
            Some(Cure::ChoosePortfolio) => scene.named_choices(ui),
            Some(Cure::Edit(file)) => scene.button(ui, text::go_to(file), |_| OnSession::Edit(file.into()).into()),
            Some(Cure::KeepCurve) => scene.keep_curve_button(ui),
            Some(Cure::Settings) => settings_button(ui, scene, study),
            Some(Cure::TurnOn(key)) => {
                for setting in Section::Study(study).settings().into_iter().filter(|setting| setting.key == key) {
                    if widgets::button(ui, (setting.label)()) {
                        scene
                            .commands
                            .push(Command::configure(move |settings| _ = setting.set(settings, Value::Truth(true))));
                    }
                }
            }
            None => {}
        }),
        (Absence::Pending, Some(Failure::Invalid(errors))) => {
            empty_state(ui, text::no_study(), |ui| {
                scene.commands.extend(errors.iter().take(3).filter_map(|error| widgets::explanation(ui, error)))
            });
        }
        (Absence::Pending, _) if scene.session.is_halted() => {
            empty_state(ui, text::study_stopped(), |ui| scene.button(ui, text::resume(), |_| OnSession::Resume.into()));
        }
        (Absence::Pending, _) if scene.session.latest.is_solved() || study.about().start == Start::Anywhere => {
            empty_state(ui, text::computing(), |_| ())
        }
        (Absence::Pending, _) => scene.no_frontier(ui),
    }
}
