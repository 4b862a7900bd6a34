//! A setting's value while it is being typed or picked, and the control of each kind of setting.

use crate::percent;
use crate::session::Session;
use crate::text::{self, say, typed_number};
use crate::widgets::{self, checkbox, choice, field, labelled, percent_field};
use cp_core::{Language, Message};
use cp_filter::{DateOrder, Frequency, Keyword, Series};
use cp_pipeline::{Colour, Settings, parse_money, parse_number};
use cp_study::setting::{Field, Kind, Refusal, Setting, Value, Words};
use egui::Ui;
use std::collections::BTreeSet;

#[derive(Clone, PartialEq)]
pub(super) struct Draft {
    /// By a tick or from a list. It counts for more than what is typed.
    picked: Option<Value>,
    typed: String,
}

impl Draft {
    pub(super) fn of(kind: Kind, value: Option<Value>) -> Self {
        let is_picked = match kind {
            Kind::Truth
            | Kind::Digits
            | Kind::Colour
            | Kind::Series
            | Kind::ManySeries
            | Kind::Word(_)
            | Kind::Period => true,
            Kind::CountOr(_) | Kind::NumberOr(_) | Kind::RateOrSeries => matches!(value, Some(Value::Text(_))),
            Kind::Count
            | Kind::Number
            | Kind::Rate
            | Kind::Money
            | Kind::Sum
            | Kind::Date
            | Kind::Text
            | Kind::Rates
            | Kind::Chances
            | Kind::Phrases
            | Kind::List => false,
            // Data has a grid for these.
            Kind::Column | Kind::Columns => true,
        };
        if is_picked {
            return Self { picked: value, typed: String::new() };
        }
        let typed = match (kind, value) {
            (Kind::Rate | Kind::RateOrSeries, Some(Value::Number(rate))) => percent::typed(rate),
            (Kind::Money | Kind::Sum, Some(Value::Number(money))) => text::typed_money(money),
            (_, Some(Value::Number(number))) => typed_number(number),
            (_, Some(Value::Numbers(rates))) => Vec::from_iter(rates.into_iter().map(percent::typed)).join("; "),
            (_, Some(Value::Pairs(pairs))) => percent::typed_chances(&pairs),
            (_, Some(Value::Count(count))) => count.to_string(),
            (_, Some(Value::Date(date))) => date.to_string(),
            (_, Some(Value::Text(text))) => text,
            (_, Some(Value::List(texts))) => texts.join(", "),
            (_, Some(Value::Truth(_) | Value::Column(_) | Value::Columns(_)) | None) => String::new(),
        };
        Self { picked: None, typed }
    }

    pub(super) fn typed(&self) -> &str {
        self.typed.trim()
    }

    /// None stands for the default.
    pub(super) fn value(&self, setting: &Setting<Settings>) -> Result<Option<Value>, Refusal> {
        let typed = self.typed();
        // An empty text is a value of its own where the default is a text too.
        let may_be_empty = matches!(setting.kind, Kind::Text) && setting.get(&Settings::default()).is_some();
        if self.picked.is_some() || (typed.is_empty() && !may_be_empty) {
            return Ok(self.picked.clone());
        }
        let value = match setting.kind {
            Kind::Count | Kind::CountOr(_) => typed.parse::<u32>().ok().map(|count| Value::Count(count as usize)),
            Kind::Number | Kind::NumberOr(_) => parse_number(typed).map(Value::Number),
            Kind::Rate | Kind::RateOrSeries => percent::parse(typed).map(Value::Number),
            Kind::Money => parse_money(typed).map(Value::Number),
            Kind::Rates => typed
                .split([';', ' '])
                .filter(|one| !one.is_empty())
                .map(percent::parse)
                .collect::<Option<_>>()
                .map(Value::Numbers),
            Kind::Chances => percent::parse_chances(typed).map(Value::Pairs),
            Kind::Phrases => Some(Value::List(
                typed.split([',', ';']).map(str::trim).filter(|own| !own.is_empty()).map(String::from).collect(),
            )),
            Kind::Sum => cp_pipeline::parse_sum(typed).map(Value::Number),
            Kind::Date => {
                let order = (text::language() == Language::Portuguese).then_some(DateOrder::DayFirst);
                cp_filter::parse_date(typed, order).map(Value::Date)
            }
            Kind::Text => Some(if may_be_empty { self.typed.as_str() } else { typed }.into()),
            Kind::List => Some(Value::List(
                typed.split([',', ';', ' ']).filter(|word| !word.is_empty()).map(String::from).collect(),
            )),
            Kind::Truth
            | Kind::Digits
            | Kind::Colour
            | Kind::Series
            | Kind::ManySeries
            | Kind::Word(_)
            | Kind::Period
            | Kind::Column
            | Kind::Columns => None,
        };
        value.map(Some).ok_or(Refusal::Unfit)
    }

