#!/usr/bin/env python3
"""Times algebra beside its peers, and prints Markdown tables. Run it on an idle machine."""

import argparse
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path

import peers
import text
from peers import CACHE, ROOT

P31: int = 1073741827
OURS: str = str(ROOT / "target" / "release" / "algebra")
IN_PROCESS: str = str(ROOT / "target" / "release" / "algebra-benchmarks")

System = tuple[str, int, int]
MODULAR: list[System] = [
    (family, n, P31)
    for family, n in [("cyclic", 8), ("katsura", 11), ("eco", 12), ("noon", 8), ("reimer", 7), ("quadrics", 11)]
]
RATIONAL: list[System] = [
    (family, n, 0)
    for family, n in [("cyclic", 7), ("katsura", 9), ("eco", 11), ("noon", 8), ("reimer", 7), ("chandra", 10)]
]
PAPER: list[tuple[str, str]] = [("1", "lex"), ("1", "grevlex"), ("2", "lex"), ("2", "grevlex"), ("3", "grevlex")]


def table(header: list[str], rows: Iterable[list[str]]) -> None:
    print("| " + " | ".join(header) + " |\n|---" + "|--:" * (len(header) - 1) + "|")
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)
    print()


def summarise(ratios: list[float]) -> None:
    print(f"Geometric mean {statistics.geometric_mean(ratios):.2f}, worst {max(ratios):.2f}.\n")


def output(command: list[str], given: str = "") -> str:
    one_thread = dict(os.environ, RAYON_NUM_THREADS="1")
    return subprocess.run(command, input=given, env=one_thread, capture_output=True, text=True, check=True).stdout


def in_process(part: str) -> dict[tuple[str, str], float]:
    lines = (line.split("\t") for line in output([IN_PROCESS, part]).splitlines())
    return {(case, method): float(seconds) for case, method, seconds in lines}


def system_file(system: System) -> str:
    path = CACHE / ("-".join(map(str, system)) + ".ms")
    path.write_text(output([IN_PROCESS, "system", *map(str, system)]))
    return str(path)


