//! What a study is given, to gather from and to draw with.

use crate::{Outlet, Study};
use cp_core::{Diagnostic, Language, Message};
use cp_page::Viewpoint;
use cp_solved::{Formats, NAMED_CHOICES, Pick, Run, Selection};

pub struct Ask<'a, S: Study> {
    pub run: Run<'a>,
    pub settings: &'a S::Settings,
    /// The chosen portfolios, with their labels.
    pub picks: &'a [(String, Pick)],
    /// The one that the window is showing.
    pub current: Option<Pick>,
    pub outlet: Outlet,
    /// Those that will be drawn.
    pub pages: &'a [S::Page],
}

impl<S: Study> Ask<'_, S> {
    /// The choices that can be made again on other frontiers, with their labels; and the labels of those that have an
    /// alpha, which cannot. With none of the first kind, they are the usual two.
    pub fn repeatable(&self) -> Result<Repeatable, Diagnostic> {
        if let Some(refusal) =
            self.picks.iter().find_map(|(label, pick)| Some(self.run.terms.risk.refusal(*pick)?.in_file(label)))
        {
            return Err(refusal);
        }
        let (skewed, plain): (Vec<_>, Vec<_>) = self.picks.iter().cloned().partition(|(_, pick)| pick.alpha.is_some());
        let followed = match (plain.is_empty(), skewed.is_empty()) {
            (false, _) => plain,
            (true, true) => Pick::usual(),
            // The letters are the user's own, and stand for other portfolios.
            (true, false) => NAMED_CHOICES.map(|(choice, word)| (word.to_owned(), choice.into())).into(),
        };
        Ok(Repeatable { picks: followed, skewed: skewed.into_iter().map(|(label, _)| label).collect() })
    }
}

#[derive(Clone, PartialEq)]
pub struct Repeatable {
    pub picks: Vec<(String, Pick)>,
    pub skewed: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub run: Run<'a>,
    pub selections: &'a [Selection],
    /// For a page [of a selection](crate::Tab::is_of_selection); none if nothing is chosen.
    pub selection: Option<&'a Selection>,
    pub formats: Formats,
    pub language: Language,
    pub outlet: Outlet,
    pub view: View,
}

/// What the window's user changes of a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// A place among the page's [`Variants`].
    pub variant: usize,
    /// How many named bars there is room for.
    pub rows: usize,
    pub viewpoint: Viewpoint,
}

/// That of a printed page.
impl Default for View {
    fn default() -> Self {
        Self { variant: 0, rows: 12, viewpoint: Viewpoint::default() }
    }
}

/// The things that a page is drawn for, one at a time.
pub struct Variants {
    /// The label and the tooltip of their list in the window.
    pub control: Message,
    pub names: Vec<String>,
    /// More would bury a document's text.
    pub most_printed: usize,
}

impl<'a> Scene<'a> {
    /// In the project's own formats.
    pub fn new(run: Run<'a>, selections: &'a [Selection], outlet: Outlet, language: Language) -> Self {
        let formats = if outlet == Outlet::Pdf { run.printed_formats(language) } else { run.own_formats(language) };
        Self { run, selections, selection: None, formats, language, outlet, view: View::default() }
    }

    pub fn say(&self, message: Message) -> String {
        message.text(self.language).to_owned()
    }
}
