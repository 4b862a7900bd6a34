//! A chosen portfolio's figures, its weights beside its shares of risk, and the order that buys it.

#[doc(hidden)]
pub mod holdings;
mod limits;
#[doc(hidden)]
pub mod order;
mod rules;
mod tail;
mod words;

use cp_core::{Failure, Progress};
use cp_page::{Absence, Block, Cure, Fact, Height, Page};
use cp_solved::{Anatomy, Outcome, Pick, Resolved, Selection, Solved};
use cp_study::{About, Ask, Group, Outlet, Scene, Start, Study, Tab};
use serde::Serialize;

pub struct PortfolioStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum PortfolioPage {
    Figures,
    Tail,
    Limits,
}

impl Study for PortfolioStudy {
    type Settings = ();
    type Input = ();
    type Output = ();
    type Memory = rules::Found;
    type Page = PortfolioPage;

    const ABOUT: About = About {
        name: "portfolio",
        title: words::title,
        needs: words::needs,
        heading: words::chosen_portfolios,
        method: None,
        group: Group::Judging,
        start: Start::Frontier,
        command: None,
        is_optional: false,
        is_slow: false,
    };
    const TABS: &[Tab<PortfolioPage>] = &[
        Tab::new(
            PortfolioPage::Figures,
            words::figures,
            &[Outlet::Window, Outlet::Text, Outlet::Pdf, Outlet::Workbook],
        )
        .of_selection(),
        Tab::new(PortfolioPage::Tail, words::tail, &[Outlet::Window, Outlet::Pdf]).of_selection(),
        Tab::new(PortfolioPage::Limits, words::limits, &[Outlet::Window, Outlet::Pdf, Outlet::Workbook]),
    ];

    const READY: Option<()> = Some(());

    fn gather(_: &Ask<Self>) -> Result<(), Failure> {
        Ok(())
    }

    fn run(_: &(), _: &mut rules::Found, _: &dyn Progress) -> Result<(), Failure> {
        Ok(())
    }

    fn draw(page: PortfolioPage, _: &(), scene: &Scene) -> Result<Page, Absence> {
        let nothing_chosen = || Absence::Because(words::nothing_chosen(), Some(Cure::ChoosePortfolio));
        if page == PortfolioPage::Limits {
            return match limits::blocks(scene) {
                _ if scene.selections.is_empty() => Err(nothing_chosen()),
                blocks if blocks.is_empty() => {
                    Err(Absence::Because(words::no_limits(), Some(Cure::Edit(cp_store::files::MODEL))))
                }
                blocks => Ok(Page::of(blocks)),
            };
        }
        let selection = scene.selection.ok_or_else(nothing_chosen)?;
        if page == PortfolioPage::Tail {
            // A report on the variance has no use for it.
            let is_wanted = scene.outlet == Outlet::Window || scene.run.measure().is_some();
            let figure = is_wanted.then(|| tail::histogram(selection, scene)).flatten();
            return figure.map(|figure| Page::of_figure(figure, 0.42)).ok_or(Absence::Because(words::no_past(), None));
        }
        Ok(match scene.outlet {
            Outlet::Window => in_window(selection, scene),
            Outlet::Pdf | Outlet::Picture => on_paper(selection, scene),
            // These have a layout of their own for the figures and the amounts.
            Outlet::Text | Outlet::Terminal | Outlet::Workbook => Page::of(order::blocks(selection, scene)),
        })
    }

    fn resolve(
        pick: Pick,
        solved: Solved,
        found: &mut rules::Found,
        progress: &dyn Progress,
    ) -> Option<Outcome<Resolved>> {
        found.resolve(pick, solved, progress)
    }

    /// The figures are among those that `select` prints.
    fn json<'a>(_: &'a (), _: &'a Scene) -> impl Serialize + 'a {}
}

/// There is room for the order or for the bars.
fn in_window(selection: &Selection, scene: &Scene) -> Page {
    let anatomy = scene.run.anatomy(&selection.portfolio);
    let sample = scene.run.sample().filter(|_| anatomy.losses.is_some()).unwrap_or_else(words::no_history);
    let side = vec![heading(selection, scene), facts(selection, &anatomy, scene), Block::Note(sample)];
    let mut blocks = order::blocks(selection, scene);
    if blocks.is_empty() {
        blocks.extend(bars(selection, &anatomy, scene));
    }
    Page { side, blocks, asks_for_money: true, ..Page::default() }
}

fn on_paper(selection: &Selection, scene: &Scene) -> Page {
    let anatomy = scene.run.anatomy(&selection.portfolio);
    let mut blocks = vec![heading(selection, scene)];
    blocks.extend(selection.remark.clone().map(|remark| Block::Paragraph(vec![remark])));
    blocks.push(facts(selection, &anatomy, scene));
    blocks.extend(holdings::table(selection, &anatomy, scene).map(|table| Block::Table(table, None)));
    if selection.portfolio.weights.iter().filter(|weight| **weight != 0.0).count() > 1 {
        blocks.extend(bars(selection, &anatomy, scene));
    }
    blocks.extend(order::blocks(selection, scene));
    Page::of(blocks)
}

fn heading(selection: &Selection, scene: &Scene) -> Block {
    Block::Subheading(words::portfolio_chosen_as(&selection.label, selection.pick().describe(scene.formats)))
}

fn facts(Selection { portfolio, skew, .. }: &Selection, anatomy: &Anatomy, scene: &Scene) -> Block {
    let Scene { run, formats, .. } = *scene;
    let moments = Fact::of_moments(&run, [portfolio.std(), portfolio.expected_return], formats);
    Block::Facts([moments, Fact::of_skew(*skew, formats), Fact::of_anatomy(&run, anatomy, formats)].concat())
}

fn bars(selection: &Selection, anatomy: &Anatomy, scene: &Scene) -> Option<Block> {
    let bars = holdings::risk_bars(scene.run, &selection.portfolio.weights, anatomy, scene.view.rows, scene.language)?;
    Some(Block::Figure(Box::new(bars), Height::Rows))
}
