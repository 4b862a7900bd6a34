//! The grid in which the estimates of an exercise are typed or pasted.

use crate::command::{Command, OnSession};
use crate::grid::{Column, Grid, MOST_ASSETS};
use crate::text::{self, say};
use crate::theme::colours;
use crate::views::{Kept, Scene};
use crate::widgets::{self, empty_state};
use cp_core::{Diagnostic, Message};
use cp_pipeline::OwnEstimates;
use cp_store::files;
use egui::{Align2, Event, RichText, TextEdit, Ui};

const CELL_WIDTH: f32 = 64.0;
const NAME_WIDTH: f32 = 96.0;

#[derive(Default)]
pub(super) struct TypingPage {
    /// What the files hold; none if the grid cannot show it.
    stored: Kept<Option<Grid>>,
    /// What they held when the grid was last shown.
    origin: Option<Grid>,
    /// What is wrong with the grid as it last was.
    verdict: Option<(Grid, Option<Diagnostic>)>,
}

impl TypingPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let store = scene.session.project.store.clone();
        let load = || match OwnEstimates::load(&*store) {
            Some(own) => (own.names.len() <= MOST_ASSETS).then(|| Grid::of(&own, text::decimal_mark_in_use())),
            None => (!store.uses(files::MODPS)).then(Grid::blank),
        };
        let stored = self.stored.get(scene.session, (), load).clone();
        if self.origin != stored {
            self.origin.clone_from(&stored);
            scene.session.grid.take_if(|grid| !grid.is_changed);
        }
        let Some(mut grid) = scene.session.grid.take().or(stored) else {
            return empty_state(ui, text::grid_unreadable(), |ui| {
                scene.button(ui, text::go_to(files::MODPS), |_| OnSession::Edit(files::MODPS.into()).into());
            });
        };
        self.verdict.take_if(|(judged, _)| *judged != grid);
        let (_, fault) = self.verdict.get_or_insert_with(|| (grid.clone(), grid.estimates().err()));
        let is_reverted = ui.horizontal_wrapped(|ui| buttons(ui, scene, &mut grid, fault.is_none())).inner;
        match (grid.question(), fault.as_ref().filter(|_| grid.is_changed)) {
            (Some(question), _) => ui.horizontal_wrapped(|ui| ask(ui, question, &mut grid)).response,
            (_, Some(fault)) => ui.label(widgets::with_code(ui, &say(fault.message().clone()), colours(ui).warning)),
            _ if grid.is_changed && scene.session.latest.filtered.is_none() => {
                ui.colored_label(colours(ui).warning, say(text::unapplied()))
            }
            _ if scene.session.latest.filtered.is_some() => ui.weak(say(text::grid_beats_prices())),
            _ => ui.weak(say(text::grid_advice())),
        };
        if grid.market.is_some() {
            ui.horizontal_wrapped(|ui| market(ui, &mut grid));
        }
        egui::ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            egui::Grid::new("typing").spacing([3.0, 2.0]).min_col_width(0.0).show(ui, |ui| {
                scene.commands.extend(cells(ui, &mut grid).err().map(Command::Complain));
            });
        });
        scene.session.grid = (!is_reverted).then_some(grid);
    }
}

fn ask(ui: &mut Ui, question: Message, grid: &mut Grid) {
    ui.colored_label(colours(ui).warning, say(question));
    if widgets::button(ui, text::in_percent()) {
        grid.take_as_percentages(text::decimal_mark_in_use());
    }
    grid.is_literal |= widgets::button(ui, text::as_typed());
}

/// Says whether the user gives the changes up.
fn buttons(ui: &mut Ui, scene: &mut Scene, grid: &mut Grid, is_valid: bool) -> bool {
    for (holds_covariances, control) in [(false, text::as_correlations()), (true, text::as_covariances())] {
        let is_shown = grid.market.is_none() && grid.holds_covariances == holds_covariances;
        if widgets::toggle(ui, is_shown, control) && !is_shown {
            if grid.market.is_some() {
                grid.leave_single_index(text::decimal_mark_in_use());
            }
            if grid.holds_covariances != holds_covariances {
                grid.change_kind(text::decimal_mark_in_use());
                grid.is_changed |= is_valid;
            }
        }
    }
    if widgets::toggle(ui, grid.market.is_some(), text::as_single_index()) && grid.market.is_none() {
        grid.take_single_index(text::decimal_mark_in_use());
    }
    ui.separator();
    if widgets::button_if(ui, grid.rows.len() < MOST_ASSETS, text::add_asset()) {
        grid.grow_to(grid.rows.len() + 1);
    }
    let is_applied =
        ui.add_enabled_ui(is_valid && grid.is_changed, |ui| widgets::main_button(ui, text::apply_grid())).inner;
    scene.commands.extend(is_applied.then_some(OnSession::ApplyGrid.into()));
    widgets::button_if(ui, grid.is_changed, text::revert_grid())
}

