//! What each command does.

use crate::job::Job;
use crate::terminal::Terminal;
use crate::verb::Verb;
use crate::{arguments, messages};
use clap::ArgMatches;
use cp_core::Failure;
use cp_project::Sample;
use cp_store::Folder;
use std::path::{Path, PathBuf};

pub(crate) fn run(name: &str, matches: &ArgMatches, terminal: &Terminal) -> Result<(), Failure> {
    let folder = || Folder::open(given::<PathBuf>(matches, "DIR"));
    match Verb::all().find(|verb| verb.name() == name).expect("the grammar lists the verbs") {
        Verb::New => new(given::<PathBuf>(matches, "DIR"), matches, terminal),
        Verb::Pack => pack(&folder()?, given::<PathBuf>(matches, "output"), terminal),
        Verb::Work(work) => Job::new(folder()?, matches, terminal).perform(work),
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
    // The message ends with a command, which must work when it is pasted.
    let typed = if folder.contains(' ') { format!("\"{folder}\"") } else { folder.clone() };
    let words = sample.map_or_else(|| messages::created_from_files(&typed), |name| messages::created(&typed, name));
    terminal.print(|| serde_json::json!({ "folder": folder, "sample": sample }), || terminal.say(words))
}

fn pack(folder: &Folder, path: &Path, terminal: &Terminal) -> Result<(), Failure> {
    let file = path.display().to_string();
    Folder::export(path, &cp_store::archive::pack(folder).map_err(|error| error.in_file(&file))?)?;
    terminal.print(|| serde_json::json!({ "file": file }), || terminal.say(messages::wrote(&file)))
}
