#!/usr/bin/env python3
"""Measures what the macros cost a user's debug build, and prints a table.

A rebuild is `cargo build` of a small crate after one coefficient in its `main.rs` has changed, so it includes
expansion, type checking, code generation and linking. The cold build starts from an empty target directory.
"""

import argparse
import itertools
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
GREATEST_RATIO = 5.0


def program(variables: str, polynomial: str) -> str:
    return f"""use algebra::prelude::*;

ring!(R = Q[{variables}]);

fn main() {{
    let f: R = poly!({polynomial});
    println!("{{}}", &f * &f);
}}
"""


def terms(count: int, edit: int) -> str:
    exponents = itertools.islice(itertools.product(range(13), repeat=3), count)
    polynomial = " + ".join(f"{edit + n} * #x^{a} * #y^{b} * #z^{c}" for n, (a, b, c) in enumerate(exponents))
    return program("x, y, z", polynomial)


def variables(count: int, edit: int) -> str:
    return program(f"x1..=x{count}", f"{edit} * " + " + ".join(f"#x{n}" for n in range(1, count + 1)))


def family(count: int, edit: int) -> str:
    return program(f"x[0..{count}]", f"{edit} * #x[0] + sum(#x[i] for i in 0..{count})")


def members(count: int, edit: int) -> str:
    return program(f"x[0..{count}]", f"{edit} * " + " + ".join(f"#x[{n}]" for n in range(count)))


PROGRAMS: dict[str, Callable[[int], str]] = {
    "5 terms": lambda edit: terms(5, edit),
    "2,000 terms": lambda edit: terms(2000, edit),
    "200 variables, all used": lambda edit: variables(200, edit),
    "1,000 indexed variables, in a sum": lambda edit: family(1000, edit),
    "1,000 indexed variables, each written out": lambda edit: members(1000, edit),
}


def create_crate(crate: Path) -> None:
    (crate / "src").mkdir()
    library = json.dumps(str(REPOSITORY / "algebra"))
    manifest = f'[workspace]\n[package]\nname = "user"\nedition = "2024"\n[dependencies]\nalgebra.path = {library}\n'
    (crate / "Cargo.toml").write_text(manifest)
    shutil.copy(REPOSITORY / "Cargo.lock", crate)
    (crate / "src/main.rs").write_text("fn main() {}\n")
    # Downloads are not part of a build's time.
    subprocess.run(["cargo", "fetch", "--quiet"], cwd=crate, check=True)


def build(crate: Path, source: str) -> float:
    """The seconds that `cargo build` takes on this source."""
    (crate / "src/main.rs").write_text(source)
    start = time.perf_counter()
    subprocess.run(["cargo", "build", "--quiet", "--offline", "--target-dir", "target"], cwd=crate, check=True)
    return time.perf_counter() - start


def rebuild(crate: Path, source: Callable[[int], str], runs: int) -> float:
    """The median time after an edit, once the program has been built."""
    build(crate, source(1))
    return statistics.median(build(crate, source(2 + run)) for run in range(runs))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5, help="rebuilds of each program (default: 5)")
    runs: int = parser.parse_args().runs
    if runs < 1:
        parser.error("--runs must be at least 1")
    with tempfile.TemporaryDirectory() as directory:
        crate = Path(directory)
        create_crate(crate)
        cold = build(crate, terms(5, 1))
        times = {name: rebuild(crate, source, runs) for name, source in PROGRAMS.items()}

    compiler = subprocess.run(["rustc", "--version"], capture_output=True, text=True, check=True).stdout.strip()
    ratios = {name: seconds / times["5 terms"] for name, seconds in times.items()}
    print(f"{compiler}, {os.cpu_count()} cores, median of {runs}\n")
    print("| Debug build | Seconds | Against 5 terms |\n|---|---:|---:|")
    for name, seconds in times.items():
        print(f"| rebuild, {name} | {seconds:.2f} | {ratios[name]:.1f} |")
    print(f"| cold, 5 terms | {cold:.1f} | |")
    if max(ratios.values()) > GREATEST_RATIO:
        print(f"a rebuild takes more than {GREATEST_RATIO:g} times that of 5 terms", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
