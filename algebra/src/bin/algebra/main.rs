//! The `algebra` program: Gröbner bases of systems kept in files.

mod arguments;
mod decompose;
mod eliminate;
mod factor;
mod failure;
mod gb;
mod info;
mod invocation;
mod reduce;
mod solve;
mod spelling;
mod triangular;
mod watch;

use std::io::Write;
use std::process::ExitCode;

use arguments::{Arguments, Command};

use failure::Failure;

fn main() -> ExitCode {
    let outcome = match Arguments::read() {
        Ok(arguments) => run(arguments.command),
        Err(usage) if usage.use_stderr() => usage.exit(),
        // Help that could not be written is a failure too.
        Err(help) => help.print().and_then(|()| std::io::stdout().flush()).map_err(Failure::Output),
    };
    let Err(failure) = outcome else { return ExitCode::SUCCESS };
    if !failure.is_closed_pipe() {
        // With standard error closed, the exit code is all that can be said.
        _ = writeln!(std::io::stderr(), "algebra: {failure}");
    }
    failure.exit_code()
}

fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Gb(arguments) => gb::run(&arguments),
        Command::Info(arguments) => info::run(&arguments),
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Decompose(arguments) => decompose::run(&arguments),
        Command::Factor(arguments) => factor::run(&arguments),
        Command::Eliminate(arguments) => eliminate::run(&arguments),
        Command::Reduce(arguments) => reduce::run(&arguments),
    }
}
