//! One sheet under its own letters and numbers, which stay in sight while it scrolls.

use crate::text::{self, say};
use crate::theme::{self, ROW_HEIGHT, colours};
use crate::widgets;
use cp_filter::{Area, Layout, Role, SheetView};
use egui::{
    Align2, Button, Color32, FontId, Pos2, Rect, RichText, ScrollArea, Sense, Stroke, Ui, UiBuilder, pos2, vec2,
};

const LINE_WIDTH: f32 = 46.0;
const COLUMN_WIDTH: f32 = 112.0;
const LETTER_WIDTH: f32 = 28.0;
const CELL_HEIGHT: f32 = 18.0;
const HEAD_HEIGHT: f32 = ROW_HEIGHT + 2.0;

#[derive(Default)]
pub(super) struct SheetGrid {
    /// The column and the line at which a drag began.
    anchor: Option<(usize, usize)>,
    /// The cells of the last error that was scrolled to.
    shown_trouble: Option<Area>,
}

/// Where the cells are on the screen.
struct Places<'a> {
    sheet: &'a SheetView,
    /// The corner of cell A1, wherever it has scrolled to.
    origin: Pos2,
}

impl Places<'_> {
    fn rect(&self, column: usize, row: usize) -> Rect {
        let size = vec2(COLUMN_WIDTH, CELL_HEIGHT);
        Rect::from_min_size(self.origin + vec2(column as f32, row as f32) * size, size)
    }

    /// The nearest column and row.
    fn at(&self, point: Pos2) -> (usize, usize) {
        let place = (point - self.origin) / vec2(COLUMN_WIDTH, CELL_HEIGHT);
        ((place.x as usize).min(self.sheet.columns.len() - 1), (place.y as usize).min(self.sheet.rows.len() - 1))
    }

    fn cell_at(&self, point: Pos2) -> (usize, usize) {
        let (column, row) = self.at(point);
        (column, self.sheet.rows[row].0)
    }
}

impl SheetGrid {
    /// Gives the cells that the user has just dragged over. `marked` are the dates and the prices so far.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        sheet: &SheetView,
        marked: &[Area],
        layout: &mut Layout,
    ) -> Option<Area> {
        if sheet.rows.is_empty() || sheet.columns.is_empty() {
            return None;
        }
        let scroll = ScrollArea::both()
            .auto_shrink(false)
            .scroll_bar_visibility(egui::scroll_area::ScrollBarVisibility::AlwaysVisible);
        let shown = scroll.show_viewport(ui, |ui, seen| {
            let size = vec2(COLUMN_WIDTH * sheet.columns.len() as f32, CELL_HEIGHT * (sheet.rows.len() + 1) as f32);
            let (id, whole) = ui.allocate_space(size + vec2(LINE_WIDTH, HEAD_HEIGHT));
            let (places, seen) = (
                Places { sheet, origin: whole.min + vec2(LINE_WIDTH, HEAD_HEIGHT) },
                seen.translate(whole.min.to_vec2()),
            );
            let body = Rect::from_min_max(seen.min + vec2(LINE_WIDTH, HEAD_HEIGHT), seen.max);
            let (dragged, is_dropped) = self.drag(ui, id, &places, body);
            self.scroll_to_trouble(ui, &places);

            let ((left, top), (right, bottom)) = (places.at(body.min), places.at(body.max));
            let areas = [marked, dragged.as_slice()].concat();
            let mut lines = ui.new_child(UiBuilder::new().max_rect(whole));
            lines.shrink_clip_rect(Rect::everything_below(body.top()));
            for row in top..=bottom {
                (left..=right).for_each(|column| cell(ui, body, &places, (column, row), &areas));
                let at = Rect::from_min_size(
                    pos2(seen.left(), places.rect(0, row).top()),
                    vec2(LINE_WIDTH - 4.0, CELL_HEIGHT),
                );
                line_button(&mut lines, at, sheet, sheet.rows[row].0, layout);
            }
            let mut heads = ui.new_child(UiBuilder::new().max_rect(whole));
            heads.shrink_clip_rect(Rect::everything_right_of(body.left()));
            let mut clicked = None;
            for column in left..=right {
                let at = Rect::from_min_size(
                    pos2(places.rect(column, 0).left(), seen.top()),
                    vec2(COLUMN_WIDTH - 4.0, ROW_HEIGHT),
                );
                if head(&mut heads, at, sheet, column, layout) {
                    clicked = Some(Area::between((column, 1), (column, Area::OPEN_END)));
                }
            }
            clicked.or(dragged.filter(|_| is_dropped))
        });
        shown.inner
    }

    /// The cells under a drag, and whether it has just ended.
    fn drag(&mut self, ui: &Ui, id: egui::Id, places: &Places, body: Rect) -> (Option<Area>, bool) {
        const SCROLL_BAR: f32 = 12.0;
        let response = ui.interact(
            body.with_max_x(body.right() - SCROLL_BAR).with_max_y(body.bottom() - SCROLL_BAR),
            id.with("drag"),
            Sense::drag(),
        );
        let response = response.accessible_name(say(text::sheet_cells())).on_hover_cursor(egui::CursorIcon::Cell);
        let Some(pointer) = response.interact_pointer_pos() else { return (None, false) };
        let start = ui.input(|input| input.pointer.press_origin()).unwrap_or(pointer);
        let anchor = *self.anchor.get_or_insert_with(|| places.cell_at(start));
        let beyond = pointer - body.shrink(SCROLL_BAR).clamp(pointer);
        if response.dragged() && beyond != egui::Vec2::ZERO {
            ui.scroll_with_delta_animation(-0.4 * beyond, egui::style::ScrollAnimation::none());
            ui.ctx().request_repaint();
        }
        self.anchor.take_if(|_| response.drag_stopped());
        // A click marks nothing.
        let corner = Some(places.cell_at(pointer)).filter(|corner| *corner != anchor);
        (corner.map(|corner| Area::between(anchor, corner)), response.drag_stopped())
    }

    fn scroll_to_trouble(&mut self, ui: &Ui, places: &Places) {
        if self.shown_trouble != places.sheet.trouble {
            self.shown_trouble.clone_from(&places.sheet.trouble);
            let Some(area) = &self.shown_trouble else { return };
            let row = places.sheet.rows.partition_point(|(line, _)| line < area.lines.start());
            ui.scroll_to_rect(places.rect(*area.columns.start(), row), Some(egui::Align::Center));
        }
    }
}

