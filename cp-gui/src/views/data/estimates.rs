//! The table of estimates, with the regression on the indices where there is one.

use crate::text::{self, language, say};
use crate::theme::ROW_HEIGHT;
use crate::views::Scene;
use crate::widgets::{self, right};
use cp_core::Estimates;
use cp_present::{Cell, Table};
use egui::{Align, Layout, RichText, Ui};
use egui_extras::{Column, TableBuilder};

pub(super) fn show(ui: &mut Ui, scene: &Scene, estimates: &Estimates) {
    let results = &scene.session.latest;
    let mut table = Table::of_estimates(estimates, false, language()).with_yearly_alpha(results, language());
    let loadings =
        results.filtered.as_ref().and_then(|filtered| Some((filtered.loadings.as_ref()?, filtered.estimates.assets())));
    let market = loadings.and_then(|(loadings, _)| estimates.assets().position(&loadings.indices[0]));
    if let Some(market) = market.filter(|market| estimates.std()[*market] > 0.0) {
        table.headers.push(say(text::horizon_beta()));
        (0..)
            .zip(&mut table.rows)
            .for_each(|(asset, row)| row.push(Cell::Number(super::horizon_beta(estimates, asset, market))));
    }
    if let Some((loadings, assets)) = loadings.filter(|(loadings, _)| loadings.indices.len() > 1) {
        table.headers.extend(loadings.indices.iter().map(|index| say(text::uncorrelated(index))));
        for (row, asset) in table.rows.iter_mut().zip(estimates.assets().iter()) {
            row.extend(
                (0..loadings.indices.len()).map(|k| {
                    assets.position(asset).map_or(Cell::Empty, |i| Cell::Number(loadings.uncorrelated[(k, i)]))
                }),
            );
        }
    }
    ui.weak(cp_present::basis(results).into_iter().map(say).collect::<Vec<_>>().join(" "));
    let (palette, percent, plain) = (&scene.session.palette, scene.formats().rates, scene.formats().plain);
    let text = |(column, cell): (usize, &Cell)| match cell {
        Cell::Text(asset) => asset.clone(),
        Cell::Number(number) => if table.is_rate(column, language()) { percent } else { plain }.format(*number),
        _ => String::new(),
    };
    widgets::offer_copy(ui, ui.available_rect_before_wrap(), || {
        [table.headers.clone()]
            .into_iter()
            .chain(table.rows.iter().map(|row| row.iter().enumerate().map(text).collect()))
            .collect()
    });
    egui::ScrollArea::horizontal().show(ui, |ui| {
        let columns = TableBuilder::new(ui)
            .id_salt(table.headers.len())
            .striped(true)
            .auto_shrink(false)
            .cell_layout(Layout::left_to_right(Align::Center));
        let columns = columns
            .column(Column::exact(120.0).clip(true))
            .columns(Column::auto().at_least(72.0), table.headers.len() - 1)
            .column(Column::remainder());
        let columns = columns.min_scrolled_height(40.0).header(ROW_HEIGHT, |mut header| {
            for (index, name) in table.headers.iter().enumerate() {
                let name = RichText::new(name).small().weak();
                header.col(|ui| _ = if index == 0 { ui.label(name) } else { right(ui, name) });
            }
        });
        columns.body(|body| {
            body.rows(ROW_HEIGHT - 2.0, table.rows.len(), |mut row| {
                for (column, cell) in table.rows[row.index()].iter().enumerate() {
                    row.col(|ui| match cell {
                        Cell::Text(asset) => _ = widgets::chip(ui, palette.colour(asset), asset),
                        _ => _ = right(ui, text((column, cell))),
                    });
                }
            });
        });
    });
}
