//! The project's variants: each goes through a pipeline of its own, and comes back as a summary.

mod axes;
mod keeping;
mod summary;

pub use keeping::{kept_files, restored_files};

use cp_core::{Diagnostic, Failure, Place, Source};
use cp_pipeline::{Pick, Pipeline, Request, Results, Settings, StudyId, Watcher};
use cp_solved::variant::Variant;
use cp_store::variants::{VariantFolder, Varied};
use cp_store::{Overlay, Store, files};
use cp_study::Outlet;
use std::collections::HashMap;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Variants {
    /// By name. That of the empty name only studies the project's own results.
    pipelines: HashMap<String, Pipeline>,
}

impl Variants {
    /// The project and then each variant, as far as the request needs them.
    pub(crate) fn summaries(
        &mut self,
        (store, pipeline): (&Overlay<Arc<dyn Store>>, &Pipeline),
        project: &Results,
        request: &Request,
        watcher: Watcher,
    ) -> Arc<[Variant]> {
        let outlet = request.studies.iter().find(|wish| wish.study == StudyId::Compare).map(|wish| wish.outlet);
        let is_wanted = (request.variants || outlet.is_some()) && project.is_solved();
        let Some(settings) = project.settings.as_ref().filter(|_| is_wanted) else { return Arc::default() };
        let is_command = matches!(outlet, Some(Outlet::Terminal | Outlet::Picture));
        let folders = match cp_store::variants::list(store) {
            Ok(folders) if folders.is_empty() && !is_command => return Arc::default(),
            Ok(folders) => folders,
            Err(error) => return Arc::new([Variant { name: files::VARIANTS.into(), outcome: Err(error.into()) }]),
        };
        self.pipelines.retain(|name, _| name.is_empty() || folders.iter().any(|folder| folder.name == *name));

        let picks = if request.picks.is_empty() { Pick::usual() } else { request.picks.clone() };
        let mut inner = Request::of_picks(if outlet.is_some() { picks } else { Vec::new() });
        inner.backdrop = outlet.is_some() && settings.graph.shows_lower_branch;
        if outlet.is_some() && settings.compare.backtest {
            inner = inner.with_study(StudyId::Backtest, Outlet::Terminal);
        }
        // An edit since the project's own run began waits for the next.
        let mut store = store.clone();
        project.texts.programs().for_each(|program| store.set_draft(program.name(), program.text().to_owned()));

        let mut own = project.clone();
        self.pipelines.entry(String::new()).or_default().fulfil(&mut own, &inner, watcher);
        let mut summaries =
            vec![Variant { name: String::new(), outcome: summary::of(&own, &own, "", &inner, is_command) }];
        for folder in &folders {
            let varied = self.pipelines.entry(folder.name.clone()).or_default();
            let solved = settings_of(&store, folder, settings).map_err(Failure::from).and_then(
                |(mut settings, stands_alone)| {
                    (settings.graph.shows_cloud, settings.graph.shows_comparisons) = (false, false);
                    let store = Varied { project: &store, variant: folder, stands_alone };
                    let mut results = varied.evaluate_variant(pipeline, &store, settings, watcher);
                    varied.fulfil(&mut results, &inner, watcher);
                    summary::of(&results, &own, &folder.name, &inner, is_command)
                },
            );
            summaries.push(Variant {
                name: folder.name.clone(),
                outcome: solved.map_err(|failure| placed(failure, folder)),
            });
        }
        summaries.into()
    }
}

/// With whether the variant stands alone.
fn settings_of(store: &dyn Store, folder: &VariantFolder, project: &Settings) -> Result<(Settings, bool), Diagnostic> {
    let read = |entry| Ok::<_, Diagnostic>(Source::new(files::SETTINGS, cp_core::text::decode(store.bytes(entry)?)));
    project.varied(folder.file_at(files::SETTINGS).map(read).transpose()?.as_ref())
}

/// Each error names the variant's own file, or else its folder.
fn placed(failure: Failure, folder: &VariantFolder) -> Failure {
    let Failure::Invalid(errors) = failure else { return failure };
    let place = |error: Diagnostic| {
        let own = error.place().and_then(|place| Some((place.clone(), folder.file_at(&place.file)?)));
        let place = own.map_or_else(
            || Place::file(&folder.path),
            |(mut place, file)| {
                place.file.clone_from(&file.path);
                place
            },
        );
        error.moved_to(place)
    };
    Failure::Invalid(errors.into_iter().map(place).collect())
}