/// A column's letter and its role. Says whether the letter was clicked.
fn head(ui: &mut Ui, at: Rect, sheet: &SheetView, column: usize, layout: &mut Layout) -> bool {
    let (shown, letters) = (&sheet.columns[column], Area::letters(column));
    let mut ui = ui.new_child(UiBuilder::new().id_salt(column).max_rect(at));
    ui.spacing_mut().button_padding.x = 3.0;
    let (letter_at, role_at) = at.split_left_right_at_x(at.left() + LETTER_WIDTH);
    let (name, tip) = widgets::parts(text::whole_column(&letters));
    let is_clicked = ui
        .put(letter_at, Button::new(widgets::strong(&letters)).frame_when_inactive(false))
        .accessible_name(name)
        .on_hover_text(tip)
        .clicked();
    // What is marked has no guess to overrule.
    if sheet.is_reshaped || layout.ranges.iter().any(|range| range.is_on(&sheet.name) && range.areas.len() > 1) {
        return is_clicked;
    }
    let role = say(shown.role.name());
    let button = Button::new(RichText::new(&role).small().color(ink(&ui, shown.role))).right_text("▾").truncate();
    let response = ui.put(role_at, button).accessible_name(say(text::column_role(letters, role))).on_hover_ui(|ui| {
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
    is_clicked
}

fn line_button(ui: &mut Ui, at: Rect, sheet: &SheetView, line: usize, layout: &mut Layout) {
    let (name, tip) = widgets::parts(text::header_line(line));
    let mut ui = ui.new_child(UiBuilder::new().id_salt(("line", line)).max_rect(at));
    ui.spacing_mut().interact_size.y = CELL_HEIGHT;
    ui.spacing_mut().button_padding = vec2(2.0, 0.0);
    let button = Button::selectable(sheet.header_row == Some(line), RichText::new(line.to_string()).small().weak());
    let is_clicked = ui.put(at, button).accessible_name(name).on_hover_text(tip).clicked();
    if is_clicked && !sheet.is_reshaped {
        // A second click on the chosen line says that there is no header.
        layout.header_row = Some(if layout.header_row == Some(line) { 0 } else { line });
    }
}

/// Tinted by the areas that are being marked or, until there are any, by those that are read.
fn cell(ui: &Ui, body: Rect, places: &Places, (column, row): (usize, usize), marked: &[Area]) {
    let (sheet, at, colours) = (places.sheet, places.rect(column, row), colours(ui));
    let (painter, (line, cells)) = (ui.painter_at(at.intersect(body)), &sheet.rows[row]);
    let place_in = |areas: &[Area]| areas.iter().position(|area| area.has(column, *line));
    let place =
        if marked.is_empty() { sheet.read.iter().find_map(|range| place_in(&range.areas)) } else { place_in(marked) };
    let fill = match place {
        _ if sheet.trouble.as_ref().is_some_and(|area| area.has(column, *line)) => colours.error.gamma_multiply(0.25),
        Some(0) => colours.good.gamma_multiply(0.18),
        Some(_) => colours.tint,
        None => Color32::TRANSPARENT,
    };
    painter.rect_filled(at, 0.0, fill);
    // A stronger line stands for the rows that are folded away, or blank.
    let is_fold = sheet.rows.get(row + 1).is_some_and(|(next, _)| *next > line + 1);
    painter.hline(
        at.x_range(),
        at.bottom() - 0.5,
        if is_fold { Stroke::new(2.0, colours.weak) } else { Stroke::new(0.5, colours.line) },
    );
    painter.vline(at.right() - 0.5, at.y_range(), Stroke::new(0.5, colours.line));
    let is_header = sheet.header_row == Some(*line);
    let font = if is_header { theme::bold(theme::SMALL) } else { FontId::proportional(theme::SMALL) };
    let colour = if place.is_some() || is_header || sheet.read.is_empty() { colours.text } else { colours.weak };
    let text = cells.get(column).map_or("", String::as_str).replace(char::is_control, " ");
    painter.text(at.left_center() + vec2(4.0, 0.0), Align2::LEFT_CENTER, text, font, colour);
}

fn ink(ui: &Ui, role: Role) -> Color32 {
    match role {
        Role::Price => colours(ui).accent,
        Role::Date | Role::Ticker => colours(ui).good,
        _ => colours(ui).weak,
    }
}
