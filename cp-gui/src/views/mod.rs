//! What each pane shows.

mod axes;
mod composition;
mod data;
mod editor;
mod graph;
mod help;
mod messages;
mod points;
mod reports;
mod template;

use crate::command::Command;
use crate::command::Purpose;
use crate::pane::Pane;
use crate::session::Session;
use crate::text::{self, language, say};
use crate::widgets::{self, empty_state};
use cp_core::Message;
use cp_pipeline::{Notation, NumberFormat, Plan};
use cp_present::chart::Palette;
use cp_store::files;
use egui::Ui;

/// What a view may see and do. It changes only text that is being typed; all else it asks for.
pub(crate) struct Scene<'a> {
    pub session: &'a mut Session,
    pub commands: &'a mut Vec<Command>,
    pub is_on_desktop: bool,
}

/// What the panes remember from frame to frame.
#[derive(Default)]
pub(crate) struct Views {
    pub data: data::DataView,
    editor: editor::EditorView,
    graph: graph::GraphView,
    composition: composition::CompositionView,
    points: points::PointsView,
    help: help::HelpView,
}

impl Views {
    pub(crate) fn show(&mut self, ui: &mut Ui, pane: Pane, scene: &mut Scene) {
        match pane {
            Pane::Editor => self.editor.show(ui, scene),
            Pane::Messages => messages::show(ui, scene),
            Pane::Graph => self.graph.show(ui, scene),
            Pane::Composition => self.composition.show(ui, scene),
            Pane::Data => self.data.show(ui, scene),
            Pane::Report => reports::report(ui, scene),
            Pane::Help => self.help.show(ui),
            Pane::Template => template::show(ui, scene),
            Pane::Points => self.points.show(ui, scene),
            Pane::Calculator => reports::calculator(ui, scene),
        }
    }
}

impl Scene<'_> {
    fn button(&mut self, ui: &mut Ui, control: Message, command: impl FnOnce(&Session) -> Command) {
        self.commands.extend(widgets::button(ui, control).then(|| command(self.session)));
    }

    fn add_prices_button(&mut self, ui: &mut Ui) {
        self.button(ui, text::add_prices(), |_| Command::Locate(Purpose::AddPrices));
    }

    /// In place of a frontier: why there is none, and the next step.
    fn no_frontier(&mut self, ui: &mut Ui) {
        let session = &*self.session;
        let has_inputs =
            session.latest.prices.as_ref().is_some_and(|files| !files.is_empty()) || session.latest.estimates.is_some();
        let error = session.blocking_error();
        let lacks_inputs =
            error.as_ref().is_some_and(|error| ["no_series", "no_estimates"].contains(&error.message().kind()));
        match error {
            _ if session.worker.busy_for().is_some() && error.is_none() => empty_state(ui, text::computing(), |_| ()),
            _ if lacks_inputs && !has_inputs => empty_state(ui, text::no_prices_yet(), |ui| self.add_prices_button(ui)),
            Some(error) => empty_state(ui, text::no_frontier(), |ui| {
                widgets::explanation(ui, &error);
                if let Some(place) = error.place().filter(|place| messages::can_go_to(place)) {
                    self.button(ui, text::go_to(place.to_string()), |_| Command::GoTo(place.clone()));
                }
            }),
            None => {
                empty_state(ui, text::not_run(), |ui| self.button(ui, text::run_all(), |_| Command::Run(Plan::Stale)))
            }
        }
    }

    /// Says so if what is shown is not the model's frontier.
    fn outdated_note(&self, ui: &mut Ui) {
        let note = if self.session.slow_work().is_some() {
            text::catching_up()
        } else if self.session.failed_stage().is_some() {
            text::last_good()
        } else {
            text::out_of_date()
        };
        if self.session.is_outdated() && self.session.solved.frontier.is_some() {
            ui.add(egui::Label::new(egui::RichText::new(say(note)).color(ui.visuals().warn_fg_color)).truncate());
        }
    }

    /// For returns, risks and amounts where people read rather than copy: percentages, unless the budget is money.
    fn readable(&self) -> NumberFormat {
        let results = &self.session.solved;
        let is_in_money = results.money().is_some();
        NumberFormat::new(
            if is_in_money { Notation::Fixed } else { Notation::Percent },
            2,
            results.decimal_mark(language()),
        )
    }

    /// The largest holdings, each with its asset's colour; at most `limit`.
    fn holdings(&self, ui: &mut Ui, weights: &[f64], limit: usize) {
        let Some(frontier) = &self.session.solved.frontier else { return };
        let (palette, format) = (Palette::of(&self.session.solved), self.readable());
        let mut held: Vec<(&String, &f64)> =
            frontier.assets().iter().zip(weights).filter(|(_, weight)| **weight != 0.0).collect();
        held.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        held.iter().take(limit).for_each(|(asset, weight)| {
            _ = widgets::chip(ui, palette.colour(asset), &format!("{asset} {}", format.format(**weight)))
        });
        if held.len() > limit {
            ui.weak(say(text::and_more(held.len() - limit)));
        }
    }

    fn has_folios(&self) -> bool {
        self.session.project.store.has(files::FOLIOS)
    }
}

/// A value as one line of MDL, with four significant digits in a vector.
fn rounded(named: &mdl_compiler::Printed) -> String {
    let mut named = named.clone();
    if let cp_core::Value::Vector(numbers) = &mut named.value {
        numbers.iter_mut().for_each(|number| *number = cp_core::text::rounded(*number, 4));
    }
    named.to_mdl().replace("\n   ", "")
}
