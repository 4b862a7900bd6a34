//! Each series as F read it, and the settings that settle what a file leaves in doubt.

use super::cells::CellsDialog;
use super::pasting::PasteDialog;
use super::readings;
use crate::command::{Command, OnFiles};
use crate::text::{self, say};
use crate::theme::{ROW_HEIGHT, colour, colours};
use crate::views::{Scene, axes};
use crate::widgets::{self, choice, empty_state, keywords};
use chrono::{Datelike, NaiveDate};
use cp_core::{Diagnostic, Message, Remedy, Severity};
use cp_filter::{Keyword, PriceFile, Series};
use cp_present::chart::{Area, tick_text};
use cp_store::files;
use egui::{RichText, Ui};
use egui_plot::Line;

#[derive(Default)]
pub(super) struct PricesPage {
    /// A file's name, and the position of a series in it.
    selected: Option<(String, usize)>,
    shows_readings: bool,
    cells: Option<CellsDialog>,
    pasting: Option<PasteDialog>,
}

enum Entry<'a> {
    Unread(&'a str, &'a Diagnostic),
    Series(&'a PriceFile, usize),
}

impl Entry<'_> {
    fn key(&self) -> (&str, usize) {
        match self {
            Self::Unread(name, _) => (name, 0),
            Self::Series(file, index) => (&file.name, *index),
        }
    }
}

