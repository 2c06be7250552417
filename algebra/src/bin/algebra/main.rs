//! The `algebra` program: Gröbner bases of systems kept in files.

mod arguments;
mod failure;
mod gb;
mod input;

use std::io::Write;
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Gb(arguments) => gb::run(&arguments),
    };
    let Err(failure) = outcome else { return ExitCode::SUCCESS };
    // With standard error closed, the exit code is all that can be said.
    _ = writeln!(std::io::stderr(), "algebra: {failure}");
    failure.exit_code()
}
