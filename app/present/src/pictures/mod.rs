//! The figures beside the graph. Each is none where the results have nothing to show.

mod beliefs;
mod composition;
mod market_line;
mod words;

pub use crate::compat::pictures::*;
pub use beliefs::{beta_paths, posteriors};
pub use composition::composition;
pub use cp_page::Viewpoint;
pub use market_line::market_line;

use cp_core::Language;
use cp_page::figure::Figure;
use cp_page::{Block, Page};
use cp_pipeline::{AsRun, Results, Selection, StudyId};
use cp_study::{Outlet, Scene};

/// Those that go on a study's [sheet](Figure::sheet).
pub fn of_study(results: &Results, study: StudyId, selections: &[Selection], language: Language) -> Vec<Figure> {
    let pages = study.pages(&results.findings, &Scene::new(results.as_run(), selections, Outlet::Picture, language));
    let figure = |block| if let Block::Figure(figure, _) = block { Some(*figure) } else { None };
    pages.into_iter().flat_map(Page::into_blocks).filter_map(figure).collect()
}
