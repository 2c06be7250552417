//! The `algebra` program, run as a user runs it.

mod checkpoint;
#[cfg(feature = "mpi")]
mod cluster;
mod decompose;
mod eliminate;
mod ending;
mod factor;
mod fields;
mod gb;
mod info;
mod reduce;
mod scripts;
mod solve;

use std::io::Write;
use std::process::{Child, Command, Stdio};

/// The exit code, or -1 after a signal; standard output; and standard error.
type Outcome = (i32, String, String);

fn algebra(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_algebra"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn start(command: &mut Command, input: impl AsRef<[u8]>) -> Child {
    let mut child = command.spawn().unwrap();
    // A refused argument ends the program before it reads.
    _ = child.stdin.take().unwrap().write_all(input.as_ref());
    child
}

fn finish(child: Child) -> Outcome {
    let output = child.wait_with_output().unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap_or(-1), out, error)
}

fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    finish(start(&mut algebra(arguments), input))
}

/// A path of this test's own, at which nothing is yet.
fn scratch(name: &str) -> std::path::PathBuf {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    _ = std::fs::remove_dir_all(&path);
    path
}

/// A system whose basis over Q takes some hundreds of primes.
const LONG: &str = "x,y,z\n0\nx^3 + 7^90*y*z + 5^99*z - 1, y^3 + 3^150*x*z - 2*x, z^2 + 11^70*x*y + x^2 - y + 3";
