"""Times subflow against its peers, and checks that they agree. `cargo xtask bench` calls it.

Usage: run.py SUBFLOW LEMON
"""

import json
import math
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

import peers
from peers import Grid

SUBFLOW, LEMON = sys.argv[1:3]
ROUNDS = 5

# An answer, and the seconds that it took.
Timed = tuple[Any, float]


def subflow(arguments: str, text: str = "", runs: int = 1) -> Timed:
    """The JSON answer, and the median seconds of the whole process."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        done = subprocess.run([SUBFLOW, *arguments.split(), "--json"], input=text, capture_output=True, text=True)
        times.append(time.perf_counter() - start)
        if done.returncode != 0:
            raise RuntimeError(done.stderr)
    return json.loads(done.stdout), statistics.median(times)


def alternate(theirs: Callable[[], Timed], ours: Callable[[], Timed]) -> tuple[Timed, Timed]:
    """The median run of each. They take turns, so that a change in the machine's load meets both."""
    rounds = [(theirs(), ours()) for _ in range(ROUNDS)]
    first, second = (sorted(runs, key=lambda run: run[1])[ROUNDS // 2] for runs in zip(*rounds, strict=True))
    return first, second


def report(work: str, peer: str, theirs: float, ours: float, target: float, agree: bool) -> None:
    if not agree:
        raise RuntimeError(f"{work}: {peer} and subflow disagree")
    ratio = theirs / ours
    outcome = "" if ratio >= target else ", MISSED"
    print(f"| {work} | {peer} {theirs:.3f} s | {ours:.3f} s | {ratio:.1f}× | {target:g}×{outcome} |", flush=True)


def compare_norm(work: str, mask: Grid, order: int, level: int, target: float) -> None:
    """The mask is given in integers; its four cosets each sum to the denominator."""
    denominator = int(mask.sum()) // 4
    entries = [{"at": at, "value": f"{value}/{denominator}"} for at, value in np.ndenumerate(mask)]
    file = json.dumps({"version": 1, "dilation": [[2, 0], [0, 2]], "mask": entries})
    run = partial(subflow, f"norm - -k {order} -r {level} --threads 1", file)
    work, grids = f"{work}, k = {order}, r = {level}", list(peers.supplies(mask, order, level))
    if order == 1:
        (cost, theirs), (answer, ours) = alternate(partial(peers.lemon, LEMON, grids), run)
        report(work, "LEMON", theirs, ours, target, Fraction(cost, denominator**level) == Fraction(answer["norm"]))
    else:
        (value, theirs), (answer, ours) = alternate(partial(peers.highs, grids, order, denominator**level), run)
        report(work, "HiGHS", theirs, ours, target, math.isclose(value, Fraction(answer["norm"]), rel_tol=1e-6))


def compare_lattice() -> None:
    grid = np.random.default_rng(1).integers(-1000, 1001, (128, 128))
    # The surplus is spread thinly, so that the supplies balance and stay of one size.
    each, rest = divmod(int(grid.sum()), grid.size)
    grid -= each + (np.arange(grid.size).reshape(grid.shape) < rest)
    supplies = [{"at": at, "value": str(value)} for at, value in np.ndenumerate(grid)]
    run = partial(subflow, "flow - --threads 1", json.dumps({"version": 1, "supplies": supplies}))
    (cost, theirs), (answer, ours) = alternate(partial(peers.lemon, LEMON, [grid]), run)
    report("one 128×128 lattice", "LEMON", theirs, ours, 1, str(cost) == answer["cost"])


def compare_threads() -> None:
    single, double = (partial(subflow, f"norm butterfly -r 12 --threads {count}") for count in (1, 2))
    (one, slow), (two, fast) = alternate(single, double)
    report("two threads: butterfly, k = 1, r = 12", "one thread", slow, fast, 1.7, one == two)


def growth() -> None:
    print("\n| butterfly, one thread | time | peak memory |\n|---|---|---|")
    for order, level in [(1, 6), (1, 8), (1, 10), (1, 11), (2, 6), (2, 8), (4, 4), (4, 6)]:
        arguments = f"norm butterfly -k {order} -r {level} --threads 1"
        measured = subprocess.run(["time", "-f", "%M", SUBFLOW, *arguments.split()], capture_output=True, check=True)
        seconds, megabytes = subflow(arguments, runs=3)[1], int(measured.stderr) / 1000
        print(f"| k = {order}, r = {level} | {seconds:.3f} s | {megabytes:.0f} MB |", flush=True)


def brackets() -> None:
    print("\n| scheme | class | exponent at least | at most | width | time |\n|---|---|---|---|---|---|")
    for example in subflow("examples")[0]["examples"]:
        verdict, seconds = subflow(f"analyze {example['name']}")
        low, high = verdict["exponent_at_least"], verdict["exponent_at_most"]
        if low is not None:
            ceiling = "none | " if high is None else f"{high:g} | {high - low:.4f}"
            print(f"| `{example['name']}` | C{verdict['smoothness']} | {low:g} | {ceiling} | {seconds:.2f} s |")


def main() -> None:
    butterfly = np.zeros((7, 7), np.int64)
    for entry in subflow("convert butterfly --to json")[0]["mask"]:
        butterfly[tuple(entry["at"])] = int(16 * Fraction(entry["value"]))
    # Moving weight within the cosets keeps the sum rules of order 1, and leaves no symmetry.
    lopsided = 4 * butterfly
    for source, sink, amount in [((1, 2), (3, 2), 1), ((2, 2), (4, 2), 3), ((2, 3), (4, 5), 2), ((3, 3), (1, 3), 1)]:
        lopsided[source] -= amount
        lopsided[sink] += amount
    print("| work | peer | subflow | faster by | target |\n|---|---|---|---|---|")
    compare_norm("butterfly", butterfly, 1, 8, 10)
    compare_norm("no symmetry", lopsided, 1, 8, 5)
    compare_norm("butterfly", butterfly, 2, 6, 10)
    compare_norm("butterfly", butterfly, 4, 4, 3)
    compare_lattice()
    compare_threads()
    growth()
    brackets()


if __name__ == "__main__":
    main()