impl PricesPage {
    pub(super) fn select_file(&mut self, path: &str) {
        self.selected = file_name(path).map(|name| (name.to_owned(), 0));
    }

    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let (files, messages) =
            (scene.session.latest.prices.clone().unwrap_or_default(), scene.session.messages.iter());
        let errors: Vec<Diagnostic> =
            messages.filter(|message| message.severity() == Severity::Error).cloned().collect();
        let unread = errors.iter().filter_map(|error| Some(Entry::Unread(file_name(&error.place()?.file)?, error)));
        let read = files.iter().flat_map(|file| (0..file.series.len()).map(move |index| Entry::Series(file, index)));
        let entries: Vec<Entry> =
            unread.filter(|entry| files.iter().all(|file| file.name != entry.key().0)).chain(read).collect();
        let error_of = |file: &str| {
            errors.iter().find(|error| error.place().and_then(|place| file_name(&place.file)) == Some(file))
        };
        self.cells.take_if(|cells| cells.show(ui, scene, error_of(&cells.file.clone())));
        self.pasting.take_if(|pasting| pasting.show(ui, scene));
        if entries.is_empty() {
            return empty_state(ui, text::no_prices_yet(), |ui| self.paste_button(ui));
        }
        // A file keeps the selection when a change takes its series away.
        let (name, index) = self.selected.as_ref().map_or(("", 0), |(name, index)| (name.as_str(), *index));
        let same_series = entries.iter().position(|entry| entry.key() == (name, index));
        let selected = same_series.or_else(|| entries.iter().position(|entry| entry.key().0 == name)).unwrap_or(0);
        egui::Panel::left("series")
            .frame(egui::Frame::NONE)
            .exact_size(150.0)
            .resizable(false)
            .show(ui, |ui| self.list(ui, scene, &entries, selected));
        egui::CentralPanel::no_frame()
            .frame(egui::Frame::NONE.inner_margin(egui::Margin { left: 10, ..Default::default() }))
            .show(ui, |ui| match entries[selected] {
                Entry::Unread(name, error) => {
                    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| self.unread(ui, scene, name, error));
                }
                Entry::Series(file, index) => {
                    describe(ui, scene, file, &file.series[index]);
                    self.reading(ui, scene, &file.name, Some(file));
                    match scene.session.latest.alternatives.get(&file.name).cloned() {
                        Some(others) if self.shows_readings && !others.is_empty() => {
                            egui::ScrollArea::vertical()
                                .auto_shrink(false)
                                .show(ui, |ui| readings::show(ui, scene, &others));
                        }
                        _ => plot(ui, scene, &file.series[index]),
                    }
                }
            });
    }

    fn paste_button(&mut self, ui: &mut Ui) {
        if widgets::button(ui, text::paste_cells()) {
            self.pasting = Some(PasteDialog::default());
        }
    }

    fn cells_button(&mut self, ui: &mut Ui, scene: &Scene, name: &str, control: Message) {
        let has_cells = scene.session.latest.sheets.get(name).is_some_and(|sheets| !sheets.is_empty());
        if has_cells && widgets::button(ui, control) {
            self.cells = Some(CellsDialog::new(name));
            self.selected.take_if(|(selected, _)| selected != name);
            self.selected.get_or_insert_with(|| (name.to_owned(), 0));
        }
    }

    /// Why a file was not read, and the ways in which it can be.
    fn unread(&mut self, ui: &mut Ui, scene: &mut Scene, name: &str, error: &Diagnostic) {
        let place = error.place().map(ToString::to_string).unwrap_or_default();
        ui.horizontal(|ui| {
            self.cells_button(ui, scene, name, text::mark_cells());
            ui.add(egui::Label::new(widgets::strong(place).color(colours(ui).error)).truncate());
        });
        let elsewhere = error.hints().iter().filter(|hint| hint.remedy() != Some(&Remedy::ShowPrices));
        readings::explain(ui, scene, &error.clone().with_hints(elsewhere.cloned().collect()));
        ui.add_space(4.0);
        self.reading(ui, scene, name, None);
    }

    /// All that the user can settle about a file.
    fn reading(&mut self, ui: &mut Ui, scene: &mut Scene, name: &str, file: Option<&PriceFile>) {
        let (filter, results) = (&scene.session.settings.filter, &scene.session.latest);
        let (before, layout) = (filter.own_reading(name), filter.own_layout(name));
        let others = results.alternatives.get(name).map_or(0, |others| others.len());
        let mut reading = before;
        ui.horizontal_wrapped(|ui| {
            if file.is_some() {
                self.cells_button(ui, scene, name, text::show_cells());
            }
            if file.is_some() && others > 0 {
                self.shows_readings ^= widgets::toggle(ui, self.shows_readings, text::other_readings(others));
            }
            ui.spacing_mut().combo_width = 60.0;
            optional(ui, text::date_order(), &mut reading.date_order, file.and_then(|file| file.date_order));
            optional(ui, text::file_decimal(), &mut reading.decimal, file.and_then(|file| file.decimal));
            optional(ui, text::values(), &mut reading.values, file.map(|file| file.values));
            let count = file.map(|file| file.series.len()).filter(|count| *count > 1);
            let control = count.map_or_else(text::remove_prices, text::remove_with_series);
            scene.button(ui, control, |_| OnFiles::Remove(vec![format!("{}/{name}", files::DATA)]).into());
        });
        if reading != before {
            // What the change does should show where it was made.
            self.selected.get_or_insert_with(|| (name.to_owned(), 0));
            let name = name.to_owned();
            scene
                .commands
                .push(Command::configure(move |settings| settings.filter.set_for_file(&name, reading, layout)));
        }
    }

    fn list(&mut self, ui: &mut Ui, scene: &Scene, entries: &[Entry], selected: usize) {
        let left_out = scene.session.latest.filtered.as_ref().map(|filtered| &filtered.estimates.notes.left_out);
        self.paste_button(ui);
        ui.spacing_mut().item_spacing.y = 0.0;
        egui::ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, entries.len(), |ui, shown| {
            for position in shown {
                let label = match entries[position] {
                    Entry::Unread(name, _) => RichText::new(format!("× {name}")).color(colours(ui).error),
                    Entry::Series(file, index)
                        if left_out.is_some_and(|names| names.contains_key(file.series[index].name())) =>
                    {
                        RichText::new(file.series[index].name()).weak().strikethrough()
                    }
                    Entry::Series(file, index) => RichText::new(file.series[index].name()),
                };
                let (name, index) = entries[position].key();
                let button = egui::Button::selectable(position == selected, label)
                    .right_text("")
                    .truncate()
                    .min_size(egui::vec2(140.0, ROW_HEIGHT));
                if ui.add(button).on_hover_text(name).clicked() {
                    self.selected = Some((name.to_owned(), index));
                }
            }
        });
    }
}

pub(super) fn file_name(path: &str) -> Option<&str> {
    // What follows is a file inside an archive.
    path.strip_prefix(files::DATA)?.strip_prefix('/')?.split('/').next()
}

