//! The Data pane: the prices as they were understood, and the estimates made from them.

mod beliefs;
mod benchmark;
mod cells;
mod estimates;
mod heat_map;
mod market_line;
mod pasting;
mod prices;
pub(super) mod readings;
mod roles;
mod typing;

use super::Scene;
use crate::command::{Command, OnSession, Question};
use crate::pane::DataPage;
use crate::text;
use crate::widgets::{self, empty_state};
use cp_pipeline::Section;
use cp_store::files;
use egui::Ui;

#[derive(Default)]
pub(crate) struct DataView {
    /// None until the user chooses.
    pub page: Option<DataPage>,
    prices: prices::PricesPage,
    roles: roles::RolesPage,
    benchmark: benchmark::BenchmarkPages,
    heat_map: heat_map::HeatMap,
    beliefs: beliefs::BeliefPages,
    typing: typing::TypingPage,
}

impl DataView {
    /// Turns to a price file, named as messages name it.
    pub(crate) fn point_at(&mut self, path: &str) {
        self.page = Some(DataPage::Prices);
        self.prices.select_file(path);
    }

    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let results = &scene.session.latest;
        let estimates = results.estimates.clone();
        let has_own_estimates = results.prices.is_none() && estimates.is_some();
        let has_views = results.additions.as_ref().is_some_and(|added| added.beliefs.is_some());
        let has_drift = results.filtered.as_ref().is_some_and(|filtered| filtered.beta_drift().is_some());
        let has_benchmark = results.filtered.as_ref().is_some_and(|filtered| filtered.benchmark.is_some());
        // A half-typed view must not turn the page.
        let is_offered = |page: &DataPage| match page {
            DataPage::Views => has_views || (estimates.is_none() && scene.session.project.store.has(files::VIEWS)),
            DataPage::Betas => has_drift,
            DataPage::Roles => !has_own_estimates,
            DataPage::Benchmark => has_benchmark,
            DataPage::Prices
            | DataPage::Estimates
            | DataPage::Correlations
            | DataPage::MarketLine
            | DataPage::Typing => true,
        };
        let mut pages = vec![
            (DataPage::Prices, text::page_prices()),
            (DataPage::Roles, text::page_roles()),
            (DataPage::Estimates, text::page_estimates()),
            (DataPage::Correlations, text::page_correlations()),
            (DataPage::MarketLine, text::page_market_line()),
            (DataPage::Benchmark, text::page_benchmark()),
            (DataPage::Views, text::page_views()),
            (DataPage::Betas, text::page_betas()),
            (DataPage::Typing, text::page_grid()),
        ];
        pages.retain(|(page, _)| is_offered(page));
        let page = self.page.filter(is_offered).unwrap_or(if has_own_estimates {
            DataPage::Estimates
        } else {
            DataPage::Prices
        });
        ui.horizontal_wrapped(|ui| {
            for (option, control) in pages {
                self.page = widgets::toggle(ui, page == option, control).then_some(option).or(self.page);
            }
            if scene.session.has_unapplied_grid() {
                ui.colored_label(ui.visuals().warn_fg_color, text::say(text::unapplied_mark()));
            }
            ui.separator();
            scene.add_prices_button(ui);
            scene.button(ui, text::filter_options(), |_| Command::Ask(Question::Settings(Section::Filter)));
        });
        match (page, estimates) {
            (DataPage::Prices, _) if has_own_estimates => {
                empty_state(ui, text::own_estimates(), |ui| {
                    scene.button(ui, text::go_to(files::MODPS), |_| OnSession::Edit(files::MODPS.into()).into())
                });
            }
            (DataPage::Prices, _) => self.prices.show(ui, scene),
            (DataPage::Typing, _) => self.typing.show(ui, scene),
            (DataPage::Roles, _) => self.roles.show(ui, scene),
            (_, None) => scene.no_frontier(ui),
            (DataPage::Benchmark, Some(_)) => self.benchmark.table(ui, scene),
            (DataPage::MarketLine, Some(_)) if has_benchmark => self.benchmark.line(ui, scene),
            (DataPage::Views, Some(_)) => self.beliefs.views(ui, scene),
            (DataPage::Betas, Some(_)) => self.beliefs.betas(ui, scene),
            (DataPage::Estimates, Some(estimates)) => estimates::show(ui, scene, &estimates),
            (DataPage::Correlations, Some(estimates)) => self.heat_map.show(ui, scene, &estimates),
            (DataPage::MarketLine, Some(estimates)) => market_line::show(ui, scene, &estimates),
        }
    }
}

/// The beta of the CAPM. MDL's `beta` is that of log returns over one interval, and differs.
fn horizon_beta(estimates: &cp_core::Estimates, asset: usize, market: usize) -> f64 {
    estimates.covariance(asset, market) / estimates.covariance(market, market)
}
