//! Skewness as the registry knows it.

use crate::memory::{Memory, Model};
use crate::pages::{pictures, tables};
use crate::{Distribution, Skewed, Surface, words};
use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Block, Hook, Page, Target};
use cp_solved::{Outcome, Pick, Resolved, Skew, Solved};
use cp_study::Outlet::{Pdf, Picture, Terminal, Window, Workbook};
use cp_study::{About, Ask, Command, Group, Scene, Start, Study, Tab};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub struct SkewnessStudy;

#[derive(Clone, Copy, PartialEq)]
pub enum SkewnessPage {
    Curves,
    Surface,
    Distribution,
    Table,
}

#[derive(Clone, PartialEq)]
pub struct Input {
    model: Model,
    has_surface: bool,
    /// The pick whose return is simulated, and its amounts.
    simulated: Option<(Pick, Vec<f64>)>,
}

/// Each part is there only if a page was to show it.
#[derive(Debug, Serialize, Deserialize)]
pub struct Output {
    pub surface: Option<Arc<Surface>>,
    pub distribution: Option<Arc<Distribution>>,
}

impl Study for SkewnessStudy {
    type Settings = ();
    type Input = Input;
    type Output = Output;
    type Memory = Memory;
    type Page = SkewnessPage;

    const ABOUT: About = About {
        name: "skewness",
        title: words::study_skewness,
        needs: words::needs,
        heading: words::skewness,
        method: Some(words::skewness_explained),
        group: Group::BeyondVariance,
        start: Start::Frontier,
        command: Some(Command { name: "surface", help: words::help_surface, takes_choices: false, flags: &[] }),
        is_optional: false,
        is_slow: true,
    };
    const TABS: &[Tab<SkewnessPage>] = &[
        Tab::new(SkewnessPage::Curves, words::picture_curves, &[Window, Picture, Pdf]),
        Tab::new(SkewnessPage::Surface, words::picture_surface, &[Window, Picture, Pdf]),
        Tab::new(SkewnessPage::Distribution, words::picture_distribution, &[Window, Pdf]).of_selection(),
        Tab::new(SkewnessPage::Table, words::table, &[Window, Terminal, Workbook]),
    ];

    fn gather(ask: &Ask<Self>) -> Result<Input, Failure> {
        let first_skewed = || ask.picks.iter().map(|(_, pick)| *pick).find(|pick| pick.alpha.is_some());
        let pick = ask.current.or_else(first_skewed).filter(|_| ask.pages.contains(&SkewnessPage::Distribution));
        if let Some((_, Err(failure))) = ask.run.resolved.iter().find(|(own, _)| Some(*own) == pick) {
            return Err(failure.clone());
        }
        Ok(Input {
            model: Model::of(ask.run.solved()?)?,
            has_surface: ask.pages.iter().any(|page| *page != SkewnessPage::Distribution),
            simulated: pick.and_then(|pick| Some((pick, ask.run.pick("", pick)?.portfolio.weights))),
        })
    }

    fn run(input: &Input, memory: &mut Memory, progress: &dyn Progress) -> Result<Output, Failure> {
        let mut output = Output { surface: None, distribution: None };
        if input.has_surface {
            output.surface = Some(memory.surface(&input.model, progress)?);
        }
        if let Some((pick, amounts)) = &input.simulated {
            output.distribution = Some(memory.distribution(&input.model, *pick, amounts, progress)?);
        }
        Ok(output)
    }

    fn draw(page: SkewnessPage, output: &Output, scene: &Scene) -> Result<Page, Absence> {
        let Scene { run, selections, language, .. } = *scene;
        let surface = output.surface.as_deref().ok_or(Absence::Pending);
        let (figure, advice) = match page {
            SkewnessPage::Curves => {
                (pictures::curves(run, surface.clone()?, selections, language), words::curves_advice())
            }
            SkewnessPage::Surface => (
                pictures::surface(run, surface.clone()?, selections, scene.view.viewpoint, language),
                words::surface_advice(),
            ),
            SkewnessPage::Distribution => return distribution(output, scene),
            SkewnessPage::Table => {
                let sentences = run.basis().into_iter().chain([words::each_best_found()]).collect();
                let table = tables::portfolios(surface?, scene.formats, language);
                return Ok(Page::of(vec![Block::Paragraph(sentences), Block::Table(table, Some(words::skewness()))]));
            }
        };
        let targets = surface?.portfolios().map(|one| target(one, scene)).collect();
        let hook = Hook { advice, turns: page == SkewnessPage::Surface, targets };
        Ok(Page { hook: Some(hook), ..Page::of_figure(figure, 0.6) })
    }

    fn json<'a>(output: &'a Output, scene: &'a Scene) -> impl Serialize + 'a {
        output.surface.as_ref().zip(scene.run.problem).map(|(surface, problem)| tables::json(problem, surface))
    }

    fn is_usually_reported(_: &(), picks: &[(String, Pick)]) -> bool {
        picks.iter().any(|(_, pick)| pick.alpha.is_some())
    }

    fn resolve(pick: Pick, solved: Solved, memory: &mut Memory, progress: &dyn Progress) -> Option<Outcome<Resolved>> {
        let taste = pick.taste()?;
        // The fault is the pick's own, and not the model's.
        if let Some((name, value)) =
            ["eta", "alpha"].into_iter().zip(taste).find(|(_, value)| !(0.0..f64::INFINITY).contains(value))
        {
            return Some(Err(Diagnostic::error(crate::messages::out_of_range(name, value)).into()));
        }
        let resolved = |found: Arc<Skewed>| {
            let skew = Skew::new(found.alpha, found.third_moment, found.skewness());
            let note = (found.alpha > 0.0).then(words::best_found);
            Arc::new(Resolved { weights: found.weights.clone(), eta: found.eta, note, skew: Some(skew) })
        };
        Some(Model::of(solved).and_then(|model| memory.optimum(&model, taste, progress)).map(resolved))
    }
}

fn distribution(output: &Output, scene: &Scene) -> Result<Page, Absence> {
    let selection = scene.selection.ok_or_else(|| Absence::Because(words::nothing_skewed(), None))?;
    let simulated = output.distribution.as_deref().filter(|simulated| simulated.pick == selection.pick());
    let figure =
        pictures::distribution(scene.run, simulated.ok_or(Absence::Pending)?, &selection.label, scene.language);
    Ok(Page::of_figure(figure, 0.45))
}

fn target(one: &Skewed, Scene { formats, .. }: &Scene) -> Target {
    Target {
        pick: Pick::skewed(one.eta, one.alpha),
        caption: words::taste(
            formats.general(one.eta),
            formats.general(one.alpha),
            formats.fixed(2).format(one.skewness()),
        ),
        moments: [one.std(), one.expected_return],
        weights: one.weights.clone(),
    }
}
