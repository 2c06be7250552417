//! The library's source keeps to its layers, which `docs/architecture.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// Each may import from those before it.
const LAYERS: [&str; 12] = [
    "control",
    "arithmetic",
    "linear",
    "univariate",
    "multivariate",
    "text",
    "fields",
    "groebner",
    "ideals",
    "typed",
    "dynamic",
    "interop",
];

/// These only list public names or use them, and belong to no layer.
const OUTSIDE: [&str; 4] = ["lib", "prelude", "manual", "bin"];

/// A module's path from the crate's root, and its code without comments.
struct Module {
    path: Vec<String>,
    code: String,
}

impl Module {
    fn new(file: &str, text: &str) -> Self {
        let path = file.trim_end_matches(".rs").trim_end_matches("/mod").split('/').map(String::from).collect();
        let lines: Vec<_> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        Self { path, code: lines.join("\n") }
    }

    /// Each path in the code that starts with `crate` or `super`, from the root. A list in braces gives several.
    fn imports(&self) -> Vec<Vec<&str>> {
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        let unit_tests = self.code.find("mod tests {").unwrap_or(usize::MAX);
        let mut imports = Vec::new();
        for (start, _) in self.code.match_indices("crate::").chain(self.code.match_indices("super::")) {
            if self.code[..start].ends_with(|c| is_word(c) || c == ':') {
                continue;
            }
            let text = &self.code[start..];
            let (named, rest) = text.split_at(text.find(|c| !is_word(c) && c != ':').unwrap_or(text.len()));
            let mut path: Vec<&str> = self.path.iter().map(String::as_str).collect();
            path.extend((start > unit_tests).then_some("tests"));
            for segment in named.split("::").filter(|segment| !segment.is_empty()) {
                match segment {
                    "crate" => path.clear(),
                    "super" => _ = path.pop(),
                    name => path.push(name),
                }
            }
            match rest.strip_prefix('{').filter(|_| named.ends_with("::")) {
                None => imports.push(path),
                Some(list) => {
                    let entries = list.split(';').next().unwrap().split(',');
                    let names = entries.filter_map(|entry| entry.trim().split(|c| !is_word(c)).next());
                    imports.extend(names.filter(|name| !name.is_empty()).map(|name| [&path[..], &[name]].concat()));
                }
            }
        }
        imports
    }

    /// The imports that come from a later layer, or through the root, which would hide their layer.
    fn forbidden_imports(&self) -> Vec<String> {
        let rank = |name: &str| LAYERS.iter().position(|&layer| layer == name);
        let own = rank(&self.path[0]).unwrap_or_else(|| panic!("`{}` is not a layer", self.path[0]));
        // The exported macros expand in a user's crate, where only public paths work.
        let is_for_users = |first: &str| first == "__private" && self.path[0] == "typed";
        let is_allowed = |first: &&str| rank(first).is_some_and(|other| other <= own) || is_for_users(first);
        let forbidden = self.imports().into_iter().filter(|path| !path.first().is_some_and(is_allowed));
        forbidden.map(|path| format!("{} imports {}", self.path.join("::"), path.join("::"))).collect()
    }
}

fn library() -> Vec<Module> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../algebra/src");
    let (mut waiting, mut modules): (Vec<PathBuf>, Vec<Module>) = (vec![root.clone()], Vec::new());
    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let file = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
            modules.push(Module::new(&file, &fs::read_to_string(&path).unwrap()));
        }
    }
    modules.retain(|module| !OUTSIDE.contains(&module.path[0].as_str()));
    assert_eq!(BTreeSet::from_iter(modules.iter().map(|module| module.path[0].as_str())), BTreeSet::from(LAYERS));
    modules
}

/// The modules that lead back to themselves through imports that name a sibling.
fn in_circles(modules: &[Module]) -> Vec<String> {
    let mut edges: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for module in modules {
        // A unit test may use a sibling that is built on its subject.
        let code = module.code.split("mod tests {").next().unwrap().to_owned();
        for import in (Module { path: module.path.clone(), code }).imports() {
            let shared = module.path.iter().zip(&import).take_while(|(own, other)| own == *other).count();
            if shared < module.path.len().min(import.len()) {
                edges.entry(module.path[..=shared].join("::")).or_default().insert(import[..=shared].join("::"));
            }
        }
    }
    let leads_back = |start: &&String| {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![*start]);
        while let Some(next) = waiting.pop() {
            waiting.extend(edges.get(next).into_iter().flatten().filter(|&target| seen.insert(target)));
        }
        seen.contains(start)
    };
    edges.keys().filter(leads_back).cloned().collect()
}

#[test]
fn no_layer_imports_from_one_that_is_built_on_it() {
    let faults: Vec<String> = library().iter().flat_map(Module::forbidden_imports).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_modules_import_each_other() {
    assert_eq!(in_circles(&library()), [""; 0]);
}

#[test]
fn one_file_decides_when_a_pool_is_used() {
    let users = library().into_iter().filter(|module| module.code.contains("rayon"));
    assert_eq!(Vec::from_iter(users.map(|module| module.path.join("::"))), ["control::threads"]);
}

#[test]
fn the_checks_see_each_way_to_write_an_import() {
    let count = |code: &str| Module::new("linear/lift/image.rs", code).forbidden_imports().len();
    for upward in [
        "use crate::groebner::Setting;",
        "use crate::{control::Run,\n text};",
        "use crate::Ideal;",
        "use crate::*;",
        "use super::super::super::typed;",
        "fn f() { $crate::dynamic::Ring::new() }",
    ] {
        assert_eq!(count(upward), 1, "{upward}");
    }
    assert_eq!(count("use crate::control::Run;\nuse super::super::lll;\n/// [`Ideal`](crate::Ideal)"), 0);

    let files = [
        ("text/a.rs", "use super::{b, X};"),
        ("text/b/c.rs", "use crate::text::a::Y;"),
        ("text/d.rs", "use super::a;"),
    ];
    assert_eq!(in_circles(&files.map(|(file, code)| Module::new(file, code))), ["text::a", "text::b"]);
}
