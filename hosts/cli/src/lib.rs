//! `critical-point`: the commands, and the way into the window.

mod arguments;
mod commands;
mod job;
mod messages;
mod terminal;
mod text;
mod verb;

use cp_core::{Diagnostic, Failure, Language};
use std::ffi::OsString;
use terminal::Terminal;

/// Takes the program's name and its arguments, and gives the exit status.
#[doc(hidden)]
pub fn run(words: Vec<OsString>) -> u8 {
    let chosen_language = arguments::early_language(&words);
    let language = chosen_language.unwrap_or_else(system_language);
    let matches = arguments::command(language).get_matches_from(words);
    if matches.subcommand().is_some_and(|(_, own)| arguments::picks(own).is_none()) {
        let complaint = messages::stray_alpha();
        arguments::command(language).error(clap::error::ErrorKind::ArgumentConflict, complaint.text(language)).exit();
    }
    let terminal = Terminal::new(language, matches.get_flag("json"));
    let outcome = match matches.subcommand() {
        Some((name, matches)) => commands::run(name, matches, &terminal),
        None => window(matches.get_one("DIR"), chosen_language, language),
    };
    outcome.inspect_err(|failure| terminal.fail(failure)).is_err().into()
}

fn system_language() -> Language {
    sys_locale::get_locale().and_then(|locale| Language::from_tag(&locale)).unwrap_or_default()
}

#[cfg(feature = "window")]
fn window(folder: Option<&std::path::PathBuf>, chosen: Option<Language>, system: Language) -> Result<(), Failure> {
    let no_window = |message| Diagnostic::error(message).hint(messages::use_run()).into();
    let folder = folder.map(cp_store::Folder::open).transpose()?;
    let has_display =
        ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(|name| std::env::var_os(name).is_some_and(|value| !value.is_empty()));
    if cfg!(all(unix, not(target_os = "macos"))) && !has_display {
        return Err(no_window(messages::no_display()));
    }
    match cp_gui::open_window(folder, chosen, system) {
        Err(reason) if !reopen_without_opengl() => Err(no_window(messages::window_failed(reason))),
        _ => Ok(()),
    }
}

/// A process gets only one event loop, so the second renderer needs a second process. Says whether it ran well.
#[cfg(feature = "window")]
fn reopen_without_opengl() -> bool {
    let again = |program| {
        let mut command = std::process::Command::new(program);
        command.args(std::env::args_os().skip(1)).env(cp_gui::RENDERER_VARIABLE, "software").status()
    };
    let has_tried = std::env::var_os(cp_gui::RENDERER_VARIABLE).is_some();
    !has_tried && std::env::current_exe().and_then(again).is_ok_and(|status| status.success())
}

#[cfg(not(feature = "window"))]
fn window(_: Option<&std::path::PathBuf>, _: Option<Language>, _: Language) -> Result<(), Failure> {
    Err(Diagnostic::error(messages::window_failed(messages::built_without_window())).hint(messages::use_run()).into())
}
