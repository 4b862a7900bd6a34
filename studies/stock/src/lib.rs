//! When to order and how much: Scarf's (s, S) policies and hedging by storage, as one Markov decision problem.

mod pages;
mod policy;
mod season;
mod settings;
#[cfg(test)]
mod tests;
mod words;

use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Page};
use cp_solved::Pick;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab};
use policy::Policy;
use serde::Serialize;
use settings::Settings;

pub struct StockStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum StockPage {
    Policy,
    Season,
    Table,
}

impl Study for StockStudy {
    type Settings = Settings;
    type Input = Settings;
    type Output = Policy;
    type Memory = ();
    type Page = StockPage;

    const ABOUT: About = About {
        name: "stock",
        title: words::title,
        needs: words::needs,
        heading: words::heading,
        method: Some(words::method),
        group: Group::Deciding,
        start: Start::Anywhere,
        command: Some(Command { name: "stock", help: words::help, takes_choices: false, flags: &[] }),
        is_optional: true,
        is_slow: true,
    };
    const TABS: &[Tab<StockPage>] = &[
        Tab::new(StockPage::Policy, words::policy, &[Window, Picture, Pdf]),
        Tab::new(StockPage::Season, words::season, &[Window, Picture, Pdf]),
        Tab::new(StockPage::Table, words::table, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
    ];

    fn gather(ask: &Ask<Self>) -> Result<Settings, Failure> {
        Ok(ask.settings.clone())
    }

    fn run(settings: &Settings, _: &mut (), progress: &dyn Progress) -> Result<Policy, Failure> {
        Policy::of(settings, progress)
    }

    fn draw(page: StockPage, policy: &Policy, scene: &Scene) -> Result<Page, Absence> {
        Ok(match page {
            StockPage::Policy => pages::through_time(policy, scene),
            StockPage::Season => pages::season(policy, scene),
            StockPage::Table => pages::table(policy, scene),
        })
    }

    fn json<'a>(policy: &'a Policy, _: &'a Scene) -> impl Serialize + 'a {
        pages::json(policy)
    }

    fn warnings(policy: &Policy) -> &[Diagnostic] {
        &policy.warnings
    }

    fn is_usually_reported(settings: &Settings, _: &[(String, Pick)]) -> bool {
        *settings != Settings::default()
    }
}
