//! What version 1.1 exported, and nothing here uses now: each study draws its own pages.
#![allow(deprecated)]

use cp_core::Language;
use cp_pipeline::{Results, StudyId};
use cp_study::Outlet;

/// The table of the backtest, if the results have one.
#[deprecated = "use `study_text`"]
pub fn backtest_text(results: &Results, language: Language) -> Option<String> {
    results.studies.backtest().map(|_| crate::study_text(results, StudyId::Backtest, &[], Outlet::Text, language))
}

/// Declares functions of the old names and signatures.
macro_rules! deprecated {
    ($(fn $name:ident $(<$life:lifetime>)? ($($argument:ident: $kind:ty),*) -> $answer:ty $body:block)*) => {$(
        #[deprecated = "use the study's pages, through `AnyStudy`"]
        pub fn $name $(<$life>)? ($($argument: $kind),*) -> $answer $body
    )*};
}

pub(crate) mod json {
    use cp_backtest::Backtest;
    use cp_core::Problem;
    use cp_skewness::Surface;
    use serde::Serialize;
    use serde_json::Value;

    #[derive(Serialize)]
    struct WithFile<Own> {
        #[serde(flatten)]
        own: Own,
        file: Option<String>,
    }

    deprecated! {
        fn backtest<'a>(backtest: &'a Backtest, file: Option<&str>) -> impl Serialize + use<'a> {
            WithFile { own: cp_backtest::pages::json::of(backtest), file: file.map(String::from) }
        }
        fn surface(problem: &Problem, surface: &Surface, file: Option<&str>) -> Value {
            let mut own = cp_skewness::pages::tables::json(problem, surface);
            own["file"] = file.into();
            own
        }
    }
}

pub(crate) mod listings {
    use cp_backtest::Backtest;
    use cp_backtest::pages::tables;
    use cp_core::{Language, Message};
    use cp_derivatives::OptionValue;
    use cp_page::Listing;
    use cp_pipeline::{AsRun, Formats, Purchase, Results, Selection};

    deprecated! {
        fn strategies(backtest: &Backtest, formats: Formats, language: Language) -> Listing {
            tables::strategies(backtest, formats, language)
        }
        fn backtest_basis(backtest: &Backtest) -> Message {
            tables::basis(backtest)
        }
        fn option_values(values: &[OptionValue], formats: Formats, language: Language) -> Listing {
            cp_options::table::option_values(values, formats, language)
        }
        fn order(results: &Results, selection: &Selection, formats: Formats, language: Language) -> Option<Listing> {
            cp_portfolio::order::order(results.as_run(), selection, formats, language)
        }
        fn order_verdict(purchase: &Purchase, formats: Formats, language: Language) -> Message {
            cp_portfolio::order::order_verdict(purchase, formats, language)
        }
    }
}

pub(crate) mod pictures {
    use cp_backtest::pages::pictures as of_backtest;
    use cp_core::Language;
    use cp_derivatives::OptionValue;
    use cp_page::Viewpoint;
    use cp_page::figure::Figure;
    use cp_pipeline::{Anatomy, AsRun, Results, Selection, StudyId};
    use cp_skewness::pages::pictures as of_skewness;

    deprecated! {
        fn backtest_sheet(results: &Results, language: Language) -> Vec<Figure> {
            crate::pictures::of_study(results, StudyId::Backtest, &[], language)
        }
        fn promises(results: &Results, language: Language) -> Option<Figure> {
            of_backtest::promises(results.as_run(), results.studies.backtest()?, language)
        }
        fn growth(results: &Results, language: Language) -> Option<Figure> {
            Some(of_backtest::growth(results.as_run(), results.studies.backtest()?, language))
        }
        fn drawdown(results: &Results, language: Language) -> Option<Figure> {
            Some(of_backtest::drawdown(results.as_run(), results.studies.backtest()?, language))
        }
        fn weights(results: &Results, strategy: usize, language: Language) -> Option<Figure> {
            of_backtest::weights(results.as_run(), results.studies.backtest()?, strategy, language)
        }

        fn exercise_boundary(results: &Results, option: &OptionValue, language: Language) -> Option<Figure> {
            cp_options::pictures::exercise_boundary(results.as_run(), option, language)
        }
        fn profit(results: &Results, selection: &Selection, underlying: &str, language: Language) -> Option<Figure> {
            cp_options::pictures::profit(results.as_run(), selection, underlying, language)
        }
        fn risk_bars(results: &Results, amounts: &[f64], anatomy: &Anatomy, rows: usize, language: Language) -> Option<Figure> {
            cp_portfolio::holdings::risk_bars(results.as_run(), amounts, anatomy, rows, language)
        }

        fn skewness_sheet(results: &Results, selections: &[Selection], language: Language) -> Vec<Figure> {
            crate::pictures::of_study(results, StudyId::Skewness, selections, language)
        }
        fn skewness_curves(results: &Results, selections: &[Selection], language: Language) -> Option<Figure> {
            Some(of_skewness::curves(results.as_run(), results.studies.surface()?, selections, language))
        }
        fn skewness_surface(results: &Results, selections: &[Selection], from: Viewpoint, language: Language) -> Option<Figure> {
            Some(of_skewness::surface(results.as_run(), results.studies.surface()?, selections, from, language))
        }
        fn distribution(results: &Results, label: &str, language: Language) -> Option<Figure> {
            Some(of_skewness::distribution(results.as_run(), results.studies.distribution()?, label, language))
        }
    }
}
