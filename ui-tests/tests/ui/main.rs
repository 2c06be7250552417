//! `mistakes/NAME.rs` must not compile, and `fixed/NAME.rs` must run. `docs/compile-errors.md` shows them all.
//!
//! To add a case, write both files, list it in `cases.rs`, and run the tests with `TRYBUILD=overwrite`, which also
//! rewrites the page.

mod cases;
mod key_words;
mod page;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use cases::CASES;

fn in_package(path: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Another compiler words its notes differently, and is held to the key words alone.
const SNAPSHOTS_ARE_OF_THIS_COMPILER: bool = rustversion::cfg!(stable(1.95));

#[test]
fn the_snapshots_hold_on_the_compiler_of_ci_and_the_page_shows_them() {
    if SNAPSHOTS_ARE_OF_THIS_COMPILER {
        trybuild::TestCases::new().compile_fail("mistakes/*.rs");
    }
    page::check();
}

#[test]
fn every_file_is_listed() {
    let listed: BTreeSet<_> = CASES.iter().map(|case| case.name.to_owned()).collect();
    for directory in ["mistakes", "fixed"] {
        let files = fs::read_dir(in_package(directory)).unwrap().map(|entry| entry.unwrap().path());
        let names: BTreeSet<_> = files.map(|path| path.file_stem().unwrap().to_str().unwrap().to_owned()).collect();
        assert_eq!(names, listed, "in {directory}");
    }
}
