//! A price file's cells under each column's role. A click overrules the guess.

use crate::text::{self, say};
use crate::theme::{self, ROW_HEIGHT, colours};
use crate::widgets;
use cp_filter::{Layout, Role, SheetView};
use egui::{Align2, Button, Color32, FontId, Rect, RichText, ScrollArea, Ui, UiBuilder, pos2, vec2};

const LINE_WIDTH: f32 = 40.0;
const COLUMN_WIDTH: f32 = 96.0;
const CELL_HEIGHT: f32 = 18.0;

#[derive(Default)]
pub(super) struct CellsView {
    /// None until the user turns to one.
    sheet: Option<String>,
}

impl CellsView {
    pub(super) fn show(&mut self, ui: &mut Ui, sheets: &[SheetView], layout: &mut Layout) {
        let turned_to = sheets.iter().find(|sheet| Some(&sheet.name) == self.sheet.as_ref());
        let Some(sheet) = turned_to.or(sheets.iter().find(|sheet| sheet.is_used)).or(sheets.first()) else { return };
        ui.horizontal_wrapped(|ui| {
            if sheets.len() > 1 {
                self.choose_sheet(ui, sheets, sheet, layout);
            }
            if widgets::button_if(ui, *layout != Layout::default(), text::guess_again()) {
                *layout = Layout::default();
            }
            ui.weak(say(if sheet.is_reshaped { text::cells_reshaped() } else { text::cells_advice() }));
        });
        ScrollArea::both().id_salt(&sheet.name).auto_shrink(false).show_viewport(ui, |ui, seen| {
            let size = vec2(
                LINE_WIDTH + COLUMN_WIDTH * sheet.columns.len() as f32,
                ROW_HEIGHT + 2.0 + CELL_HEIGHT * sheet.rows.len() as f32,
            );
            let origin = ui.allocate_space(size).1.min;
            let place = |x: f32| (((x - LINE_WIDTH) / COLUMN_WIDTH).max(0.0) as usize).min(sheet.columns.len());
            let shown = place(seen.left())..place(seen.right() + COLUMN_WIDTH);
            let left = |column: usize| origin.x + LINE_WIDTH + COLUMN_WIDTH * column as f32;
            // The roles stay in sight while the rows scroll under them.
            let roles_top = origin.y + seen.top();
            let mut rows = ui.new_child(UiBuilder::new().max_rect(Rect::from_min_size(origin, size)));
            rows.shrink_clip_rect(Rect::everything_below(roles_top + ROW_HEIGHT + 2.0));
            for (row, (line, cells)) in sheet.rows.iter().enumerate() {
                let top = origin.y + ROW_HEIGHT + 2.0 + CELL_HEIGHT * row as f32;
                let at = Rect::from_min_size(pos2(origin.x, top), vec2(LINE_WIDTH - 4.0, CELL_HEIGHT));
                line_button(&mut rows, at, sheet, *line, layout);
                for column in shown.clone() {
                    let at = Rect::from_min_size(pos2(left(column), top), vec2(COLUMN_WIDTH - 2.0, CELL_HEIGHT));
                    cell(&rows, at, cells.get(column).map_or("", String::as_str), sheet, column, *line);
                }
            }
            for column in shown {
                let at = Rect::from_min_size(pos2(left(column), roles_top), vec2(COLUMN_WIDTH - 2.0, ROW_HEIGHT));
                role_button(ui, at, sheet, column, layout);
            }
        });
    }

    fn choose_sheet(&mut self, ui: &mut Ui, sheets: &[SheetView], shown: &SheetView, layout: &mut Layout) {
        let names: Vec<(&str, String)> = sheets.iter().map(|sheet| (sheet.name.as_str(), sheet.name.clone())).collect();
        let mut name = shown.name.as_str();
        if ui.horizontal(|ui| widgets::choice(ui, text::sheet(), &mut name, &names)).inner {
            self.sheet = Some(name.to_owned());
        }
        let mut is_used = shown.is_used;
        if widgets::checkbox(ui, &mut is_used, text::read_sheet()) {
            let is_wanted = |sheet: &&SheetView| if sheet.name == shown.name { is_used } else { sheet.is_used };
            layout.sheets = sheets.iter().filter(is_wanted).map(|sheet| sheet.name.clone()).collect();
            self.sheet = Some(shown.name.clone());
        }
    }
}

fn role_button(ui: &mut Ui, at: Rect, sheet: &SheetView, column: usize, layout: &mut Layout) {
    let (shown, role) = (&sheet.columns[column], say(sheet.columns[column].role.name()));
    let button = Button::new(RichText::new(&role).color(ink(ui, shown.role))).right_text("▾").truncate();
    let mut ui = ui.new_child(UiBuilder::new().id_salt(column).max_rect(at));
    ui.spacing_mut().button_padding.x = 4.0;
    let name = say(text::column_role(column + 1, role));
    let response = ui.put(at, button).accessible_name(name).on_hover_ui(|ui| {
        if !shown.header.is_empty() {
            ui.label(widgets::strong(&shown.header));
        }
        ui.label(widgets::with_code(ui, &say(shown.reason.clone()), colours(ui).text));
    });
    egui::Popup::menu(&response).show(|ui| {
        for (role, control) in [
            (Role::Price, text::use_as_price()),
            (Role::Date, text::use_as_date()),
            (Role::Ticker, text::use_as_ticker()),
            (Role::Ignored, text::do_not_use()),
        ] {
            if widgets::button_if(ui, role != shown.role, control) {
                sheet.assign(layout, column, role);
            }
        }
    });
}

fn line_button(ui: &mut Ui, at: Rect, sheet: &SheetView, line: usize, layout: &mut Layout) {
    if sheet.is_reshaped {
        return;
    }
    let (name, tip) = widgets::parts(text::header_line(line));
    let mut ui = ui.new_child(UiBuilder::new().id_salt(("line", line)).max_rect(at));
    ui.spacing_mut().interact_size.y = CELL_HEIGHT;
    ui.spacing_mut().button_padding = vec2(2.0, 0.0);
    let button = Button::selectable(sheet.header_row == Some(line), RichText::new(line.to_string()).small().weak());
    if ui.put(at, button).accessible_name(name).on_hover_text(tip).clicked() {
        // A second click on the chosen line says that there is no header.
        layout.header_row = Some(if layout.header_row == Some(line) { 0 } else { line });
    }
}

fn cell(ui: &Ui, at: Rect, text: &str, sheet: &SheetView, column: usize, line: usize) {
    let (painter, role) = (ui.painter_at(at), sheet.columns[column].role);
    let is_above = !sheet.is_reshaped && sheet.header_row.is_some_and(|header| line < header);
    if role == Role::Price && !is_above {
        painter.rect_filled(at, 0.0, colours(ui).tint.gamma_multiply(0.6));
    }
    let is_header = !sheet.is_reshaped && sheet.header_row == Some(line);
    let font = if is_header { theme::bold(theme::SMALL) } else { FontId::proportional(theme::SMALL) };
    let is_read = matches!(role, Role::Price | Role::Date | Role::Ticker) && !is_above;
    let colour = if is_read { colours(ui).text } else { colours(ui).weak };
    painter.text(
        at.left_center() + vec2(4.0, 0.0),
        Align2::LEFT_CENTER,
        text.replace(char::is_control, " "),
        font,
        colour,
    );
}

fn ink(ui: &Ui, role: Role) -> Color32 {
    match role {
        Role::Price => colours(ui).accent,
        Role::Date | Role::Ticker => colours(ui).good,
        _ => colours(ui).weak,
    }
}
