//! How much of a portfolio is noise: the same choices, on many samples that might as well have been the project's.

mod draw;
mod input;
mod pictures;
mod sampler;
mod spread;
mod tables;
mod words;

use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Block, Height, Page};
use cp_solved::Pick;
use cp_study::Outlet::{Pdf, Picture, Terminal, Text, Window, Workbook};
use cp_study::setting::{Declared, Setting, Value};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab, Variants, setting};
use draw::Draws;
use input::Input;
use serde::{Deserialize, Serialize};
use spread::Resampled;

pub struct ResampleStudy;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    pub draws: usize,
    pub seed: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self { draws: 500, seed: 1 }
    }
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            setting!("draws", words::draws, draws)
                .only(|value| matches!(value, Value::Count(2..=100_000)), words::some_draws),
            setting!("seed", words::seed, seed),
        ]
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum ResamplePage {
    Ranges,
    Fan,
    Cloud,
    Table,
}

impl Study for ResampleStudy {
    type Settings = Settings;
    /// With whether the draws so far may be shown.
    type Input = (Input, bool);
    type Output = Resampled;
    type Memory = Option<(Input, Draws)>;
    type Page = ResamplePage;

    const ABOUT: About = About {
        name: "resample",
        title: words::title,
        needs: words::needs,
        heading: words::heading,
        method: Some(words::method),
        group: Group::Judging,
        start: Start::Frontier,
        command: Some(Command { name: "resample", help: words::help, takes_choices: true, flags: &[] }),
        is_optional: true,
        is_slow: true,
    };
    const TABS: &[Tab<ResamplePage>] = &[
        Tab::new(ResamplePage::Ranges, words::ranges, &[Window, Picture, Pdf]),
        Tab::new(ResamplePage::Fan, words::fan, &[Window, Picture, Pdf]),
        Tab::new(ResamplePage::Cloud, words::cloud, &[Window, Picture, Pdf]),
        Tab::new(ResamplePage::Table, words::table, &[Window, Terminal, Text, Pdf, Workbook]).with_warnings(),
    ];

    fn gather(ask: &Ask<Self>) -> Result<Self::Input, Failure> {
        Ok((Input::gather(ask)?, ask.outlet == Window))
    }

    fn run(
        (input, is_gradual): &Self::Input,
        memory: &mut Self::Memory,
        progress: &dyn Progress,
    ) -> Result<Resampled, Failure> {
        memory.take_if(|(known, _)| known != input);
        let (_, draws) = memory.get_or_insert_with(|| (input.clone(), Draws::default()));
        draws.go_on(input, *is_gradual, progress)?;
        Resampled::of(input, draws)
    }

    fn is_partial(resampled: &Resampled) -> bool {
        resampled.made < resampled.draws
    }

    fn draw(page: ResamplePage, resampled: &Resampled, scene: &Scene) -> Result<Page, Absence> {
        Ok(match page {
            ResamplePage::Ranges => {
                let own = &resampled.portfolios[scene.view.variant.min(resampled.portfolios.len() - 1)];
                let mut page =
                    Page::of(vec![Block::Figure(Box::new(pictures::ranges(resampled, own, scene)), Height::Rows)]);
                if scene.outlet == Window {
                    page.side = vec![
                        tables::heading(own, scene),
                        tables::facts(own, scene),
                        Block::Note(tables::basis(resampled)),
                    ];
                    page.offer = (!Self::is_partial(resampled)).then(|| tables::offer(resampled, own));
                }
                page
            }
            ResamplePage::Fan => Page::of_figure(pictures::fan(resampled, scene), 0.6),
            ResamplePage::Cloud => Page::of_figure(pictures::cloud(resampled, scene), 0.6),
            ResamplePage::Table => Page::of(tables::blocks(resampled, scene)),
        })
    }

    fn variants(page: ResamplePage, resampled: &Resampled, scene: &Scene) -> Option<Variants> {
        let names = resampled.portfolios.iter().map(|own| scene.say(own.name(scene.formats))).collect();
        (page == ResamplePage::Ranges).then(|| Variants { control: words::whose(), names, most_printed: usize::MAX })
    }

    fn json<'a>(resampled: &'a Resampled, _: &'a Scene) -> impl Serialize + 'a {
        tables::json(resampled)
    }

    fn warnings(resampled: &Resampled) -> &[Diagnostic] {
        &resampled.warnings
    }

    fn is_usually_reported(settings: &Settings, _: &[(String, Pick)]) -> bool {
        *settings != Settings::default()
    }
}
