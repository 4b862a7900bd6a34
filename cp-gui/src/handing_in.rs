//! What the window knows of a product, beyond the results.

use crate::text;
use cp_core::{Diagnostic, Failure, Language, Severity};
use cp_pipeline::{Appraisal, GraphOptions, NumberFormat, Pick, Results};
use cp_project::{Handout, Product};
use cp_store::files;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct HandingIn {
    pub language: Language,
    pub picks: Vec<(String, Pick)>,
    /// The labels of the rows in which something is typed that chooses nothing.
    pub unreadable_rows: Vec<String>,
    /// These two hold in the window even if they could not be stored.
    pub numbers: NumberFormat,
    pub graph: GraphOptions,
}

impl HandingIn {
    /// Among the `messages` may be why there are no `folios`.
    pub(crate) fn hand_out(
        &self,
        product: Product,
        results: &Results,
        folios: &[Appraisal],
        messages: &[Diagnostic],
    ) -> Result<Handout, Failure> {
        let mut results = results.clone();
        if let Some(settings) = &mut results.settings {
            (settings.numbers, settings.graph) = (self.numbers, self.graph.clone());
        }
        let mut handout = Handout::new(product, results, self.picks.clone(), folios.to_vec())?;
        for label in self.unreadable_rows.iter().filter(|_| product.is_report()) {
            handout.leave_out(text::row_named(label), Diagnostic::error(text::row_unreadable()).into())?;
        }
        if let Some(error) = folio_error(messages).filter(|_| matches!(product, Product::Document | Product::Workbook))
        {
            handout.leave_out(text::as_it_is(files::FOLIOS), error.clone().into())?;
        }
        Ok(handout)
    }
}

pub(crate) fn folio_error(messages: &[Diagnostic]) -> Option<&Diagnostic> {
    let is_it = |message: &&Diagnostic| message.place().is_some_and(|place| place.file == files::FOLIOS);
    messages.iter().filter(|message| message.severity() == Severity::Error).find(is_it)
}
