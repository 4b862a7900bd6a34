//! The one list in which the assets are ticked, and each other series gets its role.

use crate::command::Command;
use crate::text::{self, say};
use crate::theme::{ROW_HEIGHT, colours};
use crate::views::{Kept, Scene};
use crate::widgets::{self, empty_state};
use cp_filter::{Keyword, Roles, SeriesRole};
use egui::{ComboBox, Ui};
use std::collections::HashSet;

#[derive(Default)]
pub(super) struct RolesPage {
    series: Kept<Listed>,
}

/// Every series but the calendar.
struct Listed {
    names: Vec<String>,
    are_assets: Vec<bool>,
    /// Those that the settings name, and no file has.
    gone: Vec<String>,
}

impl Listed {
    fn of(session: &crate::session::Session) -> Self {
        let (filter, mut seen) = (&session.settings.filter, HashSet::new());
        let series = session
            .latest
            .prices
            .iter()
            .flat_map(|files| files.iter())
            .flat_map(|file| file.series.iter().map(move |own| (file, own.name())));
        let is_calendar = |file: &cp_filter::PriceFile, name: &str| {
            (file.series.len() == 1 && filter.is_deflator(&file.name))
                || filter.deflator.as_deref().is_some_and(|own| own.eq_ignore_ascii_case(name))
        };
        let series: Vec<_> = series.filter(|(_, name)| seen.insert(name.to_lowercase())).collect();
        let (roles, is_asset) = (&filter.roles, filter.roles.asset_test());
        let named =
            roles.named().map(|(_, name)| name).chain(&roles.assets).chain(
                roles.multiply.values().chain(roles.divide.values()).filter(|own| !Roles::is_all(own)).flatten(),
            );
        let listed =
            || series.iter().filter(|(file, name)| !is_calendar(file, name) || roles.other_role(name).is_some());
        Self {
            names: listed().map(|(_, name)| (*name).to_owned()).collect(),
            are_assets: listed().map(|(_, name)| is_asset(name)).collect(),
            gone: named.filter(|name| !seen.contains(&name.to_lowercase())).cloned().collect(),
        }
    }
}

impl RolesPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let listed = self.series.get(scene.session, (), || Listed::of(scene.session));
        if listed.names.is_empty() && listed.gone.is_empty() {
            return empty_state(ui, text::no_prices_yet(), |ui| scene.add_prices_button(ui));
        }
        let mut roles = scene.session.settings.filter.roles.clone();
        ui.horizontal(|ui| {
            if widgets::button(ui, text::tick_all()) {
                roles.assets.clear();
            }
            if widgets::button(ui, text::tick_one()) {
                let first = listed.names.iter().zip(&listed.are_assets).find(|(_, is_asset)| **is_asset);
                roles.assets = Vec::from_iter(first.map(|(name, _)| name.clone()));
            }
            ui.add(egui::Label::new(egui::RichText::new(say(text::roles_advice())).weak()).truncate());
        });
        if let Some(name) = listed.gone.first() {
            ui.horizontal(|ui| {
                ui.label(widgets::with_code(ui, &say(text::series_is_gone(name)), colours(ui).error));
                if widgets::button(ui, text::forget_role()) {
                    roles.assign(name, SeriesRole::Unused, &listed.names);
                }
            });
        }
        egui::ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, listed.names.len(), |ui, shown| {
            shown.for_each(|place| _ = ui.horizontal(|ui| row(ui, listed, place, &mut roles)));
        });
        if roles != scene.session.settings.filter.roles {
            scene.commands.push(Command::configure(move |settings| {
                // A series takes the place of a rate that was typed.
                let lend = settings.market.lend().filter(|_| roles.lend.is_none());
                let borrow = settings.market.borrow().filter(|_| roles.borrow.is_none());
                settings.market = cp_solver::Market::new(lend, borrow).unwrap_or_default();
                settings.filter.roles = roles;
            }));
        }
    }
}

fn row(ui: &mut Ui, Listed { names, are_assets, .. }: &Listed, place: usize, roles: &mut Roles) {
    const NAME_WIDTH: f32 = 170.0;
    let (name, mut is_asset) = (&names[place], are_assets[place]);
    let before = roles.other_role(name).unwrap_or(if is_asset { SeriesRole::Asset } else { SeriesRole::Unused });
    let is_free = !is_asset || are_assets.iter().filter(|is_asset| **is_asset).nth(1).is_some();
    let mut role = before;
    ui.allocate_ui_with_layout(
        [NAME_WIDTH, ROW_HEIGHT].into(),
        egui::Layout::left_to_right(egui::Align::Center),
        |ui| {
            ui.set_min_width(NAME_WIDTH);
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            let tip = say(text::tick_asset());
            let tick = ui
                .add_enabled(is_free, egui::Checkbox::new(&mut is_asset, name))
                .on_hover_text(&tip)
                .on_disabled_hover_text(tip);
            if tick.changed() && before == SeriesRole::Benchmark {
                let was_asset = roles.asset_test();
                roles.choose_assets(names, |own| if own == name { is_asset } else { was_asset(own) });
            } else if tick.changed() {
                role = if is_asset { SeriesRole::Asset } else { SeriesRole::Unused };
            }
        },
    );
    ui.add_enabled_ui(is_free, |ui| {
        let list = ComboBox::from_id_salt(("role", name)).selected_text(say(before.label())).width(160.0);
        let entries = |ui: &mut Ui| {
            widgets::keywords().into_iter().for_each(|(own, label)| _ = ui.selectable_value(&mut role, own, label))
        };
        let label = say(text::role_of(name));
        list.show_ui(ui, entries).response.accessible_name(&label).on_hover_text(label);
    });
    if role != before {
        return roles.assign(name, role, names);
    }
    let mut converters = roles.multiply.iter_mut().chain(&mut roles.divide);
    if let Some((_, targets)) = converters.find(|(own, _)| own.to_lowercase() == name.to_lowercase()) {
        converted(ui, name, names, targets);
    }
}

/// The list of what a converter converts.
fn converted(ui: &mut Ui, converter: &str, names: &[String], targets: &mut Vec<String>) {
    let mut is_all = Roles::is_all(targets);
    let shown = match targets.is_empty() {
        true => say(text::none()),
        false if is_all => say(text::every_series()),
        false => targets.join(", "),
    };
    let list = ComboBox::from_id_salt(("converted", converter)).selected_text(shown).truncate().width(150.0);
    let list = list.close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside).show_ui(ui, |ui| {
        if ui.checkbox(&mut is_all, say(text::every_series())).changed() {
            *targets = Vec::from_iter(is_all.then(|| Roles::ALL.to_owned()));
        }
        for name in names.iter().filter(|name| *name != converter) {
            let is_it = |own: &String| own.to_lowercase() == name.to_lowercase();
            let mut is_ticked = targets.iter().any(is_it);
            if ui.checkbox(&mut is_ticked, name).changed() {
                targets.retain(|own| !is_all && !is_it(own));
                targets.extend(is_ticked.then(|| name.clone()));
            }
        }
    });
    let label = say(text::converted_by(converter));
    list.response.accessible_name(&label).on_hover_text(label);
}
