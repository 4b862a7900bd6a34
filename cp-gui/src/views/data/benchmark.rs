//! The assets against the benchmark: their figures, and its security market line.

use crate::text::{self, language, say};
use crate::views::{Kept, Scene, figure};
use crate::widgets;
use cp_page::Listing;
use cp_page::figure::Figure;
use cp_present::{listings, pictures};
use egui::Ui;

#[derive(Default)]
pub(super) struct BenchmarkPages {
    table: Kept<Option<Listing>>,
    line: Kept<Option<Figure>>,
}

impl BenchmarkPages {
    pub(super) fn table(&mut self, ui: &mut Ui, scene: &Scene) {
        let results = &scene.session.latest;
        ui.weak(cp_present::basis(results).into_iter().skip(1).map(say).collect::<Vec<_>>().join(" "));
        if let Some(table) =
            self.table.get(scene.session, (), || listings::against_benchmark(results, &[], scene.formats(), language()))
        {
            widgets::listing(ui, table, ui.available_height());
        }
    }

    pub(super) fn line(&mut self, ui: &mut Ui, scene: &Scene) {
        let results = &scene.session.latest;
        let line =
            self.line.get(scene.session, (), || pictures::market_line(results, language()).map(Figure::untitled));
        if let Some((line, index)) = line.as_ref().zip(results.filtered.as_ref().and_then(|own| own.benchmark.as_ref()))
        {
            ui.weak(say(text::line_of_benchmark(&index.name)));
            figure::show(ui, line, ui.available_size());
        }
    }
}