def measure(command: list[str], threads: int) -> tuple[float, float]:
    """The seconds and the peak MiB of a whole process."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=dict(os.environ, RAYON_NUM_THREADS=str(threads)))
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def contest(system: System, entrants: list[str], options: argparse.Namespace) -> list[tuple[float, float]]:
    """The best run of each entrant, taken in turn. Over Q, we and msolve print the whole basis."""
    path, threads, modular = system_file(system), str(options.threads), system[2] != 0
    commands: dict[str, Callable[[], list[str]]] = {
        "algebra": lambda: [OURS, "gb", path, "--threads", threads, *(["--summary"] if modular else [])],
        "msolve": lambda: [peers.msolve(), "-f", path, "-t", threads, *("-g 1 -l 44" if modular else "-g 2").split()],
        "groebner": lambda: [peers.groebner_crate(), path],
    }
    rounds = [[measure(commands[name](), options.threads) for name in entrants] for _ in range(options.runs)]
    return [min(runs) for runs in zip(*rounds)]


def name_of(system: System) -> str:
    return f"{system[0]}-{system[1]} {'mod p' if system[2] else 'over Q'}"


def race(options: argparse.Namespace) -> None:
    entrants = ["algebra", "msolve", "groebner"]
    times: dict[str, list[float]] = {}
    for systems in MODULAR, RATIONAL:
        rows, ratios = [], []
        for system in systems:
            results = contest(system, entrants, options)
            times[name_of(system)] = [seconds for seconds, _ in results]
            ratios.append(results[0][0] / min(results[1:])[0])
            rows.append([name_of(system), *(f"{s:.2f} s, {mib:.0f} MiB" for s, mib in results), f"{ratios[-1]:.2f}"])
        table(["System", *entrants, "Ratio"], rows)
        summarise(ratios)
    if options.plot:
        plot(entrants, times, options.plot)


def plot(entrants: list[str], times: dict[str, list[float]], path: Path) -> None:
    peers.python_package("matplotlib")
    from matplotlib import figure, rcParams

    rcParams["svg.fonttype"] = "none"
    drawing = figure.Figure(figsize=(7, 5), layout="constrained")
    axes = drawing.subplots()
    for place, (name, colour) in enumerate(zip(entrants, ["#c2410c", "#475569", "#a8b3c2"])):
        heights = [row + 0.27 * (place - 1) for row in range(len(times))]
        axes.barh(heights, [seconds[place] for seconds in times.values()], 0.27, label=name, color=colour)
    axes.set_yticks(range(len(times)), list(times))
    axes.invert_yaxis()
    axes.set_xlabel("seconds")
    axes.legend()
    drawing.savefig(path, metadata={"Date": None})


def growth(options: argparse.Namespace) -> None:
    def row(system: System) -> list[str]:
        (ours, mib), (theirs, _) = contest(system, ["algebra", "msolve"], options)
        return [name_of(system), f"{ours:.3f} s", f"{mib:.0f} MiB", f"{theirs:.3f} s", f"{ours / theirs:.2f}"]

    members = [("katsura", n) for n in range(8, 13)] + [("cyclic", n) for n in range(6, 10)]
    table(["System", "algebra", "Memory", "msolve", "Ratio"], (row((family, n, P31)) for family, n in members))


def solve(options: argparse.Namespace) -> None:
    def row(system: System) -> list[str]:
        path, threads = system_file(system), str(options.threads)
        commands = [
            [OURS, "solve", path, "--digits", "38", "--threads", threads],
            [peers.msolve(), "-f", path, "-p", "128", "-t", threads],
        ]
        rounds = [[measure(command, options.threads) for command in commands] for _ in range(options.runs)]
        best = [min(runs) for runs in zip(*rounds)]
        return [name_of(system), *(f"{s:.2f} s, {mib:.0f} MiB" for s, mib in best), f"{best[0][0] / best[1][0]:.2f}"]

    members = [("katsura", 8), ("katsura", 9), ("eco", 10), ("noon", 5), ("reimer", 6)]
    table(["System", "algebra", "msolve", "Ratio"], (row((family, n, 0)) for family, n in members))


def jobs(options: argparse.Namespace) -> None:
    """Whole jobs beside the quicker of msolve and Singular. A peer is stopped after a minute."""

    def seconds(command: list[str], script: str = "", limit: float = 60) -> float:
        start = time.perf_counter()
        try:
            subprocess.run(command, input=script, stdout=subprocess.DEVNULL, text=True, timeout=limit, check=True)
        except subprocess.TimeoutExpired:
            return limit
        return time.perf_counter() - start

    rows: list[list[str]] = []
    ratios: list[float] = []
    for name, count in [("mimc", 0), ("anemoi", 0), ("nearest-point", 0), ("patch", 2), ("curve", 1), ("markov", 21)]:
        path, system = CACHE / f"{name}.ms", output([IN_PROCESS, "job", name])
        path.write_text(system)
        names, prime, body = system.split("\n", 2)
        job = ["eliminate", "--variables", ",".join(names.split(",")[:count])] if count else ["solve"]
        ours = min(seconds([OURS, *job, str(path), "--threads", "1"]) for _ in range(options.runs))
        flags = (["-g", "2", "-e", str(count)] if count else []) + (["-l", "44"] if prime != "0" else [])
        peer, theirs = "msolve", seconds([peers.msolve(), "-f", str(path), *flags])
        if count:
            script = f"ring r = {prime}, ({names}), (dp({count}), dp); ideal i = {body}; ideal g = std(i); quit;"
            if (singular := seconds([peers.singular(), "-q"], script, theirs)) < theirs:
                peer, theirs = "Singular", singular
        ratios.append(ours / theirs)
        rows.append([name, f"{ours:.2f} s", peer, f"{theirs:.2f} s", f"{ratios[-1]:.3f}"])
    table(["Job", "algebra", "Peer", "Its time", "Ratio"], rows)
    summarise(ratios)


def kernel(options: argparse.Namespace) -> None:
    """The products of coefficients that a whole run does in a second, with each kernel that the processor has."""

    def rate(system: System, name: str) -> str:
        command = [OURS, "gb", system_file(system), "--threads", "1", "--summary", "--statistics"]
        best = 0.0
        for _ in range(options.runs):
            start = time.perf_counter()
            done = subprocess.run(command, env=dict(os.environ, ALGEBRA_KERNEL=name), capture_output=True, text=True)
            if done.returncode:
                return "none"
            counts = dict(line.split(": ") for line in done.stderr.splitlines())
            best = max(best, int(counts["products"]) / (time.perf_counter() - start))
        return f"{best / 1e9:.1f}"

    names = ["avx512", "avx2", "portable"]
    rows = ([name_of(system), *(rate(system, name) for name in names)] for system in MODULAR)
    table(["Products in a nanosecond", *names], rows)


def singular_seconds(ideal: str, order: str, function: str) -> float:
    """The mean of a call inside Singular, less the cost of its interpreter's loop; the best of five."""
    calls = 1000
    names, _, generators = (ROOT / "tests" / "systems" / f"paper-i{ideal}.ms").read_text().split("\n", 2)

    def loop(body: str) -> str:
        return f"start = rtimer; for (k = 0; k < {calls}; k++) {{ {body}; }} rtimer - start;"

    script = f"""system("--ticks-per-sec", 1000000); ring r = 0, ({names}), {"lp" if order == "lex" else "dp"};
        option(redSB); ideal i = {generators}; ideal g; int k, start;
        {5 * (loop("g = i") + loop(f"g = {function}(i)"))} quit;"""
    ticks = [int(word) for word in output([peers.singular(), "-q"], script).split()]
    return (min(ticks[1::2]) - min(ticks[::2])) / calls / 1e6


