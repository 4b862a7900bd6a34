//! What each command does.

use crate::job::Job;
use crate::terminal::Terminal;
use crate::verb::Verb;
use crate::{arguments, messages, text};
use clap::ArgMatches;
use cp_core::Failure;
use cp_pipeline::Stage;
use cp_project::Sample;
use cp_project::marking::{self, Answer, Submission};
use cp_store::{Folder, Store};
use std::path::{Path, PathBuf};

pub(crate) fn run(name: &str, matches: &ArgMatches, terminal: &Terminal) -> Result<(), Failure> {
    let place = || given::<PathBuf>(matches, "DIR");
    match Verb::all().find(|verb| verb.name() == name).expect("the grammar lists the verbs") {
        Verb::New => new(place(), matches, terminal),
        Verb::Pack => pack(&*cp_project::open_for_reading(place())?, given::<PathBuf>(matches, "output"), terminal),
        Verb::Work(work) => Job::new(place(), matches, terminal)?.perform(work),
        Verb::Mark => mark(matches, terminal),
        Verb::Completions => completions(*given(matches, "SHELL"), terminal),
    }
}

/// An argument that is required or has a default.
fn given<'a, T: Clone + Send + Sync + 'static>(matches: &'a ArgMatches, name: &str) -> &'a T {
    matches.get_one(name).expect("the grammar guarantees it")
}

fn completions(shell: clap_complete::Shell, terminal: &Terminal) -> Result<(), Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::command(terminal.language), "critical-point", &mut script);
    let script = String::from_utf8_lossy(&script);
    terminal.print(|| serde_json::json!({ "script": script }), || script.to_string())
}

fn new(path: &Path, matches: &ArgMatches, terminal: &Terminal) -> Result<(), Failure> {
    let (folder, mut sample) = (path.display().to_string(), None);
    if let Some(prices) = matches.get_many::<PathBuf>("prices") {
        cp_project::project_of_prices(path, &prices.cloned().collect::<Vec<_>>(), terminal.language)?;
        terminal.warn(&cp_project::assign_plain_roles(&Folder::open(path)?)?);
    } else if let Some(zip) = matches.get_one::<PathBuf>("from") {
        cp_project::project_of_archive(path, zip)?;
    } else {
        let name = sample.insert(given::<String>(matches, "sample"));
        Sample::named(name).expect("the grammar lists the samples").in_language(terminal.language).copy_to(path)?;
    }
    if let Some(measure) = arguments::optional(matches, "risk") {
        cp_pipeline::Settings::update(&Folder::open(path)?, |settings| settings.risk.measure = measure)?;
    }
    // The message ends with a command, which must work when it is pasted.
    let typed = if folder.contains(' ') { format!("\"{folder}\"") } else { folder.clone() };
    let words = sample.map_or_else(|| messages::created_from_files(&typed), |name| messages::created(&typed, name));
    terminal.print(|| serde_json::json!({ "folder": folder, "sample": sample }), || terminal.say(words))
}

fn pack(folder: &dyn Store, path: &Path, terminal: &Terminal) -> Result<(), Failure> {
    let file = path.display().to_string();
    Folder::export(path, &cp_store::archive::pack(folder).map_err(|error| error.in_file(&file))?)?;
    terminal.print(|| serde_json::json!({ "file": file }), || terminal.say(messages::wrote(&file)))
}

fn mark(matches: &ArgMatches, terminal: &Terminal) -> Result<(), Failure> {
    let path: &PathBuf = given(matches, "KEY");
    let key =
        Answer::of(cp_project::open_for_reading(path)?, &|stage, fraction| terminal.show_progress(stage, fraction));
    let submissions = matches.get_many::<PathBuf>("SUBMISSION").into_iter().flatten().cloned().map(Submission::At);
    let limit = matches.get_one("seconds").copied().unwrap_or(key.usual_limit());
    let marks = key.mark(submissions.collect(), limit, &|fraction| terminal.show_progress(Stage::Solve, fraction))?;
    terminal.warn(&[]);
    let output = matches.get_one::<PathBuf>("output");
    if let Some(path) = output {
        Folder::export(path, &marking::content(&marks, &crate::job::extension(path), terminal.language)?)?;
    }
    let file = output.map(|path| path.display().to_string());
    let wrote = file.as_ref().map(|file| terminal.say(messages::wrote(file))).unwrap_or_default();
    terminal.print(|| marking::json(&marks, file.as_deref()), || text::marks(&marks, terminal) + &wrote)
}
