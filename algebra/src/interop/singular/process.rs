//! One run of the program: a script in, its output back, within limits.

use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::error::{Result, SingularError};

/// The line with which a script shows that it ran to its end.
pub const END: &str = "@end";

/// Kills and reaps the process on every way out.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        // These fail only if the process is already gone.
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

/// The output of a script that ran to its end without complaint. An error from `check` stops the process.
pub fn run(program: &Path, script: String, check: &dyn Fn() -> Result<()>) -> Result<String> {
    const POLL: Duration = Duration::from_millis(1);
    let not_started = |cause| SingularError::NotStarted { program: program.into(), cause };
    check()?;
    let (output, writer) = io::pipe().map_err(not_started)?;
    let child = Command::new(program)
        .args(["--quiet", "--no-tty", "--no-rc", "--no-shell", "--random=1"])
        .stdin(Stdio::piped())
        .stderr(writer.try_clone().map_err(not_started)?)
        .stdout(writer)
        .spawn();
    let mut running = Running(child.map_err(not_started)?);
    // Pipes block, so each has a thread. A write fails only if the process quit early, which its output then shows.
    let mut input = running.0.stdin.take().expect("the input is piped");
    thread::Builder::new().spawn(move || input.write_all(script.as_bytes())).map_err(not_started)?;
    let reader = read_in_background(output).map_err(not_started)?;
    let failed = |error: io::Error| SingularError::Failed(error.to_string());
    let status = loop {
        if reader.is_finished()
            && let Some(status) = running.0.try_wait().map_err(failed)?
        {
            break status;
        }
        check()?;
        thread::sleep(POLL);
    };
    let output = reader.join().expect("reading does not panic").map_err(failed)?;
    if let Some(complaints) = excerpt(output.lines().filter(|line| is_complaint(line))) {
        return Err(SingularError::Failed(complaints));
    }
    if !status.success() || !output.lines().any(|line| line == END) {
        let said = excerpt(output.lines()).map_or_else(String::new, |text| format!(": {text}"));
        return Err(SingularError::Failed(format!("it did not finish its answer ({status}){said}")));
    }
    Ok(output)
}

fn read_in_background(mut pipe: impl Read + Send + 'static) -> io::Result<JoinHandle<io::Result<String>>> {
    thread::Builder::new().spawn(move || {
        let mut bytes = Vec::new();
        pipe.read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    })
}

/// Singular goes on after an error, and after these warnings it gives an answer that may be wrong.
fn is_complaint(line: &str) -> bool {
    let line = line.trim_start();
    let is_grave = || line.contains("no standard basis") || line.to_ascii_lowercase().contains("overflow");
    line.starts_with("? ") || (line.starts_with("//") && is_grave())
}

/// The first few lines, on one line.
fn excerpt<'a>(lines: impl Iterator<Item = &'a str>) -> Option<String> {
    let lines = lines.map(|line| line.trim().trim_start_matches(['?', '/', '*', ' '])).filter(|line| !line.is_empty());
    let shown: Vec<String> = lines.take(3).map(|line| line.chars().take(200).collect()).collect();
    (!shown.is_empty()).then(|| shown.join("; "))
}
