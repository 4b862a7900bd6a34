//! The table of critical points, with what happens at each and what the constraints cost there.

use super::Scene;
use crate::command::OnTemplate;

use crate::text::{self, language, say};
use crate::theme::{ROW_HEIGHT, colours};
use crate::widgets::{self, parts, right};
use cp_core::Problem;
use cp_pipeline::{SELECTION_ROWS, Solution};
use cp_present::Table;
use cp_solver::{Choice, Point};
use egui::{Align, Label, Layout, RichText, Ui};
use egui_extras::{Column, TableBuilder};

#[derive(Default)]
pub(super) struct PointsView {
    /// The point whose details are shown, from 0.
    selected: usize,
}

impl PointsView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let results = scene.session.solved.clone();
        let Some((problem, Solution { points, .. })) = results.problem.as_deref().zip(results.solution()) else {
            return scene.no_frontier(ui);
        };
        self.selected = self.selected.min(points.len() - 1);
        scene.outdated_note(ui);
        let panel = egui::Panel::right("point")
            .frame(egui::Frame::NONE.inner_margin(egui::Margin { left: 10, ..Default::default() }));
        panel.exact_size((0.38 * ui.available_width()).clamp(250.0, 340.0)).resizable(false).show(ui, |ui| {
            egui::ScrollArea::both()
                .auto_shrink(false)
                .show(ui, |ui| self.details(ui, scene, problem, &points[self.selected]));
        });
        ui.shrink_clip_rect(ui.available_rect_before_wrap());
        let formats = scene.formats();
        let risk = if results.downside.is_some() { text::column_risk() } else { text::column_s() };
        let headers = [text::column_k(), text::column_eta(), text::column_e(), risk, text::column_events()].map(parts);
        let cells = |index: usize| {
            let point = &points[index];
            let mut events = Table::events(problem, point, language());
            events.extend((index + 1 == points.len()).then(|| say(text::least_risk())));
            let [e, s] = [point.expected_return, point.risk_or_std()].map(|number| formats.returns.format(number));
            vec![(index + 1).to_string(), formats.general(point.eta), e, s, events.join("; ")]
        };
        widgets::offer_copy(ui, ui.available_rect_before_wrap(), || {
            [headers.iter().map(|(label, _)| label.clone()).collect()]
                .into_iter()
                .chain((0..points.len()).map(cells))
                .collect()
        });
        let table = TableBuilder::new(ui)
            .striped(true)
            .sense(egui::Sense::click())
            .auto_shrink(false)
            .cell_layout(Layout::left_to_right(Align::Center));
        let table = table
            .column(Column::exact(32.0))
            .columns(Column::exact(66.0), 3)
            .column(Column::remainder().at_least(0.0).clip(true))
            .min_scrolled_height(40.0);
        let table = table.header(ROW_HEIGHT, |mut header| {
            for (index, (label, tip)) in headers.iter().enumerate() {
                let label = RichText::new(label).small().weak();
                header.col(|ui| {
                    _ = if index < 4 {
                        right(ui, label)
                    } else {
                        ui.add_space(10.0);
                        ui.label(label)
                    }
                    .on_hover_text(tip)
                });
            }
        });
        table.body(|body| {
            body.rows(ROW_HEIGHT - 2.0, points.len(), |mut row| {
                let (index, mut cells) = (row.index(), cells(row.index()));
                row.set_selected(index == self.selected);
                let events = cells.pop().unwrap_or_default();
                for cell in cells {
                    row.col(|ui| _ = right(ui, cell));
                }
                row.col(|ui| {
                    ui.add_space(10.0);
                    ui.add(Label::new(events).truncate());
                });
                if row.response().clicked() {
                    self.selected = index;
                }
            });
        });
    }

    fn details(&self, ui: &mut Ui, scene: &mut Scene, problem: &Problem, point: &Point) {
        const SHOWN: usize = 40;
        ui.horizontal_wrapped(|ui| {
            ui.label(widgets::strong(say(text::critical_point(self.selected + 1))));
            let choice = Choice::Point { k: self.selected + 1, l: 0.0 };
            scene.button(ui, text::into_row(SELECTION_ROWS[scene.session.template.current]), |_| {
                OnTemplate::Choose(choice.into()).into()
            });
        });
        let formats = scene.formats();
        let mut prices: Vec<_> = point.shadow_prices.iter().collect();
        prices.sort_by(|a, b| b.price.abs().total_cmp(&a.price.abs()));
        egui::Grid::new("prices").striped(true).min_row_height(16.0).spacing([10.0, 2.0]).show(ui, |ui| {
            for (label, tip) in [text::column_tight(), text::column_price(), text::column_gain()].map(parts) {
                ui.label(RichText::new(label).small().weak()).on_hover_text(tip);
            }
            ui.end_row();
            for shadow in prices.iter().take(SHOWN) {
                ui.label(&problem.constraints()[shadow.constraint].label);
                right(ui, formats.general(shadow.price));
                right(ui, if point.eta > 0.0 { formats.general(shadow.price / point.eta) } else { "-".into() });
                ui.end_row();
            }
        });
        if prices.len() > SHOWN {
            ui.colored_label(colours(ui).weak, say(text::and_more(prices.len() - SHOWN)));
        }
        ui.separator();
        scene.holdings(ui, &point.weights, SHOWN);
    }
}
