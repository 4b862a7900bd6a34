//! What a double click starts on Windows.
//!
//! A Windows program either has a console or cannot print to one. So `critical-point.exe` serves the commands, and
//! this one runs it with its console hidden, and turns any failure into a message box.

#![windows_subsystem = "windows"]

use cp_core::{Language, Message};
use std::process::{Command, ExitCode, Stdio};

cp_core::messages! {
    cannot_start(program, reason) "{program} could not be started: {reason}\n\nIf this is still a zip file, use “Extract All” first, and keep the two programs together.",
        "Não foi possível iniciar {program}: {reason}\n\nSe isto ainda é um arquivo zip, use antes “Extrair Tudo” e mantenha os dois programas juntos.";
    stopped(status, reason) "Critical-Point has stopped ({status}). Text that you had not saved will be there at the next start.\n\n{reason}",
        "O Critical-Point parou ({status}). O texto que você não tinha salvo estará lá na próxima vez.\n\n{reason}";
}

fn main() -> ExitCode {
    let Err(message) = run() else { return ExitCode::SUCCESS };
    tell(message.text(sys_locale::get_locale().and_then(|tag| Language::from_tag(&tag)).unwrap_or_default()));
    ExitCode::FAILURE
}

fn run() -> Result<(), Message> {
    let name = format!("critical-point{}", std::env::consts::EXE_SUFFIX);
    let cannot_start = |error: std::io::Error| cannot_start(&name, error.to_string());
    let mut command = Command::new(std::env::current_exe().map_err(cannot_start)?.with_file_name(&name));
    command.args(std::env::args_os().skip(1)).stdin(Stdio::null());
    #[cfg(windows)]
    {
        const CREATE_NO_WINDOW: u32 = 0x0800_0000;
        std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NO_WINDOW);
    }
    let output = command.output().map_err(cannot_start)?;
    if output.status.success() {
        return Ok(());
    }
    Err(stopped(output.status.to_string(), String::from_utf8_lossy(&output.stderr).trim()))
}

#[cfg(windows)]
fn tell(text: &str) {
    rfd::MessageDialog::new()
        .set_level(rfd::MessageLevel::Error)
        .set_title("Critical-Point")
        .set_description(text)
        .show();
}

#[cfg(not(windows))]
fn tell(text: &str) {
    eprintln!("{text}");
}
