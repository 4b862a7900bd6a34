//! Options > Filter: the settings of stage F.

use super::options::{Rates, count, date, optional};
use super::{accept_or_cancel, complain, form, heading};
use crate::command::Command;
use crate::session::Session;
use crate::text::{self, say, typed_number};
use crate::widgets::{checkbox, choice, field, keywords, labelled};
use cp_core::Message;
use cp_filter::{Covariance, Drift, Mean};
use cp_pipeline::{Settings, parse_number};
use cp_store::files;
use egui::Ui;

pub(crate) struct FilterForm {
    /// Holds the choices from lists; the fields below are as typed.
    chosen: cp_filter::Settings,
    final_date: String,
    interval: String,
    samples: String,
    extrap: String,
    hurst: String,
    deflator: String,
    extensions: String,
    halflife: String,
    drift: String,
    is_drift_auto: bool,
    rates: Rates,
}

impl FilterForm {
    pub(super) fn new(settings: &Settings) -> Self {
        let filter = &settings.filter;
        Self {
            chosen: filter.clone(),
            final_date: filter.final_date.map(|date| date.to_string()).unwrap_or_default(),
            interval: filter.interval.to_string(),
            samples: filter.samples.map(|samples| samples.to_string()).unwrap_or_default(),
            extrap: typed_number(filter.extrap),
            hurst: typed_number(filter.hurst),
            deflator: filter.deflator.clone().unwrap_or_default(),
            extensions: filter.extensions.join(", "),
            halflife: filter.halflife.map(typed_number).unwrap_or_default(),
            drift: if let Some(Drift::Fixed(drift)) = filter.beta_drift { typed_number(drift) } else { String::new() },
            is_drift_auto: filter.beta_drift == Some(Drift::Auto),
            rates: Rates::new(settings),
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, session: &Session, commands: &mut Vec<Command>) -> bool {
        heading(ui, text::filter_options());
        if session.project.store.has(files::MODPS) {
            ui.colored_label(ui.visuals().warn_fg_color, say(text::filter_unused()));
        }
        form(ui, |ui| {
            field(ui, text::final_date(), &mut self.final_date, &say(text::last_date()));
            field(ui, text::interval(), &mut self.interval, "1");
            word_or_number(
                ui,
                text::samples(),
                (&mut self.chosen.samples_common_span, text::common()),
                &mut self.samples,
                "90",
            );
            word_or_number(
                ui,
                text::extrap(),
                (&mut self.chosen.looks_a_year_ahead, text::a_year()),
                &mut self.extrap,
                "30",
            );
            choice(ui, text::moments_setting(), &mut self.chosen.moments, &keywords());
            field(ui, text::hurst(), &mut self.hurst, &typed_number(0.5));
            field(ui, text::deflator(), &mut self.deflator, &say(text::usual_deflator()));
            field(ui, text::extensions(), &mut self.extensions, &say(text::all_extensions()));
            labelled(ui, text::indices(), |ui, _| self.indices(ui, session));
            if !self.chosen.indices.is_empty() {
                word_or_number(
                    ui,
                    text::beta_drift(),
                    (&mut self.is_drift_auto, text::likeliest()),
                    &mut self.drift,
                    &say(text::none()),
                );
            }
            choice(ui, text::covariance(), &mut self.chosen.covariance, &keywords());
            if self.chosen.covariance == Covariance::Ewma {
                field(ui, text::halflife(), &mut self.halflife, "");
            }
            choice(ui, text::mean(), &mut self.chosen.mean, &keywords());
            if self.chosen.mean == Mean::Capm {
                field(ui, text::lend(), &mut self.rates.lend, "");
            }
        });
        let command = self.command().map_err(|reason| complain(ui, reason)).ok();
        accept_or_cancel(ui, text::apply(), command, commands)
    }

    fn indices(&mut self, ui: &mut Ui, session: &Session) -> egui::Response {
        let indices = &mut self.chosen.indices;
        let shown = if indices.is_empty() { say(text::none()) } else { indices.join(", ") };
        let list =
            egui::ComboBox::from_id_salt("indices").selected_text(shown).truncate().width(ui.spacing().combo_width);
        list.show_ui(ui, |ui| {
            let series = session.latest.prices.iter().flat_map(|files| files.iter()).flat_map(|file| &file.series);
            let mut names: Vec<String> =
                series.map(|series| series.name().to_owned()).chain(indices.iter().cloned()).collect();
            names.sort();
            names.dedup();
            for name in names {
                let position = indices.iter().position(|index| *index == name);
                match (ui.checkbox(&mut position.is_some(), &name).changed(), position) {
                    (true, Some(position)) => _ = indices.remove(position),
                    (true, None) => indices.push(name),
                    (false, _) => {}
                }
            }
        })
        .response
    }

    fn command(&self) -> Result<Command, Message> {
        let (mut filter, usual) = (self.chosen.clone(), cp_filter::Settings::default());
        filter.final_date = optional(&self.final_date, text::final_date(), date)?;
        filter.interval = optional(&self.interval, text::interval(), count)?.unwrap_or(usual.interval);
        filter.samples = optional(&self.samples, text::samples(), count)?;
        filter.extrap = optional(&self.extrap, text::extrap(), parse_number)?.unwrap_or(usual.extrap);
        filter.hurst = optional(&self.hurst, text::hurst(), parse_number)?.unwrap_or(usual.hurst);
        filter.halflife = optional(&self.halflife, text::halflife(), parse_number)?;
        let drift = if self.is_drift_auto {
            Some(Drift::Auto)
        } else {
            optional(&self.drift, text::beta_drift(), parse_number)?.map(Drift::Fixed)
        };
        filter.beta_drift = drift.filter(|_| !filter.indices.is_empty());
        // An empty deflator in the file means none at all, and stays.
        filter.deflator = Some(self.deflator.trim().to_owned())
            .filter(|name| !name.is_empty() || self.chosen.deflator.as_deref() == Some(""));
        filter.extensions = self
            .extensions
            .split([',', ';', ' ', '.', '*'])
            .filter(|word| !word.is_empty())
            .map(String::from)
            .collect();
        let market = self.rates.market()?;
        match filter.fault() {
            Some((_, error)) => Err(error.message().clone()),
            None if filter.mean == Mean::Capm && market.lend().is_none() => Err(text::capm_needs_rate()),
            None => Ok(Command::configure(move |settings| (settings.filter, settings.market) = (filter, market))),
        }
    }
}

/// A setting that is a number unless its box is ticked.
fn word_or_number(
    ui: &mut Ui,
    control: Message,
    (is_word, word): (&mut bool, Message),
    typed: &mut String,
    usual: &str,
) {
    labelled(ui, control, |ui, _| {
        let row = ui.horizontal(|ui| {
            let number = ui.add_enabled(
                !*is_word,
                egui::TextEdit::singleline(typed).hint_text(usual.to_owned()).desired_width(60.0),
            );
            checkbox(ui, is_word, word);
            number
        });
        row.inner
    });
}
