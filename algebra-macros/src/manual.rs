//! The pages of the manual, for rustdoc.

use std::path::Path;

/// A page of the library's `docs` folder. A checkout without symbolic links has that folder only one level up.
pub fn page(name: &str) -> String {
    let root = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let read = |folder: &str| std::fs::read_to_string(Path::new(&root).join(folder).join(name).with_extension("md"));
    read("docs")
        .or_else(|_| read("../docs"))
        .map_or_else(|error| format!("This page cannot be read: {error}."), |text| relinked(&text))
}

/// Each page is a module there, so a link to another page goes to that module. Rustdoc copies no pictures.
fn relinked(text: &str) -> String {
    let text = Vec::from_iter(text.lines().filter(|line| !line.starts_with("!["))).join("\n");
    let target = |part: &str| match part.split_once(".md").filter(|(name, _)| !name.contains([')', ' '])) {
        Some(("../README", rest)) => format!("../../index.html{rest}"),
        Some((name, rest)) => format!("../{}/index.html{rest}", name.replace('-', "_")),
        None => part.into(),
    };
    Vec::from_iter(text.split("](").map(target)).join("](")
}

#[test]
fn links_between_pages_go_to_their_modules() {
    let text = "See [rings](run-time.md#two-markers) and [below](#limits).\n![A plot](race.svg)";
    assert_eq!(relinked(text), "See [rings](../run_time/index.html#two-markers) and [below](#limits).");
}
