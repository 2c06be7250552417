//! Keeps `docs/compile-errors.md` true to the cases and their snapshots.

use std::{env, fs};

use crate::cases::CASES;
use crate::in_package;

/// What follows this line is written from the cases.
const HEADING: &str = "## The mistakes\n";

fn read(path: &str) -> String {
    fs::read_to_string(in_package(path)).unwrap().replace("\r\n", "\n")
}

fn section(name: &str) -> String {
    let (mistake, fixed) = (read(&format!("mistakes/{name}.rs")), read(&format!("fixed/{name}.rs")));
    let (sentence, mistake) = mistake.split_once('\n').unwrap();
    let sentence = sentence.strip_prefix("// ").expect("a case opens with a sentence on the mistake");
    assert_eq!(mistake.lines().count(), fixed.lines().count(), "the twin of {name} must match it line for line");
    let mut code = String::new();
    for (wrong, right) in mistake.lines().map(str::trim).zip(fixed.lines().map(str::trim)) {
        let is_frame = ["use ", "fn main", "assert_eq!"].iter().any(|start| wrong.starts_with(start));
        if wrong != right {
            code += &format!("- {wrong}\n+ {right}\n");
        } else if !is_frame && !wrong.is_empty() {
            code += &format!("  {wrong}\n");
        }
    }
    let code = code.strip_suffix("  }\n").expect("a case ends with `main`");

    // The first line and the marked code, without the compiler's notes.
    let snapshot = read(&format!("mistakes/{name}.stderr"));
    assert!(!snapshot.contains("$RUST"), "the snapshot of {name} quotes the standard library");
    let mut lines = snapshot.lines();
    let first = lines.next().unwrap();
    let marked = lines.skip(2).take_while(|line| line.trim() != "|");
    let message: String = marked.filter_map(|line| line.split_once('|')).map(|(_, code)| format!("{code}\n")).collect();
    format!("\n### `{name}`\n\n{sentence}\n\n```diff\n{code}```\n\n```text\n{first}\n{message}```\n")
}

pub fn check() {
    const PAGE: &str = "../docs/compile-errors.md";
    let page = read(PAGE);
    let (introduction, _) = page.split_once(HEADING).unwrap();
    let sections: String = CASES.iter().map(|case| section(case.name)).collect();
    let expected = format!("{introduction}{HEADING}{sections}");
    if env::var("TRYBUILD").is_ok_and(|mode| mode == "overwrite") {
        fs::write(in_package(PAGE), expected).unwrap();
    } else {
        assert!(page == expected, "docs/compile-errors.md is stale: run these tests with TRYBUILD=overwrite");
    }
}
