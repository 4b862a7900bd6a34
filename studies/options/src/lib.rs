//! What each option is worth, when it would be exercised, and what a selection gains at expiry.

#[doc(hidden)]
pub mod pictures;
#[doc(hidden)]
pub mod table;
mod words;

use cp_core::{Failure, Progress};
use cp_derivatives::OptionValue;
use cp_page::{Absence, Block, Cure, Page};
use cp_solved::Additions;
use cp_store::files;
use cp_study::Outlet::{Pdf, Picture, Terminal, Window, Workbook};
use cp_study::{About, Ask, Group, Same, Scene, Start, Study, Tab, Variants};
use serde::Serialize;
use serde_json::{Map, json};

pub struct OptionStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum OptionPage {
    Values,
    Boundary,
    Profit,
}

#[derive(Clone, PartialEq)]
pub struct Input {
    additions: Option<Same<Additions>>,
    lend: f64,
}

impl Study for OptionStudy {
    type Settings = ();
    type Input = Input;
    type Output = Vec<OptionValue>;
    type Memory = ();
    type Page = OptionPage;

    const ABOUT: About = About {
        name: "options",
        title: words::study_options,
        needs: words::needs,
        heading: words::options,
        method: Some(words::options_explained),
        group: Group::BeyondVariance,
        start: Start::Estimates,
        command: None,
        is_optional: false,
        is_slow: false,
    };
    const TABS: &[Tab<OptionPage>] = &[
        Tab::new(OptionPage::Values, words::picture_values, &[Window, Terminal, Pdf, Workbook]),
        Tab::new(OptionPage::Boundary, words::picture_boundary, &[Window, Picture, Pdf]),
        Tab::new(OptionPage::Profit, words::picture_profit, &[Window, Picture, Pdf]).of_selection(),
    ];

    fn gather(Ask { run, .. }: &Ask<Self>) -> Result<Input, Failure> {
        Ok(Input { additions: run.additions.cloned().map(Same), lend: run.rates().lend().unwrap_or(0.0) })
    }

    fn run(input: &Input, _: &mut (), progress: &dyn Progress) -> Result<Vec<OptionValue>, Failure> {
        let Some(Same(added)) = &input.additions else { return Ok(Vec::new()) };
        cp_derivatives::value_options(&added.base, &added.new_assets, input.lend, progress)
            .map_err(|failure| failure.in_file(files::DERIV))
    }

    fn draw(page: OptionPage, values: &Vec<OptionValue>, scene: &Scene) -> Result<Page, Absence> {
        const HEIGHT: f64 = 0.42;
        if values.is_empty() {
            return Err(Absence::Because(words::no_options(), Some(Cure::Edit(files::DERIV))));
        }
        let (Scene { run, formats, language, .. }, variant) = (*scene, scene.view.variant);
        let (figure, otherwise) = match page {
            OptionPage::Values => {
                let mut blocks =
                    vec![Block::Table(table::option_values(values, formats, language), Some(words::options()))];
                blocks.extend(values.iter().filter_map(|value| value.why_no_volatility.clone()).map(Block::Warning));
                return Ok(Page::of(blocks));
            }
            OptionPage::Boundary => (
                values.get(variant).and_then(|option| pictures::exercise_boundary(run, option, language)),
                words::never_early(),
            ),
            OptionPage::Profit => {
                let selection = scene
                    .selection
                    .ok_or_else(|| Absence::Because(words::nothing_chosen(), Some(Cure::ChoosePortfolio)))?;
                let profit = |underlying: &String| pictures::profit(run, selection, underlying, language);
                (underlyings(values).get(variant).and_then(profit), words::no_stake())
            }
        };
        figure.map(|figure| Page::of_figure(figure, HEIGHT)).ok_or(Absence::Because(otherwise, None))
    }

    fn variants(page: OptionPage, values: &Vec<OptionValue>, _: &Scene) -> Option<Variants> {
        let (control, names) = match page {
            OptionPage::Values => return None,
            OptionPage::Boundary => (words::which_option(), values.iter().map(|value| value.name.clone()).collect()),
            OptionPage::Profit => (words::which_underlying(), underlyings(values)),
        };
        Some(Variants { control, names, most_printed: 4 })
    }

    fn json<'a>(values: &'a Vec<OptionValue>, _: &'a Scene) -> impl Serialize + 'a {
        let option = |value: &OptionValue| {
            let figures = json!({
                "premium": value.contract.premium,
                "european": value.european,
                "delta": value.delta,
                "american": value.american,
                "implied_volatility": value.implied_volatility,
            });
            (value.name.clone(), figures)
        };
        Map::from_iter(values.iter().map(option))
    }
}

fn underlyings(values: &[OptionValue]) -> Vec<String> {
    let names = std::collections::BTreeSet::from_iter(values.iter().map(|value| &value.contract.underlying));
    names.into_iter().cloned().collect()
}
