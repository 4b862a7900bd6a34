//! How the template's portfolios would have done.

use crate::command::{Command, Export, Purpose, Question};
use crate::text::{self, language, say};
use crate::theme::colours;
use crate::views::{Kept, Scene, figure};
use crate::widgets;
use cp_backtest::{Backtest, StrategyKind};
use cp_core::Severity;
use cp_present::figure::Figure;
use cp_present::{listings, pictures};
use egui::Ui;

#[derive(Clone, Copy, Debug, Default, Hash, PartialEq)]
enum Picture {
    #[default]
    Promises,
    Growth,
    Drawdown,
    Weights,
    Table,
}

#[derive(Default)]
pub(super) struct BacktestPage {
    picture: Picture,
    /// The choice whose weights are shown.
    choice: usize,
    figure: Kept<Option<Figure>>,
}

impl BacktestPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        (scene.session.shown.backtest, scene.session.shown.promises) = (true, true);
        ui.horizontal_wrapped(|ui| self.header(ui, scene));
        let Some(backtest) = super::made(ui, scene, scene.session.solved.studies.backtest.clone()) else { return };
        let (results, language) = (&scene.session.solved, language());
        let drawn = || match self.picture {
            Picture::Promises => pictures::promises(results, language),
            Picture::Growth => pictures::growth(results, language),
            Picture::Drawdown => pictures::drawdown(results, language),
            Picture::Weights => pictures::weights(results, self.choice, language),
            Picture::Table => None,
        };
        let untitled = || drawn().map(Figure::untitled);
        match self.figure.get(scene.session, (self.picture, self.choice), untitled) {
            Some(drawn) => figure::show(ui, drawn, ui.available_size()),
            None => _ = egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| table(ui, scene, &backtest)),
        }
    }

    fn header(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let backtest = scene.session.solved.studies.backtest();
        let warnings = backtest.into_iter().flat_map(|backtest| &backtest.warnings);
        let warnings = warnings.filter(|warning| warning.severity() == Severity::Warning).count();
        let pages = [
            (Picture::Promises, text::picture_promises()),
            (Picture::Growth, text::picture_growth()),
            (Picture::Drawdown, text::picture_drawdown()),
            (Picture::Weights, text::picture_weights()),
            (Picture::Table, if warnings > 0 { text::table_with_warnings(warnings) } else { text::picture_table() }),
        ];
        widgets::pages(ui, &mut self.picture, pages);
        if let Some(backtest) = backtest.filter(|_| self.picture == Picture::Weights) {
            let choices = backtest.strategies.iter().filter(|strategy| strategy.kind == StrategyKind::Choice);
            widgets::picker(
                ui,
                text::whose_weights(),
                &mut self.choice,
                &Vec::from_iter(choices.map(|choice| &choice.label)),
            );
        }
        ui.separator();
        scene.button(ui, text::backtest_options(), |_| Command::Ask(Question::Backtest));
        scene.button(ui, text::export_study(), |_| Command::Locate(Purpose::Export(Export::Backtest)));
        let mut is_reported = scene.session.settings.reports_backtest();
        if widgets::checkbox(ui, &mut is_reported, text::in_the_report()) {
            scene.commands.push(Command::configure(move |settings| settings.report.backtest = Some(is_reported)));
        }
    }
}

fn table(ui: &mut Ui, scene: &Scene, backtest: &Backtest) {
    ui.weak(say(listings::backtest_basis(backtest)));
    widgets::listing(ui, &listings::strategies(backtest, scene.formats(), language()), f32::INFINITY);
    ui.add_space(4.0);
    for warning in &backtest.warnings {
        let colour = if warning.severity() == Severity::Warning { colours(ui).warning } else { colours(ui).weak };
        ui.label(widgets::with_code(ui, &format!("• {}", say(warning.message().clone())), colour));
    }
}
