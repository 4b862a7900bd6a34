//! The smaller dialogs of the Options menu.

use super::{accept_or_cancel, buttons, complain, form, heading};
use crate::command::Command;
use crate::text::{self, say};
use crate::widgets::{self, button, checkbox, choice, field, keywords, labelled, main_button};
use chrono::NaiveDate;
use cp_core::{Language, Message};
use cp_filter::DateOrder;
use cp_pipeline::{GraphOptions, NumberFormat, ReportOptions, Settings, parse_number};
use cp_solver::Market;
use egui::Ui;

/// The lending and borrowing rates, as typed.
pub(crate) struct Rates {
    pub lend: String,
    pub borrow: String,
}

impl Rates {
    pub(super) fn new(settings: &Settings) -> Self {
        let [lend, borrow] = [settings.market.lend(), settings.market.borrow()]
            .map(|rate| rate.map(text::typed_number).unwrap_or_default());
        Self { lend, borrow }
    }

    pub(super) fn market(&self) -> Result<Market, Message> {
        let (lend, borrow) =
            (optional(&self.lend, text::lend(), parse_number)?, optional(&self.borrow, text::borrow(), parse_number)?);
        Market::new(lend, borrow).map_err(|error| error.message().clone())
    }
}

/// The value in a field that may be left empty.
pub(super) fn optional<T>(
    typed: &str,
    control: Message,
    parse: impl Fn(&str) -> Option<T>,
) -> Result<Option<T>, Message> {
    let typed = Some(typed.trim()).filter(|typed| !typed.is_empty());
    typed.map(|typed| parse(typed).ok_or_else(|| text::not_understood(typed, widgets::parts(control).0))).transpose()
}

pub(super) fn market(ui: &mut Ui, rates: &mut Rates, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::market_options());
    ui.label(say(text::market_advice()));
    form(ui, |ui| {
        field(ui, text::lend(), &mut rates.lend, &say(text::none()));
        field(ui, text::borrow(), &mut rates.borrow, &say(text::none()));
    });
    let market = rates.market().map_err(|reason| complain(ui, reason)).ok();
    accept_or_cancel(
        ui,
        text::apply(),
        market.map(|market| Command::configure(move |settings| settings.market = market)),
        commands,
    )
}

pub(super) fn search(ui: &mut Ui, typed: &mut String, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::search_options());
    let usual = cp_pipeline::SolverOptions::default().seconds;
    form(ui, |ui| field(ui, text::seconds(), typed, &text::typed_number(usual)));
    let seconds = optional(typed, text::seconds(), |typed| parse_number(typed).filter(|seconds| *seconds >= 0.0));
    let seconds = seconds.map_err(|reason| complain(ui, reason)).ok().map(|seconds| seconds.unwrap_or(usual));
    let command = seconds.map(|seconds| Command::configure(move |settings| settings.solver.seconds = seconds));
    accept_or_cancel(ui, text::apply(), command, commands)
}

pub(super) fn count(typed: &str) -> Option<usize> {
    typed.parse::<u32>().ok().map(|count| count as usize)
}

/// In Portuguese, the day comes before the month.
pub(super) fn date(typed: &str) -> Option<NaiveDate> {
    cp_filter::parse_date(typed, (text::language() == Language::Portuguese).then_some(DateOrder::DayFirst))
}

/// Each change takes effect and is saved at once.
pub(super) fn graph(ui: &mut Ui, current: &GraphOptions, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::graph_options());
    let (mut options, usual) = (current.clone(), say(text::automatic()));
    form(ui, |ui| {
        field(ui, text::title(), &mut options.title, &usual);
        field(ui, text::x_title(), &mut options.x_title, &usual);
        field(ui, text::y_title(), &mut options.y_title, &usual);
        let colours = [
            (text::frontier_colour(), &mut options.frontier_colour),
            (text::selection_colour(), &mut options.selection_colour),
            (text::tangent_colour(), &mut options.tangent_colour),
        ];
        colours
            .into_iter()
            .for_each(|(control, colour)| _ = labelled(ui, control, |ui, _| ui.color_edit_button_srgb(&mut colour.0)));
        choice(ui, text::notation(), &mut options.notation, &keywords());
        let digits =
            [(None, usual.clone())].into_iter().chain((1..=6).map(|digits| (Some(digits), digits.to_string())));
        choice(ui, text::digits(), &mut options.digits, &digits.collect::<Vec<_>>());
        checkbox(ui, &mut options.shows_tangents, text::show_tangents());
        checkbox(ui, &mut options.shows_assets, text::show_assets());
        ui.end_row();
        checkbox(ui, &mut options.shows_lower_branch, text::show_lower_branch());
        checkbox(ui, &mut options.shows_cloud, text::show_cloud());
        ui.end_row();
        checkbox(ui, &mut options.shows_comparisons, text::show_comparisons());
    });
    let is_done = buttons(ui, |ui| {
        let is_done = main_button(ui, text::close());
        if button(ui, text::reset_graph()) {
            options = GraphOptions::default();
        }
        is_done
    });
    commands.extend((options != *current).then(|| Command::configure(|settings| settings.graph = options)));
    is_done
}

/// Each change takes effect and is saved at once.
pub(super) fn numbers(ui: &mut Ui, current: NumberFormat, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::number_options());
    ui.label(say(text::numbers_advice()));
    let mut format = current;
    form(ui, |ui| {
        choice(ui, text::notation(), &mut format.notation, &keywords());
        choice(
            ui,
            text::digits(),
            &mut format.digits,
            &(1..=17).map(|digits| (digits, digits.to_string())).collect::<Vec<_>>(),
        );
        choice(ui, text::decimal_mark(), &mut format.decimal, &keywords());
        ui.weak(say(text::example()));
        ui.weak(format.format(0.093_876_543_21));
    });
    commands.extend((format != current).then(|| Command::configure(move |settings| settings.numbers = format)));
    buttons(ui, |ui| {
        let is_done = main_button(ui, text::close());
        commands.extend(button(ui, text::reset_numeric()).then_some(Command::ResetNumeric));
        is_done
    })
}

pub(super) fn report(ui: &mut Ui, head: &mut ReportOptions, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::report_options());
    form(ui, |ui| {
        field(ui, text::report_title(), &mut head.title, &say(text::automatic()));
        field(ui, text::author(), &mut head.author, "");
    });
    let head = head.clone();
    accept_or_cancel(ui, text::apply(), Some(Command::configure(|settings| settings.report = head)), commands)
}

pub(super) fn editor(ui: &mut Ui, program: &mut String, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::editor_options());
    form(ui, |ui| field(ui, text::editor_program(), program, &say(text::follow_system())));
    let program = program.clone();
    accept_or_cancel(
        ui,
        text::apply(),
        Some(Command::prefer(|preferences| preferences.external_editor = program)),
        commands,
    )
}
