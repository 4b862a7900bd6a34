//! A product, ready to be written.

use crate::{Product, messages};
use cp_core::{Diagnostic, Failure, Language, Message, Progress, Unwatched};
use cp_page::markup::Markup;
use cp_pipeline::{Appraisal, AsRun, Pick, Results, Selection, Stage};
use cp_present::chart::Chart;
use cp_present::figure::Figure;
use cp_present::{Table, pictures};
use cp_study::{Outlet, Start};

#[non_exhaustive]
pub struct Handout {
    pub product: Product,
    /// With just the studies that belong in the product.
    pub results: Results,
    /// Those that were asked for, with their labels.
    #[doc(hidden)]
    pub picks: Vec<(String, Pick)>,
    pub selections: Vec<Selection>,
    pub folios: Vec<Appraisal>,
    /// Beyond those of the stages.
    pub warnings: Vec<Diagnostic>,
    /// Why each part that a report leaves out could not be made.
    pub omitted: Vec<Failure>,
}

impl Handout {
    /// `results` must have the studies of the product's [request](Product::request) for these picks.
    pub fn new(
        product: Product,
        mut results: Results,
        picks: Vec<(String, Pick)>,
        folios: Vec<Appraisal>,
    ) -> Result<Self, Failure> {
        let request = product.request(&results.settings.clone().unwrap_or_default(), picks);
        results.findings.narrow_to(&request);
        let mut warnings = tolerated_failure(product, &results)?;
        warnings.extend(results.findings.warnings().filter(|warning| !results.warnings.contains(warning)).cloned());
        let mut selections = results.pick_all(&request.picks);
        if request.picks.is_empty() && matches!(product, Product::Report | Product::Selections) {
            selections = results.every_critical_point();
        }

        let mut lacks = Vec::new();
        for (label, pick) in &request.picks {
            lacks.extend(
                results.findings.failure_of(*pick).map(|failure| (messages::portfolio(label), failure.clone())),
            );
        }
        for wish in &request.studies {
            lacks.extend(
                wish.study.failure(&results.findings).map(|failure| ((wish.study.about().heading)(), failure.clone())),
            );
        }
        match results.with_purchases(selections.clone()) {
            Ok(bought) => selections = bought,
            Err(error) if product.is_report() || product == Product::Chosen => {
                lacks.push((messages::the_orders(), error.into()))
            }
            Err(_) => {}
        }
        if !request.picks.is_empty() {
            warnings.extend(selections.iter().flat_map(Selection::diagnostics));
        }
        if matches!(product, Product::Document | Product::Graph | Product::Pictures(_)) {
            warnings.extend(cp_present::lack_of_letters(&results));
        }
        let mut handout =
            Self { product, results, picks: request.picks, selections, folios, warnings, omitted: Vec::new() };
        lacks.into_iter().try_for_each(|(part, failure)| handout.leave_out(part, failure))?;
        Ok(handout)
    }

    /// A report goes on without a part that cannot be made, and says so. Any other product fails.
    pub fn leave_out(&mut self, part: Message, failure: Failure) -> Result<(), Failure> {
        let Failure::Invalid(errors) = &failure else { return Err(failure) };
        let Some(error) = errors.first().filter(|_| self.product.is_report()) else { return Err(failure) };
        let line = messages::left_out(part, error.message());
        self.warnings.push(error.hints().iter().cloned().fold(Diagnostic::warning(line.clone()), Diagnostic::hint));
        self.results.findings.omissions.push(line);
        self.omitted.push(failure);
        Ok(())
    }

