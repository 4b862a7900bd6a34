//! The backtest as the registry knows it.

use crate::input::Input;
use crate::pages::{json, pictures, tables};
use crate::{Backtest, Settings, words};
use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Block, Page};
use cp_solved::Pick;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab, Variants};
use serde::Serialize;

pub struct BacktestStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum BacktestPage {
    Promises,
    Growth,
    Drawdown,
    Weights,
    Table,
    Histories,
}

impl Study for BacktestStudy {
    type Settings = Settings;
    type Input = Input;
    type Output = Backtest;
    type Memory = ();
    type Page = BacktestPage;

    const ABOUT: About = About {
        name: "backtest",
        title: words::study_backtest,
        needs: words::needs,
        heading: words::backtest,
        method: Some(words::backtest_explained),
        group: Group::Judging,
        start: Start::Prices,
        command: Some(Command { name: "backtest", help: words::help_backtest, takes_choices: true, flags: &[] }),
        is_optional: true,
        is_slow: true,
    };
    const TABS: &[Tab<BacktestPage>] = &[
        Tab::new(BacktestPage::Promises, words::picture_promises, &[Window, Picture, Pdf]),
        Tab::new(BacktestPage::Growth, words::picture_growth, &[Window, Picture, Pdf]),
        Tab::new(BacktestPage::Drawdown, words::picture_drawdown, &[Window, Picture, Pdf]),
        Tab::new(BacktestPage::Weights, words::picture_weights, &[Window, Picture, Pdf]),
        Tab::new(BacktestPage::Table, words::picture_table, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
        Tab::new(BacktestPage::Histories, words::wealth, &[Workbook]),
    ];

    fn gather(ask: &Ask<Self>) -> Result<Input, Failure> {
        Input::gather(ask)
    }

    fn run(input: &Input, _: &mut (), progress: &dyn Progress) -> Result<Backtest, Failure> {
        input.run(progress)
    }

    fn draw(page: BacktestPage, backtest: &Backtest, scene: &Scene) -> Result<Page, Absence> {
        const LOW: f64 = 0.42;
        let Scene { run, formats, language, .. } = *scene;
        let drawn = |figure: Option<_>, height| figure.map(|figure| Page::of_figure(figure, height));
        let page = match page {
            BacktestPage::Promises => drawn(pictures::promises(run, backtest, language), 0.62),
            BacktestPage::Growth => drawn(Some(pictures::growth(run, backtest, language)), LOW),
            BacktestPage::Drawdown => drawn(Some(pictures::drawdown(run, backtest, language)), LOW),
            BacktestPage::Weights => drawn(pictures::weights(run, backtest, scene.view.variant, language), LOW),
            BacktestPage::Table => {
                let mut blocks = vec![
                    Block::Paragraph(vec![tables::basis(backtest), tables::settings(run, backtest, formats)]),
                    Block::Table(tables::strategies(backtest, formats, language), Some(words::backtest())),
                ];
                if backtest.strategies.iter().any(|one| one.relative.beta.or(one.share_of_rate).is_some()) {
                    blocks.push(Block::Subheading(words::against_yardsticks()));
                    blocks.push(Block::Table(
                        tables::relative(backtest, formats, language),
                        Some(words::relative_sheet()),
                    ));
                }
                Some(Page::of(blocks))
            }
            BacktestPage::Histories => Some(Page::of(tables::histories(backtest, formats, language))),
        };
        page.ok_or(Absence::Because(words::nothing_to_draw(), None))
    }

    fn variants(page: BacktestPage, backtest: &Backtest, scene: &Scene) -> Option<Variants> {
        if page != BacktestPage::Weights {
            return None;
        }
        let names = backtest.choices().map(|choice| tables::strategy_name(choice, scene.formats, scene.language));
        Some(Variants { control: words::whose_weights(), names: names.collect(), most_printed: usize::MAX })
    }

    fn json<'a>(backtest: &'a Backtest, _: &'a Scene) -> impl Serialize + 'a {
        json::of(backtest)
    }

    fn warnings(backtest: &Backtest) -> &[Diagnostic] {
        &backtest.warnings
    }

    fn is_usually_reported(settings: &Settings, _: &[(String, Pick)]) -> bool {
        *settings != Settings::default()
    }
}
