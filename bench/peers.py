"""The subproblems of a plane mask with M = 2I, and the peers that solve them.

The supplies are cut from the iterated mask, with none of subflow's code.
"""

import subprocess
import time
from collections.abc import Iterable, Iterator

import highspy
import numpy as np
from numpy.typing import NDArray

Grid = NDArray[np.int64]


def convolve(grid: Grid, taps: Grid, spacing: int = 1) -> Grid:
    height, width = grid.shape
    result = np.zeros((height + spacing * (taps.shape[0] - 1), width + spacing * (taps.shape[1] - 1)), np.int64)
    for (x, y), tap in np.ndenumerate(taps):
        result[spacing * x : spacing * x + height, spacing * y : spacing * y + width] += tap * grid
    return result


def stencils(order: int) -> list[Grid]:
    rows = [np.ones((1, 1), np.int64)]
    for _ in range(order):
        rows = [convolve(row, np.array([[1], [-1]])) for row in rows] + [convolve(rows[-1], np.array([[1, -1]]))]
    return rows


def supplies(mask: Grid, order: int, level: int) -> Iterator[Grid]:
    """Each on its bounding box, and turned by half a circle, which changes no optimum."""
    iterated = mask
    for done in range(1, level):
        iterated = convolve(iterated, mask, 2**done)
    for stencil in stencils(order):
        differences = convolve(iterated, stencil)
        for x, y in np.ndindex(2**level, 2**level):
            supply = differences[x :: 2**level, y :: 2**level]
            xs, ys = supply.nonzero()
            yield supply[xs.min() : xs.max() + 1, ys.min() : ys.max() + 1]


def lemon(program: str, grids: Iterable[Grid]) -> tuple[int, float]:
    """The largest optimum, and the seconds spent solving."""
    lines = (f"{grid.shape[1]} {grid.shape[0]} {' '.join(map(str, grid.ravel().tolist()))}\n" for grid in grids)
    output = subprocess.run([program], input="".join(lines), capture_output=True, text=True, check=True).stdout
    largest, seconds = output.split()
    return int(largest), float(seconds)


def model(shape: tuple[int, ...], order: int) -> highspy.Highs:
    """Minimises the sum of the positive and negative parts of the weights."""
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    solver.setOptionValue("threads", 1)
    cells = np.arange(shape[0] * shape[1], dtype=np.int32).reshape(shape)
    for _ in range(cells.size):
        solver.addRow(0, 0, 0, np.array([], np.int32), np.array([]))
    for stencil in stencils(order):
        height, width = stencil.shape
        for x, y in np.ndindex(max(shape[0] - height + 1, 0), max(shape[1] - width + 1, 0)):
            covered = cells[x : x + height, y : y + width].ravel()
            for signed in (stencil, -stencil):
                solver.addCol(1, 0, highspy.kHighsInf, covered.size, covered, signed.ravel().astype(np.float64))
    return solver


def highs(grids: Iterable[Grid], order: int, denominator: int) -> tuple[float, float]:
    """The largest optimum, and the seconds spent solving. Each shape keeps its last basis."""
    models: dict[tuple[int, ...], highspy.Highs] = {}
    largest = seconds = 0.0
    for grid in grids:
        if grid.shape not in models:
            models[grid.shape] = model(grid.shape, order)
        solver, scale = models[grid.shape], float(abs(grid).max())
        for cell, value in enumerate((grid.ravel() / scale).tolist()):
            solver.changeRowBounds(cell, value, value)
        start = time.perf_counter()
        solver.run()
        seconds += time.perf_counter() - start
        if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            raise RuntimeError("HiGHS found no optimum")
        largest = max(largest, solver.getObjectiveValue() * scale / denominator)
    return largest, seconds
