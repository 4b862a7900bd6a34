//! The current selection: its figures, its weights beside its shares of risk, and the order that buys it.

use crate::command::Command;
use crate::text::{self, language, say};
use crate::theme::colours;
use crate::views::{Kept, Scene, figure};
use crate::widgets::{self, empty_state};
use cp_core::Diagnostic;
use cp_pipeline::{Anatomy, Selection, parse_number};
use cp_present::figure::Figure;
use cp_present::{Fact, listings};
use egui::Ui;

const FACTS_WIDTH: f32 = 320.0;
const BAR_HEIGHT: f32 = 22.0;

#[derive(Default)]
pub(super) struct PortfolioPage {
    anatomy: Kept<(Anatomy, Option<Figure>)>,
    /// The selection with its purchase.
    bought: Kept<Result<Vec<Selection>, Diagnostic>>,
    /// The money, while it is being typed.
    typed: Option<String>,
}

impl PortfolioPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let Some(selection) = scene.session.template.current_selection().cloned() else {
            return empty_state(ui, text::nothing_chosen(), |ui| scene.named_choices(ui));
        };
        let session = &*scene.session;
        let (results, portfolio, formats) = (&session.solved, &selection.portfolio, session.formats());
        let rows = ((ui.available_height() - 60.0) / BAR_HEIGHT) as usize;
        let (anatomy, bars) = self.anatomy.get(session, (&selection.label, rows), || {
            let anatomy = results.anatomy(portfolio);
            let bars = cp_present::pictures::risk_bars(results, &portfolio.weights, &anatomy, rows, language());
            (anatomy, bars)
        });
        let panel = egui::Panel::left("facts").frame(egui::Frame::NONE).exact_size(FACTS_WIDTH).resizable(false);
        panel.show(ui, |ui| {
            egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let name = selection.name().map(|name| format!(": {}", say(name))).unwrap_or_default();
                ui.label(widgets::strong(say(text::portfolio_named(&selection.label)) + &name));
                let moments = Fact::of_moments(results, [portfolio.std(), portfolio.expected_return], formats);
                let others = [Fact::of_skew(selection.skew, formats), Fact::of_anatomy(results, anatomy, formats)];
                widgets::facts(ui, &[moments, others.concat()].concat());
                ui.horizontal(|ui| {
                    scene.commands.extend(money_field(ui, &mut self.typed, session.settings.report.money))
                });
                ui.weak(say(results.sample().filter(|_| anatomy.losses.is_some()).unwrap_or_else(text::no_history)));
            });
        });
        match self.bought.get(session, &selection.label, || results.with_purchases(vec![selection.clone()])).as_deref()
        {
            Ok([bought @ Selection { purchase: Some(purchase), .. }]) => {
                egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    if let Some(order) = listings::order(results, bought, formats, language()) {
                        widgets::listing(ui, &order, f32::INFINITY);
                    }
                    widgets::facts(ui, &Fact::of_purchase(purchase, formats));
                    ui.weak(say(listings::order_verdict(purchase, formats, language())));
                });
            }
            Ok(_) => {
                let held = portfolio.weights.iter().filter(|amount| **amount != 0.0).count();
                let size = ui.available_size().min(egui::vec2(f32::INFINITY, 70.0 + 2.0 * BAR_HEIGHT * held as f32));
                bars.iter().for_each(|bars| figure::show(ui, bars, size));
            }
            Err(error) => widgets::explanation(ui, error),
        }
    }
}

/// Gives the change of the setting once the field is left with a valid amount, or empty.
fn money_field(ui: &mut Ui, typed: &mut Option<String>, saved: Option<f64>) -> Option<Command> {
    let mut text = typed.take().unwrap_or_else(|| saved.map(text::typed_number).unwrap_or_default());
    let money = parse_money(&text);
    let is_valid = money.is_some() || text.trim().is_empty();
    let response = widgets::labelled(ui, text::money(), |ui, _| {
        let colour = if is_valid { colours(ui).text } else { colours(ui).error };
        ui.add(
            egui::TextEdit::singleline(&mut text).text_color(colour).hint_text(say(text::none())).desired_width(110.0),
        )
    });
    *typed = (response.has_focus() || !is_valid).then_some(text);
    (response.lost_focus() && is_valid && money != saved)
        .then(|| Command::configure(move |settings| settings.report.money = money))
}

/// People group the digits of money, with the mark that is not their decimal one.
fn parse_money(typed: &str) -> Option<f64> {
    let grouping = if text::decimal_mark_in_use() == "," { '.' } else { ',' };
    let whole = typed.split(text::decimal_mark_in_use()).next()?.trim();
    let is_grouped = whole.split(grouping).skip(1).all(|group| group.len() == 3);
    parse_number(&if is_grouped { typed.replace(grouping, "") } else { typed.to_owned() }).filter(|money| *money > 0.0)
}

#[test]
fn money_may_have_its_digits_grouped() {
    assert_eq!(["50,000", "1,250.5", "12,5", "-3"].map(parse_money), [Some(50_000.0), Some(1250.5), Some(12.5), None]);
    text::set_language(cp_core::Language::Portuguese);
    assert_eq!(["50.000", "1.250,5", "12.5"].map(parse_money), [Some(50_000.0), Some(1250.5), Some(12.5)]);
}
