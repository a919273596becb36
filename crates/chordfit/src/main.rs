//! The `chordfit` command.

fn main() -> std::process::ExitCode {
    chordfit::run_command()
}
