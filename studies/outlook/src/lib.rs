//! What savings in each chosen portfolio may become.

mod future;
mod input;
mod pages;
mod settings;
mod words;

pub use settings::{Returns, Settings};

use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Page};
use cp_solved::Pick;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab, Variants};
use future::Outlook;
use input::Input;
use serde::Serialize;

pub struct OutlookStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum OutlookPage {
    Fan,
    Table,
    ByYear,
}

impl Study for OutlookStudy {
    type Settings = Settings;
    type Input = Input;
    type Output = Outlook;
    type Memory = ();
    type Page = OutlookPage;

    const ABOUT: About = About {
        name: "outlook",
        title: words::title,
        needs: words::needs,
        heading: words::heading,
        method: Some(words::method),
        group: Group::Planning,
        start: Start::Frontier,
        command: Some(Command { name: "outlook", help: words::help, takes_choices: true, flags: &[] }),
        is_optional: true,
        is_slow: true,
    };
    const TABS: &[Tab<OutlookPage>] = &[
        Tab::new(OutlookPage::Fan, words::fan, &[Window, Picture, Pdf]),
        Tab::new(OutlookPage::Table, words::table, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
        Tab::new(OutlookPage::ByYear, words::by_year, &[Window, Workbook]),
    ];

    fn gather(ask: &Ask<Self>) -> Result<Input, Failure> {
        Input::gather(ask)
    }

    fn run(input: &Input, _: &mut (), progress: &dyn Progress) -> Result<Outlook, Failure> {
        Outlook::of(input, progress)
    }

    fn draw(page: OutlookPage, outlook: &Outlook, scene: &Scene) -> Result<Page, Absence> {
        let own = &outlook.futures[scene.view.variant.min(outlook.futures.len() - 1)];
        Ok(match page {
            OutlookPage::Fan => pages::fan(outlook, own, scene),
            OutlookPage::Table => pages::summary(outlook, scene),
            OutlookPage::ByYear => pages::by_year(own, scene),
        })
    }

    fn variants(page: OutlookPage, outlook: &Outlook, scene: &Scene) -> Option<Variants> {
        let names = outlook.futures.iter().map(|own| pages::name(own, scene)).collect();
        (page != OutlookPage::Table).then(|| Variants { control: words::whose(), names, most_printed: usize::MAX })
    }

    fn json<'a>(outlook: &'a Outlook, _: &'a Scene) -> impl Serialize + 'a {
        pages::json(outlook)
    }

    fn warnings(outlook: &Outlook) -> &[Diagnostic] {
        &outlook.warnings
    }

    fn is_usually_reported(settings: &Settings, _: &[(String, Pick)]) -> bool {
        *settings != Settings::default()
    }
}
