//! A missing, failing or hanging Singular, played by shell scripts.

use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use algebra::prelude::*;
use algebra::singular::{Call, Singular, SingularError};
use algebra::{CancelToken, Error};

fn stand_in(name: &str, script: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("singular-{name}"));
    // A child writes the file: one that we held open while another test forked could not be run.
    let write = std::process::Command::new("sh")
        .args(["-c", r#"printf '#!/bin/sh\n%s\n' "$1" > "$0""#])
        .arg(&path)
        .arg(script)
        .status();
    assert!(write.unwrap().success());
    std::fs::set_permissions(&path, PermissionsExt::from_mode(0o755)).unwrap();
    path
}

fn ask(singular: Singular, options: &Options) -> SingularError {
    // Longer than a pipe holds, so that a program that does not read it blocks the writer.
    let question = (0..50_000).fold(Call::<OrdPoly<Q, Grevlex, 3>>::new("intvec"), |call, n| call.arg(&n));
    singular.try_eval::<i64, _>(&question, options).unwrap_err()
}

#[test]
fn a_missing_program_is_named() {
    let error = ask(Singular::new().program(Path::new(env!("CARGO_TARGET_TMPDIR")).join("absent")), &Options::new());
    assert!(matches!(error, SingularError::NotStarted { .. }) && error.to_string().contains("absent`"), "{error}");
}

#[test]
fn an_unfinished_answer_is_never_taken() {
    for (name, script, said) in [
        ("crashes", "echo 'no more memory' >&2; exit 14", "(exit status: 14): no more memory"),
        ("stops-short", "echo '@scalar 1'", "did not finish"),
        ("fails-late", "echo '@scalar 1'; echo @end; exit 1", "exit status: 1"),
        ("complains", "echo '   ? out of range'; echo '@scalar 1'; echo @end", "Singular failed: out of range"),
        ("says-more", "echo '@scalar 1'; echo '@scalar 2'; echo @end", "cannot read Singular's answer"),
    ] {
        let message = ask(Singular::new().program(stand_in(name, script)), &Options::new()).to_string();
        assert!(message.contains(said), "{name}: {message}");
    }
}

#[test]
fn a_hanging_program_is_stopped() {
    let hanging = Singular::new().program(stand_in("hangs", "exec sleep 600"));
    let moment = Duration::from_millis(200);
    for error in
        [ask(hanging.clone().timeout(moment), &Options::new()), ask(hanging.clone(), &Options::new().timeout(moment))]
    {
        assert!(matches!(error, SingularError::Stopped(Error::TimedOut)), "{error}");
    }
    let token = CancelToken::new();
    let options = Options::new().cancel_token(&token);
    let asker = std::thread::spawn(move || ask(hanging, &options));
    std::thread::sleep(moment);
    token.cancel();
    assert!(matches!(asker.join().unwrap(), SingularError::Stopped(Error::Cancelled)));
}
