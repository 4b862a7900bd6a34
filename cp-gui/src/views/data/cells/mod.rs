//! A price file's cells, over the whole window. A click overrules a guess, and two drags replace them all.

mod sheet;

use crate::command::Command;
use crate::text::{self, say};
use crate::theme::colours;
use crate::views::Scene;
use crate::{dialogs, widgets};
use cp_core::Diagnostic;
use cp_filter::{Area, CellRange, Layout, Reading, SheetView};
use egui::{Key, KeyboardShortcut, Label, Modifiers, RichText, TextEdit, Ui};

/// All that is set for one file.
type Choices = (Reading, Layout);

pub(super) struct CellsDialog {
    pub file: String,
    /// None until the user turns to one.
    sheet: Option<String>,
    /// The dates and any prices of the table that is being marked.
    marked: Vec<Area>,
    /// The range as it is being typed.
    typed: Option<String>,
    /// The latest last.
    history: Vec<Choices>,
    grid: sheet::SheetGrid,
}

impl CellsDialog {
    pub(super) fn new(file: &str) -> Self {
        let (sheet, marked, typed, history, grid) = Default::default();
        Self { file: file.to_owned(), sheet, marked, typed, history, grid }
    }

    /// Says whether it is done with.
    pub(super) fn show(&mut self, ui: &Ui, scene: &mut Scene, error: Option<&Diagnostic>) -> bool {
        let (filter, sheets) = (&scene.session.settings.filter, scene.session.latest.sheets.get(&self.file).cloned());
        let before = (filter.own_reading(&self.file), filter.own_layout(&self.file));
        let (mut choices, sheets, size) = (before.clone(), sheets.unwrap_or_default(), ui.ctx().content_rect().size());
        let mut is_undone = false;
        let is_done = dialogs::modal(ui.ctx(), "cells", |ui| {
            ui.set_width(size.x - 60.0);
            ui.set_height(size.y - 60.0);
            ui.spacing_mut().item_spacing = egui::vec2(6.0, 4.0);
            ui.spacing_mut().combo_width = 60.0;
            let is_done = ui.horizontal(|ui| self.heading(ui, &mut choices, &mut is_undone)).inner;
            self.outcome(ui, scene, error);
            let turned_to = sheets.iter().find(|sheet| Some(&sheet.name) == self.sheet.as_ref());
            let troubled = || sheets.iter().find(|sheet| sheet.trouble.is_some() && error.is_some());
            let usual = || sheets.iter().find(|sheet| sheet.is_used).or(sheets.iter().find(|sheet| sheet.is_wanted));
            if let Some(sheet) = turned_to.or_else(troubled).or_else(usual).or(sheets.first()) {
                self.sheet = Some(sheet.name.clone());
                ui.horizontal_wrapped(|ui| self.file_controls(ui, &sheets, sheet, &mut choices));
                ui.horizontal(|ui| self.marking_controls(ui, &sheets, sheet, &mut choices.1));
                if let Some(area) =
                    ui.push_id(&sheet.name, |ui| self.grid.show(ui, sheet, &self.marked, &mut choices.1)).inner
                {
                    self.mark(area, &sheets, sheet, &mut choices.1);
                }
            }
            is_done
        });
        if choices != before {
            self.history.extend((!is_undone).then_some(before));
            let name = self.file.clone();
            scene
                .commands
                .push(Command::configure(move |settings| settings.filter.set_for_file(&name, choices.0, choices.1)));
        }
        is_done
    }