    /// As a file with one of the product's [extensions](Product::extensions).
    pub fn content(&self, extension: &str, language: Language) -> Result<Vec<u8>, Diagnostic> {
        let Self { results, selections, folios, .. } = self;
        let (settings, solved) = (results.settings.clone().unwrap_or_default(), results.as_run().solved());
        let csv = |table: Table| Ok(table.to_csv(results.decimal_mark(language)));
        match self.product {
            Product::Chosen | Product::Report | Product::Calculator | Product::Study(_) => {
                Ok(self.text(language).into_bytes())
            }
            Product::Document => match Markup::of_extension(extension) {
                Some(markup) => {
                    cp_present::marked_up(results, selections, folios, language, markup).map(String::into_bytes)
                }
                None => cp_present::pdf(results, selections, folios, language),
            },
            Product::Workbook => self
                .content_watched(extension, language, &Unwatched)
                .map_err(|failure| failure.diagnostics().swap_remove(0)),
            Product::Graph => {
                let chart =
                    Chart::new(results, &settings.graph, selections, folios, language).ok_or_else(nothing_to_export)?;
                chart.figure().encoded(extension)
            }
            Product::Pictures(study) => match &pictures::of_study(results, study, selections, language)[..] {
                [] => Err(nothing_to_export()),
                figures => Figure::sheet(figures, extension),
            },
            Product::CriticalPoints => {
                solved.and_then(|solved| csv(Table::of_points(solved.problem, solved.solution.points, language)))
            }
            Product::Selections => csv(Table::of_selections(solved?.problem.assets(), selections, language)),
            Product::Estimates => {
                let estimates = results.estimates.as_deref().ok_or_else(nothing_to_export)?;
                csv(Table::of_estimates(estimates, true, language).with_yearly_alpha(results, language))
            }
        }
    }

    /// The same, for a user who waits: a large workbook takes seconds.
    #[doc(hidden)]
    pub fn content_watched(
        &self,
        extension: &str,
        language: Language,
        progress: &dyn Progress,
    ) -> Result<Vec<u8>, Failure> {
        if self.product == Product::Workbook {
            return cp_present::whole_workbook(&self.results, &self.selections, &self.folios, language, progress);
        }
        Ok(self.content(extension, language)?)
    }

    /// What it says in words; empty for a product that is only a file.
    pub fn text(&self, language: Language) -> String {
        let Self { results, selections, folios, .. } = self;
        let numbers = results.as_run().terms.numbers;
        match self.product {
            Product::Chosen | Product::Report => {
                cp_present::full_report(results, selections, numbers, language).unwrap_or_default()
            }
            Product::Calculator => cp_present::calculator_report(results, folios, numbers, language),
            Product::Study(study) => cp_present::study_text(results, study, selections, Outlet::Terminal, language),
            Product::Pictures(study) => cp_present::study_text(results, study, selections, Outlet::Text, language),
            Product::Graph
            | Product::Document
            | Product::Workbook
            | Product::CriticalPoints
            | Product::Selections
            | Product::Estimates => String::new(),
        }
    }
}

/// An error if the stages have not got far enough; otherwise, as warnings, what stopped the later ones.
fn tolerated_failure(product: Product, results: &Results) -> Result<Vec<Diagnostic>, Failure> {
    let is_enough = match product.start() {
        // A portfolio has a return and a risk even if the model has no frontier.
        _ if product == Product::Calculator => {
            matches!(results.failure, None | Some((Stage::Solve, _))) && results.problem.is_some()
        }
        _ if product == Product::Document && results.stands_without_frontier() => return Ok(Vec::new()),
        // The study itself says if it misses the frontier.
        Start::Anywhere if results.settings.is_some() && !matches!(results.failure, Some((_, Failure::Cancelled))) => {
            return Ok(Vec::new());
        }
        Start::Anywhere | Start::Prices => results.failure.is_none(),
        Start::Estimates => results.estimates.is_some(),
        Start::Frontier => results.failure.is_none() && results.is_solved(),
    };
    match (&results.failure, is_enough) {
        (None, true) => Ok(Vec::new()),
        (Some((_, failure)), true) => Ok(failure.diagnostics()),
        (Some((_, failure)), false) => Err(failure.clone()),
        (None, false) => Err(nothing_to_export().into()),
    }
}

pub(crate) fn nothing_to_export() -> Diagnostic {
    Diagnostic::error(messages::nothing_to_export()).hint(messages::mend_and_run())
}
