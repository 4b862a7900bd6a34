//! A study with its types hidden, so that its callers need know none by name.

use super::slots::{Caches, Registered};
use super::{Findings, Request, Wish};
use crate::{Pick, Results, Settings};
use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Page};
use cp_solved::{AsRun, Outcome, Resolved, Solved};
use cp_study::setting::{Declared, Setting};
use cp_study::{About, Ask, Outlet, Scene, Start, Tab, Table, Variants, View};
use serde::Serialize;
use std::io::{self, Write};

/// Only the registry's studies have it. A page is known by its place among the tabs.
pub trait AnyStudy {
    fn about(&self) -> About;
    fn tabs(&self) -> Vec<Tab<usize>>;
    fn tables(&self) -> &'static [Table];
    fn is_reported(&self, settings: &Settings, picks: &[(String, Pick)]) -> bool;
    fn set_reported(&self, settings: &mut Settings, is_reported: bool);
    fn is_made(&self, findings: &Findings) -> bool;
    fn failure<'a>(&self, findings: &'a Findings) -> Option<&'a Failure>;
    fn warnings<'a>(&self, findings: &'a Findings) -> &'a [Diagnostic];
    fn draw(&self, findings: &Findings, page: usize, scene: &Scene) -> Result<Page, Absence>;
    fn variants(&self, findings: &Findings, page: usize, scene: &Scene) -> Option<Variants>;
    /// What its command prints. `file` is the one that it wrote.
    fn write_json(&self, findings: &Findings, scene: &Scene, file: Option<&str>, out: &mut dyn Write)
    -> io::Result<()>;
    /// The same without the file, as a part of another object.
    fn json(&self, findings: &Findings, scene: &Scene) -> Option<serde_json::Value>;

    fn goes_to(&self, outlet: Outlet) -> bool {
        self.tabs().iter().any(|tab| tab.outlets.contains(&outlet))
    }

    /// All that goes to the scene's outlet, for each selection and variant.
    fn pages(&self, findings: &Findings, scene: &Scene) -> Vec<Page> {
        self.tabs().iter().flat_map(|tab| self.pages_of(findings, tab, scene)).collect()
    }

    fn pages_of(&self, findings: &Findings, tab: &Tab<usize>, scene: &Scene) -> Vec<Page> {
        if !tab.outlets.contains(&scene.outlet) {
            return Vec::new();
        }
        let variants = self.variants(findings, tab.page, scene);
        let (count, most) = variants.map_or((1, usize::MAX), |variants| (variants.names.len(), variants.most_printed));
        let selections = if tab.is_of_selection { scene.selections.iter().map(Some).collect() } else { vec![None] };
        let scenes = selections.into_iter().flat_map(|selection| {
            (0..count).map(move |variant| Scene { selection, view: View { variant, ..scene.view }, ..*scene })
        });
        scenes.filter_map(|scene| self.draw(findings, tab.page, &scene).ok()).take(most).collect()
    }
}

/// What only the pipeline asks of a study.
pub(crate) trait Worker: AnyStudy {
    fn settings(&self) -> Vec<Setting<Settings>>;
    fn fault(&self, settings: &Settings) -> Option<(&'static str, Diagnostic)>;
    /// Its key of `[report]`.
    fn tick_setting(&self) -> Setting<Settings>;
    fn work(
        &self,
        results: &Results,
        request: &Request,
        wish: &Wish,
        caches: &mut Caches,
        findings: &mut Findings,
        progress: &dyn Progress,
    );
    fn resolve(
        &self,
        pick: Pick,
        solved: Solved,
        caches: &mut Caches,
        progress: &dyn Progress,
    ) -> Option<Outcome<Resolved>>;
    fn forget(&self, findings: &mut Findings);
    fn is_partial(&self, findings: &Findings) -> bool;
    /// Takes the output of `earlier`, unless it has its own.
    fn borrow(&self, findings: &mut Findings, earlier: &Findings);
}

fn output<S: Registered>(findings: &Findings) -> Option<&S::Output> {
    S::outcome(&findings.outputs).as_ref()?.as_deref().ok()
}

impl<S: Registered> AnyStudy for S {
    fn about(&self) -> About {
        S::ABOUT
    }

    fn tables(&self) -> &'static [Table] {
        S::TABLES
    }

    fn tabs(&self) -> Vec<Tab<usize>> {
        S::TABS.iter().enumerate().map(|(place, tab)| tab.numbered(place)).collect()
    }