fn describe(ui: &mut Ui, scene: &mut Scene, file: &PriceFile, series: &Series) {
    let (first, last) = series.span();
    ui.horizontal_wrapped(|ui| {
        ui.label(widgets::strong(series.name()));
        ui.label(say(text::series_source(&file.name, series.column())));
    });
    ui.weak(say(text::series_span(
        series.quotes().len(),
        series.spacing(),
        first.to_string(),
        last.to_string(),
        series.gaps(),
    )));
    if let Some(absence) =
        scene.session.latest.filtered.as_ref().and_then(|filtered| filtered.estimates.notes.left_out.get(series.name()))
    {
        let (reason, cure) = absence.explain(series.name());
        ui.horizontal_wrapped(|ui| {
            ui.label(widgets::with_code(ui, &format!("{}; {}", say(reason), say(cure.clone())), colours(ui).warning));
            scene.commands.extend(widgets::remedy(ui, &cure));
        });
    }
}

/// A list that shows what was understood until the user settles it. Its label stays on its line.
pub(super) fn optional<K: Keyword>(ui: &mut Ui, control: Message, value: &mut Option<K>, understood: Option<K>) {
    let automatic = say(understood.map_or_else(text::automatic, |found| text::as_found(found.label())));
    let words = keywords().into_iter().map(|(value, name)| (Some(value), name));
    let options: Vec<(Option<K>, String)> = [(None, automatic)].into_iter().chain(words).collect();
    if ui.available_size_before_wrap().x < 200.0 {
        ui.end_row();
    }
    ui.horizontal(|ui| choice(ui, control, value, &options));
}

/// The line breaks at each gap, and the sampled span is shaded.
fn plot(ui: &mut Ui, scene: &Scene, series: &Series) {
    let day = |date: NaiveDate| f64::from(date.num_days_from_ce());
    let spots: Vec<[f64; 2]> = series.quotes().iter().map(|quote| [day(quote.date), quote.price]).collect();
    let area = Area::around(&spots);
    let view = area.grown([0.02 * area.size()[0] + 1.0, 0.05 * area.size()[1] + 1e-3 * area.high[1]]);
    let format = scene.formats().fixed(2);
    let date = |day: f64, step: f64| {
        NaiveDate::from_num_days_from_ce_opt(day as i32)
            .map(|date| date.to_string()[..if step > 40.0 { 7 } else { 10 }].to_owned())
    };
    let axes: [axes::Axis; 2] = [
        (String::new(), Box::new(move |day, step| date(day, step).unwrap_or_default())),
        (String::new(), Box::new(move |value, step| tick_text(value, step, format))),
    ];
    let (colour, longest_step) =
        (colour(scene.session.palette.colour(series.name())), series.frequency().longest_step() as f64);
    let plotted = axes::plot(ui, "prices", ui.available_size(), axes).show(ui, |plot| {
        plot.set_plot_bounds(axes::bounds(view));
        for run in spots.chunk_by(|a, b| b[0] - a[0] <= longest_step) {
            match run {
                [lone] => plot.points(egui_plot::Points::new("", *lone).color(colour).radius(1.5).allow_hover(false)),
                _ => plot.line(Line::new("", run.to_vec()).color(colour).width(1.5).allow_hover(false)),
            }
        }
    });
    let (transform, frame) = (&plotted.transform, *plotted.transform.frame());
    if let Some((first, last)) = scene.session.latest.filtered.as_ref().map(|filtered| filtered.span) {
        let shaded = egui::Rect::from_x_y_ranges(
            transform.position_from_point_x(day(first))..=transform.position_from_point_x(day(last)),
            frame.y_range(),
        );
        ui.painter_at(frame).rect_filled(shaded, 0.0, colours(ui).accent.gamma_multiply(0.08));
        ui.painter_at(frame).text(
            shaded.right_bottom() - egui::vec2(4.0, 2.0),
            egui::Align2::RIGHT_BOTTOM,
            say(text::sampled()),
            egui::FontId::proportional(crate::theme::SMALL),
            colours(ui).accent,
        );
    }
    if let Some(pointer) = plotted.response.hover_pos() {
        let x = transform.value_from_position(pointer).x;
        let quote = series.quotes()[spots.partition_point(|spot| spot[0] < x - 0.5).min(spots.len() - 1)];
        plotted.response.on_hover_text_at_pointer(format!(
            "{}   {}",
            quote.date,
            cp_core::text::brief(quote.price).replace('.', format.decimal.word())
        ));
    }
}
