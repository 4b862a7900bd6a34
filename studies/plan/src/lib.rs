//! The way from the present holdings to a portfolio, in several steps, when trading fast is dear.

mod chain;
mod input;
mod limited;
mod pages;
mod plans;
mod riccati;
mod task;
#[cfg(test)]
mod tests;
mod words;

use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Page};
use cp_solved::Pick;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::setting::{Declared, Kind, Setting, Value};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab, Variants, setting};
use input::Input;
use plans::Plans;
use serde::{Deserialize, Serialize};

pub struct PlanStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum PlanPage {
    Weights,
    Path,
    Table,
}

/// The `[plan]` table.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    periods: usize,
    discount: f64,
    fade: f64,
}

impl Default for Settings {
    fn default() -> Self {
        Self { periods: 12, discount: 1.0, fade: 1.0 }
    }
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            setting!("periods", words::periods, periods)
                .only(|value| matches!(value, Value::Count(1..=1000)), words::some_periods),
            setting!("discount", words::discount, discount)
                .of_kind(Kind::Rate)
                .only(|value| matches!(value, Value::Number(0.01..=1.0)), words::a_discount),
            setting!("fade", words::fade, fade)
                .of_kind(Kind::Rate)
                .only(|value| matches!(value, Value::Number(0.0..=1.0)), words::a_share),
        ]
    }
}

impl Study for PlanStudy {
    type Settings = Settings;
    type Input = Input;
    type Output = Plans;
    type Memory = ();
    type Page = PlanPage;

    const ABOUT: About = About {
        name: "plan",
        title: words::title,
        needs: words::needs,
        heading: words::heading,
        method: Some(words::method),
        group: Group::Deciding,
        start: Start::Frontier,
        command: Some(Command { name: "plan", help: words::help, takes_choices: true, flags: &[] }),
        is_optional: true,
        is_slow: true,
    };
    const TABS: &[Tab<PlanPage>] = &[
        Tab::new(PlanPage::Weights, words::weights, &[Window, Picture, Pdf]),
        Tab::new(PlanPage::Path, words::path, &[Window, Picture, Pdf]),
        Tab::new(PlanPage::Table, words::table, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
    ];

    fn gather(ask: &Ask<Self>) -> Result<Input, Failure> {
        Input::gather(ask)
    }

    fn run(input: &Input, _: &mut (), progress: &dyn Progress) -> Result<Plans, Failure> {
        Plans::of(input, progress)
    }

    fn draw(page: PlanPage, plans: &Plans, scene: &Scene) -> Result<Page, Absence> {
        let plan = &plans.all[scene.view.variant.min(plans.all.len() - 1)];
        Ok(match page {
            PlanPage::Weights => pages::weights(plans, plan, scene),
            PlanPage::Path => pages::path(plans, plan, scene),
            PlanPage::Table => pages::table(plans, plan, scene),
        })
    }

    fn variants(_: PlanPage, plans: &Plans, scene: &Scene) -> Option<Variants> {
        let names = plans.all.iter().map(|plan| pages::name(plan, scene)).collect();
        (plans.all.len() > 1).then(|| Variants { control: words::whose(), names, most_printed: usize::MAX })
    }

    fn json<'a>(plans: &'a Plans, _: &'a Scene) -> impl Serialize + 'a {
        pages::json(plans)
    }

    fn warnings(plans: &Plans) -> &[Diagnostic] {
        &plans.warnings
    }

    fn is_usually_reported(settings: &Settings, _: &[(String, Pick)]) -> bool {
        *settings != Settings::default()
    }
}
