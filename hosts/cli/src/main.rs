//! The one program.

fn main() -> std::process::ExitCode {
    cp_cli::run(std::env::args_os().collect()).into()
}
