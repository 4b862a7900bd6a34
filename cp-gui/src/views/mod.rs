//! What each pane shows.

mod axes;
mod classroom;
mod composition;
mod data;
mod editor;
mod figure;
mod graph;
mod help;
mod messages;
mod points;
mod prose;
mod reports;
mod risk_axis;
mod studies;
mod template;

use crate::command::{Command, OnFiles, OnSession, OnTemplate, OnVariant, Purpose};
use crate::pane::{DataPage, Pane};
use crate::session::Session;
use crate::text::{self, say};
use crate::widgets::{self, empty_state};
use cp_core::Message;
use cp_pipeline::{Formats, Plan};
use cp_solver::{Choice, FolioName, Portfolio, Rule};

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
    pub studies: studies::StudiesView,
    editor: editor::EditorView,
    graph: graph::GraphView,
    composition: composition::CompositionView,
    points: points::PointsView,
    help: help::HelpView,
    classroom: classroom::ClassroomView,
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
            Pane::Studies => self.studies.show(ui, scene),
            Pane::Help => self.help.show(ui),
            Pane::Task => self.classroom.task(ui, scene),
            Pane::Marks => self.classroom.marks(ui, scene),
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

    fn named_choices(&mut self, ui: &mut Ui) {
        self.button(ui, text::choose_least_risk(), |_| OnTemplate::ChooseByName(Choice::LeastRisk).into());
        self.button(ui, text::choose_best_sharpe(), |_| OnTemplate::ChooseByName(Choice::BestSharpe).into());
        let (label, tip) = widgets::parts(text::by_rule());
        let menu = ui.menu_button(label, |ui| {
            let named = [
                (Rule::Equal, text::rule_equal()),
                (Rule::RiskParity, text::rule_parity()),
                (Rule::Hrp, text::rule_hrp()),
            ];
            let own = self
                .session
                .folios
                .iter()
                .map(|folio| (Rule::Folio(FolioName::new(&folio.name)), text::rule_folio(&folio.name)));
            for (rule, control) in Vec::from_iter(named.into_iter().chain(own)) {
                self.button(ui, control, |_| OnTemplate::ChooseByName(Choice::Rule(rule)).into());
            }
        });
        menu.response.on_hover_text(tip);
    }

    fn keep_curve_button(&mut self, ui: &mut Ui) {
        let is_clicked = widgets::button_if(ui, !self.session.is_outdated(), text::keep_curve());
        self.commands.extend(is_clicked.then(|| OnFiles::Variant(OnVariant::Keep).into()));
    }

    /// In place of a frontier: why there is none, and the next step.
    fn no_frontier(&mut self, ui: &mut Ui) {
        let session = &*self.session;
        let error = session.blocking_error();
        match error {
            _ if session.worker.busy_for().is_some() && error.is_none() => empty_state(ui, text::computing(), |_| ()),
            _ if session.latest.lacks_inputs => empty_state(ui, text::no_prices_yet(), |ui| {
                self.add_prices_button(ui);
                self.button(ui, text::type_estimates(), |_| Command::ShowData(DataPage::Typing));
            }),
            Some(error) => empty_state(ui, text::no_frontier(), |ui| {
                data::readings::explain(ui, self, &error);
                if let Some(place) = error.place().filter(|place| messages::can_go_to(place)) {
                    self.button(ui, text::go_to(place.to_string()), |_| OnSession::GoTo(place.clone()).into());
                }
            }),
            None => empty_state(ui, text::not_run(), |ui| {
                self.button(ui, text::run_all(), |_| OnSession::Run(Plan::Stale).into())
            }),
        }
    }

    /// Says so if what is shown is not the model's frontier, or not proven to be.
    fn outdated_note(&self, ui: &mut Ui) {
        let note = if self.session.slow_work().is_some() {
            text::catching_up()
        } else if self.session.failed_stage().is_some() && !self.session.latest.lacks_inputs {
            text::last_good()
        } else {
            text::out_of_date()
        };
        let note = if self.session.is_outdated() { Some(note) } else { self.session.solved.doubt() };
        if let Some(note) = note.filter(|_| self.session.solved.is_solved()) {
            ui.add(egui::Label::new(egui::RichText::new(say(note)).color(ui.visuals().warn_fg_color)).truncate());
        }
    }

    fn formats(&self) -> Formats {
        self.session.formats()
    }

    /// The largest holdings, each with its asset's colour; at most `limit`.
    fn holdings(&self, ui: &mut Ui, weights: &[f64], limit: usize) {
        let Some(problem) = &self.session.solved.problem else { return };
        let (palette, format) = (&self.session.palette, self.formats().amounts);
        let mut held: Vec<(&String, &f64)> =
            problem.assets().iter().zip(weights).filter(|(_, weight)| **weight != 0.0).collect();
        held.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        held.iter().take(limit).for_each(|(asset, weight)| {
            _ = widgets::chip(ui, palette.colour(asset), &format!("{asset} {}", format.format(**weight)))
        });
        if held.len() > limit {
            ui.weak(say(text::and_more(held.len() - limit)));
        }
    }

    fn holdings_and_cash(&self, ui: &mut Ui, portfolio: &Portfolio, limit: usize) {
        self.holdings(ui, &portfolio.weights, limit);
        if let Some(cash) = portfolio.cash.filter(|cash| *cash != 0.0) {
            ui.label(say(text::cash(self.formats().amounts.format(cash))));
        }
    }

    /// Of a spot on the graph.
    fn moments(&self, spot: [f64; 2]) -> String {
        let [risk, e] = spot.map(|number| self.formats().returns.format(number));
        say(if self.session.solved.downside.is_some() {
            text::return_and_risk(e, risk)
        } else {
            text::moments(e, risk)
        })
    }
}

/// What a view has worked out, kept until the session changes.
struct Kept<T>(Option<((u64, u64), T)>);

impl<T> Default for Kept<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Kept<T> {
    /// `variant` stands for whatever else it depends on.
    fn get(
        &mut self,
        session: &Session,
        variant: impl std::hash::Hash + std::fmt::Debug,
        work_out: impl FnOnce() -> T,
    ) -> &T {
        let key = (session.revision, egui::Id::unique(variant).value());
        self.0.take_if(|(known, _)| *known != key);
        &self.0.get_or_insert_with(|| (key, work_out())).1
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
