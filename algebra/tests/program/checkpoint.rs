//! `--checkpoint`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::{LONG, algebra, run, scratch, start};

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}

fn size(folder: &Path) -> usize {
    contents(folder).values().map(Vec::len).sum()
}

fn resumes(name: &str, system: &str) {
    let (folder, expected) = (&scratch(name), run(&["gb", "-", "--order=lex"], system));
    let arguments = &["gb", "-", "--order=lex", "--threads=1", "--checkpoint", folder.to_str().unwrap()];
    assert_eq!((run(arguments, system), expected.0), (expected.clone(), 0));
    let whole = size(folder);
    // A second run finds all that it needs, and so saves nothing.
    assert_eq!((run(arguments, system), size(folder), whole > 0), (expected.clone(), whole, true));

    fs::remove_dir_all(folder).unwrap();
    for quarters in 0..4 {
        let mut child = start(&mut algebra(arguments), system);
        while size(folder) < quarters * whole / 4 && child.try_wait().unwrap().is_none() {}
        child.kill().and_then(|()| child.wait()).unwrap();
    }
    assert_eq!(run(arguments, system), expected);
    assert!(size(folder) < whole + whole / 2);

    let (path, mut bytes) = contents(folder).into_iter().max_by_key(|entry| entry.1.len()).unwrap();
    bytes.truncate(bytes.len() / 2 + 1);
    bytes[30] ^= 1;
    fs::write(path, bytes).unwrap();
    let torn = size(folder);
    assert_eq!((run(arguments, system), size(folder) > torn), (expected, true));
}

#[test]
fn a_run_that_is_killed_or_torn_gives_the_same_answer() {
    resumes("rationals", LONG);
    resumes("number field", "x,y\nQ[a]/(a^3 - 2)\nx^3 + 7^40*a*y - 1, y^3 + (5^40 + a)*x*y + x^2 + 3");
    resumes("parameters", "x,y\nQ(s, t)\nx^3 + s*x*y + 7^20*t*y - 1, y^2 + (s + t)*x^2 + 3*x + s");
}

#[test]
fn a_folder_of_another_input_or_format_is_left_alone() {
    let folder = &scratch("another");
    let arguments = &["solve", "-", "--checkpoint", folder.to_str().unwrap()];
    let is_refused = |system: &str, cause: &str| {
        let (before, (code, out, error)) = (contents(folder), run(arguments, system));
        code == 2 && out.is_empty() && error.contains(cause) && contents(folder) == before
    };
    assert_eq!(run(arguments, "x\n0\nx - 1").0, 0);
    assert!(is_refused("x\n0\nx - 2", "another input"));
    let path = contents(folder).into_keys().next().unwrap();
    fs::rename(&path, path.with_extension("images-v2")).unwrap();
    assert!(is_refused("x\n0\nx - 1", "another format"));
}
