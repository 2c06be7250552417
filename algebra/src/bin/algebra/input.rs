//! Reads a system from a file or from standard input.

use std::io::Read;
use std::path::Path;

use algebra::dynamic::Ideal;

use crate::failure::Failure;

pub fn read_system(path: &Path) -> Result<Ideal, Failure> {
    let mut bytes = Vec::new();
    let (name, outcome) = if path == Path::new("-") {
        ("standard input".into(), std::io::stdin().read_to_end(&mut bytes))
    } else {
        (path.display().to_string(), std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)))
    };
    outcome.map_err(|error| Failure::BadInput(format!("cannot read {name}: {error}")))?;
    // A byte that is not UTF-8 becomes a character that the parser refuses, with its place.
    String::from_utf8_lossy(&bytes).parse().map_err(|error| Failure::BadInput(format!("{name}: {error}")))
}