fn market(ui: &mut Ui, grid: &mut Grid) {
    let controls = [text::market_return(), text::market_risk(), text::riskless_rate()];
    for (cell, control) in grid.market.iter_mut().flatten().zip(controls) {
        let (label, tip) = widgets::parts(control);
        let caption = ui.label(label);
        let field = TextEdit::singleline(cell).align(Align2::RIGHT_CENTER).desired_width(CELL_WIDTH - 12.0);
        grid.is_changed |= ui.add(field).labelled_by(caption.id).on_hover_text(tip).changed();
    }
}

fn cells(ui: &mut Ui, grid: &mut Grid) -> Result<(), Diagnostic> {
    let columns = grid.columns(grid.rows.len());
    let heading = |column: &Column| match *column {
        Column::Name => say(text::grid_name()),
        Column::Return => say(text::grid_return()),
        Column::Risk => say(text::grid_risk()),
        Column::Beta => say(text::grid_beta()),
        Column::Residual => say(text::grid_residual()),
        Column::Matrix(asset) if grid.rows[asset].name.trim().is_empty() => (asset + 1).to_string(),
        Column::Matrix(asset) => grid.rows[asset].name.clone(),
    };
    let headings: Vec<String> = columns.iter().map(heading).collect();
    ui.label("");
    let width = |column: &Column| if *column == Column::Name { NAME_WIDTH } else { CELL_WIDTH };
    for (column, heading) in columns.iter().zip(&headings) {
        ui.add_sized([width(column), 16.0], egui::Label::new(RichText::new(heading).small().weak()).truncate());
    }
    ui.end_row();
    let (mut removed, mut pasted) = (None, None);
    for row in 0..grid.rows.len() {
        let name = say(text::remove_asset(row + 1));
        if ui
            .add_enabled(grid.rows.len() > 1, egui::Button::new("×").frame(false))
            .accessible_name(&name)
            .on_hover_text(&name)
            .clicked()
        {
            removed = Some(row);
        }
        for (column, heading) in
            columns.iter().zip(&headings).filter(|(column, _)| !matches!(column, Column::Matrix(other) if *other > row))
        {
            let id = ui.scope_id().with((row, column));
            if ui.memory(|memory| memory.has_focus(id)) {
                pasted = take_block(ui).map(|block| (row, *column, block));
            }
            let usual = match column {
                Column::Matrix(own) if *own == row && !grid.holds_covariances => "1",
                Column::Return if grid.market.is_some() => "CAPM",
                _ => "",
            };
            let align = if *column == Column::Name { Align2::LEFT_CENTER } else { Align2::RIGHT_CENTER };
            let field = TextEdit::singleline(grid.cell(row, *column)).id(id).hint_text(usual).align(align);
            let response =
                ui.add_sized([width(column), 20.0], field).accessible_name(say(text::grid_cell(heading, row + 1)));
            grid.is_changed |= response.on_hover_text(say(text::grid_advice())).changed();
        }
        ui.end_row();
    }
    if let Some(row) = removed {
        grid.remove(row);
        grid.is_changed = true;
    }
    pasted.map_or(Ok(()), |(row, column, block)| grid.paste(row, column, &block))
}

/// A paste of several cells, before the field can take it for one.
fn take_block(ui: &Ui) -> Option<String> {
    let is_block = |event: &mut Event| matches!(event, Event::Paste(text) if text.trim().contains(['\t', '\n', ';']));
    match ui.input_mut(|input| input.events.extract_if(.., is_block).next()) {
        Some(Event::Paste(block)) => Some(block),
        _ => None,
    }
}
