//! Three ranks on this machine, over shared memory. It needs Open MPI's `mpirun`.

use std::fs;
use std::process::{Command, Stdio};

use crate::{LONG, Outcome, finish, run, scratch};

fn on_three_ranks(arguments: &[&str]) -> Outcome {
    let mut command = Command::new("mpirun");
    command.args(["-n", "3", "--oversubscribe", "--allow-run-as-root", "--mca", "btl", "self,vader"]);
    command.args(["--mca", "pml", "ob1", "--mca", "oob_tcp_if_include", "lo", env!("CARGO_BIN_EXE_algebra")]);
    finish(command.args(arguments).stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap())
}

#[test]
fn three_ranks_print_what_one_process_does_and_share_the_images() {
    let folder = scratch("cluster");
    fs::create_dir_all(&folder).unwrap();
    let [file, alone, shared] = ["long.ms", "alone", "shared"].map(|name| folder.join(name).display().to_string());
    fs::write(&file, LONG).unwrap();
    for job in [&["solve"][..], &["gb", "--order=lex"], &["eliminate", "--variables=x"]] {
        let arguments = |checkpoint| [job, &[&file, "--threads=1", "--checkpoint", checkpoint]].concat();
        let (expected, found) = (run(&arguments(&alone), ""), on_three_ranks(&arguments(&shared)));
        assert_eq!((found.0, found.1, expected.0), (0, expected.1, 0), "{}", found.2);
    }
    // Each rank saves only what it found itself, so without sharing this would be three times as much.
    let size =
        |name: &str| fs::read_dir(name).unwrap().map(|entry| entry.unwrap().metadata().unwrap().len()).sum::<u64>();
    assert!(size(&shared) < 2 * size(&alone));

    let (code, out, error) = on_three_ranks(&["solve", "-"]);
    assert!(code == 2 && out.is_empty() && error.contains("standard input"), "{error}");
}