def paper(options: argparse.Namespace) -> None:
    cases = [f"I{ideal} {order}" for ideal, order in PAPER]

    def both() -> dict[tuple[str, str], float]:
        times = in_process("paper")
        for function in "std", "groebner", "sba":
            for case, (ideal, order) in zip(cases, PAPER):
                times[case, f"Singular {function}"] = singular_seconds(ideal, order, function)
        return times

    # The median, because Singular's time is a difference, which noise can make too small as well as too large.
    runs = [both() for _ in range(options.runs)]
    times = {key: statistics.median(run[key] for run in runs) for key in runs[0]}
    methods = dict.fromkeys(method for _, method in times)
    rows = [[method, *(f"{times[case, method] * 1e6:.0f}" for case in cases)] for method in methods]
    ratios = [times[case, "default"] / times[case, "Singular std"] for case in cases]
    table(["Microseconds", *cases], [*rows, ["default / std", *(f"{ratio:.2f}" for ratio in ratios)]])
    summarise(ratios)


def flint_seconds(case: str, field: str) -> float:
    import flint

    names = ("x", "y", "z", "t", "u")[: 4 if case == "Fateman" else 5]
    kind, extra = (flint.fmpz_mpoly_ctx, {}) if field == "Z" else (flint.nmod_mpoly_ctx, {"modulus": P31})
    x, y, z, t, *rest = kind.get(names, ordering="degrevlex", **extra).gens()
    if case == "Fateman":
        f = (1 + x + y + z + t) ** 20
        g = f + 1
    else:
        f = (1 + x + y + 2 * z**2 + 3 * t**3 + 5 * rest[0] ** 5) ** 12
        g = (1 + rest[0] + t + 2 * z**2 + 3 * y**3 + 5 * x**5) ** 12

    def once() -> float:
        start = time.perf_counter()
        f * g
        return time.perf_counter() - start

    return min(once() for _ in range(5))


def products(_: argparse.Namespace) -> None:
    peers.python_package("python-flint")
    results = {key: (ours, flint_seconds(*key)) for key, ours in in_process("products").items()}
    rows = ([" over ".join(key), f"{a:.3f} s", f"{b:.3f} s", f"{a / b:.2f}"] for key, (a, b) in results.items())
    table(["Product", "algebra", "FLINT", "Ratio"], rows)
    summarise([ours / theirs for ours, theirs in results.values()])


def typed(_: argparse.Namespace) -> None:
    times = {method: seconds for (_, method), seconds in in_process("typed").items()}
    [(times["algebra gb"], _)] = contest(("katsura", 10, P31), ["algebra"], argparse.Namespace(threads=1, runs=5))
    table(["katsura-10 mod p", "Time"], ([method, f"{seconds:.3f} s"] for method, seconds in times.items()))


def reading(_: argparse.Namespace) -> None:
    table(["Refused, under a cap of 2 GiB", "Time", "Memory"], text.refusal_rows(OURS))
    header = ["File", "Read 5 MB", "Print", "Read 50 MB", "Print"]
    table(header, text.size_rows(OURS, [5 * text.MEGABYTE, 50 * text.MEGABYTE]))


def main() -> None:
    named = (race, growth, solve, jobs, kernel, paper, products, typed)
    parts = {part.__name__: part for part in named} | {"input": reading}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"some of {', '.join(parts)}; all by default")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--plot", type=Path, help="where to draw the race")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")
    CACHE.mkdir(parents=True, exist_ok=True)
    packages = ["-p", "algebra", "-p", "algebra-benchmarks", "--features", "algebra/cli"]
    subprocess.run(["cargo", "build", "--quiet", "--release", *packages], cwd=ROOT, check=True)
    for name in options.parts or parts:
        parts[name](options)


if __name__ == "__main__":
    main()
