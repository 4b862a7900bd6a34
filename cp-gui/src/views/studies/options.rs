//! What each option is worth, when it would be exercised, and what the current selection gains at expiry.

use crate::command::Command;
use crate::text::{self, language};
use crate::views::{Kept, Scene, figure};
use crate::widgets::{self, empty_state};
use cp_present::figure::Figure;
use cp_present::{listings, pictures};
use cp_store::files;
use egui::Ui;

#[derive(Clone, Copy, Debug, Default, Hash, PartialEq)]
enum Picture {
    #[default]
    Values,
    Boundary,
    Profit,
}

#[derive(Default)]
pub(super) struct OptionsPage {
    picture: Picture,
    option: usize,
    underlying: usize,
    figure: Kept<Option<Figure>>,
}

impl OptionsPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let added = scene.session.solved.additions.as_ref();
        if !added.is_some_and(|added| added.new_assets.iter().any(|asset| asset.contract().is_some())) {
            return empty_state(ui, text::no_options(), |ui| {
                scene.button(ui, text::go_to(files::DERIV), |_| Command::Edit(files::DERIV.into()))
            });
        }
        scene.session.shown.option_values = true;
        let Some(values) = super::made(ui, scene, scene.session.solved.studies.option_values.clone()) else { return };
        let mut underlyings: Vec<&String> = values.iter().map(|value| &value.contract.underlying).collect();
        underlyings.sort();
        underlyings.dedup();
        ui.horizontal_wrapped(|ui| {
            let pages = [
                (Picture::Values, text::picture_values()),
                (Picture::Boundary, text::picture_boundary()),
                (Picture::Profit, text::picture_profit()),
            ];
            widgets::pages(ui, &mut self.picture, pages);
            match self.picture {
                Picture::Values => {}
                Picture::Boundary => widgets::picker(
                    ui,
                    text::which_option(),
                    &mut self.option,
                    &Vec::from_iter(values.iter().map(|value| &value.name)),
                ),
                Picture::Profit => widgets::picker(ui, text::which_underlying(), &mut self.underlying, &underlyings),
            }
        });
        let (session, language) = (&*scene.session, language());
        let selection = session.template.current_selection();
        let drawn = || match self.picture {
            Picture::Values => None,
            Picture::Boundary => pictures::exercise_boundary(&session.solved, values.get(self.option)?, language),
            Picture::Profit => {
                pictures::profit(&session.solved, selection?, underlyings.get(self.underlying)?, language)
            }
        };
        match (self.figure.get(session, (self.picture, self.option, self.underlying), drawn), self.picture) {
            (Some(drawn), _) => figure::show(ui, drawn, ui.available_size()),
            (None, Picture::Values) => widgets::listing(
                ui,
                &listings::option_values(&values, scene.formats(), language),
                ui.available_height(),
            ),
            (None, Picture::Boundary) => empty_state(ui, text::never_early(), |_| ()),
            (None, Picture::Profit) if selection.is_some() => empty_state(ui, text::no_stake(), |_| ()),
            (None, Picture::Profit) => empty_state(ui, text::nothing_chosen(), |ui| scene.named_choices(ui)),
        }
    }
}
