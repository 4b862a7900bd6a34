//! A study's table as a grid. Typing changes the file's text in the editor, which is saved as any other is.

use crate::command::OnSession;
use crate::session::Session;
use crate::text::{self, say};
use crate::theme::{ROW_HEIGHT, colours};
use crate::views::Scene;
use crate::widgets;
use cp_core::{Diagnostic, Failure, Unwatched};
use cp_filter::Cells;
use cp_study::Table;
use egui::{TextEdit, Ui};
use egui_extras::{Column, TableBuilder};

const SHOWN_ROWS: usize = 20_000;
const SHOWN_COLUMNS: usize = 16;

#[derive(Default)]
pub(super) struct TableGrid {
    /// The table, and the revision of the session that it was read at.
    read_at: Option<(&'static str, u64)>,
    /// The bytes that the rows stand for, so that a half-typed cell is not tidied away.
    bytes: Vec<u8>,
    rows: Vec<Vec<String>>,
    /// None if it cannot be typed in: it is a workbook, or too large for the editor.
    separator: Option<u8>,
    name: String,
    trouble: Option<Diagnostic>,
}

impl TableGrid {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene, table: &Table, errors: &[Diagnostic]) {
        if self.read_at.replace((table.file, scene.session.revision)) != Some((table.file, scene.session.revision)) {
            self.trouble =
                self.read(scene.session, table).err().and_then(|failure| failure.diagnostics().into_iter().next());
        }
        let own =
            |error: &&Diagnostic| error.place().is_some_and(|place| place.file == self.name && place.line.is_some());
        let errors = Vec::from_iter(self.trouble.iter().chain(errors.iter().filter(own)).cloned());
        let mut is_changed = false;
        ui.horizontal(|ui| {
            if self.separator.is_none() {
                ui.weak(say(text::grid_only_shows(&self.name)));
            } else if widgets::button(ui, text::add_row()) {
                self.rows.push(vec![String::new(); self.rows[0].len()]);
                is_changed = true;
            }
            let (advice, colour) = match errors.first() {
                Some(error) => (in_a_line(error), colours(ui).error),
                None => (widgets::parts((table.title)()).1, colours(ui).weak),
            };
            ui.add(egui::Label::new(egui::RichText::new(advice).color(colour)).truncate());
        });
        is_changed |= self.cells(ui, &errors);
        if let Some(separator) = self.separator.filter(|_| is_changed) {
            let text = self.text(separator);
            self.bytes = text.clone().into_bytes();
            let outcome = scene.session.documents.type_into(&*scene.session.project.store, &self.name, text);
            scene.session.attempt(outcome);
            scene.commands.push(OnSession::Edited.into());
        }
    }

    fn read(&mut self, session: &Session, table: &Table) -> Result<(), Failure> {
        let store = &*session.project.store;
        let entry = cp_project::table_entry(store, table.file)?;
        let name = entry.as_ref().map_or(table.file, |entry| entry.name()).to_owned();
        let bytes = match (session.documents.dirty().find(|document| document.name.eq_ignore_ascii_case(&name)), entry)
        {
            (Some(typed), _) => typed.text.clone().into_bytes(),
            (None, Some(entry)) => store.bytes(&entry)?,
            (None, None) => say((table.starter)()).into_bytes(),
        };
        if (&name, &bytes) == (&self.name, &self.bytes) {
            return Ok(());
        }
        (self.name, self.bytes, self.rows, self.separator) = (name, Vec::new(), Vec::new(), None);
        let sheets = Cells::read(&bytes, &Unwatched).map_err(|failure| failure.in_file(&self.name))?;
        if let Some(cells) = sheets.iter().max_by_key(|cells| cells.rows()) {
            for row in 0..cells.rows().min(SHOWN_ROWS) {
                // A row keeps its line, which errors name.
                self.rows.resize(cells.line(row).saturating_sub(1).clamp(self.rows.len(), SHOWN_ROWS), Vec::new());
                self.rows.push(cells.row(row).take(SHOWN_COLUMNS + 1).map(String::from).collect());
            }
            let width = self.rows.iter().map(Vec::len).max().unwrap_or(0);
            self.rows.iter_mut().for_each(|row| row.resize(width, String::new()));
            let is_whole = self.rows.len() < SHOWN_ROWS && (1..=SHOWN_COLUMNS).contains(&width);
            let is_text = !bytes.starts_with(b"PK") && !self.name.to_lowercase().ends_with(".xls");
            self.separator =
                cells.separator().filter(|own| *own != b' ' && is_whole && is_text && bytes.len() < 300_000);
        }
        self.bytes = bytes;
        Ok(())
    }

    /// Says whether any has changed.
    fn cells(&mut self, ui: &mut Ui, errors: &[Diagnostic]) -> bool {
        let (width, mut is_changed, mut removed) = (self.rows.first().map_or(0, Vec::len), false, None);
        let wide =
            ((ui.available_width() - 80.0) / width.max(1) as f32 - ui.spacing().item_spacing.x).clamp(40.0, 130.0);
        let grid =
            TableBuilder::new(ui).auto_shrink(false).column(Column::exact(34.0)).columns(Column::exact(wide), width);
        grid.column(Column::exact(20.0)).min_scrolled_height(40.0).body(|body| {
            body.rows(ROW_HEIGHT, self.rows.len(), |mut row| {
                let index = row.index();
                let is_wrong = errors.iter().any(|error| error.place().and_then(|place| place.line) == Some(index + 1));
                row.col(|ui| {
                    _ = ui.colored_label(
                        if is_wrong { colours(ui).error } else { colours(ui).weak },
                        (index + 1).to_string(),
                    )
                });
                for (column, cell) in self.rows[index].iter_mut().enumerate() {
                    row.col(|ui| {
                        let field = TextEdit::singleline(cell)
                            .interactive(self.separator.is_some())
                            .margin(egui::vec2(4.0, 1.0));
                        is_changed |=
                            ui.add(field).accessible_name(say(text::table_cell(index + 1, column + 1))).changed();
                    });
                }
                row.col(|ui| {
                    let (label, tip) = widgets::parts(text::remove_row(index + 1));
                    if self.separator.is_some()
                        && index > 0
                        && ui.small_button("×").accessible_name(label).on_hover_text(tip).clicked()
                    {
                        removed = Some(index);
                    }
                });
            });
        });
        removed.map(|index| self.rows.remove(index)).is_some() || is_changed
    }

    fn text(&self, separator: u8) -> String {
        let separator = char::from(separator);
        let quoted = |cell: &String| {
            if cell.contains([separator, '"', '\n']) {
                format!("\"{}\"", cell.replace('"', "\"\""))
            } else {
                cell.clone()
            }
        };
        self.rows
            .iter()
            .map(|row| Vec::from_iter(row.iter().map(quoted)).join(separator.encode_utf8(&mut [0; 4])) + "\n")
            .collect()
    }
}

fn in_a_line(error: &Diagnostic) -> String {
    let line = error.place().and_then(|place| place.line).map(|line| format!("{line}: "));
    let words = Vec::from_iter([error.message()].into_iter().chain(error.hints()).map(|message| say(message.clone())));
    line.unwrap_or_default() + &words.join("; ")
}
