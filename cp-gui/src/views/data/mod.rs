//! The Data pane: the prices as they were understood, and the estimates made from them.

mod beliefs;
mod cells;
mod estimates;
mod heat_map;
mod market_line;
mod prices;
mod typing;

use super::Scene;
use crate::command::Command;
use crate::command::Question;
use crate::text;
use crate::widgets::{self, empty_state};
use cp_store::files;
use egui::Ui;

#[derive(Clone, Copy, PartialEq)]
enum Page {
    Prices,
    Estimates,
    Correlations,
    MarketLine,
    Views,
    Betas,
    Typing,
}

#[derive(Default)]
pub(crate) struct DataView {
    /// None until the user chooses.
    page: Option<Page>,
    prices: prices::PricesPage,
    heat_map: heat_map::HeatMap,
    beliefs: beliefs::BeliefPages,
    typing: typing::TypingPage,
}

impl DataView {
    /// Turns to a price file, named as messages name it.
    pub(crate) fn point_at(&mut self, path: &str) {
        self.page = Some(Page::Prices);
        self.prices.select_file(path);
    }

    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let results = &scene.session.latest;
        let estimates = results.estimates.clone();
        let has_own_estimates = results.prices.is_none() && estimates.is_some();
        let has_views = results.additions.as_ref().is_some_and(|added| added.beliefs.is_some());
        let has_drift = results.filtered.as_ref().is_some_and(|filtered| filtered.beta_drift().is_some());
        // A half-typed view must not turn the page.
        let is_offered = |page: &Page| match page {
            Page::Views => has_views || (estimates.is_none() && scene.session.project.store.has(files::VIEWS)),
            Page::Betas => has_drift,
            Page::Prices | Page::Estimates | Page::Correlations | Page::MarketLine | Page::Typing => true,
        };
        let mut pages = vec![
            (Page::Prices, text::page_prices()),
            (Page::Estimates, text::page_estimates()),
            (Page::Correlations, text::page_correlations()),
            (Page::MarketLine, text::page_market_line()),
            (Page::Views, text::page_views()),
            (Page::Betas, text::page_betas()),
            (Page::Typing, text::page_grid()),
        ];
        pages.retain(|(page, _)| is_offered(page));
        let page =
            self.page.filter(is_offered).unwrap_or(if has_own_estimates { Page::Estimates } else { Page::Prices });
        ui.horizontal_wrapped(|ui| {
            for (option, control) in pages {
                self.page = widgets::toggle(ui, page == option, control).then_some(option).or(self.page);
            }
            ui.separator();
            scene.add_prices_button(ui);
            scene.button(ui, text::filter_options(), |_| Command::Ask(Question::Filter));
        });
        match (page, estimates) {
            (Page::Prices, _) if has_own_estimates => {
                empty_state(ui, text::own_estimates(), |ui| {
                    scene.button(ui, text::go_to(files::MODPS), |_| Command::Edit(files::MODPS.into()))
                });
            }
            (Page::Prices, _) => self.prices.show(ui, scene),
            (Page::Typing, _) => self.typing.show(ui, scene),
            (_, None) => scene.no_frontier(ui),
            (Page::Views, Some(_)) => self.beliefs.views(ui, scene),
            (Page::Betas, Some(_)) => self.beliefs.betas(ui, scene),
            (Page::Estimates, Some(estimates)) => estimates::show(ui, scene, &estimates),
            (Page::Correlations, Some(estimates)) => self.heat_map.show(ui, scene, &estimates),
            (Page::MarketLine, Some(estimates)) => market_line::show(ui, scene, &estimates),
        }
    }
}

/// The beta of the CAPM. MDL's `beta` is that of log returns over one interval, and differs.
fn horizon_beta(estimates: &cp_core::Estimates, asset: usize, market: usize) -> f64 {
    estimates.covariance(asset, market) / estimates.covariance(market, market)
}
