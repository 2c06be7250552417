#!/usr/bin/env python3
"""Times polynomial arithmetic and factoring beside FLINT, on one thread, and prints tables in Markdown.

It needs python-flint. Either side gets the best of three runs, and the two must agree on the degree and the number of
terms of each result.
"""

import argparse
import itertools
import math
import os
import random
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import flint

ROOT = Path(__file__).resolve().parent.parent
PRIMES = {"2": 2, "p31": 2**31 - 1, "p31[x]": 2**31 - 1, "p255[x]": 2**255 - 19}
OPERATIONS: dict[str, Callable[..., list[Any]]] = {
    "product": lambda f, g: [f * g],
    "remainder": lambda f, g: [f % g],
    "division": lambda f, g: [f / g],
    "gcd": lambda f, g: [f.gcd(g)],
    "resultant": lambda f, g: [f.resultant(g, "x0")],
    "discriminant": lambda f: [f.discriminant("x0")],
    "factor": lambda f: [factor for factor, _ in f.factor()[1]],
}

# A description, the operation, the coefficients and the inputs.
Case = tuple[str, str, str, list[Any]]


def line(rng: random.Random, coefficients: str, degree: int) -> Any:
    prime = PRIMES.get(coefficients, 0)
    values = [rng.randrange(1, prime or 2**64) for _ in range(degree)] + [1]
    if not prime:
        return flint.fmpz_poly(values)
    return flint.nmod_poly(values, prime) if prime < 2**64 else flint.fmpz_mod_poly_ctx(prime)(values)


def variables(coefficients: str, count: int) -> list[Any]:
    names = [f"x{place}" for place in range(count)]
    if coefficients == "Z":
        return list(flint.fmpz_mpoly_ctx.get(names, "degrevlex").gens())
    return list(flint.nmod_mpoly_ctx.get(names, modulus=PRIMES[coefficients], ordering="degrevlex").gens())


def dense(rng: random.Random, x: list[Any], degree: int) -> Any:
    monomials = itertools.combinations_with_replacement([*x, 1], degree)
    return sum(rng.randint(1, 99) * math.prod(monomial) for monomial in monomials)


def sparse(rng: random.Random, x: list[Any], degree: int, terms: int) -> Any:
    monomials = (math.prod(v ** rng.randint(0, degree) for v in x) for _ in range(terms))
    return sum((2 * rng.randint(0, 49) + 1) * monomial for monomial in monomials) + 1


def in_one_variable(rng: random.Random, coefficients: str, degree: int) -> Iterator[Case]:
    f, g, common, a, b = (line(rng, coefficients, n) for n in [degree, degree, *[degree // 2] * 3])
    yield f"degree {degree:,}", "product", coefficients, [f, g]
    if coefficients in PRIMES:
        yield f"degree {degree:,}", "remainder", coefficients, [line(rng, coefficients, 2 * degree), g]
    yield f"degree {degree:,}", "gcd", coefficients, [common * a, common * b]


def scaling(rng: random.Random) -> Iterator[Case]:
    for degree in [3_000, 30_000, 300_000]:
        yield from in_one_variable(rng, "p31[x]", degree)


def operations(rng: random.Random) -> Iterator[Case]:
    yield from in_one_variable(rng, "p255[x]", 3_000)
    yield from in_one_variable(rng, "Q[x]", 4_000)
    yield "degree 1,000", "factor", "p31[x]", [line(rng, "p31[x]", 1_000)]
    yield "Swinnerton-Dyer, degree 128", "factor", "Q[x]", [flint.fmpz_poly.swinnerton_dyer(7)]
    for ring in ["Z", "p31", "2"]:
        four, eight = variables(ring, 4), variables(ring, 8)
        for name, (f, g, h) in [
            ("dense, 4 variables", [dense(rng, four, 12) for _ in range(3)]),
            ("sparse, 8 variables", [sparse(rng, eight, 8, 150) for _ in range(3)]),
        ]:
            yield name, "product", ring, [f, g]
            yield name, "division", ring, [f * g, g]
            yield name, "gcd", ring, [f * g, f * h]
        yield "dense, 3 variables", "resultant", ring, [dense(rng, variables(ring, 3), 7) for _ in range(2)]
    x, *a = variables("Z", 9)
    yield "general, degree 7", "discriminant", "Z", [sum(c * x**power for power, c in enumerate(a))]


def factoring(rng: random.Random) -> Iterator[Case]:
    for ring in ["Z", "p31", "2"]:
        for count, degree, factors in [(2, 30, 3), (3, 12, 2), (4, 6, 3), (6, 5, 2), (10, 3, 2)]:
            f = math.prod(dense(rng, variables(ring, count), degree) for _ in range(factors))
            yield f"dense, {count} variables, {factors} factors of degree {degree}", "factor", ring, [f]
        for count, degree, terms, factors in [(2, 40, 12, 2), (4, 10, 20, 3), (7, 6, 60, 2), (10, 2, 20, 2)]:
            f = math.prod(sparse(rng, variables(ring, count), degree, terms) for _ in range(factors))
            yield f"sparse, {count} variables, {factors} factors of {terms} terms", "factor", ring, [f]


def text(f: Any) -> str:
    if hasattr(f, "total_degree"):
        return str(f)
    return " + ".join(f"{int(c)}*x^{power}" for power, c in enumerate(f.coeffs()) if c != 0)


def shape(f: Any) -> str:
    degree = f.total_degree() if hasattr(f, "total_degree") else f.degree()
    return f"{max(degree, 0)} {sum(c != 0 for c in f.coeffs())}"


def race(program: Path, case: Case) -> tuple[float, float]:
    """Our seconds, and FLINT's."""
    name, operation, coefficients, inputs = case
    times: list[float] = []
    while len(times) < 3 and sum(times) < 0.5:
        start = time.perf_counter()
        results = OPERATIONS[operation](*inputs)
        times.append(time.perf_counter() - start)
    output = subprocess.check_output(
        [str(program), "arithmetic", operation, coefficients],
        input="\n".join(map(text, inputs)),
        env=dict(os.environ, RAYON_NUM_THREADS="1"),
        text=True,
        timeout=60,
    )
    seconds, *shapes = output.splitlines()
    if sorted(shapes) != sorted(map(shape, results)):
        raise SystemExit(f"the results differ: {operation} over {coefficients}, {name}")
    return float(seconds), min(times)


def main() -> None:
    tables = {table.__name__: table for table in [scaling, operations, factoring]}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--table", choices=list(tables), help="only this table")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--program", type=Path, help="a built algebra-benchmarks")
    arguments = parser.parse_args()
    if not arguments.program:
        subprocess.run(["cargo", "build", "--release", "-p", "algebra-benchmarks"], cwd=ROOT, check=True)
    program = arguments.program or ROOT / "target/release/algebra-benchmarks"
    for table in [arguments.table] if arguments.table else tables:
        print("| Operation | Over | Input | Ours, ms | FLINT, ms | Ratio |\n|---|---|---|--:|--:|--:|")
        ratios = []
        for case in tables[table](random.Random(arguments.seed)):
            ours, theirs = race(program, case)
            ratios.append(ours / theirs)
            cells = [case[1], case[2], case[0], f"{1e3 * ours:.1f}", f"{1e3 * theirs:.1f}", f"{ratios[-1]:.2f}"]
            print("|", " | ".join(cells), "|", flush=True)
        print(f"\nThe geometric mean is {statistics.geometric_mean(ratios):.2f}, and the worst {max(ratios):.2f}.\n")


if __name__ == "__main__":
    main()
