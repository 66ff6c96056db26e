"""springs.py FILE TOLERANCE: solves the file's K U = F with SciPy's BiCGSTAB and Jacobi, to Isolane's backward error.

SciPy cannot stop by that measure, so a callback does. The time that the callback takes is left out of "seconds".
"""
import inspect
import sys
import time

import numpy as np
from peer import serve
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import LinearOperator, bicgstab

tolerance = float(sys.argv[2])
with open(sys.argv[1], "rb") as file:
    size, entries = map(int, np.fromfile(file, "<i4", 2))
    starts, rows = np.fromfile(file, "<i4", size + 1), np.fromfile(file, "<i4", entries)
    matrix = csc_matrix((np.fromfile(file, "<f8", entries), rows, starts), (size, size)).tocsr()
    loads = np.fromfile(file, "<f8", 3 * size).reshape(size, 3).T.copy()

free = np.diff(matrix.indptr) > 1
weights = free / matrix.diagonal()
norm = (weights * (abs(matrix) @ np.ones(size))).max()
never_stop = {"rtol" if "rtol" in inspect.signature(bicgstab).parameters else "tol": 0.0, "atol": 0.0}


class Converged(Exception):
    pass


class Watch:
    """Follows one column. It looks at every iteration within two digits of the goal, and at every tenth before."""

    def __init__(self, load):
        self.load, self.error, self.iterations, self.seconds, self.values = load, 1.0, 0, 0.0, None

    def __call__(self, values):
        self.iterations += 1
        if self.error < 100 * tolerance or self.iterations % 10 == 0:
            start = time.perf_counter()
            residual = abs(weights * (self.load - matrix @ values)).max()
            self.error = residual / (norm * abs(values).max() + abs(weights * self.load).max())
            self.values = values.copy()
            self.seconds += time.perf_counter() - start
            if self.error <= tolerance:
                raise Converged


def solve_column(load, jacobi):
    watch = Watch(load)
    values = np.where(free, 0, load)
    try:
        for _ in range(10):  # starts again after a breakdown
            values, _ = bicgstab(matrix, load, x0=values, M=jacobi, maxiter=2000, callback=watch, **never_stop)
    except Converged:
        return watch
    sys.exit(f"BiCGSTAB stopped at a residual of {watch.error}")


def solve():
    start = time.perf_counter()
    inverse_diagonal = 1 / matrix.diagonal()
    jacobi = LinearOperator(matrix.shape, lambda vector: inverse_diagonal * vector, dtype=float)
    watches = [solve_column(load, jacobi) for load in loads]
    return {
        "seconds": time.perf_counter() - start - sum(watch.seconds for watch in watches),
        "iterations": max(watch.iterations for watch in watches),
        "residual": max(watch.error for watch in watches),
        "length": np.linalg.norm([watch.values for watch in watches]),
    }


serve(solve, lambda facts: facts)