    fn is_reported(&self, settings: &Settings, picks: &[(String, Pick)]) -> bool {
        S::tick(settings).unwrap_or_else(|| S::is_usually_reported(S::table(settings), picks))
    }

    fn set_reported(&self, settings: &mut Settings, is_reported: bool) {
        *S::tick_mut(settings) = Some(is_reported);
    }

    fn is_made(&self, findings: &Findings) -> bool {
        S::READY.is_some() || output::<S>(findings).is_some()
    }

    fn failure<'a>(&self, findings: &'a Findings) -> Option<&'a Failure> {
        S::outcome(&findings.outputs).as_ref()?.as_ref().err()
    }

    fn warnings<'a>(&self, findings: &'a Findings) -> &'a [Diagnostic] {
        output::<S>(findings).map_or(&[], S::warnings)
    }

    fn draw(&self, findings: &Findings, page: usize, scene: &Scene) -> Result<Page, Absence> {
        S::draw(S::TABS[page].page, S::READY.as_ref().or(output::<S>(findings)).ok_or(Absence::Pending)?, scene)
    }

    fn variants(&self, findings: &Findings, page: usize, scene: &Scene) -> Option<Variants> {
        S::variants(S::TABS[page].page, S::READY.as_ref().or(output::<S>(findings))?, scene)
    }

    fn write_json(
        &self,
        findings: &Findings,
        scene: &Scene,
        file: Option<&str>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        #[derive(Serialize)]
        struct WithFile<'a, Own> {
            #[serde(flatten)]
            own: Own,
            file: Option<&'a str>,
        }
        let own = output::<S>(findings).map(|output| S::json(output, scene));
        Ok(serde_json::to_writer(out, &WithFile { own, file })?)
    }

    fn json(&self, findings: &Findings, scene: &Scene) -> Option<serde_json::Value> {
        serde_json::to_value(S::json(output::<S>(findings)?, scene)).ok()
    }
}

impl<S: Registered> Worker for S {
    fn settings(&self) -> Vec<Setting<Settings>> {
        let within = |setting: Setting<S::Settings>| setting.within(S::table, S::table_mut);
        S::Settings::settings().into_iter().map(within).collect()
    }

    fn fault(&self, settings: &Settings) -> Option<(&'static str, Diagnostic)> {
        S::table(settings).fault()
    }

    fn tick_setting(&self) -> Setting<Settings> {
        Setting::of_field(S::ABOUT.name, S::ABOUT.title, S::tick, S::tick_mut)
    }

    fn work(
        &self,
        results: &Results,
        request: &Request,
        wish: &Wish,
        caches: &mut Caches,
        findings: &mut Findings,
        progress: &dyn Progress,
    ) {
        let has_start = match S::ABOUT.start {
            Start::Anywhere => true,
            Start::Prices => results.failure.is_none(),
            Start::Estimates => results.estimates.is_some(),
            Start::Frontier => results.is_solved(),
        };
        let Some(settings) = results.settings.as_ref().filter(|_| has_start) else { return };
        let mut pages = Vec::new();
        for (place, tab) in S::TABS.iter().enumerate() {
            if tab.outlets.contains(&wish.outlet) && wish.page.is_none_or(|page| page == place) {
                pages.push(tab.page);
            }
        }
        let ask = Ask {
            run: results.as_run(),
            settings: S::table(settings),
            picks: &request.picks,
            current: request.current,
            outlet: wish.outlet,
            pages: &pages,
        };
        let cache = S::cache(caches);
        let run = |input: S::Input| cache.latest.get(input.clone(), || S::run(&input, &mut cache.memory, progress));
        *S::outcome_mut(&mut findings.outputs) = Some(S::gather(&ask).and_then(run));
        if Worker::is_partial(self, findings) {
            cache.latest = Default::default();
        }
    }

    fn resolve(
        &self,
        pick: Pick,
        solved: Solved,
        caches: &mut Caches,
        progress: &dyn Progress,
    ) -> Option<Outcome<Resolved>> {
        S::resolve(pick, solved, &mut S::cache(caches).memory, progress)
    }

    fn forget(&self, findings: &mut Findings) {
        *S::outcome_mut(&mut findings.outputs) = None;
    }

    fn is_partial(&self, findings: &Findings) -> bool {
        output::<S>(findings).is_some_and(S::is_partial)
    }

    fn borrow(&self, findings: &mut Findings, earlier: &Findings) {
        if let own @ None = S::outcome_mut(&mut findings.outputs) {
            own.clone_from(S::outcome(&earlier.outputs));
        }
    }
}
