//! The project and its variants, side by side: their frontiers, and the same choices on each.

mod pages;
mod words;

use cp_core::{Diagnostic, Failure, Progress, Severity};
use cp_page::{Absence, Block, Cure, Page};
use cp_solved::variant::Variant;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::setting::{Declared, Setting};
use cp_study::{About, Ask, Command, Group, Same, Scene, Start, Study, Tab, setting};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

pub struct CompareStudy;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    pub backtest: bool,
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        vec![setting!("backtest", words::with_backtest, backtest)]
    }
}

/// The variants themselves are in the run.
#[derive(Debug, Serialize, Deserialize)]
pub struct Comparison {
    warnings: Vec<Diagnostic>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ComparePage {
    Frontiers,
    Table,
}

impl Study for CompareStudy {
    type Settings = Settings;
    /// With whether a variant that fails fails the whole, as it does a command.
    type Input = (Same<[Variant]>, bool);
    type Output = Comparison;
    type Memory = ();
    type Page = ComparePage;

    const ABOUT: About = About {
        name: "compare",
        title: words::title,
        needs: words::needs,
        heading: words::heading,
        method: Some(words::method),
        group: Group::Judging,
        start: Start::Frontier,
        command: Some(Command { name: "compare", help: words::help, takes_choices: true, flags: &["backtest"] }),
        is_optional: false,
        is_slow: true,
    };
    const TABS: &[Tab<ComparePage>] = &[
        Tab::new(ComparePage::Frontiers, words::frontiers, &[Window, Picture, Pdf]),
        Tab::new(ComparePage::Table, words::table, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
    ];

    fn gather(ask: &Ask<Self>) -> Result<Self::Input, Failure> {
        Ok((Same(ask.run.variants.clone()), matches!(ask.outlet, Terminal | Picture)))
    }

    fn run((variants, is_strict): &Self::Input, _: &mut (), _: &dyn Progress) -> Result<Comparison, Failure> {
        let mut warnings = Vec::new();
        for Variant { name, outcome } in variants.0.iter() {
            match outcome {
                Ok(summary) => warnings.extend(summary.warnings.iter().cloned()),
                Err(failure) if *is_strict || *failure == Failure::Cancelled => return Err(failure.clone()),
                Err(failure) => {
                    let errors = failure.diagnostics().into_iter().filter(|said| said.severity() == Severity::Error);
                    warnings.extend(
                        errors.take(1).map(|error| error.clone().softened(words::left_out(name, error.message()))),
                    );
                }
            }
        }
        Ok(Comparison { warnings })
    }

    fn draw(page: ComparePage, _: &Comparison, scene: &Scene) -> Result<Page, Absence> {
        if scene.run.variants.is_empty() {
            return Err(Absence::Because(words::no_variants(), Some(Cure::KeepCurve)));
        }
        Ok(match page {
            ComparePage::Frontiers => Page::of_figure(pages::frontiers(scene), 0.66),
            ComparePage::Table => Page::of(pages::tables(scene).collect::<Vec<Block>>()),
        })
    }

    fn json<'a>(_: &'a Comparison, scene: &'a Scene) -> impl Serialize + 'a {
        let object = |Variant { name, outcome }: &Variant| {
            let mut own: Value = serde_json::from_str(outcome.as_ref().ok()?.json.as_ref()?).ok()?;
            own["name"] = json!(Some(name).filter(|name| !name.is_empty()));
            Some(own)
        };
        json!({ "variants": scene.run.variants.iter().filter_map(object).collect::<Value>() })
    }

    fn warnings(comparison: &Comparison) -> &[Diagnostic] {
        &comparison.warnings
    }
}