    fn heading(&mut self, ui: &mut Ui, choices: &mut Choices, is_undone: &mut bool) -> bool {
        let buttons = |ui: &mut Ui| {
            let is_done = widgets::main_button(ui, text::close_cells());
            if widgets::button_if(ui, *choices != Choices::default(), text::guess_again()) {
                (*choices, self.marked) = Default::default();
            }
            let shortcut = KeyboardShortcut::new(Modifiers::COMMAND, Key::Z);
            let is_asked = self.typed.is_none() && ui.input_mut(|input| input.consume_shortcut(&shortcut));
            if widgets::button_if(ui, !self.history.is_empty() || !self.marked.is_empty(), text::undo_cells())
                || is_asked
            {
                // Dates with no prices yet are in no setting.
                let has_only_dates =
                    self.marked.len() == 1 && choices.1.ranges.iter().all(|range| range.areas != self.marked);
                self.marked.pop();
                if !has_only_dates && let Some(earlier) = self.history.pop() {
                    (*choices, *is_undone) = (earlier, true);
                }
            }
            let name = Label::new(RichText::new(&self.file).heading()).truncate();
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| ui.add(name));
            is_done
        };
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), buttons).inner
    }

    /// What the file gives now, on one line, so that the cells never move under the pointer.
    fn outcome(&self, ui: &mut Ui, scene: &Scene, error: Option<&Diagnostic>) {
        let file =
            scene.session.latest.prices.iter().flat_map(|files| files.iter()).find(|file| file.name == self.file);
        let (said, colour) = match (file, error) {
            (Some(file), _) => {
                let (first, last) = file
                    .series
                    .iter()
                    .map(|series| series.span())
                    .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
                    .unwrap_or_default();
                let names: Vec<&str> = file.series.iter().map(|series| series.name()).collect();
                (text::cells_give(names.len(), first.to_string(), last.to_string(), names), colours(ui).good)
            }
            (None, Some(error)) => (error.message().clone(), colours(ui).error),
            (None, None) => (text::reading_cells(), colours(ui).weak),
        };
        ui.add(Label::new(widgets::with_code(ui, &say(said), colour)).truncate());
    }

    fn file_controls(&mut self, ui: &mut Ui, sheets: &[SheetView], shown: &SheetView, (reading, layout): &mut Choices) {
        if sheets.len() > 1 {
            let label = |sheet: &SheetView| {
                format!("{}{}", if sheet.is_used { "■ " } else { "" }, cp_core::text::shortened(&sheet.name, 30))
            };
            let names: Vec<(&str, String)> = sheets.iter().map(|sheet| (sheet.name.as_str(), label(sheet))).collect();
            let mut name = shown.name.as_str();
            if ui.horizontal(|ui| widgets::choice(ui, text::sheet(), &mut name, &names)).inner {
                (self.sheet, self.marked, self.typed) = (Some(name.to_owned()), Vec::new(), None);
            }
            let mut is_wanted = shown.is_wanted;
            if widgets::checkbox(ui, &mut is_wanted, text::read_sheet()) {
                shown.choose(sheets, layout, is_wanted);
            }
            ui.separator();
        }
        super::prices::optional(ui, text::name_after(), &mut layout.naming, None);
        super::prices::optional(ui, text::values(), &mut reading.values, None);
        super::prices::optional(ui, text::date_order(), &mut reading.date_order, None);
        super::prices::optional(ui, text::file_decimal(), &mut reading.decimal, None);
        if !shown.read.is_empty() && layout.period.is_none() {
            return;
        }
        super::prices::optional(ui, text::rows_without_dates(), &mut layout.period, None);
    }

    fn marking_controls(&mut self, ui: &mut Ui, sheets: &[SheetView], sheet: &SheetView, layout: &mut Layout) {
        let own: Vec<&CellRange> = layout.ranges.iter().filter(|range| range.is_on(&sheet.name)).collect();
        let written = |range: &&CellRange| CellRange { sheet: None, areas: range.areas.clone() }.to_string();
        let (mut typed, count) =
            (self.typed.take().unwrap_or_else(|| own.iter().map(written).collect::<Vec<_>>().join(" | ")), own.len());
        let parsed = |typed: &str| {
            typed.split('|').filter(|part| !part.trim().is_empty()).map(CellRange::parse).collect::<Option<Vec<_>>>()
        };
        let colour = if parsed(&typed).is_some() { colours(ui).text } else { colours(ui).error };
        let field =
            TextEdit::singleline(&mut typed).hint_text("A3:A250, C3:F250").text_color(colour).desired_width(190.0);
        let field = ui.horizontal(|ui| widgets::labelled(ui, text::typed_range(), |ui, _| ui.add(field))).inner;
        match parsed(&typed) {
            Some(ranges) if field.lost_focus() => {
                layout.ranges.retain(|range| !range.is_on(&sheet.name));
                ranges.into_iter().for_each(|range| sheet.mark(sheets, layout, range.areas));
                self.marked.clear();
            }
            Some(_) if !field.has_focus() => {}
            Some(_) | None => self.typed = Some(typed),
        }
        if sheets.len() > 1 && widgets::button_if(ui, count > 0, text::on_every_sheet()) {
            layout.ranges.retain(|range| range.is_on(&sheet.name));
            layout.ranges.iter_mut().for_each(|range| range.sheet = None);
        }
        if self.marked.len() > 1 && widgets::button(ui, text::another_table()) {
            self.marked.clear();
        }
        let prompt = match self.marked.len() {
            0 => text::drag_dates(),
            1 => text::drag_prices(),
            _ => text::drag_more(),
        };
        ui.add(Label::new(widgets::strong(say(prompt)).color(colours(ui).accent)).truncate());
    }

    fn mark(&mut self, area: Area, sheets: &[SheetView], sheet: &SheetView, layout: &mut Layout) {
        /// A year, a month and a day.
        const DATE_COLUMNS: usize = 3;
        let width = area.columns.end() - area.columns.start() + 1;
        let is_table = self.marked.is_empty() && width > 1 && area.lines.start() != area.lines.end();
        self.marked.push(area);
        if is_table || self.marked.len() > 1 {
            sheet.mark(sheets, layout, self.marked.clone());
        }
        if is_table && width > DATE_COLUMNS {
            self.marked.clear();
        }
    }
}