    /// A row of a form; a tick is only one cell.
    pub(super) fn show(&mut self, ui: &mut Ui, setting: &Setting<Settings>, session: &Session) {
        let (control, default) = (text::with_key((setting.label)(), setting.key), setting.get(&Settings::default()));
        let usual = match (setting.usual, setting.kind, &default) {
            (Some(usual), ..) => say(usual()),
            (None, Kind::Text, _) | (None, _, None) => say(text::none()),
            (None, kind, Some(_)) => Self::of(kind, default.clone()).typed,
        };
        let unset = default.is_none().then(|| (None, usual.clone()));
        let series = || session.latest.prices.iter().flat_map(|files| files.iter()).flat_map(|file| &file.series);
        let names = || {
            let own = match &self.picked {
                Some(Value::Text(name)) => vec![name.clone()],
                picked => picked.clone().and_then(Vec::<String>::of_value).unwrap_or_default(),
            };
            series().map(|series| series.name().to_owned()).chain(own).collect::<BTreeSet<_>>()
        };
        match setting.kind {
            Kind::Count
            | Kind::Number
            | Kind::Money
            | Kind::Sum
            | Kind::Rates
            | Kind::Chances
            | Kind::Phrases
            | Kind::Date
            | Kind::Text
            | Kind::List => _ = field(ui, control, &mut self.typed, &usual),
            Kind::Rate => _ = percent_field(ui, control, &mut self.typed, &usual),
            Kind::RateOrSeries if names().is_empty() => _ = percent_field(ui, control, &mut self.typed, &usual),
            Kind::RateOrSeries => {
                let series = names().into_iter().map(|name| (name.value(), name));
                self.number_or_entry(
                    ui,
                    control,
                    [(None, say(text::typed_rate()))].into_iter().chain(series).collect(),
                    (&usual, true),
                );
            }
            // More ticks would not fit a row.
            Kind::CountOr(words) if words().len() > 2 => {
                let words = words().into_iter().map(|(word, name)| (Some(word.into()), widgets::parts(name).0));
                self.number_or_entry(
                    ui,
                    control,
                    [(None, say(text::in_rows()))].into_iter().chain(words).collect(),
                    (&usual, false),
                );
            }
            Kind::CountOr(words) | Kind::NumberOr(words) => self.number_or_word(ui, control, words, &usual),
            Kind::Truth => {
                let mut is_ticked = self.picked == Some(Value::Truth(true));
                if checkbox(ui, &mut is_ticked, control) {
                    self.picked = is_ticked.value();
                }
            }
            Kind::Colour => {
                let mut colour = self.picked.clone().and_then(Colour::of_value).unwrap_or(Colour([0; 3]));
                labelled(ui, control, |ui, _| ui.color_edit_button_srgb(&mut colour.0));
                self.picked = colour.value();
            }
            Kind::Digits => {
                self.pick(ui, control, unset, Kind::DIGITS.map(|digits| (digits.value(), digits.to_string())))
            }
            Kind::Word(words) => {
                self.pick(ui, control, unset, words().into_iter().map(|(word, name)| (Some(word.into()), say(name))))
            }
            Kind::Series => self.pick(ui, control, unset, names().into_iter().map(|name| (name.value(), name))),
            Kind::ManySeries => self.pick_many(ui, control, names()),
            Kind::Period => {
                // The list also has the rows that these dates really have in a year, for those that follow no pattern.
                let found = series().max_by_key(|series| series.quotes().len()).and_then(Series::quotes_a_year);
                let own = [found, setting.get(&session.settings).and_then(Frequency::of_value)].into_iter().flatten();
                let periods: BTreeSet<_> = Frequency::WORDS.iter().map(|(period, _)| *period).chain(own).collect();
                self.pick(ui, control, unset, periods.into_iter().map(|period| (period.value(), say(period.name()))));
            }
            Kind::Column | Kind::Columns => {}
        }
    }

