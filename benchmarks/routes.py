#!/usr/bin/env python3
"""Checks that the default route is never far from the best, on random systems in lex and elimination orders.

    benchmarks/routes.py target/release/algebra --count 1000

The default fails on a system if it takes more than 0.2 s plus five times the time of one of the named algorithms, or of
Singular's `std`. A default that is stopped counts as the timeout. Each time is that of a whole process on one thread.
"""

import argparse
import resource
import subprocess
import sys
import time
from dataclasses import dataclass
from random import Random

ALLOWANCE, FACTOR = 0.2, 5
ALGORITHMS = ("buchberger", "f4", "f5", "hilbert", "degree")
MEMORY = 6 << 30


@dataclass
class System:
    variables: list[str]
    characteristic: int
    polynomials: list[str]
    eliminated: int  # 0 stands for lex

    def text(self) -> str:
        return f"{','.join(self.variables)}\n{self.characteristic}\n" + ",\n".join(self.polynomials) + "\n"

    def order(self) -> str:
        return f"elim:{self.eliminated}" if self.eliminated else "lex"

    def script(self) -> str:
        order = f"(dp({self.eliminated}),dp)" if self.eliminated else "lp"
        ring = f"ring r = {self.characteristic}, ({','.join(self.variables)}), {order};"
        return f"{ring} option(redSB); ideal i = {','.join(self.polynomials)}; ideal g = std(i); quit;"


def polynomial(random: Random, variables: list[str], degree: int) -> str:
    def term(size: int) -> str:
        return "*".join([f"{random.choice([-1, 1]) * random.randint(1, 9):+}", *random.choices(variables, k=size)])

    sizes = [degree] + [random.randint(0, degree) for _ in range(random.randint(2, 4))]
    return "".join(map(term, sizes)).lstrip("+")


def system(seed: int) -> System:
    """One system in three starts with a chain of definitions. The other equations leave any dimension."""
    random = Random(seed)
    defined = random.randint(1, 4) if seed % 3 == 0 else 0
    others = random.randint(3, 4 if defined else 6)
    variables = [f"x{place}" for place in range(defined + others)]
    chain = [f"x{i}-({polynomial(random, variables[i + 1 :], random.randint(2, 5))})" for i in range(defined)]
    used = variables[random.randint(0, defined) :]
    rest = [polynomial(random, used, random.randint(2, 5)) for _ in range(random.randint(2, others))]
    eliminated = random.choice([0, random.randint(1, len(variables) - 1)])
    return System(variables, random.choice([0, 32003, 2**31 - 1]), chain + rest, eliminated)


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def seconds(command: list[str], text: str, timeout: float) -> float | None:
    """None unless the command succeeds in time."""
    start = time.perf_counter()
    try:
        done = subprocess.run(
            command, input=text, capture_output=True, text=True, timeout=timeout, preexec_fn=limit_memory, check=False
        )
    except subprocess.TimeoutExpired:
        return None
    return None if done.returncode or "   ? " in done.stdout else time.perf_counter() - start


def ours(binary: str, case: System, algorithm: str) -> list[str]:
    return [binary, "gb", "-", "--order", case.order(), "--algorithm", algorithm, "--summary", "--threads", "1"]


def far_quicker(binary: str, case: System, default: float) -> str | None:
    """A method beside which the default's time is too long."""
    methods = [(name, ours(binary, case, name), case.text()) for name in ALGORITHMS]
    for name, command, text in [*methods, ("Singular", ["Singular", "-q"], case.script())]:
        taken = seconds(command, text, (default - ALLOWANCE) / FACTOR)
        if taken is not None and default > ALLOWANCE + FACTOR * taken:
            return f"{name} {taken:.2f} s"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("binary")
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--first", type=int, default=0, help="the seed of the first system")
    parser.add_argument("--timeout", type=float, default=3)
    arguments = parser.parse_args()
    slow = stopped = failed = 0
    for seed in range(arguments.first, arguments.first + arguments.count):
        case = system(seed)
        taken = seconds(ours(arguments.binary, case, "auto"), case.text(), arguments.timeout)
        default = arguments.timeout if taken is None else taken
        slow, stopped = slow + (default > ALLOWANCE), stopped + (taken is None)
        if default > ALLOWANCE and (rival := far_quicker(arguments.binary, case, default)):
            failed += 1
            print(f"seed {seed}, {case.order()}, modulo {case.characteristic}: {default:.2f} s, {rival}", flush=True)
    print(f"{arguments.count} systems: {slow} past {ALLOWANCE} s, {stopped} stopped, {failed} too far from the best")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
