//! The manual is whole, and its examples are what the documentation tests run.

use std::fs;
use std::path::{Path, PathBuf};

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn pages() -> Vec<String> {
    let names =
        fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter(|name| name.ends_with(".md")).map(|name| format!("docs/{name}")).collect()
}

/// Rustdoc would hide a line that starts with `#`, and would give a block that ends in `Ok(())` a fallible `main`.
#[test]
fn each_example_is_tested_just_as_it_is_shown() {
    for page in pages().into_iter().chain(["README.md".into()]).filter(|page| page != "docs/compile-errors.md") {
        let text = read(&page);
        for block in text.split("```rust").skip(1).map(|rest| rest.split("\n```").next().unwrap()) {
            assert!(read("tests/src/lib.rs").contains(&page), "{page} is not tested");
            // A block that needs Singular, or is a build script, is compiled and not run.
            let cannot_run = ["Singular::new()", "OUT_DIR"].iter().any(|need| block.contains(need));
            let code = if cannot_run { block.trim_start_matches(",no_run") } else { block };
            assert!(code.starts_with('\n') && !code.ends_with("(())"), "{page}: {block}");
            assert!(!block.lines().any(|line| line.trim() == "#" || line.trim().starts_with("# ")), "{page}: {block}");
        }
    }
}

#[test]
fn each_page_is_listed_and_each_link_leads_somewhere() {
    let anchor = |heading: &str| {
        let kept = heading.trim_start_matches('#').trim().chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
        String::from_iter(kept).to_lowercase().replace(' ', "-")
    };
    for page in pages() {
        let name = page.trim_start_matches("docs/").trim_end_matches(".md");
        assert!(
            read("README.md").contains(&page) && read("algebra/src/manual.rs").contains(&format!("\"{name}\"")),
            "{page}"
        );
        let text = read(&page);
        let targets = text.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        for (file, place) in targets.map(|target| target.split_once('#').unwrap_or((target, ""))) {
            if file.ends_with(".md") || file.is_empty() && !place.is_empty() {
                let target = if file.is_empty() { text.clone() } else { read(&format!("docs/{file}")) };
                let mut headings = target.lines().filter(|line| line.starts_with('#'));
                assert!(place.is_empty() || headings.any(|heading| anchor(heading) == place), "{page}: {file}#{place}");
            }
        }
    }
}
