//! A defined-benefit pension fund: what it owes, and the portfolio that hedges that.

mod career;
mod family;
mod liability;
mod life;
mod member;
mod moments;
mod pictures;
mod read;
mod settings;
mod surplus;
mod tables;
mod valuation;
mod words;

use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Cure, Page};
use cp_solved::Pick;
use cp_store::files;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab, Table};
use serde::Serialize;
use settings::Settings;
use valuation::{Input, Memory, Valuation};

pub struct PensionStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum PensionPage {
    Flows,
    Survival,
    Surplus,
    Ruin,
    Summary,
    Details,
}

impl Study for PensionStudy {
    type Settings = Settings;
    type Input = Input;
    type Output = Valuation;
    type Memory = Memory;
    type Page = PensionPage;

    const ABOUT: About = About {
        name: "pension",
        title: words::title,
        needs: words::needs,
        heading: words::heading,
        method: Some(words::method),
        group: Group::Planning,
        start: Start::Anywhere,
        command: Some(Command { name: "pension", help: words::help, takes_choices: true, flags: &[] }),
        is_optional: true,
        is_slow: true,
    };
    const TABS: &[Tab<PensionPage>] = &[
        Tab::new(PensionPage::Flows, words::flows, &[Window, Picture, Pdf]),
        Tab::new(PensionPage::Survival, words::survival, &[Window, Picture, Pdf]),
        Tab::new(PensionPage::Surplus, words::surplus, &[Window, Picture, Pdf]),
        Tab::new(PensionPage::Ruin, words::ruin, &[Window, Picture, Pdf]),
        Tab::new(PensionPage::Summary, words::table, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
        Tab::new(PensionPage::Details, words::by_year, &[Workbook]),
    ];
    const TABLES: &[Table] = &[
        Table { file: files::MEMBERS, title: words::members, starter: words::members_starter },
        Table { file: files::LIFE, title: words::life_table, starter: words::life_starter },
    ];

    fn gather(ask: &Ask<Self>) -> Result<Input, Failure> {
        Input::gather(ask)
    }

    fn run(input: &Input, memory: &mut Memory, progress: &dyn Progress) -> Result<Valuation, Failure> {
        Valuation::of(input, memory, progress)
    }

    fn draw(page: PensionPage, valuation: &Valuation, scene: &Scene) -> Result<Page, Absence> {
        let (liability, surplus) = (
            &*valuation.liability,
            valuation.surplus.as_ref().ok_or(Absence::Because(words::no_money(), Some(Cure::Settings))),
        );
        Ok(match page {
            PensionPage::Flows => {
                tables::with_controls(Page::of_figure(pictures::flows(liability, scene), 0.5), valuation, scene)
            }
            PensionPage::Survival => Page::of_figure(pictures::survival(liability, scene), 0.45),
            PensionPage::Surplus => Page::of_figure(pictures::surplus(surplus?, scene), 0.6),
            PensionPage::Ruin => Page::of_figure(pictures::ruin(surplus?, scene), 0.45),
            PensionPage::Summary => tables::summary(valuation, scene),
            PensionPage::Details => tables::by_year(valuation, scene),
        })
    }

    fn json<'a>(valuation: &'a Valuation, _: &'a Scene) -> impl Serialize + 'a {
        tables::json(valuation)
    }

    fn warnings(valuation: &Valuation) -> &[Diagnostic] {
        &valuation.warnings
    }

    fn is_usually_reported(settings: &Settings, _: &[(String, Pick)]) -> bool {
        *settings != Settings::default()
    }
}