    /// `unset` heads the list of a setting that may have no value.
    fn pick(&mut self, ui: &mut Ui, control: Message, unset: Option<Entry>, entries: impl Iterator<Item = Entry>) {
        let (values, names): (Vec<_>, Vec<_>) = unset.into_iter().chain(entries).unzip();
        let mut place = values.iter().position(|value| *value == self.picked).unwrap_or(0);
        if choice(ui, control, &mut place, &Vec::from_iter(names.into_iter().enumerate())) {
            self.picked = values[place].clone();
        }
    }

    /// In the order of ticking.
    fn pick_many(&mut self, ui: &mut Ui, control: Message, names: BTreeSet<String>) {
        let mut ticked = self.picked.take().and_then(Vec::<String>::of_value).unwrap_or_default();
        labelled(ui, control, |ui, label| {
            let shown = if ticked.is_empty() { say(text::none()) } else { ticked.join(", ") };
            let list =
                egui::ComboBox::from_id_salt(label).selected_text(shown).truncate().width(ui.spacing().combo_width);
            let entries = |ui: &mut Ui| {
                for name in names {
                    let position = ticked.iter().position(|own| *own == name);
                    match (ui.checkbox(&mut position.is_some(), &name).changed(), position) {
                        (true, Some(position)) => _ = ticked.remove(position),
                        (true, None) => ticked.push(name),
                        (false, _) => {}
                    }
                }
            };
            list.show_ui(ui, entries).response
        });
        self.picked = ticked.value();
    }

    /// A number, while the first entry of a list is picked.
    fn number_or_entry(&mut self, ui: &mut Ui, control: Message, entries: Vec<Entry>, (usual, is_rate): (&str, bool)) {
        let tip = widgets::parts(control.clone()).1;
        labelled(ui, control, |ui, label| {
            let row = ui.horizontal(|ui| {
                let number =
                    egui::TextEdit::singleline(&mut self.typed).hint_text(usual.to_owned()).desired_width(50.0);
                let number = ui.add_enabled(self.picked.is_none(), number);
                let shown = entries.iter().find(|entry| entry.0 == self.picked).map_or("", |entry| &entry.1);
                let list =
                    egui::ComboBox::from_id_salt(label).selected_text(shown).truncate().width(90.0).show_ui(ui, |ui| {
                        entries
                            .iter()
                            .for_each(|(value, name)| _ = ui.selectable_value(&mut self.picked, value.clone(), name));
                    });
                list.response.accessible_name(format!("{label}: {shown}")).on_hover_text(tip);
                if let Some(rate) = percent::parse(&self.typed)
                    .filter(|_| is_rate && self.picked.is_none() && !self.typed.contains('%'))
                {
                    ui.weak(format!("= {}", percent::typed(rate)));
                }
                number
            });
            row.inner
        });
    }

    /// A number, unless a word is ticked.
    fn number_or_word(&mut self, ui: &mut Ui, control: Message, words: Words, usual: &str) {
        labelled(ui, control, |ui, _| {
            let row = ui.horizontal(|ui| {
                let number =
                    egui::TextEdit::singleline(&mut self.typed).hint_text(usual.to_owned()).desired_width(50.0);
                let number = ui.add_enabled(self.picked.is_none(), number);
                for (word, name) in words() {
                    let mut is_ticked = self.picked == Some(word.into());
                    if widgets::checkbox(ui, &mut is_ticked, name) {
                        self.picked = is_ticked.then(|| word.into());
                    }
                }
                number
            });
            row.inner
        });
    }
}

/// A value of a list, with its name.
type Entry = (Option<Value>, String);
