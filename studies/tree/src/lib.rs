//! REAL trees: rules learnt from examples, such as the trades that technical indicators foretell.

mod cut;
mod doubt;
mod examples;
mod indicator;
mod lesson;
mod pictures;
mod read;
mod search;
mod settings;
mod tables;
#[cfg(test)]
mod tests;
mod trades;
mod tree;
mod trial;
mod words;

use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Cure, Page};
use cp_solved::Pick;
use cp_store::files;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab, Table};
use lesson::{Input, Learnt};
use serde::Serialize;
use settings::Settings;

pub struct TreeStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum TreePage {
    Tree,
    Rules,
    Wealth,
    Search,
}

impl Study for TreeStudy {
    type Settings = Settings;
    type Input = Input;
    type Output = Learnt;
    type Memory = ();
    type Page = TreePage;

    const ABOUT: About = About {
        name: "tree",
        title: words::title,
        needs: words::needs,
        heading: words::heading,
        method: Some(words::method),
        group: Group::Deciding,
        start: Start::Anywhere,
        command: Some(Command { name: "tree", help: words::help, takes_choices: false, flags: &["search"] }),
        is_optional: true,
        is_slow: true,
    };
    const TABS: &[Tab<TreePage>] = &[
        Tab::new(TreePage::Tree, words::tree, &[Window, Picture, Pdf]),
        Tab::new(TreePage::Rules, words::rules, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
        Tab::new(TreePage::Wealth, words::wealth, &[Window, Picture, Pdf]),
        Tab::new(TreePage::Search, words::search_tab, &[Window, Terminal, Text, Pdf, Workbook]),
    ];
    const TABLES: &[Table] = &[Table { file: files::EXAMPLES, title: words::examples_tab, starter: words::starter }];

    fn gather(ask: &Ask<Self>) -> Result<Input, Failure> {
        Input::gather(ask)
    }

    fn run(input: &Input, _: &mut (), progress: &dyn Progress) -> Result<Learnt, Failure> {
        Learnt::of(input, progress)
    }

    fn draw(page: TreePage, learnt: &Learnt, scene: &Scene) -> Result<Page, Absence> {
        match page {
            TreePage::Tree => {
                Ok(tables::with_controls(Page::of_figure(pictures::tree(learnt, scene), 0.55), learnt, scene))
            }
            TreePage::Rules => Ok(tables::rules(learnt, scene)),
            TreePage::Wealth => pictures::wealth(learnt, scene)
                .map(|figure| Page::of_figure(figure, 0.45))
                .ok_or(Absence::Because(words::no_trades(), Some(Cure::Settings))),
            TreePage::Search => {
                tables::search(learnt, scene).ok_or(Absence::Because(words::no_search(), Some(Cure::TurnOn("search"))))
            }
        }
    }

    fn json<'a>(learnt: &'a Learnt, scene: &'a Scene) -> impl Serialize + 'a {
        tables::json(learnt, scene)
    }

    fn warnings(learnt: &Learnt) -> &[Diagnostic] {
        &learnt.warnings
    }

    fn is_usually_reported(settings: &Settings, _: &[(String, Pick)]) -> bool {
        *settings != Settings::default()
    }
}
