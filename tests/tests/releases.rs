//! What each release stored and printed reads as the same values today.

#[path = "../fixtures/values.rs"]
mod values;

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::fs;

use serde::de::DeserializeOwned;

/// The fixtures of one release that are still to be checked.
struct Fixtures {
    json: BTreeMap<String, serde_json::Value>,
    postcard: BTreeMap<String, Vec<u8>>,
    printed: BTreeMap<String, String>,
}

impl Fixtures {
    fn of(commit: &str) -> Self {
        let read = |file: &str| {
            let path = format!("{}/fixtures/{commit}/{file}", env!("CARGO_MANIFEST_DIR"));
            fs::read(&path).unwrap_or_else(|error| panic!("{path}: {error}; run `.ci/write-fixtures {commit}`"))
        };
        Self {
            json: serde_json::from_slice(&read("stored.json")).unwrap(),
            postcard: postcard::from_bytes(&read("stored.postcard")).unwrap(),
            printed: serde_json::from_slice(&read("printed.json")).unwrap(),
        }
    }
}

fn take<T>(fixtures: &mut BTreeMap<String, T>, name: &str) -> T {
    fixtures.remove(name).unwrap_or_else(|| panic!("the release wrote no `{name}`"))
}

impl values::Visitor for Fixtures {
    fn stored<T: DeserializeOwned, K: PartialEq + Debug>(&mut self, name: &str, value: &T, key: fn(&T) -> K) {
        let json = serde_json::from_value(take(&mut self.json, name));
        assert_eq!(key(&json.unwrap_or_else(|error| panic!("{name}, in JSON: {error}"))), key(value), "{name}");
        let binary = postcard::from_bytes(&take(&mut self.postcard, name));
        assert_eq!(key(&binary.unwrap_or_else(|error| panic!("{name}, in postcard: {error}"))), key(value), "{name}");
    }

    fn printed(&mut self, name: &str, _: &dyn Display, is_read_from: &dyn Fn(&str) -> Result<bool, algebra::Error>) {
        assert_eq!(is_read_from(&take(&mut self.printed, name)), Ok(true), "{name}, as printed");
    }
}

#[test]
fn what_each_release_wrote_reads_as_the_same_values() {
    let releases: Vec<&str> = include_str!("../../.ci/releases").split_whitespace().collect();
    assert!(!releases.is_empty());
    for commit in releases {
        let mut fixtures = Fixtures::of(commit);
        values::visit_all(&mut fixtures);
        let unchecked =
            Vec::from_iter(fixtures.json.keys().chain(fixtures.postcard.keys()).chain(fixtures.printed.keys()));
        assert!(unchecked.is_empty(), "{commit} also wrote {unchecked:?}");
    }
}
